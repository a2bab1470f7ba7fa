<?xml version="1.0" encoding="windows-1251"?>
<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="-762 -51 4149 998" width="4149" height="998">
<style>.railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#1b1f24;stroke-width:1.2;stroke-linejoin:round}.railgraph-plan text{font-family:Arial,'Liberation Sans',Helvetica,sans-serif;text-anchor:middle;fill:#1b1f24}.railgraph-plan .rg-heading{font-size:18px;font-weight:700;text-anchor:start}.railgraph-plan .rg-name{font-size:12px;font-weight:700}.railgraph-plan .rg-remark{font-size:11px;fill:#68717c}.railgraph-plan .rg-caption{font-size:11px;fill:#68717c;text-anchor:start}.railgraph-plan .rg-note{font-size:9px;fill:#68717c}.railgraph-plan .rg-track{stroke-width:1.8;stroke-linecap:round}.railgraph-plan .rg-main{stroke-width:3;stroke-linecap:round}.railgraph-plan .rg-bold{stroke-width:2}.railgraph-plan .rg-plus{stroke-width:2.6}.railgraph-plan .rg-minus{stroke-width:.8}.railgraph-plan .rg-return{stroke:#c2410c;stroke-width:2}.railgraph-plan .rg-choke{stroke:#c2410c;stroke-width:1.5;fill:#fff}.railgraph-plan .rg-jumper{stroke:#c2410c;stroke-dasharray:5 2}.railgraph-plan .rg-coded{stroke:#1860a0;stroke-width:1.6;stroke-dasharray:.1 5;stroke-linecap:round}.railgraph-plan .rg-solid{fill:#1b1f24}.railgraph-plan .rg-hollow{fill:#fff}.railgraph-plan .rg-faint{stroke:#68717c;stroke-width:.8}.railgraph-plan .rg-onward{stroke-width:1.5;stroke-dasharray:4 3}.railgraph-plan .rg-loose{stroke:#e02d2d;stroke-dasharray:3 3}.railgraph-plan .rg-gap{stroke:#fff;stroke-width:3}.railgraph-plan .rg-lens-r{fill:#e02d2d;stroke-width:1}.railgraph-plan .rg-lens-y{fill:#ffd021;stroke-width:1}.railgraph-plan .rg-lens-g{fill:#1faa4b;stroke-width:1}.railgraph-plan .rg-lens-b{fill:#2f6fe0;stroke-width:1}.railgraph-plan .rg-lens-w{fill:#fff;stroke-width:1}.railgraph-plan .rg-tint0{stroke:#bcdcf7;stroke-width:inherit}.railgraph-plan .rg-tint1{stroke:#fbe0a6;stroke-width:inherit}.railgraph-plan .rg-tint2{stroke:#bfe6c3;stroke-width:inherit}.railgraph-plan .rg-tint3{stroke:#dccff5;stroke-width:inherit}.railgraph-plan .rg-tint4{stroke:#fbcdbb;stroke-width:inherit}.railgraph-plan .rg-tint5{stroke:#b5e7e4;stroke-width:inherit}.railgraph-plan .rg-ink0{font-size:12px;font-style:italic;fill:#1860a0}.railgraph-plan .rg-ink1{font-size:12px;font-style:italic;fill:#8f5e00}.railgraph-plan .rg-ink2{font-size:12px;font-style:italic;fill:#22713a}.railgraph-plan .rg-ink3{font-size:12px;font-style:italic;fill:#6243a8}.railgraph-plan .rg-ink4{font-size:12px;font-style:italic;fill:#a8451d}.railgraph-plan .rg-ink5{font-size:12px;font-style:italic;fill:#0c6f6b}.railgraph-plan path.lit,.railgraph-plan .lit path,.railgraph-plan .lit circle{stroke:#e0007a;stroke-width:3}.railgraph-plan .lit text{fill:#e0007a}</style>
<rect x="-762" y="-51" width="4149" height="998" fill="#fff"/>
<g stroke-width="9">
<path class="rg-tint1" data-tint="@26" d="M-652.1 420L-412.1 420M-412.1 420L-410.1 420"/>
<path class="rg-tint2" data-tint="@28" d="M-410.1 420L-321.6 420M-321.6 420L-319.6 420"/>
<path class="rg-tint0" data-tint="@101" d="M-220.4 405L-198.4 420M-286.4 420L-264.4 405M-319.6 420L-286.4 420M-286.4 420L-198.4 420M-198.4 420L-123.2 420M-123.2 420L-121.2 420"/>
<path class="rg-tint4" data-tint="@287" d="M-88 420L-44 450M-121.2 420L-88 420M-88 420L1112 420"/>
<path class="rg-tint3" data-tint="@36" d="M1112 420L1114 420M1114 420L1996.6 420M1996.6 420L1998.6 420"/>
<path class="rg-tint5" data-tint="@291" d="M2610.7 450L2654.7 420M1998.6 420L2654.7 420M2654.7 420L2689.9 420"/>
<path class="rg-tint0" data-tint="@107" d="M2717.1 420L2761.1 390M2689.9 420L2691.9 420M2691.9 420L2717.1 420M2717.1 420L2805.1 420"/>
<path class="rg-tint1" data-tint="@111" d="M2933.1 390L2977.1 420M2805.1 420L2977.1 420M2977.1 420L3012.3 420"/>
<path class="rg-tint4" data-tint="@46" d="M3012.3 420L3014.3 420M3014.3 420L3105.1 420"/>
<path class="rg-tint2" data-tint="@48" d="M3105.1 420L3107.1 420M3107.1 420L3345.1 420"/>
<path class="rg-tint3" data-tint="@74" d="M-652.1 360L-412.1 360M-412.1 360L-410.1 360"/>
<path class="rg-tint5" data-tint="@76" d="M-410.1 360L-321.6 360M-321.6 360L-319.6 360"/>
<path class="rg-tint1" data-tint="@100" d="M-242.4 390L-220.4 405M-264.4 405L-242.4 390M-242.4 390L-198.4 360M-319.6 360L-286.4 360M-286.4 360L-198.4 360M-198.4 360L-123.2 360M-123.2 360L-121.2 360M-286.4 360L-242.4 390"/>
<path class="rg-tint2" data-tint="@172" d="M-88 360L-44 330M-121.2 360L-88 360M-88 360L1112 360"/>
<path class="rg-tint0" data-tint="@84" d="M1112 360L1114 360M1114 360L1996.6 360M1996.6 360L1998.6 360"/>
<path class="rg-tint3" data-tint="@191" d="M2610.7 330L2654.7 360M1998.6 360L2654.7 360M2654.7 360L2689.9 360"/>
<path class="rg-tint2" data-tint="@108" d="M2761.1 390L2805.1 360M2889.1 360L2933.1 390M2689.9 360L2691.9 360M2691.9 360L2805.1 360M2805.1 360L2889.1 360M2889.1 360L3012.3 360"/>
<path class="rg-tint1" data-tint="@93" d="M3012.3 360L3014.3 360M3014.3 360L3105.1 360"/>
<path class="rg-tint4" data-tint="@95" d="M3105.1 360L3107.1 360M3107.1 360L3345.1 360"/>
<path class="rg-tint5" data-tint="@133" d="M-652.1 240L-412.1 240M-412.1 240L-410.1 240"/>
<path class="rg-tint2" data-tint="@135" d="M-410.1 240L-321.6 240M-321.6 240L-319.6 240"/>
<path class="rg-tint4" data-tint="@137" d="M-319.6 240L-286.4 240M-286.4 240L-198.4 300L-49.3 300M-49.3 300L-47.3 300M-286.4 240L-242.4 240"/>
<path class="rg-tint3" data-tint="@140" d="M-47.3 300L0 300M0 300L1112 300M-44 330L0 300M0 300L440 0L574.4 0"/>
<path class="rg-tint4" data-tint="@142" d="M1112 300L1114 300M1114 300L1996.6 300M1996.6 300L1998.6 300"/>
<path class="rg-tint0" data-tint="@145" d="M1998.6 300L2520.3 300M2520.3 300L2543.5 300M2145.1 60L2168.3 60L2520.3 300"/>
<path class="rg-tint1" data-tint="@147" d="M2543.5 300L2566.7 300M2566.7 300L2616 300M2566.7 300L2610.7 330"/>
<path class="rg-tint2" data-tint="@149" d="M2616 300L2618 300M2618 300L2666.7 300M2666.7 300L2727.2 300M2666.7 300L2714 267.7"/>
<path class="rg-tint0" data-tint="@152" d="M2727.2 300L3113.1 300"/>
<path class="rg-tint1" data-tint="@156" d="M-242.4 240L-214.1 240"/>
<path class="rg-tint4" data-tint="@175" d="M574.4 0L597.6 0M597.6 0L708.8 0M708.8 0L750.4 0M597.6 0L949.6 240L1112 240M708.8 0L972.8 180L1112 180"/>
<path class="rg-tint2" data-tint="@178" d="M750.4 0L773.6 0M773.6 0L949.6 120L1112 120M773.6 0L1032 0M1032 0L1072 0"/>
<path class="rg-tint4" data-tint="@180" d="M1112 120L1114 120M1114 120L1667.5 120M1667.5 120L1669.5 120"/>
<path class="rg-tint3" data-tint="@183" d="M1669.5 120L1718.7 120L1806.7 60M1806.7 60L1996.6 60M1629.5 60L1667.5 60M1667.5 60L1806.7 60"/>
<path class="rg-tint5" data-tint="@185" d="M1996.6 60L2033.9 60M2033.9 60L2121.9 60M2121.9 60L2145.1 60M1808.7 240L1857.9 240L2121.9 60M1808.7 180L1857.9 180L2033.9 60"/>
<path class="rg-tint0" data-tint="@197" d="M1112 240L1114 240M1114 240L1806.7 240M1806.7 240L1808.7 240"/>
<path class="rg-tint0" data-tint="@206" d="M1112 180L1114 180M1114 180L1806.7 180M1806.7 180L1808.7 180"/>
<path class="rg-tint4" data-tint="@221" d="M1072 0L1074 0M1074 0L1112 0M1112 0L1200 60L1235.2 60M1112 0L1235.2 0"/>
<path class="rg-tint1" data-tint="@224" d="M1235.2 60L1237.2 60M1237.2 60L1627.5 60M1627.5 60L1629.5 60"/>
<path class="rg-tint2" data-tint="@232" d="M1235.2 0L1461.6 0"/>
<path class="rg-tint5" data-tint="@239" d="M2714 267.7L2715.6 266.6M2715.6 266.6L2754.7 240M2754.7 240L2842.7 180L2865.9 180M2754.7 240L2865.9 240"/>
<path class="rg-tint3" data-tint="@242" d="M2865.9 180L3012.3 180"/>
<path class="rg-tint4" data-tint="@246" d="M2865.9 240L3113.1 240"/>
<path class="rg-tint5" data-tint="@267" d="M-412.1 480L-214.1 480"/>
<path class="rg-tint0" data-tint="@268" d="M-214.1 480L-123.2 480M-123.2 480L-49.3 480M-49.3 480L-47.3 480M-280.4 540L-242.4 540M-242.4 540L-211.2 540L-123.2 480"/>
<path class="rg-tint1" data-tint="@271" d="M-47.3 480L0 480M0 480L23.2 480M-44 450L0 480"/>
<path class="rg-tint2" data-tint="@273" d="M23.2 480L46.4 480M46.4 480L1112 480M46.4 480L574.4 840L597.6 840"/>
<path class="rg-tint4" data-tint="@275" d="M1112 480L1114 480M1114 480L1996.6 480M1996.6 480L1998.6 480"/>
<path class="rg-tint3" data-tint="@278" d="M1998.6 480L2520.3 480M2520.3 480L2543.5 480M2145.1 720L2168.3 720L2520.3 480"/>
<path class="rg-tint4" data-tint="@280" d="M2543.5 480L2566.7 480M2566.7 480L2616 480M2566.7 480L2610.7 450"/>
<path class="rg-tint5" data-tint="@282" d="M2616 480L2618 480M2618 480L2689.9 480M2689.9 480L2727.2 480M2689.9 480L2737.2 512.3"/>
<path class="rg-tint0" data-tint="@285" d="M2727.2 480L3012.3 480"/>
<path class="rg-tint1" data-tint="@296" d="M-412.1 540L-282.4 540M-282.4 540L-280.4 540"/>
<path class="rg-tint0" data-tint="@307" d="M2737.2 512.3L2738.8 513.4M2738.8 513.4L2777.9 540M2777.9 540L2865.9 600M2865.9 600L2953.9 660L2977.1 660M2777.9 540L2865.9 540M2865.9 600L2977.1 600"/>
<path class="rg-tint2" data-tint="@311" d="M2977.1 660L3083.8 660"/>
<path class="rg-tint3" data-tint="@315" d="M2865.9 540L3012.3 540"/>
<path class="rg-tint4" data-tint="@319" d="M2977.1 600L3113.1 600"/>
<path class="rg-tint1" data-tint="@335" d="M597.6 840L620.8 840M620.8 840L708.8 840M708.8 840L773.6 840M620.8 840L1060.8 540L1112 540M708.8 840L1060.8 600L1112 600"/>
<path class="rg-tint0" data-tint="@338" d="M773.6 840L796.8 840M796.8 840L1060.8 660L1112 660M796.8 840L1072 840M1072 840L1112 840"/>
<path class="rg-tint3" data-tint="@340" d="M1112 660L1114 660M1114 660L1667.5 660M1667.5 660L1669.5 660"/>
<path class="rg-tint1" data-tint="@343" d="M1669.5 660L1718.7 660L1806.7 720M1806.7 720L1996.6 720M1629.5 720L1667.5 720M1667.5 720L1806.7 720"/>
<path class="rg-tint2" data-tint="@345" d="M1996.6 720L2033.9 720M2033.9 720L2121.9 720M2121.9 720L2145.1 720M1808.7 540L1857.9 540L2121.9 720M1808.7 600L1857.9 600L2033.9 720"/>
<path class="rg-tint4" data-tint="@354" d="M1112 540L1114 540M1114 540L1806.7 540M1806.7 540L1808.7 540"/>
<path class="rg-tint5" data-tint="@363" d="M1112 600L1114 600M1114 600L1806.7 600M1806.7 600L1808.7 600"/>
<path class="rg-tint3" data-tint="@376" d="M1112 840L1114 840M1114 840L1139.2 840M1139.2 840L1350.4 840M1350.4 840L1438.4 780L1461.6 780M1139.2 840L1315.2 720L1350.4 720M1350.4 840L1461.6 840"/>
<path class="rg-tint5" data-tint="@380" d="M1461.6 780L1627.5 780"/>
<path class="rg-tint0" data-tint="@387" d="M1350.4 720L1352.4 720M1352.4 720L1627.5 720M1627.5 720L1629.5 720"/>
<path class="rg-tint0" data-tint="@395" d="M1461.6 840L1606.9 840"/>
</g>
<g data-id="26" data-circuit="@26"><title>НАП, кк, 900 m</title><path class="rg-track" d="M-652.1 420L-412.1 420"/></g>
<g data-id="27" data-circuit="@26"><title>НАП, кк, 900 m</title><path class="rg-track" d="M-412.1 420L-410.1 420"/></g>
<g data-id="28" data-circuit="@28"><title>НП, кк, 200 m</title><path class="rg-track" d="M-410.1 420L-321.6 420"/></g>
<g data-id="29" data-circuit="@28"><title>НП, кк, 200 m</title><path class="rg-track" d="M-321.6 420L-319.6 420"/></g>
<g data-id="30" data-circuit="@101"><title>3-5СП, к12ккк, 277 m</title><path class="rg-track" d="M-319.6 420L-286.4 420"/></g>
<g data-id="31" data-circuit="@101"><title>3-5СП, к12ккк, 277 m</title><path class="rg-track" d="M-286.4 420L-198.4 420"/></g>
<g data-id="32" data-circuit="@101"><title>3-5СП, к12ккк, 277 m</title><path class="rg-track" d="M-198.4 420L-123.2 420"/></g>
<g data-id="33" data-circuit="@101"><title>3-5СП, к12ккк, 277 m</title><path class="rg-track" d="M-123.2 420L-121.2 420"/></g>
<g data-id="34" data-circuit="@287"><title>19СП, к1кк, 497 m</title><path class="rg-track" d="M-121.2 420L-88 420"/></g>
<g data-id="35" data-circuit="@287"><title>19СП, к1кк, 497 m</title><path class="rg-track" d="M-88 420L1112 420"/></g>
<g data-id="36" data-circuit="@36"><title>IП, кк, 1180 m</title><path class="rg-track" d="M1112 420L1114 420"/></g>
<g data-id="37" data-circuit="@36"><title>IП, кк, 1180 m</title><path class="rg-main" d="M1114 420L1996.6 420"/></g>
<g data-id="38" data-circuit="@36"><title>IП, кк, 1180 m</title><path class="rg-track" d="M1996.6 420L1998.6 420"/></g>
<g data-id="39" data-circuit="@291"><title>20СП, к1кк, 412 m</title><path class="rg-track" d="M1998.6 420L2654.7 420"/></g>
<g data-id="40" data-circuit="@291"><title>20СП, к1кк, 412 m</title><path class="rg-track" d="M2654.7 420L2689.9 420"/></g>
<g data-id="41" data-circuit="@107"><title>8СП, к1кк, 192 m</title><path class="rg-track" d="M2689.9 420L2691.9 420"/></g>
<g data-id="42" data-circuit="@107"><title>8СП, к1кк, 192 m</title><path class="rg-track" d="M2691.9 420L2717.1 420"/></g>
<g data-id="43" data-circuit="@107"><title>8СП, к1кк, 192 m</title><path class="rg-track" d="M2717.1 420L2805.1 420"/></g>
<g data-id="44" data-circuit="@111"><title>2СП, к1кк, 197 m</title><path class="rg-track" d="M2805.1 420L2977.1 420"/></g>
<g data-id="45" data-circuit="@111"><title>2СП, к1кк, 197 m</title><path class="rg-track" d="M2977.1 420L3012.3 420"/></g>
<g data-id="46" data-circuit="@46"><title>ЧДП, кк, 205 m</title><path class="rg-track" d="M3012.3 420L3014.3 420"/></g>
<g data-id="47" data-circuit="@46"><title>ЧДП, кк, 205 m</title><path class="rg-track" d="M3014.3 420L3105.1 420"/></g>
<g data-id="48" data-circuit="@48"><title>ЧДАП, кк, 900 m</title><path class="rg-track" d="M3105.1 420L3107.1 420"/></g>
<g data-id="49" data-circuit="@48"><title>ЧДАП, кк, 900 m</title><path class="rg-track" d="M3107.1 420L3345.1 420"/></g>
<g data-id="74" data-circuit="@74"><title>НДАП, кк, 900 m</title><path class="rg-track" d="M-652.1 360L-412.1 360"/></g>
<g data-id="75" data-circuit="@74"><title>НДАП, кк, 900 m</title><path class="rg-track" d="M-412.1 360L-410.1 360"/></g>
<g data-id="76" data-circuit="@76"><title>НДП, кк, 200 m</title><path class="rg-track" d="M-410.1 360L-321.6 360"/></g>
<g data-id="77" data-circuit="@76"><title>НДП, кк, 200 m</title><path class="rg-track" d="M-321.6 360L-319.6 360"/></g>
<g data-id="78" data-circuit="@100"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-track" d="M-319.6 360L-286.4 360"/></g>
<g data-id="79" data-circuit="@100"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-track" d="M-286.4 360L-198.4 360"/></g>
<g data-id="80" data-circuit="@100"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-track" d="M-198.4 360L-123.2 360"/></g>
<g data-id="81" data-circuit="@100"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-track" d="M-123.2 360L-121.2 360"/></g>
<g data-id="82" data-circuit="@172"><title>9СП, к1кк, 497 m</title><path class="rg-track" d="M-121.2 360L-88 360"/></g>
<g data-id="83" data-circuit="@172"><title>9СП, к1кк, 497 m</title><path class="rg-track" d="M-88 360L1112 360"/></g>
<g data-id="84" data-circuit="@84"><title>IIП, кк, 1180 m</title><path class="rg-track" d="M1112 360L1114 360"/></g>
<g data-id="85" data-circuit="@84"><title>IIП, кк, 1180 m</title><path class="rg-main" d="M1114 360L1996.6 360"/></g>
<g data-id="86" data-circuit="@84"><title>IIП, кк, 1180 m</title><path class="rg-track" d="M1996.6 360L1998.6 360"/></g>
<g data-id="87" data-circuit="@191"><title>10СП, к1кк, 422 m</title><path class="rg-track" d="M1998.6 360L2654.7 360"/></g>
<g data-id="88" data-circuit="@191"><title>10СП, к1кк, 422 m</title><path class="rg-track" d="M2654.7 360L2689.9 360"/></g>
<g data-id="89" data-circuit="@108"><title>4-6СП, к21ккк, 381 m</title><path class="rg-track" d="M2689.9 360L2691.9 360"/></g>
<g data-id="90" data-circuit="@108"><title>4-6СП, к21ккк, 381 m</title><path class="rg-track" d="M2691.9 360L2805.1 360"/></g>
<g data-id="91" data-circuit="@108"><title>4-6СП, к21ккк, 381 m</title><path class="rg-track" d="M2805.1 360L2889.1 360"/></g>
<g data-id="92" data-circuit="@108"><title>4-6СП, к21ккк, 381 m</title><path class="rg-track" d="M2889.1 360L3012.3 360"/></g>
<g data-id="93" data-circuit="@93"><title>ЧП, кк, 205 m</title><path class="rg-track" d="M3012.3 360L3014.3 360"/></g>
<g data-id="94" data-circuit="@93"><title>ЧП, кк, 205 m</title><path class="rg-track" d="M3014.3 360L3105.1 360"/></g>
<g data-id="95" data-circuit="@95"><title>ЧАП, кк, 900 m</title><path class="rg-track" d="M3105.1 360L3107.1 360"/></g>
<g data-id="96" data-circuit="@95"><title>ЧАП, кк, 900 m</title><path class="rg-track" d="M3107.1 360L3345.1 360"/></g>
<g data-id="99" data-circuit="@100"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-track" d="M-286.4 360L-242.4 390"/></g>
<g data-id="100" data-circuit="@100"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-track" d="M-242.4 390L-220.4 405"/></g>
<g data-id="101" data-circuit="@101"><title>3-5СП, к12ккк, 277 m</title><path class="rg-track" d="M-220.4 405L-198.4 420"/></g>
<g data-id="103" data-circuit="@101"><title>3-5СП, к12ккк, 277 m</title><path class="rg-track" d="M-286.4 420L-264.4 405"/></g>
<g data-id="104" data-circuit="@100"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-track" d="M-264.4 405L-242.4 390"/></g>
<g data-id="105" data-circuit="@100"><title>1-7СП, к12к7к(1.2)к, 293 m</title><path class="rg-track" d="M-242.4 390L-198.4 360"/></g>
<g data-id="107" data-circuit="@107"><title>8СП, к1кк, 192 m</title><path class="rg-track" d="M2717.1 420L2761.1 390"/></g>
<g data-id="108" data-circuit="@108"><title>4-6СП, к21ккк, 381 m</title><path class="rg-track" d="M2761.1 390L2805.1 360"/></g>
<g data-id="110" data-circuit="@108"><title>4-6СП, к21ккк, 381 m</title><path class="rg-track" d="M2889.1 360L2933.1 390"/></g>
<g data-id="111" data-circuit="@111"><title>2СП, к1кк, 197 m</title><path class="rg-track" d="M2933.1 390L2977.1 420"/></g>
<g data-id="133" data-circuit="@133"><title>НБАП, кк, 900 m</title><path class="rg-track" d="M-652.1 240L-412.1 240"/></g>
<g data-id="134" data-circuit="@133"><title>НБАП, кк, 900 m</title><path class="rg-track" d="M-412.1 240L-410.1 240"/></g>
<g data-id="135" data-circuit="@135"><title>НБП, кк, 200 m</title><path class="rg-track" d="M-410.1 240L-321.6 240"/></g>
<g data-id="136" data-circuit="@135"><title>НБП, кк, 200 m</title><path class="rg-track" d="M-321.6 240L-319.6 240"/></g>
<g data-id="137" data-circuit="@137"><title>15СП, к1кк, 295 m</title><path class="rg-track" d="M-319.6 240L-286.4 240"/></g>
<g data-id="138" data-circuit="@137"><title>15СП, к1кк, 295 m</title><path class="rg-track" d="M-286.4 240L-198.4 300L-49.3 300"/></g>
<g data-id="139" data-circuit="@137"><title>15СП, к1кк, 295 m</title><path class="rg-track" d="M-49.3 300L-47.3 300"/></g>
<g data-id="140" data-circuit="@140"><title>11-13СП, к4ккк, 488 m</title><path class="rg-track" d="M-47.3 300L0 300"/></g>
<g data-id="141" data-circuit="@140"><title>11-13СП, к4ккк, 488 m</title><path class="rg-track" d="M0 300L1112 300"/></g>
<g data-id="142" data-circuit="@142"><title>4П, кк, 1180 m</title><path class="rg-track" d="M1112 300L1114 300"/></g>
<g data-id="143" data-circuit="@142"><title>4П, кк, 1180 m</title><path class="rg-track" d="M1114 300L1996.6 300"/></g>
<g data-id="144" data-circuit="@142"><title>4П, кк, 1180 m</title><path class="rg-track" d="M1996.6 300L1998.6 300"/></g>
<g data-id="145" data-circuit="@145"><title>14СП, к1кк, 252 m</title><path class="rg-track" d="M1998.6 300L2520.3 300"/></g>
<g data-id="146" data-circuit="@145"><title>14СП, к1кк, 252 m</title><path class="rg-track" d="M2520.3 300L2543.5 300"/></g>
<g data-id="147" data-circuit="@147"><title>12СП, к1кк, 138 m</title><path class="rg-track" d="M2543.5 300L2566.7 300"/></g>
<g data-id="148" data-circuit="@147"><title>12СП, к1кк, 138 m</title><path class="rg-track" d="M2566.7 300L2616 300"/></g>
<g data-id="149" data-circuit="@149"><title>30СП, к1кк, 185 m</title><path class="rg-track" d="M2616 300L2618 300"/></g>
<g data-id="150" data-circuit="@149"><title>30СП, к1кк, 185 m</title><path class="rg-track" d="M2618 300L2666.7 300"/></g>
<g data-id="151" data-circuit="@149"><title>30СП, к1кк, 185 m</title><path class="rg-track" d="M2666.7 300L2727.2 300"/></g>
<g data-id="152" data-circuit="@152"><title>16П, кк, 585 m</title><path class="rg-track" d="M2727.2 300L3113.1 300"/></g>
<g data-id="155" data-circuit="@137"><title>15СП, к1кк, 295 m</title><path class="rg-track" d="M-286.4 240L-242.4 240"/></g>
<g data-id="156" data-circuit="@156"><title>15АП, кк, 50 m</title><path class="rg-track" d="M-242.4 240L-214.1 240"/></g>
<g data-id="172" data-circuit="@172"><title>9СП, к1кк, 497 m</title><path class="rg-track" d="M-88 360L-44 330"/></g>
<g data-id="173" data-circuit="@140"><title>11-13СП, к4ккк, 488 m</title><path class="rg-track" d="M-44 330L0 300"/></g>
<g data-id="174" data-circuit="@140"><title>11-13СП, к4ккк, 488 m</title><path class="rg-track" d="M0 300L440 0L574.4 0"/></g>
<g data-id="175" data-circuit="@175"><title>17-23СП, к11ккк, 525 m</title><path class="rg-track" d="M574.4 0L597.6 0"/></g>
<g data-id="176" data-circuit="@175"><title>17-23СП, к11ккк, 525 m</title><path class="rg-track" d="M597.6 0L708.8 0"/></g>
<g data-id="177" data-circuit="@175"><title>17-23СП, к11ккк, 525 m</title><path class="rg-track" d="M708.8 0L750.4 0"/></g>
<g data-id="178" data-circuit="@178"><title>37СП, к02кк, 190 m</title><path class="rg-track" d="M750.4 0L773.6 0"/></g>
<g data-id="179" data-circuit="@178"><title>37СП, к02кк, 190 m</title><path class="rg-track" d="M773.6 0L949.6 120L1112 120"/></g>
<g data-id="180" data-circuit="@180"><title>10П, кк, 1090 m</title><path class="rg-track" d="M1112 120L1114 120"/></g>
<g data-id="181" data-circuit="@180"><title>10П, кк, 1090 m</title><path class="rg-track" d="M1114 120L1667.5 120"/></g>
<g data-id="182" data-circuit="@180"><title>10П, кк, 1090 m</title><path class="rg-track" d="M1667.5 120L1669.5 120"/></g>
<g data-id="183" data-circuit="@183"><title>38СП, к02кк, 215 m</title><path class="rg-track" d="M1669.5 120L1718.7 120L1806.7 60"/></g>
<g data-id="184" data-circuit="@183"><title>38СП, к02кк, 215 m</title><path class="rg-track" d="M1806.7 60L1996.6 60"/></g>
<g data-id="185" data-circuit="@185"><title>16-18СП, к11ккк, 353 m</title><path class="rg-track" d="M1996.6 60L2033.9 60"/></g>
<g data-id="186" data-circuit="@185"><title>16-18СП, к11ккк, 353 m</title><path class="rg-track" d="M2033.9 60L2121.9 60"/></g>
<g data-id="187" data-circuit="@185"><title>16-18СП, к11ккк, 353 m</title><path class="rg-track" d="M2121.9 60L2145.1 60"/></g>
<g data-id="188" data-circuit="@145"><title>14СП, к1кк, 252 m</title><path class="rg-track" d="M2145.1 60L2168.3 60L2520.3 300"/></g>
<g data-id="190" data-circuit="@147"><title>12СП, к1кк, 138 m</title><path class="rg-track" d="M2566.7 300L2610.7 330"/></g>
<g data-id="191" data-circuit="@191"><title>10СП, к1кк, 422 m</title><path class="rg-track" d="M2610.7 330L2654.7 360"/></g>
<g data-id="196" data-circuit="@175"><title>17-23СП, к11ккк, 525 m</title><path class="rg-track" d="M597.6 0L949.6 240L1112 240"/></g>
<g data-id="197" data-circuit="@197"><title>6П, кк, 1160 m</title><path class="rg-track" d="M1112 240L1114 240"/></g>
<g data-id="198" data-circuit="@197"><title>6П, кк, 1160 m</title><path class="rg-track" d="M1114 240L1806.7 240"/></g>
<g data-id="199" data-circuit="@197"><title>6П, кк, 1160 m</title><path class="rg-track" d="M1806.7 240L1808.7 240"/></g>
<g data-id="200" data-circuit="@185"><title>16-18СП, к11ккк, 353 m</title><path class="rg-track" d="M1808.7 240L1857.9 240L2121.9 60"/></g>
<g data-id="205" data-circuit="@175"><title>17-23СП, к11ккк, 525 m</title><path class="rg-track" d="M708.8 0L972.8 180L1112 180"/></g>
<g data-id="206" data-circuit="@206"><title>8П, кк, 1130 m</title><path class="rg-track" d="M1112 180L1114 180"/></g>
<g data-id="207" data-circuit="@206"><title>8П, кк, 1130 m</title><path class="rg-track" d="M1114 180L1806.7 180"/></g>
<g data-id="208" data-circuit="@206"><title>8П, кк, 1130 m</title><path class="rg-track" d="M1806.7 180L1808.7 180"/></g>
<g data-id="209" data-circuit="@185"><title>16-18СП, к11ккк, 353 m</title><path class="rg-track" d="M1808.7 180L1857.9 180L2033.9 60"/></g>
<g data-id="219" data-circuit="@178"><title>37СП, к02кк, 190 m</title><path class="rg-track" d="M773.6 0L1032 0"/></g>
<g data-id="220" data-circuit="@178"><title>37СП, к02кк, 190 m</title><path class="rg-track" d="M1032 0L1072 0"/></g>
<g data-id="221" data-circuit="@221"><title>41СП, к1кк, 145 m</title><path class="rg-track" d="M1072 0L1074 0"/></g>
<g data-id="222" data-circuit="@221"><title>41СП, к1кк, 145 m</title><path class="rg-track" d="M1074 0L1112 0"/></g>
<g data-id="223" data-circuit="@221"><title>41СП, к1кк, 145 m</title><path class="rg-track" d="M1112 0L1200 60L1235.2 60"/></g>
<g data-id="224" data-circuit="@224"><title>12П, кк, 975 m</title><path class="rg-track" d="M1235.2 60L1237.2 60"/></g>
<g data-id="225" data-circuit="@224"><title>12П, кк, 975 m</title><path class="rg-track" d="M1237.2 60L1627.5 60"/></g>
<g data-id="226" data-circuit="@224"><title>12П, кк, 975 m</title><path class="rg-track" d="M1627.5 60L1629.5 60"/></g>
<g data-id="227" data-circuit="@183"><title>38СП, к02кк, 215 m</title><path class="rg-track" d="M1629.5 60L1667.5 60"/></g>
<g data-id="228" data-circuit="@183"><title>38СП, к02кк, 215 m</title><path class="rg-track" d="M1667.5 60L1806.7 60"/></g>
<g data-id="231" data-circuit="@221"><title>41СП, к1кк, 145 m</title><path class="rg-track" d="M1112 0L1235.2 0"/></g>
<g data-id="232" data-circuit="@232"><title>14П, кк, 315 m</title><path class="rg-track" d="M1235.2 0L1461.6 0"/></g>
<g data-id="238" data-circuit="@149"><title>30СП, к1кк, 185 m</title><path class="rg-track" d="M2666.7 300L2714 267.7"/></g>
<g data-id="239" data-circuit="@239"><title>32СП, к1кк, 145 m</title><path class="rg-track" d="M2714 267.7L2715.6 266.6"/></g>
<g data-id="240" data-circuit="@239"><title>32СП, к1кк, 145 m</title><path class="rg-track" d="M2715.6 266.6L2754.7 240"/></g>
<g data-id="241" data-circuit="@239"><title>32СП, к1кк, 145 m</title><path class="rg-track" d="M2754.7 240L2842.7 180L2865.9 180"/></g>
<g data-id="242" data-circuit="@242"><title>20П, кк, 275 m</title><path class="rg-track" d="M2865.9 180L3012.3 180"/></g>
<g data-id="245" data-circuit="@239"><title>32СП, к1кк, 145 m</title><path class="rg-track" d="M2754.7 240L2865.9 240"/></g>
<g data-id="246" data-circuit="@246"><title>18П, кк, 355 m</title><path class="rg-track" d="M2865.9 240L3113.1 240"/></g>
<g data-id="267" data-circuit="@267"><title>17П, кк, 550 m</title><path class="rg-track" d="M-412.1 480L-214.1 480"/></g>
<g data-id="268" data-circuit="@268"><title>39-43СП, к03кк, 245 m</title><path class="rg-track" d="M-214.1 480L-123.2 480"/></g>
<g data-id="269" data-circuit="@268"><title>39-43СП, к03кк, 245 m</title><path class="rg-track" d="M-123.2 480L-49.3 480"/></g>
<g data-id="270" data-circuit="@268"><title>39-43СП, к03кк, 245 m</title><path class="rg-track" d="M-49.3 480L-47.3 480"/></g>
<g data-id="271" data-circuit="@271"><title>21СП, к1кк, 133 m</title><path class="rg-track" d="M-47.3 480L0 480"/></g>
<g data-id="272" data-circuit="@271"><title>21СП, к1кк, 133 m</title><path class="rg-track" d="M0 480L23.2 480"/></g>
<g data-id="273" data-circuit="@273"><title>25СП, к1кк, 337 m</title><path class="rg-track" d="M23.2 480L46.4 480"/></g>
<g data-id="274" data-circuit="@273"><title>25СП, к1кк, 337 m</title><path class="rg-track" d="M46.4 480L1112 480"/></g>
<g data-id="275" data-circuit="@275"><title>3П, кк, 1180 m</title><path class="rg-track" d="M1112 480L1114 480"/></g>
<g data-id="276" data-circuit="@275"><title>3П, кк, 1180 m</title><path class="rg-track" d="M1114 480L1996.6 480"/></g>
<g data-id="277" data-circuit="@275"><title>3П, кк, 1180 m</title><path class="rg-track" d="M1996.6 480L1998.6 480"/></g>
<g data-id="278" data-circuit="@278"><title>24СП, к1кк, 252 m</title><path class="rg-track" d="M1998.6 480L2520.3 480"/></g>
<g data-id="279" data-circuit="@278"><title>24СП, к1кк, 252 m</title><path class="rg-track" d="M2520.3 480L2543.5 480"/></g>
<g data-id="280" data-circuit="@280"><title>22СП, к1кк, 138 m</title><path class="rg-track" d="M2543.5 480L2566.7 480"/></g>
<g data-id="281" data-circuit="@280"><title>22СП, к1кк, 138 m</title><path class="rg-track" d="M2566.7 480L2616 480"/></g>
<g data-id="282" data-circuit="@282"><title>34СП, к1кк, 185 m</title><path class="rg-track" d="M2616 480L2618 480"/></g>
<g data-id="283" data-circuit="@282"><title>34СП, к1кк, 185 m</title><path class="rg-track" d="M2618 480L2689.9 480"/></g>
<g data-id="284" data-circuit="@282"><title>34СП, к1кк, 185 m</title><path class="rg-track" d="M2689.9 480L2727.2 480"/></g>
<g data-id="285" data-circuit="@285"><title>19П, кк, 245 m</title><path class="rg-track" d="M2727.2 480L3012.3 480"/></g>
<g data-id="287" data-circuit="@287"><title>19СП, к1кк, 497 m</title><path class="rg-track" d="M-88 420L-44 450"/></g>
<g data-id="288" data-circuit="@271"><title>21СП, к1кк, 133 m</title><path class="rg-track" d="M-44 450L0 480"/></g>
<g data-id="290" data-circuit="@280"><title>22СП, к1кк, 138 m</title><path class="rg-track" d="M2566.7 480L2610.7 450"/></g>
<g data-id="291" data-circuit="@291"><title>20СП, к1кк, 412 m</title><path class="rg-track" d="M2610.7 450L2654.7 420"/></g>
<g data-id="296" data-circuit="@296"><title>[292, 294], кк, 270 m</title><path class="rg-track" d="M-412.1 540L-282.4 540"/></g>
<g data-id="297" data-circuit="@296"><title>[292, 294], кк, 270 m</title><path class="rg-track" d="M-282.4 540L-280.4 540"/></g>
<g data-id="298" data-circuit="@268"><title>39-43СП, к03кк, 245 m</title><path class="rg-track" d="M-280.4 540L-242.4 540"/></g>
<g data-id="299" data-circuit="@268"><title>39-43СП, к03кк, 245 m</title><path class="rg-track" d="M-242.4 540L-211.2 540L-123.2 480"/></g>
<g data-id="306" data-circuit="@282"><title>34СП, к1кк, 185 m</title><path class="rg-track" d="M2689.9 480L2737.2 512.3"/></g>
<g data-id="307" data-circuit="@307"><title>36-42СП, к11ккк, 260 m</title><path class="rg-track" d="M2737.2 512.3L2738.8 513.4"/></g>
<g data-id="308" data-circuit="@307"><title>36-42СП, к11ккк, 260 m</title><path class="rg-track" d="M2738.8 513.4L2777.9 540"/></g>
<g data-id="309" data-circuit="@307"><title>36-42СП, к11ккк, 260 m</title><path class="rg-track" d="M2777.9 540L2865.9 600"/></g>
<g data-id="310" data-circuit="@307"><title>36-42СП, к11ккк, 260 m</title><path class="rg-track" d="M2865.9 600L2953.9 660L2977.1 660"/></g>
<g data-id="311" data-circuit="@311"><title>23П, кк, 235 m</title><path class="rg-track" d="M2977.1 660L3083.8 660"/></g>
<g data-id="314" data-circuit="@307"><title>36-42СП, к11ккк, 260 m</title><path class="rg-track" d="M2777.9 540L2865.9 540"/></g>
<g data-id="315" data-circuit="@315"><title>21П, кк, 235 m</title><path class="rg-track" d="M2865.9 540L3012.3 540"/></g>
<g data-id="318" data-circuit="@307"><title>36-42СП, к11ккк, 260 m</title><path class="rg-track" d="M2865.9 600L2977.1 600"/></g>
<g data-id="319" data-circuit="@319"><title>[316, 317], кк, 295 m</title><path class="rg-track" d="M2977.1 600L3113.1 600"/></g>
<g data-id="334" data-circuit="@273"><title>25СП, к1кк, 337 m</title><path class="rg-track" d="M46.4 480L574.4 840L597.6 840"/></g>
<g data-id="335" data-circuit="@335"><title>27-29СП, к11ккк, 443 m</title><path class="rg-track" d="M597.6 840L620.8 840"/></g>
<g data-id="336" data-circuit="@335"><title>27-29СП, к11ккк, 443 m</title><path class="rg-track" d="M620.8 840L708.8 840"/></g>
<g data-id="337" data-circuit="@335"><title>27-29СП, к11ккк, 443 m</title><path class="rg-track" d="M708.8 840L773.6 840"/></g>
<g data-id="338" data-circuit="@338"><title>31СП, к02кк, 155 m</title><path class="rg-track" d="M773.6 840L796.8 840"/></g>
<g data-id="339" data-circuit="@338"><title>31СП, к02кк, 155 m</title><path class="rg-track" d="M796.8 840L1060.8 660L1112 660"/></g>
<g data-id="340" data-circuit="@340"><title>9П, кк, 1090 m</title><path class="rg-track" d="M1112 660L1114 660"/></g>
<g data-id="341" data-circuit="@340"><title>9П, кк, 1090 m</title><path class="rg-track" d="M1114 660L1667.5 660"/></g>
<g data-id="342" data-circuit="@340"><title>9П, кк, 1090 m</title><path class="rg-track" d="M1667.5 660L1669.5 660"/></g>
<g data-id="343" data-circuit="@343"><title>40СП, к02кк, 215 m</title><path class="rg-track" d="M1669.5 660L1718.7 660L1806.7 720"/></g>
<g data-id="344" data-circuit="@343"><title>40СП, к02кк, 215 m</title><path class="rg-track" d="M1806.7 720L1996.6 720"/></g>
<g data-id="345" data-circuit="@345"><title>26-28СП, к11ккк, 353 m</title><path class="rg-track" d="M1996.6 720L2033.9 720"/></g>
<g data-id="346" data-circuit="@345"><title>26-28СП, к11ккк, 353 m</title><path class="rg-track" d="M2033.9 720L2121.9 720"/></g>
<g data-id="347" data-circuit="@345"><title>26-28СП, к11ккк, 353 m</title><path class="rg-track" d="M2121.9 720L2145.1 720"/></g>
<g data-id="348" data-circuit="@278"><title>24СП, к1кк, 252 m</title><path class="rg-track" d="M2145.1 720L2168.3 720L2520.3 480"/></g>
<g data-id="353" data-circuit="@335"><title>27-29СП, к11ккк, 443 m</title><path class="rg-track" d="M620.8 840L1060.8 540L1112 540"/></g>
<g data-id="354" data-circuit="@354"><title>5П, кк, 1160 m</title><path class="rg-track" d="M1112 540L1114 540"/></g>
<g data-id="355" data-circuit="@354"><title>5П, кк, 1160 m</title><path class="rg-track" d="M1114 540L1806.7 540"/></g>
<g data-id="356" data-circuit="@354"><title>5П, кк, 1160 m</title><path class="rg-track" d="M1806.7 540L1808.7 540"/></g>
<g data-id="357" data-circuit="@345"><title>26-28СП, к11ккк, 353 m</title><path class="rg-track" d="M1808.7 540L1857.9 540L2121.9 720"/></g>
<g data-id="362" data-circuit="@335"><title>27-29СП, к11ккк, 443 m</title><path class="rg-track" d="M708.8 840L1060.8 600L1112 600"/></g>
<g data-id="363" data-circuit="@363"><title>7П, кк, 1130 m</title><path class="rg-track" d="M1112 600L1114 600"/></g>
<g data-id="364" data-circuit="@363"><title>7П, кк, 1130 m</title><path class="rg-track" d="M1114 600L1806.7 600"/></g>
<g data-id="365" data-circuit="@363"><title>7П, кк, 1130 m</title><path class="rg-track" d="M1806.7 600L1808.7 600"/></g>
<g data-id="366" data-circuit="@345"><title>26-28СП, к11ккк, 353 m</title><path class="rg-track" d="M1808.7 600L1857.9 600L2033.9 720"/></g>
<g data-id="374" data-circuit="@338"><title>31СП, к02кк, 155 m</title><path class="rg-track" d="M796.8 840L1072 840"/></g>
<g data-id="375" data-circuit="@338"><title>31СП, к02кк, 155 m</title><path class="rg-track" d="M1072 840L1112 840"/></g>
<g data-id="376" data-circuit="@376"><title>33-35СП, к11ккк, 255 m</title><path class="rg-track" d="M1112 840L1114 840"/></g>
<g data-id="377" data-circuit="@376"><title>33-35СП, к11ккк, 255 m</title><path class="rg-track" d="M1114 840L1139.2 840"/></g>
<g data-id="378" data-circuit="@376"><title>33-35СП, к11ккк, 255 m</title><path class="rg-track" d="M1139.2 840L1350.4 840"/></g>
<g data-id="379" data-circuit="@376"><title>33-35СП, к11ккк, 255 m</title><path class="rg-track" d="M1350.4 840L1438.4 780L1461.6 780"/></g>
<g data-id="380" data-circuit="@380"><title>13П, кк, 430 m</title><path class="rg-track" d="M1461.6 780L1627.5 780"/></g>
<g data-id="386" data-circuit="@376"><title>33-35СП, к11ккк, 255 m</title><path class="rg-track" d="M1139.2 840L1315.2 720L1350.4 720"/></g>
<g data-id="387" data-circuit="@387"><title>11П, кк, 945 m</title><path class="rg-track" d="M1350.4 720L1352.4 720"/></g>
<g data-id="388" data-circuit="@387"><title>11П, кк, 945 m</title><path class="rg-track" d="M1352.4 720L1627.5 720"/></g>
<g data-id="389" data-circuit="@387"><title>11П, кк, 945 m</title><path class="rg-track" d="M1627.5 720L1629.5 720"/></g>
<g data-id="390" data-circuit="@343"><title>40СП, к02кк, 215 m</title><path class="rg-track" d="M1629.5 720L1667.5 720"/></g>
<g data-id="391" data-circuit="@343"><title>40СП, к02кк, 215 m</title><path class="rg-track" d="M1667.5 720L1806.7 720"/></g>
<g data-id="394" data-circuit="@376"><title>33-35СП, к11ккк, 255 m</title><path class="rg-track" d="M1350.4 840L1461.6 840"/></g>
<g data-id="395" data-circuit="@395"><title>15П, кк, 330 m</title><path class="rg-track" d="M1461.6 840L1606.9 840"/></g>
<g data-id="1"><title>open end 1, 56000 m</title><path class="rg-onward" d="M-656.1 420L-672.1 420"/><text class="rg-remark" x="-708.9" y="423.9">Тихий Бор</text></g>
<g data-id="2"><title>signal Н, 56900 m</title><path class="rg-bold" d="M-412.1 428.5L-412.1 437.5"/><path d="M-412.1 433L-402.1 433"/><circle class="rg-lens-y" cx="-397.5" cy="433" r="4"/><circle class="rg-lens-r" cx="-389.5" cy="433" r="4"/><circle class="rg-lens-g" cx="-381.5" cy="433" r="4"/><circle class="rg-lens-y" cx="-373.5" cy="433" r="4"/><circle class="rg-lens-w" cx="-365.5" cy="433" r="4"/><text class="rg-name" x="-421.3" y="438.2">Н</text><text class="rg-note" x="-421.3" y="449">56900</text></g>
<g data-id="3"><title>joint 3, 56900 m</title><path class="rg-bold" d="M-410.1 415L-410.1 425"/><path d="M-412.6 415L-407.6 415"/><path d="M-412.6 425L-407.6 425"/></g>
<g data-id="4"><title>signal М3, 57100 m</title><path class="rg-bold" d="M-321.6 428.5L-321.6 437.5"/><circle class="rg-lens-b" cx="-317" cy="433" r="4"/><circle class="rg-lens-w" cx="-309" cy="433" r="4"/><text class="rg-name" x="-335.3" y="438.2">М3</text><text class="rg-note" x="-335.3" y="449">57100</text></g>
<g data-id="5"><title>joint 5, 57100 m</title><path class="rg-bold" d="M-319.6 415L-319.6 425"/><path d="M-322.1 415L-317.1 415"/><path d="M-322.1 425L-317.1 425"/></g>
<g data-id="6"><title>switch 5, 57130 m</title><path class="rg-solid" d="M-286.4 420L-267.4 420L-267.4 407Z"/><text class="rg-name" x="-280.4" y="436.9">5</text><text class="rg-note" x="-280.4" y="447.7">57130</text></g>
<g data-id="7"><title>switch 3, 57240 m</title><path class="rg-solid" d="M-198.4 420L-217.4 420L-217.4 407Z"/><text class="rg-name" x="-204.4" y="436.9">3</text><text class="rg-note" x="-204.4" y="447.7">57240</text></g>
<g data-id="8"><title>signal М9, 57275 m</title><path class="rg-bold" d="M-123.2 428.5L-123.2 437.5"/><circle class="rg-lens-b" cx="-118.6" cy="433" r="4"/><circle class="rg-lens-w" cx="-110.6" cy="433" r="4"/><text class="rg-name" x="-136.9" y="438.2">М9</text><text class="rg-note" x="-162.2" y="437.1">57275</text></g>
<g data-id="9"><title>joint 9, 57275 m</title><path class="rg-bold" d="M-121.2 415L-121.2 425"/><path d="M-123.7 415L-118.7 415"/><path d="M-123.7 425L-118.7 425"/></g>
<g data-id="10"><title>switch 19, 57310 m</title><path class="rg-solid" d="M-88 420L-69 420L-69 433Z"/><text class="rg-name" x="-82" y="411.5">19</text><text class="rg-note" x="-82" y="398.6">57310</text></g>
<g data-id="11"><title>joint 11, 57720 m</title><path class="rg-bold" d="M1112 415L1112 425"/><path d="M1109.5 415L1114.5 415"/><path d="M1109.5 425L1114.5 425"/></g>
<g data-id="12"><title>signal ЧI, 57720 m</title><path class="rg-bold" d="M1114 411.5L1114 402.5"/><path d="M1114 407L1104 407"/><circle class="rg-lens-r" cx="1099.4" cy="407" r="4"/><circle class="rg-lens-g" cx="1091.4" cy="407" r="4"/><circle class="rg-lens-y" cx="1083.4" cy="407" r="4"/><circle class="rg-lens-w" cx="1075.4" cy="407" r="4"/><text class="rg-name" x="1125.2" y="410.2">ЧI</text><text class="rg-note" x="1125.2" y="397.3">57720</text></g>
<g data-id="13"><title>signal НI, 58900 m</title><path class="rg-bold" d="M1996.6 428.5L1996.6 437.5"/><path d="M1996.6 433L2006.6 433"/><circle class="rg-lens-r" cx="2011.2" cy="433" r="4"/><circle class="rg-lens-g" cx="2019.2" cy="433" r="4"/><circle class="rg-lens-y" cx="2027.2" cy="433" r="4"/><circle class="rg-lens-w" cx="2035.2" cy="433" r="4"/><text class="rg-name" x="1985.4" y="438.2">НI</text><text class="rg-note" x="1985.4" y="449">58900</text></g>
<g data-id="14"><title>joint 14, 58900 m</title><path class="rg-bold" d="M1998.6 415L1998.6 425"/><path d="M1996.1 415L2001.1 415"/><path d="M1996.1 425L2001.1 425"/></g>
<g data-id="15"><title>switch 20, 59230 m</title><path class="rg-solid" d="M2654.7 420L2635.7 420L2635.7 433Z"/><text class="rg-name" x="2648.7" y="411.5">20</text><text class="rg-note" x="2648.7" y="398.6">59230</text></g>
<g data-id="16"><title>joint 16, 59260 m</title><path class="rg-bold" d="M2689.9 415L2689.9 425"/><path d="M2687.4 415L2692.4 415"/><path d="M2687.4 425L2692.4 425"/></g>
<g data-id="17"><title>signal М8, 59260 m</title><path class="rg-bold" d="M2691.9 411.5L2691.9 402.5"/><circle class="rg-lens-b" cx="2687.3" cy="407" r="4"/><circle class="rg-lens-w" cx="2679.3" cy="407" r="4"/><text class="rg-name" x="2705.6" y="410.2">М8</text><text class="rg-note" x="2705.6" y="397.3">59260</text></g>
<g data-id="18"><title>switch 8, 59290 m</title><path class="rg-solid" d="M2717.1 420L2736.1 420L2736.1 407Z"/><text class="rg-name" x="2723.1" y="436.9">8</text><text class="rg-note" x="2723.1" y="447.7">59290</text></g>
<g data-id="19"><title>joint 19, 59400 m</title><path class="rg-bold" d="M2805.1 415L2805.1 425"/><path d="M2802.6 415L2807.6 415"/><path d="M2802.6 425L2807.6 425"/></g>
<g data-id="20"><title>switch 2, 59520 m</title><path class="rg-solid" d="M2977.1 420L2958.1 420L2958.1 407Z"/><text class="rg-name" x="2971.1" y="436.9">2</text><text class="rg-note" x="2971.1" y="447.7">59520</text></g>
<g data-id="21"><title>joint 21, 59545 m</title><path class="rg-bold" d="M3012.3 415L3012.3 425"/><path d="M3009.8 415L3014.8 415"/><path d="M3009.8 425L3014.8 425"/></g>
<g data-id="22"><title>signal М2, 59545 m</title><path class="rg-bold" d="M3014.3 411.5L3014.3 402.5"/><circle class="rg-lens-b" cx="3009.7" cy="407" r="4"/><circle class="rg-lens-w" cx="3001.7" cy="407" r="4"/><text class="rg-name" x="3028" y="410.2">М2</text><text class="rg-note" x="3028" y="397.3">59545</text></g>
<g data-id="23"><title>joint 23, 59750 m</title><path class="rg-bold" d="M3105.1 415L3105.1 425"/><path d="M3102.6 415L3107.6 415"/><path d="M3102.6 425L3107.6 425"/></g>
<g data-id="24"><title>signal ЧД, 59750 m</title><path class="rg-bold" d="M3107.1 411.5L3107.1 402.5"/><path d="M3107.1 407L3097.1 407"/><circle class="rg-lens-y" cx="3092.5" cy="407" r="4"/><circle class="rg-lens-r" cx="3084.5" cy="407" r="4"/><circle class="rg-lens-g" cx="3076.5" cy="407" r="4"/><circle class="rg-lens-y" cx="3068.5" cy="407" r="4"/><circle class="rg-lens-w" cx="3060.5" cy="407" r="4"/><text class="rg-name" x="3122" y="410.2">ЧД</text><text class="rg-note" x="3122" y="397.3">59750</text></g>
<g data-id="25"><title>open end 25, 60650 m</title><path class="rg-onward" d="M3349.1 420L3365.1 420"/></g>
<g data-id="50"><title>open end 50, 56000 m</title><path class="rg-onward" d="M-656.1 360L-672.1 360"/><text class="rg-remark" x="-708.9" y="363.9">Тихий Бор</text></g>
<g data-id="51"><title>signal НД, 56900 m</title><path class="rg-bold" d="M-412.1 368.5L-412.1 377.5"/><path d="M-412.1 373L-402.1 373"/><circle class="rg-lens-y" cx="-397.5" cy="373" r="4"/><circle class="rg-lens-r" cx="-389.5" cy="373" r="4"/><circle class="rg-lens-g" cx="-381.5" cy="373" r="4"/><circle class="rg-lens-y" cx="-373.5" cy="373" r="4"/><circle class="rg-lens-w" cx="-365.5" cy="373" r="4"/><text class="rg-name" x="-427" y="378.2">НД</text><text class="rg-note" x="-427" y="389">56900</text></g>
<g data-id="52"><title>joint 52, 56900 m</title><path class="rg-bold" d="M-410.1 355L-410.1 365"/><path d="M-412.6 355L-407.6 355"/><path d="M-412.6 365L-407.6 365"/></g>
<g data-id="53"><title>signal М1, 57100 m</title><path class="rg-bold" d="M-321.6 368.5L-321.6 377.5"/><circle class="rg-lens-b" cx="-317" cy="373" r="4"/><circle class="rg-lens-w" cx="-309" cy="373" r="4"/><text class="rg-name" x="-335.3" y="378.2">М1</text><text class="rg-note" x="-335.3" y="389">57100</text></g>
<g data-id="54"><title>joint 54, 57100 m</title><path class="rg-bold" d="M-319.6 355L-319.6 365"/><path d="M-322.1 355L-317.1 355"/><path d="M-322.1 365L-317.1 365"/></g>
<g data-id="55"><title>switch 1, 57130 m</title><path class="rg-solid" d="M-286.4 360L-267.4 360L-267.4 373Z"/><text class="rg-name" x="-280.4" y="351.5">1</text><text class="rg-note" x="-280.4" y="338.6">57130</text></g>
<g data-id="56"><title>switch 7, 57240 m</title><path class="rg-solid" d="M-198.4 360L-217.4 360L-217.4 373Z"/><text class="rg-name" x="-204.4" y="351.5">7</text><text class="rg-note" x="-204.4" y="338.6">57240</text></g>
<g data-id="57"><title>signal М7, 57275 m</title><path class="rg-bold" d="M-123.2 368.5L-123.2 377.5"/><circle class="rg-lens-b" cx="-118.6" cy="373" r="4"/><circle class="rg-lens-w" cx="-110.6" cy="373" r="4"/><text class="rg-name" x="-136.9" y="378.2">М7</text><text class="rg-note" x="-136.9" y="389">57275</text></g>
<g data-id="58"><title>joint 58, 57275 m</title><path class="rg-bold" d="M-121.2 355L-121.2 365"/><path d="M-123.7 355L-118.7 355"/><path d="M-123.7 365L-118.7 365"/></g>
<g data-id="59"><title>switch 9, 57310 m</title><path class="rg-solid" d="M-88 360L-69 360L-69 347Z"/><text class="rg-name" x="-82" y="376.9">9</text><text class="rg-note" x="-82" y="387.7">57310</text></g>
<g data-id="60"><title>joint 60, 57720 m</title><path class="rg-bold" d="M1112 355L1112 365"/><path d="M1109.5 355L1114.5 355"/><path d="M1109.5 365L1114.5 365"/></g>
<g data-id="61"><title>signal ЧII, 57720 m</title><path class="rg-bold" d="M1114 351.5L1114 342.5"/><path d="M1114 347L1104 347"/><circle class="rg-lens-r" cx="1099.4" cy="347" r="4"/><circle class="rg-lens-g" cx="1091.4" cy="347" r="4"/><circle class="rg-lens-y" cx="1083.4" cy="347" r="4"/><circle class="rg-lens-w" cx="1075.4" cy="347" r="4"/><text class="rg-name" x="1127.3" y="350.2">ЧII</text><text class="rg-note" x="1127.3" y="337.3">57720</text></g>
<g data-id="62"><title>signal НII, 58900 m</title><path class="rg-bold" d="M1996.6 368.5L1996.6 377.5"/><path d="M1996.6 373L2006.6 373"/><circle class="rg-lens-r" cx="2011.2" cy="373" r="4"/><circle class="rg-lens-g" cx="2019.2" cy="373" r="4"/><circle class="rg-lens-y" cx="2027.2" cy="373" r="4"/><circle class="rg-lens-w" cx="2035.2" cy="373" r="4"/><text class="rg-name" x="1983.4" y="378.2">НII</text><text class="rg-note" x="1983.4" y="389">58900</text></g>
<g data-id="63"><title>joint 63, 58900 m</title><path class="rg-bold" d="M1998.6 355L1998.6 365"/><path d="M1996.1 355L2001.1 355"/><path d="M1996.1 365L2001.1 365"/></g>
<g data-id="64"><title>switch 10, 59230 m</title><path class="rg-solid" d="M2654.7 360L2635.7 360L2635.7 347Z"/><text class="rg-name" x="2648.7" y="376.9">10</text><text class="rg-note" x="2648.7" y="387.7">59230</text></g>
<g data-id="65"><title>joint 65, 59270 m</title><path class="rg-bold" d="M2689.9 355L2689.9 365"/><path d="M2687.4 355L2692.4 355"/><path d="M2687.4 365L2692.4 365"/></g>
<g data-id="66"><title>signal М6, 59270 m</title><path class="rg-bold" d="M2691.9 351.5L2691.9 342.5"/><circle class="rg-lens-b" cx="2687.3" cy="347" r="4"/><circle class="rg-lens-w" cx="2679.3" cy="347" r="4"/><text class="rg-name" x="2705.6" y="350.2">М6</text><text class="rg-note" x="2705.6" y="337.3">59270</text></g>
<g data-id="67"><title>switch 6, 59395 m</title><path class="rg-solid" d="M2805.1 360L2786.1 360L2786.1 373Z"/><text class="rg-name" x="2799.1" y="351.5">6</text><text class="rg-note" x="2799.1" y="338.6">59395</text></g>
<g data-id="68"><title>switch 4, 59415 m</title><path class="rg-solid" d="M2889.1 360L2908.1 360L2908.1 373Z"/><text class="rg-name" x="2895.1" y="351.5">4</text><text class="rg-note" x="2895.1" y="338.6">59415</text></g>
<g data-id="69"><title>joint 69, 59545 m</title><path class="rg-bold" d="M3012.3 355L3012.3 365"/><path d="M3009.8 355L3014.8 355"/><path d="M3009.8 365L3014.8 365"/></g>
<g data-id="70"><title>signal М4, 59545 m</title><path class="rg-bold" d="M3014.3 351.5L3014.3 342.5"/><circle class="rg-lens-b" cx="3009.7" cy="347" r="4"/><circle class="rg-lens-w" cx="3001.7" cy="347" r="4"/><text class="rg-name" x="3028" y="350.2">М4</text><text class="rg-note" x="3028" y="337.3">59545</text></g>
<g data-id="71"><title>joint 71, 59750 m</title><path class="rg-bold" d="M3105.1 355L3105.1 365"/><path d="M3102.6 355L3107.6 355"/><path d="M3102.6 365L3107.6 365"/></g>
<g data-id="72"><title>signal Ч, 59750 m</title><path class="rg-bold" d="M3107.1 351.5L3107.1 342.5"/><path d="M3107.1 347L3097.1 347"/><circle class="rg-lens-y" cx="3092.5" cy="347" r="4"/><circle class="rg-lens-r" cx="3084.5" cy="347" r="4"/><circle class="rg-lens-g" cx="3076.5" cy="347" r="4"/><circle class="rg-lens-y" cx="3068.5" cy="347" r="4"/><circle class="rg-lens-w" cx="3060.5" cy="347" r="4"/><text class="rg-name" x="3116.3" y="350.2">Ч</text><text class="rg-note" x="3116.3" y="337.3">59750</text></g>
<g data-id="73"><title>open end 73, 60650 m</title><path class="rg-onward" d="M3349.1 360L3365.1 360"/></g>
<g data-id="97"><title>diamond crossing 97, 57185 m</title><circle class="rg-solid" cx="-242.4" cy="390" r="2.5"/></g>
<g data-id="98"><title>joint 98, 57189 m</title><path class="rg-bold" d="M-217.6 400.9L-223.2 409.1"/><path d="M-219.6 399.5L-215.5 402.3"/><path d="M-225.3 407.7L-221.2 410.5"/></g>
<g data-id="102"><title>joint 102, 57181 m</title><path class="rg-bold" d="M-267.2 400.9L-261.6 409.1"/><path d="M-269.3 402.3L-265.2 399.5"/><path d="M-263.6 410.5L-259.5 407.7"/></g>
<g data-id="106"><title>joint 106, 59342 m</title><path class="rg-bold" d="M2758.3 385.9L2763.9 394.1"/><path d="M2756.2 387.3L2760.3 384.5"/><path d="M2761.8 395.5L2766 392.7"/></g>
<g data-id="109"><title>joint 109, 59468 m</title><path class="rg-bold" d="M2935.9 385.9L2930.3 394.1"/><path d="M2933.8 384.5L2938 387.3"/><path d="M2928.2 392.7L2932.3 395.5"/></g>
<g data-id="112"><title>open end 112, 56000 m</title><path class="rg-onward" d="M-656.1 240L-672.1 240"/><text class="rg-remark" x="-702" y="243.8">Боровая</text></g>
<g data-id="113"><title>signal НБ, 56900 m</title><path class="rg-bold" d="M-412.1 248.5L-412.1 257.5"/><path d="M-412.1 253L-402.1 253"/><circle class="rg-lens-y" cx="-397.5" cy="253" r="4"/><circle class="rg-lens-r" cx="-389.5" cy="253" r="4"/><circle class="rg-lens-g" cx="-381.5" cy="253" r="4"/><circle class="rg-lens-y" cx="-373.5" cy="253" r="4"/><circle class="rg-lens-w" cx="-365.5" cy="253" r="4"/><text class="rg-name" x="-426" y="258.2">НБ</text><text class="rg-note" x="-426" y="269">56900</text></g>
<g data-id="114"><title>joint 114, 56900 m</title><path class="rg-bold" d="M-410.1 235L-410.1 245"/><path d="M-412.6 235L-407.6 235"/><path d="M-412.6 245L-407.6 245"/></g>
<g data-id="115"><title>signal М5, 57100 m</title><path class="rg-bold" d="M-321.6 248.5L-321.6 257.5"/><circle class="rg-lens-b" cx="-317" cy="253" r="4"/><circle class="rg-lens-w" cx="-309" cy="253" r="4"/><text class="rg-name" x="-335.3" y="258.2">М5</text><text class="rg-note" x="-335.3" y="269">57100</text></g>
<g data-id="116"><title>joint 116, 57100 m</title><path class="rg-bold" d="M-319.6 235L-319.6 245"/><path d="M-322.1 235L-317.1 235"/><path d="M-322.1 245L-317.1 245"/></g>
<g data-id="117"><title>switch 15, 57130 m</title><path class="rg-solid" d="M-286.4 240L-267.4 240L-267.4 253Z"/><text class="rg-name" x="-280.4" y="231.5">15</text><text class="rg-note" x="-280.4" y="218.6">57130</text></g>
<g data-id="118"><title>signal М11, 57340 m</title><path class="rg-bold" d="M-49.3 308.5L-49.3 317.5"/><circle class="rg-lens-b" cx="-44.7" cy="313" r="4"/><circle class="rg-lens-w" cx="-36.7" cy="313" r="4"/><text class="rg-name" x="-66.4" y="318.2">М11</text><text class="rg-note" x="-95.2" y="317.1">57340</text></g>
<g data-id="119"><title>joint 119, 57340 m</title><path class="rg-bold" d="M-47.3 295L-47.3 305"/><path d="M-49.8 295L-44.8 295"/><path d="M-49.8 305L-44.8 305"/></g>
<g data-id="120"><title>double slip 11/13, 57415 m</title><path class="rg-bold" d="M-24 300L19.8 286.5"/><path class="rg-bold" d="M-19.8 313.5L24 300"/><path class="rg-solid" d="M0 300L-19 300L-19 313Z"/><path class="rg-solid" d="M0 300L19 300L19 287Z"/><text class="rg-name" x="-8" y="282.5">11/13</text><text class="rg-note" x="-8" y="269.6">57415</text></g>
<g data-id="121"><title>joint 121, 57720 m</title><path class="rg-bold" d="M1112 295L1112 305"/><path d="M1109.5 295L1114.5 295"/><path d="M1109.5 305L1114.5 305"/></g>
<g data-id="122"><title>signal Ч4, 57720 m</title><path class="rg-bold" d="M1114 291.5L1114 282.5"/><circle class="rg-lens-r" cx="1109.4" cy="287" r="4"/><circle class="rg-lens-g" cx="1101.4" cy="287" r="4"/><circle class="rg-lens-y" cx="1093.4" cy="287" r="4"/><circle class="rg-lens-w" cx="1085.4" cy="287" r="4"/><text class="rg-name" x="1126.7" y="290.2">Ч4</text><text class="rg-note" x="1126.7" y="277.3">57720</text></g>
<g data-id="123"><title>signal Н4, 58900 m</title><path class="rg-bold" d="M1996.6 308.5L1996.6 317.5"/><circle class="rg-lens-r" cx="2001.2" cy="313" r="4"/><circle class="rg-lens-g" cx="2009.2" cy="313" r="4"/><circle class="rg-lens-y" cx="2017.2" cy="313" r="4"/><circle class="rg-lens-w" cx="2025.2" cy="313" r="4"/><text class="rg-name" x="1984" y="318.2">Н4</text><text class="rg-note" x="1984" y="329">58900</text></g>
<g data-id="124"><title>joint 124, 58900 m</title><path class="rg-bold" d="M1998.6 295L1998.6 305"/><path d="M1996.1 295L2001.1 295"/><path d="M1996.1 305L2001.1 305"/></g>
<g data-id="125"><title>switch 14, 59080 m</title><path class="rg-solid" d="M2520.3 300L2501.3 300L2501.3 287Z"/><text class="rg-name" x="2514.3" y="316.9">14</text><text class="rg-note" x="2514.3" y="327.7">59080</text></g>
<g data-id="126"><title>joint 126, 59100 m</title><path class="rg-bold" d="M2543.5 295L2543.5 305"/><path d="M2541 295L2546 295"/><path d="M2541 305L2546 305"/></g>
<g data-id="127"><title>switch 12, 59125 m</title><path class="rg-solid" d="M2566.7 300L2585.7 300L2585.7 313Z"/><text class="rg-name" x="2572.7" y="291.5">12</text><text class="rg-note" x="2549.6" y="290.4">59125</text></g>
<g data-id="128"><title>joint 128, 59185 m</title><path class="rg-bold" d="M2616 295L2616 305"/><path d="M2613.5 295L2618.5 295"/><path d="M2613.5 305L2618.5 305"/></g>
<g data-id="129"><title>signal М10, 59185 m</title><path class="rg-bold" d="M2618 291.5L2618 282.5"/><circle class="rg-lens-b" cx="2613.4" cy="287" r="4"/><circle class="rg-lens-w" cx="2605.4" cy="287" r="4"/><text class="rg-name" x="2635.1" y="290.2">М10</text><text class="rg-note" x="2635.1" y="277.3">59185</text></g>
<g data-id="130"><title>switch 30, 59260 m</title><path class="rg-solid" d="M2666.7 300L2685.7 300L2685.7 287Z"/><text class="rg-name" x="2672.7" y="316.9">30</text><text class="rg-note" x="2672.7" y="327.7">59260</text></g>
<g data-id="131"><title>joint 131, 59315 m</title><path class="rg-bold" d="M2727.2 295L2727.2 305"/><path d="M2724.7 295L2729.7 295"/><path d="M2724.7 305L2729.7 305"/></g>
<g data-id="132"><title>buffer stop 132, 59900 m</title><path class="rg-bold" d="M3118.1 293L3113.1 293L3113.1 307L3118.1 307"/><text class="rg-note" x="3136.7" y="303.1">59900</text></g>
<g data-id="153"><title>joint 153, 57185 m</title><path class="rg-bold" d="M-242.4 235L-242.4 245"/><path d="M-244.9 235L-239.9 235"/><path d="M-244.9 245L-239.9 245"/></g>
<g data-id="154"><title>buffer stop 154, 57235 m</title><path class="rg-bold" d="M-209.1 233L-214.1 233L-214.1 247L-209.1 247"/><text class="rg-note" x="-190.6" y="243.2">57235</text></g>
<g data-id="157"><title>joint 157, 57362 m</title><path class="rg-bold" d="M-46.8 325.9L-41.2 334.1"/><path d="M-48.9 327.3L-44.8 324.5"/><path d="M-43.2 335.5L-39.1 332.7"/></g>
<g data-id="158"><title>joint 158, 57470 m</title><path class="rg-bold" d="M574.4 -5L574.4 5"/><path d="M571.9 -5L576.9 -5"/><path d="M571.9 5L576.9 5"/></g>
<g data-id="159"><title>switch 17, 57495 m</title><path class="rg-solid" d="M597.6 0L616.6 0L616.6 13Z"/><text class="rg-name" x="603.6" y="-8.5">17</text><text class="rg-note" x="603.6" y="-21.4">57495</text></g>
<g data-id="160"><title>switch 23, 57550 m</title><path class="rg-solid" d="M708.8 0L727.8 0L727.8 13Z"/><text class="rg-name" x="714.8" y="-8.5">23</text><text class="rg-note" x="714.8" y="-21.4">57550</text></g>
<g data-id="161"><title>joint 161, 57600 m</title><path class="rg-bold" d="M750.4 -5L750.4 5"/><path d="M747.9 -5L752.9 -5"/><path d="M747.9 5L752.9 5"/></g>
<g data-id="162"><title>switch 37, 57625 m</title><path class="rg-solid" d="M773.6 0L792.6 0L792.6 13Z"/><text class="rg-name" x="779.6" y="-8.5">37</text><text class="rg-note" x="779.6" y="-21.4">57625</text></g>
<g data-id="163"><title>joint 163, 57720 m</title><path class="rg-bold" d="M1112 115L1112 125"/><path d="M1109.5 115L1114.5 115"/><path d="M1109.5 125L1114.5 125"/></g>
<g data-id="164"><title>signal Ч10, 57720 m</title><path class="rg-bold" d="M1114 111.5L1114 102.5"/><circle class="rg-lens-r" cx="1109.4" cy="107" r="4"/><circle class="rg-lens-g" cx="1101.4" cy="107" r="4"/><circle class="rg-lens-y" cx="1093.4" cy="107" r="4"/><circle class="rg-lens-w" cx="1085.4" cy="107" r="4"/><text class="rg-name" x="1130.1" y="110.2">Ч10</text><text class="rg-note" x="1130.1" y="97.3">57720</text></g>
<g data-id="165"><title>signal Н10, 58810 m</title><path class="rg-bold" d="M1667.5 128.5L1667.5 137.5"/><circle class="rg-lens-r" cx="1672.1" cy="133" r="4"/><circle class="rg-lens-g" cx="1680.1" cy="133" r="4"/><circle class="rg-lens-y" cx="1688.1" cy="133" r="4"/><circle class="rg-lens-w" cx="1696.1" cy="133" r="4"/><text class="rg-name" x="1651.4" y="138.2">Н10</text><text class="rg-note" x="1651.4" y="149">58810</text></g>
<g data-id="166"><title>joint 166, 58810 m</title><path class="rg-bold" d="M1669.5 115L1669.5 125"/><path d="M1667 115L1672 115"/><path d="M1667 125L1672 125"/></g>
<g data-id="167"><title>switch 38, 58880 m</title><path class="rg-solid" d="M1806.7 60L1787.7 60L1787.7 73Z"/><text class="rg-name" x="1800.7" y="51.5">38</text><text class="rg-note" x="1800.7" y="38.6">58880</text></g>
<g data-id="168"><title>joint 168, 58905 m</title><path class="rg-bold" d="M1996.6 55L1996.6 65"/><path d="M1994.1 55L1999.1 55"/><path d="M1994.1 65L1999.1 65"/></g>
<g data-id="169"><title>switch 18, 58955 m</title><path class="rg-solid" d="M2033.9 60L2014.9 60L2014.9 73Z"/><text class="rg-name" x="2027.9" y="51.5">18</text><text class="rg-note" x="2027.9" y="38.6">58955</text></g>
<g data-id="170"><title>switch 16, 59005 m</title><path class="rg-solid" d="M2121.9 60L2102.9 60L2102.9 73Z"/><text class="rg-name" x="2115.9" y="51.5">16</text><text class="rg-note" x="2115.9" y="38.6">59005</text></g>
<g data-id="171"><title>joint 171, 59028 m</title><path class="rg-bold" d="M2145.1 55L2145.1 65"/><path d="M2142.6 55L2147.6 55"/><path d="M2142.6 65L2147.6 65"/></g>
<g data-id="189"><title>joint 189, 59178 m</title><path class="rg-bold" d="M2613.5 325.9L2607.9 334.1"/><path d="M2611.4 324.5L2615.6 327.3"/><path d="M2605.8 332.7L2609.9 335.5"/></g>
<g data-id="192"><title>joint 192, 57720 m</title><path class="rg-bold" d="M1112 235L1112 245"/><path d="M1109.5 235L1114.5 235"/><path d="M1109.5 245L1114.5 245"/></g>
<g data-id="193"><title>signal Ч6, 57720 m</title><path class="rg-bold" d="M1114 231.5L1114 222.5"/><circle class="rg-lens-r" cx="1109.4" cy="227" r="4"/><circle class="rg-lens-g" cx="1101.4" cy="227" r="4"/><circle class="rg-lens-y" cx="1093.4" cy="227" r="4"/><circle class="rg-lens-w" cx="1085.4" cy="227" r="4"/><text class="rg-name" x="1126.7" y="230.2">Ч6</text><text class="rg-note" x="1126.7" y="217.3">57720</text></g>
<g data-id="194"><title>signal Н6, 58880 m</title><path class="rg-bold" d="M1806.7 248.5L1806.7 257.5"/><circle class="rg-lens-r" cx="1811.3" cy="253" r="4"/><circle class="rg-lens-g" cx="1819.3" cy="253" r="4"/><circle class="rg-lens-y" cx="1827.3" cy="253" r="4"/><circle class="rg-lens-w" cx="1835.3" cy="253" r="4"/><text class="rg-name" x="1794" y="258.2">Н6</text><text class="rg-note" x="1794" y="269">58880</text></g>
<g data-id="195"><title>joint 195, 58880 m</title><path class="rg-bold" d="M1808.7 235L1808.7 245"/><path d="M1806.2 235L1811.2 235"/><path d="M1806.2 245L1811.2 245"/></g>
<g data-id="201"><title>joint 201, 57720 m</title><path class="rg-bold" d="M1112 175L1112 185"/><path d="M1109.5 175L1114.5 175"/><path d="M1109.5 185L1114.5 185"/></g>
<g data-id="202"><title>signal Ч8, 57720 m</title><path class="rg-bold" d="M1114 171.5L1114 162.5"/><circle class="rg-lens-r" cx="1109.4" cy="167" r="4"/><circle class="rg-lens-g" cx="1101.4" cy="167" r="4"/><circle class="rg-lens-y" cx="1093.4" cy="167" r="4"/><circle class="rg-lens-w" cx="1085.4" cy="167" r="4"/><text class="rg-name" x="1126.7" y="170.2">Ч8</text><text class="rg-note" x="1126.7" y="157.3">57720</text></g>
<g data-id="203"><title>signal Н8, 58850 m</title><path class="rg-bold" d="M1806.7 188.5L1806.7 197.5"/><circle class="rg-lens-r" cx="1811.3" cy="193" r="4"/><circle class="rg-lens-g" cx="1819.3" cy="193" r="4"/><circle class="rg-lens-y" cx="1827.3" cy="193" r="4"/><circle class="rg-lens-w" cx="1835.3" cy="193" r="4"/><text class="rg-name" x="1794" y="198.2">Н8</text><text class="rg-note" x="1794" y="209">58850</text></g>
<g data-id="204"><title>joint 204, 58850 m</title><path class="rg-bold" d="M1808.7 175L1808.7 185"/><path d="M1806.2 175L1811.2 175"/><path d="M1806.2 185L1811.2 185"/></g>
<g data-id="210"><title>derailer СБ1, 57680 m</title><path class="rg-hollow" d="M1026 0L1038 0L1038 -9L1034 -9Z"/><text class="rg-name" x="1032" y="19.9">СБ1</text><text class="rg-note" x="1032" y="30.7">57680</text></g>
<g data-id="211"><title>joint 211, 57695 m</title><path class="rg-bold" d="M1072 -5L1072 5"/><path d="M1069.5 -5L1074.5 -5"/><path d="M1069.5 5L1074.5 5"/></g>
<g data-id="212"><title>signal М15, 57695 m</title><path class="rg-bold" d="M1074 -8.5L1074 -17.5"/><circle class="rg-lens-b" cx="1069.4" cy="-13" r="4"/><circle class="rg-lens-w" cx="1061.4" cy="-13" r="4"/><text class="rg-name" x="1091.2" y="-9.8">М15</text><text class="rg-note" x="1091.2" y="-22.7">57695</text></g>
<g data-id="213"><title>switch 41, 57730 m</title><path class="rg-solid" d="M1112 0L1131 0L1131 13Z"/><text class="rg-name" x="1118" y="-8.5">41</text><text class="rg-note" x="1141.1" y="-9.6">57730</text></g>
<g data-id="214"><title>joint 214, 57785 m</title><path class="rg-bold" d="M1235.2 55L1235.2 65"/><path d="M1232.7 55L1237.7 55"/><path d="M1232.7 65L1237.7 65"/></g>
<g data-id="215"><title>signal М19, 57785 m</title><path class="rg-bold" d="M1237.2 51.5L1237.2 42.5"/><circle class="rg-lens-b" cx="1232.6" cy="47" r="4"/><circle class="rg-lens-w" cx="1224.6" cy="47" r="4"/><text class="rg-name" x="1254.4" y="50.2">М19</text><text class="rg-note" x="1254.4" y="37.3">57785</text></g>
<g data-id="216"><title>signal М16, 58760 m</title><path class="rg-bold" d="M1627.5 68.5L1627.5 77.5"/><circle class="rg-lens-b" cx="1632.1" cy="73" r="4"/><circle class="rg-lens-w" cx="1640.1" cy="73" r="4"/><text class="rg-name" x="1610.3" y="78.2">М16</text><text class="rg-note" x="1610.3" y="89">58760</text></g>
<g data-id="217"><title>joint 217, 58760 m</title><path class="rg-bold" d="M1629.5 55L1629.5 65"/><path d="M1627 55L1632 55"/><path d="M1627 65L1632 65"/></g>
<g data-id="218"><title>derailer СБ2, 58800 m</title><path class="rg-hollow" d="M1661.5 60L1673.5 60L1673.5 51L1669.5 51Z"/><text class="rg-name" x="1667.5" y="79.9">СБ2</text><text class="rg-note" x="1667.5" y="90.7">58800</text></g>
<g data-id="229"><title>joint 229, 57785 m</title><path class="rg-bold" d="M1235.2 -5L1235.2 5"/><path d="M1232.7 -5L1237.7 -5"/><path d="M1232.7 5L1237.7 5"/></g>
<g data-id="230"><title>buffer stop 230, 58100 m</title><path class="rg-bold" d="M1466.6 -7L1461.6 -7L1461.6 7L1466.6 7"/><text class="rg-note" x="1485.1" y="3.1">58100</text></g>
<g data-id="233"><title>joint 233, 59315 m</title><path class="rg-bold" d="M2711.2 263.6L2716.8 271.9"/><path d="M2709.1 265L2713.2 262.2"/><path d="M2714.7 273.3L2718.9 270.5"/></g>
<g data-id="234"><title>signal М14, 59315 m</title><path class="rg-bold" d="M2710.9 259.6L2705.8 252.2"/><circle class="rg-lens-b" cx="2704.5" cy="258.5" r="4"/><circle class="rg-lens-w" cx="2697.9" cy="263" r="4"/><text class="rg-name" x="2695" y="248">М14</text><text class="rg-note" x="2695" y="235.1">59315</text></g>
<g data-id="235"><title>switch 32, 59350 m</title><path class="rg-solid" d="M2754.7 240L2770.4 229.3L2777.7 240Z"/><text class="rg-name" x="2754.7" y="217.5">32</text><path class="rg-faint" d="M2754.7 240L2754.7 220"/><text class="rg-note" x="2754.7" y="204.6">59350</text></g>
<g data-id="236"><title>joint 236, 59405 m</title><path class="rg-bold" d="M2865.9 175L2865.9 185"/><path d="M2863.4 175L2868.4 175"/><path d="M2863.4 185L2868.4 185"/></g>
<g data-id="237"><title>buffer stop 237, 59680 m</title><path class="rg-bold" d="M3017.3 173L3012.3 173L3012.3 187L3017.3 187"/><text class="rg-note" x="3035.8" y="183.2">59680</text></g>
<g data-id="243"><title>joint 243, 59405 m</title><path class="rg-bold" d="M2865.9 235L2865.9 245"/><path d="M2863.4 235L2868.4 235"/><path d="M2863.4 245L2868.4 245"/></g>
<g data-id="244"><title>buffer stop 244, 59760 m</title><path class="rg-bold" d="M3118.1 233L3113.1 233L3113.1 247L3118.1 247"/><text class="rg-note" x="3136.7" y="243.2">59760</text></g>
<g data-id="247"><title>buffer stop 247, 56650 m</title><path class="rg-bold" d="M-417.1 487L-412.1 487L-412.1 473L-417.1 473"/><text class="rg-note" x="-435.7" y="483.1">56650</text></g>
<g data-id="248"><title>joint 248, 57200 m</title><path class="rg-bold" d="M-214.1 475L-214.1 485"/><path d="M-216.6 475L-211.6 475"/><path d="M-216.6 485L-211.6 485"/></g>
<g data-id="249"><title>switch 39, 57260 m</title><path class="rg-solid" d="M-123.2 480L-142.2 480L-142.2 493Z"/><text class="rg-name" x="-129.2" y="471.5">39</text><text class="rg-note" x="-129.2" y="458.6">57260</text></g>
<g data-id="250"><title>signal М13, 57355 m</title><path class="rg-bold" d="M-49.3 488.5L-49.3 497.5"/><circle class="rg-lens-b" cx="-44.7" cy="493" r="4"/><circle class="rg-lens-w" cx="-36.7" cy="493" r="4"/><text class="rg-name" x="-66.4" y="498.2">М13</text><text class="rg-note" x="-66.4" y="509">57355</text></g>
<g data-id="251"><title>joint 251, 57355 m</title><path class="rg-bold" d="M-47.3 475L-47.3 485"/><path d="M-49.8 475L-44.8 475"/><path d="M-49.8 485L-44.8 485"/></g>
<g data-id="252"><title>switch 21, 57415 m</title><path class="rg-solid" d="M0 480L-19 480L-19 467Z"/><text class="rg-name" x="-6" y="496.9">21</text><text class="rg-note" x="17.1" y="495.9">57415</text></g>
<g data-id="253"><title>joint 253, 57435 m</title><path class="rg-bold" d="M23.2 475L23.2 485"/><path d="M20.7 475L25.7 475"/><path d="M20.7 485L25.7 485"/></g>
<g data-id="254"><title>switch 25, 57460 m</title><path class="rg-solid" d="M46.4 480L65.4 480L65.4 493Z"/><text class="rg-name" x="52.4" y="471.5">25</text><text class="rg-note" x="52.4" y="458.6">57460</text></g>
<g data-id="255"><title>joint 255, 57720 m</title><path class="rg-bold" d="M1112 475L1112 485"/><path d="M1109.5 475L1114.5 475"/><path d="M1109.5 485L1114.5 485"/></g>
<g data-id="256"><title>signal Ч3, 57720 m</title><path class="rg-bold" d="M1114 471.5L1114 462.5"/><circle class="rg-lens-r" cx="1109.4" cy="467" r="4"/><circle class="rg-lens-g" cx="1101.4" cy="467" r="4"/><circle class="rg-lens-y" cx="1093.4" cy="467" r="4"/><circle class="rg-lens-w" cx="1085.4" cy="467" r="4"/><text class="rg-name" x="1126.7" y="470.2">Ч3</text><text class="rg-note" x="1126.7" y="457.3">57720</text></g>
<g data-id="257"><title>signal Н3, 58900 m</title><path class="rg-bold" d="M1996.6 488.5L1996.6 497.5"/><circle class="rg-lens-r" cx="2001.2" cy="493" r="4"/><circle class="rg-lens-g" cx="2009.2" cy="493" r="4"/><circle class="rg-lens-y" cx="2017.2" cy="493" r="4"/><circle class="rg-lens-w" cx="2025.2" cy="493" r="4"/><text class="rg-name" x="1984" y="498.2">Н3</text><text class="rg-note" x="1984" y="509">58900</text></g>
<g data-id="258"><title>joint 258, 58900 m</title><path class="rg-bold" d="M1998.6 475L1998.6 485"/><path d="M1996.1 475L2001.1 475"/><path d="M1996.1 485L2001.1 485"/></g>
<g data-id="259"><title>switch 24, 59080 m</title><path class="rg-solid" d="M2520.3 480L2501.3 480L2501.3 493Z"/><text class="rg-name" x="2514.3" y="471.5">24</text><text class="rg-note" x="2514.3" y="458.6">59080</text></g>
<g data-id="260"><title>joint 260, 59100 m</title><path class="rg-bold" d="M2543.5 475L2543.5 485"/><path d="M2541 475L2546 475"/><path d="M2541 485L2546 485"/></g>
<g data-id="261"><title>switch 22, 59125 m</title><path class="rg-solid" d="M2566.7 480L2585.7 480L2585.7 467Z"/><text class="rg-name" x="2572.7" y="496.9">22</text><text class="rg-note" x="2549.6" y="495.9">59125</text></g>
<g data-id="262"><title>joint 262, 59185 m</title><path class="rg-bold" d="M2616 475L2616 485"/><path d="M2613.5 475L2618.5 475"/><path d="M2613.5 485L2618.5 485"/></g>
<g data-id="263"><title>signal М12, 59185 m</title><path class="rg-bold" d="M2618 471.5L2618 462.5"/><circle class="rg-lens-b" cx="2613.4" cy="467" r="4"/><circle class="rg-lens-w" cx="2605.4" cy="467" r="4"/><text class="rg-name" x="2635.1" y="470.2">М12</text><text class="rg-note" x="2663.9" y="469.1">59185</text></g>
<g data-id="264"><title>switch 34, 59260 m</title><path class="rg-solid" d="M2689.9 480L2708.9 480L2708.9 493Z"/><text class="rg-name" x="2695.9" y="471.5">34</text><text class="rg-note" x="2695.9" y="458.6">59260</text></g>
<g data-id="265"><title>joint 265, 59315 m</title><path class="rg-bold" d="M2727.2 475L2727.2 485"/><path d="M2724.7 475L2729.7 475"/><path d="M2724.7 485L2729.7 485"/></g>
<g data-id="266"><title>buffer stop 266, 59560 m</title><path class="rg-bold" d="M3017.3 473L3012.3 473L3012.3 487L3017.3 487"/><text class="rg-note" x="3035.8" y="483.1">59560</text></g>
<g data-id="286"><title>joint 286, 57362 m</title><path class="rg-bold" d="M-41.2 445.9L-46.8 454.1"/><path d="M-43.2 444.5L-39.1 447.3"/><path d="M-48.9 452.7L-44.8 455.5"/></g>
<g data-id="289"><title>joint 289, 59178 m</title><path class="rg-bold" d="M2607.9 445.9L2613.5 454.1"/><path d="M2605.8 447.3L2609.9 444.5"/><path d="M2611.4 455.5L2615.6 452.7"/></g>
<g data-id="292"><title>open end 292, 56900 m</title><path class="rg-onward" d="M-416.1 540L-432.1 540"/></g>
<g data-id="293"><title>signal М17, 57170 m</title><path class="rg-bold" d="M-282.4 548.5L-282.4 557.5"/><circle class="rg-lens-b" cx="-277.8" cy="553" r="4"/><circle class="rg-lens-w" cx="-269.8" cy="553" r="4"/><text class="rg-name" x="-299.6" y="558.2">М17</text><text class="rg-note" x="-299.6" y="569">57170</text></g>
<g data-id="294"><title>joint 294, 57170 m</title><path class="rg-bold" d="M-280.4 535L-280.4 545"/><path d="M-282.9 535L-277.9 535"/><path d="M-282.9 545L-277.9 545"/></g>
<g data-id="295"><title>derailer 43, 57195 m</title><path class="rg-bold" d="M-250.4 540L-230.4 528"/><path class="rg-solid" d="M-250.4 540L-238.4 540L-238.4 532.8Z"/><text class="rg-name" x="-250.4" y="528.5">43</text><text class="rg-note" x="-250.4" y="515.6">57195</text></g>
<g data-id="300"><title>joint 300, 59315 m</title><path class="rg-bold" d="M2740 508.1L2734.4 516.4"/><path d="M2737.9 506.7L2742.1 509.5"/><path d="M2732.3 515L2736.4 517.8"/></g>
<g data-id="301"><title>signal М18, 59315 m</title><path class="rg-bold" d="M2743.6 506.4L2748.7 498.9"/><circle class="rg-lens-b" cx="2742.4" cy="500" r="4"/><circle class="rg-lens-w" cx="2735.8" cy="495.5" r="4"/><text class="rg-name" x="2745.1" y="464.6">М18</text><path class="rg-faint" d="M2745.1 497.1L2745.1 467.1"/><text class="rg-note" x="2773.9" y="463.5">59315</text></g>
<g data-id="302"><title>switch 36, 59350 m</title><path class="rg-solid" d="M2777.9 540L2793.6 550.7L2800.9 540Z"/><text class="rg-name" x="2777.9" y="517.5">36</text><path class="rg-faint" d="M2777.9 540L2777.9 520"/><text class="rg-note" x="2777.9" y="504.6">59350</text></g>
<g data-id="303"><title>switch 42, 59410 m</title><path class="rg-solid" d="M2865.9 600L2881.6 610.7L2888.9 600Z"/><text class="rg-name" x="2865.9" y="577.5">42</text><path class="rg-faint" d="M2865.9 600L2865.9 580"/><text class="rg-note" x="2865.9" y="564.6">59410</text></g>
<g data-id="304"><title>joint 304, 59465 m</title><path class="rg-bold" d="M2977.1 655L2977.1 665"/><path d="M2974.6 655L2979.6 655"/><path d="M2974.6 665L2979.6 665"/></g>
<g data-id="305"><title>buffer stop 305, 59700 m</title><path class="rg-bold" d="M3088.8 653L3083.8 653L3083.8 667L3088.8 667"/><text class="rg-note" x="3107.3" y="663.1">59700</text></g>
<g data-id="312"><title>joint 312, 59405 m</title><path class="rg-bold" d="M2865.9 535L2865.9 545"/><path d="M2863.4 535L2868.4 535"/><path d="M2863.4 545L2868.4 545"/></g>
<g data-id="313"><title>buffer stop 313, 59640 m</title><path class="rg-bold" d="M3017.3 533L3012.3 533L3012.3 547L3017.3 547"/><text class="rg-note" x="3035.8" y="543.1">59640</text></g>
<g data-id="316"><title>joint 316, 59465 m</title><path class="rg-bold" d="M2977.1 595L2977.1 605"/><path d="M2974.6 595L2979.6 595"/><path d="M2974.6 605L2979.6 605"/></g>
<g data-id="317"><title>open end 317, 59760 m</title><path class="rg-onward" d="M3117.1 600L3133.1 600"/></g>
<g data-id="320"><title>joint 320, 57512 m</title><path class="rg-bold" d="M597.6 835L597.6 845"/><path d="M595.1 835L600.1 835"/><path d="M595.1 845L600.1 845"/></g>
<g data-id="321"><title>switch 27, 57535 m</title><path class="rg-solid" d="M620.8 840L639.8 840L639.8 827Z"/><text class="rg-name" x="626.8" y="856.9">27</text><text class="rg-note" x="626.8" y="867.7">57535</text></g>
<g data-id="322"><title>switch 29, 57585 m</title><path class="rg-solid" d="M708.8 840L727.8 840L727.8 827Z"/><text class="rg-name" x="714.8" y="856.9">29</text><text class="rg-note" x="714.8" y="867.7">57585</text></g>
<g data-id="323"><title>joint 323, 57635 m</title><path class="rg-bold" d="M773.6 835L773.6 845"/><path d="M771.1 835L776.1 835"/><path d="M771.1 845L776.1 845"/></g>
<g data-id="324"><title>switch 31, 57655 m</title><path class="rg-solid" d="M796.8 840L815.8 840L815.8 827Z"/><text class="rg-name" x="802.8" y="856.9">31</text><text class="rg-note" x="802.8" y="867.7">57655</text></g>
<g data-id="325"><title>joint 325, 57720 m</title><path class="rg-bold" d="M1112 655L1112 665"/><path d="M1109.5 655L1114.5 655"/><path d="M1109.5 665L1114.5 665"/></g>
<g data-id="326"><title>signal Ч9, 57720 m</title><path class="rg-bold" d="M1114 651.5L1114 642.5"/><circle class="rg-lens-r" cx="1109.4" cy="647" r="4"/><circle class="rg-lens-g" cx="1101.4" cy="647" r="4"/><circle class="rg-lens-y" cx="1093.4" cy="647" r="4"/><circle class="rg-lens-w" cx="1085.4" cy="647" r="4"/><text class="rg-name" x="1126.7" y="650.2">Ч9</text><text class="rg-note" x="1126.7" y="637.3">57720</text></g>
<g data-id="327"><title>signal Н9, 58810 m</title><path class="rg-bold" d="M1667.5 668.5L1667.5 677.5"/><circle class="rg-lens-r" cx="1672.1" cy="673" r="4"/><circle class="rg-lens-g" cx="1680.1" cy="673" r="4"/><circle class="rg-lens-y" cx="1688.1" cy="673" r="4"/><circle class="rg-lens-w" cx="1696.1" cy="673" r="4"/><text class="rg-name" x="1654.8" y="678.2">Н9</text><text class="rg-note" x="1654.8" y="689">58810</text></g>
<g data-id="328"><title>joint 328, 58810 m</title><path class="rg-bold" d="M1669.5 655L1669.5 665"/><path d="M1667 655L1672 655"/><path d="M1667 665L1672 665"/></g>
<g data-id="329"><title>switch 40, 58880 m</title><path class="rg-solid" d="M1806.7 720L1787.7 720L1787.7 707Z"/><text class="rg-name" x="1800.7" y="736.9">40</text><text class="rg-note" x="1800.7" y="747.7">58880</text></g>
<g data-id="330"><title>joint 330, 58905 m</title><path class="rg-bold" d="M1996.6 715L1996.6 725"/><path d="M1994.1 715L1999.1 715"/><path d="M1994.1 725L1999.1 725"/></g>
<g data-id="331"><title>switch 28, 58955 m</title><path class="rg-solid" d="M2033.9 720L2014.9 720L2014.9 707Z"/><text class="rg-name" x="2027.9" y="736.9">28</text><text class="rg-note" x="2027.9" y="747.7">58955</text></g>
<g data-id="332"><title>switch 26, 59005 m</title><path class="rg-solid" d="M2121.9 720L2102.9 720L2102.9 707Z"/><text class="rg-name" x="2115.9" y="736.9">26</text><text class="rg-note" x="2115.9" y="747.7">59005</text></g>
<g data-id="333"><title>joint 333, 59028 m</title><path class="rg-bold" d="M2145.1 715L2145.1 725"/><path d="M2142.6 715L2147.6 715"/><path d="M2142.6 725L2147.6 725"/></g>
<g data-id="349"><title>joint 349, 57720 m</title><path class="rg-bold" d="M1112 535L1112 545"/><path d="M1109.5 535L1114.5 535"/><path d="M1109.5 545L1114.5 545"/></g>
<g data-id="350"><title>signal Ч5, 57720 m</title><path class="rg-bold" d="M1114 531.5L1114 522.5"/><circle class="rg-lens-r" cx="1109.4" cy="527" r="4"/><circle class="rg-lens-g" cx="1101.4" cy="527" r="4"/><circle class="rg-lens-y" cx="1093.4" cy="527" r="4"/><circle class="rg-lens-w" cx="1085.4" cy="527" r="4"/><text class="rg-name" x="1126.7" y="530.2">Ч5</text><text class="rg-note" x="1126.7" y="517.3">57720</text></g>
<g data-id="351"><title>signal Н5, 58880 m</title><path class="rg-bold" d="M1806.7 548.5L1806.7 557.5"/><circle class="rg-lens-r" cx="1811.3" cy="553" r="4"/><circle class="rg-lens-g" cx="1819.3" cy="553" r="4"/><circle class="rg-lens-y" cx="1827.3" cy="553" r="4"/><circle class="rg-lens-w" cx="1835.3" cy="553" r="4"/><text class="rg-name" x="1794" y="558.2">Н5</text><text class="rg-note" x="1794" y="569">58880</text></g>
<g data-id="352"><title>joint 352, 58880 m</title><path class="rg-bold" d="M1808.7 535L1808.7 545"/><path d="M1806.2 535L1811.2 535"/><path d="M1806.2 545L1811.2 545"/></g>
<g data-id="358"><title>joint 358, 57720 m</title><path class="rg-bold" d="M1112 595L1112 605"/><path d="M1109.5 595L1114.5 595"/><path d="M1109.5 605L1114.5 605"/></g>
<g data-id="359"><title>signal Ч7, 57720 m</title><path class="rg-bold" d="M1114 591.5L1114 582.5"/><circle class="rg-lens-r" cx="1109.4" cy="587" r="4"/><circle class="rg-lens-g" cx="1101.4" cy="587" r="4"/><circle class="rg-lens-y" cx="1093.4" cy="587" r="4"/><circle class="rg-lens-w" cx="1085.4" cy="587" r="4"/><text class="rg-name" x="1126.7" y="590.2">Ч7</text><text class="rg-note" x="1126.7" y="577.3">57720</text></g>
<g data-id="360"><title>signal Н7, 58850 m</title><path class="rg-bold" d="M1806.7 608.5L1806.7 617.5"/><circle class="rg-lens-r" cx="1811.3" cy="613" r="4"/><circle class="rg-lens-g" cx="1819.3" cy="613" r="4"/><circle class="rg-lens-y" cx="1827.3" cy="613" r="4"/><circle class="rg-lens-w" cx="1835.3" cy="613" r="4"/><text class="rg-name" x="1794" y="618.2">Н7</text><text class="rg-note" x="1794" y="629">58850</text></g>
<g data-id="361"><title>joint 361, 58850 m</title><path class="rg-bold" d="M1808.7 595L1808.7 605"/><path d="M1806.2 595L1811.2 595"/><path d="M1806.2 605L1811.2 605"/></g>
<g data-id="367"><title>derailer СБ3, 57710 m</title><path class="rg-hollow" d="M1066 840L1078 840L1078 831L1074 831Z"/><text class="rg-name" x="1072" y="859.9">СБ3</text><text class="rg-note" x="1072" y="870.7">57710</text></g>
<g data-id="368"><title>joint 368, 57725 m</title><path class="rg-bold" d="M1112 835L1112 845"/><path d="M1109.5 835L1114.5 835"/><path d="M1109.5 845L1114.5 845"/></g>
<g data-id="369"><title>signal М21, 57725 m</title><path class="rg-bold" d="M1114 831.5L1114 822.5"/><circle class="rg-lens-b" cx="1109.4" cy="827" r="4"/><circle class="rg-lens-w" cx="1101.4" cy="827" r="4"/><text class="rg-name" x="1106" y="818">М21</text><text class="rg-note" x="1106" y="805.1">57725</text></g>
<g data-id="370"><title>switch 33, 57760 m</title><path class="rg-solid" d="M1139.2 840L1158.2 840L1158.2 827Z"/><text class="rg-name" x="1145.2" y="856.9">33</text><text class="rg-note" x="1145.2" y="867.7">57760</text></g>
<g data-id="371"><title>switch 35, 57815 m</title><path class="rg-solid" d="M1350.4 840L1369.4 840L1369.4 827Z"/><text class="rg-name" x="1356.4" y="856.9">35</text><text class="rg-note" x="1356.4" y="867.7">57815</text></g>
<g data-id="372"><title>joint 372, 57870 m</title><path class="rg-bold" d="M1461.6 775L1461.6 785"/><path d="M1459.1 775L1464.1 775"/><path d="M1459.1 785L1464.1 785"/></g>
<g data-id="373"><title>buffer stop 373, 58300 m</title><path class="rg-bold" d="M1632.5 773L1627.5 773L1627.5 787L1632.5 787"/><text class="rg-note" x="1651" y="783.1">58300</text></g>
<g data-id="381"><title>joint 381, 57815 m</title><path class="rg-bold" d="M1350.4 715L1350.4 725"/><path d="M1347.9 715L1352.9 715"/><path d="M1347.9 725L1352.9 725"/></g>
<g data-id="382"><title>signal М23, 57815 m</title><path class="rg-bold" d="M1352.4 711.5L1352.4 702.5"/><circle class="rg-lens-b" cx="1347.8" cy="707" r="4"/><circle class="rg-lens-w" cx="1339.8" cy="707" r="4"/><text class="rg-name" x="1369.6" y="710.2">М23</text><text class="rg-note" x="1369.6" y="697.3">57815</text></g>
<g data-id="383"><title>signal М20, 58760 m</title><path class="rg-bold" d="M1627.5 728.5L1627.5 737.5"/><circle class="rg-lens-b" cx="1632.1" cy="733" r="4"/><circle class="rg-lens-w" cx="1640.1" cy="733" r="4"/><text class="rg-name" x="1610.3" y="738.2">М20</text><text class="rg-note" x="1610.3" y="749">58760</text></g>
<g data-id="384"><title>joint 384, 58760 m</title><path class="rg-bold" d="M1629.5 715L1629.5 725"/><path d="M1627 715L1632 715"/><path d="M1627 725L1632 725"/></g>
<g data-id="385"><title>derailer СБ4, 58800 m</title><path class="rg-hollow" d="M1661.5 720L1673.5 720L1673.5 711L1669.5 711Z"/><text class="rg-name" x="1667.5" y="739.9">СБ4</text><text class="rg-note" x="1667.5" y="750.7">58800</text></g>
<g data-id="392"><title>joint 392, 57870 m</title><path class="rg-bold" d="M1461.6 835L1461.6 845"/><path d="M1459.1 835L1464.1 835"/><path d="M1459.1 845L1464.1 845"/></g>
<g data-id="393"><title>buffer stop 393, 58200 m</title><path class="rg-bold" d="M1611.9 833L1606.9 833L1606.9 847L1611.9 847"/><text class="rg-note" x="1630.5" y="843.1">58200</text></g>

