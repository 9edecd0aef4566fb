// A picture that is fitted to its box, and can be zoomed, panned and saved.

import { asker, Refused } from "./api.js";
import { button, element, hint, scrolling, table } from "./dom.js";
import { failure } from "./notes.js";

/** At a smaller scale, the letters of a picture are less than 7 pixels high. */
export const SMALLEST_READABLE = 0.5;

/** A small picture grows this much, for the back row. */
const LARGEST_FIT = 1.5;
export const LARGEST_ZOOM = 3;
const TALLEST = 520;
const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const MOST_ROWS = 3000;
const TOO_LARGE = "A picture of this size cannot be read, so here is the table.";

/**
 * Returns a picture or, if it has too many states to read, their transition table.
 * @param {import("./api.js").Ask} ask
 * @param {import("./api.js").Question} question of draw, without a format
 * @param {HTMLElement} place where it will stand, and where the one before it still does
 * @param {string[]} formats what it can be saved as, besides SVG
 * @param {() => void} [insist] if given, a picture that would shrink until it cannot be read becomes
 *   a table too, with a button that calls this
 */
export async function picture(ask, question, place, formats, insist) {
  try {
    const source = String((await ask(question)).answer);
    if (insist && !isReadable(parsed(source), place)) {
      return [
        hint(TOO_LARGE, " ", button("Show the picture anyway", insist)),
        ...(await transitions(ask, question)),
      ];
    }
    return viewer(source, place, saveButtons(source, question, formats));
  } catch (error) {
    const hasTable =
      error instanceof Refused && error.fixes.some((fix) => fix.set?.format === "table");
    if (!hasTable || !formats.includes("jff")) {
      throw error;
    }
    return [hint(TOO_LARGE), ...(await transitions(ask, question))];
  }
}

/**
 * @param {{width: number, height: number}} size of a picture
 * @param {HTMLElement} place
 */
export function isReadable({ width, height }, place) {
  return Math.min((place.clientWidth || width) / width, TALLEST / height) >= SMALLEST_READABLE;
}

/**
 * @param {import("./api.js").Ask} ask
 * @param {import("./api.js").Question} question of draw, without a format
 */
export async function transitions(ask, question) {
  const { rows = [] } = await ask({ ...question, format: "table" });
  const shown = table(rows[0], rows.slice(1, MOST_ROWS + 1));
  shown
    .querySelectorAll("tbody tr")
    .forEach((row, state) => row.setAttribute("data-state", String(state)));
  const cut =
    rows.length > MOST_ROWS + 1
      ? ` These are the first ${MOST_ROWS} of ${rows.length - 1} states.`
      : "";
  return [
    scrolling(shown),
    element(
      "div.bar",
      hint(`→ starts, * accepts.${cut}`),
      saveButtons(null, question, ["dot", "jff"]),
    ),
  ];
}

/**
 * @param {string | null} svg
 * @param {import("./api.js").Question} question
 * @param {string[]} formats
 * @param {(text: string, format: string) => string} [finish] has the last word on a file
 */
export function saveButtons(svg, question, formats, finish = (text) => text) {
  const buttons = element("span.buttons", element("span.hint", "Save as"));
  /** @param {string} format */
  const save = async (format) => {
    buttons.querySelector(".problem")?.remove();
    try {
      const text =
        format === "svg"
          ? svg
          : (await asker(new AbortController().signal)({ ...question, format })).answer;
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([`${finish(String(text), format)}\n`]));
      link.download = `kleene-${question.view}.${format}`;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href));
    } catch (error) {
      buttons.append(element("span.problem", failure(error)));
    }
  };
  for (const format of [...(svg ? ["svg"] : []), ...formats]) {
    buttons.append(button(format === "jff" ? "JFLAP" : format.toUpperCase(), () => save(format)));
  }
  return buttons;
}

/** @param {string} source an SVG document */
export function parsed(source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  const [width, height] = ["width", "height"].map((name) => Number(svg.getAttribute(name)));
  return { svg, width, height };
}

/**
 * @param {string} source
 * @param {HTMLElement} place
 * @param {HTMLElement} saving
 */
