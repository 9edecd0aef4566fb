// A JFLAP file as a table. The server reads its automaton; only places and notes are read here.

import { bySlip } from "./notes.js";
import { lineForm, read, tableNames } from "./reading.js";
import { withPlaces } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {import("./reading.js").Reading} Reading
 */

/** A warning cannot be had from the table again, so it is kept as a comment that starts thus. */
const WARNING = "# Warning about the file: ";

/** JFLAP shows nothing left of or above its origin. */
const MARGIN = 40;

/** @param {string} text */
export function isXml(text) {
  return /^\s*<(?:[?!]|[^]*(?:<\/|\/>))/.test(text);
}

/**
 * @param {string} xml
 * @param {import("./api.js").Ask} ask
 */
export async function tableOf(xml, ask) {
  const { fixes = [] } = await ask({ ask: "matches", syntax: "automaton", regex: xml, text: "" });
  const reading = await read(ask, xml);
  const file = parsedXml(xml);
  const points = pointsOf(reading, file);
  const names = tableNames(shortNames(reading, points));
  const comments = [
    ...bySlip(fixes).map(([fix]) => WARNING + fix.message),
    ...[...file.querySelectorAll("note > text")].map((note) => `# Note: ${note.textContent}`),
  ].map((comment) => comment.replace(/\s*[\r\n]\s*/g, " "));
  return withPlaces(
    [lineForm(reading, names), ...comments].join("\n"),
    new Map([...points].map(([state, point]) => [names[state], point])),
  );
}

/** @param {string} table */
export function warningsIn(table) {
  return table
    .split("\n")
    .filter((line) => line.startsWith(WARNING))
    .map((line) => line.slice("# ".length));
}

/**
 * Returns a file that the server wrote, with its states at these places.
 * @param {string} xml
 * @param {Point[]} points by the numbers of the states
 */
export function placedXml(xml, points) {
  const file = parsedXml(xml);
  const top = Math.min(...points.map((point) => point.y));
  const left = Math.min(...points.map((point) => point.x));
  // The server puts one more state before several start states.
  const all =
    file.querySelectorAll("state").length > points.length
      ? [...points, { x: left - 2 * MARGIN, y: top }]
      : points;
  for (const axis of /** @type {const} */ (["x", "y"])) {
    const least = Math.min(...all.map((point) => point[axis]));
    const shift = least < 0 ? MARGIN - least : 0;
    file.querySelectorAll(`state > ${axis}`).forEach((coordinate, state) => {
      coordinate.textContent = (all[state][axis] + shift).toFixed(1);
    });
  }
  return new XMLSerializer().serializeToString(file);
}

/** @param {string} xml */
function parsedXml(xml) {
  return new DOMParser().parseFromString(xml.trim(), "application/xml");
}

/**
 * Returns the places that the file gives, by the numbers of the states.
 * @param {Reading} reading
 * @param {Document} file
 */
function pointsOf({ states }, file) {
  const numbers = new Map(states.map(({ name }, state) => [name, state]));
  /** @type {Map<number, Point>} */
  const points = new Map();
  for (const { name, holder } of drawnStates(file)) {
    // Of two states with one name, the server gives the second a suffix.
    const state =
      numbers.get(name) ??
      states.findIndex((each) => each.name.startsWith(`${name}.`) && numbers.has(each.name));
    numbers.delete(states[state]?.name);
    const [x, y] = ["x", "y"].map((axis) => parseFloat(childText(holder, axis) ?? ""));
    if (state >= 0 && Number.isFinite(x + y)) {
      points.set(state, { x, y });
    }
  }
  return points;
}

/**
 * Returns each state's name, and the element that holds its coordinates.
 * @param {Document} file
 */
function drawnStates(file) {
  const pointOfId = new Map(
    [...file.querySelectorAll("state_point")].map((entry) => [
      childText(entry, "state")?.trim(),
      entry.querySelector("point"),
    ]),
  );
  const ofJflap7 = [...file.querySelectorAll("state[id], block[id]")].map((state) => ({
    name: state.getAttribute("name") ?? `q${state.id.trim()}`,
    holder: state,
  }));
  const ofJflap8 = [...file.querySelectorAll("[type=state_set] state")].map((state) => {
    const id = childText(state, "id")?.trim();
    return { name: childText(state, "name") || `q${id}`, holder: pointOfId.get(id) };
  });
  return [...ofJflap7, ...ofJflap8];
}

/**
 * @param {Element | null | undefined} parent
 * @param {string} tag
 */
function childText(parent, tag) {
  return [...(parent?.children ?? [])].find((child) => child.tagName === tag)?.textContent;
}

/**
 * The server names the states within a label of several letters by their place in the file, which
 * means nothing in a table. They become w1, w2 and so on.
 * @param {Reading} reading
 * @param {Map<number, Point>} points
 */
function shortNames({ states }, points) {
  let count = 0;
  return states.map(({ name }, state) =>
    points.has(state) ? name : name.replace(/.*\.\d+\.\d+$/, () => `w${++count}`),
  );
}
