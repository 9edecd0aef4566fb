// What a mouse, a pen or a finger does on the editor's canvas.

import { unusedName, withStateAt } from "./edits.js";
import { arrow } from "./figure.js";
import { discOf, toward } from "./routes.js";
import { distance, placeOf } from "./sketch.js";

/**
 * @typedef {import("./editor.js").Editor} Editor
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {object} Gesture what a press goes on to do
 * @property {() => void} tap
 * @property {(event: PointerEvent) => void} drag
 * @property {(event: PointerEvent) => void} [drop]
 */

/** A press that strays no more pixels than this is a tap. */
const STRAY = 6;

/** A state can be hit this many pixels outside its circle. */
const REACH = { mouse: 3, finger: 10 };

/** @param {Editor} editor */
export function listenToPointers(editor) {
  const { canvas } = editor;
  /** @type {{down: PointerEvent, gesture: Gesture, dragging: boolean} | null} */
  let press = null;
  canvas.addEventListener("pointerdown", (down) => {
    if (down.isPrimary && down.button === 0) {
      const key = down.target instanceof Element && down.target.closest("[data-key]");
      // This leaves a name or a label that is being typed, and so makes that edit first.
      canvas.focus({ preventScroll: true });
      const sketch = editor.sketch;
      if (sketch) {
        const gesture = gestureOf(editor, sketch, down, key ? key.getAttribute("data-key") : null);
        press = { down, gesture, dragging: false };
        canvas.setPointerCapture(down.pointerId);
      }
    }
  });
  // After a tap the browser acts a mouse's press, which would take the focus from a new label.
  canvas.addEventListener("mousedown", (event) => event.preventDefault());
  canvas.addEventListener("pointermove", (event) => {
    if (press?.down.pointerId === event.pointerId) {
      const { clientX, clientY } = press.down;
      press.dragging ||= Math.hypot(event.clientX - clientX, event.clientY - clientY) > STRAY;
      if (press.dragging) {
        press.gesture.drag(event);
      }
    }
  });
  canvas.addEventListener("pointerup", (event) => {
    if (press?.down.pointerId === event.pointerId) {
      const { gesture, dragging } = press;
      press = null;
      editor.preview(null);
      (dragging ? gesture.drop : gesture.tap)?.(event);
    }
  });
  canvas.addEventListener("pointercancel", (event) => {
    if (press?.down.pointerId === event.pointerId) {
      press = null;
      editor.preview(null);
    }
  });
}

/**
 * @param {Editor} editor
 * @param {Sketch} sketch
 * @param {PointerEvent} down
 * @param {string | null} key of the shape under the pointer
 * @returns {Gesture}
 */
function gestureOf(editor, sketch, down, key) {
  const point = editor.camera.pointAt(down);
  const state = stateAt(editor, sketch, down);
  if (state !== undefined) {
    return editor.tool === "move"
      ? connecting(editor, sketch, state)
      : dragging(editor, sketch, state, point);
  }
  let last = down;
  return {
    tap() {
      if (key === null && editor.tool === "state") {
        const name = unusedName(sketch);
        editor.edit((now) => withStateAt(now, name, point), name);
      } else {
        editor.select(key);
      }
    },
    drag(event) {
      editor.camera.pan(last.clientX - event.clientX, last.clientY - event.clientY);
      last = event;
    },
  };
}

/**
 * @param {Editor} editor
 * @param {Sketch} sketch
 * @param {string} state
 * @param {Point} held
 * @returns {Gesture}
 */
function dragging(editor, sketch, state, held) {
  const home = placeOf(sketch, state);
  /** @param {PointerEvent} event */
  const placeAt = (event) => {
    const { x, y } = editor.camera.pointAt(withinCanvas(editor, event));
    return { x: home.x + x - held.x, y: home.y + y - held.y };
  };
  return {
    tap: () => editor.select(state),
    drag: (event) =>
      editor.preview({ ...sketch, places: new Map(sketch.places).set(state, placeAt(event)) }),
    drop: (event) => editor.edit((now) => withStateAt(now, state, placeAt(event)), state),
  };
}

/**
 * @param {Editor} editor
 * @param {Sketch} sketch
 * @param {string} from
 * @returns {Gesture}
 */
function connecting(editor, sketch, from) {
  const source = discOf(sketch, from);
  return {
    tap: () => editor.connect(from, from),
    drag(event) {
      const tip = editor.camera.pointAt(event);
      const isOutside = distance(source, tip) > source.radius;
      editor.preview(sketch, isOutside ? arrow([toward(source, tip, source.radius), tip]) : []);
    },
    drop(event) {
      const to = stateAt(editor, sketch, event);
      if (to !== undefined) {
        editor.connect(from, to);
      }
    },
  };
}

/**
 * Returns the nearest state within reach of a pointer.
 * @param {Editor} editor
 * @param {Sketch} sketch
 * @param {PointerEvent} event
 */
function stateAt(editor, sketch, event) {
  const point = editor.camera.pointAt(event);
  const reach = editor.camera.lengthOf(event.pointerType === "touch" ? REACH.finger : REACH.mouse);
  /** @param {string} name */
  const gap = (name) => distance(placeOf(sketch, name), point) - discOf(sketch, name).radius;
  return [...sketch.states.keys()]
    .filter((name) => gap(name) <= reach)
    .sort((one, other) => gap(one) - gap(other))[0];
}

/**
 * A state that was dropped outside the canvas would be lost from sight.
 * @param {Editor} editor
 * @param {PointerEvent} event
 */
function withinCanvas({ canvas }, { clientX, clientY }) {
  const { left, right, top, bottom } = canvas.getBoundingClientRect();
  return {
    clientX: Math.min(right, Math.max(left, clientX)),
    clientY: Math.min(bottom, Math.max(top, clientY)),
  };
}
