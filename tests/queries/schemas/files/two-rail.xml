<?xml version="1.0" encoding="windows-1251"?>
<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="-906 -130 1596 248" width="1596" height="248">
<style>.railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#1b1f24;stroke-width:1.2;stroke-linejoin:round}.railgraph-plan text{font-family:Arial,'Liberation Sans',Helvetica,sans-serif;text-anchor:middle;fill:#1b1f24}.railgraph-plan .rg-heading{font-size:18px;font-weight:700;text-anchor:start}.railgraph-plan .rg-name{font-size:12px;font-weight:700}.railgraph-plan .rg-remark{font-size:11px;fill:#68717c}.railgraph-plan .rg-caption{font-size:11px;fill:#68717c;text-anchor:start}.railgraph-plan .rg-note{font-size:9px;fill:#68717c}.railgraph-plan .rg-track{stroke-width:1.8;stroke-linecap:round}.railgraph-plan .rg-main{stroke-width:3;stroke-linecap:round}.railgraph-plan .rg-bold{stroke-width:2}.railgraph-plan .rg-plus{stroke-width:2.6}.railgraph-plan .rg-minus{stroke-width:.8}.railgraph-plan .rg-return{stroke:#c2410c;stroke-width:2}.railgraph-plan .rg-choke{stroke:#c2410c;stroke-width:1.5;fill:#fff}.railgraph-plan .rg-jumper{stroke:#c2410c;stroke-dasharray:5 2}.railgraph-plan .rg-coded{stroke:#1860a0;stroke-width:1.6;stroke-dasharray:.1 5;stroke-linecap:round}.railgraph-plan .rg-solid{fill:#1b1f24}.railgraph-plan .rg-hollow{fill:#fff}.railgraph-plan .rg-faint{stroke:#68717c;stroke-width:.8}.railgraph-plan .rg-onward{stroke-width:1.5;stroke-dasharray:4 3}.railgraph-plan .rg-loose{stroke:#e02d2d;stroke-dasharray:3 3}.railgraph-plan .rg-gap{stroke:#fff;stroke-width:3}.railgraph-plan .rg-lens-r{fill:#e02d2d;stroke-width:1}.railgraph-plan .rg-lens-y{fill:#ffd021;stroke-width:1}.railgraph-plan .rg-lens-g{fill:#1faa4b;stroke-width:1}.railgraph-plan .rg-lens-b{fill:#2f6fe0;stroke-width:1}.railgraph-plan .rg-lens-w{fill:#fff;stroke-width:1}.railgraph-plan .rg-tint0{stroke:#bcdcf7;stroke-width:inherit}.railgraph-plan .rg-tint1{stroke:#fbe0a6;stroke-width:inherit}.railgraph-plan .rg-tint2{stroke:#bfe6c3;stroke-width:inherit}.railgraph-plan .rg-tint3{stroke:#dccff5;stroke-width:inherit}.railgraph-plan .rg-tint4{stroke:#fbcdbb;stroke-width:inherit}.railgraph-plan .rg-tint5{stroke:#b5e7e4;stroke-width:inherit}.railgraph-plan .rg-ink0{font-size:12px;font-style:italic;fill:#1860a0}.railgraph-plan .rg-ink1{font-size:12px;font-style:italic;fill:#8f5e00}.railgraph-plan .rg-ink2{font-size:12px;font-style:italic;fill:#22713a}.railgraph-plan .rg-ink3{font-size:12px;font-style:italic;fill:#6243a8}.railgraph-plan .rg-ink4{font-size:12px;font-style:italic;fill:#a8451d}.railgraph-plan .rg-ink5{font-size:12px;font-style:italic;fill:#0c6f6b}.railgraph-plan path.lit,.railgraph-plan .lit path,.railgraph-plan .lit circle{stroke:#e0007a;stroke-width:3}.railgraph-plan .lit text{fill:#e0007a}</style>
<rect x="-906" y="-130" width="1596" height="248" fill="#fff"/>
<g stroke-width="12">
<path class="rg-tint5" data-tint="@Н-1-L1" d="M-864.2 0L-579.6 0M-579.6 0L-577.6 0"/>
<path class="rg-tint3" data-tint="@Н-2-L2" d="M-577.6 0L-501.6 0"/>
<path class="rg-tint1" data-tint="@1-2-L1" d="M-451.8 0L-355.9 0M-451.8 0L-319.8 -88L-270 -88M-501.6 0L-451.8 0"/>
<path class="rg-tint2" data-tint="@1-2-L2" d="M-355.9 0L-353.9 0M85.9 0L87.9 0M-353.9 0L85.9 0"/>
<path class="rg-tint1" data-tint="@2-1-L1" d="M181.8 0L231.6 0M87.9 0L181.8 0M0 -88L49.8 -88L181.8 0"/>
<path class="rg-tint0" data-tint="@2-1-L2" d="M231.6 0L309.6 0"/>
<path class="rg-tint2" data-tint="@2-1-L3" d="M309.6 0L311.6 0M311.6 0L594.2 0"/>
<path class="rg-tint4" data-tint="@1-3-L2" d="M-270 -88L-268 -88M-268 -88L0 -88"/>
</g>
<g data-id="Н-1-L1" data-circuit="@Н-1-L1"><title>У1П, кк, 1000 m</title><path class="rg-plus" d="M-864.2 -6L-579.6 -6"/><path class="rg-minus" d="M-864.2 6L-579.6 6"/><path class="rg-coded" d="M-864.2 0L-579.6 0"/></g>
<g data-id="Н-2-L1" data-circuit="@Н-1-L1"><title>У1П, кк, 1000 m</title><path class="rg-plus" d="M-579.6 -6L-577.6 -6"/><path class="rg-minus" d="M-579.6 6L-577.6 6"/><path class="rg-coded" d="M-579.6 0L-577.6 0"/></g>
<g data-id="Н-2-L2" data-circuit="@Н-2-L2"><title>НП, кк, 200 m</title><path class="rg-plus" d="M-577.6 6L-501.6 6"/><path class="rg-minus" d="M-577.6 -6L-501.6 -6"/><path class="rg-coded" d="M-577.6 0L-501.6 0"/></g>
<g data-id="Н-2-L3" data-circuit="@1-2-L1"><title>1СП, к1кк, 140 m</title><path class="rg-plus" d="M-501.6 -6L-451.8 -6"/><path class="rg-minus" d="M-501.6 6L-451.8 6"/><path class="rg-coded" d="M-501.6 0L-451.8 0"/></g>
<g data-id="1-2-L1" data-circuit="@1-2-L1"><title>1СП, к1кк, 140 m</title><path class="rg-plus" d="M-451.8 -6L-355.9 -6"/><path class="rg-minus" d="M-451.8 6L-355.9 6"/><path class="rg-coded" d="M-451.8 0L-355.9 0"/></g>
<g data-id="1-2-L2" data-circuit="@1-2-L2"><title>IП, кк, 900 m</title><path class="rg-plus" d="M-355.9 6L-353.9 6"/><path class="rg-minus" d="M-355.9 -6L-353.9 -6"/><path class="rg-coded" d="M-355.9 0L-353.9 0"/></g>
<g data-id="ЧI-1-L1" data-circuit="@1-2-L2"><title>IП, кк, 900 m</title><path class="rg-plus" d="M-353.9 6L85.9 6"/><path class="rg-minus" d="M-353.9 -6L85.9 -6"/><path class="rg-coded" d="M-353.9 0L85.9 0"/></g>
<g data-id="НI-2-L1" data-circuit="@1-2-L2"><title>IП, кк, 900 m</title><path class="rg-plus" d="M85.9 6L87.9 6"/><path class="rg-minus" d="M85.9 -6L87.9 -6"/><path class="rg-coded" d="M85.9 0L87.9 0"/></g>
<g data-id="НI-2-L2" data-circuit="@2-1-L1"><title>2СП, к1кк, 140 m</title><path class="rg-plus" d="M87.9 -6L181.8 -6"/><path class="rg-minus" d="M87.9 6L181.8 6"/><path class="rg-coded" d="M87.9 0L181.8 0"/></g>
<g data-id="2-1-L1" data-circuit="@2-1-L1"><title>2СП, к1кк, 140 m</title><path class="rg-plus" d="M181.8 -6L231.6 -6"/><path class="rg-minus" d="M181.8 6L231.6 6"/><path class="rg-coded" d="M181.8 0L231.6 0"/></g>
<g data-id="2-1-L2" data-circuit="@2-1-L2"><title>ЧП, кк, 200 m</title><path class="rg-plus" d="M231.6 6L309.6 6"/><path class="rg-minus" d="M231.6 -6L309.6 -6"/><path class="rg-coded" d="M231.6 0L309.6 0"/></g>
<g data-id="2-1-L3" data-circuit="@2-1-L3"><title>У2П, кк, 1000 m</title><path class="rg-plus" d="M309.6 -6L311.6 -6"/><path class="rg-minus" d="M309.6 6L311.6 6"/><path class="rg-coded" d="M309.6 0L311.6 0"/></g>
<g data-id="Ч-1-L1" data-circuit="@2-1-L3"><title>У2П, кк, 1000 m</title><path class="rg-plus" d="M311.6 -6L594.2 -6"/><path class="rg-minus" d="M311.6 6L594.2 6"/><path class="rg-coded" d="M311.6 0L594.2 0"/></g>
<g data-id="1-3-L1" data-circuit="@1-2-L1"><title>1СП, к1кк, 140 m</title><path class="rg-plus" d="M-453.6 -6L-429.2 -22.3"/><path class="rg-minus" d="M-450 6L-422.5 -12.3"/><path class="rg-plus" d="M-422.5 -12.3L-318 -82L-270 -82"/><path class="rg-minus" d="M-429.2 -22.3L-321.6 -94L-270 -94"/><path d="M-430.8 -24.8L-427.5 -19.8"/><path d="M-424.2 -14.8L-420.8 -9.8"/><path class="rg-coded" d="M-451.8 0L-319.8 -88L-270 -88"/></g>
<g data-id="1-3-L2" data-circuit="@1-3-L2"><title>3П, кк, 900 m</title><path class="rg-plus" d="M-270 -94L-268 -94"/><path class="rg-minus" d="M-270 -82L-268 -82"/></g>
<g data-id="Ч3-2-L1" data-circuit="@1-3-L2"><title>3П, кк, 900 m</title><path class="rg-plus" d="M-268 -94L0 -94"/><path class="rg-minus" d="M-268 -82L0 -82"/></g>
<g data-id="Ч3-2-L2" data-circuit="@2-1-L1"><title>2СП, к1кк, 140 m</title><path class="rg-plus" d="M0 -82L48 -82L152.5 -12.3"/><path class="rg-minus" d="M0 -94L51.6 -94L159.2 -22.3"/><path class="rg-plus" d="M159.2 -22.3L183.6 -6"/><path class="rg-minus" d="M152.5 -12.3L180 6"/><path d="M160.8 -24.8L157.5 -19.8"/><path d="M154.2 -14.8L150.8 -9.8"/><path class="rg-coded" d="M0 -88L49.8 -88L181.8 0"/></g>
<g data-id="Н-1-T1"><title>open end Н-1-T1</title><path class="rg-onward" d="M-868.2 6L-884.2 6"/><path class="rg-onward" d="M-868.2 -6L-884.2 -6"/></g>
<g data-id="Н"><title>signal Н</title><path class="rg-bold" d="M-579.6 14.5L-579.6 23.5"/><path d="M-579.6 19L-569.6 19"/><circle class="rg-lens-y" cx="-565" cy="19" r="4"/><circle class="rg-lens-r" cx="-557" cy="19" r="4"/><circle class="rg-lens-g" cx="-549" cy="19" r="4"/><circle class="rg-lens-y" cx="-541" cy="19" r="4"/><text class="rg-name" x="-558.6" y="36.4">Н</text></g>
<g data-id="Н-2-C1"><title>joint Н-2-C1</title><path class="rg-bold" d="M-577.6 -9L-577.6 -3"/><path class="rg-bold" d="M-577.6 3L-577.6 9"/></g>
<g data-id="Н-2-C2"><title>joint Н-2-C2</title><path class="rg-bold" d="M-501.6 -9L-501.6 -3"/><path class="rg-bold" d="M-501.6 3L-501.6 9"/></g>
<g data-id="1"><title>switch 1</title><path class="rg-solid" d="M-455.8 9L-437.8 9L-455.8 15Z"/><text class="rg-name" x="-445.8" y="27.9">1</text></g>
<g data-id="1-2-C1"><title>joint 1-2-C1</title><path class="rg-bold" d="M-355.9 -9L-355.9 -3"/><path class="rg-bold" d="M-355.9 3L-355.9 9"/></g>
<g data-id="ЧI"><title>signal ЧI</title><path class="rg-bold" d="M-353.9 -14.5L-353.9 -23.5"/><path d="M-353.9 -19L-363.9 -19"/><circle class="rg-lens-r" cx="-368.5" cy="-19" r="4"/><circle class="rg-lens-g" cx="-376.5" cy="-19" r="4"/><circle class="rg-lens-y" cx="-384.5" cy="-19" r="4"/><text class="rg-name" x="-353.9" y="-28">ЧI</text></g>
<g data-id="НI"><title>signal НI</title><path class="rg-bold" d="M85.9 14.5L85.9 23.5"/><path d="M85.9 19L95.9 19"/><circle class="rg-lens-r" cx="100.5" cy="19" r="4"/><circle class="rg-lens-g" cx="108.5" cy="19" r="4"/><circle class="rg-lens-y" cx="116.5" cy="19" r="4"/><text class="rg-name" x="102.9" y="36.4">НI</text></g>
<g data-id="НI-2-C1"><title>joint НI-2-C1</title><path class="rg-bold" d="M87.9 -9L87.9 -3"/><path class="rg-bold" d="M87.9 3L87.9 9"/></g>
<g data-id="2"><title>switch 2</title><path class="rg-solid" d="M185.8 9L167.8 9L185.8 15Z"/><text class="rg-name" x="175.8" y="27.9">2</text></g>
<g data-id="2-1-C1"><title>joint 2-1-C1</title><path class="rg-bold" d="M231.6 -9L231.6 -3"/><path class="rg-bold" d="M231.6 3L231.6 9"/></g>
<g data-id="2-1-C2"><title>joint 2-1-C2</title><path class="rg-bold" d="M309.6 -9L309.6 -3"/><path class="rg-bold" d="M309.6 3L309.6 9"/></g>
<g data-id="Ч"><title>signal Ч</title><path class="rg-bold" d="M311.6 -14.5L311.6 -23.5"/><path d="M311.6 -19L301.6 -19"/><circle class="rg-lens-y" cx="297" cy="-19" r="4"/><circle class="rg-lens-r" cx="289" cy="-19" r="4"/><circle class="rg-lens-g" cx="281" cy="-19" r="4"/><circle class="rg-lens-y" cx="273" cy="-19" r="4"/><text class="rg-name" x="290.6" y="-28">Ч</text></g>
<g data-id="Ч-1-T1"><title>open end Ч-1-T1</title><path class="rg-onward" d="M598.2 -6L614.2 -6"/><path class="rg-onward" d="M598.2 6L614.2 6"/><text class="rg-remark" x="644.1" y="3.8">Берёзки</text></g>
<g data-id="1-3-C1"><title>joint 1-3-C1</title><path class="rg-bold" d="M-270 -97L-270 -91"/><path class="rg-bold" d="M-270 -85L-270 -79"/></g>
<g data-id="Ч3"><title>signal Ч3</title><path class="rg-bold" d="M-268 -73.5L-268 -64.5"/><path d="M-268 -69L-258 -69"/><circle class="rg-lens-r" cx="-253.4" cy="-69" r="4"/><circle class="rg-lens-g" cx="-245.4" cy="-69" r="4"/><circle class="rg-lens-y" cx="-237.4" cy="-69" r="4"/><text class="rg-name" x="-251" y="-51.6">Ч3</text></g>
<g data-id="Ч3-2-C1"><title>joint Ч3-2-C1</title><path class="rg-bold" d="M0 -97L0 -91"/><path class="rg-bold" d="M0 -85L0 -79"/></g>
<g data-id="box1"><title>track box box1</title><path d="M-591.6 11.5L-591.6 6"/><path class="rg-hollow" d="M-587.1 20.5L-596.1 20.5L-596.1 11.5L-587.1 11.5Z"/><path d="M-588.6 16L-594.6 16"/><path d="M-591.6 19L-591.6 13"/></g>
<g data-id="box2"><title>track box box2</title><path d="M-563.6 -11.5L-563.6 -6"/><path class="rg-hollow" d="M-568.1 -20.5L-559.1 -20.5L-559.1 -11.5L-568.1 -11.5Z"/><path d="M-566.6 -16L-560.6 -16"/><path d="M-563.6 -19L-563.6 -13"/></g>
<g data-id="box3"><title>track box box3</title><path d="M-515.6 11.5L-515.6 6"/><path class="rg-hollow" d="M-511.1 20.5L-520.1 20.5L-520.1 11.5L-511.1 11.5Z"/><circle class="rg-solid" cx="-515.6" cy="16" r="2"/></g>
<g data-id="box4"><title>track box box4</title><path d="M-487.6 -11.5L-487.6 -6"/><path class="rg-hollow" d="M-492.1 -20.5L-483.1 -20.5L-483.1 -11.5L-492.1 -11.5Z"/><circle class="rg-solid" cx="-487.6" cy="-16" r="2"/></g>
<g data-id="box5"><title>track box box5</title><path d="M-369.9 11.5L-369.9 6"/><path class="rg-hollow" d="M-365.4 20.5L-374.4 20.5L-374.4 11.5L-365.4 11.5Z"/><path d="M-366.9 16L-372.9 16"/><path d="M-369.9 19L-369.9 13"/></g>
<g data-id="box6"><title>track box box6</title><path d="M-284 -76.5L-284 -82"/><path class="rg-hollow" d="M-279.5 -67.5L-288.5 -67.5L-288.5 -76.5L-279.5 -76.5Z"/><path d="M-281 -72L-287 -72"/><path d="M-284 -69L-284 -75"/></g>
<g data-id="box7"><title>track box box7</title><path d="M-341.9 -11.5L-341.9 -6"/><path class="rg-hollow" d="M-346.4 -20.5L-337.4 -20.5L-337.4 -11.5L-346.4 -11.5Z"/><path d="M-344.9 -16L-338.9 -16"/><path d="M-341.9 -19L-341.9 -13"/></g>
<g data-id="box8"><title>track box box8</title><path d="M73.9 11.5L73.9 6"/><path class="rg-hollow" d="M78.4 20.5L69.4 20.5L69.4 11.5L78.4 11.5Z"/><circle class="rg-solid" cx="73.9" cy="16" r="2"/></g>
<g data-id="box9"><title>track box box9</title><path d="M217.6 11.5L217.6 6"/><path class="rg-hollow" d="M222.1 20.5L213.1 20.5L213.1 11.5L222.1 11.5Z"/><path d="M220.6 16L214.6 16"/><path d="M217.6 19L217.6 13"/></g>
<g data-id="box10"><title>track box box10</title><path d="M101.9 -11.5L101.9 -6"/><path class="rg-hollow" d="M97.4 -20.5L106.4 -20.5L106.4 -11.5L97.4 -11.5Z"/><circle class="rg-solid" cx="101.9" cy="-16" r="2"/></g>
<g data-id="box11"><title>track box box11</title><path d="M14 -99.5L14 -94"/><path class="rg-hollow" d="M9.5 -108.5L18.5 -108.5L18.5 -99.5L9.5 -99.5Z"/><path d="M11 -104L17 -104"/><path d="M14 -107L14 -101"/></g>
<g data-id="box12"><title>track box box12</title><path d="M245.6 -11.5L245.6 -6"/><path class="rg-hollow" d="M241.1 -20.5L250.1 -20.5L250.1 -11.5L241.1 -11.5Z"/><path d="M242.6 -16L248.6 -16"/><path d="M245.6 -19L245.6 -13"/></g>
<g data-id="box13"><title>track box box13</title><path d="M295.6 11.5L295.6 6"/><path class="rg-hollow" d="M300.1 20.5L291.1 20.5L291.1 11.5L300.1 11.5Z"/><circle class="rg-solid" cx="295.6" cy="16" r="2"/></g>
<g data-id="box14"><title>track box box14</title><path d="M323.6 -11.5L323.6 -6"/><path class="rg-hollow" d="M319.1 -20.5L328.1 -20.5L328.1 -11.5L319.1 -11.5Z"/><path d="M320.6 -16L326.6 -16"/><path d="M323.6 -19L323.6 -13"/></g>
<g data-id="box15"><title>track box box15</title><path d="M-256 -99.5L-256 -94"/><path class="rg-hollow" d="M-260.5 -108.5L-251.5 -108.5L-251.5 -99.5L-260.5 -99.5Z"/><circle class="rg-solid" cx="-256" cy="-104" r="2"/></g>
<g data-id="box16"><title>track box box16</title><path d="M-14 -76.5L-14 -82"/><path class="rg-hollow" d="M-9.5 -67.5L-18.5 -67.5L-18.5 -76.5L-9.5 -76.5Z"/><path d="M-11 -72L-17 -72"/><path d="M-14 -69L-14 -75"/></g>
<path class="rg-lens-b" d="M-583.6 3L-589.6 0L-583.6 -3Z"/><path class="rg-lens-b" d="M-571.6 -3L-565.6 0L-571.6 3Z"/><path class="rg-lens-b" d="M-507.6 3L-513.6 0L-507.6 -3Z"/><path class="rg-lens-b" d="M-495.6 -3L-489.6 0L-495.6 3Z"/><path class="rg-lens-b" d="M-361.9 3L-367.9 0L-361.9 -3Z"/><path class="rg-lens-b" d="M-349.9 -3L-343.9 0L-349.9 3Z"/><path class="rg-lens-b" d="M81.9 3L75.9 0L81.9 -3Z"/><path class="rg-lens-b" d="M225.6 3L219.6 0L225.6 -3Z"/><path class="rg-lens-b" d="M93.9 -3L99.9 0L93.9 3Z"/><path class="rg-lens-b" d="M237.6 -3L243.6 0L237.6 3Z"/><path class="rg-lens-b" d="M303.6 3L297.6 0L303.6 -3Z"/><path class="rg-lens-b" d="M315.6 -3L321.6 0L315.6 3Z"/>
<text class="rg-ink3" x="-539.6" y="-11.5">НП</text>
<text class="rg-ink0" x="270.6" y="19.9">ЧП</text>
<text class="rg-ink5" x="-721.9" y="-11.5">У1П</text>
<text class="rg-ink2" x="452.9" y="-11.5">У2П</text>
<text class="rg-ink4" x="-134" y="-99.5">3П</text>
<text class="rg-ink1" x="-403.8" y="19.9">1СП</text>
<text class="rg-ink2" x="-134" y="-11.5">IП</text>
<text class="rg-ink1" x="146.1" y="19.9">2СП</text>
<g class="rg-legend">
<path d="M-871.7 87.9L-883.7 87.9"/><path d="M-871.7 81.9L-883.7 81.9"/><path d="M-871.7 81.9L-843.7 81.9"/><path d="M-871.7 87.9L-843.7 87.9"/><path d="M-873.3 82.4L-849.6 67.6"/><path d="M-870.1 87.5L-846.4 72.6"/><path class="rg-solid" d="M-875.7 90.9L-857.7 90.9L-875.7 96.9Z"/>
<text class="rg-caption" x="-834.7" y="82.9">switch</text>
<path d="M-763 84.9L-783 84.9"/><path d="M-763 72.9L-783 72.9"/><path d="M-763 72.9L-743 72.9"/><path d="M-763 84.9L-743 84.9"/><path class="rg-bold" d="M-763 69.9L-763 75.9"/><path class="rg-bold" d="M-763 81.9L-763 87.9"/>
<text class="rg-caption" x="-734" y="82.9">insulated joint</text>
<path class="rg-bold" d="M-637.5 74.4L-637.5 83.4"/><path d="M-637.5 78.9L-627.5 78.9"/><circle class="rg-lens-r" cx="-622.9" cy="78.9" r="4"/><circle class="rg-lens-g" cx="-614.9" cy="78.9" r="4"/><circle class="rg-lens-y" cx="-606.9" cy="78.9" r="4"/>
<text class="rg-caption" x="-590.5" y="82.9">mast signal</text>
<path d="M-491.4 84.9L-511.4 84.9"/><path d="M-491.4 72.9L-511.4 72.9"/><path class="rg-onward" d="M-487.4 72.9L-471.4 72.9"/><path class="rg-onward" d="M-487.4 84.9L-471.4 84.9"/>
<text class="rg-caption" x="-462.4" y="82.9">open end</text>
<path class="rg-plus" d="M-396.7 72.9L-356.7 72.9"/><path class="rg-minus" d="M-396.7 84.9L-356.7 84.9"/>
<text class="rg-caption" x="-347.7" y="82.9">plus (thick) and minus rail</text>
<path d="M-183.8 72.9L-143.8 72.9"/><path d="M-183.8 84.9L-143.8 84.9"/><circle class="rg-solid" cx="-163.8" cy="78.9" r="2"/>
<text class="rg-caption" x="-134.8" y="82.9">feed end</text>
<path d="M-73.1 72.9L-33.1 72.9"/><path d="M-73.1 84.9L-33.1 84.9"/><path d="M-56.1 78.9L-50.1 78.9"/><path d="M-53.1 75.9L-53.1 81.9"/>
<text class="rg-caption" x="-24.1" y="82.9">relay end</text>
<path class="rg-hollow" d="M59.5 74.4L68.5 74.4L68.5 83.4L59.5 83.4Z"/>
<text class="rg-caption" x="93" y="82.9">track box</text>
<path d="M161.2 72.9L201.2 72.9"/><path d="M161.2 84.9L201.2 84.9"/><path class="rg-coded" d="M161.2 78.9L201.2 78.9"/>
<text class="rg-caption" x="210.2" y="82.9">cab coding</text>
<path d="M286 72.9L326 72.9"/><path d="M286 84.9L326 84.9"/><path class="rg-lens-b" d="M303 75.9L309 78.9L303 81.9Z"/>
<text class="rg-caption" x="335" y="82.9">codes are sent from here</text>
</g>
<metadata>
<SSP:Документ xmlns="" xmlns:SSP="urn:railgraph:oftd" Версия="1">
 <SSP:ДвухниточныйПлан Наименование="Ольховка" Местонахождение="Станция" Практика="иная">
  <SSP:ГраницаПлана id="Н-1-T1" Тип="перегон"/>
  <SSP:Светофор id="Н" Наименование="Н" Назначение="входной"/>
  <SSP:Изолирующий_Стык id="Н-2-C1"/>
  <SSP:Изолирующий_Стык id="Н-2-C2"/>
  <SSP:Стрелка id="1" Наименование="1" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="1-2-C1"/>
  <SSP:Светофор id="ЧI" Наименование="ЧI" Назначение="выходной"/>
  <SSP:Светофор id="НI" Наименование="НI" Назначение="выходной"/>
  <SSP:Изолирующий_Стык id="НI-2-C1"/>
  <SSP:Стрелка id="2" Наименование="2" СтыкиВСтрелке="по боковому"/>
  <SSP:Изолирующий_Стык id="2-1-C1"/>
  <SSP:Изолирующий_Стык id="2-1-C2"/>
  <SSP:Светофор id="Ч" Наименование="Ч" Назначение="входной"/>
  <SSP:ГраницаПлана id="Ч-1-T1" Тип="перегон" Направление="Берёзки"/>
  <SSP:Изолирующий_Стык id="1-3-C1"/>
  <SSP:Светофор id="Ч3" Наименование="Ч3" Назначение="выходной"/>
  <SSP:Изолирующий_Стык id="Ч3-2-C1"/>
  <SSP:УчастокПути id="Н-1-L1" Начало="Н-1-T1" ПримыканиеНачала="1" Конец="Н" ПримыканиеКонца="1" Длина="1000" Полярность="+"/>
  <SSP:УчастокПути id="Н-2-L1" Начало="Н" ПримыканиеНачала="2" Конец="Н-2-C1" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="Н-2-L2" Начало="Н-2-C1" ПримыканиеНачала="2" Конец="Н-2-C2" ПримыканиеКонца="1" Длина="200" Полярность="-"/>
  <SSP:УчастокПути id="Н-2-L3" Начало="Н-2-C2" ПримыканиеНачала="2" Конец="1" ПримыканиеКонца="1" Длина="20" Полярность="+"/>
  <SSP:УчастокПути id="1-2-L1" Начало="1" ПримыканиеНачала="2" Конец="1-2-C1" ПримыканиеКонца="1" Длина="60" Полярность="+"/>
  <SSP:УчастокПути id="1-2-L2" Начало="1-2-C1" ПримыканиеНачала="2" Конец="ЧI" ПримыканиеКонца="2" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="ЧI-1-L1" Начало="ЧI" ПримыканиеНачала="1" Конец="НI" ПримыканиеКонца="1" Длина="900" Полярность="-"/>
  <SSP:УчастокПути id="НI-2-L1" Начало="НI" ПримыканиеНачала="2" Конец="НI-2-C1" ПримыканиеКонца="1" Длина="0" Полярность="-"/>
  <SSP:УчастокПути id="НI-2-L2" Начало="НI-2-C1" ПримыканиеНачала="2" Конец="2" ПримыканиеКонца="2" Длина="60" Полярность="+"/>
  <SSP:УчастокПути id="2-1-L1" Начало="2" ПримыканиеНачала="1" Конец="2-1-C1" ПримыканиеКонца="1" Длина="20" Полярность="+"/>
  <SSP:УчастокПути id="2-1-L2" Начало="2-1-C1" ПримыканиеНачала="2" Конец="2-1-C2" ПримыканиеКонца="1" Длина="200" Полярность="-"/>
  <SSP:УчастокПути id="2-1-L3" Начало="2-1-C2" ПримыканиеНачала="2" Конец="Ч" ПримыканиеКонца="2" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="Ч-1-L1" Начало="Ч" ПримыканиеНачала="1" Конец="Ч-1-T1" ПримыканиеКонца="1" Длина="1000" Полярность="+"/>
  <SSP:УчастокПути id="1-3-L1" Начало="1" ПримыканиеНачала="3" Конец="1-3-C1" ПримыканиеКонца="1" Длина="60" Полярность="-"/>
  <SSP:УчастокПути id="1-3-L2" Начало="1-3-C1" ПримыканиеНачала="2" Конец="Ч3" ПримыканиеКонца="1" Длина="0" Полярность="+"/>
  <SSP:УчастокПути id="Ч3-2-L1" Начало="Ч3" ПримыканиеНачала="2" Конец="Ч3-2-C1" ПримыканиеКонца="1" Длина="900" Полярность="+"/>
  <SSP:УчастокПути id="Ч3-2-L2" Начало="Ч3-2-C1" ПримыканиеНачала="2" Конец="2" ПримыканиеКонца="3" Длина="60" Полярность="-"/>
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
  <RC id="rc1" Наименование="У1П" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="50">
   <УчастокПути ID_Ref="Н-1-L1"/>
   <УчастокПути ID_Ref="Н-2-L1"/>
   <КонецРЦ id="rc1.1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="Н-1-T1"/>
    <УчастокПути ID_Ref="Н-1-L1"/>
   </КонецРЦ>
   <КонецРЦ id="rc1.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="Н-2-C1"/>
    <УчастокПути ID_Ref="Н-2-L1"/>
    <Ящик_трансформаторный ID_Ref="box1"/>
   </КонецРЦ>
  </RC>
  <RC id="rc2" Наименование="НП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="50">
   <УчастокПути ID_Ref="Н-2-L2"/>
   <КонецРЦ id="rc2.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="Н-2-C1"/>
    <УчастокПути ID_Ref="Н-2-L2"/>
    <Ящик_трансформаторный ID_Ref="box2"/>
   </КонецРЦ>
   <КонецРЦ id="rc2.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="Н-2-C2"/>
    <УчастокПути ID_Ref="Н-2-L2"/>
    <Ящик_трансформаторный ID_Ref="box3"/>
   </КонецРЦ>
  </RC>
  <RC id="rc3" Наименование="1СП" ЦентрСекции="Н-2-L3" Длина="140" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="50">
   <УчастокПути ID_Ref="1-2-L1"/>
   <УчастокПути ID_Ref="1-3-L1"/>
   <УчастокПути ID_Ref="Н-2-L3"/>
   <Стрелка ID_Ref="1"/>
   <КонецРЦ id="rc3.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="Н-2-C2"/>
    <УчастокПути ID_Ref="Н-2-L3"/>
    <Ящик_трансформаторный ID_Ref="box4"/>
   </КонецРЦ>
   <КонецРЦ id="rc3.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="1-2-C1"/>
    <УчастокПути ID_Ref="1-2-L1"/>
    <Ящик_трансформаторный ID_Ref="box5"/>
   </КонецРЦ>
   <КонецРЦ id="rc3.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="1-3-C1"/>
    <УчастокПути ID_Ref="1-3-L1"/>
    <Ящик_трансформаторный ID_Ref="box6"/>
   </КонецРЦ>
  </RC>
  <RC id="rc4" Наименование="IП" Длина="900" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="50">
   <УчастокПути ID_Ref="1-2-L2"/>
   <УчастокПути ID_Ref="НI-2-L1"/>
   <УчастокПути ID_Ref="ЧI-1-L1"/>
   <КонецРЦ id="rc4.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="1-2-C1"/>
    <УчастокПути ID_Ref="1-2-L2"/>
    <Ящик_трансформаторный ID_Ref="box7"/>
   </КонецРЦ>
   <КонецРЦ id="rc4.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="НI-2-C1"/>
    <УчастокПути ID_Ref="НI-2-L1"/>
    <Ящик_трансформаторный ID_Ref="box8"/>
   </КонецРЦ>
  </RC>
  <RC id="rc5" Наименование="2СП" ЦентрСекции="2-1-L1" Длина="140" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="50">
   <УчастокПути ID_Ref="2-1-L1"/>
   <УчастокПути ID_Ref="НI-2-L2"/>
   <УчастокПути ID_Ref="Ч3-2-L2"/>
   <Стрелка ID_Ref="2"/>
   <КонецРЦ id="rc5.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="2-1-C1"/>
    <УчастокПути ID_Ref="2-1-L1"/>
    <Ящик_трансформаторный ID_Ref="box9"/>
   </КонецРЦ>
   <КонецРЦ id="rc5.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="НI-2-C1"/>
    <УчастокПути ID_Ref="НI-2-L2"/>
    <Ящик_трансформаторный ID_Ref="box10"/>
   </КонецРЦ>
   <КонецРЦ id="rc5.3" НомерКонца="3" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="Ч3-2-C1"/>
    <УчастокПути ID_Ref="Ч3-2-L2"/>
    <Ящик_трансформаторный ID_Ref="box11"/>
   </КонецРЦ>
  </RC>
  <RC id="rc6" Наименование="ЧП" Длина="200" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="50">
   <УчастокПути ID_Ref="2-1-L2"/>
   <КонецРЦ id="rc6.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="2-1-C1"/>
    <УчастокПути ID_Ref="2-1-L2"/>
    <Ящик_трансформаторный ID_Ref="box12"/>
   </КонецРЦ>
   <КонецРЦ id="rc6.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="2-1-C2"/>
    <УчастокПути ID_Ref="2-1-L2"/>
    <Ящик_трансформаторный ID_Ref="box13"/>
   </КонецРЦ>
  </RC>
  <RC id="rc7" Наименование="У2П" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК" ЭлЦепь="Да" Кодирование="Да" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="50">
   <УчастокПути ID_Ref="2-1-L3"/>
   <УчастокПути ID_Ref="Ч-1-L1"/>
   <КонецРЦ id="rc7.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Да" ЧастотаКодирования="50">
    <Изолирующий_Стык ID_Ref="2-1-C2"/>
    <УчастокПути ID_Ref="2-1-L3"/>
    <Ящик_трансформаторный ID_Ref="box14"/>
   </КонецРЦ>
   <КонецРЦ id="rc7.2" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="Ч-1-T1"/>
    <УчастокПути ID_Ref="Ч-1-L1"/>
   </КонецРЦ>
  </RC>
  <RC id="rc8" Наименование="3П" Длина="900" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" ЭлЦепь="Да" Кодирование="Нет" КоличествоНитей="Две" ПитаниеИзЦентра="Нет" ЧастотаПитания="50">
   <УчастокПути ID_Ref="1-3-L2"/>
   <УчастокПути ID_Ref="Ч3-2-L1"/>
   <КонецРЦ id="rc8.1" НомерКонца="1" СтыкНаКонце="Да" Аппаратура="Питающая" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="1-3-C1"/>
    <УчастокПути ID_Ref="1-3-L2"/>
    <Ящик_трансформаторный ID_Ref="box15"/>
   </КонецРЦ>
   <КонецРЦ id="rc8.2" НомерКонца="2" СтыкНаКонце="Да" Аппаратура="Релейная" Кодирование="Нет">
    <Изолирующий_Стык ID_Ref="Ч3-2-C1"/>
    <УчастокПути ID_Ref="Ч3-2-L1"/>
    <Ящик_трансформаторный ID_Ref="box16"/>
   </КонецРЦ>
  </RC>
 </SSP:ДвухниточныйПлан>
</SSP:Документ>
</metadata>
</svg>
