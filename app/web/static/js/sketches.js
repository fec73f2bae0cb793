/** The cross-section and the plan of the deck, on which a point is chosen, and the fields that name it. */

import { fill, group, h, shape } from "./dom.js";
import { Drawing } from "./drawing.js";
import { asOptions, Field, grid } from "./fields.js";
import { post } from "./server.js";
import * as state from "./state.js";
import { say } from "./words.js";

/** @typedef {import("./deck.js").Deck} Deck */
/** @typedef {import("./chart.js").Chart} Chart */

/** Pixels within which a click means a support. A finger is wider than a pointer. */
const REACH = matchMedia("(pointer: coarse)").matches ? 12 : 6;

/** @param {string} key @param {string} label @param {import("./fields.js").Kind} kind */
function field(key, label, kind) {
  return new Field(key, say(label), { ...kind, changes: (value) => ({ [key]: value, tab: null }) });
}

export class Sketches {
  /** @type {[number, number]} */
  #point = [0, 0];
  #section = new Drawing("section pointed");
  #plan = new Drawing("plan pointed");
  #quantity = field("quantity", "find.what", { choice: true, size: "wide" });
  #place = ["x", "y", "width"].map((key) => field(key, `deck.${key}`, { size: "third" }));
  #angle = field("angle", "deck.angle", {});
  #side = field("side", "deck.side", { choice: true });
  #along = field("along", "deck.along", { choice: true });
  fields = [this.#quantity, ...this.#place, this.#angle, this.#side, this.#along];
  #cut = h("div", {}, h("h3", {}, say("deck.section")), this.#section.element);
  drawings = h(
    "div",
    "stack close",
    this.#cut,
    h("div", {}, h("h3", {}, say("deck.plan")), this.#plan.element),
  );
  element = h(
    "div",
    "stack close",
    this.drawings,
    group(say("deck.point"), h("p", "small", say("deck.pick")), grid(...this.fields)),
  );

  /** @param {() => state.Texts} given gives the keys of the deck */
  constructor(given) {
    this.given = given;
    this.#plan.svg.addEventListener("click", (event) => this.#pick(this.#plan, event));
    this.#section.svg.addEventListener("click", (event) => this.#pick(this.#section, event));
  }

  /** @param {Deck} deck @param {Chart | null} chart */
  show(deck, chart) {
    this.#cut.hidden = !deck.section;
    if (deck.section) this.#section.show(deck.section, `${say("deck.section")}: ${deck.about}`);
    this.#plan.show(deck.plan, `${say("deck.plan")}: ${deck.about}`);
    // A quantity that this deck no longer has stays on show, beside its error, until another is chosen.
    const asked = state.get("quantity");
    const lost = asOptions(asked && !deck.quantities.some(([name]) => name === asked) ? [asked] : []);
    this.#quantity.show({ usual: deck.usual.quantity, options: [...deck.quantities, ...lost] });
    for (const [index, each] of this.#place.entries())
      each.show({ usual: deck.usual.texts[index], unit: deck.length });
    this.#angle.show({ usual: "0", unit: "°", hidden: !["mn", "qn"].includes(this.#quantity.control.value) });
    const [sides, ways] = [chart?.sides ?? [], chart?.ways ?? []];
    this.#side.show({
      usual: sides[0],
      options: sides.map((each) => [each, say(`side.${each}`)]),
      hidden: !sides.length,
    });
    this.#along.show({ usual: "y", options: asOptions(ways), hidden: !ways.length });
    this.#point = chart?.point ?? this.#point;
    const [[x, y], [across]] = [this.#plan.place(this.#point), this.#section.place(this.#point)];
    fill(this.#plan.overlay, chart && shape("circle", { class: "mark", cx: x, cy: y, r: 3.4 }));
    fill(
      this.#section.overlay,
      chart && shape("circle", { class: "mark", cx: across, cy: deck.section?.deck, r: 3.4 }),
    );
  }

  /** @param {Drawing} drawing @param {MouseEvent} event */
  async #pick(drawing, event) {
    const [[x, y], [lastX, lastY]] = [drawing.under(event), this.#point];
    /** @type {state.Texts} */
    const level = drawing === this.#section ? { across: `${lastX}`, py: `${lastY}` } : { py: `${y}` };
    /** @type {import("./server.js").Answer<{point: [string, string] | null}>} */
    const answer = await post("/page/snapped", {
      ...this.given(),
      ...level,
      px: `${x}`,
      reach: `${REACH * drawing.pixel}`,
    });
    if (answer.error === undefined && answer.point)
      state.set({ x: answer.point[0], y: answer.point[1], tab: null });
  }
}
