// What the four views share: their fields, and parts that fill as replies come.

import { asker, Refused } from "./api.js";
import { button, element, find, hint, refill } from "./dom.js";
import { setUpFields } from "./fields.js";
import { bySlip, fixButtons, noteElement, wording } from "./notes.js";

/**
 * @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control
 * @typedef {(ask: import("./api.js").Ask) => Promise<import("./dom.js").Content[]>} Filler
 * @typedef {import("./notes.js").Note} Note
 * @typedef {Promise<import("./api.js").Reply[] | null>} Filled the replies that a part was made
 *   from, or null if it has no answer
 * @typedef {object} Behaviour
 * @property {Record<string, Record<string, string>>} presets what differs from the first example
 * @property {(values: Record<string, string>) => Record<string, string>} [usual] the values that
 *   go with the others; a field that has its usual value follows them when they change
 * @property {(view: View) => void} [setUp]
 * @property {(view: View) => void} update
 * @typedef {object} Filling
 * @property {string} inputs
 * @property {AbortController} controller
 * @property {Note[]} notes
 * @property {boolean} settled whether the part shows what the inputs give
 * @property {Filled} [done]
 */

export class View {
  /** @type {Map<string, Filling>} */
  #fillings = new Map();

  /** @type {Set<string>} the parts that the latest update wants */
  #wanted = new Set();

  #shownNotes = "";

  /** @type {Record<string, string>} the usual values before the latest change */
  #usual = {};

  /**
   * @param {string} name
   * @param {Behaviour} behaviour
   */
  constructor(name, behaviour) {
    this.name = name;
    this.behaviour = behaviour;
    this.panel = find(document, `#${name}`, HTMLElement);
    this.tab = find(document, `#tab-${name}`, HTMLElement);
    setUpFields(this);
    behaviour.setUp?.(this);
    this.example = this.values();
    for (const [label, values] of Object.entries(behaviour.presets)) {
      const all = { ...this.defaults(values), ...values };
      this.part("presets").append(button(label, () => this.change(all)));
    }
    this.panel.addEventListener("input", () => this.#followUsual({}));
    this.panel.addEventListener("change", () => this.#followUsual({}));
  }

  controls() {
    return /** @type {Control[]} */ ([...this.panel.querySelectorAll("[name]")]);
  }

  /** @returns {Record<string, string>} a ticked box as "1" */
  values() {
    return Object.fromEntries(
      this.controls()
        .filter((control) => control.type !== "radio" || isChecked(control))
        .map((control) => [
          control.name,
          control.type === "checkbox" ? (isChecked(control) ? "1" : "") : control.value,
        ]),
    );
  }

  /**
   * Returns what stands in for each field that is missing from some values.
   * @param {Record<string, string>} values
   */
  defaults(values) {
    return { ...this.example, ...this.behaviour.usual?.({ ...this.example, ...values }) };
  }

  /** @param {Record<string, string>} values */
  setValues(values) {
    this.#write(values);
    this.#usual = this.behaviour.usual?.(this.values()) ?? {};
  }

  /** @param {Record<string, string>} values */
  #write(values) {
    const defaults = this.defaults(values);
    for (const control of this.controls()) {
      const value = values[control.name] ?? defaults[control.name];
      if (control instanceof HTMLInputElement && control.type === "checkbox") {
        control.checked = value !== "";
      } else if (control instanceof HTMLInputElement && control.type === "radio") {
        // The example's button comes first, so it stays chosen if no other has the value.
        control.checked = control.value === value || control.value === this.example[control.name];
      } else {
        control.value = value;
        if (control instanceof HTMLSelectElement && control.selectedIndex < 0) {
          control.value = defaults[control.name];
        }
      }
    }
  }

  /** @param {Record<string, string>} changes are made as if the user had made them */
  change(changes) {
    this.#write({ ...this.values(), ...changes });
    this.#followUsual(changes);
    this.panel.dispatchEvent(new Event("input"));
  }

  /** @param {Record<string, string>} chosen stay as they are */
  #followUsual(chosen) {
    const values = this.values();
    const usual = this.behaviour.usual?.(values) ?? {};
    for (const control of this.controls()) {
      if (values[control.name] === this.#usual[control.name] && !(control.name in chosen)) {
        control.value = usual[control.name];
      }
    }
    this.#usual = usual;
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

  /** Gives up what is still to come, when the view goes out of sight. */
  leave() {
    this.#wanted.clear();
    this.#dropUnwanted();
  }

  update() {
    this.#wanted.clear();
    this.behaviour.update(this);
    this.#dropUnwanted();
    this.#showNotes();
  }

  #dropUnwanted() {
    for (const [name, filling] of this.#fillings) {
      if (!this.#wanted.has(name) && !filling.settled) {
        filling.controller.abort();
        this.#fillings.delete(name);
        this.part(name).removeAttribute("aria-busy");
      }
    }
  }

