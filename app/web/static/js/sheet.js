/** A chart of Pigeaud's, or one of curves: the printed page, and its values at any point. */

import { fill, group, h } from "./dom.js";
import { Drawing } from "./drawing.js";
import { blame, Field, grid } from "./fields.js";
import { chartFiles } from "./jobs.js";
import { Channel } from "./server.js";
import * as state from "./state.js";
import { say, warningBox } from "./words.js";

/** @typedef {{name: string, label: string, value: string, options?: import("./words.js").Options}} Parameter */
/** @typedef {{id: string, title: string, fields: Parameter[]}} Form */
/** @typedef {{values: {label: string, value: number, text: string, part: boolean}[]}} Values */
/** @template T @typedef {import("./server.js").Answer<T>} Answer */

export class SheetPanel {
  /** @type {[Field, Parameter][]} */
  #fields = [];
  #heading = h("header", "heading");
  #form = h("div");
  #values = h("dl", { class: "figures values", "aria-live": "polite" });
  #fault = h("p", { class: "fault", role: "alert" });
  #warnings = warningBox();
  #page = new Drawing();

  /** @param {() => state.Texts} given */
  constructor(given) {
    this.given = given;
    const reading = [
      this.#form,
      this.#fault,
      this.#warnings.element,
      this.#values,
      h("p", "small", say("sheet.afresh")),
    ];
    const panel = h("div", "panel", group(say("sheet.read"), ...reading), chartFiles(given));
    this.element = h("article", "chart sheet", this.#heading, this.#page.element, panel);
    /** @type {Channel<Form>} */
    this.forms = new Channel("sheet_form", (answer, latest) => latest && this.#showForm(answer), this.#form);
    /** @type {Channel<Values>} */
    this.values = new Channel(
      "sheet_values",
      (answer, latest) => latest && this.#showValues(answer),
      this.#values,
    );
    /** @type {Channel<import("./drawing.js").Picture>} */
    this.pages = new Channel(
      "sheet",
      (answer) => {
        this.#page.element.hidden = answer.error !== undefined;
        if (answer.error === undefined) this.#page.show(answer, this.#heading.textContent ?? "");
        else fill(this.#fault, answer.error);
      },
      this.#page.element,
    );
  }

  /** The page is the slowest to come, so it is asked for last. */
  render() {
    this.forms.ask(this.given());
    for (const [field, { value, options }] of this.#fields) field.show({ usual: value, options });
    this.values.ask({ ...this.given(), ...state.pick((key) => key.startsWith("p.")) });
    this.pages.ask(this.given());
  }

  /** @param {Answer<Form>} form */
  #showForm(form) {
    if (form.error !== undefined) return;
    this.#fields = form.fields.map((each) => [
      new Field(`p.${each.name}`, each.label, {
        choice: Boolean(each.options),
        size: each.options && "wide",
      }),
      each,
    ]);
    fill(this.#heading, h("span", "badge", form.id), h("div", {}, h("h2", {}, form.title)));
    fill(this.#form, grid(...this.#fields.map(([field]) => field)));
    for (const [field, { value, options }] of this.#fields) field.show({ usual: value, options });
  }

  /** @param {Answer<Values>} answer */
  #showValues(answer) {
    const found = answer.error === undefined ? answer : { values: [], warnings: [] };
    const rows = found.values.map((each) =>
      h(
        "div",
        each.part ? "part" : {},
        h("dt", {}, each.label),
        h("dd", { "data-value": each.value }, each.text),
      ),
    );
    const fields = this.#fields.map(([field]) => field);
    fill(this.#fault, blame(fields, answer));
    fill(this.#values, ...rows);
    this.#warnings.show(found.warnings);
  }
}
