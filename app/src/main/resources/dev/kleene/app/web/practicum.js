// A practicum task, explained.

import { element, facts, find, hint, marked, table, witness } from "./dom.js";

/** Name, arguments and question, in the order of the tasks' numbers. */
const TASKS = [
  ["has-length-mod", "k l", "Is some length l modulo k?"],
  ["shortest-length-mod", "k l", "The least length that is l modulo k"],
  ["has-prefix-run", "x k", "Does a word start with x^k?"],
  ["has-run", "x k", "Does a word contain x^k?"],
  ["has-count-multiple", "x k", "Does k divide the number of x in a word?"],
  ["has-count", "x k", "Does a word have exactly k letters x?"],
  ["has-suffix-run", "x k", "Does a word end with x^k?"],
  ["shortest-prefix-run", "x k", "The length of the shortest word that starts with x^k"],
  ["shortest-run", "x k", "The length of the shortest word that contains x^k"],
  ["shortest-suffix-run", "x k", "The length of the shortest word that ends with x^k"],
  ["shortest-count", "x k", "The length of the shortest word with exactly k letters x"],
  ["longest-prefix", "u", "The longest prefix of u in the language"],
  ["longest-substring", "u", "The longest substring of u in the language"],
  ["longest-suffix", "u", "The longest suffix of u in the language"],
  ["longest-partial-prefix", "u", "The longest prefix of u that starts a word"],
  ["longest-partial-substring", "u", "The longest substring of u that occurs in a word"],
  ["longest-partial-suffix", "u", "The longest suffix of u that ends a word"],
  ["max-prefix-run", "x", "The greatest k for which a word starts with x^k"],
  ["max-suffix-run", "x", "The greatest k for which a word ends with x^k"],
  ["max-run", "x", "The greatest k for which a word contains x^k"],
];

/** @type {Record<string, {label: string, example: string, form: RegExp}>} */
const ARGUMENTS = {
  "k l": { label: "Modulus k and remainder l", example: "3 2", form: /^\d\S* +\S+$/ },
  "x k": { label: "Letter x and number k", example: "b 2", form: /^\D +\S+$/ },
  u: { label: "Word u", example: "babc", form: /^\S{2,}$/ },
  x: { label: "Letter x", example: "b", form: /^\S$/ },
};

/** @param {string} name */
function describe(name) {
  const [, names, question] = TASKS.find((task) => task[0] === name) ?? TASKS[0];
  return { ...ARGUMENTS[names], names, question };
}

/** @type {import("./view.js").Behaviour} */
export const practicum = {
  presets: {
    "Longest suffix": {},
    "A run round a star": { task: "has-prefix-run", regex: "aab.*.", arguments: "a 2" },
    "A run without end": { task: "max-run", regex: "ab.a+*", arguments: "a" },
    "k = 10^18": { task: "shortest-length-mod", regex: "aa.a.*", arguments: "1e18 1" },
  },

  setUp(view) {
    const select = find(view.panel, "[name=task]", HTMLSelectElement);
    const typed = find(view.panel, "[name=arguments]", HTMLInputElement);
    select.append(...TASKS.map(([name], index) => new Option(`${index + 1}. ${name}`, name)));
    select.value = "longest-suffix";
    select.addEventListener("change", () => {
      const { form, example } = describe(select.value);
      typed.value = form.test(typed.value.trim()) ? typed.value : example;
    });
  },

  update(view) {
    const { task, regex, alphabet, arguments: typed } = view.values();
    const { label, names, question } = describe(task);
    view.part("arguments").textContent = label;
    // Arguments are taken from the end, so an empty u must not leave the expression in pieces.
    const input = names === "u" && !typed.trim() ? regex.replace(/\s/g, "") : `${regex} ${typed}`;
    const request = { ask: "practicum", task, input, alphabet: alphabet || null, explain: true };
    /** @param {import("./api.js").Ask} ask */
    const explained = (ask) => ask(request).catch(blameArguments);
    view.fill(
      "answer",
      request,
      async (ask) => {
        const reply = await explained(ask);
        /** @type {[string, Node][]} */
        const rows = [["In infix form", element("code", reply.infix ?? "")]];
        if (reply.start !== undefined) {
          rows.push(["In u", marked(typed.trim(), Number(reply.start), Number(reply.end))]);
        } else if ("witness" in reply || "word" in reply) {
          rows.push(["Witness", witness(reply)]);
        }
        return [hint(question), element("p.result", String(reply.answer)), facts(rows)];
      },
      "regex",
    );
    view.fill("steps", request, async (ask) => {
      const { subexpressions = [] } = await explained((asked) => ask(asked, false));
      const shown = table(
        ["Postfix", "Infix", "Answer"],
        subexpressions.map(({ postfix, infix, answer }) => [postfix, infix, answer]),
      );
      shown.querySelector("tbody tr:last-child")?.classList.add("lit");
      return [shown];
    });
  },
};

/**
 * Only the expression can have a fault of syntax; any other is in the arguments or the alphabet.
 * @param {import("./api.js").Refused} error
 * @returns {never}
 */
function blameArguments(error) {
  if (error.kind === "argument" && error.field !== "alphabet") {
    error.field = "arguments";
    error.position = null;
  }
  throw error;
}
