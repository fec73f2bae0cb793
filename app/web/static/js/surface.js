/** The chart that is pointed at: its cursor, its wheels, and the vehicle that is dragged over it. */

import { assign, fill, shape } from "./dom.js";
import { Drawing } from "./drawing.js";
import * as state from "./state.js";
import { say } from "./words.js";

/** @typedef {import("./drawing.js").Point} Point */
/** @typedef {{patch: [number, number, number, number], share: number, texts: string[], off: boolean, driven: boolean}} Wheel */

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export class SurfaceDrawing extends Drawing {
  /** Of an arrow key, on the plate. */
  step = 0.1;
  loadable = false;
  /** Where the keyboard reads. @type {Point} */
  cursor = [0, 0];
  /** The vehicle's pose as it is drawn. @type {number[]} */
  #drawn = [];
  /** From the pointer to the vehicle's reference point. @type {Point | null} */
  #grip = null;
  #dropped = shape("g", { "pointer-events": "none" });
  #vehicle = shape("g", { class: "vehicle", role: "application", "aria-label": say("chart.vehicle_keys") });
  #cross = shape("path", "cursor");

  /** @param {(point: Point | null) => void} read is told where the pointer is */
  constructor(read) {
    super("surface pointed");
    this.read = read;
    fill(this.overlay, this.#dropped, this.#vehicle, this.#cross);
    assign(this.svg, { tabindex: 0, role: "application" });
    this.svg.addEventListener("pointermove", (event) => this.#move(event));
    this.svg.addEventListener("pointerleave", (event) => event.pointerType === "touch" || read(null));
    this.svg.addEventListener("click", (event) => this.#click(event));
    this.svg.addEventListener("keydown", (event) => this.#key(event));
    this.svg.addEventListener("blur", () => assign(this.#cross, { d: undefined }));
    this.svg.addEventListener("lostpointercapture", () => {
      this.#grip = null;
      state.endStep();
    });
    this.#vehicle.addEventListener("pointerdown", (event) => this.#grab(event));
    // Browsers ignore touch-action inside an SVG, and would scroll the page in place of dragging.
    this.svg.addEventListener("touchmove", (event) => this.#grip && event.preventDefault(), {
      passive: false,
    });
  }

  /** @param {Wheel[]} wheels @param {number[]} pose */
  showWheels(wheels, pose = []) {
    const shapes = wheels.map((each, index) => this.#wheel(each, index + 1));
    const driven = wheels.filter((each) => each.driven).map((each) => this.#box(each));
    this.#drawn = pose;
    fill(this.#dropped, ...shapes.slice(driven.length));
    fill(this.#vehicle, driven.length > 0 && body(driven), ...shapes.slice(0, driven.length));
    assign(this.#vehicle, { tabindex: driven.length ? 0 : undefined, "aria-hidden": !driven.length });
    this.follow();
  }

  /** The vehicle goes where the state has it at once, without waiting for its figures. */
  follow() {
    const [[x = 0, y = 0], [x0 = 0, y0 = 0]] = [this.#pose(), this.#drawn];
    const { scale } = this.frame;
    assign(this.#vehicle, { transform: `translate(${scale * (x - x0)} ${scale * (y0 - y)})` });
  }

  #pose() {
    const typed = state.get("vx") || state.get("vy");
    const kept = typed ? undefined : state.get("pose")?.split("_").map(Number);
    return kept?.every(Number.isFinite) ? kept : this.#drawn;
  }

  /** @param {Point} place */
  #drive(place) {
    state.set({ pose: [...place, ...this.#pose().slice(2)].join("_"), vx: null, vy: null }, "drive");
  }

  /** @param {PointerEvent} event */
  #grab(event) {
    const [[x, y], [x0 = 0, y0 = 0]] = [this.under(event), this.#pose()];
    this.#grip = [x0 - x, y0 - y];
    this.#vehicle.setPointerCapture(event.pointerId);
    this.read(null);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const [x, y] = this.under(event);
    if (this.#grip) this.#drive(this.rounded([x + this.#grip[0], y + this.#grip[1]]));
    else this.read(this.holds([x, y]) ? this.rounded([x, y]) : null);
  }

  /** @param {MouseEvent} event */
  #click(event) {
    if (!event.composedPath().includes(this.#vehicle)) this.#drop(this.rounded(this.under(event)));
  }

  /** @param {Point} point */
  #drop(point) {
    if (!this.holds(point)) return;
    this.read(point);
    if (this.loadable) state.set({ wheels: [state.get("wheels") || [], point].flat().join("_") });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const [arrow, driving] = [ARROWS[event.key], event.target === this.#vehicle];
    if (event.altKey || event.metaKey) return;
    if (event.key === "Enter" && !driving) this.#drop(this.cursor);
    if (!arrow) return;
    event.preventDefault();
    const [[x = 0, y = 0], step] = [
      driving ? this.#pose() : this.cursor,
      this.step / (event.shiftKey ? 10 : 1),
    ];
    /** @type {Point} */
    const moved = [Number((x + step * arrow[0]).toFixed(9)), Number((y + step * arrow[1]).toFixed(9))];
    if (driving) this.#drive(moved);
    else {
      this.cursor = moved;
      assign(this.#cross, { d: `M${this.place(moved)}m-7 0h14m-7 -7v14` });
      this.read(moved);
    }
  }

  /** @param {Wheel} wheel */
  #box({ patch: [x, y, u, v] }) {
    return new DOMRect(...this.place([x - u / 2, y + v / 2]), u * this.frame.scale, v * this.frame.scale);
  }

  /** @param {Wheel} wheel @param {number} number */
  #wheel(wheel, number) {
    const { x, y, width, height, right } = this.#box(wheel);
    return shape(
      "g",
      wheel.off ? "wheel off" : "wheel",
      shape("rect", { x, y, width, height }),
      shape("circle", { cx: right, cy: y, r: 5 }),
      shape("text", { x: right, y: y + 2.5 }, `${number}`),
    );
  }
}

/** What the pointer takes hold of. @param {DOMRect[]} boxes */
function body(boxes) {
  const [x, y] = [Math.min(...boxes.map((each) => each.x)) - 6, Math.min(...boxes.map((each) => each.y)) - 6];
  const width = Math.max(...boxes.map((each) => each.right)) + 6 - x;
  const height = Math.max(...boxes.map((each) => each.bottom)) + 6 - y;
  return shape("rect", { class: "body", x, y, width, height, rx: 4 });
}
