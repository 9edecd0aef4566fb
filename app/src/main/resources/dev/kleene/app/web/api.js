// The one way to the server.

/**
 * @typedef {{kind: string, message: string, position: string | null}} Refusal
 * @typedef {object} Fix a slip as data
 * @property {string} code
 * @property {string | null} field
 * @property {Record<string, unknown>} [set] the fields to change, if that mends it
 * @property {string} message
 * @typedef {Record<string, unknown>} Question the fields of a request, and its `route` if that is
 *   not "ask"
 * @typedef {(string[] | null)[]} Groups the start and end of each group, from group 0
 * @typedef {object} Reply
 * @property {unknown} [answer]
 * @property {Refusal} [error]
 * @property {string} [witness]
 * @property {string} [word]
 * @property {string} [start]
 * @property {string} [end]
 * @property {string} [infix]
 * @property {string} [words]
 * @property {string} [states]
 * @property {{first: string, step: string, last: string}[]} [lengths]
 * @property {{answer: string, postfix: string, infix: string}[]} [subexpressions]
 * @property {Fix[]} [fixes]
 * @property {string[]} [rejected]
 * @property {boolean} [complete]
 * @property {string | null} [expected]
 * @property {string} [fails-at]
 * @property {boolean} [may-end]
 * @property {Groups} [groups]
 * @property {string[][]} [blame]
 * @property {string} [same]
 * @property {string} [in]
 * @property {Groups | null} [regex-match]
 * @property {Groups | null} [other-match]
 * @property {string[][]} [rows]
 * @property {Position[]} [path]
 * @property {string[]} [headings]
 * @property {string[][] | null} [input]
 * @property {string | string[][]} [result]
 * @property {string} [offset]
 * @property {string} [formula]
 * @property {string} [generating-function]
 * @property {string} [growth]
 * @property {string} [degree]
 * @property {string} [why]
 * @property {string[][]} [at]
 * @property {string[]} [pump]
 * @property {Cost[]} [steps]
 * @property {string | null} [safe]
 * @property {boolean} [stack]
 * @property {string[][]} [stack-at]
 * @property {boolean} [confirmed]
 * @typedef {{n: string, length: string, steps: string, "safe-steps"?: string}} Cost
 * @typedef {{states: string[], names: string[], moves: string[], accepts: boolean}} Position
 * @typedef {(question: Question, showWarnings?: boolean) => Promise<Reply>} Ask
 */

/** About a second, so that a hopeless question is soon said to be so. */
const MOST_WORK = "1e8";

/** A question that the server refused. */
export class Refused extends Error {
  /**
   * @param {Refusal} refusal
   * @param {Fix[]} fixes its fault, once for each way to mend it
   */
  constructor(refusal, fixes) {
    super(fixes[0].message);
    this.fixes = fixes;
    this.code = fixes[0].code;
    this.field = fixes[0].field;
    this.kind = refusal.kind;
    this.position = refusal.position === null ? null : Number(refusal.position);
  }
}

/**
 * Returns a function that asks the server until the signal says that nobody cares any more.
 * @param {AbortSignal} signal
 * @returns {Ask}
 */
export function asker(signal) {
  return async ({ route = "ask", ...question }) => {
    const response = await fetch(`api/${route}`, {
      method: "POST",
      // With a heartbeat the server notices an aborted request, and drops its work.
      headers: { "Content-Type": "application/json", "Kleene-Heartbeat": "1" },
      body: JSON.stringify({ ...question, "max-work": MOST_WORK }),
      signal,
    });
    /** @type {Reply} */
    const reply = await response.json();
    if (reply.error) {
      throw new Refused(reply.error, reply.fixes ?? []);
    }
    return reply;
  };
}
