// The fields of a view: the choice of syntax, regexes that wrap, and files dropped on them.

import { asker } from "./api.js";
import { button, element, find } from "./dom.js";
import { isXml, tableOf } from "./jflap.js";
import { failure } from "./notes.js";

const SYNTAXES = {
  Programming: {
    java: "Java",
    js: "JavaScript /literal/",
    ecma: "JSON Schema (ECMA)",
    python: "Python",
    pcre: "PCRE, PHP",
    re2: "RE2, Go",
    rust: "Rust, ripgrep",
    ere: "grep -E (POSIX extended)",
    bre: "grep (POSIX basic)",
  },
  Paths: {
    route: "Route, as /users/:id",
    glob: "Glob, as src/**/*.js",
    gitignore: ".gitignore",
  },
  Courses: {
    classroom: "Classroom: (0+1)*ε",
    textbook: "Textbook: 1 is ε",
    postfix: "Postfix",
    automaton: "Automaton, JFLAP",
  },
};

/** The server takes no larger request. */
const LARGEST_FILE = 900_000;

/** @param {import("./view.js").View} view */
export function setUpFields(view) {
  const options = find(document, "#dialect", HTMLTemplateElement);
  view.panel.querySelector(".dialect")?.append(options.content.cloneNode(true));
  for (const select of view.panel.querySelectorAll("select[name$=syntax]")) {
    for (const [label, syntaxes] of Object.entries(SYNTAXES)) {
      const group = element(
        "optgroup",
        ...Object.entries(syntaxes).map(([value, name]) => new Option(name, value)),
      );
      group.setAttribute("label", label);
      select.append(group);
    }
  }
  for (const control of view.controls()) {
    control.spellcheck = false;
    control.autocapitalize = "off";
    control.autocomplete = "off";
    if (control instanceof HTMLTextAreaElement && control.dataset.syntax !== undefined) {
      setUpRegex(control, control.dataset.syntax, view);
    }
  }
}

/**
 * @param {HTMLTextAreaElement} field
 * @param {string} syntaxField the name of the field with its syntax, or empty if that is fixed
 * @param {import("./view.js").View} view
 */
function setUpRegex(field, syntaxField, view) {
  field.addEventListener("keydown", (event) => {
    // In a regex a line end is a letter, and one that nobody means.
    if (event.key === "Enter" && !["automaton", "gitignore"].includes(syntaxOf(field, view))) {
      event.preventDefault();
    }
  });
  if (!syntaxField) {
    return;
  }
  /** @param {File | undefined} file */
  const open = async (file) => {
    refusal.textContent = "";
    if (file && file.size > LARGEST_FILE) {
      refusal.textContent = `${file.name} is too large for the page; use the command line.`;
    } else if (file) {
      try {
        const text = await textOf(file);
        const table = isXml(text) ? await tableOf(text, asker(new AbortController().signal)) : text;
        const { syntax, "other-syntax": own } = view.values();
        view.change({
          // A second expression must not be read as an automaton along with this one.
          "other-syntax": own || syntax,
          [field.name]: table,
          [syntaxField]: "automaton",
          picture: "written",
          pane: "automaton",
        });
      } catch (error) {
        refusal.textContent = `${file.name} was not opened: ${failure(error)}`;
      }
    }
  };
  const refusal = element("span.refusal");
  refusal.setAttribute("role", "alert");
  view.panel.addEventListener("input", ({ target }) => {
    if (target !== picker) {
      refusal.textContent = "";
    }
  });
  const picker = document.createElement("input");
  picker.type = "file";
  picker.accept = ".jff,.jflap,.xml,.txt";
  picker.hidden = true;
  picker.addEventListener("change", () => open(picker.files?.[0]).then(() => (picker.value = "")));
  const label = field.closest("label");
  label?.after(
    element(
      "div.wide.opener",
      button("Open a .jff file", () => picker.click()),
      " or drop one on the field",
      picker,
      refusal,
    ),
  );
  // With one such field, a file may be dropped anywhere on the view.
  const target = view.panel.querySelectorAll("[data-syntax]").length === 1 ? view.panel : label;
  target?.addEventListener("drop", (event) => {
    if (event instanceof DragEvent && event.dataTransfer?.files.length) {
      open(event.dataTransfer.files[0]);
    }
  });
}

/**
 * @param {HTMLTextAreaElement} field
 * @param {import("./view.js").View} view
 */
function syntaxOf(field, view) {
  const { syntax, [field.dataset.syntax ?? ""]: own } = view.values();
  return field.dataset.syntax ? String(own || syntax) : "";
}

/**
 * Replaces the XML of a JFLAP file, pasted or from an address, by its table.
 * @param {import("./view.js").View} view
 */
export function tabulateFields(view) {
  for (const field of view.panel.querySelectorAll("textarea")) {
    const xml = field.value;
    if (syntaxOf(field, view) === "automaton" && isXml(xml)) {
      tableOf(xml, asker(new AbortController().signal)).then(
        (table) => {
          if (field.value === xml && !view.panel.hidden) {
            view.change({ [field.name]: table });
          }
        },
        // The XML stays to be mended, and the view's own questions mark its fault.
        () => {},
      );
    }
  }
}

/** @param {File} file is decoded as its byte-order mark or its XML declaration says, else as UTF-8 */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const declared = /^<\?xml[^>]*encoding=["'](windows-125\d|iso-8859-1)["']/i.exec(start)?.[1];
  const marked = start.startsWith("\xFF\xFE")
    ? "utf-16le"
    : start.startsWith("\xFE\xFF")
      ? "utf-16be"
      : null;
  return new TextDecoder(marked ?? declared ?? "utf-8").decode(bytes);
}

/** @param {HTMLElement} panel has its text areas made as tall as their texts */
export function fitFields(panel) {
  for (const field of panel.querySelectorAll("textarea")) {
    field.classList.toggle("lines", field.value.includes("\n"));
    field.style.height = "auto";
    field.style.height = `${field.scrollHeight + 2}px`;
  }
}
