package dev.kleene.syntax.course;

import dev.kleene.Fix;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an automaton as lines of {@code start:}, {@code accept:} and {@code FROM LETTERS TO}. */
public final class TableReader {
  private static final Set<String> START = Set.of("start", "initial");
  private static final Set<String> ACCEPT = Set.of("accept", "accepting", "final");
  private static final String FORM = "a move is written FROM LETTERS TO, as in: even a,b odd";

  private final Source source;
  private final @Nullable CodePointSet alphabet;
  private final Budget budget;
  private final StateGraph.Builder automaton;

  /** The states of the two headings, each with its place. */
  private final Map<String, Integer> starts = new LinkedHashMap<>();

  private final Map<String, Integer> accepts = new LinkedHashMap<>();
  private boolean hasAcceptLine;

  private TableReader(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    this.source = source;
    this.alphabet = alphabet;
    this.budget = budget;
    this.automaton = new StateGraph.Builder(budget);
  }

  /** With an alphabet, a letter outside it is an error. */
  public static Term read(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    if (GridReader.isGrid(source.text())) {
      return GridReader.read(source, alphabet, budget);
    }
    TableReader reader = new TableReader(source, alphabet, budget);
    while (!source.atEnd()) {
      budget.work(50);
      if (!reader.atLineEnd()) {
        reader.line();
      }
      source.next();
    }
    return reader.finish();
  }

  private Term finish() {
    if (starts.isEmpty()) {
      throw source.error(0, "the automaton has no start state; add a line such as start: q0");
    } else if (!hasAcceptLine) {
      source.warn(
          0, Fix.of("no-accepting-state", "no state accepts; add a line such as accept: q1"));
    }
    warnOfUnknown(starts, accepts);
    warnOfUnknown(accepts, starts);
    starts.keySet().forEach(automaton::start);
    accepts.keySet().forEach(automaton::accept);
    return Term.of(automaton.build());
  }

  private void warnOfUnknown(Map<String, Integer> heading, Map<String, Integer> other) {
    for (var state : heading.entrySet()) {
      if (!automaton.has(state.getKey()) && !other.containsKey(state.getKey())) {
        source.warn(
            state.getValue(),
            Fix.of(
                "unknown-state",
                "no move names the state " + state.getKey() + "; check its spelling"));
      }
    }
  }

  private void line() {
    int place = source.place();
    String first = name(":");
    String key = first.toLowerCase(Locale.ROOT);
    // After a space, a colon is a letter, unless the line starts with the name of a heading.
    boolean isHeading = source.peek() == ':' || START.contains(key) || ACCEPT.contains(key);
    if (!atLineEnd() && isHeading && source.take(':')) {
      heading(key, place);
      return;
    }
    List<@Nullable CodePointSet> letters = new ArrayList<>();
    do {
      letters.add(letter());
    } while (!atLineEnd() && source.take(','));
    String target = atLineEnd() ? "" : name(",");
    if (target.isEmpty() || !atLineEnd()) {
      throw source.error(
          source.place(),
          target.isEmpty() || source.peek() != ','
              ? FORM
              : "a move has one target; write a line for each");
    }
    for (CodePointSet set : letters) {
      automaton.move(first, set, target);
    }
  }

  private void heading(String key, int place) {
    if (!START.contains(key) && !ACCEPT.contains(key)) {
      throw source.error(place, "the headings are start: and accept:, and " + FORM);
    }
    hasAcceptLine |= ACCEPT.contains(key);
    while (!atLineEnd()) {
      budget.work(20);
      budget.allocate(120);
      int at = source.place();
      if (source.peek() == '{') {
        throw source.error(at, "list the states without braces");
      } else if (!source.take(',')) {
        (START.contains(key) ? starts : accepts).putIfAbsent(name(","), at);
      }
    }
  }

  /** Returns null for the empty word. */
  private @Nullable CodePointSet letter() {
    budget.work(20);
    budget.allocate(16);
    if (atLineEnd() || source.peek() == ',') {
      throw source.error(source.place(), FORM + "; the letters , ; and # take a backslash");
    }
    int place = source.place();
    int symbol = source.peek();
    CodePointSet set =
        symbol == '[' || symbol == '\\'
            ? JavaReader.oneLetter(source, budget)
            : CodePointSet.of(source.next());
    if (!source.atEnd() && source.peek() != ',' && !Source.isSpace(source.peek())) {
      throw source.error(
          place, "a move reads one letter: write a,b for either of two, and ε for none");
    } else if (Notation.CLASSROOM.emptyWords.indexOf(symbol) >= 0) {
      return null;
    } else if (Notation.CLASSROOM.anyLetters.indexOf(symbol) >= 0) {
      return CodePointSet.ALL;
    }
    requireInAlphabet(set, alphabet, source, place);
    return set;
  }

  static void requireInAlphabet(
      CodePointSet set, @Nullable CodePointSet alphabet, Source source, int place) {
    if (alphabet != null && set.size() == 1 && !alphabet.contains(set.first(0))) {
      throw source.error(place, Source.describe(set.first(0)) + " is not in the alphabet");
    }
  }

  private String name(String stops) {
    int place = source.place();
    while (!source.atEnd()
        && !Source.isSpace(source.peek())
        && source.peek() != ';'
        && source.peek() != '#'
        && stops.indexOf(source.peek()) < 0) {
      source.next();
    }
    return source.since(place);
  }

  /** Passes spaces and a comment, and tells whether the line ends there. */
  private boolean atLineEnd() {
    boolean inComment = false;
    for (int next = source.peek();
        next != Source.END && !Source.isLineEnd(next);
        next = source.peek()) {
      inComment |= next == '#';
      if (!inComment && !Source.isSpace(next)) {
        return next == ';';
      }
      source.next();
    }
    return true;
  }
}
