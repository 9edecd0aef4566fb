// Switches between the views, and keeps the address and the fields in step.

import { compare } from "./compare.js";
import { explore } from "./explore.js";
import { fitFields, tabulateFields } from "./fields.js";
import { practicum } from "./practicum.js";
import { View } from "./view.js";
import { words } from "./words.js";

const TYPING_PAUSE_MILLIS = 120;

const views = Object.entries({ explore, compare, practicum, words }).map(
  ([name, behaviour]) => new View(name, behaviour),
);
let pause = 0;

/**
 * The fields of the view that is shown go by their names. Those of another go as view.name, and only
 * if they differ from its defaults.
 * @param {View} shown
 */
function address(shown) {
  const fields = new URLSearchParams({ view: shown.name, ...shown.values() });
  for (const view of views.filter((each) => each !== shown)) {
    const values = view.values();
    const defaults = view.defaults(values);
    for (const [name, value] of Object.entries(values)) {
      if (value !== defaults[name]) {
        fields.append(`${view.name}.${name}`, value);
      }
    }
  }
  return `#${fields}`;
}

/** @param {View} shown */
function show(shown) {
  clearTimeout(pause);
  for (const view of views) {
    if (view !== shown) {
      view.leave();
    }
    view.panel.hidden = view !== shown;
    view.tab.setAttribute("aria-selected", String(view === shown));
    view.tab.tabIndex = view === shown ? 0 : -1;
  }
  history.replaceState(null, "", address(shown));
  fitFields(shown.panel);
  shown.update();
  tabulateFields(shown);
}

function showAddress() {
  const fields = [...new URLSearchParams(location.hash.slice(1))];
  const named = Object.fromEntries(fields).view;
  const shown = views.find((each) => each.name === named) ?? views[0];
  for (const view of views) {
    const prefix = view === shown ? "" : `${view.name}.`;
    const own = fields.filter(([name]) => name.startsWith(prefix));
    view.setValues(
      Object.fromEntries(own.map(([name, value]) => [name.slice(prefix.length), value])),
    );
  }
  show(shown);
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
        fitFields(view.panel);
        clearTimeout(pause);
        pause = setTimeout(() => show(view), event instanceof InputEvent ? TYPING_PAUSE_MILLIS : 0);
      }
    });
  }
}
for (const type of ["dragover", "drop"]) {
  // The browser would leave the page to show a file that is dropped beside a field.
  addEventListener(type, (event) => {
    if (event instanceof DragEvent && event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
    }
  });
}
addEventListener("resize", () =>
  views.forEach((view) => view.panel.hidden || fitFields(view.panel)),
);
addEventListener("hashchange", showAddress);
showAddress();
