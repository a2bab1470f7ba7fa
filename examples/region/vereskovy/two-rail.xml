<?xml version="1.0" encoding="windows-1251"?>
<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="-988 -69 1717 317" width="1717" height="317">
<style>.railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#1b1f24;stroke-width:1.2;stroke-linejoin:round}.railgraph-plan text{font-family:Arial,'Liberation Sans',Helvetica,sans-serif;text-anchor:middle;fill:#1b1f24}.railgraph-plan .rg-heading{font-size:18px;font-weight:700;text-anchor:start}.railgraph-plan .rg-name{font-size:12px;font-weight:700}.railgraph-plan .rg-remark{font-size:11px;fill:#68717c}.railgraph-plan .rg-caption{font-size:11px;fill:#68717c;text-anchor:start}.railgraph-plan .rg-note{font-size:9px;fill:#68717c}.railgraph-plan .rg-track{stroke-width:1.8;stroke-linecap:round}.railgraph-plan .rg-main{stroke-width:3;stroke-linecap:round}.railgraph-plan .rg-bold{stroke-width:2}.railgraph-plan .rg-plus{stroke-width:2.6}.railgraph-plan .rg-minus{stroke-width:.8}.railgraph-plan .rg-return{stroke:#c2410c;stroke-width:2}.railgraph-plan .rg-choke{stroke:#c2410c;stroke-width:1.5;fill:#fff}.railgraph-plan .rg-jumper{stroke:#c2410c;stroke-dasharray:5 2}.railgraph-plan .rg-coded{stroke:#1860a0;stroke-width:1.6;stroke-dasharray:.1 5;stroke-linecap:round}.railgraph-plan .rg-solid{fill:#1b1f24}.railgraph-plan .rg-hollow{fill:#fff}.railgraph-plan .rg-faint{stroke:#68717c;stroke-width:.8}.railgraph-plan .rg-onward{stroke-width:1.5;stroke-dasharray:4 3}.railgraph-plan .rg-loose{stroke:#e02d2d;stroke-dasharray:3 3}.railgraph-plan .rg-gap{stroke:#fff;stroke-width:3}.railgraph-plan .rg-lens-r{fill:#e02d2d;stroke-width:1}.railgraph-plan .rg-lens-y{fill:#ffd021;stroke-width:1}.railgraph-plan .rg-lens-g{fill:#1faa4b;stroke-width:1}.railgraph-plan .rg-lens-b{fill:#2f6fe0;stroke-width:1}.railgraph-plan .rg-lens-w{fill:#fff;stroke-width:1}.railgraph-plan .rg-tint0{stroke:#bcdcf7;stroke-width:inherit}.railgraph-plan .rg-tint1{stroke:#fbe0a6;stroke-width:inherit}.railgraph-plan .rg-tint2{stroke:#bfe6c3;stroke-width:inherit}.railgraph-plan .rg-tint3{stroke:#dccff5;stroke-width:inherit}.railgraph-plan .rg-tint4{stroke:#fbcdbb;stroke-width:inherit}.railgraph-plan .rg-tint5{stroke:#b5e7e4;stroke-width:inherit}.railgraph-plan .rg-ink0{font-size:12px;font-style:italic;fill:#1860a0}.railgraph-plan .rg-ink1{font-size:12px;font-style:italic;fill:#8f5e00}.railgraph-plan .rg-ink2{font-size:12px;font-style:italic;fill:#22713a}.railgraph-plan .rg-ink3{font-size:12px;font-style:italic;fill:#6243a8}.railgraph-plan .rg-ink4{font-size:12px;font-style:italic;fill:#a8451d}.railgraph-plan .rg-ink5{font-size:12px;font-style:italic;fill:#0c6f6b}.railgraph-plan path.lit,.railgraph-plan .lit path,.railgraph-plan .lit circle{stroke:#e0007a;stroke-width:3}.railgraph-plan .lit text{fill:#e0007a}</style>
<rect x="-988" y="-69" width="1717" height="317" fill="#fff"/>
<g stroke-width="12">
<path class="rg-tint0" data-tint="@2001" d="M344 0L346 0M346 0L628.6 0"/>
<path class="rg-tint0" data-tint="@2002" d="M-481.4 0L-349.4 88L-291.6 88M-531.2 0L-481.4 0M-481.4 0L-392.5 0"/>
<path class="rg-tint2" data-tint="@2004" d="M-659.5 0L-587.5 0M-587.5 0L-531.2 0"/>
<path class="rg-tint3" data-tint="@2009" d="M-291.6 88L-289.6 88M-289.6 88L0 88M0 88L2 88"/>
<path class="rg-tint4" data-tint="@2013" d="M-390.5 0L100.9 0M-392.5 0L-390.5 0M100.9 0L102.9 0"/>
<path class="rg-tint1" data-tint="@2018" d="M189.8 0L239.6 0M102.9 0L189.8 0M2 88L57.8 88L189.8 0"/>
<path class="rg-tint5" data-tint="@2022" d="M239.6 0L344 0"/>
<path class="rg-tint1" data-tint="@2024" d="M-946.1 0L-661.5 0M-661.5 0L-659.5 0"/>
</g>
<g data-id="2001" data-circuit="@2001"><title>ЧАП, кк, 1000 m</title><path class="rg-plus" d="M344 -6L346 -6"/><path class="rg-minus" d="M344 6L346 6"/><path class="rg-coded" d="M344 0L346 0"/></g>
<g data-id="2002" data-circuit="@2002"><title>1СП, к1кк, 150 m</title><path class="rg-plus" d="M-478.1 -5L-452.1 12.3"/><path class="rg-minus" d="M-484.8 5L-458.8 22.3"/><path class="rg-plus" d="M-458.8 22.3L-351.2 94L-291.6 94"/><path class="rg-minus" d="M-452.1 12.3L-347.6 82L-291.6 82"/><path d="M-450.5 9.8L-453.8 14.8"/><path d="M-457.1 19.8L-460.5 24.8"/><path class="rg-coded" d="M-481.4 0L-349.4 88L-291.6 88"/></g>
<g data-id="2004" data-circuit="@2004"><title>НП, кк, 215 m</title><path class="rg-plus" d="M-659.5 6L-587.5 6"/><path class="rg-minus" d="M-659.5 -6L-587.5 -6"/><path class="rg-coded" d="M-659.5 0L-587.5 0"/></g>
<g data-id="2009" data-circuit="@2009"><title>3П, кк, 1050 m</title><path class="rg-plus" d="M-291.6 82L-289.6 82"/><path class="rg-minus" d="M-291.6 94L-289.6 94"/></g>
<g data-id="2010" data-circuit="@2004"><title>НП, кк, 215 m</title><path class="rg-plus" d="M-587.5 6L-531.2 6"/><path class="rg-minus" d="M-587.5 -6L-531.2 -6"/><path class="rg-coded" d="M-587.5 0L-531.2 0"/></g>
<g data-id="2013" data-circuit="@2013"><title>IП, кк, 1060 m</title><path class="rg-plus" d="M-390.5 6L100.9 6"/><path class="rg-minus" d="M-390.5 -6L100.9 -6"/><path class="rg-coded" d="M-390.5 0L100.9 0"/></g>
<g data-id="2014" data-circuit="@2009"><title>3П, кк, 1050 m</title><path class="rg-plus" d="M-289.6 82L0 82"/><path class="rg-minus" d="M-289.6 94L0 94"/></g>
<g data-id="2016" data-circuit="@2002"><title>1СП, к1кк, 150 m</title><path class="rg-plus" d="M-531.2 -6L-481.4 -6"/><path class="rg-minus" d="M-531.2 6L-481.4 6"/><path class="rg-coded" d="M-531.2 0L-481.4 0"/></g>
<g data-id="2018" data-circuit="@2018"><title>2СП, к1кк, 150 m</title><path class="rg-plus" d="M189.8 -6L239.6 -6"/><path class="rg-minus" d="M189.8 6L239.6 6"/><path class="rg-coded" d="M189.8 0L239.6 0"/></g>
<g data-id="2019" data-circuit="@2018"><title>2СП, к1кк, 150 m</title><path class="rg-plus" d="M102.9 -6L189.8 -6"/><path class="rg-minus" d="M102.9 6L189.8 6"/><path class="rg-coded" d="M102.9 0L189.8 0"/></g>
<g data-id="2022" data-circuit="@2022"><title>ЧП, кк, 205 m</title><path class="rg-plus" d="M239.6 6L344 6"/><path class="rg-minus" d="M239.6 -6L344 -6"/><path class="rg-coded" d="M239.6 0L344 0"/></g>
<g data-id="2023" data-circuit="@2013"><title>IП, кк, 1060 m</title><path class="rg-plus" d="M-392.5 6L-390.5 6"/><path class="rg-minus" d="M-392.5 -6L-390.5 -6"/><path class="rg-coded" d="M-392.5 0L-390.5 0"/></g>
<g data-id="2024" data-circuit="@2024"><title>НАП, кк, 1000 m</title><path class="rg-plus" d="M-946.1 -6L-661.5 -6"/><path class="rg-minus" d="M-946.1 6L-661.5 6"/><path class="rg-coded" d="M-946.1 0L-661.5 0"/></g>
<g data-id="2025" data-circuit="@2001"><title>ЧАП, кк, 1000 m</title><path class="rg-plus" d="M346 -6L628.6 -6"/><path class="rg-minus" d="M346 6L628.6 6"/><path class="rg-coded" d="M346 0L628.6 0"/></g>
<g data-id="2030" data-circuit="@2002"><title>1СП, к1кк, 150 m</title><path class="rg-plus" d="M-481.4 -6L-392.5 -6"/><path class="rg-minus" d="M-481.4 6L-392.5 6"/><path class="rg-coded" d="M-481.4 0L-392.5 0"/></g>
<g data-id="2031" data-circuit="@2009"><title>3П, кк, 1050 m</title><path class="rg-plus" d="M0 82L2 82"/><path class="rg-minus" d="M0 94L2 94"/></g>
<g data-id="2034" data-circuit="@2024"><title>НАП, кк, 1000 m</title><path class="rg-plus" d="M-661.5 -6L-659.5 -6"/><path class="rg-minus" d="M-661.5 6L-659.5 6"/><path class="rg-coded" d="M-661.5 0L-659.5 0"/></g>
<g data-id="2040" data-circuit="@2013"><title>IП, кк, 1060 m</title><path class="rg-plus" d="M100.9 6L102.9 6"/><path class="rg-minus" d="M100.9 -6L102.9 -6"/><path class="rg-coded" d="M100.9 0L102.9 0"/></g>
<g data-id="2042" data-circuit="@2018"><title>2СП, к1кк, 150 m</title><path class="rg-plus" d="M2 94L59.6 94L167.2 22.3"/><path class="rg-minus" d="M2 82L56 82L160.5 12.3"/><path class="rg-plus" d="M160.5 12.3L186.5 -5"/><path class="rg-minus" d="M167.2 22.3L193.1 5"/><path d="M158.8 9.8L162.2 14.8"/><path d="M165.5 19.8L168.8 24.8"/><path class="rg-coded" d="M2 88L57.8 88L189.8 0"/></g>
<g data-id="2003"><title>signal НI, 12360 m</title><path class="rg-bold" d="M100.9 14.5L100.9 23.5"/><path d="M100.9 19L110.9 19"/><circle class="rg-lens-r" cx="115.5" cy="19" r="4"/><circle class="rg-lens-g" cx="123.5" cy="19" r="4"/><circle class="rg-lens-y" cx="131.5" cy="19" r="4"/><circle class="rg-lens-w" cx="139.5" cy="19" r="4"/><text class="rg-name" x="100.9" y="36.4">НI</text><text class="rg-note" x="78" y="35.4">12360</text></g>
<g data-id="2005"><title>open end 2005, 13650 m</title><path class="rg-onward" d="M632.6 -6L648.6 -6"/><path class="rg-onward" d="M632.6 6L648.6 6"/><text class="rg-remark" x="681" y="3.8">Ольховка</text></g>
<g data-id="2006"><title>joint 2006, 11300 m</title><path class="rg-bold" d="M-392.5 -9L-392.5 -3"/><path class="rg-bold" d="M-392.5 3L-392.5 9"/></g>
<g data-id="2008"><title>joint 2008, 12355 m</title><path class="rg-bold" d="M2 79L2 85"/><path class="rg-bold" d="M2 91L2 97"/></g>
<g data-id="2011"><title>signal ЧI, 11300 m</title><path class="rg-bold" d="M-390.5 -14.5L-390.5 -23.5"/><path d="M-390.5 -19L-400.5 -19"/><circle class="rg-lens-r" cx="-405.1" cy="-19" r="4"/><circle class="rg-lens-g" cx="-413.1" cy="-19" r="4"/><circle class="rg-lens-y" cx="-421.1" cy="-19" r="4"/><circle class="rg-lens-w" cx="-429.1" cy="-19" r="4"/><text class="rg-name" x="-411.5" y="-28">ЧI</text><text class="rg-note" x="-411.5" y="-40.9">11300</text></g>
<g data-id="2012"><title>open end 2012, 10000 m</title><path class="rg-onward" d="M-950.1 6L-966.1 6"/><path class="rg-onward" d="M-950.1 -6L-966.1 -6"/></g>
<g data-id="2015"><title>joint 2015, 11215 m</title><path class="rg-bold" d="M-531.2 -9L-531.2 -3"/><path class="rg-bold" d="M-531.2 3L-531.2 9"/></g>
<g data-id="2020"><title>joint 2020, 12650 m</title><path class="rg-bold" d="M344 -9L344 -3"/><path class="rg-bold" d="M344 3L344 9"/></g>
<g data-id="2021"><title>signal Н3, 12355 m</title><path class="rg-bold" d="M0 102.5L0 111.5"/><circle class="rg-lens-r" cx="4.6" cy="107" r="4"/><circle class="rg-lens-g" cx="12.6" cy="107" r="4"/><circle class="rg-lens-y" cx="20.6" cy="107" r="4"/><circle class="rg-lens-w" cx="28.6" cy="107" r="4"/><text class="rg-name" x="16" y="124.4">Н3</text><text class="rg-note" x="16" y="135.2">12355</text></g>
<g data-id="2027"><title>joint 2027, 12445 m</title><path class="rg-bold" d="M239.6 -9L239.6 -3"/><path class="rg-bold" d="M239.6 3L239.6 9"/></g>
<g data-id="2028"><title>signal Ч3, 11305 m</title><path class="rg-bold" d="M-289.6 73.5L-289.6 64.5"/><circle class="rg-lens-r" cx="-294.2" cy="69" r="4"/><circle class="rg-lens-g" cx="-302.2" cy="69" r="4"/><circle class="rg-lens-y" cx="-310.2" cy="69" r="4"/><circle class="rg-lens-w" cx="-318.2" cy="69" r="4"/><text class="rg-name" x="-305.6" y="60">Ч3</text><text class="rg-note" x="-305.6" y="47.1">11305</text></g>
<g data-id="2029"><title>signal Ч, 12650 m</title><path class="rg-bold" d="M346 -14.5L346 -23.5"/><path d="M346 -19L336 -19"/><circle class="rg-lens-y" cx="331.4" cy="-19" r="4"/><circle class="rg-lens-r" cx="323.4" cy="-19" r="4"/><circle class="rg-lens-g" cx="315.4" cy="-19" r="4"/><circle class="rg-lens-y" cx="307.4" cy="-19" r="4"/><circle class="rg-lens-w" cx="299.4" cy="-19" r="4"/><text class="rg-name" x="321" y="-28">Ч</text><text class="rg-note" x="321" y="-40.9">12650</text></g>
<g data-id="2032"><title>joint 2032, 12360 m</title><path class="rg-bold" d="M102.9 -9L102.9 -3"/><path class="rg-bold" d="M102.9 3L102.9 9"/></g>
<g data-id="2033"><title>joint 2033, 11305 m</title><path class="rg-bold" d="M-291.6 79L-291.6 85"/><path class="rg-bold" d="M-291.6 91L-291.6 97"/></g>
<g data-id="2036"><title>switch 2, 12420 m</title><path class="rg-solid" d="M193.8 -9L175.8 -9L193.8 -15Z"/><text class="rg-name" x="183.8" y="-19.5">2</text><text class="rg-note" x="183.8" y="-32.4">12420</text></g>
<g data-id="2037"><title>joint 2037, 11000 m</title><path class="rg-bold" d="M-659.5 -9L-659.5 -3"/><path class="rg-bold" d="M-659.5 3L-659.5 9"/></g>
<g data-id="2038"><title>switch 1, 11240 m</title><path class="rg-solid" d="M-485.4 -9L-467.4 -9L-485.4 -15Z"/><text class="rg-name" x="-475.4" y="-19.5">1</text><text class="rg-note" x="-475.4" y="-32.4">11240</text></g>
<g data-id="2039"><title>level crossing 2039, 11110 m</title><path d="M-597.5 -26L-593.5 -22L-593.5 22L-597.5 26"/><path d="M-577.5 -26L-581.5 -22L-581.5 22L-577.5 26"/><text class="rg-note" x="-587.5" y="-30.9">11110</text></g>
<g data-id="2041"><title>signal Н, 11000 m</title><path class="rg-bold" d="M-661.5 14.5L-661.5 23.5"/><path d="M-661.5 19L-651.5 19"/><circle class="rg-lens-y" cx="-646.9" cy="19" r="4"/><circle class="rg-lens-r" cx="-638.9" cy="19" r="4"/><circle class="rg-lens-g" cx="-630.9" cy="19" r="4"/><circle class="rg-lens-y" cx="-622.9" cy="19" r="4"/><circle class="rg-lens-w" cx="-614.9" cy="19" r="4"/><text class="rg-name" x="-636.5" y="36.4">Н</text><text class="rg-note" x="-636.5" y="47.2">11000</text></g>
<g data-id="box1"><title>track box box1</title><path d="M358 -11.5L358 -6"/><path class="rg-hollow" d="M353.5 -20.5L362.5 -20.5L362.5 -11.5L353.5 -11.5Z"/><path d="M355 -16L361 -16"/><path d="M358 -19L358 -13"/></g>
<g data-id="dt22"><title>choke transformer dt22</title><path class="rg-choke" d="M357 -6L353 -6L350 -3L350 3L353 6L357 6Z"/></g>
<g data-id="box2"><title>track box box2</title><path d="M-517.2 -11.5L-517.2 -6"/><path class="rg-hollow" d="M-521.7 -20.5L-512.7 -20.5L-512.7 -11.5L-521.7 -11.5Z"/><circle class="rg-solid" cx="-517.2" cy="-16" r="2"/></g>
<g data-id="dt20"><title>choke transformer dt20</title><path class="rg-choke" d="M-518.2 -6L-522.2 -6L-525.2 -3L-525.2 3L-522.2 6L-518.2 6Z"/></g>
<g data-id="box3"><title>track box box3</title><path d="M-406.5 11.5L-406.5 6"/><path class="rg-hollow" d="M-402 20.5L-411 20.5L-411 11.5L-402 11.5Z"/><path d="M-403.5 16L-409.5 16"/><path d="M-406.5 19L-406.5 13"/></g>
<g data-id="dt17"><title>choke transformer dt17</title><path class="rg-choke" d="M-405.5 6L-401.5 6L-398.5 3L-398.5 -3L-401.5 -6L-405.5 -6Z"/><path class="rg-return" d="M-398.5 0L-386.5 0"/></g>
<g data-id="box4"><title>track box box4</title><path d="M-305.6 99.5L-305.6 94"/><path class="rg-hollow" d="M-301.1 108.5L-310.1 108.5L-310.1 99.5L-301.1 99.5Z"/><path d="M-302.6 104L-308.6 104"/><path d="M-305.6 107L-305.6 101"/></g>
<g data-id="box5"><title>track box box5</title><path d="M-545.2 11.5L-545.2 6"/><path class="rg-hollow" d="M-540.7 20.5L-549.7 20.5L-549.7 11.5L-540.7 11.5Z"/><circle class="rg-solid" cx="-545.2" cy="16" r="2"/></g>
<g data-id="dt19"><title>choke transformer dt19</title><path class="rg-choke" d="M-544.2 6L-540.2 6L-537.2 3L-537.2 -3L-540.2 -6L-544.2 -6Z"/><path class="rg-return" d="M-537.2 0L-525.2 0"/></g>
<g data-id="box6"><title>track box box6</title><path d="M-645.5 -11.5L-645.5 -6"/><path class="rg-hollow" d="M-650 -20.5L-641 -20.5L-641 -11.5L-650 -11.5Z"/><path d="M-648.5 -16L-642.5 -16"/><path d="M-645.5 -19L-645.5 -13"/></g>
<g data-id="dt28"><title>choke transformer dt28</title><path class="rg-choke" d="M-646.5 -6L-650.5 -6L-653.5 -3L-653.5 3L-650.5 6L-646.5 6Z"/></g>
<g data-id="box7"><title>track box box7</title><path d="M-12 99.5L-12 94"/><path class="rg-hollow" d="M-7.5 108.5L-16.5 108.5L-16.5 99.5L-7.5 99.5Z"/><circle class="rg-solid" cx="-12" cy="104" r="2"/></g>
<g data-id="dt29"><title>choke transformer dt29</title><path class="rg-choke" d="M-11 94L-7 94L-4 91L-4 85L-7 82L-11 82Z"/><path class="rg-return" d="M-4 88L8 88"/></g>
<g data-id="box8"><title>track box box8</title><path d="M-277.6 76.5L-277.6 82"/><path class="rg-hollow" d="M-282.1 67.5L-273.1 67.5L-273.1 76.5L-282.1 76.5Z"/><path d="M-280.6 72L-274.6 72"/><path d="M-277.6 69L-277.6 75"/></g>
<g data-id="box9"><title>track box box9</title><path d="M-378.5 -11.5L-378.5 -6"/><path class="rg-hollow" d="M-383 -20.5L-374 -20.5L-374 -11.5L-383 -11.5Z"/><path d="M-381.5 -16L-375.5 -16"/><path d="M-378.5 -19L-378.5 -13"/></g>
<g data-id="dt18"><title>choke transformer dt18</title><path class="rg-choke" d="M-379.5 -6L-383.5 -6L-386.5 -3L-386.5 3L-383.5 6L-379.5 6Z"/></g>
<g data-id="box10"><title>track box box10</title><path d="M88.9 11.5L88.9 6"/><path class="rg-hollow" d="M93.4 20.5L84.4 20.5L84.4 11.5L93.4 11.5Z"/><circle class="rg-solid" cx="88.9" cy="16" r="2"/></g>
<g data-id="dt25"><title>choke transformer dt25</title><path class="rg-choke" d="M89.9 6L93.9 6L96.9 3L96.9 -3L93.9 -6L89.9 -6Z"/><path class="rg-return" d="M96.9 0L108.9 0"/></g>
<g data-id="box11"><title>track box box11</title><path d="M225.6 11.5L225.6 6"/><path class="rg-hollow" d="M230.1 20.5L221.1 20.5L221.1 11.5L230.1 11.5Z"/><path d="M228.6 16L222.6 16"/><path d="M225.6 19L225.6 13"/></g>
<g data-id="dt23"><title>choke transformer dt23</title><path class="rg-choke" d="M226.6 6L230.6 6L233.6 3L233.6 -3L230.6 -6L226.6 -6Z"/><path class="rg-return" d="M233.6 0L245.6 0"/></g>
<g data-id="box12"><title>track box box12</title><path d="M116.9 -11.5L116.9 -6"/><path class="rg-hollow" d="M112.4 -20.5L121.4 -20.5L121.4 -11.5L112.4 -11.5Z"/><circle class="rg-solid" cx="116.9" cy="-16" r="2"/></g>
<g data-id="dt26"><title>choke transformer dt26</title><path class="rg-choke" d="M115.9 -6L111.9 -6L108.9 -3L108.9 3L111.9 6L115.9 6Z"/></g>
<g data-id="box13"><title>track box box13</title><path d="M16 76.5L16 82"/><path class="rg-hollow" d="M11.5 67.5L20.5 67.5L20.5 76.5L11.5 76.5Z"/><path d="M13 72L19 72"/><path d="M16 69L16 75"/></g>
<g data-id="dt30"><title>choke transformer dt30</title><path class="rg-choke" d="M15 82L11 82L8 85L8 91L11 94L15 94Z"/></g>
<g data-id="box14"><title>track box box14</title><path d="M330 11.5L330 6"/><path class="rg-hollow" d="M334.5 20.5L325.5 20.5L325.5 11.5L334.5 11.5Z"/><circle class="rg-solid" cx="330" cy="16" r="2"/></g>
<g data-id="dt21"><title>choke transformer dt21</title><path class="rg-choke" d="M331 6L335 6L338 3L338 -3L335 -6L331 -6Z"/><path class="rg-return" d="M338 0L350 0"/></g>
<g data-id="box15"><title>track box box15</title><path d="M253.6 -11.5L253.6 -6"/><path class="rg-hollow" d="M249.1 -20.5L258.1 -20.5L258.1 -11.5L249.1 -11.5Z"/><path d="M250.6 -16L256.6 -16"/><path d="M253.6 -19L253.6 -13"/></g>
<g data-id="dt24"><title>choke transformer dt24</title><path class="rg-choke" d="M252.6 -6L248.6 -6L245.6 -3L245.6 3L248.6 6L252.6 6Z"/></g>
<g data-id="box16"><title>track box box16</title><path d="M-673.5 11.5L-673.5 6"/><path class="rg-hollow" d="M-669 20.5L-678 20.5L-678 11.5L-669 11.5Z"/><path d="M-670.5 16L-676.5 16"/><path d="M-673.5 19L-673.5 13"/></g>
<g data-id="dt27"><title>choke transformer dt27</title><path class="rg-choke" d="M-672.5 6L-668.5 6L-665.5 3L-665.5 -3L-668.5 -6L-672.5 -6Z"/><path class="rg-return" d="M-665.5 0L-653.5 0"/></g>
<path class="rg-lens-b" d="M361 -3L367 0L361 3Z"/><path class="rg-lens-b" d="M-514.2 -3L-508.2 0L-514.2 3Z"/><path class="rg-lens-b" d="M-409.5 3L-415.5 0L-409.5 -3Z"/><path class="rg-lens-b" d="M-548.2 3L-554.2 0L-548.2 -3Z"/><path class="rg-lens-b" d="M-642.5 -3L-636.5 0L-642.5 3Z"/><path class="rg-lens-b" d="M-375.5 -3L-369.5 0L-375.5 3Z"/><path class="rg-lens-b" d="M85.9 3L79.9 0L85.9 -3Z"/><path class="rg-lens-b" d="M222.6 3L216.6 0L222.6 -3Z"/><path class="rg-lens-b" d="M119.9 -3L125.9 0L119.9 3Z"/><path class="rg-lens-b" d="M327 3L321 0L327 -3Z"/><path class="rg-lens-b" d="M256.6 -3L262.6 0L256.6 3Z"/><path class="rg-lens-b" d="M-676.5 3L-682.5 0L-676.5 -3Z"/>
<text class="rg-ink5" x="279.3" y="-11.5">ЧП</text>
<text class="rg-ink0" x="487.3" y="-11.5">ЧАП</text>
<text class="rg-ink2" x="-623.5" y="-11.5">НП</text>
<text class="rg-ink1" x="-803.8" y="-11.5">НАП</text>
<text class="rg-ink0" x="-327.5" y="107.9">1СП</text>
<text class="rg-ink3" x="-144.8" y="76.5">3П</text>
<text class="rg-ink4" x="-144.8" y="-11.5">IП</text>
<text class="rg-ink1" x="146.3" y="-11.5">2СП</text>
<g class="rg-legend">
<path d="M-953.6 189.1L-965.6 189.1"/><path d="M-953.6 177.1L-965.6 177.1"/><path d="M-953.6 177.1L-925.6 177.1"/><path d="M-953.6 189.1L-925.6 189.1"/><path d="M-956.8 178L-933 163.2"/><path d="M-950.4 188.2L-926.7 173.4"/><path class="rg-solid" d="M-957.6 192.1L-939.6 192.1L-957.6 198.1Z"/>
<text class="rg-caption" x="-916.6" y="181.1">switch</text>
<path d="M-844.9 183.1L-864.9 183.1"/><path d="M-844.9 171.1L-864.9 171.1"/><path d="M-844.9 171.1L-824.9 171.1"/><path d="M-844.9 183.1L-824.9 183.1"/><path class="rg-bold" d="M-844.9 168.1L-844.9 174.1"/><path class="rg-bold" d="M-844.9 180.1L-844.9 186.1"/>
<text class="rg-caption" x="-815.9" y="181.1">insulated joint</text>
<path class="rg-bold" d="M-719.3 172.6L-719.3 181.6"/><path d="M-719.3 177.1L-709.3 177.1"/><circle class="rg-lens-r" cx="-704.7" cy="177.1" r="4"/><circle class="rg-lens-g" cx="-696.7" cy="177.1" r="4"/><circle class="rg-lens-y" cx="-688.7" cy="177.1" r="4"/>
<text class="rg-caption" x="-672.3" y="181.1">mast signal</text>
<path class="rg-bold" d="M-591.3 172.6L-591.3 181.6"/><circle class="rg-lens-b" cx="-586.7" cy="177.1" r="4"/><circle class="rg-lens-w" cx="-578.7" cy="177.1" r="4"/>
<text class="rg-caption" x="-544.3" y="181.1">dwarf signal</text>
<path d="M-437.6 183.1L-457.6 183.1"/><path d="M-437.6 171.1L-457.6 171.1"/><path d="M-437.6 171.1L-417.6 171.1"/><path d="M-437.6 183.1L-417.6 183.1"/><path d="M-447.6 151.1L-443.6 155.1L-443.6 199.1L-447.6 203.1"/><path d="M-427.6 151.1L-431.6 155.1L-431.6 199.1L-427.6 203.1"/>
<text class="rg-caption" x="-408.6" y="181.1">level crossing</text>
<path d="M-293.2 183.1L-313.2 183.1"/><path d="M-293.2 171.1L-313.2 171.1"/><path class="rg-onward" d="M-289.2 171.1L-273.2 171.1"/><path class="rg-onward" d="M-289.2 183.1L-273.2 183.1"/>
<text class="rg-caption" x="-264.2" y="181.1">open end</text>
<path class="rg-plus" d="M-198.5 171.1L-158.5 171.1"/><path class="rg-minus" d="M-198.5 183.1L-158.5 183.1"/>
<text class="rg-caption" x="-149.5" y="181.1">plus (thick) and minus rail</text>
<path d="M14.4 171.1L54.4 171.1"/><path d="M14.4 183.1L54.4 183.1"/><circle class="rg-solid" cx="34.4" cy="177.1" r="2"/>
<text class="rg-caption" x="63.4" y="181.1">feed end</text>
<path d="M125.1 171.1L165.1 171.1"/><path d="M125.1 183.1L165.1 183.1"/><path d="M142.1 177.1L148.1 177.1"/><path d="M145.1 174.1L145.1 180.1"/>
<text class="rg-caption" x="174.1" y="181.1">relay end</text>
<path class="rg-hollow" d="M257.8 172.6L266.8 172.6L266.8 181.6L257.8 181.6Z"/>
<text class="rg-caption" x="291.3" y="181.1">track box</text>
<path d="M359.4 171.1L399.4 171.1"/><path d="M359.4 183.1L399.4 183.1"/><path class="rg-choke" d="M383.4 171.1L379.4 171.1L376.4 174.1L376.4 180.1L379.4 183.1L383.4 183.1Z"/>
<text class="rg-caption" x="408.4" y="181.1">choke transformer</text>
<path d="M531.6 171.1L571.6 171.1"/><path d="M531.6 183.1L571.6 183.1"/><path class="rg-coded" d="M533.6 177.1L569.6 177.1"/>
<text class="rg-caption" x="580.6" y="181.1">cab coding</text>
<path d="M-965.6 214.1L-925.6 214.1"/><path d="M-965.6 226.1L-925.6 226.1"/><path class="rg-lens-b" d="M-948.6 217.1L-942.6 220.1L-948.6 223.1Z"/>
<text class="rg-caption" x="-916.6" y="224.1">codes are sent from here</text>
<text class="rg-note" x="-736" y="223.3">850</text>
<text class="rg-caption" x="-707" y="224.1">ordinate, m</text>
</g>
<metadata>
<SSP:Документ xmlns="" xmlns:SSP="urn:railgraph:oftd" Версия="1">
 <SSP:ДвухниточныйПлан Наименование="Вересковый" Код="990010" Местонахождение="Станция" ВидУправления="централизованное" Электрификация="Да" РодТока="Переменный">
  <SSP:Светофор id="2003" Наименование="НI" Ордината="12360" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:ГраницаПлана id="2005" Ордината="13650" Тип="перегон" Направление="Ольховка"/>
  <SSP:Изолирующий_Стык id="2006" Ордината="11300"/>
  <SSP:Изолирующий_Стык id="2008" Ордината="12355"/>
  <SSP:Светофор id="2011" Наименование="ЧI" Ордината="11300" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:ГраницаПлана id="2012" Ордината="10000" Тип="перегон"/>
  <SSP:Изолирующий_Стык id="2015" Ордината="11215"/>
  <SSP:Изолирующий_Стык id="2020" Ордината="12650"/>
  <SSP:Светофор id="2021" Наименование="Н3" Ордината="12355" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="2027" Ордината="12445"/>
  <SSP:Светофор id="2028" Наименование="Ч3" Ордината="11305" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="2029" Наименование="Ч" Ордината="12650" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="2032" Ордината="12360"/>
  <SSP:Изолирующий_Стык id="2033" Ордината="11305"/>
  <SSP:Стрелка id="2036" Наименование="2" Ордината="12420" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="12373" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2037" Ордината="11000"/>
  <SSP:Стрелка id="2038" Наименование="1" Ордината="11240" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="11287" СтыкиВСтрелке="по боковому"/>
  <SSP:Переезд id="2039" Ордината="11110" Обслуживаемый="Нет" ЗадержкаАПС="8" Длина="14" Ширина="7"/>
  <SSP:Светофор id="2041" Наименование="Н" Ордината="11000" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:УчастокПути id="2001" Начало="2020" ПримыканиеНачала="2" Конец="2029" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2002" Начало="2038" ПримыканиеНачала="3" Конец="2033" ПримыканиеКонца="1" Длина="65" Полярность="-"/>
  <SSP:УчастокПути id="2004" Начало="2037" ПримыканиеНачала="2" Конец="2039" ПримыканиеКонца="1" Длина="110" Полярность="-"/>
  <SSP:УчастокПути id="2009" Начало="2033" ПримыканиеНачала="2" Конец="2028" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2010" Начало="2039" ПримыканиеНачала="2" Конец="2015" ПримыканиеКонца="1" Длина="105" Полярность="-"/>
  <SSP:УчастокПути id="2013" Начало="2011" ПримыканиеНачала="1" Конец="2003" ПримыканиеКонца="1" Длина="1060" Назначение="главный" ПолезнаяДлина="1060" Полярность="-"/>
  <SSP:УчастокПути id="2014" Начало="2028" ПримыканиеНачала="1" Конец="2021" ПримыканиеКонца="1" Длина="1050" Назначение="приёмо-отправочный" ПолезнаяДлина="1050" Полярность="+"/>
  <SSP:УчастокПути id="2016" Начало="2015" ПримыканиеНачала="2" Конец="2038" ПримыканиеКонца="1" Длина="25" Полярность="+"/>
  <SSP:УчастокПути id="2018" Начало="2036" ПримыканиеНачала="1" Конец="2027" ПримыканиеКонца="1" Длина="25" Полярность="+"/>
  <SSP:УчастокПути id="2019" Начало="2032" ПримыканиеНачала="2" Конец="2036" ПримыканиеКонца="2" Длина="60" Полярность="+"/>
  <SSP:УчастокПути id="2022" Начало="2027" ПримыканиеНачала="2" Конец="2020" ПримыканиеКонца="1" Длина="205" Полярность="-"/>
  <SSP:УчастокПути id="2023" Начало="2006" ПримыканиеНачала="2" Конец="2011" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2024" Начало="2012" ПримыканиеНачала="1" Конец="2041" ПримыканиеКонца="1" Длина="1000" Полярность="+"/>
  <SSP:УчастокПути id="2025" Начало="2029" ПримыканиеНачала="1" Конец="2005" ПримыканиеКонца="1" Длина="1000" Полярность="+"/>
  <SSP:УчастокПути id="2030" Начало="2038" ПримыканиеНачала="2" Конец="2006" ПримыканиеКонца="1" Длина="60" Полярность="+"/>
  <SSP:УчастокПути id="2031" Начало="2021" ПримыканиеНачала="2" Конец="2008" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2034" Начало="2041" ПримыканиеНачала="2" Конец="2037" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="2040" Начало="2003" ПримыканиеНачала="2" Конец="2032" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="2042" Начало="2008" ПримыканиеНачала="2" Конец="2036" ПримыканиеКонца="3" Длина="65" Полярность="-"/>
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
  <RC id="2035" Наименование="НАП" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2024"/>
   <УчастокПути ID_Ref="2034"/>
   <КонецРЦ id="2035.1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2012"/>
    <УчастокПути ID_Ref="2024"/>
   </КонецРЦ>
   <КонецРЦ id="2035.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2037"/>
    <УчастокПути ID_Ref="2034"/>
    <Ящик_трансформаторный ID_Ref="box16"/>
    <ДроссельТрансформатор ID_Ref="dt27"/>
   </КонецРЦ>
  </RC>
  <RC id="2017" Наименование="IП" Длина="1060" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2013"/>
   <УчастокПути ID_Ref="2023"/>
   <УчастокПути ID_Ref="2040"/>
   <КонецРЦ id="2017.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2006"/>
    <УчастокПути ID_Ref="2023"/>
    <Ящик_трансформаторный ID_Ref="box9"/>
    <ДроссельТрансформатор ID_Ref="dt18"/>
   </КонецРЦ>
   <КонецРЦ id="2017.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2032"/>
    <УчастокПути ID_Ref="2040"/>
    <Ящик_трансформаторный ID_Ref="box10"/>
    <ДроссельТрансформатор ID_Ref="dt25"/>
   </КонецРЦ>
  </RC>
  <RC id="2007" Наименование="ЧАП" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2001"/>
   <УчастокПути ID_Ref="2025"/>
   <КонецРЦ id="2007.1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="2005"/>
    <УчастокПути ID_Ref="2025"/>
   </КонецРЦ>
   <КонецРЦ id="2007.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2020"/>
    <УчастокПути ID_Ref="2001"/>
    <Ящик_трансформаторный ID_Ref="box1"/>
    <ДроссельТрансформатор ID_Ref="dt22"/>
   </КонецРЦ>
  </RC>
  <RC id="2026" Наименование="3П" Длина="1050" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2009"/>
   <УчастокПути ID_Ref="2014"/>
   <УчастокПути ID_Ref="2031"/>
   <КонецРЦ id="2026.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2008"/>
    <УчастокПути ID_Ref="2031"/>
    <Ящик_трансформаторный ID_Ref="box7"/>
    <ДроссельТрансформатор ID_Ref="dt29"/>
   </КонецРЦ>
   <КонецРЦ id="2026.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2033"/>
    <УчастокПути ID_Ref="2009"/>
    <Ящик_трансформаторный ID_Ref="box8"/>
   </КонецРЦ>
  </RC>
  <RC id="rc5" Наименование="1СП" ЦентрСекции="2016" Длина="150" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2002"/>
   <УчастокПути ID_Ref="2016"/>
   <УчастокПути ID_Ref="2030"/>
   <Стрелка ID_Ref="2038"/>
   <КонецРЦ id="rc5.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2015"/>
    <УчастокПути ID_Ref="2016"/>
    <Ящик_трансформаторный ID_Ref="box2"/>
    <ДроссельТрансформатор ID_Ref="dt20"/>
   </КонецРЦ>
   <КонецРЦ id="rc5.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2006"/>
    <УчастокПути ID_Ref="2030"/>
    <Ящик_трансформаторный ID_Ref="box3"/>
    <ДроссельТрансформатор ID_Ref="dt17"/>
   </КонецРЦ>
   <КонецРЦ id="rc5.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2033"/>
    <УчастокПути ID_Ref="2002"/>
    <Ящик_трансформаторный ID_Ref="box4"/>
   </КонецРЦ>
  </RC>
  <RC id="rc6" Наименование="НП" Длина="215" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2004"/>
   <УчастокПути ID_Ref="2010"/>
   <Переезд ID_Ref="2039"/>
   <КонецРЦ id="rc6.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2015"/>
    <УчастокПути ID_Ref="2010"/>
    <Ящик_трансформаторный ID_Ref="box5"/>
    <ДроссельТрансформатор ID_Ref="dt19"/>
   </КонецРЦ>
   <КонецРЦ id="rc6.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2037"/>
    <УчастокПути ID_Ref="2004"/>
    <Ящик_трансформаторный ID_Ref="box6"/>
    <ДроссельТрансформатор ID_Ref="dt28"/>
   </КонецРЦ>
  </RC>
  <RC id="rc7" Наименование="2СП" ЦентрСекции="2018" Длина="150" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2018"/>
   <УчастокПути ID_Ref="2019"/>
   <УчастокПути ID_Ref="2042"/>
   <Стрелка ID_Ref="2036"/>
   <КонецРЦ id="rc7.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2027"/>
    <УчастокПути ID_Ref="2018"/>
    <Ящик_трансформаторный ID_Ref="box11"/>
    <ДроссельТрансформатор ID_Ref="dt23"/>
   </КонецРЦ>
   <КонецРЦ id="rc7.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2032"/>
    <УчастокПути ID_Ref="2019"/>
    <Ящик_трансформаторный ID_Ref="box12"/>
    <ДроссельТрансформатор ID_Ref="dt26"/>
   </КонецРЦ>
   <КонецРЦ id="rc7.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="2008"/>
    <УчастокПути ID_Ref="2042"/>
    <Ящик_трансформаторный ID_Ref="box13"/>
    <ДроссельТрансформатор ID_Ref="dt30"/>
   </КонецРЦ>
  </RC>
  <RC id="rc8" Наименование="ЧП" Длина="205" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="25">
   <УчастокПути ID_Ref="2022"/>
   <КонецРЦ id="rc8.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2020"/>
    <УчастокПути ID_Ref="2022"/>
    <Ящик_трансформаторный ID_Ref="box14"/>
    <ДроссельТрансформатор ID_Ref="dt21"/>
   </КонецРЦ>
   <КонецРЦ id="rc8.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="25">
    <Изолирующий_Стык ID_Ref="2027"/>
    <УчастокПути ID_Ref="2022"/>
    <Ящик_трансформаторный ID_Ref="box15"/>
    <ДроссельТрансформатор ID_Ref="dt24"/>
   </КонецРЦ>
  </RC>
 </SSP:ДвухниточныйПлан>
</SSP:Документ>
</metadata>
</svg>
