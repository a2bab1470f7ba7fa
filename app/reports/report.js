"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const sheets = all("template.sheet");
const findings = all(".finding");
const filters = document.getElementById("filters");

// Screen pixels for one unit of a drawing: the most allowed, the most that fitting chooses, the least that reads.
const CLOSEST = 12;
const COMFORTABLE = 1.25;
const LEGIBLE = 0.7;

function around(boxes, margin) {
  const x = Math.min(...boxes.map((box) => box.x)) - margin;
  const y = Math.min(...boxes.map((box) => box.y)) - margin;
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
  return { x, y, width, height };
}

class Pane {
  constructor(figure) {
    this.figure = figure;
    this.canvas = figure.querySelector(".canvas");
    this.pointers = new Map();
    this.canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event);
    }, { passive: false });
    this.canvas.addEventListener("pointerdown", (event) => {
      this.canvas.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, event);
    });
    this.canvas.addEventListener("pointermove", (event) => this.drag(event));
    for (const type of ["pointerup", "pointercancel"]) {
      this.canvas.addEventListener(type, (event) => this.pointers.delete(event.pointerId));
    }
    for (const button of all("[data-zoom]", figure)) {
      const factor = Number(button.dataset.zoom);
      button.addEventListener("click", () => (factor ? this.zoom(factor) : this.frame(this.whole)));
    }
    new ResizeObserver(() => this.render()).observe(this.canvas);
  }

  open(number) {
    if (this.number === number) return;
    const sheet = sheets[number];
    this.number = number;
    this.figure.querySelector("b").textContent = sheet.dataset.title;
    this.figure.querySelector("span").textContent = sheet.dataset.name;
    this.canvas.replaceChildren(sheet.content.cloneNode(true));
    this.svg = this.canvas.querySelector("svg");
    const { x, y, width, height } = this.svg.viewBox.baseVal;
    this.whole = { x, y, width, height };
  }

  // Light the nodes with these ids, or of these circuits, and bring them into view.
  light(ids) {
    const wanted = new Set(ids);
    const boxes = [];
    this.svg.querySelector(".halo")?.remove();
    for (const node of all("[data-id], [data-circuit]", this.svg)) {
      const lit = wanted.has(node.dataset.id) || wanted.has(node.dataset.circuit);
      node.classList.toggle("lit", lit);
      if (lit) boxes.push(node.getBBox());
      if (node.dataset.id === ids[0]) this.encircle(node);
    }
    if (!boxes.length) return this.frame(this.whole);
    this.frame(around(boxes, 45));
  }

  // A joint is a few pixels wide, so colour alone would not draw the eye to it.
  encircle(node) {
    const strokes = all("path, circle, rect", node);
    if (!strokes.length || node.dataset.circuit) return;
    const { x, y, width, height } = around(strokes.map((stroke) => stroke.getBBox()), 0);
    if (width > 120) return;
    const halo = document.createElementNS(this.svg.namespaceURI, "circle");
    const facts = { class: "halo", cx: x + width / 2, cy: y + height / 2, r: Math.hypot(width, height) / 2 + 11 };
    for (const [name, value] of Object.entries(facts)) halo.setAttribute(name, value);
    this.svg.append(halo);
  }

  scaleFor(box) {
    return Math.min(this.canvas.clientWidth / box.width, this.canvas.clientHeight / box.height);
  }

  // Centre a box, but leave no empty margin where more of the plan could be shown.
  frame(box) {
    const fitted = this.scaleFor(this.whole);
    const roomy = fitted < LEGIBLE ? 0.9 : Math.min(fitted, COMFORTABLE);
    this.scale = Math.min(this.scaleFor(box), roomy);
    const centre = (start, size, screen) => {
      const half = screen / this.scale / 2;
      const [low, high] = [this.whole[start] + half, this.whole[start] + this.whole[size] - half];
      return low > high ? (low + high) / 2 : Math.min(Math.max(box[start] + box[size] / 2, low), high);
    };
    this.x = centre("x", "width", this.canvas.clientWidth);
    this.y = centre("y", "height", this.canvas.clientHeight);
    this.render();
  }

  zoom(factor, pivot) {
    const area = this.canvas.getBoundingClientRect();
    const dx = pivot ? pivot.clientX - area.left - area.width / 2 : 0;
    const dy = pivot ? pivot.clientY - area.top - area.height / 2 : 0;
    const least = Math.min(this.scaleFor(this.whole), 1) / 2;
    const scale = Math.min(Math.max(this.scale * factor, least), CLOSEST);
    this.x += dx / this.scale - dx / scale;
    this.y += dy / this.scale - dy / scale;
    this.scale = scale;
    this.render();
  }

  drag(event) {
    const before = this.pointers.get(event.pointerId);
    if (!before) return;
    const other = [...this.pointers.values()].find((pointer) => pointer !== before);
    this.pointers.set(event.pointerId, event);
    if (other) {
      const apart = (from) => Math.hypot(from.clientX - other.clientX, from.clientY - other.clientY) || 1;
      return this.zoom(apart(event) / apart(before), other);
    }
    this.x -= (event.clientX - before.clientX) / this.scale;
    this.y -= (event.clientY - before.clientY) / this.scale;
    this.render();
  }

  render() {
    const width = this.canvas.clientWidth / this.scale;
    const height = this.canvas.clientHeight / this.scale;
    if (width && height) this.svg.setAttribute("viewBox", `${this.x - width / 2} ${this.y - height / 2} ${width} ${height}`);
  }
}

