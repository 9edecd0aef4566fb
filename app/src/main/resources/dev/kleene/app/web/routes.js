// The courses of the arrows between states that stand where the user put them.

import { arrowKey, distance, placeOf } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {Point & {radius: number}} Disc
 * @typedef {object} Route a Bézier curve
 * @property {Point[]} points its start, one or two controls, and its tip
 * @property {Point} label the middle of the label
 */

const LETTER_WIDTH = 8.5;
const LONGEST_TEXT = 18;
const SMALLEST_RADIUS = 20;
const CLEARANCE = 10;
const ENTRY_LENGTH = 30;
const LOOP_REACH = 48;
const LOOP_SPREAD = 0.5;

/** How far the middle of an arrow may lie to its left, from the best choice to the worst. */
const BENDS = [0, 36, -36, 56, -56, 80, -80, 110, -110, 150, -150];

/** Two opposite arrows both keep to their left, so they never meet. */
const PAIRED_BENDS = [18, 40, 60, 84, 114];

const SAMPLES = Array.from({ length: 23 }, (_, index) => (index + 1) / 24);

/** In eighths of a turn from the right, clockwise: up is best, then down. */
const LOOP_ANGLES = [6, 2, 0, 7, 5, 1, 3, 4].map((eighths) => (eighths * Math.PI) / 4);

/** A loop this far from each arrow at its state crosses none. */
const FREE_ANGLE = 0.9;

/** @param {string} text a name or a label, cut to the length that is drawn */
export function brief(text) {
  const letters = [...text];
  return letters.length > LONGEST_TEXT ? `${letters.slice(0, LONGEST_TEXT - 1).join("")}…` : text;
}

/** @param {string} text */
export function widthOf(text) {
  return LETTER_WIDTH * [...brief(text)].length;
}

/**
 * @param {Sketch} sketch
 * @param {string} name
 * @returns {Disc}
 */
export function discOf(sketch, name) {
  return { ...placeOf(sketch, name), radius: Math.max(SMALLEST_RADIUS, widthOf(name) / 2 + 8) };
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} length
 */
export function toward(from, to, length) {
  return along(from, angleTo(from, to), length);
}

/** @param {Disc} disc of a start state */
export function entry(disc) {
  return [ENTRY_LENGTH, ENTRY_LENGTH / 2, 0].map((gap) => along(disc, Math.PI, disc.radius + gap));
}

/**
 * @param {Sketch} sketch
 * @returns {Map<string, Route>} by the keys of the arrows
 */
export function routesOf(sketch) {
  const discs = new Map([...sketch.states.keys()].map((name) => [name, discOf(sketch, name)]));
  /** @type {Map<string, number[]>} the directions in which arrows meet each state */
  const used = new Map(
    [...sketch.states].map(([name, { start }]) => [name, start ? [Math.PI] : []]),
  );
  const routes = new Map();
  for (const [key, { from, to }] of sketch.arrows) {
    if (from !== to) {
      const [source, target] = [discOf(sketch, from), discOf(sketch, to)];
      const others = [...discs].flatMap(([name, disc]) =>
        name === from || name === to ? [] : [disc],
      );
      const bends = sketch.arrows.has(arrowKey(to, from)) ? PAIRED_BENDS : BENDS;
      const labels = [...routes.values()].map((route) => route.label);
      const route = bestArc(source, target, bends, others, labels);
      used.get(from)?.push(angleTo(source, route.points[1]));
      used.get(to)?.push(angleTo(target, route.points[1]));
      routes.set(key, route);
    }
  }
  for (const [key, { from, to, letters }] of sketch.arrows) {
    if (from === to) {
      routes.set(key, loop(discOf(sketch, from), used.get(from) ?? [], widthOf(letters.join())));
    }
  }
  return routes;
}

/**
 * Returns the first arc that other states cover least, with its label where no other is.
 * @param {Disc} source
 * @param {Disc} target
 * @param {number[]} bends
 * @param {Disc[]} others
 * @param {Point[]} labels
 * @returns {Route}
 */
function bestArc(source, target, bends, others, labels) {
  const middle = { x: (source.x + target.x) / 2, y: (source.y + target.y) / 2 };
  /** @param {number} bend */
  const arc = (bend) => {
    const control = along(middle, angleTo(source, target) - Math.PI / 2, 2 * bend);
    return [
      toward(source, control, source.radius),
      control,
      toward(target, control, target.radius),
    ];
  };
  /** @param {Point} point */
  const isCovered = (point) =>
    others.some((disc) => distance(disc, point) <= disc.radius + CLEARANCE);
  let [points, least] = [arc(bends[0]), Infinity];
  for (let choice = 0; choice < bends.length && least > 0; choice++) {
    const tried = arc(bends[choice]);
    const covered = SAMPLES.filter((share) => isCovered(onArc(tried, share))).length;
    [points, least] = covered < least ? [tried, covered] : [points, least];
  }
  const spots = [0.5, 0.35, 0.65].map((share) => onArc(points, share));
  const free = spots.find(
    (spot) => !isCovered(spot) && labels.every((label) => distance(label, spot) > 2 * CLEARANCE),
  );
  return { points, label: free ?? spots[0] };
}

/**
 * @param {Disc} disc
 * @param {number[]} used
 * @param {number} labelWidth
 * @returns {Route}
 */
function loop(disc, used, labelWidth) {
  /** @param {number} angle */
  const room = (angle) =>
    Math.min(FREE_ANGLE, ...used.map((other) => Math.acos(Math.cos(angle - other))));
  const angle = LOOP_ANGLES.reduce((best, each) => (room(each) > room(best) ? each : best));
  const [leaving, entering] = [angle - LOOP_SPREAD, angle + LOOP_SPREAD];
  const far = disc.radius + LOOP_REACH;
  const labelRoom = Math.abs(Math.cos(angle)) * (labelWidth / 2);
  return {
    points: [
      along(disc, leaving, disc.radius),
      along(disc, leaving, far),
      along(disc, entering, far),
      along(disc, entering, disc.radius),
    ],
    label: along(disc, angle, disc.radius + 0.82 * LOOP_REACH + labelRoom),
  };
}

/**
 * @param {Point[]} points of a quadratic curve
 * @param {number} share of the way along it
 */
function onArc([start, control, end], share) {
  /** @param {"x" | "y"} axis */
  const at = (axis) =>
    (1 - share) ** 2 * start[axis] +
    2 * share * (1 - share) * control[axis] +
    share ** 2 * end[axis];
  return { x: at("x"), y: at("y") };
}

/**
 * @param {Point} from
 * @param {Point} to
 */
function angleTo(from, to) {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/**
 * @param {Point} from
 * @param {number} angle
 * @param {number} length
 */
function along(from, angle, length) {
  return { x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle) };
}
