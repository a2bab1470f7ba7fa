// The interlocking table of one plan, which lights the chosen row on that plan's pane.

import { chooseRows } from "../choosing.js";
import { h, table } from "../dom.js";

function sheetOf({ key, headings, holds, rows, notes }) {
  const lines = rows.flatMap(({ group, cells, lit }, place) => [
    group && group !== rows[place - 1]?.group && h("tr.group", {}, h("th", { colspan: headings.length }, group)),
    h("tr", { "data-lit": JSON.stringify(lit) }, cells.map((cell, column) => h(holds[column] ? `td.holds-${holds[column]}` : "td", {}, cell))),
  ]);
  return h("div.sheet", { "data-sheet": key }, notes.map((note) => h("p", {}, note)), table(headings, lines.filter(Boolean)));
}

export function interlockingTable({ draft, colours, sheets }, pane, closer) {
  const section = h(
    "section.interlocking",
    {},
    h(
      "div.sheet-tabs",
      {},
      sheets.map(({ key, title }) => h("button", { "data-sheet": key }, title)),
      h("p", {}, Object.entries(colours).map(([key, name]) => h(`span.key-${key}`, {}, name))),
      closer,
    ),
    h("p.draft", {}, draft),
    sheets.map(sheetOf),
  );
  chooseRows(section, pane);
  return section;
}
