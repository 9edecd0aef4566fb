package dev.kleene.word.syntax;

import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.PagedInts;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.word.Node;
import dev.kleene.word.family.Reference;
import dev.kleene.word.family.Resolver;
import dev.kleene.word.family.Step;
import dev.kleene.word.family.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads definitions and a word expression under them, and checks that they fit together. A plain
 * name whose parts are all known is built on the spot, in a pass from the top and one from the
 * bottom. So of a large grammar in either order, no rule is kept.
 */
public final class DefinitionReader {
  private final Budget budget;
  private final Names names;
  private final ExpressionReader expressions;
  private final List<Symbol> defined = new ArrayList<>();

  /** What stands before the equals sign. The variable is empty but in a general rule. */
  private record Head(
      String name, boolean family, @Nullable BigInteger index, String variable, int end) {}

  private DefinitionReader(String definitions, Budget budget) {
    this.budget = budget;
    this.names = new Names(definitions, budget);
    this.expressions = new ExpressionReader(names, budget);
  }

  public static Node read(String word, String definitions, Budget budget) {
    return Resolver.resolve(read(word, "", definitions, budget), budget);
  }

  /** Reads an expression that uses the index n. */
  public static Symbol family(String word, String definitions, Budget budget) {
    List<Step> steps = read(word, "n", definitions, budget);
    if (steps.stream()
        .noneMatch(step -> step instanceof Reference reference && reference.relative())) {
      throw Refusals.argument("word", "the word must use the index n, as in F(n)");
    }
    Symbol family = new Symbol("word");
    family.defineFamily(null, steps);
    return family;
  }

  private static List<Step> read(String word, String variable, String definitions, Budget budget) {
    DefinitionReader reader = new DefinitionReader(definitions, budget);
    reader.definitions(Source.withLines(definitions, "define"));
    List<Step> steps = reader.expressions.read(Source.withLines(word, "word"), variable, false);
    for (Reference reference : reader.expressions.references()) {
      checkUse(reference);
    }
    reader.checkCycles();
    return steps;
  }

  private static void skipSeparators(Source source) {
    do {
      ExpressionReader.skipBlank(source, true);
    } while (source.take(';'));
  }

  private void definitions(Source source) {
    // For each definition that is put off: its place, and the number of its name if it may be
    // built.
    PagedInts waiting = new PagedInts(budget);
    for (skipSeparators(source); !source.atEnd(); skipSeparators(source)) {
      int place = source.place();
      Head head = head(source);
      int added = names.add(head.name, place);
      int number = head.family ? -1 : added;
      if (!build(head, number, source)) {
        waiting.add(place);
        waiting.add(number);
      }
    }
    for (int at = waiting.size() - 2; at >= 0; at -= 2) {
      if (waiting.get(at + 1) >= 0) {
        source.moveTo(waiting.get(at));
        build(head(source), waiting.get(at + 1), source);
      }
    }
    for (int at = 0; at < waiting.size(); at += 2) {
      if (waiting.get(at + 1) < 0 || !names.isBuilt(waiting.get(at + 1))) {
        source.moveTo(waiting.get(at));
        define(source);
      }
    }
  }

  private boolean build(Head head, int number, Source source) {
    Node word = expressions.probe(source, head.variable, number >= 0);
    if (word != null) {
      names.set(number, word);
    }
    return word != null;
  }

  private Head head(Source source) {
    String name = ExpressionReader.name(source);
    boolean family = ExpressionReader.take(source, '(');
    BigInteger index = null;
    String variable = "";
    if (family) {
      ExpressionReader.skipBlank(source, false);
      if (Numerals.isDigit(source.peek())) {
        index = Numerals.read(source, budget);
      } else {
        variable = ExpressionReader.name(source);
      }
      ExpressionReader.expect(source, ')');
    }
    int end = source.place();
    ExpressionReader.expect(source, '=');
    return new Head(name, family, index, variable, end);
  }

  private void define(Source source) {
    int place = source.place();
    Head head = head(source);
    Symbol symbol = expressions.symbol(head.name);
    List<Step> steps = expressions.read(source, head.variable, true);
    if (!symbol.isDefined()) {
      symbol.number(defined.size());
      defined.add(symbol);
    } else if (symbol.isFamily() != head.family) {
      throw source.error(
          place, "definitions clash: " + head.name + " is defined with and without an index");
    }
    if (!(head.family ? symbol.defineFamily(head.index, steps) : symbol.definePlain(steps))) {
      throw source.error(
          place,
          "definitions clash: "
              + source.text().substring(place, head.end).strip()
              + " is already defined");
    }
  }

  private static void checkUse(Reference reference) {
    Symbol symbol = reference.symbol();
    if (!symbol.isDefined()) {
      throw reference.error(
          "undefined name " + symbol.name() + "; a literal is written in double quotes");
    }
    if (symbol.isFamily() != (reference.index() != null)) {
      throw reference.error(
          symbol.name()
              + (symbol.isFamily() ? " is a family and needs an index" : " has no index"));
    }
  }

  /**
   * Finds the cycles that hold at every index, even among definitions that the word does not use.
   */
  private void checkCycles() {
    long mark = budget.mark();
    Graph.Builder needs = new Graph.Builder(defined.size(), budget);
    List<Reference> references = new ArrayList<>();
    for (Symbol symbol : defined) {
      List<Step> rule = symbol.generalRule();
      for (Step step : rule == null ? List.<Step>of() : rule) {
        if (step instanceof Reference reference
            && (reference.index() == null
                || (reference.relative() && BigInteger.ZERO.equals(reference.index())))) {
          needs.edge(symbol.number(), references.size(), reference.symbol().number());
          references.add(reference);
        }
      }
    }
    Graph graph = needs.build();
    int[] component = Components.find(graph, label -> true, budget).of();
    for (int symbol = 0; symbol < graph.states(); symbol++) {
      for (int edge = graph.first(symbol); edge < graph.first(symbol + 1); edge++) {
        if (component[graph.target(edge)] == component[symbol]) {
          throw references
              .get(graph.label(edge))
              .error(
                  "the definitions form a cycle: " + defined.get(symbol).name() + " needs itself");
        }
      }
    }
    budget.releaseTo(mark);
  }
}
