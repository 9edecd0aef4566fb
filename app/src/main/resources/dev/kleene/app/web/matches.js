// How a pattern matches: the groups of a match, and how far two patterns can stand in for each other.

import { element, facts, hint, marked, word } from "./dom.js";

/** @typedef {import("./api.js").Groups} Groups */

/** The syntaxes whose engines try their choices in an order. */
const ORDERED = ["java", "js", "ecma", "python", "pcre", "re2", "rust"];

/** @type {Record<string, string>} what is proved at each level */
const LEVELS = {
  words: "the same texts match",
  span: "the same texts match, at the same place",
  groups: "the same texts match, at the same place and with the same groups",
};

/** @param {unknown} syntax */
export function hasOrder(syntax) {
  return ORDERED.includes(String(syntax));
}

/** @param {string | undefined} level */
export function proved(level) {
  return hint(`Proved: ${LEVELS[level ?? "words"]}.`);
}

/**
 * Returns a row for each group, with its stretch of the text marked.
 * @param {Groups} groups
 * @param {string} text
 * @returns {[string, Node][]}
 */
export function groupRows(groups, text) {
  return groups.map((span, number) => [
    number === 0 ? "Match" : `Group ${number}`,
    span === null ? element("span.special", "unset") : stretch(text, span),
  ]);
}

/**
 * @param {string} text
 * @param {string[]} span
 */
function stretch(text, [start, end]) {
  return element(
    "span.stretch",
    marked(text, Number(start), Number(end)),
    element("span.special", start === end ? ` empty, at ${start}` : ""),
  );
}

/**
 * Says whether two patterns with the same words also find the same match and the same groups.
 * @param {import("./api.js").Ask} ask
 * @param {import("./api.js").Question} pair
 */
export async function sameMatches(ask, pair) {
  const span = await ask({ ask: "equal", same: "span", ...pair }, false);
  const reply = span.answer ? await ask({ ask: "equal", same: "groups", ...pair }, false) : span;
  if (reply.answer) {
    return [
      element("p.verdict", "They also find the same match, with the same groups, in every text."),
    ];
  }
  const text = reply.witness ?? "";
  /** @type {(title: string, groups: Groups | null | undefined) => HTMLElement} */
  const side = (title, groups) =>
    element(
      "div",
      element("h3", title),
      groups ? facts(groupRows(groups, text)) : hint("no match"),
    );
  return [
    element(
      "p.verdict",
      span.answer
        ? "But they do not capture the same groups "
        : "But they do not find the same match ",
      reply.in === "search" ? "in a search of " : "on the whole of ",
      word(text),
    ),
    element("div.sides", side("A", reply["regex-match"]), side("B", reply["other-match"])),
  ];
}
