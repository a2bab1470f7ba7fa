// Fields for numbers. A browser's own number field drops a comma or a point, by the language of its menus.

import { h } from "./dom.js";
import { language, say } from "./words.js";

const AMOUNT = /^((\d+|\d{1,3}(\s\d{3})+)([.,]\d*)?|[.,]\d+)$/;
const THOUSANDS_IN_ENGLISH = /^[1-9]\d{0,2},\d{3}$/;

/** Why a text is not taken as a number, or "" if it is. */
export function complaintAbout(text) {
  if (!AMOUNT.test(text)) return say("not_a_number", text);
  const twoWays = language() === "en" && THOUSANDS_IN_ENGLISH.test(text);
  return twoWays ? say("two_numbers", text, text.replace(",", ""), text.replace(",", ".")) : "";
}

/** The number in a field: undefined if it is empty, and its text if that is no number. */
export function amountIn(field) {
  const text = field.value.trim();
  if (!text) return undefined;
  return complaintAbout(text) ? text : Number(text.replace(/\s/g, "").replace(",", "."));
}

const written = (value) => (typeof value === "number" && language() === "ru" ? String(value).replace(".", ",") : value);

/** A field that takes a decimal comma or point. `set` is given its amount at each change. */
export function amountField({ value, placeholder, ...attributes }, set = () => {}) {
  const field = h("input.amount", { inputmode: "decimal", autocomplete: "off", value: written(value), placeholder: written(placeholder), ...attributes });
  field.addEventListener("input", () => set(checkAmount(field)));
  checkAmount(field);
  return field;
}

/** Mark a field whose text is no number, and give its amount. */
export function checkAmount(field) {
  const amount = amountIn(field);
  field.setCustomValidity(typeof amount === "string" ? complaintAbout(amount) : "");
  field.ariaInvalid = typeof amount === "string" ? "true" : null;
  return amount;
}
