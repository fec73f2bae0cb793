/** The loads on a chart: their fields, the button for the worst position, and the sum wheel by wheel. */

import { assign, button, fill, group, h, table } from "./dom.js";
import { asOptions, Field, grid } from "./fields.js";
import { post } from "./server.js";
import * as state from "./state.js";
import { known, say } from "./words.js";

/** @typedef {{wheels: import("./surface.js").Wheel[], total: number, text: string, unit: string, pose?: number[], place?: string[]}} Sum */
/** @typedef {import("./chart.js").Chart} Chart */

export const POSE = ["pose", "vx", "vy"];
export const LOADS = ["vehicle", "wheels", "P", "u", "v", ...POSE];

export class Loads {
  vehicle = new Field("vehicle", say("chart.vehicle"), {
    choice: true,
    changes: (vehicle) => ({ vehicle: vehicle || null, ...state.without(POSE) }),
  });
  sense = new Field("sense", say("chart.sense"), { choice: true });
  place = ["vx", "vy"].map((key) => new Field(key, say(`chart.${key}`)));
  sizes = ["P", "u", "v"].map((key) => new Field(key, say(`chart.${key}`), { size: "third" }));
  fields = [this.vehicle, this.sense, ...this.place, ...this.sizes];
  #worst = button(say("chart.worst"), () => this.#search(), "primary");
  #fault = h("p", { class: "fault", role: "alert" });
  #sum = h("div", "sum");
  #clear = button(say("chart.clear"), () => state.set({ wheels: null }));
  #bare = h("p", "small", say("chart.bare"));
  #single = grid(...this.sizes);
  /** They stand above the chart. */
  tools = [this.vehicle.label, this.sense.label, this.#worst, this.vehicle.message, this.#fault];
  element = group(say("chart.loads"), this.#sum, grid(...this.place), this.#single, this.#clear, this.#bare);

  /** @param {() => state.Texts} given gives the keys that choose the chart */
  constructor(given) {
    this.given = given;
  }

  /** @param {Chart} chart @param {Sum | null} sum */
  show(chart, sum) {
    const [driven, { length, force }] = [Boolean(state.get("vehicle")) && chart.loadable, chart.units];
    this.vehicle.show({
      options: [["", say("chart.no_vehicle")], ...asOptions(known.vehicles)],
      hidden: !chart.loadable,
    });
    this.sense.show({ options: [["", say("chart.larger")], ...asOptions(["max", "min"])], hidden: !driven });
    for (const [index, each] of this.place.entries()) {
      each.show({ usual: sum?.place?.[index], unit: length, hidden: !driven });
    }
    for (const each of this.sizes)
      each.show({ usual: chart.sizes[each.key], unit: each.key === "P" ? force : length });
    this.element.hidden = !chart.loadable;
    this.#worst.hidden = this.#bare.hidden = !driven;
    this.#clear.hidden = !state.get("wheels");
    this.#single.hidden = driven && !state.get("wheels");
  }

  /** @param {Chart} chart @param {Sum | null} sum */
  showSum(chart, sum) {
    fill(this.#fault);
    fill(this.#sum, sum && sum.wheels.length > 0 && tabulated(chart, sum));
  }

  async #search() {
    const question = () => ({
      ...this.given(),
      ...state.pick((key) => key === "vehicle" || key === "sense"),
    });
    const asked = question();
    this.#worst.ariaBusy = "true";
    /** @type {import("./server.js").Answer<{pose: number[]}>} */
    const answer = await post("/page/worst_pose", asked);
    this.#worst.ariaBusy = null;
    if (JSON.stringify(asked) !== JSON.stringify(question())) return;
    fill(this.#fault, answer.error);
    if (answer.error === undefined) state.set({ ...state.without(POSE), pose: answer.pose.join("_") });
  }
}

/** @param {Chart} chart @param {Sum} sum */
function tabulated({ symbol, units }, { wheels, text }) {
  const driven = wheels.filter((each) => each.driven).length;
  const rows = wheels.map((wheel, index) => {
    const label = say("chart.remove", { name: index + 1 });
    const remove = !wheel.driven && button("×", () => removeWheel(index - driven), "plain");
    const name = h(
      "span",
      {},
      `${index + 1}${wheel.off ? " ‡" : ""}`,
      remove && assign(remove, { "aria-label": label }),
    );
    return [name, ...wheel.texts];
  });
  const lengths = [say("deck.x"), say("deck.y")].map((each) => `${each}\n${units.length}`);
  const header = [say("chart.wheel"), ...lengths, `\ufdd0P\ufdd0\n${units.force}`, say("chart.mean")];
  return table({
    header: [...header, `${symbol}\n${units.result}`],
    rows: [...rows, [say("chart.sum"), "", "", "", "", text]],
    bold: [rows.length],
  });
}

/** @param {number} index among those that were dropped */
function removeWheel(index) {
  const places = (state.get("wheels") ?? "").split("_");
  places.splice(2 * index, 2);
  state.set({ wheels: places.join("_") || null });
}
