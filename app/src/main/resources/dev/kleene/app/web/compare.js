// Two regexes: how they relate, with a word from each region.

import { element, hint, witness } from "./dom.js";

/** @type {import("./view.js").Behaviour} */
export const compare = {
  update(view) {
    const { regex, other } = view.values();
    const dialect = view.dialect();
    view.fill("relation", "regex", async (ask) => {
      // This goes first because its errors tell the two fields apart.
      const both = await ask({ ask: "overlap", regex, other, ...dialect });
      const [onlyA, onlyB] = await Promise.all([
        ask({ ask: "subset", regex, other, ...dialect }),
        ask({ ask: "subset", regex: other, other: regex, ...dialect }),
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
