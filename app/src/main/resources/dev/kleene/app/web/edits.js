// What the editor does to a table. Each edit returns the new table, in which all that it does not
// concern stays as it was typed.

import { withLine, withPlaces } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {import("./lines.js").Heading} Heading
 * @typedef {import("./lines.js").Move} Move
 * @typedef {{start: number, end: number, text: string | null}} Change null drops a statement
 */

/** @param {Sketch} sketch */
export function unusedName(sketch) {
  let number = 0;
  while (sketch.states.has(`q${number}`)) {
    number++;
  }
  return `q${number}`;
}

/**
 * Moves a state, or adds it. The first state of all is the start.
 * @param {Sketch} sketch
 * @param {string} name
 * @param {Point} point
 */
export function withStateAt(sketch, name, point) {
  const placed = { ...sketch, places: new Map(sketch.places).set(name, point) };
  return sketch.states.size === 0 ? withRole(placed, name, "start", true) : changed(placed, []);
}

/**
 * @param {Sketch} sketch
 * @param {string} name
 */
export function withoutState(sketch, name) {
  const places = new Map([...sketch.places].filter(([each]) => each !== name));
  const changes = sketch.statements.flatMap((statement) => {
    if (statement.kind !== "move") {
      return unlisted(sketch, statement, name);
    }
    return statement.from.text === name || statement.to.text === name ? [dropped(statement)] : [];
  });
  return changed({ ...sketch, places }, changes);
}

/**
 * @param {Sketch} sketch
 * @param {string} name
 * @param {string} newName one that no state has
 */
export function withName(sketch, name, newName) {
  const places = new Map(
    [...sketch.places].map(([each, point]) => [each === name ? newName : each, point]),
  );
  const changes = sketch.statements
    .flatMap((each) => (each.kind === "move" ? [each.from, each.to] : each.names))
    .filter((token) => token.text === name)
    .map((token) => ({ ...token, text: newName }));
  return changed({ ...sketch, places }, changes);
}

/**
 * @param {Sketch} sketch
 * @param {string} name
 * @param {Heading["kind"]} role
 * @param {boolean} has whether the state is to have it
 */
export function withRole(sketch, name, role, has) {
  const headings = sketch.statements.flatMap((each) => (each.kind === role ? [each] : []));
  if (!has) {
    return changed(
      sketch,
      headings.flatMap((heading) => unlisted(sketch, heading, name)),
    );
  } else if (headings.length) {
    const { end } = headings[0];
    return changed(sketch, [{ start: end, end, text: separator(sketch, headings[0]) + name }]);
  }
  const next = sketch.statements.find((each) => role === "start" || each.kind === "move");
  return next
    ? changed(sketch, [{ start: next.start, end: next.start, text: `${role}: ${name}\n` }])
    : withPlaces(withLine(sketch.text, `${role}: ${name}`), sketch.places);
}

/**
 * Gives an arrow just these letters; with none, it goes.
 * @param {Sketch} sketch
 * @param {string} from
 * @param {string} to
 * @param {string[]} letters
 */
export function withLetters(sketch, from, to, letters) {
  const moves = sketch.statements.flatMap((each) =>
    each.kind === "move" && each.from.text === from && each.to.text === to ? [each] : [],
  );
  // After a state named start, a bare colon would make a heading.
  /** @param {string[]} list */
  const label = (list) => list.map((letter) => (letter === ":" ? "\\:" : letter)).join(",");
  if (moves.length === 0) {
    const line = `${from} ${label(letters)} ${to}`;
    return withPlaces(letters.length ? withLine(sketch.text, line) : sketch.text, sketch.places);
  }
  const own = moves.map((move) => move.letters.map((letter) => letter.text));
  const added = letters.filter((letter) => !own.flat().includes(letter));
  const changes = moves.flatMap((move, index) => {
    const kept = own[index].filter((letter) => letters.includes(letter));
    const now = index === 0 ? [...kept, ...added] : kept;
    const span = { start: move.letters[0].start, end: move.letters[move.letters.length - 1].end };
    if (label(now) === label(own[index])) {
      return [];
    }
    return [now.length ? { ...span, text: label(now) } : dropped(move)];
  });
  return changed(sketch, changes);
}

/**
 * @param {Sketch} sketch
 * @param {Heading} heading
 * @param {string} name
 * @returns {Change[]}
 */
function unlisted(sketch, heading, name) {
  const kept = heading.names.map((token) => token.text).filter((each) => each !== name);
  const text = ` ${kept.join(separator(sketch, heading))}`.trimEnd();
  return kept.length < heading.names.length
    ? [{ start: heading.key.end, end: heading.end, text }]
    : [];
}

/**
 * @param {Sketch} sketch
 * @param {Heading} heading
 */
function separator(sketch, heading) {
  return sketch.text.slice(heading.start, heading.end).includes(",") ? ", " : " ";
}

/**
 * @param {Move} move
 * @returns {Change}
 */
function dropped({ start, end }) {
  return { start, end, text: null };
}

/**
 * @param {Sketch} sketch
 * @param {Change[]} changes in the order of the text
 */
function changed(sketch, changes) {
  // From the last to the first, so that the places of those to come still hold.
  const text = changes.reduceRight((whole, { start, end, text }) => {
    const [before, after] = [whole.slice(0, start), whole.slice(end)];
    return text === null ? closedUp(before, after) : before + text + after;
  }, sketch.text);
  return withPlaces(text, sketch.places);
}

/**
 * Joins what stood around a statement, without its semicolon or the line that it had to itself.
 * @param {string} before
 * @param {string} after
 */
function closedUp(before, after) {
  const rest = after.replace(/^[ \t]*(;[ \t]*)?/, "");
  if (rest !== "" && !rest.startsWith("\n")) {
    return before + rest;
  }
  const lineStart = before.lastIndexOf("\n") + 1;
  const line = before.slice(lineStart).replace(/;?[ \t]*$/, "");
  return before.slice(0, lineStart) + (line ? line + rest : rest.slice(1));
}
