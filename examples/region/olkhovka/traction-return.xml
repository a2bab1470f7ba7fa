<?xml version="1.0" encoding="windows-1251"?>
<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="-1640 -237 2338 515" width="2338" height="515">
<style>.railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#1b1f24;stroke-width:1.2;stroke-linejoin:round}.railgraph-plan text{font-family:Arial,'Liberation Sans',Helvetica,sans-serif;text-anchor:middle;fill:#1b1f24}.railgraph-plan .rg-heading{font-size:18px;font-weight:700;text-anchor:start}.railgraph-plan .rg-name{font-size:12px;font-weight:700}.railgraph-plan .rg-remark{font-size:11px;fill:#68717c}.railgraph-plan .rg-caption{font-size:11px;fill:#68717c;text-anchor:start}.railgraph-plan .rg-note{font-size:9px;fill:#68717c}.railgraph-plan .rg-track{stroke-width:1.8;stroke-linecap:round}.railgraph-plan .rg-main{stroke-width:3;stroke-linecap:round}.railgraph-plan .rg-bold{stroke-width:2}.railgraph-plan .rg-plus{stroke-width:2.6}.railgraph-plan .rg-minus{stroke-width:.8}.railgraph-plan .rg-return{stroke:#c2410c;stroke-width:2}.railgraph-plan .rg-choke{stroke:#c2410c;stroke-width:1.5;fill:#fff}.railgraph-plan .rg-jumper{stroke:#c2410c;stroke-dasharray:5 2}.railgraph-plan .rg-coded{stroke:#1860a0;stroke-width:1.6;stroke-dasharray:.1 5;stroke-linecap:round}.railgraph-plan .rg-solid{fill:#1b1f24}.railgraph-plan .rg-hollow{fill:#fff}.railgraph-plan .rg-faint{stroke:#68717c;stroke-width:.8}.railgraph-plan .rg-onward{stroke-width:1.5;stroke-dasharray:4 3}.railgraph-plan .rg-loose{stroke:#e02d2d;stroke-dasharray:3 3}.railgraph-plan .rg-gap{stroke:#fff;stroke-width:3}.railgraph-plan .rg-lens-r{fill:#e02d2d;stroke-width:1}.railgraph-plan .rg-lens-y{fill:#ffd021;stroke-width:1}.railgraph-plan .rg-lens-g{fill:#1faa4b;stroke-width:1}.railgraph-plan .rg-lens-b{fill:#2f6fe0;stroke-width:1}.railgraph-plan .rg-lens-w{fill:#fff;stroke-width:1}.railgraph-plan .rg-tint0{stroke:#bcdcf7;stroke-width:inherit}.railgraph-plan .rg-tint1{stroke:#fbe0a6;stroke-width:inherit}.railgraph-plan .rg-tint2{stroke:#bfe6c3;stroke-width:inherit}.railgraph-plan .rg-tint3{stroke:#dccff5;stroke-width:inherit}.railgraph-plan .rg-tint4{stroke:#fbcdbb;stroke-width:inherit}.railgraph-plan .rg-tint5{stroke:#b5e7e4;stroke-width:inherit}.railgraph-plan .rg-ink0{font-size:12px;font-style:italic;fill:#1860a0}.railgraph-plan .rg-ink1{font-size:12px;font-style:italic;fill:#8f5e00}.railgraph-plan .rg-ink2{font-size:12px;font-style:italic;fill:#22713a}.railgraph-plan .rg-ink3{font-size:12px;font-style:italic;fill:#6243a8}.railgraph-plan .rg-ink4{font-size:12px;font-style:italic;fill:#a8451d}.railgraph-plan .rg-ink5{font-size:12px;font-style:italic;fill:#0c6f6b}.railgraph-plan path.lit,.railgraph-plan .lit path,.railgraph-plan .lit circle{stroke:#e0007a;stroke-width:3}.railgraph-plan .lit text{fill:#e0007a}</style>
<rect x="-1640" y="-237" width="2338" height="515" fill="#fff"/>
<g stroke-width="12">
<path class="rg-tint1" data-tint="@4004" d="M-618.5 0L-193.5 0M-620.5 0L-618.5 0M-193.5 0L-191.5 0"/>
<path class="rg-tint1" data-tint="@4005" d="M-522.7 88L-340.9 88M-522.7 88L-390.7 176L-340.9 176M-572.5 88L-570.5 88M-570.5 88L-522.7 88"/>
<path class="rg-tint4" data-tint="@4007" d="M-905.8 -176L-193.5 -176M-907.8 -176L-905.8 -176M-193.5 -176L-191.5 -176"/>
<path class="rg-tint0" data-tint="@4008" d="M85.9 -176L125.9 -176"/>
<path class="rg-tint0" data-tint="@4010" d="M-620.5 88L-572.5 88M-790.3 0L-658.3 88L-620.5 88M-790.3 0L-620.5 0M-840.1 0L-790.3 0"/>
<path class="rg-tint1" data-tint="@4011" d="M46.1 -88L132 -88M132 -88L181.8 -88M66 -132L132 -88"/>
<path class="rg-tint0" data-tint="@4016" d="M181.8 -88L183.8 -88M230.1 -88L304.1 -88M183.8 -88L230.1 -88"/>
<path class="rg-tint4" data-tint="@4018" d="M-191.5 0L-135.7 0L-3.7 -88M-191.5 -88L-3.7 -88M-3.7 -88L46.1 -88"/>
<path class="rg-tint1" data-tint="@4021" d="M-1021.9 -88L-840.1 -88M-1097.6 -88L-1021.9 -88M-1097.6 -88L-965.6 -176L-907.8 -176M-1021.9 -88L-889.9 0L-840.1 0M-1147.4 -88L-1097.6 -88"/>
<path class="rg-tint1" data-tint="@4040" d="M-1520 -88L-1235.4 -88M-1235.4 -88L-1233.4 -88"/>
<path class="rg-tint5" data-tint="@4043" d="M-340.9 88L-193.5 88"/>
<path class="rg-tint2" data-tint="@4044" d="M-838.1 -88L-193.5 -88M-193.5 -88L-191.5 -88M-840.1 -88L-838.1 -88"/>
<path class="rg-tint2" data-tint="@4053" d="M306.1 -88L588.7 -88M304.1 -88L306.1 -88"/>
<path class="rg-tint3" data-tint="@4056" d="M-1149.4 -88L-1147.4 -88M-1233.4 -88L-1149.4 -88"/>
<path class="rg-tint5" data-tint="@4060" d="M-191.5 -176L0 -176M0 -176L85.9 -176M0 -176L66 -132"/>
<path class="rg-tint3" data-tint="@4085" d="M-340.9 176L-236.5 176"/>
</g>
<g data-id="4004" data-circuit="@4004"><title>3П, кк, 1045 m</title><path class="rg-return" d="M-618.5 -6L-193.5 -6"/><path class="rg-return" d="M-618.5 6L-193.5 6"/></g>
<g data-id="4005" data-circuit="@4005"><title>7СП, к1кк, 135 m</title><path class="rg-return" d="M-522.7 82L-340.9 82"/><path class="rg-return" d="M-522.7 94L-340.9 94"/></g>
<g data-id="4007" data-circuit="@4007"><title>2П, кк, 1160 m</title><path class="rg-return" d="M-905.8 -182L-193.5 -182"/><path class="rg-return" d="M-905.8 -170L-193.5 -170"/></g>
<g data-id="4008" data-circuit="@4008"><title>6АП, кк, 50 m</title><path class="rg-return" d="M85.9 -182L125.9 -182"/><path class="rg-return" d="M85.9 -170L125.9 -170"/></g>
<g data-id="4009" data-circuit="@4005"><title>7СП, к1кк, 135 m</title><path class="rg-return" d="M-524.5 94L-500.1 110.3"/><path class="rg-return" d="M-520.9 82L-493.4 100.3"/><path class="rg-return" d="M-493.4 100.3L-388.9 170L-340.9 170"/><path class="rg-return" d="M-500.1 110.3L-392.5 182L-340.9 182"/><path d="M-491.7 97.8L-495.1 102.8"/><path d="M-498.4 107.8L-501.7 112.8"/></g>
<g data-id="4010" data-circuit="@4010"><title>5СП, к03кк, 150 m</title><path class="rg-return" d="M-620.5 82L-572.5 82"/><path class="rg-return" d="M-620.5 94L-572.5 94"/></g>
<g data-id="4011" data-circuit="@4011"><title>2СП, к1кк, 150 m</title><path class="rg-return" d="M46.1 -94L132 -94"/><path class="rg-return" d="M46.1 -82L132 -82"/></g>
<g data-id="4013" data-circuit="@4005"><title>7СП, к1кк, 135 m</title><path class="rg-return" d="M-572.5 82L-570.5 82"/><path class="rg-return" d="M-572.5 94L-570.5 94"/></g>
<g data-id="4014" data-circuit="@4007"><title>2П, кк, 1160 m</title><path class="rg-return" d="M-907.8 -182L-905.8 -182"/><path class="rg-return" d="M-907.8 -170L-905.8 -170"/></g>
<g data-id="4015" data-circuit="@4005"><title>7СП, к1кк, 135 m</title><path class="rg-return" d="M-570.5 82L-522.7 82"/><path class="rg-return" d="M-570.5 94L-522.7 94"/></g>
<g data-id="4016" data-circuit="@4016"><title>ЧП, кк, 215 m</title><path class="rg-return" d="M181.8 -94L183.8 -94"/><path class="rg-return" d="M181.8 -82L183.8 -82"/></g>
<g data-id="4018" data-circuit="@4018"><title>4СП, к1кк, 165 m</title><path class="rg-return" d="M-191.5 -6L-137.5 -6L-33 -75.7"/><path class="rg-return" d="M-191.5 6L-133.9 6L-26.4 -65.7"/><path class="rg-return" d="M-26.4 -65.7L-1.9 -82"/><path class="rg-return" d="M-33 -75.7L-5.5 -94"/><path d="M-34.7 -78.2L-31.3 -73.2"/><path d="M-28 -68.2L-24.7 -63.2"/></g>
<g data-id="4021" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1021.9 -94L-840.1 -94"/><path class="rg-return" d="M-1021.9 -82L-840.1 -82"/></g>
<g data-id="4023" data-circuit="@4016"><title>ЧП, кк, 215 m</title><path class="rg-return" d="M230.1 -94L304.1 -94"/><path class="rg-return" d="M230.1 -82L304.1 -82"/></g>
<g data-id="4025" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1097.6 -94L-1021.9 -94"/><path class="rg-return" d="M-1097.6 -82L-1021.9 -82"/></g>
<g data-id="4026" data-circuit="@4011"><title>2СП, к1кк, 150 m</title><path class="rg-return" d="M132 -94L181.8 -94"/><path class="rg-return" d="M132 -82L181.8 -82"/></g>
<g data-id="4029" data-circuit="@4004"><title>3П, кк, 1045 m</title><path class="rg-return" d="M-620.5 -6L-618.5 -6"/><path class="rg-return" d="M-620.5 6L-618.5 6"/></g>
<g data-id="4036" data-circuit="@4011"><title>2СП, к1кк, 150 m</title><path class="rg-return" d="M69.3 -137L109.4 -110.3"/><path class="rg-return" d="M62.7 -127L102.7 -100.3"/><path class="rg-return" d="M102.7 -100.3L130.2 -82"/><path class="rg-return" d="M109.4 -110.3L133.8 -94"/><path d="M111 -112.8L107.7 -107.8"/><path d="M104.4 -102.8L101 -97.8"/></g>
<g data-id="4040" data-circuit="@4040"><title>НАП, кк, 1000 m</title><path class="rg-return" d="M-1520 -94L-1235.4 -94"/><path class="rg-return" d="M-1520 -82L-1235.4 -82"/></g>
<g data-id="4043" data-circuit="@4043"><title>5П, кк, 285 m</title><path class="rg-return" d="M-340.9 82L-193.5 82"/><path class="rg-return" d="M-340.9 94L-193.5 94"/></g>
<g data-id="4044" data-circuit="@4044"><title>IП, кк, 1110 m</title><path class="rg-return" d="M-838.1 -94L-193.5 -94"/><path class="rg-return" d="M-838.1 -82L-193.5 -82"/></g>
<g data-id="4046" data-circuit="@4044"><title>IП, кк, 1110 m</title><path class="rg-return" d="M-193.5 -94L-191.5 -94"/><path class="rg-return" d="M-193.5 -82L-191.5 -82"/></g>
<g data-id="4049" data-circuit="@4010"><title>5СП, к03кк, 150 m</title><path class="rg-return" d="M-788.5 -6L-656.5 82L-620.5 82"/><path class="rg-return" d="M-792.1 6L-660.1 94L-620.5 94"/></g>
<g data-id="4050" data-circuit="@4016"><title>ЧП, кк, 215 m</title><path class="rg-return" d="M183.8 -94L230.1 -94"/><path class="rg-return" d="M183.8 -82L230.1 -82"/></g>
<g data-id="4051" data-circuit="@4007"><title>2П, кк, 1160 m</title><path class="rg-return" d="M-193.5 -182L-191.5 -182"/><path class="rg-return" d="M-193.5 -170L-191.5 -170"/></g>
<g data-id="4052" data-circuit="@4018"><title>4СП, к1кк, 165 m</title><path class="rg-return" d="M-191.5 -94L-3.7 -94"/><path class="rg-return" d="M-191.5 -82L-3.7 -82"/></g>
<g data-id="4053" data-circuit="@4053"><title>ЧАП, кк, 1000 m</title><path class="rg-return" d="M306.1 -94L588.7 -94"/><path class="rg-return" d="M306.1 -82L588.7 -82"/></g>
<g data-id="4054" data-circuit="@4053"><title>ЧАП, кк, 1000 m</title><path class="rg-return" d="M304.1 -94L306.1 -94"/><path class="rg-return" d="M304.1 -82L306.1 -82"/></g>
<g data-id="4056" data-circuit="@4056"><title>НП, кк, 200 m</title><path class="rg-return" d="M-1149.4 -94L-1147.4 -94"/><path class="rg-return" d="M-1149.4 -82L-1147.4 -82"/></g>
<g data-id="4059" data-circuit="@4004"><title>3П, кк, 1045 m</title><path class="rg-return" d="M-193.5 -6L-191.5 -6"/><path class="rg-return" d="M-193.5 6L-191.5 6"/></g>
<g data-id="4060" data-circuit="@4060"><title>6СП, к1кк, 160 m</title><path class="rg-return" d="M-191.5 -182L0 -182"/><path class="rg-return" d="M-191.5 -170L0 -170"/></g>
<g data-id="4063" data-circuit="@4056"><title>НП, кк, 200 m</title><path class="rg-return" d="M-1233.4 -94L-1149.4 -94"/><path class="rg-return" d="M-1233.4 -82L-1149.4 -82"/></g>
<g data-id="4067" data-circuit="@4044"><title>IП, кк, 1110 m</title><path class="rg-return" d="M-840.1 -94L-838.1 -94"/><path class="rg-return" d="M-840.1 -82L-838.1 -82"/></g>
<g data-id="4069" data-circuit="@4040"><title>НАП, кк, 1000 m</title><path class="rg-return" d="M-1235.4 -94L-1233.4 -94"/><path class="rg-return" d="M-1235.4 -82L-1233.4 -82"/></g>
<g data-id="4078" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1095.8 -82L-1068.3 -100.3"/><path class="rg-return" d="M-1099.4 -94L-1075 -110.3"/><path class="rg-return" d="M-1075 -110.3L-967.4 -182L-907.8 -182"/><path class="rg-return" d="M-1068.3 -100.3L-963.8 -170L-907.8 -170"/><path d="M-1076.7 -112.8L-1073.3 -107.8"/><path d="M-1070 -102.8L-1066.7 -97.8"/></g>
<g data-id="4079" data-circuit="@4060"><title>6СП, к1кк, 160 m</title><path class="rg-return" d="M0 -170L31.2 -170"/><path class="rg-return" d="M0 -182L31.2 -182"/><path class="rg-return" d="M31.2 -182L85.9 -182"/><path class="rg-return" d="M31.2 -170L85.9 -170"/><path d="M31.2 -185L31.2 -179"/><path d="M31.2 -173L31.2 -167"/></g>
<g data-id="4081" data-circuit="@4010"><title>5СП, к03кк, 150 m</title><path class="rg-return" d="M-790.3 6L-759.1 6"/><path class="rg-return" d="M-790.3 -6L-759.1 -6"/><path class="rg-return" d="M-759.1 -6L-620.5 -6"/><path class="rg-return" d="M-759.1 6L-620.5 6"/><path d="M-759.1 -9L-759.1 -3"/><path d="M-759.1 3L-759.1 9"/></g>
<g data-id="4083" data-circuit="@4018"><title>4СП, к1кк, 165 m</title><path class="rg-return" d="M-3.7 -94L46.1 -94"/><path class="rg-return" d="M-3.7 -82L46.1 -82"/></g>
<g data-id="4085" data-circuit="@4085"><title>7П, кк, 205 m</title><path class="rg-return" d="M-340.9 170L-236.5 170"/><path class="rg-return" d="M-340.9 182L-236.5 182"/></g>
<g data-id="4087" data-circuit="@4010"><title>5СП, к03кк, 150 m</title><path class="rg-return" d="M-840.1 -6L-790.3 -6"/><path class="rg-return" d="M-840.1 6L-790.3 6"/></g>
<g data-id="4088" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1023.7 -82L-999.3 -65.7"/><path class="rg-return" d="M-1020.1 -94L-992.6 -75.7"/><path class="rg-return" d="M-992.6 -75.7L-888.1 -6L-840.1 -6"/><path class="rg-return" d="M-999.3 -65.7L-891.7 6L-840.1 6"/><path d="M-990.9 -78.2L-994.3 -73.2"/><path d="M-997.6 -68.2L-1000.9 -63.2"/></g>
<g data-id="4089" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1147.4 -94L-1097.6 -94"/><path class="rg-return" d="M-1147.4 -82L-1097.6 -82"/></g>
<g data-id="4090" data-circuit="@4060"><title>6СП, к1кк, 160 m</title><path class="rg-return" d="M1.8 -182L69.3 -137"/><path class="rg-return" d="M-1.8 -170L62.7 -127"/></g>
<g data-id="4001"><title>signal НI, 26455 m</title><path class="rg-bold" d="M-193.5 -73.5L-193.5 -64.5"/><path d="M-193.5 -69L-183.5 -69"/><circle class="rg-lens-r" cx="-178.9" cy="-69" r="4"/><circle class="rg-lens-g" cx="-170.9" cy="-69" r="4"/><circle class="rg-lens-y" cx="-162.9" cy="-69" r="4"/><circle class="rg-lens-w" cx="-154.9" cy="-69" r="4"/><text class="rg-name" x="-204.7" y="-63.8">НI</text><text class="rg-note" x="-204.7" y="-53">26455</text></g>
<g data-id="4002"><title>switch 7, 25465 m</title><path class="rg-solid" d="M-526.7 79L-508.7 79L-526.7 73Z"/><text class="rg-name" x="-516.7" y="68.5">7</text><text class="rg-note" x="-516.7" y="55.6">25465</text></g>
<g data-id="4003"><title>joint 4003, 25515 m</title><path class="rg-bold" d="M-340.9 79L-340.9 85"/><path class="rg-bold" d="M-340.9 91L-340.9 97"/></g>
<g data-id="4006"><title>buffer stop 4006, 25720 m</title><path class="rg-bold" d="M-231.5 163L-236.5 163L-236.5 189L-231.5 189"/><text class="rg-note" x="-213" y="179.2">25720</text></g>
<g data-id="4017"><title>derailer СБ1, 25415 m</title><path class="rg-hollow" d="M-626.5 82L-614.5 82L-614.5 73L-618.5 73Z"/><text class="rg-name" x="-620.5" y="113.9">СБ1</text><text class="rg-note" x="-620.5" y="124.7">25415</text></g>
<g data-id="4019"><title>switch 6, 26490 m</title><path class="rg-solid" d="M-4 -185L14 -185L-4 -191Z"/><text class="rg-name" x="6" y="-195.5">6</text><text class="rg-note" x="6" y="-208.4">26490</text></g>
<g data-id="4020"><title>joint 4020, 25345 m</title><path class="rg-bold" d="M-840.1 -97L-840.1 -91"/><path class="rg-bold" d="M-840.1 -85L-840.1 -79"/></g>
<g data-id="4024"><title>joint 4024, 25415 m</title><path class="rg-bold" d="M-620.5 -9L-620.5 -3"/><path class="rg-bold" d="M-620.5 3L-620.5 9"/></g>
<g data-id="4027"><title>open end 4027, 27860 m</title><path class="rg-onward" d="M592.7 -94L608.7 -94"/><path class="rg-onward" d="M592.7 -82L608.7 -82"/><text class="rg-remark" x="645.4" y="-84.2">Тихий Бор</text></g>
<g data-id="4028"><title>buffer stop 4028, 26595 m</title><path class="rg-bold" d="M130.9 -189L125.9 -189L125.9 -163L130.9 -163"/><text class="rg-note" x="149.5" y="-172.8">26595</text></g>
<g data-id="4030"><title>signal Ч3, 25415 m</title><path class="rg-bold" d="M-618.5 -14.5L-618.5 -23.5"/><circle class="rg-lens-r" cx="-623.1" cy="-19" r="4"/><circle class="rg-lens-g" cx="-631.1" cy="-19" r="4"/><circle class="rg-lens-y" cx="-639.1" cy="-19" r="4"/><circle class="rg-lens-w" cx="-647.1" cy="-19" r="4"/><text class="rg-name" x="-605.8" y="-15.8">Ч3</text><text class="rg-note" x="-605.8" y="-28.7">25415</text></g>
<g data-id="4031"><title>level crossing 4031, 26760 m</title><path d="M220.1 -114L224.1 -110L224.1 -66L220.1 -62"/><path d="M240.1 -114L236.1 -110L236.1 -66L240.1 -62"/><text class="rg-note" x="230.1" y="-118.9">26760</text></g>
<g data-id="4032"><title>joint 4032, 25515 m</title><path class="rg-bold" d="M-340.9 167L-340.9 173"/><path class="rg-bold" d="M-340.9 179L-340.9 185"/></g>
<g data-id="4033"><title>switch 3, 25280 m</title><path class="rg-solid" d="M-1025.9 -97L-1007.9 -97L-1025.9 -103Z"/><text class="rg-name" x="-1015.9" y="-107.5">3</text><text class="rg-note" x="-996.3" y="-108.6">25280</text></g>
<g data-id="4034"><title>joint 4034, 26460 m</title><path class="rg-bold" d="M-191.5 -9L-191.5 -3"/><path class="rg-bold" d="M-191.5 3L-191.5 9"/></g>
<g data-id="4035"><title>joint 4035, 25000 m</title><path class="rg-bold" d="M-1233.4 -97L-1233.4 -91"/><path class="rg-bold" d="M-1233.4 -85L-1233.4 -79"/></g>
<g data-id="4038"><title>signal М1, 25200 m</title><path class="rg-bold" d="M-1149.4 -73.5L-1149.4 -64.5"/><circle class="rg-lens-b" cx="-1144.8" cy="-69" r="4"/><circle class="rg-lens-w" cx="-1136.8" cy="-69" r="4"/><text class="rg-name" x="-1163.1" y="-63.8">М1</text><text class="rg-note" x="-1163.1" y="-53">25200</text></g>
<g data-id="4039"><title>joint 4039, 26560 m</title><path class="rg-bold" d="M46.1 -97L46.1 -91"/><path class="rg-bold" d="M46.1 -85L46.1 -79"/></g>
<g data-id="4041"><title>signal ЧI, 25345 m</title><path class="rg-bold" d="M-838.1 -102.5L-838.1 -111.5"/><path d="M-838.1 -107L-848.1 -107"/><circle class="rg-lens-r" cx="-852.7" cy="-107" r="4"/><circle class="rg-lens-g" cx="-860.7" cy="-107" r="4"/><circle class="rg-lens-y" cx="-868.7" cy="-107" r="4"/><circle class="rg-lens-w" cx="-876.7" cy="-107" r="4"/><text class="rg-name" x="-826.9" y="-103.8">ЧI</text><text class="rg-note" x="-826.9" y="-116.7">25345</text></g>
<g data-id="4042"><title>signal Ч2, 25290 m</title><path class="rg-bold" d="M-905.8 -190.5L-905.8 -199.5"/><circle class="rg-lens-r" cx="-910.4" cy="-195" r="4"/><circle class="rg-lens-g" cx="-918.4" cy="-195" r="4"/><circle class="rg-lens-y" cx="-926.4" cy="-195" r="4"/><circle class="rg-lens-w" cx="-934.4" cy="-195" r="4"/><text class="rg-name" x="-893.2" y="-191.8">Ч2</text><text class="rg-note" x="-893.2" y="-204.7">25290</text></g>
<g data-id="4045"><title>switch 1, 25225 m</title><path class="rg-solid" d="M-1101.6 -79L-1083.6 -79L-1101.6 -73Z"/><text class="rg-name" x="-1091.6" y="-60.1">1</text><text class="rg-note" x="-1091.6" y="-49.3">25225</text></g>
<g data-id="4047"><title>signal М3, 25430 m</title><path class="rg-bold" d="M-570.5 73.5L-570.5 64.5"/><circle class="rg-lens-b" cx="-575.1" cy="69" r="4"/><circle class="rg-lens-w" cx="-583.1" cy="69" r="4"/><text class="rg-name" x="-556.8" y="72.2">М3</text><text class="rg-note" x="-556.8" y="59.3">25430</text></g>
<g data-id="4048"><title>signal Н2, 26450 m</title><path class="rg-bold" d="M-193.5 -161.5L-193.5 -152.5"/><circle class="rg-lens-r" cx="-188.9" cy="-157" r="4"/><circle class="rg-lens-g" cx="-180.9" cy="-157" r="4"/><circle class="rg-lens-y" cx="-172.9" cy="-157" r="4"/><circle class="rg-lens-w" cx="-164.9" cy="-157" r="4"/><text class="rg-name" x="-206.2" y="-151.8">Н2</text><text class="rg-note" x="-206.2" y="-141">26450</text></g>
<g data-id="4055"><title>switch 2, 26620 m</title><path class="rg-solid" d="M136 -79L118 -79L136 -73Z"/><text class="rg-name" x="126" y="-60.1">2</text><text class="rg-note" x="126" y="-49.3">26620</text></g>
<g data-id="4061"><title>signal Н, 25000 m</title><path class="rg-bold" d="M-1235.4 -73.5L-1235.4 -64.5"/><path d="M-1235.4 -69L-1225.4 -69"/><circle class="rg-lens-y" cx="-1220.8" cy="-69" r="4"/><circle class="rg-lens-r" cx="-1212.8" cy="-69" r="4"/><circle class="rg-lens-g" cx="-1204.8" cy="-69" r="4"/><circle class="rg-lens-y" cx="-1196.8" cy="-69" r="4"/><circle class="rg-lens-w" cx="-1188.8" cy="-69" r="4"/><text class="rg-name" x="-1244.6" y="-63.8">Н</text><text class="rg-note" x="-1244.6" y="-53">25000</text></g>
<g data-id="4062"><title>joint 4062, 25335 m</title><path class="rg-bold" d="M-840.1 -9L-840.1 -3"/><path class="rg-bold" d="M-840.1 3L-840.1 9"/></g>
<g data-id="4064"><title>joint 4064, 25430 m</title><path class="rg-bold" d="M-572.5 79L-572.5 85"/><path class="rg-bold" d="M-572.5 91L-572.5 97"/></g>
<g data-id="4065"><title>open end 4065, 24000 m</title><path class="rg-onward" d="M-1524 -82L-1540 -82"/><path class="rg-onward" d="M-1524 -94L-1540 -94"/><text class="rg-remark" x="-1581.9" y="-84.2">Вересковый</text></g>
<g data-id="4066"><title>joint 4066, 25290 m</title><path class="rg-bold" d="M-907.8 -185L-907.8 -179"/><path class="rg-bold" d="M-907.8 -173L-907.8 -167"/></g>
<g data-id="4068"><title>joint 4068, 25200 m</title><path class="rg-bold" d="M-1147.4 -97L-1147.4 -91"/><path class="rg-bold" d="M-1147.4 -85L-1147.4 -79"/></g>
<g data-id="4070"><title>signal Ч, 26860 m</title><path class="rg-bold" d="M306.1 -102.5L306.1 -111.5"/><path d="M306.1 -107L296.1 -107"/><circle class="rg-lens-y" cx="291.5" cy="-107" r="4"/><circle class="rg-lens-r" cx="283.5" cy="-107" r="4"/><circle class="rg-lens-g" cx="275.5" cy="-107" r="4"/><circle class="rg-lens-y" cx="267.5" cy="-107" r="4"/><circle class="rg-lens-w" cx="259.5" cy="-107" r="4"/><text class="rg-name" x="315.2" y="-103.8">Ч</text><text class="rg-note" x="315.2" y="-116.7">26860</text></g>
<g data-id="4071"><title>joint 4071, 26545 m</title><path class="rg-bold" d="M85.9 -185L85.9 -179"/><path class="rg-bold" d="M85.9 -173L85.9 -167"/></g>
<g data-id="4072"><title>joint 4072, 26455 m</title><path class="rg-bold" d="M-191.5 -97L-191.5 -91"/><path class="rg-bold" d="M-191.5 -85L-191.5 -79"/></g>
<g data-id="4073"><title>switch 4, 26520 m</title><path class="rg-solid" d="M0.3 -97L-17.7 -97L0.3 -103Z"/><text class="rg-name" x="-9.7" y="-107.5">4</text><text class="rg-note" x="-9.7" y="-120.4">26520</text></g>
<g data-id="4075"><title>signal М2, 26645 m</title><path class="rg-bold" d="M183.8 -102.5L183.8 -111.5"/><circle class="rg-lens-b" cx="179.2" cy="-107" r="4"/><circle class="rg-lens-w" cx="171.2" cy="-107" r="4"/><text class="rg-name" x="197.5" y="-103.8">М2</text><text class="rg-note" x="197.5" y="-116.7">26645</text></g>
<g data-id="4076"><title>joint 4076, 26645 m</title><path class="rg-bold" d="M181.8 -97L181.8 -91"/><path class="rg-bold" d="M181.8 -85L181.8 -79"/></g>
<g data-id="4080"><title>switch 5, 25360 m</title><path class="rg-solid" d="M-794.3 -9L-776.3 -9L-794.3 -15Z"/><text class="rg-name" x="-784.3" y="-19.5">5</text><text class="rg-note" x="-784.3" y="-32.4">25360</text></g>
<g data-id="4082"><title>joint 4082, 26450 m</title><path class="rg-bold" d="M-191.5 -185L-191.5 -179"/><path class="rg-bold" d="M-191.5 -173L-191.5 -167"/></g>
<g data-id="4084"><title>buffer stop 4084, 25800 m</title><path class="rg-bold" d="M-188.5 75L-193.5 75L-193.5 101L-188.5 101"/><text class="rg-note" x="-170" y="91.2">25800</text></g>
<g data-id="4086"><title>signal Н3, 26460 m</title><path class="rg-bold" d="M-193.5 14.5L-193.5 23.5"/><circle class="rg-lens-r" cx="-188.9" cy="19" r="4"/><circle class="rg-lens-g" cx="-180.9" cy="19" r="4"/><circle class="rg-lens-y" cx="-172.9" cy="19" r="4"/><circle class="rg-lens-w" cx="-164.9" cy="19" r="4"/><text class="rg-name" x="-206.2" y="24.2">Н3</text><text class="rg-note" x="-206.2" y="35">26460</text></g>
<g data-id="4091"><title>joint 4091, 26860 m</title><path class="rg-bold" d="M304.1 -97L304.1 -91"/><path class="rg-bold" d="M304.1 -85L304.1 -79"/></g>
<g data-id="4093"><title>joint 4093, 26555 m</title><path class="rg-bold" d="M71 -139.5L67.7 -134.5"/><path class="rg-bold" d="M64.3 -129.5L61 -124.5"/></g>
<g data-id="dt18"><title>choke transformer dt18</title><path class="rg-choke" d="M-607.5 -6L-611.5 -6L-614.5 -3L-614.5 3L-611.5 6L-607.5 6Z"/></g>
<g data-id="dt21"><title>choke transformer dt21</title><path class="rg-choke" d="M-204.5 6L-200.5 6L-197.5 3L-197.5 -3L-200.5 -6L-204.5 -6Z"/><path class="rg-return" d="M-197.5 0L-185.5 0"/></g>
<g data-id="dt24"><title>choke transformer dt24</title><path class="rg-choke" d="M-559.5 82L-563.5 82L-566.5 85L-566.5 91L-563.5 94L-559.5 94Z"/></g>
<g data-id="dt15"><title>choke transformer dt15</title><path class="rg-choke" d="M-353.9 94L-349.9 94L-346.9 91L-346.9 85L-349.9 82L-353.9 82Z"/><path class="rg-return" d="M-346.9 88L-334.9 88"/></g>
<g data-id="dt19"><title>choke transformer dt19</title><path class="rg-choke" d="M-353.9 182L-349.9 182L-346.9 179L-346.9 173L-349.9 170L-353.9 170Z"/><path class="rg-return" d="M-346.9 176L-334.9 176"/></g>
<g data-id="dt26"><title>choke transformer dt26</title><path class="rg-choke" d="M-894.8 -182L-898.8 -182L-901.8 -179L-901.8 -173L-898.8 -170L-894.8 -170Z"/></g>
<g data-id="dt29"><title>choke transformer dt29</title><path class="rg-choke" d="M-204.5 -170L-200.5 -170L-197.5 -173L-197.5 -179L-200.5 -182L-204.5 -182Z"/><path class="rg-return" d="M-197.5 -176L-185.5 -176"/></g>
<g data-id="dt28"><title>choke transformer dt28</title><path class="rg-choke" d="M98.9 -182L94.9 -182L91.9 -179L91.9 -173L94.9 -170L98.9 -170Z"/></g>
<g data-id="dt23"><title>choke transformer dt23</title><path class="rg-choke" d="M-585.5 94L-581.5 94L-578.5 91L-578.5 85L-581.5 82L-585.5 82Z"/><path class="rg-return" d="M-578.5 88L-566.5 88"/></g>
<g data-id="dt17"><title>choke transformer dt17</title><path class="rg-choke" d="M-633.5 6L-629.5 6L-626.5 3L-626.5 -3L-629.5 -6L-633.5 -6Z"/><path class="rg-return" d="M-626.5 0L-614.5 0"/></g>
<g data-id="dt11"><title>choke transformer dt11</title><path class="rg-choke" d="M168.8 -82L172.8 -82L175.8 -85L175.8 -91L172.8 -94L168.8 -94Z"/><path class="rg-return" d="M175.8 -88L187.8 -88"/></g>
<g data-id="dt6"><title>choke transformer dt6</title><path class="rg-choke" d="M59.1 -94L55.1 -94L52.1 -91L52.1 -85L55.1 -82L59.1 -82Z"/></g>
<g data-id="dt12"><title>choke transformer dt12</title><path class="rg-choke" d="M194.8 -94L190.8 -94L187.8 -91L187.8 -85L190.8 -82L194.8 -82Z"/></g>
<g data-id="dt13"><title>choke transformer dt13</title><path class="rg-choke" d="M291.1 -82L295.1 -82L298.1 -85L298.1 -91L295.1 -94L291.1 -94Z"/><path class="rg-return" d="M298.1 -88L310.1 -88"/></g>
<g data-id="dt5"><title>choke transformer dt5</title><path class="rg-choke" d="M33.1 -82L37.1 -82L40.1 -85L40.1 -91L37.1 -94L33.1 -94Z"/><path class="rg-return" d="M40.1 -88L52.1 -88"/></g>
<g data-id="dt10"><title>choke transformer dt10</title><path class="rg-choke" d="M-178.5 -94L-182.5 -94L-185.5 -91L-185.5 -85L-182.5 -82L-178.5 -82Z"/><path class="rg-return" d="M-185.5 -88L-197.5 -88"/></g>
<g data-id="dt22"><title>choke transformer dt22</title><path class="rg-choke" d="M-178.5 -6L-182.5 -6L-185.5 -3L-185.5 3L-182.5 6L-178.5 6Z"/></g>
<g data-id="dt8"><title>choke transformer dt8</title><path class="rg-choke" d="M-1134.4 -94L-1138.4 -94L-1141.4 -91L-1141.4 -85L-1138.4 -82L-1134.4 -82Z"/></g>
<g data-id="dt1"><title>choke transformer dt1</title><path class="rg-choke" d="M-853.1 -82L-849.1 -82L-846.1 -85L-846.1 -91L-849.1 -94L-853.1 -94Z"/><path class="rg-return" d="M-846.1 -88L-834.1 -88"/></g>
<g data-id="dt25"><title>choke transformer dt25</title><path class="rg-choke" d="M-920.8 -170L-916.8 -170L-913.8 -173L-913.8 -179L-916.8 -182L-920.8 -182Z"/><path class="rg-return" d="M-913.8 -176L-901.8 -176"/></g>
<g data-id="dt3"><title>choke transformer dt3</title><path class="rg-choke" d="M-1246.4 -82L-1242.4 -82L-1239.4 -85L-1239.4 -91L-1242.4 -94L-1246.4 -94Z"/><path class="rg-return" d="M-1239.4 -88L-1227.4 -88"/></g>
<g data-id="dt16"><title>choke transformer dt16</title><path class="rg-choke" d="M-327.9 82L-331.9 82L-334.9 85L-334.9 91L-331.9 94L-327.9 94Z"/></g>
<g data-id="dt2"><title>choke transformer dt2</title><path class="rg-choke" d="M-827.1 -94L-831.1 -94L-834.1 -91L-834.1 -85L-831.1 -82L-827.1 -82Z"/></g>
<g data-id="dt9"><title>choke transformer dt9</title><path class="rg-choke" d="M-204.5 -82L-200.5 -82L-197.5 -85L-197.5 -91L-200.5 -94L-204.5 -94Z"/></g>
<g data-id="dt14"><title>choke transformer dt14</title><path class="rg-choke" d="M317.1 -94L313.1 -94L310.1 -91L310.1 -85L313.1 -82L317.1 -82Z"/></g>
<g data-id="dt4"><title>choke transformer dt4</title><path class="rg-choke" d="M-1220.4 -94L-1224.4 -94L-1227.4 -91L-1227.4 -85L-1224.4 -82L-1220.4 -82Z"/></g>
<g data-id="dt7"><title>choke transformer dt7</title><path class="rg-choke" d="M-1160.4 -82L-1156.4 -82L-1153.4 -85L-1153.4 -91L-1156.4 -94L-1160.4 -94Z"/><path class="rg-return" d="M-1153.4 -88L-1141.4 -88"/></g>
<g data-id="dt30"><title>choke transformer dt30</title><path class="rg-choke" d="M-178.5 -182L-182.5 -182L-185.5 -179L-185.5 -173L-182.5 -170L-178.5 -170Z"/></g>
<g data-id="dt27"><title>choke transformer dt27</title><path class="rg-choke" d="M72.9 -170L76.9 -170L79.9 -173L79.9 -179L76.9 -182L72.9 -182Z"/><path class="rg-return" d="M79.9 -176L91.9 -176"/></g>
<g data-id="dt20"><title>choke transformer dt20</title><path class="rg-choke" d="M-327.9 170L-331.9 170L-334.9 173L-334.9 179L-331.9 182L-327.9 182Z"/></g>
<circle class="rg-solid" cx="-600.5" cy="0" r="2"/><path d="M-208.5 0L-214.5 0"/><path d="M-211.5 3L-211.5 -3"/><circle class="rg-solid" cx="-552.5" cy="88" r="2"/><path d="M-357.9 88L-363.9 88"/><path d="M-360.9 91L-360.9 85"/><path d="M-357.9 176L-363.9 176"/><path d="M-360.9 179L-360.9 173"/><circle class="rg-solid" cx="-887.8" cy="-176" r="2"/><path d="M-208.5 -176L-214.5 -176"/><path d="M-211.5 -173L-211.5 -179"/><path d="M119.9 -176L113.9 -176"/><path d="M116.9 -173L116.9 -179"/><circle class="rg-solid" cx="105.9" cy="-176" r="2"/><circle class="rg-solid" cx="-592.5" cy="88" r="2"/><path d="M-834.1 0L-828.1 0"/><path d="M-831.1 -3L-831.1 3"/><path d="M-637.5 0L-643.5 0"/><path d="M-640.5 3L-640.5 -3"/><circle class="rg-solid" cx="161.8" cy="-88" r="2"/><path class="rg-lens-b" d="M156.8 -85L150.8 -88L156.8 -91Z"/><path d="M63.1 -88L69.1 -88"/><path d="M66.1 -91L66.1 -85"/><path class="rg-lens-b" d="M71.1 -91L77.1 -88L71.1 -85Z"/><path d="M71 -128.7L76 -125.3"/><path d="M75.2 -129.5L71.8 -124.5"/><circle class="rg-solid" cx="201.8" cy="-88" r="2"/><path class="rg-lens-b" d="M206.8 -91L212.8 -88L206.8 -85Z"/><path d="M287.1 -88L281.1 -88"/><path d="M284.1 -85L284.1 -91"/><path class="rg-lens-b" d="M279.1 -85L273.1 -88L279.1 -91Z"/><path d="M29.1 -88L23.1 -88"/><path d="M26.1 -85L26.1 -91"/><path class="rg-lens-b" d="M21.1 -85L15.1 -88L21.1 -91Z"/><circle class="rg-solid" cx="-171.5" cy="-88" r="2"/><path class="rg-lens-b" d="M-166.5 -91L-160.5 -88L-166.5 -85Z"/><path d="M-174.5 0L-168.5 0"/><path d="M-171.5 -3L-171.5 3"/><circle class="rg-solid" cx="-1127.4" cy="-88" r="2"/><path class="rg-lens-b" d="M-1122.4 -91L-1116.4 -88L-1122.4 -85Z"/><path d="M-857.1 -88L-863.1 -88"/><path d="M-860.1 -85L-860.1 -91"/><path class="rg-lens-b" d="M-865.1 -85L-871.1 -88L-865.1 -91Z"/><path d="M-846.1 0L-852.1 0"/><path d="M-849.1 3L-849.1 -3"/><path d="M-924.8 -176L-930.8 -176"/><path d="M-927.8 -173L-927.8 -179"/><path d="M-1250.4 -88L-1256.4 -88"/><path d="M-1253.4 -85L-1253.4 -91"/><path class="rg-lens-b" d="M-1258.4 -85L-1264.4 -88L-1258.4 -91Z"/><circle class="rg-solid" cx="-320.9" cy="88" r="2"/><path d="M-199.5 88L-205.5 88"/><path d="M-202.5 91L-202.5 85"/><path d="M-823.1 -88L-817.1 -88"/><path d="M-820.1 -91L-820.1 -85"/><path class="rg-lens-b" d="M-815.1 -91L-809.1 -88L-815.1 -85Z"/><circle class="rg-solid" cx="-211.5" cy="-88" r="2"/><path class="rg-lens-b" d="M-216.5 -85L-222.5 -88L-216.5 -91Z"/><path d="M321.1 -88L327.1 -88"/><path d="M324.1 -91L324.1 -85"/><path class="rg-lens-b" d="M329.1 -91L335.1 -88L329.1 -85Z"/><path d="M-1216.4 -88L-1210.4 -88"/><path d="M-1213.4 -91L-1213.4 -85"/><path class="rg-lens-b" d="M-1208.4 -91L-1202.4 -88L-1208.4 -85Z"/><circle class="rg-solid" cx="-1167.4" cy="-88" r="2"/><path class="rg-lens-b" d="M-1172.4 -85L-1178.4 -88L-1172.4 -91Z"/><path d="M-174.5 -176L-168.5 -176"/><path d="M-171.5 -179L-171.5 -173"/><circle class="rg-solid" cx="65.9" cy="-176" r="2"/><path d="M61 -135.3L56 -138.7"/><path d="M56.8 -134.5L60.2 -139.5"/><path d="M-242.5 176L-248.5 176"/><path d="M-245.5 179L-245.5 173"/><circle class="rg-solid" cx="-320.9" cy="176" r="2"/>
<text class="rg-ink0" x="105.9" y="-187.5">6АП</text>
<text class="rg-ink5" x="-267.2" y="76.5">5П</text>
<text class="rg-ink3" x="-288.7" y="164.5">7П</text>
<text class="rg-ink1" x="-1377.7" y="-99.5">НАП</text>
<text class="rg-ink2" x="447.4" y="-99.5">ЧАП</text>
<text class="rg-ink3" x="-1191.4" y="-99.5">НП</text>
<text class="rg-ink1" x="-406" y="-11.5">3П</text>
<text class="rg-ink4" x="-549.7" y="-187.5">2П</text>
<text class="rg-ink1" x="89" y="-68.1">2СП</text>
<text class="rg-ink0" x="267.1" y="-68.1">ЧП</text>
<text class="rg-ink4" x="-97.6" y="-99.5">4СП</text>
<text class="rg-ink2" x="-515.8" y="-99.5">IП</text>
<text class="rg-ink5" x="-95.8" y="-187.5">6СП</text>
<text class="rg-ink1" x="-431.8" y="76.5">7СП</text>
<text class="rg-ink0" x="-705.4" y="-11.5">5СП</text>
<text class="rg-ink1" x="-931" y="-99.5">1-3СП</text>
<g class="rg-legend">
<path d="M-1605.7 239.5L-1617.7 239.5"/><path d="M-1605.7 233.5L-1617.7 233.5"/><path d="M-1605.7 233.5L-1577.7 233.5"/><path d="M-1605.7 239.5L-1577.7 239.5"/><path d="M-1607.3 234L-1583.6 219.1"/><path d="M-1604.1 239L-1580.4 224.2"/><path class="rg-solid" d="M-1609.7 242.5L-1591.7 242.5L-1609.7 248.5Z"/>
<text class="rg-caption" x="-1568.7" y="234.5">switch</text>
<path d="M-1497 236.5L-1517 236.5"/><path d="M-1497 224.5L-1517 224.5"/><path d="M-1497 224.5L-1477 224.5"/><path d="M-1497 236.5L-1477 236.5"/><path class="rg-bold" d="M-1497 221.5L-1497 227.5"/><path class="rg-bold" d="M-1497 233.5L-1497 239.5"/>
<text class="rg-caption" x="-1468" y="234.5">insulated joint</text>
<path class="rg-bold" d="M-1371.5 226L-1371.5 235"/><path d="M-1371.5 230.5L-1361.5 230.5"/><circle class="rg-lens-r" cx="-1356.9" cy="230.5" r="4"/><circle class="rg-lens-g" cx="-1348.9" cy="230.5" r="4"/><circle class="rg-lens-y" cx="-1340.9" cy="230.5" r="4"/>
<text class="rg-caption" x="-1324.5" y="234.5">mast signal</text>
<path class="rg-bold" d="M-1243.5 226L-1243.5 235"/><circle class="rg-lens-b" cx="-1238.9" cy="230.5" r="4"/><circle class="rg-lens-w" cx="-1230.9" cy="230.5" r="4"/>
<text class="rg-caption" x="-1196.5" y="234.5">dwarf signal</text>
<path d="M-1089.8 236.5L-1109.8 236.5"/><path d="M-1089.8 224.5L-1109.8 224.5"/><path d="M-1089.8 224.5L-1069.8 224.5"/><path d="M-1089.8 236.5L-1069.8 236.5"/><path class="rg-hollow" d="M-1095.8 224.5L-1083.8 224.5L-1083.8 215.5L-1087.8 215.5Z"/>
<text class="rg-caption" x="-1060.8" y="234.5">derailer</text>
<path d="M-979 236.5L-999 236.5"/><path d="M-979 224.5L-999 224.5"/><path d="M-979 224.5L-959 224.5"/><path d="M-979 236.5L-959 236.5"/><path d="M-989 204.5L-985 208.5L-985 252.5L-989 256.5"/><path d="M-969 204.5L-973 208.5L-973 252.5L-969 256.5"/>
<text class="rg-caption" x="-950" y="234.5">level crossing</text>
<path d="M-834.6 236.5L-854.6 236.5"/><path d="M-834.6 224.5L-854.6 224.5"/><path class="rg-bold" d="M-829.6 217.5L-834.6 217.5L-834.6 243.5L-829.6 243.5"/>
<text class="rg-caption" x="-805.6" y="234.5">buffer stop</text>
<path d="M-708.7 236.5L-728.7 236.5"/><path d="M-708.7 224.5L-728.7 224.5"/><path class="rg-onward" d="M-704.7 224.5L-688.7 224.5"/><path class="rg-onward" d="M-704.7 236.5L-688.7 236.5"/>
<text class="rg-caption" x="-679.7" y="234.5">open end</text>
<path d="M-614 224.5L-574 224.5"/><path d="M-614 236.5L-574 236.5"/><circle class="rg-solid" cx="-594" cy="230.5" r="2"/>
<text class="rg-caption" x="-565" y="234.5">feed end</text>
<path d="M-503.3 224.5L-463.3 224.5"/><path d="M-503.3 236.5L-463.3 236.5"/><path d="M-486.3 230.5L-480.3 230.5"/><path d="M-483.3 227.5L-483.3 233.5"/>
<text class="rg-caption" x="-454.3" y="234.5">relay end</text>
<path d="M-386.1 224.5L-346.1 224.5"/><path d="M-386.1 236.5L-346.1 236.5"/><path class="rg-choke" d="M-362.1 224.5L-366.1 224.5L-369.1 227.5L-369.1 233.5L-366.1 236.5L-362.1 236.5Z"/>
<text class="rg-caption" x="-337.1" y="234.5">choke transformer</text>
<path class="rg-return" d="M-213.9 224.5L-173.9 224.5"/><path class="rg-return" d="M-213.9 236.5L-173.9 236.5"/>
<text class="rg-caption" x="-164.9" y="234.5">traction return</text>
<path d="M-63.8 224.5L-23.8 224.5"/><path d="M-63.8 236.5L-23.8 236.5"/><path class="rg-lens-b" d="M-46.8 227.5L-40.8 230.5L-46.8 233.5Z"/>
<text class="rg-caption" x="-14.8" y="234.5">codes are sent from here</text>
<text class="rg-note" x="165.8" y="233.7">850</text>
<text class="rg-caption" x="194.8" y="234.5">ordinate, m</text>
</g>
<metadata>
<SSP:Документ xmlns="" xmlns:SSP="urn:railgraph:oftd" Версия="1">
 <SSP:СхемаКанализации Наименование="Ольховка" Код="990020" Местонахождение="Станция" ВидУправления="централизованное" Электрификация="Да" РодТока="Переменный">
  <SSP:Светофор id="4001" Наименование="НI" Ордината="26455" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Стрелка id="4002" Наименование="7" Ордината="25465" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="25508" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="4003" Ордината="25515"/>
  <SSP:Тупик id="4006" Ордината="25720" Упор="Да"/>
  <SSP:СбрасывающееУстройство id="4017" Наименование="СБ1" Ордината="25415" Тип="башмак"/>
  <SSP:Стрелка id="4019" Наименование="6" Ордината="26490" МаркаКрестовины="1/11" ТипСброса="предохранительная" Сторонность="правая" ОрдинатаСтолбика="26537" СтыкиВСтрелке="по прямому"/>
  <SSP:Изолирующий_Стык id="4020" Ордината="25345"/>
  <SSP:Изолирующий_Стык id="4024" Ордината="25415"/>
  <SSP:ГраницаПлана id="4027" Ордината="27860" Тип="перегон" Направление="Тихий Бор"/>
  <SSP:Тупик id="4028" Ордината="26595" Назначение="предохранительный" Упор="Да"/>
  <SSP:Светофор id="4030" Наименование="Ч3" Ордината="25415" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Переезд id="4031" Ордината="26760" Обслуживаемый="Да" ЗадержкаАПС="12" Длина="18" Ширина="10"/>
  <SSP:Изолирующий_Стык id="4032" Ордината="25515"/>
  <SSP:Стрелка id="4033" Наименование="3" Ордината="25280" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="25327" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="4034" Ордината="26460"/>
  <SSP:Изолирующий_Стык id="4035" Ордината="25000"/>
  <SSP:Светофор id="4038" Наименование="М1" Ордината="25200" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="4039" Ордината="26560"/>
  <SSP:Светофор id="4041" Наименование="ЧI" Ордината="25345" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Светофор id="4042" Наименование="Ч2" Ордината="25290" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Стрелка id="4045" Наименование="1" Ордината="25225" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="25272" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="4047" Наименование="М3" Ордината="25430" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Светофор id="4048" Наименование="Н2" Ордината="26450" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Стрелка id="4055" Наименование="2" Ордината="26620" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="26573" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="4061" Наименование="Н" Ордината="25000" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="4062" Ордината="25335"/>
  <SSP:Изолирующий_Стык id="4064" Ордината="25430"/>
  <SSP:ГраницаПлана id="4065" Ордината="24000" Тип="перегон" Направление="Вересковый"/>
  <SSP:Изолирующий_Стык id="4066" Ордината="25290"/>
  <SSP:Изолирующий_Стык id="4068" Ордината="25200"/>
  <SSP:Светофор id="4070" Наименование="Ч" Ордината="26860" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="4071" Ордината="26545"/>
  <SSP:Изолирующий_Стык id="4072" Ордината="26455"/>
  <SSP:Стрелка id="4073" Наименование="4" Ордината="26520" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="26473" СтыкиВСтрелке="по боковому"/>
  <SSP:Светофор id="4075" Наименование="М2" Ордината="26645" Назначение="маневровый" ТипМачты="карликовый" КоличествоОгней="2"/>
  <SSP:Изолирующий_Стык id="4076" Ордината="26645"/>
  <SSP:Стрелка id="4080" Наименование="5" Ордината="25360" МаркаКрестовины="1/9" Сторонность="правая" ОрдинатаСтолбика="25403" СтыкиВСтрелке="по прямому"/>
  <SSP:Изолирующий_Стык id="4082" Ордината="26450"/>
  <SSP:Тупик id="4084" Ордината="25800" Упор="Да"/>
  <SSP:Светофор id="4086" Наименование="Н3" Ордината="26460" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="4091" Ордината="26860"/>
  <SSP:Изолирующий_Стык id="4093" Ордината="26555"/>
  <SSP:УчастокПути id="4004" Начало="4030" ПримыканиеНачала="1" Конец="4086" ПримыканиеКонца="1" Длина="1045" Назначение="приёмо-отправочный" ПолезнаяДлина="1045"/>
  <SSP:УчастокПути id="4005" Начало="4002" ПримыканиеНачала="2" Конец="4003" ПримыканиеКонца="1" Длина="50"/>
  <SSP:УчастокПути id="4007" Начало="4042" ПримыканиеНачала="1" Конец="4048" ПримыканиеКонца="1" Длина="1160" Назначение="приёмо-отправочный" ПолезнаяДлина="1160"/>
  <SSP:УчастокПути id="4008" Начало="4071" ПримыканиеНачала="2" Конец="4028" ПримыканиеКонца="1" Длина="50"/>
  <SSP:УчастокПути id="4009" Начало="4002" ПримыканиеНачала="3" Конец="4032" ПримыканиеКонца="1" Длина="50"/>
  <SSP:УчастокПути id="4010" Начало="4017" ПримыканиеНачала="2" Конец="4064" ПримыканиеКонца="1" Длина="15"/>
  <SSP:УчастокПути id="4011" Начало="4039" ПримыканиеНачала="2" Конец="4055" ПримыканиеКонца="2" Длина="60"/>
  <SSP:УчастокПути id="4013" Начало="4064" ПримыканиеНачала="2" Конец="4047" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="4014" Начало="4066" ПримыканиеНачала="2" Конец="4042" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="4015" Начало="4047" ПримыканиеНачала="1" Конец="4002" ПримыканиеКонца="1" Длина="35"/>
  <SSP:УчастокПути id="4016" Начало="4076" ПримыканиеНачала="2" Конец="4075" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="4018" Начало="4034" ПримыканиеНачала="2" Конец="4073" ПримыканиеКонца="3" Длина="60"/>
  <SSP:УчастокПути id="4021" Начало="4033" ПримыканиеНачала="2" Конец="4020" ПримыканиеКонца="1" Длина="65"/>
  <SSP:УчастокПути id="4023" Начало="4031" ПримыканиеНачала="2" Конец="4091" ПримыканиеКонца="1" Длина="100"/>
  <SSP:УчастокПути id="4025" Начало="4045" ПримыканиеНачала="2" Конец="4033" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="4026" Начало="4055" ПримыканиеНачала="1" Конец="4076" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="4029" Начало="4024" ПримыканиеНачала="2" Конец="4030" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="4036" Начало="4093" ПримыканиеНачала="2" Конец="4055" ПримыканиеКонца="3" Длина="65"/>
  <SSP:УчастокПути id="4040" Начало="4065" ПримыканиеНачала="1" Конец="4061" ПримыканиеКонца="1" Длина="1000"/>
  <SSP:УчастокПути id="4043" Начало="4003" ПримыканиеНачала="2" Конец="4084" ПримыканиеКонца="1" Длина="285" Назначение="прочий"/>
  <SSP:УчастокПути id="4044" Начало="4041" ПримыканиеНачала="1" Конец="4001" ПримыканиеКонца="1" Длина="1110" Назначение="главный" ПолезнаяДлина="1110"/>
  <SSP:УчастокПути id="4046" Начало="4001" ПримыканиеНачала="2" Конец="4072" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="4049" Начало="4080" ПримыканиеНачала="3" Конец="4017" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="4050" Начало="4075" ПримыканиеНачала="1" Конец="4031" ПримыканиеКонца="1" Длина="115"/>
  <SSP:УчастокПути id="4051" Начало="4048" ПримыканиеНачала="2" Конец="4082" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="4052" Начало="4072" ПримыканиеНачала="2" Конец="4073" ПримыканиеКонца="2" Длина="65"/>
  <SSP:УчастокПути id="4053" Начало="4070" ПримыканиеНачала="1" Конец="4027" ПримыканиеКонца="1" Длина="1000"/>
  <SSP:УчастокПути id="4054" Начало="4091" ПримыканиеНачала="2" Конец="4070" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="4056" Начало="4038" ПримыканиеНачала="2" Конец="4068" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="4059" Начало="4086" ПримыканиеНачала="2" Конец="4034" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="4060" Начало="4082" ПримыканиеНачала="2" Конец="4019" ПримыканиеКонца="1" Длина="40"/>
  <SSP:УчастокПути id="4063" Начало="4035" ПримыканиеНачала="2" Конец="4038" ПримыканиеКонца="1" Длина="200"/>
  <SSP:УчастокПути id="4067" Начало="4020" ПримыканиеНачала="2" Конец="4041" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="4069" Начало="4061" ПримыканиеНачала="2" Конец="4035" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="4078" Начало="4045" ПримыканиеНачала="3" Конец="4066" ПримыканиеКонца="1" Длина="65"/>
  <SSP:УчастокПути id="4079" Начало="4019" ПримыканиеНачала="2" Конец="4071" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="4081" Начало="4080" ПримыканиеНачала="2" Конец="4024" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="4083" Начало="4073" ПримыканиеНачала="1" Конец="4039" ПримыканиеКонца="1" Длина="40"/>
  <SSP:УчастокПути id="4085" Начало="4032" ПримыканиеНачала="2" Конец="4006" ПримыканиеКонца="1" Длина="205" Назначение="прочий"/>
  <SSP:УчастокПути id="4087" Начало="4062" ПримыканиеНачала="2" Конец="4080" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="4088" Начало="4033" ПримыканиеНачала="3" Конец="4062" ПримыканиеКонца="1" Длина="55"/>
  <SSP:УчастокПути id="4089" Начало="4068" ПримыканиеНачала="2" Конец="4045" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="4090" Начало="4019" ПримыканиеНачала="3" Конец="4093" ПримыканиеКонца="1" Длина="65"/>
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
  <RC id="4092" Наименование="НАП" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4040"/>
   <УчастокПути ID_Ref="4069"/>
   <КонецРЦ id="4092.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4035"/>
    <УчастокПути ID_Ref="4069"/>
    <ДроссельТрансформатор ID_Ref="dt3"/>
   </КонецРЦ>
   <КонецРЦ id="4092.2" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="4065"/>
    <УчастокПути ID_Ref="4040"/>
   </КонецРЦ>
  </RC>
  <RC id="4022" Наименование="IП" Длина="1110" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4044"/>
   <УчастокПути ID_Ref="4046"/>
   <УчастокПути ID_Ref="4067"/>
   <КонецРЦ id="4022.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4020"/>
    <УчастокПути ID_Ref="4067"/>
    <ДроссельТрансформатор ID_Ref="dt2"/>
   </КонецРЦ>
   <КонецРЦ id="4022.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4072"/>
    <УчастокПути ID_Ref="4046"/>
    <ДроссельТрансформатор ID_Ref="dt9"/>
   </КонецРЦ>
  </RC>
  <RC id="4074" Наименование="ЧАП" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4053"/>
   <УчастокПути ID_Ref="4054"/>
   <КонецРЦ id="4074.1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="4027"/>
    <УчастокПути ID_Ref="4053"/>
   </КонецРЦ>
   <КонецРЦ id="4074.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4091"/>
    <УчастокПути ID_Ref="4054"/>
    <ДроссельТрансформатор ID_Ref="dt14"/>
   </КонецРЦ>
  </RC>
  <RC id="4058" Наименование="2П" Длина="1160" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4007"/>
   <УчастокПути ID_Ref="4014"/>
   <УчастокПути ID_Ref="4051"/>
   <КонецРЦ id="4058.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4066"/>
    <УчастокПути ID_Ref="4014"/>
    <ДроссельТрансформатор ID_Ref="dt26"/>
   </КонецРЦ>
   <КонецРЦ id="4058.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4082"/>
    <УчастокПути ID_Ref="4051"/>
    <ДроссельТрансформатор ID_Ref="dt29"/>
   </КонецРЦ>
  </RC>
  <RC id="4037" Наименование="6АП" Длина="50" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4008"/>
   <КонецРЦ id="4037.1" НомерКонца="1" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="4028"/>
    <УчастокПути ID_Ref="4008"/>
   </КонецРЦ>
   <КонецРЦ id="4037.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4071"/>
    <УчастокПути ID_Ref="4008"/>
    <ДроссельТрансформатор ID_Ref="dt28"/>
   </КонецРЦ>
  </RC>
  <RC id="4077" Наименование="3П" Длина="1045" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4004"/>
   <УчастокПути ID_Ref="4029"/>
   <УчастокПути ID_Ref="4059"/>
   <КонецРЦ id="4077.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4024"/>
    <УчастокПути ID_Ref="4029"/>
    <ДроссельТрансформатор ID_Ref="dt18"/>
   </КонецРЦ>
   <КонецРЦ id="4077.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4034"/>
    <УчастокПути ID_Ref="4059"/>
    <ДроссельТрансформатор ID_Ref="dt21"/>
   </КонецРЦ>
  </RC>
  <RC id="4057" Наименование="5П" Длина="285" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4043"/>
   <КонецРЦ id="4057.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4003"/>
    <УчастокПути ID_Ref="4043"/>
    <ДроссельТрансформатор ID_Ref="dt16"/>
   </КонецРЦ>
   <КонецРЦ id="4057.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="4084"/>
    <УчастокПути ID_Ref="4043"/>
   </КонецРЦ>
  </RC>
  <RC id="4012" Наименование="7П" Длина="205" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4085"/>
   <КонецРЦ id="4012.1" НомерКонца="1" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="4006"/>
    <УчастокПути ID_Ref="4085"/>
   </КонецРЦ>
   <КонецРЦ id="4012.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4032"/>
    <УчастокПути ID_Ref="4085"/>
    <ДроссельТрансформатор ID_Ref="dt20"/>
   </КонецРЦ>
  </RC>
  <RC id="rc9" Наименование="7СП" ЦентрСекции="4015" Длина="135" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4005"/>
   <УчастокПути ID_Ref="4009"/>
   <УчастокПути ID_Ref="4013"/>
   <УчастокПути ID_Ref="4015"/>
   <Стрелка ID_Ref="4002"/>
   <КонецРЦ id="rc9.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4064"/>
    <УчастокПути ID_Ref="4013"/>
    <ДроссельТрансформатор ID_Ref="dt24"/>
   </КонецРЦ>
   <КонецРЦ id="rc9.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4003"/>
    <УчастокПути ID_Ref="4005"/>
    <ДроссельТрансформатор ID_Ref="dt15"/>
   </КонецРЦ>
   <КонецРЦ id="rc9.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4032"/>
    <УчастокПути ID_Ref="4009"/>
    <ДроссельТрансформатор ID_Ref="dt19"/>
   </КонецРЦ>
  </RC>
  <RC id="rc10" Наименование="5СП" ЦентрСекции="4087" Длина="150" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К13КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4010"/>
   <УчастокПути ID_Ref="4049"/>
   <УчастокПути ID_Ref="4081"/>
   <УчастокПути ID_Ref="4087"/>
   <Стрелка ID_Ref="4017"/>
   <Стрелка ID_Ref="4080"/>
   <КонецРЦ id="rc10.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4064"/>
    <УчастокПути ID_Ref="4010"/>
    <ДроссельТрансформатор ID_Ref="dt23"/>
   </КонецРЦ>
   <КонецРЦ id="rc10.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4062"/>
    <УчастокПути ID_Ref="4087"/>
   </КонецРЦ>
   <КонецРЦ id="rc10.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4024"/>
    <УчастокПути ID_Ref="4081"/>
    <ДроссельТрансформатор ID_Ref="dt17"/>
   </КонецРЦ>
  </RC>
  <RC id="rc11" Наименование="2СП" ЦентрСекции="4026" Длина="150" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4011"/>
   <УчастокПути ID_Ref="4026"/>
   <УчастокПути ID_Ref="4036"/>
   <Стрелка ID_Ref="4055"/>
   <КонецРЦ id="rc11.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4076"/>
    <УчастокПути ID_Ref="4026"/>
    <ДроссельТрансформатор ID_Ref="dt11"/>
   </КонецРЦ>
   <КонецРЦ id="rc11.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4039"/>
    <УчастокПути ID_Ref="4011"/>
    <ДроссельТрансформатор ID_Ref="dt6"/>
   </КонецРЦ>
   <КонецРЦ id="rc11.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4093"/>
    <УчастокПути ID_Ref="4036"/>
   </КонецРЦ>
  </RC>
  <RC id="rc12" Наименование="ЧП" Длина="215" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4016"/>
   <УчастокПути ID_Ref="4023"/>
   <УчастокПути ID_Ref="4050"/>
   <Переезд ID_Ref="4031"/>
   <КонецРЦ id="rc12.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4076"/>
    <УчастокПути ID_Ref="4016"/>
    <ДроссельТрансформатор ID_Ref="dt12"/>
   </КонецРЦ>
   <КонецРЦ id="rc12.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4091"/>
    <УчастокПути ID_Ref="4023"/>
    <ДроссельТрансформатор ID_Ref="dt13"/>
   </КонецРЦ>
  </RC>
  <RC id="rc13" Наименование="4СП" ЦентрСекции="4083" Длина="165" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4018"/>
   <УчастокПути ID_Ref="4052"/>
   <УчастокПути ID_Ref="4083"/>
   <Стрелка ID_Ref="4073"/>
   <КонецРЦ id="rc13.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4039"/>
    <УчастокПути ID_Ref="4083"/>
    <ДроссельТрансформатор ID_Ref="dt5"/>
   </КонецРЦ>
   <КонецРЦ id="rc13.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4072"/>
    <УчастокПути ID_Ref="4052"/>
    <ДроссельТрансформатор ID_Ref="dt10"/>
   </КонецРЦ>
   <КонецРЦ id="rc13.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4034"/>
    <УчастокПути ID_Ref="4018"/>
    <ДроссельТрансформатор ID_Ref="dt22"/>
   </КонецРЦ>
  </RC>
  <RC id="rc14" Наименование="1-3СП" ЦентрСекции="4089" Длина="265" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К11ККК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4021"/>
   <УчастокПути ID_Ref="4025"/>
   <УчастокПути ID_Ref="4078"/>
   <УчастокПути ID_Ref="4088"/>
   <УчастокПути ID_Ref="4089"/>
   <Стрелка ID_Ref="4033"/>
   <Стрелка ID_Ref="4045"/>
   <КонецРЦ id="rc14.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4068"/>
    <УчастокПути ID_Ref="4089"/>
    <ДроссельТрансформатор ID_Ref="dt8"/>
   </КонецРЦ>
   <КонецРЦ id="rc14.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4020"/>
    <УчастокПути ID_Ref="4021"/>
    <ДроссельТрансформатор ID_Ref="dt1"/>
   </КонецРЦ>
   <КонецРЦ id="rc14.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4062"/>
    <УчастокПути ID_Ref="4088"/>
   </КонецРЦ>
   <КонецРЦ id="rc14.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4066"/>
    <УчастокПути ID_Ref="4078"/>
    <ДроссельТрансформатор ID_Ref="dt25"/>
   </КонецРЦ>
  </RC>
  <RC id="rc15" Наименование="НП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4056"/>
   <УчастокПути ID_Ref="4063"/>
   <КонецРЦ id="rc15.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4035"/>
    <УчастокПути ID_Ref="4063"/>
    <ДроссельТрансформатор ID_Ref="dt4"/>
   </КонецРЦ>
   <КонецРЦ id="rc15.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4068"/>
    <УчастокПути ID_Ref="4056"/>
    <ДроссельТрансформатор ID_Ref="dt7"/>
   </КонецРЦ>
  </RC>
  <RC id="rc16" Наименование="6СП" ЦентрСекции="4060" Длина="160" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4060"/>
   <УчастокПути ID_Ref="4079"/>
   <УчастокПути ID_Ref="4090"/>
   <Стрелка ID_Ref="4019"/>
   <КонецРЦ id="rc16.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4082"/>
    <УчастокПути ID_Ref="4060"/>
    <ДроссельТрансформатор ID_Ref="dt30"/>
   </КонецРЦ>
   <КонецРЦ id="rc16.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4071"/>
    <УчастокПути ID_Ref="4079"/>
    <ДроссельТрансформатор ID_Ref="dt27"/>
   </КонецРЦ>
   <КонецРЦ id="rc16.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4093"/>
    <УчастокПути ID_Ref="4090"/>
   </КонецРЦ>
  </RC>
 </SSP:СхемаКанализации>
</SSP:Документ>
</metadata>
</svg>
