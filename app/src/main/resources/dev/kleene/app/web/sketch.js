// A table as the editor draws it. The places of its states are in one comment, which the server
// passes over: `# at: p 100,80; q 220,80`. A state that no statement names is marked `loose` there.

import { statementsOf } from "./lines.js";

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {Map<string, Point>} Places by the names of the states
 * @typedef {{start: boolean, accept: boolean, loose: boolean}} State
 * @typedef {{from: string, to: string, letters: string[]}} Arrow all moves from one state to another
 * @typedef {object} Sketch
 * @property {string} text the table without its comment of places
 * @property {import("./lines.js").Statement[]} statements of that text
 * @property {Map<string, State>} states
 * @property {Map<string, Arrow>} arrows by their keys
 * @property {Places} places of some or all of the states
 */

const PLACES = /^# at: (.*)$\n?/gm;
const PLACE = /^(\S+) (-?\d{1,7}),(-?\d{1,7})( loose)?$/;

/**
 * No name has a space, so no key is also a name.
 * @param {string} from
 * @param {string} to
 */
export function arrowKey(from, to) {
  return `${from} ${to}`;
}

/**
 * Returns null unless the table is in line form.
 * @param {string} table
 * @returns {Sketch | null}
 */
export function sketchOf(table) {
  /** @type {string[][]} */
  const entries = [];
  const text = table.replace(PLACES, (line, /** @type {string} */ list) => {
    const found = list.split(";").map((entry) => PLACE.exec(entry.trim()));
    if (!found.every((entry) => entry !== null)) {
      return line;
    }
    entries.push(...found);
    return "";
  });
  const statements = statementsOf(text);
  if (!statements) {
    return null;
  }
  /** @type {Sketch} */
  const sketch = { text, statements, states: new Map(), arrows: new Map(), places: new Map() };
  /** @param {string} name */
  const mention = (name, loose = false) => {
    const state = sketch.states.get(name) ?? { start: false, accept: false, loose };
    sketch.states.set(name, state);
    return state;
  };
  for (const statement of statements) {
    if (statement.kind === "move") {
      const [from, to] = [statement.from.text, statement.to.text];
      const arrow = sketch.arrows.get(arrowKey(from, to)) ?? { from, to, letters: [] };
      const letters = statement.letters.map((letter) => letter.text);
      arrow.letters = [...new Set([...arrow.letters, ...letters])];
      sketch.arrows.set(arrowKey(from, to), arrow);
      mention(from);
      mention(to);
    } else {
      statement.names.forEach((name) => (mention(name.text)[statement.kind] = true));
    }
  }
  for (const [, name, x, y, loose] of entries) {
    // Any other entry is left over from a state that was deleted from the text.
    if (loose || sketch.states.has(name)) {
      mention(name, true);
      sketch.places.set(name, { x: Number(x), y: Number(y) });
    }
  }
  return sketch;
}

/**
 * Returns a table with its comment of places.
 * @param {string} text in line form, without that comment
 * @param {Places} places
 */
export function withPlaces(text, places) {
  const named = sketchOf(text)?.states;
  const entries = [...places].map(
    ([name, { x, y }]) =>
      `${name} ${Math.round(x)},${Math.round(y)}${named?.has(name) === false ? " loose" : ""}`,
  );
  return entries.length ? withLine(text, `# at: ${entries.join("; ")}`) : text;
}

/**
 * @param {string} text
 * @param {string} line
 */
export function withLine(text, line) {
  return text === "" || text.endsWith("\n") ? text + line : `${text}\n${line}`;
}

/**
 * @param {Sketch} sketch in which each state has a place
 * @param {string} name
 */
export function placeOf(sketch, name) {
  return sketch.places.get(name) ?? { x: 0, y: 0 };
}

/**
 * @param {Point} one
 * @param {Point} other
 */
export function distance(one, other) {
  return Math.hypot(one.x - other.x, one.y - other.y);
}
