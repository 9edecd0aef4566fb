// Which part of the editor's plane is in sight. Unlike a finished picture, that plane has no edge.

import { keyMeaning, LARGEST_ZOOM, SMALLEST_READABLE, zoomButtons } from "./viewer.js";

/**
 * @typedef {import("./sketch.js").Point} Point
 * @typedef {import("./figure.js").Bounds} Bounds
 */

const SMALLEST_ZOOM = 0.05;
const WHEEL_STEP = 1.2;

export class Camera {
  #scale = 1;

  /** The point of the plane that is in the middle of the frame. */
  #middle = { x: 0, y: 0 };

  /**
   * @param {HTMLElement} frame
   * @param {SVGElement} svg fills the frame
   * @param {() => Bounds} bounds of what is drawn
   */
  constructor(frame, svg, bounds) {
    this.frame = frame;
    this.svg = svg;
    this.bounds = bounds;
    this.buttons = zoomButtons(
      (factor) => this.#zoom(factor),
      () => this.#fit(),
    );
    new ResizeObserver(() => this.#look(this.#scale, this.#middle)).observe(frame);
    frame.addEventListener("keydown", (event) => {
      const { pan, factor } = keyMeaning(event);
      if (pan) {
        event.preventDefault();
        this.pan(pan[0], pan[1]);
      } else if (factor) {
        this.#zoom(factor);
      }
    });
    frame.addEventListener(
      "wheel",
      (event) => {
        if (event.ctrlKey) {
          event.preventDefault();
          this.#zoom(event.deltaY < 0 ? WHEEL_STEP : 1 / WHEEL_STEP, this.pointAt(event));
        }
      },
      { passive: false },
    );
  }

  /**
   * Shows all if that can be read, and else what is around one point.
   * @param {Point | undefined} point
   */
  open(point) {
    this.#fit();
    if (point && this.#scale < SMALLEST_READABLE) {
      this.#look(SMALLEST_READABLE, this.#middle);
      this.reveal(point);
    }
  }

  /** @param {Point} point comes into sight, with room for a state around it */
  reveal(point) {
    /** @type {(axis: "x" | "y", pixels: number) => number} */
    const near = (axis, pixels) => {
      const reach = Math.max(0, pixels / this.#scale / 2 - 60);
      return Math.min(point[axis] + reach, Math.max(point[axis] - reach, this.#middle[axis]));
    };
    const { clientWidth, clientHeight } = this.frame;
    this.#look(this.#scale, { x: near("x", clientWidth), y: near("y", clientHeight) });
  }

  /** @param {Point[]} points */
  seesAnyOf(points) {
    return points.some(
      ({ x, y }) =>
        Math.abs(x - this.#middle.x) < this.lengthOf(this.frame.clientWidth / 2) &&
        Math.abs(y - this.#middle.y) < this.lengthOf(this.frame.clientHeight / 2),
    );
  }

  /**
   * @param {number} right in pixels of the screen
   * @param {number} down
   */
  pan(right, down) {
    const { x, y } = this.#middle;
    this.#look(this.#scale, { x: x + right / this.#scale, y: y + down / this.#scale });
  }

  /** @param {{clientX: number, clientY: number}} pointer */
  pointAt({ clientX, clientY }) {
    const box = this.frame.getBoundingClientRect();
    return {
      x: this.#middle.x + (clientX - box.x - box.width / 2) / this.#scale,
      y: this.#middle.y + (clientY - box.y - box.height / 2) / this.#scale,
    };
  }

  /** @param {number} pixels of the screen, as a length in the plane */
  lengthOf(pixels) {
    return pixels / this.#scale;
  }

  #fit() {
    const { left, top, width, height } = this.bounds();
    const scale = Math.min(1, this.frame.clientWidth / width, this.frame.clientHeight / height);
    this.#look(scale || 1, { x: left + width / 2, y: top + height / 2 });
  }

  /**
   * @param {number} factor
   * @param {Point} still stays where it is on the screen
   */
  #zoom(factor, still = this.#middle) {
    const scale = Math.min(LARGEST_ZOOM, Math.max(SMALLEST_ZOOM, this.#scale * factor));
    /** @param {"x" | "y"} axis */
    const drawn = (axis) =>
      still[axis] + ((this.#middle[axis] - still[axis]) * this.#scale) / scale;
    this.#look(scale, { x: drawn("x"), y: drawn("y") });
  }

  /**
   * @param {number} scale
   * @param {Point} middle
   */
  #look(scale, middle) {
    [this.#scale, this.#middle] = [scale, middle];
    const [width, height] = [this.frame.clientWidth / scale, this.frame.clientHeight / scale];
    this.svg.setAttribute(
      "viewBox",
      [middle.x - width / 2, middle.y - height / 2, width, height].join(" "),
    );
  }
}
