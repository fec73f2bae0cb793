/** The envelope of the deck: curves or maps, the governing values, and the worked case of each. */

import { assign, button, fill, h, plain, shape, table } from "./dom.js";
import { Drawing } from "./drawing.js";
import { asOptions, Field, grid } from "./fields.js";
import { Task } from "./jobs.js";
import * as state from "./state.js";
import { say, warningBox } from "./words.js";

/** @typedef {import("./drawing.js").Picture} Picture */
/** @typedef {Picture & {name: string, combination: string, caption: string, peaks: {case: number, at: [number, number]}[]}} Panel */
/**
 * @typedef {Picture & {title: string, quantity: string, sense: string, combination: string, total: number,
 *   cells: string[], sum: string, tables: import("./dom.js").Cells[], remarks: string}} Case
 */
/**
 * @typedef {{title: string, searched: string, header: string[], cases: Case[], panels: Panel[],
 *   combinations: {name: string, notes: string[]}[], warnings: string[]}} Envelope
 */

export class EnvelopePanel {
  /** @type {Envelope | null} */
  #found = null;
  #asked = "";
  #shown = "";
  #task = new Task(() => state.set({ computed: null }));
  #start = button(say("envelope.compute"), () => state.set({ computed: "1" }), "primary");
  #invitation = h("div", "stack close", h("p", {}, say("envelope.about")), h("div", "buttons", this.#start));
  #combination = new Field("combination", say("envelope.combination"), {
    choice: true,
    changes: (combination) => ({ combination, case: null }),
  });
  #body = h("div", "stack");
  element = h("div", "stack envelope", this.#invitation, this.#task.element, this.#body);

  /** @param {state.Texts | null} given the keys of the deck, if its envelope is wanted */
  async render(given) {
    const key = given ? JSON.stringify(given) : "";
    this.#invitation.hidden = given !== null;
    if (key !== this.#asked) {
      [this.#asked, this.#found, this.#shown] = [key, null, ""];
      this.#task.cancel();
      fill(this.#body);
      /** @type {Envelope | null} */
      const found = given && (await this.#task.start("envelope", given));
      if (key === this.#asked && found) this.#found = found;
    }
    const choice = JSON.stringify(["combination", "panel", "case"].map(state.get));
    if (this.#found && choice !== this.#shown) {
      this.#shown = choice;
      this.#show(this.#found);
    }
  }

  /** @param {Envelope} found */
  #show(found) {
    const names = found.combinations.map((each) => each.name);
    const focus = this.#body.querySelector(":focus")?.getAttribute("name");
    this.#combination.show({ usual: names[0], options: asOptions(names) });
    const combination = this.#combination.control.value;
    const panels = found.panels.filter((each) => each.combination === combination);
    const panel = panels[Number(state.get("panel"))] ?? panels[0];
    const chips = panels.map((each, index) =>
      button(each.name, () => state.set({ panel: `${index}`, case: null }), {
        "aria-pressed": each === panel,
        name: `panel ${index}`,
      }),
    );
    const chosen = found.cases[Number(state.get("case") ?? -1)];
    const [warnings, worked] = [warningBox(), chosen && workedCase(chosen)];
    warnings.show(found.warnings);
    fill(
      this.#body,
      warnings.element,
      h("p", {}, found.searched),
      names.length > 1 && grid(this.#combination),
      panel &&
        h(
          "div",
          "stack close",
          h("div", "buttons", ...chips),
          diagram(panel, found.cases, chosen),
          h("p", "small", `${panel.caption} ${say("envelope.hint")}`),
        ),
      worked,
      h("div", "scroll", h("h3", {}, found.title), governing(found, combination, chosen)),
      ...(found.combinations[names.indexOf(combination)]?.notes ?? []).map((each) => h("p", "small", each)),
    );
    /** @type {HTMLElement | null} */ (this.#body.querySelector(`[name="${focus}"]`))?.focus({
      preventScroll: true,
    });
    worked?.scrollIntoView({ block: "start" });
  }
}

/** @param {Panel} panel @param {Case[]} cases @param {Case | undefined} chosen */
function diagram(panel, cases, chosen) {
  const drawing = new Drawing("diagram");
  drawing.show(panel, panel.name);
  for (const { case: index, at } of panel.peaks) {
    const label = plain(say("envelope.peak", { name: cases[index]?.title ?? "" }));
    const peak = shape("circle", { class: "peak", cx: at[0], cy: at[1], r: 10, tabindex: 0, role: "button" });
    assign(peak, { "aria-label": label, "aria-pressed": cases[index] === chosen, name: `peak ${index}` });
    const choose = () => state.set({ case: `${index}` });
    peak.addEventListener("click", choose);
    peak.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && choose());
    drawing.overlay.append(fill(peak, shape("title", {}, label)));
  }
  return drawing.element;
}

/** @param {Envelope} found @param {string} combination @param {Case | undefined} chosen */
function governing({ header, cases }, combination, chosen) {
  const own = [...cases.entries()].filter(([, each]) => each.combination === combination);
  const rows = own.map(([index, { cells }]) => [
    button(cells[0], () => {}, { class: "plain", name: `case ${index}` }),
    ...cells.slice(1),
  ]);
  const element = assign(
    table({ header, rows, align: `${"lll".padEnd(header.length - 1, "r")}l` }),
    "governing",
  );
  for (const [number, [index, each]] of own.entries()) {
    const row = element.rows[number + 1];
    if (!row) continue;
    assign(row, {
      class: each === chosen ? "chosen" : "",
      "data-case": `${each.sense} ${each.quantity}`,
      "data-value": each.total,
    });
    row.addEventListener("click", () => state.set({ case: `${index}` }));
  }
  return element;
}

/** @param {Case} found */
function workedCase(found) {
  const drawing = new Drawing();
  drawing.show(found, found.title);
  return h(
    "section",
    "stack close case",
    h("header", "heading", h("h2", {}, found.title)),
    h("p", "formula", found.sum),
    drawing.element,
    ...found.tables.map((each) => h("div", "scroll", table(each))),
    h("p", "small", found.remarks),
  );
}
