// Capacity of a station: the plan, the scenario under it, and beside them what it comes to.

import { get, picture, post } from "../api.js";
import { chooseStation } from "../chooser.js";
import { failure, fill, h, link, whenQuiet } from "../dom.js";
import { Pane } from "../pane.js";
import { say } from "../words.js";
import { Draft, freeName, labelOf } from "./capacity/draft.js";
import { resultsOf } from "./capacity/results.js";
import { routeForm } from "./capacity/route.js";
import { shelf } from "./capacity/shelf.js";
import { Tables } from "./capacity/tables.js";

class Bench {
  constructor(id, scheme) {
    Object.assign(this, { id, scheme, picking: null, variants: [] });
    this.pane = new Pane((picked) => this.pick(scheme.places[picked]));
    this.route = routeForm(id, scheme, (way) => this.showWay(way), (move) => {
      this.draft.add("moves", move);
      this.redraw();
    });
    this.route.node.addEventListener("focusin", () => this.stopPicking());
    [this.tabs, this.head, this.inputs] = [h("div.tabs"), h("div"), h("div")];
    [this.fault, this.results] = [h("div"), h("div.scrolls.outcome")];
    this.compute = whenQuiet(200, () => this.assess(), (answer) => this.computed(answer));
    this.chart = h("img", { alt: say("chart") });
    this.drawChart = whenQuiet(300, () => this.charted && picture(`stations/${id}/capacity/chart`, this.charted), (address) => {
      URL.revokeObjectURL(this.chart.src);
      if (address) this.chart.src = address;
    });
    // Work that is not stored yet is kept for as long as the browser's tab is.
    const kept = JSON.parse(sessionStorage.getItem(`scenario ${id}`));
    this.draft = new Draft(kept?.scenario);
    this.saved = kept?.saved ?? JSON.stringify(this.draft.scenario);
  }

  get isSaved() {
    return this.saved === JSON.stringify(this.draft.scenario);
  }

  markSaved() {
    this.saved = JSON.stringify(this.draft.scenario);
    this.changed();
  }

  open(scenario) {
    [this.draft, this.picking] = [new Draft(scenario), null];
    this.showWay({ elements: [], tracks: [] });
    this.markSaved();
    this.redraw();
  }

  changed() {
    sessionStorage.setItem(`scenario ${this.id}`, JSON.stringify({ scenario: this.draft.scenario, saved: this.saved }));
    this.compute();
  }

  /** A click on the plan ticks a track of the park being picked, or else gives a move's start or end. */
  pick(place) {
    if (!place) return;
    if (this.picking) [...this.inputs.querySelectorAll(".picking .chips input")].find((box) => box.value === place)?.click();
    else this.route.pick(place);
  }

  pickTracksOf(park) {
    this.picking = park && labelOf(park);
    this.showWay({ elements: [], tracks: [] });
  }

  stopPicking() {
    if (!this.picking) return;
    this.pickTracksOf(null);
    this.redraw();
  }

  showWay({ elements, tracks }) {
    this.pane.light([], true);
    this.pane.mark([], "chosen");
    return this.pane.mark([...tracks, ...elements.slice(0, 1), ...elements.slice(-1)], "way");
  }

  showTracks(names) {
    this.pane.mark(Object.keys(this.scheme.places).filter((id) => names.includes(this.scheme.places[id])), "chosen");
  }

  get result() {
    return this.variants[this.draft.scenario.variants.indexOf(this.draft.variant) + 1];
  }

  showMove(name) {
    this.stopPicking();
    const move = this.result?.moves.find((each) => each.name === name);
    if (move) this.pane.show(this.showWay(move));
  }

  async assess() {
    const scenario = structuredClone(this.draft.scenario);
    return this.draft.isEmpty ? { variants: [] } : { ...(await post(`stations/${this.id}/capacity`, scenario)), scenario };
  }

  computed({ fault, variants, scenario }) {
    fill(this.fault, fault && failure(fault.error));
    this.results.classList.toggle("stale", Boolean(fault));
    if (fault) return;
    this.variants = variants;
    this.charted = variants.some((each) => each.governing) && scenario;
    const { scrollTop } = this.results;
    fill(this.results, this.result ? resultsOf(variants, this.result, (ids) => this.pane.light(ids)) : h("p.more", {}, say("capacity_hint")));
    if (this.charted) this.results.querySelector(".chart")?.append(this.chart);
    this.results.scrollTop = scrollTop;
    this.spellWays();
    this.drawChart();
  }

  spellWays() {
    for (const cell of this.inputs.querySelectorAll("[data-move]")) {
      fill(cell, this.result?.moves.find((move) => move.name === cell.dataset.move)?.way);
    }
  }

  tab(label, choose, pressed = null) {
    const onclick = () => {
      [this.draft.variant, this.picking] = [choose(), null];
      this.redraw();
      this.tabs.querySelector("[aria-pressed=true]").focus();
    };
    return h("button.plain", { "aria-pressed": pressed, onclick }, label);
  }

  /** Draw the inputs anew. The focus moves on first, so that it can be put back on the same control. */
  redraw() {
    const { scenario, variant } = this.draft;
    const another = () => {
      const name = freeName(`${say("variant")} ${scenario.variants.length + 1}`, scenario.variants.map((each) => each.name));
      return scenario.variants[scenario.variants.push({ name }) - 1];
    };
    fill(
      this.tabs,
      this.tab(say("base"), () => null, !variant),
      scenario.variants.map((each) => this.tab(each.name, () => each, each === variant)),
      this.tab(`+ ${say("variant")}`, another),
    );
    setTimeout(() => this.drawInputs());
    this.changed();
  }

  drawInputs() {
    const controls = () => [this.head, this.inputs].flatMap((node) => [...node.querySelectorAll("input, select, button")]);
    const focused = controls().indexOf(document.activeElement);
    const tables = new Tables(this);
    const section = (title, content) => h("section", {}, h("h3", {}, say(title)), content);
    fill(this.head, this.draft.work.note && h("p.variant.hint", {}, this.draft.work.note), this.draft.variant && tables.variant());
    fill(this.inputs, tables.moves(), section("parks", tables.parks()), section("sorting", tables.sorting()), section("coefficients", tables.coefficients()));
    this.spellWays();
    controls()[focused]?.focus();
  }
}

export async function open(root, { id }) {
  if (!id) return chooseStation(root, "capacity");
  const scheme = await get(`stations/${id}/scheme`);
  const bench = new Bench(id, scheme);
  fill(
    root,
    h("div.toolbar", {}, h("h1", {}, h("a", { href: link(`station/${id}`) }, scheme.station)), shelf(bench)),
    h(
      "div.columns",
      {},
      h("div.panes", {}, bench.pane.figure, h("section.card", {}, bench.tabs, h("div.scrolls.inputs", {}, bench.head, bench.route.node, bench.inputs))),
      h("aside.inspector", {}, h("h2.strip", {}, say("results")), bench.fault, bench.results),
    ),
  );
  const throats = scheme.throats.map(({ name, switches }) => h("button", { onclick: () => bench.pane.show(bench.pane.nodes(switches)) }, name));
  bench.pane.draw(scheme.drawing, throats.length > 0 && h("div.throats", {}, h("small", {}, say("throats")), throats));
  bench.redraw();
}