const panes = all("#panes figure").map((figure) => new Pane(figure));

const overview = document.getElementById("overview");
const region = overview && new Pane(overview.querySelector("figure"));
const places = all("[data-place]");

// The overview stands beside the list of findings, where the drawings otherwise are.
function openTab(name) {
  for (const button of all("[data-tab]")) button.setAttribute("aria-pressed", button.dataset.tab === name);
  for (const main of all("main")) main.hidden = main.id !== (name === "overview" ? "findings" : name);
  document.getElementById("panes").hidden = name === "overview";
  if (overview) overview.hidden = name !== "overview";
}

function show(node) {
  const view = JSON.parse(node.dataset.view);
  for (const finding of findings) finding.removeAttribute("aria-current");
  if (findings.includes(node)) node.setAttribute("aria-current", "true");
  openTab("findings");
  // Every pane gets its final size before any is framed.
  panes.forEach((pane, place) => (pane.figure.hidden = !view[place]));
  document.getElementById("undrawn").hidden = view.length > 0;
  view.forEach(({ sheet, ids }, place) => {
    panes[place].open(sheet);
    panes[place].light(ids);
  });
}

function applyFilters() {
  const { station, code, text } = filters.elements;
  const off = all("[name=tag]:not(:checked)", filters).map((box) => box.value);
  const sought = text.value.trim().toLowerCase();
  for (const finding of findings) {
    finding.hidden = !(
      ["", finding.dataset.station].includes(station.value) &&
      ["", finding.dataset.code].includes(code.value) &&
      !off.some((tag) => finding.classList.contains(tag)) &&
      finding.textContent.toLowerCase().includes(sought)
    );
  }
  document.getElementById("empty").hidden = findings.some((finding) => !finding.hidden);
}

function chooseStation(name) {
  const { station } = filters.elements;
  station.value = name;
  applyFilters();
  if (station.value) show(station.selectedOptions[0]);
}

function pointAt(row) {
  const [view] = JSON.parse(row.dataset.place);
  if (!view) return;
  if (region.number !== view.sheet) {
    region.open(view.sheet);
    region.frame(region.whole);
  }
  for (const node of all(".lit", region.svg)) node.classList.remove("lit");
  for (const id of view.ids) region.svg.querySelector(`[data-id="${CSS.escape(id)}"]`)?.classList.add("lit");
}

function openOverview() {
  openTab("overview");
  chooseStation("");
  if (region.svg) return;
  region.figure.hidden = false;
  region.open(Number(overview.dataset.sheet));
  region.frame(region.whole);
}

for (const row of places) {
  row.addEventListener("click", () => chooseStation(row.dataset.station));
  row.addEventListener("keydown", (event) => event.key === "Enter" && chooseStation(row.dataset.station));
  for (const type of ["pointerenter", "focus"]) row.addEventListener(type, () => pointAt(row));
}
// The canvas captures the pointer, so a click is told from a drag here.
let pressed;
region?.canvas.addEventListener("pointerdown", (event) => {
  pressed = { id: event.target.closest("[data-id]")?.dataset.id, x: event.clientX, y: event.clientY };
});
region?.canvas.addEventListener("pointerup", (event) => {
  if (!pressed?.id || Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) > 4) return;
  const isPressed = ({ sheet, ids }) => sheet === region.number && ids[0] === pressed.id;
  const row = places.find((each) => JSON.parse(each.dataset.place).some(isPressed));
  if (row) chooseStation(row.dataset.station);
});
for (const button of all("[data-tab]")) {
  const { tab } = button.dataset;
  button.addEventListener("click", () => {
    if (tab === "overview") return openOverview();
    openTab(tab);
    if (tab === "findings" && panes[0].figure.hidden) showFirst();
  });
}
for (const node of all("[data-view]:not(option)")) {
  node.addEventListener("click", () => show(node));
  node.addEventListener("keydown", (event) => event.key === "Enter" && show(node));
}
document.getElementById("list").addEventListener("keydown", (event) => {
  const shown = findings.filter((finding) => !finding.hidden);
  const next = shown[shown.indexOf(event.target) + { ArrowDown: 1, ArrowUp: -1 }[event.key]];
  if (!next) return;
  event.preventDefault();
  next.focus();
  show(next);
});
filters.addEventListener("submit", (event) => event.preventDefault());
filters.addEventListener("input", ({ target }) => {
  applyFilters();
  if (target.name === "station" && target.value) show(target.selectedOptions[0]);
});

function showFirst() {
  const first = [...findings, ...all("#stations [data-view]")].find((node) => node.dataset.view !== "[]");
  if (first) show(first);
}

if (overview) openOverview();
else showFirst();
