// One regex: its facts, some of its words, a picture, and a text to try.

import { element, facts, hint, marked, number, word } from "./dom.js";

/** @type {Record<string, string>} */
const LEGENDS = {
  dfa: "Double circles accept, and a missing arrow rejects. The path of the text is highlighted.",
  nfa: "Double circles accept. One path of the text is highlighted.",
  tree: "· is concatenation and ∪ is union; operands read from left to right.",
  spans:
    "A row is where a substring starts and a column is where it ends. Ticked ones are in the language.",
};

/** @type {import("./view.js").Behaviour} */
export const explore = {
  update(view) {
    const { regex, text, picture } = view.values();
    const language = { regex, ...view.dialect() };
    view.part("legend").textContent = LEGENDS[picture];
    view.fill("verdict", "regex", async (ask) => {
      if ((await ask({ ask: "matches", text, ...language })).answer) {
        return [element("span.badge.yes", "✓ In the language")];
      }
      const { start, end } = await ask({ ask: "longest", part: "substring", text, ...language });
      const longest =
        start === end ? [] : ["longest part that is: ", marked(text, Number(start), Number(end))];
      return [element("span.badge.no", "✗ Not in the language"), ...longest];
    });
    view.fill("first", "regex", async (ask) =>
      chips(await ask({ ask: "list", limit: 8, ...language })),
    );
    view.fill("random", "regex", async (ask) =>
      chips(await ask({ ask: "sample", limit: 6, seed: 1, spread: true, ...language })),
    );
    view.fill("facts", "regex", async (ask) => {
      const info = await ask({ ask: "info", ...language });
      const unknown = "too many to count here";
      return [
        facts([
          [
            "Words",
            info.words === "infinite"
              ? "infinitely many"
              : info.words
                ? number(info.words)
                : unknown,
          ],
          ["Lengths", info.lengths?.map(progression).join("; ") || "none"],
          [
            "Minimal DFA",
            info.states ? `${info.states} state${info.states === "1" ? "" : "s"}` : unknown,
          ],
        ]),
      ];
    });
    view.fill("picture", "regex", async (ask) => {
      const { answer } = await ask({ ask: "draw", view: picture, text, ...language });
      const svg = new DOMParser().parseFromString(String(answer), "image/svg+xml").documentElement;
      // A small picture grows for the back row; a large one shrinks a little and then scrolls.
      const width = Number(svg.getAttribute("width"));
      const scale = Math.min(
        view.part("picture").clientWidth / width,
        540 / Number(svg.getAttribute("height")),
      );
      svg.setAttribute("width", String(Math.floor(width * Math.min(1.6, Math.max(0.7, scale)))));
      return [svg];
    });
  },
};

/** @param {import("./api.js").Reply} reply */
function chips({ answer }) {
  const words = [...new Set(/** @type {string[]} */ (answer))];
  return [words.length ? element("div.words", ...words.map(word)) : hint("There are none.")];
}

/** @param {{first: string, step: string, last: string}} lengths */
function progression({ first, step, last }) {
  if (last === "infinite") {
    return `${[0, 1, 2].map((steps) => Number(first) + steps * Number(step)).join(", ")}, …`;
  }
  return first === last
    ? first
    : `${first} to ${last}${step === "1" ? "" : ` in steps of ${step}`}`;
}
