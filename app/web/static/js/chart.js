/** An influence surface with its loads, as both views show it. */

import { assign, fill, group, h } from "./dom.js";
import { blame } from "./fields.js";
import { chartFiles } from "./jobs.js";
import { LOADS, Loads } from "./loads.js";
import { Channel } from "./server.js";
import * as state from "./state.js";
import { SurfaceDrawing } from "./surface.js";
import { say, warningBox } from "./words.js";

/**
 * @typedef {import("./drawing.js").Picture & {
 *   id: string, title: string, about: string, symbol: string, formula: string, notes: string[],
 *   figures: [string, string][], loadable: boolean, point: [number, number], step: number, legend: number,
 *   units: {length: string, force: string, result: string}, sizes: state.Texts, sides: string[], ways: string[],
 *   warnings: string[]
 * }} Chart
 */
/** @typedef {import("./loads.js").Sum} Sum */
/** @template T @typedef {import("./server.js").Answer<T>} Answer */
/**
 * The view that has the chart. `given` picks the keys that choose it, which are those of `fields`.
 * @typedef {{given: () => state.Texts, fields: import("./fields.js").Field[], controls?: Element,
 *   lead?: import("./fields.js").Field, shown: (chart: Chart) => void}} Owner
 */

export class ChartPanel {
  /** @type {Chart | null} */
  chart = null;
  /** @type {Sum | null} */
  #sum = null;
  #caution = "";
  #pointing = false;
  #badge = h("span", "badge");
  #titles = h("div");
  #total = h("output", "total");
  #fault = h("p", { class: "fault", role: "alert" });
  #reading = h("p", { class: "reading", role: "status" });
  #notes = h("p", "small");
  #figures = h("div", "stack close");
  #warnings = warningBox();
  #surface = new SurfaceDrawing((point) => this.#read(point));

  /** @param {Owner} owner */
  constructor(owner) {
    this.owner = owner;
    this.loads = new Loads(owner.given);
    this.facts = h("div", "stack", owner.controls, this.#figures, chartFiles(owner.given));
    this.left = h("div", "stack close", this.#reading, this.#surface.element, this.#notes);
    const tools = h("div", "tools", owner.lead?.label, owner.lead?.message, ...this.loads.tools);
    this.element = h(
      "article",
      "chart",
      h("header", "heading", this.#badge, this.#titles, this.#total),
      this.#fault,
      h("div", "stack close", tools, this.left),
      h("div", "panel", this.#warnings.element, this.loads.element, this.facts),
    );
    /** @type {Channel<Chart>} */
    this.charts = new Channel(
      "chart",
      (answer, latest) => latest && this.#show(answer),
      this.#surface.element,
    );
    /** @type {Channel<Sum>} */
    this.sums = new Channel("wheels", (answer) => this.#showSum(answer), this.#total);
    /** @type {Channel<{text: string, k?: number}>} */
    this.ordinates = new Channel("ordinate", (answer) => {
      fill(this.#reading, answer.error ?? answer.text);
      assign(this.#reading, { "data-k": answer.error === undefined ? answer.k : undefined });
    });
  }

  render() {
    this.charts.ask(this.owner.given());
    if (!this.charts.settled) {
      this.sums.forget();
      this.#total.ariaBusy = "true";
    } else if (this.chart) {
      this.loads.show(this.chart, this.#sum);
      this.#surface.follow();
      if (this.chart.loadable)
        this.sums.ask({ ...this.owner.given(), ...state.pick((key) => LOADS.includes(key)) });
    }
  }

  /** No figure stays on show that may not be that of the form. */
  withdraw() {
    for (const channel of [this.charts, this.sums, this.ordinates]) channel.forget();
    this.#fade();
  }

  #fade() {
    if (this.chart) this.loads.showSum(this.chart, null);
    this.chart = this.#sum = null;
    this.#pointing = false;
    for (const each of [this.#total, this.#figures, this.#reading]) fill(each);
    for (const each of [this.left, this.#titles]) each.classList.add("stale");
    assign(this.#total, { class: "total", "data-value": undefined, "aria-busy": undefined });
    this.#warnings.show([]);
  }

  /** @param {Answer<Chart>} chart */
  #show(chart) {
    this.#fade();
    const field = { at: "x", width_x: "width" }[("field" in chart && chart.field) || ""];
    blame(this.owner.fields, { ...chart, ...(field && { field }) });
    fill(this.#fault, chart.error);
    if (chart.error !== undefined) return;
    this.chart = chart;
    for (const each of [this.left, this.#titles]) each.classList.remove("stale");
    fill(this.#badge, chart.id);
    fill(this.#titles, h("h2", {}, chart.title), h("p", "small", chart.about));
    fill(this.#notes, chart.notes.join(" "));
    const rows = chart.figures.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value)));
    fill(
      this.#figures,
      group(say("chart.figures"), h("p", "formula", chart.formula), h("dl", "figures", ...rows)),
    );
    this.#surface.show(chart, say("chart.keys"));
    this.#surface.showWheels([]);
    this.#surface.overlay.style.clipPath = `inset(0 0 ${chart.legend}px 0) view-box`;
    Object.assign(this.#surface, { step: chart.step, cursor: chart.point, loadable: chart.loadable });
    this.#warn(chart.warnings);
    this.owner.shown(chart);
    this.render();
  }

  /** @param {Answer<Sum>} answer */
  #showSum(answer) {
    if (!this.chart) return;
    const sum = answer.error === undefined ? answer : null;
    const loaded = sum !== null && sum.wheels.length > 0;
    const warnings = [...this.chart.warnings, ...(sum?.warnings ?? [])];
    this.#sum = sum;
    this.loads.show(this.chart, sum);
    this.loads.showSum(this.chart, sum);
    this.#surface.showWheels(sum?.wheels ?? [], sum?.pose);
    this.#warn(warnings);
    fill(this.#fault, blame(this.loads.fields, answer));
    fill(
      this.#total,
      loaded && h("span", {}, `${this.chart.symbol} = `, h("b", {}, sum.text), ` ${sum.unit}`),
    );
    assign(this.#total, { "data-value": loaded ? sum.total : undefined });
    this.#total.classList.toggle("warned", loaded && warnings.length > 0);
  }

  /** The first stands above the chart too, since their box may be out of sight. @param {string[]} warnings */
  #warn(warnings) {
    this.#warnings.show(warnings);
    this.#caution = warnings[0] ?? "";
    if (!this.#pointing) this.#read(null);
  }

  /** @param {[number, number] | null} point */
  #read(point) {
    this.#pointing = point !== null;
    if (point && this.chart && this.charts.settled) {
      const load = state.pick((key) => key === "P");
      this.ordinates.ask({ ...this.owner.given(), ...load, px: `${point[0]}`, py: `${point[1]}` });
    } else {
      this.ordinates.forget();
      const usual = say(this.chart?.loadable ? "chart.hint" : "chart.read_only");
      const hint = h("span", this.#caution ? "caution" : "small", this.#caution || usual);
      assign(fill(this.#reading, this.chart && hint), { "data-k": undefined });
    }
  }
}
