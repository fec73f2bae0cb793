/** The list of charts, narrowed by book, edges, quantity and words. */

import { assign, button, fill, h, plain } from "./dom.js";
import { asOptions, Field, grid } from "./fields.js";
import { POSE } from "./loads.js";
import * as state from "./state.js";
import { known, say } from "./words.js";

/** @typedef {{book: string, id: string, title: string, family: string, edges: string, quantity: string, more?: string, sheet?: boolean}} Entry */

/** The loads and the sizes that are forgotten on turning to another plate, and to another book. */
const OF_A_PLATE = ["wheels", "kerbs", ...POSE];
const OF_A_BOOK = ["span", "depth"];

export class Finder {
  #shelf = new Field("shelf", say("find.shelf"), {
    choice: true,
    changes: (shelf) => ({ shelf, edges: null, what: null }),
  });
  #edges = new Field("edges", say("find.edges"), { choice: true });
  #what = new Field("what", say("find.what"), { choice: true });
  #search = new Field("search", say("find.search"));
  #count = h("p", { class: "small", role: "status" });
  #list = h("div", "cards");
  /** @type {Map<Entry, HTMLButtonElement>} */
  #cards = new Map();
  /** @type {Entry | undefined} */
  #current;
  #listed = "";
  element = h(
    "nav",
    { class: "finder stack", "aria-label": say("find.title") },
    grid(this.#shelf, this.#search, this.#edges, this.#what),
    this.#count,
    this.#list,
  );

  constructor() {
    this.#list.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
      const cards = [...this.#cards.values()];
      if (!step || event.altKey) return;
      event.preventDefault();
      cards[cards.indexOf(/** @type {HTMLButtonElement} */ (event.target)) + step]?.focus();
    });
  }

  /** @param {string} shelf @param {Entry[]} entries those of the shelf @param {Entry | undefined} current */
  show(shelf, entries, current) {
    this.#shelf.show({ usual: shelf, options: [...known.books, ["all", say("find.every_book")]] });
    this.#edges.show({ options: choices(entries.map((each) => each.edges)) });
    this.#what.show({ options: choices(entries.map((each) => each.quantity)) });
    this.#search.show();
    const [edges, what, search = ""] = [this.#edges, this.#what, this.#search].map(
      (each) => each.control.value,
    );
    const key = JSON.stringify([shelf, edges, what, search]);
    if (key === this.#listed && current === this.#current) return;
    if (key !== this.#listed) {
      const fits = (/** @type {Entry} */ each) =>
        (!edges || each.edges === edges) && (!what || each.quantity === what) && matches(each, search);
      this.#fill(entries.filter(fits), shelf === "all");
    }
    [this.#listed, this.#current] = [key, current];
    // One stop of the Tab key for the whole list, within which the arrows move.
    const stop = (current && this.#cards.get(current)) ?? [...this.#cards.values()][0];
    for (const [entry, card] of this.#cards) {
      assign(card, { "aria-current": entry === current, tabindex: card === stop ? 0 : -1 });
    }
    if (current && this.#cards.has(current)) stop?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @param {Entry[]} entries @param {boolean} withBooks */
  #fill(entries, withBooks) {
    this.#cards = new Map(entries.map((each) => [each, this.#card(each)]));
    const items = entries.flatMap((each, index) => {
      const book = withBooks && known.books.find(([name]) => name === each.book)?.[1];
      const heading = [book, each.family].filter(Boolean).join(" · ");
      return [
        heading && each.family !== entries[index - 1]?.family && h("h3", {}, heading),
        this.#cards.get(each),
      ];
    });
    fill(this.#list, ...items, !entries.length && h("p", "small", say("find.none"))).scrollTo(0, 0);
    fill(this.#count, say("find.count", { count: entries.length }));
  }

  /** @param {Entry} entry */
  #card(entry) {
    const { book, id } = entry;
    const src = `/page/pictogram?${new URLSearchParams({ book, chart: id })}`;
    const content = [
      h("img", { loading: "lazy", alt: "", src }),
      h("span", {}, h("strong", {}, id), ` ${entry.title}`),
    ];
    const choose = () => {
      const sameBook = book === this.#current?.book;
      const stale = [
        ...(sameBook && entry.family === this.#current?.family ? [] : OF_A_PLATE),
        ...(sameBook ? [] : OF_A_BOOK),
      ];
      const parameters = Object.keys(state.pick((key) => key.startsWith("p.")));
      state.set({ book, chart: id, ...state.without([...stale, ...parameters]) });
    };
    return button(content, choose, { class: "card", "data-chart": `${book} ${id}` });
  }
}

/** @param {string[]} values @returns {import("./words.js").Options} */
function choices(values) {
  return [["", say("find.any")], ...asOptions([...new Set(values)].filter(Boolean).sort())];
}

/** @param {Entry} entry @param {string} search */
function matches(entry, search) {
  const text = folded([entry.id, entry.title, entry.family, entry.more].join(" "));
  return folded(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** Without case, accents or styles, and with decimal points. @param {string} text */
function folded(text) {
  return plain(text).normalize("NFD").replace(/\p{M}/gu, "").replaceAll(",", ".").toLowerCase();
}
