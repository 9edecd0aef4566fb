// Two regexes: how they relate, with a word from each region.

import { element, hint, witness } from "./dom.js";
import { hasOrder, sameMatches } from "./matches.js";

/** @type {import("./view.js").Behaviour} */
export const compare = {
  presets: {
    "IP addresses": {},
    "Grade a regex": {
      regex: "(0+10)*(1+ε)",
      other: "(0+10)*",
      syntax: "classroom",
      alphabet: "01",
    },
    "Grade an automaton": {
      regex: "(b+ab*a)*",
      syntax: "classroom",
      other: "start: even\naccept: even\neven a odd\nodd a even\neven b even",
      "other-syntax": "automaton",
    },
    "Python and JavaScript": {
      regex: "^\\d+$",
      syntax: "python",
      other: "/^\\d+$/",
      "other-syntax": "js",
      search: "1",
    },
    "A refactoring": { regex: "(\\d+)(px|em|)", other: "(\\d+)(px|em)?" },
    Routes: { regex: "/shop/:id", other: "/shop/new", syntax: "route" },
  },

  update(view) {
    const { regex, other, "other-syntax": own } = view.values();
    const dialect = view.dialect();
    // Where B has no syntax of its own, the server must know that a fix of A's would reach it.
    const pair = { regex, other, ...dialect, "other-syntax": own || null };
    const swapped = {
      ...pair,
      regex: other,
      other: regex,
      syntax: own || dialect.syntax,
      "other-syntax": pair.syntax,
    };
    const relationKnown = view.fill(
      "relation",
      pair,
      async (ask) => {
        // This goes first because its errors tell the two fields apart; those of the swapped pair would not.
        const both = await ask({ ask: "overlap", ...pair });
        const [onlyA, onlyB] = await Promise.all([
          ask({ ask: "subset", ...pair }),
          ask({ ask: "subset", ...swapped }, false),
        ]);
        return [
          element("p.headline", relation(!onlyA.answer, !!both.answer, !onlyB.answer)),
          element(
            "div.regions",
            element("div.ring.a"),
            element("div.ring.b"),
            region("a", "Only in A", onlyA),
            region("both", "In both", both),
            region("b", "Only in B", onlyB),
          ),
        ];
      },
      "regex",
    );
    const ordered = hasOrder(pair.syntax) && hasOrder(swapped.syntax);
    view.fill("matches", pair, async (ask) => {
      // The part above reports bad input, and shows why patterns with other words differ.
      const same =
        ordered && (await relationKnown) && (await ask({ ask: "equal", ...pair }, false)).answer;
      return same ? sameMatches(ask, pair) : [];
    });
  },
};

/**
 * @param {boolean} onlyA
 * @param {boolean} both
 * @param {boolean} onlyB
 */
function relation(onlyA, both, onlyB) {
  if (!onlyA && !onlyB) {
    return both ? "A and B are equal." : "A and B are both empty.";
  }
  if (onlyA && onlyB) {
    return both
      ? "A and B overlap, and neither contains the other."
      : "A and B have no word in common.";
  }
  return onlyA ? "B is a proper subset of A." : "A is a proper subset of B.";
}

/**
 * @param {string} side
 * @param {string} title
 * @param {import("./api.js").Reply} reply
 */
function region(side, title, reply) {
  const hasWord = "witness" in reply || "word" in reply;
  return element(
    `div.region.${side}`,
    element("h3", title),
    hasWord ? witness(reply) : hint("no word"),
  );
}
