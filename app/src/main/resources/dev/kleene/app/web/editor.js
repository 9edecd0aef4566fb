// Draws a table, and turns what is done to the drawing into a new table. The text is all that is
// stored, so undoing an edit is going back to the text before it.

import { Camera } from "./camera.js";
import { button, element, shape } from "./dom.js";
import { boundsOf, figure } from "./figure.js";
import { listenToPointers } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { placed } from "./placing.js";
import { arrowKey, placeOf, sketchOf } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {keyof typeof TOOLS} Tool
 * @typedef {object} Version
 * @property {string} table as it stands in the field
 * @property {Sketch} sketch of that table or, if it is in another form, of its line form
 */

const TOOLS = {
  select: {
    caption: "Select",
    hint: "Tap a state or an arrow to change it. Drag a state to move it, or the background to pan.",
  },
  state: { caption: "Add state", hint: "Tap a free spot to add a state there." },
  move: {
    caption: "Add move",
    hint: "Drag from one state to another, or tap a state for a loop. Then type the letters.",
  },
};

const MOST_VERSIONS = 500;

export class Editor {
  /** @type {Tool} */
  tool = "select";

  /** @type {Version[]} */
  #versions = [];

  #current = -1;

  /** @type {string | null} the name of a state or the key of an arrow */
  #selected = null;

  /** @type {import("./sketch.js").Arrow | null} one that is drawn, and has no letters yet */
  #pending = null;

  /** @type {Record<string, Set<string>>} for each class, the names and keys that have it */
  #lights = {};

  /** Why the server refuses the table; empty if it does not. */
  #fault = "";

  #svg = shape("svg", {});
  #problem = element("p.problem");
  #undo = button("↶ Undo", () => this.#travel(-1), "Undo");
  #redo = button("↷ Redo", () => this.#travel(1), "Redo");
  #tools;
  #inspector;

