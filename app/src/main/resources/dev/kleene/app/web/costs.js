// A plot of the steps that a pattern and its repair take, against the length of the text.

import { element, grouped, shape } from "./dom.js";

/**
 * @typedef {import("./api.js").Cost} Cost
 * @typedef {object} Axis
 * @property {(value: number) => number} share how far along it a value lies, from 0 to 1
 * @property {number[]} ticks
 * @property {boolean} isLog
 */

/** As narrow as a phone, so that its letters never shrink much. */
const [WIDTH, HEIGHT, LEFT, RIGHT, ABOVE, BELOW] = [340, 210, 56, 20, 10, 38];

/** Where the largest value is this many times the smallest, a plain scale would hide the small. */
const WIDEST_PLAIN = 50;
const MOST_TICKS = 5;

/** @type {{field: "steps" | "safe-steps", look: string, name: string}[]} */
const LINES = [
  { field: "steps", look: "pattern", name: "this pattern" },
  { field: "safe-steps", look: "repaired", name: "the repair" },
];

/** @param {Cost[]} costs by rising length */
export function costPlot(costs) {
  const lines = LINES.filter(({ field }) => costs.every((cost) => cost[field] !== undefined));
  const across = axis(costs.map((cost) => Number(cost.length)));
  const up = axis(lines.flatMap(({ field }) => costs.map((cost) => Number(cost[field]))));
  const [bottom, right] = [HEIGHT - BELOW, WIDTH - RIGHT];
  /** @param {number} length */
  const x = (length) => LEFT + across.share(length) * (right - LEFT);
  /** @param {number} steps */
  const y = (steps) => bottom - up.share(steps) * (bottom - ABOVE);
  const grid = [
    ...up.ticks.flatMap((steps) => [
      shape("line", { x1: LEFT, x2: right, y1: y(steps), y2: y(steps) }),
      shape("text", { x: LEFT - 6, y: y(steps) + 4, "text-anchor": "end" }, ...tick(steps, up)),
    ]),
    ...across.ticks.flatMap((length) => [
      shape("line", { x1: x(length), x2: x(length), y1: bottom, y2: bottom + 4 }),
      shape("text", { x: x(length), y: bottom + 17 }, ...tick(length, across)),
    ]),
  ];
  const curves = lines.map(({ field, look, name }) => {
    const points = costs.map((cost) => [x(Number(cost.length)), y(Number(cost[field]))]);
    const dots = costs.map((cost, row) => {
      const steps = grouped(cost[field] ?? "");
      const title = shape("title", {}, `${name}: ${steps} steps on ${cost.length} letters`);
      return shape("circle", { cx: points[row][0], cy: points[row][1], r: 3.5 }, title);
    });
    return shape("g", { class: look }, shape("polyline", { points: points.join(" ") }), ...dots);
  });
  const plot = shape(
    "svg",
    {
      class: "plot",
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: "img",
      "aria-label": "Steps by the length of the text",
      "text-anchor": "middle",
    },
    ...grid,
    ...curves,
    shape("text", { x: (LEFT + right) / 2, y: HEIGHT - 4 }, named("letters in the text", across)),
    shape(
      "text",
      { transform: `translate(11,${(ABOVE + bottom) / 2}) rotate(-90)` },
      named("steps", up),
    ),
  );
  const keys = lines.map(({ look, name }) => element(`span.key.${look}`, name));
  return element("div.costs", plot, element("p", ...keys));
}

/**
 * @param {string} unit
 * @param {Axis} along
 */
function named(unit, along) {
  return along.isLog ? `${unit} (log scale)` : unit;
}

/**
 * Returns an axis with round ends that holds the values.
 * @param {number[]} values
 * @returns {Axis}
 */
function axis(values) {
  const [least, most] = [Math.max(1, Math.min(...values)), Math.max(1, ...values)];
  const isLog = most / least > WIDEST_PLAIN;
  /** @param {number} value */
  const scaled = (value) => (isLog ? Math.log10(Math.max(1, value)) : value);
  const low = isLog ? Math.floor(scaled(least)) : 0;
  const rough = Math.max(1, (scaled(most) - low) / MOST_TICKS);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = isLog
    ? Math.ceil(rough)
    : power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const count = Math.ceil((scaled(most) - low) / step);
  const marks = Array.from({ length: count + 1 }, (_, index) => low + index * step);
  return {
    share: (value) => (scaled(value) - low) / (count * step),
    ticks: marks.map((mark) => (isLog ? 10 ** mark : mark)),
    isLog,
  };
}

/**
 * @param {number} value
 * @param {Axis} along
 */
function tick(value, along) {
  const exponent = String(Math.round(Math.log10(value)));
  return along.isLog && value > 1000
    ? ["10", shape("tspan", { dy: -4, "font-size": 9 }, exponent)]
    : [value.toLocaleString("en", { notation: value < 10_000 ? "standard" : "compact" })];
}
