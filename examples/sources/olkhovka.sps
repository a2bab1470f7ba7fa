# Invented: an intermediate station on a single line, with a goods siding. Odd trains run from left to right.
schematic station(Ольховка, code=990020, electrified, current=ac, control=central)

# The main line.
T(@24000, line, towards=Вересковый)
  L(1000, circuit=НАП) F>(Н, @25000, entry, mast, lights=5, call_on, signalling=train) C(@25000)
  L(200) F>(М1, @25200, shunting, dwarf, lights=2, signalling=shunting) C(@25200)
  L(25) S(1, @25225, frog=1/11, left, fouling_ordinate=25272)
  L(55) S(3, @25280, frog=1/11, right, fouling_ordinate=25327)
  L(65) C(@25345) F<(ЧI, @25345, exit, mast, lights=4, signalling=both)
  L(1110, circuit=IП, main, useful_length=1110) F>(НI, @26455, exit, mast, lights=4, signalling=both) C(@26455)
  L(65) straight.S(4, @26520, frog=1/11, left, fouling_ordinate=26473) L(40) C(@26560)
  L(60) straight.S(2, @26620, frog=1/11, right, fouling_ordinate=26573)
  L(25) C(@26645) F<(М2, @26645, shunting, dwarf, lights=2, signalling=shunting)
  L(115) P(@26760, attended, warning_delay=12, crossing_length=18, width=10)
  L(100) C(@26860) F<(Ч, @26860, entry, mast, lights=5, call_on, signalling=train)
  L(1000, circuit=ЧАП) T(@27860, line, towards="Тихий Бор")

# Track 2 ends in a safety dead end.
S(1).diverging L(65) C(@25290) F<(Ч2, @25290, exit, dwarf, lights=4, signalling=both)
  L(1160, circuit=2П, receiving, useful_length=1160) F>(Н2, @26450, exit, dwarf, lights=4, signalling=both) C(@26450)
  L(40) S(6, @26490, frog=1/11, right, fouling_ordinate=26537, derailing=trap) L(55) C(@26545)
  L(50, circuit=6АП) T(@26595, safety, buffer)
S(6).diverging L(65) C(@26555) L(65) diverging.S(2)

# Track 3, and the goods sidings beyond a derailer.
S(3).diverging L(55) C(@25335) L(25) S(5, @25360, frog=1/9, right, fouling_ordinate=25403)
  L(55) C(@25415) F<(Ч3, @25415, exit, dwarf, lights=4, signalling=both)
  L(1045, circuit=3П, receiving, useful_length=1045) F>(Н3, @26460, exit, dwarf, lights=4, signalling=both) C(@26460)
  L(60) diverging.S(4)
S(5).diverging L(55) S(СБ1, derailer, @25415, skid)
  L(15) C(@25430) F<(М3, @25430, shunting, dwarf, lights=2, signalling=shunting)
  L(35) S(7, @25465, frog=1/9, right, fouling_ordinate=25508) L(50) C(@25515)
  L(285, circuit=5П, siding) T(@25800, buffer)
S(7).diverging L(50) C(@25515) L(205, circuit=7П, siding) T(@25720, buffer)
