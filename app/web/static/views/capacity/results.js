// What a scenario comes to: the figures of one variant, and all the variants compared.

import { h, table } from "../../dom.js";
import { number, say } from "../../words.js";

const KINDS = ["throat", "park", "hump", "lead"];

const figure = (value) => h(value < 0 ? "td.number.short" : "td.number", {}, value == null ? "—" : number(value, 1));
const headings = (...keys) => keys.map((key) => h("th.number", {}, say(key)));
const flow = ({ demand, capacity, reserve }) => [demand, capacity, reserve].map(figure);
const FLOW = ["demand", "capacity_trains", "reserve"];

/** A part's name with its kind, unless the name says that already. */
const titled = (kind, name) => (name.toLowerCase().includes(say(kind).toLowerCase()) ? name : `${say(kind)}: ${name}`);

const load = (utilisation) => h(
  utilisation > 1 ? "td.load.short" : "td.load",
  {},
  h("progress", { value: Math.min(utilisation, 1), "aria-hidden": true }),
  number(utilisation, 2, 2),
);

function weakest({ governing }) {
  if (!governing) return "—";
  const switches = governing.switches.length ? ` (${say("switches")} ${governing.switches.join(", ")})` : "";
  return titled(governing.kind, governing.name) + switches;
}

export function resultsOf(variants, shown) {
  const parts = KINDS.flatMap((kind) => shown[`${kind}s`].map((part) => [titled(kind, part.name), load(part.utilisation), ...flow(part)]));
  const flows = shown.categories.map((each) => [[each.category, each.approach].filter(Boolean).join(" · ") || "—", ...flow(each)]);
  return [
    h(
      shown.utilisation > 1 ? "div.verdict.short" : "div.verdict",
      {},
      h("div", {}, h("small", {}, say("utilisation")), h("strong", {}, number(shown.utilisation, 2, 2))),
      h("div", {}, h("small", {}, say("governing")), h("b", {}, weakest(shown))),
    ),
    table([say("part"), ...headings("utilisation", ...FLOW)], parts),
    variants.length > 1 && [
      h("h3", {}, say("comparison")),
      table([say("variant"), say("governing"), ...headings("utilisation")], variants.map((each) => [each.name ?? say("base"), weakest(each), load(each.utilisation)])),
    ],
    h("div.chart"),
    flows.length > 0 && [h("h3", {}, say("by_category")), table([say("category"), ...headings(...FLOW)], flows)],
  ];
}
