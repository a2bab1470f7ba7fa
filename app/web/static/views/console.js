// The Cypher console.

import { download, get, post, Refusal } from "../api.js";
import { failure, field, fill, form, h, link, table } from "../dom.js";
import { Pane } from "../pane.js";
import { counted, say } from "../words.js";

const FIRST_QUERY = `MATCH (station:Station)<-[:DESCRIBES]-(:Plan {primary: true})-[:CONTAINS]->(signal:Signal {purpose: 'entry'})
RETURN station.name AS station, signal, signal.ordinate AS ordinate
ORDER BY station, ordinate LIMIT 100`;

// What was typed outlives a visit to another view.
const typed = { name: undefined, cypher: FIRST_QUERY, parameters: {} };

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

/** Free Cypher takes a value as JSON where it is that, as the command line does. */
function valueOf(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export async function open(root, { parameters }) {
  const [queries, about] = await Promise.all([get("queries"), get("about")]);
  const [help, fields, status, results] = [h("p.hint"), h("div.fields"), h("span.hint", { role: "status" }), h("div.card.results")];
  const plan = planPane();
  const named = () => queries.find((each) => each.name === typed.name);
  const known = (name) => named()?.parameters.find((each) => each.name === name);

  /** The parameters in the text. Those of a named query keep their declared order, which has the required ones first. */
  function names() {
    const used = [...typed.cypher.matchAll(/\$(\w+)/g)].map((found) => found[1]);
    const declared = named()?.parameters.map((each) => each.name) ?? [];
    return [...new Set([...declared.filter((name) => used.includes(name)), ...used])];
  }

  function question() {
    const given = names().filter((name) => typed.parameters[name]);
    const values = given.map((name) => [name, known(name) ? typed.parameters[name] : valueOf(typed.parameters[name])]);
    return { name: named()?.name, cypher: typed.cypher, parameters: Object.fromEntries(values) };
  }

  function drawFields() {
    fill(fields, names().map((name) => field(`$${name}`, h("input", {
      name,
      value: typed.parameters[name],
      required: known(name)?.required,
      title: known(name)?.help,
      placeholder: known(name)?.default ?? known(name)?.help,
      oninput: (event) => (typed.parameters[name] = event.target.value),
    }))));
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
    oninput: () => {
      typed.cypher = text.value;
      drawFields();
    },
    onkeydown: (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && text.form.requestSubmit(),
  });
  const csv = h("button", { onclick: () => text.form.reportValidity() && download("query/csv", question()) }, say("download_csv"));
  const list = h("ul.links.stacked.scrolls");

  function update({ query }) {
    if (query && query !== typed.name) typed.cypher = queries.find((each) => each.name === query)?.cypher ?? "";
    typed.name = query ?? typed.name;
    text.value = typed.cypher;
    fill(help, named()?.help ?? say("console_hint", about.console_rows, about.console_seconds));
    for (const each of list.querySelectorAll("a")) each.ariaCurrent = each.dataset.name === typed.name ? "true" : null;
    list.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    drawFields();
    if (query) (fields.querySelector(":invalid") ?? runButton).focus();
  }

  fill(list, queries.map(({ name, help }) => h("li", {}, h("a", { href: link("console", { query: name }), "data-name": name, title: help }, h("b", {}, name), h("small", {}, help)))));
  fill(results, h("p.more", {}, say("results_hint")));
  fill(
    root,
    h("aside", {}, h("h2.strip", {}, say("named_queries")), list),
    h("div.panes", {}, form("form.card.question", run, help, text, fields, h("div.actions", {}, runButton, csv, status)), results, plan.figure),
  );
  update(parameters);
  return update;
}
