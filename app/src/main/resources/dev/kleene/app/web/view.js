// What the four views share: their fields, and parts that fill as replies come.

import { asker, Refused } from "./api.js";
import { element, find, hint, marked } from "./dom.js";

/**
 * @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control
 * @typedef {(ask: import("./api.js").Ask) => Promise<import("./dom.js").Content[]>} Filler
 * @typedef {object} Behaviour
 * @property {(view: View) => void} [setUp]
 * @property {(view: View) => void} update
 */

/** How many letters are shown on each side of a fault. */
const CONTEXT = 24;

export class View {
  #round = new AbortController();

  /**
   * @param {string} name
   * @param {Behaviour} behaviour
   */
  constructor(name, behaviour) {
    this.name = name;
    this.behaviour = behaviour;
    this.panel = find(document, `#${name}`, HTMLElement);
    this.tab = find(document, `#tab-${name}`, HTMLElement);
    const dialect = find(document, "#dialect", HTMLTemplateElement);
    this.panel.querySelector(".dialect")?.append(dialect.content.cloneNode(true));
    behaviour.setUp?.(this);
    for (const control of this.controls()) {
      control.spellcheck = false;
      control.autocapitalize = "off";
      control.autocomplete = "off";
    }
    this.example = this.values();
  }

  controls() {
    return /** @type {Control[]} */ ([...this.panel.querySelectorAll("[name]")]);
  }

  /** @returns {Record<string, string>} a ticked box as "1" */
  values() {
    return Object.fromEntries(
      this.controls().map((control) => [
        control.name,
        isBox(control) ? (control.checked ? "1" : "") : control.value,
      ]),
    );
  }

  /** @param {Record<string, string>} values those of the example stand in for any that are missing */
  setValues(values) {
    for (const control of this.controls()) {
      const value = values[control.name] ?? this.example[control.name];
      if (isBox(control)) {
        control.checked = value !== "";
      } else {
        control.value = value;
        if (control instanceof HTMLSelectElement && control.selectedIndex < 0) {
          control.value = this.example[control.name];
        }
      }
    }
  }

  /** Returns the fields that say how a regex is read. */
  dialect() {
    const { syntax, alphabet, search, extended } = this.values();
    return { syntax, alphabet: alphabet || null, search: !!search, extended: !!extended };
  }

  /** @param {string} name */
  part(name) {
    return find(this.panel, `[data-part=${name}]`, HTMLElement);
  }

  /** Drops the replies that are still to come, since they answer what is no longer there. */
  cancel() {
    this.#round.abort();
  }

  update() {
    this.cancel();
    this.#round = new AbortController();
    this.panel.querySelectorAll("label .problem").forEach((problem) => problem.remove());
    this.controls().forEach((control) => control.removeAttribute("aria-invalid"));
    this.behaviour.update(this);
  }

  /**
   * Fills a part. Bad input is marked at its field: the one that the message names, else `blamed`.
   * @param {string} name
   * @param {string} blamed
   * @param {Filler} filler
   */
  async fill(name, blamed, filler) {
    const { signal } = this.#round;
    const part = this.part(name);
    part.setAttribute("aria-busy", "true");
    let content;
    try {
      content = await filler(asker(signal));
    } catch (error) {
      content = signal.aborted ? [] : [this.#explain(error, blamed)];
    }
    if (!signal.aborted) {
      part.replaceChildren(...content);
      part.removeAttribute("aria-busy");
    }
  }

  /**
   * @param {unknown} error
   * @param {string} blamed
   */
  #explain(error, blamed) {
    if (!(error instanceof Refused)) {
      return element("p.problem", "No answer from the server. Is kleene serve still running?");
    }
    if (error.kind === "limit") {
      // A page has no flags to raise; the command line has.
      const cause = error.message.replace(/[;,] (or )?raise --.*/, "");
      return hint(`Out of reach here: ${cause}.`);
    }
    const [prefix, named] = /^([a-z]+)(?:[:,] )?/.exec(error.message) ?? ["", ""];
    const own = this.controls().find((control) => control.name === named);
    const control = own ?? this.controls().find((each) => each.name === blamed);
    if (control && !control.hasAttribute("aria-invalid")) {
      const message = own && prefix !== named ? error.message.slice(prefix.length) : error.message;
      const problem = element("span.problem", ...place(control.value, error.position), message);
      problem.setAttribute("role", "alert");
      control.setAttribute("aria-invalid", "true");
      control.after(problem);
    }
    return hint("No answer until the marked field is mended.");
  }
}

/**
 * @param {Control} control
 * @returns {control is HTMLInputElement & {type: "checkbox"}}
 */
function isBox(control) {
  return control.type === "checkbox";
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
