schematic station(Ольховка,  practice=other)
T(line) L(1000) F>(Н, entry) C L(200) C L(20) S(1)
  L(60) C F<(ЧI, exit) L(900) F>(НI, exit) C L(60) straight.S(2) L(20) C L(200) C F<(Ч, entry) L(1000) T(line, towards=Берёзки)
S(1).diverging L(60) C F<(Ч3, exit) L(900) F>(Н3, exit) C L(60) diverging.S(2)
