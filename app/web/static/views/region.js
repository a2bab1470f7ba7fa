// The region: its outline, and its stations by findings.

import { get } from "../api.js";
import { empty, fill, go, h, link, whenQuiet } from "../dom.js";
import { badges, findingItem, waiverForm } from "../findings.js";
import { Pane } from "../pane.js";
import { number, say } from "../words.js";

const PAGE = 200;
const MORE_FINDINGS = 1000;

const folded = (text) => text.toLowerCase().replaceAll("ё", "е");

const moreButton = (left, onclick) => left > 0 && h("li.more", {}, h("button", { onclick }, say("more"), ` (${number(left)})`));

function placeList(places, pane) {
  const list = h("ul.links.scrolls");
  const row = (place) => {
    const point = (stay) => () => pane.light([place.key], stay);
    const onfocus = (event) => event.target.matches(":focus-visible") && point(false)();
    const remarks = [place.code, place.haul && say("haul"), !place.drawn && say("no_plan")].filter(Boolean);
    return h("li", {}, h(
      "a",
      { href: link(`station/${place.id}`), onfocus, onmouseenter: point(true) },
      h("b", {}, place.name),
      h("small", {}, remarks.join(" · ")),
      (place.drawn || place.errors + place.warnings > 0) && badges(place),
    ));
  };
  const show = (most) => {
    const sought = folded(filter.value.trim());
    const matching = places.filter((place) => folded(`${place.name} ${place.code ?? ""}`).includes(sought));
    const more = moreButton(matching.length - most, () => {
      show(most + PAGE);
      list.children[most].firstChild.focus();
    });
    fill(list, matching.slice(0, most).map(row), more, !matching.length && h("li.more", {}, say("nothing_found")));
  };
  const filter = h("input", { type: "search", placeholder: say("filter"), "aria-label": say("filter"), oninput: () => show(PAGE) });
  show(PAGE);
  return [h("div.bar", {}, filter), list];
}

/** A finding that belongs to no station, such as a map's own. A click shows it, and offers to waive it. */
function loneFinding(region, finding, show) {
  const changed = (waiver) => {
    const next = loneFinding(region, { ...finding, waiver }, show);
    node.replaceWith(next);
    next.firstChild.focus();
  };
  const node = findingItem(finding, () => {
    for (const other of node.parentNode.querySelectorAll("[aria-current]")) {
      other.removeAttribute("aria-current");
      other.querySelector("form").remove();
    }
    node.setAttribute("aria-current", "true");
    node.append(waiverForm(region, finding, changed));
    node.scrollIntoView({ block: "nearest" });
    show(finding);
  });
  return node;
}

/** Those findings in a list, which starts with the gravest and is read again to grow. */
function loneFindings(region, gravest, count, showFinding) {
  const list = h("ol.scrolls");
  const show = (findings) => {
    const more = moreButton(count - findings.length, async () => {
      show(await get("region/findings", { name: region, limit: findings.length + MORE_FINDINGS }));
      list.children[findings.length]?.firstChild.focus();
    });
    fill(list, findings.map((each) => loneFinding(region, each, showFinding)), more);
  };
  show(gravest);
  return h("details", { open: count < 4 }, h("summary", {}, `${say("other_findings")} (${number(count)})`), list);
}

/** A function that draws, under the outline, the stretch of a map where a finding lies. */
function stretchUnder(outline, region) {
  const pane = new Pane();
  let wanted;
  const fetchStretch = async () => {
    const at = wanted.where.find((each) => each.id);
    return at && get("region/stretch", { name: region, document: at.document, id: at.id });
  };
  const draw = whenQuiet(50, fetchStretch, (drawing) => {
    if (!drawing) return pane.figure.remove();
    outline.figure.after(pane.figure);
    pane.draw(drawing).fit();
    pane.light(wanted.where.filter((each) => each.document === drawing.document).map((each) => each.id), true);
  });
  return (finding) => {
    wanted = finding;
    draw();
  };
}

export async function open(root, { parameters }) {
  const names = await get("regions");
  if (!names.length) {
    fill(root, empty(say("nothing_stored"), h("p", {}, say("nothing_stored_hint")), h("a.button.primary", { href: link("load") }, say("load_files"))));
    return;
  }
  const name = parameters.name ?? names.find((each) => each === localStorage.getItem("region")) ?? names[0];
  const { places, errors, warnings, findings, apart, svg, credit } = await get("region", { name });
  localStorage.setItem("region", name);
  const pane = new Pane((key) => {
    const place = places.find((each) => each.key === key);
    if (place) go(`station/${place.id}`);
  });
  const hauls = places.filter((place) => place.haul).length;
  const figures = { stations: places.length - hauls, hauls, errors, warnings };
  const choice = h(
    "select",
    { "aria-label": say("region"), onchange: () => go("region", { name: choice.value }) },
    names.map((each) => h("option", { value: each, selected: each === name }, each)),
  );
  fill(
    root,
    h(
      "aside",
      {},
      h("div.title", {}, h("small", {}, say("region")), h("h1", {}, names.length > 1 ? choice : name)),
      h("dl.figures", {}, Object.entries(figures).map(([key, count]) => h("div", { class: count ? key : null }, h("dd", {}, number(count)), h("dt", {}, say(key))))),
      placeList(places, pane),
      apart > 0 && loneFindings(name, findings, apart, stretchUnder(pane, name)),
    ),
    h("div.panes", {}, pane.figure),
  );
  pane.draw({ title: say("outline"), document: say("outline_hint"), svg, credit });
}
