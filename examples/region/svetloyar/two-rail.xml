<?xml version="1.0" encoding="windows-1251"?>
<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="-2569 -130 4139 1552" width="4139" height="1552">
<style>.railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#1b1f24;stroke-width:1.2;stroke-linejoin:round}.railgraph-plan text{font-family:Arial,'Liberation Sans',Helvetica,sans-serif;text-anchor:middle;fill:#1b1f24}.railgraph-plan .rg-heading{font-size:18px;font-weight:700;text-anchor:start}.railgraph-plan .rg-name{font-size:12px;font-weight:700}.railgraph-plan .rg-remark{font-size:11px;fill:#68717c}.railgraph-plan .rg-caption{font-size:11px;fill:#68717c;text-anchor:start}.railgraph-plan .rg-note{font-size:9px;fill:#68717c}.railgraph-plan .rg-track{stroke-width:1.8;stroke-linecap:round}.railgraph-plan .rg-main{stroke-width:3;stroke-linecap:round}.railgraph-plan .rg-bold{stroke-width:2}.railgraph-plan .rg-plus{stroke-width:2.6}.railgraph-plan .rg-minus{stroke-width:.8}.railgraph-plan .rg-return{stroke:#c2410c;stroke-width:2}.railgraph-plan .rg-choke{stroke:#c2410c;stroke-width:1.5;fill:#fff}.railgraph-plan .rg-jumper{stroke:#c2410c;stroke-dasharray:5 2}.railgraph-plan .rg-coded{stroke:#1860a0;stroke-width:1.6;stroke-dasharray:.1 5;stroke-linecap:round}.railgraph-plan .rg-solid{fill:#1b1f24}.railgraph-plan .rg-hollow{fill:#fff}.railgraph-plan .rg-faint{stroke:#68717c;stroke-width:.8}.railgraph-plan .rg-onward{stroke-width:1.5;stroke-dasharray:4 3}.railgraph-plan .rg-loose{stroke:#e02d2d;stroke-dasharray:3 3}.railgraph-plan .rg-gap{stroke:#fff;stroke-width:3}.railgraph-plan .rg-lens-r{fill:#e02d2d;stroke-width:1}.railgraph-plan .rg-lens-y{fill:#ffd021;stroke-width:1}.railgraph-plan .rg-lens-g{fill:#1faa4b;stroke-width:1}.railgraph-plan .rg-lens-b{fill:#2f6fe0;stroke-width:1}.railgraph-plan .rg-lens-w{fill:#fff;stroke-width:1}.railgraph-plan .rg-tint0{stroke:#bcdcf7;stroke-width:inherit}.railgraph-plan .rg-tint1{stroke:#fbe0a6;stroke-width:inherit}.railgraph-plan .rg-tint2{stroke:#bfe6c3;stroke-width:inherit}.railgraph-plan .rg-tint3{stroke:#dccff5;stroke-width:inherit}.railgraph-plan .rg-tint4{stroke:#fbcdbb;stroke-width:inherit}.railgraph-plan .rg-tint5{stroke:#b5e7e4;stroke-width:inherit}.railgraph-plan .rg-ink0{font-size:12px;font-style:italic;fill:#1860a0}.railgraph-plan .rg-ink1{font-size:12px;font-style:italic;fill:#8f5e00}.railgraph-plan .rg-ink2{font-size:12px;font-style:italic;fill:#22713a}.railgraph-plan .rg-ink3{font-size:12px;font-style:italic;fill:#6243a8}.railgraph-plan .rg-ink4{font-size:12px;font-style:italic;fill:#a8451d}.railgraph-plan .rg-ink5{font-size:12px;font-style:italic;fill:#0c6f6b}.railgraph-plan path.lit,.railgraph-plan .lit path,.railgraph-plan .lit circle{stroke:#e0007a;stroke-width:3}.railgraph-plan .lit text{fill:#e0007a}</style>
<rect x="-2569" y="-130" width="4139" height="1552" fill="#fff"/>
<g stroke-width="12">
<path class="rg-tint0" data-tint="@2002" d="M134 704L396 704M396 704L445.8 704M330 748L396 704"/>
<path class="rg-tint3" data-tint="@2006" d="M-2051.3 352L-1919.3 440L-1699.7 440M-2101.1 352L-2051.3 352M-1699.7 440L-1697.7 440M-2051.3 352L-1965.4 352"/>
<path class="rg-tint1" data-tint="@2009" d="M-1022.3 792L-1020.3 792M0 792L2 792M-1020.3 792L0 792"/>
<path class="rg-tint1" data-tint="@2011" d="M-2459.1 528L-2189.1 528M-2189.1 528L-2187.1 528"/>
<path class="rg-tint5" data-tint="@2012" d="M132 880L264 792M264 792L330 748M2 880L132 880M2 792L264 792M66 924L132 880"/>
<path class="rg-tint1" data-tint="@2014" d="M0 880L2 880M-1020.3 880L0 880M-1022.3 880L-1020.3 880"/>
<path class="rg-tint2" data-tint="@2015" d="M-1985.3 572L-1919.3 528M-2018.3 594L-1985.3 572M-1795.6 528L-1793.6 528M-2051.3 528L-1985.3 572M-1985.3 572L-1952.3 594M-2051.3 528L-1919.3 528M-1919.3 528L-1795.6 528M-2101.1 528L-2051.3 528"/>
<path class="rg-tint4" data-tint="@2026" d="M-351.8 1144L-349.8 1144M-718.2 1144L-351.8 1144M-720.2 1144L-718.2 1144"/>
<path class="rg-tint2" data-tint="@2027" d="M-2187.1 616L-2103.1 616M-2103.1 616L-2101.1 616"/>
<path class="rg-tint4" data-tint="@2029" d="M-1139.5 125.1L-1038.2 57.6M-1215.8 176L-1022.3 176M-1281.8 220L-1215.8 176M-1215.8 176L-1139.5 125.1"/>
<path class="rg-tint3" data-tint="@2030" d="M763.3 440L1276.2 440"/>
<path class="rg-tint3" data-tint="@2034" d="M-301.8 0L-264 0L0 176M-91.9 176L0 176M0 176L66 220M-349.8 0L-301.8 0"/>
<path class="rg-tint2" data-tint="@2042" d="M-1022.3 616L-1020.3 616M132 616L134 616M-1020.3 616L132 616"/>
<path class="rg-tint4" data-tint="@2044" d="M495.6 440L581.5 440M134 440L396 440M396 440L495.6 440M330 396L396 440M495.6 440L561.6 484"/>
<path class="rg-tint3" data-tint="@2048" d="M-1020.3 440L132 440M-1022.3 440L-1020.3 440M132 440L134 440"/>
<path class="rg-tint2" data-tint="@2050" d="M134 528L627.6 528M561.6 484L627.6 528M627.6 528L677.4 528"/>
<path class="rg-tint0" data-tint="@2051" d="M-1743.8 528L-1677.8 484M-1793.6 528L-1743.8 528M-1743.8 528L-1022.3 528"/>
<path class="rg-tint3" data-tint="@2052" d="M-2103.1 528L-2101.1 528M-2187.1 528L-2103.1 528"/>
<path class="rg-tint3" data-tint="@2054" d="M-1022.3 352L-1020.3 352M-1020.3 352L0 352M0 352L2 352"/>
<path class="rg-tint2" data-tint="@2055" d="M1259 528L1261 528M1261 528L1529 528"/>
<path class="rg-tint3" data-tint="@2058" d="M-951.8 0L-770 0M-1038.2 57.6L-1036.5 56.4M-951.8 0L-819.8 -88L-770 -88M-1036.5 56.4L-951.8 0"/>
<path class="rg-tint2" data-tint="@2060" d="M-1479.8 352L-1347.8 264M-1545.8 396L-1479.8 352M-1347.8 264L-1022.3 264M-1479.8 352L-1022.3 352M-1347.8 264L-1281.8 220"/>
<path class="rg-tint2" data-tint="@2063" d="M-1380.2 792L-1248.2 880M-1248.2 880L-1022.3 880M-1446.2 748L-1380.2 792M-1380.2 792L-1022.3 792M-1248.2 880L-1182.2 924"/>
<path class="rg-tint0" data-tint="@2065" d="M-1743.8 616L-1022.3 616M-1743.8 616L-1677.8 660M-1793.6 616L-1743.8 616"/>
<path class="rg-tint4" data-tint="@2066" d="M-1795.6 704L-1699.7 704M-1699.7 704L-1697.7 704M-2013.4 792L-1965.4 792M-1925.4 704L-1795.6 704M-1965.4 792L-1927.6 792L-1795.6 704"/>
<path class="rg-tint3" data-tint="@2069" d="M679.4 528L859.2 528M991.2 528L1057.2 572M991.2 528L1173 528M793.2 572L859.2 528M859.2 528L991.2 528M677.4 528L679.4 528"/>
<path class="rg-tint5" data-tint="@2071" d="M-2015.4 792L-2013.4 792M-2459.1 792L-2015.4 792"/>
<path class="rg-tint1" data-tint="@2032" d="M-720.2 1232L-588.2 1320L-538.4 1320M-720.2 1232L-538.4 1232M-852.2 1144L-720.2 1232M-936.9 1087.6L-852.2 1144M-938.6 1086.4L-936.9 1087.6M-852.2 1144L-720.2 1144"/>
<path class="rg-tint1" data-tint="@2079" d="M1173 528L1175 528M1175 528L1259 528"/>
<path class="rg-tint5" data-tint="@2092" d="M-1697.7 440L-1611.8 440M-1611.8 440L-1545.8 396M-1677.8 484L-1611.8 440M-1611.8 440L-1022.3 440"/>
<path class="rg-tint5" data-tint="@2101" d="M809.4 792L991.2 792M941.4 880L1073.4 968L1123.2 968M743.4 748L745.1 749.1M809.4 792L941.4 880M941.4 880L1123.2 880M745.1 749.1L809.4 792"/>
<path class="rg-tint1" data-tint="@2107" d="M264 352L330 396M2 352L264 352M66 220L132 264M2 264L132 264M132 264L264 352"/>
<path class="rg-tint4" data-tint="@2109" d="M-1039.9 1018.9L-938.6 1086.4M-1116.2 968L-1039.9 1018.9M-1182.2 924L-1116.2 968M-1116.2 968L-1022.3 968"/>
<path class="rg-tint1" data-tint="@2111" d="M1057.2 572L1123.2 616M859.2 616L1123.2 616M1123.2 616L1173 616"/>
<path class="rg-tint5" data-tint="@2116" d="M-1562 704L-1512.2 704M-1512.2 704L-1022.3 704M-1512.2 704L-1446.2 748"/>
<path class="rg-tint3" data-tint="@2117" d="M-538.4 1232L-374.9 1232"/>
<path class="rg-tint1" data-tint="@2119" d="M677.4 440L763.3 440M581.5 440L583.5 440M583.5 440L677.4 440M677.4 440L743.4 396"/>
<path class="rg-tint5" data-tint="@2121" d="M-2459.1 352L-2189.1 352M-2189.1 352L-2187.1 352"/>
<path class="rg-tint4" data-tint="@2122" d="M-1022.3 704L-1020.3 704M132 704L134 704M-1020.3 704L132 704"/>
<path class="rg-tint0" data-tint="@2123" d="M-91.9 968L0 968M-301.8 1144L-264 1144L0 968M-349.8 1144L-301.8 1144M0 968L66 924"/>
<path class="rg-tint4" data-tint="@2124" d="M134 616L627.6 616M561.6 660L627.6 616M627.6 616L677.4 616"/>
<path class="rg-tint0" data-tint="@2134" d="M677.4 704L763.3 704M581.5 704L583.5 704M677.4 704L743.4 748M583.5 704L677.4 704"/>
<path class="rg-tint3" data-tint="@2135" d="M991.2 792L1173 792"/>
<path class="rg-tint5" data-tint="@2139" d="M-1965.4 352L-1925.4 352"/>
<path class="rg-tint3" data-tint="@2143" d="M-1919.3 616L-1795.6 616M-2051.3 616L-1919.3 616M-1952.3 594L-1919.3 616M-2051.3 616L-2018.3 594M-1795.6 616L-1793.6 616M-2101.1 616L-2051.3 616"/>
<path class="rg-tint4" data-tint="@2145" d="M-1020.3 264L0 264M-1022.3 264L-1020.3 264M0 264L2 264"/>
<path class="rg-tint0" data-tint="@2160" d="M-351.8 0L-349.8 0M-768 0L-351.8 0M-770 0L-768 0"/>
<path class="rg-tint1" data-tint="@2161" d="M-2103.1 352L-2101.1 352M-2187.1 352L-2103.1 352"/>
<path class="rg-tint4" data-tint="@2166" d="M132 528L134 528M-1020.3 528L132 528M-1022.3 528L-1020.3 528"/>
<path class="rg-tint5" data-tint="@2172" d="M-1020.3 968L-93.9 968M-93.9 968L-91.9 968M-1022.3 968L-1020.3 968"/>
<path class="rg-tint2" data-tint="@2177" d="M-1697.7 704L-1611.8 704M-1611.8 704L-1562 704M-1677.8 660L-1611.8 704"/>
<path class="rg-tint1" data-tint="@2179" d="M1259 616L1261 616M1261 616L1529 616"/>
<path class="rg-tint5" data-tint="@2194" d="M1173 616L1175 616M1175 616L1259 616"/>
<path class="rg-tint2" data-tint="@2199" d="M941.4 352L1276.2 352"/>
<path class="rg-tint3" data-tint="@2207" d="M809.4 352L941.4 264L991.2 264M745.1 394.9L809.4 352M809.4 352L941.4 352M743.4 396L745.1 394.9"/>
<path class="rg-tint1" data-tint="@2218" d="M-2459.1 616L-2189.1 616M-2189.1 616L-2187.1 616"/>
<path class="rg-tint2" data-tint="@2268" d="M495.6 704L581.5 704M495.6 704L561.6 660M445.8 704L495.6 704"/>
<path class="rg-tint0" data-tint="@2286" d="M727.2 616L793.2 572M727.2 616L859.2 616M677.4 616L679.4 616M679.4 616L727.2 616"/>
<path class="rg-tint3" data-tint="@2292" d="M-538.4 1320L-351.8 1320"/>
<path class="rg-tint4" data-tint="@2295" d="M763.3 704L1173 704"/>
<path class="rg-tint0" data-tint="@2308" d="M-1022.3 176L-1020.3 176M-1020.3 176L-93.9 176M-93.9 176L-91.9 176"/>
<path class="rg-tint4" data-tint="@2341" d="M-770 -88L-538.4 -88"/>
<path class="rg-tint2" data-tint="@2354" d="M1123.2 968L1243.2 968"/>
<path class="rg-tint3" data-tint="@2374" d="M-2189.1 704L-1925.4 704"/>
<path class="rg-tint2" data-tint="@2378" d="M1123.2 880L1529 880"/>
<path class="rg-tint1" data-tint="@2388" d="M991.2 264L1173 264"/>
</g>
<g data-id="2002" data-circuit="@2002"><title>24СП, к1кк, 252 m</title><path class="rg-plus" d="M134 698L396 698"/><path class="rg-minus" d="M134 710L396 710"/></g>
<g data-id="2006" data-circuit="@2006"><title>15СП, к1кк, 295 m</title><path class="rg-plus" d="M-2049.5 346L-2022.1 364.3"/><path class="rg-minus" d="M-2053.2 358L-2028.7 374.3"/><path class="rg-plus" d="M-2028.7 374.3L-1921.2 446L-1699.7 446"/><path class="rg-minus" d="M-2022.1 364.3L-1917.5 434L-1699.7 434"/><path d="M-2020.4 361.8L-2023.7 366.8"/><path d="M-2027.1 371.8L-2030.4 376.8"/></g>
<g data-id="2009" data-circuit="@2009"><title>5П, кк, 1160 m</title><path class="rg-plus" d="M-1022.3 786L-1020.3 786"/><path class="rg-minus" d="M-1022.3 798L-1020.3 798"/></g>
<g data-id="2011" data-circuit="@2011"><title>НДАП, кк, 900 m</title><path class="rg-plus" d="M-2459.1 522L-2189.1 522"/><path class="rg-minus" d="M-2459.1 534L-2189.1 534"/><path class="rg-coded" d="M-2459.1 528L-2189.1 528"/></g>
<g data-id="2012" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M128.7 875L260.7 787"/><path class="rg-minus" d="M135.3 885L267.3 797"/></g>
<g data-id="2013" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M260.7 787L326.7 743"/><path class="rg-minus" d="M267.3 797L333.3 753"/></g>
<g data-id="2014" data-circuit="@2014"><title>7П, кк, 1130 m</title><path class="rg-plus" d="M0 874L2 874"/><path class="rg-minus" d="M0 886L2 886"/></g>
<g data-id="2015" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-1982 577L-1942 550.3"/><path class="rg-minus" d="M-1988.7 567L-1948.6 540.3"/><path class="rg-plus" d="M-1948.6 540.3L-1921.2 522"/><path class="rg-minus" d="M-1942 550.3L-1917.5 534"/><path d="M-1950.3 537.8L-1947 542.8"/><path d="M-1943.6 547.8L-1940.3 552.8"/><path class="rg-coded" d="M-1985.3 572L-1919.3 528"/></g>
<g data-id="2018" data-circuit="@2009"><title>5П, кк, 1160 m</title><path class="rg-plus" d="M0 786L2 786"/><path class="rg-minus" d="M0 798L2 798"/></g>
<g data-id="2026" data-circuit="@2026"><title>11П, кк, 945 m</title><path class="rg-plus" d="M-351.8 1138L-349.8 1138"/><path class="rg-minus" d="M-351.8 1150L-349.8 1150"/></g>
<g data-id="2027" data-circuit="@2027"><title>НП, кк, 200 m</title><path class="rg-plus" d="M-2187.1 622L-2103.1 622"/><path class="rg-minus" d="M-2187.1 610L-2103.1 610"/><path class="rg-coded" d="M-2187.1 616L-2103.1 616"/></g>
<g data-id="2029" data-circuit="@2029"><title>37СП, к02кк, 190 m</title><path class="rg-plus" d="M-1136.1 130.1L-1034.8 62.5"/><path class="rg-minus" d="M-1142.8 120.1L-1041.5 52.6"/></g>
<g data-id="2030" data-circuit="@2030"><title>16П, кк, 585 m</title><path class="rg-plus" d="M763.3 434L1276.2 434"/><path class="rg-minus" d="M763.3 446L1276.2 446"/></g>
<g data-id="2031" data-circuit="@2002"><title>24СП, к1кк, 252 m</title><path class="rg-plus" d="M396 698L445.8 698"/><path class="rg-minus" d="M396 710L445.8 710"/></g>
<g data-id="2034" data-circuit="@2034"><title>38СП, к02кк, 215 m</title><path class="rg-plus" d="M-301.8 6L-265.8 6L-3.3 181"/><path class="rg-minus" d="M-301.8 -6L-262.2 -6L3.3 171"/></g>
<g data-id="2039" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-2021.7 589L-1988.7 567"/><path class="rg-minus" d="M-2015 599L-1982 577"/><path class="rg-coded" d="M-2018.3 594L-1985.3 572"/></g>
<g data-id="2042" data-circuit="@2042"><title>IП, кк, 1180 m</title><path class="rg-plus" d="M-1022.3 622L-1020.3 622"/><path class="rg-minus" d="M-1022.3 610L-1020.3 610"/><path class="rg-coded" d="M-1022.3 616L-1020.3 616"/></g>
<g data-id="2044" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M495.6 434L581.5 434"/><path class="rg-minus" d="M495.6 446L581.5 446"/></g>
<g data-id="2048" data-circuit="@2048"><title>4П, кк, 1180 m</title><path class="rg-plus" d="M-1020.3 446L132 446"/><path class="rg-minus" d="M-1020.3 434L132 434"/></g>
<g data-id="2050" data-circuit="@2050"><title>10СП, к1кк, 422 m</title><path class="rg-plus" d="M134 534L627.6 534"/><path class="rg-minus" d="M134 522L627.6 522"/><path class="rg-coded" d="M134 528L627.6 528"/></g>
<g data-id="2051" data-circuit="@2051"><title>9СП, к1кк, 497 m</title><path class="rg-plus" d="M-1742 534L-1714.5 515.7"/><path class="rg-minus" d="M-1745.6 522L-1721.2 505.7"/><path class="rg-plus" d="M-1721.2 505.7L-1681.2 479"/><path class="rg-minus" d="M-1714.5 515.7L-1674.5 489"/><path d="M-1722.9 503.2L-1719.5 508.2"/><path d="M-1716.2 513.2L-1712.9 518.2"/><path class="rg-coded" d="M-1743.8 528L-1677.8 484"/></g>
<g data-id="2052" data-circuit="@2052"><title>НДП, кк, 200 m</title><path class="rg-plus" d="M-2103.1 534L-2101.1 534"/><path class="rg-minus" d="M-2103.1 522L-2101.1 522"/><path class="rg-coded" d="M-2103.1 528L-2101.1 528"/></g>
<g data-id="2054" data-circuit="@2054"><title>6П, кк, 1160 m</title><path class="rg-plus" d="M-1022.3 358L-1020.3 358"/><path class="rg-minus" d="M-1022.3 346L-1020.3 346"/></g>
<g data-id="2055" data-circuit="@2055"><title>ЧАП, кк, 900 m</title><path class="rg-plus" d="M1259 534L1261 534"/><path class="rg-minus" d="M1259 522L1261 522"/><path class="rg-coded" d="M1259 528L1261 528"/></g>
<g data-id="2056" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-1795.6 522L-1793.6 522"/><path class="rg-minus" d="M-1795.6 534L-1793.6 534"/><path class="rg-coded" d="M-1795.6 528L-1793.6 528"/></g>
<g data-id="2058" data-circuit="@2058"><title>41СП, к1кк, 145 m</title><path class="rg-plus" d="M-953.6 -6L-920.6 -6"/><path class="rg-minus" d="M-950 6L-920.6 6"/><path class="rg-plus" d="M-920.6 6L-770 6"/><path class="rg-minus" d="M-920.6 -6L-770 -6"/><path d="M-920.6 -9L-920.6 -3"/><path d="M-920.6 3L-920.6 9"/></g>
<g data-id="2060" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M-1483.2 347L-1351.2 259"/><path class="rg-minus" d="M-1476.5 357L-1344.5 269"/></g>
<g data-id="2063" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M-1376.9 787L-1244.9 875"/><path class="rg-minus" d="M-1383.6 797L-1251.6 885"/></g>
<g data-id="2065" data-circuit="@2065"><title>19СП, к1кк, 497 m</title><path class="rg-plus" d="M-1743.8 610L-1022.3 610"/><path class="rg-minus" d="M-1743.8 622L-1022.3 622"/><path class="rg-coded" d="M-1743.8 616L-1022.3 616"/></g>
<g data-id="2066" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-1795.6 698L-1699.7 698"/><path class="rg-minus" d="M-1795.6 710L-1699.7 710"/></g>
<g data-id="2067" data-circuit="@2051"><title>9СП, к1кк, 497 m</title><path class="rg-plus" d="M-1793.6 534L-1743.8 534"/><path class="rg-minus" d="M-1793.6 522L-1743.8 522"/><path class="rg-coded" d="M-1793.6 528L-1743.8 528"/></g>
<g data-id="2069" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M679.4 522L828 522"/><path class="rg-minus" d="M679.4 534L828 534"/><path class="rg-plus" d="M828 534L859.2 534"/><path class="rg-minus" d="M828 522L859.2 522"/><path d="M828 519L828 525"/><path d="M828 531L828 537"/><path class="rg-coded" d="M679.4 528L859.2 528"/></g>
<g data-id="2070" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M2 886L100.8 886"/><path class="rg-minus" d="M2 874L100.8 874"/><path class="rg-plus" d="M100.8 874L130.2 874"/><path class="rg-minus" d="M100.8 886L133.8 886"/><path d="M100.8 871L100.8 877"/><path d="M100.8 883L100.8 889"/></g>
<g data-id="2071" data-circuit="@2071"><title>У1П, кк, 270 m</title><path d="M-2015.4 786L-2013.4 786"/><path d="M-2015.4 798L-2013.4 798"/></g>
<g data-id="2074" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M-848.9 1139L-716.9 1227"/><path class="rg-minus" d="M-855.6 1149L-723.6 1237"/></g>
<g data-id="2076" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-2049.5 522L-2022.1 540.3"/><path class="rg-minus" d="M-2053.2 534L-2028.7 550.3"/><path class="rg-plus" d="M-2028.7 550.3L-1988.7 577"/><path class="rg-minus" d="M-2022.1 540.3L-1982 567"/><path d="M-2020.4 537.8L-2023.7 542.8"/><path d="M-2027.1 547.8L-2030.4 552.8"/><path class="rg-coded" d="M-2051.3 528L-1985.3 572"/></g>
<g data-id="2077" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M-1549.2 391L-1483.2 347"/><path class="rg-minus" d="M-1542.5 401L-1476.5 357"/></g>
<g data-id="2079" data-circuit="@2079"><title>ЧП, кк, 205 m</title><path class="rg-plus" d="M1173 522L1175 522"/><path class="rg-minus" d="M1173 534L1175 534"/><path class="rg-coded" d="M1173 528L1175 528"/></g>
<g data-id="2080" data-circuit="@2058"><title>41СП, к1кк, 145 m</title><path class="rg-plus" d="M-1041.5 52.6L-1039.8 51.5"/><path class="rg-minus" d="M-1034.8 62.5L-1033.2 61.4"/></g>
<g data-id="2084" data-circuit="@2009"><title>5П, кк, 1160 m</title><path class="rg-plus" d="M-1020.3 786L0 786"/><path class="rg-minus" d="M-1020.3 798L0 798"/></g>
<g data-id="2085" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M134 434L396 434"/><path class="rg-minus" d="M134 446L396 446"/></g>
<g data-id="2091" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M-1349.6 258L-1316.6 258"/><path class="rg-minus" d="M-1346 270L-1316.6 270"/><path class="rg-plus" d="M-1316.6 270L-1022.3 270"/><path class="rg-minus" d="M-1316.6 258L-1022.3 258"/><path d="M-1316.6 255L-1316.6 261"/><path d="M-1316.6 267L-1316.6 273"/></g>
<g data-id="2092" data-circuit="@2092"><title>11-13СП, к4ккк, 488 m</title><path class="rg-plus" d="M-1697.7 434L-1611.8 434"/><path class="rg-minus" d="M-1697.7 446L-1611.8 446"/></g>
<g data-id="2096" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-1699.7 698L-1697.7 698"/><path class="rg-minus" d="M-1699.7 710L-1697.7 710"/></g>
<g data-id="2101" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M811.2 786L840.6 786"/><path class="rg-minus" d="M807.6 798L840.6 798"/><path class="rg-plus" d="M840.6 798L991.2 798"/><path class="rg-minus" d="M840.6 786L991.2 786"/><path d="M840.6 783L840.6 789"/><path d="M840.6 795L840.6 801"/></g>
<g data-id="2105" data-circuit="@2002"><title>24СП, к1кк, 252 m</title><path class="rg-plus" d="M333.3 753L373.4 726.3"/><path class="rg-minus" d="M326.7 743L366.7 716.3"/><path class="rg-plus" d="M366.7 716.3L394.2 698"/><path class="rg-minus" d="M373.4 726.3L397.8 710"/><path d="M365 713.8L368.4 718.8"/><path d="M371.7 723.8L375 728.8"/></g>
<g data-id="2107" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M267.3 347L333.3 391"/><path class="rg-minus" d="M260.7 357L326.7 401"/></g>
<g data-id="2109" data-circuit="@2109"><title>31СП, к02кк, 155 m</title><path class="rg-plus" d="M-1043.2 1023.9L-941.9 1091.4"/><path class="rg-minus" d="M-1036.5 1013.9L-935.2 1081.5"/></g>
<g data-id="2111" data-circuit="@2111"><title>2СП, к1кк, 197 m</title><path class="rg-plus" d="M1053.9 577L1093.9 603.7"/><path class="rg-minus" d="M1060.5 567L1100.6 593.7"/><path class="rg-plus" d="M1100.6 593.7L1125 610"/><path class="rg-minus" d="M1093.9 603.7L1121.4 622"/><path d="M1102.2 591.2L1098.9 596.2"/><path d="M1095.6 601.2L1092.2 606.2"/><path class="rg-coded" d="M1057.2 572L1123.2 616"/></g>
<g data-id="2113" data-circuit="@2029"><title>37СП, к02кк, 190 m</title><path class="rg-plus" d="M-1214 182L-1184.6 182"/><path class="rg-minus" d="M-1217.6 170L-1184.6 170"/><path class="rg-plus" d="M-1184.6 170L-1022.3 170"/><path class="rg-minus" d="M-1184.6 182L-1022.3 182"/><path d="M-1184.6 167L-1184.6 173"/><path d="M-1184.6 179L-1184.6 185"/></g>
<g data-id="2114" data-circuit="@2042"><title>IП, кк, 1180 m</title><path class="rg-plus" d="M132 622L134 622"/><path class="rg-minus" d="M132 610L134 610"/><path class="rg-coded" d="M132 616L134 616"/></g>
<g data-id="2115" data-circuit="@2054"><title>6П, кк, 1160 m</title><path class="rg-plus" d="M-1020.3 358L0 358"/><path class="rg-minus" d="M-1020.3 346L0 346"/></g>
<g data-id="2116" data-circuit="@2116"><title>25СП, к1кк, 337 m</title><path class="rg-plus" d="M-1562 698L-1512.2 698"/><path class="rg-minus" d="M-1562 710L-1512.2 710"/></g>
<g data-id="2117" data-circuit="@2117"><title>15П, кк, 330 m</title><path class="rg-plus" d="M-538.4 1226L-374.9 1226"/><path class="rg-minus" d="M-538.4 1238L-374.9 1238"/></g>
<g data-id="2119" data-circuit="@2119"><title>30СП, к1кк, 185 m</title><path class="rg-plus" d="M677.4 446L763.3 446"/><path class="rg-minus" d="M677.4 434L763.3 434"/></g>
<g data-id="2120" data-circuit="@2092"><title>11-13СП, к4ккк, 488 m</title><path class="rg-plus" d="M-1608.5 445L-1542.5 401"/><path class="rg-minus" d="M-1615.2 435L-1549.2 391"/></g>
<g data-id="2121" data-circuit="@2121"><title>НБАП, кк, 900 m</title><path class="rg-plus" d="M-2459.1 346L-2189.1 346"/><path class="rg-minus" d="M-2459.1 358L-2189.1 358"/></g>
<g data-id="2122" data-circuit="@2122"><title>3П, кк, 1180 m</title><path class="rg-plus" d="M-1022.3 710L-1020.3 710"/><path class="rg-minus" d="M-1022.3 698L-1020.3 698"/></g>
<g data-id="2123" data-circuit="@2123"><title>40СП, к02кк, 215 m</title><path class="rg-plus" d="M-91.9 962L-31.2 962"/><path class="rg-minus" d="M-91.9 974L-31.2 974"/><path class="rg-plus" d="M-31.2 974L1.8 974"/><path class="rg-minus" d="M-31.2 962L-1.8 962"/><path d="M-31.2 959L-31.2 965"/><path d="M-31.2 971L-31.2 977"/></g>
<g data-id="2124" data-circuit="@2124"><title>20СП, к1кк, 412 m</title><path class="rg-plus" d="M134 610L627.6 610"/><path class="rg-minus" d="M134 622L627.6 622"/><path class="rg-coded" d="M134 616L627.6 616"/></g>
<g data-id="2126" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M-1246.4 874L-1217 874"/><path class="rg-minus" d="M-1250 886L-1217 886"/><path class="rg-plus" d="M-1217 886L-1022.3 886"/><path class="rg-minus" d="M-1217 874L-1022.3 874"/><path d="M-1217 871L-1217 877"/><path d="M-1217 883L-1217 889"/></g>
<g data-id="2130" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M989.4 534L1013.8 550.3"/><path class="rg-minus" d="M993 522L1020.5 540.3"/><path class="rg-plus" d="M1020.5 540.3L1060.5 567"/><path class="rg-minus" d="M1013.8 550.3L1053.9 577"/><path d="M1022.2 537.8L1018.8 542.8"/><path d="M1015.5 547.8L1012.2 552.8"/><path class="rg-coded" d="M991.2 528L1057.2 572"/></g>
<g data-id="2133" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M-933.6 1082.6L-848.9 1139"/><path class="rg-minus" d="M-940.2 1092.5L-855.6 1149"/></g>
<g data-id="2134" data-circuit="@2134"><title>34СП, к1кк, 185 m</title><path class="rg-plus" d="M677.4 698L763.3 698"/><path class="rg-minus" d="M677.4 710L763.3 710"/></g>
<g data-id="2135" data-circuit="@2135"><title>21П, кк, 235 m</title><path class="rg-plus" d="M991.2 786L1173 786"/><path class="rg-minus" d="M991.2 798L1173 798"/></g>
<g data-id="2136" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M991.2 534L1173 534"/><path class="rg-minus" d="M991.2 522L1173 522"/><path class="rg-coded" d="M991.2 528L1173 528"/></g>
<g data-id="2139" data-circuit="@2139"><title>15АП, кк, 50 m</title><path class="rg-plus" d="M-1965.4 358L-1925.4 358"/><path class="rg-minus" d="M-1965.4 346L-1925.4 346"/></g>
<g data-id="2142" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M2 358L232.8 358"/><path class="rg-minus" d="M2 346L232.8 346"/><path class="rg-plus" d="M232.8 346L265.8 346"/><path class="rg-minus" d="M232.8 358L262.2 358"/><path d="M232.8 343L232.8 349"/><path d="M232.8 355L232.8 361"/></g>
<g data-id="2143" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-1919.3 622L-1795.6 622"/><path class="rg-minus" d="M-1919.3 610L-1795.6 610"/><path class="rg-coded" d="M-1919.3 616L-1795.6 616"/></g>
<g data-id="2144" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M944.7 875L1075.2 962L1123.2 962"/><path class="rg-minus" d="M938.1 885L1071.6 974L1123.2 974"/></g>
<g data-id="2145" data-circuit="@2145"><title>8П, кк, 1130 m</title><path class="rg-plus" d="M-1020.3 258L0 258"/><path class="rg-minus" d="M-1020.3 270L0 270"/></g>
<g data-id="2148" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-1982 567L-1949 589"/><path class="rg-minus" d="M-1988.7 577L-1955.7 599"/><path class="rg-coded" d="M-1985.3 572L-1952.3 594"/></g>
<g data-id="2149" data-circuit="@2122"><title>3П, кк, 1180 m</title><path class="rg-plus" d="M132 710L134 710"/><path class="rg-minus" d="M132 698L134 698"/></g>
<g data-id="2152" data-circuit="@2079"><title>ЧП, кк, 205 m</title><path class="rg-plus" d="M1175 522L1259 522"/><path class="rg-minus" d="M1175 534L1259 534"/><path class="rg-coded" d="M1175 528L1259 528"/></g>
<g data-id="2155" data-circuit="@2092"><title>11-13СП, к4ккк, 488 m</title><path class="rg-plus" d="M-1674.5 489L-1608.5 445"/><path class="rg-minus" d="M-1681.2 479L-1615.2 435"/></g>
<g data-id="2157" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-2013.4 798L-1965.4 798"/><path class="rg-minus" d="M-2013.4 786L-1965.4 786"/></g>
<g data-id="2160" data-circuit="@2160"><title>12П, кк, 975 m</title><path class="rg-plus" d="M-351.8 -6L-349.8 -6"/><path class="rg-minus" d="M-351.8 6L-349.8 6"/></g>
<g data-id="2161" data-circuit="@2161"><title>НБП, кк, 200 m</title><path class="rg-plus" d="M-2103.1 358L-2101.1 358"/><path class="rg-minus" d="M-2103.1 346L-2101.1 346"/></g>
<g data-id="2163" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-2051.3 610L-1950.5 610"/><path class="rg-minus" d="M-2051.3 622L-1950.5 622"/><path class="rg-plus" d="M-1950.5 622L-1919.3 622"/><path class="rg-minus" d="M-1950.5 610L-1919.3 610"/><path d="M-1950.5 607L-1950.5 613"/><path d="M-1950.5 619L-1950.5 625"/><path class="rg-coded" d="M-2051.3 616L-1919.3 616"/></g>
<g data-id="2164" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M-1481.6 346L-1448.6 346"/><path class="rg-minus" d="M-1478 358L-1448.6 358"/><path class="rg-plus" d="M-1448.6 358L-1022.3 358"/><path class="rg-minus" d="M-1448.6 346L-1022.3 346"/><path d="M-1448.6 343L-1448.6 349"/><path d="M-1448.6 355L-1448.6 361"/></g>
<g data-id="2166" data-circuit="@2166"><title>IIП, кк, 1180 m</title><path class="rg-plus" d="M132 522L134 522"/><path class="rg-minus" d="M132 534L134 534"/><path class="rg-coded" d="M132 528L134 528"/></g>
<g data-id="2172" data-circuit="@2172"><title>9П, кк, 1090 m</title><path class="rg-plus" d="M-1020.3 974L-93.9 974"/><path class="rg-minus" d="M-1020.3 962L-93.9 962"/></g>
<g data-id="2173" data-circuit="@2124"><title>20СП, к1кк, 412 m</title><path class="rg-plus" d="M564.9 665L605 638.3"/><path class="rg-minus" d="M558.3 655L598.3 628.3"/><path class="rg-plus" d="M598.3 628.3L625.8 610"/><path class="rg-minus" d="M605 638.3L629.4 622"/><path d="M596.6 625.8L600 630.8"/><path d="M603.3 635.8L606.6 640.8"/><path class="rg-coded" d="M561.6 660L627.6 616"/></g>
<g data-id="2175" data-circuit="@2029"><title>37СП, к02кк, 190 m</title><path class="rg-plus" d="M-1278.5 225L-1212.5 181"/><path class="rg-minus" d="M-1285.2 215L-1219.2 171"/></g>
<g data-id="2177" data-circuit="@2177"><title>21СП, к1кк, 133 m</title><path class="rg-plus" d="M-1697.7 710L-1611.8 710"/><path class="rg-minus" d="M-1697.7 698L-1611.8 698"/></g>
<g data-id="2179" data-circuit="@2179"><title>ЧДАП, кк, 900 m</title><path class="rg-plus" d="M1259 610L1261 610"/><path class="rg-minus" d="M1259 622L1261 622"/><path class="rg-coded" d="M1259 616L1261 616"/></g>
<g data-id="2182" data-circuit="@2052"><title>НДП, кк, 200 m</title><path class="rg-plus" d="M-2187.1 534L-2103.1 534"/><path class="rg-minus" d="M-2187.1 522L-2103.1 522"/><path class="rg-coded" d="M-2187.1 528L-2103.1 528"/></g>
<g data-id="2184" data-circuit="@2065"><title>19СП, к1кк, 497 m</title><path class="rg-plus" d="M-1742 610L-1714.5 628.3"/><path class="rg-minus" d="M-1745.6 622L-1721.2 638.3"/><path class="rg-plus" d="M-1721.2 638.3L-1681.2 665"/><path class="rg-minus" d="M-1714.5 628.3L-1674.5 655"/><path d="M-1712.9 625.8L-1716.2 630.8"/><path d="M-1719.5 635.8L-1722.9 640.8"/><path class="rg-coded" d="M-1743.8 616L-1677.8 660"/></g>
<g data-id="2192" data-circuit="@2119"><title>30СП, к1кк, 185 m</title><path class="rg-plus" d="M581.5 446L583.5 446"/><path class="rg-minus" d="M581.5 434L583.5 434"/></g>
<g data-id="2193" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M-935.2 1081.5L-933.6 1082.6"/><path class="rg-minus" d="M-941.9 1091.4L-940.2 1092.5"/></g>
<g data-id="2194" data-circuit="@2194"><title>ЧДП, кк, 205 m</title><path class="rg-plus" d="M1173 622L1175 622"/><path class="rg-minus" d="M1173 610L1175 610"/><path class="rg-coded" d="M1173 616L1175 616"/></g>
<g data-id="2195" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M746.7 743L748.4 744.1"/><path class="rg-minus" d="M740.1 753L741.7 754.1"/></g>
<g data-id="2197" data-circuit="@2006"><title>15СП, к1кк, 295 m</title><path class="rg-plus" d="M-2101.1 346L-2051.3 346"/><path class="rg-minus" d="M-2101.1 358L-2051.3 358"/></g>
<g data-id="2199" data-circuit="@2199"><title>18П, кк, 355 m</title><path class="rg-plus" d="M941.4 358L1276.2 358"/><path class="rg-minus" d="M941.4 346L1276.2 346"/></g>
<g data-id="2200" data-circuit="@2134"><title>34СП, к1кк, 185 m</title><path class="rg-plus" d="M679.2 698L706.7 716.3"/><path class="rg-minus" d="M675.6 710L700 726.3"/><path class="rg-plus" d="M700 726.3L740.1 753"/><path class="rg-minus" d="M706.7 716.3L746.7 743"/><path d="M708.4 713.8L705 718.8"/><path d="M701.7 723.8L698.4 728.8"/></g>
<g data-id="2207" data-circuit="@2207"><title>32СП, к1кк, 145 m</title><path class="rg-plus" d="M812.7 357L943.2 270L991.2 270"/><path class="rg-minus" d="M806.1 347L939.6 258L991.2 258"/></g>
<g data-id="2209" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M812.7 787L944.7 875"/><path class="rg-minus" d="M806.1 797L938.1 885"/></g>
<g data-id="2210" data-circuit="@2172"><title>9П, кк, 1090 m</title><path class="rg-plus" d="M-93.9 974L-91.9 974"/><path class="rg-minus" d="M-93.9 962L-91.9 962"/></g>
<g data-id="2211" data-circuit="@2207"><title>32СП, к1кк, 145 m</title><path class="rg-plus" d="M748.4 399.9L812.7 357"/><path class="rg-minus" d="M741.7 389.9L806.1 347"/></g>
<g data-id="2212" data-circuit="@2119"><title>30СП, к1кк, 185 m</title><path class="rg-plus" d="M583.5 446L677.4 446"/><path class="rg-minus" d="M583.5 434L677.4 434"/></g>
<g data-id="2214" data-circuit="@2034"><title>38СП, к02кк, 215 m</title><path class="rg-plus" d="M-91.9 170L-31.2 170"/><path class="rg-minus" d="M-91.9 182L-31.2 182"/><path class="rg-plus" d="M-31.2 182L-1.8 182"/><path class="rg-minus" d="M-31.2 170L1.8 170"/><path d="M-31.2 167L-31.2 173"/><path d="M-31.2 179L-31.2 185"/></g>
<g data-id="2218" data-circuit="@2218"><title>НАП, кк, 900 m</title><path class="rg-plus" d="M-2459.1 610L-2189.1 610"/><path class="rg-minus" d="M-2459.1 622L-2189.1 622"/><path class="rg-coded" d="M-2459.1 616L-2189.1 616"/></g>
<g data-id="2223" data-circuit="@2092"><title>11-13СП, к4ккк, 488 m</title><path class="rg-plus" d="M-1611.8 434L-1022.3 434"/><path class="rg-minus" d="M-1611.8 446L-1022.3 446"/></g>
<g data-id="2229" data-circuit="@2011"><title>НДАП, кк, 900 m</title><path class="rg-plus" d="M-2189.1 522L-2187.1 522"/><path class="rg-minus" d="M-2189.1 534L-2187.1 534"/><path class="rg-coded" d="M-2189.1 528L-2187.1 528"/></g>
<g data-id="2230" data-circuit="@2121"><title>НБАП, кк, 900 m</title><path class="rg-plus" d="M-2189.1 346L-2187.1 346"/><path class="rg-minus" d="M-2189.1 358L-2187.1 358"/></g>
<g data-id="2232" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-2051.3 522L-1919.3 522"/><path class="rg-minus" d="M-2051.3 534L-1919.3 534"/><path class="rg-coded" d="M-2051.3 528L-1919.3 528"/></g>
<g data-id="2235" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-1925.4 698L-1795.6 698"/><path class="rg-minus" d="M-1925.4 710L-1795.6 710"/></g>
<g data-id="2236" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M-850.4 1138L-821 1138"/><path class="rg-minus" d="M-854 1150L-821 1150"/><path class="rg-plus" d="M-821 1150L-720.2 1150"/><path class="rg-minus" d="M-821 1138L-720.2 1138"/><path d="M-821 1135L-821 1141"/><path d="M-821 1147L-821 1153"/></g>
<g data-id="2238" data-circuit="@2194"><title>ЧДП, кк, 205 m</title><path class="rg-plus" d="M1175 622L1259 622"/><path class="rg-minus" d="M1175 610L1259 610"/><path class="rg-coded" d="M1175 616L1259 616"/></g>
<g data-id="2239" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-1919.3 522L-1795.6 522"/><path class="rg-minus" d="M-1919.3 534L-1795.6 534"/><path class="rg-coded" d="M-1919.3 528L-1795.6 528"/></g>
<g data-id="2240" data-circuit="@2048"><title>4П, кк, 1180 m</title><path class="rg-plus" d="M-1022.3 446L-1020.3 446"/><path class="rg-minus" d="M-1022.3 434L-1020.3 434"/></g>
<g data-id="2241" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M326.7 401L366.7 427.7"/><path class="rg-minus" d="M333.3 391L373.4 417.7"/><path class="rg-plus" d="M373.4 417.7L397.8 434"/><path class="rg-minus" d="M366.7 427.7L394.2 446"/><path d="M375 415.2L371.7 420.2"/><path d="M368.4 425.2L365 430.2"/></g>
<g data-id="2243" data-circuit="@2207"><title>32СП, к1кк, 145 m</title><path class="rg-plus" d="M811.2 358L840.6 358"/><path class="rg-minus" d="M807.6 346L840.6 346"/><path class="rg-plus" d="M840.6 346L941.4 346"/><path class="rg-minus" d="M840.6 358L941.4 358"/><path d="M840.6 343L840.6 349"/><path d="M840.6 355L840.6 361"/></g>
<g data-id="2244" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M796.5 577L861 534"/><path class="rg-minus" d="M789.9 567L857.4 522"/><path class="rg-coded" d="M793.2 572L859.2 528"/></g>
<g data-id="2245" data-circuit="@2027"><title>НП, кк, 200 m</title><path class="rg-plus" d="M-2103.1 622L-2101.1 622"/><path class="rg-minus" d="M-2103.1 610L-2101.1 610"/><path class="rg-coded" d="M-2103.1 616L-2101.1 616"/></g>
<g data-id="2249" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M859.2 534L991.2 534"/><path class="rg-minus" d="M859.2 522L991.2 522"/><path class="rg-coded" d="M859.2 528L991.2 528"/></g>
<g data-id="2250" data-circuit="@2145"><title>8П, кк, 1130 m</title><path class="rg-plus" d="M-1022.3 258L-1020.3 258"/><path class="rg-minus" d="M-1022.3 270L-1020.3 270"/></g>
<g data-id="2253" data-circuit="@2026"><title>11П, кк, 945 m</title><path class="rg-plus" d="M-718.2 1138L-351.8 1138"/><path class="rg-minus" d="M-718.2 1150L-351.8 1150"/></g>
<g data-id="2257" data-circuit="@2014"><title>7П, кк, 1130 m</title><path class="rg-plus" d="M-1020.3 874L0 874"/><path class="rg-minus" d="M-1020.3 886L0 886"/></g>
<g data-id="2259" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M-1351.2 259L-1285.2 215"/><path class="rg-minus" d="M-1344.5 269L-1278.5 225"/></g>
<g data-id="2262" data-circuit="@2145"><title>8П, кк, 1130 m</title><path class="rg-plus" d="M0 258L2 258"/><path class="rg-minus" d="M0 270L2 270"/></g>
<g data-id="2263" data-circuit="@2109"><title>31СП, к02кк, 155 m</title><path class="rg-plus" d="M-1119.6 973L-1043.2 1023.9"/><path class="rg-minus" d="M-1112.9 963L-1036.5 1013.9"/></g>
<g data-id="2264" data-circuit="@2207"><title>32СП, к1кк, 145 m</title><path class="rg-plus" d="M746.7 401L748.4 399.9"/><path class="rg-minus" d="M740.1 391L741.7 389.9"/></g>
<g data-id="2267" data-circuit="@2042"><title>IП, кк, 1180 m</title><path class="rg-plus" d="M-1020.3 622L132 622"/><path class="rg-minus" d="M-1020.3 610L132 610"/><path class="rg-coded" d="M-1020.3 616L132 616"/></g>
<g data-id="2268" data-circuit="@2268"><title>22СП, к1кк, 138 m</title><path class="rg-plus" d="M495.6 710L581.5 710"/><path class="rg-minus" d="M495.6 698L581.5 698"/></g>
<g data-id="2269" data-circuit="@2054"><title>6П, кк, 1160 m</title><path class="rg-plus" d="M0 358L2 358"/><path class="rg-minus" d="M0 346L2 346"/></g>
<g data-id="2271" data-circuit="@2172"><title>9П, кк, 1090 m</title><path class="rg-plus" d="M-1022.3 974L-1020.3 974"/><path class="rg-minus" d="M-1022.3 962L-1020.3 962"/></g>
<g data-id="2273" data-circuit="@2161"><title>НБП, кк, 200 m</title><path class="rg-plus" d="M-2187.1 358L-2103.1 358"/><path class="rg-minus" d="M-2187.1 346L-2103.1 346"/></g>
<g data-id="2274" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M2 798L232.8 798"/><path class="rg-minus" d="M2 786L232.8 786"/><path class="rg-plus" d="M232.8 786L262.2 786"/><path class="rg-minus" d="M232.8 798L265.8 798"/><path d="M232.8 783L232.8 789"/><path d="M232.8 795L232.8 801"/></g>
<g data-id="2277" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M-1442.9 743L-1376.9 787"/><path class="rg-minus" d="M-1449.6 753L-1383.6 797"/></g>
<g data-id="2283" data-circuit="@2029"><title>37СП, к02кк, 190 m</title><path class="rg-plus" d="M-1212.5 181L-1136.1 130.1"/><path class="rg-minus" d="M-1219.2 171L-1142.8 120.1"/></g>
<g data-id="2286" data-circuit="@2286"><title>8СП, к1кк, 192 m</title><path class="rg-plus" d="M729 622L756.5 603.7"/><path class="rg-minus" d="M725.4 610L749.8 593.7"/><path class="rg-plus" d="M749.8 593.7L789.9 567"/><path class="rg-minus" d="M756.5 603.7L796.5 577"/><path d="M748.2 591.2L751.5 596.2"/><path d="M754.8 601.2L758.2 606.2"/><path class="rg-coded" d="M727.2 616L793.2 572"/></g>
<g data-id="2289" data-circuit="@2124"><title>20СП, к1кк, 412 m</title><path class="rg-plus" d="M627.6 610L677.4 610"/><path class="rg-minus" d="M627.6 622L677.4 622"/><path class="rg-coded" d="M627.6 616L677.4 616"/></g>
<g data-id="2290" data-circuit="@2177"><title>21СП, к1кк, 133 m</title><path class="rg-plus" d="M-1611.8 710L-1562 710"/><path class="rg-minus" d="M-1611.8 698L-1562 698"/></g>
<g data-id="2292" data-circuit="@2292"><title>13П, кк, 430 m</title><path class="rg-plus" d="M-538.4 1326L-351.8 1326"/><path class="rg-minus" d="M-538.4 1314L-351.8 1314"/></g>
<g data-id="2295" data-circuit="@2295"><title>19П, кк, 245 m</title><path class="rg-plus" d="M763.3 710L1173 710"/><path class="rg-minus" d="M763.3 698L1173 698"/></g>
<g data-id="2296" data-circuit="@2268"><title>22СП, к1кк, 138 m</title><path class="rg-plus" d="M497.4 710L524.9 691.7"/><path class="rg-minus" d="M493.8 698L518.2 681.7"/><path class="rg-plus" d="M518.2 681.7L558.3 655"/><path class="rg-minus" d="M524.9 691.7L564.9 665"/><path d="M516.6 679.2L519.9 684.2"/><path d="M523.2 689.2L526.6 694.2"/></g>
<g data-id="2300" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M497.4 434L524.9 452.3"/><path class="rg-minus" d="M493.8 446L518.2 462.3"/><path class="rg-plus" d="M518.2 462.3L558.3 489"/><path class="rg-minus" d="M524.9 452.3L564.9 479"/><path d="M526.6 449.8L523.2 454.8"/><path d="M519.9 459.8L516.6 464.8"/></g>
<g data-id="2301" data-circuit="@2071"><title>У1П, кк, 270 m</title><path d="M-2459.1 786L-2015.4 786"/><path d="M-2459.1 798L-2015.4 798"/></g>
<g data-id="2307" data-circuit="@2160"><title>12П, кк, 975 m</title><path class="rg-plus" d="M-768 -6L-351.8 -6"/><path class="rg-minus" d="M-768 6L-351.8 6"/></g>
<g data-id="2308" data-circuit="@2308"><title>10П, кк, 1090 m</title><path class="rg-plus" d="M-1022.3 182L-1020.3 182"/><path class="rg-minus" d="M-1022.3 170L-1020.3 170"/></g>
<g data-id="2310" data-circuit="@2122"><title>3П, кк, 1180 m</title><path class="rg-plus" d="M-1020.3 710L132 710"/><path class="rg-minus" d="M-1020.3 698L132 698"/></g>
<g data-id="2311" data-circuit="@2286"><title>8СП, к1кк, 192 m</title><path class="rg-plus" d="M727.2 622L859.2 622"/><path class="rg-minus" d="M727.2 610L859.2 610"/><path class="rg-coded" d="M727.2 616L859.2 616"/></g>
<g data-id="2313" data-circuit="@2286"><title>8СП, к1кк, 192 m</title><path class="rg-plus" d="M677.4 622L679.4 622"/><path class="rg-minus" d="M677.4 610L679.4 610"/><path class="rg-coded" d="M677.4 616L679.4 616"/></g>
<g data-id="2316" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-1965.4 798L-1925.8 798L-1818.3 726.3"/><path class="rg-minus" d="M-1965.4 786L-1929.4 786L-1824.9 716.3"/><path class="rg-plus" d="M-1824.9 716.3L-1797.4 698"/><path class="rg-minus" d="M-1818.3 726.3L-1793.8 710"/><path d="M-1826.6 713.8L-1823.3 718.8"/><path d="M-1819.9 723.8L-1816.6 728.8"/></g>
<g data-id="2317" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M62.7 919L128.7 875"/><path class="rg-minus" d="M69.3 929L135.3 885"/></g>
<g data-id="2321" data-circuit="@2065"><title>19СП, к1кк, 497 m</title><path class="rg-plus" d="M-1793.6 610L-1743.8 610"/><path class="rg-minus" d="M-1793.6 622L-1743.8 622"/><path class="rg-coded" d="M-1793.6 616L-1743.8 616"/></g>
<g data-id="2324" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-1955.7 599L-1921.2 622"/><path class="rg-minus" d="M-1949 589L-1917.5 610"/><path class="rg-coded" d="M-1952.3 594L-1919.3 616"/></g>
<g data-id="2326" data-circuit="@2179"><title>ЧДАП, кк, 900 m</title><path class="rg-plus" d="M1261 610L1529 610"/><path class="rg-minus" d="M1261 622L1529 622"/><path class="rg-coded" d="M1261 616L1529 616"/></g>
<g data-id="2327" data-circuit="@2055"><title>ЧАП, кк, 900 m</title><path class="rg-plus" d="M1261 534L1529 534"/><path class="rg-minus" d="M1261 522L1529 522"/><path class="rg-coded" d="M1261 528L1529 528"/></g>
<g data-id="2330" data-circuit="@2026"><title>11П, кк, 945 m</title><path class="rg-plus" d="M-720.2 1138L-718.2 1138"/><path class="rg-minus" d="M-720.2 1150L-718.2 1150"/></g>
<g data-id="2333" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-2053.2 610L-2039.8 601.1"/><path class="rg-minus" d="M-2049.5 622L-2033.2 611.1"/><path class="rg-plus" d="M-2033.2 611.1L-2015 599"/><path class="rg-minus" d="M-2039.8 601.1L-2021.7 589"/><path d="M-2041.5 598.6L-2038.2 603.6"/><path d="M-2034.8 608.6L-2031.5 613.6"/><path class="rg-coded" d="M-2051.3 616L-2018.3 594"/></g>
<g data-id="2334" data-circuit="@2050"><title>10СП, к1кк, 422 m</title><path class="rg-plus" d="M564.9 479L605 505.7"/><path class="rg-minus" d="M558.3 489L598.3 515.7"/><path class="rg-plus" d="M598.3 515.7L625.8 534"/><path class="rg-minus" d="M605 505.7L629.4 522"/><path d="M606.6 503.2L603.3 508.2"/><path d="M600 513.2L596.6 518.2"/><path class="rg-coded" d="M561.6 484L627.6 528"/></g>
<g data-id="2337" data-circuit="@2177"><title>21СП, к1кк, 133 m</title><path class="rg-plus" d="M-1674.5 655L-1634.5 681.7"/><path class="rg-minus" d="M-1681.2 665L-1641.1 691.7"/><path class="rg-plus" d="M-1641.1 691.7L-1613.6 710"/><path class="rg-minus" d="M-1634.5 681.7L-1610 698"/><path d="M-1632.8 679.2L-1636.1 684.2"/><path d="M-1639.5 689.2L-1642.8 694.2"/></g>
<g data-id="2338" data-circuit="@2286"><title>8СП, к1кк, 192 m</title><path class="rg-plus" d="M679.4 622L727.2 622"/><path class="rg-minus" d="M679.4 610L727.2 610"/><path class="rg-coded" d="M679.4 616L727.2 616"/></g>
<g data-id="2339" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M677.4 522L679.4 522"/><path class="rg-minus" d="M677.4 534L679.4 534"/><path class="rg-coded" d="M677.4 528L679.4 528"/></g>
<g data-id="2340" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M69.3 215L135.3 259"/><path class="rg-minus" d="M62.7 225L128.7 269"/></g>
<g data-id="2341" data-circuit="@2341"><title>14П, кк, 315 m</title><path class="rg-plus" d="M-770 -82L-538.4 -82"/><path class="rg-minus" d="M-770 -94L-538.4 -94"/></g>
<g data-id="2343" data-circuit="@2048"><title>4П, кк, 1180 m</title><path class="rg-plus" d="M132 446L134 446"/><path class="rg-minus" d="M132 434L134 434"/></g>
<g data-id="2344" data-circuit="@2006"><title>15СП, к1кк, 295 m</title><path class="rg-plus" d="M-1699.7 446L-1697.7 446"/><path class="rg-minus" d="M-1699.7 434L-1697.7 434"/></g>
<g data-id="2351" data-circuit="@2116"><title>25СП, к1кк, 337 m</title><path class="rg-plus" d="M-1512.2 698L-1022.3 698"/><path class="rg-minus" d="M-1512.2 710L-1022.3 710"/></g>
<g data-id="2353" data-circuit="@2123"><title>40СП, к02кк, 215 m</title><path class="rg-plus" d="M-301.8 1150L-262.2 1150L3.3 973"/><path class="rg-minus" d="M-301.8 1138L-265.8 1138L-3.3 963"/></g>
<g data-id="2354" data-circuit="@2354"><title>23П, кк, 235 m</title><path class="rg-plus" d="M1123.2 974L1243.2 974"/><path class="rg-minus" d="M1123.2 962L1243.2 962"/></g>
<g data-id="2355" data-circuit="@2034"><title>38СП, к02кк, 215 m</title><path class="rg-plus" d="M-3.3 181L62.7 225"/><path class="rg-minus" d="M3.3 171L69.3 215"/></g>
<g data-id="2358" data-circuit="@2166"><title>IIП, кк, 1180 m</title><path class="rg-plus" d="M-1020.3 522L132 522"/><path class="rg-minus" d="M-1020.3 534L132 534"/><path class="rg-coded" d="M-1020.3 528L132 528"/></g>
<g data-id="2360" data-circuit="@2123"><title>40СП, к02кк, 215 m</title><path class="rg-plus" d="M-349.8 1150L-301.8 1150"/><path class="rg-minus" d="M-349.8 1138L-301.8 1138"/></g>
<g data-id="2363" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M-1378.4 786L-1349 786"/><path class="rg-minus" d="M-1382 798L-1349 798"/><path class="rg-plus" d="M-1349 798L-1022.3 798"/><path class="rg-minus" d="M-1349 786L-1022.3 786"/><path d="M-1349 783L-1349 789"/><path d="M-1349 795L-1349 801"/></g>
<g data-id="2365" data-circuit="@2109"><title>31СП, к02кк, 155 m</title><path class="rg-plus" d="M-1185.6 929L-1119.6 973"/><path class="rg-minus" d="M-1178.9 919L-1112.9 963"/></g>
<g data-id="2366" data-circuit="@2058"><title>41СП, к1кк, 145 m</title><path class="rg-plus" d="M-955.2 -5L-821.6 -94L-770 -94"/><path class="rg-minus" d="M-948.5 5L-818 -82L-770 -82"/></g>
<g data-id="2367" data-circuit="@2268"><title>22СП, к1кк, 138 m</title><path class="rg-plus" d="M445.8 710L495.6 710"/><path class="rg-minus" d="M445.8 698L495.6 698"/></g>
<g data-id="2372" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M2 270L100.8 270"/><path class="rg-minus" d="M2 258L100.8 258"/><path class="rg-plus" d="M100.8 258L133.8 258"/><path class="rg-minus" d="M100.8 270L130.2 270"/><path d="M100.8 255L100.8 261"/><path d="M100.8 267L100.8 273"/></g>
<g data-id="2373" data-circuit="@2166"><title>IIП, кк, 1180 m</title><path class="rg-plus" d="M-1022.3 522L-1020.3 522"/><path class="rg-minus" d="M-1022.3 534L-1020.3 534"/><path class="rg-coded" d="M-1022.3 528L-1020.3 528"/></g>
<g data-id="2374" data-circuit="@2374"><title>17П, кк, 550 m</title><path class="rg-plus" d="M-2189.1 710L-1925.4 710"/><path class="rg-minus" d="M-2189.1 698L-1925.4 698"/></g>
<g data-id="2378" data-circuit="@2378"><title>У2П, кк, 295 m</title><path d="M1123.2 874L1529 874"/><path d="M1123.2 886L1529 886"/></g>
<g data-id="2379" data-circuit="@2123"><title>40СП, к02кк, 215 m</title><path class="rg-plus" d="M3.3 973L69.3 929"/><path class="rg-minus" d="M-3.3 963L62.7 919"/></g>
<g data-id="2381" data-circuit="@2034"><title>38СП, к02кк, 215 m</title><path class="rg-plus" d="M-349.8 6L-301.8 6"/><path class="rg-minus" d="M-349.8 -6L-301.8 -6"/></g>
<g data-id="2384" data-circuit="@2014"><title>7П, кк, 1130 m</title><path class="rg-plus" d="M-1022.3 874L-1020.3 874"/><path class="rg-minus" d="M-1022.3 886L-1020.3 886"/></g>
<g data-id="2385" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M-1244.9 875L-1178.9 919"/><path class="rg-minus" d="M-1251.6 885L-1185.6 929"/></g>
<g data-id="2388" data-circuit="@2388"><title>20П, кк, 275 m</title><path class="rg-plus" d="M991.2 258L1173 258"/><path class="rg-minus" d="M991.2 270L1173 270"/></g>
<g data-id="2389" data-circuit="@2051"><title>9СП, к1кк, 497 m</title><path class="rg-plus" d="M-1743.8 534L-1022.3 534"/><path class="rg-minus" d="M-1743.8 522L-1022.3 522"/><path class="rg-coded" d="M-1743.8 528L-1022.3 528"/></g>
<g data-id="2392" data-circuit="@2006"><title>15СП, к1кк, 295 m</title><path class="rg-plus" d="M-2051.3 346L-1965.4 346"/><path class="rg-minus" d="M-2051.3 358L-1965.4 358"/></g>
<g data-id="2393" data-circuit="@2308"><title>10П, кк, 1090 m</title><path class="rg-plus" d="M-1020.3 182L-93.9 182"/><path class="rg-minus" d="M-1020.3 170L-93.9 170"/></g>
<g data-id="2394" data-circuit="@2109"><title>31СП, к02кк, 155 m</title><path class="rg-plus" d="M-1118 974L-1085 974"/><path class="rg-minus" d="M-1114.4 962L-1085 962"/><path class="rg-plus" d="M-1085 962L-1022.3 962"/><path class="rg-minus" d="M-1085 974L-1022.3 974"/><path d="M-1085 959L-1085 965"/><path d="M-1085 971L-1085 977"/></g>
<g data-id="2396" data-circuit="@2160"><title>12П, кк, 975 m</title><path class="rg-plus" d="M-770 -6L-768 -6"/><path class="rg-minus" d="M-770 6L-768 6"/></g>
<g data-id="2398" data-circuit="@2308"><title>10П, кк, 1090 m</title><path class="rg-plus" d="M-93.9 182L-91.9 182"/><path class="rg-minus" d="M-93.9 170L-91.9 170"/></g>
<g data-id="2399" data-circuit="@2111"><title>2СП, к1кк, 197 m</title><path class="rg-plus" d="M859.2 610L1123.2 610"/><path class="rg-minus" d="M859.2 622L1123.2 622"/><path class="rg-coded" d="M859.2 616L1123.2 616"/></g>
<g data-id="2400" data-circuit="@2058"><title>41СП, к1кк, 145 m</title><path class="rg-plus" d="M-1039.8 51.5L-955.2 -5"/><path class="rg-minus" d="M-1033.2 61.4L-948.5 5"/></g>
<g data-id="2402" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-1795.6 622L-1793.6 622"/><path class="rg-minus" d="M-1795.6 610L-1793.6 610"/><path class="rg-coded" d="M-1795.6 616L-1793.6 616"/></g>
<g data-id="2403" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-2101.1 522L-2051.3 522"/><path class="rg-minus" d="M-2101.1 534L-2051.3 534"/><path class="rg-coded" d="M-2101.1 528L-2051.3 528"/></g>
<g data-id="2404" data-circuit="@2119"><title>30СП, к1кк, 185 m</title><path class="rg-plus" d="M679.2 446L706.7 427.7"/><path class="rg-minus" d="M675.6 434L700 417.7"/><path class="rg-plus" d="M700 417.7L740.1 391"/><path class="rg-minus" d="M706.7 427.7L746.7 401"/><path d="M698.4 415.2L701.7 420.2"/><path d="M705 425.2L708.4 430.2"/></g>
<g data-id="2406" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-2101.1 610L-2051.3 610"/><path class="rg-minus" d="M-2101.1 622L-2051.3 622"/><path class="rg-coded" d="M-2101.1 616L-2051.3 616"/></g>
<g data-id="2407" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M943.2 874L972.6 874"/><path class="rg-minus" d="M939.6 886L972.6 886"/><path class="rg-plus" d="M972.6 886L1123.2 886"/><path class="rg-minus" d="M972.6 874L1123.2 874"/><path d="M972.6 871L972.6 877"/><path d="M972.6 883L972.6 889"/></g>
<g data-id="2408" data-circuit="@2050"><title>10СП, к1кк, 422 m</title><path class="rg-plus" d="M627.6 534L677.4 534"/><path class="rg-minus" d="M627.6 522L677.4 522"/><path class="rg-coded" d="M627.6 528L677.4 528"/></g>
<g data-id="2416" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M748.4 744.1L812.7 787"/><path class="rg-minus" d="M741.7 754.1L806.1 797"/></g>
<g data-id="2417" data-circuit="@2116"><title>25СП, к1кк, 337 m</title><path class="rg-plus" d="M-1510.4 698L-1482.9 716.3"/><path class="rg-minus" d="M-1514 710L-1489.6 726.3"/><path class="rg-plus" d="M-1489.6 726.3L-1449.6 753"/><path class="rg-minus" d="M-1482.9 716.3L-1442.9 743"/><path d="M-1481.3 713.8L-1484.6 718.8"/><path d="M-1487.9 723.8L-1491.3 728.8"/></g>
<g data-id="2418" data-circuit="@2111"><title>2СП, к1кк, 197 m</title><path class="rg-plus" d="M1123.2 610L1173 610"/><path class="rg-minus" d="M1123.2 622L1173 622"/><path class="rg-coded" d="M1123.2 616L1173 616"/></g>
<g data-id="2419" data-circuit="@2218"><title>НАП, кк, 900 m</title><path class="rg-plus" d="M-2189.1 610L-2187.1 610"/><path class="rg-minus" d="M-2189.1 622L-2187.1 622"/><path class="rg-coded" d="M-2189.1 616L-2187.1 616"/></g>
<g data-id="2421" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M135.3 259L267.3 347"/><path class="rg-minus" d="M128.7 269L260.7 357"/></g>
<g data-id="2180" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M396 434L495.6 434"/><path class="rg-minus" d="M396 446L495.6 446"/></g>
<g data-id="2254" data-circuit="@2134"><title>34СП, к1кк, 185 m</title><path class="rg-plus" d="M583.5 698L677.4 698"/><path class="rg-minus" d="M583.5 710L677.4 710"/></g>
<g data-id="2198" data-circuit="@2134"><title>34СП, к1кк, 185 m</title><path class="rg-plus" d="M581.5 698L583.5 698"/><path class="rg-minus" d="M581.5 710L583.5 710"/></g>
<g data-id="2057" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M-718.4 1226L-689 1226"/><path class="rg-minus" d="M-722 1238L-689 1238"/><path class="rg-plus" d="M-689 1238L-538.4 1238"/><path class="rg-minus" d="M-689 1226L-538.4 1226"/><path d="M-689 1223L-689 1229"/><path d="M-689 1235L-689 1241"/></g>
<g data-id="2032" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M-716.9 1227L-586.4 1314L-538.4 1314"/><path class="rg-minus" d="M-723.6 1237L-590 1326L-538.4 1326"/></g>
<g data-id="2001"><title>joint 2001, 57870 m</title><path class="rg-bold" d="M-538.4 1311L-538.4 1317"/><path class="rg-bold" d="M-538.4 1323L-538.4 1329"/></g>
<g data-id="2003"><title>joint 2003, 58850 m</title><path class="rg-bold" d="M2 255L2 261"/><path class="rg-bold" d="M2 267L2 273"/></g>
<g data-id="2004"><title>switch 37, 57625 m</title><path class="rg-solid" d="M-1224.1 170.7L-1209.2 160.7L-1227.5 165.7Z"/><text class="rg-name" x="-1229.8" y="154.3">37</text><text class="rg-note" x="-1229.8" y="141.4">57625</text></g>
<g data-id="2005"><title>signal М1, 57100 m</title><path class="rg-bold" d="M-2103.1 542.5L-2103.1 551.5"/><circle class="rg-lens-b" cx="-2098.5" cy="547" r="4"/><circle class="rg-lens-w" cx="-2090.5" cy="547" r="4"/><text class="rg-name" x="-2095.1" y="564.4">М1</text><text class="rg-note" x="-2095.1" y="575.2">57100</text></g>
<g data-id="2007"><title>joint 2007, 58760 m</title><path class="rg-bold" d="M-349.8 1135L-349.8 1141"/><path class="rg-bold" d="M-349.8 1147L-349.8 1153"/></g>
<g data-id="2008"><title>signal Н10, 58810 m</title><path class="rg-bold" d="M-93.9 190.5L-93.9 199.5"/><circle class="rg-lens-r" cx="-89.3" cy="195" r="4"/><circle class="rg-lens-g" cx="-81.3" cy="195" r="4"/><circle class="rg-lens-y" cx="-73.3" cy="195" r="4"/><circle class="rg-lens-w" cx="-65.3" cy="195" r="4"/><text class="rg-name" x="-77.9" y="212.4">Н10</text><text class="rg-note" x="-77.9" y="223.2">58810</text></g>
<g data-id="2016"><title>switch 14, 59080 m</title><path class="rg-solid" d="M400 449L382 449L400 455Z"/><text class="rg-name" x="390" y="467.9">14</text><text class="rg-note" x="390" y="478.7">59080</text></g>
<g data-id="2017"><title>derailer СБ2, 58800 m</title><path class="rg-hollow" d="M-307.8 -6L-295.8 -6L-295.8 -15L-299.8 -15Z"/><text class="rg-name" x="-301.8" y="25.9">СБ2</text><text class="rg-note" x="-301.8" y="36.7">58800</text></g>
<g data-id="2019"><title>joint 2019, 59315 m</title><path class="rg-bold" d="M763.3 695L763.3 701"/><path class="rg-bold" d="M763.3 707L763.3 713"/></g>
<g data-id="2020"><title>joint 2020, 58905 m</title><path class="rg-bold" d="M71 212.5L67.7 217.5"/><path class="rg-bold" d="M64.3 222.5L61 227.5"/></g>
<g data-id="2021"><title>signal ЧII, 57720 m</title><path class="rg-bold" d="M-1020.3 513.5L-1020.3 504.5"/><path d="M-1020.3 509L-1030.3 509"/><circle class="rg-lens-r" cx="-1034.9" cy="509" r="4"/><circle class="rg-lens-g" cx="-1042.9" cy="509" r="4"/><circle class="rg-lens-y" cx="-1050.9" cy="509" r="4"/><circle class="rg-lens-w" cx="-1058.9" cy="509" r="4"/><text class="rg-name" x="-1041.3" y="500">ЧII</text><text class="rg-note" x="-1041.3" y="487.1">57720</text></g>
<g data-id="2022"><title>derailer СБ3, 57710 m</title><path class="rg-hollow" d="M-1041.5 1010.6L-1031.6 1017.2L-1026.6 1009.7L-1029.9 1007.5Z"/><text class="rg-name" x="-1016.1" y="1002.2">СБ3</text><text class="rg-note" x="-987.1" y="1001.2">57710</text></g>
<g data-id="2023"><title>joint 2023, 56900 m</title><path class="rg-bold" d="M-2187.1 607L-2187.1 613"/><path class="rg-bold" d="M-2187.1 619L-2187.1 625"/></g>
<g data-id="2024"><title>signal Ч3, 57720 m</title><path class="rg-bold" d="M-1020.3 689.5L-1020.3 680.5"/><circle class="rg-lens-r" cx="-1024.9" cy="685" r="4"/><circle class="rg-lens-g" cx="-1032.9" cy="685" r="4"/><circle class="rg-lens-y" cx="-1040.9" cy="685" r="4"/><circle class="rg-lens-w" cx="-1048.9" cy="685" r="4"/><text class="rg-name" x="-1036.3" y="676">Ч3</text><text class="rg-note" x="-1036.3" y="663.1">57720</text></g>
<g data-id="2025"><title>joint 2025, 57720 m</title><path class="rg-bold" d="M-1022.3 519L-1022.3 525"/><path class="rg-bold" d="M-1022.3 531L-1022.3 537"/></g>
<g data-id="2028"><title>signal М12, 59185 m</title><path class="rg-bold" d="M583.5 718.5L583.5 727.5"/><circle class="rg-lens-b" cx="588.1" cy="723" r="4"/><circle class="rg-lens-w" cx="596.1" cy="723" r="4"/><text class="rg-name" x="591.5" y="740.4">М12</text><text class="rg-note" x="591.5" y="751.2">59185</text></g>
<g data-id="2033"><title>joint 2033, 57720 m</title><path class="rg-bold" d="M-1022.3 871L-1022.3 877"/><path class="rg-bold" d="M-1022.3 883L-1022.3 889"/></g>
<g data-id="2035"><title>joint 2035, 57695 m</title><path class="rg-bold" d="M-1043.2 50.1L-1039.8 55.1"/><path class="rg-bold" d="M-1036.5 60.1L-1033.2 65"/></g>
<g data-id="2037"><title>joint 2037, 56900 m</title><path class="rg-bold" d="M-2187.1 519L-2187.1 525"/><path class="rg-bold" d="M-2187.1 531L-2187.1 537"/></g>
<g data-id="2038"><title>switch 26, 59005 m</title><path class="rg-solid" d="M272.3 797.3L257.3 807.3L275.6 802.3Z"/><text class="rg-name" x="278" y="822.1">26</text><text class="rg-note" x="278" y="832.9">59005</text></g>
<g data-id="2040"><title>switch 22, 59125 m</title><path class="rg-solid" d="M491.6 713L509.6 713L491.6 719Z"/><text class="rg-name" x="501.6" y="731.9">22</text><text class="rg-note" x="501.6" y="742.7">59125</text></g>
<g data-id="2041"><title>switch 2, 59520 m</title><path class="rg-solid" d="M1127.2 625L1109.2 625L1127.2 631Z"/><text class="rg-name" x="1117.2" y="643.9">2</text><text class="rg-note" x="1117.2" y="654.7">59520</text></g>
<g data-id="2043"><title>signal Н3, 58900 m</title><path class="rg-bold" d="M132 718.5L132 727.5"/><circle class="rg-lens-r" cx="136.6" cy="723" r="4"/><circle class="rg-lens-g" cx="144.6" cy="723" r="4"/><circle class="rg-lens-y" cx="152.6" cy="723" r="4"/><circle class="rg-lens-w" cx="160.6" cy="723" r="4"/><text class="rg-name" x="148" y="740.4">Н3</text><text class="rg-note" x="148" y="751.2">58900</text></g>
<g data-id="2045"><title>signal М5, 57100 m</title><path class="rg-bold" d="M-2103.1 366.5L-2103.1 375.5"/><circle class="rg-lens-b" cx="-2098.5" cy="371" r="4"/><circle class="rg-lens-w" cx="-2090.5" cy="371" r="4"/><text class="rg-name" x="-2095.1" y="388.4">М5</text><text class="rg-note" x="-2095.1" y="399.2">57100</text></g>
<g data-id="2046"><title>signal М7, 57275 m</title><path class="rg-bold" d="M-1795.6 542.5L-1795.6 551.5"/><circle class="rg-lens-b" cx="-1791" cy="547" r="4"/><circle class="rg-lens-w" cx="-1783" cy="547" r="4"/><text class="rg-name" x="-1787.6" y="564.4">М7</text><text class="rg-note" x="-1787.6" y="575.2">57275</text></g>
<g data-id="2047"><title>signal М3, 57100 m</title><path class="rg-bold" d="M-2103.1 630.5L-2103.1 639.5"/><circle class="rg-lens-b" cx="-2098.5" cy="635" r="4"/><circle class="rg-lens-w" cx="-2090.5" cy="635" r="4"/><text class="rg-name" x="-2095.1" y="652.4">М3</text><text class="rg-note" x="-2095.1" y="663.2">57100</text></g>
<g data-id="2053"><title>joint 2053, 57512 m</title><path class="rg-bold" d="M-1441.2 740.5L-1444.6 745.5"/><path class="rg-bold" d="M-1447.9 750.5L-1451.2 755.5"/></g>
<g data-id="2059"><title>signal Н8, 58850 m</title><path class="rg-bold" d="M0 278.5L0 287.5"/><circle class="rg-lens-r" cx="4.6" cy="283" r="4"/><circle class="rg-lens-g" cx="12.6" cy="283" r="4"/><circle class="rg-lens-y" cx="20.6" cy="283" r="4"/><circle class="rg-lens-w" cx="28.6" cy="283" r="4"/><text class="rg-name" x="16" y="300.4">Н8</text><text class="rg-note" x="16" y="311.2">58850</text></g>
<g data-id="2061"><title>signal М11, 57340 m</title><path class="rg-bold" d="M-1699.7 454.5L-1699.7 463.5"/><circle class="rg-lens-b" cx="-1695.1" cy="459" r="4"/><circle class="rg-lens-w" cx="-1687.1" cy="459" r="4"/><text class="rg-name" x="-1727.2" y="483.9">М11</text><path class="rg-faint" d="M-1695.7 463L-1713.1 473"/><text class="rg-note" x="-1756" y="482.9">57340</text></g>
<g data-id="2062"><title>signal Н4, 58900 m</title><path class="rg-bold" d="M132 454.5L132 463.5"/><circle class="rg-lens-r" cx="136.6" cy="459" r="4"/><circle class="rg-lens-g" cx="144.6" cy="459" r="4"/><circle class="rg-lens-y" cx="152.6" cy="459" r="4"/><circle class="rg-lens-w" cx="160.6" cy="459" r="4"/><text class="rg-name" x="148" y="476.4">Н4</text><text class="rg-note" x="148" y="487.2">58900</text></g>
<g data-id="2068"><title>open end 2068, 59760 m</title><path class="rg-onward" d="M1533 874L1549 874"/><path class="rg-onward" d="M1533 886L1549 886"/></g>
<g data-id="2073"><title>signal НД, 56900 m</title><path class="rg-bold" d="M-2189.1 542.5L-2189.1 551.5"/><path d="M-2189.1 547L-2179.1 547"/><circle class="rg-lens-y" cx="-2174.5" cy="547" r="4"/><circle class="rg-lens-r" cx="-2166.5" cy="547" r="4"/><circle class="rg-lens-g" cx="-2158.5" cy="547" r="4"/><circle class="rg-lens-y" cx="-2150.5" cy="547" r="4"/><circle class="rg-lens-w" cx="-2142.5" cy="547" r="4"/><text class="rg-name" x="-2164.1" y="564.4">НД</text><text class="rg-note" x="-2164.1" y="575.2">56900</text></g>
<g data-id="2075"><title>derailer 43, 57195 m</title><path class="rg-bold" d="M-1973.4 786L-1953.4 774"/><path class="rg-solid" d="M-1973.4 786L-1961.4 786L-1961.4 778.8Z"/><text class="rg-name" x="-1973.4" y="774.5">43</text><text class="rg-note" x="-1973.4" y="761.6">57195</text></g>
<g data-id="2078"><title>buffer stop 2078, 59700 m</title><path class="rg-bold" d="M1248.2 955L1243.2 955L1243.2 981L1248.2 981"/><text class="rg-note" x="1266.8" y="971.1">59700</text></g>
<g data-id="2081"><title>joint 2081, 59342 m</title><path class="rg-bold" d="M788.2 564.5L791.5 569.5"/><path class="rg-bold" d="M794.9 574.5L798.2 579.5"/></g>
<g data-id="2082"><title>joint 2082, 57362 m</title><path class="rg-bold" d="M-1672.8 652.5L-1676.2 657.5"/><path class="rg-bold" d="M-1679.5 662.5L-1682.8 667.5"/></g>
<g data-id="2083"><title>signal Ч9, 57720 m</title><path class="rg-bold" d="M-1020.3 953.5L-1020.3 944.5"/><circle class="rg-lens-r" cx="-1024.9" cy="949" r="4"/><circle class="rg-lens-g" cx="-1032.9" cy="949" r="4"/><circle class="rg-lens-y" cx="-1040.9" cy="949" r="4"/><circle class="rg-lens-w" cx="-1048.9" cy="949" r="4"/><text class="rg-name" x="-1036.3" y="940">Ч9</text><text class="rg-note" x="-1036.3" y="927.1">57720</text></g>
<g data-id="2088"><title>signal М15, 57695 m</title><path class="rg-bold" d="M-1044.5 44.4L-1049.5 36.9"/><circle class="rg-lens-b" cx="-1050.9" cy="43.2" r="4"/><circle class="rg-lens-w" cx="-1057.5" cy="47.6" r="4"/><text class="rg-name" x="-1072.6" y="35.5">М15</text><text class="rg-note" x="-1072.6" y="22.6">57695</text></g>
<g data-id="2089"><title>buffer stop 2089, 57235 m</title><path class="rg-bold" d="M-1920.4 339L-1925.4 339L-1925.4 365L-1920.4 365"/><text class="rg-note" x="-1901.9" y="355.1">57235</text></g>
<g data-id="2090"><title>switch 9, 57310 m</title><path class="rg-solid" d="M-1747.8 537L-1729.8 537L-1747.8 543Z"/><text class="rg-name" x="-1737.8" y="555.9">9</text><text class="rg-note" x="-1737.8" y="566.7">57310</text></g>
<g data-id="2093"><title>signal Ч4, 57720 m</title><path class="rg-bold" d="M-1020.3 425.5L-1020.3 416.5"/><circle class="rg-lens-r" cx="-1024.9" cy="421" r="4"/><circle class="rg-lens-g" cx="-1032.9" cy="421" r="4"/><circle class="rg-lens-y" cx="-1040.9" cy="421" r="4"/><circle class="rg-lens-w" cx="-1048.9" cy="421" r="4"/><text class="rg-name" x="-1036.3" y="412">Ч4</text><text class="rg-note" x="-1036.3" y="399.1">57720</text></g>
<g data-id="2094"><title>joint 2094, 57355 m</title><path class="rg-bold" d="M-1697.7 695L-1697.7 701"/><path class="rg-bold" d="M-1697.7 707L-1697.7 713"/></g>
<g data-id="2095"><title>switch 42, 59410 m</title><path class="rg-solid" d="M933.1 885.3L948.1 895.3L929.8 890.3Z"/><text class="rg-name" x="927.4" y="910.1">42</text><text class="rg-note" x="927.4" y="920.9">59410</text></g>
<g data-id="2097"><title>derailer СБ4, 58800 m</title><path class="rg-hollow" d="M-307.8 1138L-295.8 1138L-295.8 1129L-299.8 1129Z"/><text class="rg-name" x="-301.8" y="1169.9">СБ4</text><text class="rg-note" x="-301.8" y="1180.7">58800</text></g>
<g data-id="2098"><title>switch 10, 59230 m</title><path class="rg-solid" d="M631.6 537L613.6 537L631.6 543Z"/><text class="rg-name" x="621.6" y="555.9">10</text><text class="rg-note" x="621.6" y="566.7">59230</text></g>
<g data-id="2099"><title>signal М8, 59260 m</title><path class="rg-bold" d="M679.4 601.5L679.4 592.5"/><circle class="rg-lens-b" cx="674.8" cy="597" r="4"/><circle class="rg-lens-w" cx="666.8" cy="597" r="4"/><text class="rg-name" x="671.4" y="588">М8</text><text class="rg-note" x="671.4" y="575.1">59260</text></g>
<g data-id="2100"><title>signal Ч10, 57720 m</title><path class="rg-bold" d="M-1020.3 161.5L-1020.3 152.5"/><circle class="rg-lens-r" cx="-1024.9" cy="157" r="4"/><circle class="rg-lens-g" cx="-1032.9" cy="157" r="4"/><circle class="rg-lens-y" cx="-1040.9" cy="157" r="4"/><circle class="rg-lens-w" cx="-1048.9" cy="157" r="4"/><text class="rg-name" x="-1036.3" y="148">Ч10</text><text class="rg-note" x="-1036.3" y="135.1">57720</text></g>
<g data-id="2102"><title>switch 19, 57310 m</title><path class="rg-solid" d="M-1747.8 607L-1729.8 607L-1747.8 601Z"/><text class="rg-name" x="-1737.8" y="596.5">19</text><text class="rg-note" x="-1737.8" y="583.6">57310</text></g>
<g data-id="2103"><title>signal ЧД, 59750 m</title><path class="rg-bold" d="M1261 601.5L1261 592.5"/><path d="M1261 597L1251 597"/><circle class="rg-lens-y" cx="1246.4" cy="597" r="4"/><circle class="rg-lens-r" cx="1238.4" cy="597" r="4"/><circle class="rg-lens-g" cx="1230.4" cy="597" r="4"/><circle class="rg-lens-y" cx="1222.4" cy="597" r="4"/><circle class="rg-lens-w" cx="1214.4" cy="597" r="4"/><text class="rg-name" x="1236" y="588">ЧД</text><text class="rg-note" x="1236" y="575.1">59750</text></g>
<g data-id="2104"><title>joint 2104, 58850 m</title><path class="rg-bold" d="M2 871L2 877"/><path class="rg-bold" d="M2 883L2 889"/></g>
<g data-id="2106"><title>switch 23, 57550 m</title><path class="rg-solid" d="M-1356.1 258.7L-1341.2 248.7L-1359.5 253.7Z"/><text class="rg-name" x="-1361.8" y="242.3">23</text><text class="rg-note" x="-1361.8" y="229.4">57550</text></g>
<g data-id="2108"><title>buffer stop 2108, 59900 m</title><path class="rg-bold" d="M1281.2 427L1276.2 427L1276.2 453L1281.2 453"/><text class="rg-note" x="1299.8" y="443.1">59900</text></g>
<g data-id="2110"><title>joint 2110, 57720 m</title><path class="rg-bold" d="M-1022.3 255L-1022.3 261"/><path class="rg-bold" d="M-1022.3 267L-1022.3 273"/></g>
<g data-id="2112"><title>signal М16, 58760 m</title><path class="rg-bold" d="M-351.8 14.5L-351.8 23.5"/><circle class="rg-lens-b" cx="-347.2" cy="19" r="4"/><circle class="rg-lens-w" cx="-339.2" cy="19" r="4"/><text class="rg-name" x="-343.8" y="36.4">М16</text><text class="rg-note" x="-343.8" y="47.2">58760</text></g>
<g data-id="2125"><title>joint 2125, 57470 m</title><path class="rg-bold" d="M-1550.8 388.5L-1547.5 393.5"/><path class="rg-bold" d="M-1544.2 398.5L-1540.8 403.5"/></g>
<g data-id="2128"><title>joint 2128, 57720 m</title><path class="rg-bold" d="M-1022.3 167L-1022.3 173"/><path class="rg-bold" d="M-1022.3 179L-1022.3 185"/></g>
<g data-id="2129"><title>joint 2129, 57100 m</title><path class="rg-bold" d="M-2101.1 607L-2101.1 613"/><path class="rg-bold" d="M-2101.1 619L-2101.1 625"/></g>
<g data-id="2131"><title>joint 2131, 58900 m</title><path class="rg-bold" d="M134 695L134 701"/><path class="rg-bold" d="M134 707L134 713"/></g>
<g data-id="2132"><title>diamond crossing 2132, 57185 m</title><circle class="rg-solid" cx="-1985.3" cy="572" r="2.5"/></g>
<g data-id="2137"><title>joint 2137, 59315 m</title><path class="rg-bold" d="M738.4 388.5L741.7 393.5"/><path class="rg-bold" d="M745.1 398.5L748.4 403.5"/></g>
<g data-id="2138"><title>open end 2138, 56000 m</title><path class="rg-onward" d="M-2463.1 622L-2479.1 622"/><path class="rg-onward" d="M-2463.1 610L-2479.1 610"/><text class="rg-remark" x="-2515.9" y="619.9">Тихий Бор</text></g>
<g data-id="2140"><title>signal НII, 58900 m</title><path class="rg-bold" d="M132 542.5L132 551.5"/><path d="M132 547L142 547"/><circle class="rg-lens-r" cx="146.6" cy="547" r="4"/><circle class="rg-lens-g" cx="154.6" cy="547" r="4"/><circle class="rg-lens-y" cx="162.6" cy="547" r="4"/><circle class="rg-lens-w" cx="170.6" cy="547" r="4"/><text class="rg-name" x="153" y="564.4">НII</text><text class="rg-note" x="153" y="575.2">58900</text></g>
<g data-id="2141"><title>joint 2141, 59545 m</title><path class="rg-bold" d="M1173 519L1173 525"/><path class="rg-bold" d="M1173 531L1173 537"/></g>
<g data-id="2146"><title>joint 2146, 57635 m</title><path class="rg-bold" d="M-1177.2 916.5L-1180.6 921.5"/><path class="rg-bold" d="M-1183.9 926.5L-1187.2 931.5"/></g>
<g data-id="2147"><title>joint 2147, 57720 m</title><path class="rg-bold" d="M-1022.3 783L-1022.3 789"/><path class="rg-bold" d="M-1022.3 795L-1022.3 801"/></g>
<g data-id="2150"><title>signal М14, 59315 m</title><path class="rg-bold" d="M737 382.8L732 375.3"/><circle class="rg-lens-b" cx="730.7" cy="381.6" r="4"/><circle class="rg-lens-w" cx="724" cy="386.1" r="4"/><text class="rg-name" x="709" y="373.9">М14</text><text class="rg-note" x="709" y="361">59315</text></g>
<g data-id="2151"><title>joint 2151, 57275 m</title><path class="rg-bold" d="M-1793.6 607L-1793.6 613"/><path class="rg-bold" d="M-1793.6 619L-1793.6 625"/></g>
<g data-id="2153"><title>switch 34, 59260 m</title><path class="rg-solid" d="M673.4 695L691.4 695L673.4 689Z"/><text class="rg-name" x="683.4" y="684.5">34</text><text class="rg-note" x="683.4" y="671.6">59260</text></g>
<g data-id="2154"><title>switch 8, 59290 m</title><path class="rg-solid" d="M723.2 625L741.2 625L723.2 631Z"/><text class="rg-name" x="733.2" y="643.9">8</text><text class="rg-note" x="733.2" y="654.7">59290</text></g>
<g data-id="2156"><title>signal М13, 57355 m</title><path class="rg-bold" d="M-1699.7 718.5L-1699.7 727.5"/><circle class="rg-lens-b" cx="-1695.1" cy="723" r="4"/><circle class="rg-lens-w" cx="-1687.1" cy="723" r="4"/><text class="rg-name" x="-1691.7" y="740.4">М13</text><text class="rg-note" x="-1691.7" y="751.2">57355</text></g>
<g data-id="2158"><title>joint 2158, 59178 m</title><path class="rg-bold" d="M566.6 476.5L563.3 481.5"/><path class="rg-bold" d="M559.9 486.5L556.6 491.5"/></g>
<g data-id="2159"><title>joint 2159, 59315 m</title><path class="rg-bold" d="M748.4 740.5L745.1 745.5"/><path class="rg-bold" d="M741.7 750.5L738.4 755.5"/></g>
<g data-id="2162"><title>joint 2162, 57720 m</title><path class="rg-bold" d="M-1022.3 431L-1022.3 437"/><path class="rg-bold" d="M-1022.3 443L-1022.3 449"/></g>
<g data-id="2167"><title>joint 2167, 59185 m</title><path class="rg-bold" d="M581.5 695L581.5 701"/><path class="rg-bold" d="M581.5 707L581.5 713"/></g>
<g data-id="2168"><title>switch 38, 58880 m</title><path class="rg-solid" d="M8.3 170.7L-6.7 160.7L11.6 165.7Z"/><text class="rg-name" x="14" y="154.3">38</text><text class="rg-note" x="14" y="141.4">58880</text></g>
<g data-id="2169"><title>open end 2169, 60650 m</title><path class="rg-onward" d="M1533 610L1549 610"/><path class="rg-onward" d="M1533 622L1549 622"/></g>
<g data-id="2170"><title>joint 2170, 57870 m</title><path class="rg-bold" d="M-538.4 1223L-538.4 1229"/><path class="rg-bold" d="M-538.4 1235L-538.4 1241"/></g>
<g data-id="2171"><title>signal М20, 58760 m</title><path class="rg-bold" d="M-351.8 1158.5L-351.8 1167.5"/><circle class="rg-lens-b" cx="-347.2" cy="1163" r="4"/><circle class="rg-lens-w" cx="-339.2" cy="1163" r="4"/><text class="rg-name" x="-343.8" y="1180.4">М20</text><text class="rg-note" x="-343.8" y="1191.2">58760</text></g>
<g data-id="2174"><title>joint 2174, 57435 m</title><path class="rg-bold" d="M-1562 695L-1562 701"/><path class="rg-bold" d="M-1562 707L-1562 713"/></g>
<g data-id="2176"><title>switch 33, 57760 m</title><path class="rg-solid" d="M-860.5 1149.3L-845.6 1159.3L-863.9 1154.3Z"/><text class="rg-name" x="-866.2" y="1174.1">33</text><text class="rg-note" x="-866.2" y="1184.9">57760</text></g>
<g data-id="2181"><title>signal М10, 59185 m</title><path class="rg-bold" d="M583.5 425.5L583.5 416.5"/><circle class="rg-lens-b" cx="578.9" cy="421" r="4"/><circle class="rg-lens-w" cx="570.9" cy="421" r="4"/><text class="rg-name" x="575.5" y="412">М10</text><text class="rg-note" x="575.5" y="399.1">59185</text></g>
<g data-id="2183"><title>switch 31, 57655 m</title><path class="rg-solid" d="M-1124.5 973.3L-1109.6 983.3L-1127.9 978.3Z"/><text class="rg-name" x="-1130.2" y="998.1">31</text><text class="rg-note" x="-1130.2" y="1008.9">57655</text></g>
<g data-id="2185"><title>joint 2185, 59400 m</title><path class="rg-bold" d="M859.2 607L859.2 613"/><path class="rg-bold" d="M859.2 619L859.2 625"/></g>
<g data-id="2186"><title>joint 2186, 57185 m</title><path class="rg-bold" d="M-1965.4 343L-1965.4 349"/><path class="rg-bold" d="M-1965.4 355L-1965.4 361"/></g>
<g data-id="2187"><title>joint 2187, 57815 m</title><path class="rg-bold" d="M-720.2 1135L-720.2 1141"/><path class="rg-bold" d="M-720.2 1147L-720.2 1153"/></g>
<g data-id="2188"><title>switch 36, 59350 m</title><path class="rg-solid" d="M801.1 797.3L816.1 807.3L797.8 802.3Z"/><text class="rg-name" x="795.4" y="822.1">36</text><text class="rg-note" x="795.4" y="832.9">59350</text></g>
<g data-id="2189"><title>joint 2189, 59405 m</title><path class="rg-bold" d="M991.2 255L991.2 261"/><path class="rg-bold" d="M991.2 267L991.2 273"/></g>
<g data-id="2190"><title>joint 2190, 59405 m</title><path class="rg-bold" d="M991.2 783L991.2 789"/><path class="rg-bold" d="M991.2 795L991.2 801"/></g>
<g data-id="2191"><title>switch 28, 58955 m</title><path class="rg-solid" d="M140.3 885.3L125.3 895.3L143.6 890.3Z"/><text class="rg-name" x="146" y="910.1">28</text><text class="rg-note" x="146" y="920.9">58955</text></g>
<g data-id="2196"><title>derailer СБ1, 57680 m</title><path class="rg-hollow" d="M-1147.8 123.4L-1137.8 116.8L-1142.8 109.3L-1146.1 111.5Z"/><text class="rg-name" x="-1163.2" y="108.4">СБ1</text><text class="rg-note" x="-1163.2" y="95.5">57680</text></g>
<g data-id="2201"><title>joint 2201, 57720 m</title><path class="rg-bold" d="M-1022.3 607L-1022.3 613"/><path class="rg-bold" d="M-1022.3 619L-1022.3 625"/></g>
<g data-id="2203"><title>joint 2203, 58900 m</title><path class="rg-bold" d="M134 519L134 525"/><path class="rg-bold" d="M134 531L134 537"/></g>
<g data-id="2204"><title>open end 2204, 60650 m</title><path class="rg-onward" d="M1533 522L1549 522"/><path class="rg-onward" d="M1533 534L1549 534"/></g>
<g data-id="2205"><title>joint 2205, 59178 m</title><path class="rg-bold" d="M556.6 652.5L559.9 657.5"/><path class="rg-bold" d="M563.3 662.5L566.6 667.5"/></g>
<g data-id="2206"><title>joint 2206, 57725 m</title><path class="rg-bold" d="M-933.6 1079L-936.9 1083.9"/><path class="rg-bold" d="M-940.2 1088.9L-943.6 1093.9"/></g>
<g data-id="2208"><title>switch 17, 57495 m</title><path class="rg-solid" d="M-1488.1 346.7L-1473.2 336.7L-1491.5 341.7Z"/><text class="rg-name" x="-1493.8" y="330.3">17</text><text class="rg-note" x="-1493.8" y="317.4">57495</text></g>
<g data-id="2213"><title>joint 2213, 59270 m</title><path class="rg-bold" d="M677.4 519L677.4 525"/><path class="rg-bold" d="M677.4 531L677.4 537"/></g>
<g data-id="2215"><title>switch 24, 59080 m</title><path class="rg-solid" d="M400 695L382 695L400 689Z"/><text class="rg-name" x="390" y="684.5">24</text><text class="rg-note" x="390" y="671.6">59080</text></g>
<g data-id="2216"><title>switch 39, 57260 m</title><path class="rg-solid" d="M-1791.6 695L-1809.6 695L-1791.6 689Z"/><text class="rg-name" x="-1801.6" y="684.5">39</text><text class="rg-note" x="-1801.6" y="671.6">57260</text></g>
<g data-id="2217"><title>switch 21, 57415 m</title><path class="rg-solid" d="M-1607.8 713L-1625.8 713L-1607.8 719Z"/><text class="rg-name" x="-1617.8" y="731.9">21</text><text class="rg-note" x="-1617.8" y="742.7">57415</text></g>
<g data-id="2219"><title>signal Н6, 58880 m</title><path class="rg-bold" d="M0 366.5L0 375.5"/><circle class="rg-lens-r" cx="4.6" cy="371" r="4"/><circle class="rg-lens-g" cx="12.6" cy="371" r="4"/><circle class="rg-lens-y" cx="20.6" cy="371" r="4"/><circle class="rg-lens-w" cx="28.6" cy="371" r="4"/><text class="rg-name" x="16" y="388.4">Н6</text><text class="rg-note" x="16" y="399.2">58880</text></g>
<g data-id="2220"><title>switch 5, 57130 m</title><path class="rg-solid" d="M-2055.3 625L-2037.3 625L-2055.3 631Z"/><text class="rg-name" x="-2045.3" y="643.9">5</text><text class="rg-note" x="-2045.3" y="654.7">57130</text></g>
<g data-id="2221"><title>double slip 11/13, 57415 m</title><path d="M-1649.6 434.3L-1583.6 414.3"/><path d="M-1640 465.7L-1574.1 445.7"/><text class="rg-name" x="-1611.8" y="408.5">11/13</text><text class="rg-note" x="-1611.8" y="395.6">57415</text></g>
<g data-id="2222"><title>joint 2222, 57362 m</title><path class="rg-bold" d="M-1682.8 476.5L-1679.5 481.5"/><path class="rg-bold" d="M-1676.2 486.5L-1672.8 491.5"/></g>
<g data-id="2224"><title>joint 2224, 58905 m</title><path class="rg-bold" d="M61 916.5L64.3 921.5"/><path class="rg-bold" d="M67.7 926.5L71 931.5"/></g>
<g data-id="2225"><title>signal Н9, 58810 m</title><path class="rg-bold" d="M-93.9 982.5L-93.9 991.5"/><circle class="rg-lens-r" cx="-89.3" cy="987" r="4"/><circle class="rg-lens-g" cx="-81.3" cy="987" r="4"/><circle class="rg-lens-y" cx="-73.3" cy="987" r="4"/><circle class="rg-lens-w" cx="-65.3" cy="987" r="4"/><text class="rg-name" x="-93.9" y="1004.4">Н9</text><text class="rg-note" x="-118.2" y="1003.4">58810</text></g>
<g data-id="2226"><title>joint 2226, 59260 m</title><path class="rg-bold" d="M677.4 607L677.4 613"/><path class="rg-bold" d="M677.4 619L677.4 625"/></g>
<g data-id="2227"><title>joint 2227, 58810 m</title><path class="rg-bold" d="M-91.9 959L-91.9 965"/><path class="rg-bold" d="M-91.9 971L-91.9 977"/></g>
<g data-id="2228"><title>joint 2228, 57720 m</title><path class="rg-bold" d="M-1022.3 343L-1022.3 349"/><path class="rg-bold" d="M-1022.3 355L-1022.3 361"/></g>
<g data-id="2231"><title>joint 2231, 57275 m</title><path class="rg-bold" d="M-1793.6 519L-1793.6 525"/><path class="rg-bold" d="M-1793.6 531L-1793.6 537"/></g>
<g data-id="2233"><title>joint 2233, 57100 m</title><path class="rg-bold" d="M-2101.1 519L-2101.1 525"/><path class="rg-bold" d="M-2101.1 531L-2101.1 537"/></g>
<g data-id="2234"><title>joint 2234, 57170 m</title><path class="rg-bold" d="M-2013.4 783L-2013.4 789"/><path class="rg-bold" d="M-2013.4 795L-2013.4 801"/></g>
<g data-id="2237"><title>joint 2237, 57720 m</title><path class="rg-bold" d="M-1022.3 695L-1022.3 701"/><path class="rg-bold" d="M-1022.3 707L-1022.3 713"/></g>
<g data-id="2242"><title>signal НБ, 56900 m</title><path class="rg-bold" d="M-2189.1 366.5L-2189.1 375.5"/><path d="M-2189.1 371L-2179.1 371"/><circle class="rg-lens-y" cx="-2174.5" cy="371" r="4"/><circle class="rg-lens-r" cx="-2166.5" cy="371" r="4"/><circle class="rg-lens-g" cx="-2158.5" cy="371" r="4"/><circle class="rg-lens-y" cx="-2150.5" cy="371" r="4"/><circle class="rg-lens-w" cx="-2142.5" cy="371" r="4"/><text class="rg-name" x="-2164.1" y="388.4">НБ</text><text class="rg-note" x="-2164.1" y="399.2">56900</text></g>
<g data-id="2246"><title>signal Ч8, 57720 m</title><path class="rg-bold" d="M-1020.3 249.5L-1020.3 240.5"/><circle class="rg-lens-r" cx="-1024.9" cy="245" r="4"/><circle class="rg-lens-g" cx="-1032.9" cy="245" r="4"/><circle class="rg-lens-y" cx="-1040.9" cy="245" r="4"/><circle class="rg-lens-w" cx="-1048.9" cy="245" r="4"/><text class="rg-name" x="-1036.3" y="236">Ч8</text><text class="rg-note" x="-1036.3" y="223.1">57720</text></g>
<g data-id="2247"><title>joint 2247, 57720 m</title><path class="rg-bold" d="M-1022.3 959L-1022.3 965"/><path class="rg-bold" d="M-1022.3 971L-1022.3 977"/></g>
<g data-id="2252"><title>switch 41, 57730 m</title><path class="rg-solid" d="M-960.1 -5.3L-945.2 -15.3L-963.5 -10.3Z"/><text class="rg-name" x="-965.8" y="-21.7">41</text><text class="rg-note" x="-965.8" y="-34.6">57730</text></g>
<g data-id="2258"><title>signal М6, 59270 m</title><path class="rg-bold" d="M679.4 513.5L679.4 504.5"/><circle class="rg-lens-b" cx="674.8" cy="509" r="4"/><circle class="rg-lens-w" cx="666.8" cy="509" r="4"/><text class="rg-name" x="671.4" y="500">М6</text><text class="rg-note" x="646.1" y="498.9">59270</text></g>
<g data-id="2260"><title>buffer stop 2260, 59640 m</title><path class="rg-bold" d="M1178 779L1173 779L1173 805L1178 805"/><text class="rg-note" x="1196.5" y="795.1">59640</text></g>
<g data-id="2261"><title>switch 20, 59230 m</title><path class="rg-solid" d="M631.6 607L613.6 607L631.6 601Z"/><text class="rg-name" x="621.6" y="596.5">20</text><text class="rg-note" x="621.6" y="583.6">59230</text></g>
<g data-id="2265"><title>switch 7, 57240 m</title><path class="rg-solid" d="M-1915.3 519L-1933.3 519L-1915.3 513Z"/><text class="rg-name" x="-1925.3" y="508.5">7</text><text class="rg-note" x="-1925.3" y="495.6">57240</text></g>
<g data-id="2266"><title>switch 1, 57130 m</title><path class="rg-solid" d="M-2055.3 519L-2037.3 519L-2055.3 513Z"/><text class="rg-name" x="-2045.3" y="508.5">1</text><text class="rg-note" x="-2045.3" y="495.6">57130</text></g>
<g data-id="2276"><title>joint 2276, 58900 m</title><path class="rg-bold" d="M134 607L134 613"/><path class="rg-bold" d="M134 619L134 625"/></g>
<g data-id="2278"><title>joint 2278, 58880 m</title><path class="rg-bold" d="M2 783L2 789"/><path class="rg-bold" d="M2 795L2 801"/></g>
<g data-id="2279"><title>signal Ч, 59750 m</title><path class="rg-bold" d="M1261 513.5L1261 504.5"/><path d="M1261 509L1251 509"/><circle class="rg-lens-y" cx="1246.4" cy="509" r="4"/><circle class="rg-lens-r" cx="1238.4" cy="509" r="4"/><circle class="rg-lens-g" cx="1230.4" cy="509" r="4"/><circle class="rg-lens-y" cx="1222.4" cy="509" r="4"/><circle class="rg-lens-w" cx="1214.4" cy="509" r="4"/><text class="rg-name" x="1236" y="500">Ч</text><text class="rg-note" x="1236" y="487.1">59750</text></g>
<g data-id="2280"><title>joint 2280, 58760 m</title><path class="rg-bold" d="M-349.8 -9L-349.8 -3"/><path class="rg-bold" d="M-349.8 3L-349.8 9"/></g>
<g data-id="2281"><title>switch 32, 59350 m</title><path class="rg-solid" d="M801.1 346.7L816.1 336.7L797.8 341.7Z"/><text class="rg-name" x="795.4" y="330.3">32</text><text class="rg-note" x="795.4" y="317.4">59350</text></g>
<g data-id="2282"><title>joint 2282, 56900 m</title><path class="rg-bold" d="M-2187.1 343L-2187.1 349"/><path class="rg-bold" d="M-2187.1 355L-2187.1 361"/></g>
<g data-id="2284"><title>joint 2284, 57340 m</title><path class="rg-bold" d="M-1697.7 431L-1697.7 437"/><path class="rg-bold" d="M-1697.7 443L-1697.7 449"/></g>
<g data-id="2285"><title>joint 2285, 59405 m</title><path class="rg-bold" d="M941.4 343L941.4 349"/><path class="rg-bold" d="M941.4 355L941.4 361"/></g>
<g data-id="2287"><title>joint 2287, 58900 m</title><path class="rg-bold" d="M134 431L134 437"/><path class="rg-bold" d="M134 443L134 449"/></g>
<g data-id="2288"><title>switch 35, 57815 m</title><path class="rg-solid" d="M-728.5 1237.3L-713.6 1247.3L-731.9 1242.3Z"/><text class="rg-name" x="-734.2" y="1262.1">35</text><text class="rg-note" x="-734.2" y="1272.9">57815</text></g>
<g data-id="2293"><title>switch 6, 59395 m</title><path class="rg-solid" d="M863.2 519L845.2 519L863.2 513Z"/><text class="rg-name" x="853.2" y="508.5">6</text><text class="rg-note" x="853.2" y="495.6">59395</text></g>
<g data-id="2294"><title>switch 4, 59415 m</title><path class="rg-solid" d="M987.2 519L1005.2 519L987.2 513Z"/><text class="rg-name" x="997.2" y="508.5">4</text><text class="rg-note" x="997.2" y="495.6">59415</text></g>
<g data-id="2297"><title>joint 2297, 57200 m</title><path class="rg-bold" d="M-1925.4 695L-1925.4 701"/><path class="rg-bold" d="M-1925.4 707L-1925.4 713"/></g>
<g data-id="2298"><title>joint 2298, 57189 m</title><path class="rg-bold" d="M-1947.4 586.5L-1950.7 591.5"/><path class="rg-bold" d="M-1954 596.5L-1957.3 601.5"/></g>
<g data-id="2299"><title>signal М19, 57785 m</title><path class="rg-bold" d="M-768 -14.5L-768 -23.5"/><circle class="rg-lens-b" cx="-772.6" cy="-19" r="4"/><circle class="rg-lens-w" cx="-780.6" cy="-19" r="4"/><text class="rg-name" x="-776" y="-28">М19</text><text class="rg-note" x="-776" y="-40.9">57785</text></g>
<g data-id="2302"><title>switch 3, 57240 m</title><path class="rg-solid" d="M-1915.3 625L-1933.3 625L-1915.3 631Z"/><text class="rg-name" x="-1925.3" y="643.9">3</text><text class="rg-note" x="-1925.3" y="654.7">57240</text></g>
<g data-id="2303"><title>switch 18, 58955 m</title><path class="rg-solid" d="M140.3 258.7L125.3 248.7L143.6 253.7Z"/><text class="rg-name" x="146" y="242.3">18</text><text class="rg-note" x="146" y="229.4">58955</text></g>
<g data-id="2304"><title>joint 2304, 59468 m</title><path class="rg-bold" d="M1062.2 564.5L1058.9 569.5"/><path class="rg-bold" d="M1055.5 574.5L1052.2 579.5"/></g>
<g data-id="2305"><title>signal М9, 57275 m</title><path class="rg-bold" d="M-1795.6 630.5L-1795.6 639.5"/><circle class="rg-lens-b" cx="-1791" cy="635" r="4"/><circle class="rg-lens-w" cx="-1783" cy="635" r="4"/><text class="rg-name" x="-1787.6" y="652.4">М9</text><text class="rg-note" x="-1762.3" y="651.4">57275</text></g>
<g data-id="2312"><title>joint 2312, 57785 m</title><path class="rg-bold" d="M-770 -97L-770 -91"/><path class="rg-bold" d="M-770 -85L-770 -79"/></g>
<g data-id="2314"><title>joint 2314, 59465 m</title><path class="rg-bold" d="M1123.2 871L1123.2 877"/><path class="rg-bold" d="M1123.2 883L1123.2 889"/></g>
<g data-id="2315"><title>joint 2315, 59028 m</title><path class="rg-bold" d="M335 388.5L331.7 393.5"/><path class="rg-bold" d="M328.3 398.5L325 403.5"/></g>
<g data-id="2318"><title>switch 15, 57130 m</title><path class="rg-solid" d="M-2055.3 343L-2037.3 343L-2055.3 337Z"/><text class="rg-name" x="-2045.3" y="332.5">15</text><text class="rg-note" x="-2045.3" y="319.6">57130</text></g>
<g data-id="2319"><title>joint 2319, 59100 m</title><path class="rg-bold" d="M445.8 695L445.8 701"/><path class="rg-bold" d="M445.8 707L445.8 713"/></g>
<g data-id="2320"><title>joint 2320, 57181 m</title><path class="rg-bold" d="M-2023.3 586.5L-2020 591.5"/><path class="rg-bold" d="M-2016.7 596.5L-2013.4 601.5"/></g>
<g data-id="2322"><title>signal М21, 57725 m</title><path class="rg-bold" d="M-928.9 1075.5L-923.9 1068"/><circle class="rg-lens-b" cx="-930.2" cy="1069.2" r="4"/><circle class="rg-lens-w" cx="-936.8" cy="1064.8" r="4"/><text class="rg-name" x="-914.1" y="1057.7">М21</text><text class="rg-note" x="-914.1" y="1044.8">57725</text></g>
<g data-id="2323"><title>signal М17, 57170 m</title><path class="rg-bold" d="M-2015.4 806.5L-2015.4 815.5"/><circle class="rg-lens-b" cx="-2010.8" cy="811" r="4"/><circle class="rg-lens-w" cx="-2002.8" cy="811" r="4"/><text class="rg-name" x="-2032.6" y="816.2">М17</text><text class="rg-note" x="-2032.6" y="827">57170</text></g>
<g data-id="2328"><title>buffer stop 2328, 58300 m</title><path class="rg-bold" d="M-346.8 1307L-351.8 1307L-351.8 1333L-346.8 1333"/><text class="rg-note" x="-328.2" y="1323.2">58300</text></g>
<g data-id="2329"><title>joint 2329, 59028 m</title><path class="rg-bold" d="M325 740.5L328.3 745.5"/><path class="rg-bold" d="M331.7 750.5L335 755.5"/></g>
<g data-id="2331"><title>joint 2331, 57100 m</title><path class="rg-bold" d="M-2101.1 343L-2101.1 349"/><path class="rg-bold" d="M-2101.1 355L-2101.1 361"/></g>
<g data-id="2332"><title>joint 2332, 58810 m</title><path class="rg-bold" d="M-91.9 167L-91.9 173"/><path class="rg-bold" d="M-91.9 179L-91.9 185"/></g>
<g data-id="2336"><title>buffer stop 2336, 58100 m</title><path class="rg-bold" d="M-533.4 -101L-538.4 -101L-538.4 -75L-533.4 -75"/><text class="rg-note" x="-514.9" y="-84.8">58100</text></g>
<g data-id="2342"><title>signal Н5, 58880 m</title><path class="rg-bold" d="M0 806.5L0 815.5"/><circle class="rg-lens-r" cx="4.6" cy="811" r="4"/><circle class="rg-lens-g" cx="12.6" cy="811" r="4"/><circle class="rg-lens-y" cx="20.6" cy="811" r="4"/><circle class="rg-lens-w" cx="28.6" cy="811" r="4"/><text class="rg-name" x="16" y="828.4">Н5</text><text class="rg-note" x="16" y="839.2">58880</text></g>
<g data-id="2345"><title>joint 2345, 59750 m</title><path class="rg-bold" d="M1259 607L1259 613"/><path class="rg-bold" d="M1259 619L1259 625"/></g>
<g data-id="2347"><title>switch 25, 57460 m</title><path class="rg-solid" d="M-1516.2 695L-1498.2 695L-1516.2 689Z"/><text class="rg-name" x="-1506.2" y="684.5">25</text><text class="rg-note" x="-1506.2" y="671.6">57460</text></g>
<g data-id="2348"><title>open end 2348, 56000 m</title><path class="rg-onward" d="M-2463.1 534L-2479.1 534"/><path class="rg-onward" d="M-2463.1 522L-2479.1 522"/><text class="rg-remark" x="-2515.9" y="531.9">Тихий Бор</text></g>
<g data-id="2349"><title>buffer stop 2349, 58200 m</title><path class="rg-bold" d="M-369.9 1219L-374.9 1219L-374.9 1245L-369.9 1245"/><text class="rg-note" x="-351.4" y="1235.2">58200</text></g>
<g data-id="2350"><title>signal Ч7, 57720 m</title><path class="rg-bold" d="M-1020.3 865.5L-1020.3 856.5"/><circle class="rg-lens-r" cx="-1024.9" cy="861" r="4"/><circle class="rg-lens-g" cx="-1032.9" cy="861" r="4"/><circle class="rg-lens-y" cx="-1040.9" cy="861" r="4"/><circle class="rg-lens-w" cx="-1048.9" cy="861" r="4"/><text class="rg-name" x="-1036.3" y="852">Ч7</text><text class="rg-note" x="-1036.3" y="839.1">57720</text></g>
<g data-id="2356"><title>switch 27, 57535 m</title><path class="rg-solid" d="M-1388.5 797.3L-1373.6 807.3L-1391.9 802.3Z"/><text class="rg-name" x="-1394.2" y="822.1">27</text><text class="rg-note" x="-1394.2" y="832.9">57535</text></g>
<g data-id="2357"><title>signal Ч5, 57720 m</title><path class="rg-bold" d="M-1020.3 777.5L-1020.3 768.5"/><circle class="rg-lens-r" cx="-1024.9" cy="773" r="4"/><circle class="rg-lens-g" cx="-1032.9" cy="773" r="4"/><circle class="rg-lens-y" cx="-1040.9" cy="773" r="4"/><circle class="rg-lens-w" cx="-1048.9" cy="773" r="4"/><text class="rg-name" x="-1036.3" y="764">Ч5</text><text class="rg-note" x="-1036.3" y="751.1">57720</text></g>
<g data-id="2359"><title>switch 16, 59005 m</title><path class="rg-solid" d="M272.3 346.7L257.3 336.7L275.6 341.7Z"/><text class="rg-name" x="278" y="330.3">16</text><text class="rg-note" x="278" y="317.4">59005</text></g>
<g data-id="2361"><title>signal НI, 58900 m</title><path class="rg-bold" d="M132 630.5L132 639.5"/><path d="M132 635L142 635"/><circle class="rg-lens-r" cx="146.6" cy="635" r="4"/><circle class="rg-lens-g" cx="154.6" cy="635" r="4"/><circle class="rg-lens-y" cx="162.6" cy="635" r="4"/><circle class="rg-lens-w" cx="170.6" cy="635" r="4"/><text class="rg-name" x="153" y="652.4">НI</text><text class="rg-note" x="153" y="663.2">58900</text></g>
<g data-id="2362"><title>signal Н, 56900 m</title><path class="rg-bold" d="M-2189.1 630.5L-2189.1 639.5"/><path d="M-2189.1 635L-2179.1 635"/><circle class="rg-lens-y" cx="-2174.5" cy="635" r="4"/><circle class="rg-lens-r" cx="-2166.5" cy="635" r="4"/><circle class="rg-lens-g" cx="-2158.5" cy="635" r="4"/><circle class="rg-lens-y" cx="-2150.5" cy="635" r="4"/><circle class="rg-lens-w" cx="-2142.5" cy="635" r="4"/><text class="rg-name" x="-2164.1" y="652.4">Н</text><text class="rg-note" x="-2164.1" y="663.2">56900</text></g>
<g data-id="2364"><title>joint 2364, 57600 m</title><path class="rg-bold" d="M-1286.8 212.5L-1283.5 217.5"/><path class="rg-bold" d="M-1280.2 222.5L-1276.8 227.5"/></g>
<g data-id="2369"><title>buffer stop 2369, 59560 m</title><path class="rg-bold" d="M1178 691L1173 691L1173 717L1178 717"/><text class="rg-note" x="1196.5" y="707.1">59560</text></g>
<g data-id="2370"><title>joint 2370, 59750 m</title><path class="rg-bold" d="M1259 519L1259 525"/><path class="rg-bold" d="M1259 531L1259 537"/></g>
<g data-id="2371"><title>open end 2371, 56000 m</title><path class="rg-onward" d="M-2463.1 358L-2479.1 358"/><path class="rg-onward" d="M-2463.1 346L-2479.1 346"/><text class="rg-remark" x="-2509.1" y="355.9">Боровая</text></g>
<g data-id="2375"><title>switch 12, 59125 m</title><path class="rg-solid" d="M491.6 431L509.6 431L491.6 425Z"/><text class="rg-name" x="501.6" y="420.5">12</text><text class="rg-note" x="501.6" y="407.6">59125</text></g>
<g data-id="2376"><title>signal М4, 59545 m</title><path class="rg-bold" d="M1175 513.5L1175 504.5"/><circle class="rg-lens-b" cx="1170.4" cy="509" r="4"/><circle class="rg-lens-w" cx="1162.4" cy="509" r="4"/><text class="rg-name" x="1167" y="500">М4</text><text class="rg-note" x="1167" y="487.1">59545</text></g>
<g data-id="2377"><title>buffer stop 2377, 59760 m</title><path class="rg-bold" d="M1281.2 339L1276.2 339L1276.2 365L1281.2 365"/><text class="rg-note" x="1299.8" y="355.1">59760</text></g>
<g data-id="2380"><title>joint 2380, 59185 m</title><path class="rg-bold" d="M581.5 431L581.5 437"/><path class="rg-bold" d="M581.5 443L581.5 449"/></g>
<g data-id="2382"><title>buffer stop 2382, 59680 m</title><path class="rg-bold" d="M1178 251L1173 251L1173 277L1178 277"/><text class="rg-note" x="1196.5" y="267.1">59680</text></g>
<g data-id="2383"><title>joint 2383, 59545 m</title><path class="rg-bold" d="M1173 607L1173 613"/><path class="rg-bold" d="M1173 619L1173 625"/></g>
<g data-id="2386"><title>joint 2386, 59315 m</title><path class="rg-bold" d="M763.3 431L763.3 437"/><path class="rg-bold" d="M763.3 443L763.3 449"/></g>
<g data-id="2387"><title>joint 2387, 58880 m</title><path class="rg-bold" d="M2 343L2 349"/><path class="rg-bold" d="M2 355L2 361"/></g>
<g data-id="2390"><title>joint 2390, 57785 m</title><path class="rg-bold" d="M-770 -9L-770 -3"/><path class="rg-bold" d="M-770 3L-770 9"/></g>
<g data-id="2391"><title>signal Ч6, 57720 m</title><path class="rg-bold" d="M-1020.3 337.5L-1020.3 328.5"/><circle class="rg-lens-r" cx="-1024.9" cy="333" r="4"/><circle class="rg-lens-g" cx="-1032.9" cy="333" r="4"/><circle class="rg-lens-y" cx="-1040.9" cy="333" r="4"/><circle class="rg-lens-w" cx="-1048.9" cy="333" r="4"/><text class="rg-name" x="-1036.3" y="324">Ч6</text><text class="rg-note" x="-1036.3" y="311.1">57720</text></g>
<g data-id="2395"><title>buffer stop 2395, 56650 m</title><path class="rg-bold" d="M-2194.1 717L-2189.1 717L-2189.1 691L-2194.1 691"/><text class="rg-note" x="-2212.7" y="707.1">56650</text></g>
<g data-id="2401"><title>switch 40, 58880 m</title><path class="rg-solid" d="M8.3 973.3L-6.7 983.3L11.6 978.3Z"/><text class="rg-name" x="14" y="998.1">40</text><text class="rg-note" x="14" y="1008.9">58880</text></g>
<g data-id="2405"><title>switch 30, 59260 m</title><path class="rg-solid" d="M673.4 449L691.4 449L673.4 455Z"/><text class="rg-name" x="683.4" y="467.9">30</text><text class="rg-note" x="683.4" y="478.7">59260</text></g>
<g data-id="2409"><title>switch 29, 57585 m</title><path class="rg-solid" d="M-1256.5 885.3L-1241.6 895.3L-1259.9 890.3Z"/><text class="rg-name" x="-1262.2" y="910.1">29</text><text class="rg-note" x="-1262.2" y="920.9">57585</text></g>
<g data-id="2410"><title>signal Н7, 58850 m</title><path class="rg-bold" d="M0 894.5L0 903.5"/><circle class="rg-lens-r" cx="4.6" cy="899" r="4"/><circle class="rg-lens-g" cx="12.6" cy="899" r="4"/><circle class="rg-lens-y" cx="20.6" cy="899" r="4"/><circle class="rg-lens-w" cx="28.6" cy="899" r="4"/><text class="rg-name" x="16" y="916.4">Н7</text><text class="rg-note" x="16" y="927.2">58850</text></g>
<g data-id="2411"><title>signal М23, 57815 m</title><path class="rg-bold" d="M-718.2 1129.5L-718.2 1120.5"/><circle class="rg-lens-b" cx="-722.8" cy="1125" r="4"/><circle class="rg-lens-w" cx="-730.8" cy="1125" r="4"/><text class="rg-name" x="-726.2" y="1116">М23</text><text class="rg-note" x="-726.2" y="1103.1">57815</text></g>
<g data-id="2412"><title>open end 2412, 56900 m</title><path class="rg-onward" d="M-2463.1 798L-2479.1 798"/><path class="rg-onward" d="M-2463.1 786L-2479.1 786"/></g>
<g data-id="2413"><title>signal М2, 59545 m</title><path class="rg-bold" d="M1175 601.5L1175 592.5"/><circle class="rg-lens-b" cx="1170.4" cy="597" r="4"/><circle class="rg-lens-w" cx="1162.4" cy="597" r="4"/><text class="rg-name" x="1167" y="588">М2</text><text class="rg-note" x="1167" y="575.1">59545</text></g>
<g data-id="2414"><title>joint 2414, 59465 m</title><path class="rg-bold" d="M1123.2 959L1123.2 965"/><path class="rg-bold" d="M1123.2 971L1123.2 977"/></g>
<g data-id="2422"><title>signal ЧI, 57720 m</title><path class="rg-bold" d="M-1020.3 601.5L-1020.3 592.5"/><path d="M-1020.3 597L-1030.3 597"/><circle class="rg-lens-r" cx="-1034.9" cy="597" r="4"/><circle class="rg-lens-g" cx="-1042.9" cy="597" r="4"/><circle class="rg-lens-y" cx="-1050.9" cy="597" r="4"/><circle class="rg-lens-w" cx="-1058.9" cy="597" r="4"/><text class="rg-name" x="-1041.3" y="588">ЧI</text><text class="rg-note" x="-1041.3" y="575.1">57720</text></g>
<g data-id="2423"><title>signal М18, 59315 m</title><path class="rg-bold" d="M753.1 737L758.1 729.6"/><circle class="rg-lens-b" cx="751.8" cy="730.7" r="4"/><circle class="rg-lens-w" cx="745.1" cy="726.3" r="4"/><text class="rg-name" x="786" y="748.7">М18</text><path class="rg-faint" d="M754.5 727.8L771.8 737.8"/><text class="rg-note" x="814.8" y="747.6">59315</text></g>
<g data-id="box1"><title>track box box1</title><path d="M431.8 715.5L431.8 710"/><path class="rg-hollow" d="M436.3 724.5L427.3 724.5L427.3 715.5L436.3 715.5Z"/><circle class="rg-solid" cx="431.8" cy="720" r="2"/></g>
<g data-id="box2"><title>track box box2</title><path d="M148 692.5L148 698"/><path class="rg-hollow" d="M143.5 683.5L152.5 683.5L152.5 692.5L143.5 692.5Z"/><path d="M145 688L151 688"/><path d="M148 685L148 691"/></g>
<g data-id="dt66"><title>choke transformer dt66</title><path class="rg-choke" d="M147 698L143 698L140 701L140 707L143 710L147 710Z"/></g>
<g data-id="box3"><title>track box box3</title><path d="M335.3 730.7L338.3 735.2"/><path class="rg-hollow" d="M326.5 725.7L334 720.7L339 728.2L331.5 733.2Z"/><path d="M330.3 728.6L335.3 725.3"/><path d="M331.1 724.4L334.4 729.4"/></g>
<g data-id="box4"><title>track box box4</title><path d="M-2087.1 340.5L-2087.1 346"/><path class="rg-hollow" d="M-2091.6 331.5L-2082.6 331.5L-2082.6 340.5L-2091.6 340.5Z"/><circle class="rg-solid" cx="-2087.1" cy="336" r="2"/></g>
<g data-id="dt117"><title>choke transformer dt117</title><path class="rg-choke" d="M-2088.1 346L-2092.1 346L-2095.1 349L-2095.1 355L-2092.1 358L-2088.1 358Z"/></g>
<g data-id="box5"><title>track box box5</title><path d="M-1979.4 363.5L-1979.4 358"/><path class="rg-hollow" d="M-1974.9 372.5L-1983.9 372.5L-1983.9 363.5L-1974.9 363.5Z"/><path d="M-1976.4 368L-1982.4 368"/><path d="M-1979.4 371L-1979.4 365"/></g>
<g data-id="dt83"><title>choke transformer dt83</title><path class="rg-choke" d="M-1978.4 358L-1974.4 358L-1971.4 355L-1971.4 349L-1974.4 346L-1978.4 346Z"/><path class="rg-return" d="M-1971.4 352L-1959.4 352"/></g>
<g data-id="box6"><title>track box box6</title><path d="M-1711.7 451.5L-1711.7 446"/><path class="rg-hollow" d="M-1707.2 460.5L-1716.2 460.5L-1716.2 451.5L-1707.2 451.5Z"/><path d="M-1708.7 456L-1714.7 456"/><path d="M-1711.7 459L-1711.7 453"/></g>
<g data-id="dt126"><title>choke transformer dt126</title><path class="rg-choke" d="M-1710.7 446L-1706.7 446L-1703.7 443L-1703.7 437L-1706.7 434L-1710.7 434Z"/><path class="rg-jumper" d="M-1703.7 440L-1688.9 444.6L-1674.4 447.7L-1660.3 449.4L-1646.6 449.6L-1633.3 448.4L-1620.3 445.8L-1607.8 441.6L-1595.6 436.1L-1583.8 429.1L-1572.5 420.6L-1561.4 410.7L-1550.8 399.3"/></g>
<g data-id="box7"><title>track box box7</title><path d="M-1008.3 780.5L-1008.3 786"/><path class="rg-hollow" d="M-1012.8 771.5L-1003.8 771.5L-1003.8 780.5L-1012.8 780.5Z"/><circle class="rg-solid" cx="-1008.3" cy="776" r="2"/></g>
<g data-id="box8"><title>track box box8</title><path d="M-12 803.5L-12 798"/><path class="rg-hollow" d="M-7.5 812.5L-16.5 812.5L-16.5 803.5L-7.5 803.5Z"/><path d="M-9 808L-15 808"/><path d="M-12 811L-12 805"/></g>
<g data-id="dt104"><title>choke transformer dt104</title><path class="rg-choke" d="M-11 798L-7 798L-4 795L-4 789L-7 786L-11 786Z"/><path class="rg-return" d="M-4 792L8 792"/></g>
<g data-id="box9"><title>track box box9</title><path d="M-2201.1 539.5L-2201.1 534"/><path class="rg-hollow" d="M-2196.6 548.5L-2205.6 548.5L-2205.6 539.5L-2196.6 539.5Z"/><path d="M-2198.1 544L-2204.1 544"/><path d="M-2201.1 547L-2201.1 541"/></g>
<g data-id="dt5"><title>choke transformer dt5</title><path class="rg-choke" d="M-2200.1 534L-2196.1 534L-2193.1 531L-2193.1 525L-2196.1 522L-2200.1 522Z"/><path class="rg-return" d="M-2193.1 528L-2181.1 528"/></g>
<g data-id="box10"><title>track box box10</title><path d="M324.7 765.3L321.7 760.8"/><path class="rg-hollow" d="M333.5 770.3L326 775.3L321 767.8L328.5 762.8Z"/><path d="M329.7 767.4L324.7 770.7"/><path d="M328.9 771.6L325.6 766.6"/></g>
<g data-id="box11"><title>track box box11</title><path d="M71.3 906.7L74.3 911.2"/><path class="rg-hollow" d="M62.5 901.7L70 896.7L75 904.2L67.5 909.2Z"/><circle class="rg-solid" cx="68.8" cy="902.9" r="2"/></g>
<g data-id="dt96"><title>choke transformer dt96</title><path class="rg-choke" d="M73.5 911.8L70.2 914L69.3 918.2L72.7 923.2L76.8 924L80.1 921.8Z"/></g>
<g data-id="box12"><title>track box box12</title><path d="M16 868.5L16 874"/><path class="rg-hollow" d="M11.5 859.5L20.5 859.5L20.5 868.5L11.5 868.5Z"/><path d="M13 864L19 864"/><path d="M16 861L16 867"/></g>
<g data-id="dt58"><title>choke transformer dt58</title><path class="rg-choke" d="M15 874L11 874L8 877L8 883L11 886L15 886Z"/></g>
<g data-id="box13"><title>track box box13</title><path d="M16 780.5L16 786"/><path class="rg-hollow" d="M11.5 771.5L20.5 771.5L20.5 780.5L11.5 780.5Z"/><path d="M13 776L19 776"/><path d="M16 773L16 779"/></g>
<g data-id="dt105"><title>choke transformer dt105</title><path class="rg-choke" d="M15 786L11 786L8 789L8 795L11 798L15 798Z"/></g>
<g data-id="box14"><title>track box box14</title><path d="M-1008.3 868.5L-1008.3 874"/><path class="rg-hollow" d="M-1012.8 859.5L-1003.8 859.5L-1003.8 868.5L-1012.8 868.5Z"/><circle class="rg-solid" cx="-1008.3" cy="864" r="2"/></g>
<g data-id="dt46"><title>choke transformer dt46</title><path class="rg-choke" d="M-1009.3 874L-1013.3 874L-1016.3 877L-1016.3 883L-1013.3 886L-1009.3 886Z"/></g>
<g data-id="box15"><title>track box box15</title><path d="M-12 891.5L-12 886"/><path class="rg-hollow" d="M-7.5 900.5L-16.5 900.5L-16.5 891.5L-7.5 891.5Z"/><path d="M-9 896L-15 896"/><path d="M-12 899L-12 893"/></g>
<g data-id="dt57"><title>choke transformer dt57</title><path class="rg-choke" d="M-11 886L-7 886L-4 883L-4 877L-7 874L-11 874Z"/><path class="rg-return" d="M-4 880L8 880"/></g>
<g data-id="box16"><title>track box box16</title><path d="M-1807.6 539.5L-1807.6 534"/><path class="rg-hollow" d="M-1803.1 548.5L-1812.1 548.5L-1812.1 539.5L-1803.1 539.5Z"/><circle class="rg-solid" cx="-1807.6" cy="544" r="2"/></g>
<g data-id="dt23"><title>choke transformer dt23</title><path class="rg-choke" d="M-1806.6 534L-1802.6 534L-1799.6 531L-1799.6 525L-1802.6 522L-1806.6 522Z"/><path class="rg-return" d="M-1799.6 528L-1787.6 528"/></g>
<g data-id="box17"><title>track box box17</title><path d="M-2087.1 516.5L-2087.1 522"/><path class="rg-hollow" d="M-2091.6 507.5L-2082.6 507.5L-2082.6 516.5L-2091.6 516.5Z"/><path d="M-2090.1 512L-2084.1 512"/><path d="M-2087.1 509L-2087.1 515"/></g>
<g data-id="dt26"><title>choke transformer dt26</title><path class="rg-choke" d="M-2088.1 522L-2092.1 522L-2095.1 525L-2095.1 531L-2092.1 534L-2088.1 534Z"/></g>
<g data-id="box18"><title>track box box18</title><path d="M-1970.4 595.8L-1967.3 591.2"/><path class="rg-hollow" d="M-1971.6 605.8L-1979.1 600.8L-1974.1 593.3L-1966.6 598.3Z"/><path d="M-1970.4 601.2L-1975.4 597.9"/><path d="M-1974.5 602L-1971.2 597.1"/></g>
<g data-id="box19"><title>track box box19</title><path d="M-2013.1 576.7L-2010 581.2"/><path class="rg-hollow" d="M-2021.8 571.7L-2014.3 566.7L-2009.3 574.2L-2016.8 579.2Z"/><path d="M-2018.1 574.6L-2013.1 571.3"/><path d="M-2017.2 570.4L-2013.9 575.4"/></g>
<g data-id="box20"><title>track box box20</title><path d="M-363.8 1155.5L-363.8 1150"/><path class="rg-hollow" d="M-359.3 1164.5L-368.3 1164.5L-368.3 1155.5L-359.3 1155.5Z"/><circle class="rg-solid" cx="-363.8" cy="1160" r="2"/></g>
<g data-id="dt39"><title>choke transformer dt39</title><path class="rg-choke" d="M-362.8 1150L-358.8 1150L-355.8 1147L-355.8 1141L-358.8 1138L-362.8 1138Z"/><path class="rg-return" d="M-355.8 1144L-343.8 1144"/></g>
<g data-id="box21"><title>track box box21</title><path d="M-706.2 1132.5L-706.2 1138"/><path class="rg-hollow" d="M-710.7 1123.5L-701.7 1123.5L-701.7 1132.5L-710.7 1132.5Z"/><path d="M-709.2 1128L-703.2 1128"/><path d="M-706.2 1125L-706.2 1131"/></g>
<g data-id="dt86"><title>choke transformer dt86</title><path class="rg-choke" d="M-707.2 1138L-711.2 1138L-714.2 1141L-714.2 1147L-711.2 1150L-707.2 1150Z"/></g>
<g data-id="box22"><title>track box box22</title><path d="M-2173.1 604.5L-2173.1 610"/><path class="rg-hollow" d="M-2177.6 595.5L-2168.6 595.5L-2168.6 604.5L-2177.6 604.5Z"/><circle class="rg-solid" cx="-2173.1" cy="600" r="2"/></g>
<g data-id="dt2"><title>choke transformer dt2</title><path class="rg-choke" d="M-2174.1 610L-2178.1 610L-2181.1 613L-2181.1 619L-2178.1 622L-2174.1 622Z"/></g>
<g data-id="box23"><title>track box box23</title><path d="M-2115.1 627.5L-2115.1 622"/><path class="rg-hollow" d="M-2110.6 636.5L-2119.6 636.5L-2119.6 627.5L-2110.6 627.5Z"/><path d="M-2112.1 632L-2118.1 632"/><path d="M-2115.1 635L-2115.1 629"/></g>
<g data-id="dt7"><title>choke transformer dt7</title><path class="rg-choke" d="M-2114.1 622L-2110.1 622L-2107.1 619L-2107.1 613L-2110.1 610L-2114.1 610Z"/><path class="rg-return" d="M-2107.1 616L-2095.1 616"/></g>
<g data-id="box24"><title>track box box24</title><path d="M-1043.4 74.9L-1046.5 70.3"/><path class="rg-hollow" d="M-1034.7 79.9L-1042.2 84.9L-1047.2 77.4L-1039.7 72.4Z"/><circle class="rg-solid" cx="-1040.9" cy="78.6" r="2"/></g>
<g data-id="dt47"><title>choke transformer dt47</title><path class="rg-choke" d="M-1045.7 69.8L-1042.3 67.5L-1041.5 63.4L-1044.8 58.4L-1049 57.6L-1052.3 59.8Z"/><path class="rg-return" d="M-1043.2 60.9L-1033.2 54.2"/></g>
<g data-id="box25"><title>track box box25</title><path d="M-1276.6 202.7L-1273.5 207.2"/><path class="rg-hollow" d="M-1285.3 197.7L-1277.8 192.7L-1272.8 200.2L-1280.3 205.2Z"/><path d="M-1281.6 200.6L-1276.6 197.3"/><path d="M-1280.7 196.4L-1277.4 201.4"/></g>
<g data-id="box26"><title>track box box26</title><path d="M-1036.3 187.5L-1036.3 182"/><path class="rg-hollow" d="M-1031.8 196.5L-1040.8 196.5L-1040.8 187.5L-1031.8 187.5Z"/><path d="M-1033.3 192L-1039.3 192"/><path d="M-1036.3 195L-1036.3 189"/></g>
<g data-id="dt63"><title>choke transformer dt63</title><path class="rg-choke" d="M-1035.3 182L-1031.3 182L-1028.3 179L-1028.3 173L-1031.3 170L-1035.3 170Z"/><path class="rg-return" d="M-1028.3 176L-1016.3 176"/></g>
<g data-id="box27"><title>track box box27</title><path d="M1262.2 451.5L1262.2 446"/><path class="rg-hollow" d="M1266.7 460.5L1257.7 460.5L1257.7 451.5L1266.7 451.5Z"/><path d="M1265.2 456L1259.2 456"/><path d="M1262.2 459L1262.2 453"/></g>
<g data-id="box28"><title>track box box28</title><path d="M777.3 428.5L777.3 434"/><path class="rg-hollow" d="M772.8 419.5L781.8 419.5L781.8 428.5L772.8 428.5Z"/><circle class="rg-solid" cx="777.3" cy="424" r="2"/></g>
<g data-id="dt123"><title>choke transformer dt123</title><path class="rg-choke" d="M776.3 434L772.3 434L769.3 437L769.3 443L772.3 446L776.3 446Z"/></g>
<g data-id="box29"><title>track box box29</title><path d="M-335.8 -11.5L-335.8 -6"/><path class="rg-hollow" d="M-340.3 -20.5L-331.3 -20.5L-331.3 -11.5L-340.3 -11.5Z"/><circle class="rg-solid" cx="-335.8" cy="-16" r="2"/></g>
<g data-id="dt107"><title>choke transformer dt107</title><path class="rg-choke" d="M-336.8 -6L-340.8 -6L-343.8 -3L-343.8 3L-340.8 6L-336.8 6Z"/></g>
<g data-id="box30"><title>track box box30</title><path d="M48 221.8L51 217.2"/><path class="rg-hollow" d="M46.7 231.8L39.2 226.8L44.2 219.3L51.7 224.3Z"/><path d="M48 227.2L43 223.9"/><path d="M43.8 228L47.1 223.1"/></g>
<g data-id="dt43"><title>choke transformer dt43</title><path class="rg-choke" d="M51.9 217.8L55.2 220L59.3 219.2L62.7 214.2L61.8 210L58.5 207.8Z"/><path class="rg-return" d="M61 216.7L71 223.3"/></g>
<g data-id="box31"><title>track box box31</title><path d="M-77.9 164.5L-77.9 170"/><path class="rg-hollow" d="M-82.4 155.5L-73.4 155.5L-73.4 164.5L-82.4 164.5Z"/><path d="M-80.9 160L-74.9 160"/><path d="M-77.9 157L-77.9 163"/></g>
<g data-id="dt119"><title>choke transformer dt119</title><path class="rg-choke" d="M-78.9 170L-82.9 170L-85.9 173L-85.9 179L-82.9 182L-78.9 182Z"/></g>
<g data-id="box32"><title>track box box32</title><path d="M-1008.3 604.5L-1008.3 610"/><path class="rg-hollow" d="M-1012.8 595.5L-1003.8 595.5L-1003.8 604.5L-1012.8 604.5Z"/><circle class="rg-solid" cx="-1008.3" cy="600" r="2"/></g>
<g data-id="dt16"><title>choke transformer dt16</title><path class="rg-choke" d="M-1009.3 610L-1013.3 610L-1016.3 613L-1016.3 619L-1013.3 622L-1009.3 622Z"/></g>
<g data-id="box33"><title>track box box33</title><path d="M120 627.5L120 622"/><path class="rg-hollow" d="M124.5 636.5L115.5 636.5L115.5 627.5L124.5 627.5Z"/><path d="M123 632L117 632"/><path d="M120 635L120 629"/></g>
<g data-id="dt27"><title>choke transformer dt27</title><path class="rg-choke" d="M121 622L125 622L128 619L128 613L125 610L121 610Z"/><path class="rg-return" d="M128 616L140 616"/></g>
<g data-id="box34"><title>track box box34</title><path d="M148 428.5L148 434"/><path class="rg-hollow" d="M143.5 419.5L152.5 419.5L152.5 428.5L143.5 428.5Z"/><circle class="rg-solid" cx="148" cy="424" r="2"/></g>
<g data-id="box35"><title>track box box35</title><path d="M567.5 451.5L567.5 446"/><path class="rg-hollow" d="M572 460.5L563 460.5L563 451.5L572 451.5Z"/><path d="M570.5 456L564.5 456"/><path d="M567.5 459L567.5 453"/></g>
<g data-id="dt120"><title>choke transformer dt120</title><path class="rg-choke" d="M568.5 446L572.5 446L575.5 443L575.5 437L572.5 434L568.5 434Z"/><path class="rg-return" d="M575.5 440L587.5 440"/></g>
<g data-id="box36"><title>track box box36</title><path d="M543.6 485.8L546.6 481.2"/><path class="rg-hollow" d="M542.3 495.8L534.8 490.8L539.8 483.3L547.3 488.3Z"/><path d="M543.6 491.2L538.6 487.9"/><path d="M539.4 492L542.7 487.1"/></g>
<g data-id="dt71"><title>choke transformer dt71</title><path class="rg-choke" d="M547.5 481.8L550.8 484L554.9 483.2L558.3 478.2L557.4 474L554.1 471.8Z"/><path class="rg-return" d="M556.6 480.7L566.6 487.3"/></g>
<g data-id="box37"><title>track box box37</title><path d="M348 394.2L345 398.8"/><path class="rg-hollow" d="M349.3 384.2L356.8 389.2L351.8 396.7L344.3 391.7Z"/><path d="M348 388.8L353 392.1"/><path d="M352.2 388L348.9 392.9"/></g>
<g data-id="box38"><title>track box box38</title><path d="M-1008.3 428.5L-1008.3 434"/><path class="rg-hollow" d="M-1012.8 419.5L-1003.8 419.5L-1003.8 428.5L-1012.8 428.5Z"/><path d="M-1011.3 424L-1005.3 424"/><path d="M-1008.3 421L-1008.3 427"/></g>
<g data-id="dt76"><title>choke transformer dt76</title><path class="rg-choke" d="M-1009.3 434L-1013.3 434L-1016.3 437L-1016.3 443L-1013.3 446L-1009.3 446Z"/></g>
<g data-id="box39"><title>track box box39</title><path d="M120 451.5L120 446"/><path class="rg-hollow" d="M124.5 460.5L115.5 460.5L115.5 451.5L124.5 451.5Z"/><circle class="rg-solid" cx="120" cy="456" r="2"/></g>
<g data-id="box40"><title>track box box40</title><path d="M663.4 539.5L663.4 534"/><path class="rg-hollow" d="M667.9 548.5L658.9 548.5L658.9 539.5L667.9 539.5Z"/><circle class="rg-solid" cx="663.4" cy="544" r="2"/></g>
<g data-id="dt19"><title>choke transformer dt19</title><path class="rg-choke" d="M664.4 534L668.4 534L671.4 531L671.4 525L668.4 522L664.4 522Z"/><path class="rg-return" d="M671.4 528L683.4 528"/></g>
<g data-id="box41"><title>track box box41</title><path d="M148 516.5L148 522"/><path class="rg-hollow" d="M143.5 507.5L152.5 507.5L152.5 516.5L143.5 516.5Z"/><path d="M145 512L151 512"/><path d="M148 509L148 515"/></g>
<g data-id="dt18"><title>choke transformer dt18</title><path class="rg-choke" d="M147 522L143 522L140 525L140 531L143 534L147 534Z"/></g>
<g data-id="box42"><title>track box box42</title><path d="M579.6 482.2L576.6 486.8"/><path class="rg-hollow" d="M580.9 472.2L588.4 477.2L583.4 484.7L575.9 479.7Z"/><path d="M579.6 476.8L584.6 480.1"/><path d="M583.8 476L580.5 480.9"/></g>
<g data-id="dt72"><title>choke transformer dt72</title><path class="rg-choke" d="M575.7 486.2L572.4 484L568.3 484.8L564.9 489.8L565.8 494L569.1 496.2Z"/></g>
<g data-id="box43"><title>track box box43</title><path d="M-1779.6 516.5L-1779.6 522"/><path class="rg-hollow" d="M-1784.1 507.5L-1775.1 507.5L-1775.1 516.5L-1784.1 516.5Z"/><circle class="rg-solid" cx="-1779.6" cy="512" r="2"/></g>
<g data-id="dt24"><title>choke transformer dt24</title><path class="rg-choke" d="M-1780.6 522L-1784.6 522L-1787.6 525L-1787.6 531L-1784.6 534L-1780.6 534Z"/></g>
<g data-id="box44"><title>track box box44</title><path d="M-1036.3 539.5L-1036.3 534"/><path class="rg-hollow" d="M-1031.8 548.5L-1040.8 548.5L-1040.8 539.5L-1031.8 539.5Z"/><path d="M-1033.3 544L-1039.3 544"/><path d="M-1036.3 547L-1036.3 541"/></g>
<g data-id="dt3"><title>choke transformer dt3</title><path class="rg-choke" d="M-1035.3 534L-1031.3 534L-1028.3 531L-1028.3 525L-1031.3 522L-1035.3 522Z"/><path class="rg-return" d="M-1028.3 528L-1016.3 528"/></g>
<g data-id="box45"><title>track box box45</title><path d="M-1683.1 501.3L-1686.1 496.8"/><path class="rg-hollow" d="M-1674.4 506.3L-1681.8 511.3L-1686.8 503.8L-1679.4 498.8Z"/><path d="M-1678.1 503.4L-1683.1 506.7"/><path d="M-1678.9 507.6L-1682.3 502.6"/></g>
<g data-id="dt93"><title>choke transformer dt93</title><path class="rg-choke" d="M-1685.3 496.2L-1682 494L-1681.2 489.8L-1684.5 484.8L-1688.6 484L-1692 486.2Z"/><path class="rg-return" d="M-1682.8 487.3L-1672.8 480.7"/></g>
<g data-id="box46"><title>track box box46</title><path d="M-2173.1 516.5L-2173.1 522"/><path class="rg-hollow" d="M-2177.6 507.5L-2168.6 507.5L-2168.6 516.5L-2177.6 516.5Z"/><circle class="rg-solid" cx="-2173.1" cy="512" r="2"/></g>
<g data-id="dt6"><title>choke transformer dt6</title><path class="rg-choke" d="M-2174.1 522L-2178.1 522L-2181.1 525L-2181.1 531L-2178.1 534L-2174.1 534Z"/></g>
<g data-id="box47"><title>track box box47</title><path d="M-2115.1 539.5L-2115.1 534"/><path class="rg-hollow" d="M-2110.6 548.5L-2119.6 548.5L-2119.6 539.5L-2110.6 539.5Z"/><path d="M-2112.1 544L-2118.1 544"/><path d="M-2115.1 547L-2115.1 541"/></g>
<g data-id="dt25"><title>choke transformer dt25</title><path class="rg-choke" d="M-2114.1 534L-2110.1 534L-2107.1 531L-2107.1 525L-2110.1 522L-2114.1 522Z"/><path class="rg-return" d="M-2107.1 528L-2095.1 528"/></g>
<g data-id="box48"><title>track box box48</title><path d="M-1008.3 340.5L-1008.3 346"/><path class="rg-hollow" d="M-1012.8 331.5L-1003.8 331.5L-1003.8 340.5L-1012.8 340.5Z"/><circle class="rg-solid" cx="-1008.3" cy="336" r="2"/></g>
<g data-id="dt100"><title>choke transformer dt100</title><path class="rg-choke" d="M-1009.3 346L-1013.3 346L-1016.3 349L-1016.3 355L-1013.3 358L-1009.3 358Z"/><path class="rg-return" d="M-1016.3 352L-1028.3 352"/></g>
<g data-id="box49"><title>track box box49</title><path d="M-12 363.5L-12 358"/><path class="rg-hollow" d="M-7.5 372.5L-16.5 372.5L-16.5 363.5L-7.5 363.5Z"/><path d="M-9 368L-15 368"/><path d="M-12 371L-12 365"/></g>
<g data-id="box50"><title>track box box50</title><path d="M1273 516.5L1273 522"/><path class="rg-hollow" d="M1268.5 507.5L1277.5 507.5L1277.5 516.5L1268.5 516.5Z"/><path d="M1270 512L1276 512"/><path d="M1273 509L1273 515"/></g>
<g data-id="dt32"><title>choke transformer dt32</title><path class="rg-choke" d="M1272 522L1268 522L1265 525L1265 531L1268 534L1272 534Z"/></g>
<g data-id="box51"><title>track box box51</title><path d="M-1032.9 40.2L-1029.8 44.8"/><path class="rg-hollow" d="M-1041.6 35.2L-1034.1 30.2L-1029.2 37.7L-1036.6 42.7Z"/><circle class="rg-solid" cx="-1035.4" cy="36.5" r="2"/></g>
<g data-id="dt48"><title>choke transformer dt48</title><path class="rg-choke" d="M-1030.7 45.4L-1034 47.6L-1034.8 51.7L-1031.5 56.7L-1027.3 57.6L-1024 55.3Z"/></g>
<g data-id="box52"><title>track box box52</title><path d="M-784 -76.5L-784 -82"/><path class="rg-hollow" d="M-779.5 -67.5L-788.5 -67.5L-788.5 -76.5L-779.5 -76.5Z"/><path d="M-781 -72L-787 -72"/><path d="M-784 -69L-784 -75"/></g>
<g data-id="dt114"><title>choke transformer dt114</title><path class="rg-choke" d="M-783 -82L-779 -82L-776 -85L-776 -91L-779 -94L-783 -94Z"/><path class="rg-return" d="M-776 -88L-764 -88"/></g>
<g data-id="box53"><title>track box box53</title><path d="M-784 11.5L-784 6"/><path class="rg-hollow" d="M-779.5 20.5L-788.5 20.5L-788.5 11.5L-779.5 11.5Z"/><path d="M-781 16L-787 16"/><path d="M-784 19L-784 13"/></g>
<g data-id="box54"><title>track box box54</title><path d="M-1540.6 378.7L-1537.5 383.2"/><path class="rg-hollow" d="M-1549.3 373.7L-1541.8 368.7L-1536.8 376.2L-1544.3 381.2Z"/><path d="M-1545.6 376.6L-1540.6 373.3"/><path d="M-1544.7 372.4L-1541.4 377.4"/></g>
<g data-id="dt62"><title>choke transformer dt62</title><path class="rg-choke" d="M-1538.3 383.8L-1541.7 386L-1542.5 390.2L-1539.2 395.2L-1535 396L-1531.7 393.8Z"/></g>
<g data-id="box55"><title>track box box55</title><path d="M-1287.1 237.3L-1290.1 232.8"/><path class="rg-hollow" d="M-1278.4 242.3L-1285.8 247.3L-1290.8 239.8L-1283.4 234.8Z"/><path d="M-1282.1 239.4L-1287.1 242.7"/><path d="M-1282.9 243.6L-1286.3 238.6"/></g>
<g data-id="box56"><title>track box box56</title><path d="M-1036.3 275.5L-1036.3 270"/><path class="rg-hollow" d="M-1031.8 284.5L-1040.8 284.5L-1040.8 275.5L-1031.8 275.5Z"/><path d="M-1033.3 280L-1039.3 280"/><path d="M-1036.3 283L-1036.3 277"/></g>
<g data-id="dt59"><title>choke transformer dt59</title><path class="rg-choke" d="M-1035.3 270L-1031.3 270L-1028.3 267L-1028.3 261L-1031.3 258L-1035.3 258Z"/><path class="rg-return" d="M-1028.3 264L-1016.3 264"/></g>
<g data-id="box57"><title>track box box57</title><path d="M-1036.3 363.5L-1036.3 358"/><path class="rg-hollow" d="M-1031.8 372.5L-1040.8 372.5L-1040.8 363.5L-1031.8 363.5Z"/><circle class="rg-solid" cx="-1036.3" cy="368" r="2"/></g>
<g data-id="dt99"><title>choke transformer dt99</title><path class="rg-choke" d="M-1035.3 358L-1031.3 358L-1028.3 355L-1028.3 349L-1031.3 346L-1035.3 346Z"/></g>
<g data-id="box58"><title>track box box58</title><path d="M-1428.2 746.2L-1431.3 750.8"/><path class="rg-hollow" d="M-1427 736.2L-1419.5 741.2L-1424.5 748.7L-1431.9 743.7Z"/><path d="M-1428.2 740.8L-1423.2 744.1"/><path d="M-1424 740L-1427.4 744.9"/></g>
<g data-id="dt50"><title>choke transformer dt50</title><path class="rg-choke" d="M-1432.1 750.2L-1435.4 748L-1439.6 748.8L-1442.9 753.8L-1442.1 758L-1438.7 760.2Z"/></g>
<g data-id="box59"><title>track box box59</title><path d="M-1200.3 925.8L-1197.2 921.2"/><path class="rg-hollow" d="M-1201.5 935.8L-1209 930.8L-1204 923.3L-1196.5 928.3Z"/><path d="M-1200.3 931.2L-1205.2 927.9"/><path d="M-1204.4 932L-1201.1 927.1"/></g>
<g data-id="dt69"><title>choke transformer dt69</title><path class="rg-choke" d="M-1196.4 921.8L-1193 924L-1188.9 923.2L-1185.6 918.2L-1186.4 914L-1189.7 911.8Z"/><path class="rg-return" d="M-1187.2 920.7L-1177.2 927.3"/></g>
<g data-id="box60"><title>track box box60</title><path d="M-1036.3 891.5L-1036.3 886"/><path class="rg-hollow" d="M-1031.8 900.5L-1040.8 900.5L-1040.8 891.5L-1031.8 891.5Z"/><circle class="rg-solid" cx="-1036.3" cy="896" r="2"/></g>
<g data-id="dt45"><title>choke transformer dt45</title><path class="rg-choke" d="M-1035.3 886L-1031.3 886L-1028.3 883L-1028.3 877L-1031.3 874L-1035.3 874Z"/><path class="rg-return" d="M-1028.3 880L-1016.3 880"/></g>
<g data-id="box61"><title>track box box61</title><path d="M-1036.3 803.5L-1036.3 798"/><path class="rg-hollow" d="M-1031.8 812.5L-1040.8 812.5L-1040.8 803.5L-1031.8 803.5Z"/><path d="M-1033.3 808L-1039.3 808"/><path d="M-1036.3 811L-1036.3 805"/></g>
<g data-id="box62"><title>track box box62</title><path d="M-1779.6 604.5L-1779.6 610"/><path class="rg-hollow" d="M-1784.1 595.5L-1775.1 595.5L-1775.1 604.5L-1784.1 604.5Z"/><path d="M-1782.6 600L-1776.6 600"/><path d="M-1779.6 597L-1779.6 603"/></g>
<g data-id="dt12"><title>choke transformer dt12</title><path class="rg-choke" d="M-1780.6 610L-1784.6 610L-1787.6 613L-1787.6 619L-1784.6 622L-1780.6 622Z"/></g>
<g data-id="box63"><title>track box box63</title><path d="M-1036.3 627.5L-1036.3 622"/><path class="rg-hollow" d="M-1031.8 636.5L-1040.8 636.5L-1040.8 627.5L-1031.8 627.5Z"/><circle class="rg-solid" cx="-1036.3" cy="632" r="2"/></g>
<g data-id="dt15"><title>choke transformer dt15</title><path class="rg-choke" d="M-1035.3 622L-1031.3 622L-1028.3 619L-1028.3 613L-1031.3 610L-1035.3 610Z"/><path class="rg-return" d="M-1028.3 616L-1016.3 616"/></g>
<g data-id="box64"><title>track box box64</title><path d="M-1695.9 661.8L-1692.8 657.2"/><path class="rg-hollow" d="M-1697.1 671.8L-1704.6 666.8L-1699.6 659.3L-1692.1 664.3Z"/><path d="M-1695.9 667.2L-1700.8 663.9"/><path d="M-1700 668L-1696.7 663.1"/></g>
<g data-id="dt53"><title>choke transformer dt53</title><path class="rg-choke" d="M-1692 657.8L-1688.6 660L-1684.5 659.2L-1681.2 654.2L-1682 650L-1685.3 647.8Z"/><path class="rg-return" d="M-1682.8 656.7L-1672.8 663.3"/></g>
<g data-id="box65"><title>track box box65</title><path d="M-1999.4 780.5L-1999.4 786"/><path class="rg-hollow" d="M-2003.9 771.5L-1994.9 771.5L-1994.9 780.5L-2003.9 780.5Z"/><circle class="rg-solid" cx="-1999.4" cy="776" r="2"/></g>
<g data-id="dt101"><title>choke transformer dt101</title><path class="rg-choke" d="M-2000.4 786L-2004.4 786L-2007.4 789L-2007.4 795L-2004.4 798L-2000.4 798Z"/></g>
<g data-id="box66"><title>track box box66</title><path d="M-1711.7 715.5L-1711.7 710"/><path class="rg-hollow" d="M-1707.2 724.5L-1716.2 724.5L-1716.2 715.5L-1707.2 715.5Z"/><path d="M-1708.7 720L-1714.7 720"/><path d="M-1711.7 723L-1711.7 717"/></g>
<g data-id="dt55"><title>choke transformer dt55</title><path class="rg-choke" d="M-1710.7 710L-1706.7 710L-1703.7 707L-1703.7 701L-1706.7 698L-1710.7 698Z"/><path class="rg-return" d="M-1703.7 704L-1691.7 704"/></g>
<g data-id="box67"><title>track box box67</title><path d="M-1911.4 692.5L-1911.4 698"/><path class="rg-hollow" d="M-1915.9 683.5L-1906.9 683.5L-1906.9 692.5L-1915.9 692.5Z"/><path d="M-1914.4 688L-1908.4 688"/><path d="M-1911.4 685L-1911.4 691"/></g>
<g data-id="dt113"><title>choke transformer dt113</title><path class="rg-choke" d="M-1912.4 698L-1916.4 698L-1919.4 701L-1919.4 707L-1916.4 710L-1912.4 710Z"/></g>
<g data-id="box68"><title>track box box68</title><path d="M1159 539.5L1159 534"/><path class="rg-hollow" d="M1163.5 548.5L1154.5 548.5L1154.5 539.5L1163.5 539.5Z"/><path d="M1162 544L1156 544"/><path d="M1159 547L1159 541"/></g>
<g data-id="dt9"><title>choke transformer dt9</title><path class="rg-choke" d="M1160 534L1164 534L1167 531L1167 525L1164 522L1160 522Z"/></g>
<g data-id="box69"><title>track box box69</title><path d="M691.4 516.5L691.4 522"/><path class="rg-hollow" d="M686.9 507.5L695.9 507.5L695.9 516.5L686.9 516.5Z"/><circle class="rg-solid" cx="691.4" cy="512" r="2"/></g>
<g data-id="dt20"><title>choke transformer dt20</title><path class="rg-choke" d="M690.4 522L686.4 522L683.4 525L683.4 531L686.4 534L690.4 534Z"/></g>
<g data-id="box70"><title>track box box70</title><path d="M798.5 554.7L801.5 559.2"/><path class="rg-hollow" d="M789.7 549.7L797.2 544.7L802.2 552.2L794.7 557.2Z"/><path d="M793.5 552.6L798.5 549.3"/><path d="M794.3 548.4L797.6 553.4"/></g>
<g data-id="dt52"><title>choke transformer dt52</title><path class="rg-choke" d="M800.7 559.8L797.4 562L796.5 566.2L799.9 571.2L804 572L807.3 569.8Z"/></g>
<g data-id="box71"><title>track box box71</title><path d="M1039.2 573.8L1042.2 569.2"/><path class="rg-hollow" d="M1037.9 583.8L1030.4 578.8L1035.4 571.3L1042.9 576.3Z"/><path d="M1039.2 579.2L1034.2 575.9"/><path d="M1035 580L1038.3 575.1"/></g>
<g data-id="box72"><title>track box box72</title><path d="M-920.5 1084.6L-923.6 1089.2"/><path class="rg-hollow" d="M-919.3 1074.7L-911.8 1079.6L-916.8 1087.1L-924.3 1082.1Z"/><circle class="rg-solid" cx="-918" cy="1080.9" r="2"/></g>
<g data-id="box73"><title>track box box73</title><path d="M-552.4 1331.5L-552.4 1326"/><path class="rg-hollow" d="M-547.9 1340.5L-556.9 1340.5L-556.9 1331.5L-547.9 1331.5Z"/><path d="M-549.4 1336L-555.4 1336"/><path d="M-552.4 1339L-552.4 1333"/></g>
<g data-id="dt35"><title>choke transformer dt35</title><path class="rg-choke" d="M-551.4 1326L-547.4 1326L-544.4 1323L-544.4 1317L-547.4 1314L-551.4 1314Z"/><path class="rg-return" d="M-544.4 1320L-532.4 1320"/></g>
<g data-id="box74"><title>track box box74</title><path d="M-552.4 1243.5L-552.4 1238"/><path class="rg-hollow" d="M-547.9 1252.5L-556.9 1252.5L-556.9 1243.5L-547.9 1243.5Z"/><path d="M-549.4 1248L-555.4 1248"/><path d="M-552.4 1251L-552.4 1245"/></g>
<g data-id="dt79"><title>choke transformer dt79</title><path class="rg-choke" d="M-551.4 1238L-547.4 1238L-544.4 1235L-544.4 1229L-547.4 1226L-551.4 1226Z"/><path class="rg-return" d="M-544.4 1232L-532.4 1232"/></g>
<g data-id="box75"><title>track box box75</title><path d="M-734.2 1155.5L-734.2 1150"/><path class="rg-hollow" d="M-729.7 1164.5L-738.7 1164.5L-738.7 1155.5L-729.7 1155.5Z"/><path d="M-731.2 1160L-737.2 1160"/><path d="M-734.2 1163L-734.2 1157"/></g>
<g data-id="dt85"><title>choke transformer dt85</title><path class="rg-choke" d="M-733.2 1150L-729.2 1150L-726.2 1147L-726.2 1141L-729.2 1138L-733.2 1138Z"/><path class="rg-return" d="M-726.2 1144L-714.2 1144"/></g>
<g data-id="box76"><title>track box box76</title><path d="M1187 516.5L1187 522"/><path class="rg-hollow" d="M1182.5 507.5L1191.5 507.5L1191.5 516.5L1182.5 516.5Z"/><circle class="rg-solid" cx="1187" cy="512" r="2"/></g>
<g data-id="dt10"><title>choke transformer dt10</title><path class="rg-choke" d="M1186 522L1182 522L1179 525L1179 531L1182 534L1186 534Z"/><path class="rg-return" d="M1179 528L1167 528"/></g>
<g data-id="box77"><title>track box box77</title><path d="M1245 539.5L1245 534"/><path class="rg-hollow" d="M1249.5 548.5L1240.5 548.5L1240.5 539.5L1249.5 539.5Z"/><path d="M1248 544L1242 544"/><path d="M1245 547L1245 541"/></g>
<g data-id="dt31"><title>choke transformer dt31</title><path class="rg-choke" d="M1246 534L1250 534L1253 531L1253 525L1250 522L1246 522Z"/><path class="rg-return" d="M1253 528L1265 528"/></g>
<g data-id="box78"><title>track box box78</title><path d="M-1551.1 413.3L-1554.1 408.8"/><path class="rg-hollow" d="M-1542.4 418.3L-1549.8 423.3L-1554.8 415.8L-1547.4 410.8Z"/><circle class="rg-solid" cx="-1548.6" cy="417.1" r="2"/></g>
<g data-id="dt61"><title>choke transformer dt61</title><path class="rg-choke" d="M-1553.3 408.2L-1550 406L-1549.2 401.8L-1552.5 396.8L-1556.6 396L-1560 398.2Z"/><path class="rg-return" d="M-1550.8 399.3L-1540.8 392.7"/></g>
<g data-id="box79"><title>track box box79</title><path d="M-1672.6 466.7L-1669.5 471.2"/><path class="rg-hollow" d="M-1681.3 461.7L-1673.8 456.7L-1668.8 464.2L-1676.3 469.2Z"/><path d="M-1677.6 464.6L-1672.6 461.3"/><path d="M-1676.7 460.4L-1673.4 465.4"/></g>
<g data-id="dt94"><title>choke transformer dt94</title><path class="rg-choke" d="M-1670.3 471.8L-1673.7 474L-1674.5 478.2L-1671.2 483.2L-1667 484L-1663.7 481.8Z"/></g>
<g data-id="box80"><title>track box box80</title><path d="M-1683.7 428.5L-1683.7 434"/><path class="rg-hollow" d="M-1688.2 419.5L-1679.2 419.5L-1679.2 428.5L-1688.2 428.5Z"/><path d="M-1686.7 424L-1680.7 424"/><path d="M-1683.7 421L-1683.7 427"/></g>
<g data-id="box81"><title>track box box81</title><path d="M-1036.3 451.5L-1036.3 446"/><path class="rg-hollow" d="M-1031.8 460.5L-1040.8 460.5L-1040.8 451.5L-1031.8 451.5Z"/><path d="M-1033.3 456L-1039.3 456"/><path d="M-1036.3 459L-1036.3 453"/></g>
<g data-id="dt75"><title>choke transformer dt75</title><path class="rg-choke" d="M-1035.3 446L-1031.3 446L-1028.3 443L-1028.3 437L-1031.3 434L-1035.3 434Z"/><path class="rg-return" d="M-1028.3 440L-1016.3 440"/></g>
<g data-id="box82"><title>track box box82</title><path d="M761.4 746.2L758.4 750.8"/><path class="rg-hollow" d="M762.7 736.2L770.2 741.2L765.2 748.7L757.7 743.7Z"/><circle class="rg-solid" cx="763.9" cy="742.5" r="2"/></g>
<g data-id="dt74"><title>choke transformer dt74</title><path class="rg-choke" d="M757.5 750.2L754.2 748L750.1 748.8L746.7 753.8L747.6 758L750.9 760.2Z"/></g>
<g data-id="box83"><title>track box box83</title><path d="M1109.2 979.5L1109.2 974"/><path class="rg-hollow" d="M1113.7 988.5L1104.7 988.5L1104.7 979.5L1113.7 979.5Z"/><path d="M1112.2 984L1106.2 984"/><path d="M1109.2 987L1109.2 981"/></g>
<g data-id="dt124"><title>choke transformer dt124</title><path class="rg-choke" d="M1110.2 974L1114.2 974L1117.2 971L1117.2 965L1114.2 962L1110.2 962Z"/><path class="rg-return" d="M1117.2 968L1129.2 968"/></g>
<g data-id="box84"><title>track box box84</title><path d="M1109.2 891.5L1109.2 886"/><path class="rg-hollow" d="M1113.7 900.5L1104.7 900.5L1104.7 891.5L1113.7 891.5Z"/><path d="M1112.2 896L1106.2 896"/><path d="M1109.2 899L1109.2 893"/></g>
<g data-id="box85"><title>track box box85</title><path d="M977.2 803.5L977.2 798"/><path class="rg-hollow" d="M981.7 812.5L972.7 812.5L972.7 803.5L981.7 803.5Z"/><path d="M980.2 808L974.2 808"/><path d="M977.2 811L977.2 805"/></g>
<g data-id="dt89"><title>choke transformer dt89</title><path class="rg-choke" d="M978.2 798L982.2 798L985.2 795L985.2 789L982.2 786L978.2 786Z"/><path class="rg-return" d="M985.2 792L997.2 792"/></g>
<g data-id="box86"><title>track box box86</title><path d="M312 397.8L315 393.2"/><path class="rg-hollow" d="M310.7 407.8L303.2 402.8L308.2 395.3L315.7 400.3Z"/><path d="M312 403.2L307 399.9"/><path d="M307.8 404L311.1 399.1"/></g>
<g data-id="box87"><title>track box box87</title><path d="M84 218.2L81 222.8"/><path class="rg-hollow" d="M85.3 208.2L92.8 213.2L87.8 220.7L80.3 215.7Z"/><path d="M84 212.8L89 216.1"/><path d="M88.2 212L84.9 216.9"/></g>
<g data-id="dt44"><title>choke transformer dt44</title><path class="rg-choke" d="M80.1 222.2L76.8 220L72.7 220.8L69.3 225.8L70.2 230L73.5 232.2Z"/></g>
<g data-id="box88"><title>track box box88</title><path d="M16 252.5L16 258"/><path class="rg-hollow" d="M11.5 243.5L20.5 243.5L20.5 252.5L11.5 252.5Z"/><circle class="rg-solid" cx="16" cy="248" r="2"/></g>
<g data-id="dt38"><title>choke transformer dt38</title><path class="rg-choke" d="M15 258L11 258L8 261L8 267L11 270L15 270Z"/></g>
<g data-id="box89"><title>track box box89</title><path d="M16 340.5L16 346"/><path class="rg-hollow" d="M11.5 331.5L20.5 331.5L20.5 340.5L11.5 340.5Z"/><path d="M13 336L19 336"/><path d="M16 333L16 339"/></g>
<g data-id="box90"><title>track box box90</title><path d="M-956.6 1088.2L-953.5 1083.7"/><path class="rg-hollow" d="M-957.8 1098.2L-965.3 1093.2L-960.3 1085.7L-952.8 1090.7Z"/><circle class="rg-solid" cx="-959.1" cy="1092" r="2"/></g>
<g data-id="box91"><title>track box box91</title><path d="M-1164.2 922.2L-1167.3 926.8"/><path class="rg-hollow" d="M-1163 912.2L-1155.5 917.2L-1160.5 924.7L-1167.9 919.7Z"/><path d="M-1164.2 916.8L-1159.2 920.1"/><path d="M-1160 916L-1163.4 920.9"/></g>
<g data-id="dt70"><title>choke transformer dt70</title><path class="rg-choke" d="M-1168.1 926.2L-1171.4 924L-1175.6 924.8L-1178.9 929.8L-1178.1 934L-1174.7 936.2Z"/></g>
<g data-id="box92"><title>track box box92</title><path d="M-1036.3 979.5L-1036.3 974"/><path class="rg-hollow" d="M-1031.8 988.5L-1040.8 988.5L-1040.8 979.5L-1031.8 979.5Z"/><path d="M-1033.3 984L-1039.3 984"/><path d="M-1036.3 987L-1036.3 981"/></g>
<g data-id="box93"><title>track box box93</title><path d="M1159 627.5L1159 622"/><path class="rg-hollow" d="M1163.5 636.5L1154.5 636.5L1154.5 627.5L1163.5 627.5Z"/><circle class="rg-solid" cx="1159" cy="632" r="2"/></g>
<g data-id="dt33"><title>choke transformer dt33</title><path class="rg-choke" d="M1160 622L1164 622L1167 619L1167 613L1164 610L1160 610Z"/><path class="rg-return" d="M1167 616L1179 616"/></g>
<g data-id="box94"><title>track box box94</title><path d="M873.2 604.5L873.2 610"/><path class="rg-hollow" d="M868.7 595.5L877.7 595.5L877.7 604.5L868.7 604.5Z"/><path d="M870.2 600L876.2 600"/><path d="M873.2 597L873.2 603"/></g>
<g data-id="dt14"><title>choke transformer dt14</title><path class="rg-choke" d="M872.2 610L868.2 610L865.2 613L865.2 619L868.2 622L872.2 622Z"/></g>
<g data-id="box95"><title>track box box95</title><path d="M1075.2 570.2L1072.2 574.8"/><path class="rg-hollow" d="M1076.5 560.2L1084 565.2L1079 572.7L1071.5 567.7Z"/><path d="M1075.2 564.8L1080.2 568.1"/><path d="M1079.4 564L1076.1 568.9"/></g>
<g data-id="box96"><title>track box box96</title><path d="M-1548 692.5L-1548 698"/><path class="rg-hollow" d="M-1552.5 683.5L-1543.5 683.5L-1543.5 692.5L-1552.5 692.5Z"/><circle class="rg-solid" cx="-1548" cy="688" r="2"/></g>
<g data-id="dt82"><title>choke transformer dt82</title><path class="rg-choke" d="M-1549 698L-1553 698L-1556 701L-1556 707L-1553 710L-1549 710Z"/></g>
<g data-id="box97"><title>track box box97</title><path d="M-1036.3 715.5L-1036.3 710"/><path class="rg-hollow" d="M-1031.8 724.5L-1040.8 724.5L-1040.8 715.5L-1031.8 715.5Z"/><path d="M-1033.3 720L-1039.3 720"/><path d="M-1036.3 723L-1036.3 717"/></g>
<g data-id="dt102"><title>choke transformer dt102</title><path class="rg-choke" d="M-1035.3 710L-1031.3 710L-1028.3 707L-1028.3 701L-1031.3 698L-1035.3 698Z"/><path class="rg-return" d="M-1028.3 704L-1016.3 704"/></g>
<g data-id="box98"><title>track box box98</title><path d="M-1464.3 749.8L-1461.2 745.2"/><path class="rg-hollow" d="M-1465.5 759.8L-1473 754.8L-1468 747.3L-1460.5 752.3Z"/><path d="M-1464.3 755.2L-1469.2 751.9"/><path d="M-1468.4 756L-1465.1 751.1"/></g>
<g data-id="dt49"><title>choke transformer dt49</title><path class="rg-choke" d="M-1460.4 745.8L-1457 748L-1452.9 747.2L-1449.6 742.2L-1450.4 738L-1453.7 735.8Z"/><path class="rg-return" d="M-1451.2 744.7L-1441.2 751.3"/></g>
<g data-id="box99"><title>track box box99</title><path d="M-524.4 1220.5L-524.4 1226"/><path class="rg-hollow" d="M-528.9 1211.5L-519.9 1211.5L-519.9 1220.5L-528.9 1220.5Z"/><circle class="rg-solid" cx="-524.4" cy="1216" r="2"/></g>
<g data-id="dt80"><title>choke transformer dt80</title><path class="rg-choke" d="M-525.4 1226L-529.4 1226L-532.4 1229L-532.4 1235L-529.4 1238L-525.4 1238Z"/></g>
<g data-id="box100"><title>track box box100</title><path d="M-388.9 1243.5L-388.9 1238"/><path class="rg-hollow" d="M-384.4 1252.5L-393.4 1252.5L-393.4 1243.5L-384.4 1243.5Z"/><path d="M-385.9 1248L-391.9 1248"/><path d="M-388.9 1251L-388.9 1245"/></g>
<g data-id="box101"><title>track box box101</title><path d="M595.5 428.5L595.5 434"/><path class="rg-hollow" d="M591 419.5L600 419.5L600 428.5L591 428.5Z"/><path d="M592.5 424L598.5 424"/><path d="M595.5 421L595.5 427"/></g>
<g data-id="dt121"><title>choke transformer dt121</title><path class="rg-choke" d="M594.5 434L590.5 434L587.5 437L587.5 443L590.5 446L594.5 446Z"/></g>
<g data-id="box102"><title>track box box102</title><path d="M749.3 451.5L749.3 446"/><path class="rg-hollow" d="M753.8 460.5L744.8 460.5L744.8 451.5L753.8 451.5Z"/><circle class="rg-solid" cx="749.3" cy="456" r="2"/></g>
<g data-id="dt122"><title>choke transformer dt122</title><path class="rg-choke" d="M750.3 446L754.3 446L757.3 443L757.3 437L754.3 434L750.3 434Z"/><path class="rg-return" d="M757.3 440L769.3 440"/></g>
<g data-id="box103"><title>track box box103</title><path d="M738.1 413.3L735.1 408.8"/><path class="rg-hollow" d="M746.9 418.3L739.4 423.3L734.4 415.8L741.9 410.8Z"/><path d="M743.1 415.4L738.1 418.7"/><path d="M742.3 419.6L739 414.6"/></g>
<g data-id="dt67"><title>choke transformer dt67</title><path class="rg-choke" d="M735.9 408.2L739.2 406L740.1 401.8L736.7 396.8L732.6 396L729.3 398.2Z"/><path class="rg-return" d="M738.4 399.3L748.4 392.7"/></g>
<g data-id="box104"><title>track box box104</title><path d="M-2201.1 363.5L-2201.1 358"/><path class="rg-hollow" d="M-2196.6 372.5L-2205.6 372.5L-2205.6 363.5L-2196.6 363.5Z"/><path d="M-2198.1 368L-2204.1 368"/><path d="M-2201.1 371L-2201.1 365"/></g>
<g data-id="dt108"><title>choke transformer dt108</title><path class="rg-choke" d="M-2200.1 358L-2196.1 358L-2193.1 355L-2193.1 349L-2196.1 346L-2200.1 346Z"/><path class="rg-return" d="M-2193.1 352L-2181.1 352"/></g>
<g data-id="box105"><title>track box box105</title><path d="M120 715.5L120 710"/><path class="rg-hollow" d="M124.5 724.5L115.5 724.5L115.5 715.5L124.5 715.5Z"/><circle class="rg-solid" cx="120" cy="720" r="2"/></g>
<g data-id="dt65"><title>choke transformer dt65</title><path class="rg-choke" d="M121 710L125 710L128 707L128 701L125 698L121 698Z"/><path class="rg-return" d="M128 704L140 704"/></g>
<g data-id="box106"><title>track box box106</title><path d="M-1008.3 692.5L-1008.3 698"/><path class="rg-hollow" d="M-1012.8 683.5L-1003.8 683.5L-1003.8 692.5L-1012.8 692.5Z"/><path d="M-1011.3 688L-1005.3 688"/><path d="M-1008.3 685L-1008.3 691"/></g>
<g data-id="dt103"><title>choke transformer dt103</title><path class="rg-choke" d="M-1009.3 698L-1013.3 698L-1016.3 701L-1016.3 707L-1013.3 710L-1009.3 710Z"/></g>
<g data-id="box107"><title>track box box107</title><path d="M-335.8 1132.5L-335.8 1138"/><path class="rg-hollow" d="M-340.3 1123.5L-331.3 1123.5L-331.3 1132.5L-340.3 1132.5Z"/><circle class="rg-solid" cx="-335.8" cy="1128" r="2"/></g>
<g data-id="dt40"><title>choke transformer dt40</title><path class="rg-choke" d="M-336.8 1138L-340.8 1138L-343.8 1141L-343.8 1147L-340.8 1150L-336.8 1150Z"/></g>
<g data-id="box108"><title>track box box108</title><path d="M60.7 941.3L57.7 936.8"/><path class="rg-hollow" d="M69.5 946.3L62 951.3L57 943.8L64.5 938.8Z"/><path d="M65.7 943.4L60.7 946.7"/><path d="M64.9 947.6L61.6 942.6"/></g>
<g data-id="dt95"><title>choke transformer dt95</title><path class="rg-choke" d="M58.5 936.2L61.8 934L62.7 929.8L59.3 924.8L55.2 924L51.9 926.2Z"/><path class="rg-return" d="M61 927.3L71 920.7"/></g>
<g data-id="box109"><title>track box box109</title><path d="M-77.9 956.5L-77.9 962"/><path class="rg-hollow" d="M-82.4 947.5L-73.4 947.5L-73.4 956.5L-82.4 956.5Z"/><path d="M-80.9 952L-74.9 952"/><path d="M-77.9 949L-77.9 955"/></g>
<g data-id="dt98"><title>choke transformer dt98</title><path class="rg-choke" d="M-78.9 962L-82.9 962L-85.9 965L-85.9 971L-82.9 974L-78.9 974Z"/></g>
<g data-id="box110"><title>track box box110</title><path d="M663.4 627.5L663.4 622"/><path class="rg-hollow" d="M667.9 636.5L658.9 636.5L658.9 627.5L667.9 627.5Z"/><circle class="rg-solid" cx="663.4" cy="632" r="2"/></g>
<g data-id="dt21"><title>choke transformer dt21</title><path class="rg-choke" d="M664.4 622L668.4 622L671.4 619L671.4 613L668.4 610L664.4 610Z"/><path class="rg-return" d="M671.4 616L683.4 616"/></g>
<g data-id="box111"><title>track box box111</title><path d="M148 604.5L148 610"/><path class="rg-hollow" d="M143.5 595.5L152.5 595.5L152.5 604.5L143.5 604.5Z"/><path d="M145 600L151 600"/><path d="M148 597L148 603"/></g>
<g data-id="dt28"><title>choke transformer dt28</title><path class="rg-choke" d="M147 610L143 610L140 613L140 619L143 622L147 622Z"/></g>
<g data-id="box112"><title>track box box112</title><path d="M566.9 642.7L569.9 647.2"/><path class="rg-hollow" d="M558.1 637.7L565.6 632.7L570.6 640.2L563.1 645.2Z"/><path d="M561.9 640.6L566.9 637.3"/><path d="M562.7 636.4L566 641.4"/></g>
<g data-id="dt92"><title>choke transformer dt92</title><path class="rg-choke" d="M569.1 647.8L565.8 650L564.9 654.2L568.3 659.2L572.4 660L575.7 657.8Z"/></g>
<g data-id="box113"><title>track box box113</title><path d="M595.5 692.5L595.5 698"/><path class="rg-hollow" d="M591 683.5L600 683.5L600 692.5L591 692.5Z"/><path d="M592.5 688L598.5 688"/><path d="M595.5 685L595.5 691"/></g>
<g data-id="dt78"><title>choke transformer dt78</title><path class="rg-choke" d="M594.5 698L590.5 698L587.5 701L587.5 707L590.5 710L594.5 710Z"/></g>
<g data-id="box114"><title>track box box114</title><path d="M755.3 715.5L755.3 710"/><path class="rg-hollow" d="M759.8 724.5L750.8 724.5L750.8 715.5L759.8 715.5Z"/><path d="M758.3 720L752.3 720"/><path d="M755.3 723L755.3 717"/></g>
<g data-id="dt41"><title>choke transformer dt41</title><path class="rg-choke" d="M750.3 710L754.3 710L757.3 707L757.3 701L754.3 698L750.3 698Z"/><path class="rg-return" d="M757.3 704L769.3 704"/></g>
<g data-id="box115"><title>track box box115</title><path d="M725.4 749.8L728.4 745.2"/><path class="rg-hollow" d="M724.1 759.8L716.6 754.8L721.6 747.3L729.1 752.3Z"/><circle class="rg-solid" cx="722.9" cy="753.5" r="2"/></g>
<g data-id="dt73"><title>choke transformer dt73</title><path class="rg-choke" d="M729.3 745.8L732.6 748L736.7 747.2L740.1 742.2L739.2 738L735.9 735.8Z"/><path class="rg-return" d="M738.4 744.7L748.4 751.3"/></g>
<g data-id="box116"><title>track box box116</title><path d="M1005.2 780.5L1005.2 786"/><path class="rg-hollow" d="M1000.7 771.5L1009.7 771.5L1009.7 780.5L1000.7 780.5Z"/><circle class="rg-solid" cx="1005.2" cy="776" r="2"/></g>
<g data-id="dt90"><title>choke transformer dt90</title><path class="rg-choke" d="M1004.2 786L1000.2 786L997.2 789L997.2 795L1000.2 798L1004.2 798Z"/></g>
<g data-id="box117"><title>track box box117</title><path d="M1159 803.5L1159 798"/><path class="rg-hollow" d="M1163.5 812.5L1154.5 812.5L1154.5 803.5L1163.5 803.5Z"/><path d="M1162 808L1156 808"/><path d="M1159 811L1159 805"/></g>
<g data-id="box118"><title>track box box118</title><path d="M-1939.4 363.5L-1939.4 358"/><path class="rg-hollow" d="M-1934.9 372.5L-1943.9 372.5L-1943.9 363.5L-1934.9 363.5Z"/><path d="M-1936.4 368L-1942.4 368"/><path d="M-1939.4 371L-1939.4 365"/></g>
<g data-id="box119"><title>track box box119</title><path d="M-1951.4 340.5L-1951.4 346"/><path class="rg-hollow" d="M-1955.9 331.5L-1946.9 331.5L-1946.9 340.5L-1955.9 340.5Z"/><circle class="rg-solid" cx="-1951.4" cy="336" r="2"/></g>
<g data-id="dt84"><title>choke transformer dt84</title><path class="rg-choke" d="M-1952.4 346L-1956.4 346L-1959.4 349L-1959.4 355L-1956.4 358L-1952.4 358Z"/></g>
<g data-id="box120"><title>track box box120</title><path d="M-2087.1 604.5L-2087.1 610"/><path class="rg-hollow" d="M-2091.6 595.5L-2082.6 595.5L-2082.6 604.5L-2091.6 604.5Z"/><circle class="rg-solid" cx="-2087.1" cy="600" r="2"/></g>
<g data-id="dt8"><title>choke transformer dt8</title><path class="rg-choke" d="M-2088.1 610L-2092.1 610L-2095.1 613L-2095.1 619L-2092.1 622L-2088.1 622Z"/></g>
<g data-id="box121"><title>track box box121</title><path d="M-1807.6 627.5L-1807.6 622"/><path class="rg-hollow" d="M-1803.1 636.5L-1812.1 636.5L-1812.1 627.5L-1803.1 627.5Z"/><path d="M-1804.6 632L-1810.6 632"/><path d="M-1807.6 635L-1807.6 629"/></g>
<g data-id="dt11"><title>choke transformer dt11</title><path class="rg-choke" d="M-1806.6 622L-1802.6 622L-1799.6 619L-1799.6 613L-1802.6 610L-1806.6 610Z"/><path class="rg-return" d="M-1799.6 616L-1787.6 616"/></g>
<g data-id="box122"><title>track box box122</title><path d="M-1934.3 592.2L-1937.4 596.8"/><path class="rg-hollow" d="M-1933.1 582.2L-1925.6 587.2L-1930.6 594.7L-1938.1 589.7Z"/><path d="M-1934.3 586.8L-1929.3 590.1"/><path d="M-1930.2 586L-1933.5 590.9"/></g>
<g data-id="box123"><title>track box box123</title><path d="M-2023.6 611.3L-2026.7 606.8"/><path class="rg-hollow" d="M-2014.9 616.3L-2022.4 621.3L-2027.4 613.8L-2019.9 608.8Z"/><path d="M-2018.6 613.4L-2023.6 616.7"/><path d="M-2019.5 617.6L-2022.8 612.6"/></g>
<g data-id="box124"><title>track box box124</title><path d="M-12 275.5L-12 270"/><path class="rg-hollow" d="M-7.5 284.5L-16.5 284.5L-16.5 275.5L-7.5 275.5Z"/><circle class="rg-solid" cx="-12" cy="280" r="2"/></g>
<g data-id="dt37"><title>choke transformer dt37</title><path class="rg-choke" d="M-11 270L-7 270L-4 267L-4 261L-7 258L-11 258Z"/><path class="rg-return" d="M-4 264L8 264"/></g>
<g data-id="box125"><title>track box box125</title><path d="M-1008.3 252.5L-1008.3 258"/><path class="rg-hollow" d="M-1012.8 243.5L-1003.8 243.5L-1003.8 252.5L-1012.8 252.5Z"/><path d="M-1011.3 248L-1005.3 248"/><path d="M-1008.3 245L-1008.3 251"/></g>
<g data-id="dt60"><title>choke transformer dt60</title><path class="rg-choke" d="M-1009.3 258L-1013.3 258L-1016.3 261L-1016.3 267L-1013.3 270L-1009.3 270Z"/></g>
<g data-id="box126"><title>track box box126</title><path d="M-363.8 11.5L-363.8 6"/><path class="rg-hollow" d="M-359.3 20.5L-368.3 20.5L-368.3 11.5L-359.3 11.5Z"/><circle class="rg-solid" cx="-363.8" cy="16" r="2"/></g>
<g data-id="dt106"><title>choke transformer dt106</title><path class="rg-choke" d="M-362.8 6L-358.8 6L-355.8 3L-355.8 -3L-358.8 -6L-362.8 -6Z"/><path class="rg-return" d="M-355.8 0L-343.8 0"/></g>
<g data-id="box127"><title>track box box127</title><path d="M-756 -11.5L-756 -6"/><path class="rg-hollow" d="M-760.5 -20.5L-751.5 -20.5L-751.5 -11.5L-760.5 -11.5Z"/><path d="M-759 -16L-753 -16"/><path d="M-756 -19L-756 -13"/></g>
<g data-id="box128"><title>track box box128</title><path d="M-2173.1 340.5L-2173.1 346"/><path class="rg-hollow" d="M-2177.6 331.5L-2168.6 331.5L-2168.6 340.5L-2177.6 340.5Z"/><path d="M-2176.1 336L-2170.1 336"/><path d="M-2173.1 333L-2173.1 339"/></g>
<g data-id="dt109"><title>choke transformer dt109</title><path class="rg-choke" d="M-2174.1 346L-2178.1 346L-2181.1 349L-2181.1 355L-2178.1 358L-2174.1 358Z"/></g>
<g data-id="box129"><title>track box box129</title><path d="M-2115.1 363.5L-2115.1 358"/><path class="rg-hollow" d="M-2110.6 372.5L-2119.6 372.5L-2119.6 363.5L-2110.6 363.5Z"/><circle class="rg-solid" cx="-2115.1" cy="368" r="2"/></g>
<g data-id="dt116"><title>choke transformer dt116</title><path class="rg-choke" d="M-2114.1 358L-2110.1 358L-2107.1 355L-2107.1 349L-2110.1 346L-2114.1 346Z"/><path class="rg-return" d="M-2107.1 352L-2095.1 352"/></g>
<g data-id="box130"><title>track box box130</title><path d="M-1008.3 516.5L-1008.3 522"/><path class="rg-hollow" d="M-1012.8 507.5L-1003.8 507.5L-1003.8 516.5L-1012.8 516.5Z"/><circle class="rg-solid" cx="-1008.3" cy="512" r="2"/></g>
<g data-id="dt4"><title>choke transformer dt4</title><path class="rg-choke" d="M-1009.3 522L-1013.3 522L-1016.3 525L-1016.3 531L-1013.3 534L-1009.3 534Z"/></g>
<g data-id="box131"><title>track box box131</title><path d="M120 539.5L120 534"/><path class="rg-hollow" d="M124.5 548.5L115.5 548.5L115.5 539.5L124.5 539.5Z"/><path d="M123 544L117 544"/><path d="M120 547L120 541"/></g>
<g data-id="dt17"><title>choke transformer dt17</title><path class="rg-choke" d="M121 534L125 534L128 531L128 525L125 522L121 522Z"/><path class="rg-return" d="M128 528L140 528"/></g>
<g data-id="box132"><title>track box box132</title><path d="M-105.9 979.5L-105.9 974"/><path class="rg-hollow" d="M-101.4 988.5L-110.4 988.5L-110.4 979.5L-101.4 979.5Z"/><circle class="rg-solid" cx="-105.9" cy="984" r="2"/></g>
<g data-id="dt97"><title>choke transformer dt97</title><path class="rg-choke" d="M-104.9 974L-100.9 974L-97.9 971L-97.9 965L-100.9 962L-104.9 962Z"/><path class="rg-return" d="M-97.9 968L-85.9 968"/></g>
<g data-id="box133"><title>track box box133</title><path d="M-1008.3 956.5L-1008.3 962"/><path class="rg-hollow" d="M-1012.8 947.5L-1003.8 947.5L-1003.8 956.5L-1012.8 956.5Z"/><path d="M-1011.3 952L-1005.3 952"/><path d="M-1008.3 949L-1008.3 955"/></g>
<g data-id="box134"><title>track box box134</title><path d="M-1576 715.5L-1576 710"/><path class="rg-hollow" d="M-1571.5 724.5L-1580.5 724.5L-1580.5 715.5L-1571.5 715.5Z"/><circle class="rg-solid" cx="-1576" cy="720" r="2"/></g>
<g data-id="dt81"><title>choke transformer dt81</title><path class="rg-choke" d="M-1575 710L-1571 710L-1568 707L-1568 701L-1571 698L-1575 698Z"/><path class="rg-return" d="M-1568 704L-1556 704"/></g>
<g data-id="box135"><title>track box box135</title><path d="M-1683.7 692.5L-1683.7 698"/><path class="rg-hollow" d="M-1688.2 683.5L-1679.2 683.5L-1679.2 692.5L-1688.2 692.5Z"/><path d="M-1686.7 688L-1680.7 688"/><path d="M-1683.7 685L-1683.7 691"/></g>
<g data-id="dt56"><title>choke transformer dt56</title><path class="rg-choke" d="M-1684.7 698L-1688.7 698L-1691.7 701L-1691.7 707L-1688.7 710L-1684.7 710Z"/></g>
<g data-id="box136"><title>track box box136</title><path d="M-1659.8 658.2L-1662.9 662.8"/><path class="rg-hollow" d="M-1658.6 648.2L-1651.1 653.2L-1656.1 660.7L-1663.5 655.7Z"/><path d="M-1659.8 652.8L-1654.8 656.1"/><path d="M-1655.6 652L-1659 656.9"/></g>
<g data-id="dt54"><title>choke transformer dt54</title><path class="rg-choke" d="M-1663.7 662.2L-1667 660L-1671.2 660.8L-1674.5 665.8L-1673.7 670L-1670.3 672.2Z"/></g>
<g data-id="box137"><title>track box box137</title><path d="M1273 604.5L1273 610"/><path class="rg-hollow" d="M1268.5 595.5L1277.5 595.5L1277.5 604.5L1268.5 604.5Z"/><path d="M1270 600L1276 600"/><path d="M1273 597L1273 603"/></g>
<g data-id="dt30"><title>choke transformer dt30</title><path class="rg-choke" d="M1272 610L1268 610L1265 613L1265 619L1268 622L1272 622Z"/></g>
<g data-id="box138"><title>track box box138</title><path d="M1245 627.5L1245 622"/><path class="rg-hollow" d="M1249.5 636.5L1240.5 636.5L1240.5 627.5L1249.5 627.5Z"/><path d="M1248 632L1242 632"/><path d="M1245 635L1245 629"/></g>
<g data-id="dt29"><title>choke transformer dt29</title><path class="rg-choke" d="M1246 622L1250 622L1253 619L1253 613L1250 610L1246 610Z"/><path class="rg-return" d="M1253 616L1265 616"/></g>
<g data-id="box139"><title>track box box139</title><path d="M1187 604.5L1187 610"/><path class="rg-hollow" d="M1182.5 595.5L1191.5 595.5L1191.5 604.5L1182.5 604.5Z"/><circle class="rg-solid" cx="1187" cy="600" r="2"/></g>
<g data-id="dt34"><title>choke transformer dt34</title><path class="rg-choke" d="M1186 610L1182 610L1179 613L1179 619L1182 622L1186 622Z"/></g>
<g data-id="box140"><title>track box box140</title><path d="M955.4 340.5L955.4 346"/><path class="rg-hollow" d="M950.9 331.5L959.9 331.5L959.9 340.5L950.9 340.5Z"/><circle class="rg-solid" cx="955.4" cy="336" r="2"/></g>
<g data-id="dt111"><title>choke transformer dt111</title><path class="rg-choke" d="M954.4 346L950.4 346L947.4 349L947.4 355L950.4 358L954.4 358Z"/></g>
<g data-id="box141"><title>track box box141</title><path d="M1262.2 363.5L1262.2 358"/><path class="rg-hollow" d="M1266.7 372.5L1257.7 372.5L1257.7 363.5L1266.7 363.5Z"/><path d="M1265.2 368L1259.2 368"/><path d="M1262.2 371L1262.2 365"/></g>
<g data-id="box142"><title>track box box142</title><path d="M748.7 378.7L751.7 383.2"/><path class="rg-hollow" d="M739.9 373.7L747.4 368.7L752.4 376.2L744.9 381.2Z"/><path d="M743.7 376.6L748.7 373.3"/><path d="M744.5 372.4L747.8 377.4"/></g>
<g data-id="dt68"><title>choke transformer dt68</title><path class="rg-choke" d="M750.9 383.8L747.6 386L746.7 390.2L750.1 395.2L754.2 396L757.5 393.8Z"/></g>
<g data-id="box143"><title>track box box143</title><path d="M977.2 275.5L977.2 270"/><path class="rg-hollow" d="M981.7 284.5L972.7 284.5L972.7 275.5L981.7 275.5Z"/><path d="M980.2 280L974.2 280"/><path d="M977.2 283L977.2 277"/></g>
<g data-id="dt87"><title>choke transformer dt87</title><path class="rg-choke" d="M978.2 270L982.2 270L985.2 267L985.2 261L982.2 258L978.2 258Z"/><path class="rg-return" d="M985.2 264L997.2 264"/></g>
<g data-id="box144"><title>track box box144</title><path d="M927.4 363.5L927.4 358"/><path class="rg-hollow" d="M931.9 372.5L922.9 372.5L922.9 363.5L931.9 363.5Z"/><circle class="rg-solid" cx="927.4" cy="368" r="2"/></g>
<g data-id="dt110"><title>choke transformer dt110</title><path class="rg-choke" d="M928.4 358L932.4 358L935.4 355L935.4 349L932.4 346L928.4 346Z"/><path class="rg-return" d="M935.4 352L947.4 352"/></g>
<g data-id="box145"><title>track box box145</title><path d="M-2201.1 627.5L-2201.1 622"/><path class="rg-hollow" d="M-2196.6 636.5L-2205.6 636.5L-2205.6 627.5L-2196.6 627.5Z"/><path d="M-2198.1 632L-2204.1 632"/><path d="M-2201.1 635L-2201.1 629"/></g>
<g data-id="dt1"><title>choke transformer dt1</title><path class="rg-choke" d="M-2200.1 622L-2196.1 622L-2193.1 619L-2193.1 613L-2196.1 610L-2200.1 610Z"/><path class="rg-return" d="M-2193.1 616L-2181.1 616"/></g>
<g data-id="box146"><title>track box box146</title><path d="M459.8 692.5L459.8 698"/><path class="rg-hollow" d="M455.3 683.5L464.3 683.5L464.3 692.5L455.3 692.5Z"/><circle class="rg-solid" cx="459.8" cy="688" r="2"/></g>
<g data-id="box147"><title>track box box147</title><path d="M567.5 715.5L567.5 710"/><path class="rg-hollow" d="M572 724.5L563 724.5L563 715.5L572 715.5Z"/><path d="M570.5 720L564.5 720"/><path d="M567.5 723L567.5 717"/></g>
<g data-id="dt77"><title>choke transformer dt77</title><path class="rg-choke" d="M568.5 710L572.5 710L575.5 707L575.5 701L572.5 698L568.5 698Z"/><path class="rg-return" d="M575.5 704L587.5 704"/></g>
<g data-id="box148"><title>track box box148</title><path d="M556.3 677.3L553.3 672.8"/><path class="rg-hollow" d="M565.1 682.3L557.6 687.3L552.6 679.8L560.1 674.8Z"/><path d="M561.3 679.4L556.3 682.7"/><path d="M560.5 683.6L557.2 678.6"/></g>
<g data-id="dt91"><title>choke transformer dt91</title><path class="rg-choke" d="M554.1 672.2L557.4 670L558.3 665.8L554.9 660.8L550.8 660L547.5 662.2Z"/><path class="rg-return" d="M556.6 663.3L566.6 656.7"/></g>
<g data-id="box149"><title>track box box149</title><path d="M691.4 604.5L691.4 610"/><path class="rg-hollow" d="M686.9 595.5L695.9 595.5L695.9 604.5L686.9 604.5Z"/><circle class="rg-solid" cx="691.4" cy="600" r="2"/></g>
<g data-id="dt22"><title>choke transformer dt22</title><path class="rg-choke" d="M690.4 610L686.4 610L683.4 613L683.4 619L686.4 622L690.4 622Z"/></g>
<g data-id="box150"><title>track box box150</title><path d="M845.2 627.5L845.2 622"/><path class="rg-hollow" d="M849.7 636.5L840.7 636.5L840.7 627.5L849.7 627.5Z"/><path d="M848.2 632L842.2 632"/><path d="M845.2 635L845.2 629"/></g>
<g data-id="dt13"><title>choke transformer dt13</title><path class="rg-choke" d="M846.2 622L850.2 622L853.2 619L853.2 613L850.2 610L846.2 610Z"/><path class="rg-return" d="M853.2 616L865.2 616"/></g>
<g data-id="box151"><title>track box box151</title><path d="M787.9 589.3L784.9 584.8"/><path class="rg-hollow" d="M796.7 594.3L789.2 599.3L784.2 591.8L791.7 586.8Z"/><path d="M792.9 591.4L787.9 594.7"/><path d="M792.1 595.6L788.8 590.6"/></g>
<g data-id="dt51"><title>choke transformer dt51</title><path class="rg-choke" d="M785.7 584.2L789 582L789.9 577.8L786.5 572.8L782.4 572L779.1 574.2Z"/><path class="rg-return" d="M788.2 575.3L798.2 568.7"/></g>
<g data-id="box152"><title>track box box152</title><path d="M-524.4 1308.5L-524.4 1314"/><path class="rg-hollow" d="M-528.9 1299.5L-519.9 1299.5L-519.9 1308.5L-528.9 1308.5Z"/><circle class="rg-solid" cx="-524.4" cy="1304" r="2"/></g>
<g data-id="dt36"><title>choke transformer dt36</title><path class="rg-choke" d="M-525.4 1314L-529.4 1314L-532.4 1317L-532.4 1323L-529.4 1326L-525.4 1326Z"/></g>
<g data-id="box153"><title>track box box153</title><path d="M-365.8 1331.5L-365.8 1326"/><path class="rg-hollow" d="M-361.3 1340.5L-370.3 1340.5L-370.3 1331.5L-361.3 1331.5Z"/><path d="M-362.8 1336L-368.8 1336"/><path d="M-365.8 1339L-365.8 1333"/></g>
<g data-id="box154"><title>track box box154</title><path d="M777.3 692.5L777.3 698"/><path class="rg-hollow" d="M772.8 683.5L781.8 683.5L781.8 692.5L772.8 692.5Z"/><circle class="rg-solid" cx="777.3" cy="688" r="2"/></g>
<g data-id="dt42"><title>choke transformer dt42</title><path class="rg-choke" d="M776.3 698L772.3 698L769.3 701L769.3 707L772.3 710L776.3 710Z"/></g>
<g data-id="box155"><title>track box box155</title><path d="M1159 715.5L1159 710"/><path class="rg-hollow" d="M1163.5 724.5L1154.5 724.5L1154.5 715.5L1163.5 715.5Z"/><path d="M1162 720L1156 720"/><path d="M1159 723L1159 717"/></g>
<g data-id="box156"><title>track box box156</title><path d="M-1008.3 164.5L-1008.3 170"/><path class="rg-hollow" d="M-1012.8 155.5L-1003.8 155.5L-1003.8 164.5L-1012.8 164.5Z"/><circle class="rg-solid" cx="-1008.3" cy="160" r="2"/></g>
<g data-id="dt64"><title>choke transformer dt64</title><path class="rg-choke" d="M-1009.3 170L-1013.3 170L-1016.3 173L-1016.3 179L-1013.3 182L-1009.3 182Z"/></g>
<g data-id="box157"><title>track box box157</title><path d="M-105.9 187.5L-105.9 182"/><path class="rg-hollow" d="M-101.4 196.5L-110.4 196.5L-110.4 187.5L-101.4 187.5Z"/><path d="M-102.9 192L-108.9 192"/><path d="M-105.9 195L-105.9 189"/></g>
<g data-id="dt118"><title>choke transformer dt118</title><path class="rg-choke" d="M-104.9 182L-100.9 182L-97.9 179L-97.9 173L-100.9 170L-104.9 170Z"/><path class="rg-return" d="M-97.9 176L-85.9 176"/></g>
<g data-id="box158"><title>track box box158</title><path d="M-756 -99.5L-756 -94"/><path class="rg-hollow" d="M-760.5 -108.5L-751.5 -108.5L-751.5 -99.5L-760.5 -99.5Z"/><circle class="rg-solid" cx="-756" cy="-104" r="2"/></g>
<g data-id="dt115"><title>choke transformer dt115</title><path class="rg-choke" d="M-757 -94L-761 -94L-764 -91L-764 -85L-761 -82L-757 -82Z"/></g>
<g data-id="box159"><title>track box box159</title><path d="M-552.4 -76.5L-552.4 -82"/><path class="rg-hollow" d="M-547.9 -67.5L-556.9 -67.5L-556.9 -76.5L-547.9 -76.5Z"/><path d="M-549.4 -72L-555.4 -72"/><path d="M-552.4 -69L-552.4 -75"/></g>
<g data-id="box160"><title>track box box160</title><path d="M1229.2 979.5L1229.2 974"/><path class="rg-hollow" d="M1233.7 988.5L1224.7 988.5L1224.7 979.5L1233.7 979.5Z"/><path d="M1232.2 984L1226.2 984"/><path d="M1229.2 987L1229.2 981"/></g>
<g data-id="box161"><title>track box box161</title><path d="M1137.2 956.5L1137.2 962"/><path class="rg-hollow" d="M1132.7 947.5L1141.7 947.5L1141.7 956.5L1132.7 956.5Z"/><circle class="rg-solid" cx="1137.2" cy="952" r="2"/></g>
<g data-id="dt125"><title>choke transformer dt125</title><path class="rg-choke" d="M1136.2 962L1132.2 962L1129.2 965L1129.2 971L1132.2 974L1136.2 974Z"/></g>
<g data-id="box162"><title>track box box162</title><path d="M-1939.4 715.5L-1939.4 710"/><path class="rg-hollow" d="M-1934.9 724.5L-1943.9 724.5L-1943.9 715.5L-1934.9 715.5Z"/><circle class="rg-solid" cx="-1939.4" cy="720" r="2"/></g>
<g data-id="dt112"><title>choke transformer dt112</title><path class="rg-choke" d="M-1938.4 710L-1934.4 710L-1931.4 707L-1931.4 701L-1934.4 698L-1938.4 698Z"/><path class="rg-return" d="M-1931.4 704L-1919.4 704"/></g>
<g data-id="box163"><title>track box box163</title><path d="M-2175.1 692.5L-2175.1 698"/><path class="rg-hollow" d="M-2179.6 683.5L-2170.6 683.5L-2170.6 692.5L-2179.6 692.5Z"/><path d="M-2178.1 688L-2172.1 688"/><path d="M-2175.1 685L-2175.1 691"/></g>
<g data-id="box164"><title>track box box164</title><path d="M1005.2 252.5L1005.2 258"/><path class="rg-hollow" d="M1000.7 243.5L1009.7 243.5L1009.7 252.5L1000.7 252.5Z"/><circle class="rg-solid" cx="1005.2" cy="248" r="2"/></g>
<g data-id="dt88"><title>choke transformer dt88</title><path class="rg-choke" d="M1004.2 258L1000.2 258L997.2 261L997.2 267L1000.2 270L1004.2 270Z"/></g>
<g data-id="box165"><title>track box box165</title><path d="M1159 275.5L1159 270"/><path class="rg-hollow" d="M1163.5 284.5L1154.5 284.5L1154.5 275.5L1163.5 275.5Z"/><path d="M1162 280L1156 280"/><path d="M1159 283L1159 277"/></g>
<path class="rg-lens-b" d="M-2204.1 531L-2210.1 528L-2204.1 525Z"/><path class="rg-lens-b" d="M-1810.6 531L-1816.6 528L-1810.6 525Z"/><path class="rg-lens-b" d="M-2084.1 525L-2078.1 528L-2084.1 531Z"/><path class="rg-lens-b" d="M-2170.1 613L-2164.1 616L-2170.1 619Z"/><path class="rg-lens-b" d="M-2118.1 619L-2124.1 616L-2118.1 613Z"/><path class="rg-lens-b" d="M-1005.3 613L-999.3 616L-1005.3 619Z"/><path class="rg-lens-b" d="M117 619L111 616L117 613Z"/><path class="rg-lens-b" d="M660.4 531L654.4 528L660.4 525Z"/><path class="rg-lens-b" d="M151 525L157 528L151 531Z"/><path class="rg-lens-b" d="M-1776.6 525L-1770.6 528L-1776.6 531Z"/><path class="rg-lens-b" d="M-1039.3 531L-1045.3 528L-1039.3 525Z"/><path class="rg-lens-b" d="M-2170.1 525L-2164.1 528L-2170.1 531Z"/><path class="rg-lens-b" d="M-2118.1 531L-2124.1 528L-2118.1 525Z"/><path class="rg-lens-b" d="M1276 525L1282 528L1276 531Z"/><path class="rg-lens-b" d="M-1776.6 613L-1770.6 616L-1776.6 619Z"/><path class="rg-lens-b" d="M-1039.3 619L-1045.3 616L-1039.3 613Z"/><path class="rg-lens-b" d="M1156 531L1150 528L1156 525Z"/><path class="rg-lens-b" d="M694.4 525L700.4 528L694.4 531Z"/><path class="rg-lens-b" d="M1190 525L1196 528L1190 531Z"/><path class="rg-lens-b" d="M1242 531L1236 528L1242 525Z"/><path class="rg-lens-b" d="M1156 619L1150 616L1156 613Z"/><path class="rg-lens-b" d="M876.2 613L882.2 616L876.2 619Z"/><path class="rg-lens-b" d="M660.4 619L654.4 616L660.4 613Z"/><path class="rg-lens-b" d="M151 613L157 616L151 619Z"/><path class="rg-lens-b" d="M-2084.1 613L-2078.1 616L-2084.1 619Z"/><path class="rg-lens-b" d="M-1810.6 619L-1816.6 616L-1810.6 613Z"/><path class="rg-lens-b" d="M-1005.3 525L-999.3 528L-1005.3 531Z"/><path class="rg-lens-b" d="M117 531L111 528L117 525Z"/><path class="rg-lens-b" d="M1276 613L1282 616L1276 619Z"/><path class="rg-lens-b" d="M1242 619L1236 616L1242 613Z"/><path class="rg-lens-b" d="M1190 613L1196 616L1190 619Z"/><path class="rg-lens-b" d="M-2204.1 619L-2210.1 616L-2204.1 613Z"/><path class="rg-lens-b" d="M694.4 613L700.4 616L694.4 619Z"/><path class="rg-lens-b" d="M842.2 619L836.2 616L842.2 613Z"/>
<text class="rg-ink3" x="1019.8" y="428.5">16П</text>
<text class="rg-ink3" x="-456.7" y="1220.5">15П</text>
<text class="rg-ink3" x="1082.1" y="780.5">21П</text>
<text class="rg-ink5" x="-1917.6" y="332.2">15АП</text><path class="rg-faint" d="M-1945.4 352L-1935.4 334.7"/>
<text class="rg-ink2" x="1108.8" y="340.5">18П</text>
<text class="rg-ink3" x="-445.1" y="1308.5">13П</text>
<text class="rg-ink4" x="968.2" y="692.5">19П</text>
<text class="rg-ink4" x="-654.2" y="-99.5">14П</text>
<text class="rg-ink2" x="1183.2" y="956.5">23П</text>
<text class="rg-ink3" x="-2057.3" y="692.5">17П</text>
<text class="rg-ink2" x="1326.1" y="868.5">У2П</text>
<text class="rg-ink1" x="1082.1" y="252.5">20П</text>
<text class="rg-ink1" x="-2324.1" y="516.5">НДАП</text>
<text class="rg-ink2" x="-2145.1" y="604.5">НП</text>
<text class="rg-ink3" x="-2145.1" y="516.5">НДП</text>
<text class="rg-ink2" x="1395" y="516.5">ЧАП</text>
<text class="rg-ink5" x="-2237.3" y="780.5">У1П</text>
<text class="rg-ink1" x="1217" y="547.9">ЧП</text>
<text class="rg-ink5" x="-2324.1" y="340.5">НБАП</text>
<text class="rg-ink1" x="-2145.1" y="340.5">НБП</text>
<text class="rg-ink1" x="1395" y="604.5">ЧДАП</text>
<text class="rg-ink5" x="1217" y="635.9">ЧДП</text>
<text class="rg-ink1" x="-2324.1" y="604.5">НАП</text>
<text class="rg-ink0" x="265" y="692.5">24СП</text>
<text class="rg-ink1" x="-510.2" y="780.5">5П</text>
<text class="rg-ink1" x="-510.2" y="868.5">7П</text>
<text class="rg-ink4" x="-535" y="1132.5">11П</text>
<text class="rg-ink2" x="-444.2" y="604.5">IП</text>
<text class="rg-ink3" x="-444.2" y="428.5">4П</text>
<text class="rg-ink2" x="380.8" y="516.5">10СП</text>
<text class="rg-ink0" x="-1383.1" y="516.5">9СП</text>
<text class="rg-ink3" x="-510.2" y="340.5">6П</text>
<text class="rg-ink0" x="-1383.1" y="604.5">19СП</text>
<text class="rg-ink1" x="991.2" y="604.5">2СП</text>
<text class="rg-ink5" x="-1267.3" y="692.5">25СП</text>
<text class="rg-ink4" x="-444.2" y="692.5">3П</text>
<text class="rg-ink4" x="380.8" y="604.5">20СП</text>
<text class="rg-ink4" x="-510.2" y="252.5">8П</text>
<text class="rg-ink0" x="-559.9" y="-11.5">12П</text>
<text class="rg-ink4" x="-444.2" y="516.5">IIП</text>
<text class="rg-ink5" x="-557.1" y="956.5">9П</text>
<text class="rg-ink2" x="-1654.8" y="723.9">21СП</text>
<text class="rg-ink2" x="538.6" y="723.9">22СП</text>
<text class="rg-ink0" x="-557.1" y="164.5">10П</text>
<text class="rg-ink3" x="-1809.5" y="428.5">15СП</text>
<text class="rg-ink4" x="-1119.1" y="164.5">37СП</text>
<text class="rg-ink3" x="-108" y="76.1">38СП</text>
<text class="rg-ink3" x="-860.9" y="-11.5">41СП</text>
<text class="rg-ink5" x="-1317.1" y="428.5">11-13СП</text>
<text class="rg-ink4" x="-965.2" y="1040.8">31СП</text>
<text class="rg-ink1" x="630.5" y="428.5">30СП</text>
<text class="rg-ink0" x="-156" y="1044.1">40СП</text>
<text class="rg-ink0" x="630.5" y="692.5">34СП</text>
<text class="rg-ink3" x="891.2" y="340.5">32СП</text>
<text class="rg-ink0" x="793.2" y="635.9">8СП</text>
<text class="rg-ink5" x="133" y="780.5">26-28СП</text>
<text class="rg-ink4" x="265" y="428.5">12-14СП</text>
<text class="rg-ink2" x="-1251.1" y="340.5">17-23СП</text>
<text class="rg-ink2" x="-1201.3" y="780.5">27-29СП</text>
<text class="rg-ink4" x="-1860.5" y="692.5">39-43СП</text>
<text class="rg-ink1" x="133" y="340.5">16-18СП</text>
<text class="rg-ink3" x="1082.1" y="516.5">4-6СП</text>
<text class="rg-ink1" x="-629.3" y="1220.5">33-35СП</text>
<text class="rg-ink5" x="900.3" y="780.5">36-42СП</text>
<text class="rg-ink3" x="-1985.3" y="635.9">3-5СП</text>
<text class="rg-ink2" x="-1985.3" y="516.5">1-7СП</text>
<g class="rg-legend">
<path d="M-2534.6 1391L-2546.6 1391"/><path d="M-2534.6 1385L-2546.6 1385"/><path d="M-2534.6 1385L-2506.6 1385"/><path d="M-2534.6 1391L-2506.6 1391"/><path d="M-2536.2 1385.5L-2512.5 1370.6"/><path d="M-2533 1390.5L-2509.3 1375.7"/><path class="rg-solid" d="M-2538.6 1394L-2520.6 1394L-2538.6 1400Z"/>
<text class="rg-caption" x="-2497.6" y="1386">switch</text>
<path d="M-2425.9 1385L-2445.9 1385"/><path d="M-2425.9 1379L-2445.9 1379"/><path d="M-2424.3 1384.5L-2441.3 1395.1"/><path d="M-2427.5 1379.5L-2444.4 1390.1"/><path d="M-2425.9 1379L-2405.9 1379"/><path d="M-2425.9 1385L-2405.9 1385"/><path d="M-2427.5 1379.5L-2410.5 1368.9"/><path d="M-2424.3 1384.5L-2407.3 1373.9"/><path d="M-2450.7 1379.1L-2406.4 1366.4"/><path d="M-2445.4 1397.6L-2401.1 1384.9"/>
<text class="rg-caption" x="-2396.9" y="1386">double slip</text>
<path d="M-2300 1385L-2320 1385"/><path d="M-2300 1379L-2320 1379"/><path d="M-2298.4 1384.5L-2315.3 1395.1"/><path d="M-2301.6 1379.5L-2318.5 1390.1"/><path d="M-2300 1379L-2280 1379"/><path d="M-2300 1385L-2280 1385"/><path d="M-2301.6 1379.5L-2284.6 1368.9"/><path d="M-2298.4 1384.5L-2281.4 1373.9"/><circle class="rg-solid" cx="-2300" cy="1382" r="2.5"/>
<text class="rg-caption" x="-2271" y="1386">diamond crossing</text>
<path d="M-2133.5 1388L-2153.5 1388"/><path d="M-2133.5 1376L-2153.5 1376"/><path d="M-2133.5 1376L-2113.5 1376"/><path d="M-2133.5 1388L-2113.5 1388"/><path class="rg-bold" d="M-2133.5 1373L-2133.5 1379"/><path class="rg-bold" d="M-2133.5 1385L-2133.5 1391"/>
<text class="rg-caption" x="-2104.5" y="1386">insulated joint</text>
<path class="rg-bold" d="M-2007.9 1377.5L-2007.9 1386.5"/><path d="M-2007.9 1382L-1997.9 1382"/><circle class="rg-lens-r" cx="-1993.3" cy="1382" r="4"/><circle class="rg-lens-g" cx="-1985.3" cy="1382" r="4"/><circle class="rg-lens-y" cx="-1977.3" cy="1382" r="4"/>
<text class="rg-caption" x="-1960.9" y="1386">mast signal</text>
<path class="rg-bold" d="M-1879.9 1377.5L-1879.9 1386.5"/><circle class="rg-lens-b" cx="-1875.3" cy="1382" r="4"/><circle class="rg-lens-w" cx="-1867.3" cy="1382" r="4"/>
<text class="rg-caption" x="-1832.9" y="1386">dwarf signal</text>
<path d="M-1726.2 1388L-1746.2 1388"/><path d="M-1726.2 1376L-1746.2 1376"/><path d="M-1726.2 1376L-1706.2 1376"/><path d="M-1726.2 1388L-1706.2 1388"/><path class="rg-bold" d="M-1734.2 1376L-1714.2 1364"/><path class="rg-solid" d="M-1734.2 1376L-1722.2 1376L-1722.2 1368.8Z"/>
<text class="rg-caption" x="-1697.2" y="1386">derailing switch</text>
<path d="M-1569.6 1388L-1589.6 1388"/><path d="M-1569.6 1376L-1589.6 1376"/><path d="M-1569.6 1376L-1549.6 1376"/><path d="M-1569.6 1388L-1549.6 1388"/><path class="rg-hollow" d="M-1575.6 1376L-1563.6 1376L-1563.6 1367L-1567.6 1367Z"/>
<text class="rg-caption" x="-1540.6" y="1386">derailer</text>
<path d="M-1458.9 1388L-1478.9 1388"/><path d="M-1458.9 1376L-1478.9 1376"/><path class="rg-bold" d="M-1453.9 1369L-1458.9 1369L-1458.9 1395L-1453.9 1395"/>
<text class="rg-caption" x="-1429.9" y="1386">buffer stop</text>
<path d="M-1333 1388L-1353 1388"/><path d="M-1333 1376L-1353 1376"/><path class="rg-onward" d="M-1329 1376L-1313 1376"/><path class="rg-onward" d="M-1329 1388L-1313 1388"/>
<text class="rg-caption" x="-1304" y="1386">open end</text>
<path class="rg-plus" d="M-1238.3 1376L-1198.3 1376"/><path class="rg-minus" d="M-1238.3 1388L-1198.3 1388"/>
<text class="rg-caption" x="-1189.3" y="1386">plus (thick) and minus rail</text>
<path d="M-1025.3 1376L-985.3 1376"/><path d="M-1025.3 1388L-985.3 1388"/><circle class="rg-solid" cx="-1005.3" cy="1382" r="2"/>
<text class="rg-caption" x="-976.3" y="1386">feed end</text>
<path d="M-914.6 1376L-874.6 1376"/><path d="M-914.6 1388L-874.6 1388"/><path d="M-897.6 1382L-891.6 1382"/><path d="M-894.6 1379L-894.6 1385"/>
<text class="rg-caption" x="-865.6" y="1386">relay end</text>
<path class="rg-hollow" d="M-782 1377.5L-773 1377.5L-773 1386.5L-782 1386.5Z"/>
<text class="rg-caption" x="-748.5" y="1386">track box</text>
<path d="M-680.3 1376L-640.3 1376"/><path d="M-680.3 1388L-640.3 1388"/><path class="rg-choke" d="M-656.3 1376L-660.3 1376L-663.3 1379L-663.3 1385L-660.3 1388L-656.3 1388Z"/>
<text class="rg-caption" x="-631.3" y="1386">choke transformer</text>
<path class="rg-jumper" d="M-508.1 1382L-468.1 1382"/>
<text class="rg-caption" x="-459.1" y="1386">choke jumper</text>
<path d="M-366.5 1376L-326.5 1376"/><path d="M-366.5 1388L-326.5 1388"/><path class="rg-coded" d="M-366.5 1382L-326.5 1382"/>
<text class="rg-caption" x="-317.5" y="1386">cab coding</text>
<path d="M-241.6 1376L-201.6 1376"/><path d="M-241.6 1388L-201.6 1388"/><path class="rg-lens-b" d="M-224.6 1379L-218.6 1382L-224.6 1385Z"/>
<text class="rg-caption" x="-192.6" y="1386">codes are sent from here</text>
<text class="rg-note" x="-12" y="1385.2">850</text>
<text class="rg-caption" x="17" y="1386">ordinate, m</text>
</g>
<metadata>
<SSP:Документ xmlns="" xmlns:SSP="urn:railgraph:oftd" Версия="1">
 <SSP:ДвухниточныйПлан Наименование="Светлояр" Код="990040" Местонахождение="Станция" ВидУправления="централизованное" Электрификация="Да" РодТока="Переменный">
  <SSP:Изолирующий_Стык id="2001" Ордината="57870"/>
  <SSP:Изолирующий_Стык id="2003" Ордината="58850"/>
  <SSP:Стрелка id="2004" Наименование="37" Ордината="57625" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="57668" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2005" Наименование="М1" Ордината="57100" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2007" Ордината="58760"/>
  <SSP:Светофор id="2008" Наименование="Н10" Ордината="58810" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Стрелка id="2016" Наименование="14" Ордината="59080" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59033" СтыкиВСтрелке="по боковому"/>
  <SSP:СбрасывающееУстройство id="2017" Наименование="СБ2" Ордината="58800" Тип="башмак"/>
  <SSP:Изолирующий_Стык id="2019" Ордината="59315"/>
  <SSP:Изолирующий_Стык id="2020" Ордината="58905"/>
  <SSP:Светофор id="2021" Наименование="ЧII" Ордината="57720" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:СбрасывающееУстройство id="2022" Наименование="СБ3" Ордината="57710" Тип="башмак"/>
  <SSP:Изолирующий_Стык id="2023" Ордината="56900"/>
  <SSP:Светофор id="2024" Наименование="Ч3" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="2025" Ордината="57720"/>
  <SSP:Светофор id="2028" Наименование="М12" Ордината="59185" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2033" Ордината="57720"/>
  <SSP:Изолирующий_Стык id="2035" Ордината="57695"/>
  <SSP:Изолирующий_Стык id="2037" Ордината="56900"/>
  <SSP:Стрелка id="2038" Наименование="26" Ордината="59005" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="58962" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2040" Наименование="22" Ордината="59125" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59172" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2041" Наименование="2" Ордината="59520" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59473" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2043" Наименование="Н3" Ордината="58900" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="2045" Наименование="М5" Ордината="57100" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Светофор id="2046" Наименование="М7" Ордината="57275" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Светофор id="2047" Наименование="М3" Ордината="57100" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2053" Ордината="57512"/>
  <SSP:Светофор id="2059" Наименование="Н8" Ордината="58850" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="2061" Наименование="М11" Ордината="57340" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Светофор id="2062" Наименование="Н4" Ордината="58900" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:ГраницаПлана id="2068" Ордината="59760" Тип="нецентрализованная зона"/>
  <SSP:Светофор id="2073" Наименование="НД" Ордината="56900" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:СбрасывающееУстройство id="2075" Наименование="43" Ордината="57195" Тип="стрелка"/>
  <SSP:Тупик id="2078" Ордината="59700" Упор="Да"/>
  <SSP:Изолирующий_Стык id="2081" Ордината="59342"/>
  <SSP:Изолирующий_Стык id="2082" Ордината="57362"/>
  <SSP:Светофор id="2083" Наименование="Ч9" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="2088" Наименование="М15" Ордината="57695" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Тупик id="2089" Ордината="57235" Назначение="предохранительный" Упор="Да"/>
  <SSP:Стрелка id="2090" Наименование="9" Ордината="57310" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57357" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2093" Наименование="Ч4" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="2094" Ордината="57355"/>
  <SSP:Стрелка id="2095" Наименование="42" Ордината="59410" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="59453" СтыкиВСтрелке="по боковому"/>
  <SSP:СбрасывающееУстройство id="2097" Наименование="СБ4" Ордината="58800" Тип="башмак"/>
  <SSP:Стрелка id="2098" Наименование="10" Ордината="59230" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59183" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2099" Наименование="М8" Ордината="59260" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Светофор id="2100" Наименование="Ч10" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Стрелка id="2102" Наименование="19" Ордината="57310" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57357" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2103" Наименование="ЧД" Ордината="59750" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="2104" Ордината="58850"/>
  <SSP:Стрелка id="2106" Наименование="23" Ордината="57550" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="57593" СтыкиВСтрелке="по боковому"/>
  <SSP:Тупик id="2108" Ордината="59900" Назначение="вытяжной" Упор="Да"/>
  <SSP:Изолирующий_Стык id="2110" Ордината="57720"/>
  <SSP:Светофор id="2112" Наименование="М16" Ордината="58760" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2125" Ордината="57470"/>
  <SSP:Изолирующий_Стык id="2128" Ордината="57720"/>
  <SSP:Изолирующий_Стык id="2129" Ордината="57100"/>
  <SSP:Изолирующий_Стык id="2131" Ордината="58900"/>
  <SSP:ГлухоеПересечение id="2132" Ордината="57185" СтыкиВСтрелке="по прямому"/>
  <SSP:Изолирующий_Стык id="2137" Ордината="59315"/>
  <SSP:ГраницаПлана id="2138" Ордината="56000" Тип="перегон" Направление="Тихий Бор"/>
  <SSP:Светофор id="2140" Наименование="НII" Ордината="58900" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="2141" Ордината="59545"/>
  <SSP:Изолирующий_Стык id="2146" Ордината="57635"/>
  <SSP:Изолирующий_Стык id="2147" Ордината="57720"/>
  <SSP:Светофор id="2150" Наименование="М14" Ордината="59315" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2151" Ордината="57275"/>
  <SSP:Стрелка id="2153" Наименование="34" Ордината="59260" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="59303" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2154" Наименование="8" Ордината="59290" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59337" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2156" Наименование="М13" Ордината="57355" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2158" Ордината="59178"/>
  <SSP:Изолирующий_Стык id="2159" Ордината="59315"/>
  <SSP:Изолирующий_Стык id="2162" Ордината="57720"/>
  <SSP:Изолирующий_Стык id="2167" Ордината="59185"/>
  <SSP:Стрелка id="2168" Наименование="38" Ордината="58880" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="58837" СтыкиВСтрелке="по боковому"/>
  <SSP:ГраницаПлана id="2169" Ордината="60650" Тип="перегон"/>
  <SSP:Изолирующий_Стык id="2170" Ордината="57870"/>
  <SSP:Светофор id="2171" Наименование="М20" Ордината="58760" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2174" Ордината="57435"/>
  <SSP:Стрелка id="2176" Наименование="33" Ордината="57760" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57803" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2181" Наименование="М10" Ордината="59185" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="2183" Наименование="31" Ордината="57655" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57698" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2185" Ордината="59400"/>
  <SSP:Изолирующий_Стык id="2186" Ордината="57185"/>
  <SSP:Изолирующий_Стык id="2187" Ордината="57815"/>
  <SSP:Стрелка id="2188" Наименование="36" Ордината="59350" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="59393" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2189" Ордината="59405"/>
  <SSP:Изолирующий_Стык id="2190" Ордината="59405"/>
  <SSP:Стрелка id="2191" Наименование="28" Ордината="58955" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="58912" СтыкиВСтрелке="по боковому"/>
  <SSP:СбрасывающееУстройство id="2196" Наименование="СБ1" Ордината="57680" Тип="башмак"/>
  <SSP:Изолирующий_Стык id="2201" Ордината="57720"/>
  <SSP:Изолирующий_Стык id="2203" Ордината="58900"/>
  <SSP:ГраницаПлана id="2204" Ордината="60650" Тип="перегон"/>
  <SSP:Изолирующий_Стык id="2205" Ордината="59178"/>
  <SSP:Изолирующий_Стык id="2206" Ордината="57725"/>
  <SSP:Стрелка id="2208" Наименование="17" Ордината="57495" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="57538" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2213" Ордината="59270"/>
  <SSP:Стрелка id="2215" Наименование="24" Ордината="59080" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59033" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2216" Наименование="39" Ордината="57260" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57217" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2217" Наименование="21" Ордината="57415" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57368" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2219" Наименование="Н6" Ордината="58880" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Стрелка id="2220" Наименование="5" Ордината="57130" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="57177" СтыкиВСтрелке="по боковому"/>
  <SSP:ПерекрестнаяСтрелка id="2221" Наименование="11/13" Ордината="57415" МаркаКрестовины="1/9" ОрдинатаСтолбика="57458" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2222" Ордината="57362"/>
  <SSP:Изолирующий_Стык id="2224" Ордината="58905"/>
  <SSP:Светофор id="2225" Наименование="Н9" Ордината="58810" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="2226" Ордината="59260"/>
  <SSP:Изолирующий_Стык id="2227" Ордината="58810"/>
  <SSP:Изолирующий_Стык id="2228" Ордината="57720"/>
  <SSP:Изолирующий_Стык id="2231" Ордината="57275"/>
  <SSP:Изолирующий_Стык id="2233" Ордината="57100"/>
  <SSP:Изолирующий_Стык id="2234" Ордината="57170"/>
  <SSP:Изолирующий_Стык id="2237" Ордината="57720"/>
  <SSP:Светофор id="2242" Наименование="НБ" Ордината="56900" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Светофор id="2246" Наименование="Ч8" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="2247" Ордината="57720"/>
  <SSP:Стрелка id="2252" Наименование="41" Ордината="57730" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="57773" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2258" Наименование="М6" Ордината="59270" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Тупик id="2260" Ордината="59640" Упор="Да"/>
  <SSP:Стрелка id="2261" Наименование="20" Ордината="59230" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59183" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2265" Наименование="7" Ордината="57240" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="57193" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2266" Наименование="1" Ордината="57130" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57177" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2276" Ордината="58900"/>
  <SSP:Изолирующий_Стык id="2278" Ордината="58880"/>
  <SSP:Светофор id="2279" Наименование="Ч" Ордината="59750" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="2280" Ордината="58760"/>
  <SSP:Стрелка id="2281" Наименование="32" Ордината="59350" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="59393" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2282" Ордината="56900"/>
  <SSP:Изолирующий_Стык id="2284" Ордината="57340"/>
  <SSP:Изолирующий_Стык id="2285" Ордината="59405"/>
  <SSP:Изолирующий_Стык id="2287" Ордината="58900"/>
  <SSP:Стрелка id="2288" Наименование="35" Ордината="57815" МаркаКрестовины="1/9" ОрдинатаСтолбика="57858" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2293" Наименование="6" Ордината="59395" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59348" СтыкиВСтрелке="по прямому"/>
  <SSP:Стрелка id="2294" Наименование="4" Ордината="59415" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59462" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2297" Ордината="57200"/>
  <SSP:Изолирующий_Стык id="2298" Ордината="57189"/>
  <SSP:Светофор id="2299" Наименование="М19" Ордината="57785" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="2302" Наименование="3" Ордината="57240" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57193" СтыкиВСтрелке="по прямому"/>
  <SSP:Стрелка id="2303" Наименование="18" Ордината="58955" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="58912" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2304" Ордината="59468"/>
  <SSP:Светофор id="2305" Наименование="М9" Ордината="57275" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2312" Ордината="57785"/>
  <SSP:Изолирующий_Стык id="2314" Ордината="59465"/>
  <SSP:Изолирующий_Стык id="2315" Ордината="59028"/>
  <SSP:Стрелка id="2318" Наименование="15" Ордината="57130" МаркаКрестовины="1/11" ТипСброса="предохранительная" Сторонность="правая" ОрдинатаСтолбика="57177" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2319" Ордината="59100"/>
  <SSP:Изолирующий_Стык id="2320" Ордината="57181"/>
  <SSP:Светофор id="2322" Наименование="М21" Ордината="57725" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Светофор id="2323" Наименование="М17" Ордината="57170" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Тупик id="2328" Ордината="58300" Упор="Да"/>
  <SSP:Изолирующий_Стык id="2329" Ордината="59028"/>
  <SSP:Изолирующий_Стык id="2331" Ордината="57100"/>
  <SSP:Изолирующий_Стык id="2332" Ордината="58810"/>
  <SSP:Тупик id="2336" Ордината="58100" Упор="Да"/>
  <SSP:Светофор id="2342" Наименование="Н5" Ордината="58880" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="2345" Ордината="59750"/>
  <SSP:Стрелка id="2347" Наименование="25" Ордината="57460" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57507" СтыкиВСтрелке="по боковому"/>
  <SSP:ГраницаПлана id="2348" Ордината="56000" Тип="перегон" Направление="Тихий Бор"/>
  <SSP:Тупик id="2349" Ордината="58200" Упор="Да"/>
  <SSP:Светофор id="2350" Наименование="Ч7" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Стрелка id="2356" Наименование="27" Ордината="57535" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57578" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2357" Наименование="Ч5" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Стрелка id="2359" Наименование="16" Ордината="59005" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="58962" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2361" Наименование="НI" Ордината="58900" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Светофор id="2362" Наименование="Н" Ордината="56900" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="2364" Ордината="57600"/>
  <SSP:Тупик id="2369" Ордината="59560" Упор="Да"/>
  <SSP:Изолирующий_Стык id="2370" Ордината="59750"/>
  <SSP:ГраницаПлана id="2371" Ордината="56000" Тип="перегон" Направление="Боровая"/>
  <SSP:Стрелка id="2375" Наименование="12" Ордината="59125" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59172" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2376" Наименование="М4" Ордината="59545" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Тупик id="2377" Ордината="59760" Упор="Да"/>
  <SSP:Изолирующий_Стык id="2380" Ордината="59185"/>
  <SSP:Тупик id="2382" Ордината="59680" Упор="Да"/>
  <SSP:Изолирующий_Стык id="2383" Ордината="59545"/>
  <SSP:Изолирующий_Стык id="2386" Ордината="59315"/>
  <SSP:Изолирующий_Стык id="2387" Ордината="58880"/>
  <SSP:Изолирующий_Стык id="2390" Ордината="57785"/>
  <SSP:Светофор id="2391" Наименование="Ч6" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Тупик id="2395" Ордината="56650" Назначение="вытяжной" Упор="Да"/>
  <SSP:Стрелка id="2401" Наименование="40" Ордината="58880" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="58837" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2405" Наименование="30" Ордината="59260" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="59303" СтыкиВСтрелке="по боковому"/>
  <SSP:Стрелка id="2409" Наименование="29" Ордината="57585" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57628" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="2410" Наименование="Н7" Ордината="58850" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="2411" Наименование="М23" Ордината="57815" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:ГраницаПлана id="2412" Ордината="56900" Тип="нецентрализованная зона"/>
  <SSP:Светофор id="2413" Наименование="М2" Ордината="59545" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="2414" Ордината="59465"/>
  <SSP:Светофор id="2422" Наименование="ЧI" Ордината="57720" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Светофор id="2423" Наименование="М18" Ордината="59315" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:УчастокПути id="2002" Начало="2131" ПримыканиеНачала="2" Конец="2215" ПримыканиеКонца="2" Длина="180" Полярность="+"/>
  <SSP:УчастокПути id="2006" Начало="2318" ПримыканиеНачала="3" Конец="2061" ПримыканиеКонца="1" Длина="210" Полярность="-"/>
  <SSP:УчастокПути id="2009" Начало="2147" ПримыканиеНачала="2" Конец="2357" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2011" Начало="2348" ПримыканиеНачала="1" Конец="2073" ПримыканиеКонца="1" Длина="900" Полярность="+"/>
  <SSP:УчастокПути id="2012" Начало="2191" ПримыканиеНачала="1" Конец="2038" ПримыканиеКонца="2" Длина="50" Полярность="+"/>
  <SSP:УчастокПути id="2013" Начало="2038" ПримыканиеНачала="1" Конец="2329" ПримыканиеКонца="1" Длина="23" Полярность="+"/>
  <SSP:УчастокПути id="2014" Начало="2410" ПримыканиеНачала="2" Конец="2104" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2015" Начало="2132" ПримыканиеНачала="4" Конец="2265" ПримыканиеКонца="3" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2018" Начало="2342" ПримыканиеНачала="2" Конец="2278" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2026" Начало="2171" ПримыканиеНачала="2" Конец="2007" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2027" Начало="2023" ПримыканиеНачала="2" Конец="2047" ПримыканиеКонца="1" Длина="200" Полярность="-"/>
  <SSP:УчастокПути id="2029" Начало="2196" ПримыканиеНачала="2" Конец="2035" ПримыканиеКонца="1" Длина="15" Полярность="-"/>
  <SSP:УчастокПути id="2030" Начало="2386" ПримыканиеНачала="2" Конец="2108" ПримыканиеКонца="1" Длина="585" Назначение="прочий" Полярность="+"/>
  <SSP:УчастокПути id="2031" Начало="2215" ПримыканиеНачала="1" Конец="2319" ПримыканиеКонца="1" Длина="20" Полярность="+"/>
  <SSP:УчастокПути id="2034" Начало="2017" ПримыканиеНачала="2" Конец="2168" ПримыканиеКонца="2" Длина="80" Полярность="-"/>
  <SSP:УчастокПути id="2039" Начало="2320" ПримыканиеНачала="2" Конец="2132" ПримыканиеКонца="2" Длина="4" Полярность="+"/>
  <SSP:УчастокПути id="2042" Начало="2201" ПримыканиеНачала="2" Конец="2422" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2044" Начало="2375" ПримыканиеНачала="2" Конец="2380" ПримыканиеКонца="1" Длина="60" Полярность="+"/>
  <SSP:УчастокПути id="2048" Начало="2093" ПримыканиеНачала="1" Конец="2062" ПримыканиеКонца="1" Длина="1180" Назначение="приёмо-отправочный" ПолезнаяДлина="1180" Полярность="-"/>
  <SSP:УчастокПути id="2050" Начало="2203" ПримыканиеНачала="2" Конец="2098" ПримыканиеКонца="2" Длина="330" Полярность="-"/>
  <SSP:УчастокПути id="2051" Начало="2090" ПримыканиеНачала="3" Конец="2222" ПримыканиеКонца="1" Длина="52" Полярность="+"/>
  <SSP:УчастокПути id="2052" Начало="2005" ПримыканиеНачала="2" Конец="2233" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2054" Начало="2228" ПримыканиеНачала="2" Конец="2391" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2055" Начало="2370" ПримыканиеНачала="2" Конец="2279" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2056" Начало="2046" ПримыканиеНачала="2" Конец="2231" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2058" Начало="2252" ПримыканиеНачала="3" Конец="2390" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2060" Начало="2208" ПримыканиеНачала="2" Конец="2106" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="2063" Начало="2356" ПримыканиеНачала="2" Конец="2409" ПримыканиеКонца="1" Длина="50" Полярность="+"/>
  <SSP:УчастокПути id="2065" Начало="2102" ПримыканиеНачала="2" Конец="2201" ПримыканиеКонца="1" Длина="410" Полярность="+"/>
  <SSP:УчастокПути id="2066" Начало="2216" ПримыканиеНачала="1" Конец="2156" ПримыканиеКонца="1" Длина="95" Полярность="+"/>
  <SSP:УчастокПути id="2067" Начало="2231" ПримыканиеНачала="2" Конец="2090" ПримыканиеКонца="1" Длина="35" Полярность="-"/>
  <SSP:УчастокПути id="2069" Начало="2258" ПримыканиеНачала="1" Конец="2293" ПримыканиеКонца="2" Длина="125" Полярность="+"/>
  <SSP:УчастокПути id="2070" Начало="2104" ПримыканиеНачала="2" Конец="2191" ПримыканиеКонца="3" Длина="105" Полярность="-"/>
  <SSP:УчастокПути id="2071" Начало="2323" ПримыканиеНачала="2" Конец="2234" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="2074" Начало="2176" ПримыканиеНачала="2" Конец="2288" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="2076" Начало="2266" ПримыканиеНачала="3" Конец="2132" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2077" Начало="2125" ПримыканиеНачала="2" Конец="2208" ПримыканиеКонца="1" Длина="25" Полярность="+"/>
  <SSP:УчастокПути id="2079" Начало="2141" ПримыканиеНачала="2" Конец="2376" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2080" Начало="2035" ПримыканиеНачала="2" Конец="2088" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2084" Начало="2357" ПримыканиеНачала="1" Конец="2342" ПримыканиеКонца="1" Длина="1160" Назначение="приёмо-отправочный" ПолезнаяДлина="1160" Полярность="+"/>
  <SSP:УчастокПути id="2085" Начало="2287" ПримыканиеНачала="2" Конец="2016" ПримыканиеКонца="2" Длина="180" Полярность="+"/>
  <SSP:УчастокПути id="2091" Начало="2106" ПримыканиеНачала="3" Конец="2110" ПримыканиеКонца="1" Длина="170" Полярность="-"/>
  <SSP:УчастокПути id="2092" Начало="2284" ПримыканиеНачала="2" Конец="2221" ПримыканиеКонца="1" Длина="75" Полярность="+"/>
  <SSP:УчастокПути id="2096" Начало="2156" ПримыканиеНачала="2" Конец="2094" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2101" Начало="2188" ПримыканиеНачала="3" Конец="2190" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2105" Начало="2329" ПримыканиеНачала="2" Конец="2215" ПримыканиеКонца="3" Длина="52" Полярность="-"/>
  <SSP:УчастокПути id="2107" Начало="2359" ПримыканиеНачала="1" Конец="2315" ПримыканиеКонца="1" Длина="23" Полярность="+"/>
  <SSP:УчастокПути id="2109" Начало="2022" ПримыканиеНачала="2" Конец="2206" ПримыканиеКонца="1" Длина="15" Полярность="-"/>
  <SSP:УчастокПути id="2111" Начало="2304" ПримыканиеНачала="2" Конец="2041" ПримыканиеКонца="3" Длина="52" Полярность="-"/>
  <SSP:УчастокПути id="2113" Начало="2004" ПримыканиеНачала="3" Конец="2128" ПримыканиеКонца="1" Длина="95" Полярность="+"/>
  <SSP:УчастокПути id="2114" Начало="2361" ПримыканиеНачала="2" Конец="2276" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2115" Начало="2391" ПримыканиеНачала="1" Конец="2219" ПримыканиеКонца="1" Длина="1160" Назначение="приёмо-отправочный" ПолезнаяДлина="1160" Полярность="-"/>
  <SSP:УчастокПути id="2116" Начало="2174" ПримыканиеНачала="2" Конец="2347" ПримыканиеКонца="1" Длина="25" Полярность="+"/>
  <SSP:УчастокПути id="2117" Начало="2170" ПримыканиеНачала="2" Конец="2349" ПримыканиеКонца="1" Длина="330" Назначение="прочий" Полярность="+"/>
  <SSP:УчастокПути id="2119" Начало="2405" ПримыканиеНачала="2" Конец="2386" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2120" Начало="2221" ПримыканиеНачала="4" Конец="2125" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2121" Начало="2371" ПримыканиеНачала="1" Конец="2242" ПримыканиеКонца="1" Длина="900" Полярность="+"/>
  <SSP:УчастокПути id="2122" Начало="2237" ПримыканиеНачала="2" Конец="2024" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2123" Начало="2227" ПримыканиеНачала="2" Конец="2401" ПримыканиеКонца="3" Длина="70" Полярность="+"/>
  <SSP:УчастокПути id="2124" Начало="2276" ПримыканиеНачала="2" Конец="2261" ПримыканиеКонца="2" Длина="330" Полярность="+"/>
  <SSP:УчастокПути id="2126" Начало="2409" ПримыканиеНачала="3" Конец="2033" ПримыканиеКонца="1" Длина="135" Полярность="-"/>
  <SSP:УчастокПути id="2130" Начало="2294" ПримыканиеНачала="3" Конец="2304" ПримыканиеКонца="1" Длина="53" Полярность="+"/>
  <SSP:УчастокПути id="2133" Начало="2322" ПримыканиеНачала="1" Конец="2176" ПримыканиеКонца="1" Длина="35" Полярность="+"/>
  <SSP:УчастокПути id="2134" Начало="2153" ПримыканиеНачала="2" Конец="2019" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="2135" Начало="2190" ПримыканиеНачала="2" Конец="2260" ПримыканиеКонца="1" Длина="235" Назначение="прочий" Полярность="+"/>
  <SSP:УчастокПути id="2136" Начало="2294" ПримыканиеНачала="2" Конец="2141" ПримыканиеКонца="1" Длина="130" Полярность="-"/>
  <SSP:УчастокПути id="2139" Начало="2186" ПримыканиеНачала="2" Конец="2089" ПримыканиеКонца="1" Длина="50" Полярность="-"/>
  <SSP:УчастокПути id="2142" Начало="2387" ПримыканиеНачала="2" Конец="2359" ПримыканиеКонца="3" Длина="125" Полярность="-"/>
  <SSP:УчастокПути id="2143" Начало="2302" ПримыканиеНачала="1" Конец="2305" ПримыканиеКонца="1" Длина="35" Полярность="-"/>
  <SSP:УчастокПути id="2144" Начало="2095" ПримыканиеНачала="2" Конец="2414" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="2145" Начало="2246" ПримыканиеНачала="1" Конец="2059" ПримыканиеКонца="1" Длина="1130" Назначение="приёмо-отправочный" ПолезнаяДлина="1130" Полярность="+"/>
  <SSP:УчастокПути id="2148" Начало="2132" ПримыканиеНачала="3" Конец="2298" ПримыканиеКонца="1" Длина="4" Полярность="+"/>
  <SSP:УчастокПути id="2149" Начало="2043" ПримыканиеНачала="2" Конец="2131" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2152" Начало="2376" ПримыканиеНачала="1" Конец="2370" ПримыканиеКонца="1" Длина="205" Полярность="+"/>
  <SSP:УчастокПути id="2155" Начало="2222" ПримыканиеНачала="2" Конец="2221" ПримыканиеКонца="2" Длина="53" Полярность="-"/>
  <SSP:УчастокПути id="2157" Начало="2234" ПримыканиеНачала="2" Конец="2075" ПримыканиеКонца="1" Длина="25" Полярность="-"/>
  <SSP:УчастокПути id="2160" Начало="2112" ПримыканиеНачала="2" Конец="2280" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2161" Начало="2045" ПримыканиеНачала="2" Конец="2331" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2163" Начало="2220" ПримыканиеНачала="2" Конец="2302" ПримыканиеКонца="2" Длина="110" Полярность="+"/>
  <SSP:УчастокПути id="2164" Начало="2208" ПримыканиеНачала="3" Конец="2228" ПримыканиеКонца="1" Длина="225" Полярность="-"/>
  <SSP:УчастокПути id="2166" Начало="2140" ПримыканиеНачала="2" Конец="2203" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2172" Начало="2083" ПримыканиеНачала="1" Конец="2225" ПримыканиеКонца="1" Длина="1090" Назначение="приёмо-отправочный" ПолезнаяДлина="1090" Полярность="-"/>
  <SSP:УчастокПути id="2173" Начало="2205" ПримыканиеНачала="2" Конец="2261" ПримыканиеКонца="3" Длина="52" Полярность="-"/>
  <SSP:УчастокПути id="2175" Начало="2364" ПримыканиеНачала="2" Конец="2004" ПримыканиеКонца="1" Длина="25" Полярность="-"/>
  <SSP:УчастокПути id="2177" Начало="2094" ПримыканиеНачала="2" Конец="2217" ПримыканиеКонца="2" Длина="60" Полярность="-"/>
  <SSP:УчастокПути id="2179" Начало="2345" ПримыканиеНачала="2" Конец="2103" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2182" Начало="2037" ПримыканиеНачала="2" Конец="2005" ПримыканиеКонца="1" Длина="200" Полярность="-"/>
  <SSP:УчастокПути id="2184" Начало="2102" ПримыканиеНачала="3" Конец="2082" ПримыканиеКонца="1" Длина="52" Полярность="-"/>
  <SSP:УчастокПути id="2192" Начало="2380" ПримыканиеНачала="2" Конец="2181" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2193" Начало="2206" ПримыканиеНачала="2" Конец="2322" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2194" Начало="2383" ПримыканиеНачала="2" Конец="2413" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2195" Начало="2159" ПримыканиеНачала="2" Конец="2423" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2197" Начало="2331" ПримыканиеНачала="2" Конец="2318" ПримыканиеКонца="1" Длина="30" Полярность="+"/>
  <SSP:УчастокПути id="2199" Начало="2285" ПримыканиеНачала="2" Конец="2377" ПримыканиеКонца="1" Длина="355" Назначение="прочий" Полярность="-"/>
  <SSP:УчастокПути id="2200" Начало="2153" ПримыканиеНачала="3" Конец="2159" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2207" Начало="2281" ПримыканиеНачала="2" Конец="2189" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2209" Начало="2188" ПримыканиеНачала="2" Конец="2095" ПримыканиеКонца="1" Длина="60" Полярность="+"/>
  <SSP:УчастокПути id="2210" Начало="2225" ПримыканиеНачала="2" Конец="2227" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2211" Начало="2150" ПримыканиеНачала="1" Конец="2281" ПримыканиеКонца="1" Длина="35" Полярность="-"/>
  <SSP:УчастокПути id="2212" Начало="2181" ПримыканиеНачала="1" Конец="2405" ПримыканиеКонца="1" Длина="75" Полярность="-"/>
  <SSP:УчастокПути id="2214" Начало="2332" ПримыканиеНачала="2" Конец="2168" ПримыканиеКонца="3" Длина="70" Полярность="+"/>
  <SSP:УчастокПути id="2218" Начало="2138" ПримыканиеНачала="1" Конец="2362" ПримыканиеКонца="1" Длина="900" Полярность="+"/>
  <SSP:УчастокПути id="2223" Начало="2221" ПримыканиеНачала="3" Конец="2162" ПримыканиеКонца="1" Длина="305" Полярность="+"/>
  <SSP:УчастокПути id="2229" Начало="2073" ПримыканиеНачала="2" Конец="2037" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2230" Начало="2242" ПримыканиеНачала="2" Конец="2282" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2232" Начало="2266" ПримыканиеНачала="2" Конец="2265" ПримыканиеКонца="2" Длина="110" Полярность="+"/>
  <SSP:УчастокПути id="2235" Начало="2297" ПримыканиеНачала="2" Конец="2216" ПримыканиеКонца="2" Длина="60" Полярность="+"/>
  <SSP:УчастокПути id="2236" Начало="2176" ПримыканиеНачала="3" Конец="2187" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2238" Начало="2413" ПримыканиеНачала="1" Конец="2345" ПримыканиеКонца="1" Длина="205" Полярность="-"/>
  <SSP:УчастокПути id="2239" Начало="2265" ПримыканиеНачала="1" Конец="2046" ПримыканиеКонца="1" Длина="35" Полярность="+"/>
  <SSP:УчастокПути id="2240" Начало="2162" ПримыканиеНачала="2" Конец="2093" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2241" Начало="2315" ПримыканиеНачала="2" Конец="2016" ПримыканиеКонца="3" Длина="52" Полярность="-"/>
  <SSP:УчастокПути id="2243" Начало="2281" ПримыканиеНачала="3" Конец="2285" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="2244" Начало="2081" ПримыканиеНачала="2" Конец="2293" ПримыканиеКонца="3" Длина="53" Полярность="-"/>
  <SSP:УчастокПути id="2245" Начало="2047" ПримыканиеНачала="2" Конец="2129" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2249" Начало="2293" ПримыканиеНачала="1" Конец="2294" ПримыканиеКонца="1" Длина="20" Полярность="-"/>
  <SSP:УчастокПути id="2250" Начало="2110" ПримыканиеНачала="2" Конец="2246" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2253" Начало="2411" ПримыканиеНачала="1" Конец="2171" ПримыканиеКонца="1" Длина="945" Назначение="прочий" Полярность="+"/>
  <SSP:УчастокПути id="2257" Начало="2350" ПримыканиеНачала="1" Конец="2410" ПримыканиеКонца="1" Длина="1130" Назначение="приёмо-отправочный" ПолезнаяДлина="1130" Полярность="+"/>
  <SSP:УчастокПути id="2259" Начало="2106" ПримыканиеНачала="2" Конец="2364" ПримыканиеКонца="1" Длина="50" Полярность="+"/>
  <SSP:УчастокПути id="2262" Начало="2059" ПримыканиеНачала="2" Конец="2003" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2263" Начало="2183" ПримыканиеНачала="2" Конец="2022" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2264" Начало="2137" ПримыканиеНачала="2" Конец="2150" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2267" Начало="2422" ПримыканиеНачала="1" Конец="2361" ПримыканиеКонца="1" Длина="1180" Назначение="главный" ПолезнаяДлина="1180" Полярность="-"/>
  <SSP:УчастокПути id="2268" Начало="2040" ПримыканиеНачала="2" Конец="2167" ПримыканиеКонца="1" Длина="60" Полярность="-"/>
  <SSP:УчастокПути id="2269" Начало="2219" ПримыканиеНачала="2" Конец="2387" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2271" Начало="2247" ПримыканиеНачала="2" Конец="2083" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2273" Начало="2282" ПримыканиеНачала="2" Конец="2045" ПримыканиеКонца="1" Длина="200" Полярность="-"/>
  <SSP:УчастокПути id="2274" Начало="2278" ПримыканиеНачала="2" Конец="2038" ПримыканиеКонца="3" Длина="125" Полярность="-"/>
  <SSP:УчастокПути id="2277" Начало="2053" ПримыканиеНачала="2" Конец="2356" ПримыканиеКонца="1" Длина="23" Полярность="+"/>
  <SSP:УчастокПути id="2283" Начало="2004" ПримыканиеНачала="2" Конец="2196" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2286" Начало="2154" ПримыканиеНачала="3" Конец="2081" ПримыканиеКонца="1" Длина="52" Полярность="+"/>
  <SSP:УчастокПути id="2289" Начало="2261" ПримыканиеНачала="1" Конец="2226" ПримыканиеКонца="1" Длина="30" Полярность="+"/>
  <SSP:УчастокПути id="2290" Начало="2217" ПримыканиеНачала="1" Конец="2174" ПримыканиеКонца="1" Длина="20" Полярность="-"/>
  <SSP:УчастокПути id="2292" Начало="2001" ПримыканиеНачала="2" Конец="2328" ПримыканиеКонца="1" Длина="430" Назначение="прочий" Полярность="-"/>
  <SSP:УчастокПути id="2295" Начало="2019" ПримыканиеНачала="2" Конец="2369" ПримыканиеКонца="1" Длина="245" Назначение="прочий" Полярность="-"/>
  <SSP:УчастокПути id="2296" Начало="2040" ПримыканиеНачала="3" Конец="2205" ПримыканиеКонца="1" Длина="53" Полярность="+"/>
  <SSP:УчастокПути id="2300" Начало="2375" ПримыканиеНачала="3" Конец="2158" ПримыканиеКонца="1" Длина="53" Полярность="-"/>
  <SSP:УчастокПути id="2301" Начало="2412" ПримыканиеНачала="1" Конец="2323" ПримыканиеКонца="1" Длина="270" Электрификация="Нет"/>
  <SSP:УчастокПути id="2307" Начало="2299" ПримыканиеНачала="1" Конец="2112" ПримыканиеКонца="1" Длина="975" Назначение="прочий" Полярность="+"/>
  <SSP:УчастокПути id="2308" Начало="2128" ПримыканиеНачала="2" Конец="2100" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2310" Начало="2024" ПримыканиеНачала="1" Конец="2043" ПримыканиеКонца="1" Длина="1180" Назначение="приёмо-отправочный" ПолезнаяДлина="1180" Полярность="-"/>
  <SSP:УчастокПути id="2311" Начало="2154" ПримыканиеНачала="2" Конец="2185" ПримыканиеКонца="1" Длина="110" Полярность="-"/>
  <SSP:УчастокПути id="2313" Начало="2226" ПримыканиеНачала="2" Конец="2099" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2316" Начало="2075" ПримыканиеНачала="2" Конец="2216" ПримыканиеКонца="3" Длина="65" Полярность="-"/>
  <SSP:УчастокПути id="2317" Начало="2224" ПримыканиеНачала="2" Конец="2191" ПримыканиеКонца="2" Длина="50" Полярность="+"/>
  <SSP:УчастокПути id="2321" Начало="2151" ПримыканиеНачала="2" Конец="2102" ПримыканиеКонца="1" Длина="35" Полярность="+"/>
  <SSP:УчастокПути id="2324" Начало="2298" ПримыканиеНачала="2" Конец="2302" ПримыканиеКонца="3" Длина="51" Полярность="-"/>
  <SSP:УчастокПути id="2326" Начало="2103" ПримыканиеНачала="1" Конец="2169" ПримыканиеКонца="1" Длина="900" Полярность="+"/>
  <SSP:УчастокПути id="2327" Начало="2279" ПримыканиеНачала="1" Конец="2204" ПримыканиеКонца="1" Длина="900" Полярность="-"/>
  <SSP:УчастокПути id="2330" Начало="2187" ПримыканиеНачала="2" Конец="2411" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2333" Начало="2220" ПримыканиеНачала="3" Конец="2320" ПримыканиеКонца="1" Длина="51" Полярность="-"/>
  <SSP:УчастокПути id="2334" Начало="2158" ПримыканиеНачала="2" Конец="2098" ПримыканиеКонца="3" Длина="52" Полярность="+"/>
  <SSP:УчастокПути id="2337" Начало="2082" ПримыканиеНачала="2" Конец="2217" ПримыканиеКонца="3" Длина="53" Полярность="+"/>
  <SSP:УчастокПути id="2338" Начало="2099" ПримыканиеНачала="1" Конец="2154" ПримыканиеКонца="1" Длина="30" Полярность="-"/>
  <SSP:УчастокПути id="2339" Начало="2213" ПримыканиеНачала="2" Конец="2258" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2340" Начало="2020" ПримыканиеНачала="2" Конец="2303" ПримыканиеКонца="2" Длина="50" Полярность="+"/>
  <SSP:УчастокПути id="2341" Начало="2312" ПримыканиеНачала="2" Конец="2336" ПримыканиеКонца="1" Длина="315" Назначение="прочий" Полярность="-"/>
  <SSP:УчастокПути id="2343" Начало="2062" ПримыканиеНачала="2" Конец="2287" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2344" Начало="2061" ПримыканиеНачала="2" Конец="2284" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2351" Начало="2347" ПримыканиеНачала="2" Конец="2237" ПримыканиеКонца="1" Длина="260" Полярность="+"/>
  <SSP:УчастокПути id="2353" Начало="2097" ПримыканиеНачала="2" Конец="2401" ПримыканиеКонца="2" Длина="80" Полярность="-"/>
  <SSP:УчастокПути id="2354" Начало="2414" ПримыканиеНачала="2" Конец="2078" ПримыканиеКонца="1" Длина="235" Назначение="прочий" Полярность="-"/>
  <SSP:УчастокПути id="2355" Начало="2168" ПримыканиеНачала="1" Конец="2020" ПримыканиеКонца="1" Длина="25" Полярность="-"/>
  <SSP:УчастокПути id="2358" Начало="2021" ПримыканиеНачала="1" Конец="2140" ПримыканиеКонца="1" Длина="1180" Назначение="главный" ПолезнаяДлина="1180" Полярность="+"/>
  <SSP:УчастокПути id="2360" Начало="2007" ПримыканиеНачала="2" Конец="2097" ПримыканиеКонца="1" Длина="40" Полярность="-"/>
  <SSP:УчастокПути id="2363" Начало="2356" ПримыканиеНачала="3" Конец="2147" ПримыканиеКонца="1" Длина="185" Полярность="-"/>
  <SSP:УчастокПути id="2365" Начало="2146" ПримыканиеНачала="2" Конец="2183" ПримыканиеКонца="1" Длина="20" Полярность="-"/>
  <SSP:УчастокПути id="2366" Начало="2252" ПримыканиеНачала="2" Конец="2312" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="2367" Начало="2319" ПримыканиеНачала="2" Конец="2040" ПримыканиеКонца="1" Длина="25" Полярность="-"/>
  <SSP:УчастокПути id="2372" Начало="2003" ПримыканиеНачала="2" Конец="2303" ПримыканиеКонца="3" Длина="105" Полярность="-"/>
  <SSP:УчастокПути id="2373" Начало="2025" ПримыканиеНачала="2" Конец="2021" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2374" Начало="2395" ПримыканиеНачала="1" Конец="2297" ПримыканиеКонца="1" Длина="550" Назначение="прочий" Полярность="-"/>
  <SSP:УчастокПути id="2378" Начало="2314" ПримыканиеНачала="2" Конец="2068" ПримыканиеКонца="1" Длина="295" Электрификация="Нет"/>
  <SSP:УчастокПути id="2379" Начало="2401" ПримыканиеНачала="1" Конец="2224" ПримыканиеКонца="1" Длина="25" Полярность="-"/>
  <SSP:УчастокПути id="2381" Начало="2280" ПримыканиеНачала="2" Конец="2017" ПримыканиеКонца="1" Длина="40" Полярность="-"/>
  <SSP:УчастокПути id="2384" Начало="2033" ПримыканиеНачала="2" Конец="2350" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2385" Начало="2409" ПримыканиеНачала="2" Конец="2146" ПримыканиеКонца="1" Длина="50" Полярность="+"/>
  <SSP:УчастокПути id="2388" Начало="2189" ПримыканиеНачала="2" Конец="2382" ПримыканиеКонца="1" Длина="275" Назначение="прочий" Полярность="+"/>
  <SSP:УчастокПути id="2389" Начало="2090" ПримыканиеНачала="2" Конец="2025" ПримыканиеКонца="1" Длина="410" Полярность="-"/>
  <SSP:УчастокПути id="2392" Начало="2318" ПримыканиеНачала="2" Конец="2186" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="2393" Начало="2100" ПримыканиеНачала="1" Конец="2008" ПримыканиеКонца="1" Длина="1090" Назначение="приёмо-отправочный" ПолезнаяДлина="1090" Полярность="-"/>
  <SSP:УчастокПути id="2394" Начало="2183" ПримыканиеНачала="3" Конец="2247" ПримыканиеКонца="1" Длина="65" Полярность="+"/>
  <SSP:УчастокПути id="2396" Начало="2390" ПримыканиеНачала="2" Конец="2299" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2398" Начало="2008" ПримыканиеНачала="2" Конец="2332" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2399" Начало="2185" ПримыканиеНачала="2" Конец="2041" ПримыканиеКонца="2" Длина="120" Полярность="+"/>
  <SSP:УчастокПути id="2400" Начало="2088" ПримыканиеНачала="1" Конец="2252" ПримыканиеКонца="1" Длина="35" Полярность="+"/>
  <SSP:УчастокПути id="2402" Начало="2305" ПримыканиеНачала="2" Конец="2151" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2403" Начало="2233" ПримыканиеНачала="2" Конец="2266" ПримыканиеКонца="1" Длина="30" Полярность="+"/>
  <SSP:УчастокПути id="2404" Начало="2405" ПримыканиеНачала="3" Конец="2137" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="2406" Начало="2129" ПримыканиеНачала="2" Конец="2220" ПримыканиеКонца="1" Длина="30" Полярность="+"/>
  <SSP:УчастокПути id="2407" Начало="2095" ПримыканиеНачала="3" Конец="2314" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2408" Начало="2098" ПримыканиеНачала="1" Конец="2213" ПримыканиеКонца="1" Длина="40" Полярность="-"/>
  <SSP:УчастокПути id="2416" Начало="2423" ПримыканиеНачала="1" Конец="2188" ПримыканиеКонца="1" Длина="35" Полярность="+"/>
  <SSP:УчастокПути id="2417" Начало="2347" ПримыканиеНачала="3" Конец="2053" ПримыканиеКонца="1" Длина="52" Полярность="-"/>
  <SSP:УчастокПути id="2418" Начало="2041" ПримыканиеНачала="1" Конец="2383" ПримыканиеКонца="1" Длина="25" Полярность="+"/>
  <SSP:УчастокПути id="2419" Начало="2362" ПримыканиеНачала="2" Конец="2023" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2421" Начало="2303" ПримыканиеНачала="1" Конец="2359" ПримыканиеКонца="2" Длина="50" Полярность="+"/>
  <SSP:УчастокПути id="2180" Начало="2016" ПримыканиеНачала="1" Конец="2375" ПримыканиеКонца="1" Длина="45" Полярность="+"/>
  <SSP:УчастокПути id="2254" Начало="2028" ПримыканиеНачала="2" Конец="2153" ПримыканиеКонца="1" Длина="75" Полярность="+"/>
  <SSP:УчастокПути id="2198" Начало="2167" ПримыканиеНачала="2" Конец="2028" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2057" Начало="2288" ПримыканиеНачала="3" Конец="2170" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="2032" Начало="2288" ПримыканиеНачала="2" Конец="2001" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:Ящик_трансформаторный id="box1"/>
  <SSP:Ящик_трансформаторный id="box2"/>
  <SSP:Ящик_трансформаторный id="box3"/>
  <SSP:Ящик_трансформаторный id="box4"/>
  <SSP:Ящик_трансформаторный id="box5"/>
  <SSP:Ящик_трансформаторный id="box6"/>
  <SSP:Ящик_трансформаторный id="box7"/>
  <SSP:Ящик_трансформаторный id="box8"/>
  <SSP:Ящик_трансформаторный id="box9"/>
  <SSP:Ящик_трансформаторный id="box10"/>
  <SSP:Ящик_трансформаторный id="box11"/>
  <SSP:Ящик_трансформаторный id="box12"/>
  <SSP:Ящик_трансформаторный id="box13"/>
  <SSP:Ящик_трансформаторный id="box14"/>
  <SSP:Ящик_трансформаторный id="box15"/>
  <SSP:Ящик_трансформаторный id="box16"/>
  <SSP:Ящик_трансформаторный id="box17"/>
  <SSP:Ящик_трансформаторный id="box18"/>
  <SSP:Ящик_трансформаторный id="box19"/>
  <SSP:Ящик_трансформаторный id="box20"/>
  <SSP:Ящик_трансформаторный id="box21"/>
  <SSP:Ящик_трансформаторный id="box22"/>
  <SSP:Ящик_трансформаторный id="box23"/>
  <SSP:Ящик_трансформаторный id="box24"/>
  <SSP:Ящик_трансформаторный id="box25"/>
  <SSP:Ящик_трансформаторный id="box26"/>
  <SSP:Ящик_трансформаторный id="box27"/>
  <SSP:Ящик_трансформаторный id="box28"/>
  <SSP:Ящик_трансформаторный id="box29"/>
  <SSP:Ящик_трансформаторный id="box30"/>
  <SSP:Ящик_трансформаторный id="box31"/>
  <SSP:Ящик_трансформаторный id="box32"/>
  <SSP:Ящик_трансформаторный id="box33"/>
  <SSP:Ящик_трансформаторный id="box34"/>
  <SSP:Ящик_трансформаторный id="box35"/>
  <SSP:Ящик_трансформаторный id="box36"/>
  <SSP:Ящик_трансформаторный id="box37"/>
  <SSP:Ящик_трансформаторный id="box38"/>
  <SSP:Ящик_трансформаторный id="box39"/>
  <SSP:Ящик_трансформаторный id="box40"/>
  <SSP:Ящик_трансформаторный id="box41"/>
  <SSP:Ящик_трансформаторный id="box42"/>
  <SSP:Ящик_трансформаторный id="box43"/>
  <SSP:Ящик_трансформаторный id="box44"/>
  <SSP:Ящик_трансформаторный id="box45"/>
  <SSP:Ящик_трансформаторный id="box46"/>
  <SSP:Ящик_трансформаторный id="box47"/>
  <SSP:Ящик_трансформаторный id="box48"/>
  <SSP:Ящик_трансформаторный id="box49"/>
  <SSP:Ящик_трансформаторный id="box50"/>
  <SSP:Ящик_трансформаторный id="box51"/>
  <SSP:Ящик_трансформаторный id="box52"/>
  <SSP:Ящик_трансформаторный id="box53"/>
  <SSP:Ящик_трансформаторный id="box54"/>
  <SSP:Ящик_трансформаторный id="box55"/>
  <SSP:Ящик_трансформаторный id="box56"/>
  <SSP:Ящик_трансформаторный id="box57"/>
  <SSP:Ящик_трансформаторный id="box58"/>
  <SSP:Ящик_трансформаторный id="box59"/>
  <SSP:Ящик_трансформаторный id="box60"/>
  <SSP:Ящик_трансформаторный id="box61"/>
  <SSP:Ящик_трансформаторный id="box62"/>
  <SSP:Ящик_трансформаторный id="box63"/>
  <SSP:Ящик_трансформаторный id="box64"/>
  <SSP:Ящик_трансформаторный id="box65"/>
  <SSP:Ящик_трансформаторный id="box66"/>
  <SSP:Ящик_трансформаторный id="box67"/>
  <SSP:Ящик_трансформаторный id="box68"/>
  <SSP:Ящик_трансформаторный id="box69"/>
  <SSP:Ящик_трансформаторный id="box70"/>
  <SSP:Ящик_трансформаторный id="box71"/>
  <SSP:Ящик_трансформаторный id="box72"/>
  <SSP:Ящик_трансформаторный id="box73"/>
  <SSP:Ящик_трансформаторный id="box74"/>
  <SSP:Ящик_трансформаторный id="box75"/>
  <SSP:Ящик_трансформаторный id="box76"/>
  <SSP:Ящик_трансформаторный id="box77"/>
  <SSP:Ящик_трансформаторный id="box78"/>
  <SSP:Ящик_трансформаторный id="box79"/>
  <SSP:Ящик_трансформаторный id="box80"/>
  <SSP:Ящик_трансформаторный id="box81"/>
  <SSP:Ящик_трансформаторный id="box82"/>
  <SSP:Ящик_трансформаторный id="box83"/>
  <SSP:Ящик_трансформаторный id="box84"/>
  <SSP:Ящик_трансформаторный id="box85"/>
  <SSP:Ящик_трансформаторный id="box86"/>
  <SSP:Ящик_трансформаторный id="box87"/>
  <SSP:Ящик_трансформаторный id="box88"/>
  <SSP:Ящик_трансформаторный id="box89"/>
  <SSP:Ящик_трансформаторный id="box90"/>
  <SSP:Ящик_трансформаторный id="box91"/>
  <SSP:Ящик_трансформаторный id="box92"/>
  <SSP:Ящик_трансформаторный id="box93"/>
  <SSP:Ящик_трансформаторный id="box94"/>
  <SSP:Ящик_трансформаторный id="box95"/>
  <SSP:Ящик_трансформаторный id="box96"/>
  <SSP:Ящик_трансформаторный id="box97"/>
  <SSP:Ящик_трансформаторный id="box98"/>
  <SSP:Ящик_трансформаторный id="box99"/>
  <SSP:Ящик_трансформаторный id="box100"/>
  <SSP:Ящик_трансформаторный id="box101"/>
  <SSP:Ящик_трансформаторный id="box102"/>
  <SSP:Ящик_трансформаторный id="box103"/>
  <SSP:Ящик_трансформаторный id="box104"/>
  <SSP:Ящик_трансформаторный id="box105"/>
  <SSP:Ящик_трансформаторный id="box106"/>
  <SSP:Ящик_трансформаторный id="box107"/>
  <SSP:Ящик_трансформаторный id="box108"/>
  <SSP:Ящик_трансформаторный id="box109"/>
  <SSP:Ящик_трансформаторный id="box110"/>
  <SSP:Ящик_трансформаторный id="box111"/>
  <SSP:Ящик_трансформаторный id="box112"/>
  <SSP:Ящик_трансформаторный id="box113"/>
  <SSP:Ящик_трансформаторный id="box114"/>
  <SSP:Ящик_трансформаторный id="box115"/>
  <SSP:Ящик_трансформаторный id="box116"/>
  <SSP:Ящик_трансформаторный id="box117"/>
  <SSP:Ящик_трансформаторный id="box118"/>
  <SSP:Ящик_трансформаторный id="box119"/>
  <SSP:Ящик_трансформаторный id="box120"/>
  <SSP:Ящик_трансформаторный id="box121"/>
  <SSP:Ящик_трансформаторный id="box122"/>
  <SSP:Ящик_трансформаторный id="box123"/>
  <SSP:Ящик_трансформаторный id="box124"/>
  <SSP:Ящик_трансформаторный id="box125"/>
  <SSP:Ящик_трансформаторный id="box126"/>
  <SSP:Ящик_трансформаторный id="box127"/>
  <SSP:Ящик_трансформаторный id="box128"/>
  <SSP:Ящик_трансформаторный id="box129"/>
  <SSP:Ящик_трансформаторный id="box130"/>
  <SSP:Ящик_трансформаторный id="box131"/>
  <SSP:Ящик_трансформаторный id="box132"/>
  <SSP:Ящик_трансформаторный id="box133"/>
  <SSP:Ящик_трансформаторный id="box134"/>
  <SSP:Ящик_трансформаторный id="box135"/>
  <SSP:Ящик_трансформаторный id="box136"/>
  <SSP:Ящик_трансформаторный id="box137"/>
  <SSP:Ящик_трансформаторный id="box138"/>
  <SSP:Ящик_трансформаторный id="box139"/>
  <SSP:Ящик_трансформаторный id="box140"/>
  <SSP:Ящик_трансформаторный id="box141"/>
  <SSP:Ящик_трансформаторный id="box142"/>
  <SSP:Ящик_трансформаторный id="box143"/>
  <SSP:Ящик_трансформаторный id="box144"/>
  <SSP:Ящик_трансформаторный id="box145"/>
  <SSP:Ящик_трансформаторный id="box146"/>
  <SSP:Ящик_трансформаторный id="box147"/>
  <SSP:Ящик_трансформаторный id="box148"/>
  <SSP:Ящик_трансформаторный id="box149"/>
  <SSP:Ящик_трансформаторный id="box150"/>
  <SSP:Ящик_трансформаторный id="box151"/>
  <SSP:Ящик_трансформаторный id="box152"/>
  <SSP:Ящик_трансформаторный id="box153"/>
  <SSP:Ящик_трансформаторный id="box154"/>
  <SSP:Ящик_трансформаторный id="box155"/>
  <SSP:Ящик_трансформаторный id="box156"/>
  <SSP:Ящик_трансформаторный id="box157"/>
  <SSP:Ящик_трансформаторный id="box158"/>
  <SSP:Ящик_трансформаторный id="box159"/>
  <SSP:Ящик_трансформаторный id="box160"/>
  <SSP:Ящик_трансформаторный id="box161"/>
  <SSP:Ящик_трансформаторный id="box162"/>
  <SSP:Ящик_трансформаторный id="box163"/>
  <SSP:Ящик_трансформаторный id="box164"/>
  <SSP:Ящик_трансформаторный id="box165"/>
  <SSP:ДроссельТрансформатор id="dt1">
   <ДроссельТрансформатор ID_Ref="dt2"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt2">
   <ДроссельТрансформатор ID_Ref="dt1"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt3">
   <ДроссельТрансформатор ID_Ref="dt4"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt4">
   <ДроссельТрансформатор ID_Ref="dt3"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt5">
   <ДроссельТрансформатор ID_Ref="dt6"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt6">
   <ДроссельТрансформатор ID_Ref="dt5"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt7">
   <ДроссельТрансформатор ID_Ref="dt8"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt8">
   <ДроссельТрансформатор ID_Ref="dt7"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt9">
   <ДроссельТрансформатор ID_Ref="dt10"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt10">
   <ДроссельТрансформатор ID_Ref="dt9"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt11">
   <ДроссельТрансформатор ID_Ref="dt12"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt12">
   <ДроссельТрансформатор ID_Ref="dt11"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt13">
   <ДроссельТрансформатор ID_Ref="dt14"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt14">
   <ДроссельТрансформатор ID_Ref="dt13"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt15">
   <ДроссельТрансформатор ID_Ref="dt16"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt16">
   <ДроссельТрансформатор ID_Ref="dt15"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt17">
   <ДроссельТрансформатор ID_Ref="dt18"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt18">
   <ДроссельТрансформатор ID_Ref="dt17"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt19">
   <ДроссельТрансформатор ID_Ref="dt20"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt20">
   <ДроссельТрансформатор ID_Ref="dt19"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt21">
   <ДроссельТрансформатор ID_Ref="dt22"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt22">
   <ДроссельТрансформатор ID_Ref="dt21"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt23">
   <ДроссельТрансформатор ID_Ref="dt24"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt24">
   <ДроссельТрансформатор ID_Ref="dt23"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt25">
   <ДроссельТрансформатор ID_Ref="dt26"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt26">
   <ДроссельТрансформатор ID_Ref="dt25"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt27">
   <ДроссельТрансформатор ID_Ref="dt28"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt28">
   <ДроссельТрансформатор ID_Ref="dt27"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt29">
   <ДроссельТрансформатор ID_Ref="dt30"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt30">
   <ДроссельТрансформатор ID_Ref="dt29"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt31">
   <ДроссельТрансформатор ID_Ref="dt32"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt32">
   <ДроссельТрансформатор ID_Ref="dt31"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt33">
   <ДроссельТрансформатор ID_Ref="dt34"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt34">
   <ДроссельТрансформатор ID_Ref="dt33"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt35">
   <ДроссельТрансформатор ID_Ref="dt36"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt36">
   <ДроссельТрансформатор ID_Ref="dt35"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt37">
   <ДроссельТрансформатор ID_Ref="dt38"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt38">
   <ДроссельТрансформатор ID_Ref="dt37"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt39">
   <ДроссельТрансформатор ID_Ref="dt40"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt40">
   <ДроссельТрансформатор ID_Ref="dt39"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt41">
   <ДроссельТрансформатор ID_Ref="dt42"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt42">
   <ДроссельТрансформатор ID_Ref="dt41"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt43">
   <ДроссельТрансформатор ID_Ref="dt44"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt44">
   <ДроссельТрансформатор ID_Ref="dt43"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt45">
   <ДроссельТрансформатор ID_Ref="dt46"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt46">
   <ДроссельТрансформатор ID_Ref="dt45"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt47">
   <ДроссельТрансформатор ID_Ref="dt48"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt48">
   <ДроссельТрансформатор ID_Ref="dt47"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt49">
   <ДроссельТрансформатор ID_Ref="dt50"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt50">
   <ДроссельТрансформатор ID_Ref="dt49"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt51">
   <ДроссельТрансформатор ID_Ref="dt52"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt52">
   <ДроссельТрансформатор ID_Ref="dt51"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt53">
   <ДроссельТрансформатор ID_Ref="dt54"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt54">
   <ДроссельТрансформатор ID_Ref="dt53"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt55">
   <ДроссельТрансформатор ID_Ref="dt56"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt56">
   <ДроссельТрансформатор ID_Ref="dt55"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt57">
   <ДроссельТрансформатор ID_Ref="dt58"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt58">
   <ДроссельТрансформатор ID_Ref="dt57"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt59">
   <ДроссельТрансформатор ID_Ref="dt60"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt60">
   <ДроссельТрансформатор ID_Ref="dt59"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt61">
   <ДроссельТрансформатор ID_Ref="dt62"/>
   <ДроссельТрансформатор ID_Ref="dt126"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt62">
   <ДроссельТрансформатор ID_Ref="dt61"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt63">
   <ДроссельТрансформатор ID_Ref="dt64"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt64">
   <ДроссельТрансформатор ID_Ref="dt63"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt65">
   <ДроссельТрансформатор ID_Ref="dt66"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt66">
   <ДроссельТрансформатор ID_Ref="dt65"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt67">
   <ДроссельТрансформатор ID_Ref="dt68"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt68">
   <ДроссельТрансформатор ID_Ref="dt67"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt69">
   <ДроссельТрансформатор ID_Ref="dt70"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt70">
   <ДроссельТрансформатор ID_Ref="dt69"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt71">
   <ДроссельТрансформатор ID_Ref="dt72"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt72">
   <ДроссельТрансформатор ID_Ref="dt71"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt73">
   <ДроссельТрансформатор ID_Ref="dt74"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt74">
   <ДроссельТрансформатор ID_Ref="dt73"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt75">
   <ДроссельТрансформатор ID_Ref="dt76"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt76">
   <ДроссельТрансформатор ID_Ref="dt75"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt77">
   <ДроссельТрансформатор ID_Ref="dt78"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt78">
   <ДроссельТрансформатор ID_Ref="dt77"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt79">
   <ДроссельТрансформатор ID_Ref="dt80"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt80">
   <ДроссельТрансформатор ID_Ref="dt79"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt81">
   <ДроссельТрансформатор ID_Ref="dt82"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt82">
   <ДроссельТрансформатор ID_Ref="dt81"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt83">
   <ДроссельТрансформатор ID_Ref="dt84"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt84">
   <ДроссельТрансформатор ID_Ref="dt83"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt85">
   <ДроссельТрансформатор ID_Ref="dt86"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt86">
   <ДроссельТрансформатор ID_Ref="dt85"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt87">
   <ДроссельТрансформатор ID_Ref="dt88"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt88">
   <ДроссельТрансформатор ID_Ref="dt87"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt89">
   <ДроссельТрансформатор ID_Ref="dt90"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt90">
   <ДроссельТрансформатор ID_Ref="dt89"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt91">
   <ДроссельТрансформатор ID_Ref="dt92"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt92">
   <ДроссельТрансформатор ID_Ref="dt91"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt93">
   <ДроссельТрансформатор ID_Ref="dt94"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt94">
   <ДроссельТрансформатор ID_Ref="dt93"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt95">
   <ДроссельТрансформатор ID_Ref="dt96"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt96">
   <ДроссельТрансформатор ID_Ref="dt95"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt97">
   <ДроссельТрансформатор ID_Ref="dt98"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt98">
   <ДроссельТрансформатор ID_Ref="dt97"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt99">
   <ДроссельТрансформатор ID_Ref="dt100"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt100">
   <ДроссельТрансформатор ID_Ref="dt99"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt101"/>
  <SSP:ДроссельТрансформатор id="dt102">
   <ДроссельТрансформатор ID_Ref="dt103"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt103">
   <ДроссельТрансформатор ID_Ref="dt102"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt104">
   <ДроссельТрансформатор ID_Ref="dt105"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt105">
   <ДроссельТрансформатор ID_Ref="dt104"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt106">
   <ДроссельТрансформатор ID_Ref="dt107"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt107">
   <ДроссельТрансформатор ID_Ref="dt106"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt108">
   <ДроссельТрансформатор ID_Ref="dt109"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt109">
   <ДроссельТрансформатор ID_Ref="dt108"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt110">
   <ДроссельТрансформатор ID_Ref="dt111"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt111">
   <ДроссельТрансформатор ID_Ref="dt110"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt112">
   <ДроссельТрансформатор ID_Ref="dt113"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt113">
   <ДроссельТрансформатор ID_Ref="dt112"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt114">
   <ДроссельТрансформатор ID_Ref="dt115"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt115">
   <ДроссельТрансформатор ID_Ref="dt114"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt116">
   <ДроссельТрансформатор ID_Ref="dt117"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt117">
   <ДроссельТрансформатор ID_Ref="dt116"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt118">
   <ДроссельТрансформатор ID_Ref="dt119"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt119">
   <ДроссельТрансформатор ID_Ref="dt118"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt120">
   <ДроссельТрансформатор ID_Ref="dt121"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt121">
   <ДроссельТрансформатор ID_Ref="dt120"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt122">
   <ДроссельТрансформатор ID_Ref="dt123"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt123">
   <ДроссельТрансформатор ID_Ref="dt122"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt124">
   <ДроссельТрансформатор ID_Ref="dt125"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt125">
   <ДроссельТрансформатор ID_Ref="dt124"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt126">
   <ДроссельТрансформатор ID_Ref="dt61"/>
  </SSP:ДроссельТрансформатор>
  <RC id="2086" Наименование="НАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2218"/>
   <УчастокПути ID_Ref="2419"/>
   <КонецРЦ id="2086.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2023"/>
    <УчастокПути ID_Ref="2419"/>
    <Ящик_трансформаторный ID_Ref="box145"/>
    <ДроссельТрансформатор ID_Ref="dt1"/>
   </КонецРЦ>
   <КонецРЦ id="2086.2" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2138"/>
    <УчастокПути ID_Ref="2218"/>
   </КонецРЦ>
  </RC>
  <RC id="2270" Наименование="IП" Длина="1180" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2042"/>
   <УчастокПути ID_Ref="2114"/>
   <УчастокПути ID_Ref="2267"/>
   <КонецРЦ id="2270.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2201"/>
    <УчастокПути ID_Ref="2042"/>
    <Ящик_трансформаторный ID_Ref="box32"/>
    <ДроссельТрансформатор ID_Ref="dt16"/>
   </КонецРЦ>
   <КонецРЦ id="2270.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2276"/>
    <УчастокПути ID_Ref="2114"/>
    <Ящик_трансформаторный ID_Ref="box33"/>
    <ДроссельТрансформатор ID_Ref="dt27"/>
   </КонецРЦ>
  </RC>
  <RC id="2248" Наименование="ЧДАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2179"/>
   <УчастокПути ID_Ref="2326"/>
   <КонецРЦ id="2248.1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2169"/>
    <УчастокПути ID_Ref="2326"/>
   </КонецРЦ>
   <КонецРЦ id="2248.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2345"/>
    <УчастокПути ID_Ref="2179"/>
    <Ящик_трансформаторный ID_Ref="box137"/>
    <ДроссельТрансформатор ID_Ref="dt30"/>
   </КонецРЦ>
  </RC>
  <RC id="2335" Наименование="НДАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2011"/>
   <УчастокПути ID_Ref="2229"/>
   <КонецРЦ id="2335.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2037"/>
    <УчастокПути ID_Ref="2229"/>
    <Ящик_трансформаторный ID_Ref="box9"/>
    <ДроссельТрансформатор ID_Ref="dt5"/>
   </КонецРЦ>
   <КонецРЦ id="2335.2" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2348"/>
    <УчастокПути ID_Ref="2011"/>
   </КонецРЦ>
  </RC>
  <RC id="2255" Наименование="IIП" Длина="1180" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2166"/>
   <УчастокПути ID_Ref="2358"/>
   <УчастокПути ID_Ref="2373"/>
   <КонецРЦ id="2255.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="2025"/>
    <УчастокПути ID_Ref="2373"/>
    <Ящик_трансформаторный ID_Ref="box130"/>
    <ДроссельТрансформатор ID_Ref="dt4"/>
   </КонецРЦ>
   <КонецРЦ id="2255.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2203"/>
    <УчастокПути ID_Ref="2166"/>
    <Ящик_трансформаторный ID_Ref="box131"/>
    <ДроссельТрансформатор ID_Ref="dt17"/>
   </КонецРЦ>
  </RC>
  <RC id="2325" Наименование="ЧАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2055"/>
   <УчастокПути ID_Ref="2327"/>
   <КонецРЦ id="2325.1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2204"/>
    <УчастокПути ID_Ref="2327"/>
   </КонецРЦ>
   <КонецРЦ id="2325.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2370"/>
    <УчастокПути ID_Ref="2055"/>
    <Ящик_трансформаторный ID_Ref="box50"/>
    <ДроссельТрансформатор ID_Ref="dt32"/>
   </КонецРЦ>
  </RC>
  <RC id="2291" Наименование="НБАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2121"/>
   <УчастокПути ID_Ref="2230"/>
   <КонецРЦ id="2291.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2282"/>
    <УчастокПути ID_Ref="2230"/>
    <Ящик_трансформаторный ID_Ref="box104"/>
    <ДроссельТрансформатор ID_Ref="dt108"/>
   </КонецРЦ>
   <КонецРЦ id="2291.2" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2371"/>
    <УчастокПути ID_Ref="2121"/>
   </КонецРЦ>
  </RC>
  <RC id="2010" Наименование="4П" Длина="1180" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2048"/>
   <УчастокПути ID_Ref="2240"/>
   <УчастокПути ID_Ref="2343"/>
   <КонецРЦ id="2010.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2162"/>
    <УчастокПути ID_Ref="2240"/>
    <Ящик_трансформаторный ID_Ref="box38"/>
    <ДроссельТрансформатор ID_Ref="dt76"/>
   </КонецРЦ>
   <КонецРЦ id="2010.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2287"/>
    <УчастокПути ID_Ref="2343"/>
    <Ящик_трансформаторный ID_Ref="box39"/>
   </КонецРЦ>
  </RC>
  <RC id="2202" Наименование="16П" Длина="585" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2030"/>
   <КонецРЦ id="2202.1" НомерКонца="1" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2108"/>
    <УчастокПути ID_Ref="2030"/>
    <Ящик_трансформаторный ID_Ref="box27"/>
   </КонецРЦ>
   <КонецРЦ id="2202.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2386"/>
    <УчастокПути ID_Ref="2030"/>
    <Ящик_трансформаторный ID_Ref="box28"/>
    <ДроссельТрансформатор ID_Ref="dt123"/>
   </КонецРЦ>
  </RC>
  <RC id="2036" Наименование="15АП" Длина="50" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2139"/>
   <КонецРЦ id="2036.1" НомерКонца="1" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2089"/>
    <УчастокПути ID_Ref="2139"/>
    <Ящик_трансформаторный ID_Ref="box118"/>
   </КонецРЦ>
   <КонецРЦ id="2036.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2186"/>
    <УчастокПути ID_Ref="2139"/>
    <Ящик_трансформаторный ID_Ref="box119"/>
    <ДроссельТрансформатор ID_Ref="dt84"/>
   </КонецРЦ>
  </RC>
  <RC id="2272" Наименование="10П" Длина="1090" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2308"/>
   <УчастокПути ID_Ref="2393"/>
   <УчастокПути ID_Ref="2398"/>
   <КонецРЦ id="2272.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2128"/>
    <УчастокПути ID_Ref="2308"/>
    <Ящик_трансформаторный ID_Ref="box156"/>
    <ДроссельТрансформатор ID_Ref="dt64"/>
   </КонецРЦ>
   <КонецРЦ id="2272.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2332"/>
    <УчастокПути ID_Ref="2398"/>
    <Ящик_трансформаторный ID_Ref="box157"/>
    <ДроссельТрансформатор ID_Ref="dt118"/>
   </КонецРЦ>
  </RC>
  <RC id="2352" Наименование="6П" Длина="1160" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2054"/>
   <УчастокПути ID_Ref="2115"/>
   <УчастокПути ID_Ref="2269"/>
   <КонецРЦ id="2352.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2228"/>
    <УчастокПути ID_Ref="2054"/>
    <Ящик_трансформаторный ID_Ref="box48"/>
    <ДроссельТрансформатор ID_Ref="dt100"/>
   </КонецРЦ>
   <КонецРЦ id="2352.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2387"/>
    <УчастокПути ID_Ref="2269"/>
    <Ящик_трансформаторный ID_Ref="box49"/>
   </КонецРЦ>
  </RC>
  <RC id="2397" Наименование="8П" Длина="1130" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2145"/>
   <УчастокПути ID_Ref="2250"/>
   <УчастокПути ID_Ref="2262"/>
   <КонецРЦ id="2397.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2003"/>
    <УчастокПути ID_Ref="2262"/>
    <Ящик_трансформаторный ID_Ref="box124"/>
    <ДроссельТрансформатор ID_Ref="dt37"/>
   </КонецРЦ>
   <КонецРЦ id="2397.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2110"/>
    <УчастокПути ID_Ref="2250"/>
    <Ящик_трансформаторный ID_Ref="box125"/>
    <ДроссельТрансформатор ID_Ref="dt60"/>
   </КонецРЦ>
  </RC>
  <RC id="2118" Наименование="12П" Длина="975" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2160"/>
   <УчастокПути ID_Ref="2307"/>
   <УчастокПути ID_Ref="2396"/>
   <КонецРЦ id="2118.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2280"/>
    <УчастокПути ID_Ref="2160"/>
    <Ящик_трансформаторный ID_Ref="box126"/>
    <ДроссельТрансформатор ID_Ref="dt106"/>
   </КонецРЦ>
   <КонецРЦ id="2118.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2390"/>
    <УчастокПути ID_Ref="2396"/>
    <Ящик_трансформаторный ID_Ref="box127"/>
   </КонецРЦ>
  </RC>
  <RC id="2275" Наименование="14П" Длина="315" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2341"/>
   <КонецРЦ id="2275.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2312"/>
    <УчастокПути ID_Ref="2341"/>
    <Ящик_трансформаторный ID_Ref="box158"/>
    <ДроссельТрансформатор ID_Ref="dt115"/>
   </КонецРЦ>
   <КонецРЦ id="2275.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2336"/>
    <УчастокПути ID_Ref="2341"/>
    <Ящик_трансформаторный ID_Ref="box159"/>
   </КонецРЦ>
  </RC>
  <RC id="2415" Наименование="20П" Длина="275" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2388"/>
   <КонецРЦ id="2415.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2189"/>
    <УчастокПути ID_Ref="2388"/>
    <Ящик_трансформаторный ID_Ref="box164"/>
    <ДроссельТрансформатор ID_Ref="dt88"/>
   </КонецРЦ>
   <КонецРЦ id="2415.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2382"/>
    <УчастокПути ID_Ref="2388"/>
    <Ящик_трансформаторный ID_Ref="box165"/>
   </КонецРЦ>
  </RC>
  <RC id="2420" Наименование="18П" Длина="355" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2199"/>
   <КонецРЦ id="2420.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2285"/>
    <УчастокПути ID_Ref="2199"/>
    <Ящик_трансформаторный ID_Ref="box140"/>
    <ДроссельТрансформатор ID_Ref="dt111"/>
   </КонецРЦ>
   <КонецРЦ id="2420.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2377"/>
    <УчастокПути ID_Ref="2199"/>
    <Ящик_трансформаторный ID_Ref="box141"/>
   </КонецРЦ>
  </RC>
  <RC id="2346" Наименование="17П" Длина="550" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2374"/>
   <КонецРЦ id="2346.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2297"/>
    <УчастокПути ID_Ref="2374"/>
    <Ящик_трансформаторный ID_Ref="box162"/>
    <ДроссельТрансформатор ID_Ref="dt112"/>
   </КонецРЦ>
   <КонецРЦ id="2346.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2395"/>
    <УчастокПути ID_Ref="2374"/>
    <Ящик_трансформаторный ID_Ref="box163"/>
   </КонецРЦ>
  </RC>
  <RC id="2306" Наименование="3П" Длина="1180" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2122"/>
   <УчастокПути ID_Ref="2149"/>
   <УчастокПути ID_Ref="2310"/>
   <КонецРЦ id="2306.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2131"/>
    <УчастокПути ID_Ref="2149"/>
    <Ящик_трансформаторный ID_Ref="box105"/>
    <ДроссельТрансформатор ID_Ref="dt65"/>
   </КонецРЦ>
   <КонецРЦ id="2306.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2237"/>
    <УчастокПути ID_Ref="2122"/>
    <Ящик_трансформаторный ID_Ref="box106"/>
    <ДроссельТрансформатор ID_Ref="dt103"/>
   </КонецРЦ>
  </RC>
  <RC id="2256" Наименование="19П" Длина="245" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2295"/>
   <КонецРЦ id="2256.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2019"/>
    <УчастокПути ID_Ref="2295"/>
    <Ящик_трансформаторный ID_Ref="box154"/>
    <ДроссельТрансформатор ID_Ref="dt42"/>
   </КонецРЦ>
   <КонецРЦ id="2256.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2369"/>
    <УчастокПути ID_Ref="2295"/>
    <Ящик_трансформаторный ID_Ref="box155"/>
   </КонецРЦ>
  </RC>
  <RC id="2178" Наименование="23П" Длина="235" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2354"/>
   <КонецРЦ id="2178.1" НомерКонца="1" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2078"/>
    <УчастокПути ID_Ref="2354"/>
    <Ящик_трансформаторный ID_Ref="box160"/>
   </КонецРЦ>
   <КонецРЦ id="2178.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2414"/>
    <УчастокПути ID_Ref="2354"/>
    <Ящик_трансформаторный ID_Ref="box161"/>
    <ДроссельТрансформатор ID_Ref="dt125"/>
   </КонецРЦ>
  </RC>
  <RC id="2309" Наименование="21П" Длина="235" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2135"/>
   <КонецРЦ id="2309.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2190"/>
    <УчастокПути ID_Ref="2135"/>
    <Ящик_трансформаторный ID_Ref="box116"/>
    <ДроссельТрансформатор ID_Ref="dt90"/>
   </КонецРЦ>
   <КонецРЦ id="2309.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2260"/>
    <УчастокПути ID_Ref="2135"/>
    <Ящик_трансформаторный ID_Ref="box117"/>
   </КонецРЦ>
  </RC>
  <RC id="2072" Наименование="9П" Длина="1090" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2172"/>
   <УчастокПути ID_Ref="2210"/>
   <УчастокПути ID_Ref="2271"/>
   <КонецРЦ id="2072.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2227"/>
    <УчастокПути ID_Ref="2210"/>
    <Ящик_трансформаторный ID_Ref="box132"/>
    <ДроссельТрансформатор ID_Ref="dt97"/>
   </КонецРЦ>
   <КонецРЦ id="2072.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2247"/>
    <УчастокПути ID_Ref="2271"/>
    <Ящик_трансформаторный ID_Ref="box133"/>
   </КонецРЦ>
  </RC>
  <RC id="2251" Наименование="5П" Длина="1160" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2009"/>
   <УчастокПути ID_Ref="2018"/>
   <УчастокПути ID_Ref="2084"/>
   <КонецРЦ id="2251.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2147"/>
    <УчастокПути ID_Ref="2009"/>
    <Ящик_трансформаторный ID_Ref="box7"/>
   </КонецРЦ>
   <КонецРЦ id="2251.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2278"/>
    <УчастокПути ID_Ref="2018"/>
    <Ящик_трансформаторный ID_Ref="box8"/>
    <ДроссельТрансформатор ID_Ref="dt104"/>
   </КонецРЦ>
  </RC>
  <RC id="2049" Наименование="7П" Длина="1130" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2014"/>
   <УчастокПути ID_Ref="2257"/>
   <УчастокПути ID_Ref="2384"/>
   <КонецРЦ id="2049.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2033"/>
    <УчастокПути ID_Ref="2384"/>
    <Ящик_трансформаторный ID_Ref="box14"/>
    <ДроссельТрансформатор ID_Ref="dt46"/>
   </КонецРЦ>
   <КонецРЦ id="2049.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2104"/>
    <УчастокПути ID_Ref="2014"/>
    <Ящик_трансформаторный ID_Ref="box15"/>
    <ДроссельТрансформатор ID_Ref="dt57"/>
   </КонецРЦ>
  </RC>
  <RC id="2064" Наименование="13П" Длина="430" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2292"/>
   <КонецРЦ id="2064.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2001"/>
    <УчастокПути ID_Ref="2292"/>
    <Ящик_трансформаторный ID_Ref="box152"/>
    <ДроссельТрансформатор ID_Ref="dt36"/>
   </КонецРЦ>
   <КонецРЦ id="2064.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2328"/>
    <УчастокПути ID_Ref="2292"/>
    <Ящик_трансформаторный ID_Ref="box153"/>
   </КонецРЦ>
  </RC>
  <RC id="2127" Наименование="11П" Длина="945" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2026"/>
   <УчастокПути ID_Ref="2253"/>
   <УчастокПути ID_Ref="2330"/>
   <КонецРЦ id="2127.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2007"/>
    <УчастокПути ID_Ref="2026"/>
    <Ящик_трансформаторный ID_Ref="box20"/>
    <ДроссельТрансформатор ID_Ref="dt39"/>
   </КонецРЦ>
   <КонецРЦ id="2127.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2187"/>
    <УчастокПути ID_Ref="2330"/>
    <Ящик_трансформаторный ID_Ref="box21"/>
    <ДроссельТрансформатор ID_Ref="dt86"/>
   </КонецРЦ>
  </RC>
  <RC id="2165" Наименование="15П" Длина="330" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2117"/>
   <КонецРЦ id="2165.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2170"/>
    <УчастокПути ID_Ref="2117"/>
    <Ящик_трансформаторный ID_Ref="box99"/>
    <ДроссельТрансформатор ID_Ref="dt80"/>
   </КонецРЦ>
   <КонецРЦ id="2165.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="2349"/>
    <УчастокПути ID_Ref="2117"/>
    <Ящик_трансформаторный ID_Ref="box100"/>
   </КонецРЦ>
  </RC>
  <RC id="rc29" Наименование="24СП" ЦентрСекции="2031" Длина="252" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2002"/>
   <УчастокПути ID_Ref="2031"/>
   <УчастокПути ID_Ref="2105"/>
   <Стрелка ID_Ref="2215"/>
   <КонецРЦ id="rc29.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2319"/>
    <УчастокПути ID_Ref="2031"/>
    <Ящик_трансформаторный ID_Ref="box1"/>
   </КонецРЦ>
   <КонецРЦ id="rc29.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2131"/>
    <УчастокПути ID_Ref="2002"/>
    <Ящик_трансформаторный ID_Ref="box2"/>
    <ДроссельТрансформатор ID_Ref="dt66"/>
   </КонецРЦ>
   <КонецРЦ id="rc29.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2329"/>
    <УчастокПути ID_Ref="2105"/>
    <Ящик_трансформаторный ID_Ref="box3"/>
   </КонецРЦ>
  </RC>
  <RC id="rc30" Наименование="15СП" ЦентрСекции="2197" Длина="295" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2006"/>
   <УчастокПути ID_Ref="2197"/>
   <УчастокПути ID_Ref="2344"/>
   <УчастокПути ID_Ref="2392"/>
   <Стрелка ID_Ref="2318"/>
   <КонецРЦ id="rc30.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2331"/>
    <УчастокПути ID_Ref="2197"/>
    <Ящик_трансформаторный ID_Ref="box4"/>
    <ДроссельТрансформатор ID_Ref="dt117"/>
   </КонецРЦ>
   <КонецРЦ id="rc30.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2186"/>
    <УчастокПути ID_Ref="2392"/>
    <Ящик_трансформаторный ID_Ref="box5"/>
    <ДроссельТрансформатор ID_Ref="dt83"/>
   </КонецРЦ>
   <КонецРЦ id="rc30.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2284"/>
    <УчастокПути ID_Ref="2344"/>
    <Ящик_трансформаторный ID_Ref="box6"/>
    <ДроссельТрансформатор ID_Ref="dt126"/>
   </КонецРЦ>
  </RC>
  <RC id="rc31" Наименование="26-28СП" ЦентрСекции="2013" Длина="353" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2012"/>
   <УчастокПути ID_Ref="2013"/>
   <УчастокПути ID_Ref="2070"/>
   <УчастокПути ID_Ref="2274"/>
   <УчастокПути ID_Ref="2317"/>
   <Стрелка ID_Ref="2038"/>
   <Стрелка ID_Ref="2191"/>
   <КонецРЦ id="rc31.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2329"/>
    <УчастокПути ID_Ref="2013"/>
    <Ящик_трансформаторный ID_Ref="box10"/>
   </КонецРЦ>
   <КонецРЦ id="rc31.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2224"/>
    <УчастокПути ID_Ref="2317"/>
    <Ящик_трансформаторный ID_Ref="box11"/>
    <ДроссельТрансформатор ID_Ref="dt96"/>
   </КонецРЦ>
   <КонецРЦ id="rc31.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2104"/>
    <УчастокПути ID_Ref="2070"/>
    <Ящик_трансформаторный ID_Ref="box12"/>
    <ДроссельТрансформатор ID_Ref="dt58"/>
   </КонецРЦ>
   <КонецРЦ id="rc31.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2278"/>
    <УчастокПути ID_Ref="2274"/>
    <Ящик_трансформаторный ID_Ref="box13"/>
    <ДроссельТрансформатор ID_Ref="dt105"/>
   </КонецРЦ>
  </RC>
  <RC id="rc32" Наименование="1-7СП" Длина="293" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К12К4КККК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2015"/>
   <УчастокПути ID_Ref="2039"/>
   <УчастокПути ID_Ref="2056"/>
   <УчастокПути ID_Ref="2076"/>
   <УчастокПути ID_Ref="2148"/>
   <УчастокПути ID_Ref="2232"/>
   <УчастокПути ID_Ref="2239"/>
   <УчастокПути ID_Ref="2403"/>
   <Стрелка ID_Ref="2132"/>
   <Стрелка ID_Ref="2265"/>
   <Стрелка ID_Ref="2266"/>
   <КонецРЦ id="rc32.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2231"/>
    <УчастокПути ID_Ref="2056"/>
    <Ящик_трансформаторный ID_Ref="box16"/>
    <ДроссельТрансформатор ID_Ref="dt23"/>
   </КонецРЦ>
   <КонецРЦ id="rc32.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2233"/>
    <УчастокПути ID_Ref="2403"/>
    <Ящик_трансформаторный ID_Ref="box17"/>
    <ДроссельТрансформатор ID_Ref="dt26"/>
   </КонецРЦ>
   <КонецРЦ id="rc32.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2298"/>
    <УчастокПути ID_Ref="2148"/>
    <Ящик_трансформаторный ID_Ref="box18"/>
   </КонецРЦ>
   <КонецРЦ id="rc32.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2320"/>
    <УчастокПути ID_Ref="2039"/>
    <Ящик_трансформаторный ID_Ref="box19"/>
   </КонецРЦ>
  </RC>
  <RC id="rc33" Наименование="НП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2027"/>
   <УчастокПути ID_Ref="2245"/>
   <КонецРЦ id="rc33.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2023"/>
    <УчастокПути ID_Ref="2027"/>
    <Ящик_трансформаторный ID_Ref="box22"/>
    <ДроссельТрансформатор ID_Ref="dt2"/>
   </КонецРЦ>
   <КонецРЦ id="rc33.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2129"/>
    <УчастокПути ID_Ref="2245"/>
    <Ящик_трансформаторный ID_Ref="box23"/>
    <ДроссельТрансформатор ID_Ref="dt7"/>
   </КонецРЦ>
  </RC>
  <RC id="rc34" Наименование="37СП" ЦентрСекции="2175" Длина="190" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2029"/>
   <УчастокПути ID_Ref="2113"/>
   <УчастокПути ID_Ref="2175"/>
   <УчастокПути ID_Ref="2283"/>
   <Стрелка ID_Ref="2004"/>
   <Стрелка ID_Ref="2196"/>
   <КонецРЦ id="rc34.1" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2035"/>
    <УчастокПути ID_Ref="2029"/>
    <Ящик_трансформаторный ID_Ref="box24"/>
    <ДроссельТрансформатор ID_Ref="dt47"/>
   </КонецРЦ>
   <КонецРЦ id="rc34.2" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2364"/>
    <УчастокПути ID_Ref="2175"/>
    <Ящик_трансформаторный ID_Ref="box25"/>
   </КонецРЦ>
   <КонецРЦ id="rc34.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2128"/>
    <УчастокПути ID_Ref="2113"/>
    <Ящик_трансформаторный ID_Ref="box26"/>
    <ДроссельТрансформатор ID_Ref="dt63"/>
   </КонецРЦ>
  </RC>
  <RC id="rc35" Наименование="38СП" ЦентрСекции="2355" Длина="215" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2034"/>
   <УчастокПути ID_Ref="2214"/>
   <УчастокПути ID_Ref="2355"/>
   <УчастокПути ID_Ref="2381"/>
   <Стрелка ID_Ref="2017"/>
   <Стрелка ID_Ref="2168"/>
   <КонецРЦ id="rc35.1" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2280"/>
    <УчастокПути ID_Ref="2381"/>
    <Ящик_трансформаторный ID_Ref="box29"/>
    <ДроссельТрансформатор ID_Ref="dt107"/>
   </КонецРЦ>
   <КонецРЦ id="rc35.2" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2020"/>
    <УчастокПути ID_Ref="2355"/>
    <Ящик_трансформаторный ID_Ref="box30"/>
    <ДроссельТрансформатор ID_Ref="dt43"/>
   </КонецРЦ>
   <КонецРЦ id="rc35.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2332"/>
    <УчастокПути ID_Ref="2214"/>
    <Ящик_трансформаторный ID_Ref="box31"/>
    <ДроссельТрансформатор ID_Ref="dt119"/>
   </КонецРЦ>
  </RC>
  <RC id="rc36" Наименование="12-14СП" ЦентрСекции="2180" Длина="390" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К21ККК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2044"/>
   <УчастокПути ID_Ref="2085"/>
   <УчастокПути ID_Ref="2180"/>
   <УчастокПути ID_Ref="2241"/>
   <УчастокПути ID_Ref="2300"/>
   <Стрелка ID_Ref="2016"/>
   <Стрелка ID_Ref="2375"/>
   <КонецРЦ id="rc36.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2287"/>
    <УчастокПути ID_Ref="2085"/>
    <Ящик_трансформаторный ID_Ref="box34"/>
   </КонецРЦ>
   <КонецРЦ id="rc36.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2380"/>
    <УчастокПути ID_Ref="2044"/>
    <Ящик_трансформаторный ID_Ref="box35"/>
    <ДроссельТрансформатор ID_Ref="dt120"/>
   </КонецРЦ>
   <КонецРЦ id="rc36.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2158"/>
    <УчастокПути ID_Ref="2300"/>
    <Ящик_трансформаторный ID_Ref="box36"/>
    <ДроссельТрансформатор ID_Ref="dt71"/>
   </КонецРЦ>
   <КонецРЦ id="rc36.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2315"/>
    <УчастокПути ID_Ref="2241"/>
    <Ящик_трансформаторный ID_Ref="box37"/>
   </КонецРЦ>
  </RC>
  <RC id="rc37" Наименование="10СП" ЦентрСекции="2408" Длина="422" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2050"/>
   <УчастокПути ID_Ref="2334"/>
   <УчастокПути ID_Ref="2408"/>
   <Стрелка ID_Ref="2098"/>
   <КонецРЦ id="rc37.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2213"/>
    <УчастокПути ID_Ref="2408"/>
    <Ящик_трансформаторный ID_Ref="box40"/>
    <ДроссельТрансформатор ID_Ref="dt19"/>
   </КонецРЦ>
   <КонецРЦ id="rc37.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2203"/>
    <УчастокПути ID_Ref="2050"/>
    <Ящик_трансформаторный ID_Ref="box41"/>
    <ДроссельТрансформатор ID_Ref="dt18"/>
   </КонецРЦ>
   <КонецРЦ id="rc37.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2158"/>
    <УчастокПути ID_Ref="2334"/>
    <Ящик_трансформаторный ID_Ref="box42"/>
    <ДроссельТрансформатор ID_Ref="dt72"/>
   </КонецРЦ>
  </RC>
  <RC id="rc38" Наименование="9СП" ЦентрСекции="2067" Длина="497" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2051"/>
   <УчастокПути ID_Ref="2067"/>
   <УчастокПути ID_Ref="2389"/>
   <Стрелка ID_Ref="2090"/>
   <КонецРЦ id="rc38.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2231"/>
    <УчастокПути ID_Ref="2067"/>
    <Ящик_трансформаторный ID_Ref="box43"/>
    <ДроссельТрансформатор ID_Ref="dt24"/>
   </КонецРЦ>
   <КонецРЦ id="rc38.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2025"/>
    <УчастокПути ID_Ref="2389"/>
    <Ящик_трансформаторный ID_Ref="box44"/>
    <ДроссельТрансформатор ID_Ref="dt3"/>
   </КонецРЦ>
   <КонецРЦ id="rc38.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2222"/>
    <УчастокПути ID_Ref="2051"/>
    <Ящик_трансформаторный ID_Ref="box45"/>
    <ДроссельТрансформатор ID_Ref="dt93"/>
   </КонецРЦ>
  </RC>
  <RC id="rc39" Наименование="НДП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2052"/>
   <УчастокПути ID_Ref="2182"/>
   <КонецРЦ id="rc39.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2037"/>
    <УчастокПути ID_Ref="2182"/>
    <Ящик_трансформаторный ID_Ref="box46"/>
    <ДроссельТрансформатор ID_Ref="dt6"/>
   </КонецРЦ>
   <КонецРЦ id="rc39.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2233"/>
    <УчастокПути ID_Ref="2052"/>
    <Ящик_трансформаторный ID_Ref="box47"/>
    <ДроссельТрансформатор ID_Ref="dt25"/>
   </КонецРЦ>
  </RC>
  <RC id="rc40" Наименование="41СП" ЦентрСекции="2400" Длина="145" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2058"/>
   <УчастокПути ID_Ref="2080"/>
   <УчастокПути ID_Ref="2366"/>
   <УчастокПути ID_Ref="2400"/>
   <Стрелка ID_Ref="2252"/>
   <КонецРЦ id="rc40.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2035"/>
    <УчастокПути ID_Ref="2080"/>
    <Ящик_трансформаторный ID_Ref="box51"/>
    <ДроссельТрансформатор ID_Ref="dt48"/>
   </КонецРЦ>
   <КонецРЦ id="rc40.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2312"/>
    <УчастокПути ID_Ref="2366"/>
    <Ящик_трансформаторный ID_Ref="box52"/>
    <ДроссельТрансформатор ID_Ref="dt114"/>
   </КонецРЦ>
   <КонецРЦ id="rc40.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2390"/>
    <УчастокПути ID_Ref="2058"/>
    <Ящик_трансформаторный ID_Ref="box53"/>
   </КонецРЦ>
  </RC>
  <RC id="rc41" Наименование="17-23СП" ЦентрСекции="2077" Длина="525" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2060"/>
   <УчастокПути ID_Ref="2077"/>
   <УчастокПути ID_Ref="2091"/>
   <УчастокПути ID_Ref="2164"/>
   <УчастокПути ID_Ref="2259"/>
   <Стрелка ID_Ref="2106"/>
   <Стрелка ID_Ref="2208"/>
   <КонецРЦ id="rc41.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2125"/>
    <УчастокПути ID_Ref="2077"/>
    <Ящик_трансформаторный ID_Ref="box54"/>
    <ДроссельТрансформатор ID_Ref="dt62"/>
   </КонецРЦ>
   <КонецРЦ id="rc41.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2364"/>
    <УчастокПути ID_Ref="2259"/>
    <Ящик_трансформаторный ID_Ref="box55"/>
   </КонецРЦ>
   <КонецРЦ id="rc41.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2110"/>
    <УчастокПути ID_Ref="2091"/>
    <Ящик_трансформаторный ID_Ref="box56"/>
    <ДроссельТрансформатор ID_Ref="dt59"/>
   </КонецРЦ>
   <КонецРЦ id="rc41.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2228"/>
    <УчастокПути ID_Ref="2164"/>
    <Ящик_трансформаторный ID_Ref="box57"/>
    <ДроссельТрансформатор ID_Ref="dt99"/>
   </КонецРЦ>
  </RC>
  <RC id="rc42" Наименование="27-29СП" ЦентрСекции="2277" Длина="443" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2063"/>
   <УчастокПути ID_Ref="2126"/>
   <УчастокПути ID_Ref="2277"/>
   <УчастокПути ID_Ref="2363"/>
   <УчастокПути ID_Ref="2385"/>
   <Стрелка ID_Ref="2356"/>
   <Стрелка ID_Ref="2409"/>
   <КонецРЦ id="rc42.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2053"/>
    <УчастокПути ID_Ref="2277"/>
    <Ящик_трансформаторный ID_Ref="box58"/>
    <ДроссельТрансформатор ID_Ref="dt50"/>
   </КонецРЦ>
   <КонецРЦ id="rc42.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2146"/>
    <УчастокПути ID_Ref="2385"/>
    <Ящик_трансформаторный ID_Ref="box59"/>
    <ДроссельТрансформатор ID_Ref="dt69"/>
   </КонецРЦ>
   <КонецРЦ id="rc42.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2033"/>
    <УчастокПути ID_Ref="2126"/>
    <Ящик_трансформаторный ID_Ref="box60"/>
    <ДроссельТрансформатор ID_Ref="dt45"/>
   </КонецРЦ>
   <КонецРЦ id="rc42.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2147"/>
    <УчастокПути ID_Ref="2363"/>
    <Ящик_трансформаторный ID_Ref="box61"/>
   </КонецРЦ>
  </RC>
  <RC id="rc43" Наименование="19СП" ЦентрСекции="2321" Длина="497" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2065"/>
   <УчастокПути ID_Ref="2184"/>
   <УчастокПути ID_Ref="2321"/>
   <Стрелка ID_Ref="2102"/>
   <КонецРЦ id="rc43.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2151"/>
    <УчастокПути ID_Ref="2321"/>
    <Ящик_трансформаторный ID_Ref="box62"/>
    <ДроссельТрансформатор ID_Ref="dt12"/>
   </КонецРЦ>
   <КонецРЦ id="rc43.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2201"/>
    <УчастокПути ID_Ref="2065"/>
    <Ящик_трансформаторный ID_Ref="box63"/>
    <ДроссельТрансформатор ID_Ref="dt15"/>
   </КонецРЦ>
   <КонецРЦ id="rc43.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2082"/>
    <УчастокПути ID_Ref="2184"/>
    <Ящик_трансформаторный ID_Ref="box64"/>
    <ДроссельТрансформатор ID_Ref="dt53"/>
   </КонецРЦ>
  </RC>
  <RC id="rc44" Наименование="39-43СП" ЦентрСекции="2066" Длина="245" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К13КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2066"/>
   <УчастокПути ID_Ref="2096"/>
   <УчастокПути ID_Ref="2157"/>
   <УчастокПути ID_Ref="2235"/>
   <УчастокПути ID_Ref="2316"/>
   <Стрелка ID_Ref="2075"/>
   <Стрелка ID_Ref="2216"/>
   <КонецРЦ id="rc44.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2234"/>
    <УчастокПути ID_Ref="2157"/>
    <Ящик_трансформаторный ID_Ref="box65"/>
    <ДроссельТрансформатор ID_Ref="dt101"/>
   </КонецРЦ>
   <КонецРЦ id="rc44.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2094"/>
    <УчастокПути ID_Ref="2096"/>
    <Ящик_трансформаторный ID_Ref="box66"/>
    <ДроссельТрансформатор ID_Ref="dt55"/>
   </КонецРЦ>
   <КонецРЦ id="rc44.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2297"/>
    <УчастокПути ID_Ref="2235"/>
    <Ящик_трансформаторный ID_Ref="box67"/>
    <ДроссельТрансформатор ID_Ref="dt113"/>
   </КонецРЦ>
  </RC>
  <RC id="rc45" Наименование="4-6СП" ЦентрСекции="2249" Длина="381" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К21ККК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2069"/>
   <УчастокПути ID_Ref="2130"/>
   <УчастокПути ID_Ref="2136"/>
   <УчастокПути ID_Ref="2244"/>
   <УчастокПути ID_Ref="2249"/>
   <УчастокПути ID_Ref="2339"/>
   <Стрелка ID_Ref="2293"/>
   <Стрелка ID_Ref="2294"/>
   <КонецРЦ id="rc45.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2141"/>
    <УчастокПути ID_Ref="2136"/>
    <Ящик_трансформаторный ID_Ref="box68"/>
    <ДроссельТрансформатор ID_Ref="dt9"/>
   </КонецРЦ>
   <КонецРЦ id="rc45.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2213"/>
    <УчастокПути ID_Ref="2339"/>
    <Ящик_трансформаторный ID_Ref="box69"/>
    <ДроссельТрансформатор ID_Ref="dt20"/>
   </КонецРЦ>
   <КонецРЦ id="rc45.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2081"/>
    <УчастокПути ID_Ref="2244"/>
    <Ящик_трансформаторный ID_Ref="box70"/>
    <ДроссельТрансформатор ID_Ref="dt52"/>
   </КонецРЦ>
   <КонецРЦ id="rc45.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2304"/>
    <УчастокПути ID_Ref="2130"/>
    <Ящик_трансформаторный ID_Ref="box71"/>
   </КонецРЦ>
  </RC>
  <RC id="rc46" Наименование="У1П" Длина="270" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Нет">
   <УчастокПути ID_Ref="2071"/>
   <УчастокПути ID_Ref="2301"/>
   <КонецРЦ id="rc46.1" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="2234"/>
    <УчастокПути ID_Ref="2071"/>
   </КонецРЦ>
   <КонецРЦ id="rc46.2" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2412"/>
    <УчастокПути ID_Ref="2301"/>
   </КонецРЦ>
  </RC>
  <RC id="rc47" Наименование="33-35СП" ЦентрСекции="2133" Длина="255" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2032"/>
   <УчастокПути ID_Ref="2057"/>
   <УчастокПути ID_Ref="2074"/>
   <УчастокПути ID_Ref="2133"/>
   <УчастокПути ID_Ref="2193"/>
   <УчастокПути ID_Ref="2236"/>
   <Стрелка ID_Ref="2176"/>
   <Стрелка ID_Ref="2288"/>
   <КонецРЦ id="rc47.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2206"/>
    <УчастокПути ID_Ref="2193"/>
    <Ящик_трансформаторный ID_Ref="box72"/>
   </КонецРЦ>
   <КонецРЦ id="rc47.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2001"/>
    <УчастокПути ID_Ref="2032"/>
    <Ящик_трансформаторный ID_Ref="box73"/>
    <ДроссельТрансформатор ID_Ref="dt35"/>
   </КонецРЦ>
   <КонецРЦ id="rc47.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2170"/>
    <УчастокПути ID_Ref="2057"/>
    <Ящик_трансформаторный ID_Ref="box74"/>
    <ДроссельТрансформатор ID_Ref="dt79"/>
   </КонецРЦ>
   <КонецРЦ id="rc47.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2187"/>
    <УчастокПути ID_Ref="2236"/>
    <Ящик_трансформаторный ID_Ref="box75"/>
    <ДроссельТрансформатор ID_Ref="dt85"/>
   </КонецРЦ>
  </RC>
  <RC id="rc48" Наименование="ЧП" Длина="205" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2079"/>
   <УчастокПути ID_Ref="2152"/>
   <КонецРЦ id="rc48.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2141"/>
    <УчастокПути ID_Ref="2079"/>
    <Ящик_трансформаторный ID_Ref="box76"/>
    <ДроссельТрансформатор ID_Ref="dt10"/>
   </КонецРЦ>
   <КонецРЦ id="rc48.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2370"/>
    <УчастокПути ID_Ref="2152"/>
    <Ящик_трансформаторный ID_Ref="box77"/>
    <ДроссельТрансформатор ID_Ref="dt31"/>
   </КонецРЦ>
  </RC>
  <RC id="rc49" Наименование="11-13СП" Длина="488" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К4ККК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2092"/>
   <УчастокПути ID_Ref="2120"/>
   <УчастокПути ID_Ref="2155"/>
   <УчастокПути ID_Ref="2223"/>
   <Стрелка ID_Ref="2221"/>
   <КонецРЦ id="rc49.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2125"/>
    <УчастокПути ID_Ref="2120"/>
    <Ящик_трансформаторный ID_Ref="box78"/>
    <ДроссельТрансформатор ID_Ref="dt61"/>
   </КонецРЦ>
   <КонецРЦ id="rc49.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2222"/>
    <УчастокПути ID_Ref="2155"/>
    <Ящик_трансформаторный ID_Ref="box79"/>
    <ДроссельТрансформатор ID_Ref="dt94"/>
   </КонецРЦ>
   <КонецРЦ id="rc49.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2284"/>
    <УчастокПути ID_Ref="2092"/>
    <Ящик_трансформаторный ID_Ref="box80"/>
   </КонецРЦ>
   <КонецРЦ id="rc49.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2162"/>
    <УчастокПути ID_Ref="2223"/>
    <Ящик_трансформаторный ID_Ref="box81"/>
    <ДроссельТрансформатор ID_Ref="dt75"/>
   </КонецРЦ>
  </RC>
  <RC id="rc50" Наименование="36-42СП" ЦентрСекции="2416" Длина="260" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2101"/>
   <УчастокПути ID_Ref="2144"/>
   <УчастокПути ID_Ref="2195"/>
   <УчастокПути ID_Ref="2209"/>
   <УчастокПути ID_Ref="2407"/>
   <УчастокПути ID_Ref="2416"/>
   <Стрелка ID_Ref="2095"/>
   <Стрелка ID_Ref="2188"/>
   <КонецРЦ id="rc50.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2159"/>
    <УчастокПути ID_Ref="2195"/>
    <Ящик_трансформаторный ID_Ref="box82"/>
    <ДроссельТрансформатор ID_Ref="dt74"/>
   </КонецРЦ>
   <КонецРЦ id="rc50.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2414"/>
    <УчастокПути ID_Ref="2144"/>
    <Ящик_трансформаторный ID_Ref="box83"/>
    <ДроссельТрансформатор ID_Ref="dt124"/>
   </КонецРЦ>
   <КонецРЦ id="rc50.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2314"/>
    <УчастокПути ID_Ref="2407"/>
    <Ящик_трансформаторный ID_Ref="box84"/>
   </КонецРЦ>
   <КонецРЦ id="rc50.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2190"/>
    <УчастокПути ID_Ref="2101"/>
    <Ящик_трансформаторный ID_Ref="box85"/>
    <ДроссельТрансформатор ID_Ref="dt89"/>
   </КонецРЦ>
  </RC>
  <RC id="rc51" Наименование="16-18СП" ЦентрСекции="2107" Длина="353" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2107"/>
   <УчастокПути ID_Ref="2142"/>
   <УчастокПути ID_Ref="2340"/>
   <УчастокПути ID_Ref="2372"/>
   <УчастокПути ID_Ref="2421"/>
   <Стрелка ID_Ref="2303"/>
   <Стрелка ID_Ref="2359"/>
   <КонецРЦ id="rc51.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2315"/>
    <УчастокПути ID_Ref="2107"/>
    <Ящик_трансформаторный ID_Ref="box86"/>
   </КонецРЦ>
   <КонецРЦ id="rc51.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2020"/>
    <УчастокПути ID_Ref="2340"/>
    <Ящик_трансформаторный ID_Ref="box87"/>
    <ДроссельТрансформатор ID_Ref="dt44"/>
   </КонецРЦ>
   <КонецРЦ id="rc51.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2003"/>
    <УчастокПути ID_Ref="2372"/>
    <Ящик_трансформаторный ID_Ref="box88"/>
    <ДроссельТрансформатор ID_Ref="dt38"/>
   </КонецРЦ>
   <КонецРЦ id="rc51.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2387"/>
    <УчастокПути ID_Ref="2142"/>
    <Ящик_трансформаторный ID_Ref="box89"/>
   </КонецРЦ>
  </RC>
  <RC id="rc52" Наименование="31СП" ЦентрСекции="2365" Длина="155" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2109"/>
   <УчастокПути ID_Ref="2263"/>
   <УчастокПути ID_Ref="2365"/>
   <УчастокПути ID_Ref="2394"/>
   <Стрелка ID_Ref="2022"/>
   <Стрелка ID_Ref="2183"/>
   <КонецРЦ id="rc52.1" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2206"/>
    <УчастокПути ID_Ref="2109"/>
    <Ящик_трансформаторный ID_Ref="box90"/>
   </КонецРЦ>
   <КонецРЦ id="rc52.2" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2146"/>
    <УчастокПути ID_Ref="2365"/>
    <Ящик_трансформаторный ID_Ref="box91"/>
    <ДроссельТрансформатор ID_Ref="dt70"/>
   </КонецРЦ>
   <КонецРЦ id="rc52.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2247"/>
    <УчастокПути ID_Ref="2394"/>
    <Ящик_трансформаторный ID_Ref="box92"/>
   </КонецРЦ>
  </RC>
  <RC id="rc53" Наименование="2СП" ЦентрСекции="2418" Длина="197" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2111"/>
   <УчастокПути ID_Ref="2399"/>
   <УчастокПути ID_Ref="2418"/>
   <Стрелка ID_Ref="2041"/>
   <КонецРЦ id="rc53.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2383"/>
    <УчастокПути ID_Ref="2418"/>
    <Ящик_трансформаторный ID_Ref="box93"/>
    <ДроссельТрансформатор ID_Ref="dt33"/>
   </КонецРЦ>
   <КонецРЦ id="rc53.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2185"/>
    <УчастокПути ID_Ref="2399"/>
    <Ящик_трансформаторный ID_Ref="box94"/>
    <ДроссельТрансформатор ID_Ref="dt14"/>
   </КонецРЦ>
   <КонецРЦ id="rc53.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2304"/>
    <УчастокПути ID_Ref="2111"/>
    <Ящик_трансформаторный ID_Ref="box95"/>
   </КонецРЦ>
  </RC>
  <RC id="rc54" Наименование="25СП" ЦентрСекции="2116" Длина="337" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2116"/>
   <УчастокПути ID_Ref="2351"/>
   <УчастокПути ID_Ref="2417"/>
   <Стрелка ID_Ref="2347"/>
   <КонецРЦ id="rc54.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2174"/>
    <УчастокПути ID_Ref="2116"/>
    <Ящик_трансформаторный ID_Ref="box96"/>
    <ДроссельТрансформатор ID_Ref="dt82"/>
   </КонецРЦ>
   <КонецРЦ id="rc54.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2237"/>
    <УчастокПути ID_Ref="2351"/>
    <Ящик_трансформаторный ID_Ref="box97"/>
    <ДроссельТрансформатор ID_Ref="dt102"/>
   </КонецРЦ>
   <КонецРЦ id="rc54.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2053"/>
    <УчастокПути ID_Ref="2417"/>
    <Ящик_трансформаторный ID_Ref="box98"/>
    <ДроссельТрансформатор ID_Ref="dt49"/>
   </КонецРЦ>
  </RC>
  <RC id="rc55" Наименование="30СП" ЦентрСекции="2212" Длина="185" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2119"/>
   <УчастокПути ID_Ref="2192"/>
   <УчастокПути ID_Ref="2212"/>
   <УчастокПути ID_Ref="2404"/>
   <Стрелка ID_Ref="2405"/>
   <КонецРЦ id="rc55.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2380"/>
    <УчастокПути ID_Ref="2192"/>
    <Ящик_трансформаторный ID_Ref="box101"/>
    <ДроссельТрансформатор ID_Ref="dt121"/>
   </КонецРЦ>
   <КонецРЦ id="rc55.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2386"/>
    <УчастокПути ID_Ref="2119"/>
    <Ящик_трансформаторный ID_Ref="box102"/>
    <ДроссельТрансформатор ID_Ref="dt122"/>
   </КонецРЦ>
   <КонецРЦ id="rc55.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2137"/>
    <УчастокПути ID_Ref="2404"/>
    <Ящик_трансформаторный ID_Ref="box103"/>
    <ДроссельТрансформатор ID_Ref="dt67"/>
   </КонецРЦ>
  </RC>
  <RC id="rc56" Наименование="40СП" ЦентрСекции="2379" Длина="215" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2123"/>
   <УчастокПути ID_Ref="2353"/>
   <УчастокПути ID_Ref="2360"/>
   <УчастокПути ID_Ref="2379"/>
   <Стрелка ID_Ref="2097"/>
   <Стрелка ID_Ref="2401"/>
   <КонецРЦ id="rc56.1" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2007"/>
    <УчастокПути ID_Ref="2360"/>
    <Ящик_трансформаторный ID_Ref="box107"/>
    <ДроссельТрансформатор ID_Ref="dt40"/>
   </КонецРЦ>
   <КонецРЦ id="rc56.2" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2224"/>
    <УчастокПути ID_Ref="2379"/>
    <Ящик_трансформаторный ID_Ref="box108"/>
    <ДроссельТрансформатор ID_Ref="dt95"/>
   </КонецРЦ>
   <КонецРЦ id="rc56.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2227"/>
    <УчастокПути ID_Ref="2123"/>
    <Ящик_трансформаторный ID_Ref="box109"/>
    <ДроссельТрансформатор ID_Ref="dt98"/>
   </КонецРЦ>
  </RC>
  <RC id="rc57" Наименование="20СП" ЦентрСекции="2289" Длина="412" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2124"/>
   <УчастокПути ID_Ref="2173"/>
   <УчастокПути ID_Ref="2289"/>
   <Стрелка ID_Ref="2261"/>
   <КонецРЦ id="rc57.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2226"/>
    <УчастокПути ID_Ref="2289"/>
    <Ящик_трансформаторный ID_Ref="box110"/>
    <ДроссельТрансформатор ID_Ref="dt21"/>
   </КонецРЦ>
   <КонецРЦ id="rc57.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2276"/>
    <УчастокПути ID_Ref="2124"/>
    <Ящик_трансформаторный ID_Ref="box111"/>
    <ДроссельТрансформатор ID_Ref="dt28"/>
   </КонецРЦ>
   <КонецРЦ id="rc57.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2205"/>
    <УчастокПути ID_Ref="2173"/>
    <Ящик_трансформаторный ID_Ref="box112"/>
    <ДроссельТрансформатор ID_Ref="dt92"/>
   </КонецРЦ>
  </RC>
  <RC id="rc58" Наименование="34СП" ЦентрСекции="2254" Длина="185" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2134"/>
   <УчастокПути ID_Ref="2198"/>
   <УчастокПути ID_Ref="2200"/>
   <УчастокПути ID_Ref="2254"/>
   <Стрелка ID_Ref="2153"/>
   <КонецРЦ id="rc58.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2167"/>
    <УчастокПути ID_Ref="2198"/>
    <Ящик_трансформаторный ID_Ref="box113"/>
    <ДроссельТрансформатор ID_Ref="dt78"/>
   </КонецРЦ>
   <КонецРЦ id="rc58.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2019"/>
    <УчастокПути ID_Ref="2134"/>
    <Ящик_трансформаторный ID_Ref="box114"/>
    <ДроссельТрансформатор ID_Ref="dt41"/>
   </КонецРЦ>
   <КонецРЦ id="rc58.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2159"/>
    <УчастокПути ID_Ref="2200"/>
    <Ящик_трансформаторный ID_Ref="box115"/>
    <ДроссельТрансформатор ID_Ref="dt73"/>
   </КонецРЦ>
  </RC>
  <RC id="rc59" Наименование="3-5СП" Длина="277" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К12ККК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2143"/>
   <УчастокПути ID_Ref="2163"/>
   <УчастокПути ID_Ref="2324"/>
   <УчастокПути ID_Ref="2333"/>
   <УчастокПути ID_Ref="2402"/>
   <УчастокПути ID_Ref="2406"/>
   <Стрелка ID_Ref="2220"/>
   <Стрелка ID_Ref="2302"/>
   <КонецРЦ id="rc59.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2129"/>
    <УчастокПути ID_Ref="2406"/>
    <Ящик_трансформаторный ID_Ref="box120"/>
    <ДроссельТрансформатор ID_Ref="dt8"/>
   </КонецРЦ>
   <КонецРЦ id="rc59.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2151"/>
    <УчастокПути ID_Ref="2402"/>
    <Ящик_трансформаторный ID_Ref="box121"/>
    <ДроссельТрансформатор ID_Ref="dt11"/>
   </КонецРЦ>
   <КонецРЦ id="rc59.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2298"/>
    <УчастокПути ID_Ref="2324"/>
    <Ящик_трансформаторный ID_Ref="box122"/>
   </КонецРЦ>
   <КонецРЦ id="rc59.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2320"/>
    <УчастокПути ID_Ref="2333"/>
    <Ящик_трансформаторный ID_Ref="box123"/>
   </КонецРЦ>
  </RC>
  <RC id="rc60" Наименование="НБП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2161"/>
   <УчастокПути ID_Ref="2273"/>
   <КонецРЦ id="rc60.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2282"/>
    <УчастокПути ID_Ref="2273"/>
    <Ящик_трансформаторный ID_Ref="box128"/>
    <ДроссельТрансформатор ID_Ref="dt109"/>
   </КонецРЦ>
   <КонецРЦ id="rc60.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2331"/>
    <УчастокПути ID_Ref="2161"/>
    <Ящик_трансформаторный ID_Ref="box129"/>
    <ДроссельТрансформатор ID_Ref="dt116"/>
   </КонецРЦ>
  </RC>
  <RC id="rc61" Наименование="21СП" ЦентрСекции="2290" Длина="133" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2177"/>
   <УчастокПути ID_Ref="2290"/>
   <УчастокПути ID_Ref="2337"/>
   <Стрелка ID_Ref="2217"/>
   <КонецРЦ id="rc61.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2174"/>
    <УчастокПути ID_Ref="2290"/>
    <Ящик_трансформаторный ID_Ref="box134"/>
    <ДроссельТрансформатор ID_Ref="dt81"/>
   </КонецРЦ>
   <КонецРЦ id="rc61.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2094"/>
    <УчастокПути ID_Ref="2177"/>
    <Ящик_трансформаторный ID_Ref="box135"/>
    <ДроссельТрансформатор ID_Ref="dt56"/>
   </КонецРЦ>
   <КонецРЦ id="rc61.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2082"/>
    <УчастокПути ID_Ref="2337"/>
    <Ящик_трансформаторный ID_Ref="box136"/>
    <ДроссельТрансформатор ID_Ref="dt54"/>
   </КонецРЦ>
  </RC>
  <RC id="rc62" Наименование="ЧДП" Длина="205" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2194"/>
   <УчастокПути ID_Ref="2238"/>
   <КонецРЦ id="rc62.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2345"/>
    <УчастокПути ID_Ref="2238"/>
    <Ящик_трансформаторный ID_Ref="box138"/>
    <ДроссельТрансформатор ID_Ref="dt29"/>
   </КонецРЦ>
   <КонецРЦ id="rc62.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2383"/>
    <УчастокПути ID_Ref="2194"/>
    <Ящик_трансформаторный ID_Ref="box139"/>
    <ДроссельТрансформатор ID_Ref="dt34"/>
   </КонецРЦ>
  </RC>
  <RC id="rc63" Наименование="32СП" ЦентрСекции="2211" Длина="145" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2207"/>
   <УчастокПути ID_Ref="2211"/>
   <УчастокПути ID_Ref="2243"/>
   <УчастокПути ID_Ref="2264"/>
   <Стрелка ID_Ref="2281"/>
   <КонецРЦ id="rc63.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2137"/>
    <УчастокПути ID_Ref="2264"/>
    <Ящик_трансформаторный ID_Ref="box142"/>
    <ДроссельТрансформатор ID_Ref="dt68"/>
   </КонецРЦ>
   <КонецРЦ id="rc63.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2189"/>
    <УчастокПути ID_Ref="2207"/>
    <Ящик_трансформаторный ID_Ref="box143"/>
    <ДроссельТрансформатор ID_Ref="dt87"/>
   </КонецРЦ>
   <КонецРЦ id="rc63.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2285"/>
    <УчастокПути ID_Ref="2243"/>
    <Ящик_трансформаторный ID_Ref="box144"/>
    <ДроссельТрансформатор ID_Ref="dt110"/>
   </КонецРЦ>
  </RC>
  <RC id="rc64" Наименование="22СП" ЦентрСекции="2367" Длина="138" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2268"/>
   <УчастокПути ID_Ref="2296"/>
   <УчастокПути ID_Ref="2367"/>
   <Стрелка ID_Ref="2040"/>
   <КонецРЦ id="rc64.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2319"/>
    <УчастокПути ID_Ref="2367"/>
    <Ящик_трансформаторный ID_Ref="box146"/>
   </КонецРЦ>
   <КонецРЦ id="rc64.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2167"/>
    <УчастокПути ID_Ref="2268"/>
    <Ящик_трансформаторный ID_Ref="box147"/>
    <ДроссельТрансформатор ID_Ref="dt77"/>
   </КонецРЦ>
   <КонецРЦ id="rc64.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2205"/>
    <УчастокПути ID_Ref="2296"/>
    <Ящик_трансформаторный ID_Ref="box148"/>
    <ДроссельТрансформатор ID_Ref="dt91"/>
   </КонецРЦ>
  </RC>
  <RC id="rc65" Наименование="8СП" ЦентрСекции="2338" Длина="192" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2286"/>
   <УчастокПути ID_Ref="2311"/>
   <УчастокПути ID_Ref="2313"/>
   <УчастокПути ID_Ref="2338"/>
   <Стрелка ID_Ref="2154"/>
   <КонецРЦ id="rc65.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2226"/>
    <УчастокПути ID_Ref="2313"/>
    <Ящик_трансформаторный ID_Ref="box149"/>
    <ДроссельТрансформатор ID_Ref="dt22"/>
   </КонецРЦ>
   <КонецРЦ id="rc65.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2185"/>
    <УчастокПути ID_Ref="2311"/>
    <Ящик_трансформаторный ID_Ref="box150"/>
    <ДроссельТрансформатор ID_Ref="dt13"/>
   </КонецРЦ>
   <КонецРЦ id="rc65.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2081"/>
    <УчастокПути ID_Ref="2286"/>
    <Ящик_трансформаторный ID_Ref="box151"/>
    <ДроссельТрансформатор ID_Ref="dt51"/>
   </КонецРЦ>
  </RC>
  <RC id="rc66" Наименование="У2П" Длина="295" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Нет">
   <УчастокПути ID_Ref="2378"/>
   <КонецРЦ id="rc66.1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2068"/>
    <УчастокПути ID_Ref="2378"/>
   </КонецРЦ>
   <КонецРЦ id="rc66.2" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="2314"/>
    <УчастокПути ID_Ref="2378"/>
   </КонецРЦ>
  </RC>
 </SSP:ДвухниточныйПлан>
</SSP:Документ>
</metadata>
</svg>
