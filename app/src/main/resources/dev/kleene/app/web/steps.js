// A construction, one step at a time: what is done, the picture, and the table so far.

import { block, button, element, scrolling, stepper, table } from "./dom.js";
import { picture } from "./viewer.js";

/** @typedef {{text: string, rows: string[][], next?: string, triangle?: string[][]}} Step */

/**
 * @param {import("./view.js").View} view
 * @param {import("./api.js").Question} language
 */
export function showSteps(view, language) {
  const { construction, step, dead, merged, order } = view.values();
  const eliminates = construction === "eliminate";
  const isFromThompson = !eliminates && language.syntax !== "automaton";
  const question = { dead: !!dead, merged: isFromThompson && !!merged, ...language };
  view.part("dead").hidden = construction === "thompson";
  view.part("merged").hidden = !isFromThompson;
  view.fill("stage", [question, construction, step, order], async (ask) => {
    let reply = await ask({ ask: "steps", construction, ...question });
    const chosen = eliminates ? stillThere(order, /** @type {Step[]} */ (reply.answer)) : [];
    const ordered = chosen.length ? { ...question, order: chosen } : question;
    reply = chosen.length ? await ask({ ask: "steps", construction, ...ordered }) : reply;
    const steps = /** @type {Step[]} */ (reply.answer);
    const current = Math.min(steps.length, Math.max(1, Math.floor(Number(step)) || 1)) - 1;
    const formats = eliminates ? ["dot"] : ["dot", "jff"];
    const drawing = { ask: "draw", view: construction, step: current + 1, ...ordered };
    const rows = steps.slice(0, current + 1).flatMap((each) => each.rows);
    const soFar = table(reply.headings ?? [], rows);
    [...soFar.querySelectorAll("tbody tr")]
      .slice(rows.length - steps[current].rows.length)
      .forEach((row) => row.classList.add("lit"));
    const { triangle } = steps[current];
    const isDone = current === steps.length - 1;
    return [
      element(
        "div.walk",
        stepper("step", current, steps.length - 1, (place) =>
          view.change({ step: String(place + 1) }),
        ),
        element("strong", `Step ${current + 1} of ${steps.length}`),
      ),
      element("p.narration", steps[current].text),
      ...(eliminates && !isDone ? [choices(steps, current, view)] : []),
      ...(triangle && triangle.length > 1 ? pairs(triangle) : []),
      ...(isDone && typeof reply.result === "string" ? [block(reply.result)] : []),
      ...(await picture(ask, drawing, view.part("stage"), formats)),
      ...(rows.length ? [scrolling(soFar)] : []),
    ];
  });
  view.fill("origin", [question, construction], async (ask) => {
    // What keeps a construction from starting is said once, by the part above.
    const { input } = await ask({ ask: "steps", construction, ...question }, false).catch(() => ({
      input: null,
    }));
    if (!input) {
      return [];
    }
    // The picture as written is Thompson's without merged states.
    const drawing = question.merged
      ? { ask: "draw", view: "thompson", merged: true, ...language }
      : { ask: "draw", view: "written", ...language };
    const drawn =
      construction === "subsets"
        ? await picture(ask, drawing, view.part("origin"), []).catch(() => [])
        : [];
    return [
      element("h2", "It starts from this automaton (→ starts, * accepts)"),
      ...drawn,
      scrolling(table(input[0], input.slice(1))),
    ];
  });
}

/**
 * Returns the states that were chosen, one a line, as far as the automaton still has them.
 *
 * @param {string} order
 * @param {Step[]} steps
 */
function stillThere(order, steps) {
  const states = steps.map((step) => step.next);
  return [...new Set(order.split("\n"))].filter((name) => states.includes(name));
}

/**
 * Returns a button for each state that is left, which removes it and keeps the steps so far.
 *
 * @param {Step[]} steps
 * @param {number} current
 * @param {import("./view.js").View} view
 */
function choices(steps, current, view) {
  const states = steps.flatMap((step) => step.next ?? []);
  const remove = (/** @type {string} */ name) =>
    view.change({
      order: [...states.slice(0, current), name].join("\n"),
      step: String(current + 2),
    });
  const left = states
    .slice(current)
    .sort((one, other) => one.localeCompare(other, "en", { numeric: true }));
  return element(
    "div.walk.choices",
    element("span", "Or choose the state to remove:"),
    ...left.map((name) => button(name, () => remove(name), `Remove ${name}`)),
  );
}

/** @param {string[][]} triangle */
function pairs(triangle) {
  return [
    element("div.triangle", scrolling(table(triangle[0], triangle.slice(1)))),
    element(
      "p.hint",
      "A word tells the two states apart; · is not marked yet, and ≡ is equivalent.",
    ),
  ];
}