  /**
   * @param {HTMLElement} place
   * @param {() => string} table returns the text of the field
   * @param {(table: string) => void} store changes it
   */
  constructor(place, table, store) {
    this.table = table;
    this.store = store;
    this.canvas = element("div.picture.canvas", this.#svg);
    this.canvas.tabIndex = 0;
    this.canvas.setAttribute("role", "group");
    this.canvas.ariaLabel = "Drawing of the automaton; with a keyboard, edit its table instead";
    this.camera = new Camera(this.canvas, this.#svg, () => boundsOf(this.#drawn()));
    this.#inspector = new Inspector(this);
    this.#problem.setAttribute("role", "alert");
    this.#tools = /** @type {Tool[]} */ (Object.keys(TOOLS)).map((tool) => {
      const made = button(TOOLS[tool].caption, () => {
        this.tool = tool;
        this.select(null);
      });
      made.dataset.tool = tool;
      return made;
    });
    place.append(
      element(
        "div.bar.tools",
        element("span.buttons", ...this.#tools),
        element("span.buttons", this.#undo, this.#redo),
        this.camera.buttons,
      ),
      this.#inspector.bar,
      element("div.stage", this.canvas, this.#problem),
    );
    listenToPointers(this);
    place.addEventListener("keydown", (event) => this.#onKey(event));
  }

  /** The sketch of the text in the field; null while that is being read, or has a fault. */
  get sketch() {
    const version = this.#versions[this.#current];
    return version?.table === this.table() ? version.sketch : null;
  }

  /**
   * Shows the text of the field, once the server has read it.
   * @param {Sketch | null} sketch null if there is nothing to draw, so the one before stays, dimmed
   * @param {string} problem why the server refuses the text, if it does
   */
  show(sketch, problem) {
    const known = this.sketch;
    if (sketch && known) {
      // An edit was drawn before the server had read it, and the server has the last word.
      const places = sketch.places.size ? sketch.places : known.places;
      this.#versions[this.#current].sketch = placed({ ...sketch, places });
    } else if (sketch) {
      this.#record({ table: this.table(), sketch: placed(sketch) });
      [this.#selected, this.#pending] = [null, null];
      const start = [...sketch.states].find(([, state]) => state.start);
      this.camera.open(start && placeOf(this.#drawn(), start[0]));
    }
    this.#lights = problem ? {} : this.#lights;
    this.#problem.textContent = this.#fault = problem;
    this.#draw();
  }

  /**
   * @param {(sketch: Sketch) => string} change returns the new table
   * @param {string | null} [selected] what is selected afterwards, if not the same
   */
  edit(change, selected = this.#selected) {
    const before = this.sketch;
    const table = before && change(before);
    const sketch = table === null ? null : sketchOf(table);
    if (table !== null && sketch && table !== this.table()) {
      this.#record({ table, sketch: placed(sketch) });
      this.store(table);
    }
    this.select(selected);
  }

  /** @param {string | null} key */
  select(key) {
    [this.#selected, this.#pending] = [key, null];
    this.#problem.textContent = this.#fault;
    this.#draw();
  }

  /**
   * Asks for the letters of the arrow between two states, which may be new.
   * @param {string} from
   * @param {string} to
   */
  connect(from, to) {
    this.select(arrowKey(from, to));
    this.#pending = this.sketch?.arrows.has(arrowKey(from, to)) ? null : { from, to, letters: [] };
    this.#draw();
    this.#inspector.focus();
  }

  selection() {
    const name = this.#selected ?? "";
    const state = this.sketch?.states.get(name);
    return {
      state: state && { name, ...state },
      arrow: this.sketch && (this.sketch.arrows.get(name) ?? this.#pending),
    };
  }

  /** @param {string} reason why an edit is not made; it shows until the next selection */
  refuse(reason) {
    this.#problem.textContent = reason;
    return false;
  }

  /**
   * Draws what a gesture would make of the sketch; with null, the sketch itself again.
   * @param {Sketch | null} sketch
   * @param {Element[]} more shapes
   */
  preview(sketch, more = []) {
    this.#svg.replaceChildren(figure(sketch ?? this.#drawn()), ...more);
    this.#paint();
  }

  /** @param {Record<string, Set<string>>} lights for each class, the names and keys that get it */
  light(lights) {
    this.#lights = lights;
    this.#paint();
  }

  #paint() {
    for (const part of this.#svg.querySelectorAll("[data-key]")) {
      const key = part.getAttribute("data-key") ?? "";
      part.classList.toggle("selected", key === this.#selected);
      for (const look of ["lit", "trail"]) {
        part.classList.toggle(look, !!this.#lights[look]?.has(key));
      }
    }
  }

  /** @returns {Sketch} */
  #drawn() {
    const sketch = this.#versions[this.#current]?.sketch ?? /** @type {Sketch} */ (sketchOf(""));
    const pending = this.#pending;
    return pending
      ? {
          ...sketch,
          arrows: new Map(sketch.arrows).set(arrowKey(pending.from, pending.to), pending),
        }
      : sketch;
  }

  #draw() {
    this.preview(null);
    this.canvas.dataset.tool = this.tool;
    this.canvas.classList.toggle("stale", !this.sketch);
    this.#tools.forEach((each) => (each.ariaPressed = String(each.dataset.tool === this.tool)));
    this.#undo.ariaDisabled = String(!this.#versions[this.#step(-1)]);
    this.#redo.ariaDisabled = String(!this.#versions[this.#step(1)]);
    this.#inspector.show(this.sketch ? TOOLS[this.tool].hint : "Mend the table to go on drawing.");
  }

  /** @param {Version} version */
  #record(version) {
    this.#versions = [...this.#versions.slice(0, this.#current + 1), version].slice(-MOST_VERSIONS);
    this.#current = this.#versions.length - 1;
  }

  /**
   * A text that cannot be drawn is no version, so undoing it leads to the current one.
   * @param {1 | -1} way
   */
  #step(way) {
    return way < 0 && !this.sketch ? this.#current : this.#current + way;
  }

  /** @param {1 | -1} way */
  #travel(way) {
    const index = this.#step(way);
    if (this.#versions[index]) {
      this.#current = index;
      this.store(this.#versions[index].table);
      this.select(null);
      if (!this.camera.seesAnyOf([...this.#drawn().places.values()])) {
        this.camera.open(undefined);
      }
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const key = event.key.toLowerCase();
    if (event.target instanceof HTMLInputElement) {
      return;
    } else if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
      event.preventDefault();
      this.#travel(key === "y" || event.shiftKey ? 1 : -1);
    } else if (key === "delete" || key === "backspace") {
      this.#inspector.remove();
    } else if (key === "escape") {
      this.select(null);
    }
  }
}
