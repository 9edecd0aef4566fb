// Errors and warnings beside a field, in the page's words, with a button for what mends them.

import { Refused } from "./api.js";
import { button, element, marked } from "./dom.js";

/**
 * @typedef {object} Note
 * @property {"problem" | "warning"} kind
 * @property {string} field
 * @property {Fix[]} fixes one slip, once for each way to mend it
 * @property {number | null} position
 * @typedef {import("./api.js").Fix} Fix
 * @typedef {import("./view.js").View} View
 */

/** How many letters are shown on each side of a fault. */
const CONTEXT = 24;

/** @type {Record<string, string>} by code, where the server's words do not suit the page */
const WORDINGS = { "out-of-work": "this needs more work than the page allows" };

/** @type {Record<string, string>} the fields whose controls have another name */
const CONTROLS = { to: "to-syntax" };

/** @type {Record<string, string>} by code, the caption of a fix that rewrites the field at fault */
const REWRITES = {
  "pasted-literal": "Drop them",
  "raw-string": "Drop them",
  "doubled-backslash": "Halve them",
  "posix-class": "Add brackets",
  "needs-flag-u": "Add the flag u",
  "open-minimum": "Add the 0",
  "spaced-repeat": "Drop it",
  "plain-escape": "Drop it",
  "digits-as-constants": "Write ∅ and ε",
  "u-as-union": "Write +",
};

/** @param {Fix} fix */
export function wording({ code, message }) {
  return WORDINGS[code] ?? message;
}

/** @param {unknown} error of a question that belongs to no part */
export function failure(error) {
  return error instanceof Refused ? wording(error.fixes[0]) : "No answer from the server.";
}

/**
 * Returns the fixes of a reply as one list for each slip.
 * @param {Fix[]} fixes
 */
export function bySlip(fixes) {
  /** @type {Map<string, Fix[]>} */
  const slips = new Map();
  for (const fix of fixes) {
    const slip = JSON.stringify([fix.code, fix.field, fix.message]);
    slips.set(slip, [...(slips.get(slip) ?? []), fix]);
  }
  return [...slips.values()];
}

/**
 * @param {Note} note
 * @param {View} view
 */
export function noteElement(note, view) {
  const shown = element(
    `span.${note.kind}`,
    ...place(view.values()[note.field] ?? "", note.position),
    wording(note.fixes[0]),
    ...fixButtons(note.fixes, view),
  );
  shown.setAttribute("role", note.kind === "problem" ? "alert" : "status");
  return shown;
}

/**
 * Returns a button for each fix that sets only what the view has controls for.
 * @param {Fix[]} fixes
 * @param {View} view
 */
export function fixButtons(fixes, view) {
  const values = view.values();
  return fixes.flatMap((fix) => {
    const changes = Object.entries(fix.set ?? {}).map(([field, value]) => [
      CONTROLS[field] ?? field,
      value === true ? "1" : String(value || ""),
    ]);
    return changes.length && changes.every(([name]) => name in values)
      ? [" ", button(caption(fix, changes, view), () => view.change(Object.fromEntries(changes)))]
      : [];
  });
}

/**
 * Names a fix after the first thing that it changes.
 * @param {Fix} fix
 * @param {string[][]} changes the name and the new value of each control
 * @param {View} view
 */
function caption(fix, [[name, value]], view) {
  const control = view.controls().find((each) => each.name === name);
  const label = [...(control?.closest("label")?.childNodes ?? [])]
    .find((node) => node instanceof Text && node.data.trim())
    ?.textContent?.trim();
  if (name === "syntax" || name === "other-syntax") {
    return `Read it as ${value}`;
  } else if (control?.type === "checkbox") {
    return `${value ? "Tick" : "Untick"} “${label}”`;
  } else if (name === "alphabet") {
    return `Use the alphabet ${value}`;
  }
  return name === fix.field ? (REWRITES[fix.code] ?? "Mend it") : `${label ?? name} ${value}`;
}

/**
 * Returns the line around a position, with the letter there marked.
 * @param {string} text
 * @param {number | null} position
 */
function place(text, position) {
  if (position === null) {
    return [];
  }
  const letters = [...text];
  const before = letters
    .slice(Math.max(0, position - CONTEXT), position)
    .join("")
    .replace(/[^]*\n/, "");
  const after = letters
    .slice(position, position + CONTEXT)
    .join("")
    .replace(/\n[^]*/, "");
  const start = [...before].length;
  return [marked(before + (after || " "), start, start + 1)];
}
