// Errors and warnings beside a field, in the page's words, with a button for what mends them.

import { button, element, marked } from "./dom.js";

/**
 * @typedef {object} Note
 * @property {"problem" | "warning"} kind
 * @property {string} field
 * @property {string} message
 * @property {number | null} position
 * @typedef {import("./view.js").View} View
 * @typedef {[label: string, changes: Record<string, string>]} Remedy
 */

/** How many letters are shown on each side of a fault. */
const CONTEXT = 24;

/** @type {[RegExp, string][]} what the command line says, and what stands for it here */
const WORDINGS = [
  [/; ask for a count modulo a number with --mod.*/, ""],
  [/[;,] (or )?raise --.*/, ""],
  [/; leave out --explain/, ""],
  [/this needs more than \d+ steps/, "this needs more work than the page allows"],
  [/set for-search/, "tick “To be searched for”"],
  [/give an alphabet/, "fill in “Alphabet”"],
  [
    /\bsyntax (classroom|textbook|postfix|automaton|route|js|ecma|java|python|pcre|re2)\b/g,
    "the syntax “$1”",
  ],
  [/--(search)\b/g, "“Found anywhere”"],
  [/--(extended)\b/g, "“Allow & and ~”"],
];

/** @type {[RegExp, (match: string[], typed: string, field: string) => Remedy][]} */
const REMEDIES = [
  [
    /(?:use|meaning in|try) syntax (\w+)/,
    ([, syntax], _, field) => [
      `Read it as ${syntax}`,
      { [field === "other" ? "other-syntax" : "syntax"]: syntax },
    ],
  ],
  [/give an alphabet, such as (\S+)/, ([, alphabet]) => [`Use ${alphabet}`, { alphabet }]],
  [/^an alphabet .*; write (.+)/, ([, alphabet]) => [`Use ${alphabet}`, { alphabet }]],
  [/set for-search/, () => ["Tick it", { "for-search": "1" }]],
  [
    /quotes of a raw string/,
    (_, typed, field) => [
      "Drop them",
      { [field]: typed.replace(/^\w+("""|'''|["'])([^]*)\1$/, "$2") },
    ],
  ],
  [
    /\{0,.*/,
    (_, typed, field) => ["Add the 0", { [field]: typed.replace(/(?<!\\)\{,(?=\d+\})/g, "{0,") }],
  ],
  [
    /no repeat; drop the space/,
    (_, typed, field) => [
      "Drop it",
      { [field]: typed.replace(/(?<!\\)\{[\d, ]+\}/g, (bounds) => bounds.replaceAll(" ", "")) },
    ],
  ],
  [
    /^(\[:\w+:\]) is read as a class/,
    ([, name], typed, field) => ["Add brackets", { [field]: typed.replace(name, `[${name}]`) }],
  ],
  [
    /write \/\.\.\.\/u/,
    (_, typed, field) => [
      "Add the flag u",
      { [field]: /^\/[^]*\/\w*$/.test(typed) ? `${typed}u` : `/${typed}/u` },
    ],
  ],
  [
    /for a union write \+/,
    (_, typed, field) => ["Write +", { [field]: typed.replaceAll("U", "+") }],
  ],
];

/** @param {string} message */
export function reworded(message) {
  return WORDINGS.reduce((text, [said, meant]) => text.replace(said, meant), message);
}

/**
 * Finds the field that a message starts with, if it does.
 * @param {string} message
 * @param {string[]} fields
 */
export function addressed(message, fields) {
  const [prefix, named] = /^([a-z]+)[:,] /.exec(message) ?? /^([a-z]+)\b/.exec(message) ?? ["", ""];
  if (message.startsWith("an alphabet")) {
    return { field: "alphabet", message };
  }
  return fields.includes(named)
    ? { field: named, message: prefix === named ? message : message.slice(prefix.length) }
    : { field: "", message };
}

/**
 * @param {Note} note
 * @param {View} view
 */
export function noteElement(note, view) {
  const values = view.values();
  const typed = values[note.field] ?? "";
  const shown = element(
    `span.${note.kind}`,
    ...place(typed, note.position),
    reworded(note.message),
    " ",
  );
  shown.setAttribute("role", note.kind === "problem" ? "alert" : "status");
  for (const [sign, remedy] of REMEDIES) {
    const match = sign.exec(note.message);
    const [label, changes] = match ? remedy(match, typed, note.field) : ["", {}];
    if (Object.entries(changes).some(([name, value]) => name in values && values[name] !== value)) {
      shown.append(button(label, () => view.change(changes)));
    }
  }
  return shown;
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