<text class="rg-ink0" x="2920.1" y="292">16П</text>
<text class="rg-ink1" x="-228.3" y="217.5">15АП</text><path class="rg-faint" d="M-228.3 240L-228.3 220"/>
<text class="rg-ink2" x="1348.4" y="-8">14П</text>
<text class="rg-ink3" x="2939.1" y="172">20П</text>
<text class="rg-ink4" x="2989.5" y="232">18П</text>
<text class="rg-ink5" x="-313.1" y="472">17П</text>
<text class="rg-ink0" x="2869.7" y="472">19П</text>
<text class="rg-ink2" x="3030.4" y="652">23П</text>
<text class="rg-ink3" x="2939.1" y="532">21П</text>
<text class="rg-ink5" x="1544.5" y="772">13П</text>
<text class="rg-ink0" x="1534.3" y="832">15П</text>
<text class="rg-ink1" x="-532.1" y="412">НАП</text>
<text class="rg-ink2" x="-365.9" y="412">НП</text>
<text class="rg-ink4" x="3059.7" y="436.4">ЧДП</text>
<text class="rg-ink2" x="3226.1" y="412">ЧДАП</text>
<text class="rg-ink3" x="-532.1" y="352">НДАП</text>
<text class="rg-ink5" x="-365.9" y="352">НДП</text>
<text class="rg-ink1" x="3059.7" y="376.4">ЧП</text>
<text class="rg-ink4" x="3226.1" y="352">ЧАП</text>
<text class="rg-ink5" x="-532.1" y="232">НБАП</text>
<text class="rg-ink2" x="-365.9" y="232">НБП</text>
<text class="rg-ink4" x="512" y="412">19СП</text>
<text class="rg-ink3" x="1555.3" y="412">IП</text>
<text class="rg-ink5" x="2326.7" y="412">20СП</text>
<text class="rg-ink1" x="2891.1" y="412">2СП</text>
<text class="rg-ink2" x="512" y="352">9СП</text>
<text class="rg-ink0" x="1555.3" y="352">IIП</text>
<text class="rg-ink3" x="2326.7" y="352">10СП</text>
<text class="rg-ink4" x="1555.3" y="292">4П</text>
<text class="rg-ink0" x="2259.5" y="292">14СП</text>
<text class="rg-ink1" x="2591.3" y="277.5">12СП</text><path class="rg-faint" d="M2591.3 300L2591.3 280"/>
<text class="rg-ink4" x="1390.7" y="112">10П</text>
<text class="rg-ink0" x="1460.3" y="232">6П</text>
<text class="rg-ink0" x="1460.3" y="172">8П</text>
<text class="rg-ink1" x="1432.3" y="52">12П</text>
<text class="rg-ink1" x="-23.6" y="510.9">21СП</text><path class="rg-faint" d="M-23.6 480L-23.6 500"/>
<text class="rg-ink2" x="579.2" y="472">25СП</text>
<text class="rg-ink4" x="1555.3" y="472">3П</text>
<text class="rg-ink3" x="2259.5" y="472">24СП</text>
<text class="rg-ink4" x="2591.3" y="510.9">22СП</text><path class="rg-faint" d="M2591.3 480L2591.3 500"/>
<text class="rg-ink3" x="1390.7" y="652">9П</text>
<text class="rg-ink4" x="1460.3" y="532">5П</text>
<text class="rg-ink5" x="1460.3" y="592">7П</text>
<text class="rg-ink0" x="1489.9" y="712">11П</text>
<text class="rg-ink0" x="2771.7" y="412">8СП</text>
<text class="rg-ink4" x="-123.8" y="292">15СП</text>
<text class="rg-ink3" x="556" y="292">11-13СП</text>
<text class="rg-ink2" x="2704.2" y="316.4">30СП</text>
<text class="rg-ink2" x="902.8" y="-8">37СП</text>
<text class="rg-ink3" x="1901.7" y="52">38СП</text>
<text class="rg-ink4" x="1173.6" y="-8">41СП</text>
<text class="rg-ink5" x="2823.6" y="232">32СП</text>
<text class="rg-ink5" x="2653.9" y="496.4">34СП</text>
<text class="rg-ink0" x="934.4" y="832">31СП</text>
<text class="rg-ink1" x="1901.7" y="712">40СП</text>
<text class="rg-ink4" x="1030.8" y="232">17-23СП</text>
<text class="rg-ink5" x="2077.9" y="52">16-18СП</text>
<text class="rg-ink0" x="-168.7" y="472">39-43СП</text>
<text class="rg-ink1" x="664.8" y="856.4">27-29СП</text>
<text class="rg-ink2" x="2077.9" y="736.4">26-28СП</text>
<text class="rg-ink0" x="-242.4" y="436.4">3-5СП</text>
<text class="rg-ink2" x="2950.7" y="352">4-6СП</text>
<text class="rg-ink0" x="2921.5" y="592">36-42СП</text>
<text class="rg-ink3" x="1244.8" y="832">33-35СП</text>
<text class="rg-ink1" x="-242.4" y="352">1-7СП</text>
<g class="rg-legend">
<path class="rg-main" d="M-739.6 912.6L-699.6 912.6"/>
<text class="rg-caption" x="-690.6" y="916.6">main track</text>
<path d="M-603.3 918.6L-615.3 918.6"/><path d="M-603.3 918.6L-575.3 918.6"/><path d="M-603.3 918.6L-579.6 903.8"/><path class="rg-solid" d="M-603.3 918.6L-584.3 918.6L-584.3 906.7Z"/>
<text class="rg-caption" x="-566.3" y="916.6">switch</text>
<path d="M-494.6 912.6L-514.6 912.6"/><path d="M-494.6 912.6L-511.5 923.2"/><path d="M-494.6 912.6L-474.6 912.6"/><path d="M-494.6 912.6L-477.6 902"/><path class="rg-bold" d="M-518.6 912.6L-474.2 899.9"/><path class="rg-bold" d="M-514.9 925.3L-470.6 912.6"/><path class="rg-solid" d="M-494.6 912.6L-513.6 912.6L-513.6 924.5Z"/><path class="rg-solid" d="M-494.6 912.6L-475.6 912.6L-475.6 900.7Z"/>
<text class="rg-caption" x="-465.6" y="916.6">double slip</text>
<path d="M-368.7 912.6L-388.7 912.6"/><path d="M-368.7 912.6L-385.6 923.2"/><path d="M-368.7 912.6L-348.7 912.6"/><path d="M-368.7 912.6L-351.7 902"/><circle class="rg-solid" cx="-368.7" cy="912.6" r="2.5"/>
<text class="rg-caption" x="-339.7" y="916.6">diamond crossing</text>
<path d="M-202.2 912.6L-222.2 912.6"/><path d="M-202.2 912.6L-182.2 912.6"/><path class="rg-bold" d="M-202.2 907.6L-202.2 917.6"/><path d="M-204.7 907.6L-199.7 907.6"/><path d="M-204.7 917.6L-199.7 917.6"/>
<text class="rg-caption" x="-173.2" y="916.6">insulated joint</text>
<path class="rg-bold" d="M-76.6 908.1L-76.6 917.1"/><path d="M-76.6 912.6L-66.6 912.6"/><circle class="rg-lens-r" cx="-62" cy="912.6" r="4"/><circle class="rg-lens-g" cx="-54" cy="912.6" r="4"/><circle class="rg-lens-y" cx="-46" cy="912.6" r="4"/>
<text class="rg-caption" x="-29.6" y="916.6">mast signal</text>
<path class="rg-bold" d="M51.4 908.1L51.4 917.1"/><circle class="rg-lens-b" cx="56" cy="912.6" r="4"/><circle class="rg-lens-w" cx="64" cy="912.6" r="4"/>
<text class="rg-caption" x="98.4" y="916.6">dwarf signal</text>
<path d="M205.1 912.6L185.1 912.6"/><path d="M205.1 912.6L225.1 912.6"/><path class="rg-bold" d="M197.1 912.6L217.1 900.6"/><path class="rg-solid" d="M197.1 912.6L209.1 912.6L209.1 905.4Z"/>
<text class="rg-caption" x="234.1" y="916.6">derailing switch</text>
<path d="M361.7 912.6L341.7 912.6"/><path d="M361.7 912.6L381.7 912.6"/><path class="rg-hollow" d="M355.7 912.6L367.7 912.6L367.7 903.6L363.7 903.6Z"/>
<text class="rg-caption" x="390.7" y="916.6">derailer</text>
<path d="M472.4 912.6L452.4 912.6"/><path class="rg-bold" d="M477.4 905.6L472.4 905.6L472.4 919.6L477.4 919.6"/>
<text class="rg-caption" x="501.4" y="916.6">buffer stop</text>
<path d="M598.3 912.6L578.3 912.6"/><path class="rg-onward" d="M602.3 912.6L618.3 912.6"/>
<text class="rg-caption" x="627.3" y="916.6">open end</text>
<text class="rg-note" x="713" y="915.8">850</text>
<text class="rg-caption" x="742" y="916.6">ordinate, m</text>
</g>
<metadata>
<SSP:Документ xmlns="" xmlns:SSP="urn:railgraph:oftd" Версия="1">
 <SSP:СхематическийПлан Наименование="Светлояр" Код="990040" Местонахождение="Станция" ВидУправления="централизованное" Электрификация="Да" РодТока="Переменный">
  <SSP:ГраницаПлана id="1" Ордината="56000" Тип="перегон" Направление="Тихий Бор"/>
  <SSP:Светофор id="2" Наименование="Н" Ордината="56900" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="3" Ордината="56900"/>
  <SSP:Светофор id="4" Наименование="М3" Ордината="57100" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="5" Ордината="57100"/>
  <SSP:Стрелка id="6" Наименование="5" Ордината="57130" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="57177"/>
  <SSP:Стрелка id="7" Наименование="3" Ордината="57240" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57193"/>
  <SSP:Светофор id="8" Наименование="М9" Ордината="57275" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="9" Ордината="57275"/>
  <SSP:Стрелка id="10" Наименование="19" Ордината="57310" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57357"/>
  <SSP:Изолирующий_Стык id="11" Ордината="57720"/>
  <SSP:Светофор id="12" Наименование="ЧI" Ордината="57720" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Светофор id="13" Наименование="НI" Ордината="58900" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="14" Ордината="58900"/>
  <SSP:Стрелка id="15" Наименование="20" Ордината="59230" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59183"/>
  <SSP:Изолирующий_Стык id="16" Ордината="59260"/>
  <SSP:Светофор id="17" Наименование="М8" Ордината="59260" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="18" Наименование="8" Ордината="59290" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59337"/>
  <SSP:Изолирующий_Стык id="19" Ордината="59400"/>
  <SSP:Стрелка id="20" Наименование="2" Ордината="59520" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59473"/>
  <SSP:Изолирующий_Стык id="21" Ордината="59545"/>
  <SSP:Светофор id="22" Наименование="М2" Ордината="59545" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="23" Ордината="59750"/>
  <SSP:Светофор id="24" Наименование="ЧД" Ордината="59750" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:ГраницаПлана id="25" Ордината="60650" Тип="перегон"/>
  <SSP:ГраницаПлана id="50" Ордината="56000" Тип="перегон" Направление="Тихий Бор"/>
  <SSP:Светофор id="51" Наименование="НД" Ордината="56900" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="52" Ордината="56900"/>
  <SSP:Светофор id="53" Наименование="М1" Ордината="57100" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="54" Ордината="57100"/>
  <SSP:Стрелка id="55" Наименование="1" Ордината="57130" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57177"/>
  <SSP:Стрелка id="56" Наименование="7" Ордината="57240" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="57193"/>
  <SSP:Светофор id="57" Наименование="М7" Ордината="57275" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="58" Ордината="57275"/>
  <SSP:Стрелка id="59" Наименование="9" Ордината="57310" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="57357"/>
  <SSP:Изолирующий_Стык id="60" Ордината="57720"/>
  <SSP:Светофор id="61" Наименование="ЧII" Ордината="57720" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Светофор id="62" Наименование="НII" Ордината="58900" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="63" Ордината="58900"/>
  <SSP:Стрелка id="64" Наименование="10" Ордината="59230" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59183"/>
  <SSP:Изолирующий_Стык id="65" Ордината="59270"/>
  <SSP:Светофор id="66" Наименование="М6" Ордината="59270" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="67" Наименование="6" Ордината="59395" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59348"/>
  <SSP:Стрелка id="68" Наименование="4" Ордината="59415" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59462"/>
  <SSP:Изолирующий_Стык id="69" Ордината="59545"/>
  <SSP:Светофор id="70" Наименование="М4" Ордината="59545" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="71" Ордината="59750"/>
  <SSP:Светофор id="72" Наименование="Ч" Ордината="59750" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:ГраницаПлана id="73" Ордината="60650" Тип="перегон"/>
  <SSP:ГлухоеПересечение id="97" Ордината="57185"/>
  <SSP:Изолирующий_Стык id="98" Ордината="57189"/>
  <SSP:Изолирующий_Стык id="102" Ордината="57181"/>
  <SSP:Изолирующий_Стык id="106" Ордината="59342"/>
  <SSP:Изолирующий_Стык id="109" Ордината="59468"/>
  <SSP:ГраницаПлана id="112" Ордината="56000" Тип="перегон" Направление="Боровая"/>
  <SSP:Светофор id="113" Наименование="НБ" Ордината="56900" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="114" Ордината="56900"/>
  <SSP:Светофор id="115" Наименование="М5" Ордината="57100" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="116" Ордината="57100"/>
  <SSP:Стрелка id="117" Наименование="15" Ордината="57130" МаркаКрестовины="1/11" ТипСброса="предохранительная" Сторонность="правая" ОрдинатаСтолбика="57177"/>
  <SSP:Светофор id="118" Наименование="М11" Ордината="57340" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="119" Ордината="57340"/>
  <SSP:ПерекрестнаяСтрелка id="120" Наименование="11/13" Ордината="57415" МаркаКрестовины="1/9" ОрдинатаСтолбика="57458"/>
  <SSP:Изолирующий_Стык id="121" Ордината="57720"/>
  <SSP:Светофор id="122" Наименование="Ч4" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="123" Наименование="Н4" Ордината="58900" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="124" Ордината="58900"/>
  <SSP:Стрелка id="125" Наименование="14" Ордината="59080" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59033"/>
  <SSP:Изолирующий_Стык id="126" Ордината="59100"/>
  <SSP:Стрелка id="127" Наименование="12" Ордината="59125" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="59172"/>
  <SSP:Изолирующий_Стык id="128" Ордината="59185"/>
  <SSP:Светофор id="129" Наименование="М10" Ордината="59185" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="130" Наименование="30" Ордината="59260" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="59303"/>
  <SSP:Изолирующий_Стык id="131" Ордината="59315"/>
  <SSP:Тупик id="132" Ордината="59900" Назначение="вытяжной" Упор="Да"/>
  <SSP:Изолирующий_Стык id="153" Ордината="57185"/>
  <SSP:Тупик id="154" Ордината="57235" Назначение="предохранительный" Упор="Да"/>
  <SSP:Изолирующий_Стык id="157" Ордината="57362"/>
  <SSP:Изолирующий_Стык id="158" Ордината="57470"/>
  <SSP:Стрелка id="159" Наименование="17" Ордината="57495" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="57538"/>
  <SSP:Стрелка id="160" Наименование="23" Ордината="57550" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="57593"/>
  <SSP:Изолирующий_Стык id="161" Ордината="57600"/>
  <SSP:Стрелка id="162" Наименование="37" Ордината="57625" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="57668"/>
  <SSP:Изолирующий_Стык id="163" Ордината="57720"/>
  <SSP:Светофор id="164" Наименование="Ч10" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="165" Наименование="Н10" Ордината="58810" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="166" Ордината="58810"/>
  <SSP:Стрелка id="167" Наименование="38" Ордината="58880" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="58837"/>
  <SSP:Изолирующий_Стык id="168" Ордината="58905"/>
  <SSP:Стрелка id="169" Наименование="18" Ордината="58955" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="58912"/>
  <SSP:Стрелка id="170" Наименование="16" Ордината="59005" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="58962"/>
  <SSP:Изолирующий_Стык id="171" Ордината="59028"/>
  <SSP:Изолирующий_Стык id="189" Ордината="59178"/>
  <SSP:Изолирующий_Стык id="192" Ордината="57720"/>
  <SSP:Светофор id="193" Наименование="Ч6" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="194" Наименование="Н6" Ордината="58880" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="195" Ордината="58880"/>
  <SSP:Изолирующий_Стык id="201" Ордината="57720"/>
  <SSP:Светофор id="202" Наименование="Ч8" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="203" Наименование="Н8" Ордината="58850" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="204" Ордината="58850"/>
  <SSP:СбрасывающееУстройство id="210" Наименование="СБ1" Ордината="57680" Тип="башмак"/>
  <SSP:Изолирующий_Стык id="211" Ордината="57695"/>
  <SSP:Светофор id="212" Наименование="М15" Ордината="57695" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="213" Наименование="41" Ордината="57730" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="57773"/>
  <SSP:Изолирующий_Стык id="214" Ордината="57785"/>
  <SSP:Светофор id="215" Наименование="М19" Ордината="57785" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Светофор id="216" Наименование="М16" Ордината="58760" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="217" Ордината="58760"/>
  <SSP:СбрасывающееУстройство id="218" Наименование="СБ2" Ордината="58800" Тип="башмак"/>
  <SSP:Изолирующий_Стык id="229" Ордината="57785"/>
  <SSP:Тупик id="230" Ордината="58100" Упор="Да"/>
  <SSP:Изолирующий_Стык id="233" Ордината="59315"/>
  <SSP:Светофор id="234" Наименование="М14" Ордината="59315" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="235" Наименование="32" Ордината="59350" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="59393"/>
  <SSP:Изолирующий_Стык id="236" Ордината="59405"/>
  <SSP:Тупик id="237" Ордината="59680" Упор="Да"/>
  <SSP:Изолирующий_Стык id="243" Ордината="59405"/>
  <SSP:Тупик id="244" Ордината="59760" Упор="Да"/>
  <SSP:Тупик id="247" Ордината="56650" Назначение="вытяжной" Упор="Да"/>
  <SSP:Изолирующий_Стык id="248" Ордината="57200"/>
  <SSP:Стрелка id="249" Наименование="39" Ордината="57260" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57217"/>
  <SSP:Светофор id="250" Наименование="М13" Ордината="57355" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="251" Ордината="57355"/>
  <SSP:Стрелка id="252" Наименование="21" Ордината="57415" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57368"/>
  <SSP:Изолирующий_Стык id="253" Ордината="57435"/>
  <SSP:Стрелка id="254" Наименование="25" Ордината="57460" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="57507"/>
  <SSP:Изолирующий_Стык id="255" Ордината="57720"/>
  <SSP:Светофор id="256" Наименование="Ч3" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="257" Наименование="Н3" Ордината="58900" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="258" Ордината="58900"/>
  <SSP:Стрелка id="259" Наименование="24" Ордината="59080" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59033"/>
  <SSP:Изолирующий_Стык id="260" Ордината="59100"/>
  <SSP:Стрелка id="261" Наименование="22" Ордината="59125" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="59172"/>
  <SSP:Изолирующий_Стык id="262" Ордината="59185"/>
  <SSP:Светофор id="263" Наименование="М12" Ордината="59185" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="264" Наименование="34" Ордината="59260" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="59303"/>
  <SSP:Изолирующий_Стык id="265" Ордината="59315"/>
  <SSP:Тупик id="266" Ордината="59560" Упор="Да"/>
  <SSP:Изолирующий_Стык id="286" Ордината="57362"/>
  <SSP:Изолирующий_Стык id="289" Ордината="59178"/>
  <SSP:ГраницаПлана id="292" Ордината="56900" Тип="нецентрализованная зона"/>
  <SSP:Светофор id="293" Наименование="М17" Ордината="57170" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="294" Ордината="57170"/>
  <SSP:СбрасывающееУстройство id="295" Наименование="43" Ордината="57195" Тип="стрелка"/>
  <SSP:Изолирующий_Стык id="300" Ордината="59315"/>
  <SSP:Светофор id="301" Наименование="М18" Ордината="59315" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="302" Наименование="36" Ордината="59350" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="59393"/>
  <SSP:Стрелка id="303" Наименование="42" Ордината="59410" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="59453"/>
  <SSP:Изолирующий_Стык id="304" Ордината="59465"/>
  <SSP:Тупик id="305" Ордината="59700" Упор="Да"/>
  <SSP:Изолирующий_Стык id="312" Ордината="59405"/>
  <SSP:Тупик id="313" Ордината="59640" Упор="Да"/>
  <SSP:Изолирующий_Стык id="316" Ордината="59465"/>
  <SSP:ГраницаПлана id="317" Ордината="59760" Тип="нецентрализованная зона"/>
  <SSP:Изолирующий_Стык id="320" Ордината="57512"/>
  <SSP:Стрелка id="321" Наименование="27" Ордината="57535" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57578"/>
  <SSP:Стрелка id="322" Наименование="29" Ордината="57585" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57628"/>
  <SSP:Изолирующий_Стык id="323" Ордината="57635"/>
  <SSP:Стрелка id="324" Наименование="31" Ордината="57655" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57698"/>
  <SSP:Изолирующий_Стык id="325" Ордината="57720"/>
  <SSP:Светофор id="326" Наименование="Ч9" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="327" Наименование="Н9" Ордината="58810" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="328" Ордината="58810"/>
  <SSP:Стрелка id="329" Наименование="40" Ордината="58880" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="58837"/>
  <SSP:Изолирующий_Стык id="330" Ордината="58905"/>
  <SSP:Стрелка id="331" Наименование="28" Ордината="58955" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="58912"/>
  <SSP:Стрелка id="332" Наименование="26" Ордината="59005" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="58962"/>
  <SSP:Изолирующий_Стык id="333" Ордината="59028"/>
  <SSP:Изолирующий_Стык id="349" Ордината="57720"/>
  <SSP:Светофор id="350" Наименование="Ч5" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="351" Наименование="Н5" Ордината="58880" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="352" Ордината="58880"/>
  <SSP:Изолирующий_Стык id="358" Ордината="57720"/>
  <SSP:Светофор id="359" Наименование="Ч7" Ордината="57720" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="360" Наименование="Н7" Ордината="58850" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="361" Ордината="58850"/>
  <SSP:СбрасывающееУстройство id="367" Наименование="СБ3" Ордината="57710" Тип="башмак"/>
  <SSP:Изолирующий_Стык id="368" Ордината="57725"/>
  <SSP:Светофор id="369" Наименование="М21" Ордината="57725" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Стрелка id="370" Наименование="33" Ордината="57760" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57803"/>
  <SSP:Стрелка id="371" Наименование="35" Ордината="57815" МаркаКрестовины="1/9" Сторонность="левая" ОрдинатаСтолбика="57858"/>
  <SSP:Изолирующий_Стык id="372" Ордината="57870"/>
  <SSP:Тупик id="373" Ордината="58300" Упор="Да"/>
  <SSP:Изолирующий_Стык id="381" Ордината="57815"/>
  <SSP:Светофор id="382" Наименование="М23" Ордината="57815" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Светофор id="383" Наименование="М20" Ордината="58760" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="384" Ордината="58760"/>
  <SSP:СбрасывающееУстройство id="385" Наименование="СБ4" Ордината="58800" Тип="башмак"/>
  <SSP:Изолирующий_Стык id="392" Ордината="57870"/>
  <SSP:Тупик id="393" Ордината="58200" Упор="Да"/>
  <SSP:УчастокПути id="26" Начало="1" ПримыканиеНачала="1" Конец="2" ПримыканиеКонца="1" Длина="900"/>
  <SSP:УчастокПути id="27" Начало="2" ПримыканиеНачала="2" Конец="3" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="28" Начало="3" ПримыканиеНачала="2" Конец="4" ПримыканиеКонца="1" Длина="200"/>
  <SSP:УчастокПути id="29" Начало="4" ПримыканиеНачала="2" Конец="5" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="30" Начало="5" ПримыканиеНачала="2" Конец="6" ПримыканиеКонца="1" Длина="30"/>
  <SSP:УчастокПути id="31" Начало="6" ПримыканиеНачала="2" Конец="7" ПримыканиеКонца="2" Длина="110"/>
  <SSP:УчастокПути id="32" Начало="7" ПримыканиеНачала="1" Конец="8" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="33" Начало="8" ПримыканиеНачала="2" Конец="9" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="34" Начало="9" ПримыканиеНачала="2" Конец="10" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="35" Начало="10" ПримыканиеНачала="2" Конец="11" ПримыканиеКонца="1" Длина="410"/>
  <SSP:УчастокПути id="36" Начало="11" ПримыканиеНачала="2" Конец="12" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="37" Начало="12" ПримыканиеНачала="1" Конец="13" ПримыканиеКонца="1" Длина="1180" Назначение="главный" ПолезнаяДлина="1180"/>
  <SSP:УчастокПути id="38" Начало="13" ПримыканиеНачала="2" Конец="14" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="39" Начало="14" ПримыканиеНачала="2" Конец="15" ПримыканиеКонца="2" Длина="330"/>
  <SSP:УчастокПути id="40" Начало="15" ПримыканиеНачала="1" Конец="16" ПримыканиеКонца="1" Длина="30"/>
  <SSP:УчастокПути id="41" Начало="16" ПримыканиеНачала="2" Конец="17" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="42" Начало="17" ПримыканиеНачала="1" Конец="18" ПримыканиеКонца="1" Длина="30"/>
  <SSP:УчастокПути id="43" Начало="18" ПримыканиеНачала="2" Конец="19" ПримыканиеКонца="1" Длина="110"/>
  <SSP:УчастокПути id="44" Начало="19" ПримыканиеНачала="2" Конец="20" ПримыканиеКонца="2" Длина="120"/>
  <SSP:УчастокПути id="45" Начало="20" ПримыканиеНачала="1" Конец="21" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="46" Начало="21" ПримыканиеНачала="2" Конец="22" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="47" Начало="22" ПримыканиеНачала="1" Конец="23" ПримыканиеКонца="1" Длина="205"/>
  <SSP:УчастокПути id="48" Начало="23" ПримыканиеНачала="2" Конец="24" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="49" Начало="24" ПримыканиеНачала="1" Конец="25" ПримыканиеКонца="1" Длина="900"/>
  <SSP:УчастокПути id="74" Начало="50" ПримыканиеНачала="1" Конец="51" ПримыканиеКонца="1" Длина="900"/>
  <SSP:УчастокПути id="75" Начало="51" ПримыканиеНачала="2" Конец="52" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="76" Начало="52" ПримыканиеНачала="2" Конец="53" ПримыканиеКонца="1" Длина="200"/>
  <SSP:УчастокПути id="77" Начало="53" ПримыканиеНачала="2" Конец="54" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="78" Начало="54" ПримыканиеНачала="2" Конец="55" ПримыканиеКонца="1" Длина="30"/>
  <SSP:УчастокПути id="79" Начало="55" ПримыканиеНачала="2" Конец="56" ПримыканиеКонца="2" Длина="110"/>
  <SSP:УчастокПути id="80" Начало="56" ПримыканиеНачала="1" Конец="57" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="81" Начало="57" ПримыканиеНачала="2" Конец="58" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="82" Начало="58" ПримыканиеНачала="2" Конец="59" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="83" Начало="59" ПримыканиеНачала="2" Конец="60" ПримыканиеКонца="1" Длина="410"/>
  <SSP:УчастокПути id="84" Начало="60" ПримыканиеНачала="2" Конец="61" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="85" Начало="61" ПримыканиеНачала="1" Конец="62" ПримыканиеКонца="1" Длина="1180" Назначение="главный" ПолезнаяДлина="1180"/>
  <SSP:УчастокПути id="86" Начало="62" ПримыканиеНачала="2" Конец="63" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="87" Начало="63" ПримыканиеНачала="2" Конец="64" ПримыканиеКонца="2" Длина="330"/>
  <SSP:УчастокПути id="88" Начало="64" ПримыканиеНачала="1" Конец="65" ПримыканиеКонца="1" Длина="40"/>
  <SSP:УчастокПути id="89" Начало="65" ПримыканиеНачала="2" Конец="66" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="90" Начало="66" ПримыканиеНачала="1" Конец="67" ПримыканиеКонца="2" Длина="125"/>
  <SSP:УчастокПути id="91" Начало="67" ПримыканиеНачала="1" Конец="68" ПримыканиеКонца="1" Длина="20"/>
  <SSP:УчастокПути id="92" Начало="68" ПримыканиеНачала="2" Конец="69" ПримыканиеКонца="1" Длина="130"/>
  <SSP:УчастокПути id="93" Начало="69" ПримыканиеНачала="2" Конец="70" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="94" Начало="70" ПримыканиеНачала="1" Конец="71" ПримыканиеКонца="1" Длина="205"/>
  <SSP:УчастокПути id="95" Начало="71" ПримыканиеНачала="2" Конец="72" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="96" Начало="72" ПримыканиеНачала="1" Конец="73" ПримыканиеКонца="1" Длина="900"/>
  <SSP:УчастокПути id="99" Начало="55" ПримыканиеНачала="3" Конец="97" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="100" Начало="97" ПримыканиеНачала="3" Конец="98" ПримыканиеКонца="1" Длина="4"/>
  <SSP:УчастокПути id="101" Начало="98" ПримыканиеНачала="2" Конец="7" ПримыканиеКонца="3" Длина="51"/>
  <SSP:УчастокПути id="103" Начало="6" ПримыканиеНачала="3" Конец="102" ПримыканиеКонца="1" Длина="51"/>
  <SSP:УчастокПути id="104" Начало="102" ПримыканиеНачала="2" Конец="97" ПримыканиеКонца="2" Длина="4"/>
  <SSP:УчастокПути id="105" Начало="97" ПримыканиеНачала="4" Конец="56" ПримыканиеКонца="3" Длина="55"/>
  <SSP:УчастокПути id="107" Начало="18" ПримыканиеНачала="3" Конец="106" ПримыканиеКонца="1" Длина="52"/>
  <SSP:УчастокПути id="108" Начало="106" ПримыканиеНачала="2" Конец="67" ПримыканиеКонца="3" Длина="53"/>
  <SSP:УчастокПути id="110" Начало="68" ПримыканиеНачала="3" Конец="109" ПримыканиеКонца="1" Длина="53"/>
  <SSP:УчастокПути id="111" Начало="109" ПримыканиеНачала="2" Конец="20" ПримыканиеКонца="3" Длина="52"/>
  <SSP:УчастокПути id="133" Начало="112" ПримыканиеНачала="1" Конец="113" ПримыканиеКонца="1" Длина="900"/>
  <SSP:УчастокПути id="134" Начало="113" ПримыканиеНачала="2" Конец="114" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="135" Начало="114" ПримыканиеНачала="2" Конец="115" ПримыканиеКонца="1" Длина="200"/>
  <SSP:УчастокПути id="136" Начало="115" ПримыканиеНачала="2" Конец="116" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="137" Начало="116" ПримыканиеНачала="2" Конец="117" ПримыканиеКонца="1" Длина="30"/>
  <SSP:УчастокПути id="138" Начало="117" ПримыканиеНачала="3" Конец="118" ПримыканиеКонца="1" Длина="210"/>
  <SSP:УчастокПути id="139" Начало="118" ПримыканиеНачала="2" Конец="119" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="140" Начало="119" ПримыканиеНачала="2" Конец="120" ПримыканиеКонца="1" Длина="75"/>
  <SSP:УчастокПути id="141" Начало="120" ПримыканиеНачала="3" Конец="121" ПримыканиеКонца="1" Длина="305"/>
  <SSP:УчастокПути id="142" Начало="121" ПримыканиеНачала="2" Конец="122" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="143" Начало="122" ПримыканиеНачала="1" Конец="123" ПримыканиеКонца="1" Длина="1180" Назначение="приёмо-отправочный" ПолезнаяДлина="1180"/>
  <SSP:УчастокПути id="144" Начало="123" ПримыканиеНачала="2" Конец="124" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="145" Начало="124" ПримыканиеНачала="2" Конец="125" ПримыканиеКонца="2" Длина="180"/>
  <SSP:УчастокПути id="146" Начало="125" ПримыканиеНачала="1" Конец="126" ПримыканиеКонца="1" Длина="20"/>
  <SSP:УчастокПути id="147" Начало="126" ПримыканиеНачала="2" Конец="127" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="148" Начало="127" ПримыканиеНачала="2" Конец="128" ПримыканиеКонца="1" Длина="60"/>
  <SSP:УчастокПути id="149" Начало="128" ПримыканиеНачала="2" Конец="129" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="150" Начало="129" ПримыканиеНачала="1" Конец="130" ПримыканиеКонца="1" Длина="75"/>
  <SSP:УчастокПути id="151" Начало="130" ПримыканиеНачала="2" Конец="131" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="152" Начало="131" ПримыканиеНачала="2" Конец="132" ПримыканиеКонца="1" Длина="585" Назначение="прочий"/>
  <SSP:УчастокПути id="155" Начало="117" ПримыканиеНачала="2" Конец="153" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="156" Начало="153" ПримыканиеНачала="2" Конец="154" ПримыканиеКонца="1" Длина="50"/>
  <SSP:УчастокПути id="172" Начало="59" ПримыканиеНачала="3" Конец="157" ПримыканиеКонца="1" Длина="52"/>
  <SSP:УчастокПути id="173" Начало="157" ПримыканиеНачала="2" Конец="120" ПримыканиеКонца="2" Длина="53"/>
  <SSP:УчастокПути id="174" Начало="120" ПримыканиеНачала="4" Конец="158" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="175" Начало="158" ПримыканиеНачала="2" Конец="159" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="176" Начало="159" ПримыканиеНачала="2" Конец="160" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="177" Начало="160" ПримыканиеНачала="2" Конец="161" ПримыканиеКонца="1" Длина="50"/>
  <SSP:УчастокПути id="178" Начало="161" ПримыканиеНачала="2" Конец="162" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="179" Начало="162" ПримыканиеНачала="3" Конец="163" ПримыканиеКонца="1" Длина="95"/>
  <SSP:УчастокПути id="180" Начало="163" ПримыканиеНачала="2" Конец="164" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="181" Начало="164" ПримыканиеНачала="1" Конец="165" ПримыканиеКонца="1" Длина="1090" Назначение="приёмо-отправочный" ПолезнаяДлина="1090"/>
  <SSP:УчастокПути id="182" Начало="165" ПримыканиеНачала="2" Конец="166" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="183" Начало="166" ПримыканиеНачала="2" Конец="167" ПримыканиеКонца="3" Длина="70"/>
  <SSP:УчастокПути id="184" Начало="167" ПримыканиеНачала="1" Конец="168" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="185" Начало="168" ПримыканиеНачала="2" Конец="169" ПримыканиеКонца="2" Длина="50"/>
  <SSP:УчастокПути id="186" Начало="169" ПримыканиеНачала="1" Конец="170" ПримыканиеКонца="2" Длина="50"/>
  <SSP:УчастокПути id="187" Начало="170" ПримыканиеНачала="1" Конец="171" ПримыканиеКонца="1" Длина="23"/>
  <SSP:УчастокПути id="188" Начало="171" ПримыканиеНачала="2" Конец="125" ПримыканиеКонца="3" Длина="52"/>
  <SSP:УчастокПути id="190" Начало="127" ПримыканиеНачала="3" Конец="189" ПримыканиеКонца="1" Длина="53"/>
  <SSP:УчастокПути id="191" Начало="189" ПримыканиеНачала="2" Конец="64" ПримыканиеКонца="3" Длина="52"/>
  <SSP:УчастокПути id="196" Начало="159" ПримыканиеНачала="3" Конец="192" ПримыканиеКонца="1" Длина="225"/>
  <SSP:УчастокПути id="197" Начало="192" ПримыканиеНачала="2" Конец="193" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="198" Начало="193" ПримыканиеНачала="1" Конец="194" ПримыканиеКонца="1" Длина="1160" Назначение="приёмо-отправочный" ПолезнаяДлина="1160"/>
  <SSP:УчастокПути id="199" Начало="194" ПримыканиеНачала="2" Конец="195" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="200" Начало="195" ПримыканиеНачала="2" Конец="170" ПримыканиеКонца="3" Длина="125"/>
  <SSP:УчастокПути id="205" Начало="160" ПримыканиеНачала="3" Конец="201" ПримыканиеКонца="1" Длина="170"/>
  <SSP:УчастокПути id="206" Начало="201" ПримыканиеНачала="2" Конец="202" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="207" Начало="202" ПримыканиеНачала="1" Конец="203" ПримыканиеКонца="1" Длина="1130" Назначение="приёмо-отправочный" ПолезнаяДлина="1130"/>
  <SSP:УчастокПути id="208" Начало="203" ПримыканиеНачала="2" Конец="204" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="209" Начало="204" ПримыканиеНачала="2" Конец="169" ПримыканиеКонца="3" Длина="105"/>
  <SSP:УчастокПути id="219" Начало="162" ПримыканиеНачала="2" Конец="210" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="220" Начало="210" ПримыканиеНачала="2" Конец="211" ПримыканиеКонца="1" Длина="15"/>
  <SSP:УчастокПути id="221" Начало="211" ПримыканиеНачала="2" Конец="212" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="222" Начало="212" ПримыканиеНачала="1" Конец="213" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="223" Начало="213" ПримыканиеНачала="3" Конец="214" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="224" Начало="214" ПримыканиеНачала="2" Конец="215" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="225" Начало="215" ПримыканиеНачала="1" Конец="216" ПримыканиеКонца="1" Длина="975" Назначение="прочий"/>
  <SSP:УчастокПути id="226" Начало="216" ПримыканиеНачала="2" Конец="217" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="227" Начало="217" ПримыканиеНачала="2" Конец="218" ПримыканиеКонца="1" Длина="40"/>
  <SSP:УчастокПути id="228" Начало="218" ПримыканиеНачала="2" Конец="167" ПримыканиеКонца="2" Длина="80"/>
  <SSP:УчастокПути id="231" Начало="213" ПримыканиеНачала="2" Конец="229" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="232" Начало="229" ПримыканиеНачала="2" Конец="230" ПримыканиеКонца="1" Длина="315" Назначение="прочий"/>
  <SSP:УчастокПути id="238" Начало="130" ПримыканиеНачала="3" Конец="233" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="239" Начало="233" ПримыканиеНачала="2" Конец="234" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="240" Начало="234" ПримыканиеНачала="1" Конец="235" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="241" Начало="235" ПримыканиеНачала="2" Конец="236" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="242" Начало="236" ПримыканиеНачала="2" Конец="237" ПримыканиеКонца="1" Длина="275" Назначение="прочий"/>
  <SSP:УчастокПути id="245" Начало="235" ПримыканиеНачала="3" Конец="243" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="246" Начало="243" ПримыканиеНачала="2" Конец="244" ПримыканиеКонца="1" Длина="355" Назначение="прочий"/>
  <SSP:УчастокПути id="267" Начало="247" ПримыканиеНачала="1" Конец="248" ПримыканиеКонца="1" Длина="550" Назначение="прочий"/>
  <SSP:УчастокПути id="268" Начало="248" ПримыканиеНачала="2" Конец="249" ПримыканиеКонца="2" Длина="60"/>
  <SSP:УчастокПути id="269" Начало="249" ПримыканиеНачала="1" Конец="250" ПримыканиеКонца="1" Длина="95"/>
  <SSP:УчастокПути id="270" Начало="250" ПримыканиеНачала="2" Конец="251" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="271" Начало="251" ПримыканиеНачала="2" Конец="252" ПримыканиеКонца="2" Длина="60"/>
  <SSP:УчастокПути id="272" Начало="252" ПримыканиеНачала="1" Конец="253" ПримыканиеКонца="1" Длина="20"/>
  <SSP:УчастокПути id="273" Начало="253" ПримыканиеНачала="2" Конец="254" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="274" Начало="254" ПримыканиеНачала="2" Конец="255" ПримыканиеКонца="1" Длина="260"/>
  <SSP:УчастокПути id="275" Начало="255" ПримыканиеНачала="2" Конец="256" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="276" Начало="256" ПримыканиеНачала="1" Конец="257" ПримыканиеКонца="1" Длина="1180" Назначение="приёмо-отправочный" ПолезнаяДлина="1180"/>
  <SSP:УчастокПути id="277" Начало="257" ПримыканиеНачала="2" Конец="258" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="278" Начало="258" ПримыканиеНачала="2" Конец="259" ПримыканиеКонца="2" Длина="180"/>
  <SSP:УчастокПути id="279" Начало="259" ПримыканиеНачала="1" Конец="260" ПримыканиеКонца="1" Длина="20"/>
  <SSP:УчастокПути id="280" Начало="260" ПримыканиеНачала="2" Конец="261" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="281" Начало="261" ПримыканиеНачала="2" Конец="262" ПримыканиеКонца="1" Длина="60"/>
  <SSP:УчастокПути id="282" Начало="262" ПримыканиеНачала="2" Конец="263" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="283" Начало="263" ПримыканиеНачала="1" Конец="264" ПримыканиеКонца="1" Длина="75"/>
  <SSP:УчастокПути id="284" Начало="264" ПримыканиеНачала="2" Конец="265" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="285" Начало="265" ПримыканиеНачала="2" Конец="266" ПримыканиеКонца="1" Длина="245" Назначение="прочий"/>
  <SSP:УчастокПути id="287" Начало="10" ПримыканиеНачала="3" Конец="286" ПримыканиеКонца="1" Длина="52"/>
  <SSP:УчастокПути id="288" Начало="286" ПримыканиеНачала="2" Конец="252" ПримыканиеКонца="3" Длина="53"/>
  <SSP:УчастокПути id="290" Начало="261" ПримыканиеНачала="3" Конец="289" ПримыканиеКонца="1" Длина="53"/>
  <SSP:УчастокПути id="291" Начало="289" ПримыканиеНачала="2" Конец="15" ПримыканиеКонца="3" Длина="52"/>
  <SSP:УчастокПути id="296" Начало="292" ПримыканиеНачала="1" Конец="293" ПримыканиеКонца="1" Длина="270" Электрификация="Нет"/>
  <SSP:УчастокПути id="297" Начало="293" ПримыканиеНачала="2" Конец="294" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="298" Начало="294" ПримыканиеНачала="2" Конец="295" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="299" Начало="295" ПримыканиеНачала="2" Конец="249" ПримыканиеКонца="3" Длина="65"/>
  <SSP:УчастокПути id="306" Начало="264" ПримыканиеНачала="3" Конец="300" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="307" Начало="300" ПримыканиеНачала="2" Конец="301" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="308" Начало="301" ПримыканиеНачала="1" Конец="302" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="309" Начало="302" ПримыканиеНачала="2" Конец="303" ПримыканиеКонца="1" Длина="60"/>
  <SSP:УчастокПути id="310" Начало="303" ПримыканиеНачала="2" Конец="304" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="311" Начало="304" ПримыканиеНачала="2" Конец="305" ПримыканиеКонца="1" Длина="235" Назначение="прочий"/>
  <SSP:УчастокПути id="314" Начало="302" ПримыканиеНачала="3" Конец="312" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="315" Начало="312" ПримыканиеНачала="2" Конец="313" ПримыканиеКонца="1" Длина="235" Назначение="прочий"/>
  <SSP:УчастокПути id="318" Начало="303" ПримыканиеНачала="3" Конец="316" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="319" Начало="316" ПримыканиеНачала="2" Конец="317" ПримыканиеКонца="1" Длина="295" Электрификация="Нет"/>
  <SSP:УчастокПути id="334" Начало="254" ПримыканиеНачала="3" Конец="320" ПримыканиеКонца="1" Длина="52"/>
  <SSP:УчастокПути id="335" Начало="320" ПримыканиеНачала="2" Конец="321" ПримыканиеКонца="1" Длина="23"/>
  <SSP:УчастокПути id="336" Начало="321" ПримыканиеНачала="2" Конец="322" ПримыканиеКонца="1" Длина="50"/>
  <SSP:УчастокПути id="337" Начало="322" ПримыканиеНачала="2" Конец="323" ПримыканиеКонца="1" Длина="50"/>
  <SSP:УчастокПути id="338" Начало="323" ПримыканиеНачала="2" Конец="324" ПримыканиеКонца="1" Длина="20"/>
  <SSP:УчастокПути id="339" Начало="324" ПримыканиеНачала="3" Конец="325" ПримыканиеКонца="1" Длина="65"/>
  <SSP:УчастокПути id="340" Начало="325" ПримыканиеНачала="2" Конец="326" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="341" Начало="326" ПримыканиеНачала="1" Конец="327" ПримыканиеКонца="1" Длина="1090" Назначение="приёмо-отправочный" ПолезнаяДлина="1090"/>
  <SSP:УчастокПути id="342" Начало="327" ПримыканиеНачала="2" Конец="328" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="343" Начало="328" ПримыканиеНачала="2" Конец="329" ПримыканиеКонца="3" Длина="70"/>
  <SSP:УчастокПути id="344" Начало="329" ПримыканиеНачала="1" Конец="330" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="345" Начало="330" ПримыканиеНачала="2" Конец="331" ПримыканиеКонца="2" Длина="50"/>
  <SSP:УчастокПути id="346" Начало="331" ПримыканиеНачала="1" Конец="332" ПримыканиеКонца="2" Длина="50"/>
  <SSP:УчастокПути id="347" Начало="332" ПримыканиеНачала="1" Конец="333" ПримыканиеКонца="1" Длина="23"/>
  <SSP:УчастокПути id="348" Начало="333" ПримыканиеНачала="2" Конец="259" ПримыканиеКонца="3" Длина="52"/>
  <SSP:УчастокПути id="353" Начало="321" ПримыканиеНачала="3" Конец="349" ПримыканиеКонца="1" Длина="185"/>
  <SSP:УчастокПути id="354" Начало="349" ПримыканиеНачала="2" Конец="350" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="355" Начало="350" ПримыканиеНачала="1" Конец="351" ПримыканиеКонца="1" Длина="1160" Назначение="приёмо-отправочный" ПолезнаяДлина="1160"/>
  <SSP:УчастокПути id="356" Начало="351" ПримыканиеНачала="2" Конец="352" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="357" Начало="352" ПримыканиеНачала="2" Конец="332" ПримыканиеКонца="3" Длина="125"/>
  <SSP:УчастокПути id="362" Начало="322" ПримыканиеНачала="3" Конец="358" ПримыканиеКонца="1" Длина="135"/>
  <SSP:УчастокПути id="363" Начало="358" ПримыканиеНачала="2" Конец="359" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="364" Начало="359" ПримыканиеНачала="1" Конец="360" ПримыканиеКонца="1" Длина="1130" Назначение="приёмо-отправочный" ПолезнаяДлина="1130"/>
  <SSP:УчастокПути id="365" Начало="360" ПримыканиеНачала="2" Конец="361" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="366" Начало="361" ПримыканиеНачала="2" Конец="331" ПримыканиеКонца="3" Длина="105"/>
  <SSP:УчастокПути id="374" Начало="324" ПримыканиеНачала="2" Конец="367" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="375" Начало="367" ПримыканиеНачала="2" Конец="368" ПримыканиеКонца="1" Длина="15"/>
  <SSP:УчастокПути id="376" Начало="368" ПримыканиеНачала="2" Конец="369" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="377" Начало="369" ПримыканиеНачала="1" Конец="370" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="378" Начало="370" ПримыканиеНачала="2" Конец="371" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="379" Начало="371" ПримыканиеНачала="3" Конец="372" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="380" Начало="372" ПримыканиеНачала="2" Конец="373" ПримыканиеКонца="1" Длина="430" Назначение="прочий"/>
  <SSP:УчастокПути id="386" Начало="370" ПримыканиеНачала="3" Конец="381" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="387" Начало="381" ПримыканиеНачала="2" Конец="382" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="388" Начало="382" ПримыканиеНачала="1" Конец="383" ПримыканиеКонца="1" Длина="945" Назначение="прочий"/>
  <SSP:УчастокПути id="389" Начало="383" ПримыканиеНачала="2" Конец="384" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="390" Начало="384" ПримыканиеНачала="2" Конец="385" ПримыканиеКонца="1" Длина="40"/>
  <SSP:УчастокПути id="391" Начало="385" ПримыканиеНачала="2" Конец="329" ПримыканиеКонца="2" Длина="80"/>
  <SSP:УчастокПути id="394" Начало="371" ПримыканиеНачала="2" Конец="392" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="395" Начало="392" ПримыканиеНачала="2" Конец="393" ПримыканиеКонца="1" Длина="330" Назначение="прочий"/>
  <RC id="396" Наименование="НАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="26"/>
   <УчастокПути ID_Ref="27"/>
   <КонецРЦ id="396-1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="1"/>
    <УчастокПути ID_Ref="26"/>
   </КонецРЦ>
   <КонецРЦ id="396-3" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="3"/>
    <УчастокПути ID_Ref="27"/>
   </КонецРЦ>
  </RC>
  <RC id="397" Наименование="IП" Длина="1180" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="36"/>
   <УчастокПути ID_Ref="37"/>
   <УчастокПути ID_Ref="38"/>
   <КонецРЦ id="397-11" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="11"/>
    <УчастокПути ID_Ref="36"/>
   </КонецРЦ>
   <КонецРЦ id="397-14" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="14"/>
    <УчастокПути ID_Ref="38"/>
   </КонецРЦ>
  </RC>
  <RC id="398" Наименование="ЧДАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="48"/>
   <УчастокПути ID_Ref="49"/>
   <КонецРЦ id="398-23" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="23"/>
    <УчастокПути ID_Ref="48"/>
   </КонецРЦ>
   <КонецРЦ id="398-25" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="25"/>
    <УчастокПути ID_Ref="49"/>
   </КонецРЦ>
  </RC>
  <RC id="399" Наименование="НДАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="74"/>
   <УчастокПути ID_Ref="75"/>
   <КонецРЦ id="399-50" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="50"/>
    <УчастокПути ID_Ref="74"/>
   </КонецРЦ>
   <КонецРЦ id="399-52" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="52"/>
    <УчастокПути ID_Ref="75"/>
   </КонецРЦ>
  </RC>
  <RC id="400" Наименование="IIП" Длина="1180" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="84"/>
   <УчастокПути ID_Ref="85"/>
   <УчастокПути ID_Ref="86"/>
   <КонецРЦ id="400-60" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="60"/>
    <УчастокПути ID_Ref="84"/>
   </КонецРЦ>
   <КонецРЦ id="400-63" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="63"/>
    <УчастокПути ID_Ref="86"/>
   </КонецРЦ>
  </RC>
  <RC id="401" Наименование="ЧАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="95"/>
   <УчастокПути ID_Ref="96"/>
   <КонецРЦ id="401-71" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="71"/>
    <УчастокПути ID_Ref="95"/>
   </КонецРЦ>
   <КонецРЦ id="401-73" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="73"/>
    <УчастокПути ID_Ref="96"/>
   </КонецРЦ>
  </RC>
  <RC id="402" Наименование="НБАП" Длина="900" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="133"/>
   <УчастокПути ID_Ref="134"/>
   <КонецРЦ id="402-112" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="112"/>
    <УчастокПути ID_Ref="133"/>
   </КонецРЦ>
   <КонецРЦ id="402-114" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="114"/>
    <УчастокПути ID_Ref="134"/>
   </КонецРЦ>
  </RC>
  <RC id="403" Наименование="4П" Длина="1180" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="142"/>
   <УчастокПути ID_Ref="143"/>
   <УчастокПути ID_Ref="144"/>
   <КонецРЦ id="403-121" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="121"/>
    <УчастокПути ID_Ref="142"/>
   </КонецРЦ>
   <КонецРЦ id="403-124" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="124"/>
    <УчастокПути ID_Ref="144"/>
   </КонецРЦ>
  </RC>
  <RC id="404" Наименование="16П" Длина="585" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="152"/>
   <КонецРЦ id="404-131" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="131"/>
    <УчастокПути ID_Ref="152"/>
   </КонецРЦ>
   <КонецРЦ id="404-132" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="132"/>
    <УчастокПути ID_Ref="152"/>
   </КонецРЦ>
  </RC>
  <RC id="405" Наименование="15АП" Длина="50" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="156"/>
   <КонецРЦ id="405-153" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="153"/>
    <УчастокПути ID_Ref="156"/>
   </КонецРЦ>
   <КонецРЦ id="405-154" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="154"/>
    <УчастокПути ID_Ref="156"/>
   </КонецРЦ>
  </RC>
  <RC id="406" Наименование="10П" Длина="1090" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="180"/>
   <УчастокПути ID_Ref="181"/>
   <УчастокПути ID_Ref="182"/>
   <КонецРЦ id="406-163" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="163"/>
    <УчастокПути ID_Ref="180"/>
   </КонецРЦ>
   <КонецРЦ id="406-166" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="166"/>
    <УчастокПути ID_Ref="182"/>
   </КонецРЦ>
  </RC>
  <RC id="407" Наименование="6П" Длина="1160" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="197"/>
   <УчастокПути ID_Ref="198"/>
   <УчастокПути ID_Ref="199"/>
   <КонецРЦ id="407-192" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="192"/>
    <УчастокПути ID_Ref="197"/>
   </КонецРЦ>
   <КонецРЦ id="407-195" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="195"/>
    <УчастокПути ID_Ref="199"/>
   </КонецРЦ>
  </RC>
  <RC id="408" Наименование="8П" Длина="1130" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="206"/>
   <УчастокПути ID_Ref="207"/>
   <УчастокПути ID_Ref="208"/>
   <КонецРЦ id="408-201" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="201"/>
    <УчастокПути ID_Ref="206"/>
   </КонецРЦ>
   <КонецРЦ id="408-204" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="204"/>
    <УчастокПути ID_Ref="208"/>
   </КонецРЦ>
  </RC>
  <RC id="409" Наименование="12П" Длина="975" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="224"/>
   <УчастокПути ID_Ref="225"/>
   <УчастокПути ID_Ref="226"/>
   <КонецРЦ id="409-214" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="214"/>
    <УчастокПути ID_Ref="224"/>
   </КонецРЦ>
   <КонецРЦ id="409-217" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="217"/>
    <УчастокПути ID_Ref="226"/>
   </КонецРЦ>
  </RC>
  <RC id="410" Наименование="14П" Длина="315" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="232"/>
   <КонецРЦ id="410-229" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="229"/>
    <УчастокПути ID_Ref="232"/>
   </КонецРЦ>
   <КонецРЦ id="410-230" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="230"/>
    <УчастокПути ID_Ref="232"/>
   </КонецРЦ>
  </RC>
  <RC id="411" Наименование="20П" Длина="275" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="242"/>
   <КонецРЦ id="411-236" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="236"/>
    <УчастокПути ID_Ref="242"/>
   </КонецРЦ>
   <КонецРЦ id="411-237" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="237"/>
    <УчастокПути ID_Ref="242"/>
   </КонецРЦ>
  </RC>
  <RC id="412" Наименование="18П" Длина="355" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="246"/>
   <КонецРЦ id="412-243" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="243"/>
    <УчастокПути ID_Ref="246"/>
   </КонецРЦ>
   <КонецРЦ id="412-244" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="244"/>
    <УчастокПути ID_Ref="246"/>
   </КонецРЦ>
  </RC>
  <RC id="413" Наименование="17П" Длина="550" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="267"/>
   <КонецРЦ id="413-247" НомерКонца="1" СтыкНаКонце="Нет">
    <Тупик ID_Ref="247"/>
    <УчастокПути ID_Ref="267"/>
   </КонецРЦ>
   <КонецРЦ id="413-248" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="248"/>
    <УчастокПути ID_Ref="267"/>
   </КонецРЦ>
  </RC>
  <RC id="414" Наименование="3П" Длина="1180" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="275"/>
   <УчастокПути ID_Ref="276"/>
   <УчастокПути ID_Ref="277"/>
   <КонецРЦ id="414-255" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="255"/>
    <УчастокПути ID_Ref="275"/>
   </КонецРЦ>
   <КонецРЦ id="414-258" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="258"/>
    <УчастокПути ID_Ref="277"/>
   </КонецРЦ>
  </RC>
  <RC id="415" Наименование="19П" Длина="245" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="285"/>
   <КонецРЦ id="415-265" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="265"/>
    <УчастокПути ID_Ref="285"/>
   </КонецРЦ>
   <КонецРЦ id="415-266" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="266"/>
    <УчастокПути ID_Ref="285"/>
   </КонецРЦ>
  </RC>
  <RC id="416" Наименование="23П" Длина="235" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="311"/>
   <КонецРЦ id="416-304" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="304"/>
    <УчастокПути ID_Ref="311"/>
   </КонецРЦ>
   <КонецРЦ id="416-305" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="305"/>
    <УчастокПути ID_Ref="311"/>
   </КонецРЦ>
  </RC>
  <RC id="417" Наименование="21П" Длина="235" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="315"/>
   <КонецРЦ id="417-312" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="312"/>
    <УчастокПути ID_Ref="315"/>
   </КонецРЦ>
   <КонецРЦ id="417-313" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="313"/>
    <УчастокПути ID_Ref="315"/>
   </КонецРЦ>
  </RC>
  <RC id="418" Наименование="9П" Длина="1090" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="340"/>
   <УчастокПути ID_Ref="341"/>
   <УчастокПути ID_Ref="342"/>
   <КонецРЦ id="418-325" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="325"/>
    <УчастокПути ID_Ref="340"/>
   </КонецРЦ>
   <КонецРЦ id="418-328" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="328"/>
    <УчастокПути ID_Ref="342"/>
   </КонецРЦ>
  </RC>
  <RC id="419" Наименование="5П" Длина="1160" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="354"/>
   <УчастокПути ID_Ref="355"/>
   <УчастокПути ID_Ref="356"/>
   <КонецРЦ id="419-349" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="349"/>
    <УчастокПути ID_Ref="354"/>
   </КонецРЦ>
   <КонецРЦ id="419-352" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="352"/>
    <УчастокПути ID_Ref="356"/>
   </КонецРЦ>
  </RC>
  <RC id="420" Наименование="7П" Длина="1130" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="363"/>
   <УчастокПути ID_Ref="364"/>
   <УчастокПути ID_Ref="365"/>
   <КонецРЦ id="420-358" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="358"/>
    <УчастокПути ID_Ref="363"/>
   </КонецРЦ>
   <КонецРЦ id="420-361" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="361"/>
    <УчастокПути ID_Ref="365"/>
   </КонецРЦ>
  </RC>
  <RC id="421" Наименование="13П" Длина="430" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="380"/>
   <КонецРЦ id="421-372" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="372"/>
    <УчастокПути ID_Ref="380"/>
   </КонецРЦ>
   <КонецРЦ id="421-373" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="373"/>
    <УчастокПути ID_Ref="380"/>
   </КонецРЦ>
  </RC>
  <RC id="422" Наименование="11П" Длина="945" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="387"/>
   <УчастокПути ID_Ref="388"/>
   <УчастокПути ID_Ref="389"/>
   <КонецРЦ id="422-381" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="381"/>
    <УчастокПути ID_Ref="387"/>
   </КонецРЦ>
   <КонецРЦ id="422-384" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="384"/>
    <УчастокПути ID_Ref="389"/>
   </КонецРЦ>
  </RC>
  <RC id="423" Наименование="15П" Длина="330" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="395"/>
   <КонецРЦ id="423-392" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="392"/>
    <УчастокПути ID_Ref="395"/>
   </КонецРЦ>
   <КонецРЦ id="423-393" НомерКонца="2" СтыкНаКонце="Нет">
    <Тупик ID_Ref="393"/>
    <УчастокПути ID_Ref="395"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-28" Наименование="НП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="28"/>
   <УчастокПути ID_Ref="29"/>
   <КонецРЦ id="rc-28-3" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="3"/>
    <УчастокПути ID_Ref="28"/>
   </КонецРЦ>
   <КонецРЦ id="rc-28-5" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="5"/>
    <УчастокПути ID_Ref="29"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-101" Наименование="3-5СП" Длина="277" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К12ККК" Сформирована="Да">
   <УчастокПути ID_Ref="101"/>
   <УчастокПути ID_Ref="103"/>
   <УчастокПути ID_Ref="30"/>
   <УчастокПути ID_Ref="31"/>
   <УчастокПути ID_Ref="32"/>
   <УчастокПути ID_Ref="33"/>
   <Стрелка ID_Ref="6"/>
   <Стрелка ID_Ref="7"/>
   <КонецРЦ id="rc-101-5" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="5"/>
    <УчастокПути ID_Ref="30"/>
   </КонецРЦ>
   <КонецРЦ id="rc-101-9" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="9"/>
    <УчастокПути ID_Ref="33"/>
   </КонецРЦ>
   <КонецРЦ id="rc-101-98" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="98"/>
    <УчастокПути ID_Ref="101"/>
   </КонецРЦ>
   <КонецРЦ id="rc-101-102" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="102"/>
    <УчастокПути ID_Ref="103"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-287" Наименование="19СП" ЦентрСекции="34" Длина="497" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="287"/>
   <УчастокПути ID_Ref="34"/>
   <УчастокПути ID_Ref="35"/>
   <Стрелка ID_Ref="10"/>
   <КонецРЦ id="rc-287-9" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="9"/>
    <УчастокПути ID_Ref="34"/>
   </КонецРЦ>
   <КонецРЦ id="rc-287-11" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="11"/>
    <УчастокПути ID_Ref="35"/>
   </КонецРЦ>
   <КонецРЦ id="rc-287-286" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="286"/>
    <УчастокПути ID_Ref="287"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-291" Наименование="20СП" ЦентрСекции="40" Длина="412" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="291"/>
   <УчастокПути ID_Ref="39"/>
   <УчастокПути ID_Ref="40"/>
   <Стрелка ID_Ref="15"/>
   <КонецРЦ id="rc-291-16" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="16"/>
    <УчастокПути ID_Ref="40"/>
   </КонецРЦ>
   <КонецРЦ id="rc-291-14" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="14"/>
    <УчастокПути ID_Ref="39"/>
   </КонецРЦ>
   <КонецРЦ id="rc-291-289" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="289"/>
    <УчастокПути ID_Ref="291"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-107" Наименование="8СП" ЦентрСекции="42" Длина="192" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="107"/>
   <УчастокПути ID_Ref="41"/>
   <УчастокПути ID_Ref="42"/>
   <УчастокПути ID_Ref="43"/>
   <Стрелка ID_Ref="18"/>
   <КонецРЦ id="rc-107-16" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="16"/>
    <УчастокПути ID_Ref="41"/>
   </КонецРЦ>
   <КонецРЦ id="rc-107-19" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="19"/>
    <УчастокПути ID_Ref="43"/>
   </КонецРЦ>
   <КонецРЦ id="rc-107-106" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="106"/>
    <УчастокПути ID_Ref="107"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-111" Наименование="2СП" ЦентрСекции="45" Длина="197" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="111"/>
   <УчастокПути ID_Ref="44"/>
   <УчастокПути ID_Ref="45"/>
   <Стрелка ID_Ref="20"/>
   <КонецРЦ id="rc-111-21" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="21"/>
    <УчастокПути ID_Ref="45"/>
   </КонецРЦ>
   <КонецРЦ id="rc-111-19" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="19"/>
    <УчастокПути ID_Ref="44"/>
   </КонецРЦ>
   <КонецРЦ id="rc-111-109" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="109"/>
    <УчастокПути ID_Ref="111"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-46" Наименование="ЧДП" Длина="205" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="46"/>
   <УчастокПути ID_Ref="47"/>
   <КонецРЦ id="rc-46-21" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="21"/>
    <УчастокПути ID_Ref="46"/>
   </КонецРЦ>
   <КонецРЦ id="rc-46-23" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="23"/>
    <УчастокПути ID_Ref="47"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-76" Наименование="НДП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="76"/>
   <УчастокПути ID_Ref="77"/>
   <КонецРЦ id="rc-76-52" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="52"/>
    <УчастокПути ID_Ref="76"/>
   </КонецРЦ>
   <КонецРЦ id="rc-76-54" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="54"/>
    <УчастокПути ID_Ref="77"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-100" Наименование="1-7СП" Длина="293" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К12К4КККК" Сформирована="Да">
   <УчастокПути ID_Ref="100"/>
   <УчастокПути ID_Ref="104"/>
   <УчастокПути ID_Ref="105"/>
   <УчастокПути ID_Ref="78"/>
   <УчастокПути ID_Ref="79"/>
   <УчастокПути ID_Ref="80"/>
   <УчастокПути ID_Ref="81"/>
   <УчастокПути ID_Ref="99"/>
   <Стрелка ID_Ref="55"/>
   <Стрелка ID_Ref="56"/>
   <Стрелка ID_Ref="97"/>
   <КонецРЦ id="rc-100-54" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="54"/>
    <УчастокПути ID_Ref="78"/>
   </КонецРЦ>
   <КонецРЦ id="rc-100-58" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="58"/>
    <УчастокПути ID_Ref="81"/>
   </КонецРЦ>
   <КонецРЦ id="rc-100-102" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="102"/>
    <УчастокПути ID_Ref="104"/>
   </КонецРЦ>
   <КонецРЦ id="rc-100-98" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="98"/>
    <УчастокПути ID_Ref="100"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-172" Наименование="9СП" ЦентрСекции="82" Длина="497" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="172"/>
   <УчастокПути ID_Ref="82"/>
   <УчастокПути ID_Ref="83"/>
   <Стрелка ID_Ref="59"/>
   <КонецРЦ id="rc-172-58" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="58"/>
    <УчастокПути ID_Ref="82"/>
   </КонецРЦ>
   <КонецРЦ id="rc-172-60" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="60"/>
    <УчастокПути ID_Ref="83"/>
   </КонецРЦ>
   <КонецРЦ id="rc-172-157" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="157"/>
    <УчастокПути ID_Ref="172"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-191" Наименование="10СП" ЦентрСекции="88" Длина="422" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="191"/>
   <УчастокПути ID_Ref="87"/>
   <УчастокПути ID_Ref="88"/>
   <Стрелка ID_Ref="64"/>
   <КонецРЦ id="rc-191-65" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="65"/>
    <УчастокПути ID_Ref="88"/>
   </КонецРЦ>
   <КонецРЦ id="rc-191-63" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="63"/>
    <УчастокПути ID_Ref="87"/>
   </КонецРЦ>
   <КонецРЦ id="rc-191-189" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="189"/>
    <УчастокПути ID_Ref="191"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-108" Наименование="4-6СП" ЦентрСекции="91" Длина="381" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К21ККК" Сформирована="Да">
   <УчастокПути ID_Ref="108"/>
   <УчастокПути ID_Ref="110"/>
   <УчастокПути ID_Ref="89"/>
   <УчастокПути ID_Ref="90"/>
   <УчастокПути ID_Ref="91"/>
   <УчастокПути ID_Ref="92"/>
   <Стрелка ID_Ref="67"/>
   <Стрелка ID_Ref="68"/>
   <КонецРЦ id="rc-108-65" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="65"/>
    <УчастокПути ID_Ref="89"/>
   </КонецРЦ>
   <КонецРЦ id="rc-108-69" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="69"/>
    <УчастокПути ID_Ref="92"/>
   </КонецРЦ>
   <КонецРЦ id="rc-108-109" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="109"/>
    <УчастокПути ID_Ref="110"/>
   </КонецРЦ>
   <КонецРЦ id="rc-108-106" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="106"/>
    <УчастокПути ID_Ref="108"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-93" Наименование="ЧП" Длина="205" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="93"/>
   <УчастокПути ID_Ref="94"/>
   <КонецРЦ id="rc-93-69" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="69"/>
    <УчастокПути ID_Ref="93"/>
   </КонецРЦ>
   <КонецРЦ id="rc-93-71" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="71"/>
    <УчастокПути ID_Ref="94"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-135" Наименование="НБП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="135"/>
   <УчастокПути ID_Ref="136"/>
   <КонецРЦ id="rc-135-114" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="114"/>
    <УчастокПути ID_Ref="135"/>
   </КонецРЦ>
   <КонецРЦ id="rc-135-116" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="116"/>
    <УчастокПути ID_Ref="136"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-137" Наименование="15СП" ЦентрСекции="137" Длина="295" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="137"/>
   <УчастокПути ID_Ref="138"/>
   <УчастокПути ID_Ref="139"/>
   <УчастокПути ID_Ref="155"/>
   <Стрелка ID_Ref="117"/>
   <КонецРЦ id="rc-137-116" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="116"/>
    <УчастокПути ID_Ref="137"/>
   </КонецРЦ>
   <КонецРЦ id="rc-137-153" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="153"/>
    <УчастокПути ID_Ref="155"/>
   </КонецРЦ>
   <КонецРЦ id="rc-137-119" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="119"/>
    <УчастокПути ID_Ref="139"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-140" Наименование="11-13СП" Длина="488" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К4ККК" Сформирована="Да">
   <УчастокПути ID_Ref="140"/>
   <УчастокПути ID_Ref="141"/>
   <УчастокПути ID_Ref="173"/>
   <УчастокПути ID_Ref="174"/>
   <Стрелка ID_Ref="120"/>
   <КонецРЦ id="rc-140-119" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="119"/>
    <УчастокПути ID_Ref="140"/>
   </КонецРЦ>
   <КонецРЦ id="rc-140-121" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="121"/>
    <УчастокПути ID_Ref="141"/>
   </КонецРЦ>
   <КонецРЦ id="rc-140-158" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="158"/>
    <УчастокПути ID_Ref="174"/>
   </КонецРЦ>
   <КонецРЦ id="rc-140-157" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="157"/>
    <УчастокПути ID_Ref="173"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-145" Наименование="14СП" ЦентрСекции="146" Длина="252" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="145"/>
   <УчастокПути ID_Ref="146"/>
   <УчастокПути ID_Ref="188"/>
   <Стрелка ID_Ref="125"/>
   <КонецРЦ id="rc-145-126" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="126"/>
    <УчастокПути ID_Ref="146"/>
   </КонецРЦ>
   <КонецРЦ id="rc-145-124" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="124"/>
    <УчастокПути ID_Ref="145"/>
   </КонецРЦ>
   <КонецРЦ id="rc-145-171" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="171"/>
    <УчастокПути ID_Ref="188"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-147" Наименование="12СП" ЦентрСекции="147" Длина="138" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="147"/>
   <УчастокПути ID_Ref="148"/>
   <УчастокПути ID_Ref="190"/>
   <Стрелка ID_Ref="127"/>
   <КонецРЦ id="rc-147-126" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="126"/>
    <УчастокПути ID_Ref="147"/>
   </КонецРЦ>
   <КонецРЦ id="rc-147-128" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="128"/>
    <УчастокПути ID_Ref="148"/>
   </КонецРЦ>
   <КонецРЦ id="rc-147-189" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="189"/>
    <УчастокПути ID_Ref="190"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-149" Наименование="30СП" ЦентрСекции="150" Длина="185" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="149"/>
   <УчастокПути ID_Ref="150"/>
   <УчастокПути ID_Ref="151"/>
   <УчастокПути ID_Ref="238"/>
   <Стрелка ID_Ref="130"/>
   <КонецРЦ id="rc-149-128" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="128"/>
    <УчастокПути ID_Ref="149"/>
   </КонецРЦ>
   <КонецРЦ id="rc-149-131" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="131"/>
    <УчастокПути ID_Ref="151"/>
   </КонецРЦ>
   <КонецРЦ id="rc-149-233" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="233"/>
    <УчастокПути ID_Ref="238"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-175" Наименование="17-23СП" ЦентрСекции="175" Длина="525" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" Сформирована="Да">
   <УчастокПути ID_Ref="175"/>
   <УчастокПути ID_Ref="176"/>
   <УчастокПути ID_Ref="177"/>
   <УчастокПути ID_Ref="196"/>
   <УчастокПути ID_Ref="205"/>
   <Стрелка ID_Ref="159"/>
   <Стрелка ID_Ref="160"/>
   <КонецРЦ id="rc-175-158" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="158"/>
    <УчастокПути ID_Ref="175"/>
   </КонецРЦ>
   <КонецРЦ id="rc-175-161" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="161"/>
    <УчастокПути ID_Ref="177"/>
   </КонецРЦ>
   <КонецРЦ id="rc-175-201" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="201"/>
    <УчастокПути ID_Ref="205"/>
   </КонецРЦ>
   <КонецРЦ id="rc-175-192" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="192"/>
    <УчастокПути ID_Ref="196"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-178" Наименование="37СП" ЦентрСекции="178" Длина="190" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11КК" Сформирована="Да">
   <УчастокПути ID_Ref="178"/>
   <УчастокПути ID_Ref="179"/>
   <УчастокПути ID_Ref="219"/>
   <УчастокПути ID_Ref="220"/>
   <Стрелка ID_Ref="162"/>
   <Стрелка ID_Ref="210"/>
   <КонецРЦ id="rc-178-161" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="161"/>
    <УчастокПути ID_Ref="178"/>
   </КонецРЦ>
   <КонецРЦ id="rc-178-211" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="211"/>
    <УчастокПути ID_Ref="220"/>
   </КонецРЦ>
   <КонецРЦ id="rc-178-163" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="163"/>
    <УчастокПути ID_Ref="179"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-183" Наименование="38СП" ЦентрСекции="184" Длина="215" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11КК" Сформирована="Да">
   <УчастокПути ID_Ref="183"/>
   <УчастокПути ID_Ref="184"/>
   <УчастокПути ID_Ref="227"/>
   <УчастокПути ID_Ref="228"/>
   <Стрелка ID_Ref="167"/>
   <Стрелка ID_Ref="218"/>
   <КонецРЦ id="rc-183-168" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="168"/>
    <УчастокПути ID_Ref="184"/>
   </КонецРЦ>
   <КонецРЦ id="rc-183-217" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="217"/>
    <УчастокПути ID_Ref="227"/>
   </КонецРЦ>
   <КонецРЦ id="rc-183-166" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="166"/>
    <УчастокПути ID_Ref="183"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-185" Наименование="16-18СП" ЦентрСекции="187" Длина="353" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" Сформирована="Да">
   <УчастокПути ID_Ref="185"/>
   <УчастокПути ID_Ref="186"/>
   <УчастокПути ID_Ref="187"/>
   <УчастокПути ID_Ref="200"/>
   <УчастокПути ID_Ref="209"/>
   <Стрелка ID_Ref="169"/>
   <Стрелка ID_Ref="170"/>
   <КонецРЦ id="rc-185-171" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="171"/>
    <УчастокПути ID_Ref="187"/>
   </КонецРЦ>
   <КонецРЦ id="rc-185-168" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="168"/>
    <УчастокПути ID_Ref="185"/>
   </КонецРЦ>
   <КонецРЦ id="rc-185-204" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="204"/>
    <УчастокПути ID_Ref="209"/>
   </КонецРЦ>
   <КонецРЦ id="rc-185-195" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="195"/>
    <УчастокПути ID_Ref="200"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-221" Наименование="41СП" ЦентрСекции="222" Длина="145" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="221"/>
   <УчастокПути ID_Ref="222"/>
   <УчастокПути ID_Ref="223"/>
   <УчастокПути ID_Ref="231"/>
   <Стрелка ID_Ref="213"/>
   <КонецРЦ id="rc-221-211" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="211"/>
    <УчастокПути ID_Ref="221"/>
   </КонецРЦ>
   <КонецРЦ id="rc-221-229" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="229"/>
    <УчастокПути ID_Ref="231"/>
   </КонецРЦ>
   <КонецРЦ id="rc-221-214" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="214"/>
    <УчастокПути ID_Ref="223"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-239" Наименование="32СП" ЦентрСекции="240" Длина="145" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="239"/>
   <УчастокПути ID_Ref="240"/>
   <УчастокПути ID_Ref="241"/>
   <УчастокПути ID_Ref="245"/>
   <Стрелка ID_Ref="235"/>
   <КонецРЦ id="rc-239-233" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="233"/>
    <УчастокПути ID_Ref="239"/>
   </КонецРЦ>
   <КонецРЦ id="rc-239-236" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="236"/>
    <УчастокПути ID_Ref="241"/>
   </КонецРЦ>
   <КонецРЦ id="rc-239-243" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="243"/>
    <УчастокПути ID_Ref="245"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-268" Наименование="39-43СП" ЦентрСекции="269" Длина="245" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К13КК" Сформирована="Да">
   <УчастокПути ID_Ref="268"/>
   <УчастокПути ID_Ref="269"/>
   <УчастокПути ID_Ref="270"/>
   <УчастокПути ID_Ref="298"/>
   <УчастокПути ID_Ref="299"/>
   <Стрелка ID_Ref="249"/>
   <Стрелка ID_Ref="295"/>
   <КонецРЦ id="rc-268-294" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="294"/>
    <УчастокПути ID_Ref="298"/>
   </КонецРЦ>
   <КонецРЦ id="rc-268-251" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="251"/>
    <УчастокПути ID_Ref="270"/>
   </КонецРЦ>
   <КонецРЦ id="rc-268-248" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="248"/>
    <УчастокПути ID_Ref="268"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-271" Наименование="21СП" ЦентрСекции="272" Длина="133" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="271"/>
   <УчастокПути ID_Ref="272"/>
   <УчастокПути ID_Ref="288"/>
   <Стрелка ID_Ref="252"/>
   <КонецРЦ id="rc-271-253" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="253"/>
    <УчастокПути ID_Ref="272"/>
   </КонецРЦ>
   <КонецРЦ id="rc-271-251" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="251"/>
    <УчастокПути ID_Ref="271"/>
   </КонецРЦ>
   <КонецРЦ id="rc-271-286" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="286"/>
    <УчастокПути ID_Ref="288"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-273" Наименование="25СП" ЦентрСекции="273" Длина="337" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="273"/>
   <УчастокПути ID_Ref="274"/>
   <УчастокПути ID_Ref="334"/>
   <Стрелка ID_Ref="254"/>
   <КонецРЦ id="rc-273-253" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="253"/>
    <УчастокПути ID_Ref="273"/>
   </КонецРЦ>
   <КонецРЦ id="rc-273-255" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="255"/>
    <УчастокПути ID_Ref="274"/>
   </КонецРЦ>
   <КонецРЦ id="rc-273-320" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="320"/>
    <УчастокПути ID_Ref="334"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-278" Наименование="24СП" ЦентрСекции="279" Длина="252" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="278"/>
   <УчастокПути ID_Ref="279"/>
   <УчастокПути ID_Ref="348"/>
   <Стрелка ID_Ref="259"/>
   <КонецРЦ id="rc-278-260" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="260"/>
    <УчастокПути ID_Ref="279"/>
   </КонецРЦ>
   <КонецРЦ id="rc-278-258" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="258"/>
    <УчастокПути ID_Ref="278"/>
   </КонецРЦ>
   <КонецРЦ id="rc-278-333" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="333"/>
    <УчастокПути ID_Ref="348"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-280" Наименование="22СП" ЦентрСекции="280" Длина="138" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="280"/>
   <УчастокПути ID_Ref="281"/>
   <УчастокПути ID_Ref="290"/>
   <Стрелка ID_Ref="261"/>
   <КонецРЦ id="rc-280-260" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="260"/>
    <УчастокПути ID_Ref="280"/>
   </КонецРЦ>
   <КонецРЦ id="rc-280-262" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="262"/>
    <УчастокПути ID_Ref="281"/>
   </КонецРЦ>
   <КонецРЦ id="rc-280-289" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="289"/>
    <УчастокПути ID_Ref="290"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-282" Наименование="34СП" ЦентрСекции="283" Длина="185" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="282"/>
   <УчастокПути ID_Ref="283"/>
   <УчастокПути ID_Ref="284"/>
   <УчастокПути ID_Ref="306"/>
   <Стрелка ID_Ref="264"/>
   <КонецРЦ id="rc-282-262" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="262"/>
    <УчастокПути ID_Ref="282"/>
   </КонецРЦ>
   <КонецРЦ id="rc-282-265" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="265"/>
    <УчастокПути ID_Ref="284"/>
   </КонецРЦ>
   <КонецРЦ id="rc-282-300" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="300"/>
    <УчастокПути ID_Ref="306"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-296" Длина="270" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="296"/>
   <УчастокПути ID_Ref="297"/>
   <КонецРЦ id="rc-296-292" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="292"/>
    <УчастокПути ID_Ref="296"/>
   </КонецРЦ>
   <КонецРЦ id="rc-296-294" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="294"/>
    <УчастокПути ID_Ref="297"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-307" Наименование="36-42СП" ЦентрСекции="308" Длина="260" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" Сформирована="Да">
   <УчастокПути ID_Ref="307"/>
   <УчастокПути ID_Ref="308"/>
   <УчастокПути ID_Ref="309"/>
   <УчастокПути ID_Ref="310"/>
   <УчастокПути ID_Ref="314"/>
   <УчастокПути ID_Ref="318"/>
   <Стрелка ID_Ref="302"/>
   <Стрелка ID_Ref="303"/>
   <КонецРЦ id="rc-307-300" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="300"/>
    <УчастокПути ID_Ref="307"/>
   </КонецРЦ>
   <КонецРЦ id="rc-307-304" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="304"/>
    <УчастокПути ID_Ref="310"/>
   </КонецРЦ>
   <КонецРЦ id="rc-307-316" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="316"/>
    <УчастокПути ID_Ref="318"/>
   </КонецРЦ>
   <КонецРЦ id="rc-307-312" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="312"/>
    <УчастокПути ID_Ref="314"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-319" Длина="295" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="319"/>
   <КонецРЦ id="rc-319-316" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="316"/>
    <УчастокПути ID_Ref="319"/>
   </КонецРЦ>
   <КонецРЦ id="rc-319-317" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="317"/>
    <УчастокПути ID_Ref="319"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-335" Наименование="27-29СП" ЦентрСекции="335" Длина="443" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" Сформирована="Да">
   <УчастокПути ID_Ref="335"/>
   <УчастокПути ID_Ref="336"/>
   <УчастокПути ID_Ref="337"/>
   <УчастокПути ID_Ref="353"/>
   <УчастокПути ID_Ref="362"/>
   <Стрелка ID_Ref="321"/>
   <Стрелка ID_Ref="322"/>
   <КонецРЦ id="rc-335-320" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="320"/>
    <УчастокПути ID_Ref="335"/>
   </КонецРЦ>
   <КонецРЦ id="rc-335-323" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="323"/>
    <УчастокПути ID_Ref="337"/>
   </КонецРЦ>
   <КонецРЦ id="rc-335-358" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="358"/>
    <УчастокПути ID_Ref="362"/>
   </КонецРЦ>
   <КонецРЦ id="rc-335-349" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="349"/>
    <УчастокПути ID_Ref="353"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-338" Наименование="31СП" ЦентрСекции="338" Длина="155" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11КК" Сформирована="Да">
   <УчастокПути ID_Ref="338"/>
   <УчастокПути ID_Ref="339"/>
   <УчастокПути ID_Ref="374"/>
   <УчастокПути ID_Ref="375"/>
   <Стрелка ID_Ref="324"/>
   <Стрелка ID_Ref="367"/>
   <КонецРЦ id="rc-338-323" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="323"/>
    <УчастокПути ID_Ref="338"/>
   </КонецРЦ>
   <КонецРЦ id="rc-338-368" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="368"/>
    <УчастокПути ID_Ref="375"/>
   </КонецРЦ>
   <КонецРЦ id="rc-338-325" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="325"/>
    <УчастокПути ID_Ref="339"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-343" Наименование="40СП" ЦентрСекции="344" Длина="215" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11КК" Сформирована="Да">
   <УчастокПути ID_Ref="343"/>
   <УчастокПути ID_Ref="344"/>
   <УчастокПути ID_Ref="390"/>
   <УчастокПути ID_Ref="391"/>
   <Стрелка ID_Ref="329"/>
   <Стрелка ID_Ref="385"/>
   <КонецРЦ id="rc-343-330" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="330"/>
    <УчастокПути ID_Ref="344"/>
   </КонецРЦ>
   <КонецРЦ id="rc-343-384" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="384"/>
    <УчастокПути ID_Ref="390"/>
   </КонецРЦ>
   <КонецРЦ id="rc-343-328" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="328"/>
    <УчастокПути ID_Ref="343"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-345" Наименование="26-28СП" ЦентрСекции="347" Длина="353" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" Сформирована="Да">
   <УчастокПути ID_Ref="345"/>
   <УчастокПути ID_Ref="346"/>
   <УчастокПути ID_Ref="347"/>
   <УчастокПути ID_Ref="357"/>
   <УчастокПути ID_Ref="366"/>
   <Стрелка ID_Ref="331"/>
   <Стрелка ID_Ref="332"/>
   <КонецРЦ id="rc-345-333" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="333"/>
    <УчастокПути ID_Ref="347"/>
   </КонецРЦ>
   <КонецРЦ id="rc-345-330" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="330"/>
    <УчастокПути ID_Ref="345"/>
   </КонецРЦ>
   <КонецРЦ id="rc-345-361" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="361"/>
    <УчастокПути ID_Ref="366"/>
   </КонецРЦ>
   <КонецРЦ id="rc-345-352" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="352"/>
    <УчастокПути ID_Ref="357"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-376" Наименование="33-35СП" ЦентрСекции="377" Длина="255" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" Сформирована="Да">
   <УчастокПути ID_Ref="376"/>
   <УчастокПути ID_Ref="377"/>
   <УчастокПути ID_Ref="378"/>
   <УчастокПути ID_Ref="379"/>
   <УчастокПути ID_Ref="386"/>
   <УчастокПути ID_Ref="394"/>
   <Стрелка ID_Ref="370"/>
   <Стрелка ID_Ref="371"/>
   <КонецРЦ id="rc-376-368" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="368"/>
    <УчастокПути ID_Ref="376"/>
   </КонецРЦ>
   <КонецРЦ id="rc-376-392" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="392"/>
    <УчастокПути ID_Ref="394"/>
   </КонецРЦ>
   <КонецРЦ id="rc-376-372" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="372"/>
    <УчастокПути ID_Ref="379"/>
   </КонецРЦ>
   <КонецРЦ id="rc-376-381" НомерКонца="4" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="381"/>
    <УчастокПути ID_Ref="386"/>
   </КонецРЦ>
  </RC>
 </SSP:СхематическийПлан>
</SSP:Документ>
</metadata>
</svg>
