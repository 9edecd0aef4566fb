// Builds the page's content. Whatever a user typed goes in as text, never as markup.

/** @typedef {Node | string} Content */

const LONGEST_NUMBER = 120;
const LONGEST_WORD = 300;
const EASILY_SELECTED = 24;
const NOTICE_MILLIS = 1500;

/**
 * @param {string} tag an element's name, then its classes, as in "p.hint"
 * @param {...Content} children
 */
export function element(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const made = document.createElement(name);
  made.classList.add(...classes);
  made.append(...children);
  return made;
}

/**
 * Returns an element of a picture.
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {...Content} children
 */
export function shape(name, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, String(value)));
  made.append(...children);
  return made;
}

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 */
export function find(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${selector}`);
  }
  return found;
}

/** @param {...Content} children */
export function hint(...children) {
  return element("p.hint", ...children);
}

/**
 * Returns a text in which spaces and control characters can be seen.
 * @param {string} text
 * @returns {Content[]}
 */
function visible(text) {
  return text.split(/([\p{C}\p{Z}])/u).map((piece, index) => {
    const named = { " ": "␣", "\n": "\\n", "\r": "\\r", "\t": "\\t" }[piece];
    return index % 2 === 0
      ? piece
      : element("span.special", named ?? `\\u{${piece.codePointAt(0)?.toString(16)}}`);
  });
}

/** @param {string} text */
export function word(text) {
  const letters = [...text];
  const rest = letters.length > LONGEST_WORD ? `… (${letters.length} letters)` : "";
  return element(
    "code.word",
    ...visible(letters.slice(0, LONGEST_WORD).join("")),
    element("span.special", text === "" ? "ε" : rest),
    ...(letters.length > EASILY_SELECTED ? [copyButton(text)] : []),
  );
}

/** @param {import("./api.js").Reply} reply */
export function witness(reply) {
  return reply.word === undefined
    ? word(reply.witness ?? "")
    : element("code.word", reply.word, copyButton(reply.word));
}

/**
 * Returns a text with a stretch of it marked; positions count code points.
 * @param {string} text
 * @param {number} start
 * @param {number} end
 */
export function marked(text, start, end) {
  return markedAll(text, [[start, end]]);
}

/**
 * Returns a text with several stretches marked. One that lies inside another is a mark within a mark.
 * @param {string} text
 * @param {(string | number)[][]} spans each a start and an end
 */
export function markedAll(text, spans) {
  const letters = [...text];
  const whole = element("code");
  /** The elements that the next letter goes into, from the outermost. */
  const open = [{ parent: whole, end: Infinity }];
  let written = 0;
  /** @param {number} place */
  const writeUpTo = (place) => {
    for (let top = open[open.length - 1]; ; top = open[open.length - 1]) {
      const stop = Math.min(place, top.end);
      top.parent.append(...visible(letters.slice(written, stop).join("")));
      written = stop;
      if (top.end > place) {
        return top;
      }
      open.pop();
    }
  };
  const sorted = spans.map((span) => span.map(Number)).sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  for (const [start, end] of sorted) {
    const around = writeUpTo(start);
    const mark = element("mark");
    around.parent.append(mark);
    // Stretches that only overlap are nested by making the earlier ones longer.
    open.forEach((outer) => (outer.end = Math.max(outer.end, end)));
    open.push({ parent: mark, end });
  }
  writeUpTo(Number.MAX_SAFE_INTEGER);
  return whole;
}

/** @param {string} digits are put in threes, if there are more than four */
export function grouped(digits) {
  return digits.replace(/\B(?=(\d{3})+$)/g, digits.length > 4 ? "," : "");
}

/**
 * Returns a number with its digits in threes, or its two ends if it is very long.
 * @param {unknown} value
 */
export function number(value) {
  const digits = String(value);
  const shown =
    digits.length > LONGEST_NUMBER
      ? `${digits.slice(0, 24)}…${digits.slice(-24)} (${digits.length} digits)`
      : grouped(digits);
  return element(
    "span.number",
    ...shown.split(/(?<=,)/).flatMap((group) => [group, element("wbr")]),
    ...(digits.length > 12 ? [copyButton(digits)] : []),
  );
}

/** @param {[string, Content][]} rows */
export function facts(rows) {
  return element(
    "dl",
    ...rows.flatMap(([name, value]) => [element("dt", name), element("dd", value)]),
  );
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {string} [description] for a label that is only a symbol
 */
export function button(label, action, description) {
  const made = document.createElement("button");
  made.type = "button";
  made.className = "small";
  made.append(label);
  made.addEventListener("click", action);
  if (description) {
    made.title = description;
    made.setAttribute("aria-label", description);
  }
  return made;
}

/**
 * Its caption comes from the style sheet, so that it is no part of a selection.
 * @param {string} text
 */
export function copyButton(text) {
  const copy = async () => {
    made.dataset.caption = await navigator.clipboard.writeText(text).then(
      () => "Copied",
      () => "Not allowed",
    );
    setTimeout(() => (made.dataset.caption = "Copy"), NOTICE_MILLIS);
  };
  const made = button("", copy, "Copy all of it");
  made.classList.add("copy");
  made.dataset.caption = "Copy";
  return made;
}

/** @param {string} text a text to take away, shown whole */
export function block(text) {
  return element("div.block", element("code", text), copyButton(text));
}

/**
 * @param {string[]} headings
 * @param {string[][]} rows
 */
export function table(headings, rows) {
  const head = element("thead", element("tr", ...headings.map((name) => element("th", name))));
  const body = element("tbody");
  for (const row of rows) {
    body.append(element("tr", ...row.map((cell) => element("td", element("code", cell)))));
  }
  return element("table", head, body);
}

/** @param {Content} content is given a box that scrolls, also by keyboard */
export function scrolling(content) {
  const box = element("div.scroll", content);
  box.tabIndex = 0;
  return box;
}

/**
 * Returns buttons that move a number within 0..last.
 * @param {string} unit what one move is called
 * @param {number} current
 * @param {number} last
 * @param {(place: number) => void} go
 */
export function stepper(unit, current, last, go) {
  /** @type {[string, string, number][]} */
  const moves = [
    ["⇤", `First ${unit}`, 0],
    ["← Back", `Previous ${unit}`, Math.max(0, current - 1)],
    ["Next →", `Next ${unit}`, Math.min(last, current + 1)],
    ["⇥", `Last ${unit}`, last],
  ];
  const buttons = moves.map(([label, description, place]) => {
    const made = button(label, () => go(place), description);
    // A disabled button would lose the focus.
    made.setAttribute("aria-disabled", String(place === current));
    return made;
  });
  return element("span.buttons", ...buttons);
}

/**
 * Replaces an element's content, and keeps the focus on a button that comes back.
 * @param {HTMLElement} parent
 * @param {Content[]} content
 */
export function refill(parent, content) {
  const focused = parent.contains(document.activeElement)
    ? document.activeElement?.ariaLabel
    : null;
  parent.replaceChildren(...content);
  [...parent.querySelectorAll("button")]
    .find((each) => focused && each.ariaLabel === focused)
    ?.focus();
}
