// Builds the page's content. Whatever a user typed goes in as text, never as markup.

/** @typedef {Node | string} Content */

const LONGEST_NUMBER = 120;
const LONGEST_WORD = 300;

/**
 * @param {string} tag an element's name, then its classes, as in "p.hint"
 * @param {...Content} children
 */
export function element(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const made = document.createElement(name);
  made.classList.add(...classes);
  made.append(...children);
  return made;
}

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 */
export function find(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${selector}`);
  }
  return found;
}

/** @param {...Content} children */
export function hint(...children) {
  return element("p.hint", ...children);
}

/**
 * Returns a text in which spaces and control characters can be seen.
 * @param {string} text
 * @returns {Content[]}
 */
function visible(text) {
  return text.split(/([\p{C}\p{Z}])/u).map((piece, index) => {
    const named = { " ": "␣", "\n": "\\n", "\r": "\\r", "\t": "\\t" }[piece];
    return index % 2 === 0
      ? piece
      : element("span.special", named ?? `\\u{${piece.codePointAt(0)?.toString(16)}}`);
  });
}

/** @param {string} text */
export function word(text) {
  const letters = [...text];
  const rest = letters.length > LONGEST_WORD ? `… (${letters.length} letters)` : "";
  return element(
    "code.word",
    ...visible(letters.slice(0, LONGEST_WORD).join("")),
    element("span.special", text === "" ? "ε" : rest),
  );
}

/** @param {import("./api.js").Reply} reply */
export function witness(reply) {
  return reply.word === undefined ? word(reply.witness ?? "") : element("code.word", reply.word);
}

/**
 * Returns a text with a stretch of it marked; positions count code points.
 * @param {string} text
 * @param {number} start
 * @param {number} end
 */
export function marked(text, start, end) {
  const letters = [...text];
  /** @type {(from: number, to?: number) => Content[]} */
  const part = (from, to) => visible(letters.slice(from, to).join(""));
  return element("code", ...part(0, start), element("mark", ...part(start, end)), ...part(end));
}

/**
 * Returns a number with its digits in threes, or its two ends if it is very long.
 * @param {unknown} value
 */
export function number(value) {
  const digits = String(value);
  const shown =
    digits.length > LONGEST_NUMBER
      ? `${digits.slice(0, 24)}…${digits.slice(-24)} (${digits.length} digits)`
      : digits.replace(/\B(?=(\d{3})+$)/g, digits.length > 4 ? "," : "");
  return element(
    "span.number",
    ...shown.split(/(?<=,)/).flatMap((group) => [group, element("wbr")]),
  );
}

/** @param {[string, Content][]} rows */
export function facts(rows) {
  return element(
    "dl",
    ...rows.flatMap(([name, value]) => [element("dt", name), element("dd", value)]),
  );
}
