// A sketch as shapes. They have the classes of the server's pictures, and so the same colours.

import { shape } from "./dom.js";
import { brief, discOf, entry, routesOf, toward, widthOf } from "./routes.js";

/**
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {{left: number, top: number, width: number, height: number}} Bounds
 */

/** For a saved picture, which has no style sheet. */
const INK = "#1f2937";
const PAPER = "#ffffff";
const FONT = { "font-family": "ui-monospace, monospace", "font-size": 14, "text-anchor": "middle" };

const HEAD = 9;
const MARGIN = 16;
const EMPTY_SIZE = 200;

/**
 * Returns the shapes. Each state and each arrow is a group with its name or key in `data-key`.
 * @param {Sketch} sketch
 */
export function figure(sketch) {
  const routes = routesOf(sketch);
  const arrows = [...routes].map(([key, { points, label }]) => {
    const letters = sketch.arrows.get(key)?.letters.join() || "?";
    const width = widthOf(letters) + 4;
    const gap = { x: label.x - width / 2, y: label.y - 8, width, height: 16 };
    return shape(
      "g",
      { class: "edge", "data-key": key },
      shape("path", { class: "grip", d: pathOf(points), fill: "none" }),
      ...arrow(points),
      shape("rect", { class: "gap", ...gap, fill: PAPER }),
      ...text(letters, label),
    );
  });
  const states = [...sketch.states].flatMap(([name, { start, accept, loose }]) => {
    const disc = discOf(sketch, name);
    const rings = (accept ? [disc.radius, disc.radius - 4] : [disc.radius]).map((r) =>
      shape("circle", { cx: disc.x, cy: disc.y, r, fill: PAPER, stroke: INK, "stroke-width": 1.5 }),
    );
    const attributes = { class: loose ? "node loose" : "node", "data-key": name };
    return [
      ...(start ? [shape("g", { class: "edge entry" }, ...arrow(entry(disc)))] : []),
      shape("g", attributes, ...rings, ...text(name, disc)),
    ];
  });
  return shape("g", FONT, ...arrows, ...states);
}

/**
 * Returns a line with a head.
 * @param {Point[]} points of a Bézier curve
 */
export function arrow(points) {
  const tip = points[points.length - 1];
  const base = toward(tip, points[points.length - 2], HEAD);
  const [dx, dy] = [0.45 * (tip.y - base.y), 0.45 * (base.x - tip.x)];
  const head = [tip, { x: base.x + dx, y: base.y + dy }, { x: base.x - dx, y: base.y - dy }];
  const d = pathOf([...points.slice(0, -1), base]);
  return [
    shape("path", { d, fill: "none", stroke: INK, "stroke-width": 1.25 }),
    shape("polygon", { points: head.map(pair).join(" "), fill: INK }),
  ];
}

/**
 * @param {Sketch} sketch
 * @returns {Bounds}
 */
export function boundsOf(sketch) {
  const discs = [...sketch.states].flatMap(([name, { start }]) => {
    const disc = discOf(sketch, name);
    return start ? [disc, { ...entry(disc)[0], radius: 0 }] : [disc];
  });
  for (const [key, { label }] of routesOf(sketch)) {
    discs.push({ ...label, radius: widthOf(sketch.arrows.get(key)?.letters.join() ?? "") / 2 });
  }
  /** @param {"x" | "y"} axis */
  const range = (axis) => {
    const ends = discs.flatMap((disc) => [disc[axis] - disc.radius, disc[axis] + disc.radius]);
    const [least, most] = ends.length ? [Math.min(...ends), Math.max(...ends)] : [0, EMPTY_SIZE];
    return [Math.floor(least) - MARGIN, Math.ceil(most - least) + 2 * MARGIN];
  };
  const [[left, width], [top, height]] = [range("x"), range("y")];
  return { left, top, width, height };
}

/** @param {Sketch} sketch as an SVG file */
export function figureFile(sketch) {
  const { left, top, width, height } = boundsOf(sketch);
  const svg = shape(
    "svg",
    { role: "img", width, height, viewBox: `${left} ${top} ${width} ${height}` },
    shape("title", {}, "automaton"),
    shape("rect", { x: left, y: top, width, height, fill: PAPER }),
    figure(sketch),
  );
  return new XMLSerializer().serializeToString(svg);
}

/**
 * @param {string} whole shows on hover if it is cut
 * @param {Point} middle
 */
function text(whole, middle) {
  return [
    shape("text", { x: middle.x, y: middle.y + 5, fill: INK }, brief(whole)),
    ...(brief(whole) === whole ? [] : [shape("title", {}, whole)]),
  ];
}

/** @param {Point[]} points */
function pathOf([first, ...rest]) {
  return `M${pair(first)} ${"LQC"[rest.length - 1]} ${rest.map(pair).join(" ")}`;
}

/** @param {Point} point */
function pair({ x, y }) {
  return `${x.toFixed(1)},${y.toFixed(1)}`;
}
