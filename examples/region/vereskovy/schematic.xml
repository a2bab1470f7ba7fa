<?xml version="1.0" encoding="windows-1251"?>
<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="-840 -53 1449 225" width="1449" height="225">
<style>.railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#1b1f24;stroke-width:1.2;stroke-linejoin:round}.railgraph-plan text{font-family:Arial,'Liberation Sans',Helvetica,sans-serif;text-anchor:middle;fill:#1b1f24}.railgraph-plan .rg-heading{font-size:18px;font-weight:700;text-anchor:start}.railgraph-plan .rg-name{font-size:12px;font-weight:700}.railgraph-plan .rg-remark{font-size:11px;fill:#68717c}.railgraph-plan .rg-caption{font-size:11px;fill:#68717c;text-anchor:start}.railgraph-plan .rg-note{font-size:9px;fill:#68717c}.railgraph-plan .rg-track{stroke-width:1.8;stroke-linecap:round}.railgraph-plan .rg-main{stroke-width:3;stroke-linecap:round}.railgraph-plan .rg-bold{stroke-width:2}.railgraph-plan .rg-plus{stroke-width:2.6}.railgraph-plan .rg-minus{stroke-width:.8}.railgraph-plan .rg-return{stroke:#c2410c;stroke-width:2}.railgraph-plan .rg-choke{stroke:#c2410c;stroke-width:1.5;fill:#fff}.railgraph-plan .rg-jumper{stroke:#c2410c;stroke-dasharray:5 2}.railgraph-plan .rg-coded{stroke:#1860a0;stroke-width:1.6;stroke-dasharray:.1 5;stroke-linecap:round}.railgraph-plan .rg-solid{fill:#1b1f24}.railgraph-plan .rg-hollow{fill:#fff}.railgraph-plan .rg-faint{stroke:#68717c;stroke-width:.8}.railgraph-plan .rg-onward{stroke-width:1.5;stroke-dasharray:4 3}.railgraph-plan .rg-loose{stroke:#e02d2d;stroke-dasharray:3 3}.railgraph-plan .rg-gap{stroke:#fff;stroke-width:3}.railgraph-plan .rg-lens-r{fill:#e02d2d;stroke-width:1}.railgraph-plan .rg-lens-y{fill:#ffd021;stroke-width:1}.railgraph-plan .rg-lens-g{fill:#1faa4b;stroke-width:1}.railgraph-plan .rg-lens-b{fill:#2f6fe0;stroke-width:1}.railgraph-plan .rg-lens-w{fill:#fff;stroke-width:1}.railgraph-plan .rg-tint0{stroke:#bcdcf7;stroke-width:inherit}.railgraph-plan .rg-tint1{stroke:#fbe0a6;stroke-width:inherit}.railgraph-plan .rg-tint2{stroke:#bfe6c3;stroke-width:inherit}.railgraph-plan .rg-tint3{stroke:#dccff5;stroke-width:inherit}.railgraph-plan .rg-tint4{stroke:#fbcdbb;stroke-width:inherit}.railgraph-plan .rg-tint5{stroke:#b5e7e4;stroke-width:inherit}.railgraph-plan .rg-ink0{font-size:12px;font-style:italic;fill:#1860a0}.railgraph-plan .rg-ink1{font-size:12px;font-style:italic;fill:#8f5e00}.railgraph-plan .rg-ink2{font-size:12px;font-style:italic;fill:#22713a}.railgraph-plan .rg-ink3{font-size:12px;font-style:italic;fill:#6243a8}.railgraph-plan .rg-ink4{font-size:12px;font-style:italic;fill:#a8451d}.railgraph-plan .rg-ink5{font-size:12px;font-style:italic;fill:#0c6f6b}.railgraph-plan path.lit,.railgraph-plan .lit path,.railgraph-plan .lit circle{stroke:#e0007a;stroke-width:3}.railgraph-plan .lit text{fill:#e0007a}</style>
<rect x="-840" y="-53" width="1449" height="225" fill="#fff"/>
<g stroke-width="9">
<path class="rg-tint0" data-tint="@16" d="M-798.6 0L-545.6 0M-545.6 0L-543.6 0"/>
<path class="rg-tint2" data-tint="@18" d="M-543.6 0L-471.6 0M-471.6 0L-421.6 0"/>
<path class="rg-tint0" data-tint="@20" d="M-421.6 0L-398.4 0M-398.4 0L-323.1 0M-398.4 0L-310.4 60L-259.2 60"/>
<path class="rg-tint3" data-tint="@22" d="M-323.1 0L-321.1 0M-321.1 0L63.9 0M63.9 0L65.9 0"/>
<path class="rg-tint1" data-tint="@25" d="M65.9 0L139.2 0M139.2 0L162.4 0M2 60L51.2 60L139.2 0"/>
<path class="rg-tint4" data-tint="@27" d="M162.4 0L255.2 0"/>
<path class="rg-tint1" data-tint="@28" d="M255.2 0L257.2 0M257.2 0L508.2 0"/>
<path class="rg-tint5" data-tint="@35" d="M-259.2 60L-257.2 60M-257.2 60L0 60M0 60L2 60"/>
</g>
<g data-id="16" data-circuit="@16"><title>НАП, кк, 1000 m</title><path class="rg-track" d="M-798.6 0L-545.6 0"/></g>
<g data-id="17" data-circuit="@16"><title>НАП, кк, 1000 m</title><path class="rg-track" d="M-545.6 0L-543.6 0"/></g>
<g data-id="18" data-circuit="@18"><title>НП, кк, 215 m</title><path class="rg-track" d="M-543.6 0L-471.6 0"/></g>
<g data-id="19" data-circuit="@18"><title>НП, кк, 215 m</title><path class="rg-track" d="M-471.6 0L-421.6 0"/></g>
<g data-id="20" data-circuit="@20"><title>1СП, к1кк, 150 m</title><path class="rg-track" d="M-421.6 0L-398.4 0"/></g>
<g data-id="21" data-circuit="@20"><title>1СП, к1кк, 150 m</title><path class="rg-track" d="M-398.4 0L-323.1 0"/></g>
<g data-id="22" data-circuit="@22"><title>IП, кк, 1060 m</title><path class="rg-track" d="M-323.1 0L-321.1 0"/></g>
<g data-id="23" data-circuit="@22"><title>IП, кк, 1060 m</title><path class="rg-main" d="M-321.1 0L63.9 0"/></g>
<g data-id="24" data-circuit="@22"><title>IП, кк, 1060 m</title><path class="rg-track" d="M63.9 0L65.9 0"/></g>
<g data-id="25" data-circuit="@25"><title>2СП, к1кк, 150 m</title><path class="rg-track" d="M65.9 0L139.2 0"/></g>
<g data-id="26" data-circuit="@25"><title>2СП, к1кк, 150 m</title><path class="rg-track" d="M139.2 0L162.4 0"/></g>
<g data-id="27" data-circuit="@27"><title>ЧП, кк, 205 m</title><path class="rg-track" d="M162.4 0L255.2 0"/></g>
<g data-id="28" data-circuit="@28"><title>ЧАП, кк, 1000 m</title><path class="rg-track" d="M255.2 0L257.2 0"/></g>
<g data-id="29" data-circuit="@28"><title>ЧАП, кк, 1000 m</title><path class="rg-track" d="M257.2 0L508.2 0"/></g>
<g data-id="34" data-circuit="@20"><title>1СП, к1кк, 150 m</title><path class="rg-track" d="M-398.4 0L-310.4 60L-259.2 60"/></g>
<g data-id="35" data-circuit="@35"><title>3П, кк, 1050 m</title><path class="rg-track" d="M-259.2 60L-257.2 60"/></g>
<g data-id="36" data-circuit="@35"><title>3П, кк, 1050 m</title><path class="rg-track" d="M-257.2 60L0 60"/></g>
<g data-id="37" data-circuit="@35"><title>3П, кк, 1050 m</title><path class="rg-track" d="M0 60L2 60"/></g>
<g data-id="38" data-circuit="@25"><title>2СП, к1кк, 150 m</title><path class="rg-track" d="M2 60L51.2 60L139.2 0"/></g>
<g data-id="1"><title>open end 1, 10000 m</title><path class="rg-onward" d="M-802.6 0L-818.6 0"/></g>
<g data-id="2"><title>signal Н, 11000 m</title><path class="rg-bold" d="M-545.6 8.5L-545.6 17.5"/><path d="M-545.6 13L-535.6 13"/><circle class="rg-lens-y" cx="-531" cy="13" r="4"/><circle class="rg-lens-r" cx="-523" cy="13" r="4"/><circle class="rg-lens-g" cx="-515" cy="13" r="4"/><circle class="rg-lens-y" cx="-507" cy="13" r="4"/><circle class="rg-lens-w" cx="-499" cy="13" r="4"/><text class="rg-name" x="-554.8" y="18.2">Н</text><text class="rg-note" x="-554.8" y="29">11000</text></g>
<g data-id="3"><title>joint 3, 11000 m</title><path class="rg-bold" d="M-543.6 -5L-543.6 5"/><path d="M-546.1 -5L-541.1 -5"/><path d="M-546.1 5L-541.1 5"/></g>
<g data-id="4"><title>level crossing 4, 11110 m</title><path d="M-481.6 -20L-477.6 -16L-477.6 16L-481.6 20"/><path d="M-461.6 -20L-465.6 -16L-465.6 16L-461.6 20"/><text class="rg-note" x="-471.6" y="-24.9">11110</text></g>
<g data-id="5"><title>joint 5, 11215 m</title><path class="rg-bold" d="M-421.6 -5L-421.6 5"/><path d="M-424.1 -5L-419.1 -5"/><path d="M-424.1 5L-419.1 5"/></g>
<g data-id="6"><title>switch 1, 11240 m</title><path class="rg-solid" d="M-398.4 0L-379.4 0L-379.4 13Z"/><text class="rg-name" x="-392.4" y="-8.5">1</text><text class="rg-note" x="-392.4" y="-21.4">11240</text></g>
<g data-id="7"><title>joint 7, 11300 m</title><path class="rg-bold" d="M-323.1 -5L-323.1 5"/><path d="M-325.6 -5L-320.6 -5"/><path d="M-325.6 5L-320.6 5"/></g>
<g data-id="8"><title>signal ЧI, 11300 m</title><path class="rg-bold" d="M-321.1 -8.5L-321.1 -17.5"/><path d="M-321.1 -13L-331.1 -13"/><circle class="rg-lens-r" cx="-335.8" cy="-13" r="4"/><circle class="rg-lens-g" cx="-343.8" cy="-13" r="4"/><circle class="rg-lens-y" cx="-351.8" cy="-13" r="4"/><circle class="rg-lens-w" cx="-359.8" cy="-13" r="4"/><text class="rg-name" x="-309.9" y="-9.8">ЧI</text><text class="rg-note" x="-309.9" y="-22.7">11300</text></g>
<g data-id="9"><title>signal НI, 12360 m</title><path class="rg-bold" d="M63.9 8.5L63.9 17.5"/><path d="M63.9 13L73.9 13"/><circle class="rg-lens-r" cx="78.5" cy="13" r="4"/><circle class="rg-lens-g" cx="86.5" cy="13" r="4"/><circle class="rg-lens-y" cx="94.5" cy="13" r="4"/><circle class="rg-lens-w" cx="102.5" cy="13" r="4"/><text class="rg-name" x="52.7" y="18.2">НI</text><text class="rg-note" x="52.7" y="29">12360</text></g>
<g data-id="10"><title>joint 10, 12360 m</title><path class="rg-bold" d="M65.9 -5L65.9 5"/><path d="M63.4 -5L68.4 -5"/><path d="M63.4 5L68.4 5"/></g>
<g data-id="11"><title>switch 2, 12420 m</title><path class="rg-solid" d="M139.2 0L120.2 0L120.2 13Z"/><text class="rg-name" x="133.2" y="-8.5">2</text><text class="rg-note" x="133.2" y="-21.4">12420</text></g>
<g data-id="12"><title>joint 12, 12445 m</title><path class="rg-bold" d="M162.4 -5L162.4 5"/><path d="M159.9 -5L164.9 -5"/><path d="M159.9 5L164.9 5"/></g>
<g data-id="13"><title>joint 13, 12650 m</title><path class="rg-bold" d="M255.2 -5L255.2 5"/><path d="M252.7 -5L257.7 -5"/><path d="M252.7 5L257.7 5"/></g>
<g data-id="14"><title>signal Ч, 12650 m</title><path class="rg-bold" d="M257.2 -8.5L257.2 -17.5"/><path d="M257.2 -13L247.2 -13"/><circle class="rg-lens-y" cx="242.6" cy="-13" r="4"/><circle class="rg-lens-r" cx="234.6" cy="-13" r="4"/><circle class="rg-lens-g" cx="226.6" cy="-13" r="4"/><circle class="rg-lens-y" cx="218.6" cy="-13" r="4"/><circle class="rg-lens-w" cx="210.6" cy="-13" r="4"/><text class="rg-name" x="266.4" y="-9.8">Ч</text><text class="rg-note" x="266.4" y="-22.7">12650</text></g>
<g data-id="15"><title>open end 15, 13650 m</title><path class="rg-onward" d="M512.2 0L528.2 0"/><text class="rg-remark" x="560.6" y="3.8">Ольховка</text></g>
<g data-id="30"><title>joint 30, 11305 m</title><path class="rg-bold" d="M-259.2 55L-259.2 65"/><path d="M-261.7 55L-256.7 55"/><path d="M-261.7 65L-256.7 65"/></g>
<g data-id="31"><title>signal Ч3, 11305 m</title><path class="rg-bold" d="M-257.2 51.5L-257.2 42.5"/><circle class="rg-lens-r" cx="-261.8" cy="47" r="4"/><circle class="rg-lens-g" cx="-269.8" cy="47" r="4"/><circle class="rg-lens-y" cx="-277.8" cy="47" r="4"/><circle class="rg-lens-w" cx="-285.8" cy="47" r="4"/><text class="rg-name" x="-244.6" y="50.2">Ч3</text><text class="rg-note" x="-244.6" y="37.3">11305</text></g>
<g data-id="32"><title>signal Н3, 12355 m</title><path class="rg-bold" d="M0 68.5L0 77.5"/><circle class="rg-lens-r" cx="4.6" cy="73" r="4"/><circle class="rg-lens-g" cx="12.6" cy="73" r="4"/><circle class="rg-lens-y" cx="20.6" cy="73" r="4"/><circle class="rg-lens-w" cx="28.6" cy="73" r="4"/><text class="rg-name" x="-12.7" y="78.2">Н3</text><text class="rg-note" x="-12.7" y="89">12355</text></g>
<g data-id="33"><title>joint 33, 12355 m</title><path class="rg-bold" d="M2 55L2 65"/><path d="M-0.5 55L4.5 55"/><path d="M-0.5 65L4.5 65"/></g>

