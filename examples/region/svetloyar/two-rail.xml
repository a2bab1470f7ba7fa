<?xml version="1.0" encoding="windows-1251"?>
<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="-958 -509 5913 1424" width="5913" height="1424">
<style>.railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#1b1f24;stroke-width:1.2;stroke-linejoin:round}.railgraph-plan text{font-family:Arial,'Liberation Sans',Helvetica,sans-serif;text-anchor:middle;fill:#1b1f24}.railgraph-plan .rg-heading{font-size:18px;font-weight:700;text-anchor:start}.railgraph-plan .rg-name{font-size:12px;font-weight:700}.railgraph-plan .rg-remark{font-size:11px;fill:#68717c}.railgraph-plan .rg-caption{font-size:11px;fill:#68717c;text-anchor:start}.railgraph-plan .rg-note{font-size:9px;fill:#68717c}.railgraph-plan .rg-track{stroke-width:1.8;stroke-linecap:round}.railgraph-plan .rg-main{stroke-width:3;stroke-linecap:round}.railgraph-plan .rg-bold{stroke-width:2}.railgraph-plan .rg-plus{stroke-width:2.6}.railgraph-plan .rg-minus{stroke-width:.8}.railgraph-plan .rg-return{stroke:#c2410c;stroke-width:2}.railgraph-plan .rg-choke{stroke:#c2410c;stroke-width:1.5;fill:#fff}.railgraph-plan .rg-jumper{stroke:#c2410c;stroke-dasharray:5 2}.railgraph-plan .rg-coded{stroke:#1860a0;stroke-width:1.6;stroke-dasharray:.1 5;stroke-linecap:round}.railgraph-plan .rg-solid{fill:#1b1f24}.railgraph-plan .rg-hollow{fill:#fff}.railgraph-plan .rg-faint{stroke:#68717c;stroke-width:.8}.railgraph-plan .rg-onward{stroke-width:1.5;stroke-dasharray:4 3}.railgraph-plan .rg-loose{stroke:#e02d2d;stroke-dasharray:3 3}.railgraph-plan .rg-gap{stroke:#fff;stroke-width:3}.railgraph-plan .rg-lens-r{fill:#e02d2d;stroke-width:1}.railgraph-plan .rg-lens-y{fill:#ffd021;stroke-width:1}.railgraph-plan .rg-lens-g{fill:#1faa4b;stroke-width:1}.railgraph-plan .rg-lens-b{fill:#2f6fe0;stroke-width:1}.railgraph-plan .rg-lens-w{fill:#fff;stroke-width:1}.railgraph-plan .rg-tint0{stroke:#bcdcf7;stroke-width:inherit}.railgraph-plan .rg-tint1{stroke:#fbe0a6;stroke-width:inherit}.railgraph-plan .rg-tint2{stroke:#bfe6c3;stroke-width:inherit}.railgraph-plan .rg-tint3{stroke:#dccff5;stroke-width:inherit}.railgraph-plan .rg-tint4{stroke:#fbcdbb;stroke-width:inherit}.railgraph-plan .rg-tint5{stroke:#b5e7e4;stroke-width:inherit}.railgraph-plan .rg-ink0{font-size:12px;font-style:italic;fill:#1860a0}.railgraph-plan .rg-ink1{font-size:12px;font-style:italic;fill:#8f5e00}.railgraph-plan .rg-ink2{font-size:12px;font-style:italic;fill:#22713a}.railgraph-plan .rg-ink3{font-size:12px;font-style:italic;fill:#6243a8}.railgraph-plan .rg-ink4{font-size:12px;font-style:italic;fill:#a8451d}.railgraph-plan .rg-ink5{font-size:12px;font-style:italic;fill:#0c6f6b}.railgraph-plan path.lit,.railgraph-plan .lit path,.railgraph-plan .lit circle{stroke:#e0007a;stroke-width:3}.railgraph-plan .lit text{fill:#e0007a}</style>
<rect x="-958" y="-509" width="5913" height="1424" fill="#fff"/>
<g stroke-width="12">
<path class="rg-tint5" data-tint="@2002" d="M2933.7 264L3762.2 264M3762.2 264L3812 264M3184.4 616L3234.2 616L3762.2 264"/>
<path class="rg-tint0" data-tint="@2006" d="M-424.5 -88L-292.5 0L-72.9 0M-474.3 -88L-424.5 -88M-72.9 0L-70.9 0M-424.5 -88L-353.6 -88"/>
<path class="rg-tint1" data-tint="@2009" d="M1709 352L1711 352M2680.8 352L2682.8 352M1711 352L2680.8 352"/>
<path class="rg-tint0" data-tint="@2011" d="M-848.1 88L-578.1 88M-578.1 88L-576.1 88"/>
<path class="rg-tint0" data-tint="@2012" d="M3002.6 616L3134.6 616M3134.6 616L3184.4 616M2682.8 440L2738.6 440L3002.6 616M2682.8 352L2738.6 352L3134.6 616M2931.7 616L3002.6 616"/>
<path class="rg-tint2" data-tint="@2014" d="M2680.8 440L2682.8 440M1711 440L2680.8 440M1709 440L1711 440"/>
<path class="rg-tint1" data-tint="@2015" d="M-358.5 132L-292.5 88M-391.5 154L-358.5 132M-183.8 88L-181.8 88M-424.5 88L-358.5 132M-358.5 132L-325.5 154M-424.5 88L-292.5 88M-292.5 88L-183.8 88M-474.3 88L-424.5 88"/>
<path class="rg-tint3" data-tint="@2026" d="M2441 616L2443 616M2074.6 616L2441 616M2072.6 616L2074.6 616"/>
<path class="rg-tint5" data-tint="@2027" d="M-576.1 176L-476.3 176M-476.3 176L-474.3 176"/>
<path class="rg-tint1" data-tint="@2029" d="M1613 -440L1661 -440M1205.4 -440L1469.4 -264L1709 -264M1155.6 -440L1205.4 -440M1205.4 -440L1613 -440"/>
<path class="rg-tint1" data-tint="@2030" d="M4114.5 0L4643.6 0"/>
<path class="rg-tint2" data-tint="@2034" d="M2491 -352L2680.8 -352M2493 -264L2548.8 -264L2680.8 -352M2680.8 -352L2931.7 -352M2443 -352L2491 -352"/>
<path class="rg-tint5" data-tint="@2042" d="M1709 176L1711 176M2931.7 176L2933.7 176M1711 176L2931.7 176"/>
<path class="rg-tint2" data-tint="@2044" d="M3861.8 0L3932.7 0M2933.7 0L3762.2 0M3762.2 0L3861.8 0M3184.4 -352L3234.2 -352L3762.2 0M3861.8 0L3927.8 44"/>
<path class="rg-tint0" data-tint="@2048" d="M1711 0L2931.7 0M1709 0L1711 0M2931.7 0L2933.7 0"/>
<path class="rg-tint3" data-tint="@2050" d="M2933.7 88L3993.8 88M3927.8 44L3993.8 88M3993.8 88L4043.6 88"/>
<path class="rg-tint4" data-tint="@2051" d="M-132 88L-66 44M-181.8 88L-132 88M-132 88L1709 88"/>
<path class="rg-tint2" data-tint="@2052" d="M-476.3 88L-474.3 88M-576.1 88L-476.3 88"/>
<path class="rg-tint2" data-tint="@2054" d="M1709 -88L1711 -88M1711 -88L2680.8 -88M2680.8 -88L2682.8 -88"/>
<path class="rg-tint2" data-tint="@2055" d="M4643.6 88L4645.6 88M4645.6 88L4913.6 88"/>
<path class="rg-tint5" data-tint="@2058" d="M1710.8 -440L1842.8 -352L1892.6 -352M1661 -440L1663 -440M1710.8 -440L1892.6 -440M1663 -440L1710.8 -440"/>
<path class="rg-tint3" data-tint="@2060" d="M941.4 -440L1084.7 -440M891.6 -440L941.4 -440M1084.7 -440L1480.7 -176L1709 -176M941.4 -440L1469.4 -88L1709 -88M1084.7 -440L1155.6 -440"/>
<path class="rg-tint4" data-tint="@2063" d="M991.2 792L1123.2 792M1123.2 792L1651.2 440L1709 440M941.4 792L991.2 792M991.2 792L1651.2 352L1709 352M1123.2 792L1205.4 792"/>
<path class="rg-tint0" data-tint="@2065" d="M-132 176L1709 176M-132 176L-66 220M-181.8 176L-132 176"/>
<path class="rg-tint1" data-tint="@2066" d="M-183.8 264L-72.9 264M-72.9 264L-70.9 264M-401.6 352L-353.6 352M-313.6 264L-183.8 264M-353.6 352L-315.8 352L-183.8 264"/>
<path class="rg-tint5" data-tint="@2069" d="M4045.6 88L4225.4 88M4357.4 88L4423.4 132M4357.4 88L4539.2 88M4159.4 132L4225.4 88M4225.4 88L4357.4 88M4043.6 88L4045.6 88"/>
<path class="rg-tint3" data-tint="@2071" d="M-403.6 352L-401.6 352M-578.1 352L-403.6 352"/>
<path class="rg-tint0" data-tint="@2032" d="M2072.6 792L2254.4 792M2072.6 792L2204.6 704L2254.4 704M1758.8 792L2072.6 792M1711 792L1758.8 792M1709 792L1711 792M1758.8 792L2022.8 616L2072.6 616"/>
<path class="rg-tint3" data-tint="@2079" d="M4539.2 88L4541.2 88M4541.2 88L4643.6 88"/>
<path class="rg-tint1" data-tint="@2092" d="M-70.9 0L0 0M0 0L660 -440L891.6 -440M-66 44L0 0M0 0L1709 0"/>
<path class="rg-tint2" data-tint="@2101" d="M4175.6 352L4357.4 352M4307.6 440L4439.6 528L4489.4 528M4109.6 308L4111.3 309.1M4175.6 352L4307.6 440M4307.6 440L4489.4 440M4111.3 309.1L4175.6 352"/>
<path class="rg-tint3" data-tint="@2107" d="M3134.6 -352L3184.4 -352M2682.8 -88L2738.6 -88L3134.6 -352M2931.7 -352L3002.6 -352M2682.8 -176L2738.6 -176L3002.6 -352M3002.6 -352L3134.6 -352"/>
<path class="rg-tint2" data-tint="@2109" d="M1661 792L1709 792M1255.2 792L1661 792M1205.4 792L1255.2 792M1255.2 792L1651.2 528L1709 528"/>
<path class="rg-tint3" data-tint="@2111" d="M4423.4 132L4489.4 176M4225.4 176L4489.4 176M4489.4 176L4539.2 176"/>
<path class="rg-tint5" data-tint="@2116" d="M49.8 264L99.6 264M99.6 264L1709 264M99.6 264L891.6 792L941.4 792"/>
<path class="rg-tint4" data-tint="@2117" d="M2254.4 704L2417.9 704"/>
<path class="rg-tint5" data-tint="@2119" d="M4043.6 0L4114.5 0M3932.7 0L3934.7 0M3934.7 0L4043.6 0M4043.6 0L4109.6 -44"/>
<path class="rg-tint5" data-tint="@2121" d="M-848.1 -88L-578.1 -88M-578.1 -88L-576.1 -88"/>
<path class="rg-tint4" data-tint="@2122" d="M1709 264L1711 264M2931.7 264L2933.7 264M1711 264L2931.7 264"/>
<path class="rg-tint1" data-tint="@2123" d="M2493 528L2548.8 528L2680.8 616M2491 616L2680.8 616M2443 616L2491 616M2680.8 616L2931.7 616"/>
<path class="rg-tint1" data-tint="@2124" d="M2933.7 176L3993.8 176M3927.8 220L3993.8 176M3993.8 176L4043.6 176"/>
<path class="rg-tint3" data-tint="@2134" d="M4043.6 264L4114.5 264M3932.7 264L3934.7 264M4043.6 264L4109.6 308M3934.7 264L4043.6 264"/>
<path class="rg-tint0" data-tint="@2135" d="M4357.4 352L4539.2 352"/>
<path class="rg-tint1" data-tint="@2139" d="M-353.6 -88L-313.6 -88"/>
<path class="rg-tint4" data-tint="@2143" d="M-292.5 176L-183.8 176M-424.5 176L-292.5 176M-325.5 154L-292.5 176M-424.5 176L-391.5 154M-183.8 176L-181.8 176M-474.3 176L-424.5 176"/>
<path class="rg-tint5" data-tint="@2145" d="M1711 -176L2680.8 -176M1709 -176L1711 -176M2680.8 -176L2682.8 -176"/>
<path class="rg-tint0" data-tint="@2160" d="M2441 -352L2443 -352M1894.6 -352L2441 -352M1892.6 -352L1894.6 -352"/>
<path class="rg-tint1" data-tint="@2161" d="M-476.3 -88L-474.3 -88M-576.1 -88L-476.3 -88"/>
<path class="rg-tint2" data-tint="@2166" d="M2931.7 88L2933.7 88M1711 88L2931.7 88M1709 88L1711 88"/>
<path class="rg-tint3" data-tint="@2172" d="M1711 528L2491 528M2491 528L2493 528M1709 528L1711 528"/>
<path class="rg-tint3" data-tint="@2177" d="M-70.9 264L0 264M0 264L49.8 264M-66 220L0 264"/>
<path class="rg-tint2" data-tint="@2179" d="M4643.6 176L4645.6 176M4645.6 176L4913.6 176"/>
<path class="rg-tint4" data-tint="@2194" d="M4539.2 176L4541.2 176M4541.2 176L4643.6 176"/>
<path class="rg-tint3" data-tint="@2199" d="M4307.6 -88L4643.6 -88"/>
<path class="rg-tint4" data-tint="@2207" d="M4175.6 -88L4307.6 -176L4357.4 -176M4111.3 -45.1L4175.6 -88M4175.6 -88L4307.6 -88M4109.6 -44L4111.3 -45.1"/>
<path class="rg-tint4" data-tint="@2218" d="M-848.1 176L-578.1 176M-578.1 176L-576.1 176"/>
<path class="rg-tint0" data-tint="@2268" d="M3861.8 264L3932.7 264M3861.8 264L3927.8 220M3812 264L3861.8 264"/>
<path class="rg-tint0" data-tint="@2286" d="M4093.4 176L4159.4 132M4093.4 176L4225.4 176M4043.6 176L4045.6 176M4045.6 176L4093.4 176"/>
<path class="rg-tint5" data-tint="@2292" d="M2254.4 792L2441 792"/>
<path class="rg-tint0" data-tint="@2295" d="M4114.5 264L4539.2 264"/>
<path class="rg-tint5" data-tint="@2308" d="M1709 -264L1711 -264M1711 -264L2491 -264M2491 -264L2493 -264"/>
<path class="rg-tint1" data-tint="@2341" d="M1892.6 -440L2254.4 -440"/>
<path class="rg-tint3" data-tint="@2354" d="M4489.4 528L4609.5 528"/>
<path class="rg-tint3" data-tint="@2374" d="M-578.1 264L-313.6 264"/>
<path class="rg-tint4" data-tint="@2378" d="M4489.4 440L4643.6 440"/>
<path class="rg-tint5" data-tint="@2388" d="M4357.4 -176L4539.2 -176"/>
</g>
<g data-id="2002" data-circuit="@2002"><title>24СП, к1кк, 252 m</title><path class="rg-plus" d="M2933.7 258L3762.2 258"/><path class="rg-minus" d="M2933.7 270L3762.2 270"/></g>
<g data-id="2006" data-circuit="@2006"><title>15СП, к1кк, 295 m</title><path class="rg-plus" d="M-421.2 -93L-395.2 -75.7"/><path class="rg-minus" d="M-427.8 -83L-401.9 -65.7"/><path class="rg-plus" d="M-401.9 -65.7L-294.3 6L-72.9 6"/><path class="rg-minus" d="M-395.2 -75.7L-290.7 -6L-72.9 -6"/><path d="M-393.6 -78.2L-396.9 -73.2"/><path d="M-400.2 -68.2L-403.6 -63.2"/></g>
<g data-id="2009" data-circuit="@2009"><title>5П, кк, 1160 m</title><path class="rg-plus" d="M1709 346L1711 346"/><path class="rg-minus" d="M1709 358L1711 358"/></g>
<g data-id="2011" data-circuit="@2011"><title>НДАП, кк, 900 m</title><path class="rg-plus" d="M-848.1 82L-578.1 82"/><path class="rg-minus" d="M-848.1 94L-578.1 94"/><path class="rg-coded" d="M-848.1 88L-578.1 88"/></g>
<g data-id="2012" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M3002.6 610L3134.6 610"/><path class="rg-minus" d="M3002.6 622L3134.6 622"/></g>
<g data-id="2013" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M3134.6 610L3184.4 610"/><path class="rg-minus" d="M3134.6 622L3184.4 622"/></g>
<g data-id="2014" data-circuit="@2014"><title>7П, кк, 1130 m</title><path class="rg-plus" d="M2680.8 434L2682.8 434"/><path class="rg-minus" d="M2680.8 446L2682.8 446"/></g>
<g data-id="2015" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-355.2 137L-315.2 110.3"/><path class="rg-minus" d="M-361.8 127L-321.8 100.3"/><path class="rg-plus" d="M-321.8 100.3L-295.8 83"/><path class="rg-minus" d="M-315.2 110.3L-289.2 93"/><path d="M-323.5 97.8L-320.1 102.8"/><path d="M-316.8 107.8L-313.5 112.8"/><path class="rg-coded" d="M-358.5 132L-292.5 88"/></g>
<g data-id="2018" data-circuit="@2009"><title>5П, кк, 1160 m</title><path class="rg-plus" d="M2680.8 346L2682.8 346"/><path class="rg-minus" d="M2680.8 358L2682.8 358"/></g>
<g data-id="2026" data-circuit="@2026"><title>11П, кк, 945 m</title><path class="rg-plus" d="M2441 610L2443 610"/><path class="rg-minus" d="M2441 622L2443 622"/></g>
<g data-id="2027" data-circuit="@2027"><title>НП, кк, 200 m</title><path class="rg-plus" d="M-576.1 182L-476.3 182"/><path class="rg-minus" d="M-576.1 170L-476.3 170"/><path class="rg-coded" d="M-576.1 176L-476.3 176"/></g>
<g data-id="2029" data-circuit="@2029"><title>37СП, к02кк, 190 m</title><path class="rg-plus" d="M1613 -434L1661 -434"/><path class="rg-minus" d="M1613 -446L1661 -446"/></g>
<g data-id="2030" data-circuit="@2030"><title>16П, кк, 585 m</title><path class="rg-plus" d="M4114.5 -6L4643.6 -6"/><path class="rg-minus" d="M4114.5 6L4643.6 6"/></g>
<g data-id="2031" data-circuit="@2002"><title>24СП, к1кк, 252 m</title><path class="rg-plus" d="M3762.2 258L3812 258"/><path class="rg-minus" d="M3762.2 270L3812 270"/></g>
<g data-id="2034" data-circuit="@2034"><title>38СП, к02кк, 215 m</title><path class="rg-plus" d="M2491 -346L2680.8 -346"/><path class="rg-minus" d="M2491 -358L2680.8 -358"/></g>
<g data-id="2039" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-394.8 149L-361.8 127"/><path class="rg-minus" d="M-388.2 159L-355.2 137"/><path class="rg-coded" d="M-391.5 154L-358.5 132"/></g>
<g data-id="2042" data-circuit="@2042"><title>IП, кк, 1180 m</title><path class="rg-plus" d="M1709 182L1711 182"/><path class="rg-minus" d="M1709 170L1711 170"/><path class="rg-coded" d="M1709 176L1711 176"/></g>
<g data-id="2044" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M3861.8 -6L3932.7 -6"/><path class="rg-minus" d="M3861.8 6L3932.7 6"/></g>
<g data-id="2048" data-circuit="@2048"><title>4П, кк, 1180 m</title><path class="rg-plus" d="M1711 6L2931.7 6"/><path class="rg-minus" d="M1711 -6L2931.7 -6"/></g>
<g data-id="2050" data-circuit="@2050"><title>10СП, к1кк, 422 m</title><path class="rg-plus" d="M2933.7 94L3993.8 94"/><path class="rg-minus" d="M2933.7 82L3993.8 82"/><path class="rg-coded" d="M2933.7 88L3993.8 88"/></g>
<g data-id="2051" data-circuit="@2051"><title>9СП, к1кк, 497 m</title><path class="rg-plus" d="M-128.7 93L-102.7 75.7"/><path class="rg-minus" d="M-135.3 83L-109.4 65.7"/><path class="rg-plus" d="M-109.4 65.7L-69.3 39"/><path class="rg-minus" d="M-102.7 75.7L-62.7 49"/><path d="M-111 63.2L-107.7 68.2"/><path d="M-104.4 73.2L-101 78.2"/><path class="rg-coded" d="M-132 88L-66 44"/></g>
<g data-id="2052" data-circuit="@2052"><title>НДП, кк, 200 m</title><path class="rg-plus" d="M-476.3 94L-474.3 94"/><path class="rg-minus" d="M-476.3 82L-474.3 82"/><path class="rg-coded" d="M-476.3 88L-474.3 88"/></g>
<g data-id="2054" data-circuit="@2054"><title>6П, кк, 1160 m</title><path class="rg-plus" d="M1709 -82L1711 -82"/><path class="rg-minus" d="M1709 -94L1711 -94"/></g>
<g data-id="2055" data-circuit="@2055"><title>ЧАП, кк, 900 m</title><path class="rg-plus" d="M4643.6 94L4645.6 94"/><path class="rg-minus" d="M4643.6 82L4645.6 82"/><path class="rg-coded" d="M4643.6 88L4645.6 88"/></g>
<g data-id="2056" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-183.8 82L-181.8 82"/><path class="rg-minus" d="M-183.8 94L-181.8 94"/><path class="rg-coded" d="M-183.8 88L-181.8 88"/></g>
<g data-id="2058" data-circuit="@2058"><title>41СП, к1кк, 145 m</title><path class="rg-plus" d="M1714.1 -445L1740.1 -427.7"/><path class="rg-minus" d="M1707.5 -435L1733.4 -417.7"/><path class="rg-plus" d="M1733.4 -417.7L1841 -346L1892.6 -346"/><path class="rg-minus" d="M1740.1 -427.7L1844.6 -358L1892.6 -358"/><path d="M1741.8 -430.2L1738.4 -425.2"/><path d="M1735.1 -420.2L1731.8 -415.2"/></g>
<g data-id="2060" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M941.4 -446L1084.7 -446"/><path class="rg-minus" d="M941.4 -434L1084.7 -434"/></g>
<g data-id="2063" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M991.2 786L1123.2 786"/><path class="rg-minus" d="M991.2 798L1123.2 798"/></g>
<g data-id="2065" data-circuit="@2065"><title>19СП, к1кк, 497 m</title><path class="rg-plus" d="M-132 170L1709 170"/><path class="rg-minus" d="M-132 182L1709 182"/><path class="rg-coded" d="M-132 176L1709 176"/></g>
<g data-id="2066" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-183.8 258L-72.9 258"/><path class="rg-minus" d="M-183.8 270L-72.9 270"/></g>
<g data-id="2067" data-circuit="@2051"><title>9СП, к1кк, 497 m</title><path class="rg-plus" d="M-181.8 94L-132 94"/><path class="rg-minus" d="M-181.8 82L-132 82"/><path class="rg-coded" d="M-181.8 88L-132 88"/></g>
<g data-id="2069" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M4045.6 82L4194.2 82"/><path class="rg-minus" d="M4045.6 94L4194.2 94"/><path class="rg-plus" d="M4194.2 94L4225.4 94"/><path class="rg-minus" d="M4194.2 82L4225.4 82"/><path d="M4194.2 79L4194.2 85"/><path d="M4194.2 91L4194.2 97"/><path class="rg-coded" d="M4045.6 88L4225.4 88"/></g>
<g data-id="2070" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M2682.8 446L2736.8 446L2973.3 603.7"/><path class="rg-minus" d="M2682.8 434L2740.4 434L2980 593.7"/><path class="rg-plus" d="M2980 593.7L3006 611"/><path class="rg-minus" d="M2973.3 603.7L2999.3 621"/><path d="M2981.7 591.2L2978.3 596.2"/><path d="M2975 601.2L2971.7 606.2"/></g>
<g data-id="2071" data-circuit="@2071"><title>У1П, кк, 270 m</title><path d="M-403.6 346L-401.6 346"/><path d="M-403.6 358L-401.6 358"/></g>
<g data-id="2074" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M1758.8 786L2072.6 786"/><path class="rg-minus" d="M1758.8 798L2072.6 798"/></g>
<g data-id="2076" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-421.2 83L-395.2 100.3"/><path class="rg-minus" d="M-427.8 93L-401.9 110.3"/><path class="rg-plus" d="M-401.9 110.3L-361.8 137"/><path class="rg-minus" d="M-395.2 100.3L-355.2 127"/><path d="M-393.6 97.8L-396.9 102.8"/><path d="M-400.2 107.8L-403.6 112.8"/><path class="rg-coded" d="M-424.5 88L-358.5 132"/></g>
<g data-id="2077" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M891.6 -446L941.4 -446"/><path class="rg-minus" d="M891.6 -434L941.4 -434"/></g>
<g data-id="2079" data-circuit="@2079"><title>ЧП, кк, 205 m</title><path class="rg-plus" d="M4539.2 82L4541.2 82"/><path class="rg-minus" d="M4539.2 94L4541.2 94"/><path class="rg-coded" d="M4539.2 88L4541.2 88"/></g>
<g data-id="2080" data-circuit="@2058"><title>41СП, к1кк, 145 m</title><path class="rg-plus" d="M1661 -446L1663 -446"/><path class="rg-minus" d="M1661 -434L1663 -434"/></g>
<g data-id="2084" data-circuit="@2009"><title>5П, кк, 1160 m</title><path class="rg-plus" d="M1711 346L2680.8 346"/><path class="rg-minus" d="M1711 358L2680.8 358"/></g>
<g data-id="2085" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M2933.7 -6L3762.2 -6"/><path class="rg-minus" d="M2933.7 6L3762.2 6"/></g>
<g data-id="2091" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M1088 -445L1114 -427.7"/><path class="rg-minus" d="M1081.4 -435L1107.3 -417.7"/><path class="rg-plus" d="M1107.3 -417.7L1478.9 -170L1709 -170"/><path class="rg-minus" d="M1114 -427.7L1482.5 -182L1709 -182"/><path d="M1115.6 -430.2L1112.3 -425.2"/><path d="M1109 -420.2L1105.6 -415.2"/></g>
<g data-id="2092" data-circuit="@2092"><title>11-13СП, к4ккк, 488 m</title><path class="rg-plus" d="M-70.9 -6L0 -6"/><path class="rg-minus" d="M-70.9 6L0 6"/></g>
<g data-id="2096" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-72.9 258L-70.9 258"/><path class="rg-minus" d="M-72.9 270L-70.9 270"/></g>
<g data-id="2101" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M4175.6 346L4206.8 346"/><path class="rg-minus" d="M4175.6 358L4206.8 358"/><path class="rg-plus" d="M4206.8 358L4357.4 358"/><path class="rg-minus" d="M4206.8 346L4357.4 346"/><path d="M4206.8 343L4206.8 349"/><path d="M4206.8 355L4206.8 361"/></g>
<g data-id="2105" data-circuit="@2002"><title>24СП, к1кк, 252 m</title><path class="rg-plus" d="M3184.4 622L3236 622L3739.6 286.3"/><path class="rg-minus" d="M3184.4 610L3232.4 610L3732.9 276.3"/><path class="rg-plus" d="M3732.9 276.3L3758.9 259"/><path class="rg-minus" d="M3739.6 286.3L3765.6 269"/><path d="M3731.3 273.8L3734.6 278.8"/><path d="M3737.9 283.8L3741.3 288.8"/></g>
<g data-id="2107" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M3134.6 -358L3184.4 -358"/><path class="rg-minus" d="M3134.6 -346L3184.4 -346"/></g>
<g data-id="2109" data-circuit="@2109"><title>31СП, к02кк, 155 m</title><path class="rg-plus" d="M1661 798L1709 798"/><path class="rg-minus" d="M1661 786L1709 786"/></g>
<g data-id="2111" data-circuit="@2111"><title>2СП, к1кк, 197 m</title><path class="rg-plus" d="M4420.1 137L4460.1 163.7"/><path class="rg-minus" d="M4426.8 127L4466.8 153.7"/><path class="rg-plus" d="M4466.8 153.7L4492.8 171"/><path class="rg-minus" d="M4460.1 163.7L4486.1 181"/><path d="M4468.5 151.2L4465.1 156.2"/><path d="M4461.8 161.2L4458.5 166.2"/><path class="rg-coded" d="M4423.4 132L4489.4 176"/></g>
<g data-id="2113" data-circuit="@2029"><title>37СП, к02кк, 190 m</title><path class="rg-plus" d="M1202.1 -435L1228 -417.7"/><path class="rg-minus" d="M1208.7 -445L1234.7 -427.7"/><path class="rg-plus" d="M1234.7 -427.7L1471.2 -270L1709 -270"/><path class="rg-minus" d="M1228 -417.7L1467.6 -258L1709 -258"/><path d="M1236.4 -430.2L1233 -425.2"/><path d="M1229.7 -420.2L1226.4 -415.2"/></g>
<g data-id="2114" data-circuit="@2042"><title>IП, кк, 1180 m</title><path class="rg-plus" d="M2931.7 182L2933.7 182"/><path class="rg-minus" d="M2931.7 170L2933.7 170"/><path class="rg-coded" d="M2931.7 176L2933.7 176"/></g>
<g data-id="2115" data-circuit="@2054"><title>6П, кк, 1160 m</title><path class="rg-plus" d="M1711 -82L2680.8 -82"/><path class="rg-minus" d="M1711 -94L2680.8 -94"/></g>
<g data-id="2116" data-circuit="@2116"><title>25СП, к1кк, 337 m</title><path class="rg-plus" d="M49.8 258L99.6 258"/><path class="rg-minus" d="M49.8 270L99.6 270"/></g>
<g data-id="2117" data-circuit="@2117"><title>15П, кк, 330 m</title><path class="rg-plus" d="M2254.4 698L2417.9 698"/><path class="rg-minus" d="M2254.4 710L2417.9 710"/></g>
<g data-id="2119" data-circuit="@2119"><title>30СП, к1кк, 185 m</title><path class="rg-plus" d="M4043.6 6L4114.5 6"/><path class="rg-minus" d="M4043.6 -6L4114.5 -6"/></g>
<g data-id="2120" data-circuit="@2092"><title>11-13СП, к4ккк, 488 m</title><path class="rg-plus" d="M3.3 5L661.8 -434L891.6 -434"/><path class="rg-minus" d="M-3.3 -5L658.2 -446L891.6 -446"/></g>
<g data-id="2121" data-circuit="@2121"><title>НБАП, кк, 900 m</title><path class="rg-plus" d="M-848.1 -94L-578.1 -94"/><path class="rg-minus" d="M-848.1 -82L-578.1 -82"/></g>
<g data-id="2122" data-circuit="@2122"><title>3П, кк, 1180 m</title><path class="rg-plus" d="M1709 270L1711 270"/><path class="rg-minus" d="M1709 258L1711 258"/></g>
<g data-id="2123" data-circuit="@2123"><title>40СП, к02кк, 215 m</title><path class="rg-plus" d="M2493 522L2550.6 522L2658.2 593.7"/><path class="rg-minus" d="M2493 534L2547 534L2651.5 603.7"/><path class="rg-plus" d="M2651.5 603.7L2677.5 621"/><path class="rg-minus" d="M2658.2 593.7L2684.2 611"/><path d="M2659.9 591.2L2656.5 596.2"/><path d="M2653.2 601.2L2649.9 606.2"/></g>
<g data-id="2124" data-circuit="@2124"><title>20СП, к1кк, 412 m</title><path class="rg-plus" d="M2933.7 170L3993.8 170"/><path class="rg-minus" d="M2933.7 182L3993.8 182"/><path class="rg-coded" d="M2933.7 176L3993.8 176"/></g>
<g data-id="2126" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M1119.9 787L1145.8 769.7"/><path class="rg-minus" d="M1126.5 797L1152.5 779.7"/><path class="rg-plus" d="M1152.5 779.7L1653 446L1709 446"/><path class="rg-minus" d="M1145.8 769.7L1649.4 434L1709 434"/><path d="M1144.2 767.2L1147.5 772.2"/><path d="M1150.8 777.2L1154.2 782.2"/></g>
<g data-id="2130" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M4354.1 93L4380.1 110.3"/><path class="rg-minus" d="M4360.8 83L4386.7 100.3"/><path class="rg-plus" d="M4386.7 100.3L4426.8 127"/><path class="rg-minus" d="M4380.1 110.3L4420.1 137"/><path d="M4388.4 97.8L4385.1 102.8"/><path d="M4381.7 107.8L4378.4 112.8"/><path class="rg-coded" d="M4357.4 88L4423.4 132"/></g>
<g data-id="2133" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M1711 786L1758.8 786"/><path class="rg-minus" d="M1711 798L1758.8 798"/></g>
<g data-id="2134" data-circuit="@2134"><title>34СП, к1кк, 185 m</title><path class="rg-plus" d="M4043.6 258L4114.5 258"/><path class="rg-minus" d="M4043.6 270L4114.5 270"/></g>
<g data-id="2135" data-circuit="@2135"><title>21П, кк, 235 m</title><path class="rg-plus" d="M4357.4 346L4539.2 346"/><path class="rg-minus" d="M4357.4 358L4539.2 358"/></g>
<g data-id="2136" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M4357.4 94L4539.2 94"/><path class="rg-minus" d="M4357.4 82L4539.2 82"/><path class="rg-coded" d="M4357.4 88L4539.2 88"/></g>
<g data-id="2139" data-circuit="@2139"><title>15АП, кк, 50 m</title><path class="rg-plus" d="M-353.6 -82L-313.6 -82"/><path class="rg-minus" d="M-353.6 -94L-313.6 -94"/></g>
<g data-id="2142" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M2682.8 -82L2740.4 -82L3112 -329.7"/><path class="rg-minus" d="M2682.8 -94L2736.8 -94L3105.3 -339.7"/><path class="rg-plus" d="M3105.3 -339.7L3131.3 -357"/><path class="rg-minus" d="M3112 -329.7L3138 -347"/><path d="M3103.7 -342.2L3107 -337.2"/><path d="M3110.3 -332.2L3113.7 -327.2"/></g>
<g data-id="2143" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-292.5 182L-183.8 182"/><path class="rg-minus" d="M-292.5 170L-183.8 170"/><path class="rg-coded" d="M-292.5 176L-183.8 176"/></g>
<g data-id="2144" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M4311 435L4441.4 522L4489.4 522"/><path class="rg-minus" d="M4304.3 445L4437.8 534L4489.4 534"/></g>
<g data-id="2145" data-circuit="@2145"><title>8П, кк, 1130 m</title><path class="rg-plus" d="M1711 -182L2680.8 -182"/><path class="rg-minus" d="M1711 -170L2680.8 -170"/></g>
<g data-id="2148" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-355.2 127L-322.2 149"/><path class="rg-minus" d="M-361.8 137L-328.8 159"/><path class="rg-coded" d="M-358.5 132L-325.5 154"/></g>
<g data-id="2149" data-circuit="@2122"><title>3П, кк, 1180 m</title><path class="rg-plus" d="M2931.7 270L2933.7 270"/><path class="rg-minus" d="M2931.7 258L2933.7 258"/></g>
<g data-id="2152" data-circuit="@2079"><title>ЧП, кк, 205 m</title><path class="rg-plus" d="M4541.2 82L4643.6 82"/><path class="rg-minus" d="M4541.2 94L4643.6 94"/><path class="rg-coded" d="M4541.2 88L4643.6 88"/></g>
<g data-id="2155" data-circuit="@2092"><title>11-13СП, к4ккк, 488 m</title><path class="rg-plus" d="M-62.7 49L3.3 5"/><path class="rg-minus" d="M-69.3 39L-3.3 -5"/></g>
<g data-id="2157" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-401.6 358L-353.6 358"/><path class="rg-minus" d="M-401.6 346L-353.6 346"/></g>
<g data-id="2160" data-circuit="@2160"><title>12П, кк, 975 m</title><path class="rg-plus" d="M2441 -358L2443 -358"/><path class="rg-minus" d="M2441 -346L2443 -346"/></g>
<g data-id="2161" data-circuit="@2161"><title>НБП, кк, 200 m</title><path class="rg-plus" d="M-476.3 -82L-474.3 -82"/><path class="rg-minus" d="M-476.3 -94L-474.3 -94"/></g>
<g data-id="2163" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-424.5 170L-323.7 170"/><path class="rg-minus" d="M-424.5 182L-323.7 182"/><path class="rg-plus" d="M-323.7 182L-292.5 182"/><path class="rg-minus" d="M-323.7 170L-292.5 170"/><path d="M-323.7 167L-323.7 173"/><path d="M-323.7 179L-323.7 185"/><path class="rg-coded" d="M-424.5 176L-292.5 176"/></g>
<g data-id="2164" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M944.7 -445L970.7 -427.7"/><path class="rg-minus" d="M938.1 -435L964 -417.7"/><path class="rg-plus" d="M964 -417.7L1467.6 -82L1709 -82"/><path class="rg-minus" d="M970.7 -427.7L1471.2 -94L1709 -94"/><path d="M972.4 -430.2L969 -425.2"/><path d="M965.7 -420.2L962.4 -415.2"/></g>
<g data-id="2166" data-circuit="@2166"><title>IIП, кк, 1180 m</title><path class="rg-plus" d="M2931.7 82L2933.7 82"/><path class="rg-minus" d="M2931.7 94L2933.7 94"/><path class="rg-coded" d="M2931.7 88L2933.7 88"/></g>
<g data-id="2172" data-circuit="@2172"><title>9П, кк, 1090 m</title><path class="rg-plus" d="M1711 534L2491 534"/><path class="rg-minus" d="M1711 522L2491 522"/></g>
<g data-id="2173" data-circuit="@2124"><title>20СП, к1кк, 412 m</title><path class="rg-plus" d="M3931.2 225L3971.2 198.3"/><path class="rg-minus" d="M3924.5 215L3964.5 188.3"/><path class="rg-plus" d="M3964.5 188.3L3990.5 171"/><path class="rg-minus" d="M3971.2 198.3L3997.2 181"/><path d="M3962.9 185.8L3966.2 190.8"/><path d="M3969.5 195.8L3972.9 200.8"/><path class="rg-coded" d="M3927.8 220L3993.8 176"/></g>
<g data-id="2175" data-circuit="@2029"><title>37СП, к02кк, 190 m</title><path class="rg-plus" d="M1155.6 -434L1205.4 -434"/><path class="rg-minus" d="M1155.6 -446L1205.4 -446"/></g>
<g data-id="2177" data-circuit="@2177"><title>21СП, к1кк, 133 m</title><path class="rg-plus" d="M-70.9 270L0 270"/><path class="rg-minus" d="M-70.9 258L0 258"/></g>
<g data-id="2179" data-circuit="@2179"><title>ЧДАП, кк, 900 m</title><path class="rg-plus" d="M4643.6 170L4645.6 170"/><path class="rg-minus" d="M4643.6 182L4645.6 182"/><path class="rg-coded" d="M4643.6 176L4645.6 176"/></g>
<g data-id="2182" data-circuit="@2052"><title>НДП, кк, 200 m</title><path class="rg-plus" d="M-576.1 94L-476.3 94"/><path class="rg-minus" d="M-576.1 82L-476.3 82"/><path class="rg-coded" d="M-576.1 88L-476.3 88"/></g>
<g data-id="2184" data-circuit="@2065"><title>19СП, к1кк, 497 m</title><path class="rg-plus" d="M-128.7 171L-102.7 188.3"/><path class="rg-minus" d="M-135.3 181L-109.4 198.3"/><path class="rg-plus" d="M-109.4 198.3L-69.3 225"/><path class="rg-minus" d="M-102.7 188.3L-62.7 215"/><path d="M-101 185.8L-104.4 190.8"/><path d="M-107.7 195.8L-111 200.8"/><path class="rg-coded" d="M-132 176L-66 220"/></g>
<g data-id="2192" data-circuit="@2119"><title>30СП, к1кк, 185 m</title><path class="rg-plus" d="M3932.7 6L3934.7 6"/><path class="rg-minus" d="M3932.7 -6L3934.7 -6"/></g>
<g data-id="2193" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M1709 786L1711 786"/><path class="rg-minus" d="M1709 798L1711 798"/></g>
<g data-id="2194" data-circuit="@2194"><title>ЧДП, кк, 205 m</title><path class="rg-plus" d="M4539.2 182L4541.2 182"/><path class="rg-minus" d="M4539.2 170L4541.2 170"/><path class="rg-coded" d="M4539.2 176L4541.2 176"/></g>
<g data-id="2195" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M4113 303L4114.6 304.1"/><path class="rg-minus" d="M4106.3 313L4108 314.1"/></g>
<g data-id="2197" data-circuit="@2006"><title>15СП, к1кк, 295 m</title><path class="rg-plus" d="M-474.3 -94L-424.5 -94"/><path class="rg-minus" d="M-474.3 -82L-424.5 -82"/></g>
<g data-id="2199" data-circuit="@2199"><title>18П, кк, 355 m</title><path class="rg-plus" d="M4307.6 -82L4643.6 -82"/><path class="rg-minus" d="M4307.6 -94L4643.6 -94"/></g>
<g data-id="2200" data-circuit="@2134"><title>34СП, к1кк, 185 m</title><path class="rg-plus" d="M4047 259L4072.9 276.3"/><path class="rg-minus" d="M4040.3 269L4066.3 286.3"/><path class="rg-plus" d="M4066.3 286.3L4106.3 313"/><path class="rg-minus" d="M4072.9 276.3L4113 303"/><path d="M4074.6 273.8L4071.3 278.8"/><path d="M4067.9 283.8L4064.6 288.8"/></g>
<g data-id="2207" data-circuit="@2207"><title>32СП, к1кк, 145 m</title><path class="rg-plus" d="M4179 -83L4309.4 -170L4357.4 -170"/><path class="rg-minus" d="M4172.3 -93L4305.8 -182L4357.4 -182"/></g>
<g data-id="2209" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M4179 347L4311 435"/><path class="rg-minus" d="M4172.3 357L4304.3 445"/></g>
<g data-id="2210" data-circuit="@2172"><title>9П, кк, 1090 m</title><path class="rg-plus" d="M2491 534L2493 534"/><path class="rg-minus" d="M2491 522L2493 522"/></g>
<g data-id="2211" data-circuit="@2207"><title>32СП, к1кк, 145 m</title><path class="rg-plus" d="M4114.6 -40.1L4179 -83"/><path class="rg-minus" d="M4108 -50.1L4172.3 -93"/></g>
<g data-id="2212" data-circuit="@2119"><title>30СП, к1кк, 185 m</title><path class="rg-plus" d="M3934.7 6L4043.6 6"/><path class="rg-minus" d="M3934.7 -6L4043.6 -6"/></g>
<g data-id="2214" data-circuit="@2034"><title>38СП, к02кк, 215 m</title><path class="rg-plus" d="M2493 -270L2547 -270L2651.5 -339.7"/><path class="rg-minus" d="M2493 -258L2550.6 -258L2658.2 -329.7"/><path class="rg-plus" d="M2658.2 -329.7L2684.2 -347"/><path class="rg-minus" d="M2651.5 -339.7L2677.5 -357"/><path d="M2649.9 -342.2L2653.2 -337.2"/><path d="M2656.5 -332.2L2659.9 -327.2"/></g>
<g data-id="2218" data-circuit="@2218"><title>НАП, кк, 900 m</title><path class="rg-plus" d="M-848.1 170L-578.1 170"/><path class="rg-minus" d="M-848.1 182L-578.1 182"/><path class="rg-coded" d="M-848.1 176L-578.1 176"/></g>
<g data-id="2223" data-circuit="@2092"><title>11-13СП, к4ккк, 488 m</title><path class="rg-plus" d="M0 -6L1709 -6"/><path class="rg-minus" d="M0 6L1709 6"/></g>
<g data-id="2229" data-circuit="@2011"><title>НДАП, кк, 900 m</title><path class="rg-plus" d="M-578.1 82L-576.1 82"/><path class="rg-minus" d="M-578.1 94L-576.1 94"/><path class="rg-coded" d="M-578.1 88L-576.1 88"/></g>
<g data-id="2230" data-circuit="@2121"><title>НБАП, кк, 900 m</title><path class="rg-plus" d="M-578.1 -94L-576.1 -94"/><path class="rg-minus" d="M-578.1 -82L-576.1 -82"/></g>
<g data-id="2232" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-424.5 82L-292.5 82"/><path class="rg-minus" d="M-424.5 94L-292.5 94"/><path class="rg-coded" d="M-424.5 88L-292.5 88"/></g>
<g data-id="2235" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-313.6 258L-183.8 258"/><path class="rg-minus" d="M-313.6 270L-183.8 270"/></g>
<g data-id="2236" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M1755.5 787L1781.4 769.7"/><path class="rg-minus" d="M1762.1 797L1788.1 779.7"/><path class="rg-plus" d="M1788.1 779.7L2024.6 622L2072.6 622"/><path class="rg-minus" d="M1781.4 769.7L2021 610L2072.6 610"/><path d="M1779.8 767.2L1783.1 772.2"/><path d="M1786.4 777.2L1789.8 782.2"/></g>
<g data-id="2238" data-circuit="@2194"><title>ЧДП, кк, 205 m</title><path class="rg-plus" d="M4541.2 182L4643.6 182"/><path class="rg-minus" d="M4541.2 170L4643.6 170"/><path class="rg-coded" d="M4541.2 176L4643.6 176"/></g>
<g data-id="2239" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-292.5 82L-183.8 82"/><path class="rg-minus" d="M-292.5 94L-183.8 94"/><path class="rg-coded" d="M-292.5 88L-183.8 88"/></g>
<g data-id="2240" data-circuit="@2048"><title>4П, кк, 1180 m</title><path class="rg-plus" d="M1709 6L1711 6"/><path class="rg-minus" d="M1709 -6L1711 -6"/></g>
<g data-id="2241" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M3184.4 -346L3232.4 -346L3732.9 -12.3"/><path class="rg-minus" d="M3184.4 -358L3236 -358L3739.6 -22.3"/><path class="rg-plus" d="M3739.6 -22.3L3765.6 -5"/><path class="rg-minus" d="M3732.9 -12.3L3758.9 5"/><path d="M3741.3 -24.8L3737.9 -19.8"/><path d="M3734.6 -14.8L3731.3 -9.8"/></g>
<g data-id="2243" data-circuit="@2207"><title>32СП, к1кк, 145 m</title><path class="rg-plus" d="M4175.6 -82L4206.8 -82"/><path class="rg-minus" d="M4175.6 -94L4206.8 -94"/><path class="rg-plus" d="M4206.8 -94L4307.6 -94"/><path class="rg-minus" d="M4206.8 -82L4307.6 -82"/><path d="M4206.8 -97L4206.8 -91"/><path d="M4206.8 -85L4206.8 -79"/></g>
<g data-id="2244" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M4162.8 137L4228.8 93"/><path class="rg-minus" d="M4156.1 127L4222.1 83"/><path class="rg-coded" d="M4159.4 132L4225.4 88"/></g>
<g data-id="2245" data-circuit="@2027"><title>НП, кк, 200 m</title><path class="rg-plus" d="M-476.3 182L-474.3 182"/><path class="rg-minus" d="M-476.3 170L-474.3 170"/><path class="rg-coded" d="M-476.3 176L-474.3 176"/></g>
<g data-id="2249" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M4225.4 94L4357.4 94"/><path class="rg-minus" d="M4225.4 82L4357.4 82"/><path class="rg-coded" d="M4225.4 88L4357.4 88"/></g>
<g data-id="2250" data-circuit="@2145"><title>8П, кк, 1130 m</title><path class="rg-plus" d="M1709 -182L1711 -182"/><path class="rg-minus" d="M1709 -170L1711 -170"/></g>
<g data-id="2253" data-circuit="@2026"><title>11П, кк, 945 m</title><path class="rg-plus" d="M2074.6 610L2441 610"/><path class="rg-minus" d="M2074.6 622L2441 622"/></g>
<g data-id="2257" data-circuit="@2014"><title>7П, кк, 1130 m</title><path class="rg-plus" d="M1711 434L2680.8 434"/><path class="rg-minus" d="M1711 446L2680.8 446"/></g>
<g data-id="2259" data-circuit="@2060"><title>17-23СП, к11ккк, 525 m</title><path class="rg-plus" d="M1084.7 -446L1155.6 -446"/><path class="rg-minus" d="M1084.7 -434L1155.6 -434"/></g>
<g data-id="2262" data-circuit="@2145"><title>8П, кк, 1130 m</title><path class="rg-plus" d="M2680.8 -182L2682.8 -182"/><path class="rg-minus" d="M2680.8 -170L2682.8 -170"/></g>
<g data-id="2263" data-circuit="@2109"><title>31СП, к02кк, 155 m</title><path class="rg-plus" d="M1255.2 798L1661 798"/><path class="rg-minus" d="M1255.2 786L1661 786"/></g>
<g data-id="2264" data-circuit="@2207"><title>32СП, к1кк, 145 m</title><path class="rg-plus" d="M4113 -39L4114.6 -40.1"/><path class="rg-minus" d="M4106.3 -49L4108 -50.1"/></g>
<g data-id="2267" data-circuit="@2042"><title>IП, кк, 1180 m</title><path class="rg-plus" d="M1711 182L2931.7 182"/><path class="rg-minus" d="M1711 170L2931.7 170"/><path class="rg-coded" d="M1711 176L2931.7 176"/></g>
<g data-id="2268" data-circuit="@2268"><title>22СП, к1кк, 138 m</title><path class="rg-plus" d="M3861.8 270L3932.7 270"/><path class="rg-minus" d="M3861.8 258L3932.7 258"/></g>
<g data-id="2269" data-circuit="@2054"><title>6П, кк, 1160 m</title><path class="rg-plus" d="M2680.8 -82L2682.8 -82"/><path class="rg-minus" d="M2680.8 -94L2682.8 -94"/></g>
<g data-id="2271" data-circuit="@2172"><title>9П, кк, 1090 m</title><path class="rg-plus" d="M1709 534L1711 534"/><path class="rg-minus" d="M1709 522L1711 522"/></g>
<g data-id="2273" data-circuit="@2161"><title>НБП, кк, 200 m</title><path class="rg-plus" d="M-576.1 -82L-476.3 -82"/><path class="rg-minus" d="M-576.1 -94L-476.3 -94"/></g>
<g data-id="2274" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M2682.8 358L2736.8 358L3105.3 603.7"/><path class="rg-minus" d="M2682.8 346L2740.4 346L3112 593.7"/><path class="rg-plus" d="M3112 593.7L3138 611"/><path class="rg-minus" d="M3105.3 603.7L3131.3 621"/><path d="M3113.7 591.2L3110.3 596.2"/><path d="M3107 601.2L3103.7 606.2"/></g>
<g data-id="2277" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M941.4 786L991.2 786"/><path class="rg-minus" d="M941.4 798L991.2 798"/></g>
<g data-id="2283" data-circuit="@2029"><title>37СП, к02кк, 190 m</title><path class="rg-plus" d="M1205.4 -434L1613 -434"/><path class="rg-minus" d="M1205.4 -446L1613 -446"/></g>
<g data-id="2286" data-circuit="@2286"><title>8СП, к1кк, 192 m</title><path class="rg-plus" d="M4096.8 181L4122.7 163.7"/><path class="rg-minus" d="M4090.1 171L4116.1 153.7"/><path class="rg-plus" d="M4116.1 153.7L4156.1 127"/><path class="rg-minus" d="M4122.7 163.7L4162.8 137"/><path d="M4114.4 151.2L4117.7 156.2"/><path d="M4121.1 161.2L4124.4 166.2"/><path class="rg-coded" d="M4093.4 176L4159.4 132"/></g>
<g data-id="2289" data-circuit="@2124"><title>20СП, к1кк, 412 m</title><path class="rg-plus" d="M3993.8 170L4043.6 170"/><path class="rg-minus" d="M3993.8 182L4043.6 182"/><path class="rg-coded" d="M3993.8 176L4043.6 176"/></g>
<g data-id="2290" data-circuit="@2177"><title>21СП, к1кк, 133 m</title><path class="rg-plus" d="M0 270L49.8 270"/><path class="rg-minus" d="M0 258L49.8 258"/></g>
<g data-id="2292" data-circuit="@2292"><title>13П, кк, 430 m</title><path class="rg-plus" d="M2254.4 798L2441 798"/><path class="rg-minus" d="M2254.4 786L2441 786"/></g>
<g data-id="2295" data-circuit="@2295"><title>19П, кк, 245 m</title><path class="rg-plus" d="M4114.5 270L4539.2 270"/><path class="rg-minus" d="M4114.5 258L4539.2 258"/></g>
<g data-id="2296" data-circuit="@2268"><title>22СП, к1кк, 138 m</title><path class="rg-plus" d="M3865.2 269L3891.1 251.7"/><path class="rg-minus" d="M3858.5 259L3884.5 241.7"/><path class="rg-plus" d="M3884.5 241.7L3924.5 215"/><path class="rg-minus" d="M3891.1 251.7L3931.2 225"/><path d="M3882.8 239.2L3886.1 244.2"/><path d="M3889.5 249.2L3892.8 254.2"/></g>
<g data-id="2300" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M3865.2 -5L3891.1 12.3"/><path class="rg-minus" d="M3858.5 5L3884.5 22.3"/><path class="rg-plus" d="M3884.5 22.3L3924.5 49"/><path class="rg-minus" d="M3891.1 12.3L3931.2 39"/><path d="M3892.8 9.8L3889.5 14.8"/><path d="M3886.1 19.8L3882.8 24.8"/></g>
<g data-id="2301" data-circuit="@2071"><title>У1П, кк, 270 m</title><path d="M-578.1 346L-403.6 346"/><path d="M-578.1 358L-403.6 358"/></g>
<g data-id="2307" data-circuit="@2160"><title>12П, кк, 975 m</title><path class="rg-plus" d="M1894.6 -358L2441 -358"/><path class="rg-minus" d="M1894.6 -346L2441 -346"/></g>
<g data-id="2308" data-circuit="@2308"><title>10П, кк, 1090 m</title><path class="rg-plus" d="M1709 -258L1711 -258"/><path class="rg-minus" d="M1709 -270L1711 -270"/></g>
<g data-id="2310" data-circuit="@2122"><title>3П, кк, 1180 m</title><path class="rg-plus" d="M1711 270L2931.7 270"/><path class="rg-minus" d="M1711 258L2931.7 258"/></g>
<g data-id="2311" data-circuit="@2286"><title>8СП, к1кк, 192 m</title><path class="rg-plus" d="M4093.4 182L4225.4 182"/><path class="rg-minus" d="M4093.4 170L4225.4 170"/><path class="rg-coded" d="M4093.4 176L4225.4 176"/></g>
<g data-id="2313" data-circuit="@2286"><title>8СП, к1кк, 192 m</title><path class="rg-plus" d="M4043.6 182L4045.6 182"/><path class="rg-minus" d="M4043.6 170L4045.6 170"/><path class="rg-coded" d="M4043.6 176L4045.6 176"/></g>
<g data-id="2316" data-circuit="@2066"><title>39-43СП, к03кк, 245 m</title><path class="rg-plus" d="M-353.6 358L-314 358L-206.4 286.3"/><path class="rg-minus" d="M-353.6 346L-317.6 346L-213.1 276.3"/><path class="rg-plus" d="M-213.1 276.3L-187.1 259"/><path class="rg-minus" d="M-206.4 286.3L-180.5 269"/><path d="M-214.8 273.8L-211.4 278.8"/><path d="M-208.1 283.8L-204.8 288.8"/></g>
<g data-id="2317" data-circuit="@2012"><title>26-28СП, к11ккк, 353 m</title><path class="rg-plus" d="M2931.7 610L3002.6 610"/><path class="rg-minus" d="M2931.7 622L3002.6 622"/></g>
<g data-id="2321" data-circuit="@2065"><title>19СП, к1кк, 497 m</title><path class="rg-plus" d="M-181.8 170L-132 170"/><path class="rg-minus" d="M-181.8 182L-132 182"/><path class="rg-coded" d="M-181.8 176L-132 176"/></g>
<g data-id="2324" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-328.8 159L-295.8 181"/><path class="rg-minus" d="M-322.2 149L-289.2 171"/><path class="rg-coded" d="M-325.5 154L-292.5 176"/></g>
<g data-id="2326" data-circuit="@2179"><title>ЧДАП, кк, 900 m</title><path class="rg-plus" d="M4645.6 170L4913.6 170"/><path class="rg-minus" d="M4645.6 182L4913.6 182"/><path class="rg-coded" d="M4645.6 176L4913.6 176"/></g>
<g data-id="2327" data-circuit="@2055"><title>ЧАП, кк, 900 m</title><path class="rg-plus" d="M4645.6 94L4913.6 94"/><path class="rg-minus" d="M4645.6 82L4913.6 82"/><path class="rg-coded" d="M4645.6 88L4913.6 88"/></g>
<g data-id="2330" data-circuit="@2026"><title>11П, кк, 945 m</title><path class="rg-plus" d="M2072.6 610L2074.6 610"/><path class="rg-minus" d="M2072.6 622L2074.6 622"/></g>
<g data-id="2333" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-427.8 171L-413 161.1"/><path class="rg-minus" d="M-421.2 181L-406.3 171.1"/><path class="rg-plus" d="M-406.3 171.1L-388.2 159"/><path class="rg-minus" d="M-413 161.1L-394.8 149"/><path d="M-414.7 158.6L-411.3 163.6"/><path d="M-408 168.6L-404.7 173.6"/><path class="rg-coded" d="M-424.5 176L-391.5 154"/></g>
<g data-id="2334" data-circuit="@2050"><title>10СП, к1кк, 422 m</title><path class="rg-plus" d="M3931.2 39L3971.2 65.7"/><path class="rg-minus" d="M3924.5 49L3964.5 75.7"/><path class="rg-plus" d="M3964.5 75.7L3990.5 93"/><path class="rg-minus" d="M3971.2 65.7L3997.2 83"/><path d="M3972.9 63.2L3969.5 68.2"/><path d="M3966.2 73.2L3962.9 78.2"/><path class="rg-coded" d="M3927.8 44L3993.8 88"/></g>
<g data-id="2337" data-circuit="@2177"><title>21СП, к1кк, 133 m</title><path class="rg-plus" d="M-62.7 215L-22.6 241.7"/><path class="rg-minus" d="M-69.3 225L-29.3 251.7"/><path class="rg-plus" d="M-29.3 251.7L-3.3 269"/><path class="rg-minus" d="M-22.6 241.7L3.3 259"/><path d="M-21 239.2L-24.3 244.2"/><path d="M-27.6 249.2L-31 254.2"/></g>
<g data-id="2338" data-circuit="@2286"><title>8СП, к1кк, 192 m</title><path class="rg-plus" d="M4045.6 182L4093.4 182"/><path class="rg-minus" d="M4045.6 170L4093.4 170"/><path class="rg-coded" d="M4045.6 176L4093.4 176"/></g>
<g data-id="2339" data-circuit="@2069"><title>4-6СП, к21ккк, 381 m</title><path class="rg-plus" d="M4043.6 82L4045.6 82"/><path class="rg-minus" d="M4043.6 94L4045.6 94"/><path class="rg-coded" d="M4043.6 88L4045.6 88"/></g>
<g data-id="2340" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M2931.7 -358L3002.6 -358"/><path class="rg-minus" d="M2931.7 -346L3002.6 -346"/></g>
<g data-id="2341" data-circuit="@2341"><title>14П, кк, 315 m</title><path class="rg-plus" d="M1892.6 -434L2254.4 -434"/><path class="rg-minus" d="M1892.6 -446L2254.4 -446"/></g>
<g data-id="2343" data-circuit="@2048"><title>4П, кк, 1180 m</title><path class="rg-plus" d="M2931.7 6L2933.7 6"/><path class="rg-minus" d="M2931.7 -6L2933.7 -6"/></g>
<g data-id="2344" data-circuit="@2006"><title>15СП, к1кк, 295 m</title><path class="rg-plus" d="M-72.9 6L-70.9 6"/><path class="rg-minus" d="M-72.9 -6L-70.9 -6"/></g>
<g data-id="2351" data-circuit="@2116"><title>25СП, к1кк, 337 m</title><path class="rg-plus" d="M99.6 258L1709 258"/><path class="rg-minus" d="M99.6 270L1709 270"/></g>
<g data-id="2353" data-circuit="@2123"><title>40СП, к02кк, 215 m</title><path class="rg-plus" d="M2491 622L2680.8 622"/><path class="rg-minus" d="M2491 610L2680.8 610"/></g>
<g data-id="2354" data-circuit="@2354"><title>23П, кк, 235 m</title><path class="rg-plus" d="M4489.4 534L4609.5 534"/><path class="rg-minus" d="M4489.4 522L4609.5 522"/></g>
<g data-id="2355" data-circuit="@2034"><title>38СП, к02кк, 215 m</title><path class="rg-plus" d="M2680.8 -346L2931.7 -346"/><path class="rg-minus" d="M2680.8 -358L2931.7 -358"/></g>
<g data-id="2358" data-circuit="@2166"><title>IIП, кк, 1180 m</title><path class="rg-plus" d="M1711 82L2931.7 82"/><path class="rg-minus" d="M1711 94L2931.7 94"/><path class="rg-coded" d="M1711 88L2931.7 88"/></g>
<g data-id="2360" data-circuit="@2123"><title>40СП, к02кк, 215 m</title><path class="rg-plus" d="M2443 622L2491 622"/><path class="rg-minus" d="M2443 610L2491 610"/></g>
<g data-id="2363" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M987.9 787L1013.8 769.7"/><path class="rg-minus" d="M994.5 797L1020.5 779.7"/><path class="rg-plus" d="M1020.5 779.7L1653 358L1709 358"/><path class="rg-minus" d="M1013.8 769.7L1649.4 346L1709 346"/><path d="M1012.2 767.2L1015.5 772.2"/><path d="M1018.8 777.2L1022.2 782.2"/></g>
<g data-id="2365" data-circuit="@2109"><title>31СП, к02кк, 155 m</title><path class="rg-plus" d="M1205.4 798L1255.2 798"/><path class="rg-minus" d="M1205.4 786L1255.2 786"/></g>
<g data-id="2366" data-circuit="@2058"><title>41СП, к1кк, 145 m</title><path class="rg-plus" d="M1710.8 -446L1892.6 -446"/><path class="rg-minus" d="M1710.8 -434L1892.6 -434"/></g>
<g data-id="2367" data-circuit="@2268"><title>22СП, к1кк, 138 m</title><path class="rg-plus" d="M3812 270L3861.8 270"/><path class="rg-minus" d="M3812 258L3861.8 258"/></g>
<g data-id="2372" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M2682.8 -170L2740.4 -170L2980 -329.7"/><path class="rg-minus" d="M2682.8 -182L2736.8 -182L2973.3 -339.7"/><path class="rg-plus" d="M2973.3 -339.7L2999.3 -357"/><path class="rg-minus" d="M2980 -329.7L3006 -347"/><path d="M2971.7 -342.2L2975 -337.2"/><path d="M2978.3 -332.2L2981.7 -327.2"/></g>
<g data-id="2373" data-circuit="@2166"><title>IIП, кк, 1180 m</title><path class="rg-plus" d="M1709 82L1711 82"/><path class="rg-minus" d="M1709 94L1711 94"/><path class="rg-coded" d="M1709 88L1711 88"/></g>
<g data-id="2374" data-circuit="@2374"><title>17П, кк, 550 m</title><path class="rg-plus" d="M-578.1 270L-313.6 270"/><path class="rg-minus" d="M-578.1 258L-313.6 258"/></g>
<g data-id="2378" data-circuit="@2378"><title>У2П, кк, 295 m</title><path d="M4489.4 434L4643.6 434"/><path d="M4489.4 446L4643.6 446"/></g>
<g data-id="2379" data-circuit="@2123"><title>40СП, к02кк, 215 m</title><path class="rg-plus" d="M2680.8 622L2931.7 622"/><path class="rg-minus" d="M2680.8 610L2931.7 610"/></g>
<g data-id="2381" data-circuit="@2034"><title>38СП, к02кк, 215 m</title><path class="rg-plus" d="M2443 -346L2491 -346"/><path class="rg-minus" d="M2443 -358L2491 -358"/></g>
<g data-id="2384" data-circuit="@2014"><title>7П, кк, 1130 m</title><path class="rg-plus" d="M1709 434L1711 434"/><path class="rg-minus" d="M1709 446L1711 446"/></g>
<g data-id="2385" data-circuit="@2063"><title>27-29СП, к11ккк, 443 m</title><path class="rg-plus" d="M1123.2 786L1205.4 786"/><path class="rg-minus" d="M1123.2 798L1205.4 798"/></g>
<g data-id="2388" data-circuit="@2388"><title>20П, кк, 275 m</title><path class="rg-plus" d="M4357.4 -182L4539.2 -182"/><path class="rg-minus" d="M4357.4 -170L4539.2 -170"/></g>
<g data-id="2389" data-circuit="@2051"><title>9СП, к1кк, 497 m</title><path class="rg-plus" d="M-132 94L1709 94"/><path class="rg-minus" d="M-132 82L1709 82"/><path class="rg-coded" d="M-132 88L1709 88"/></g>
<g data-id="2392" data-circuit="@2006"><title>15СП, к1кк, 295 m</title><path class="rg-plus" d="M-424.5 -94L-353.6 -94"/><path class="rg-minus" d="M-424.5 -82L-353.6 -82"/></g>
<g data-id="2393" data-circuit="@2308"><title>10П, кк, 1090 m</title><path class="rg-plus" d="M1711 -258L2491 -258"/><path class="rg-minus" d="M1711 -270L2491 -270"/></g>
<g data-id="2394" data-circuit="@2109"><title>31СП, к02кк, 155 m</title><path class="rg-plus" d="M1258.5 797L1284.5 779.7"/><path class="rg-minus" d="M1251.9 787L1277.8 769.7"/><path class="rg-plus" d="M1277.8 769.7L1649.4 522L1709 522"/><path class="rg-minus" d="M1284.5 779.7L1653 534L1709 534"/><path d="M1276.2 767.2L1279.5 772.2"/><path d="M1282.8 777.2L1286.2 782.2"/></g>
<g data-id="2396" data-circuit="@2160"><title>12П, кк, 975 m</title><path class="rg-plus" d="M1892.6 -358L1894.6 -358"/><path class="rg-minus" d="M1892.6 -346L1894.6 -346"/></g>
<g data-id="2398" data-circuit="@2308"><title>10П, кк, 1090 m</title><path class="rg-plus" d="M2491 -258L2493 -258"/><path class="rg-minus" d="M2491 -270L2493 -270"/></g>
<g data-id="2399" data-circuit="@2111"><title>2СП, к1кк, 197 m</title><path class="rg-plus" d="M4225.4 170L4489.4 170"/><path class="rg-minus" d="M4225.4 182L4489.4 182"/><path class="rg-coded" d="M4225.4 176L4489.4 176"/></g>
<g data-id="2400" data-circuit="@2058"><title>41СП, к1кк, 145 m</title><path class="rg-plus" d="M1663 -446L1710.8 -446"/><path class="rg-minus" d="M1663 -434L1710.8 -434"/></g>
<g data-id="2402" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-183.8 182L-181.8 182"/><path class="rg-minus" d="M-183.8 170L-181.8 170"/><path class="rg-coded" d="M-183.8 176L-181.8 176"/></g>
<g data-id="2403" data-circuit="@2015"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-plus" d="M-474.3 82L-424.5 82"/><path class="rg-minus" d="M-474.3 94L-424.5 94"/><path class="rg-coded" d="M-474.3 88L-424.5 88"/></g>
<g data-id="2404" data-circuit="@2119"><title>30СП, к1кк, 185 m</title><path class="rg-plus" d="M4047 5L4072.9 -12.3"/><path class="rg-minus" d="M4040.3 -5L4066.3 -22.3"/><path class="rg-plus" d="M4066.3 -22.3L4106.3 -49"/><path class="rg-minus" d="M4072.9 -12.3L4113 -39"/><path d="M4064.6 -24.8L4067.9 -19.8"/><path d="M4071.3 -14.8L4074.6 -9.8"/></g>
<g data-id="2406" data-circuit="@2143"><title>3-5СП, к12ккк, 277 m</title><path class="rg-plus" d="M-474.3 170L-424.5 170"/><path class="rg-minus" d="M-474.3 182L-424.5 182"/><path class="rg-coded" d="M-474.3 176L-424.5 176"/></g>
<g data-id="2407" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M4307.6 434L4338.8 434"/><path class="rg-minus" d="M4307.6 446L4338.8 446"/><path class="rg-plus" d="M4338.8 446L4489.4 446"/><path class="rg-minus" d="M4338.8 434L4489.4 434"/><path d="M4338.8 431L4338.8 437"/><path d="M4338.8 443L4338.8 449"/></g>
<g data-id="2408" data-circuit="@2050"><title>10СП, к1кк, 422 m</title><path class="rg-plus" d="M3993.8 94L4043.6 94"/><path class="rg-minus" d="M3993.8 82L4043.6 82"/><path class="rg-coded" d="M3993.8 88L4043.6 88"/></g>
<g data-id="2416" data-circuit="@2101"><title>36-42СП, к11ккк, 260 m</title><path class="rg-plus" d="M4114.6 304.1L4179 347"/><path class="rg-minus" d="M4108 314.1L4172.3 357"/></g>
<g data-id="2417" data-circuit="@2116"><title>25СП, к1кк, 337 m</title><path class="rg-plus" d="M102.9 259L128.9 276.3"/><path class="rg-minus" d="M96.3 269L122.2 286.3"/><path class="rg-plus" d="M122.2 286.3L889.8 798L941.4 798"/><path class="rg-minus" d="M128.9 276.3L893.4 786L941.4 786"/><path d="M130.6 273.8L127.2 278.8"/><path d="M123.9 283.8L120.6 288.8"/></g>
<g data-id="2418" data-circuit="@2111"><title>2СП, к1кк, 197 m</title><path class="rg-plus" d="M4489.4 170L4539.2 170"/><path class="rg-minus" d="M4489.4 182L4539.2 182"/><path class="rg-coded" d="M4489.4 176L4539.2 176"/></g>
<g data-id="2419" data-circuit="@2218"><title>НАП, кк, 900 m</title><path class="rg-plus" d="M-578.1 170L-576.1 170"/><path class="rg-minus" d="M-578.1 182L-576.1 182"/><path class="rg-coded" d="M-578.1 176L-576.1 176"/></g>
<g data-id="2421" data-circuit="@2107"><title>16-18СП, к11ккк, 353 m</title><path class="rg-plus" d="M3002.6 -358L3134.6 -358"/><path class="rg-minus" d="M3002.6 -346L3134.6 -346"/></g>
<g data-id="2180" data-circuit="@2044"><title>12-14СП, к21ккк, 390 m</title><path class="rg-plus" d="M3762.2 -6L3861.8 -6"/><path class="rg-minus" d="M3762.2 6L3861.8 6"/></g>
<g data-id="2254" data-circuit="@2134"><title>34СП, к1кк, 185 m</title><path class="rg-plus" d="M3934.7 258L4043.6 258"/><path class="rg-minus" d="M3934.7 270L4043.6 270"/></g>
<g data-id="2198" data-circuit="@2134"><title>34СП, к1кк, 185 m</title><path class="rg-plus" d="M3932.7 258L3934.7 258"/><path class="rg-minus" d="M3932.7 270L3934.7 270"/></g>
<g data-id="2057" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M2069.3 787L2095.2 769.7"/><path class="rg-minus" d="M2075.9 797L2101.9 779.7"/><path class="rg-plus" d="M2101.9 779.7L2206.4 710L2254.4 710"/><path class="rg-minus" d="M2095.2 769.7L2202.8 698L2254.4 698"/><path d="M2093.6 767.2L2096.9 772.2"/><path d="M2100.2 777.2L2103.6 782.2"/></g>
<g data-id="2032" data-circuit="@2032"><title>33-35СП, к11ккк, 255 m</title><path class="rg-plus" d="M2072.6 786L2254.4 786"/><path class="rg-minus" d="M2072.6 798L2254.4 798"/></g>
<g data-id="2001"><title>joint 2001, 57870 m</title><path class="rg-bold" d="M2254.4 783L2254.4 789"/><path class="rg-bold" d="M2254.4 795L2254.4 801"/></g>
<g data-id="2003"><title>joint 2003, 58850 m</title><path class="rg-bold" d="M2682.8 -185L2682.8 -179"/><path class="rg-bold" d="M2682.8 -173L2682.8 -167"/></g>
<g data-id="2004"><title>switch 37, 57625 m</title><path class="rg-solid" d="M1201.4 -449L1219.4 -449L1201.4 -455Z"/><text class="rg-name" x="1211.4" y="-459.5">37</text><text class="rg-note" x="1211.4" y="-472.4">57625</text></g>
<g data-id="2005"><title>signal М1, 57100 m</title><path class="rg-bold" d="M-476.3 102.5L-476.3 111.5"/><circle class="rg-lens-b" cx="-471.7" cy="107" r="4"/><circle class="rg-lens-w" cx="-463.7" cy="107" r="4"/><text class="rg-name" x="-468.3" y="124.4">М1</text><text class="rg-note" x="-468.3" y="135.2">57100</text></g>
<g data-id="2007"><title>joint 2007, 58760 m</title><path class="rg-bold" d="M2443 607L2443 613"/><path class="rg-bold" d="M2443 619L2443 625"/></g>
<g data-id="2008"><title>signal Н10, 58810 m</title><path class="rg-bold" d="M2491 -249.5L2491 -240.5"/><circle class="rg-lens-r" cx="2495.6" cy="-245" r="4"/><circle class="rg-lens-g" cx="2503.6" cy="-245" r="4"/><circle class="rg-lens-y" cx="2511.6" cy="-245" r="4"/><circle class="rg-lens-w" cx="2519.6" cy="-245" r="4"/><text class="rg-name" x="2507" y="-227.6">Н10</text><text class="rg-note" x="2507" y="-216.8">58810</text></g>
<g data-id="2016"><title>switch 14, 59080 m</title><path class="rg-solid" d="M3766.2 9L3748.2 9L3766.2 15Z"/><text class="rg-name" x="3756.2" y="27.9">14</text><text class="rg-note" x="3756.2" y="38.7">59080</text></g>
<g data-id="2017"><title>derailer СБ2, 58800 m</title><path class="rg-hollow" d="M2485 -358L2497 -358L2497 -367L2493 -367Z"/><text class="rg-name" x="2491" y="-326.1">СБ2</text><text class="rg-note" x="2491" y="-315.3">58800</text></g>
<g data-id="2019"><title>joint 2019, 59315 m</title><path class="rg-bold" d="M4114.5 255L4114.5 261"/><path class="rg-bold" d="M4114.5 267L4114.5 273"/></g>
<g data-id="2020"><title>joint 2020, 58905 m</title><path class="rg-bold" d="M2931.7 -361L2931.7 -355"/><path class="rg-bold" d="M2931.7 -349L2931.7 -343"/></g>
<g data-id="2021"><title>signal ЧII, 57720 m</title><path class="rg-bold" d="M1711 73.5L1711 64.5"/><path d="M1711 69L1701 69"/><circle class="rg-lens-r" cx="1696.4" cy="69" r="4"/><circle class="rg-lens-g" cx="1688.4" cy="69" r="4"/><circle class="rg-lens-y" cx="1680.4" cy="69" r="4"/><circle class="rg-lens-w" cx="1672.4" cy="69" r="4"/><text class="rg-name" x="1690" y="60">ЧII</text><text class="rg-note" x="1690" y="47.1">57720</text></g>
<g data-id="2022"><title>derailer СБ3, 57710 m</title><path class="rg-hollow" d="M1655 786L1667 786L1667 777L1663 777Z"/><text class="rg-name" x="1661" y="817.9">СБ3</text><text class="rg-note" x="1661" y="828.7">57710</text></g>
<g data-id="2023"><title>joint 2023, 56900 m</title><path class="rg-bold" d="M-576.1 167L-576.1 173"/><path class="rg-bold" d="M-576.1 179L-576.1 185"/></g>
<g data-id="2024"><title>signal Ч3, 57720 m</title><path class="rg-bold" d="M1711 249.5L1711 240.5"/><circle class="rg-lens-r" cx="1706.4" cy="245" r="4"/><circle class="rg-lens-g" cx="1698.4" cy="245" r="4"/><circle class="rg-lens-y" cx="1690.4" cy="245" r="4"/><circle class="rg-lens-w" cx="1682.4" cy="245" r="4"/><text class="rg-name" x="1695" y="236">Ч3</text><text class="rg-note" x="1695" y="223.1">57720</text></g>
<g data-id="2025"><title>joint 2025, 57720 m</title><path class="rg-bold" d="M1709 79L1709 85"/><path class="rg-bold" d="M1709 91L1709 97"/></g>
<g data-id="2028"><title>signal М12, 59185 m</title><path class="rg-bold" d="M3934.7 278.5L3934.7 287.5"/><circle class="rg-lens-b" cx="3939.3" cy="283" r="4"/><circle class="rg-lens-w" cx="3947.3" cy="283" r="4"/><text class="rg-name" x="3942.7" y="300.4">М12</text><text class="rg-note" x="3942.7" y="311.2">59185</text></g>
<g data-id="2033"><title>joint 2033, 57720 m</title><path class="rg-bold" d="M1709 431L1709 437"/><path class="rg-bold" d="M1709 443L1709 449"/></g>
<g data-id="2035"><title>joint 2035, 57695 m</title><path class="rg-bold" d="M1661 -449L1661 -443"/><path class="rg-bold" d="M1661 -437L1661 -431"/></g>
<g data-id="2037"><title>joint 2037, 56900 m</title><path class="rg-bold" d="M-576.1 79L-576.1 85"/><path class="rg-bold" d="M-576.1 91L-576.1 97"/></g>
<g data-id="2038"><title>switch 26, 59005 m</title><path class="rg-solid" d="M3138.6 625L3120.6 625L3138.6 631Z"/><text class="rg-name" x="3128.6" y="643.9">26</text><text class="rg-note" x="3128.6" y="654.7">59005</text></g>
<g data-id="2040"><title>switch 22, 59125 m</title><path class="rg-solid" d="M3857.8 273L3875.8 273L3857.8 279Z"/><text class="rg-name" x="3867.8" y="291.9">22</text><text class="rg-note" x="3867.8" y="302.7">59125</text></g>
<g data-id="2041"><title>switch 2, 59520 m</title><path class="rg-solid" d="M4493.4 185L4475.4 185L4493.4 191Z"/><text class="rg-name" x="4483.4" y="203.9">2</text><text class="rg-note" x="4483.4" y="214.7">59520</text></g>
<g data-id="2043"><title>signal Н3, 58900 m</title><path class="rg-bold" d="M2931.7 278.5L2931.7 287.5"/><circle class="rg-lens-r" cx="2936.3" cy="283" r="4"/><circle class="rg-lens-g" cx="2944.3" cy="283" r="4"/><circle class="rg-lens-y" cx="2952.3" cy="283" r="4"/><circle class="rg-lens-w" cx="2960.3" cy="283" r="4"/><text class="rg-name" x="2947.7" y="300.4">Н3</text><text class="rg-note" x="2947.7" y="311.2">58900</text></g>
<g data-id="2045"><title>signal М5, 57100 m</title><path class="rg-bold" d="M-476.3 -73.5L-476.3 -64.5"/><circle class="rg-lens-b" cx="-471.7" cy="-69" r="4"/><circle class="rg-lens-w" cx="-463.7" cy="-69" r="4"/><text class="rg-name" x="-468.3" y="-51.6">М5</text><text class="rg-note" x="-468.3" y="-40.8">57100</text></g>
<g data-id="2046"><title>signal М7, 57275 m</title><path class="rg-bold" d="M-183.8 102.5L-183.8 111.5"/><circle class="rg-lens-b" cx="-179.2" cy="107" r="4"/><circle class="rg-lens-w" cx="-171.2" cy="107" r="4"/><text class="rg-name" x="-175.8" y="124.4">М7</text><text class="rg-note" x="-175.8" y="135.2">57275</text></g>
<g data-id="2047"><title>signal М3, 57100 m</title><path class="rg-bold" d="M-476.3 190.5L-476.3 199.5"/><circle class="rg-lens-b" cx="-471.7" cy="195" r="4"/><circle class="rg-lens-w" cx="-463.7" cy="195" r="4"/><text class="rg-name" x="-468.3" y="212.4">М3</text><text class="rg-note" x="-468.3" y="223.2">57100</text></g>
<g data-id="2053"><title>joint 2053, 57512 m</title><path class="rg-bold" d="M941.4 783L941.4 789"/><path class="rg-bold" d="M941.4 795L941.4 801"/></g>
<g data-id="2059"><title>signal Н8, 58850 m</title><path class="rg-bold" d="M2680.8 -161.5L2680.8 -152.5"/><circle class="rg-lens-r" cx="2685.4" cy="-157" r="4"/><circle class="rg-lens-g" cx="2693.4" cy="-157" r="4"/><circle class="rg-lens-y" cx="2701.4" cy="-157" r="4"/><circle class="rg-lens-w" cx="2709.4" cy="-157" r="4"/><text class="rg-name" x="2696.8" y="-139.6">Н8</text><text class="rg-note" x="2696.8" y="-128.8">58850</text></g>
<g data-id="2061"><title>signal М11, 57340 m</title><path class="rg-bold" d="M-72.9 14.5L-72.9 23.5"/><circle class="rg-lens-b" cx="-68.3" cy="19" r="4"/><circle class="rg-lens-w" cx="-60.3" cy="19" r="4"/><text class="rg-name" x="-100.4" y="41.1">М11</text><path class="rg-faint" d="M-68.9 23L-86.2 30.2"/><text class="rg-note" x="-129.2" y="40">57340</text></g>
<g data-id="2062"><title>signal Н4, 58900 m</title><path class="rg-bold" d="M2931.7 14.5L2931.7 23.5"/><circle class="rg-lens-r" cx="2936.3" cy="19" r="4"/><circle class="rg-lens-g" cx="2944.3" cy="19" r="4"/><circle class="rg-lens-y" cx="2952.3" cy="19" r="4"/><circle class="rg-lens-w" cx="2960.3" cy="19" r="4"/><text class="rg-name" x="2947.7" y="36.4">Н4</text><text class="rg-note" x="2947.7" y="47.2">58900</text></g>
<g data-id="2068"><title>open end 2068, 59760 m</title><path class="rg-onward" d="M4647.6 434L4663.6 434"/><path class="rg-onward" d="M4647.6 446L4663.6 446"/></g>
<g data-id="2073"><title>signal НД, 56900 m</title><path class="rg-bold" d="M-578.1 102.5L-578.1 111.5"/><path d="M-578.1 107L-568.1 107"/><circle class="rg-lens-y" cx="-563.5" cy="107" r="4"/><circle class="rg-lens-r" cx="-555.5" cy="107" r="4"/><circle class="rg-lens-g" cx="-547.5" cy="107" r="4"/><circle class="rg-lens-y" cx="-539.5" cy="107" r="4"/><circle class="rg-lens-w" cx="-531.5" cy="107" r="4"/><text class="rg-name" x="-553.1" y="124.4">НД</text><text class="rg-note" x="-553.1" y="135.2">56900</text></g>
<g data-id="2075"><title>derailer 43, 57195 m</title><path class="rg-bold" d="M-361.6 346L-341.6 334"/><path class="rg-solid" d="M-361.6 346L-349.6 346L-349.6 338.8Z"/><text class="rg-name" x="-361.6" y="334.5">43</text><text class="rg-note" x="-361.6" y="321.6">57195</text></g>
<g data-id="2078"><title>buffer stop 2078, 59700 m</title><path class="rg-bold" d="M4614.5 515L4609.5 515L4609.5 541L4614.5 541"/><text class="rg-note" x="4633" y="531.1">59700</text></g>
<g data-id="2081"><title>joint 2081, 59342 m</title><path class="rg-bold" d="M4154.4 124.5L4157.8 129.5"/><path class="rg-bold" d="M4161.1 134.5L4164.4 139.5"/></g>
<g data-id="2082"><title>joint 2082, 57362 m</title><path class="rg-bold" d="M-61 212.5L-64.3 217.5"/><path class="rg-bold" d="M-67.7 222.5L-71 227.5"/></g>
<g data-id="2083"><title>signal Ч9, 57720 m</title><path class="rg-bold" d="M1711 513.5L1711 504.5"/><circle class="rg-lens-r" cx="1706.4" cy="509" r="4"/><circle class="rg-lens-g" cx="1698.4" cy="509" r="4"/><circle class="rg-lens-y" cx="1690.4" cy="509" r="4"/><circle class="rg-lens-w" cx="1682.4" cy="509" r="4"/><text class="rg-name" x="1695" y="500">Ч9</text><text class="rg-note" x="1695" y="487.1">57720</text></g>
<g data-id="2088"><title>signal М15, 57695 m</title><path class="rg-bold" d="M1663 -454.5L1663 -463.5"/><circle class="rg-lens-b" cx="1658.4" cy="-459" r="4"/><circle class="rg-lens-w" cx="1650.4" cy="-459" r="4"/><text class="rg-name" x="1655" y="-468">М15</text><text class="rg-note" x="1655" y="-480.9">57695</text></g>
<g data-id="2089"><title>buffer stop 2089, 57235 m</title><path class="rg-bold" d="M-308.6 -101L-313.6 -101L-313.6 -75L-308.6 -75"/><text class="rg-note" x="-290.1" y="-84.8">57235</text></g>
<g data-id="2090"><title>switch 9, 57310 m</title><path class="rg-solid" d="M-136 97L-118 97L-136 103Z"/><text class="rg-name" x="-126" y="115.9">9</text><text class="rg-note" x="-126" y="126.7">57310</text></g>
<g data-id="2093"><title>signal Ч4, 57720 m</title><path class="rg-bold" d="M1711 -14.5L1711 -23.5"/><circle class="rg-lens-r" cx="1706.4" cy="-19" r="4"/><circle class="rg-lens-g" cx="1698.4" cy="-19" r="4"/><circle class="rg-lens-y" cx="1690.4" cy="-19" r="4"/><circle class="rg-lens-w" cx="1682.4" cy="-19" r="4"/><text class="rg-name" x="1695" y="-28">Ч4</text><text class="rg-note" x="1695" y="-40.9">57720</text></g>
<g data-id="2094"><title>joint 2094, 57355 m</title><path class="rg-bold" d="M-70.9 255L-70.9 261"/><path class="rg-bold" d="M-70.9 267L-70.9 273"/></g>
<g data-id="2095"><title>switch 42, 59410 m</title><path class="rg-solid" d="M4299.3 445.3L4314.3 455.3L4296 450.3Z"/><text class="rg-name" x="4297.6" y="468.4">42</text><text class="rg-note" x="4297.6" y="479.2">59410</text></g>
<g data-id="2097"><title>derailer СБ4, 58800 m</title><path class="rg-hollow" d="M2485 610L2497 610L2497 601L2493 601Z"/><text class="rg-name" x="2491" y="641.9">СБ4</text><text class="rg-note" x="2491" y="652.7">58800</text></g>
<g data-id="2098"><title>switch 10, 59230 m</title><path class="rg-solid" d="M3997.8 97L3979.8 97L3997.8 103Z"/><text class="rg-name" x="3987.8" y="115.9">10</text><text class="rg-note" x="3987.8" y="126.7">59230</text></g>
<g data-id="2099"><title>signal М8, 59260 m</title><path class="rg-bold" d="M4045.6 161.5L4045.6 152.5"/><circle class="rg-lens-b" cx="4041" cy="157" r="4"/><circle class="rg-lens-w" cx="4033" cy="157" r="4"/><text class="rg-name" x="4037.6" y="148">М8</text><text class="rg-note" x="4037.6" y="135.1">59260</text></g>
<g data-id="2100"><title>signal Ч10, 57720 m</title><path class="rg-bold" d="M1711 -278.5L1711 -287.5"/><circle class="rg-lens-r" cx="1706.4" cy="-283" r="4"/><circle class="rg-lens-g" cx="1698.4" cy="-283" r="4"/><circle class="rg-lens-y" cx="1690.4" cy="-283" r="4"/><circle class="rg-lens-w" cx="1682.4" cy="-283" r="4"/><text class="rg-name" x="1695" y="-292">Ч10</text><text class="rg-note" x="1695" y="-304.9">57720</text></g>
<g data-id="2102"><title>switch 19, 57310 m</title><path class="rg-solid" d="M-136 167L-118 167L-136 161Z"/><text class="rg-name" x="-126" y="156.5">19</text><text class="rg-note" x="-126" y="143.6">57310</text></g>
<g data-id="2103"><title>signal ЧД, 59750 m</title><path class="rg-bold" d="M4645.6 161.5L4645.6 152.5"/><path d="M4645.6 157L4635.6 157"/><circle class="rg-lens-y" cx="4631" cy="157" r="4"/><circle class="rg-lens-r" cx="4623" cy="157" r="4"/><circle class="rg-lens-g" cx="4615" cy="157" r="4"/><circle class="rg-lens-y" cx="4607" cy="157" r="4"/><circle class="rg-lens-w" cx="4599" cy="157" r="4"/><text class="rg-name" x="4620.6" y="148">ЧД</text><text class="rg-note" x="4620.6" y="135.1">59750</text></g>
<g data-id="2104"><title>joint 2104, 58850 m</title><path class="rg-bold" d="M2682.8 431L2682.8 437"/><path class="rg-bold" d="M2682.8 443L2682.8 449"/></g>
<g data-id="2106"><title>switch 23, 57550 m</title><path class="rg-solid" d="M1080.7 -449L1098.7 -449L1080.7 -455Z"/><text class="rg-name" x="1090.7" y="-459.5">23</text><text class="rg-note" x="1090.7" y="-472.4">57550</text></g>
<g data-id="2108"><title>buffer stop 2108, 59900 m</title><path class="rg-bold" d="M4648.6 -13L4643.6 -13L4643.6 13L4648.6 13"/><text class="rg-note" x="4667.2" y="3.1">59900</text></g>
<g data-id="2110"><title>joint 2110, 57720 m</title><path class="rg-bold" d="M1709 -185L1709 -179"/><path class="rg-bold" d="M1709 -173L1709 -167"/></g>
<g data-id="2112"><title>signal М16, 58760 m</title><path class="rg-bold" d="M2441 -337.5L2441 -328.5"/><circle class="rg-lens-b" cx="2445.6" cy="-333" r="4"/><circle class="rg-lens-w" cx="2453.6" cy="-333" r="4"/><text class="rg-name" x="2449" y="-315.6">М16</text><text class="rg-note" x="2449" y="-304.8">58760</text></g>
<g data-id="2125"><title>joint 2125, 57470 m</title><path class="rg-bold" d="M891.6 -449L891.6 -443"/><path class="rg-bold" d="M891.6 -437L891.6 -431"/></g>
<g data-id="2128"><title>joint 2128, 57720 m</title><path class="rg-bold" d="M1709 -273L1709 -267"/><path class="rg-bold" d="M1709 -261L1709 -255"/></g>
<g data-id="2129"><title>joint 2129, 57100 m</title><path class="rg-bold" d="M-474.3 167L-474.3 173"/><path class="rg-bold" d="M-474.3 179L-474.3 185"/></g>
<g data-id="2131"><title>joint 2131, 58900 m</title><path class="rg-bold" d="M2933.7 255L2933.7 261"/><path class="rg-bold" d="M2933.7 267L2933.7 273"/></g>
<g data-id="2132"><title>diamond crossing 2132, 57185 m</title><circle class="rg-solid" cx="-358.5" cy="132" r="2.5"/></g>
<g data-id="2137"><title>joint 2137, 59315 m</title><path class="rg-bold" d="M4104.6 -51.5L4108 -46.5"/><path class="rg-bold" d="M4111.3 -41.5L4114.6 -36.5"/></g>
<g data-id="2138"><title>open end 2138, 56000 m</title><path class="rg-onward" d="M-852.1 182L-868.1 182"/><path class="rg-onward" d="M-852.1 170L-868.1 170"/><text class="rg-remark" x="-904.9" y="179.8">Тихий Бор</text></g>
<g data-id="2140"><title>signal НII, 58900 m</title><path class="rg-bold" d="M2931.7 102.5L2931.7 111.5"/><path d="M2931.7 107L2941.7 107"/><circle class="rg-lens-r" cx="2946.3" cy="107" r="4"/><circle class="rg-lens-g" cx="2954.3" cy="107" r="4"/><circle class="rg-lens-y" cx="2962.3" cy="107" r="4"/><circle class="rg-lens-w" cx="2970.3" cy="107" r="4"/><text class="rg-name" x="2952.7" y="124.4">НII</text><text class="rg-note" x="2952.7" y="135.2">58900</text></g>
<g data-id="2141"><title>joint 2141, 59545 m</title><path class="rg-bold" d="M4539.2 79L4539.2 85"/><path class="rg-bold" d="M4539.2 91L4539.2 97"/></g>
<g data-id="2146"><title>joint 2146, 57635 m</title><path class="rg-bold" d="M1205.4 783L1205.4 789"/><path class="rg-bold" d="M1205.4 795L1205.4 801"/></g>
<g data-id="2147"><title>joint 2147, 57720 m</title><path class="rg-bold" d="M1709 343L1709 349"/><path class="rg-bold" d="M1709 355L1709 361"/></g>
<g data-id="2150"><title>signal М14, 59315 m</title><path class="rg-bold" d="M4103.2 -57.2L4098.3 -64.7"/><circle class="rg-lens-b" cx="4096.9" cy="-58.4" r="4"/><circle class="rg-lens-w" cx="4090.3" cy="-53.9" r="4"/><text class="rg-name" x="4087.7" y="-68.8">М14</text><text class="rg-note" x="4087.7" y="-81.8">59315</text></g>
<g data-id="2151"><title>joint 2151, 57275 m</title><path class="rg-bold" d="M-181.8 167L-181.8 173"/><path class="rg-bold" d="M-181.8 179L-181.8 185"/></g>
<g data-id="2153"><title>switch 34, 59260 m</title><path class="rg-solid" d="M4039.6 255L4057.6 255L4039.6 249Z"/><text class="rg-name" x="4049.6" y="244.5">34</text><text class="rg-note" x="4049.6" y="231.6">59260</text></g>
<g data-id="2154"><title>switch 8, 59290 m</title><path class="rg-solid" d="M4089.4 185L4107.4 185L4089.4 191Z"/><text class="rg-name" x="4099.4" y="203.9">8</text><text class="rg-note" x="4099.4" y="214.7">59290</text></g>
<g data-id="2156"><title>signal М13, 57355 m</title><path class="rg-bold" d="M-72.9 278.5L-72.9 287.5"/><circle class="rg-lens-b" cx="-68.3" cy="283" r="4"/><circle class="rg-lens-w" cx="-60.3" cy="283" r="4"/><text class="rg-name" x="-64.9" y="300.4">М13</text><text class="rg-note" x="-64.9" y="311.2">57355</text></g>
<g data-id="2158"><title>joint 2158, 59178 m</title><path class="rg-bold" d="M3932.8 36.5L3929.5 41.5"/><path class="rg-bold" d="M3926.2 46.5L3922.8 51.5"/></g>
<g data-id="2159"><title>joint 2159, 59315 m</title><path class="rg-bold" d="M4114.6 300.5L4111.3 305.5"/><path class="rg-bold" d="M4108 310.5L4104.6 315.5"/></g>
<g data-id="2162"><title>joint 2162, 57720 m</title><path class="rg-bold" d="M1709 -9L1709 -3"/><path class="rg-bold" d="M1709 3L1709 9"/></g>
<g data-id="2167"><title>joint 2167, 59185 m</title><path class="rg-bold" d="M3932.7 255L3932.7 261"/><path class="rg-bold" d="M3932.7 267L3932.7 273"/></g>
<g data-id="2168"><title>switch 38, 58880 m</title><path class="rg-solid" d="M2684.8 -361L2666.8 -361L2684.8 -367Z"/><text class="rg-name" x="2674.8" y="-371.5">38</text><text class="rg-note" x="2674.8" y="-384.4">58880</text></g>
<g data-id="2169"><title>open end 2169, 60650 m</title><path class="rg-onward" d="M4917.6 170L4933.6 170"/><path class="rg-onward" d="M4917.6 182L4933.6 182"/></g>
<g data-id="2170"><title>joint 2170, 57870 m</title><path class="rg-bold" d="M2254.4 695L2254.4 701"/><path class="rg-bold" d="M2254.4 707L2254.4 713"/></g>
<g data-id="2171"><title>signal М20, 58760 m</title><path class="rg-bold" d="M2441 630.5L2441 639.5"/><circle class="rg-lens-b" cx="2445.6" cy="635" r="4"/><circle class="rg-lens-w" cx="2453.6" cy="635" r="4"/><text class="rg-name" x="2449" y="652.4">М20</text><text class="rg-note" x="2449" y="663.2">58760</text></g>
<g data-id="2174"><title>joint 2174, 57435 m</title><path class="rg-bold" d="M49.8 255L49.8 261"/><path class="rg-bold" d="M49.8 267L49.8 273"/></g>
<g data-id="2176"><title>switch 33, 57760 m</title><path class="rg-solid" d="M1754.8 801L1772.8 801L1754.8 807Z"/><text class="rg-name" x="1764.8" y="819.9">33</text><text class="rg-note" x="1764.8" y="830.7">57760</text></g>
<g data-id="2181"><title>signal М10, 59185 m</title><path class="rg-bold" d="M3934.7 -14.5L3934.7 -23.5"/><circle class="rg-lens-b" cx="3930.1" cy="-19" r="4"/><circle class="rg-lens-w" cx="3922.1" cy="-19" r="4"/><text class="rg-name" x="3926.7" y="-28">М10</text><text class="rg-note" x="3926.7" y="-40.9">59185</text></g>
<g data-id="2183"><title>switch 31, 57655 m</title><path class="rg-solid" d="M1251.2 801L1269.2 801L1251.2 807Z"/><text class="rg-name" x="1261.2" y="819.9">31</text><text class="rg-note" x="1261.2" y="830.7">57655</text></g>
<g data-id="2185"><title>joint 2185, 59400 m</title><path class="rg-bold" d="M4225.4 167L4225.4 173"/><path class="rg-bold" d="M4225.4 179L4225.4 185"/></g>
<g data-id="2186"><title>joint 2186, 57185 m</title><path class="rg-bold" d="M-353.6 -97L-353.6 -91"/><path class="rg-bold" d="M-353.6 -85L-353.6 -79"/></g>
<g data-id="2187"><title>joint 2187, 57815 m</title><path class="rg-bold" d="M2072.6 607L2072.6 613"/><path class="rg-bold" d="M2072.6 619L2072.6 625"/></g>
<g data-id="2188"><title>switch 36, 59350 m</title><path class="rg-solid" d="M4167.3 357.3L4182.3 367.3L4164 362.3Z"/><text class="rg-name" x="4165.6" y="380.4">36</text><text class="rg-note" x="4165.6" y="391.2">59350</text></g>
<g data-id="2189"><title>joint 2189, 59405 m</title><path class="rg-bold" d="M4357.4 -185L4357.4 -179"/><path class="rg-bold" d="M4357.4 -173L4357.4 -167"/></g>
<g data-id="2190"><title>joint 2190, 59405 m</title><path class="rg-bold" d="M4357.4 343L4357.4 349"/><path class="rg-bold" d="M4357.4 355L4357.4 361"/></g>
<g data-id="2191"><title>switch 28, 58955 m</title><path class="rg-solid" d="M3006.6 625L2988.6 625L3006.6 631Z"/><text class="rg-name" x="2996.6" y="643.9">28</text><text class="rg-note" x="2996.6" y="654.7">58955</text></g>
<g data-id="2196"><title>derailer СБ1, 57680 m</title><path class="rg-hollow" d="M1607 -446L1619 -446L1619 -455L1615 -455Z"/><text class="rg-name" x="1613" y="-414.1">СБ1</text><text class="rg-note" x="1613" y="-403.3">57680</text></g>
<g data-id="2201"><title>joint 2201, 57720 m</title><path class="rg-bold" d="M1709 167L1709 173"/><path class="rg-bold" d="M1709 179L1709 185"/></g>
<g data-id="2203"><title>joint 2203, 58900 m</title><path class="rg-bold" d="M2933.7 79L2933.7 85"/><path class="rg-bold" d="M2933.7 91L2933.7 97"/></g>
<g data-id="2204"><title>open end 2204, 60650 m</title><path class="rg-onward" d="M4917.6 82L4933.6 82"/><path class="rg-onward" d="M4917.6 94L4933.6 94"/></g>
<g data-id="2205"><title>joint 2205, 59178 m</title><path class="rg-bold" d="M3922.8 212.5L3926.2 217.5"/><path class="rg-bold" d="M3929.5 222.5L3932.8 227.5"/></g>
<g data-id="2206"><title>joint 2206, 57725 m</title><path class="rg-bold" d="M1709 783L1709 789"/><path class="rg-bold" d="M1709 795L1709 801"/></g>
<g data-id="2208"><title>switch 17, 57495 m</title><path class="rg-solid" d="M937.4 -449L955.4 -449L937.4 -455Z"/><text class="rg-name" x="947.4" y="-459.5">17</text><text class="rg-note" x="947.4" y="-472.4">57495</text></g>
<g data-id="2213"><title>joint 2213, 59270 m</title><path class="rg-bold" d="M4043.6 79L4043.6 85"/><path class="rg-bold" d="M4043.6 91L4043.6 97"/></g>
<g data-id="2215"><title>switch 24, 59080 m</title><path class="rg-solid" d="M3766.2 255L3748.2 255L3766.2 249Z"/><text class="rg-name" x="3756.2" y="244.5">24</text><text class="rg-note" x="3756.2" y="231.6">59080</text></g>
<g data-id="2216"><title>switch 39, 57260 m</title><path class="rg-solid" d="M-179.8 255L-197.8 255L-179.8 249Z"/><text class="rg-name" x="-189.8" y="244.5">39</text><text class="rg-note" x="-189.8" y="231.6">57260</text></g>
<g data-id="2217"><title>switch 21, 57415 m</title><path class="rg-solid" d="M4 273L-14 273L4 279Z"/><text class="rg-name" x="-6" y="291.9">21</text><text class="rg-note" x="-6" y="302.7">57415</text></g>
<g data-id="2219"><title>signal Н6, 58880 m</title><path class="rg-bold" d="M2680.8 -73.5L2680.8 -64.5"/><circle class="rg-lens-r" cx="2685.4" cy="-69" r="4"/><circle class="rg-lens-g" cx="2693.4" cy="-69" r="4"/><circle class="rg-lens-y" cx="2701.4" cy="-69" r="4"/><circle class="rg-lens-w" cx="2709.4" cy="-69" r="4"/><text class="rg-name" x="2696.8" y="-51.6">Н6</text><text class="rg-note" x="2696.8" y="-40.8">58880</text></g>
<g data-id="2220"><title>switch 5, 57130 m</title><path class="rg-solid" d="M-428.5 185L-410.5 185L-428.5 191Z"/><text class="rg-name" x="-418.5" y="203.9">5</text><text class="rg-note" x="-418.5" y="214.7">57130</text></g>
<g data-id="2221"><title>double slip 11/13, 57415 m</title><path class="rg-bold" d="M-36 0L30 -20"/><path class="rg-bold" d="M-30 20L36 0"/><text class="rg-name" x="8" y="31.9">11/13</text><text class="rg-note" x="8" y="42.7">57415</text></g>
<g data-id="2222"><title>joint 2222, 57362 m</title><path class="rg-bold" d="M-71 36.5L-67.7 41.5"/><path class="rg-bold" d="M-64.3 46.5L-61 51.5"/></g>
<g data-id="2224"><title>joint 2224, 58905 m</title><path class="rg-bold" d="M2931.7 607L2931.7 613"/><path class="rg-bold" d="M2931.7 619L2931.7 625"/></g>
<g data-id="2225"><title>signal Н9, 58810 m</title><path class="rg-bold" d="M2491 542.5L2491 551.5"/><circle class="rg-lens-r" cx="2495.6" cy="547" r="4"/><circle class="rg-lens-g" cx="2503.6" cy="547" r="4"/><circle class="rg-lens-y" cx="2511.6" cy="547" r="4"/><circle class="rg-lens-w" cx="2519.6" cy="547" r="4"/><text class="rg-name" x="2507" y="564.4">Н9</text><text class="rg-note" x="2507" y="575.2">58810</text></g>
<g data-id="2226"><title>joint 2226, 59260 m</title><path class="rg-bold" d="M4043.6 167L4043.6 173"/><path class="rg-bold" d="M4043.6 179L4043.6 185"/></g>
<g data-id="2227"><title>joint 2227, 58810 m</title><path class="rg-bold" d="M2493 519L2493 525"/><path class="rg-bold" d="M2493 531L2493 537"/></g>
<g data-id="2228"><title>joint 2228, 57720 m</title><path class="rg-bold" d="M1709 -97L1709 -91"/><path class="rg-bold" d="M1709 -85L1709 -79"/></g>
<g data-id="2231"><title>joint 2231, 57275 m</title><path class="rg-bold" d="M-181.8 79L-181.8 85"/><path class="rg-bold" d="M-181.8 91L-181.8 97"/></g>
<g data-id="2233"><title>joint 2233, 57100 m</title><path class="rg-bold" d="M-474.3 79L-474.3 85"/><path class="rg-bold" d="M-474.3 91L-474.3 97"/></g>
<g data-id="2234"><title>joint 2234, 57170 m</title><path class="rg-bold" d="M-401.6 343L-401.6 349"/><path class="rg-bold" d="M-401.6 355L-401.6 361"/></g>
<g data-id="2237"><title>joint 2237, 57720 m</title><path class="rg-bold" d="M1709 255L1709 261"/><path class="rg-bold" d="M1709 267L1709 273"/></g>
<g data-id="2242"><title>signal НБ, 56900 m</title><path class="rg-bold" d="M-578.1 -73.5L-578.1 -64.5"/><path d="M-578.1 -69L-568.1 -69"/><circle class="rg-lens-y" cx="-563.5" cy="-69" r="4"/><circle class="rg-lens-r" cx="-555.5" cy="-69" r="4"/><circle class="rg-lens-g" cx="-547.5" cy="-69" r="4"/><circle class="rg-lens-y" cx="-539.5" cy="-69" r="4"/><circle class="rg-lens-w" cx="-531.5" cy="-69" r="4"/><text class="rg-name" x="-553.1" y="-51.6">НБ</text><text class="rg-note" x="-553.1" y="-40.8">56900</text></g>
<g data-id="2246"><title>signal Ч8, 57720 m</title><path class="rg-bold" d="M1711 -190.5L1711 -199.5"/><circle class="rg-lens-r" cx="1706.4" cy="-195" r="4"/><circle class="rg-lens-g" cx="1698.4" cy="-195" r="4"/><circle class="rg-lens-y" cx="1690.4" cy="-195" r="4"/><circle class="rg-lens-w" cx="1682.4" cy="-195" r="4"/><text class="rg-name" x="1695" y="-204">Ч8</text><text class="rg-note" x="1695" y="-216.9">57720</text></g>
<g data-id="2247"><title>joint 2247, 57720 m</title><path class="rg-bold" d="M1709 519L1709 525"/><path class="rg-bold" d="M1709 531L1709 537"/></g>
<g data-id="2252"><title>switch 41, 57730 m</title><path class="rg-solid" d="M1706.8 -449L1724.8 -449L1706.8 -455Z"/><text class="rg-name" x="1716.8" y="-459.5">41</text><text class="rg-note" x="1716.8" y="-472.4">57730</text></g>
<g data-id="2258"><title>signal М6, 59270 m</title><path class="rg-bold" d="M4045.6 73.5L4045.6 64.5"/><circle class="rg-lens-b" cx="4041" cy="69" r="4"/><circle class="rg-lens-w" cx="4033" cy="69" r="4"/><text class="rg-name" x="4037.6" y="60">М6</text><text class="rg-note" x="4012.3" y="58.9">59270</text></g>
<g data-id="2260"><title>buffer stop 2260, 59640 m</title><path class="rg-bold" d="M4544.2 339L4539.2 339L4539.2 365L4544.2 365"/><text class="rg-note" x="4562.8" y="355.1">59640</text></g>
<g data-id="2261"><title>switch 20, 59230 m</title><path class="rg-solid" d="M3997.8 167L3979.8 167L3997.8 161Z"/><text class="rg-name" x="3987.8" y="156.5">20</text><text class="rg-note" x="3987.8" y="143.6">59230</text></g>
<g data-id="2265"><title>switch 7, 57240 m</title><path class="rg-solid" d="M-288.5 79L-306.5 79L-288.5 73Z"/><text class="rg-name" x="-298.5" y="68.5">7</text><text class="rg-note" x="-298.5" y="55.6">57240</text></g>
<g data-id="2266"><title>switch 1, 57130 m</title><path class="rg-solid" d="M-428.5 79L-410.5 79L-428.5 73Z"/><text class="rg-name" x="-418.5" y="68.5">1</text><text class="rg-note" x="-418.5" y="55.6">57130</text></g>
<g data-id="2276"><title>joint 2276, 58900 m</title><path class="rg-bold" d="M2933.7 167L2933.7 173"/><path class="rg-bold" d="M2933.7 179L2933.7 185"/></g>
<g data-id="2278"><title>joint 2278, 58880 m</title><path class="rg-bold" d="M2682.8 343L2682.8 349"/><path class="rg-bold" d="M2682.8 355L2682.8 361"/></g>
<g data-id="2279"><title>signal Ч, 59750 m</title><path class="rg-bold" d="M4645.6 73.5L4645.6 64.5"/><path d="M4645.6 69L4635.6 69"/><circle class="rg-lens-y" cx="4631" cy="69" r="4"/><circle class="rg-lens-r" cx="4623" cy="69" r="4"/><circle class="rg-lens-g" cx="4615" cy="69" r="4"/><circle class="rg-lens-y" cx="4607" cy="69" r="4"/><circle class="rg-lens-w" cx="4599" cy="69" r="4"/><text class="rg-name" x="4620.6" y="60">Ч</text><text class="rg-note" x="4620.6" y="47.1">59750</text></g>
<g data-id="2280"><title>joint 2280, 58760 m</title><path class="rg-bold" d="M2443 -361L2443 -355"/><path class="rg-bold" d="M2443 -349L2443 -343"/></g>
<g data-id="2281"><title>switch 32, 59350 m</title><path class="rg-solid" d="M4167.3 -93.3L4182.3 -103.3L4164 -98.3Z"/><text class="rg-name" x="4165.6" y="-108">32</text><text class="rg-note" x="4165.6" y="-120.9">59350</text></g>
<g data-id="2282"><title>joint 2282, 56900 m</title><path class="rg-bold" d="M-576.1 -97L-576.1 -91"/><path class="rg-bold" d="M-576.1 -85L-576.1 -79"/></g>
<g data-id="2284"><title>joint 2284, 57340 m</title><path class="rg-bold" d="M-70.9 -9L-70.9 -3"/><path class="rg-bold" d="M-70.9 3L-70.9 9"/></g>
<g data-id="2285"><title>joint 2285, 59405 m</title><path class="rg-bold" d="M4307.6 -97L4307.6 -91"/><path class="rg-bold" d="M4307.6 -85L4307.6 -79"/></g>
<g data-id="2287"><title>joint 2287, 58900 m</title><path class="rg-bold" d="M2933.7 -9L2933.7 -3"/><path class="rg-bold" d="M2933.7 3L2933.7 9"/></g>
<g data-id="2288"><title>switch 35, 57815 m</title><path class="rg-solid" d="M2068.6 801L2086.6 801L2068.6 807Z"/><text class="rg-name" x="2078.6" y="819.9">35</text><text class="rg-note" x="2078.6" y="830.7">57815</text></g>
<g data-id="2293"><title>switch 6, 59395 m</title><path class="rg-solid" d="M4229.4 79L4211.4 79L4229.4 73Z"/><text class="rg-name" x="4219.4" y="68.5">6</text><text class="rg-note" x="4219.4" y="55.6">59395</text></g>
<g data-id="2294"><title>switch 4, 59415 m</title><path class="rg-solid" d="M4353.4 79L4371.4 79L4353.4 73Z"/><text class="rg-name" x="4363.4" y="68.5">4</text><text class="rg-note" x="4363.4" y="55.6">59415</text></g>
<g data-id="2297"><title>joint 2297, 57200 m</title><path class="rg-bold" d="M-313.6 255L-313.6 261"/><path class="rg-bold" d="M-313.6 267L-313.6 273"/></g>
<g data-id="2298"><title>joint 2298, 57189 m</title><path class="rg-bold" d="M-320.5 146.5L-323.9 151.5"/><path class="rg-bold" d="M-327.2 156.5L-330.5 161.5"/></g>
<g data-id="2299"><title>signal М19, 57785 m</title><path class="rg-bold" d="M1894.6 -366.5L1894.6 -375.5"/><circle class="rg-lens-b" cx="1890" cy="-371" r="4"/><circle class="rg-lens-w" cx="1882" cy="-371" r="4"/><text class="rg-name" x="1886.6" y="-380">М19</text><text class="rg-note" x="1886.6" y="-392.9">57785</text></g>
<g data-id="2302"><title>switch 3, 57240 m</title><path class="rg-solid" d="M-288.5 185L-306.5 185L-288.5 191Z"/><text class="rg-name" x="-298.5" y="203.9">3</text><text class="rg-note" x="-298.5" y="214.7">57240</text></g>
<g data-id="2303"><title>switch 18, 58955 m</title><path class="rg-solid" d="M3006.6 -361L2988.6 -361L3006.6 -367Z"/><text class="rg-name" x="2996.6" y="-371.5">18</text><text class="rg-note" x="2996.6" y="-384.4">58955</text></g>
<g data-id="2304"><title>joint 2304, 59468 m</title><path class="rg-bold" d="M4428.4 124.5L4425.1 129.5"/><path class="rg-bold" d="M4421.8 134.5L4418.4 139.5"/></g>
<g data-id="2305"><title>signal М9, 57275 m</title><path class="rg-bold" d="M-183.8 190.5L-183.8 199.5"/><circle class="rg-lens-b" cx="-179.2" cy="195" r="4"/><circle class="rg-lens-w" cx="-171.2" cy="195" r="4"/><text class="rg-name" x="-175.8" y="212.4">М9</text><text class="rg-note" x="-150.5" y="211.4">57275</text></g>
<g data-id="2312"><title>joint 2312, 57785 m</title><path class="rg-bold" d="M1892.6 -449L1892.6 -443"/><path class="rg-bold" d="M1892.6 -437L1892.6 -431"/></g>
<g data-id="2314"><title>joint 2314, 59465 m</title><path class="rg-bold" d="M4489.4 431L4489.4 437"/><path class="rg-bold" d="M4489.4 443L4489.4 449"/></g>
<g data-id="2315"><title>joint 2315, 59028 m</title><path class="rg-bold" d="M3184.4 -361L3184.4 -355"/><path class="rg-bold" d="M3184.4 -349L3184.4 -343"/></g>
<g data-id="2318"><title>switch 15, 57130 m</title><path class="rg-solid" d="M-428.5 -97L-410.5 -97L-428.5 -103Z"/><text class="rg-name" x="-418.5" y="-107.5">15</text><text class="rg-note" x="-418.5" y="-120.4">57130</text></g>
<g data-id="2319"><title>joint 2319, 59100 m</title><path class="rg-bold" d="M3812 255L3812 261"/><path class="rg-bold" d="M3812 267L3812 273"/></g>
<g data-id="2320"><title>joint 2320, 57181 m</title><path class="rg-bold" d="M-396.5 146.5L-393.2 151.5"/><path class="rg-bold" d="M-389.9 156.5L-386.5 161.5"/></g>
<g data-id="2322"><title>signal М21, 57725 m</title><path class="rg-bold" d="M1711 777.5L1711 768.5"/><circle class="rg-lens-b" cx="1706.4" cy="773" r="4"/><circle class="rg-lens-w" cx="1698.4" cy="773" r="4"/><text class="rg-name" x="1703" y="764">М21</text><text class="rg-note" x="1703" y="751.1">57725</text></g>
<g data-id="2323"><title>signal М17, 57170 m</title><path class="rg-bold" d="M-403.6 366.5L-403.6 375.5"/><circle class="rg-lens-b" cx="-399" cy="371" r="4"/><circle class="rg-lens-w" cx="-391" cy="371" r="4"/><text class="rg-name" x="-420.8" y="376.2">М17</text><text class="rg-note" x="-420.8" y="387">57170</text></g>
<g data-id="2328"><title>buffer stop 2328, 58300 m</title><path class="rg-bold" d="M2446 779L2441 779L2441 805L2446 805"/><text class="rg-note" x="2464.6" y="795.1">58300</text></g>
<g data-id="2329"><title>joint 2329, 59028 m</title><path class="rg-bold" d="M3184.4 607L3184.4 613"/><path class="rg-bold" d="M3184.4 619L3184.4 625"/></g>
<g data-id="2331"><title>joint 2331, 57100 m</title><path class="rg-bold" d="M-474.3 -97L-474.3 -91"/><path class="rg-bold" d="M-474.3 -85L-474.3 -79"/></g>
<g data-id="2332"><title>joint 2332, 58810 m</title><path class="rg-bold" d="M2493 -273L2493 -267"/><path class="rg-bold" d="M2493 -261L2493 -255"/></g>
<g data-id="2336"><title>buffer stop 2336, 58100 m</title><path class="rg-bold" d="M2259.4 -453L2254.4 -453L2254.4 -427L2259.4 -427"/><text class="rg-note" x="2278" y="-436.9">58100</text></g>
<g data-id="2342"><title>signal Н5, 58880 m</title><path class="rg-bold" d="M2680.8 366.5L2680.8 375.5"/><circle class="rg-lens-r" cx="2685.4" cy="371" r="4"/><circle class="rg-lens-g" cx="2693.4" cy="371" r="4"/><circle class="rg-lens-y" cx="2701.4" cy="371" r="4"/><circle class="rg-lens-w" cx="2709.4" cy="371" r="4"/><text class="rg-name" x="2696.8" y="388.4">Н5</text><text class="rg-note" x="2696.8" y="399.2">58880</text></g>
<g data-id="2345"><title>joint 2345, 59750 m</title><path class="rg-bold" d="M4643.6 167L4643.6 173"/><path class="rg-bold" d="M4643.6 179L4643.6 185"/></g>
<g data-id="2347"><title>switch 25, 57460 m</title><path class="rg-solid" d="M95.6 255L113.6 255L95.6 249Z"/><text class="rg-name" x="105.6" y="244.5">25</text><text class="rg-note" x="105.6" y="231.6">57460</text></g>
<g data-id="2348"><title>open end 2348, 56000 m</title><path class="rg-onward" d="M-852.1 94L-868.1 94"/><path class="rg-onward" d="M-852.1 82L-868.1 82"/><text class="rg-remark" x="-904.9" y="91.8">Тихий Бор</text></g>
<g data-id="2349"><title>buffer stop 2349, 58200 m</title><path class="rg-bold" d="M2422.9 691L2417.9 691L2417.9 717L2422.9 717"/><text class="rg-note" x="2441.4" y="707.1">58200</text></g>
<g data-id="2350"><title>signal Ч7, 57720 m</title><path class="rg-bold" d="M1711 425.5L1711 416.5"/><circle class="rg-lens-r" cx="1706.4" cy="421" r="4"/><circle class="rg-lens-g" cx="1698.4" cy="421" r="4"/><circle class="rg-lens-y" cx="1690.4" cy="421" r="4"/><circle class="rg-lens-w" cx="1682.4" cy="421" r="4"/><text class="rg-name" x="1695" y="412">Ч7</text><text class="rg-note" x="1695" y="399.1">57720</text></g>
<g data-id="2356"><title>switch 27, 57535 m</title><path class="rg-solid" d="M987.2 801L1005.2 801L987.2 807Z"/><text class="rg-name" x="997.2" y="819.9">27</text><text class="rg-note" x="997.2" y="830.7">57535</text></g>
<g data-id="2357"><title>signal Ч5, 57720 m</title><path class="rg-bold" d="M1711 337.5L1711 328.5"/><circle class="rg-lens-r" cx="1706.4" cy="333" r="4"/><circle class="rg-lens-g" cx="1698.4" cy="333" r="4"/><circle class="rg-lens-y" cx="1690.4" cy="333" r="4"/><circle class="rg-lens-w" cx="1682.4" cy="333" r="4"/><text class="rg-name" x="1695" y="324">Ч5</text><text class="rg-note" x="1695" y="311.1">57720</text></g>
<g data-id="2359"><title>switch 16, 59005 m</title><path class="rg-solid" d="M3138.6 -361L3120.6 -361L3138.6 -367Z"/><text class="rg-name" x="3128.6" y="-371.5">16</text><text class="rg-note" x="3128.6" y="-384.4">59005</text></g>
<g data-id="2361"><title>signal НI, 58900 m</title><path class="rg-bold" d="M2931.7 190.5L2931.7 199.5"/><path d="M2931.7 195L2941.7 195"/><circle class="rg-lens-r" cx="2946.3" cy="195" r="4"/><circle class="rg-lens-g" cx="2954.3" cy="195" r="4"/><circle class="rg-lens-y" cx="2962.3" cy="195" r="4"/><circle class="rg-lens-w" cx="2970.3" cy="195" r="4"/><text class="rg-name" x="2952.7" y="212.4">НI</text><text class="rg-note" x="2952.7" y="223.2">58900</text></g>
<g data-id="2362"><title>signal Н, 56900 m</title><path class="rg-bold" d="M-578.1 190.5L-578.1 199.5"/><path d="M-578.1 195L-568.1 195"/><circle class="rg-lens-y" cx="-563.5" cy="195" r="4"/><circle class="rg-lens-r" cx="-555.5" cy="195" r="4"/><circle class="rg-lens-g" cx="-547.5" cy="195" r="4"/><circle class="rg-lens-y" cx="-539.5" cy="195" r="4"/><circle class="rg-lens-w" cx="-531.5" cy="195" r="4"/><text class="rg-name" x="-553.1" y="212.4">Н</text><text class="rg-note" x="-553.1" y="223.2">56900</text></g>
<g data-id="2364"><title>joint 2364, 57600 m</title><path class="rg-bold" d="M1155.6 -449L1155.6 -443"/><path class="rg-bold" d="M1155.6 -437L1155.6 -431"/></g>
<g data-id="2369"><title>buffer stop 2369, 59560 m</title><path class="rg-bold" d="M4544.2 251L4539.2 251L4539.2 277L4544.2 277"/><text class="rg-note" x="4562.8" y="267.1">59560</text></g>
<g data-id="2370"><title>joint 2370, 59750 m</title><path class="rg-bold" d="M4643.6 79L4643.6 85"/><path class="rg-bold" d="M4643.6 91L4643.6 97"/></g>
<g data-id="2371"><title>open end 2371, 56000 m</title><path class="rg-onward" d="M-852.1 -82L-868.1 -82"/><path class="rg-onward" d="M-852.1 -94L-868.1 -94"/><text class="rg-remark" x="-898.1" y="-84.2">Боровая</text></g>
<g data-id="2375"><title>switch 12, 59125 m</title><path class="rg-solid" d="M3857.8 -9L3875.8 -9L3857.8 -15Z"/><text class="rg-name" x="3867.8" y="-19.5">12</text><text class="rg-note" x="3867.8" y="-32.4">59125</text></g>
<g data-id="2376"><title>signal М4, 59545 m</title><path class="rg-bold" d="M4541.2 73.5L4541.2 64.5"/><circle class="rg-lens-b" cx="4536.6" cy="69" r="4"/><circle class="rg-lens-w" cx="4528.6" cy="69" r="4"/><text class="rg-name" x="4533.2" y="60">М4</text><text class="rg-note" x="4533.2" y="47.1">59545</text></g>
<g data-id="2377"><title>buffer stop 2377, 59760 m</title><path class="rg-bold" d="M4648.6 -101L4643.6 -101L4643.6 -75L4648.6 -75"/><text class="rg-note" x="4667.2" y="-84.8">59760</text></g>
<g data-id="2380"><title>joint 2380, 59185 m</title><path class="rg-bold" d="M3932.7 -9L3932.7 -3"/><path class="rg-bold" d="M3932.7 3L3932.7 9"/></g>
<g data-id="2382"><title>buffer stop 2382, 59680 m</title><path class="rg-bold" d="M4544.2 -189L4539.2 -189L4539.2 -163L4544.2 -163"/><text class="rg-note" x="4562.8" y="-172.8">59680</text></g>
<g data-id="2383"><title>joint 2383, 59545 m</title><path class="rg-bold" d="M4539.2 167L4539.2 173"/><path class="rg-bold" d="M4539.2 179L4539.2 185"/></g>
<g data-id="2386"><title>joint 2386, 59315 m</title><path class="rg-bold" d="M4114.5 -9L4114.5 -3"/><path class="rg-bold" d="M4114.5 3L4114.5 9"/></g>
<g data-id="2387"><title>joint 2387, 58880 m</title><path class="rg-bold" d="M2682.8 -97L2682.8 -91"/><path class="rg-bold" d="M2682.8 -85L2682.8 -79"/></g>
<g data-id="2390"><title>joint 2390, 57785 m</title><path class="rg-bold" d="M1892.6 -361L1892.6 -355"/><path class="rg-bold" d="M1892.6 -349L1892.6 -343"/></g>
<g data-id="2391"><title>signal Ч6, 57720 m</title><path class="rg-bold" d="M1711 -102.5L1711 -111.5"/><circle class="rg-lens-r" cx="1706.4" cy="-107" r="4"/><circle class="rg-lens-g" cx="1698.4" cy="-107" r="4"/><circle class="rg-lens-y" cx="1690.4" cy="-107" r="4"/><circle class="rg-lens-w" cx="1682.4" cy="-107" r="4"/><text class="rg-name" x="1695" y="-116">Ч6</text><text class="rg-note" x="1695" y="-128.9">57720</text></g>
<g data-id="2395"><title>buffer stop 2395, 56650 m</title><path class="rg-bold" d="M-583.1 277L-578.1 277L-578.1 251L-583.1 251"/><text class="rg-note" x="-601.7" y="267.1">56650</text></g>
<g data-id="2401"><title>switch 40, 58880 m</title><path class="rg-solid" d="M2684.8 625L2666.8 625L2684.8 631Z"/><text class="rg-name" x="2674.8" y="643.9">40</text><text class="rg-note" x="2674.8" y="654.7">58880</text></g>
<g data-id="2405"><title>switch 30, 59260 m</title><path class="rg-solid" d="M4039.6 9L4057.6 9L4039.6 15Z"/><text class="rg-name" x="4049.6" y="27.9">30</text><text class="rg-note" x="4049.6" y="38.7">59260</text></g>
<g data-id="2409"><title>switch 29, 57585 m</title><path class="rg-solid" d="M1119.2 801L1137.2 801L1119.2 807Z"/><text class="rg-name" x="1129.2" y="819.9">29</text><text class="rg-note" x="1129.2" y="830.7">57585</text></g>
<g data-id="2410"><title>signal Н7, 58850 m</title><path class="rg-bold" d="M2680.8 454.5L2680.8 463.5"/><circle class="rg-lens-r" cx="2685.4" cy="459" r="4"/><circle class="rg-lens-g" cx="2693.4" cy="459" r="4"/><circle class="rg-lens-y" cx="2701.4" cy="459" r="4"/><circle class="rg-lens-w" cx="2709.4" cy="459" r="4"/><text class="rg-name" x="2696.8" y="476.4">Н7</text><text class="rg-note" x="2696.8" y="487.2">58850</text></g>
<g data-id="2411"><title>signal М23, 57815 m</title><path class="rg-bold" d="M2074.6 601.5L2074.6 592.5"/><circle class="rg-lens-b" cx="2070" cy="597" r="4"/><circle class="rg-lens-w" cx="2062" cy="597" r="4"/><text class="rg-name" x="2066.6" y="588">М23</text><text class="rg-note" x="2066.6" y="575.1">57815</text></g>
<g data-id="2412"><title>open end 2412, 56900 m</title><path class="rg-onward" d="M-582.1 358L-598.1 358"/><path class="rg-onward" d="M-582.1 346L-598.1 346"/></g>
<g data-id="2413"><title>signal М2, 59545 m</title><path class="rg-bold" d="M4541.2 161.5L4541.2 152.5"/><circle class="rg-lens-b" cx="4536.6" cy="157" r="4"/><circle class="rg-lens-w" cx="4528.6" cy="157" r="4"/><text class="rg-name" x="4533.2" y="148">М2</text><text class="rg-note" x="4533.2" y="135.1">59545</text></g>
<g data-id="2414"><title>joint 2414, 59465 m</title><path class="rg-bold" d="M4489.4 519L4489.4 525"/><path class="rg-bold" d="M4489.4 531L4489.4 537"/></g>
<g data-id="2422"><title>signal ЧI, 57720 m</title><path class="rg-bold" d="M1711 161.5L1711 152.5"/><path d="M1711 157L1701 157"/><circle class="rg-lens-r" cx="1696.4" cy="157" r="4"/><circle class="rg-lens-g" cx="1688.4" cy="157" r="4"/><circle class="rg-lens-y" cx="1680.4" cy="157" r="4"/><circle class="rg-lens-w" cx="1672.4" cy="157" r="4"/><text class="rg-name" x="1690" y="148">ЧI</text><text class="rg-note" x="1690" y="135.1">57720</text></g>
<g data-id="2423"><title>signal М18, 59315 m</title><path class="rg-bold" d="M4119.3 297L4124.3 289.6"/><circle class="rg-lens-b" cx="4118" cy="290.7" r="4"/><circle class="rg-lens-w" cx="4111.3" cy="286.3" r="4"/><text class="rg-name" x="4152.2" y="305.8">М18</text><path class="rg-faint" d="M4120.7 287.8L4138 294.9"/><text class="rg-note" x="4181" y="304.8">59315</text></g>
<g data-id="box1"><title>track box box1</title><path d="M3798 275.5L3798 270"/><path class="rg-hollow" d="M3802.5 284.5L3793.5 284.5L3793.5 275.5L3802.5 275.5Z"/><circle class="rg-solid" cx="3798" cy="280" r="2"/></g>
<g data-id="box2"><title>track box box2</title><path d="M2947.7 252.5L2947.7 258"/><path class="rg-hollow" d="M2943.2 243.5L2952.2 243.5L2952.2 252.5L2943.2 252.5Z"/><path d="M2944.7 248L2950.7 248"/><path d="M2947.7 245L2947.7 251"/></g>
<g data-id="dt231"><title>choke transformer dt231</title><path class="rg-choke" d="M2946.7 258L2942.7 258L2939.7 261L2939.7 267L2942.7 270L2946.7 270Z"/></g>
<g data-id="box3"><title>track box box3</title><path d="M3198.4 604.5L3198.4 610"/><path class="rg-hollow" d="M3193.9 595.5L3202.9 595.5L3202.9 604.5L3193.9 604.5Z"/><path d="M3195.4 600L3201.4 600"/><path d="M3198.4 597L3198.4 603"/></g>
<g data-id="box4"><title>track box box4</title><path d="M-460.3 -99.5L-460.3 -94"/><path class="rg-hollow" d="M-464.8 -108.5L-455.8 -108.5L-455.8 -99.5L-464.8 -99.5Z"/><circle class="rg-solid" cx="-460.3" cy="-104" r="2"/></g>
<g data-id="dt282"><title>choke transformer dt282</title><path class="rg-choke" d="M-461.3 -94L-465.3 -94L-468.3 -91L-468.3 -85L-465.3 -82L-461.3 -82Z"/></g>
<g data-id="box5"><title>track box box5</title><path d="M-367.6 -76.5L-367.6 -82"/><path class="rg-hollow" d="M-363.1 -67.5L-372.1 -67.5L-372.1 -76.5L-363.1 -76.5Z"/><path d="M-364.6 -72L-370.6 -72"/><path d="M-367.6 -69L-367.6 -75"/></g>
<g data-id="dt248"><title>choke transformer dt248</title><path class="rg-choke" d="M-366.6 -82L-362.6 -82L-359.6 -85L-359.6 -91L-362.6 -94L-366.6 -94Z"/><path class="rg-return" d="M-359.6 -88L-347.6 -88"/></g>
<g data-id="box6"><title>track box box6</title><path d="M-84.9 11.5L-84.9 6"/><path class="rg-hollow" d="M-80.4 20.5L-89.4 20.5L-89.4 11.5L-80.4 11.5Z"/><path d="M-81.9 16L-87.9 16"/><path d="M-84.9 19L-84.9 13"/></g>
<g data-id="dt291"><title>choke transformer dt291</title><path class="rg-choke" d="M-83.9 6L-79.9 6L-76.9 3L-76.9 -3L-79.9 -6L-83.9 -6Z"/></g>
<g data-id="box7"><title>track box box7</title><path d="M1723 340.5L1723 346"/><path class="rg-hollow" d="M1718.5 331.5L1727.5 331.5L1727.5 340.5L1718.5 340.5Z"/><circle class="rg-solid" cx="1723" cy="336" r="2"/></g>
<g data-id="box8"><title>track box box8</title><path d="M2668.8 363.5L2668.8 358"/><path class="rg-hollow" d="M2673.3 372.5L2664.3 372.5L2664.3 363.5L2673.3 363.5Z"/><path d="M2671.8 368L2665.8 368"/><path d="M2668.8 371L2668.8 365"/></g>
<g data-id="dt269"><title>choke transformer dt269</title><path class="rg-choke" d="M2669.8 358L2673.8 358L2676.8 355L2676.8 349L2673.8 346L2669.8 346Z"/><path class="rg-return" d="M2676.8 352L2688.8 352"/></g>
<g data-id="box9"><title>track box box9</title><path d="M-590.1 99.5L-590.1 94"/><path class="rg-hollow" d="M-585.6 108.5L-594.6 108.5L-594.6 99.5L-585.6 99.5Z"/><path d="M-587.1 104L-593.1 104"/><path d="M-590.1 107L-590.1 101"/></g>
<g data-id="dt170"><title>choke transformer dt170</title><path class="rg-choke" d="M-589.1 94L-585.1 94L-582.1 91L-582.1 85L-585.1 82L-589.1 82Z"/><path class="rg-return" d="M-582.1 88L-570.1 88"/></g>
<g data-id="box10"><title>track box box10</title><path d="M3170.4 627.5L3170.4 622"/><path class="rg-hollow" d="M3174.9 636.5L3165.9 636.5L3165.9 627.5L3174.9 627.5Z"/><path d="M3173.4 632L3167.4 632"/><path d="M3170.4 635L3170.4 629"/></g>
<g data-id="box11"><title>track box box11</title><path d="M2945.7 604.5L2945.7 610"/><path class="rg-hollow" d="M2941.2 595.5L2950.2 595.5L2950.2 604.5L2941.2 604.5Z"/><circle class="rg-solid" cx="2945.7" cy="600" r="2"/></g>
<g data-id="dt261"><title>choke transformer dt261</title><path class="rg-choke" d="M2944.7 610L2940.7 610L2937.7 613L2937.7 619L2940.7 622L2944.7 622Z"/></g>
<g data-id="box12"><title>track box box12</title><path d="M2696.8 428.5L2696.8 434"/><path class="rg-hollow" d="M2692.3 419.5L2701.3 419.5L2701.3 428.5L2692.3 428.5Z"/><path d="M2693.8 424L2699.8 424"/><path d="M2696.8 421L2696.8 427"/></g>
<g data-id="dt223"><title>choke transformer dt223</title><path class="rg-choke" d="M2695.8 434L2691.8 434L2688.8 437L2688.8 443L2691.8 446L2695.8 446Z"/></g>
<g data-id="box13"><title>track box box13</title><path d="M2696.8 340.5L2696.8 346"/><path class="rg-hollow" d="M2692.3 331.5L2701.3 331.5L2701.3 340.5L2692.3 340.5Z"/><path d="M2693.8 336L2699.8 336"/><path d="M2696.8 333L2696.8 339"/></g>
<g data-id="dt270"><title>choke transformer dt270</title><path class="rg-choke" d="M2695.8 346L2691.8 346L2688.8 349L2688.8 355L2691.8 358L2695.8 358Z"/></g>
<g data-id="box14"><title>track box box14</title><path d="M1723 428.5L1723 434"/><path class="rg-hollow" d="M1718.5 419.5L1727.5 419.5L1727.5 428.5L1718.5 428.5Z"/><circle class="rg-solid" cx="1723" cy="424" r="2"/></g>
<g data-id="dt211"><title>choke transformer dt211</title><path class="rg-choke" d="M1722 434L1718 434L1715 437L1715 443L1718 446L1722 446Z"/></g>
<g data-id="box15"><title>track box box15</title><path d="M2668.8 451.5L2668.8 446"/><path class="rg-hollow" d="M2673.3 460.5L2664.3 460.5L2664.3 451.5L2673.3 451.5Z"/><path d="M2671.8 456L2665.8 456"/><path d="M2668.8 459L2668.8 453"/></g>
<g data-id="dt222"><title>choke transformer dt222</title><path class="rg-choke" d="M2669.8 446L2673.8 446L2676.8 443L2676.8 437L2673.8 434L2669.8 434Z"/><path class="rg-return" d="M2676.8 440L2688.8 440"/></g>
<g data-id="box16"><title>track box box16</title><path d="M-195.8 99.5L-195.8 94"/><path class="rg-hollow" d="M-191.3 108.5L-200.3 108.5L-200.3 99.5L-191.3 99.5Z"/><circle class="rg-solid" cx="-195.8" cy="104" r="2"/></g>
<g data-id="dt188"><title>choke transformer dt188</title><path class="rg-choke" d="M-194.8 94L-190.8 94L-187.8 91L-187.8 85L-190.8 82L-194.8 82Z"/><path class="rg-return" d="M-187.8 88L-175.8 88"/></g>
<g data-id="box17"><title>track box box17</title><path d="M-460.3 76.5L-460.3 82"/><path class="rg-hollow" d="M-464.8 67.5L-455.8 67.5L-455.8 76.5L-464.8 76.5Z"/><path d="M-463.3 72L-457.3 72"/><path d="M-460.3 69L-460.3 75"/></g>
<g data-id="dt191"><title>choke transformer dt191</title><path class="rg-choke" d="M-461.3 82L-465.3 82L-468.3 85L-468.3 91L-465.3 94L-461.3 94Z"/></g>
<g data-id="box18"><title>track box box18</title><path d="M-343.5 155.8L-340.5 151.2"/><path class="rg-hollow" d="M-344.8 165.8L-352.3 160.8L-347.3 153.3L-339.8 158.3Z"/><path d="M-343.5 161.2L-348.5 157.9"/><path d="M-347.7 162L-344.4 157.1"/></g>
<g data-id="box19"><title>track box box19</title><path d="M-386.3 136.7L-383.2 141.2"/><path class="rg-hollow" d="M-395 131.7L-387.5 126.7L-382.5 134.2L-390 139.2Z"/><path d="M-391.2 134.6L-386.3 131.3"/><path d="M-390.4 130.4L-387.1 135.4"/></g>
<g data-id="box20"><title>track box box20</title><path d="M2429 627.5L2429 622"/><path class="rg-hollow" d="M2433.5 636.5L2424.5 636.5L2424.5 627.5L2433.5 627.5Z"/><circle class="rg-solid" cx="2429" cy="632" r="2"/></g>
<g data-id="dt204"><title>choke transformer dt204</title><path class="rg-choke" d="M2430 622L2434 622L2437 619L2437 613L2434 610L2430 610Z"/><path class="rg-return" d="M2437 616L2449 616"/></g>
<g data-id="box21"><title>track box box21</title><path d="M2086.6 604.5L2086.6 610"/><path class="rg-hollow" d="M2082.1 595.5L2091.1 595.5L2091.1 604.5L2082.1 604.5Z"/><path d="M2083.6 600L2089.6 600"/><path d="M2086.6 597L2086.6 603"/></g>
<g data-id="dt251"><title>choke transformer dt251</title><path class="rg-choke" d="M2085.6 610L2081.6 610L2078.6 613L2078.6 619L2081.6 622L2085.6 622Z"/></g>
<g data-id="box22"><title>track box box22</title><path d="M-562.1 164.5L-562.1 170"/><path class="rg-hollow" d="M-566.6 155.5L-557.6 155.5L-557.6 164.5L-566.6 164.5Z"/><circle class="rg-solid" cx="-562.1" cy="160" r="2"/></g>
<g data-id="dt167"><title>choke transformer dt167</title><path class="rg-choke" d="M-563.1 170L-567.1 170L-570.1 173L-570.1 179L-567.1 182L-563.1 182Z"/></g>
<g data-id="box23"><title>track box box23</title><path d="M-488.3 187.5L-488.3 182"/><path class="rg-hollow" d="M-483.8 196.5L-492.8 196.5L-492.8 187.5L-483.8 187.5Z"/><path d="M-485.3 192L-491.3 192"/><path d="M-488.3 195L-488.3 189"/></g>
<g data-id="dt172"><title>choke transformer dt172</title><path class="rg-choke" d="M-487.3 182L-483.3 182L-480.3 179L-480.3 173L-483.3 170L-487.3 170Z"/><path class="rg-return" d="M-480.3 176L-468.3 176"/></g>
<g data-id="box24"><title>track box box24</title><path d="M1647 -428.5L1647 -434"/><path class="rg-hollow" d="M1651.5 -419.5L1642.5 -419.5L1642.5 -428.5L1651.5 -428.5Z"/><circle class="rg-solid" cx="1647" cy="-424" r="2"/></g>
<g data-id="dt212"><title>choke transformer dt212</title><path class="rg-choke" d="M1648 -434L1652 -434L1655 -437L1655 -443L1652 -446L1648 -446Z"/><path class="rg-return" d="M1655 -440L1667 -440"/></g>
<g data-id="box25"><title>track box box25</title><path d="M1169.6 -451.5L1169.6 -446"/><path class="rg-hollow" d="M1165.1 -460.5L1174.1 -460.5L1174.1 -451.5L1165.1 -451.5Z"/><path d="M1166.6 -456L1172.6 -456"/><path d="M1169.6 -459L1169.6 -453"/></g>
<g data-id="box26"><title>track box box26</title><path d="M1695 -252.5L1695 -258"/><path class="rg-hollow" d="M1699.5 -243.5L1690.5 -243.5L1690.5 -252.5L1699.5 -252.5Z"/><path d="M1698 -248L1692 -248"/><path d="M1695 -245L1695 -251"/></g>
<g data-id="dt228"><title>choke transformer dt228</title><path class="rg-choke" d="M1696 -258L1700 -258L1703 -261L1703 -267L1700 -270L1696 -270Z"/><path class="rg-return" d="M1703 -264L1715 -264"/></g>
<g data-id="box27"><title>track box box27</title><path d="M4629.6 11.5L4629.6 6"/><path class="rg-hollow" d="M4634.1 20.5L4625.1 20.5L4625.1 11.5L4634.1 11.5Z"/><path d="M4632.6 16L4626.6 16"/><path d="M4629.6 19L4629.6 13"/></g>
<g data-id="box28"><title>track box box28</title><path d="M4128.5 -11.5L4128.5 -6"/><path class="rg-hollow" d="M4124 -20.5L4133 -20.5L4133 -11.5L4124 -11.5Z"/><circle class="rg-solid" cx="4128.5" cy="-16" r="2"/></g>
<g data-id="dt288"><title>choke transformer dt288</title><path class="rg-choke" d="M4127.5 -6L4123.5 -6L4120.5 -3L4120.5 3L4123.5 6L4127.5 6Z"/></g>
<g data-id="box29"><title>track box box29</title><path d="M2457 -363.5L2457 -358"/><path class="rg-hollow" d="M2452.5 -372.5L2461.5 -372.5L2461.5 -363.5L2452.5 -363.5Z"/><circle class="rg-solid" cx="2457" cy="-368" r="2"/></g>
<g data-id="dt272"><title>choke transformer dt272</title><path class="rg-choke" d="M2456 -358L2452 -358L2449 -355L2449 -349L2452 -346L2456 -346Z"/></g>
<g data-id="box30"><title>track box box30</title><path d="M2917.7 -340.5L2917.7 -346"/><path class="rg-hollow" d="M2922.2 -331.5L2913.2 -331.5L2913.2 -340.5L2922.2 -340.5Z"/><path d="M2920.7 -336L2914.7 -336"/><path d="M2917.7 -333L2917.7 -339"/></g>
<g data-id="dt208"><title>choke transformer dt208</title><path class="rg-choke" d="M2918.7 -346L2922.7 -346L2925.7 -349L2925.7 -355L2922.7 -358L2918.7 -358Z"/><path class="rg-return" d="M2925.7 -352L2937.7 -352"/></g>
<g data-id="box31"><title>track box box31</title><path d="M2507 -275.5L2507 -270"/><path class="rg-hollow" d="M2502.5 -284.5L2511.5 -284.5L2511.5 -275.5L2502.5 -275.5Z"/><path d="M2504 -280L2510 -280"/><path d="M2507 -283L2507 -277"/></g>
<g data-id="dt284"><title>choke transformer dt284</title><path class="rg-choke" d="M2506 -270L2502 -270L2499 -267L2499 -261L2502 -258L2506 -258Z"/></g>
<g data-id="box32"><title>track box box32</title><path d="M1723 164.5L1723 170"/><path class="rg-hollow" d="M1718.5 155.5L1727.5 155.5L1727.5 164.5L1718.5 164.5Z"/><circle class="rg-solid" cx="1723" cy="160" r="2"/></g>
<g data-id="dt181"><title>choke transformer dt181</title><path class="rg-choke" d="M1722 170L1718 170L1715 173L1715 179L1718 182L1722 182Z"/></g>
<g data-id="box33"><title>track box box33</title><path d="M2919.7 187.5L2919.7 182"/><path class="rg-hollow" d="M2924.2 196.5L2915.2 196.5L2915.2 187.5L2924.2 187.5Z"/><path d="M2922.7 192L2916.7 192"/><path d="M2919.7 195L2919.7 189"/></g>
<g data-id="dt192"><title>choke transformer dt192</title><path class="rg-choke" d="M2920.7 182L2924.7 182L2927.7 179L2927.7 173L2924.7 170L2920.7 170Z"/><path class="rg-return" d="M2927.7 176L2939.7 176"/></g>
<g data-id="box34"><title>track box box34</title><path d="M2947.7 -11.5L2947.7 -6"/><path class="rg-hollow" d="M2943.2 -20.5L2952.2 -20.5L2952.2 -11.5L2943.2 -11.5Z"/><circle class="rg-solid" cx="2947.7" cy="-16" r="2"/></g>
<g data-id="box35"><title>track box box35</title><path d="M3918.7 11.5L3918.7 6"/><path class="rg-hollow" d="M3923.2 20.5L3914.2 20.5L3914.2 11.5L3923.2 11.5Z"/><path d="M3921.7 16L3915.7 16"/><path d="M3918.7 19L3918.7 13"/></g>
<g data-id="dt285"><title>choke transformer dt285</title><path class="rg-choke" d="M3919.7 6L3923.7 6L3926.7 3L3926.7 -3L3923.7 -6L3919.7 -6Z"/><path class="rg-return" d="M3926.7 0L3938.7 0"/></g>
<g data-id="box36"><title>track box box36</title><path d="M3909.8 45.8L3912.9 41.2"/><path class="rg-hollow" d="M3908.6 55.8L3901.1 50.8L3906.1 43.3L3913.5 48.3Z"/><path d="M3909.8 51.2L3904.8 47.9"/><path d="M3905.6 52L3909 47.1"/></g>
<g data-id="dt236"><title>choke transformer dt236</title><path class="rg-choke" d="M3913.7 41.8L3917 44L3921.2 43.2L3924.5 38.2L3923.7 34L3920.3 31.8Z"/><path class="rg-return" d="M3922.8 40.7L3932.8 47.3"/></g>
<g data-id="box37"><title>track box box37</title><path d="M3198.4 -363.5L3198.4 -358"/><path class="rg-hollow" d="M3193.9 -372.5L3202.9 -372.5L3202.9 -363.5L3193.9 -363.5Z"/><path d="M3195.4 -368L3201.4 -368"/><path d="M3198.4 -371L3198.4 -365"/></g>
<g data-id="box38"><title>track box box38</title><path d="M1723 -11.5L1723 -6"/><path class="rg-hollow" d="M1718.5 -20.5L1727.5 -20.5L1727.5 -11.5L1718.5 -11.5Z"/><path d="M1720 -16L1726 -16"/><path d="M1723 -19L1723 -13"/></g>
<g data-id="dt241"><title>choke transformer dt241</title><path class="rg-choke" d="M1722 -6L1718 -6L1715 -3L1715 3L1718 6L1722 6Z"/></g>
<g data-id="box39"><title>track box box39</title><path d="M2919.7 11.5L2919.7 6"/><path class="rg-hollow" d="M2924.2 20.5L2915.2 20.5L2915.2 11.5L2924.2 11.5Z"/><circle class="rg-solid" cx="2919.7" cy="16" r="2"/></g>
<g data-id="box40"><title>track box box40</title><path d="M4029.6 99.5L4029.6 94"/><path class="rg-hollow" d="M4034.1 108.5L4025.1 108.5L4025.1 99.5L4034.1 99.5Z"/><circle class="rg-solid" cx="4029.6" cy="104" r="2"/></g>
<g data-id="dt184"><title>choke transformer dt184</title><path class="rg-choke" d="M4030.6 94L4034.6 94L4037.6 91L4037.6 85L4034.6 82L4030.6 82Z"/><path class="rg-return" d="M4037.6 88L4049.6 88"/></g>
<g data-id="box41"><title>track box box41</title><path d="M2947.7 76.5L2947.7 82"/><path class="rg-hollow" d="M2943.2 67.5L2952.2 67.5L2952.2 76.5L2943.2 76.5Z"/><path d="M2944.7 72L2950.7 72"/><path d="M2947.7 69L2947.7 75"/></g>
<g data-id="dt183"><title>choke transformer dt183</title><path class="rg-choke" d="M2946.7 82L2942.7 82L2939.7 85L2939.7 91L2942.7 94L2946.7 94Z"/></g>
<g data-id="box42"><title>track box box42</title><path d="M3945.9 42.2L3942.8 46.8"/><path class="rg-hollow" d="M3947.1 32.2L3954.6 37.2L3949.6 44.7L3942.1 39.7Z"/><path d="M3945.9 36.8L3950.8 40.1"/><path d="M3950 36L3946.7 40.9"/></g>
<g data-id="dt237"><title>choke transformer dt237</title><path class="rg-choke" d="M3942 46.2L3938.6 44L3934.5 44.8L3931.2 49.8L3932 54L3935.3 56.2Z"/></g>
<g data-id="box43"><title>track box box43</title><path d="M-167.8 76.5L-167.8 82"/><path class="rg-hollow" d="M-172.3 67.5L-163.3 67.5L-163.3 76.5L-172.3 76.5Z"/><circle class="rg-solid" cx="-167.8" cy="72" r="2"/></g>
<g data-id="dt189"><title>choke transformer dt189</title><path class="rg-choke" d="M-168.8 82L-172.8 82L-175.8 85L-175.8 91L-172.8 94L-168.8 94Z"/></g>
<g data-id="box44"><title>track box box44</title><path d="M1695 99.5L1695 94"/><path class="rg-hollow" d="M1699.5 108.5L1690.5 108.5L1690.5 99.5L1699.5 99.5Z"/><path d="M1698 104L1692 104"/><path d="M1695 107L1695 101"/></g>
<g data-id="dt168"><title>choke transformer dt168</title><path class="rg-choke" d="M1696 94L1700 94L1703 91L1703 85L1700 82L1696 82Z"/><path class="rg-return" d="M1703 88L1715 88"/></g>
<g data-id="box45"><title>track box box45</title><path d="M-71.3 61.3L-74.3 56.8"/><path class="rg-hollow" d="M-62.5 66.3L-70 71.3L-75 63.8L-67.5 58.8Z"/><path d="M-66.3 63.4L-71.3 66.7"/><path d="M-67.1 67.6L-70.4 62.6"/></g>
<g data-id="dt258"><title>choke transformer dt258</title><path class="rg-choke" d="M-73.5 56.2L-70.2 54L-69.3 49.8L-72.7 44.8L-76.8 44L-80.1 46.2Z"/><path class="rg-return" d="M-71 47.3L-61 40.7"/></g>
<g data-id="box46"><title>track box box46</title><path d="M-562.1 76.5L-562.1 82"/><path class="rg-hollow" d="M-566.6 67.5L-557.6 67.5L-557.6 76.5L-566.6 76.5Z"/><circle class="rg-solid" cx="-562.1" cy="72" r="2"/></g>
<g data-id="dt171"><title>choke transformer dt171</title><path class="rg-choke" d="M-563.1 82L-567.1 82L-570.1 85L-570.1 91L-567.1 94L-563.1 94Z"/></g>
<g data-id="box47"><title>track box box47</title><path d="M-488.3 99.5L-488.3 94"/><path class="rg-hollow" d="M-483.8 108.5L-492.8 108.5L-492.8 99.5L-483.8 99.5Z"/><path d="M-485.3 104L-491.3 104"/><path d="M-488.3 107L-488.3 101"/></g>
<g data-id="dt190"><title>choke transformer dt190</title><path class="rg-choke" d="M-487.3 94L-483.3 94L-480.3 91L-480.3 85L-483.3 82L-487.3 82Z"/><path class="rg-return" d="M-480.3 88L-468.3 88"/></g>
<g data-id="box48"><title>track box box48</title><path d="M1723 -99.5L1723 -94"/><path class="rg-hollow" d="M1718.5 -108.5L1727.5 -108.5L1727.5 -99.5L1718.5 -99.5Z"/><circle class="rg-solid" cx="1723" cy="-104" r="2"/></g>
<g data-id="dt265"><title>choke transformer dt265</title><path class="rg-choke" d="M1722 -94L1718 -94L1715 -91L1715 -85L1718 -82L1722 -82Z"/></g>
<g data-id="box49"><title>track box box49</title><path d="M2668.8 -76.5L2668.8 -82"/><path class="rg-hollow" d="M2673.3 -67.5L2664.3 -67.5L2664.3 -76.5L2673.3 -76.5Z"/><path d="M2671.8 -72L2665.8 -72"/><path d="M2668.8 -69L2668.8 -75"/></g>
<g data-id="box50"><title>track box box50</title><path d="M4657.6 76.5L4657.6 82"/><path class="rg-hollow" d="M4653.1 67.5L4662.1 67.5L4662.1 76.5L4653.1 76.5Z"/><path d="M4654.6 72L4660.6 72"/><path d="M4657.6 69L4657.6 75"/></g>
<g data-id="dt197"><title>choke transformer dt197</title><path class="rg-choke" d="M4656.6 82L4652.6 82L4649.6 85L4649.6 91L4652.6 94L4656.6 94Z"/></g>
<g data-id="box51"><title>track box box51</title><path d="M1675 -451.5L1675 -446"/><path class="rg-hollow" d="M1670.5 -460.5L1679.5 -460.5L1679.5 -451.5L1670.5 -451.5Z"/><circle class="rg-solid" cx="1675" cy="-456" r="2"/></g>
<g data-id="dt213"><title>choke transformer dt213</title><path class="rg-choke" d="M1674 -446L1670 -446L1667 -443L1667 -437L1670 -434L1674 -434Z"/></g>
<g data-id="box52"><title>track box box52</title><path d="M1878.6 -428.5L1878.6 -434"/><path class="rg-hollow" d="M1883.1 -419.5L1874.1 -419.5L1874.1 -428.5L1883.1 -428.5Z"/><path d="M1881.6 -424L1875.6 -424"/><path d="M1878.6 -421L1878.6 -427"/></g>
<g data-id="dt279"><title>choke transformer dt279</title><path class="rg-choke" d="M1879.6 -434L1883.6 -434L1886.6 -437L1886.6 -443L1883.6 -446L1879.6 -446Z"/><path class="rg-return" d="M1886.6 -440L1898.6 -440"/></g>
<g data-id="box53"><title>track box box53</title><path d="M1878.6 -340.5L1878.6 -346"/><path class="rg-hollow" d="M1883.1 -331.5L1874.1 -331.5L1874.1 -340.5L1883.1 -340.5Z"/><path d="M1881.6 -336L1875.6 -336"/><path d="M1878.6 -333L1878.6 -339"/></g>
<g data-id="box54"><title>track box box54</title><path d="M905.6 -451.5L905.6 -446"/><path class="rg-hollow" d="M901.1 -460.5L910.1 -460.5L910.1 -451.5L901.1 -451.5Z"/><path d="M902.6 -456L908.6 -456"/><path d="M905.6 -459L905.6 -453"/></g>
<g data-id="dt227"><title>choke transformer dt227</title><path class="rg-choke" d="M904.6 -446L900.6 -446L897.6 -443L897.6 -437L900.6 -434L904.6 -434Z"/></g>
<g data-id="box55"><title>track box box55</title><path d="M1141.6 -428.5L1141.6 -434"/><path class="rg-hollow" d="M1146.1 -419.5L1137.1 -419.5L1137.1 -428.5L1146.1 -428.5Z"/><path d="M1144.6 -424L1138.6 -424"/><path d="M1141.6 -421L1141.6 -427"/></g>
<g data-id="box56"><title>track box box56</title><path d="M1695 -164.5L1695 -170"/><path class="rg-hollow" d="M1699.5 -155.5L1690.5 -155.5L1690.5 -164.5L1699.5 -164.5Z"/><path d="M1698 -160L1692 -160"/><path d="M1695 -157L1695 -163"/></g>
<g data-id="dt224"><title>choke transformer dt224</title><path class="rg-choke" d="M1696 -170L1700 -170L1703 -173L1703 -179L1700 -182L1696 -182Z"/><path class="rg-return" d="M1703 -176L1715 -176"/></g>
<g data-id="box57"><title>track box box57</title><path d="M1695 -76.5L1695 -82"/><path class="rg-hollow" d="M1699.5 -67.5L1690.5 -67.5L1690.5 -76.5L1699.5 -76.5Z"/><circle class="rg-solid" cx="1695" cy="-72" r="2"/></g>
<g data-id="dt264"><title>choke transformer dt264</title><path class="rg-choke" d="M1696 -82L1700 -82L1703 -85L1703 -91L1700 -94L1696 -94Z"/><path class="rg-return" d="M1703 -88L1715 -88"/></g>
<g data-id="box58"><title>track box box58</title><path d="M955.4 780.5L955.4 786"/><path class="rg-hollow" d="M950.9 771.5L959.9 771.5L959.9 780.5L950.9 780.5Z"/><path d="M952.4 776L958.4 776"/><path d="M955.4 773L955.4 779"/></g>
<g data-id="dt215"><title>choke transformer dt215</title><path class="rg-choke" d="M954.4 786L950.4 786L947.4 789L947.4 795L950.4 798L954.4 798Z"/></g>
<g data-id="box59"><title>track box box59</title><path d="M1191.4 803.5L1191.4 798"/><path class="rg-hollow" d="M1195.9 812.5L1186.9 812.5L1186.9 803.5L1195.9 803.5Z"/><path d="M1194.4 808L1188.4 808"/><path d="M1191.4 811L1191.4 805"/></g>
<g data-id="dt234"><title>choke transformer dt234</title><path class="rg-choke" d="M1192.4 798L1196.4 798L1199.4 795L1199.4 789L1196.4 786L1192.4 786Z"/><path class="rg-return" d="M1199.4 792L1211.4 792"/></g>
<g data-id="box60"><title>track box box60</title><path d="M1695 451.5L1695 446"/><path class="rg-hollow" d="M1699.5 460.5L1690.5 460.5L1690.5 451.5L1699.5 451.5Z"/><circle class="rg-solid" cx="1695" cy="456" r="2"/></g>
<g data-id="dt210"><title>choke transformer dt210</title><path class="rg-choke" d="M1696 446L1700 446L1703 443L1703 437L1700 434L1696 434Z"/><path class="rg-return" d="M1703 440L1715 440"/></g>
<g data-id="box61"><title>track box box61</title><path d="M1695 363.5L1695 358"/><path class="rg-hollow" d="M1699.5 372.5L1690.5 372.5L1690.5 363.5L1699.5 363.5Z"/><path d="M1698 368L1692 368"/><path d="M1695 371L1695 365"/></g>
<g data-id="box62"><title>track box box62</title><path d="M-167.8 164.5L-167.8 170"/><path class="rg-hollow" d="M-172.3 155.5L-163.3 155.5L-163.3 164.5L-172.3 164.5Z"/><path d="M-170.8 160L-164.8 160"/><path d="M-167.8 157L-167.8 163"/></g>
<g data-id="dt177"><title>choke transformer dt177</title><path class="rg-choke" d="M-168.8 170L-172.8 170L-175.8 173L-175.8 179L-172.8 182L-168.8 182Z"/></g>
<g data-id="box63"><title>track box box63</title><path d="M1695 187.5L1695 182"/><path class="rg-hollow" d="M1699.5 196.5L1690.5 196.5L1690.5 187.5L1699.5 187.5Z"/><circle class="rg-solid" cx="1695" cy="192" r="2"/></g>
<g data-id="dt180"><title>choke transformer dt180</title><path class="rg-choke" d="M1696 182L1700 182L1703 179L1703 173L1700 170L1696 170Z"/><path class="rg-return" d="M1703 176L1715 176"/></g>
<g data-id="box64"><title>track box box64</title><path d="M-84 221.8L-81 217.2"/><path class="rg-hollow" d="M-85.3 231.8L-92.8 226.8L-87.8 219.3L-80.3 224.3Z"/><path d="M-84 227.2L-89 223.9"/><path d="M-88.2 228L-84.9 223.1"/></g>
<g data-id="dt218"><title>choke transformer dt218</title><path class="rg-choke" d="M-80.1 217.8L-76.8 220L-72.7 219.2L-69.3 214.2L-70.2 210L-73.5 207.8Z"/><path class="rg-return" d="M-71 216.7L-61 223.3"/></g>
<g data-id="box65"><title>track box box65</title><path d="M-387.6 340.5L-387.6 346"/><path class="rg-hollow" d="M-392.1 331.5L-383.1 331.5L-383.1 340.5L-392.1 340.5Z"/><circle class="rg-solid" cx="-387.6" cy="336" r="2"/></g>
<g data-id="dt266"><title>choke transformer dt266</title><path class="rg-choke" d="M-388.6 346L-392.6 346L-395.6 349L-395.6 355L-392.6 358L-388.6 358Z"/></g>
<g data-id="box66"><title>track box box66</title><path d="M-84.9 275.5L-84.9 270"/><path class="rg-hollow" d="M-80.4 284.5L-89.4 284.5L-89.4 275.5L-80.4 275.5Z"/><path d="M-81.9 280L-87.9 280"/><path d="M-84.9 283L-84.9 277"/></g>
<g data-id="dt220"><title>choke transformer dt220</title><path class="rg-choke" d="M-83.9 270L-79.9 270L-76.9 267L-76.9 261L-79.9 258L-83.9 258Z"/><path class="rg-return" d="M-76.9 264L-64.9 264"/></g>
<g data-id="box67"><title>track box box67</title><path d="M-299.6 252.5L-299.6 258"/><path class="rg-hollow" d="M-304.1 243.5L-295.1 243.5L-295.1 252.5L-304.1 252.5Z"/><path d="M-302.6 248L-296.6 248"/><path d="M-299.6 245L-299.6 251"/></g>
<g data-id="dt278"><title>choke transformer dt278</title><path class="rg-choke" d="M-300.6 258L-304.6 258L-307.6 261L-307.6 267L-304.6 270L-300.6 270Z"/></g>
<g data-id="box68"><title>track box box68</title><path d="M4525.2 99.5L4525.2 94"/><path class="rg-hollow" d="M4529.7 108.5L4520.7 108.5L4520.7 99.5L4529.7 99.5Z"/><path d="M4528.2 104L4522.2 104"/><path d="M4525.2 107L4525.2 101"/></g>
<g data-id="dt174"><title>choke transformer dt174</title><path class="rg-choke" d="M4526.2 94L4530.2 94L4533.2 91L4533.2 85L4530.2 82L4526.2 82Z"/><path class="rg-return" d="M4533.2 88L4545.2 88"/></g>
<g data-id="box69"><title>track box box69</title><path d="M4057.6 76.5L4057.6 82"/><path class="rg-hollow" d="M4053.1 67.5L4062.1 67.5L4062.1 76.5L4053.1 76.5Z"/><circle class="rg-solid" cx="4057.6" cy="72" r="2"/></g>
<g data-id="dt185"><title>choke transformer dt185</title><path class="rg-choke" d="M4056.6 82L4052.6 82L4049.6 85L4049.6 91L4052.6 94L4056.6 94Z"/></g>
<g data-id="box70"><title>track box box70</title><path d="M4164.7 114.7L4167.7 119.2"/><path class="rg-hollow" d="M4156 109.7L4163.4 104.7L4168.4 112.2L4161 117.2Z"/><path d="M4159.7 112.6L4164.7 109.3"/><path d="M4160.5 108.4L4163.9 113.4"/></g>
<g data-id="dt217"><title>choke transformer dt217</title><path class="rg-choke" d="M4166.9 119.8L4163.6 122L4162.8 126.2L4166.1 131.2L4170.2 132L4173.6 129.8Z"/></g>
<g data-id="box71"><title>track box box71</title><path d="M4405.4 133.8L4408.5 129.2"/><path class="rg-hollow" d="M4404.2 143.8L4396.7 138.8L4401.7 131.3L4409.1 136.3Z"/><path d="M4405.4 139.2L4400.4 135.9"/><path d="M4401.2 140L4404.6 135.1"/></g>
<g data-id="box72"><title>track box box72</title><path d="M1723 780.5L1723 786"/><path class="rg-hollow" d="M1718.5 771.5L1727.5 771.5L1727.5 780.5L1718.5 780.5Z"/><circle class="rg-solid" cx="1723" cy="776" r="2"/></g>
<g data-id="box73"><title>track box box73</title><path d="M2240.4 803.5L2240.4 798"/><path class="rg-hollow" d="M2244.9 812.5L2235.9 812.5L2235.9 803.5L2244.9 803.5Z"/><path d="M2243.4 808L2237.4 808"/><path d="M2240.4 811L2240.4 805"/></g>
<g data-id="dt200"><title>choke transformer dt200</title><path class="rg-choke" d="M2241.4 798L2245.4 798L2248.4 795L2248.4 789L2245.4 786L2241.4 786Z"/><path class="rg-return" d="M2248.4 792L2260.4 792"/></g>
<g data-id="box74"><title>track box box74</title><path d="M2240.4 715.5L2240.4 710"/><path class="rg-hollow" d="M2244.9 724.5L2235.9 724.5L2235.9 715.5L2244.9 715.5Z"/><path d="M2243.4 720L2237.4 720"/><path d="M2240.4 723L2240.4 717"/></g>
<g data-id="dt244"><title>choke transformer dt244</title><path class="rg-choke" d="M2241.4 710L2245.4 710L2248.4 707L2248.4 701L2245.4 698L2241.4 698Z"/><path class="rg-return" d="M2248.4 704L2260.4 704"/></g>
<g data-id="box75"><title>track box box75</title><path d="M2058.6 627.5L2058.6 622"/><path class="rg-hollow" d="M2063.1 636.5L2054.1 636.5L2054.1 627.5L2063.1 627.5Z"/><path d="M2061.6 632L2055.6 632"/><path d="M2058.6 635L2058.6 629"/></g>
<g data-id="dt250"><title>choke transformer dt250</title><path class="rg-choke" d="M2059.6 622L2063.6 622L2066.6 619L2066.6 613L2063.6 610L2059.6 610Z"/><path class="rg-return" d="M2066.6 616L2078.6 616"/></g>
<g data-id="box76"><title>track box box76</title><path d="M4553.2 76.5L4553.2 82"/><path class="rg-hollow" d="M4548.7 67.5L4557.7 67.5L4557.7 76.5L4548.7 76.5Z"/><circle class="rg-solid" cx="4553.2" cy="72" r="2"/></g>
<g data-id="dt175"><title>choke transformer dt175</title><path class="rg-choke" d="M4552.2 82L4548.2 82L4545.2 85L4545.2 91L4548.2 94L4552.2 94Z"/></g>
<g data-id="box77"><title>track box box77</title><path d="M4629.6 99.5L4629.6 94"/><path class="rg-hollow" d="M4634.1 108.5L4625.1 108.5L4625.1 99.5L4634.1 99.5Z"/><path d="M4632.6 104L4626.6 104"/><path d="M4629.6 107L4629.6 101"/></g>
<g data-id="dt196"><title>choke transformer dt196</title><path class="rg-choke" d="M4630.6 94L4634.6 94L4637.6 91L4637.6 85L4634.6 82L4630.6 82Z"/><path class="rg-return" d="M4637.6 88L4649.6 88"/></g>
<g data-id="box78"><title>track box box78</title><path d="M877.6 -428.5L877.6 -434"/><path class="rg-hollow" d="M882.1 -419.5L873.1 -419.5L873.1 -428.5L882.1 -428.5Z"/><circle class="rg-solid" cx="877.6" cy="-424" r="2"/></g>
<g data-id="dt226"><title>choke transformer dt226</title><path class="rg-choke" d="M878.6 -434L882.6 -434L885.6 -437L885.6 -443L882.6 -446L878.6 -446Z"/><path class="rg-return" d="M885.6 -440L897.6 -440"/><path class="rg-jumper" d="M-76.9 0L6.7 -29.2L89.7 -59.7L172.1 -91.6L253.9 -124.8L335 -159.5L415.6 -195.4L495.5 -232.8L574.7 -271.5L653.4 -311.6L731.4 -353L808.8 -395.8L885.6 -440"/></g>
<g data-id="box79"><title>track box box79</title><path d="M-60.7 26.7L-57.7 31.2"/><path class="rg-hollow" d="M-69.5 21.7L-62 16.7L-57 24.2L-64.5 29.2Z"/><path d="M-65.7 24.6L-60.7 21.3"/><path d="M-64.9 20.4L-61.6 25.4"/></g>
<g data-id="dt259"><title>choke transformer dt259</title><path class="rg-choke" d="M-58.5 31.8L-61.8 34L-62.7 38.2L-59.3 43.2L-55.2 44L-51.9 41.8Z"/></g>
<g data-id="box80"><title>track box box80</title><path d="M-56.9 -11.5L-56.9 -6"/><path class="rg-hollow" d="M-61.4 -20.5L-52.4 -20.5L-52.4 -11.5L-61.4 -11.5Z"/><path d="M-59.9 -16L-53.9 -16"/><path d="M-56.9 -19L-56.9 -13"/></g>
<g data-id="box81"><title>track box box81</title><path d="M1695 11.5L1695 6"/><path class="rg-hollow" d="M1699.5 20.5L1690.5 20.5L1690.5 11.5L1699.5 11.5Z"/><path d="M1698 16L1692 16"/><path d="M1695 19L1695 13"/></g>
<g data-id="dt240"><title>choke transformer dt240</title><path class="rg-choke" d="M1696 6L1700 6L1703 3L1703 -3L1700 -6L1696 -6Z"/><path class="rg-return" d="M1703 0L1715 0"/></g>
<g data-id="box82"><title>track box box82</title><path d="M4127.7 306.2L4124.6 310.8"/><path class="rg-hollow" d="M4128.9 296.2L4136.4 301.2L4131.4 308.7L4123.9 303.7Z"/><circle class="rg-solid" cx="4130.2" cy="302.5" r="2"/></g>
<g data-id="dt239"><title>choke transformer dt239</title><path class="rg-choke" d="M4123.8 310.2L4120.4 308L4116.3 308.8L4113 313.8L4113.8 318L4117.1 320.2Z"/></g>
<g data-id="box83"><title>track box box83</title><path d="M4475.4 539.5L4475.4 534"/><path class="rg-hollow" d="M4479.9 548.5L4470.9 548.5L4470.9 539.5L4479.9 539.5Z"/><path d="M4478.4 544L4472.4 544"/><path d="M4475.4 547L4475.4 541"/></g>
<g data-id="dt289"><title>choke transformer dt289</title><path class="rg-choke" d="M4476.4 534L4480.4 534L4483.4 531L4483.4 525L4480.4 522L4476.4 522Z"/><path class="rg-return" d="M4483.4 528L4495.4 528"/></g>
<g data-id="box84"><title>track box box84</title><path d="M4475.4 451.5L4475.4 446"/><path class="rg-hollow" d="M4479.9 460.5L4470.9 460.5L4470.9 451.5L4479.9 451.5Z"/><path d="M4478.4 456L4472.4 456"/><path d="M4475.4 459L4475.4 453"/></g>
<g data-id="box85"><title>track box box85</title><path d="M4343.4 363.5L4343.4 358"/><path class="rg-hollow" d="M4347.9 372.5L4338.9 372.5L4338.9 363.5L4347.9 363.5Z"/><path d="M4346.4 368L4340.4 368"/><path d="M4343.4 371L4343.4 365"/></g>
<g data-id="dt254"><title>choke transformer dt254</title><path class="rg-choke" d="M4344.4 358L4348.4 358L4351.4 355L4351.4 349L4348.4 346L4344.4 346Z"/><path class="rg-return" d="M4351.4 352L4363.4 352"/></g>
<g data-id="box86"><title>track box box86</title><path d="M3170.4 -340.5L3170.4 -346"/><path class="rg-hollow" d="M3174.9 -331.5L3165.9 -331.5L3165.9 -340.5L3174.9 -340.5Z"/><path d="M3173.4 -336L3167.4 -336"/><path d="M3170.4 -333L3170.4 -339"/></g>
<g data-id="box87"><title>track box box87</title><path d="M2945.7 -363.5L2945.7 -358"/><path class="rg-hollow" d="M2941.2 -372.5L2950.2 -372.5L2950.2 -363.5L2941.2 -363.5Z"/><path d="M2942.7 -368L2948.7 -368"/><path d="M2945.7 -371L2945.7 -365"/></g>
<g data-id="dt209"><title>choke transformer dt209</title><path class="rg-choke" d="M2944.7 -358L2940.7 -358L2937.7 -355L2937.7 -349L2940.7 -346L2944.7 -346Z"/></g>
<g data-id="box88"><title>track box box88</title><path d="M2696.8 -187.5L2696.8 -182"/><path class="rg-hollow" d="M2692.3 -196.5L2701.3 -196.5L2701.3 -187.5L2692.3 -187.5Z"/><circle class="rg-solid" cx="2696.8" cy="-192" r="2"/></g>
<g data-id="dt203"><title>choke transformer dt203</title><path class="rg-choke" d="M2695.8 -182L2691.8 -182L2688.8 -179L2688.8 -173L2691.8 -170L2695.8 -170Z"/></g>
<g data-id="box89"><title>track box box89</title><path d="M2696.8 -99.5L2696.8 -94"/><path class="rg-hollow" d="M2692.3 -108.5L2701.3 -108.5L2701.3 -99.5L2692.3 -99.5Z"/><path d="M2693.8 -104L2699.8 -104"/><path d="M2696.8 -107L2696.8 -101"/></g>
<g data-id="box90"><title>track box box90</title><path d="M1695 803.5L1695 798"/><path class="rg-hollow" d="M1699.5 812.5L1690.5 812.5L1690.5 803.5L1699.5 803.5Z"/><circle class="rg-solid" cx="1695" cy="808" r="2"/></g>
<g data-id="box91"><title>track box box91</title><path d="M1219.4 780.5L1219.4 786"/><path class="rg-hollow" d="M1214.9 771.5L1223.9 771.5L1223.9 780.5L1214.9 780.5Z"/><path d="M1216.4 776L1222.4 776"/><path d="M1219.4 773L1219.4 779"/></g>
<g data-id="dt235"><title>choke transformer dt235</title><path class="rg-choke" d="M1218.4 786L1214.4 786L1211.4 789L1211.4 795L1214.4 798L1218.4 798Z"/></g>
<g data-id="box92"><title>track box box92</title><path d="M1695 539.5L1695 534"/><path class="rg-hollow" d="M1699.5 548.5L1690.5 548.5L1690.5 539.5L1699.5 539.5Z"/><path d="M1698 544L1692 544"/><path d="M1695 547L1695 541"/></g>
<g data-id="box93"><title>track box box93</title><path d="M4525.2 187.5L4525.2 182"/><path class="rg-hollow" d="M4529.7 196.5L4520.7 196.5L4520.7 187.5L4529.7 187.5Z"/><circle class="rg-solid" cx="4525.2" cy="192" r="2"/></g>
<g data-id="dt198"><title>choke transformer dt198</title><path class="rg-choke" d="M4526.2 182L4530.2 182L4533.2 179L4533.2 173L4530.2 170L4526.2 170Z"/><path class="rg-return" d="M4533.2 176L4545.2 176"/></g>
<g data-id="box94"><title>track box box94</title><path d="M4239.4 164.5L4239.4 170"/><path class="rg-hollow" d="M4234.9 155.5L4243.9 155.5L4243.9 164.5L4234.9 164.5Z"/><path d="M4236.4 160L4242.4 160"/><path d="M4239.4 157L4239.4 163"/></g>
<g data-id="dt179"><title>choke transformer dt179</title><path class="rg-choke" d="M4238.4 170L4234.4 170L4231.4 173L4231.4 179L4234.4 182L4238.4 182Z"/></g>
<g data-id="box95"><title>track box box95</title><path d="M4441.5 130.2L4438.4 134.8"/><path class="rg-hollow" d="M4442.7 120.2L4450.2 125.2L4445.2 132.7L4437.7 127.7Z"/><path d="M4441.5 124.8L4446.4 128.1"/><path d="M4445.6 124L4442.3 128.9"/></g>
<g data-id="box96"><title>track box box96</title><path d="M63.8 252.5L63.8 258"/><path class="rg-hollow" d="M59.3 243.5L68.3 243.5L68.3 252.5L59.3 252.5Z"/><circle class="rg-solid" cx="63.8" cy="248" r="2"/></g>
<g data-id="dt247"><title>choke transformer dt247</title><path class="rg-choke" d="M62.8 258L58.8 258L55.8 261L55.8 267L58.8 270L62.8 270Z"/></g>
<g data-id="box97"><title>track box box97</title><path d="M1695 275.5L1695 270"/><path class="rg-hollow" d="M1699.5 284.5L1690.5 284.5L1690.5 275.5L1699.5 275.5Z"/><path d="M1698 280L1692 280"/><path d="M1695 283L1695 277"/></g>
<g data-id="dt267"><title>choke transformer dt267</title><path class="rg-choke" d="M1696 270L1700 270L1703 267L1703 261L1700 258L1696 258Z"/><path class="rg-return" d="M1703 264L1715 264"/></g>
<g data-id="box98"><title>track box box98</title><path d="M927.4 803.5L927.4 798"/><path class="rg-hollow" d="M931.9 812.5L922.9 812.5L922.9 803.5L931.9 803.5Z"/><path d="M930.4 808L924.4 808"/><path d="M927.4 811L927.4 805"/></g>
<g data-id="dt214"><title>choke transformer dt214</title><path class="rg-choke" d="M928.4 798L932.4 798L935.4 795L935.4 789L932.4 786L928.4 786Z"/><path class="rg-return" d="M935.4 792L947.4 792"/></g>
<g data-id="box99"><title>track box box99</title><path d="M2268.4 692.5L2268.4 698"/><path class="rg-hollow" d="M2263.9 683.5L2272.9 683.5L2272.9 692.5L2263.9 692.5Z"/><circle class="rg-solid" cx="2268.4" cy="688" r="2"/></g>
<g data-id="dt245"><title>choke transformer dt245</title><path class="rg-choke" d="M2267.4 698L2263.4 698L2260.4 701L2260.4 707L2263.4 710L2267.4 710Z"/></g>
<g data-id="box100"><title>track box box100</title><path d="M2403.9 715.5L2403.9 710"/><path class="rg-hollow" d="M2408.4 724.5L2399.4 724.5L2399.4 715.5L2408.4 715.5Z"/><path d="M2406.9 720L2400.9 720"/><path d="M2403.9 723L2403.9 717"/></g>
<g data-id="box101"><title>track box box101</title><path d="M3946.7 -11.5L3946.7 -6"/><path class="rg-hollow" d="M3942.2 -20.5L3951.2 -20.5L3951.2 -11.5L3942.2 -11.5Z"/><path d="M3943.7 -16L3949.7 -16"/><path d="M3946.7 -19L3946.7 -13"/></g>
<g data-id="dt286"><title>choke transformer dt286</title><path class="rg-choke" d="M3945.7 -6L3941.7 -6L3938.7 -3L3938.7 3L3941.7 6L3945.7 6Z"/></g>
<g data-id="box102"><title>track box box102</title><path d="M4100.5 11.5L4100.5 6"/><path class="rg-hollow" d="M4105 20.5L4096 20.5L4096 11.5L4105 11.5Z"/><circle class="rg-solid" cx="4100.5" cy="16" r="2"/></g>
<g data-id="dt287"><title>choke transformer dt287</title><path class="rg-choke" d="M4101.5 6L4105.5 6L4108.5 3L4108.5 -3L4105.5 -6L4101.5 -6Z"/><path class="rg-return" d="M4108.5 0L4120.5 0"/></g>
<g data-id="box103"><title>track box box103</title><path d="M4104.4 -26.7L4101.3 -31.2"/><path class="rg-hollow" d="M4113.1 -21.7L4105.6 -16.7L4100.6 -24.2L4108.1 -29.2Z"/><path d="M4109.4 -24.6L4104.4 -21.3"/><path d="M4108.5 -20.4L4105.2 -25.4"/></g>
<g data-id="dt232"><title>choke transformer dt232</title><path class="rg-choke" d="M4102.1 -31.8L4105.5 -34L4106.3 -38.2L4103 -43.2L4098.8 -44L4095.5 -41.8Z"/><path class="rg-return" d="M4104.6 -40.7L4114.6 -47.3"/></g>
<g data-id="box104"><title>track box box104</title><path d="M-590.1 -76.5L-590.1 -82"/><path class="rg-hollow" d="M-585.6 -67.5L-594.6 -67.5L-594.6 -76.5L-585.6 -76.5Z"/><path d="M-587.1 -72L-593.1 -72"/><path d="M-590.1 -69L-590.1 -75"/></g>
<g data-id="dt273"><title>choke transformer dt273</title><path class="rg-choke" d="M-589.1 -82L-585.1 -82L-582.1 -85L-582.1 -91L-585.1 -94L-589.1 -94Z"/><path class="rg-return" d="M-582.1 -88L-570.1 -88"/></g>
<g data-id="box105"><title>track box box105</title><path d="M2919.7 275.5L2919.7 270"/><path class="rg-hollow" d="M2924.2 284.5L2915.2 284.5L2915.2 275.5L2924.2 275.5Z"/><circle class="rg-solid" cx="2919.7" cy="280" r="2"/></g>
<g data-id="dt230"><title>choke transformer dt230</title><path class="rg-choke" d="M2920.7 270L2924.7 270L2927.7 267L2927.7 261L2924.7 258L2920.7 258Z"/><path class="rg-return" d="M2927.7 264L2939.7 264"/></g>
<g data-id="box106"><title>track box box106</title><path d="M1723 252.5L1723 258"/><path class="rg-hollow" d="M1718.5 243.5L1727.5 243.5L1727.5 252.5L1718.5 252.5Z"/><path d="M1720 248L1726 248"/><path d="M1723 245L1723 251"/></g>
<g data-id="dt268"><title>choke transformer dt268</title><path class="rg-choke" d="M1722 258L1718 258L1715 261L1715 267L1718 270L1722 270Z"/></g>
<g data-id="box107"><title>track box box107</title><path d="M2457 604.5L2457 610"/><path class="rg-hollow" d="M2452.5 595.5L2461.5 595.5L2461.5 604.5L2452.5 604.5Z"/><circle class="rg-solid" cx="2457" cy="600" r="2"/></g>
<g data-id="dt205"><title>choke transformer dt205</title><path class="rg-choke" d="M2456 610L2452 610L2449 613L2449 619L2452 622L2456 622Z"/></g>
<g data-id="box108"><title>track box box108</title><path d="M2917.7 627.5L2917.7 622"/><path class="rg-hollow" d="M2922.2 636.5L2913.2 636.5L2913.2 627.5L2922.2 627.5Z"/><path d="M2920.7 632L2914.7 632"/><path d="M2917.7 635L2917.7 629"/></g>
<g data-id="dt260"><title>choke transformer dt260</title><path class="rg-choke" d="M2918.7 622L2922.7 622L2925.7 619L2925.7 613L2922.7 610L2918.7 610Z"/><path class="rg-return" d="M2925.7 616L2937.7 616"/></g>
<g data-id="box109"><title>track box box109</title><path d="M2507 516.5L2507 522"/><path class="rg-hollow" d="M2502.5 507.5L2511.5 507.5L2511.5 516.5L2502.5 516.5Z"/><path d="M2504 512L2510 512"/><path d="M2507 509L2507 515"/></g>
<g data-id="dt263"><title>choke transformer dt263</title><path class="rg-choke" d="M2506 522L2502 522L2499 525L2499 531L2502 534L2506 534Z"/></g>
<g data-id="box110"><title>track box box110</title><path d="M4029.6 187.5L4029.6 182"/><path class="rg-hollow" d="M4034.1 196.5L4025.1 196.5L4025.1 187.5L4034.1 187.5Z"/><circle class="rg-solid" cx="4029.6" cy="192" r="2"/></g>
<g data-id="dt186"><title>choke transformer dt186</title><path class="rg-choke" d="M4030.6 182L4034.6 182L4037.6 179L4037.6 173L4034.6 170L4030.6 170Z"/><path class="rg-return" d="M4037.6 176L4049.6 176"/></g>
<g data-id="box111"><title>track box box111</title><path d="M2947.7 164.5L2947.7 170"/><path class="rg-hollow" d="M2943.2 155.5L2952.2 155.5L2952.2 164.5L2943.2 164.5Z"/><path d="M2944.7 160L2950.7 160"/><path d="M2947.7 157L2947.7 163"/></g>
<g data-id="dt193"><title>choke transformer dt193</title><path class="rg-choke" d="M2946.7 170L2942.7 170L2939.7 173L2939.7 179L2942.7 182L2946.7 182Z"/></g>
<g data-id="box112"><title>track box box112</title><path d="M3933.1 202.7L3936.1 207.2"/><path class="rg-hollow" d="M3924.4 197.7L3931.8 192.7L3936.8 200.2L3929.4 205.2Z"/><path d="M3928.1 200.6L3933.1 197.3"/><path d="M3928.9 196.4L3932.3 201.4"/></g>
<g data-id="dt257"><title>choke transformer dt257</title><path class="rg-choke" d="M3935.3 207.8L3932 210L3931.2 214.2L3934.5 219.2L3938.6 220L3942 217.8Z"/></g>
<g data-id="box113"><title>track box box113</title><path d="M3946.7 252.5L3946.7 258"/><path class="rg-hollow" d="M3942.2 243.5L3951.2 243.5L3951.2 252.5L3942.2 252.5Z"/><path d="M3943.7 248L3949.7 248"/><path d="M3946.7 245L3946.7 251"/></g>
<g data-id="dt243"><title>choke transformer dt243</title><path class="rg-choke" d="M3945.7 258L3941.7 258L3938.7 261L3938.7 267L3941.7 270L3945.7 270Z"/></g>
<g data-id="box114"><title>track box box114</title><path d="M4100.5 275.5L4100.5 270"/><path class="rg-hollow" d="M4105 284.5L4096 284.5L4096 275.5L4105 275.5Z"/><path d="M4103.5 280L4097.5 280"/><path d="M4100.5 283L4100.5 277"/></g>
<g data-id="dt206"><title>choke transformer dt206</title><path class="rg-choke" d="M4101.5 270L4105.5 270L4108.5 267L4108.5 261L4105.5 258L4101.5 258Z"/><path class="rg-return" d="M4108.5 264L4120.5 264"/></g>
<g data-id="box115"><title>track box box115</title><path d="M4091.6 309.8L4094.7 305.2"/><path class="rg-hollow" d="M4090.4 319.8L4082.9 314.8L4087.9 307.3L4095.3 312.3Z"/><circle class="rg-solid" cx="4089.1" cy="313.5" r="2"/></g>
<g data-id="dt238"><title>choke transformer dt238</title><path class="rg-choke" d="M4095.5 305.8L4098.8 308L4103 307.2L4106.3 302.2L4105.5 298L4102.1 295.8Z"/><path class="rg-return" d="M4104.6 304.7L4114.6 311.3"/></g>
<g data-id="box116"><title>track box box116</title><path d="M4371.4 340.5L4371.4 346"/><path class="rg-hollow" d="M4366.9 331.5L4375.9 331.5L4375.9 340.5L4366.9 340.5Z"/><circle class="rg-solid" cx="4371.4" cy="336" r="2"/></g>
<g data-id="dt255"><title>choke transformer dt255</title><path class="rg-choke" d="M4370.4 346L4366.4 346L4363.4 349L4363.4 355L4366.4 358L4370.4 358Z"/></g>
<g data-id="box117"><title>track box box117</title><path d="M4525.2 363.5L4525.2 358"/><path class="rg-hollow" d="M4529.7 372.5L4520.7 372.5L4520.7 363.5L4529.7 363.5Z"/><path d="M4528.2 368L4522.2 368"/><path d="M4525.2 371L4525.2 365"/></g>
<g data-id="box118"><title>track box box118</title><path d="M-327.6 -76.5L-327.6 -82"/><path class="rg-hollow" d="M-323.1 -67.5L-332.1 -67.5L-332.1 -76.5L-323.1 -76.5Z"/><path d="M-324.6 -72L-330.6 -72"/><path d="M-327.6 -69L-327.6 -75"/></g>
<g data-id="box119"><title>track box box119</title><path d="M-339.6 -99.5L-339.6 -94"/><path class="rg-hollow" d="M-344.1 -108.5L-335.1 -108.5L-335.1 -99.5L-344.1 -99.5Z"/><circle class="rg-solid" cx="-339.6" cy="-104" r="2"/></g>
<g data-id="dt249"><title>choke transformer dt249</title><path class="rg-choke" d="M-340.6 -94L-344.6 -94L-347.6 -91L-347.6 -85L-344.6 -82L-340.6 -82Z"/></g>
<g data-id="box120"><title>track box box120</title><path d="M-460.3 164.5L-460.3 170"/><path class="rg-hollow" d="M-464.8 155.5L-455.8 155.5L-455.8 164.5L-464.8 164.5Z"/><circle class="rg-solid" cx="-460.3" cy="160" r="2"/></g>
<g data-id="dt173"><title>choke transformer dt173</title><path class="rg-choke" d="M-461.3 170L-465.3 170L-468.3 173L-468.3 179L-465.3 182L-461.3 182Z"/></g>
<g data-id="box121"><title>track box box121</title><path d="M-195.8 187.5L-195.8 182"/><path class="rg-hollow" d="M-191.3 196.5L-200.3 196.5L-200.3 187.5L-191.3 187.5Z"/><path d="M-192.8 192L-198.8 192"/><path d="M-195.8 195L-195.8 189"/></g>
<g data-id="dt176"><title>choke transformer dt176</title><path class="rg-choke" d="M-194.8 182L-190.8 182L-187.8 179L-187.8 173L-190.8 170L-194.8 170Z"/><path class="rg-return" d="M-187.8 176L-175.8 176"/></g>
<g data-id="box122"><title>track box box122</title><path d="M-307.5 152.2L-310.5 156.8"/><path class="rg-hollow" d="M-306.2 142.2L-298.8 147.2L-303.7 154.7L-311.2 149.7Z"/><path d="M-307.5 146.8L-302.5 150.1"/><path d="M-303.3 146L-306.7 150.9"/></g>
<g data-id="box123"><title>track box box123</title><path d="M-396.8 171.3L-399.8 166.8"/><path class="rg-hollow" d="M-388.1 176.3L-395.5 181.3L-400.5 173.8L-393 168.8Z"/><path d="M-391.8 173.4L-396.8 176.7"/><path d="M-392.6 177.6L-396 172.6"/></g>
<g data-id="box124"><title>track box box124</title><path d="M2668.8 -164.5L2668.8 -170"/><path class="rg-hollow" d="M2673.3 -155.5L2664.3 -155.5L2664.3 -164.5L2673.3 -164.5Z"/><circle class="rg-solid" cx="2668.8" cy="-160" r="2"/></g>
<g data-id="dt202"><title>choke transformer dt202</title><path class="rg-choke" d="M2669.8 -170L2673.8 -170L2676.8 -173L2676.8 -179L2673.8 -182L2669.8 -182Z"/><path class="rg-return" d="M2676.8 -176L2688.8 -176"/></g>
<g data-id="box125"><title>track box box125</title><path d="M1723 -187.5L1723 -182"/><path class="rg-hollow" d="M1718.5 -196.5L1727.5 -196.5L1727.5 -187.5L1718.5 -187.5Z"/><path d="M1720 -192L1726 -192"/><path d="M1723 -195L1723 -189"/></g>
<g data-id="dt225"><title>choke transformer dt225</title><path class="rg-choke" d="M1722 -182L1718 -182L1715 -179L1715 -173L1718 -170L1722 -170Z"/></g>
<g data-id="box126"><title>track box box126</title><path d="M2429 -340.5L2429 -346"/><path class="rg-hollow" d="M2433.5 -331.5L2424.5 -331.5L2424.5 -340.5L2433.5 -340.5Z"/><circle class="rg-solid" cx="2429" cy="-336" r="2"/></g>
<g data-id="dt271"><title>choke transformer dt271</title><path class="rg-choke" d="M2430 -346L2434 -346L2437 -349L2437 -355L2434 -358L2430 -358Z"/><path class="rg-return" d="M2437 -352L2449 -352"/></g>
<g data-id="box127"><title>track box box127</title><path d="M1906.6 -363.5L1906.6 -358"/><path class="rg-hollow" d="M1902.1 -372.5L1911.1 -372.5L1911.1 -363.5L1902.1 -363.5Z"/><path d="M1903.6 -368L1909.6 -368"/><path d="M1906.6 -371L1906.6 -365"/></g>
<g data-id="box128"><title>track box box128</title><path d="M-562.1 -99.5L-562.1 -94"/><path class="rg-hollow" d="M-566.6 -108.5L-557.6 -108.5L-557.6 -99.5L-566.6 -99.5Z"/><path d="M-565.1 -104L-559.1 -104"/><path d="M-562.1 -107L-562.1 -101"/></g>
<g data-id="dt274"><title>choke transformer dt274</title><path class="rg-choke" d="M-563.1 -94L-567.1 -94L-570.1 -91L-570.1 -85L-567.1 -82L-563.1 -82Z"/></g>
<g data-id="box129"><title>track box box129</title><path d="M-488.3 -76.5L-488.3 -82"/><path class="rg-hollow" d="M-483.8 -67.5L-492.8 -67.5L-492.8 -76.5L-483.8 -76.5Z"/><circle class="rg-solid" cx="-488.3" cy="-72" r="2"/></g>
<g data-id="dt281"><title>choke transformer dt281</title><path class="rg-choke" d="M-487.3 -82L-483.3 -82L-480.3 -85L-480.3 -91L-483.3 -94L-487.3 -94Z"/><path class="rg-return" d="M-480.3 -88L-468.3 -88"/></g>
<g data-id="box130"><title>track box box130</title><path d="M1723 76.5L1723 82"/><path class="rg-hollow" d="M1718.5 67.5L1727.5 67.5L1727.5 76.5L1718.5 76.5Z"/><circle class="rg-solid" cx="1723" cy="72" r="2"/></g>
<g data-id="dt169"><title>choke transformer dt169</title><path class="rg-choke" d="M1722 82L1718 82L1715 85L1715 91L1718 94L1722 94Z"/></g>
<g data-id="box131"><title>track box box131</title><path d="M2919.7 99.5L2919.7 94"/><path class="rg-hollow" d="M2924.2 108.5L2915.2 108.5L2915.2 99.5L2924.2 99.5Z"/><path d="M2922.7 104L2916.7 104"/><path d="M2919.7 107L2919.7 101"/></g>
<g data-id="dt182"><title>choke transformer dt182</title><path class="rg-choke" d="M2920.7 94L2924.7 94L2927.7 91L2927.7 85L2924.7 82L2920.7 82Z"/><path class="rg-return" d="M2927.7 88L2939.7 88"/></g>
<g data-id="box132"><title>track box box132</title><path d="M2479 539.5L2479 534"/><path class="rg-hollow" d="M2483.5 548.5L2474.5 548.5L2474.5 539.5L2483.5 539.5Z"/><circle class="rg-solid" cx="2479" cy="544" r="2"/></g>
<g data-id="dt262"><title>choke transformer dt262</title><path class="rg-choke" d="M2480 534L2484 534L2487 531L2487 525L2484 522L2480 522Z"/><path class="rg-return" d="M2487 528L2499 528"/></g>
<g data-id="box133"><title>track box box133</title><path d="M1723 516.5L1723 522"/><path class="rg-hollow" d="M1718.5 507.5L1727.5 507.5L1727.5 516.5L1718.5 516.5Z"/><path d="M1720 512L1726 512"/><path d="M1723 509L1723 515"/></g>
<g data-id="box134"><title>track box box134</title><path d="M35.8 275.5L35.8 270"/><path class="rg-hollow" d="M40.3 284.5L31.3 284.5L31.3 275.5L40.3 275.5Z"/><circle class="rg-solid" cx="35.8" cy="280" r="2"/></g>
<g data-id="dt246"><title>choke transformer dt246</title><path class="rg-choke" d="M36.8 270L40.8 270L43.8 267L43.8 261L40.8 258L36.8 258Z"/><path class="rg-return" d="M43.8 264L55.8 264"/></g>
<g data-id="box135"><title>track box box135</title><path d="M-56.9 252.5L-56.9 258"/><path class="rg-hollow" d="M-61.4 243.5L-52.4 243.5L-52.4 252.5L-61.4 252.5Z"/><path d="M-59.9 248L-53.9 248"/><path d="M-56.9 245L-56.9 251"/></g>
<g data-id="dt221"><title>choke transformer dt221</title><path class="rg-choke" d="M-57.9 258L-61.9 258L-64.9 261L-64.9 267L-61.9 270L-57.9 270Z"/></g>
<g data-id="box136"><title>track box box136</title><path d="M-48 218.2L-51 222.8"/><path class="rg-hollow" d="M-46.7 208.2L-39.2 213.2L-44.2 220.7L-51.7 215.7Z"/><path d="M-48 212.8L-43 216.1"/><path d="M-43.8 212L-47.1 216.9"/></g>
<g data-id="dt219"><title>choke transformer dt219</title><path class="rg-choke" d="M-51.9 222.2L-55.2 220L-59.3 220.8L-62.7 225.8L-61.8 230L-58.5 232.2Z"/></g>
<g data-id="box137"><title>track box box137</title><path d="M4657.6 164.5L4657.6 170"/><path class="rg-hollow" d="M4653.1 155.5L4662.1 155.5L4662.1 164.5L4653.1 164.5Z"/><path d="M4654.6 160L4660.6 160"/><path d="M4657.6 157L4657.6 163"/></g>
<g data-id="dt195"><title>choke transformer dt195</title><path class="rg-choke" d="M4656.6 170L4652.6 170L4649.6 173L4649.6 179L4652.6 182L4656.6 182Z"/></g>
<g data-id="box138"><title>track box box138</title><path d="M4629.6 187.5L4629.6 182"/><path class="rg-hollow" d="M4634.1 196.5L4625.1 196.5L4625.1 187.5L4634.1 187.5Z"/><path d="M4632.6 192L4626.6 192"/><path d="M4629.6 195L4629.6 189"/></g>
<g data-id="dt194"><title>choke transformer dt194</title><path class="rg-choke" d="M4630.6 182L4634.6 182L4637.6 179L4637.6 173L4634.6 170L4630.6 170Z"/><path class="rg-return" d="M4637.6 176L4649.6 176"/></g>
<g data-id="box139"><title>track box box139</title><path d="M4553.2 164.5L4553.2 170"/><path class="rg-hollow" d="M4548.7 155.5L4557.7 155.5L4557.7 164.5L4548.7 164.5Z"/><circle class="rg-solid" cx="4553.2" cy="160" r="2"/></g>
<g data-id="dt199"><title>choke transformer dt199</title><path class="rg-choke" d="M4552.2 170L4548.2 170L4545.2 173L4545.2 179L4548.2 182L4552.2 182Z"/></g>
<g data-id="box140"><title>track box box140</title><path d="M4321.6 -99.5L4321.6 -94"/><path class="rg-hollow" d="M4317.1 -108.5L4326.1 -108.5L4326.1 -99.5L4317.1 -99.5Z"/><circle class="rg-solid" cx="4321.6" cy="-104" r="2"/></g>
<g data-id="dt276"><title>choke transformer dt276</title><path class="rg-choke" d="M4320.6 -94L4316.6 -94L4313.6 -91L4313.6 -85L4316.6 -82L4320.6 -82Z"/></g>
<g data-id="box141"><title>track box box141</title><path d="M4629.6 -76.5L4629.6 -82"/><path class="rg-hollow" d="M4634.1 -67.5L4625.1 -67.5L4625.1 -76.5L4634.1 -76.5Z"/><path d="M4632.6 -72L4626.6 -72"/><path d="M4629.6 -69L4629.6 -75"/></g>
<g data-id="box142"><title>track box box142</title><path d="M4114.9 -61.3L4117.9 -56.8"/><path class="rg-hollow" d="M4106.2 -66.3L4113.6 -71.3L4118.6 -63.8L4111.2 -58.8Z"/><path d="M4109.9 -63.4L4114.9 -66.7"/><path d="M4110.7 -67.6L4114.1 -62.6"/></g>
<g data-id="dt233"><title>choke transformer dt233</title><path class="rg-choke" d="M4117.1 -56.2L4113.8 -54L4113 -49.8L4116.3 -44.8L4120.4 -44L4123.8 -46.2Z"/></g>
<g data-id="box143"><title>track box box143</title><path d="M4343.4 -164.5L4343.4 -170"/><path class="rg-hollow" d="M4347.9 -155.5L4338.9 -155.5L4338.9 -164.5L4347.9 -164.5Z"/><path d="M4346.4 -160L4340.4 -160"/><path d="M4343.4 -157L4343.4 -163"/></g>
<g data-id="dt252"><title>choke transformer dt252</title><path class="rg-choke" d="M4344.4 -170L4348.4 -170L4351.4 -173L4351.4 -179L4348.4 -182L4344.4 -182Z"/><path class="rg-return" d="M4351.4 -176L4363.4 -176"/></g>
<g data-id="box144"><title>track box box144</title><path d="M4293.6 -76.5L4293.6 -82"/><path class="rg-hollow" d="M4298.1 -67.5L4289.1 -67.5L4289.1 -76.5L4298.1 -76.5Z"/><circle class="rg-solid" cx="4293.6" cy="-72" r="2"/></g>
<g data-id="dt275"><title>choke transformer dt275</title><path class="rg-choke" d="M4294.6 -82L4298.6 -82L4301.6 -85L4301.6 -91L4298.6 -94L4294.6 -94Z"/><path class="rg-return" d="M4301.6 -88L4313.6 -88"/></g>
<g data-id="box145"><title>track box box145</title><path d="M-590.1 187.5L-590.1 182"/><path class="rg-hollow" d="M-585.6 196.5L-594.6 196.5L-594.6 187.5L-585.6 187.5Z"/><path d="M-587.1 192L-593.1 192"/><path d="M-590.1 195L-590.1 189"/></g>
<g data-id="dt166"><title>choke transformer dt166</title><path class="rg-choke" d="M-589.1 182L-585.1 182L-582.1 179L-582.1 173L-585.1 170L-589.1 170Z"/><path class="rg-return" d="M-582.1 176L-570.1 176"/></g>
<g data-id="box146"><title>track box box146</title><path d="M3826 252.5L3826 258"/><path class="rg-hollow" d="M3821.5 243.5L3830.5 243.5L3830.5 252.5L3821.5 252.5Z"/><circle class="rg-solid" cx="3826" cy="248" r="2"/></g>
<g data-id="box147"><title>track box box147</title><path d="M3918.7 275.5L3918.7 270"/><path class="rg-hollow" d="M3923.2 284.5L3914.2 284.5L3914.2 275.5L3923.2 275.5Z"/><path d="M3921.7 280L3915.7 280"/><path d="M3918.7 283L3918.7 277"/></g>
<g data-id="dt242"><title>choke transformer dt242</title><path class="rg-choke" d="M3919.7 270L3923.7 270L3926.7 267L3926.7 261L3923.7 258L3919.7 258Z"/><path class="rg-return" d="M3926.7 264L3938.7 264"/></g>
<g data-id="box148"><title>track box box148</title><path d="M3922.6 237.3L3919.5 232.8"/><path class="rg-hollow" d="M3931.3 242.3L3923.8 247.3L3918.8 239.8L3926.3 234.8Z"/><path d="M3927.6 239.4L3922.6 242.7"/><path d="M3926.7 243.6L3923.4 238.6"/></g>
<g data-id="dt256"><title>choke transformer dt256</title><path class="rg-choke" d="M3920.3 232.2L3923.7 230L3924.5 225.8L3921.2 220.8L3917 220L3913.7 222.2Z"/><path class="rg-return" d="M3922.8 223.3L3932.8 216.7"/></g>
<g data-id="box149"><title>track box box149</title><path d="M4057.6 164.5L4057.6 170"/><path class="rg-hollow" d="M4053.1 155.5L4062.1 155.5L4062.1 164.5L4053.1 164.5Z"/><circle class="rg-solid" cx="4057.6" cy="160" r="2"/></g>
<g data-id="dt187"><title>choke transformer dt187</title><path class="rg-choke" d="M4056.6 170L4052.6 170L4049.6 173L4049.6 179L4052.6 182L4056.6 182Z"/></g>
<g data-id="box150"><title>track box box150</title><path d="M4211.4 187.5L4211.4 182"/><path class="rg-hollow" d="M4215.9 196.5L4206.9 196.5L4206.9 187.5L4215.9 187.5Z"/><path d="M4214.4 192L4208.4 192"/><path d="M4211.4 195L4211.4 189"/></g>
<g data-id="dt178"><title>choke transformer dt178</title><path class="rg-choke" d="M4212.4 182L4216.4 182L4219.4 179L4219.4 173L4216.4 170L4212.4 170Z"/><path class="rg-return" d="M4219.4 176L4231.4 176"/></g>
<g data-id="box151"><title>track box box151</title><path d="M4154.2 149.3L4151.1 144.8"/><path class="rg-hollow" d="M4162.9 154.3L4155.4 159.3L4150.4 151.8L4157.9 146.8Z"/><path d="M4159.2 151.4L4154.2 154.7"/><path d="M4158.3 155.6L4155 150.6"/></g>
<g data-id="dt216"><title>choke transformer dt216</title><path class="rg-choke" d="M4151.9 144.2L4155.3 142L4156.1 137.8L4152.8 132.8L4148.6 132L4145.3 134.2Z"/><path class="rg-return" d="M4154.4 135.3L4164.4 128.7"/></g>
<g data-id="box152"><title>track box box152</title><path d="M2268.4 780.5L2268.4 786"/><path class="rg-hollow" d="M2263.9 771.5L2272.9 771.5L2272.9 780.5L2263.9 780.5Z"/><circle class="rg-solid" cx="2268.4" cy="776" r="2"/></g>
<g data-id="dt201"><title>choke transformer dt201</title><path class="rg-choke" d="M2267.4 786L2263.4 786L2260.4 789L2260.4 795L2263.4 798L2267.4 798Z"/></g>
<g data-id="box153"><title>track box box153</title><path d="M2427 803.5L2427 798"/><path class="rg-hollow" d="M2431.5 812.5L2422.5 812.5L2422.5 803.5L2431.5 803.5Z"/><path d="M2430 808L2424 808"/><path d="M2427 811L2427 805"/></g>
<g data-id="box154"><title>track box box154</title><path d="M4128.5 252.5L4128.5 258"/><path class="rg-hollow" d="M4124 243.5L4133 243.5L4133 252.5L4124 252.5Z"/><circle class="rg-solid" cx="4128.5" cy="248" r="2"/></g>
<g data-id="dt207"><title>choke transformer dt207</title><path class="rg-choke" d="M4127.5 258L4123.5 258L4120.5 261L4120.5 267L4123.5 270L4127.5 270Z"/></g>
<g data-id="box155"><title>track box box155</title><path d="M4525.2 275.5L4525.2 270"/><path class="rg-hollow" d="M4529.7 284.5L4520.7 284.5L4520.7 275.5L4529.7 275.5Z"/><path d="M4528.2 280L4522.2 280"/><path d="M4525.2 283L4525.2 277"/></g>
<g data-id="box156"><title>track box box156</title><path d="M1723 -275.5L1723 -270"/><path class="rg-hollow" d="M1718.5 -284.5L1727.5 -284.5L1727.5 -275.5L1718.5 -275.5Z"/><circle class="rg-solid" cx="1723" cy="-280" r="2"/></g>
<g data-id="dt229"><title>choke transformer dt229</title><path class="rg-choke" d="M1722 -270L1718 -270L1715 -267L1715 -261L1718 -258L1722 -258Z"/></g>
<g data-id="box157"><title>track box box157</title><path d="M2479 -252.5L2479 -258"/><path class="rg-hollow" d="M2483.5 -243.5L2474.5 -243.5L2474.5 -252.5L2483.5 -252.5Z"/><path d="M2482 -248L2476 -248"/><path d="M2479 -245L2479 -251"/></g>
<g data-id="dt283"><title>choke transformer dt283</title><path class="rg-choke" d="M2480 -258L2484 -258L2487 -261L2487 -267L2484 -270L2480 -270Z"/><path class="rg-return" d="M2487 -264L2499 -264"/></g>
<g data-id="box158"><title>track box box158</title><path d="M1906.6 -451.5L1906.6 -446"/><path class="rg-hollow" d="M1902.1 -460.5L1911.1 -460.5L1911.1 -451.5L1902.1 -451.5Z"/><circle class="rg-solid" cx="1906.6" cy="-456" r="2"/></g>
<g data-id="dt280"><title>choke transformer dt280</title><path class="rg-choke" d="M1905.6 -446L1901.6 -446L1898.6 -443L1898.6 -437L1901.6 -434L1905.6 -434Z"/></g>
<g data-id="box159"><title>track box box159</title><path d="M2240.4 -428.5L2240.4 -434"/><path class="rg-hollow" d="M2244.9 -419.5L2235.9 -419.5L2235.9 -428.5L2244.9 -428.5Z"/><path d="M2243.4 -424L2237.4 -424"/><path d="M2240.4 -421L2240.4 -427"/></g>
<g data-id="box160"><title>track box box160</title><path d="M4595.5 539.5L4595.5 534"/><path class="rg-hollow" d="M4600 548.5L4591 548.5L4591 539.5L4600 539.5Z"/><path d="M4598.5 544L4592.5 544"/><path d="M4595.5 547L4595.5 541"/></g>
<g data-id="box161"><title>track box box161</title><path d="M4503.4 516.5L4503.4 522"/><path class="rg-hollow" d="M4498.9 507.5L4507.9 507.5L4507.9 516.5L4498.9 516.5Z"/><circle class="rg-solid" cx="4503.4" cy="512" r="2"/></g>
<g data-id="dt290"><title>choke transformer dt290</title><path class="rg-choke" d="M4502.4 522L4498.4 522L4495.4 525L4495.4 531L4498.4 534L4502.4 534Z"/></g>
<g data-id="box162"><title>track box box162</title><path d="M-327.6 275.5L-327.6 270"/><path class="rg-hollow" d="M-323.1 284.5L-332.1 284.5L-332.1 275.5L-323.1 275.5Z"/><circle class="rg-solid" cx="-327.6" cy="280" r="2"/></g>
<g data-id="dt277"><title>choke transformer dt277</title><path class="rg-choke" d="M-326.6 270L-322.6 270L-319.6 267L-319.6 261L-322.6 258L-326.6 258Z"/><path class="rg-return" d="M-319.6 264L-307.6 264"/></g>
<g data-id="box163"><title>track box box163</title><path d="M-564.1 252.5L-564.1 258"/><path class="rg-hollow" d="M-568.6 243.5L-559.6 243.5L-559.6 252.5L-568.6 252.5Z"/><path d="M-567.1 248L-561.1 248"/><path d="M-564.1 245L-564.1 251"/></g>
<g data-id="box164"><title>track box box164</title><path d="M4371.4 -187.5L4371.4 -182"/><path class="rg-hollow" d="M4366.9 -196.5L4375.9 -196.5L4375.9 -187.5L4366.9 -187.5Z"/><circle class="rg-solid" cx="4371.4" cy="-192" r="2"/></g>
<g data-id="dt253"><title>choke transformer dt253</title><path class="rg-choke" d="M4370.4 -182L4366.4 -182L4363.4 -179L4363.4 -173L4366.4 -170L4370.4 -170Z"/></g>
<g data-id="box165"><title>track box box165</title><path d="M4525.2 -164.5L4525.2 -170"/><path class="rg-hollow" d="M4529.7 -155.5L4520.7 -155.5L4520.7 -164.5L4529.7 -164.5Z"/><path d="M4528.2 -160L4522.2 -160"/><path d="M4525.2 -157L4525.2 -163"/></g>
<path class="rg-lens-b" d="M-593.1 91L-599.1 88L-593.1 85Z"/><path class="rg-lens-b" d="M-198.8 91L-204.8 88L-198.8 85Z"/><path class="rg-lens-b" d="M-457.3 85L-451.3 88L-457.3 91Z"/><path class="rg-lens-b" d="M-559.1 173L-553.1 176L-559.1 179Z"/><path class="rg-lens-b" d="M-491.3 179L-497.3 176L-491.3 173Z"/><path class="rg-lens-b" d="M1726 173L1732 176L1726 179Z"/><path class="rg-lens-b" d="M2916.7 179L2910.7 176L2916.7 173Z"/><path class="rg-lens-b" d="M4026.6 91L4020.6 88L4026.6 85Z"/><path class="rg-lens-b" d="M2950.7 85L2956.7 88L2950.7 91Z"/><path class="rg-lens-b" d="M-164.8 85L-158.8 88L-164.8 91Z"/><path class="rg-lens-b" d="M1692 91L1686 88L1692 85Z"/><path class="rg-lens-b" d="M-559.1 85L-553.1 88L-559.1 91Z"/><path class="rg-lens-b" d="M-491.3 91L-497.3 88L-491.3 85Z"/><path class="rg-lens-b" d="M4660.6 85L4666.6 88L4660.6 91Z"/><path class="rg-lens-b" d="M-164.8 173L-158.8 176L-164.8 179Z"/><path class="rg-lens-b" d="M1692 179L1686 176L1692 173Z"/><path class="rg-lens-b" d="M4522.2 91L4516.2 88L4522.2 85Z"/><path class="rg-lens-b" d="M4060.6 85L4066.6 88L4060.6 91Z"/><path class="rg-lens-b" d="M4556.2 85L4562.2 88L4556.2 91Z"/><path class="rg-lens-b" d="M4626.6 91L4620.6 88L4626.6 85Z"/><path class="rg-lens-b" d="M4522.2 179L4516.2 176L4522.2 173Z"/><path class="rg-lens-b" d="M4242.4 173L4248.4 176L4242.4 179Z"/><path class="rg-lens-b" d="M4026.6 179L4020.6 176L4026.6 173Z"/><path class="rg-lens-b" d="M2950.7 173L2956.7 176L2950.7 179Z"/><path class="rg-lens-b" d="M-457.3 173L-451.3 176L-457.3 179Z"/><path class="rg-lens-b" d="M-198.8 179L-204.8 176L-198.8 173Z"/><path class="rg-lens-b" d="M1726 85L1732 88L1726 91Z"/><path class="rg-lens-b" d="M2916.7 91L2910.7 88L2916.7 85Z"/><path class="rg-lens-b" d="M4660.6 173L4666.6 176L4660.6 179Z"/><path class="rg-lens-b" d="M4626.6 179L4620.6 176L4626.6 173Z"/><path class="rg-lens-b" d="M4556.2 173L4562.2 176L4556.2 179Z"/><path class="rg-lens-b" d="M-593.1 179L-599.1 176L-593.1 173Z"/><path class="rg-lens-b" d="M4060.6 173L4066.6 176L4060.6 179Z"/><path class="rg-lens-b" d="M4208.4 179L4202.4 176L4208.4 173Z"/>
<text class="rg-ink1" x="4379.1" y="-11.5">16П</text>
<text class="rg-ink4" x="2336.1" y="692.5">15П</text>
<text class="rg-ink0" x="4448.3" y="340.5">21П</text>
<text class="rg-ink1" x="-313.3" y="-107.8">15АП</text><path class="rg-faint" d="M-333.6 -88L-331.1 -105.3"/>
<text class="rg-ink3" x="4475.6" y="-99.5">18П</text>
<text class="rg-ink5" x="2347.7" y="780.5">13П</text>
<text class="rg-ink0" x="4326.9" y="252.5">19П</text>
<text class="rg-ink1" x="2073.5" y="-451.5">14П</text>
<text class="rg-ink3" x="4549.4" y="516.5">23П</text>
<text class="rg-ink3" x="-445.9" y="252.5">17П</text>
<text class="rg-ink4" x="4566.5" y="428.5">У2П</text>
<text class="rg-ink5" x="4448.3" y="-187.5">20П</text>
<text class="rg-ink0" x="-713.1" y="76.5">НДАП</text>
<text class="rg-ink5" x="-526.2" y="164.5">НП</text>
<text class="rg-ink2" x="-526.2" y="76.5">НДП</text>
<text class="rg-ink2" x="4779.6" y="76.5">ЧАП</text>
<text class="rg-ink3" x="-490.9" y="340.5">У1П</text>
<text class="rg-ink3" x="4580.1" y="76.5">ЧП</text>
<text class="rg-ink5" x="-713.1" y="-99.5">НБАП</text>
<text class="rg-ink1" x="-526.2" y="-99.5">НБП</text>
<text class="rg-ink2" x="4779.6" y="164.5">ЧДАП</text>
<text class="rg-ink4" x="4592.4" y="195.9">ЧДП</text>
<text class="rg-ink4" x="-713.1" y="164.5">НАП</text>
<text class="rg-ink5" x="3348" y="252.5">24СП</text>
<text class="rg-ink1" x="2195.9" y="340.5">5П</text>
<text class="rg-ink2" x="2195.9" y="428.5">7П</text>
<text class="rg-ink3" x="2257.8" y="604.5">11П</text>
<text class="rg-ink5" x="2321.4" y="164.5">IП</text>
<text class="rg-ink0" x="2321.4" y="-11.5">4П</text>
<text class="rg-ink3" x="3463.8" y="76.5">10СП</text>
<text class="rg-ink4" x="788.5" y="76.5">9СП</text>
<text class="rg-ink2" x="2195.9" y="-99.5">6П</text>
<text class="rg-ink0" x="788.5" y="164.5">19СП</text>
<text class="rg-ink3" x="4357.4" y="164.5">2СП</text>
<text class="rg-ink5" x="904.3" y="252.5">25СП</text>
<text class="rg-ink4" x="2321.4" y="252.5">3П</text>
<text class="rg-ink1" x="3463.8" y="164.5">20СП</text>
<text class="rg-ink5" x="2195.9" y="-187.5">8П</text>
<text class="rg-ink0" x="2167.8" y="-363.5">12П</text>
<text class="rg-ink2" x="2321.4" y="76.5">IIП</text>
<text class="rg-ink3" x="2101" y="516.5">9П</text>
<text class="rg-ink3" x="-35.5" y="283.9">21СП</text>
<text class="rg-ink0" x="3836.9" y="283.9">22СП</text>
<text class="rg-ink5" x="2101" y="-275.5">10П</text>
<text class="rg-ink0" x="-182.7" y="-11.5">15СП</text>
<text class="rg-ink1" x="1409.2" y="-451.5">37СП</text>
<text class="rg-ink2" x="2806.3" y="-363.5">38СП</text>
<text class="rg-ink5" x="1801.7" y="-451.5">41СП</text>
<text class="rg-ink1" x="854.5" y="-11.5">11-13СП</text>
<text class="rg-ink2" x="1458.1" y="780.5">31СП</text>
<text class="rg-ink5" x="3989.2" y="-11.5">30СП</text>
<text class="rg-ink1" x="2806.3" y="604.5">40СП</text>
<text class="rg-ink3" x="3989.2" y="252.5">34СП</text>
<text class="rg-ink4" x="4257.5" y="-99.5">32СП</text>
<text class="rg-ink0" x="4159.4" y="195.9">8СП</text>
<text class="rg-ink0" x="3052.8" y="604.5">26-28СП</text>
<text class="rg-ink2" x="3348" y="-11.5">12-14СП</text>
<text class="rg-ink3" x="1589.2" y="-99.5">17-23СП</text>
<text class="rg-ink4" x="1073" y="780.5">27-29СП</text>
<text class="rg-ink1" x="-248.7" y="252.5">39-43СП</text>
<text class="rg-ink3" x="3068.6" y="-363.5">16-18СП</text>
<text class="rg-ink5" x="4448.3" y="76.5">4-6СП</text>
<text class="rg-ink0" x="1915.7" y="780.5">33-35СП</text>
<text class="rg-ink2" x="4266.5" y="340.5">36-42СП</text>
<text class="rg-ink4" x="-358.5" y="195.9">3-5СП</text>
<text class="rg-ink1" x="-358.5" y="76.5">1-7СП</text>
<g class="rg-legend">
<path d="M-923.6 884.6L-935.6 884.6"/><path d="M-923.6 872.6L-935.6 872.6"/><path d="M-923.6 872.6L-895.6 872.6"/><path d="M-923.6 884.6L-895.6 884.6"/><path d="M-926.8 873.5L-903.1 858.7"/><path d="M-920.4 883.7L-896.7 868.9"/><path class="rg-solid" d="M-927.6 887.6L-909.6 887.6L-927.6 893.6Z"/>
<text class="rg-caption" x="-886.6" y="876.6">switch</text>
<path d="M-814.9 878.6L-834.9 878.6"/><path d="M-814.9 866.6L-834.9 866.6"/><path d="M-811.7 877.7L-828.7 888.3"/><path d="M-818.1 867.5L-835 878.1"/><path d="M-814.9 866.6L-794.9 866.6"/><path d="M-814.9 878.6L-794.9 878.6"/><path d="M-818.1 867.5L-801.1 856.9"/><path d="M-811.7 877.7L-794.8 867.1"/><path class="rg-bold" d="M-850.9 872.6L-784.4 853.5"/><path class="rg-bold" d="M-845.4 891.7L-778.9 872.6"/>
<text class="rg-caption" x="-785.9" y="876.6">double slip</text>
<path d="M-689 878.6L-709 878.6"/><path d="M-689 866.6L-709 866.6"/><path d="M-685.8 877.7L-702.8 888.3"/><path d="M-692.2 867.5L-709.1 878.1"/><path d="M-689 866.6L-669 866.6"/><path d="M-689 878.6L-669 878.6"/><path d="M-692.2 867.5L-675.2 856.9"/><path d="M-685.8 877.7L-668.8 867.1"/><circle class="rg-solid" cx="-689" cy="872.6" r="2.5"/>
<text class="rg-caption" x="-660" y="876.6">diamond crossing</text>
<path d="M-522.5 878.6L-542.5 878.6"/><path d="M-522.5 866.6L-542.5 866.6"/><path d="M-522.5 866.6L-502.5 866.6"/><path d="M-522.5 878.6L-502.5 878.6"/><path class="rg-bold" d="M-522.5 863.6L-522.5 869.6"/><path class="rg-bold" d="M-522.5 875.6L-522.5 881.6"/>
<text class="rg-caption" x="-493.5" y="876.6">insulated joint</text>
<path class="rg-bold" d="M-396.9 868.1L-396.9 877.1"/><path d="M-396.9 872.6L-386.9 872.6"/><circle class="rg-lens-r" cx="-382.3" cy="872.6" r="4"/><circle class="rg-lens-g" cx="-374.3" cy="872.6" r="4"/><circle class="rg-lens-y" cx="-366.3" cy="872.6" r="4"/>
<text class="rg-caption" x="-349.9" y="876.6">mast signal</text>
<path class="rg-bold" d="M-268.9 868.1L-268.9 877.1"/><circle class="rg-lens-b" cx="-264.3" cy="872.6" r="4"/><circle class="rg-lens-w" cx="-256.3" cy="872.6" r="4"/>
<text class="rg-caption" x="-221.9" y="876.6">dwarf signal</text>
<path d="M-115.2 878.6L-135.2 878.6"/><path d="M-115.2 866.6L-135.2 866.6"/><path d="M-115.2 866.6L-95.2 866.6"/><path d="M-115.2 878.6L-95.2 878.6"/><path class="rg-bold" d="M-123.2 866.6L-103.2 854.6"/><path class="rg-solid" d="M-123.2 866.6L-111.2 866.6L-111.2 859.4Z"/>
<text class="rg-caption" x="-86.2" y="876.6">derailing switch</text>
<path d="M41.4 878.6L21.4 878.6"/><path d="M41.4 866.6L21.4 866.6"/><path d="M41.4 866.6L61.4 866.6"/><path d="M41.4 878.6L61.4 878.6"/><path class="rg-hollow" d="M35.4 866.6L47.4 866.6L47.4 857.6L43.4 857.6Z"/>
<text class="rg-caption" x="70.4" y="876.6">derailer</text>
<path d="M152.1 878.6L132.1 878.6"/><path d="M152.1 866.6L132.1 866.6"/><path class="rg-bold" d="M157.1 859.6L152.1 859.6L152.1 885.6L157.1 885.6"/>
<text class="rg-caption" x="181.1" y="876.6">buffer stop</text>
<path d="M278 878.6L258 878.6"/><path d="M278 866.6L258 866.6"/><path class="rg-onward" d="M282 866.6L298 866.6"/><path class="rg-onward" d="M282 878.6L298 878.6"/>
<text class="rg-caption" x="307" y="876.6">open end</text>
<path class="rg-plus" d="M372.7 866.6L412.7 866.6"/><path class="rg-minus" d="M372.7 878.6L412.7 878.6"/>
<text class="rg-caption" x="421.7" y="876.6">plus (thick) and minus rail</text>
<path d="M585.7 866.6L625.7 866.6"/><path d="M585.7 878.6L625.7 878.6"/><circle class="rg-solid" cx="605.7" cy="872.6" r="2"/>
<text class="rg-caption" x="634.7" y="876.6">feed end</text>
<path d="M696.4 866.6L736.4 866.6"/><path d="M696.4 878.6L736.4 878.6"/><path d="M713.4 872.6L719.4 872.6"/><path d="M716.4 869.6L716.4 875.6"/>
<text class="rg-caption" x="745.4" y="876.6">relay end</text>
<path class="rg-hollow" d="M829 868.1L838 868.1L838 877.1L829 877.1Z"/>
<text class="rg-caption" x="862.5" y="876.6">track box</text>
<path d="M930.7 866.6L970.7 866.6"/><path d="M930.7 878.6L970.7 878.6"/><path class="rg-choke" d="M954.7 866.6L950.7 866.6L947.7 869.6L947.7 875.6L950.7 878.6L954.7 878.6Z"/>
<text class="rg-caption" x="979.7" y="876.6">choke transformer</text>
<path class="rg-jumper" d="M1102.9 872.6L1142.9 872.6"/>
<text class="rg-caption" x="1151.9" y="876.6">choke jumper</text>
<path d="M1244.5 866.6L1284.5 866.6"/><path d="M1244.5 878.6L1284.5 878.6"/><path class="rg-coded" d="M1246.5 872.6L1282.5 872.6"/>
<text class="rg-caption" x="1293.5" y="876.6">cab coding</text>
<path d="M1369.4 866.6L1409.4 866.6"/><path d="M1369.4 878.6L1409.4 878.6"/><path class="rg-lens-b" d="M1386.4 869.6L1392.4 872.6L1386.4 875.6Z"/>
<text class="rg-caption" x="1418.4" y="876.6">codes are sent from here</text>
<text class="rg-note" x="1599" y="875.8">850</text>
<text class="rg-caption" x="1628" y="876.6">ordinate, m</text>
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
  <SSP:ДроссельТрансформатор id="dt166">
   <ДроссельТрансформатор ID_Ref="dt167"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt167">
   <ДроссельТрансформатор ID_Ref="dt166"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt168">
   <ДроссельТрансформатор ID_Ref="dt169"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt169">
   <ДроссельТрансформатор ID_Ref="dt168"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt170">
   <ДроссельТрансформатор ID_Ref="dt171"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt171">
   <ДроссельТрансформатор ID_Ref="dt170"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt172">
   <ДроссельТрансформатор ID_Ref="dt173"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt173">
   <ДроссельТрансформатор ID_Ref="dt172"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt174">
   <ДроссельТрансформатор ID_Ref="dt175"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt175">
   <ДроссельТрансформатор ID_Ref="dt174"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt176">
   <ДроссельТрансформатор ID_Ref="dt177"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt177">
   <ДроссельТрансформатор ID_Ref="dt176"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt178">
   <ДроссельТрансформатор ID_Ref="dt179"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt179">
   <ДроссельТрансформатор ID_Ref="dt178"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt180">
   <ДроссельТрансформатор ID_Ref="dt181"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt181">
   <ДроссельТрансформатор ID_Ref="dt180"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt182">
   <ДроссельТрансформатор ID_Ref="dt183"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt183">
   <ДроссельТрансформатор ID_Ref="dt182"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt184">
   <ДроссельТрансформатор ID_Ref="dt185"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt185">
   <ДроссельТрансформатор ID_Ref="dt184"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt186">
   <ДроссельТрансформатор ID_Ref="dt187"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt187">
   <ДроссельТрансформатор ID_Ref="dt186"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt188">
   <ДроссельТрансформатор ID_Ref="dt189"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt189">
   <ДроссельТрансформатор ID_Ref="dt188"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt190">
   <ДроссельТрансформатор ID_Ref="dt191"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt191">
   <ДроссельТрансформатор ID_Ref="dt190"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt192">
   <ДроссельТрансформатор ID_Ref="dt193"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt193">
   <ДроссельТрансформатор ID_Ref="dt192"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt194">
   <ДроссельТрансформатор ID_Ref="dt195"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt195">
   <ДроссельТрансформатор ID_Ref="dt194"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt196">
   <ДроссельТрансформатор ID_Ref="dt197"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt197">
   <ДроссельТрансформатор ID_Ref="dt196"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt198">
   <ДроссельТрансформатор ID_Ref="dt199"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt199">
   <ДроссельТрансформатор ID_Ref="dt198"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt200">
   <ДроссельТрансформатор ID_Ref="dt201"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt201">
   <ДроссельТрансформатор ID_Ref="dt200"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt202">
   <ДроссельТрансформатор ID_Ref="dt203"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt203">
   <ДроссельТрансформатор ID_Ref="dt202"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt204">
   <ДроссельТрансформатор ID_Ref="dt205"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt205">
   <ДроссельТрансформатор ID_Ref="dt204"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt206">
   <ДроссельТрансформатор ID_Ref="dt207"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt207">
   <ДроссельТрансформатор ID_Ref="dt206"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt208">
   <ДроссельТрансформатор ID_Ref="dt209"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt209">
   <ДроссельТрансформатор ID_Ref="dt208"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt210">
   <ДроссельТрансформатор ID_Ref="dt211"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt211">
   <ДроссельТрансформатор ID_Ref="dt210"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt212">
   <ДроссельТрансформатор ID_Ref="dt213"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt213">
   <ДроссельТрансформатор ID_Ref="dt212"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt214">
   <ДроссельТрансформатор ID_Ref="dt215"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt215">
   <ДроссельТрансформатор ID_Ref="dt214"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt216">
   <ДроссельТрансформатор ID_Ref="dt217"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt217">
   <ДроссельТрансформатор ID_Ref="dt216"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt218">
   <ДроссельТрансформатор ID_Ref="dt219"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt219">
   <ДроссельТрансформатор ID_Ref="dt218"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt220">
   <ДроссельТрансформатор ID_Ref="dt221"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt221">
   <ДроссельТрансформатор ID_Ref="dt220"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt222">
   <ДроссельТрансформатор ID_Ref="dt223"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt223">
   <ДроссельТрансформатор ID_Ref="dt222"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt224">
   <ДроссельТрансформатор ID_Ref="dt225"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt225">
   <ДроссельТрансформатор ID_Ref="dt224"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt226">
   <ДроссельТрансформатор ID_Ref="dt227"/>
   <ДроссельТрансформатор ID_Ref="dt291"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt227">
   <ДроссельТрансформатор ID_Ref="dt226"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt228">
   <ДроссельТрансформатор ID_Ref="dt229"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt229">
   <ДроссельТрансформатор ID_Ref="dt228"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt230">
   <ДроссельТрансформатор ID_Ref="dt231"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt231">
   <ДроссельТрансформатор ID_Ref="dt230"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt232">
   <ДроссельТрансформатор ID_Ref="dt233"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt233">
   <ДроссельТрансформатор ID_Ref="dt232"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt234">
   <ДроссельТрансформатор ID_Ref="dt235"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt235">
   <ДроссельТрансформатор ID_Ref="dt234"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt236">
   <ДроссельТрансформатор ID_Ref="dt237"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt237">
   <ДроссельТрансформатор ID_Ref="dt236"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt238">
   <ДроссельТрансформатор ID_Ref="dt239"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt239">
   <ДроссельТрансформатор ID_Ref="dt238"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt240">
   <ДроссельТрансформатор ID_Ref="dt241"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt241">
   <ДроссельТрансформатор ID_Ref="dt240"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt242">
   <ДроссельТрансформатор ID_Ref="dt243"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt243">
   <ДроссельТрансформатор ID_Ref="dt242"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt244">
   <ДроссельТрансформатор ID_Ref="dt245"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt245">
   <ДроссельТрансформатор ID_Ref="dt244"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt246">
   <ДроссельТрансформатор ID_Ref="dt247"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt247">
   <ДроссельТрансформатор ID_Ref="dt246"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt248">
   <ДроссельТрансформатор ID_Ref="dt249"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt249">
   <ДроссельТрансформатор ID_Ref="dt248"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt250">
   <ДроссельТрансформатор ID_Ref="dt251"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt251">
   <ДроссельТрансформатор ID_Ref="dt250"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt252">
   <ДроссельТрансформатор ID_Ref="dt253"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt253">
   <ДроссельТрансформатор ID_Ref="dt252"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt254">
   <ДроссельТрансформатор ID_Ref="dt255"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt255">
   <ДроссельТрансформатор ID_Ref="dt254"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt256">
   <ДроссельТрансформатор ID_Ref="dt257"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt257">
   <ДроссельТрансформатор ID_Ref="dt256"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt258">
   <ДроссельТрансформатор ID_Ref="dt259"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt259">
   <ДроссельТрансформатор ID_Ref="dt258"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt260">
   <ДроссельТрансформатор ID_Ref="dt261"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt261">
   <ДроссельТрансформатор ID_Ref="dt260"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt262">
   <ДроссельТрансформатор ID_Ref="dt263"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt263">
   <ДроссельТрансформатор ID_Ref="dt262"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt264">
   <ДроссельТрансформатор ID_Ref="dt265"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt265">
   <ДроссельТрансформатор ID_Ref="dt264"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt266"/>
  <SSP:ДроссельТрансформатор id="dt267">
   <ДроссельТрансформатор ID_Ref="dt268"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt268">
   <ДроссельТрансформатор ID_Ref="dt267"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt269">
   <ДроссельТрансформатор ID_Ref="dt270"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt270">
   <ДроссельТрансформатор ID_Ref="dt269"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt271">
   <ДроссельТрансформатор ID_Ref="dt272"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt272">
   <ДроссельТрансформатор ID_Ref="dt271"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt273">
   <ДроссельТрансформатор ID_Ref="dt274"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt274">
   <ДроссельТрансформатор ID_Ref="dt273"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt275">
   <ДроссельТрансформатор ID_Ref="dt276"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt276">
   <ДроссельТрансформатор ID_Ref="dt275"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt277">
   <ДроссельТрансформатор ID_Ref="dt278"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt278">
   <ДроссельТрансформатор ID_Ref="dt277"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt279">
   <ДроссельТрансформатор ID_Ref="dt280"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt280">
   <ДроссельТрансформатор ID_Ref="dt279"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt281">
   <ДроссельТрансформатор ID_Ref="dt282"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt282">
   <ДроссельТрансформатор ID_Ref="dt281"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt283">
   <ДроссельТрансформатор ID_Ref="dt284"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt284">
   <ДроссельТрансформатор ID_Ref="dt283"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt285">
   <ДроссельТрансформатор ID_Ref="dt286"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt286">
   <ДроссельТрансформатор ID_Ref="dt285"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt287">
   <ДроссельТрансформатор ID_Ref="dt288"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt288">
   <ДроссельТрансформатор ID_Ref="dt287"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt289">
   <ДроссельТрансформатор ID_Ref="dt290"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt290">
   <ДроссельТрансформатор ID_Ref="dt289"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt291">
   <ДроссельТрансформатор ID_Ref="dt226"/>
  </SSP:ДроссельТрансформатор>
  <RC id="2086" Наименование="НАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2218"/>
   <УчастокПути ID_Ref="2419"/>
   <КонецРЦ id="2086.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2023"/>
    <УчастокПути ID_Ref="2419"/>
    <Ящик_трансформаторный ID_Ref="box145"/>
    <ДроссельТрансформатор ID_Ref="dt166"/>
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
    <ДроссельТрансформатор ID_Ref="dt181"/>
   </КонецРЦ>
   <КонецРЦ id="2270.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2276"/>
    <УчастокПути ID_Ref="2114"/>
    <Ящик_трансформаторный ID_Ref="box33"/>
    <ДроссельТрансформатор ID_Ref="dt192"/>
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
    <ДроссельТрансформатор ID_Ref="dt195"/>
   </КонецРЦ>
  </RC>
  <RC id="2335" Наименование="НДАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2011"/>
   <УчастокПути ID_Ref="2229"/>
   <КонецРЦ id="2335.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2037"/>
    <УчастокПути ID_Ref="2229"/>
    <Ящик_трансформаторный ID_Ref="box9"/>
    <ДроссельТрансформатор ID_Ref="dt170"/>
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
    <ДроссельТрансформатор ID_Ref="dt169"/>
   </КонецРЦ>
   <КонецРЦ id="2255.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2203"/>
    <УчастокПути ID_Ref="2166"/>
    <Ящик_трансформаторный ID_Ref="box131"/>
    <ДроссельТрансформатор ID_Ref="dt182"/>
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
    <ДроссельТрансформатор ID_Ref="dt197"/>
   </КонецРЦ>
  </RC>
  <RC id="2291" Наименование="НБАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2121"/>
   <УчастокПути ID_Ref="2230"/>
   <КонецРЦ id="2291.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2282"/>
    <УчастокПути ID_Ref="2230"/>
    <Ящик_трансформаторный ID_Ref="box104"/>
    <ДроссельТрансформатор ID_Ref="dt273"/>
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
    <ДроссельТрансформатор ID_Ref="dt241"/>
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
    <ДроссельТрансформатор ID_Ref="dt288"/>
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
    <ДроссельТрансформатор ID_Ref="dt249"/>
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
    <ДроссельТрансформатор ID_Ref="dt229"/>
   </КонецРЦ>
   <КонецРЦ id="2272.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2332"/>
    <УчастокПути ID_Ref="2398"/>
    <Ящик_трансформаторный ID_Ref="box157"/>
    <ДроссельТрансформатор ID_Ref="dt283"/>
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
    <ДроссельТрансформатор ID_Ref="dt265"/>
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
    <ДроссельТрансформатор ID_Ref="dt202"/>
   </КонецРЦ>
   <КонецРЦ id="2397.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2110"/>
    <УчастокПути ID_Ref="2250"/>
    <Ящик_трансформаторный ID_Ref="box125"/>
    <ДроссельТрансформатор ID_Ref="dt225"/>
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
    <ДроссельТрансформатор ID_Ref="dt271"/>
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
    <ДроссельТрансформатор ID_Ref="dt280"/>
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
    <ДроссельТрансформатор ID_Ref="dt253"/>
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
    <ДроссельТрансформатор ID_Ref="dt276"/>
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
    <ДроссельТрансформатор ID_Ref="dt277"/>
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
    <ДроссельТрансформатор ID_Ref="dt230"/>
   </КонецРЦ>
   <КонецРЦ id="2306.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2237"/>
    <УчастокПути ID_Ref="2122"/>
    <Ящик_трансформаторный ID_Ref="box106"/>
    <ДроссельТрансформатор ID_Ref="dt268"/>
   </КонецРЦ>
  </RC>
  <RC id="2256" Наименование="19П" Длина="245" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2295"/>
   <КонецРЦ id="2256.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2019"/>
    <УчастокПути ID_Ref="2295"/>
    <Ящик_трансформаторный ID_Ref="box154"/>
    <ДроссельТрансформатор ID_Ref="dt207"/>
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
    <ДроссельТрансформатор ID_Ref="dt290"/>
   </КонецРЦ>
  </RC>
  <RC id="2309" Наименование="21П" Длина="235" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2135"/>
   <КонецРЦ id="2309.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2190"/>
    <УчастокПути ID_Ref="2135"/>
    <Ящик_трансформаторный ID_Ref="box116"/>
    <ДроссельТрансформатор ID_Ref="dt255"/>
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
    <ДроссельТрансформатор ID_Ref="dt262"/>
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
    <ДроссельТрансформатор ID_Ref="dt269"/>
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
    <ДроссельТрансформатор ID_Ref="dt211"/>
   </КонецРЦ>
   <КонецРЦ id="2049.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2104"/>
    <УчастокПути ID_Ref="2014"/>
    <Ящик_трансформаторный ID_Ref="box15"/>
    <ДроссельТрансформатор ID_Ref="dt222"/>
   </КонецРЦ>
  </RC>
  <RC id="2064" Наименование="13П" Длина="430" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2292"/>
   <КонецРЦ id="2064.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2001"/>
    <УчастокПути ID_Ref="2292"/>
    <Ящик_трансформаторный ID_Ref="box152"/>
    <ДроссельТрансформатор ID_Ref="dt201"/>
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
    <ДроссельТрансформатор ID_Ref="dt204"/>
   </КонецРЦ>
   <КонецРЦ id="2127.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2187"/>
    <УчастокПути ID_Ref="2330"/>
    <Ящик_трансформаторный ID_Ref="box21"/>
    <ДроссельТрансформатор ID_Ref="dt251"/>
   </КонецРЦ>
  </RC>
  <RC id="2165" Наименование="15П" Длина="330" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2117"/>
   <КонецРЦ id="2165.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2170"/>
    <УчастокПути ID_Ref="2117"/>
    <Ящик_трансформаторный ID_Ref="box99"/>
    <ДроссельТрансформатор ID_Ref="dt245"/>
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
    <ДроссельТрансформатор ID_Ref="dt231"/>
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
    <ДроссельТрансформатор ID_Ref="dt282"/>
   </КонецРЦ>
   <КонецРЦ id="rc30.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2186"/>
    <УчастокПути ID_Ref="2392"/>
    <Ящик_трансформаторный ID_Ref="box5"/>
    <ДроссельТрансформатор ID_Ref="dt248"/>
   </КонецРЦ>
   <КонецРЦ id="rc30.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2284"/>
    <УчастокПути ID_Ref="2344"/>
    <Ящик_трансформаторный ID_Ref="box6"/>
    <ДроссельТрансформатор ID_Ref="dt291"/>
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
    <ДроссельТрансформатор ID_Ref="dt261"/>
   </КонецРЦ>
   <КонецРЦ id="rc31.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2104"/>
    <УчастокПути ID_Ref="2070"/>
    <Ящик_трансформаторный ID_Ref="box12"/>
    <ДроссельТрансформатор ID_Ref="dt223"/>
   </КонецРЦ>
   <КонецРЦ id="rc31.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2278"/>
    <УчастокПути ID_Ref="2274"/>
    <Ящик_трансформаторный ID_Ref="box13"/>
    <ДроссельТрансформатор ID_Ref="dt270"/>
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
    <ДроссельТрансформатор ID_Ref="dt188"/>
   </КонецРЦ>
   <КонецРЦ id="rc32.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2233"/>
    <УчастокПути ID_Ref="2403"/>
    <Ящик_трансформаторный ID_Ref="box17"/>
    <ДроссельТрансформатор ID_Ref="dt191"/>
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
    <ДроссельТрансформатор ID_Ref="dt167"/>
   </КонецРЦ>
   <КонецРЦ id="rc33.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2129"/>
    <УчастокПути ID_Ref="2245"/>
    <Ящик_трансформаторный ID_Ref="box23"/>
    <ДроссельТрансформатор ID_Ref="dt172"/>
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
    <ДроссельТрансформатор ID_Ref="dt212"/>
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
    <ДроссельТрансформатор ID_Ref="dt228"/>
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
    <ДроссельТрансформатор ID_Ref="dt272"/>
   </КонецРЦ>
   <КонецРЦ id="rc35.2" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2020"/>
    <УчастокПути ID_Ref="2355"/>
    <Ящик_трансформаторный ID_Ref="box30"/>
    <ДроссельТрансформатор ID_Ref="dt208"/>
   </КонецРЦ>
   <КонецРЦ id="rc35.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2332"/>
    <УчастокПути ID_Ref="2214"/>
    <Ящик_трансформаторный ID_Ref="box31"/>
    <ДроссельТрансформатор ID_Ref="dt284"/>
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
    <ДроссельТрансформатор ID_Ref="dt285"/>
   </КонецРЦ>
   <КонецРЦ id="rc36.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2158"/>
    <УчастокПути ID_Ref="2300"/>
    <Ящик_трансформаторный ID_Ref="box36"/>
    <ДроссельТрансформатор ID_Ref="dt236"/>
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
    <ДроссельТрансформатор ID_Ref="dt184"/>
   </КонецРЦ>
   <КонецРЦ id="rc37.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2203"/>
    <УчастокПути ID_Ref="2050"/>
    <Ящик_трансформаторный ID_Ref="box41"/>
    <ДроссельТрансформатор ID_Ref="dt183"/>
   </КонецРЦ>
   <КонецРЦ id="rc37.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2158"/>
    <УчастокПути ID_Ref="2334"/>
    <Ящик_трансформаторный ID_Ref="box42"/>
    <ДроссельТрансформатор ID_Ref="dt237"/>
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
    <ДроссельТрансформатор ID_Ref="dt189"/>
   </КонецРЦ>
   <КонецРЦ id="rc38.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2025"/>
    <УчастокПути ID_Ref="2389"/>
    <Ящик_трансформаторный ID_Ref="box44"/>
    <ДроссельТрансформатор ID_Ref="dt168"/>
   </КонецРЦ>
   <КонецРЦ id="rc38.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2222"/>
    <УчастокПути ID_Ref="2051"/>
    <Ящик_трансформаторный ID_Ref="box45"/>
    <ДроссельТрансформатор ID_Ref="dt258"/>
   </КонецРЦ>
  </RC>
  <RC id="rc39" Наименование="НДП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2052"/>
   <УчастокПути ID_Ref="2182"/>
   <КонецРЦ id="rc39.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2037"/>
    <УчастокПути ID_Ref="2182"/>
    <Ящик_трансформаторный ID_Ref="box46"/>
    <ДроссельТрансформатор ID_Ref="dt171"/>
   </КонецРЦ>
   <КонецРЦ id="rc39.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2233"/>
    <УчастокПути ID_Ref="2052"/>
    <Ящик_трансформаторный ID_Ref="box47"/>
    <ДроссельТрансформатор ID_Ref="dt190"/>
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
    <ДроссельТрансформатор ID_Ref="dt213"/>
   </КонецРЦ>
   <КонецРЦ id="rc40.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2312"/>
    <УчастокПути ID_Ref="2366"/>
    <Ящик_трансформаторный ID_Ref="box52"/>
    <ДроссельТрансформатор ID_Ref="dt279"/>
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
    <ДроссельТрансформатор ID_Ref="dt227"/>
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
    <ДроссельТрансформатор ID_Ref="dt224"/>
   </КонецРЦ>
   <КонецРЦ id="rc41.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2228"/>
    <УчастокПути ID_Ref="2164"/>
    <Ящик_трансформаторный ID_Ref="box57"/>
    <ДроссельТрансформатор ID_Ref="dt264"/>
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
    <ДроссельТрансформатор ID_Ref="dt215"/>
   </КонецРЦ>
   <КонецРЦ id="rc42.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2146"/>
    <УчастокПути ID_Ref="2385"/>
    <Ящик_трансформаторный ID_Ref="box59"/>
    <ДроссельТрансформатор ID_Ref="dt234"/>
   </КонецРЦ>
   <КонецРЦ id="rc42.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2033"/>
    <УчастокПути ID_Ref="2126"/>
    <Ящик_трансформаторный ID_Ref="box60"/>
    <ДроссельТрансформатор ID_Ref="dt210"/>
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
    <ДроссельТрансформатор ID_Ref="dt177"/>
   </КонецРЦ>
   <КонецРЦ id="rc43.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2201"/>
    <УчастокПути ID_Ref="2065"/>
    <Ящик_трансформаторный ID_Ref="box63"/>
    <ДроссельТрансформатор ID_Ref="dt180"/>
   </КонецРЦ>
   <КонецРЦ id="rc43.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2082"/>
    <УчастокПути ID_Ref="2184"/>
    <Ящик_трансформаторный ID_Ref="box64"/>
    <ДроссельТрансформатор ID_Ref="dt218"/>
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
    <ДроссельТрансформатор ID_Ref="dt266"/>
   </КонецРЦ>
   <КонецРЦ id="rc44.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2094"/>
    <УчастокПути ID_Ref="2096"/>
    <Ящик_трансформаторный ID_Ref="box66"/>
    <ДроссельТрансформатор ID_Ref="dt220"/>
   </КонецРЦ>
   <КонецРЦ id="rc44.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2297"/>
    <УчастокПути ID_Ref="2235"/>
    <Ящик_трансформаторный ID_Ref="box67"/>
    <ДроссельТрансформатор ID_Ref="dt278"/>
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
    <ДроссельТрансформатор ID_Ref="dt174"/>
   </КонецРЦ>
   <КонецРЦ id="rc45.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2213"/>
    <УчастокПути ID_Ref="2339"/>
    <Ящик_трансформаторный ID_Ref="box69"/>
    <ДроссельТрансформатор ID_Ref="dt185"/>
   </КонецРЦ>
   <КонецРЦ id="rc45.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2081"/>
    <УчастокПути ID_Ref="2244"/>
    <Ящик_трансформаторный ID_Ref="box70"/>
    <ДроссельТрансформатор ID_Ref="dt217"/>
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
    <ДроссельТрансформатор ID_Ref="dt200"/>
   </КонецРЦ>
   <КонецРЦ id="rc47.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2170"/>
    <УчастокПути ID_Ref="2057"/>
    <Ящик_трансформаторный ID_Ref="box74"/>
    <ДроссельТрансформатор ID_Ref="dt244"/>
   </КонецРЦ>
   <КонецРЦ id="rc47.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2187"/>
    <УчастокПути ID_Ref="2236"/>
    <Ящик_трансформаторный ID_Ref="box75"/>
    <ДроссельТрансформатор ID_Ref="dt250"/>
   </КонецРЦ>
  </RC>
  <RC id="rc48" Наименование="ЧП" Длина="205" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2079"/>
   <УчастокПути ID_Ref="2152"/>
   <КонецРЦ id="rc48.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2141"/>
    <УчастокПути ID_Ref="2079"/>
    <Ящик_трансформаторный ID_Ref="box76"/>
    <ДроссельТрансформатор ID_Ref="dt175"/>
   </КонецРЦ>
   <КонецРЦ id="rc48.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2370"/>
    <УчастокПути ID_Ref="2152"/>
    <Ящик_трансформаторный ID_Ref="box77"/>
    <ДроссельТрансформатор ID_Ref="dt196"/>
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
    <ДроссельТрансформатор ID_Ref="dt226"/>
   </КонецРЦ>
   <КонецРЦ id="rc49.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2222"/>
    <УчастокПути ID_Ref="2155"/>
    <Ящик_трансформаторный ID_Ref="box79"/>
    <ДроссельТрансформатор ID_Ref="dt259"/>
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
    <ДроссельТрансформатор ID_Ref="dt240"/>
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
    <ДроссельТрансформатор ID_Ref="dt239"/>
   </КонецРЦ>
   <КонецРЦ id="rc50.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2414"/>
    <УчастокПути ID_Ref="2144"/>
    <Ящик_трансформаторный ID_Ref="box83"/>
    <ДроссельТрансформатор ID_Ref="dt289"/>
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
    <ДроссельТрансформатор ID_Ref="dt254"/>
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
    <ДроссельТрансформатор ID_Ref="dt209"/>
   </КонецРЦ>
   <КонецРЦ id="rc51.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2003"/>
    <УчастокПути ID_Ref="2372"/>
    <Ящик_трансформаторный ID_Ref="box88"/>
    <ДроссельТрансформатор ID_Ref="dt203"/>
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
    <ДроссельТрансформатор ID_Ref="dt235"/>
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
    <ДроссельТрансформатор ID_Ref="dt198"/>
   </КонецРЦ>
   <КонецРЦ id="rc53.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2185"/>
    <УчастокПути ID_Ref="2399"/>
    <Ящик_трансформаторный ID_Ref="box94"/>
    <ДроссельТрансформатор ID_Ref="dt179"/>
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
    <ДроссельТрансформатор ID_Ref="dt247"/>
   </КонецРЦ>
   <КонецРЦ id="rc54.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2237"/>
    <УчастокПути ID_Ref="2351"/>
    <Ящик_трансформаторный ID_Ref="box97"/>
    <ДроссельТрансформатор ID_Ref="dt267"/>
   </КонецРЦ>
   <КонецРЦ id="rc54.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2053"/>
    <УчастокПути ID_Ref="2417"/>
    <Ящик_трансформаторный ID_Ref="box98"/>
    <ДроссельТрансформатор ID_Ref="dt214"/>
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
    <ДроссельТрансформатор ID_Ref="dt286"/>
   </КонецРЦ>
   <КонецРЦ id="rc55.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2386"/>
    <УчастокПути ID_Ref="2119"/>
    <Ящик_трансформаторный ID_Ref="box102"/>
    <ДроссельТрансформатор ID_Ref="dt287"/>
   </КонецРЦ>
   <КонецРЦ id="rc55.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2137"/>
    <УчастокПути ID_Ref="2404"/>
    <Ящик_трансформаторный ID_Ref="box103"/>
    <ДроссельТрансформатор ID_Ref="dt232"/>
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
    <ДроссельТрансформатор ID_Ref="dt205"/>
   </КонецРЦ>
   <КонецРЦ id="rc56.2" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2224"/>
    <УчастокПути ID_Ref="2379"/>
    <Ящик_трансформаторный ID_Ref="box108"/>
    <ДроссельТрансформатор ID_Ref="dt260"/>
   </КонецРЦ>
   <КонецРЦ id="rc56.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2227"/>
    <УчастокПути ID_Ref="2123"/>
    <Ящик_трансформаторный ID_Ref="box109"/>
    <ДроссельТрансформатор ID_Ref="dt263"/>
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
    <ДроссельТрансформатор ID_Ref="dt186"/>
   </КонецРЦ>
   <КонецРЦ id="rc57.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2276"/>
    <УчастокПути ID_Ref="2124"/>
    <Ящик_трансформаторный ID_Ref="box111"/>
    <ДроссельТрансформатор ID_Ref="dt193"/>
   </КонецРЦ>
   <КонецРЦ id="rc57.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2205"/>
    <УчастокПути ID_Ref="2173"/>
    <Ящик_трансформаторный ID_Ref="box112"/>
    <ДроссельТрансформатор ID_Ref="dt257"/>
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
    <ДроссельТрансформатор ID_Ref="dt243"/>
   </КонецРЦ>
   <КонецРЦ id="rc58.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2019"/>
    <УчастокПути ID_Ref="2134"/>
    <Ящик_трансформаторный ID_Ref="box114"/>
    <ДроссельТрансформатор ID_Ref="dt206"/>
   </КонецРЦ>
   <КонецРЦ id="rc58.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2159"/>
    <УчастокПути ID_Ref="2200"/>
    <Ящик_трансформаторный ID_Ref="box115"/>
    <ДроссельТрансформатор ID_Ref="dt238"/>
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
    <ДроссельТрансформатор ID_Ref="dt173"/>
   </КонецРЦ>
   <КонецРЦ id="rc59.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2151"/>
    <УчастокПути ID_Ref="2402"/>
    <Ящик_трансформаторный ID_Ref="box121"/>
    <ДроссельТрансформатор ID_Ref="dt176"/>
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
    <ДроссельТрансформатор ID_Ref="dt274"/>
   </КонецРЦ>
   <КонецРЦ id="rc60.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2331"/>
    <УчастокПути ID_Ref="2161"/>
    <Ящик_трансформаторный ID_Ref="box129"/>
    <ДроссельТрансформатор ID_Ref="dt281"/>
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
    <ДроссельТрансформатор ID_Ref="dt246"/>
   </КонецРЦ>
   <КонецРЦ id="rc61.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2094"/>
    <УчастокПути ID_Ref="2177"/>
    <Ящик_трансформаторный ID_Ref="box135"/>
    <ДроссельТрансформатор ID_Ref="dt221"/>
   </КонецРЦ>
   <КонецРЦ id="rc61.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2082"/>
    <УчастокПути ID_Ref="2337"/>
    <Ящик_трансформаторный ID_Ref="box136"/>
    <ДроссельТрансформатор ID_Ref="dt219"/>
   </КонецРЦ>
  </RC>
  <RC id="rc62" Наименование="ЧДП" Длина="205" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2194"/>
   <УчастокПути ID_Ref="2238"/>
   <КонецРЦ id="rc62.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2345"/>
    <УчастокПути ID_Ref="2238"/>
    <Ящик_трансформаторный ID_Ref="box138"/>
    <ДроссельТрансформатор ID_Ref="dt194"/>
   </КонецРЦ>
   <КонецРЦ id="rc62.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2383"/>
    <УчастокПути ID_Ref="2194"/>
    <Ящик_трансформаторный ID_Ref="box139"/>
    <ДроссельТрансформатор ID_Ref="dt199"/>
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
    <ДроссельТрансформатор ID_Ref="dt233"/>
   </КонецРЦ>
   <КонецРЦ id="rc63.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2189"/>
    <УчастокПути ID_Ref="2207"/>
    <Ящик_трансформаторный ID_Ref="box143"/>
    <ДроссельТрансформатор ID_Ref="dt252"/>
   </КонецРЦ>
   <КонецРЦ id="rc63.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2285"/>
    <УчастокПути ID_Ref="2243"/>
    <Ящик_трансформаторный ID_Ref="box144"/>
    <ДроссельТрансформатор ID_Ref="dt275"/>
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
    <ДроссельТрансформатор ID_Ref="dt242"/>
   </КонецРЦ>
   <КонецРЦ id="rc64.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2205"/>
    <УчастокПути ID_Ref="2296"/>
    <Ящик_трансформаторный ID_Ref="box148"/>
    <ДроссельТрансформатор ID_Ref="dt256"/>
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
    <ДроссельТрансформатор ID_Ref="dt187"/>
   </КонецРЦ>
   <КонецРЦ id="rc65.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2185"/>
    <УчастокПути ID_Ref="2311"/>
    <Ящик_трансформаторный ID_Ref="box150"/>
    <ДроссельТрансформатор ID_Ref="dt178"/>
   </КонецРЦ>
   <КонецРЦ id="rc65.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2081"/>
    <УчастокПути ID_Ref="2286"/>
    <Ящик_трансформаторный ID_Ref="box151"/>
    <ДроссельТрансформатор ID_Ref="dt216"/>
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
