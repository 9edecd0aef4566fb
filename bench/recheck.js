import { check } from "recheck";

const MILLISECONDS = 2000;

/**
 * Prints for each JavaScript literal recheck's verdict, whether its automaton checker proved that,
 * and the seconds that it took.
 *
 * @param {string[]} literals
 */
export async function report(literals) {
  await check("(a+)+$", "");
  for (const literal of literals) {
    const slash = literal.lastIndexOf("/");
    const start = performance.now();
    const result = await check(literal.slice(1, slash), literal.slice(slash + 1), {
      timeout: MILLISECONDS,
    });
    const seconds = (performance.now() - start) / 1000;
    const growth = result.status === "unknown" ? undefined : result.complexity;
    const verdict =
      growth === undefined
        ? "unknown"
        : growth.type === "polynomial"
          ? `degree-${growth.degree}`
          : growth.type === "exponential"
            ? "exponential"
            : "linear";
    console.log(verdict, growth !== undefined && result.checker === "automaton", seconds);
  }
}
