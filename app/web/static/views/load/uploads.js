// The uploads that this browser sent, each with its progress or its outcome. The server takes them in turn.

import { get, post, Refusal } from "../../api.js";
import { failure, fill, h, link } from "../../dom.js";
import { counted, number, say } from "../../words.js";

const STAGES = ["sending", "waiting", "reading", "loading", "auditing"];

// Those still on their way to the server, which a reload would cut off.
const sending = new Set();
addEventListener("beforeunload", (event) => sending.size > 0 && event.preventDefault());

const sentIds = () => JSON.parse(localStorage.getItem("uploads")) ?? [];
const keepIds = (ids) => localStorage.setItem("uploads", JSON.stringify(ids));
const isOver = ({ stage }) => !STAGES.includes(stage);

function progressOf({ stage, done, total }) {
  const state = (other) => ["passed", "current", "ahead"][Math.sign(STAGES.indexOf(other) - STAGES.indexOf(stage)) + 1];
  const stages = STAGES.filter((other) => other !== "waiting" || stage === other);
  return [
    h("ol.stages", {}, stages.map((other) => h(`li.${state(other)}`, {}, say(other), other === stage && total > 0 && ` ${done} / ${total}`))),
    h("progress", { "aria-label": say(stage), ...(total ? { value: done, max: total } : {}) }),
  ];
}

const documentRow = ({ path, result, replaces }) =>
  h("li", { class: result }, h("span", {}, path), h("b", {}, say(`result_${result}`, replaces)));

function outcomeOf({ stage, error, counts, documents, ignored, region }) {
  if (stage === "failed") return failure(error);
  const figure = (key) => h("div", { class: counts[key] ? key : null }, h("dd", {}, number(counts[key])), h("dt", {}, say(key === "stations" ? "places" : key)));
  return [
    h("h2", {}, say("loaded_title")),
    h("dl.figures", {}, ["loaded", "unchanged", "stations", "errors", "warnings"].map(figure)),
    h("ul.documents", {}, documents.map(documentRow)),
    ignored.length > 0 && h("p.hint", {}, `${say("ignored")}: ${ignored.join(", ")}`),
    h("a.button.primary", { href: link("region", { name: region }) }, say("open_region")),
  ];
}

const cardOf = (upload) => h(
  "div.card.report",
  { role: "status" },
  h("small", {}, `${upload.region} · ${counted(upload.files, "n_files")}`),
  isOver(upload) ? outcomeOf(upload) : progressOf(upload),
);

/** Shows the uploads in a node, the latest first, for as long as that is on the page. */
export class Uploads {
  constructor(node) {
    Object.assign(this, { node, known: [], cards: new Map() });
  }

  /** An outcome stays until the next upload is sent. A card that has not changed is left as it is. */
  draw() {
    const shown = [...this.known.filter(({ id }) => sentIds().includes(id)), ...sending].reverse().map((upload) => JSON.stringify(upload));
    if (shown.join() === this.shown?.join()) return;
    this.shown = shown;
    this.cards = new Map(shown.map((state) => [state, this.cards.get(state) ?? cardOf(JSON.parse(state))]));
    fill(this.node, [...this.cards.values()]);
  }

  async follow() {
    while (this.node.isConnected) {
      const ids = sentIds();
      // An id that the server does not know is from before its start, and is asked about only once.
      if (ids.join() !== this.asked || !this.known.every(isOver)) {
        try {
          this.known = (await get("uploads")).filter(({ id }) => ids.includes(id));
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          return fill(this.node, failure(error.message));
        }
        this.asked = ids.join();
      }
      this.draw();
      await new Promise((done) => setTimeout(done, 250));
    }
  }

  /** Send a form of `region` and `files`. */
  async send(body) {
    const upload = { stage: "sending", region: body.get("region"), files: body.getAll("files").length };
    const over = this.known.filter(isOver).map(({ id }) => id);
    keepIds(sentIds().filter((id) => !over.includes(id)));
    sending.add(upload);
    this.draw();
    try {
      const started = await post("uploads", body);
      keepIds([...sentIds(), started.id]);
      this.known.push(started);
    } finally {
      sending.delete(upload);
      this.draw();
    }
  }
}
