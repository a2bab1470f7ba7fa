# Invented: a passing loop on a single line. Odd trains run from left to right.
schematic station(Вересковый, code=990010, electrified, current=ac, control=central)

# The main line.
T(@10000, line)
  L(1000, circuit=НАП) F>(Н, @11000, entry, mast, lights=5, call_on, signalling=train) C(@11000)
  L(110) P(@11110, attended=no, warning_delay=8, crossing_length=14, width=7) L(105) C(@11215)
  L(25) S(1, @11240, frog=1/11, right, fouling_ordinate=11287)
  L(60) C(@11300) F<(ЧI, @11300, exit, mast, lights=4, signalling=both)
  L(1060, circuit=IП, main, useful_length=1060) F>(НI, @12360, exit, mast, lights=4, signalling=both) C(@12360)
  L(60) straight.S(2, @12420, frog=1/11, left, fouling_ordinate=12373) L(25) C(@12445)
  L(205) C(@12650) F<(Ч, @12650, entry, mast, lights=5, call_on, signalling=train)
  L(1000, circuit=ЧАП) T(@13650, line, towards=Ольховка)

# The loop.
S(1).diverging L(65) C(@11305) F<(Ч3, @11305, exit, dwarf, lights=4, signalling=both)
  L(1050, circuit=3П, receiving, useful_length=1050) F>(Н3, @12355, exit, dwarf, lights=4, signalling=both) C(@12355)
  L(65) diverging.S(2)
