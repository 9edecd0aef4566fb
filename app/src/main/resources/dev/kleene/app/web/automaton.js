// The picture of a language, and a text followed through it letter by letter.

import { element, marked, refill, stepper } from "./dom.js";
import { picture, transitions } from "./viewer.js";

const ARROWS =
  "Double circles accept. Point at a short label, such as “other”, to see its letters.";

/** @type {Record<string, string>} */
const LEGENDS = {
  dfa: `${ARROWS} A missing arrow rejects.`,
  nfa: ARROWS,
  written: `${ARROWS} ε reads no letter.`,
  tree: "· is concatenation and ∪ is union; operands read from left to right.",
  spans:
    "A row is where a substring starts and a column is where it ends. Ticked ones are in the language.",
};

/**
 * @param {import("./view.js").View} view
 * @param {import("./api.js").Question} language
 */
export function showAutomaton(view, language) {
  const { text, picture: shown, dead, table } = view.values();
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
  view.part("legend").textContent = asTable ? "" : LEGENDS[shown];
  view.part("dead").hidden = shown !== "dfa";
  view.part("as-table").hidden = !isAutomaton;
  const drawn = view.fill("picture", [question, asTable], (ask) =>
    asTable
      ? transitions(ask, question)
      : picture(ask, question, place, isAutomaton ? ["dot", "jff"] : ["dot"]),
  );
  view.fill("rivals", null, async () => []);
  view.fill("walk", [question, asTable, text], async (ask) => {
    if (!isAutomaton || !(await drawn)) {
      return [];
    }
    const { path = [] } = await ask({ ...question, text, format: "dot" });
    return [walk([...text], path, place)];
  });
}

/**
 * @param {string[]} letters
 * @param {import("./api.js").Position[]} path ends early if the text leads nowhere, or is very long
 * @param {HTMLElement} place of the picture or the table
 */
function walk(letters, path, place) {
  const bar = element("div.walk");
  /** @param {number} read */
  const go = (read) => {
    const { states, names, moves, accepts } = path[read];
    const trail = new Set(path.slice(0, read).flatMap((position) => position.moves));
    for (const shape of place.querySelectorAll("[data-state]")) {
      shape.classList.toggle("lit", states.includes(shape.getAttribute("data-state") ?? ""));
    }
    for (const shape of place.querySelectorAll("[data-move]")) {
      const move = shape.getAttribute("data-move") ?? "";
      shape.classList.toggle("lit", moves.includes(move));
      shape.classList.toggle("trail", trail.has(move));
    }
    place.querySelector(".picture")?.dispatchEvent(new Event("follow"));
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
  go(path.length - 1);
  return bar;
}
