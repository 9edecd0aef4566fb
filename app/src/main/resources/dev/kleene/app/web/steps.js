// A construction, one step at a time: what is done, the picture, and the table so far.

import { block, element, scrolling, stepper, table } from "./dom.js";
import { picture } from "./viewer.js";

/**
 * @param {import("./view.js").View} view
 * @param {import("./api.js").Question} language
 */
export function showSteps(view, language) {
  const { construction, step, dead } = view.values();
  const question = { dead: !!dead, ...language };
  view.part("dead").hidden = construction === "thompson";
  view.fill("stage", [question, construction, step], async (ask) => {
    const reply = await ask({ ask: "steps", construction, ...question });
    const steps = /** @type {{text: string, rows: string[][]}[]} */ (reply.answer);
    const current = Math.min(steps.length, Math.max(1, Math.floor(Number(step)) || 1)) - 1;
    const formats = construction === "eliminate" ? ["dot"] : ["dot", "jff"];
    const drawing = { ask: "draw", view: construction, step: current + 1, ...question };
    const rows = steps.slice(0, current + 1).flatMap((each) => each.rows);
    const soFar = table(reply.headings ?? [], rows);
    [...soFar.querySelectorAll("tbody tr")]
      .slice(rows.length - steps[current].rows.length)
      .forEach((row) => row.classList.add("lit"));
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
    const drawing = { ask: "draw", view: "written", ...language };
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
