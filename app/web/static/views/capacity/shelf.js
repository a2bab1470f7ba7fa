// The bar that stores, opens, imports and exports scenarios.

import { download, get, post, put, remove } from "../../api.js";
import { fill, form, h, notify } from "../../dom.js";
import { say } from "../../words.js";

export function shelf(bench) {
  const path = `stations/${bench.id}`;
  const node = h("div.actions");
  const open = async (fetchScenario) => {
    if (bench.isSaved || confirm(say("discard_question"))) bench.open(await fetchScenario());
    draw();
  };

  function draw() {
    const { scenario } = bench.draft;
    const stored = new Set(bench.scheme.scenarios);
    const choice = h(
      "select",
      { "aria-label": say("scenario"), onchange: () => open(() => (choice.value ? get(`${path}/scenario`, { name: choice.value }) : {})) },
      h("option", { value: "" }, say("new_scenario")),
      [...stored].map((each) => h("option", { value: each, selected: each === scenario.name }, each)),
    );
    const name = h("input", { required: true, maxlength: 200, value: scenario.name, placeholder: say("scenario_name"), "aria-label": say("scenario_name") });
    const settle = (message) => {
      bench.scheme.scenarios = [...stored].sort();
      notify(say(message));
      draw();
      node.querySelector("[type=submit]").focus();
    };
    const save = async () => {
      const wanted = name.value.trim();
      if (wanted !== scenario.name && stored.has(wanted) && !confirm(say("replace_question", wanted))) return;
      await put(`${path}/scenario`, { name: wanted }, scenario);
      stored.add((scenario.name = wanted));
      bench.markSaved();
      settle("saved");
    };
    const drop = async () => {
      if (!confirm(say("delete_question", scenario.name))) return;
      await remove(`${path}/scenario`, { name: scenario.name });
      stored.delete(scenario.name);
      bench.open({});
      settle("deleted");
    };
    const read = async () => {
      const body = new FormData();
      body.append("file", file.files[0]);
      file.value = "";
      return { ...(await post(`${path}/scenario/import`, body)), name: undefined };
    };
    const file = h("input", { type: "file", hidden: true, accept: ".toml,.xlsx", onchange: () => open(read) });
    // A report takes seconds, so its button shows that it is at work and takes no second click.
    const report = (format) => async ({ currentTarget: button }) => {
      if (button.ariaDisabled) return;
      button.ariaDisabled = "true";
      await download(`${path}/capacity/report`, scenario, { format }).finally(() => (button.ariaDisabled = null));
    };
    fill(
      node,
      choice,
      form("form.actions", save, name, h("button", { type: "submit" }, say("save"))),
      stored.has(scenario.name) && h("button", { onclick: drop }, say("delete")),
      h("span.divider"),
      h("button", { onclick: () => open(() => get(`${path}/scenario/template`)), title: say("usual_hint") }, say("usual_moves")),
      file,
      h("button", { onclick: () => file.click() }, say("import")),
      h("button", { onclick: () => download(`${path}/scenario/export`, scenario), title: say("export_hint") }, say("export")),
      h("button", { onclick: report("xlsx") }, "XLSX"),
      h("button.primary", { onclick: report("docx") }, say("download_docx")),
    );
  }

  draw();
  return node;
}
