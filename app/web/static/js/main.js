/**
 * The bar at the top, and the view under it: the library or my deck.
 * Every control only changes the state, and every change renders the view again from it.
 */

import { MyDeck } from "./deck.js";
import { assign, button, fill, h, plain } from "./dom.js";
import { Library } from "./library.js";
import { post } from "./server.js";
import * as state from "./state.js";
import { known, LANGUAGES, language, say } from "./words.js";

let spoken = "";
/** @type {{library: Library, deck: MyDeck, tabs: HTMLButtonElement[], bar: HTMLElement} | null} */
let page = null;

function viewName() {
  return state.get("view") === "deck" ? "deck" : "library";
}

function build() {
  const tabs = Object.entries({ library: "library", deck: "my_deck" }).map(([name, label]) =>
    button(say(label), () => name === viewName() || state.turnTo(name), { name }),
  );
  const options = LANGUAGES.map(([value, name]) => h("option", { value, lang: value }, name));
  const choice = h("select", { name: "lang", "aria-label": say("language") }, ...options);
  choice.value = spoken;
  choice.addEventListener("change", () => state.set({ lang: choice.value, edges: null, what: null }));
  const skip = button(say("skip"), () => page?.[viewName()].results.focus(), "skip");
  const bar = h(
    "header",
    "bar",
    h("h1", {}, "Abaque"),
    skip,
    h("nav", {}, ...tabs),
    h("p", {}, say("tagline")),
    choice,
  );
  const choosing = document.activeElement?.getAttribute("name") === "lang";
  page = { library: new Library(), deck: new MyDeck(), tabs, bar };
  fill(document.body, bar, h("main"));
  document.documentElement.lang = spoken;
  if (choosing) choice.focus();
}

async function render() {
  if (language() !== spoken) {
    const wanted = language();
    [spoken, page] = [wanted, null];
    /** @type {import("./server.js").Answer<import("./words.js").Vocabulary>} */
    const answer = await post("/page/vocabulary", {});
    if (wanted !== spoken) return;
    if (answer.error !== undefined) {
      fill(document.body, h("p", "fault", answer.error));
      return;
    }
    Object.assign(known, answer);
    build();
  }
  if (!page) return;
  const view = page[viewName()];
  for (const tab of page.tabs) assign(tab, { "aria-current": tab.name === viewName() });
  if (!view.element.isConnected) document.querySelector("main")?.replaceWith(view.element);
  document.title = `${plain(say(viewName() === "deck" ? "my_deck" : "library"))} · Abaque`;
  view.render();
}

state.watch(render);
render();
