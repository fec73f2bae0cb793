/** Questions to the server, which computes every number. */

import { language, say } from "./words.js";

/** @typedef {import("./state.js").Texts} Texts */
/** @typedef {{error: string, field?: string}} Fault */
/** @template T @typedef {(T & {warnings: string[], error?: undefined}) | Fault} Answer */

/** @template T @param {string} path @param {RequestInit} [options] @returns {Promise<Answer<T>>} */
export async function call(path, options) {
  try {
    return await (await fetch(path, options)).json();
  } catch {
    return { error: say("lost") };
  }
}

/** @template T @param {string} path @param {Texts} given @returns {Promise<Answer<T>>} */
export function post(path, given) {
  const body = JSON.stringify({ ...given, lang: language() });
  return call(path, { method: "POST", headers: { "Content-Type": "application/json" }, body });
}

/**
 * One question that is asked over and over, with one request under way at most. What is asked meanwhile is
 * skipped, but for the latest.
 * @template T
 */
export class Channel {
  #wanted = "";
  #running = false;

  /**
   * @param {string} name
   * @param {(answer: Answer<T>, latest: boolean) => void} show `latest` is false if another is on its way
   * @param {Element[]} busy are marked while their content is out of date
   */
  constructor(name, show, ...busy) {
    this.name = name;
    this.show = show;
    this.busy = busy;
  }

  /** Whether the answer on show is that to the latest question. */
  get settled() {
    return !this.#running;
  }

  /** @param {Texts} given */
  ask(given) {
    const key = JSON.stringify(given);
    if (key === this.#wanted) return;
    this.#wanted = key;
    if (!this.#running) this.#run();
  }

  /** An answer that is under way will not be shown. */
  forget() {
    this.#wanted = "";
  }

  async #run() {
    this.#running = true;
    while (this.#running) {
      for (const element of this.busy) element.ariaBusy = "true";
      const key = this.#wanted;
      /** @type {Answer<T>} */
      const answer = await post(`/page/${this.name}`, JSON.parse(key));
      this.#running = this.#wanted !== "" && this.#wanted !== key;
      for (const element of this.busy) element.ariaBusy = null;
      if (this.#wanted) this.show(answer, !this.#running);
    }
  }
}
