// Pan and zoom over one SVG, by mouse, touch and keyboard, with some of its parts lit.

// Screen pixels for one unit of a drawing: the most allowed, the most that fitting chooses, the least that reads.
const CLOSEST = 12;
const COMFORTABLE = 1.25;
const LEGIBLE = 0.7;
// Below this a track would be thinner than half a pixel.
const FAR = 0.25;
// A press that moves fewer pixels than this is a click.
const STEADY = 4;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function around(boxes, margin) {
  const x = Math.min(...boxes.map((box) => box.x)) - margin;
  const y = Math.min(...boxes.map((box) => box.y)) - margin;
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
  return { x, y, width, height };
}

export class Viewport {
  constructor(canvas, onClick = () => {}) {
    this.canvas = canvas;
    this.pointers = new Map();
    canvas.tabIndex = 0;
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event);
    }, { passive: false });
    canvas.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      canvas.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, event);
      this.pressed = this.pointers.size === 1 ? event : null;
    });
    canvas.addEventListener("pointermove", (event) => this.drag(event));
    canvas.addEventListener("pointercancel", (event) => this.pointers.delete(event.pointerId));
    canvas.addEventListener("pointerup", (event) => {
      if (this.pointers.delete(event.pointerId) && this.pressed) onClick(event);
    });
    canvas.addEventListener("keydown", (event) => this.press(event));
    // Until the user moves it, the drawing keeps its framing as the canvas changes size.
    new ResizeObserver(() => (this.framed ? this.frame(this.framed) : this.render())).observe(canvas);
  }

  open(svg) {
    this.svg = svg;
    this.canvas.replaceChildren(svg);
    const { x, y, width, height } = svg.viewBox.baseVal;
    const fitted = !this.whole || this.framed === this.whole;
    this.whole = { x, y, width, height };
    if (fitted) this.fit();
    else this.render();
  }

  fit() {
    this.frame(this.whole);
  }

  // The nodes with these ids, or of these circuits.
  nodes(ids) {
    const wanted = new Set(ids);
    const all = [...this.svg.querySelectorAll("[data-id], [data-circuit]")];
    return all.filter(({ dataset }) => wanted.has(dataset.id) || wanted.has(dataset.circuit));
  }

  // Give a class to those nodes and to no others, and return them.
  mark(ids, name) {
    for (const node of this.svg.querySelectorAll(`.${name}`)) node.classList.remove(name);
    const nodes = this.nodes(ids);
    for (const node of nodes) node.classList.add(name);
    return nodes;
  }

  // Light those nodes and, unless told to stay, bring them into view.
  light(ids, stay = false) {
    this.svg.querySelector(".halo")?.remove();
    const nodes = this.mark(ids, "lit");
    const first = nodes.find((node) => node.dataset.id === ids[0]);
    if (first) this.encircle(first);
    if (!stay) this.show(nodes);
  }

  show(nodes) {
    this.frame(nodes.length ? around(nodes.map((node) => node.getBBox()), 45) : this.whole);
  }

  // A joint is a few pixels wide, so colour alone would not draw the eye to it.
  encircle(node) {
    const strokes = [...node.querySelectorAll("path, circle, rect")];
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
    this.framed = box;
    // A hidden canvas has no size to fit; it is framed when it gets one.
    if (!this.canvas.clientWidth || !this.canvas.clientHeight) return;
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
    const shift = scale / this.scale - 1;
    this.scale = scale;
    this.pan(dx * shift, dy * shift);
  }

  pan(dx, dy) {
    this.framed = null;
    this.x += dx / this.scale;
    this.y += dy / this.scale;
    this.render();
  }

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const factor = { "+": 1.4, "=": 1.4, "-": 0.7 }[event.key];
    if (event.key in ARROWS) this.pan(...ARROWS[event.key].map((way) => way * 80));
    else if (factor) this.zoom(factor);
    else if (event.key === "0") this.fit();
    else return;
    event.preventDefault();
  }

  drag(event) {
    const before = this.pointers.get(event.pointerId);
    if (!before) return;
    const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;
    if (this.pressed && apart(event, this.pressed) < STEADY) return;
    this.pressed = null;
    const other = [...this.pointers.values()].find((pointer) => pointer !== before);
    this.pointers.set(event.pointerId, event);
    if (other) this.zoom(apart(event, other) / apart(before, other), other);
    else this.pan(before.clientX - event.clientX, before.clientY - event.clientY);
  }

  render() {
    this.canvas.classList.toggle("far", this.scale < FAR);
    const width = this.canvas.clientWidth / this.scale;
    const height = this.canvas.clientHeight / this.scale;
    if (width && height) this.svg.setAttribute("viewBox", `${this.x - width / 2} ${this.y - height / 2} ${width} ${height}`);
  }
}
