<?xml version="1.0" encoding="windows-1251"?>
<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="-1626 -157 2337 531" width="2337" height="531">
<style>.railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#1b1f24;stroke-width:1.2;stroke-linejoin:round}.railgraph-plan text{font-family:Arial,'Liberation Sans',Helvetica,sans-serif;text-anchor:middle;fill:#1b1f24}.railgraph-plan .rg-heading{font-size:18px;font-weight:700;text-anchor:start}.railgraph-plan .rg-name{font-size:12px;font-weight:700}.railgraph-plan .rg-remark{font-size:11px;fill:#68717c}.railgraph-plan .rg-caption{font-size:11px;fill:#68717c;text-anchor:start}.railgraph-plan .rg-note{font-size:9px;fill:#68717c}.railgraph-plan .rg-track{stroke-width:1.8;stroke-linecap:round}.railgraph-plan .rg-main{stroke-width:3;stroke-linecap:round}.railgraph-plan .rg-bold{stroke-width:2}.railgraph-plan .rg-plus{stroke-width:2.6}.railgraph-plan .rg-minus{stroke-width:.8}.railgraph-plan .rg-return{stroke:#c2410c;stroke-width:2}.railgraph-plan .rg-choke{stroke:#c2410c;stroke-width:1.5;fill:#fff}.railgraph-plan .rg-jumper{stroke:#c2410c;stroke-dasharray:5 2}.railgraph-plan .rg-coded{stroke:#1860a0;stroke-width:1.6;stroke-dasharray:.1 5;stroke-linecap:round}.railgraph-plan .rg-solid{fill:#1b1f24}.railgraph-plan .rg-hollow{fill:#fff}.railgraph-plan .rg-faint{stroke:#68717c;stroke-width:.8}.railgraph-plan .rg-onward{stroke-width:1.5;stroke-dasharray:4 3}.railgraph-plan .rg-loose{stroke:#e02d2d;stroke-dasharray:3 3}.railgraph-plan .rg-gap{stroke:#fff;stroke-width:3}.railgraph-plan .rg-lens-r{fill:#e02d2d;stroke-width:1}.railgraph-plan .rg-lens-y{fill:#ffd021;stroke-width:1}.railgraph-plan .rg-lens-g{fill:#1faa4b;stroke-width:1}.railgraph-plan .rg-lens-b{fill:#2f6fe0;stroke-width:1}.railgraph-plan .rg-lens-w{fill:#fff;stroke-width:1}.railgraph-plan .rg-tint0{stroke:#bcdcf7;stroke-width:inherit}.railgraph-plan .rg-tint1{stroke:#fbe0a6;stroke-width:inherit}.railgraph-plan .rg-tint2{stroke:#bfe6c3;stroke-width:inherit}.railgraph-plan .rg-tint3{stroke:#dccff5;stroke-width:inherit}.railgraph-plan .rg-tint4{stroke:#fbcdbb;stroke-width:inherit}.railgraph-plan .rg-tint5{stroke:#b5e7e4;stroke-width:inherit}.railgraph-plan .rg-ink0{font-size:12px;font-style:italic;fill:#1860a0}.railgraph-plan .rg-ink1{font-size:12px;font-style:italic;fill:#8f5e00}.railgraph-plan .rg-ink2{font-size:12px;font-style:italic;fill:#22713a}.railgraph-plan .rg-ink3{font-size:12px;font-style:italic;fill:#6243a8}.railgraph-plan .rg-ink4{font-size:12px;font-style:italic;fill:#a8451d}.railgraph-plan .rg-ink5{font-size:12px;font-style:italic;fill:#0c6f6b}.railgraph-plan path.lit,.railgraph-plan .lit path,.railgraph-plan .lit circle{stroke:#e0007a;stroke-width:3}.railgraph-plan .lit text{fill:#e0007a}</style>
<rect x="-1626" y="-157" width="2337" height="531" fill="#fff"/>
<g stroke-width="12">
<path class="rg-tint0" data-tint="@4004" d="M-603.5 88L-178.5 88M-605.5 88L-603.5 88M-178.5 88L-176.5 88"/>
<path class="rg-tint1" data-tint="@4005" d="M-507.7 176L-325.9 176M-507.7 176L-375.7 264L-325.9 264M-557.5 176L-555.5 176M-555.5 176L-507.7 176"/>
<path class="rg-tint1" data-tint="@4007" d="M-875.8 -88L-178.5 -88M-877.8 -88L-875.8 -88M-178.5 -88L-176.5 -88"/>
<path class="rg-tint0" data-tint="@4008" d="M70.9 -88L110.9 -88"/>
<path class="rg-tint2" data-tint="@4010" d="M-605.5 176L-557.5 176M-775.3 88L-643.3 176L-605.5 176M-775.3 88L-605.5 88M-825.1 88L-775.3 88"/>
<path class="rg-tint3" data-tint="@4011" d="M61.1 0L132 0M132 0L181.8 0M66 -44L132 0"/>
<path class="rg-tint2" data-tint="@4016" d="M181.8 0L183.8 0M242.6 0L316.6 0M183.8 0L242.6 0"/>
<path class="rg-tint4" data-tint="@4018" d="M-176.5 88L-120.7 88L11.3 0M-176.5 0L11.3 0M11.3 0L61.1 0"/>
<path class="rg-tint0" data-tint="@4021" d="M-1006.9 0L-825.1 0M-1067.6 0L-1006.9 0M-1067.6 0L-935.6 -88L-877.8 -88M-1006.9 0L-874.9 88L-825.1 88M-1117.4 0L-1067.6 0"/>
<path class="rg-tint0" data-tint="@4040" d="M-1505.8 0L-1221.2 0M-1221.2 0L-1219.2 0"/>
<path class="rg-tint2" data-tint="@4043" d="M-325.9 176L-178.5 176"/>
<path class="rg-tint3" data-tint="@4044" d="M-823.1 0L-178.5 0M-178.5 0L-176.5 0M-825.1 0L-823.1 0"/>
<path class="rg-tint3" data-tint="@4053" d="M318.6 0L601.2 0M316.6 0L318.6 0"/>
<path class="rg-tint4" data-tint="@4056" d="M-1119.4 0L-1117.4 0M-1219.2 0L-1119.4 0"/>
<path class="rg-tint5" data-tint="@4060" d="M-176.5 -88L0 -88M0 -88L70.9 -88M0 -88L66 -44"/>
<path class="rg-tint3" data-tint="@4085" d="M-325.9 264L-221.5 264"/>
</g>
<g data-id="4004" data-circuit="@4004"><title>3П, кк, 1045 m</title><path class="rg-return" d="M-603.5 82L-178.5 82"/><path class="rg-return" d="M-603.5 94L-178.5 94"/></g>
<g data-id="4005" data-circuit="@4005"><title>7СП, к1кк, 135 m</title><path class="rg-return" d="M-507.7 182L-325.9 182"/><path class="rg-return" d="M-507.7 170L-325.9 170"/></g>
<g data-id="4007" data-circuit="@4007"><title>2П, кк, 1160 m</title><path class="rg-return" d="M-875.8 -94L-178.5 -94"/><path class="rg-return" d="M-875.8 -82L-178.5 -82"/></g>
<g data-id="4008" data-circuit="@4008"><title>6АП, кк, 50 m</title><path class="rg-return" d="M70.9 -82L110.9 -82"/><path class="rg-return" d="M70.9 -94L110.9 -94"/></g>
<g data-id="4009" data-circuit="@4005"><title>7СП, к1кк, 135 m</title><path class="rg-return" d="M-511 181L-485.1 198.3"/><path class="rg-return" d="M-504.4 171L-478.4 188.3"/><path class="rg-return" d="M-478.4 188.3L-373.9 258L-325.9 258"/><path class="rg-return" d="M-485.1 198.3L-377.5 270L-325.9 270"/><path d="M-476.7 185.8L-480.1 190.8"/><path d="M-483.4 195.8L-486.7 200.8"/></g>
<g data-id="4010" data-circuit="@4010"><title>5СП, к03кк, 150 m</title><path class="rg-return" d="M-605.5 170L-557.5 170"/><path class="rg-return" d="M-605.5 182L-557.5 182"/></g>
<g data-id="4011" data-circuit="@4011"><title>2СП, к1кк, 150 m</title><path class="rg-return" d="M61.1 6L132 6"/><path class="rg-return" d="M61.1 -6L132 -6"/><path class="rg-coded" d="M61.1 0L132 0"/></g>
<g data-id="4013" data-circuit="@4005"><title>7СП, к1кк, 135 m</title><path class="rg-return" d="M-557.5 182L-555.5 182"/><path class="rg-return" d="M-557.5 170L-555.5 170"/></g>
<g data-id="4014" data-circuit="@4007"><title>2П, кк, 1160 m</title><path class="rg-return" d="M-877.8 -94L-875.8 -94"/><path class="rg-return" d="M-877.8 -82L-875.8 -82"/></g>
<g data-id="4015" data-circuit="@4005"><title>7СП, к1кк, 135 m</title><path class="rg-return" d="M-555.5 182L-507.7 182"/><path class="rg-return" d="M-555.5 170L-507.7 170"/></g>
<g data-id="4016" data-circuit="@4016"><title>ЧП, кк, 215 m</title><path class="rg-return" d="M181.8 -6L183.8 -6"/><path class="rg-return" d="M181.8 6L183.8 6"/><path class="rg-coded" d="M181.8 0L183.8 0"/></g>
<g data-id="4018" data-circuit="@4018"><title>4СП, к1кк, 165 m</title><path class="rg-return" d="M-176.5 94L-118.9 94L-11.4 22.3"/><path class="rg-return" d="M-176.5 82L-122.5 82L-18 12.3"/><path class="rg-return" d="M-18 12.3L8 -5"/><path class="rg-return" d="M-11.4 22.3L14.6 5"/><path d="M-19.7 9.8L-16.3 14.8"/><path d="M-13 19.8L-9.7 24.8"/><path class="rg-coded" d="M-176.5 88L-120.7 88L11.3 0"/></g>
<g data-id="4021" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1006.9 -6L-825.1 -6"/><path class="rg-return" d="M-1006.9 6L-825.1 6"/><path class="rg-coded" d="M-1006.9 0L-825.1 0"/></g>
<g data-id="4023" data-circuit="@4016"><title>ЧП, кк, 215 m</title><path class="rg-return" d="M242.6 -6L316.6 -6"/><path class="rg-return" d="M242.6 6L316.6 6"/><path class="rg-coded" d="M242.6 0L316.6 0"/></g>
<g data-id="4025" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1067.6 -6L-1006.9 -6"/><path class="rg-return" d="M-1067.6 6L-1006.9 6"/><path class="rg-coded" d="M-1067.6 0L-1006.9 0"/></g>
<g data-id="4026" data-circuit="@4011"><title>2СП, к1кк, 150 m</title><path class="rg-return" d="M132 6L181.8 6"/><path class="rg-return" d="M132 -6L181.8 -6"/><path class="rg-coded" d="M132 0L181.8 0"/></g>
<g data-id="4029" data-circuit="@4004"><title>3П, кк, 1045 m</title><path class="rg-return" d="M-605.5 82L-603.5 82"/><path class="rg-return" d="M-605.5 94L-603.5 94"/></g>
<g data-id="4036" data-circuit="@4011"><title>2СП, к1кк, 150 m</title><path class="rg-return" d="M69.3 -49L109.4 -22.3"/><path class="rg-return" d="M62.7 -39L102.7 -12.3"/><path class="rg-return" d="M102.7 -12.3L128.7 5"/><path class="rg-return" d="M109.4 -22.3L135.3 -5"/><path d="M111 -24.8L107.7 -19.8"/><path d="M104.4 -14.8L101 -9.8"/><path class="rg-coded" d="M66 -44L132 0"/></g>
<g data-id="4040" data-circuit="@4040"><title>НАП, кк, 1000 m</title><path class="rg-return" d="M-1505.8 -6L-1221.2 -6"/><path class="rg-return" d="M-1505.8 6L-1221.2 6"/><path class="rg-coded" d="M-1505.8 0L-1221.2 0"/></g>
<g data-id="4043" data-circuit="@4043"><title>5П, кк, 285 m</title><path class="rg-return" d="M-325.9 170L-178.5 170"/><path class="rg-return" d="M-325.9 182L-178.5 182"/></g>
<g data-id="4044" data-circuit="@4044"><title>IП, кк, 1110 m</title><path class="rg-return" d="M-823.1 6L-178.5 6"/><path class="rg-return" d="M-823.1 -6L-178.5 -6"/><path class="rg-coded" d="M-823.1 0L-178.5 0"/></g>
<g data-id="4046" data-circuit="@4044"><title>IП, кк, 1110 m</title><path class="rg-return" d="M-178.5 6L-176.5 6"/><path class="rg-return" d="M-178.5 -6L-176.5 -6"/><path class="rg-coded" d="M-178.5 0L-176.5 0"/></g>
<g data-id="4049" data-circuit="@4010"><title>5СП, к03кк, 150 m</title><path class="rg-return" d="M-772 83L-641.5 170L-605.5 170"/><path class="rg-return" d="M-778.6 93L-645.1 182L-605.5 182"/></g>
<g data-id="4050" data-circuit="@4016"><title>ЧП, кк, 215 m</title><path class="rg-return" d="M183.8 -6L242.6 -6"/><path class="rg-return" d="M183.8 6L242.6 6"/><path class="rg-coded" d="M183.8 0L242.6 0"/></g>
<g data-id="4051" data-circuit="@4007"><title>2П, кк, 1160 m</title><path class="rg-return" d="M-178.5 -94L-176.5 -94"/><path class="rg-return" d="M-178.5 -82L-176.5 -82"/></g>
<g data-id="4052" data-circuit="@4018"><title>4СП, к1кк, 165 m</title><path class="rg-return" d="M-176.5 -6L11.3 -6"/><path class="rg-return" d="M-176.5 6L11.3 6"/><path class="rg-coded" d="M-176.5 0L11.3 0"/></g>
<g data-id="4053" data-circuit="@4053"><title>ЧАП, кк, 1000 m</title><path class="rg-return" d="M318.6 6L601.2 6"/><path class="rg-return" d="M318.6 -6L601.2 -6"/><path class="rg-coded" d="M318.6 0L601.2 0"/></g>
<g data-id="4054" data-circuit="@4053"><title>ЧАП, кк, 1000 m</title><path class="rg-return" d="M316.6 6L318.6 6"/><path class="rg-return" d="M316.6 -6L318.6 -6"/><path class="rg-coded" d="M316.6 0L318.6 0"/></g>
<g data-id="4056" data-circuit="@4056"><title>НП, кк, 200 m</title><path class="rg-return" d="M-1119.4 6L-1117.4 6"/><path class="rg-return" d="M-1119.4 -6L-1117.4 -6"/><path class="rg-coded" d="M-1119.4 0L-1117.4 0"/></g>
<g data-id="4059" data-circuit="@4004"><title>3П, кк, 1045 m</title><path class="rg-return" d="M-178.5 82L-176.5 82"/><path class="rg-return" d="M-178.5 94L-176.5 94"/></g>
<g data-id="4060" data-circuit="@4060"><title>6СП, к1кк, 160 m</title><path class="rg-return" d="M-176.5 -82L0 -82"/><path class="rg-return" d="M-176.5 -94L0 -94"/></g>
<g data-id="4063" data-circuit="@4056"><title>НП, кк, 200 m</title><path class="rg-return" d="M-1219.2 6L-1119.4 6"/><path class="rg-return" d="M-1219.2 -6L-1119.4 -6"/><path class="rg-coded" d="M-1219.2 0L-1119.4 0"/></g>
<g data-id="4067" data-circuit="@4044"><title>IП, кк, 1110 m</title><path class="rg-return" d="M-825.1 6L-823.1 6"/><path class="rg-return" d="M-825.1 -6L-823.1 -6"/><path class="rg-coded" d="M-825.1 0L-823.1 0"/></g>
<g data-id="4069" data-circuit="@4040"><title>НАП, кк, 1000 m</title><path class="rg-return" d="M-1221.2 -6L-1219.2 -6"/><path class="rg-return" d="M-1221.2 6L-1219.2 6"/><path class="rg-coded" d="M-1221.2 0L-1219.2 0"/></g>
<g data-id="4078" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1070.9 -5L-1045 -22.3"/><path class="rg-return" d="M-1064.3 5L-1038.3 -12.3"/><path class="rg-return" d="M-1038.3 -12.3L-933.8 -82L-877.8 -82"/><path class="rg-return" d="M-1045 -22.3L-937.4 -94L-877.8 -94"/><path d="M-1046.7 -24.8L-1043.3 -19.8"/><path d="M-1040 -14.8L-1036.7 -9.8"/><path class="rg-coded" d="M-1067.6 0L-935.6 -88L-877.8 -88"/></g>
<g data-id="4079" data-circuit="@4060"><title>6СП, к1кк, 160 m</title><path class="rg-return" d="M0 -82L31.2 -82"/><path class="rg-return" d="M0 -94L31.2 -94"/><path class="rg-return" d="M31.2 -94L70.9 -94"/><path class="rg-return" d="M31.2 -82L70.9 -82"/><path d="M31.2 -97L31.2 -91"/><path d="M31.2 -85L31.2 -79"/></g>
<g data-id="4081" data-circuit="@4010"><title>5СП, к03кк, 150 m</title><path class="rg-return" d="M-775.3 82L-744.1 82"/><path class="rg-return" d="M-775.3 94L-744.1 94"/><path class="rg-return" d="M-744.1 94L-605.5 94"/><path class="rg-return" d="M-744.1 82L-605.5 82"/><path d="M-744.1 79L-744.1 85"/><path d="M-744.1 91L-744.1 97"/></g>
<g data-id="4083" data-circuit="@4018"><title>4СП, к1кк, 165 m</title><path class="rg-return" d="M11.3 -6L61.1 -6"/><path class="rg-return" d="M11.3 6L61.1 6"/><path class="rg-coded" d="M11.3 0L61.1 0"/></g>
<g data-id="4085" data-circuit="@4085"><title>7П, кк, 205 m</title><path class="rg-return" d="M-325.9 270L-221.5 270"/><path class="rg-return" d="M-325.9 258L-221.5 258"/></g>
<g data-id="4087" data-circuit="@4010"><title>5СП, к03кк, 150 m</title><path class="rg-return" d="M-825.1 82L-775.3 82"/><path class="rg-return" d="M-825.1 94L-775.3 94"/></g>
<g data-id="4088" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1003.6 -5L-977.6 12.3"/><path class="rg-return" d="M-1010.2 5L-984.3 22.3"/><path class="rg-return" d="M-984.3 22.3L-876.7 94L-825.1 94"/><path class="rg-return" d="M-977.6 12.3L-873.1 82L-825.1 82"/><path d="M-975.9 9.8L-979.3 14.8"/><path d="M-982.6 19.8L-985.9 24.8"/><path class="rg-coded" d="M-1006.9 0L-874.9 88L-825.1 88"/></g>
<g data-id="4089" data-circuit="@4021"><title>1-3СП, к11ккк, 265 m</title><path class="rg-return" d="M-1117.4 -6L-1067.6 -6"/><path class="rg-return" d="M-1117.4 6L-1067.6 6"/><path class="rg-coded" d="M-1117.4 0L-1067.6 0"/></g>
<g data-id="4090" data-circuit="@4060"><title>6СП, к1кк, 160 m</title><path class="rg-return" d="M-3.3 -83L62.7 -39"/><path class="rg-return" d="M3.3 -93L69.3 -49"/></g>
<g data-id="4001"><title>signal НI, 26455 m</title><path class="rg-bold" d="M-178.5 14.5L-178.5 23.5"/><path d="M-178.5 19L-168.5 19"/><circle class="rg-lens-r" cx="-163.9" cy="19" r="4"/><circle class="rg-lens-g" cx="-155.9" cy="19" r="4"/><circle class="rg-lens-y" cx="-147.9" cy="19" r="4"/><circle class="rg-lens-w" cx="-139.9" cy="19" r="4"/><text class="rg-name" x="-157.5" y="36.4">НI</text><text class="rg-note" x="-157.5" y="47.2">26455</text></g>
<g data-id="4002"><title>switch 7, 25465 m</title><path class="rg-solid" d="M-511.7 167L-493.7 167L-511.7 161Z"/><text class="rg-name" x="-501.7" y="156.5">7</text><text class="rg-note" x="-501.7" y="143.6">25465</text></g>
<g data-id="4003"><title>joint 4003, 25515 m</title><path class="rg-bold" d="M-325.9 167L-325.9 173"/><path class="rg-bold" d="M-325.9 179L-325.9 185"/></g>
<g data-id="4006"><title>buffer stop 4006, 25720 m</title><path class="rg-bold" d="M-216.5 251L-221.5 251L-221.5 277L-216.5 277"/><text class="rg-note" x="-198" y="267.1">25720</text></g>
<g data-id="4017"><title>derailer СБ1, 25415 m</title><path class="rg-hollow" d="M-611.5 170L-599.5 170L-599.5 161L-603.5 161Z"/><text class="rg-name" x="-605.5" y="201.9">СБ1</text><text class="rg-note" x="-605.5" y="212.7">25415</text></g>
<g data-id="4019"><title>switch 6, 26490 m</title><path class="rg-solid" d="M-4 -97L14 -97L-4 -103Z"/><text class="rg-name" x="6" y="-107.5">6</text><text class="rg-note" x="6" y="-120.4">26490</text></g>
<g data-id="4020"><title>joint 4020, 25345 m</title><path class="rg-bold" d="M-825.1 -9L-825.1 -3"/><path class="rg-bold" d="M-825.1 3L-825.1 9"/></g>
<g data-id="4024"><title>joint 4024, 25415 m</title><path class="rg-bold" d="M-605.5 79L-605.5 85"/><path class="rg-bold" d="M-605.5 91L-605.5 97"/></g>
<g data-id="4027"><title>open end 4027, 27860 m</title><path class="rg-onward" d="M605.2 -6L621.2 -6"/><path class="rg-onward" d="M605.2 6L621.2 6"/><text class="rg-remark" x="657.9" y="3.8">Тихий Бор</text></g>
<g data-id="4028"><title>buffer stop 4028, 26595 m</title><path class="rg-bold" d="M115.9 -101L110.9 -101L110.9 -75L115.9 -75"/><text class="rg-note" x="134.5" y="-84.8">26595</text></g>
<g data-id="4030"><title>signal Ч3, 25415 m</title><path class="rg-bold" d="M-603.5 73.5L-603.5 64.5"/><circle class="rg-lens-r" cx="-608.1" cy="69" r="4"/><circle class="rg-lens-g" cx="-616.1" cy="69" r="4"/><circle class="rg-lens-y" cx="-624.1" cy="69" r="4"/><circle class="rg-lens-w" cx="-632.1" cy="69" r="4"/><text class="rg-name" x="-619.5" y="60">Ч3</text><text class="rg-note" x="-619.5" y="47.1">25415</text></g>
<g data-id="4031"><title>level crossing 4031, 26760 m</title><path d="M232.6 -26L236.6 -22L236.6 22L232.6 26"/><path d="M252.6 -26L248.6 -22L248.6 22L252.6 26"/><text class="rg-note" x="242.6" y="-30.9">26760</text></g>
<g data-id="4032"><title>joint 4032, 25515 m</title><path class="rg-bold" d="M-325.9 255L-325.9 261"/><path class="rg-bold" d="M-325.9 267L-325.9 273"/></g>
<g data-id="4033"><title>switch 3, 25280 m</title><path class="rg-solid" d="M-1010.9 -9L-992.9 -9L-1010.9 -15Z"/><text class="rg-name" x="-992.9" y="-19.5">3</text><text class="rg-note" x="-973.3" y="-20.6">25280</text></g>
<g data-id="4034"><title>joint 4034, 26460 m</title><path class="rg-bold" d="M-176.5 79L-176.5 85"/><path class="rg-bold" d="M-176.5 91L-176.5 97"/></g>
<g data-id="4035"><title>joint 4035, 25000 m</title><path class="rg-bold" d="M-1219.2 -9L-1219.2 -3"/><path class="rg-bold" d="M-1219.2 3L-1219.2 9"/></g>
<g data-id="4038"><title>signal М1, 25200 m</title><path class="rg-bold" d="M-1119.4 14.5L-1119.4 23.5"/><circle class="rg-lens-b" cx="-1114.8" cy="19" r="4"/><circle class="rg-lens-w" cx="-1106.8" cy="19" r="4"/><text class="rg-name" x="-1111.4" y="36.4">М1</text><text class="rg-note" x="-1111.4" y="47.2">25200</text></g>
<g data-id="4039"><title>joint 4039, 26560 m</title><path class="rg-bold" d="M61.1 -9L61.1 -3"/><path class="rg-bold" d="M61.1 3L61.1 9"/></g>
<g data-id="4041"><title>signal ЧI, 25345 m</title><path class="rg-bold" d="M-823.1 -14.5L-823.1 -23.5"/><path d="M-823.1 -19L-833.1 -19"/><circle class="rg-lens-r" cx="-837.7" cy="-19" r="4"/><circle class="rg-lens-g" cx="-845.7" cy="-19" r="4"/><circle class="rg-lens-y" cx="-853.7" cy="-19" r="4"/><circle class="rg-lens-w" cx="-861.7" cy="-19" r="4"/><text class="rg-name" x="-844.1" y="-28">ЧI</text><text class="rg-note" x="-844.1" y="-40.9">25345</text></g>
<g data-id="4042"><title>signal Ч2, 25290 m</title><path class="rg-bold" d="M-875.8 -102.5L-875.8 -111.5"/><circle class="rg-lens-r" cx="-880.4" cy="-107" r="4"/><circle class="rg-lens-g" cx="-888.4" cy="-107" r="4"/><circle class="rg-lens-y" cx="-896.4" cy="-107" r="4"/><circle class="rg-lens-w" cx="-904.4" cy="-107" r="4"/><text class="rg-name" x="-891.8" y="-116">Ч2</text><text class="rg-note" x="-891.8" y="-128.9">25290</text></g>
<g data-id="4045"><title>switch 1, 25225 m</title><path class="rg-solid" d="M-1071.6 9L-1053.6 9L-1071.6 15Z"/><text class="rg-name" x="-1061.6" y="27.9">1</text><text class="rg-note" x="-1061.6" y="38.7">25225</text></g>
<g data-id="4047"><title>signal М3, 25430 m</title><path class="rg-bold" d="M-555.5 161.5L-555.5 152.5"/><circle class="rg-lens-b" cx="-560.1" cy="157" r="4"/><circle class="rg-lens-w" cx="-568.1" cy="157" r="4"/><text class="rg-name" x="-563.5" y="148">М3</text><text class="rg-note" x="-563.5" y="135.1">25430</text></g>
<g data-id="4048"><title>signal Н2, 26450 m</title><path class="rg-bold" d="M-178.5 -73.5L-178.5 -64.5"/><circle class="rg-lens-r" cx="-173.9" cy="-69" r="4"/><circle class="rg-lens-g" cx="-165.9" cy="-69" r="4"/><circle class="rg-lens-y" cx="-157.9" cy="-69" r="4"/><circle class="rg-lens-w" cx="-149.9" cy="-69" r="4"/><text class="rg-name" x="-162.5" y="-51.6">Н2</text><text class="rg-note" x="-162.5" y="-40.8">26450</text></g>
<g data-id="4055"><title>switch 2, 26620 m</title><path class="rg-solid" d="M136 9L118 9L136 15Z"/><text class="rg-name" x="126" y="27.9">2</text><text class="rg-note" x="126" y="38.7">26620</text></g>
<g data-id="4061"><title>signal Н, 25000 m</title><path class="rg-bold" d="M-1221.2 14.5L-1221.2 23.5"/><path d="M-1221.2 19L-1211.2 19"/><circle class="rg-lens-y" cx="-1206.6" cy="19" r="4"/><circle class="rg-lens-r" cx="-1198.6" cy="19" r="4"/><circle class="rg-lens-g" cx="-1190.6" cy="19" r="4"/><circle class="rg-lens-y" cx="-1182.6" cy="19" r="4"/><circle class="rg-lens-w" cx="-1174.6" cy="19" r="4"/><text class="rg-name" x="-1196.2" y="36.4">Н</text><text class="rg-note" x="-1196.2" y="47.2">25000</text></g>
<g data-id="4062"><title>joint 4062, 25335 m</title><path class="rg-bold" d="M-825.1 79L-825.1 85"/><path class="rg-bold" d="M-825.1 91L-825.1 97"/></g>
<g data-id="4064"><title>joint 4064, 25430 m</title><path class="rg-bold" d="M-557.5 167L-557.5 173"/><path class="rg-bold" d="M-557.5 179L-557.5 185"/></g>
<g data-id="4065"><title>open end 4065, 24000 m</title><path class="rg-onward" d="M-1509.8 6L-1525.8 6"/><path class="rg-onward" d="M-1509.8 -6L-1525.8 -6"/><text class="rg-remark" x="-1567.7" y="3.8">Вересковый</text></g>
<g data-id="4066"><title>joint 4066, 25290 m</title><path class="rg-bold" d="M-877.8 -97L-877.8 -91"/><path class="rg-bold" d="M-877.8 -85L-877.8 -79"/></g>
<g data-id="4068"><title>joint 4068, 25200 m</title><path class="rg-bold" d="M-1117.4 -9L-1117.4 -3"/><path class="rg-bold" d="M-1117.4 3L-1117.4 9"/></g>
<g data-id="4070"><title>signal Ч, 26860 m</title><path class="rg-bold" d="M318.6 -14.5L318.6 -23.5"/><path d="M318.6 -19L308.6 -19"/><circle class="rg-lens-y" cx="304" cy="-19" r="4"/><circle class="rg-lens-r" cx="296" cy="-19" r="4"/><circle class="rg-lens-g" cx="288" cy="-19" r="4"/><circle class="rg-lens-y" cx="280" cy="-19" r="4"/><circle class="rg-lens-w" cx="272" cy="-19" r="4"/><text class="rg-name" x="293.6" y="-28">Ч</text><text class="rg-note" x="293.6" y="-40.9">26860</text></g>
<g data-id="4071"><title>joint 4071, 26545 m</title><path class="rg-bold" d="M70.9 -97L70.9 -91"/><path class="rg-bold" d="M70.9 -85L70.9 -79"/></g>
<g data-id="4072"><title>joint 4072, 26455 m</title><path class="rg-bold" d="M-176.5 -9L-176.5 -3"/><path class="rg-bold" d="M-176.5 3L-176.5 9"/></g>
<g data-id="4073"><title>switch 4, 26520 m</title><path class="rg-solid" d="M15.3 -9L-2.7 -9L15.3 -15Z"/><text class="rg-name" x="5.3" y="-19.5">4</text><text class="rg-note" x="5.3" y="-32.4">26520</text></g>
<g data-id="4075"><title>signal М2, 26645 m</title><path class="rg-bold" d="M183.8 -14.5L183.8 -23.5"/><circle class="rg-lens-b" cx="179.2" cy="-19" r="4"/><circle class="rg-lens-w" cx="171.2" cy="-19" r="4"/><text class="rg-name" x="175.8" y="-28">М2</text><text class="rg-note" x="175.8" y="-40.9">26645</text></g>
<g data-id="4076"><title>joint 4076, 26645 m</title><path class="rg-bold" d="M181.8 -9L181.8 -3"/><path class="rg-bold" d="M181.8 3L181.8 9"/></g>
<g data-id="4080"><title>switch 5, 25360 m</title><path class="rg-solid" d="M-779.3 79L-761.3 79L-779.3 73Z"/><text class="rg-name" x="-769.3" y="68.5">5</text><text class="rg-note" x="-769.3" y="55.6">25360</text></g>
<g data-id="4082"><title>joint 4082, 26450 m</title><path class="rg-bold" d="M-176.5 -97L-176.5 -91"/><path class="rg-bold" d="M-176.5 -85L-176.5 -79"/></g>
<g data-id="4084"><title>buffer stop 4084, 25800 m</title><path class="rg-bold" d="M-173.5 163L-178.5 163L-178.5 189L-173.5 189"/><text class="rg-note" x="-155" y="179.2">25800</text></g>
<g data-id="4086"><title>signal Н3, 26460 m</title><path class="rg-bold" d="M-178.5 102.5L-178.5 111.5"/><circle class="rg-lens-r" cx="-173.9" cy="107" r="4"/><circle class="rg-lens-g" cx="-165.9" cy="107" r="4"/><circle class="rg-lens-y" cx="-157.9" cy="107" r="4"/><circle class="rg-lens-w" cx="-149.9" cy="107" r="4"/><text class="rg-name" x="-162.5" y="124.4">Н3</text><text class="rg-note" x="-162.5" y="135.2">26460</text></g>
<g data-id="4091"><title>joint 4091, 26860 m</title><path class="rg-bold" d="M316.6 -9L316.6 -3"/><path class="rg-bold" d="M316.6 3L316.6 9"/></g>
<g data-id="4093"><title>joint 4093, 26555 m</title><path class="rg-bold" d="M71 -51.5L67.7 -46.5"/><path class="rg-bold" d="M64.3 -41.5L61 -36.5"/></g>
<g data-id="box1"><title>track box box1</title><path d="M-591.5 76.5L-591.5 82"/><path class="rg-hollow" d="M-596 67.5L-587 67.5L-587 76.5L-596 76.5Z"/><circle class="rg-solid" cx="-591.5" cy="72" r="2"/></g>
<g data-id="dt55"><title>choke transformer dt55</title><path class="rg-choke" d="M-592.5 82L-596.5 82L-599.5 85L-599.5 91L-596.5 94L-592.5 94Z"/></g>
<g data-id="box2"><title>track box box2</title><path d="M-190.5 99.5L-190.5 94"/><path class="rg-hollow" d="M-186 108.5L-195 108.5L-195 99.5L-186 99.5Z"/><path d="M-187.5 104L-193.5 104"/><path d="M-190.5 107L-190.5 101"/></g>
<g data-id="dt58"><title>choke transformer dt58</title><path class="rg-choke" d="M-189.5 94L-185.5 94L-182.5 91L-182.5 85L-185.5 82L-189.5 82Z"/><path class="rg-return" d="M-182.5 88L-170.5 88"/></g>
<g data-id="box3"><title>track box box3</title><path d="M-543.5 164.5L-543.5 170"/><path class="rg-hollow" d="M-548 155.5L-539 155.5L-539 164.5L-548 164.5Z"/><circle class="rg-solid" cx="-543.5" cy="160" r="2"/></g>
<g data-id="dt61"><title>choke transformer dt61</title><path class="rg-choke" d="M-544.5 170L-548.5 170L-551.5 173L-551.5 179L-548.5 182L-544.5 182Z"/></g>
<g data-id="box4"><title>track box box4</title><path d="M-339.9 187.5L-339.9 182"/><path class="rg-hollow" d="M-335.4 196.5L-344.4 196.5L-344.4 187.5L-335.4 187.5Z"/><path d="M-336.9 192L-342.9 192"/><path d="M-339.9 195L-339.9 189"/></g>
<g data-id="dt52"><title>choke transformer dt52</title><path class="rg-choke" d="M-338.9 182L-334.9 182L-331.9 179L-331.9 173L-334.9 170L-338.9 170Z"/><path class="rg-return" d="M-331.9 176L-319.9 176"/></g>
<g data-id="box5"><title>track box box5</title><path d="M-339.9 275.5L-339.9 270"/><path class="rg-hollow" d="M-335.4 284.5L-344.4 284.5L-344.4 275.5L-335.4 275.5Z"/><path d="M-336.9 280L-342.9 280"/><path d="M-339.9 283L-339.9 277"/></g>
<g data-id="dt56"><title>choke transformer dt56</title><path class="rg-choke" d="M-338.9 270L-334.9 270L-331.9 267L-331.9 261L-334.9 258L-338.9 258Z"/><path class="rg-return" d="M-331.9 264L-319.9 264"/></g>
<g data-id="box6"><title>track box box6</title><path d="M-863.8 -99.5L-863.8 -94"/><path class="rg-hollow" d="M-868.3 -108.5L-859.3 -108.5L-859.3 -99.5L-868.3 -99.5Z"/><circle class="rg-solid" cx="-863.8" cy="-104" r="2"/></g>
<g data-id="dt63"><title>choke transformer dt63</title><path class="rg-choke" d="M-864.8 -94L-868.8 -94L-871.8 -91L-871.8 -85L-868.8 -82L-864.8 -82Z"/></g>
<g data-id="box7"><title>track box box7</title><path d="M-190.5 -76.5L-190.5 -82"/><path class="rg-hollow" d="M-186 -67.5L-195 -67.5L-195 -76.5L-186 -76.5Z"/><path d="M-187.5 -72L-193.5 -72"/><path d="M-190.5 -69L-190.5 -75"/></g>
<g data-id="dt66"><title>choke transformer dt66</title><path class="rg-choke" d="M-189.5 -82L-185.5 -82L-182.5 -85L-182.5 -91L-185.5 -94L-189.5 -94Z"/><path class="rg-return" d="M-182.5 -88L-170.5 -88"/></g>
<g data-id="box8"><title>track box box8</title><path d="M96.9 -76.5L96.9 -82"/><path class="rg-hollow" d="M101.4 -67.5L92.4 -67.5L92.4 -76.5L101.4 -76.5Z"/><path d="M99.9 -72L93.9 -72"/><path d="M96.9 -69L96.9 -75"/></g>
<g data-id="box9"><title>track box box9</title><path d="M84.9 -99.5L84.9 -94"/><path class="rg-hollow" d="M80.4 -108.5L89.4 -108.5L89.4 -99.5L80.4 -99.5Z"/><circle class="rg-solid" cx="84.9" cy="-104" r="2"/></g>
<g data-id="dt65"><title>choke transformer dt65</title><path class="rg-choke" d="M83.9 -94L79.9 -94L76.9 -91L76.9 -85L79.9 -82L83.9 -82Z"/></g>
<g data-id="box10"><title>track box box10</title><path d="M-571.5 187.5L-571.5 182"/><path class="rg-hollow" d="M-567 196.5L-576 196.5L-576 187.5L-567 187.5Z"/><circle class="rg-solid" cx="-571.5" cy="192" r="2"/></g>
<g data-id="dt60"><title>choke transformer dt60</title><path class="rg-choke" d="M-570.5 182L-566.5 182L-563.5 179L-563.5 173L-566.5 170L-570.5 170Z"/><path class="rg-return" d="M-563.5 176L-551.5 176"/></g>
<g data-id="box11"><title>track box box11</title><path d="M-811.1 76.5L-811.1 82"/><path class="rg-hollow" d="M-815.6 67.5L-806.6 67.5L-806.6 76.5L-815.6 76.5Z"/><path d="M-814.1 72L-808.1 72"/><path d="M-811.1 69L-811.1 75"/></g>
<g data-id="box12"><title>track box box12</title><path d="M-619.5 99.5L-619.5 94"/><path class="rg-hollow" d="M-615 108.5L-624 108.5L-624 99.5L-615 99.5Z"/><path d="M-616.5 104L-622.5 104"/><path d="M-619.5 107L-619.5 101"/></g>
<g data-id="dt54"><title>choke transformer dt54</title><path class="rg-choke" d="M-618.5 94L-614.5 94L-611.5 91L-611.5 85L-614.5 82L-618.5 82Z"/><path class="rg-return" d="M-611.5 88L-599.5 88"/></g>
<g data-id="box13"><title>track box box13</title><path d="M167.8 11.5L167.8 6"/><path class="rg-hollow" d="M172.3 20.5L163.3 20.5L163.3 11.5L172.3 11.5Z"/><circle class="rg-solid" cx="167.8" cy="16" r="2"/></g>
<g data-id="dt48"><title>choke transformer dt48</title><path class="rg-choke" d="M168.8 6L172.8 6L175.8 3L175.8 -3L172.8 -6L168.8 -6Z"/><path class="rg-return" d="M175.8 0L187.8 0"/></g>
<g data-id="box14"><title>track box box14</title><path d="M75.1 -11.5L75.1 -6"/><path class="rg-hollow" d="M70.6 -20.5L79.6 -20.5L79.6 -11.5L70.6 -11.5Z"/><path d="M72.1 -16L78.1 -16"/><path d="M75.1 -19L75.1 -13"/></g>
<g data-id="dt43"><title>choke transformer dt43</title><path class="rg-choke" d="M74.1 -6L70.1 -6L67.1 -3L67.1 3L70.1 6L74.1 6Z"/></g>
<g data-id="box15"><title>track box box15</title><path d="M84 -45.8L81 -41.2"/><path class="rg-hollow" d="M85.3 -55.8L92.8 -50.8L87.8 -43.3L80.3 -48.3Z"/><path d="M84 -51.2L89 -47.9"/><path d="M88.2 -52L84.9 -47.1"/></g>
<g data-id="box16"><title>track box box16</title><path d="M195.8 -11.5L195.8 -6"/><path class="rg-hollow" d="M191.3 -20.5L200.3 -20.5L200.3 -11.5L191.3 -11.5Z"/><circle class="rg-solid" cx="195.8" cy="-16" r="2"/></g>
<g data-id="dt49"><title>choke transformer dt49</title><path class="rg-choke" d="M194.8 -6L190.8 -6L187.8 -3L187.8 3L190.8 6L194.8 6Z"/></g>
<g data-id="box17"><title>track box box17</title><path d="M302.6 11.5L302.6 6"/><path class="rg-hollow" d="M307.1 20.5L298.1 20.5L298.1 11.5L307.1 11.5Z"/><path d="M305.6 16L299.6 16"/><path d="M302.6 19L302.6 13"/></g>
<g data-id="dt50"><title>choke transformer dt50</title><path class="rg-choke" d="M303.6 6L307.6 6L310.6 3L310.6 -3L307.6 -6L303.6 -6Z"/><path class="rg-return" d="M310.6 0L322.6 0"/></g>
<g data-id="box18"><title>track box box18</title><path d="M47.1 11.5L47.1 6"/><path class="rg-hollow" d="M51.6 20.5L42.6 20.5L42.6 11.5L51.6 11.5Z"/><path d="M50.1 16L44.1 16"/><path d="M47.1 19L47.1 13"/></g>
<g data-id="dt42"><title>choke transformer dt42</title><path class="rg-choke" d="M48.1 6L52.1 6L55.1 3L55.1 -3L52.1 -6L48.1 -6Z"/><path class="rg-return" d="M55.1 0L67.1 0"/></g>
<g data-id="box19"><title>track box box19</title><path d="M-162.5 -11.5L-162.5 -6"/><path class="rg-hollow" d="M-167 -20.5L-158 -20.5L-158 -11.5L-167 -11.5Z"/><circle class="rg-solid" cx="-162.5" cy="-16" r="2"/></g>
<g data-id="dt47"><title>choke transformer dt47</title><path class="rg-choke" d="M-163.5 -6L-167.5 -6L-170.5 -3L-170.5 3L-167.5 6L-163.5 6Z"/></g>
<g data-id="box20"><title>track box box20</title><path d="M-162.5 76.5L-162.5 82"/><path class="rg-hollow" d="M-167 67.5L-158 67.5L-158 76.5L-167 76.5Z"/><path d="M-165.5 72L-159.5 72"/><path d="M-162.5 69L-162.5 75"/></g>
<g data-id="dt59"><title>choke transformer dt59</title><path class="rg-choke" d="M-163.5 82L-167.5 82L-170.5 85L-170.5 91L-167.5 94L-163.5 94Z"/></g>
<g data-id="box21"><title>track box box21</title><path d="M-1103.4 -11.5L-1103.4 -6"/><path class="rg-hollow" d="M-1107.9 -20.5L-1098.9 -20.5L-1098.9 -11.5L-1107.9 -11.5Z"/><circle class="rg-solid" cx="-1103.4" cy="-16" r="2"/></g>
<g data-id="dt45"><title>choke transformer dt45</title><path class="rg-choke" d="M-1104.4 -6L-1108.4 -6L-1111.4 -3L-1111.4 3L-1108.4 6L-1104.4 6Z"/></g>
<g data-id="box22"><title>track box box22</title><path d="M-839.1 11.5L-839.1 6"/><path class="rg-hollow" d="M-834.6 20.5L-843.6 20.5L-843.6 11.5L-834.6 11.5Z"/><path d="M-836.1 16L-842.1 16"/><path d="M-839.1 19L-839.1 13"/></g>
<g data-id="dt38"><title>choke transformer dt38</title><path class="rg-choke" d="M-838.1 6L-834.1 6L-831.1 3L-831.1 -3L-834.1 -6L-838.1 -6Z"/><path class="rg-return" d="M-831.1 0L-819.1 0"/></g>
<g data-id="box23"><title>track box box23</title><path d="M-839.1 99.5L-839.1 94"/><path class="rg-hollow" d="M-834.6 108.5L-843.6 108.5L-843.6 99.5L-834.6 99.5Z"/><path d="M-836.1 104L-842.1 104"/><path d="M-839.1 107L-839.1 101"/></g>
<g data-id="box24"><title>track box box24</title><path d="M-891.8 -76.5L-891.8 -82"/><path class="rg-hollow" d="M-887.3 -67.5L-896.3 -67.5L-896.3 -76.5L-887.3 -76.5Z"/><path d="M-888.8 -72L-894.8 -72"/><path d="M-891.8 -69L-891.8 -75"/></g>
<g data-id="dt62"><title>choke transformer dt62</title><path class="rg-choke" d="M-890.8 -82L-886.8 -82L-883.8 -85L-883.8 -91L-886.8 -94L-890.8 -94Z"/><path class="rg-return" d="M-883.8 -88L-871.8 -88"/></g>
<g data-id="box25"><title>track box box25</title><path d="M-1233.2 11.5L-1233.2 6"/><path class="rg-hollow" d="M-1228.7 20.5L-1237.7 20.5L-1237.7 11.5L-1228.7 11.5Z"/><path d="M-1230.2 16L-1236.2 16"/><path d="M-1233.2 19L-1233.2 13"/></g>
<g data-id="dt40"><title>choke transformer dt40</title><path class="rg-choke" d="M-1232.2 6L-1228.2 6L-1225.2 3L-1225.2 -3L-1228.2 -6L-1232.2 -6Z"/><path class="rg-return" d="M-1225.2 0L-1213.2 0"/></g>
<g data-id="box26"><title>track box box26</title><path d="M-311.9 164.5L-311.9 170"/><path class="rg-hollow" d="M-316.4 155.5L-307.4 155.5L-307.4 164.5L-316.4 164.5Z"/><circle class="rg-solid" cx="-311.9" cy="160" r="2"/></g>
<g data-id="dt53"><title>choke transformer dt53</title><path class="rg-choke" d="M-312.9 170L-316.9 170L-319.9 173L-319.9 179L-316.9 182L-312.9 182Z"/></g>
<g data-id="box27"><title>track box box27</title><path d="M-192.5 187.5L-192.5 182"/><path class="rg-hollow" d="M-188 196.5L-197 196.5L-197 187.5L-188 187.5Z"/><path d="M-189.5 192L-195.5 192"/><path d="M-192.5 195L-192.5 189"/></g>
<g data-id="box28"><title>track box box28</title><path d="M-811.1 -11.5L-811.1 -6"/><path class="rg-hollow" d="M-815.6 -20.5L-806.6 -20.5L-806.6 -11.5L-815.6 -11.5Z"/><path d="M-814.1 -16L-808.1 -16"/><path d="M-811.1 -19L-811.1 -13"/></g>
<g data-id="dt39"><title>choke transformer dt39</title><path class="rg-choke" d="M-812.1 -6L-816.1 -6L-819.1 -3L-819.1 3L-816.1 6L-812.1 6Z"/></g>
<g data-id="box29"><title>track box box29</title><path d="M-190.5 11.5L-190.5 6"/><path class="rg-hollow" d="M-186 20.5L-195 20.5L-195 11.5L-186 11.5Z"/><circle class="rg-solid" cx="-190.5" cy="16" r="2"/></g>
<g data-id="dt46"><title>choke transformer dt46</title><path class="rg-choke" d="M-189.5 6L-185.5 6L-182.5 3L-182.5 -3L-185.5 -6L-189.5 -6Z"/><path class="rg-return" d="M-182.5 0L-170.5 0"/></g>
<g data-id="box30"><title>track box box30</title><path d="M330.6 -11.5L330.6 -6"/><path class="rg-hollow" d="M326.1 -20.5L335.1 -20.5L335.1 -11.5L326.1 -11.5Z"/><path d="M327.6 -16L333.6 -16"/><path d="M330.6 -19L330.6 -13"/></g>
<g data-id="dt51"><title>choke transformer dt51</title><path class="rg-choke" d="M329.6 -6L325.6 -6L322.6 -3L322.6 3L325.6 6L329.6 6Z"/></g>
<g data-id="box31"><title>track box box31</title><path d="M-1205.2 -11.5L-1205.2 -6"/><path class="rg-hollow" d="M-1209.7 -20.5L-1200.7 -20.5L-1200.7 -11.5L-1209.7 -11.5Z"/><path d="M-1208.2 -16L-1202.2 -16"/><path d="M-1205.2 -19L-1205.2 -13"/></g>
<g data-id="dt41"><title>choke transformer dt41</title><path class="rg-choke" d="M-1206.2 -6L-1210.2 -6L-1213.2 -3L-1213.2 3L-1210.2 6L-1206.2 6Z"/></g>
<g data-id="box32"><title>track box box32</title><path d="M-1131.4 11.5L-1131.4 6"/><path class="rg-hollow" d="M-1126.9 20.5L-1135.9 20.5L-1135.9 11.5L-1126.9 11.5Z"/><circle class="rg-solid" cx="-1131.4" cy="16" r="2"/></g>
<g data-id="dt44"><title>choke transformer dt44</title><path class="rg-choke" d="M-1130.4 6L-1126.4 6L-1123.4 3L-1123.4 -3L-1126.4 -6L-1130.4 -6Z"/><path class="rg-return" d="M-1123.4 0L-1111.4 0"/></g>
<g data-id="box33"><title>track box box33</title><path d="M-162.5 -99.5L-162.5 -94"/><path class="rg-hollow" d="M-167 -108.5L-158 -108.5L-158 -99.5L-167 -99.5Z"/><path d="M-165.5 -104L-159.5 -104"/><path d="M-162.5 -107L-162.5 -101"/></g>
<g data-id="dt67"><title>choke transformer dt67</title><path class="rg-choke" d="M-163.5 -94L-167.5 -94L-170.5 -91L-170.5 -85L-167.5 -82L-163.5 -82Z"/></g>
<g data-id="box34"><title>track box box34</title><path d="M56.9 -76.5L56.9 -82"/><path class="rg-hollow" d="M61.4 -67.5L52.4 -67.5L52.4 -76.5L61.4 -76.5Z"/><circle class="rg-solid" cx="56.9" cy="-72" r="2"/></g>
<g data-id="dt64"><title>choke transformer dt64</title><path class="rg-choke" d="M57.9 -82L61.9 -82L64.9 -85L64.9 -91L61.9 -94L57.9 -94Z"/><path class="rg-return" d="M64.9 -88L76.9 -88"/></g>
<g data-id="box35"><title>track box box35</title><path d="M48 -42.2L51 -46.8"/><path class="rg-hollow" d="M46.7 -32.2L39.2 -37.2L44.2 -44.7L51.7 -39.7Z"/><path d="M48 -36.8L43 -40.1"/><path d="M43.8 -36L47.1 -40.9"/></g>
<g data-id="box36"><title>track box box36</title><path d="M-235.5 275.5L-235.5 270"/><path class="rg-hollow" d="M-231 284.5L-240 284.5L-240 275.5L-231 275.5Z"/><path d="M-232.5 280L-238.5 280"/><path d="M-235.5 283L-235.5 277"/></g>
<g data-id="box37"><title>track box box37</title><path d="M-311.9 252.5L-311.9 258"/><path class="rg-hollow" d="M-316.4 243.5L-307.4 243.5L-307.4 252.5L-316.4 252.5Z"/><circle class="rg-solid" cx="-311.9" cy="248" r="2"/></g>
<g data-id="dt57"><title>choke transformer dt57</title><path class="rg-choke" d="M-312.9 258L-316.9 258L-319.9 261L-319.9 267L-316.9 270L-312.9 270Z"/></g>
<path class="rg-lens-b" d="M164.8 3L158.8 0L164.8 -3Z"/><path class="rg-lens-b" d="M78.1 -3L84.1 0L78.1 3Z"/><path class="rg-lens-b" d="M198.8 -3L204.8 0L198.8 3Z"/><path class="rg-lens-b" d="M299.6 3L293.6 0L299.6 -3Z"/><path class="rg-lens-b" d="M44.1 3L38.1 0L44.1 -3Z"/><path class="rg-lens-b" d="M-159.5 -3L-153.5 0L-159.5 3Z"/><path class="rg-lens-b" d="M-1100.4 -3L-1094.4 0L-1100.4 3Z"/><path class="rg-lens-b" d="M-842.1 3L-848.1 0L-842.1 -3Z"/><path class="rg-lens-b" d="M-1236.2 3L-1242.2 0L-1236.2 -3Z"/><path class="rg-lens-b" d="M-808.1 -3L-802.1 0L-808.1 3Z"/><path class="rg-lens-b" d="M-193.5 3L-199.5 0L-193.5 -3Z"/><path class="rg-lens-b" d="M333.6 -3L339.6 0L333.6 3Z"/><path class="rg-lens-b" d="M-1202.2 -3L-1196.2 0L-1202.2 3Z"/><path class="rg-lens-b" d="M-1134.4 3L-1140.4 0L-1134.4 -3Z"/>
<text class="rg-ink0" x="109.2" y="-107.8">6АП</text><path class="rg-faint" d="M90.9 -88L94.9 -105.3"/>
<text class="rg-ink2" x="-252.2" y="164.5">5П</text>
<text class="rg-ink3" x="-273.7" y="252.5">7П</text>
<text class="rg-ink0" x="-1363.5" y="-11.5">НАП</text>
<text class="rg-ink3" x="459.9" y="-11.5">ЧАП</text>
<text class="rg-ink4" x="-1169.3" y="-11.5">НП</text>
<text class="rg-ink0" x="-391" y="76.5">3П</text>
<text class="rg-ink1" x="-527.2" y="-99.5">2П</text>
<text class="rg-ink3" x="96.5" y="19.9">2СП</text>
<text class="rg-ink2" x="279.6" y="19.9">ЧП</text>
<text class="rg-ink4" x="-82.6" y="-11.5">4СП</text>
<text class="rg-ink3" x="-500.8" y="-11.5">IП</text>
<text class="rg-ink5" x="-88.3" y="-99.5">6СП</text>
<text class="rg-ink1" x="-416.8" y="164.5">7СП</text>
<text class="rg-ink2" x="-690.4" y="76.5">5СП</text>
<text class="rg-ink0" x="-916" y="-11.5">1-3СП</text>
<g class="rg-legend">
<path d="M-1591.6 338L-1603.6 338"/><path d="M-1591.6 326L-1603.6 326"/><path d="M-1591.6 326L-1563.6 326"/><path d="M-1591.6 338L-1563.6 338"/><path d="M-1594.7 326.9L-1571 312.1"/><path d="M-1588.4 337.1L-1564.6 322.2"/><path class="rg-solid" d="M-1595.6 341L-1577.6 341L-1595.6 347Z"/>
<text class="rg-caption" x="-1554.6" y="330">switch</text>
<path d="M-1482.8 332L-1502.8 332"/><path d="M-1482.8 320L-1502.8 320"/><path d="M-1482.8 320L-1462.8 320"/><path d="M-1482.8 332L-1462.8 332"/><path class="rg-bold" d="M-1482.8 317L-1482.8 323"/><path class="rg-bold" d="M-1482.8 329L-1482.8 335"/>
<text class="rg-caption" x="-1453.8" y="330">insulated joint</text>
<path class="rg-bold" d="M-1357.3 321.5L-1357.3 330.5"/><path d="M-1357.3 326L-1347.3 326"/><circle class="rg-lens-r" cx="-1342.7" cy="326" r="4"/><circle class="rg-lens-g" cx="-1334.7" cy="326" r="4"/><circle class="rg-lens-y" cx="-1326.7" cy="326" r="4"/>
<text class="rg-caption" x="-1310.3" y="330">mast signal</text>
<path class="rg-bold" d="M-1229.3 321.5L-1229.3 330.5"/><circle class="rg-lens-b" cx="-1224.7" cy="326" r="4"/><circle class="rg-lens-w" cx="-1216.7" cy="326" r="4"/>
<text class="rg-caption" x="-1182.3" y="330">dwarf signal</text>
<path d="M-1075.6 332L-1095.6 332"/><path d="M-1075.6 320L-1095.6 320"/><path d="M-1075.6 320L-1055.6 320"/><path d="M-1075.6 332L-1055.6 332"/><path class="rg-hollow" d="M-1081.6 320L-1069.6 320L-1069.6 311L-1073.6 311Z"/>
<text class="rg-caption" x="-1046.6" y="330">derailer</text>
<path d="M-964.8 332L-984.8 332"/><path d="M-964.8 320L-984.8 320"/><path d="M-964.8 320L-944.8 320"/><path d="M-964.8 332L-944.8 332"/><path d="M-974.8 300L-970.8 304L-970.8 348L-974.8 352"/><path d="M-954.8 300L-958.8 304L-958.8 348L-954.8 352"/>
<text class="rg-caption" x="-935.8" y="330">level crossing</text>
<path d="M-820.4 332L-840.4 332"/><path d="M-820.4 320L-840.4 320"/><path class="rg-bold" d="M-815.4 313L-820.4 313L-820.4 339L-815.4 339"/>
<text class="rg-caption" x="-791.4" y="330">buffer stop</text>
<path d="M-694.5 332L-714.5 332"/><path d="M-694.5 320L-714.5 320"/><path class="rg-onward" d="M-690.5 320L-674.5 320"/><path class="rg-onward" d="M-690.5 332L-674.5 332"/>
<text class="rg-caption" x="-665.5" y="330">open end</text>
<path d="M-599.8 320L-559.8 320"/><path d="M-599.8 332L-559.8 332"/><circle class="rg-solid" cx="-579.8" cy="326" r="2"/>
<text class="rg-caption" x="-550.8" y="330">feed end</text>
<path d="M-489.1 320L-449.1 320"/><path d="M-489.1 332L-449.1 332"/><path d="M-472.1 326L-466.1 326"/><path d="M-469.1 323L-469.1 329"/>
<text class="rg-caption" x="-440.1" y="330">relay end</text>
<path class="rg-hollow" d="M-356.5 321.5L-347.5 321.5L-347.5 330.5L-356.5 330.5Z"/>
<text class="rg-caption" x="-323" y="330">track box</text>
<path d="M-254.8 320L-214.8 320"/><path d="M-254.8 332L-214.8 332"/><path class="rg-choke" d="M-230.8 320L-234.8 320L-237.8 323L-237.8 329L-234.8 332L-230.8 332Z"/>
<text class="rg-caption" x="-205.8" y="330">choke transformer</text>
<path class="rg-return" d="M-82.6 320L-42.6 320"/><path class="rg-return" d="M-82.6 332L-42.6 332"/>
<text class="rg-caption" x="-33.6" y="330">traction return</text>
<path d="M67.5 320L107.5 320"/><path d="M67.5 332L107.5 332"/><path class="rg-coded" d="M69.5 326L105.5 326"/>
<text class="rg-caption" x="116.5" y="330">cab coding</text>
<path d="M192.3 320L232.3 320"/><path d="M192.3 332L232.3 332"/><path class="rg-lens-b" d="M209.3 323L215.3 326L209.3 329Z"/>
<text class="rg-caption" x="241.3" y="330">codes are sent from here</text>
<text class="rg-note" x="422" y="329.1">850</text>
<text class="rg-caption" x="451" y="330">ordinate, m</text>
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
  <SSP:УчастокПути id="4004" Начало="4030" ПримыканиеНачала="1" Конец="4086" ПримыканиеКонца="1" Длина="1045" Назначение="приёмо-отправочный" ПолезнаяДлина="1045" Полярность="+"/>
  <SSP:УчастокПути id="4005" Начало="4002" ПримыканиеНачала="2" Конец="4003" ПримыканиеКонца="1" Длина="50" Полярность="-"/>
  <SSP:УчастокПути id="4007" Начало="4042" ПримыканиеНачала="1" Конец="4048" ПримыканиеКонца="1" Длина="1160" Назначение="приёмо-отправочный" ПолезнаяДлина="1160" Полярность="+"/>
  <SSP:УчастокПути id="4008" Начало="4071" ПримыканиеНачала="2" Конец="4028" ПримыканиеКонца="1" Длина="50" Полярность="-"/>
  <SSP:УчастокПути id="4009" Начало="4002" ПримыканиеНачала="3" Конец="4032" ПримыканиеКонца="1" Длина="50" Полярность="+"/>
  <SSP:УчастокПути id="4010" Начало="4017" ПримыканиеНачала="2" Конец="4064" ПримыканиеКонца="1" Длина="15" Полярность="+"/>
  <SSP:УчастокПути id="4011" Начало="4039" ПримыканиеНачала="2" Конец="4055" ПримыканиеКонца="2" Длина="60" Полярность="-"/>
  <SSP:УчастокПути id="4013" Начало="4064" ПримыканиеНачала="2" Конец="4047" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="4014" Начало="4066" ПримыканиеНачала="2" Конец="4042" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="4015" Начало="4047" ПримыканиеНачала="1" Конец="4002" ПримыканиеКонца="1" Длина="35" Полярность="-"/>
  <SSP:УчастокПути id="4016" Начало="4076" ПримыканиеНачала="2" Конец="4075" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="4018" Начало="4034" ПримыканиеНачала="2" Конец="4073" ПримыканиеКонца="3" Длина="60" Полярность="-"/>
  <SSP:УчастокПути id="4021" Начало="4033" ПримыканиеНачала="2" Конец="4020" ПримыканиеКонца="1" Длина="65" Полярность="+"/>
  <SSP:УчастокПути id="4023" Начало="4031" ПримыканиеНачала="2" Конец="4091" ПримыканиеКонца="1" Длина="100" Полярность="+"/>
  <SSP:УчастокПути id="4025" Начало="4045" ПримыканиеНачала="2" Конец="4033" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="4026" Начало="4055" ПримыканиеНачала="1" Конец="4076" ПримыканиеКонца="1" Длина="25" Полярность="-"/>
  <SSP:УчастокПути id="4029" Начало="4024" ПримыканиеНачала="2" Конец="4030" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="4036" Начало="4093" ПримыканиеНачала="2" Конец="4055" ПримыканиеКонца="3" Длина="65" Полярность="+"/>
  <SSP:УчастокПути id="4040" Начало="4065" ПримыканиеНачала="1" Конец="4061" ПримыканиеКонца="1" Длина="1000" Полярность="+"/>
  <SSP:УчастокПути id="4043" Начало="4003" ПримыканиеНачала="2" Конец="4084" ПримыканиеКонца="1" Длина="285" Назначение="прочий" Полярность="+"/>
  <SSP:УчастокПути id="4044" Начало="4041" ПримыканиеНачала="1" Конец="4001" ПримыканиеКонца="1" Длина="1110" Назначение="главный" ПолезнаяДлина="1110" Полярность="-"/>
  <SSP:УчастокПути id="4046" Начало="4001" ПримыканиеНачала="2" Конец="4072" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="4049" Начало="4080" ПримыканиеНачала="3" Конец="4017" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="4050" Начало="4075" ПримыканиеНачала="1" Конец="4031" ПримыканиеКонца="1" Длина="115" Полярность="+"/>
  <SSP:УчастокПути id="4051" Начало="4048" ПримыканиеНачала="2" Конец="4082" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="4052" Начало="4072" ПримыканиеНачала="2" Конец="4073" ПримыканиеКонца="2" Длина="65" Полярность="+"/>
  <SSP:УчастокПути id="4053" Начало="4070" ПримыканиеНачала="1" Конец="4027" ПримыканиеКонца="1" Длина="1000" Полярность="-"/>
  <SSP:УчастокПути id="4054" Начало="4091" ПримыканиеНачала="2" Конец="4070" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="4056" Начало="4038" ПримыканиеНачала="2" Конец="4068" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="4059" Начало="4086" ПримыканиеНачала="2" Конец="4034" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="4060" Начало="4082" ПримыканиеНачала="2" Конец="4019" ПримыканиеКонца="1" Длина="40" Полярность="-"/>
  <SSP:УчастокПути id="4063" Начало="4035" ПримыканиеНачала="2" Конец="4038" ПримыканиеКонца="1" Длина="200" Полярность="-"/>
  <SSP:УчастокПути id="4067" Начало="4020" ПримыканиеНачала="2" Конец="4041" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="4069" Начало="4061" ПримыканиеНачала="2" Конец="4035" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="4078" Начало="4045" ПримыканиеНачала="3" Конец="4066" ПримыканиеКонца="1" Длина="65" Полярность="-"/>
  <SSP:УчастокПути id="4079" Начало="4019" ПримыканиеНачала="2" Конец="4071" ПримыканиеКонца="1" Длина="55" Полярность="+"/>
  <SSP:УчастокПути id="4081" Начало="4080" ПримыканиеНачала="2" Конец="4024" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="4083" Начало="4073" ПримыканиеНачала="1" Конец="4039" ПримыканиеКонца="1" Длина="40" Полярность="+"/>
  <SSP:УчастокПути id="4085" Начало="4032" ПримыканиеНачала="2" Конец="4006" ПримыканиеКонца="1" Длина="205" Назначение="прочий" Полярность="-"/>
  <SSP:УчастокПути id="4087" Начало="4062" ПримыканиеНачала="2" Конец="4080" ПримыканиеКонца="1" Длина="25" Полярность="+"/>
  <SSP:УчастокПути id="4088" Начало="4033" ПримыканиеНачала="3" Конец="4062" ПримыканиеКонца="1" Длина="55" Полярность="-"/>
  <SSP:УчастокПути id="4089" Начало="4068" ПримыканиеНачала="2" Конец="4045" ПримыканиеКонца="1" Длина="25" Полярность="+"/>
  <SSP:УчастокПути id="4090" Начало="4019" ПримыканиеНачала="3" Конец="4093" ПримыканиеКонца="1" Длина="65" Полярность="-"/>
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
  <SSP:ДроссельТрансформатор id="dt38">
   <ДроссельТрансформатор ID_Ref="dt39"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt39">
   <ДроссельТрансформатор ID_Ref="dt38"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt40">
   <ДроссельТрансформатор ID_Ref="dt41"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt41">
   <ДроссельТрансформатор ID_Ref="dt40"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt42">
   <ДроссельТрансформатор ID_Ref="dt43"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt43">
   <ДроссельТрансформатор ID_Ref="dt42"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt44">
   <ДроссельТрансформатор ID_Ref="dt45"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt45">
   <ДроссельТрансформатор ID_Ref="dt44"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt46">
   <ДроссельТрансформатор ID_Ref="dt47"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt47">
   <ДроссельТрансформатор ID_Ref="dt46"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt48">
   <ДроссельТрансформатор ID_Ref="dt49"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt49">
   <ДроссельТрансформатор ID_Ref="dt48"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt50">
   <ДроссельТрансформатор ID_Ref="dt51"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt51">
   <ДроссельТрансформатор ID_Ref="dt50"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt52">
   <ДроссельТрансформатор ID_Ref="dt53"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt53">
   <ДроссельТрансформатор ID_Ref="dt52"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt54">
   <ДроссельТрансформатор ID_Ref="dt55"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt55">
   <ДроссельТрансформатор ID_Ref="dt54"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt56">
   <ДроссельТрансформатор ID_Ref="dt57"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt57">
   <ДроссельТрансформатор ID_Ref="dt56"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt58">
   <ДроссельТрансформатор ID_Ref="dt59"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt59">
   <ДроссельТрансформатор ID_Ref="dt58"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt60">
   <ДроссельТрансформатор ID_Ref="dt61"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt61">
   <ДроссельТрансформатор ID_Ref="dt60"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt62">
   <ДроссельТрансформатор ID_Ref="dt63"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt63">
   <ДроссельТрансформатор ID_Ref="dt62"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt64">
   <ДроссельТрансформатор ID_Ref="dt65"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt65">
   <ДроссельТрансформатор ID_Ref="dt64"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt66">
   <ДроссельТрансформатор ID_Ref="dt67"/>
  </SSP:ДроссельТрансформатор>
  <SSP:ДроссельТрансформатор id="dt67">
   <ДроссельТрансформатор ID_Ref="dt66"/>
  </SSP:ДроссельТрансформатор>
  <RC id="4092" Наименование="НАП" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4040"/>
   <УчастокПути ID_Ref="4069"/>
   <КонецРЦ id="4092.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4035"/>
    <УчастокПути ID_Ref="4069"/>
    <Ящик_трансформаторный ID_Ref="box25"/>
    <ДроссельТрансформатор ID_Ref="dt40"/>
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
    <Ящик_трансформаторный ID_Ref="box28"/>
    <ДроссельТрансформатор ID_Ref="dt39"/>
   </КонецРЦ>
   <КонецРЦ id="4022.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4072"/>
    <УчастокПути ID_Ref="4046"/>
    <Ящик_трансформаторный ID_Ref="box29"/>
    <ДроссельТрансформатор ID_Ref="dt46"/>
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
    <Ящик_трансформаторный ID_Ref="box30"/>
    <ДроссельТрансформатор ID_Ref="dt51"/>
   </КонецРЦ>
  </RC>
  <RC id="4058" Наименование="2П" Длина="1160" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4007"/>
   <УчастокПути ID_Ref="4014"/>
   <УчастокПути ID_Ref="4051"/>
   <КонецРЦ id="4058.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4066"/>
    <УчастокПути ID_Ref="4014"/>
    <Ящик_трансформаторный ID_Ref="box6"/>
    <ДроссельТрансформатор ID_Ref="dt63"/>
   </КонецРЦ>
   <КонецРЦ id="4058.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4082"/>
    <УчастокПути ID_Ref="4051"/>
    <Ящик_трансформаторный ID_Ref="box7"/>
    <ДроссельТрансформатор ID_Ref="dt66"/>
   </КонецРЦ>
  </RC>
  <RC id="4037" Наименование="6АП" Длина="50" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4008"/>
   <КонецРЦ id="4037.1" НомерКонца="1" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="4028"/>
    <УчастокПути ID_Ref="4008"/>
    <Ящик_трансформаторный ID_Ref="box8"/>
   </КонецРЦ>
   <КонецРЦ id="4037.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4071"/>
    <УчастокПути ID_Ref="4008"/>
    <Ящик_трансформаторный ID_Ref="box9"/>
    <ДроссельТрансформатор ID_Ref="dt65"/>
   </КонецРЦ>
  </RC>
  <RC id="4077" Наименование="3П" Длина="1045" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4004"/>
   <УчастокПути ID_Ref="4029"/>
   <УчастокПути ID_Ref="4059"/>
   <КонецРЦ id="4077.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4024"/>
    <УчастокПути ID_Ref="4029"/>
    <Ящик_трансформаторный ID_Ref="box1"/>
    <ДроссельТрансформатор ID_Ref="dt55"/>
   </КонецРЦ>
   <КонецРЦ id="4077.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4034"/>
    <УчастокПути ID_Ref="4059"/>
    <Ящик_трансформаторный ID_Ref="box2"/>
    <ДроссельТрансформатор ID_Ref="dt58"/>
   </КонецРЦ>
  </RC>
  <RC id="4057" Наименование="5П" Длина="285" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4043"/>
   <КонецРЦ id="4057.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4003"/>
    <УчастокПути ID_Ref="4043"/>
    <Ящик_трансформаторный ID_Ref="box26"/>
    <ДроссельТрансформатор ID_Ref="dt53"/>
   </КонецРЦ>
   <КонецРЦ id="4057.2" НомерКонца="2" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="4084"/>
    <УчастокПути ID_Ref="4043"/>
    <Ящик_трансформаторный ID_Ref="box27"/>
   </КонецРЦ>
  </RC>
  <RC id="4012" Наименование="7П" Длина="205" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4085"/>
   <КонецРЦ id="4012.1" НомерКонца="1" СтыкНаКонце="Нет" Аппаратура="Релейная" Кодирование="Нет">
    <Тупик ID_Ref="4006"/>
    <УчастокПути ID_Ref="4085"/>
    <Ящик_трансформаторный ID_Ref="box36"/>
   </КонецРЦ>
   <КонецРЦ id="4012.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4032"/>
    <УчастокПути ID_Ref="4085"/>
    <Ящик_трансформаторный ID_Ref="box37"/>
    <ДроссельТрансформатор ID_Ref="dt57"/>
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
    <Ящик_трансформаторный ID_Ref="box3"/>
    <ДроссельТрансформатор ID_Ref="dt61"/>
   </КонецРЦ>
   <КонецРЦ id="rc9.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4003"/>
    <УчастокПути ID_Ref="4005"/>
    <Ящик_трансформаторный ID_Ref="box4"/>
    <ДроссельТрансформатор ID_Ref="dt52"/>
   </КонецРЦ>
   <КонецРЦ id="rc9.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4032"/>
    <УчастокПути ID_Ref="4009"/>
    <Ящик_трансформаторный ID_Ref="box5"/>
    <ДроссельТрансформатор ID_Ref="dt56"/>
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
    <Ящик_трансформаторный ID_Ref="box10"/>
    <ДроссельТрансформатор ID_Ref="dt60"/>
   </КонецРЦ>
   <КонецРЦ id="rc10.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4062"/>
    <УчастокПути ID_Ref="4087"/>
    <Ящик_трансформаторный ID_Ref="box11"/>
   </КонецРЦ>
   <КонецРЦ id="rc10.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4024"/>
    <УчастокПути ID_Ref="4081"/>
    <Ящик_трансформаторный ID_Ref="box12"/>
    <ДроссельТрансформатор ID_Ref="dt54"/>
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
    <Ящик_трансформаторный ID_Ref="box13"/>
    <ДроссельТрансформатор ID_Ref="dt48"/>
   </КонецРЦ>
   <КонецРЦ id="rc11.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4039"/>
    <УчастокПути ID_Ref="4011"/>
    <Ящик_трансформаторный ID_Ref="box14"/>
    <ДроссельТрансформатор ID_Ref="dt43"/>
   </КонецРЦ>
   <КонецРЦ id="rc11.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4093"/>
    <УчастокПути ID_Ref="4036"/>
    <Ящик_трансформаторный ID_Ref="box15"/>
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
    <Ящик_трансформаторный ID_Ref="box16"/>
    <ДроссельТрансформатор ID_Ref="dt49"/>
   </КонецРЦ>
   <КонецРЦ id="rc12.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4091"/>
    <УчастокПути ID_Ref="4023"/>
    <Ящик_трансформаторный ID_Ref="box17"/>
    <ДроссельТрансформатор ID_Ref="dt50"/>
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
    <Ящик_трансформаторный ID_Ref="box18"/>
    <ДроссельТрансформатор ID_Ref="dt42"/>
   </КонецРЦ>
   <КонецРЦ id="rc13.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4072"/>
    <УчастокПути ID_Ref="4052"/>
    <Ящик_трансформаторный ID_Ref="box19"/>
    <ДроссельТрансформатор ID_Ref="dt47"/>
   </КонецРЦ>
   <КонецРЦ id="rc13.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4034"/>
    <УчастокПути ID_Ref="4018"/>
    <Ящик_трансформаторный ID_Ref="box20"/>
    <ДроссельТрансформатор ID_Ref="dt59"/>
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
    <Ящик_трансформаторный ID_Ref="box21"/>
    <ДроссельТрансформатор ID_Ref="dt45"/>
   </КонецРЦ>
   <КонецРЦ id="rc14.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4020"/>
    <УчастокПути ID_Ref="4021"/>
    <Ящик_трансформаторный ID_Ref="box22"/>
    <ДроссельТрансформатор ID_Ref="dt38"/>
   </КонецРЦ>
   <КонецРЦ id="rc14.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4062"/>
    <УчастокПути ID_Ref="4088"/>
    <Ящик_трансформаторный ID_Ref="box23"/>
   </КонецРЦ>
   <КонецРЦ id="rc14.4" НомерКонца="4" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4066"/>
    <УчастокПути ID_Ref="4078"/>
    <Ящик_трансформаторный ID_Ref="box24"/>
    <ДроссельТрансформатор ID_Ref="dt62"/>
   </КонецРЦ>
  </RC>
  <RC id="rc15" Наименование="НП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="4056"/>
   <УчастокПути ID_Ref="4063"/>
   <КонецРЦ id="rc15.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4035"/>
    <УчастокПути ID_Ref="4063"/>
    <Ящик_трансформаторный ID_Ref="box31"/>
    <ДроссельТрансформатор ID_Ref="dt41"/>
   </КонецРЦ>
   <КонецРЦ id="rc15.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="4068"/>
    <УчастокПути ID_Ref="4056"/>
    <Ящик_трансформаторный ID_Ref="box32"/>
    <ДроссельТрансформатор ID_Ref="dt44"/>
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
    <Ящик_трансформаторный ID_Ref="box33"/>
    <ДроссельТрансформатор ID_Ref="dt67"/>
   </КонецРЦ>
   <КонецРЦ id="rc16.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4071"/>
    <УчастокПути ID_Ref="4079"/>
    <Ящик_трансформаторный ID_Ref="box34"/>
    <ДроссельТрансформатор ID_Ref="dt64"/>
   </КонецРЦ>
   <КонецРЦ id="rc16.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="4093"/>
    <УчастокПути ID_Ref="4090"/>
    <Ящик_трансформаторный ID_Ref="box35"/>
   </КонецРЦ>
  </RC>
 </SSP:СхемаКанализации>
</SSP:Документ>
</metadata>
</svg>
