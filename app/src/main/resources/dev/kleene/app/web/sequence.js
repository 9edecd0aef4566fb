// A sequence: its first terms, a plot of them, and the formulas behind them.

import { block, element, facts, shape } from "./dom.js";

export const TERMS = 16;

const [WIDTH, HEIGHT, LEFT, BELOW, ABOVE] = [480, 190, 52, 36, 22];

/** Past this, small terms would not show beside the largest. */
const LARGEST_LINEAR = 3;

/**
 * @param {import("./api.js").Reply} reply
 * @param {string} unit what n is
 */
export function sequence(reply, unit) {
  const terms = /** @type {string[]} */ (reply.answer);
  /** @type {[string, Node | string][]} */
  const rows = reply.formula
    ? [
        ["Recurrence", block(reply.formula)],
        ["Generating function", block(reply["generating-function"] ?? "")],
      ]
    : [["Recurrence", "too large to find here"]];
  if (reply.growth) {
    rows.push(["Growth rate", `${reply.growth} (rounded)`]);
  }
  return [
    element(
      "div.tables",
      plot(terms, Number(reply.offset), unit),
      element("div", block(terms.join(", ")), facts(rows)),
    ),
  ];
}

/** @param {string} digits of a number that may be far too large for a double */
function log10(digits) {
  return Math.log10(Number(digits.slice(0, 15))) + Math.max(0, digits.length - 15);
}

/**
 * @param {string[]} terms
 * @param {number} offset
 * @param {string} unit
 */
function plot(terms, offset, unit) {
  const decades = Math.max(0, ...terms.map(log10));
  const isLog = decades > LARGEST_LINEAR;
  const top = isLog ? Math.ceil(decades) : Math.max(1, ...terms.map(Number));
  // On the scale of powers, 1 stands a little above the axis, where 0 is.
  /** @param {number} value */
  const height = (value) =>
    (HEIGHT - BELOW - ABOVE) * (isLog ? (value + top / 12) / (top + top / 12) : value / top);
  const axis = HEIGHT - BELOW;
  const slot = (WIDTH - LEFT) / terms.length;
  const ticks = [...new Set([0, Math.round(top / 2), top])].flatMap((value) => [
    shape("line", { x1: LEFT, x2: WIDTH, y1: axis - height(value), y2: axis - height(value) }),
    shape(
      "text",
      { x: LEFT - 6, y: axis - height(value) + 4, "text-anchor": "end" },
      isLog && value > 0 ? `10^${value}` : String(isLog ? 1 : value),
    ),
  ]);
  const bars = terms.flatMap((term, place) => {
    const tall = term === "0" ? 0 : height(isLog ? log10(term) : Number(term));
    const x = LEFT + slot * place;
    return [
      shape(
        "rect",
        { x: x + slot / 5, y: axis - tall, width: 0.6 * slot, height: tall },
        shape("title", {}, `a(${offset + place}) = ${term}`),
      ),
      shape(
        "text",
        { x: x + slot / 2, y: axis + 15, "text-anchor": "middle" },
        String(offset + place),
      ),
    ];
  });
  const caption = `a(n) by ${unit} n${isLog ? ", on a scale of powers" : ""}`;
  return shape(
    "svg",
    { class: "plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": caption },
    ...ticks,
    ...bars,
    shape("text", { x: (WIDTH + LEFT) / 2, y: HEIGHT - 3, "text-anchor": "middle" }, caption),
  );
}
