/** My deck: the form, the drawings that follow it, and the results. */

import { ChartPanel } from "./chart.js";
import { assign, button, fill, group, h } from "./dom.js";
import { EnvelopePanel } from "./envelope.js";
import { DeckForm, isOfDeck } from "./form.js";
import { save, Task } from "./jobs.js";
import { Channel } from "./server.js";
import { Sketches } from "./sketches.js";
import * as state from "./state.js";
import { say, warningBox } from "./words.js";

/** @typedef {import("./drawing.js").Picture} Picture */
/** @typedef {import("./words.js").Options} Options */
/**
 * @typedef {{plan: Picture, section: (Picture & {deck: number}) | null, about: string, traffic: boolean,
 *   length: string, quantities: Options, usual: {quantity: string, texts: string[]}}} Deck
 */
/**
 * @typedef {{fields: import("./form.js").Entry[], families: Options, text?: string, book?: boolean,
 *   deck?: Deck, fault?: import("./server.js").Fault, warnings: string[]}} Draft
 */

const FILES = { note: "PDF", book: "PDF", tables: "XLSX", dxf: "DXF", spec: "TOML" };
/** Milliseconds without a key before a surface is solved: meanwhile the drawings have the server alone. */
const PAUSE = 250;

export class MyDeck {
  /** @type {Draft} */
  #draft = { fields: [], families: [], warnings: [] };
  #pause = 0;
  #given = () => ({ view: "deck", ...state.pick(isOfDeck) });
  #form = new DeckForm();
  #sketches = new Sketches(this.#given);
  #chart = new ChartPanel({
    given: () => ({
      ...this.#given(),
      ...state.pick((key) => this.#sketches.fields.some((each) => each.key === key)),
    }),
    fields: this.#sketches.fields,
    shown: () => this.render(),
  });
  #envelope = new EnvelopePanel();
  #text = h("textarea", { spellcheck: false, name: "spec", "aria-label": say("deck.text") });
  #panes = {
    chart: this.#chart.element,
    envelope: this.#envelope.element,
    text: h("div", "stack close", h("p", "small", say("deck.text_hint")), this.#text),
  };
  #tabs = Object.keys(this.#panes).map((tab) =>
    button(say(`deck.${tab}`), () => state.set({ tab, ...(tab === "envelope" && { computed: "1" }) }), {
      name: tab,
    }),
  );
  #fault = h("p", { class: "fault", role: "status" });
  #warnings = warningBox();
  #task = new Task();
  #files = Object.entries(FILES).map(([name, kind]) =>
    button([say(`file.${name}`), h("small", {}, kind)], () => this.#download(name), { name }),
  );
  results = h("div", { class: "results", tabindex: -1 });
  element = h("main", "deck");
  /** @type {Channel<Draft>} */
  #drafts = new Channel("deck", (answer, latest) => this.#show(answer, latest), this.#sketches.drawings);

  constructor() {
    const files = group(say("file.title"), this.#task.element, h("div", "fields files", ...this.#files));
    const tabs = h("nav", "tabs", ...this.#tabs);
    fill(
      this.results,
      h("div", "stack close", tabs, this.#fault, this.#warnings.element, ...Object.values(this.#panes)),
    );
    fill(
      this.element,
      this.#form.element,
      h("section", "sketches stack", this.#sketches.element, files),
      this.results,
    );
    this.#text.addEventListener("input", () => {
      const typed = state.without([...Object.keys(state.pick(isOfDeck)), "computed", "case"]);
      state.set({ ...typed, spec: this.#text.value }, "spec");
    });
  }

  render() {
    const { deck, book, text } = this.#draft;
    const tab = this.#tabs.find((each) => each.name === state.get("tab"))?.name ?? "chart";
    for (const each of this.#tabs) assign(each, { "aria-current": each.name === tab });
    for (const [name, pane] of Object.entries(this.#panes)) pane.hidden = name !== tab;
    this.#drafts.ask(this.#given());
    this.#form.render();
    this.#envelope.render(state.get("computed") ? this.#given() : null);
    this.#warnings.element.hidden = tab === "envelope" && Boolean(state.get("computed"));
    if (deck) this.#sketches.show(deck, this.#chart.chart);
    const ready = this.#drafts.settled && !this.#pause;
    if (deck && ready) this.#chart.render();
    this.#chart.element.ariaBusy = ready ? null : "true";
    for (const each of this.#files) {
      each.disabled = !(each.name === "spec" ? text : each.name === "note" ? deck?.traffic : book);
    }
  }

  /** @param {import("./server.js").Answer<Draft>} answer @param {boolean} latest */
  #show(answer, latest) {
    const first = this.#draft.text === undefined;
    const { fields, families } = this.#draft;
    const draft = answer.error === undefined ? answer : { fields, families, warnings: [], fault: answer };
    this.#draft = draft;
    const { deck, fault, text = state.get("spec") ?? "" } = this.#draft;
    this.#form.show(draft.fields, draft.families, fault ?? {});
    this.#warnings.show(draft.warnings);
    fill(this.#fault, fault && `${say("deck.mend")} ${fault.error}`);
    this.#sketches.drawings.classList.toggle("stale", !deck);
    if (!deck) this.#chart.withdraw();
    if (latest && this.#text.value !== text) this.#text.value = text;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(
      () => {
        this.#pause = 0;
        if (this.element.isConnected) this.render();
      },
      first ? 0 : PAUSE,
    );
    if (this.element.isConnected) this.render();
  }

  /** @param {string} kind */
  #download(kind) {
    const stem = state.get("name") || "deck";
    if (kind === "spec") {
      const address = URL.createObjectURL(new Blob([this.#draft.text ?? ""], { type: "application/toml" }));
      save(address, `${stem}.toml`);
      setTimeout(() => URL.revokeObjectURL(address), 60_000);
    } else if (!this.#task.running) {
      this.#task.download(
        kind,
        this.#given(),
        (made) => `${stem}-${kind}${made.slice(made.lastIndexOf("."))}`,
      );
    }
  }
}
