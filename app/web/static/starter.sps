# An invented passing loop. Change anything: the drawing and the findings follow.
# T end, L track, S switch, F signal, C joint; @ gives an ordinate in metres.
schematic station(Разъезд)

T(@0, line) L(1000) F>(Н, @1000, entry) C(@1000) L(200) C(@1200)
  L(25) S(1, @1225, fouling_ordinate=1272) L(60) C(@1285) F<(ЧI, @1285, exit)
  L(900, circuit=IП, main) F>(НI, @2185, exit) C(@2185)
  L(60) straight.S(2, @2245, fouling_ordinate=2198) L(25) C(@2270)
  L(200) C(@2470) F<(Ч, @2470, entry) L(1000) T(@3470, line)

S(1).diverging L(65) C(@1290) F<(Ч3, @1290, exit)
  L(890, circuit=3П, receiving) F>(Н3, @2180, exit) C(@2180)
  L(65) diverging.S(2)
