// A word too long to write out, and questions about it.

import { element, hint, marked, number } from "./dom.js";

const SHOWN_LETTERS = 120n;

/** @type {Record<string, Record<string, string>>} */
const PRESETS = {
  Fibonacci: {},
  "Thue–Morse": {
    define: 'A(0) = "0"\nB(0) = "1"\nA(n) = A(n-1) B(n-1)\nB(n) = B(n-1) A(n-1)',
    word: "A(128)",
    pattern: "0110",
    regex: "(01)+",
  },
  Tribonacci: {
    define: 'T(0) = "a"\nT(1) = "ab"\nT(2) = "abac"\nT(n) = T(n-1) T(n-2) T(n-3)',
    word: "T(150)",
    pattern: "abaca",
    regex: "[ab]+",
  },
  Powers: {
    define: 'Line = "ha"^1e18 "!"',
    word: 'Line^1e18 "end"',
    pattern: "a!h",
    regex: "(ha)+",
    from: "1999999999999999960",
  },
  "Index 10^18": { word: "F(1e18)", regex: "", mod: "1000000007" },
};

/** @type {import("./view.js").Behaviour} */
export const words = {
  setUp(view) {
    for (const [name, values] of Object.entries(PRESETS)) {
      const button = element("button", name);
      button.setAttribute("type", "button");
      button.addEventListener("click", () => {
        view.setValues(values);
        view.panel.dispatchEvent(new Event("input"));
      });
      view.part("presets").append(button);
    }
  },

  update(view) {
    const { define, word, pattern, regex, from, mod } = view.values();
    const subject = { define, word };
    const counted = { ...subject, mod: mod || null };
    const modulo = mod ? ` modulo ${mod}` : "";
    view.fill("length", "word", async (ask) => [
      number((await ask({ ask: "length", ...counted })).answer),
      modulo,
    ]);
    view.fill("count", "pattern", async (ask) => {
      if (!pattern) {
        return [hint("Type a pattern.")];
      }
      const count = await ask({ ask: "occurrences", pattern, ...counted });
      const first = await ask({ ask: "locate", pattern, ...subject });
      return [
        number(count.answer),
        modulo,
        ...(first.answer === null ? [] : [hint("The first is at ", number(first.answer), ".")]),
      ];
    });
    view.fill("longest", "regex", async (ask) => {
      if (!regex) {
        return [hint("Type a regular expression.")];
      }
      const { answer, start } = await ask({ ask: "longest", part: "substring", regex, ...subject });
      return answer === null
        ? [hint("There is none.")]
        : [number(answer), " letters, at ", number(start)];
    });
    view.fill("slice", "from", async (ask) => {
      // The server reads the number, so that 10^30 means here what it means everywhere.
      const { start } = await ask({ ask: "slice", from: from || "0", to: from || "0", ...subject });
      const to = String(BigInt(start ?? 0) + SHOWN_LETTERS);
      const letters = String((await ask({ ask: "slice", from: start, to, ...subject })).answer);
      const at = pattern ? letters.indexOf(pattern) : -1;
      const before = [...letters.slice(0, Math.max(0, at))].length;
      return [
        marked(letters, before, at < 0 ? 0 : before + [...pattern].length),
        hint("From position ", number(start), "."),
      ];
    });
  },
};
