package dev.kleene.construction;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A construction as one table that grows step by step.
 *
 * @param input the automaton that it starts from, unless that is a regex
 * @param regex the result, if that is not the automaton of the last step
 */
public record Protocol(
    @Nullable NamedAutomaton input,
    List<String> headings,
    List<Entry> entries,
    @Nullable String regex) {
  /** Nobody follows a construction on more states, and each step keeps its own automaton. */
  static final int MOST_STATES = 400;

  /**
   * One step: what is done, the rows that it adds, and the automaton and the triangle of pairs
   * after it.
   */
  public record Entry(
      String text, List<List<String>> rows, NamedAutomaton automaton, List<List<String>> triangle) {
    Entry with(List<List<String>> pairs) {
      return new Entry(text, rows, automaton, pairs);
    }
  }

  static void requireFew(double states, String what) {
    if (states > MOST_STATES) {
      throw Refusals.limit(
          what + " has more than " + MOST_STATES + " states, too many to follow step by step");
    }
  }

  static Entry entry(
      String text, List<List<String>> rows, NamedAutomaton automaton, Budget budget) {
    long letters =
        text.length()
            + rows.stream().flatMap(List::stream).mapToLong(cell -> 20 + cell.length()).sum();
    budget.allocate(8 * letters + 40L * (automaton.states().size() + automaton.arrows().size()));
    budget.work(10 * letters + 20L * (automaton.states().size() + automaton.arrows().size()));
    return new Entry(text, List.copyOf(rows), automaton, List.of());
  }
}
