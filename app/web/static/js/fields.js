/** Labelled controls, each of which holds one key of the state, with its error beside it. */

import { assign, fill, h } from "./dom.js";
import * as state from "./state.js";

/** @typedef {import("./words.js").Options} Options */
/** @typedef {{usual?: string, unit?: string, options?: Options, hidden?: boolean}} Setting */
/** @typedef {{choice?: boolean, size?: string, changes?: (value: string) => state.Changes}} Kind */

let count = 0;

export class Field {
  #options = "";

  /**
   * @param {string} key @param {string} label
   * @param {Kind} kind `size` is a class, and `changes` gives all that a new value changes in the state
   */
  constructor(key, label, { choice = false, size = "", changes = (value) => ({ [key]: value }) } = {}) {
    const id = `fault-${++count}`;
    this.key = key;
    this.control = choice ? h("select") : h("input", { autocomplete: "off", spellcheck: false });
    this.unit = h("span", "unit");
    this.label = h("label", `field ${size}`, h("span", "name", label), this.control, this.unit);
    this.message = h("p", { class: "fault", id, role: "alert" });
    assign(this.control, { name: key, "aria-describedby": id });
    this.control.addEventListener("input", () => state.set(changes(this.control.value), choice ? "" : key));
    this.control.addEventListener("blur", () => state.endStep());
  }

  /** It shows the `usual` value until the state has one. @param {Setting} setting */
  show({ usual = "", unit = "", options, hidden = false } = {}) {
    if (options && `${options}` !== this.#options) {
      this.#options = `${options}`;
      fill(this.control, ...options.map(([value, label]) => h("option", { value }, label)));
    }
    let value = state.get(this.key) ?? usual;
    if (options && !options.some(([each]) => each === value)) value = usual;
    if (this.control.value !== value) this.control.value = value;
    this.unit.textContent = unit;
    this.label.hidden = hidden;
  }
}

/** Each name is its own label. @param {string[]} names @returns {Options} */
export function asOptions(names) {
  return names.map((each) => [each, each]);
}

/** @param {Field[]} fields */
export function grid(...fields) {
  return h("div", "fields", ...fields.flatMap((each) => [each.label, each.message]));
}

/**
 * Puts an error beside the field that it names, and takes any other away.
 * @param {Field[]} fields @param {Partial<import("./server.js").Fault>} fault
 * @returns {string} the error, if no field took it
 */
export function blame(fields, { error = "", field = "" }) {
  const owner = fields.find(
    (each) => error && !each.label.hidden && each.key.replace(/^[fp]\./, "") === field,
  );
  for (const each of fields) {
    each.message.textContent = each === owner ? error : "";
    each.control.ariaInvalid = each === owner ? "true" : null;
  }
  return owner ? "" : error;
}
