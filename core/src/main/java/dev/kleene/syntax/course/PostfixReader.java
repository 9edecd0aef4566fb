package dev.kleene.syntax.course;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Postfix;
import dev.kleene.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Reads reverse Polish notation. The meaning of an ASCII char is looked up in a table, so the loop
 * has no branch that depends on the symbol; all else goes through {@link Symbols}.
 */
public final class PostfixReader {
  private static final int ASCII = 0x80;
  private static final int SPACE = -1;
  private static final int UNKNOWN = -2;

  /** The chars that are read between two looks at the budget. */
  private static final int BLOCK = 1 << 10;

  private static final int[] WITH_LETTERS = asciiSymbols(true);
  private static final int[] WITHOUT_LETTERS = asciiSymbols(false);

  private final Source source;
  private final String text;
  private final @Nullable CodePointSet alphabet;

  /** Under an alphabet this is a copy, which learns each letter when it is first allowed. */
  private final int[] ascii;

  private final int[] symbols;
  private @Nullable Symbols operands;
  private int place;
  private int size;
  private int depth;
  private int deepest;

  /** The last place before which the text is one whole expression. */
  private int joined;

  private PostfixReader(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    this.source = source;
    this.text = source.text();
    this.alphabet = alphabet;
    this.ascii = alphabet == null ? WITH_LETTERS : WITHOUT_LETTERS.clone();
    this.symbols = budget.ints(text.length());
  }

  /** Reads the text; with an alphabet, any other letter is an error. */
  public static Postfix read(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    PostfixReader reader = new PostfixReader(source, alphabet, budget);
    int length = source.text().length();
    while (reader.place < length) {
      int count = Math.min(BLOCK, length - reader.place);
      budget.work(4L * count);
      reader.readUpTo(reader.place + count);
    }
    if (reader.depth != 1) {
      throw reader.notOneExpression();
    }
    return new Postfix(reader.symbols, reader.size, reader.deepest, budget.limits());
  }

  private static int[] asciiSymbols(boolean letters) {
    int[] symbols = new int[ASCII];
    for (char unit = 0; unit < ASCII; unit++) {
      int symbol = fixedSymbol(unit);
      boolean letter = symbol == UNKNOWN && letters && Character.isLetterOrDigit(unit);
      symbols[unit] = letter ? Postfix.LETTERS + unit : symbol;
    }
    return symbols;
  }

  /** Returns the meaning of what is not a letter. */
  private static int fixedSymbol(int letter) {
    Notation notation = Notation.PRACTICUM;
    if (notation.emptyWords.indexOf(letter) >= 0) {
      return Postfix.EMPTY_WORD;
    } else if (notation.emptyLanguages.indexOf(letter) >= 0) {
      return Postfix.NOTHING;
    }
    return switch (letter == '|' ? 0 : notation.operator(letter)) {
      case '+' -> Postfix.UNION;
      case '.' -> Postfix.CONCAT;
      case '*' -> Postfix.STAR;
      default -> Source.isSpace(letter) ? SPACE : UNKNOWN;
    };
  }

  private void readUpTo(int end) {
    int at = place;
    int count = size;
    int waiting = depth;
    int most = deepest;
    int whole = joined;
    while (at < end) {
      int start = at++;
      char unit = text.charAt(start);
      int symbol = unit < ASCII ? ascii[unit] : UNKNOWN;
      if (symbol < 0) {
        if (symbol == UNKNOWN) {
          symbol = rareSymbol(start);
          at = source.place();
        }
        if (symbol == SPACE) {
          continue;
        }
      }
      waiting += 1 - Postfix.arity(symbol);
      if (waiting < 1) {
        throw tooFewOperands(start, symbol, waiting - 1 + Postfix.arity(symbol));
      }
      symbols[count++] = symbol;
      most = Math.max(most, waiting);
      whole = waiting == 1 ? at : whole;
    }
    place = at;
    size = count;
    depth = waiting;
    deepest = most;
    joined = whole;
  }

  /** Reads the symbol that starts at a place, and leaves the source after it. */
  private int rareSymbol(int start) {
    source.moveTo(start);
    int first = source.next();
    int fixed = fixedSymbol(first);
    if (fixed != UNKNOWN) {
      return fixed;
    }
    if (operands == null) {
      operands = new Symbols(Notation.PRACTICUM, source, alphabet);
    }
    source.moveTo(start);
    Term letter = operands.operand();
    int symbol = Postfix.LETTERS + letter.letters().first(0);
    if (alphabet != null && first < ASCII && first != '\\') {
      ascii[first] = symbol;
    }
    return symbol;
  }

  private KleeneException tooFewOperands(int start, int operator, int present) {
    String needs =
        switch (operator) {
          case Postfix.UNION -> "'+' needs two operands";
          case Postfix.CONCAT -> "'.' needs two operands";
          default -> "'*' needs an operand";
        };
    return source.error(
        start, "operator " + needs + (present == 0 ? " and has none" : " and has one"));
  }

  private KleeneException notOneExpression() {
    if (depth == 0) {
      return source.error(0, "the expression is empty; the empty word is written 1");
    }
    source.moveTo(joined);
    source.skipSpace();
    return source.error(
        source.place(),
        "operands left over: "
            + depth
            + " expressions remain, and no '.' or '+' joins the one that starts here");
  }
}
