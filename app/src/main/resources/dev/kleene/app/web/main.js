// Switches between the views, and keeps the address and the fields in step.

import { compare } from "./compare.js";
import { explore } from "./explore.js";
import { practicum } from "./practicum.js";
import { View } from "./view.js";
import { words } from "./words.js";

const TYPING_PAUSE_MILLIS = 120;

const views = Object.entries({ explore, compare, practicum, words }).map(
  ([name, behaviour]) => new View(name, behaviour),
);
let pause = 0;

/** @param {View} shown */
function show(shown) {
  clearTimeout(pause);
  for (const view of views) {
    view.cancel();
    view.panel.hidden = view !== shown;
    view.tab.setAttribute("aria-selected", String(view === shown));
    view.tab.tabIndex = view === shown ? 0 : -1;
  }
  history.replaceState(
    null,
    "",
    `#${new URLSearchParams({ view: shown.name, ...shown.values() })}`,
  );
  shown.update();
}

function showAddress() {
  const values = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const view = views.find((each) => each.name === values.view) ?? views[0];
  view.setValues(values);
  show(view);
}

for (const [index, view] of views.entries()) {
  view.tab.addEventListener("click", () => show(view));
  view.tab.addEventListener("keydown", (event) => {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target !== undefined) {
      event.preventDefault();
      const next = views[(target + views.length) % views.length];
      next.tab.focus();
      show(next);
    }
  });
  view.panel.addEventListener("submit", (event) => event.preventDefault());
  for (const type of ["input", "change"]) {
    view.panel.addEventListener(type, (event) => {
      // A text field has told of its change already, letter by letter.
      if (type === "input" || event.target instanceof HTMLSelectElement) {
        view.cancel();
        clearTimeout(pause);
        pause = setTimeout(() => show(view), TYPING_PAUSE_MILLIS);
      }
    });
  }
}
addEventListener("hashchange", showAddress);
showAddress();
