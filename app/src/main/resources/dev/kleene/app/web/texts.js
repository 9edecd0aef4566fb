// A list of texts, each with its verdict.

import { Refused } from "./api.js";
import { button, element, hint, word } from "./dom.js";

/** Each text is a request of its own. */
const MOST_TEXTS = 200;

/**
 * @param {import("./view.js").View} view
 * @param {import("./api.js").Question} language
 */
export function showTexts(view, language) {
  const { texts } = view.values();
  // An empty line is the empty word, but the end of the last line starts no other.
  const lines = texts ? texts.replace(/\n$/, "").split("\n") : [];
  const tried = lines.slice(0, MOST_TEXTS);
  view.fill("verdicts", [language, lines], async (ask) => {
    /** @type {(boolean | null)[]} */
    const verdicts = [];
    // One at a time, so that the other parts of the page are not turned away.
    for (const text of tried) {
      const asked = ask({ ask: "matches", text, ...language }, false);
      verdicts.push(await asked.then((reply) => !!reply.answer, unlessOutOfReach));
    }
    if (verdicts.length === 0) {
      return [];
    }
    const accepted = verdicts.filter((verdict) => verdict).length;
    const open = verdicts.filter((verdict) => verdict === null).length;
    const summary = hint(
      `${accepted} of ${tried.length} in the language${open ? `, ${open} out of reach` : ""}. `,
      lines.length > tried.length ? `Only the first ${MOST_TEXTS} are tried. ` : "",
      "Pick one to see why.",
    );
    summary.setAttribute("role", "status");
    const chips = tried.map((text, line) =>
      chip(text, verdicts[line], () => view.change({ text })),
    );
    return [summary, element("div.words.tried", ...chips)];
  });
}

/** @param {unknown} error */
function unlessOutOfReach(error) {
  if (error instanceof Refused && error.kind === "limit") {
    return null;
  }
  throw error;
}

/**
 * @param {string} text
 * @param {boolean | null} verdict
 * @param {() => void} pick
 */
function chip(text, verdict, pick) {
  const made = button(verdict === null ? "? " : verdict ? "✓ " : "✗ ", pick);
  const shown = word(text);
  shown.querySelector("button")?.remove();
  made.append(shown);
  made.classList.toggle("yes", verdict === true);
  made.classList.toggle("no", verdict === false);
  return made;
}
