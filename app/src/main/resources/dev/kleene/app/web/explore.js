// One regex or automaton: a text to try, its facts, and a choice of panes below.

import { Refused } from "./api.js";
import { showAutomaton } from "./automaton.js";
import { showBacktracking } from "./backtracking.js";
import {
  block,
  copyButton,
  element,
  facts,
  find,
  hint,
  marked,
  number,
  witness,
  word,
} from "./dom.js";
import { offerEditor, setUpEditor } from "./editable.js";
import { groupRows, hasOrder, proved } from "./matches.js";
import { showRailroad } from "./railroad.js";
import { sequence, TERMS } from "./sequence.js";
import { showSteps } from "./steps.js";
import { showTexts } from "./texts.js";

/**
 * @typedef {import("./view.js").View} View
 * @typedef {import("./api.js").Question} Question
 * @typedef {import("./railroad.js").Findings} Findings
 */

/**
 * Only the chosen one is asked for.
 * @type {Record<string, (view: View, language: Question, findings: Findings) => void>}
 */
const PANES = {
  automaton(view, language, findings) {
    offerEditor(view);
    if (view.values().picture === "railroad") {
      showRailroad(view, language, findings);
    } else {
      showAutomaton(view, language);
    }
  },
  steps: showSteps,
  examples(view, language) {
    view.fill("examples", language, async (ask) => {
      const {
        answer,
        rejected = [],
        complete,
      } = await ask({ ask: "examples", limit: 60, ...language });
      const accepted = /** @type {string[]} */ (answer);
      return [
        element(
          "div.tables",
          element(
            "div",
            element(
              "h2",
              "Words that use every branch and bound ",
              copyButton(accepted.join("\n")),
            ),
            chips(accepted),
          ),
          element(
            "div",
            element("h2", "Near misses ", copyButton(rejected.join("\n"))),
            chips(rejected),
          ),
        ),
        ...(complete ? [] : [hint("Some branches or bounds were left untried.")]),
      ];
    });
  },
  rewrite(view, language) {
    const values = view.values();
    const options = ["simplify", "no-lookarounds", "no-shorthands", "for-search"].map((name) => [
      name,
      !!values[name],
    ]);
    const question = {
      ask: "convert",
      to: values["to-syntax"],
      same: values.same,
      assume: values.assume || null,
      ...Object.fromEntries(options),
      ...language,
    };
    view.fill("rewritten", question, async (ask) => {
      const reply = await ask(question);
      return [block(String(reply.answer)), proved(reply.same)];
    });
  },
  sequence(view, language) {
    view.fill("sequence", language, async (ask) =>
      sequence(await ask({ ask: "sequence", limit: TERMS, ...language }), "length"),
    );
  },
};

/** @type {import("./view.js").Behaviour} */
export const explore = {
  presets: {
    "Multiples of 3": { picture: "dfa" },
    "Regex to DFA": { regex: "(a+b)*abb", syntax: "classroom", text: "babb", pane: "steps" },
    "Your own NFA": {
      regex: "start: p\naccept: r\np 0,1 p\np 1 q\nq 0,1 r",
      syntax: "automaton",
      text: "0110",
      texts: "10\n011\n100\n0110",
      picture: "written",
    },
    "Draw an automaton": {
      regex: "start: q0\naccept: q1\nq0 a q1\n# at: q0 100,150; q1 240,150",
      syntax: "automaton",
      text: "a",
      picture: "written",
    },
    Password: { regex: "(?=.*\\d)(?=.*[a-z])(?=.*[A-Z]).{8,}", text: "hunter22" },
    "Why it hangs": { regex: "([\\w%+-]+\\.?)+@", text: "joe.bloggs@" },
    "No lookarounds": {
      regex: "^(?!-)[a-z-]+(?<!-)$",
      syntax: "ecma",
      search: "1",
      text: "my-host",
      pane: "rewrite",
      "for-search": "1",
    },
    Fibonacci: { regex: "(a|bb)*", text: "abba", pane: "sequence" },
  },

  usual: ({ syntax }) => ({ picture: hasOrder(syntax) ? "railroad" : "dfa" }),

  setUp(view) {
    const target = find(view.panel, "[name=to-syntax]", HTMLSelectElement);
    target.querySelector("[label=Paths]")?.remove();
    target.value = "re2";
    setUpEditor(view);
    const restart = () => (find(view.panel, "[name=step]", HTMLInputElement).value = "1");
    find(view.panel, "[name=regex]", HTMLElement).addEventListener("input", restart);
    find(view.panel, "[name=construction]", HTMLElement).addEventListener("change", restart);
  },

  update(view) {
    const { regex, text, pane } = view.values();
    const language = { regex, ...view.dialect() };
    const findings = {
      text: view.fill("verdict", [language, text], (ask) => verdict(ask, language, text), "regex"),
      speed: showBacktracking(view, language),
    };
    showTexts(view, language);
    view.fill("first", language, async (ask) => [
      chips((await ask({ ask: "list", limit: 8, ...language })).answer),
    ]);
    view.fill("random", language, async (ask) => [
      chips((await ask({ ask: "sample", limit: 6, seed: 1, spread: true, ...language })).answer),
    ]);
    view.fill("facts", language, async (ask) => [summary(await ask({ ask: "info", ...language }))]);
    for (const owned of view.panel.querySelectorAll("[data-pane]")) {
      owned.toggleAttribute("hidden", !owned.getAttribute("data-pane")?.split(" ").includes(pane));
    }
    PANES[pane](view, language, findings);
  },
};

