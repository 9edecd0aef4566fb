// The railroad diagram of a pattern, with what other answers say of its parts lit in it.

import { element, scrolling } from "./dom.js";
import { parsed, saveButtons } from "./viewer.js";

/**
 * @typedef {import("./view.js").Filled} Filled
 * @typedef {{text: Filled | undefined, speed: Filled | undefined}} Findings the replies about the
 *   text that is tried, and about backtracking
 */

/** The diagram is read like a text: where its letters would get too small, it scrolls. */
const SMALLEST_SCALE = 0.8;
const LARGEST_SCALE = 1.25;
const TALLEST_ENLARGED = 400;

const LEGEND =
  "Follow the line from left to right. Round boxes are plain letters, square ones are classes, and " +
  "dashed ones read no letter. Options are tried from the top. An arrow leads back to repeat.";

/**
 * @param {import("./view.js").View} view
 * @param {import("./api.js").Question} language
 * @param {Findings} findings
 */
export function showRailroad(view, language, findings) {
  const place = view.part("picture");
  const question = { ask: "draw", view: "railroad", ...language };
  view.part("legend").textContent = LEGEND;
  view.part("dead").hidden = true;
  view.part("as-table").hidden = true;
  const drawn = view.fill("picture", question, async (ask) => {
    const source = String((await ask(question)).answer);
    return [diagram(source), element("div.bar.saving", saveButtons(source, question, []))];
  });
  view.fill("walk", [question, view.values().text], async () => {
    const replies = (await drawn) && (await findings.text);
    const { groups = [], blame = [] } = replies?.find((each) => each.groups ?? each.blame) ?? {};
    const matched = [...place.querySelectorAll("[data-group]")].filter(
      (part) => groups[Number(part.getAttribute("data-group"))],
    );
    const finish = replies?.[0].answer ? [...place.querySelectorAll(".finish")] : [];
    const blamed = partsAt(blame, place).filter((part) => part.matches(".frame"));
    light("matched", [...matched, ...finish], place);
    light("blamed", blamed, place);
    reveal(blamed, place);
    return [
      ...key("matched", matched, "groups that took part in the match"),
      ...key("blamed", blamed, "rules the text out"),
    ];
  });
  view.fill("rivals", question, async () => {
    const replies = (await drawn) && (await findings.speed);
    const parts = partsAt(replies?.[0]?.at ?? [], place);
    light("competes", parts, place);
    reveal(parts, place);
    return key("competes", parts, "compete for the same letters");
  });
}

/** @param {string} source */
function diagram(source) {
  const { svg, width, height } = parsed(source);
  const largest = height * LARGEST_SCALE > TALLEST_ENLARGED ? 1 : LARGEST_SCALE;
  svg.style.minWidth = `${width * SMALLEST_SCALE}px`;
  svg.style.maxWidth = `${width * largest}px`;
  const box = scrolling(svg);
  box.classList.add("railroad");
  box.setAttribute("role", "group");
  box.setAttribute("aria-label", "Railroad diagram");
  return box;
}

/**
 * Returns, for each span, the outermost parts within it and the boxes that have a letter in it.
 * @param {string[][]} spans
 * @param {HTMLElement} place
 */
function partsAt(spans, place) {
  const parts = [...place.querySelectorAll("[data-start]")];
  return spans.flatMap((span) => {
    const [from, to] = span.map(Number);
    // A part comes before those inside it, and after those on its left.
    let [outerStart, outerEnd] = [from, from];
    return parts.filter((part) => {
      const [start, end] = ["start", "end"].map((name) =>
        Number(part.getAttribute(`data-${name}`)),
      );
      const isOuter =
        start >= from &&
        end <= to &&
        (end > outerEnd || (start === outerStart && end === outerEnd));
      [outerStart, outerEnd] = isOuter ? [start, end] : [outerStart, outerEnd];
      return isOuter || (part.matches(".box") && start < to && end > from);
    });
  });
}

/**
 * @param {string} look a class, which just these parts then have
 * @param {Element[]} parts
 * @param {HTMLElement} place
 */
function light(look, parts, place) {
  place.querySelectorAll(`.${look}`).forEach((part) => part.classList.remove(look));
  parts.forEach((part) => part.classList.add(look));
}

/**
 * Scrolls the diagram, and not the page, so that the first of the parts is in sight.
 * @param {Element[]} parts
 * @param {HTMLElement} place
 */
function reveal(parts, place) {
  const box = place.querySelector(".railroad");
  const first = parts.find((part) => part.matches(".box, .frame"));
  if (box && first) {
    const [seen, wanted] = [box.getBoundingClientRect(), first.getBoundingClientRect()];
    if (wanted.left < seen.left || wanted.right > seen.right) {
      box.scrollLeft += wanted.left - seen.left - seen.width / 8;
    }
    if (wanted.top < seen.top || wanted.bottom > seen.bottom) {
      box.scrollTop += wanted.top - seen.top - seen.height / 8;
    }
  }
}

/**
 * Says what a colour means, if any part has it.
 * @param {string} look
 * @param {Element[]} parts
 * @param {string} meaning
 */
function key(look, parts, meaning) {
  return parts.length ? [element(`span.key.${look}`, meaning)] : [];
}
