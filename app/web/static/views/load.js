// Loading and auditing files.

import { get, post, Refusal } from "../api.js";
import { failure, field, fill, form, h, link } from "../dom.js";
import { counted, number, say } from "../words.js";

const STAGES = ["sending", "reading", "loading", "auditing"];
const SHOWN_FILES = 200;

// These outlive a visit to another view: the files that wait, each with its path, and the upload under way.
let chosen = [];
let running = null;

const isLitter = (path) => path.split("/").some((part) => part.startsWith(".") || part.startsWith("~$"));

function choose(files) {
  chosen = files.filter(({ path }) => !isLitter(path)).sort((a, b) => a.path.localeCompare(b.path));
}

export async function takeDropped(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  const files = entries.length ? [] : [...transfer.files].map((file) => ({ file, path: file.name }));
  for (const entry of entries) {
    if (entry.isFile) {
      files.push({ file: await new Promise((done, fail) => entry.file(done, fail)), path: entry.fullPath.slice(1) });
      continue;
    }
    const reader = entry.createReader();
    // A folder gives its entries a hundred at a time.
    for (let some; (some = await new Promise((done, fail) => reader.readEntries(done, fail))).length; ) entries.push(...some);
  }
  choose(files);
}

/** The one folder that holds all the files, if there is one. */
function topFolder() {
  const [top] = chosen[0]?.path.split("/") ?? [];
  return top && chosen.every(({ path }) => path.startsWith(`${top}/`)) ? top : null;
}

const ownSettings = () => chosen.find(({ path }) => path === `${topFolder()}/railgraph.toml` || path === "railgraph.toml");

/** The region that the files suggest, as `railgraph audit FOLDER` would name it. */
async function suggestedRegion() {
  const settings = await ownSettings()?.file.text();
  const stated = /^\s*region\s*=\s*(["'])(.+?)\1/m.exec(settings ?? "")?.[2];
  return stated ?? (settings === undefined ? localStorage.getItem("region") : null) ?? topFolder() ?? "";
}

/** A path within the region: without the top folder, if that is the region's own. */
const pathIn = (region, path) => (topFolder() && (ownSettings() || topFolder() === region) ? path.slice(topFolder().length + 1) : path);

function progressOf({ stage, done, total }) {
  const state = (place) => ["passed", "current", "ahead"][Math.sign(place - STAGES.indexOf(stage)) + 1];
  return [
    h("ol.stages", {}, STAGES.map((each, place) => h(`li.${state(place)}`, {}, say(each), each === stage && total > 0 && ` ${done} / ${total}`))),
    h("progress", { "aria-label": say(stage), ...(total ? { value: done, max: total } : {}) }),
  ];
}

function outcomeOf({ stage, error, counts, ignored, region }) {
  if (stage === "failed") return failure(error);
  const figure = (key) => h("div", { class: counts[key] ? key : null }, h("dd", {}, number(counts[key])), h("dt", {}, say(key === "stations" ? "places" : key)));
  return [
    h("h2", {}, say("loaded_title")),
    h("dl.figures", {}, ["loaded", "unchanged", "stations", "errors", "warnings"].map(figure)),
    ignored.length > 0 && h("p.hint", {}, `${say("ignored")}: ${ignored.join(", ")}`),
    h("a.button.primary", { href: link("region", { name: region }) }, say("open_region")),
  ];
}

export async function open(root) {
  const [regions, about] = await Promise.all([get("regions"), get("about")]);
  const [waiting, report] = [h("div"), h("div.card.report", { role: "status" })];
  const region = h("input", { name: "region", list: "regions", required: true, maxlength: 200, oninput: () => listFiles() });
  const start = h("button.primary", { type: "submit" }, say("load_and_audit"));
  const bytes = () => chosen.reduce((sum, { file }) => sum + file.size, 0);

  function listFiles() {
    const row = ({ file, path }) => h("li", {}, h("span", {}, pathIn(region.value, path)), h("small", {}, `${number(Math.ceil(file.size / 1000))} ${say("kilobytes")}`));
    const tooMuch = chosen.length > about.upload_files || bytes() > about.upload_megabytes * 1e6;
    start.disabled = !chosen.length || tooMuch || running !== null;
    fill(
      waiting,
      tooMuch && failure(say("too_much", about.upload_megabytes, about.upload_files)),
      chosen.length > 0 && [h("h2", {}, counted(chosen.length, "n_files")), h("ul.files.card", {}, chosen.slice(0, SHOWN_FILES).map(row))],
    );
  }

  async function offer() {
    if (chosen.length) region.value = await suggestedRegion();
    listFiles();
  }

  async function follow(started) {
    try {
      let upload = await started;
      running = upload.id;
      for (; STAGES.includes(upload.stage); upload = await get(`uploads/${upload.id}`)) {
        if (!root.isConnected) return;
        fill(report, progressOf(upload));
        await new Promise((done) => setTimeout(done, 250));
      }
      if (upload.stage === "done") chosen = [];
      fill(report, outcomeOf(upload));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(report, failure(error.message));
    }
    running = null;
    listFiles();
  }

  function send() {
    const body = new FormData();
    body.append("region", region.value);
    for (const { file, path } of chosen) body.append("files", file, pathIn(region.value, path));
    start.disabled = true;
    fill(report, progressOf({ stage: "sending" }));
    follow(post("uploads", body));
  }

  const picker = (label, attributes) => {
    const onchange = () => {
      choose([...input.files].map((file) => ({ file, path: file.webkitRelativePath || file.name })));
      input.value = "";
      fill(report);
      offer();
    };
    const input = h("input", { type: "file", hidden: true, onchange, ...attributes });
    return [input, h("button", { onclick: () => input.click() }, say(label))];
  };
  region.value = localStorage.getItem("region") ?? "";
  fill(root, h(
    "div.page",
    {},
    h("h1", {}, say("load_title")),
    h(
      "div.dropzone",
      {},
      h("h2", {}, say("drop_here")),
      h("p.hint", {}, say("load_hint", about.upload_megabytes, about.upload_files)),
      h("div.actions", {}, picker("choose_files", { multiple: true }), picker("choose_folder", { webkitdirectory: true })),
    ),
    form("form.actions", send, field(say("into_region"), region), h("datalist", { id: "regions" }, regions.map((value) => h("option", { value }))), start),
    report,
    waiting,
  ));
  await offer();
  if (running) follow(get(`uploads/${running}`));
}
