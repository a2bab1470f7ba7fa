// Whatever is typed and not yet stored. It outlives a redraw, a reload and the tab.
//
// Each tab has its own copy, and the browser has the latest of any tab, from which a new tab starts.

// By key, as JSON: what this tab last read or wrote, and what it wrote.
const [seen, written] = [new Map(), new Map()];

export function kept(key) {
  seen.set(key, written.get(key) ?? sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? "null");
  return JSON.parse(seen.get(key));
}

/** Keep a value, or forget it if it is null. A tab that has changed nothing writes over no other's. */
export function keep(key, value) {
  const [text, before] = [JSON.stringify(value), seen.get(key)];
  if (text === before) return;
  seen.set(key, text);
  written.set(key, text);
  try {
    sessionStorage.setItem(key, text);
    if (value !== null) localStorage.setItem(key, text);
    else if (localStorage.getItem(key) === before) localStorage.removeItem(key);
  } catch (error) {
    if (error.name !== "QuotaExceededError") throw error;
  }
}

/** Make a field keep its text. Whoever sets its value from a script calls `setText`. */
export function keeping(key, field) {
  field.value = kept(key) ?? field.value;
  field.addEventListener("input", () => keep(key, field.value || null));
  return field;
}

export function setText(field, text) {
  field.value = text;
  field.dispatchEvent(new Event("input"));
}

// Where the storage is full, or another tab has written over this one's text, the browser asks before the tab goes.
addEventListener("beforeunload", (event) => {
  if ([...written].some(([key, text]) => text !== "null" && localStorage.getItem(key) !== text)) event.preventDefault();
});
