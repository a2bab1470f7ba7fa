// One thing of a station: its attributes, its circuit and mark, and its counterparts.

import { get } from "../api.js";
import { fill, h, link, svgOf } from "../dom.js";
import { say } from "../words.js";

export const nameOf = (item) => `${item.title} ${item.name ?? item.id}`;

function markCard(mark) {
  const picture = h("span.picture");
  get("marks/picture", { mark }).then(({ svg }) => fill(picture, svgOf(svg)));
  return h("a.mark", { href: link("marks", { mark }), title: say("same_mark") }, picture, h("code", {}, mark));
}

export function inspector(station, drawing, item) {
  const here = `station/${station.id}`;
  const find = (within, id) => within.items.find((each) => each.id === id);
  const to = (within, other) => h("a", { href: link(here, { document: within.document, item: other.id }) }, nameOf(other));
  const fact = ({ name, value, inherited }) => [h("dt", {}, name), h("dd", {}, value, inherited && h("small", { title: say("inherited") }, " ↓"))];
  const circuits = item.circuits.map((id) => find(drawing, id));
  const counterparts = item.counterparts.flatMap(({ drawing: number, ids }) => {
    const within = station.drawings[number];
    const others = ids.map((id) => find(within, id)).filter(Boolean);
    return others.length ? h("p.counterparts", {}, h("small", {}, within.title), others.map((other) => to(within, other))) : [];
  });
  return [
    h(
      "div.title",
      {},
      h("a.close", { href: link(here), "aria-label": say("close"), title: say("close") }, "×"),
      h("small", {}, drawing.document, item.line && `:${item.line}`),
      h("h2", {}, nameOf(item)),
    ),
    h(
      "div.scrolls",
      {},
      h("section", {}, h("h3", {}, say("attributes")), h("dl.facts", {}, [{ name: "id", value: item.id }, ...item.facts].map(fact))),
      item.mark && h("section", {}, h("h3", {}, say("mark")), markCard(item.mark)),
      circuits.map((circuit) => h("section", {}, h("h3", {}, say("circuit_and_mark")), h("p", {}, to(drawing, circuit)), markCard(circuit.mark))),
      station.drawings.length > 1 && item.kind !== "track" &&
        h("section", {}, h("h3", {}, say("counterparts")), counterparts.length ? counterparts : h("p.hint", {}, say("no_counterparts"))),
    ),
  ];
}