  /**
   * Fills a part, unless it is filled or being filled from the same inputs.
   * @param {string} name
   * @param {unknown} inputs all that the content depends on
   * @param {Filler} filler
   * @param {string} [blamed] the field at which bad input is marked if its fix names none of the view
   * @returns {Filled | undefined}
   */
  fill(name, inputs, filler, blamed = "") {
    this.#wanted.add(name);
    const earlier = this.#fillings.get(name);
    if (earlier?.inputs === JSON.stringify(inputs)) {
      return earlier.done;
    }
    earlier?.controller.abort();
    /** @type {Filling} */
    const filling = {
      inputs: JSON.stringify(inputs),
      controller: new AbortController(),
      notes: earlier?.notes ?? [],
      settled: false,
    };
    this.#fillings.set(name, filling);
    return (filling.done = this.#run(this.part(name), filling, filler, blamed));
  }

  /**
   * @param {HTMLElement} part
   * @param {Filling} filling
   * @param {Filler} filler
   * @param {string} blamed
   */
  async #run(part, filling, filler, blamed) {
    const { signal } = filling.controller;

    /** @type {Note[]} */
    const notes = [];
    /** @type {import("./api.js").Reply[]} */
    const replies = [];
    part.setAttribute("aria-busy", "true");
    let content;
    let answered = false;
    try {
      content = await filler(async (question, showWarnings = true) => {
        const reply = await asker(signal)(question);
        replies.push(reply);
        for (const fixes of bySlip(showWarnings ? (reply.fixes ?? []) : [])) {
          // A part shows by itself what an answer leaves out.
          if (fixes[0].code !== "left-out") {
            const field = placeOf(fixes[0].field, blamed, this);
            notes.push({ kind: "warning", field, fixes, position: null });
          }
        }
        return reply;
      });
      answered = true;
    } catch (error) {
      content = [explain(error, blamed, this, notes)];
      // A server that did not answer may be back for the next try.
      filling.inputs = error instanceof Refused ? filling.inputs : "";
    }
    if (signal.aborted) {
      return null;
    }
    filling.notes = notes.filter((note) => note.field);
    filling.settled = true;
    refill(part, [
      ...content,
      ...notes.filter((note) => !note.field).map((note) => noteElement(note, this)),
    ]);
    part.removeAttribute("aria-busy");
    this.#showNotes();
    return answered ? replies : null;
  }

  #showNotes() {
    const all = [...this.#wanted].flatMap((name) => this.#fillings.get(name)?.notes ?? []);
    // One fault is enough for a field, however many parts have met it.
    const notes = [
      ...new Map(
        all
          .reverse()
          .map((note) => [
            note.kind === "problem" ? note.field : note.field + note.fixes[0].message,
            note,
          ]),
      ).values(),
    ];
    const shown = JSON.stringify(notes.map((note) => [note, this.values()[note.field]]));
    if (shown === this.#shownNotes) {
      return;
    }
    this.#shownNotes = shown;
    this.panel
      .querySelectorAll("label > .problem, label > .warning")
      .forEach((note) => note.remove());
    for (const control of this.controls()) {
      const own = notes.filter((note) => note.field === control.name);
      control.after(...own.map((note) => noteElement(note, this)));
      control.ariaInvalid = own.some((note) => note.kind === "problem") ? "true" : null;
    }
  }
}

/** @param {Control} control */
function isChecked(control) {
  return control instanceof HTMLInputElement && control.checked;
}

/**
 * Returns the text field under which a note stands; empty if it stands in its part.
 * @param {string | null} faulty
 * @param {string} blamed
 * @param {View} view
 */
function placeOf(faulty, blamed, view) {
  const control = view.controls().find((each) => each.name === faulty);
  return control?.type === "text" || control?.type === "textarea" ? control.name : blamed;
}

/**
 * Returns what a part says in place of its answer, and notes what is to be marked at a field.
 * @param {unknown} error
 * @param {string} blamed
 * @param {View} view
 * @param {Note[]} notes
 */
function explain(error, blamed, view, notes) {
  if (!(error instanceof Refused)) {
    return element("p.problem", "No answer from the server. Is kleene serve still running?");
  }
  const { fixes, position } = error;
  if (error.kind === "limit") {
    return hint(`Out of reach here: ${wording(fixes[0])}.`, ...fixButtons(fixes, view));
  }
  const field = placeOf(error.field, blamed, view);
  if (field) {
    notes.push({ kind: "problem", field, fixes, position });
  } else if (position === null) {
    return hint(`${wording(fixes[0])}.`, ...fixButtons(fixes, view));
  }
  return hint("No answer until the marked field is mended.");
}
