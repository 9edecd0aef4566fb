// A word too long to write out, and questions about it.

import { Refused } from "./api.js";
import { hint, marked, number } from "./dom.js";
import { sequence, TERMS } from "./sequence.js";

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
  "Index 10^18": { word: "F(1e18)", mod: "1000000007" },
};

/** @type {import("./view.js").Behaviour} */
export const words = {
  presets: PRESETS,

  update(view) {
    const { define, word, pattern, regex, from, mod } = view.values();
    const subject = { define, word };
    const counted = { ...subject, mod: mod || null };
    const modulo = mod ? ` modulo ${mod}` : "";
    view.fill(
      "length",
      counted,
      async (ask) => [number((await ask({ ask: "length", ...counted })).answer), modulo],
      "word",
    );
    view.fill(
      "count",
      [counted, pattern],
      async (ask) => {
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
      },
      "pattern",
    );
    view.fill(
      "matches",
      [counted, regex],
      async (ask) =>
        regex
          ? [number((await ask({ ask: "occurrences", regex, ...counted })).answer), modulo]
          : [hint("Type a regular expression.")],
      "regex",
    );
    view.fill("longest", [subject, regex], async (ask) => {
      const { answer, start } = regex
        ? await ask({ ask: "longest", part: "substring", regex, ...subject })
        : {};
      return answer
        ? [
            hint(
              "The longest has ",
              number(answer),
              " letters",
              ...(start ? [", at ", number(start)] : []),
              ".",
            ),
          ]
        : [];
    });
    view.fill(
      "slice",
      [subject, from, pattern],
      (ask) => letters(ask, subject, from || "0", pattern),
      "from",
    );
    const family = /^\s*([\p{L}\d_]+)\(\d[^()]*\)\s*$/u.exec(word)?.[1];
    view.part("counted").textContent =
      `${pattern ? "Occurrences of the pattern in" : "The length of"} ${family ?? "F"}(n)`;
    view.fill("sequence", [define, family, pattern], async (ask) =>
      family
        ? sequence(
            await ask({
              ask: "sequence",
              define,
              word: `${family}(n)`,
              pattern: pattern || null,
              limit: TERMS,
            }),
            "index",
          )
        : [
            hint(
              "Give a word such as F(200), one member of a family, to see a count for every index.",
            ),
          ],
    );
  },
};

/**
 * @param {import("./api.js").Ask} ask
 * @param {import("./api.js").Question} subject
 * @param {string} from
 * @param {string} pattern
 */
async function letters(ask, subject, from, pattern) {
  // The server reads the number, so that 10^30 means here what it means everywhere.
  const { start } = await ask({ ask: "slice", from, to: from, ...subject }).catch((error) => {
    if (error instanceof Refused && error.code === "past-the-end") {
      return { start: undefined };
    }
    throw error;
  });
  const first = BigInt(start ?? 0);
  const range = { from: String(first), to: String(first + SHOWN_LETTERS) };
  const text = String((await ask({ ask: "slice", ...range, ...subject })).answer);
  const at = pattern ? text.indexOf(pattern) : -1;
  const before = [...text.slice(0, Math.max(0, at))].length;
  return [
    marked(text, before, at < 0 ? 0 : before + [...pattern].length),
    hint(
      "From position ",
      number(first),
      start === undefined ? `; the word ends before ${from}.` : ".",
    ),
  ];
}
