package dev.kleene.word.syntax;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.Source;
import dev.kleene.text.Text;
import dev.kleene.word.Node;
import dev.kleene.word.family.Reference;
import dev.kleene.word.family.Resolver;
import dev.kleene.word.family.Step;
import dev.kleene.word.family.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Short ways to write a family. */
public final class Shorthands {
  /** A start up to this length joins the system as a family, so that one matrix serves for all. */
  private static final int SHORT_START = 1000;

  private Shorthands() {}

  /** Returns a term of a two-term recurrence, counted from 1. */
  public static Node recurrence(
      String first, String second, String rule, BigInteger index, Budget budget) {
    Symbol term = recurrence(first, second, rule, budget);
    if (index.signum() <= 0) {
      throw Refusals.argument("index", "index must be at least 1, which is the first term");
    }
    return Resolver.resolve(List.of(Reference.at(term, index)), budget);
  }

  /** Returns the family of its terms. */
  public static Symbol recurrence(String first, String second, String rule, Budget budget) {
    Symbol term = new Symbol("term");
    List<Step> steps = new ArrayList<>();
    Source source = Source.ofField(rule, "rule");
    for (source.skipSpace(); !source.atEnd(); source.skipSpace()) {
      int place = source.place();
      int letter = source.next();
      if (letter != 'X' && letter != 'Y') {
        throw source.error(
            place,
            "a rule has only the letters X (term n-2) and Y (term n-1), not "
                + Source.describe(letter));
      }
      budget.allocate(64);
      steps.add(Reference.below(term, letter == 'X' ? 2 : 1));
    }
    if (steps.isEmpty()) {
      throw source.error(0, "the rule is empty; write it with X (term n-2) and Y (term n-1)");
    }
    steps.add(new Step.Join(steps.size()));
    term.defineFamily(BigInteger.ONE, List.of(new Step.Constant(Node.of(first))));
    term.defineFamily(BigInteger.TWO, List.of(new Step.Constant(Node.of(second))));
    term.defineFamily(null, steps);
    return term;
  }

  /** Returns the start after that many rounds of a morphism such as {@code a->ab,b->a}. */
  public static Node morphism(String rules, String start, BigInteger steps, Budget budget) {
    List<Step> expression =
        start.codePointCount(0, start.length()) > SHORT_START
            ? steps(
                Text.of(start).toArray(budget),
                letters(rules, budget),
                s -> Reference.at(s, steps),
                budget)
            : List.of(Reference.at(morphism(rules, start, budget), steps));
    return Resolver.resolve(expression, budget);
  }

  /** Returns the family of the start after each number of rounds. */
  public static Symbol morphism(String rules, String start, Budget budget) {
    Map<Integer, Symbol> symbols = letters(rules, budget);
    Symbol whole = new Symbol("start");
    whole.defineFamily(
        null, steps(Text.of(start).toArray(budget), symbols, s -> Reference.below(s, 0), budget));
    return whole;
  }

  /** Returns the family of each letter that has a rule. */
  private static Map<Integer, Symbol> letters(String rules, Budget budget) {
    Map<Integer, int[]> images = images(rules);
    Map<Integer, Symbol> symbols = new HashMap<>();
    for (int letter : images.keySet()) {
      symbols.put(letter, new Symbol(Character.toString(letter)));
    }
    for (var rule : images.entrySet()) {
      Symbol symbol = Objects.requireNonNull(symbols.get(rule.getKey()));
      symbol.defineFamily(BigInteger.ZERO, List.of(new Step.Constant(Node.of(rule.getKey()))));
      symbol.defineFamily(
          null, steps(rule.getValue(), symbols, s -> Reference.below(s, 1), budget));
    }
    return symbols;
  }

  /** A letter without a rule stays as it is. */
  private static List<Step> steps(
      int[] letters, Map<Integer, Symbol> symbols, Function<Symbol, Step> use, Budget budget) {
    budget.allocate(300 + 16L * letters.length);
    Map<Integer, Step> known = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (int letter : letters) {
      Symbol symbol = symbols.get(letter);
      steps.add(
          known.computeIfAbsent(
              letter, key -> symbol == null ? new Step.Constant(Node.of(key)) : use.apply(symbol)));
    }
    steps.add(new Step.Join(letters.length));
    return steps;
  }

  /**
   * Where commas alone part the rules, a semicolon is a letter and a line end is a space. Only if
   * two rules would then run together do those part rules too.
   */
  private static Map<Integer, int[]> images(String rules) {
    Map<Integer, int[]> byCommas = images(Source.ofField(rules, "morphism"), false);
    return byCommas != null
        ? byCommas
        : Objects.requireNonNull(images(Source.ofField(rules, "morphism"), true));
  }

  /** Returns null if rules run together and other separators are still to be tried. */
  private static @Nullable Map<Integer, int[]> images(Source source, boolean anySeparator) {
    IntPredicate separates =
        letter -> letter == ',' || (anySeparator && (letter == ';' || Source.isLineEnd(letter)));
    IntPredicate isSpace = letter -> Source.isSpace(letter) && !separates.test(letter);
    IntPredicate isGap = letter -> Source.isSpace(letter) || (anySeparator && letter == ';');
    Map<Integer, int[]> images = new LinkedHashMap<>();
    for (skip(source, isGap); !source.atEnd(); skip(source, isGap)) {
      int place = source.place();
      int letter = letter(source);
      source.skipSpace();
      if (!takeArrow(source)) {
        throw source.error(source.place(), "expected '->' after a single letter, as in a->ab,b->a");
      }
      int start = source.place();
      IntStream.Builder image = IntStream.builder();
      for (skip(source, isSpace);
          !source.atEnd() && !separates.test(source.peek());
          skip(source, isSpace)) {
        int at = source.place();
        if (!takeArrow(source)) {
          image.add(letter(source));
        } else if (anySeparator) {
          throw source.error(at, "a comma is missing before this rule; \\-> is the two letters");
        } else {
          return null;
        }
      }
      boolean erases = source.since(start).strip().equals("ε");
      if (images.put(letter, erases ? new int[0] : image.build().toArray()) != null) {
        throw source.error(place, "rules clash: " + Source.describe(letter) + " already has one");
      }
      source.take(',');
    }
    return images;
  }

  private static void skip(Source source, IntPredicate skipped) {
    while (!source.atEnd() && skipped.test(source.peek())) {
      source.next();
    }
  }

  private static boolean takeArrow(Source source) {
    return source.take("->") || source.take('→');
  }

  private static int letter(Source source) {
    return source.peek() == '\\' ? Literals.escape(source) : source.next();
  }
}
