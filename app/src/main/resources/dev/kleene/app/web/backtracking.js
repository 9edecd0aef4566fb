// Whether a pattern can hang an engine that backtracks: why, on which text, and what to use instead.

import { Refused } from "./api.js";
import { costPlot } from "./costs.js";
import {
  block,
  button,
  copyButton,
  element,
  facts,
  grouped,
  hint,
  markedAll,
  word,
} from "./dom.js";
import { hasOrder, proved } from "./matches.js";
import { wording } from "./notes.js";

/**
 * @typedef {import("./api.js").Reply} Reply
 * @typedef {import("./dom.js").Content} Content
 * @typedef {import("./view.js").View} View
 */

/** How many letters of a long pattern are shown before the first mark and after the last. */
const CONTEXT = 60;

/** A longer text is not made for the clipboard. */
const LONGEST_COPY = 1_000_000;

/**
 * Fills a line among the facts and, for a slow pattern, a card.
 * @param {View} view
 * @param {import("./api.js").Question} language
 */
export function showBacktracking(view, language) {
  const regex = String(language.regex);
  const answered = view.fill("speed", language, async (ask) => {
    if (!hasOrder(language.syntax)) {
      return [];
    }
    try {
      return [summary(await ask({ ask: "backtracking", ...language }, false), regex, view)];
    } catch (error) {
      if (!(error instanceof Refused)) {
        throw error;
      }
      // What is wrong at a place in the regex is marked at its field by the other parts.
      return error.position === null
        ? [hint(`Backtracking is not known: ${wording(error.fixes[0])}.`)]
        : [];
    }
  });
  view.fill("backtracking", language, async () => {
    const reply = (await answered)?.[0];
    return reply && reply.answer !== "linear" ? report(reply, regex, view) : [];
  });
  return answered;
}

/**
 * @param {Reply} reply
 * @param {string} regex
 * @param {View} view
 */
function summary(reply, regex, view) {
  if (reply.answer !== "linear") {
    const card = view.part("backtracking");
    return element(
      "p.slow",
      badge(reply),
      button(reply.safe ? "See why, and a repair" : "See why", () => {
        card.focus({ preventScroll: true });
        card.scrollIntoView({ block: "nearest" });
      }),
    );
  } else if (!reply.stack) {
    return hint("Matching takes linear time.");
  }
  return element(
    "details",
    element("summary.hint", "Matching takes linear time, but Java’s stack grows."),
    stackNote(reply, regex),
    repair(reply, view),
  );
}

/** @param {Reply} reply of a slow pattern */
function badge({ answer, degree }) {
  const power = { 2: "Quadratic", 3: "Cubic" }[Number(degree)] ?? `Degree-${degree}`;
  const growth = { exponential: "Exponential", polynomial: power }[String(answer)] ?? "Heavy";
  return element("span.badge.no", `${growth} backtracking`);
}

/**
 * @param {Reply} reply of a slow pattern; it lacks any evidence that was out of reach
 * @param {string} regex
 * @param {View} view
 */
function report(reply, regex, view) {
  const costs = reply.steps ?? [];
  /** @type {[string, Content][]} */
  const rows = [
    ["Competing parts", element("span.rivals", excerpt(regex, reply.at ?? []))],
    ["Slow text", slowText(reply.pump ?? [], costs.at(-1))],
  ];
  if (reply.confirmed !== undefined || reply.stack) {
    rows.push(["In Java", element("div", confirmation(reply), stackNote(reply, regex))]);
  }
  rows.push(["Repair", repair(reply, view)]);
  const capped = reply.answer === "capped" ? [hint("Only its counts keep it linear.")] : [];
  return [
    element("p.why", badge(reply), reply.why ?? ""),
    ...capped,
    element("div.tables", facts(rows), costs.length ? costPlot(costs) : ""),
  ];
}

/**
 * @param {string} regex
 * @param {string[][]} spans to be marked
 */
function excerpt(regex, spans) {
  const letters = [...regex];
  const places = spans.length ? spans.flat().map(Number) : [0];
  const from = Math.max(0, Math.min(...places) - CONTEXT);
  const to = Math.max(...places) + CONTEXT;
  const moved = spans.map((span) => span.map((place) => Number(place) - from));
  const shown = markedAll(letters.slice(from, to).join(""), moved);
  shown.prepend(from > 0 ? "…" : "");
  shown.append(to < letters.length ? "…" : "");
  return shown;
}

/** @param {Reply} reply */
function confirmation({ confirmed }) {
  const seen = confirmed
    ? "This JDK slows down on that text too."
    : "This JDK does not slow down on that text; other engines may.";
  return confirmed === undefined ? "" : element("p", seen);
}

/**
 * @param {string[]} pump texts to join, those at odd places repeated
 * @param {import("./api.js").Cost | undefined} cost of the longest such text that was measured
 */
function slowText(pump, cost) {
  const pieces = pump.flatMap((piece, place) =>
    place % 2 === 1 ? [element("span", word(piece), " × n")] : piece ? [word(piece)] : [],
  );
  const recipe = element(
    "p.pump",
    ...pieces.flatMap((piece, place) => (place ? ["then", piece] : [piece])),
  );
  if (!cost) {
    return recipe;
  }
  const whole = () =>
    pump.map((piece, place) => piece.repeat(place % 2 === 1 ? Number(cost.n) : 1)).join("");
  return element(
    "div",
    recipe,
    hint(
      `With n = ${grouped(cost.n)} it takes ${grouped(cost.steps)} steps.`,
      ...(Number(cost.length) <= LONGEST_COPY ? [copyButton(whole())] : []),
    ),
  );
}

/**
 * @param {Reply} reply
 * @param {string} regex
 */
function stackNote(reply, regex) {
  return reply.stack
    ? element(
        "p.stack",
        "Each round of a marked repeat in ",
        excerpt(regex, reply["stack-at"] ?? []),
        " takes more stack, so a long text can end in a StackOverflowError.",
      )
    : "";
}

/**
 * @param {Reply} reply
 * @param {View} view
 */
function repair({ safe, same }, view) {
  if (typeof safe !== "string") {
    return hint(safe === null ? "No repair was found." : "A repair is out of reach here.");
  }
  return element(
    "div.repair",
    block(safe),
    proved(same),
    button("Use this pattern", () => {
      view.change({ regex: safe });
      view
        .controls()
        .find((control) => control.name === "regex")
        ?.focus();
    }),
  );
}
