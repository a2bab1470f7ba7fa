// The page puts viewport.js and choosing.js before this.

const canvas = document.querySelector(".canvas");
const viewport = new Viewport(canvas);
viewport.open(canvas.querySelector("svg"));
for (const button of document.querySelectorAll("[data-zoom]")) {
  const factor = Number(button.dataset.zoom);
  button.addEventListener("click", () => (factor ? viewport.zoom(factor) : viewport.fit()));
}
chooseRows(document.querySelector(".interlocking"), viewport);
