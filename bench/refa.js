import { DFA, JS, NFA } from "refa";

const MOST_NODES = 100_000;

/** @param {string} source */
function nfa(source) {
  const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags: "u" }).parse();
  return NFA.fromRegex(expression, { maxCharacter });
}

/**
 * Returns the shorter of refa's results, by its NFA and by its minimal DFA, for the words that
 * match the first source and the second, or not the second. It is empty if refa gives none.
 *
 * @param {string} first
 * @param {string} operator "and", "not", or "or"
 * @param {string} second
 */
export function shortest(first, operator, second) {
  const combined = () => {
    if (operator === "or") {
      return nfa(`${first}|${second}`);
    }
    const other = DFA.fromFA(nfa(second));
    if (operator === "not") {
      other.complement();
    }
    other.minimize();
    return NFA.fromIntersection(nfa(first), other);
  };
  const minimal = () => {
    const dfa = DFA.fromFA(combined());
    dfa.minimize();
    return dfa;
  };
  const results = [combined, minimal].flatMap((route) => {
    try {
      const regex = route().toRegex({ maxNodes: MOST_NODES });
      return [JS.toLiteral(regex, { flags: { unicode: true, ignoreCase: false } }).source];
    } catch {
      return []; // The route is past a limit of refa's.
    }
  });
  return results.sort((one, other) => one.length - other.length)[0] ?? "";
}
