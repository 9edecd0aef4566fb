// Puts the editor in the place of the picture, for an automaton that is shown as it was written.

import { Refused } from "./api.js";
import { button, element, find, hint } from "./dom.js";
import { Editor } from "./editor.js";
import { figureFile } from "./figure.js";
import { isXml, placedXml, warningsIn } from "./jflap.js";
import { failure } from "./notes.js";
import { centresIn, placed } from "./placing.js";
import { agrees, arrowKeys, lineForm, read, tableNames } from "./reading.js";
import { placeOf, sketchOf } from "./sketch.js";
import { isReadable, parsed, saveButtons } from "./viewer.js";

/**
 * @typedef {import("./view.js").View} View
 * @typedef {import("./api.js").Ask} Ask
 * @typedef {import("./api.js").Question} Question
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {import("./reading.js").Reading} Reading
 */

/** The server draws no more either. */
const MOST_STATES = 128;
const MOST_MOVES = 320;

/** The server's arrows wind between its states; simple arcs need more room. */
const SPREAD = 1.25;

const OTHER_FORM = "The first edit here rewrites the table with a line for each move.";
const LOOSE = "A dashed state is no part of the automaton until it has a move, starts or accepts.";

/** @type {Editor} */
let editor;

/** @param {View} view */
export function setUpEditor(view) {
  const field = find(view.panel, "[name=regex]", HTMLTextAreaElement);
  editor = new Editor(
    view.part("editor"),
    () => field.value,
    (regex) => view.change({ regex, step: "1" }),
  );
}

/**
 * What is found anywhere in a text is another automaton than the one that was written.
 * @param {Record<string, string>} values
 */
export function isEditable({ syntax, picture, table, search }) {
  return syntax === "automaton" && picture === "written" && !table && !search;
}

/**
 * While another picture is shown, hides the editor and offers a button that leads to it.
 * @param {View} view
 */
export function offerEditor(view) {
  const values = view.values();
  const editing = { picture: "written", table: "" };
  const isOffered = !isEditable(values) && isEditable({ ...values, ...editing });
  view
    .part("edit")
    .replaceChildren(...(isOffered ? [button("Edit", () => view.change(editing))] : []));
  view.part("editor").hidden ||= !isEditable(values);
}

/**
 * @param {View} view
 * @param {Question} question of draw
 * @param {import("./view.js").Filler} plain shows an automaton that is too large to edit
 */
export function showEditable(view, question, plain) {
  const { regex, anyway } = view.values();
  const place = view.part("editor");
  const drawn = view.fill("picture", ["editable", question, anyway], async (ask) => {
    /** @type {(sketch: Sketch | null, problem: string) => void} */
    const show = (sketch, problem) => {
      if (view.values().regex === regex) {
        place.hidden = false;
        editor.show(sketch, problem);
      }
    };
    // Under an alphabet a rewritten table would lose letters, but Σ means nothing without it.
    const alphabet = /[Σ∑]/.test(regex) ? question.alphabet : null;
    const reading = await read(ask, regex, alphabet).catch((error) => {
      if (error instanceof Refused) {
        // A table on its way to being an automaton, as one with no start state, is still drawn.
        const draft = sketchOf(regex);
        show(
          draft && !isLarge(draft.states.size, draft.arrows.size) ? draft : null,
          failure(error),
        );
      }
      throw error;
    });
    const warnings = warningsIn(regex).map((warning) => element("p.warning", warning));
    if (isXml(regex)) {
      // Its table is about to replace it.
      place.hidden = true;
      return [];
    }
    const { sketch, names, inPlace } = understood(regex, reading);
    const laidOut = isLarge(reading.states.length, reading.moves.length)
      ? null
      : await withLayout(sketch, names, ask, view);
    if (!laidOut) {
      place.hidden = true;
      return [...warnings, ...(await plain(ask))];
    }
    show(laidOut, "");
    const points = names.map((name) => placeOf(laidOut, name));
    const saving = saveButtons(figureFile(laidOut), question, ["dot", "jff"], (text, format) =>
      format === "jff" ? placedXml(text, points) : text,
    );
    const hasLoose = [...sketch.states.values()].some((state) => state.loose);
    return [
      ...warnings,
      element("div.bar", hint(inPlace ? (hasLoose ? LOOSE : "") : OTHER_FORM), saving),
    ];
  });
  return { drawn, light: (/** @type {Ask} */ ask) => (place.hidden ? null : light(ask, question)) };
}

/**
 * @param {number} states
 * @param {number} moves
 */
function isLarge(states, moves) {
  return states > MOST_STATES || moves > MOST_MOVES;
}

/**
 * Returns the sketch of the table itself if the page reads it as the server does, and else that of
 * the server's reading; and the name in that sketch of each of the server's states.
 * @param {string} table
 * @param {Reading} reading
 */
function understood(table, reading) {
  const own = sketchOf(table);
  const names = tableNames(reading.states.map((state) => state.name));
  if (own && agrees(own, reading)) {
    return { sketch: own, names, inPlace: true };
  }
  // Only a comment with a line to itself can be told from a letter # without reading the table.
  const comments = table.split("\n").filter((line) => line.trimStart().startsWith("#"));
  const rewritten = sketchOf([...comments, lineForm(reading, names)].join("\n"));
  return { sketch: /** @type {Sketch} */ (rewritten), names, inPlace: false };
}

/**
 * Returns the sketch with a place for each state. If the table gives none, they are the server's,
 * and null stands for a picture too large to read.
 * @param {Sketch} sketch
 * @param {string[]} names
 * @param {Ask} ask
 * @param {View} view
 */
async function withLayout(sketch, names, ask, view) {
  if (sketch.places.size) {
    return placed(sketch);
  }
  const { regex, anyway } = view.values();
  const reply = await ask({ ask: "draw", view: "written", syntax: "automaton", regex }, false);
  const picture = parsed(String(reply.answer));
  const places = new Map(
    centresIn(picture.svg).map(({ x, y }, state) => [
      names[state],
      { x: x * SPREAD, y: y * SPREAD },
    ]),
  );
  return anyway || isReadable(picture, view.part("picture")) ? placed({ ...sketch, places }) : null;
}

/**
 * @param {Ask} ask
 * @param {Question} question
 * @returns {Promise<import("./automaton.js").Light>}
 */
async function light(ask, { regex, alphabet }) {
  // An alphabet can take moves away, and so change the numbers of the others.
  const reading = await read(ask, regex, alphabet);
  const names = tableNames(reading.states.map((state) => state.name));
  const keys = arrowKeys(reading, names);
  return ({ states, moves }, trail, stepped) => {
    const reached = states.map((state) => names[Number(state)]);
    editor.light({
      lit: new Set([...reached, ...moves.map((move) => keys[Number(move)])]),
      trail: new Set([...trail].map((move) => keys[Number(move)])),
    });
    const point = editor.sketch?.places.get(reached[0]);
    if (stepped && point) {
      editor.camera.reveal(point);
    }
  };
}
