// The Cypher console.

import { download, get, post, Refusal } from "../api.js";
import { failure, fill, form, h, link, table } from "../dom.js";
import { keep, kept } from "../kept.js";
import { Pane } from "../pane.js";
import { counted, say } from "../words.js";
import { parametersOf } from "./console/parameters.js";

const FIRST_QUERY = `MATCH (station:Station)<-[:DESCRIBES]-(:Plan {primary: true})-[:CONTAINS]->(signal:Signal {purpose: 'entry'})
RETURN station.name AS station, signal, signal.ordinate AS ordinate
ORDER BY station, ordinate LIMIT 100`;

function cellOf(value) {
  if (value === null || typeof value !== "object") return String(value ?? "");
  if (Array.isArray(value)) return value.flatMap((each, place) => [place ? ", " : "", cellOf(each)]);
  if (value.nodes && value.relationships) return cellOf(value.nodes);
  if (!value.properties || !(Array.isArray(value.labels) || value.type)) return JSON.stringify(value);
  const { name, label, id, text, path, code, number } = value.properties;
  const kind = value.type ?? value.labels.find((each) => each !== "Element");
  return h("span.node", { title: JSON.stringify(value.properties, null, 1) }, h("small", {}, kind), " ", String(name ?? label ?? id ?? text ?? path ?? code ?? number ?? ""));
}

/** The plan under the table, with the returned elements lit. */
function planPane() {
  const pane = new Pane();
  let drawn;
  pane.figure.hidden = true;
  async function show(sightings) {
    const [first] = sightings;
    const wanted = (drawn?.id === first?.station_id && drawn) || (first && { id: first.station_id, page: get(`stations/${first.station_id}`) });
    drawn = wanted;
    const station = await wanted?.page;
    if (drawn !== wanted) return;
    const drawing = station?.drawings.find((each) => each.document === first.document);
    pane.figure.hidden = !drawing;
    if (!drawing) return;
    pane.draw(drawing, h("a", { href: link(`station/${station.id}`) }, station.name));
    pane.light(sightings.filter((each) => each.station_id === station.id && each.document === first.document).map((each) => each.id));
  }
  return { figure: pane.figure, show };
}

function rowsOf({ columns, rows, sightings }, plan) {
  const numeric = columns.map((column) => rows.some((row) => typeof row[column] === "number"));
  const lines = rows.map((row, number) => {
    const cells = columns.map((column, place) => h(numeric[place] ? "td.number" : "td", {}, cellOf(row[column])));
    const choose = () => {
      for (const line of lines) line.ariaCurrent = line === lines[number] ? "true" : null;
      plan.show(sightings[number]);
    };
    const live = { tabindex: 0, onclick: choose, onkeydown: (event) => event.key === "Enter" && choose() };
    return h("tr", sightings[number].length ? live : {}, cells);
  });
  return table(columns.map((column, place) => h(numeric[place] ? "th.number" : "th", {}, column)), lines);
}

export async function open(root, { parameters }) {
  const [queries, about] = await Promise.all([get("queries"), get("about")]);
  const [help, fields, status, results] = [h("p.hint"), h("div.fields"), h("span.hint", { role: "status" }), h("div.card.results")];
  const plan = planPane();
  // The user's own query has the name "". Each query keeps its own text, so that choosing another loses nothing.
  let chosen;
  let asked = [];
  const named = () => queries.find(({ name }) => name === chosen);
  const original = () => named()?.cypher ?? FIRST_QUERY;
  const question = () => ({ name: named()?.name, cypher: text.value, parameters: Object.fromEntries(asked.map(({ name, value }) => [name, value()])) });

  function textChanged() {
    restore.hidden = !named() || text.value === original();
    keep(`cypher ${chosen}`, text.value === original() ? null : text.value);
    asked = parametersOf(text.value, named()?.parameters);
    fill(fields, asked.map(({ node }) => node));
    fill(help, named() && restore.hidden ? named().help : say("console_hint", about.console_rows, about.console_seconds));
  }

  async function run() {
    runButton.disabled = true;
    fill(status, say("running"));
    try {
      const answer = await post("query", question());
      fill(results, rowsOf(answer, plan));
      fill(status, counted(answer.rows.length, "n_rows"), answer.truncated && `; ${say("truncated")}`);
      await plan.show(answer.sightings.flat());
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(results, failure(error.message));
      fill(status);
      plan.show([]);
    } finally {
      runButton.disabled = false;
    }
  }

  const runButton = h("button.primary", { type: "submit" }, say("run"), h("kbd", {}, "Ctrl+Enter"));
  const text = h("textarea.code", {
    rows: 5,
    spellcheck: "false",
    "aria-label": "Cypher",
    oninput: textChanged,
    onkeydown: (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && text.form.requestSubmit(),
  });
  const csv = h("button", { onclick: () => text.form.reportValidity() && download("query/csv", question()) }, say("download_csv"));
  const onRestore = () => {
    if (!confirm(say("revert_question"))) return;
    text.value = original();
    textChanged();
  };
  const restore = h("button", { onclick: onRestore }, say("restore_query"));
  const list = h("ul.links.stacked.scrolls");

  function update({ query }) {
    const wanted = query ?? sessionStorage.getItem("query") ?? localStorage.getItem("query");
    chosen = queries.some(({ name }) => name === wanted) ? wanted : "";
    for (const storage of [sessionStorage, localStorage]) storage.setItem("query", chosen);
    text.value = kept(`cypher ${chosen}`) ?? original();
    for (const entry of list.querySelectorAll("a")) entry.ariaCurrent = entry.dataset.name === chosen ? "true" : null;
    list.querySelector("[aria-current]").scrollIntoView({ block: "nearest" });
    textChanged();
    if (query) (fields.querySelector(":invalid") ?? runButton).focus();
  }

  const entryOf = ({ name, title = name, help }) => h("li", {}, h("a", { href: link("console", { query: name }), "data-name": name, title: help }, h("b", {}, title), h("small", {}, help)));
  fill(list, [{ name: "", title: say("own_query") }, ...queries].map(entryOf));
  fill(results, h("p.more", {}, say("results_hint")));
  fill(
    root,
    h("aside", {}, h("h2.strip", {}, say("named_queries")), list),
    h("div.panes", {}, form("form.card.question", run, help, text, fields, h("div.actions", {}, runButton, csv, restore, status)), results, plan.figure),
  );
  update(parameters);
  return update;
}
