// An automaton as the server reads it, whatever its form, and that reading as a table in line form.

import { isName } from "./lines.js";
import { arrowKey } from "./sketch.js";

/**
 * @typedef {object} Reading its states and moves are numbered as in the view "written"
 * @property {{name: string, start: boolean, accept: boolean}[]} states
 * @property {{from: string, to: string, letters: string}[]} moves between the states of these numbers
 */

/**
 * @param {import("./api.js").Ask} ask
 * @param {unknown} regex
 * @param {unknown} [alphabet] moves on no letter of it are left out
 */
export async function read(ask, regex, alphabet = null) {
  const { answer } = await ask({ route: "automaton", ask: "draw", regex, alphabet });
  return /** @type {Reading} */ (answer);
}

/**
 * Returns names that a table can hold, all different. One that is fit already stays.
 * @param {string[]} wanted
 */
export function tableNames(wanted) {
  const reserved = new Set(wanted);
  const given = new Set();
  return wanted.map((own) => {
    const pieces = own.split(/[\s\p{Cc}\u200b;#:,{}]+/u).filter((piece) => piece);
    const stem = isName(own) ? own : pieces.join("_") || "q";
    let name = stem;
    for (let copy = 2; given.has(name) || (name !== own && reserved.has(name)); copy++) {
      name = `${stem}.${copy}`;
    }
    given.add(name);
    return name;
  });
}

/**
 * @param {Reading} reading
 * @param {string[]} names of its states
 */
export function lineForm({ states, moves }, names) {
  /** @param {"start" | "accept"} role */
  const heading = (role) =>
    [`${role}:`, ...names.filter((_, state) => states[state][role])].join(" ");
  const lines = moves.map(
    ({ from, to, letters }) => `${names[Number(from)]} ${letters} ${names[Number(to)]}`,
  );
  return [heading("start"), heading("accept"), ...lines].join("\n");
}

/**
 * Returns for each move the key of its arrow.
 * @param {Reading} reading
 * @param {string[]} names of its states
 */
export function arrowKeys({ moves }, names) {
  return moves.map(({ from, to }) => arrowKey(names[Number(from)], names[Number(to)]));
}

/**
 * Tells whether the page has found the same states, roles and arrows in a table as the server.
 * The server leaves out an arrow with no letter to read, such as Σ before any letter is named.
 * @param {import("./sketch.js").Sketch} sketch
 * @param {Reading} reading
 */
export function agrees(sketch, reading) {
  const names = reading.states.map((state) => state.name);
  return (
    [...sketch.states.values()].filter((state) => !state.loose).length === names.length &&
    reading.states.every(({ name, start, accept }) => {
      const state = sketch.states.get(name);
      return state?.start === start && state.accept === accept;
    }) &&
    arrowKeys(reading, names).every((key) => sketch.arrows.has(key))
  );
}
