package dev.kleene.word.syntax;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.word.Node;
import dev.kleene.word.family.Reference;
import dev.kleene.word.family.Step;
import dev.kleene.word.family.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads word expressions into postfix steps; those of one reader share their names. */
final class ExpressionReader {
  /** A word processor turns the minus of n-1 into either of the others. */
  private static final String MINUS_SIGNS = "-−–";

  /** Stands for a name whose word is not yet known. */
  private static final Step UNKNOWN = new Step() {};

  private final Names names;
  private final Budget budget;
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final Map<String, Step> literals = new HashMap<>();
  private final List<Reference> references = new ArrayList<>();

  /** For each open parenthesis, its place and the number of items before it. */
  private final IntList open;

  // Kept from rule to rule, since a large grammar would else spend its time collecting them.
  private final List<Step> steps = new ArrayList<>();
  private final List<Node> stack = new ArrayList<>();

  private boolean probing;

  ExpressionReader(Names names, Budget budget) {
    this.names = names;
    this.budget = budget;
    this.open = new IntList(budget);
  }

  List<Reference> references() {
    return references;
  }

  Symbol symbol(String name) {
    Symbol symbol = symbols.get(name);
    if (symbol == null) {
      budget.allocate(160L + name.length());
      symbol = new Symbol(name);
      Node word = names.word(name);
      if (word != null) {
        symbol.definePlain(List.of(new Step.Constant(word)));
      }
      symbols.put(name, symbol);
    }
    return symbol;
  }

  /**
   * Reads the rule of a definition and keeps nothing of it. Returns its word if that is asked for
   * and quickly made of literals and of names that have theirs.
   */
  @Nullable Node probe(Source source, String variable, boolean build) {
    probing = true;
    read(source, variable, true);
    probing = false;
    for (Step step : steps) {
      if (!build
          || step == UNKNOWN
          || (step instanceof Step.Raise raise && raise.exponent().bitLength() > Long.SIZE)) {
        return null;
      }
    }
    stack.clear();
    for (Step step : steps) {
      ((Step.Operation) step).apply(stack, budget);
    }
    return stack.get(0);
  }

  /**
   * Reads up to the end or, in a definition, up to a semicolon or a line end outside parentheses.
   *
   * @param variable the index of the general rule being read, or empty
   */
  List<Step> read(Source source, String variable, boolean inDefinition) {
    steps.clear();
    int items = 0;
    while (true) {
      budget.work(20);
      skipBlank(source, !inDefinition || !open.isEmpty());
      int place = source.place();
      int symbol = source.peek();
      if (symbol == Source.END || Source.isLineEnd(symbol) || (inDefinition && symbol == ';')) {
        if (!open.isEmpty()) {
          throw source.error(open.get(open.size() - 2), "this '(' is never closed");
        }
        steps.add(join(items, source));
        return probing ? steps : List.copyOf(steps);
      } else if (source.take('(')) {
        open.add(place);
        open.add(items);
        items = 0;
        continue;
      } else if (source.take(')')) {
        if (open.isEmpty()) {
          throw source.error(place, "this ')' closes nothing");
        }
        steps.add(join(items, source));
        items = open.pop();
        open.pop();
      } else {
        steps.add(Literals.isQuote(symbol) ? literal(source) : reference(source, variable));
      }
      budget.allocate(probing ? 0 : 64);
      budget.expectMemory(64.0 * steps.size());
      items++;
      if (take(source, '^')) {
        skipBlank(source, false);
        steps.add(new Step.Raise(Numerals.read(source, budget)));
      }
    }
  }

  private static Step join(int items, Source source) {
    if (items == 0) {
      throw source.error(source.place(), "a word is missing here; the empty word is written \"\"");
    }
    return new Step.Join(items);
  }

  private Step literal(Source source) {
    String text = Literals.read(source);
    Step literal = literals.get(text);
    if (literal == null) {
      budget.allocate(240 + 3L * text.length());
      literal = new Step.Constant(Node.of(text));
      literals.put(text, literal);
    }
    return literal;
  }

  private Step reference(Source source, String variable) {
    int place = source.place();
    String name = name(source);
    BigInteger index = null;
    boolean relative = false;
    if (takeIndexStart(source, variable)) {
      relative = !Numerals.isDigit(source.peek());
      index = relative ? offset(source, variable) : Numerals.read(source, budget);
      expect(source, ')');
    }
    Node word = index == null ? names.word(name) : null;
    if (word != null || probing) {
      return word != null ? new Step.Constant(word) : UNKNOWN;
    }
    Reference reference = new Reference(symbol(name), index, relative, source, place);
    references.add(reference);
    return reference;
  }

  /**
   * After a name, tells an index from a group, as in {@code A (B C)}; reads into the first only.
   */
  private static boolean takeIndexStart(Source source, String variable) {
    int afterName = source.place();
    boolean attached = source.peek() == '(';
    if (take(source, '(')) {
      skipBlank(source, false);
      int inside = source.place();
      boolean isIndex = Numerals.isDigit(source.peek());
      if (Names.isStart(source.peek())) {
        isIndex = name(source).equals(variable);
        skipBlank(source, false);
        isIndex |= (MINUS_SIGNS + "+").indexOf(source.peek()) >= 0;
        isIndex |= attached && source.peek() == ')' && source.since(inside).equals("n");
      }
      if (isIndex) {
        source.moveTo(inside);
        return true;
      }
    }
    source.moveTo(afterName);
    return false;
  }

  private BigInteger offset(Source source, String variable) {
    int place = source.place();
    if (!name(source).equals(variable)) {
      throw source.error(
          place,
          variable.isEmpty()
              ? "an index here is a number; only a rule such as F(n) = ... has a variable"
              : "the variable of this rule is " + variable);
    }
    skipBlank(source, false);
    if (source.peek() == '+') {
      throw source.error(source.place(), "a rule may refer only to its own index or a lower one");
    }
    if (MINUS_SIGNS.indexOf(source.peek()) < 0) {
      return BigInteger.ZERO;
    }
    source.next();
    skipBlank(source, false);
    return Numerals.read(source, budget);
  }

  static String name(Source source) {
    int place = source.place();
    if (!Names.isStart(source.peek())) {
      throw source.error(
          place,
          "expected a name or a literal in double quotes, found " + Source.describe(source.peek()));
    }
    while (Names.isPart(source.peek())) {
      source.next();
    }
    return source.since(place);
  }

  static boolean take(Source source, char symbol) {
    skipBlank(source, false);
    return source.take(symbol);
  }

  static void expect(Source source, char symbol) {
    if (!take(source, symbol)) {
      throw source.error(
          source.place(), "expected '" + symbol + "', found " + Source.describe(source.peek()));
    }
  }

  /** Passes spaces and comments, and line ends if asked. */
  static void skipBlank(Source source, boolean lineEnds) {
    boolean inComment = false;
    for (int letter = source.peek(); letter != Source.END; letter = source.peek()) {
      inComment = !Source.isLineEnd(letter) && (inComment || letter == '#');
      if (Source.isLineEnd(letter) ? !lineEnds : !inComment && !Source.isSpace(letter)) {
        return;
      }
      source.next();
    }
  }
}
