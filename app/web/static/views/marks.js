// The catalogue of marks, and the circuits of the one that is chosen.

import { get } from "../api.js";
import { empty, fill, h, link, linkTo, svgOf } from "../dom.js";
import { counted, number, say } from "../words.js";

/** Put the first page of a list into a node, and then a button that adds the next. */
async function paged(node, fetchPage, offset = 0) {
  const [items, more] = await fetchPage(offset);
  const onclick = async () => {
    button.firstChild.disabled = true;
    await paged(node, fetchPage, offset + items.length);
    button.nextSibling?.querySelector("a").focus();
    button.remove();
  };
  const button = h("li.more", {}, h("button", { onclick }, say("more")));
  node.append(...items, ...(more ? [button] : []));
}

const card = ({ mark, svg, circuits, stations }) => h("li", {}, h(
  "a.card",
  { href: link("marks", { mark }), "data-mark": mark },
  h("span.picture", {}, svgOf(svg)),
  h("code", { title: mark }, mark),
  h("span", {}, h("b", {}, counted(circuits, "n_circuits")), h("small", {}, ` · ${counted(stations, "n_stations")}`)),
));

async function circuitsOf(mark) {
  const { svg } = await get("marks/picture", { mark });
  const list = h("ul.links.scrolls");
  const row = (each) => h("li", {}, h(
    "a",
    { href: linkTo(each) },
    h("b", {}, each.name),
    h("small", {}, each.station),
    each.length != null && h("span", {}, `${number(each.length)} ${say("metres")}`),
  ));
  await paged(list, async (offset) => {
    const { circuits, more } = await get("marks/circuits", { mark, offset });
    return [circuits.map(row), more];
  });
  return [
    h("div.title", {}, h("a.close", { href: link("marks"), "aria-label": say("close") }, "×"), h("small", {}, say("mark")), h("h2", {}, h("code", {}, mark))),
    h("span.picture", {}, svgOf(svg)),
    h("h2.strip", {}, say("circuits")),
    list,
  ];
}

export async function open(root, { parameters }) {
  const [cards, side] = [h("ul.cards"), h("aside.inspector", { hidden: true })];
  await paged(cards, async (offset) => {
    const { marks, more } = await get("marks", { offset });
    return [marks.map(card), more];
  });
  if (!cards.children.length) {
    fill(root, empty(say("nothing_stored"), h("p", {}, say("nothing_stored_hint"))));
    return;
  }
  fill(root, h("div.page", {}, h("h1", {}, say("marks_title")), h("p.hint", {}, say("marks_hint")), cards), side);
  let chosen;
  async function update({ mark }) {
    chosen = mark;
    for (const each of cards.querySelectorAll("a")) each.ariaCurrent = each.dataset.mark === mark ? "true" : null;
    const content = mark && (await circuitsOf(mark));
    if (chosen !== mark) return;
    fill(side, content).hidden = !mark;
    side.querySelector("li a")?.focus();
  }
  await update(parameters);
  return update;
}
