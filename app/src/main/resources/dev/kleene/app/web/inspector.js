// The controls for the state or the arrow that is selected in the editor.

import { button, element } from "./dom.js";
import { withLetters, withName, withoutState, withRole } from "./edits.js";
import { isName, lettersOf } from "./lines.js";

const ROLES = /** @type {const} */ ([
  ["start", "Start"],
  ["accept", "Accept"],
]);

const BAD_NAME = "A name has no spaces and none of , ; : # and does not start with {.";
const BAD_LETTERS =
  "A move reads one letter. Write a,b for either of two, [a-z] for a class and ε for none; " +
  "the letters , ; and # take a backslash.";

export class Inspector {
  #caption = element("span");
  #input = document.createElement("input");
  #hint = element("span.hint");
  #controls;
  #roles;

  /** What the input was filled from; while that stays the same, typing in it is not disturbed. */
  #filledFrom = "";

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.#roles = ROLES.map(([role, caption]) => button(caption, () => this.#toggle(role)));
    this.#controls = element(
      "span.buttons",
      element("label.inline", this.#caption, this.#input),
      button("OK", () => this.#confirm()),
      ...this.#roles,
      button("Delete", () => this.remove()),
    );
    this.bar = element("div.inspector", this.#controls, this.#hint);
    Object.assign(this.#input, { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
    // The input is no field of the view: only the table that it changes is.
    this.#input.addEventListener("input", (event) => event.stopPropagation());
    this.#input.addEventListener("change", (event) => {
      event.stopPropagation();
      if (this.#input.value.trim()) {
        this.#apply();
      }
    });
    this.#input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        event.preventDefault();
        this.#confirm();
      } else if (event.key === "Escape") {
        editor.select(null);
        editor.canvas.focus({ preventScroll: true });
      }
    });
  }

  /** @param {string} hint stands in for the controls while nothing is selected */
  show(hint) {
    const { state, arrow } = this.editor.selection();
    const value = arrow ? arrow.letters.join() : state ? state.name : "";
    const filledFrom = JSON.stringify([arrow?.from, arrow?.to, value]);
    if (filledFrom !== this.#filledFrom) {
      this.#filledFrom = filledFrom;
      this.#input.value = value;
    }
    this.#caption.textContent = arrow ? "Letters" : "Name";
    this.#input.placeholder = arrow ? "a,b or ε" : "";
    this.#controls.hidden = !state && !arrow;
    this.#hint.hidden = !this.#controls.hidden;
    this.#hint.textContent = hint;
    ROLES.forEach(([role], index) => {
      this.#roles[index].hidden = !state;
      this.#roles[index].ariaPressed = String(!!state?.[role]);
    });
  }

  /** Puts the caret after what the input holds, so that letters can be added. */
  focus() {
    this.#input.focus({ preventScroll: true });
    this.#input.setSelectionRange(this.#input.value.length, this.#input.value.length);
  }

  remove() {
    const { state, arrow } = this.editor.selection();
    if (state) {
      this.editor.edit((sketch) => withoutState(sketch, state.name), null);
    } else if (arrow?.letters.length) {
      this.editor.edit((sketch) => withLetters(sketch, arrow.from, arrow.to, []), null);
    } else {
      this.editor.select(null);
    }
    this.editor.canvas.focus({ preventScroll: true });
  }

  /** @param {"start" | "accept"} role */
  #toggle(role) {
    const { state } = this.editor.selection();
    if (state) {
      this.editor.edit((sketch) => withRole(sketch, state.name, role, !state[role]));
    }
  }

  #confirm() {
    if (this.#apply()) {
      this.editor.canvas.focus({ preventScroll: true });
    }
  }

  /** Makes the edit that the input asks for, and tells whether it could. */
  #apply() {
    const { editor } = this;
    const { state, arrow } = editor.selection();
    const typed = this.#input.value.trim();
    if (arrow) {
      // A space at the end may be a letter, after its backslash.
      const letters = lettersOf(typed ? this.#input.value : "ε");
      if (!letters) {
        return editor.refuse(BAD_LETTERS);
      }
      editor.edit((sketch) => withLetters(sketch, arrow.from, arrow.to, [...new Set(letters)]));
    } else if (state && typed !== state.name) {
      if (!isName(typed) || editor.sketch?.states.has(typed)) {
        return editor.refuse(isName(typed) ? `Another state is named ${typed}.` : BAD_NAME);
      }
      editor.edit((sketch) => withName(sketch, state.name, typed), typed);
    }
    return true;
  }
}