<text class="rg-ink4" x="208.8" y="16.4">ЧП</text>
<text class="rg-ink0" x="-672.1" y="-8">НАП</text>
<text class="rg-ink2" x="-507.6" y="-8">НП</text>
<text class="rg-ink1" x="382.7" y="-8">ЧАП</text>
<text class="rg-ink0" x="-284.8" y="76.4">1СП</text>
<text class="rg-ink3" x="-128.6" y="-8">IП</text>
<text class="rg-ink1" x="102.6" y="-8">2СП</text>
<text class="rg-ink5" x="-128.6" y="52">3П</text>
<g class="rg-legend">
<path class="rg-main" d="M-818.1 130.9L-778.1 130.9"/>
<text class="rg-caption" x="-769.1" y="134.9">main track</text>
<path d="M-681.8 136.9L-693.8 136.9"/><path d="M-681.8 136.9L-653.8 136.9"/><path d="M-681.8 136.9L-658.1 122.1"/><path class="rg-solid" d="M-681.8 136.9L-662.8 136.9L-662.8 125Z"/>
<text class="rg-caption" x="-644.8" y="134.9">switch</text>
<path d="M-573.1 130.9L-593.1 130.9"/><path d="M-573.1 130.9L-553.1 130.9"/><path class="rg-bold" d="M-573.1 125.9L-573.1 135.9"/><path d="M-575.6 125.9L-570.6 125.9"/><path d="M-575.6 135.9L-570.6 135.9"/>
<text class="rg-caption" x="-544.1" y="134.9">insulated joint</text>
<path class="rg-bold" d="M-447.6 126.4L-447.6 135.4"/><path d="M-447.6 130.9L-437.6 130.9"/><circle class="rg-lens-r" cx="-433" cy="130.9" r="4"/><circle class="rg-lens-g" cx="-425" cy="130.9" r="4"/><circle class="rg-lens-y" cx="-417" cy="130.9" r="4"/>
<text class="rg-caption" x="-400.6" y="134.9">mast signal</text>
<path class="rg-bold" d="M-319.6 126.4L-319.6 135.4"/><circle class="rg-lens-b" cx="-315" cy="130.9" r="4"/><circle class="rg-lens-w" cx="-307" cy="130.9" r="4"/>
<text class="rg-caption" x="-272.6" y="134.9">dwarf signal</text>
<path d="M-165.9 130.9L-185.9 130.9"/><path d="M-165.9 130.9L-145.9 130.9"/><path d="M-175.9 110.9L-171.9 114.9L-171.9 146.9L-175.9 150.9"/><path d="M-155.9 110.9L-159.9 114.9L-159.9 146.9L-155.9 150.9"/>
<text class="rg-caption" x="-136.9" y="134.9">level crossing</text>
<path d="M-21.5 130.9L-41.5 130.9"/><path class="rg-onward" d="M-17.5 130.9L-1.5 130.9"/>
<text class="rg-caption" x="7.5" y="134.9">open end</text>
<text class="rg-note" x="93.2" y="134.1">850</text>
<text class="rg-caption" x="122.2" y="134.9">ordinate, m</text>
</g>
<metadata>
<SSP:Документ xmlns="" xmlns:SSP="urn:railgraph:oftd" Версия="1">
 <SSP:СхематическийПлан Наименование="Вересковый" Код="990010" Местонахождение="Станция" ВидУправления="централизованное" Электрификация="Да" РодТока="Переменный">
  <SSP:ГраницаПлана id="1" Ордината="10000" Тип="перегон"/>
  <SSP:Светофор id="2" Наименование="Н" Ордината="11000" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:Изолирующий_Стык id="3" Ордината="11000"/>
  <SSP:Переезд id="4" Ордината="11110" Обслуживаемый="Нет" ЗадержкаАПС="8" Длина="14" Ширина="7"/>
  <SSP:Изолирующий_Стык id="5" Ордината="11215"/>
  <SSP:Стрелка id="6" Наименование="1" Ордината="11240" МаркаКрестовины="1/11" Сторонность="правая" ОрдинатаСтолбика="11287"/>
  <SSP:Изолирующий_Стык id="7" Ордината="11300"/>
  <SSP:Светофор id="8" Наименование="ЧI" Ордината="11300" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Светофор id="9" Наименование="НI" Ордината="12360" Назначение="выходной" ТипМачты="мачтовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="10" Ордината="12360"/>
  <SSP:Стрелка id="11" Наименование="2" Ордината="12420" МаркаКрестовины="1/11" Сторонность="левая" ОрдинатаСтолбика="12373"/>
  <SSP:Изолирующий_Стык id="12" Ордината="12445"/>
  <SSP:Изолирующий_Стык id="13" Ордината="12650"/>
  <SSP:Светофор id="14" Наименование="Ч" Ордината="12650" Назначение="входной" ТипМачты="мачтовый" КоличествоОгней="5" Пригласительный="Да"/>
  <SSP:ГраницаПлана id="15" Ордината="13650" Тип="перегон" Направление="Ольховка"/>
  <SSP:Изолирующий_Стык id="30" Ордината="11305"/>
  <SSP:Светофор id="31" Наименование="Ч3" Ордината="11305" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Светофор id="32" Наименование="Н3" Ордината="12355" Назначение="выходной" ТипМачты="карликовый" КоличествоОгней="4"/>
  <SSP:Изолирующий_Стык id="33" Ордината="12355"/>
  <SSP:УчастокПути id="16" Начало="1" ПримыканиеНачала="1" Конец="2" ПримыканиеКонца="1" Длина="1000"/>
  <SSP:УчастокПути id="17" Начало="2" ПримыканиеНачала="2" Конец="3" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="18" Начало="3" ПримыканиеНачала="2" Конец="4" ПримыканиеКонца="1" Длина="110"/>
  <SSP:УчастокПути id="19" Начало="4" ПримыканиеНачала="2" Конец="5" ПримыканиеКонца="1" Длина="105"/>
  <SSP:УчастокПути id="20" Начало="5" ПримыканиеНачала="2" Конец="6" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="21" Начало="6" ПримыканиеНачала="2" Конец="7" ПримыканиеКонца="1" Длина="60"/>
  <SSP:УчастокПути id="22" Начало="7" ПримыканиеНачала="2" Конец="8" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="23" Начало="8" ПримыканиеНачала="1" Конец="9" ПримыканиеКонца="1" Длина="1060" Назначение="главный" ПолезнаяДлина="1060"/>
  <SSP:УчастокПути id="24" Начало="9" ПримыканиеНачала="2" Конец="10" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="25" Начало="10" ПримыканиеНачала="2" Конец="11" ПримыканиеКонца="2" Длина="60"/>
  <SSP:УчастокПути id="26" Начало="11" ПримыканиеНачала="1" Конец="12" ПримыканиеКонца="1" Длина="25"/>
  <SSP:УчастокПути id="27" Начало="12" ПримыканиеНачала="2" Конец="13" ПримыканиеКонца="1" Длина="205"/>
  <SSP:УчастокПути id="28" Начало="13" ПримыканиеНачала="2" Конец="14" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="29" Начало="14" ПримыканиеНачала="1" Конец="15" ПримыканиеКонца="1" Длина="1000"/>
  <SSP:УчастокПути id="34" Начало="6" ПримыканиеНачала="3" Конец="30" ПримыканиеКонца="1" Длина="65"/>
  <SSP:УчастокПути id="35" Начало="30" ПримыканиеНачала="2" Конец="31" ПримыканиеКонца="2" Длина="0"/>
  <SSP:УчастокПути id="36" Начало="31" ПримыканиеНачала="1" Конец="32" ПримыканиеКонца="1" Длина="1050" Назначение="приёмо-отправочный" ПолезнаяДлина="1050"/>
  <SSP:УчастокПути id="37" Начало="32" ПримыканиеНачала="2" Конец="33" ПримыканиеКонца="1" Длина="0"/>
  <SSP:УчастокПути id="38" Начало="33" ПримыканиеНачала="2" Конец="11" ПримыканиеКонца="3" Длина="65"/>
  <RC id="39" Наименование="НАП" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="16"/>
   <УчастокПути ID_Ref="17"/>
   <КонецРЦ id="39-1" НомерКонца="1" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="1"/>
    <УчастокПути ID_Ref="16"/>
   </КонецРЦ>
   <КонецРЦ id="39-3" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="3"/>
    <УчастокПути ID_Ref="17"/>
   </КонецРЦ>
  </RC>
  <RC id="40" Наименование="IП" Длина="1060" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="22"/>
   <УчастокПути ID_Ref="23"/>
   <УчастокПути ID_Ref="24"/>
   <КонецРЦ id="40-10" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="10"/>
    <УчастокПути ID_Ref="24"/>
   </КонецРЦ>
   <КонецРЦ id="40-7" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="7"/>
    <УчастокПути ID_Ref="22"/>
   </КонецРЦ>
  </RC>
  <RC id="41" Наименование="ЧАП" Длина="1000" Назначение="Участок приближения" Местонахождение="Перегон" Разветвленная="Нет" СтыкиНаКонцах="Нет" Топология="КК">
   <УчастокПути ID_Ref="28"/>
   <УчастокПути ID_Ref="29"/>
   <КонецРЦ id="41-13" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="13"/>
    <УчастокПути ID_Ref="28"/>
   </КонецРЦ>
   <КонецРЦ id="41-15" НомерКонца="2" СтыкНаКонце="Нет">
    <ГраницаПлана ID_Ref="15"/>
    <УчастокПути ID_Ref="29"/>
   </КонецРЦ>
  </RC>
  <RC id="42" Наименование="3П" Длина="1050" Назначение="Путь" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК">
   <УчастокПути ID_Ref="35"/>
   <УчастокПути ID_Ref="36"/>
   <УчастокПути ID_Ref="37"/>
   <КонецРЦ id="42-30" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="30"/>
    <УчастокПути ID_Ref="35"/>
   </КонецРЦ>
   <КонецРЦ id="42-33" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="33"/>
    <УчастокПути ID_Ref="37"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-18" Наименование="НП" Длина="215" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="18"/>
   <УчастокПути ID_Ref="19"/>
   <Переезд ID_Ref="4"/>
   <КонецРЦ id="rc-18-3" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="3"/>
    <УчастокПути ID_Ref="18"/>
   </КонецРЦ>
   <КонецРЦ id="rc-18-5" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="5"/>
    <УчастокПути ID_Ref="19"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-20" Наименование="1СП" ЦентрСекции="20" Длина="150" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="20"/>
   <УчастокПути ID_Ref="21"/>
   <УчастокПути ID_Ref="34"/>
   <Стрелка ID_Ref="6"/>
   <КонецРЦ id="rc-20-5" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="5"/>
    <УчастокПути ID_Ref="20"/>
   </КонецРЦ>
   <КонецРЦ id="rc-20-7" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="7"/>
    <УчастокПути ID_Ref="21"/>
   </КонецРЦ>
   <КонецРЦ id="rc-20-30" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="30"/>
    <УчастокПути ID_Ref="34"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-25" Наименование="2СП" ЦентрСекции="26" Длина="150" Назначение="Стрелочная секция" Местонахождение="Станция" Разветвленная="Да" СтыкиНаКонцах="Да" Топология="К1КК" Сформирована="Да">
   <УчастокПути ID_Ref="25"/>
   <УчастокПути ID_Ref="26"/>
   <УчастокПути ID_Ref="38"/>
   <Стрелка ID_Ref="11"/>
   <КонецРЦ id="rc-25-12" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="12"/>
    <УчастокПути ID_Ref="26"/>
   </КонецРЦ>
   <КонецРЦ id="rc-25-10" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="10"/>
    <УчастокПути ID_Ref="25"/>
   </КонецРЦ>
   <КонецРЦ id="rc-25-33" НомерКонца="3" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="33"/>
    <УчастокПути ID_Ref="38"/>
   </КонецРЦ>
  </RC>
  <RC id="rc-27" Наименование="ЧП" Длина="205" Назначение="Бесстрелочная секция" Местонахождение="Станция" Разветвленная="Нет" СтыкиНаКонцах="Да" Топология="КК" Сформирована="Да">
   <УчастокПути ID_Ref="27"/>
   <КонецРЦ id="rc-27-12" НомерКонца="1" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="12"/>
    <УчастокПути ID_Ref="27"/>
   </КонецРЦ>
   <КонецРЦ id="rc-27-13" НомерКонца="2" СтыкНаКонце="Да">
    <Изолирующий_Стык ID_Ref="13"/>
    <УчастокПути ID_Ref="27"/>
   </КонецРЦ>
  </RC>
 </SSP:СхематическийПлан>
</SSP:Документ>
</metadata>
</svg>
