// The picture of a language, and a text followed through it letter by letter.

import { element, marked, refill, stepper } from "./dom.js";
import { isEditable, showEditable } from "./editable.js";
import { picture, transitions } from "./viewer.js";

/**
 * @typedef {import("./api.js").Position} Position
 * @typedef {(position: Position, trail: Set<string>, stepped: boolean) => void} Light shows where a
 *   text has led, and the moves before; `stepped` if the user asked for just this position
 */

const ARROWS =
  "Double circles accept. Point at a short label, such as “other”, to see its letters.";

/** @type {Record<string, string>} */
const LEGENDS = {
  dfa: `${ARROWS} A missing arrow rejects.`,
  nfa: ARROWS,
  written: `${ARROWS} ε reads no letter.`,
  editor:
    "Double circles accept, and ε reads no letter. The drawing and the table change together.",
  tree: "· is concatenation and ∪ is union; operands read from left to right.",
  spans:
    "A row is where a substring starts and a column is where it ends. Ticked ones are in the language.",
};

/**
 * @param {import("./view.js").View} view
 * @param {import("./api.js").Question} language
 */
export function showAutomaton(view, language) {
  const { text, picture: shown, dead, table, anyway } = view.values();
  const isAutomaton = shown !== "tree" && shown !== "spans";
  const place = view.part("picture");
  // Only the spans depend on the text, so typing one lays out nothing else again.
  const question = {
    ask: "draw",
    view: shown,
    dead: shown === "dfa" && !!dead,
    text: shown === "spans" ? text : null,
    ...language,
  };
  const asTable = isAutomaton && !!table;
  const legend = isEditable(view.values()) ? LEGENDS.editor : LEGENDS[shown];
  view.part("legend").textContent = asTable ? "" : legend;
  view.part("dead").hidden = shown !== "dfa";
  view.part("as-table").hidden = !isAutomaton;
  const insist = isAutomaton && !anyway ? () => view.change({ anyway: "1" }) : undefined;
  const formats = isAutomaton ? ["dot", "jff"] : ["dot"];
  /** @type {import("./view.js").Filler} */
  const plain = (ask) =>
    asTable ? transitions(ask, question) : picture(ask, question, place, formats, insist);
  const editable = isEditable(view.values()) ? showEditable(view, question, plain) : null;
  const drawn = editable
    ? editable.drawn
    : view.fill("picture", [question, asTable, anyway], plain);
  view.fill("rivals", null, async () => []);
  view.fill("walk", [question, asTable, anyway, text], async (ask) => {
    if (!isAutomaton || !(await drawn)) {
      return [];
    }
    const { path = [] } = await ask({ ...question, text, format: "dot" });
    return [walk([...text], path, (await editable?.light(ask)) ?? lightIn(place))];
  });
}

/**
 * @param {HTMLElement} place of the picture or the table
 * @returns {Light}
 */
function lightIn(place) {
  return ({ states, moves }, trail) => {
    for (const shape of place.querySelectorAll("[data-state]")) {
      shape.classList.toggle("lit", states.includes(shape.getAttribute("data-state") ?? ""));
    }
    for (const shape of place.querySelectorAll("[data-move]")) {
      const move = shape.getAttribute("data-move") ?? "";
      shape.classList.toggle("lit", moves.includes(move));
      shape.classList.toggle("trail", trail.has(move));
    }
    place.querySelector(".picture")?.dispatchEvent(new Event("follow"));
  };
}

/**
 * @param {string[]} letters
 * @param {Position[]} path ends early if the text leads nowhere, or is very long
 * @param {Light} light
 */
function walk(letters, path, light) {
  const bar = element("div.walk");
  /** @param {number} read */
  const go = (read, stepped = true) => {
    const { names, accepts } = path[read];
    const trail = new Set(path.slice(0, read).flatMap((position) => position.moves));
    light(path[read], trail, stepped);
    const where = names.length === 1 ? names[0] : `{${names.join(", ")}}`;
    const stuck = read === path.length - 1 && read < letters.length;
    const ending =
      read === letters.length
        ? accepts
          ? ", which accepts"
          : ", which does not accept"
        : stuck
          ? "; it goes no further"
          : "";
    refill(bar, [
      stepper("letter", read, path.length - 1, go),
      marked(letters.join(""), 0, read),
      element("span", `After ${read} of ${letters.length} letters: in ${where}${ending}.`),
    ]);
  };
  go(path.length - 1, false);
  return bar;
}
