// A drawing in a frame, with its caption and its buttons.

import { fill, h, svgOf } from "./dom.js";
import { Viewport } from "./viewport.js";
import { say } from "./words.js";

/** The id at or near a click. Lines are thin, so a few pixels around count too, and a symbol wins over its track. */
function idNear({ clientX, clientY }, canvas) {
  let track = null;
  for (const radius of [0, 3, 6, 9]) {
    for (let turn = 0; turn < (radius ? 12 : 1); turn++) {
      const [x, y] = [Math.cos, Math.sin].map((part) => radius * part((turn * Math.PI) / 6));
      const node = document.elementFromPoint(clientX + x, clientY + y)?.closest("[data-id]");
      if (!canvas.contains(node)) continue;
      if (!node.dataset.circuit) return node.dataset.id;
      track ??= node.dataset.id;
    }
  }
  return track;
}

export class Pane extends Viewport {
  constructor(onPick = () => {}) {
    const canvas = h("div.canvas", { role: "application", "aria-description": say("canvas_hint") });
    super(canvas, (event) => onPick(idNear(event, canvas)));
    const button = (label, text, onclick) => h("button", { title: say(label), "aria-label": say(label), onclick }, text);
    this.caption = h("span.caption");
    this.credit = h("small.credit");
    this.figure = h(
      "figure.card",
      { onkeydown: (event) => event.key === "Escape" && this.figure.classList.remove("enlarged") },
      h(
        "figcaption",
        {},
        this.caption,
        button("zoom_out", "−", () => this.zoom(0.7)),
        button("zoom_in", "+", () => this.zoom(1.4)),
        button("fit", say("fit"), () => this.fit()),
        button("enlarge", "⤢", () => this.figure.classList.toggle("enlarged")),
      ),
      canvas,
      this.credit,
    );
  }

  draw({ title, document, svg, credit }, ...remarks) {
    fill(this.caption, h("b", {}, title), document && h("span", {}, document), remarks);
    fill(this.credit, credit);
    this.canvas.ariaLabel = title;
    this.open(svgOf(svg));
    return this;
  }
}
