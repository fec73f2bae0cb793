/** Elements. No text is ever parsed as HTML. */

/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/** The style marks of words/markup.py. @type {Record<string, string>} */
const MARKS = { "\ufdd0": "i", "\ufdd1": "b", "\ufdd2": "sub", "\ufdd3": "sup" };

/**
 * A new HTML element. `shape` makes one of SVG.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string | Attributes} attributes or its classes @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  return fill(assign(document.createElement(tag), attributes), ...children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag @param {string | Attributes} attributes @param {Child[]} children
 */
export function shape(tag, attributes = {}, ...children) {
  return fill(assign(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

/** @template {Element} E @param {E} element @param {string | Attributes} attributes */
export function assign(element, attributes) {
  const given = typeof attributes === "string" ? { class: attributes } : attributes;
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, `${value}`);
  }
  return element;
}

/** @template {Element} E @param {E} element @param {Child[]} children */
export function fill(element, ...children) {
  element.replaceChildren(
    ...children.flatMap((each) => (typeof each === "string" ? styled(each) : each || [])),
  );
  return element;
}

/** Each mark switches one style on or off. @param {string} text */
function styled(text) {
  /** @type {Set<string>} */
  const open = new Set();
  return text.split(/([\ufdd0-\ufdd3])/).flatMap((part) => {
    const style = MARKS[part[0] ?? ""];
    if (style && !open.delete(style)) open.add(style);
    if (style || !part) return [];
    /** @type {Node} */
    let node = document.createTextNode(part);
    for (const tag of open) {
      const outer = document.createElement(tag);
      outer.append(node);
      node = outer;
    }
    return [node];
  });
}

/** @param {string} text */
export function plain(text) {
  return text.replace(/[\ufdd0-\ufdd3]/g, "");
}

/** @param {Child | Child[]} label @param {() => void} action @param {string | Attributes} attributes */
export function button(label, action, attributes = {}) {
  const element = assign(h("button", { type: "button" }, ...[label].flat()), attributes);
  element.addEventListener("click", action);
  return element;
}

/** @param {string} title @param {Child[]} children */
export function group(title, ...children) {
  return h("fieldset", {}, h("legend", {}, title), h("div", "stack close", ...children));
}

/** @typedef {{header: string[], rows: Child[][], align?: string, bold?: number[]}} Cells */

/** `align` has l, c or r for each column. @param {Cells} cells */
export function table({ header, rows, align = "l", bold = [] }) {
  const head = header.map((text, index) => h("th", { class: align[index], scope: "col" }, text));
  const body = rows.map((row, number) =>
    h(
      "tr",
      bold.includes(number) ? "bold" : {},
      ...row.map((cell, index) => h("td", { class: align[index] }, cell)),
    ),
  );
  return h("table", {}, h("thead", {}, h("tr", {}, ...head)), h("tbody", {}, ...body));
}