function viewer(source, place, saving) {
  const { svg, width, height } = parsed(source);
  const frame = element("div.picture", svg);
  const across = place.clientWidth || width;
  const fit = Math.min(LARGEST_FIT, across / width, TALLEST / height);
  // A picture that had to shrink is given room to be zoomed into.
  const down = Math.ceil(Math.max(height * fit, Math.min(height, TALLEST), 100));
  svg.setAttribute("width", "100%");
  svg.setAttribute("height", String(down));
  frame.tabIndex = 0;
  frame.setAttribute("role", "group");
  frame.setAttribute("aria-label", "Picture; arrows pan, plus and minus zoom");

  // The scale, and the point of the picture that is in the middle of the frame.
  let [scale, x, y] = [fit, width / 2, height / 2];
  /** @type {(to: number, middleX: number, middleY: number) => void} */
  const look = (to, middleX, middleY) => {
    scale = Math.min(LARGEST_ZOOM, Math.max(fit, to));
    const [seenWidth, seenHeight] = [across / scale, down / scale];
    /** @type {(middle: number, seen: number, all: number) => number} */
    const kept = (middle, seen, all) =>
      seen >= all ? all / 2 : Math.min(all - seen / 2, Math.max(seen / 2, middle));
    [x, y] = [kept(middleX, seenWidth, width), kept(middleY, seenHeight, height)];
    svg.setAttribute(
      "viewBox",
      [x - seenWidth / 2, y - seenHeight / 2, seenWidth, seenHeight].join(" "),
    );
    frame.classList.toggle("zoomed", scale > fit);
    frame.dataset.size = `${width} ${height}`;
    frame.dataset.look = `${scale} ${x} ${y}`;
  };
  /** @type {(shape: Element | null, to: number) => void} */
  const lookAt = (shape, to) => {
    const box = shape instanceof SVGGraphicsElement ? shape.getBBox() : null;
    look(to, box ? box.x + box.width / 2 : x, box ? box.y + box.height / 2 : y);
  };
  /** @param {number} factor a first zoom goes toward the start state */
  const zoom = (factor) =>
    lookAt(scale === fit ? svg.querySelector(".entry") : null, scale * factor);
  /** @type {(event: MouseEvent, factor: number) => void} keeps the point under the pointer there */
  const zoomAt = (event, factor) => {
    const box = svg.getBoundingClientRect();
    const to = Math.min(LARGEST_ZOOM, Math.max(fit, scale * factor));
    const pull = 1 / scale - 1 / to;
    event.preventDefault();
    look(
      to,
      x + (event.clientX - box.x - box.width / 2) * pull,
      y + (event.clientY - box.y - box.height / 2) * pull,
    );
  };

  frame.addEventListener(
    "wheel",
    (event) => event.ctrlKey && zoomAt(event, event.deltaY < 0 ? 1.2 : 1 / 1.2),
    { passive: false },
  );
  frame.addEventListener("dblclick", (event) => zoomAt(event, ZOOM_STEP));
  frame.addEventListener("pointerdown", (event) => frame.setPointerCapture(event.pointerId));
  frame.addEventListener("pointermove", (event) => {
    if (frame.hasPointerCapture(event.pointerId)) {
      look(scale, x - event.movementX / scale, y - event.movementY / scale);
    }
  });
  frame.addEventListener("keydown", (event) => {
    const { pan, factor } = keyMeaning(event);
    if (pan && scale > fit) {
      event.preventDefault();
      look(scale, x + pan[0] / scale, y + pan[1] / scale);
    } else if (factor) {
      zoom(factor);
    }
  });
  frame.addEventListener("follow", () => lookAt(svg.querySelector(".node.lit"), scale));

  // The next step of a construction is the same picture, and is looked at in the same way.
  const before = place.querySelector(".picture");
  const same = before instanceof HTMLElement && before.dataset.size === `${width} ${height}`;
  const [to, middleX, middleY] = same
    ? String(before.dataset.look).split(" ").map(Number)
    : [fit, x, y];
  look(to, middleX, middleY);
  const zooming = zoomButtons(zoom, () => look(fit, x, y));
  zooming.append(element("span.hint", "Drag to pan"));
  return [frame, element("div.bar", zooming, saving)];
}

/**
 * Returns by how many pixels a key pans a picture, or by what factor it zooms.
 * @param {KeyboardEvent} event
 */
export function keyMeaning({ key, ctrlKey, metaKey }) {
  const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[key];
  const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[key];
  return {
    pan: way?.map((sign) => sign * PAN_STEP),
    factor: ctrlKey || metaKey ? undefined : factor,
  };
}

/**
 * @param {(factor: number) => void} zoom
 * @param {() => void} fit
 */
export function zoomButtons(zoom, fit) {
  return element(
    "span.buttons",
    button("−", () => zoom(1 / ZOOM_STEP), "Zoom out"),
    button("+", () => zoom(ZOOM_STEP), "Zoom in"),
    button("Fit", fit, "Fit the whole picture"),
  );
}
