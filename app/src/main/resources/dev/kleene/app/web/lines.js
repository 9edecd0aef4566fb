// Finds the statements of a table in line form, so that an edit can change just its own part.
// What a table means is for the server to say; reading.js holds this reader to that.

/**
 * @typedef {{text: string, start: number, end: number}} Token
 * @typedef {object} Heading
 * @property {"start" | "accept"} kind
 * @property {Token} key with its colon
 * @property {Token[]} names
 * @property {number} start
 * @property {number} end
 * @typedef {object} Move
 * @property {"move"} kind
 * @property {Token} from
 * @property {Token[]} letters
 * @property {Token} to
 * @property {number} start
 * @property {number} end
 * @typedef {Heading | Move} Statement
 */

const GAP = /(?:[^\S\r\n]|\u200b)*(?:#[^\r\n]*)?/y;
const END = /[;\r\n]|$/y;
const COMMA = /,/y;
const KEY = /(?:start|initial|accept|accepting|final)[^\S\r\n]*:/iy;
const START_KEY = /^(?:start|initial)/i;

/** Only such a name can stand everywhere in a table. */
const NAME = /[^\s\u200b;#:,{][^\s\u200b;#:,]*/y;

const CLASS_PART = /\[\^?\]?|\]|\\Q.*?\\E|\\.|./uy;
const LETTER = /\\[pPxN]\{[^}\r\n]*\}|\\.[^\s,]*|[^\s,;#\\]/uy;

class Scanner {
  place = 0;

  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }

  /**
   * @param {RegExp} pattern a sticky one
   * @returns {Token | null}
   */
  take(pattern) {
    const start = (pattern.lastIndex = this.place);
    if (!pattern.test(this.text)) {
      return null;
    }
    this.place = pattern.lastIndex;
    return this.#since(start);
  }

  /** @param {RegExp} pattern is taken after any spaces and a comment */
  next(pattern) {
    this.take(GAP);
    return this.take(pattern);
  }

  /** @param {number} start */
  #since(start) {
    return { text: this.text.slice(start, this.place), start, end: this.place };
  }

  #letter() {
    this.take(GAP);
    const start = this.place;
    if (this.text[start] !== "[") {
      return this.take(LETTER);
    }
    let depth = 0;
    for (let part; (part = this.take(CLASS_PART));) {
      depth += part.text.startsWith("[") ? 1 : part.text === "]" ? -1 : 0;
      if (depth === 0) {
        return this.#since(start);
      }
    }
    return null;
  }

  letters() {
    const letters = [];
    do {
      const letter = this.#letter();
      if (!letter) {
        return null;
      }
      letters.push(letter);
    } while (this.next(COMMA));
    return letters;
  }

  /** @returns {Statement | null} */
  statement() {
    const key = this.take(KEY);
    if (key) {
      const names = [];
      for (let token; (token = this.next(COMMA) ?? this.take(NAME));) {
        names.push(...(token.text === "," ? [] : [token]));
      }
      const kind = START_KEY.test(key.text) ? "start" : "accept";
      return { kind, key, names, start: key.start, end: (names.at(-1) ?? key).end };
    }
    const from = this.take(NAME);
    const letters = this.letters();
    const to = this.take(NAME);
    if (!from || !letters || !to) {
      return null;
    }
    const isSpaced = from.end < letters[0].start && letters[letters.length - 1].end < to.start;
    return isSpaced ? { kind: "move", from, letters, to, start: from.start, end: to.end } : null;
  }
}

/**
 * Returns null for a text with a fault, or in another form.
 * @param {string} text
 */
export function statementsOf(text) {
  const scanner = new Scanner(text);
  const statements = [];
  while (scanner.place < text.length) {
    if (!scanner.next(END)) {
      const statement = scanner.statement();
      if (!statement || !scanner.next(END)) {
        return null;
      }
      statements.push(statement);
    }
  }
  return statements;
}

/**
 * Returns the letters of a label such as `a,[x-z]`, or null if it is no such list.
 * @param {string} label
 */
export function lettersOf(label) {
  const scanner = new Scanner(label);
  const letters = scanner.letters();
  return letters && !label.slice(letters[letters.length - 1].end).trim()
    ? letters.map((letter) => letter.text)
    : null;
}

/** @param {string} text */
export function isName(text) {
  return new Scanner(text).take(NAME)?.text === text;
}
