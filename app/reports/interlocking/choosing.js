// Choosing a sheet and a row of an interlocking table, by mouse or keyboard, in the HTML page and in the workbench.

/** Light a route, its flanks and its overlap, each by its own class, and return their nodes. */
export function lightRoute(viewport, lit) {
  return ["flank", "overlap", "route"].flatMap((part) => viewport.mark(lit[part] ?? [], `on-${part}`));
}

export function chooseRows(section, viewport) {
  const tabs = [...section.querySelectorAll("button[data-sheet]")];
  const sheets = [...section.querySelectorAll(".sheet")];

  function openSheet(key) {
    for (const tab of tabs) tab.setAttribute("aria-pressed", tab.dataset.sheet === key);
    for (const sheet of sheets) sheet.classList.toggle("shut", sheet.dataset.sheet !== key);
  }

  for (const tab of tabs) tab.addEventListener("click", () => openSheet(tab.dataset.sheet));
  for (const sheet of sheets) {
    const rows = [...sheet.querySelectorAll("tr[data-lit]")];
    // One row of a sheet is a stop for Tab, and the arrows lead to the others.
    rows.forEach((row, place) => (row.tabIndex = place ? -1 : 0));
    const choose = (row) => {
      section.querySelector("[aria-current]")?.removeAttribute("aria-current");
      sheet.querySelector("[tabindex='0']").tabIndex = -1;
      row.setAttribute("aria-current", "true");
      row.tabIndex = 0;
      row.focus();
      viewport.show(lightRoute(viewport, JSON.parse(row.dataset.lit)));
    };
    sheet.addEventListener("click", ({ target }) => target.closest("tr[data-lit]") && choose(target.closest("tr")));
    sheet.addEventListener("keydown", (event) => {
      const at = rows.indexOf(event.target);
      const next = rows[{ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: rows.length - 1, Enter: at, " ": at }[event.key]];
      if (!next) return;
      event.preventDefault();
      choose(next);
    });
  }
  openSheet(tabs[0].dataset.sheet);
}