/**
 * @param {import("./api.js").Ask} ask
 * @param {Question} language
 * @param {string} text
 */
async function verdict(ask, language, text) {
  if ((await ask({ ask: "matches", text, ...language })).answer) {
    const reply = hasOrder(language.syntax)
      ? await ask({ ask: "matches", explain: true, text, ...language }, false)
      : {};
    const groups = reply.groups ?? [];
    const badge = element("span.badge.yes", "✓ In the language");
    return groups.length > (language.search ? 0 : 1)
      ? [element("p", badge), facts(groupRows(groups, text))]
      : [badge];
  }
  /** @type {[string, Node][]} */
  const rows = [];
  try {
    const reply = await ask({ ask: "matches", explain: true, text, ...language });
    const at = Number(reply["fails-at"]);
    for (const [start, end] of reply.blame ?? []) {
      rows.push([
        "Ruled out by",
        element("span.fault", marked(String(language.regex), Number(start), Number(end))),
      ]);
    }
    if (rows.length === 0) {
      rows.push(["Why", reason(reply, text)]);
    }
    if (reply.expected || reply["may-end"]) {
      // The start is written in escapes, which mean the same under every option.
      const start = [...text]
        .slice(0, at)
        .map((letter) => `\\x{${letter.codePointAt(0)?.toString(16)}}`);
      const mended = await ask(
        {
          ask: "overlap",
          ...language,
          other: `\\A${start.join("")}[\\s\\S]*`,
          "other-syntax": "java",
        },
        false,
      );
      if (mended.answer && at > 0) {
        rows.push(["A word that starts alike", witness(mended)]);
      }
    }
    const { start, end } = await ask({ ask: "longest", part: "substring", text, ...language });
    if (start !== end) {
      rows.push([
        "Longest part that is",
        element("span.longest", marked(text, Number(start), Number(end))),
      ]);
    }
  } catch (error) {
    // The verdict stands even where its reasons are out of reach.
    if (!(error instanceof Refused)) {
      throw error;
    }
  }
  return [element("p", element("span.badge.no", "✗ Not in the language")), facts(rows)];
}

/**
 * @param {import("./api.js").Reply} reply of matches, explained
 * @param {string} text
 */
function reason({ expected, "may-end": mayEnd, "fails-at": failsAt }, text) {
  const at = Number(failsAt);
  if (!expected && !mayEnd) {
    return element("span", "The language has no words.");
  } else if (at === [...text].length) {
    return element("span", "It ends too soon.");
  }
  const wanted = expected ? [element("code", expected), mayEnd ? " or the end" : ""] : ["the end"];
  return element(
    "span",
    element("span.fault", marked(text, at, at + 1)),
    ": at the mark, expected ",
    ...wanted,
  );
}

/** @param {import("./api.js").Reply} info */
function summary(info) {
  const unknown = "too many to count here";
  const lengths = info.lengths ?? [];
  return facts([
    [
      "Words",
      info.words === "infinite" ? "infinitely many" : info.words ? number(info.words) : unknown,
    ],
    [
      "Lengths",
      (lengths.slice(0, 12).map(progression).join("; ") || "none") +
        (lengths.length > 12 ? "; and more" : ""),
    ],
    [
      "Minimal DFA",
      info.states ? `${info.states} state${info.states === "1" ? "" : "s"}` : unknown,
    ],
  ]);
}

/** @param {unknown} answer a list of words */
function chips(answer) {
  const words = [...new Set(/** @type {string[]} */ (answer))];
  return words.length ? element("div.words", ...words.map(word)) : hint("There are none.");
}

/** @param {{first: string, step: string, last: string}} lengths */
function progression({ first, step, last }) {
  if (last === "infinite") {
    return `${[0, 1, 2].map((steps) => BigInt(first) + BigInt(steps) * BigInt(step)).join(", ")}, …`;
  }
  return first === last
    ? first
    : `${first} to ${last}${step === "1" ? "" : ` in steps of ${step}`}`;
}
