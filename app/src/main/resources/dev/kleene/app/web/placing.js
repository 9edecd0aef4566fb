// Places for the states that have none yet.

import { distance } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {import("./sketch.js").Sketch} Sketch
 */

/** Between the centres of two states, with room for a short label. */
const SPACING = 90;
const ORIGIN = { x: 100, y: 100 };
const DIRECTIONS = 12;

/**
 * Returns the centres of the states in a picture by the server, by their numbers.
 * @param {Element} svg
 * @returns {Point[]}
 */
export function centresIn(svg) {
  return [...svg.querySelectorAll("[data-state] > circle:first-of-type")].map((circle) => ({
    x: Number(circle.getAttribute("cx")),
    y: Number(circle.getAttribute("cy")),
  }));
}

/**
 * Returns the sketch with a place for each state: its own, or a free one among its neighbours.
 * @param {Sketch} sketch
 * @returns {Sketch}
 */
export function placed(sketch) {
  const places = new Map(sketch.places);
  for (const name of [...sketch.states.keys()].filter((each) => !places.has(each))) {
    const neighbours = [...sketch.arrows.values()]
      .filter(({ from, to }) => from === name || to === name)
      .flatMap(({ from, to }) => places.get(from === name ? to : from) ?? []);
    const taken = [...places.values()];
    places.set(name, freeNear(middle(neighbours.length ? neighbours : taken), taken));
  }
  return { ...sketch, places };
}

/** @param {Point[]} points */
function middle(points) {
  /** @param {"x" | "y"} axis */
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return points.length ? { x: mean("x"), y: mean("y") } : ORIGIN;
}

/**
 * @param {Point} wanted
 * @param {Point[]} taken
 */
function freeNear(wanted, taken) {
  for (let radius = 0; ; radius += SPACING * 0.6) {
    for (let turn = 0; turn < DIRECTIONS; turn++) {
      const angle = (2 * Math.PI * turn) / DIRECTIONS;
      const x = wanted.x + radius * Math.cos(angle);
      const y = wanted.y + radius * Math.sin(angle);
      if (taken.every((point) => distance(point, { x, y }) >= SPACING)) {
        return { x, y };
      }
    }
  }
}
