// Entering a move: its start and end are clicked or typed, its way shows in red, and then come its trains and minutes.

import { get } from "../../api.js";
import { failure, field, fill, form, h, whenQuiet } from "../../dom.js";
import { number, say } from "../../words.js";

export function routeForm(id, scheme, showWay, add) {
  const place = (name) => h("input", { name, list: "places", required: true, autocomplete: "off", onchange: () => look() });
  const amount = (name) => h("input.amount", { name, type: "number", min: 0, step: "any", required: true });
  const [start, end, trains, minutes] = [place("from"), place("to"), amount("trains"), amount("minutes")];
  const category = h("input", { name: "category", list: "categories", value: say("freight") });
  const constant = h("input", { name: "constant", type: "checkbox" });
  const choice = h("select", { name: "way", required: true, onchange: () => showWay(ways[choice.selectedIndex]) });
  const status = h("div");
  let ways = [];

  const find = () => (start.value && end.value ? get(`stations/${id}/ways`, { start: start.value, end: end.value }) : { ways: [] });
  const lookSoon = whenQuiet(0, find, (found) => {
    ways = found.ways;
    fill(choice, ways.map(({ way, length }) => h("option", {}, way || say("no_switches"), length != null && ` · ${number(length)} ${say("metres")}`)));
    fill(status, found.fault ? failure(found.fault.error) : h("p.hint", {}, say(ways.length ? "enter_trains" : start.value ? "click_end" : "click_start")));
    const ends = Object.keys(scheme.places).filter((each) => [start.value, end.value].includes(scheme.places[each]));
    showWay(ways[0] ?? { elements: ends, tracks: [] });
  });

  // Until the answer comes there is no way to choose, and so the form cannot be sent with an old one.
  function look() {
    fill(choice);
    lookSoon();
  }

  function submit() {
    const { via } = ways[choice.selectedIndex];
    add({
      from: start.value,
      to: end.value,
      ...(via.length && { via }),
      ...(category.value.trim() && { category: category.value.trim() }),
      trains: trains.valueAsNumber,
      minutes: minutes.valueAsNumber,
      ...(constant.checked && { constant: true }),
    });
    start.value = end.value = trains.value = "";
    ways = [];
    fill(choice);
    fill(status, h("p.hint", {}, say("click_start")));
    start.focus();
  }

  function pick(name) {
    if (start.value && !end.value) {
      end.value = name;
      trains.focus({ preventScroll: true });
    } else [start.value, end.value] = [name, ""];
    look();
  }

  const options = (values) => values.map((value) => h("option", { value }));
  fill(status, h("p.hint", {}, say("click_start")));
  const node = form(
    "form.route",
    submit,
    status,
    h(
      "div.actions",
      {},
      [["from", start], ["to", end], ["way", choice], ["category", category], ["trains_a_day", trains], ["minutes", minutes]].map(([label, control]) => field(say(label), control)),
      h("label.check", { title: say("constant_hint") }, constant, say("constant")),
      h("button.primary", { type: "submit" }, say("add_move")),
    ),
    h("datalist", { id: "places" }, options([...new Set(Object.values(scheme.places))])),
    h("datalist", { id: "categories" }, options(["freight", "passenger", "suburban", "shunting"].map((key) => say(key)))),
  );
  return { node, pick };
}
