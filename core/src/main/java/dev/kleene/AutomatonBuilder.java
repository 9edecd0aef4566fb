package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;

/**
 * Makes a {@link Language} from states and moves. The automaton may be nondeterministic, and a
 * state exists once it is named. A builder is for one thread.
 *
 * <pre>{@code
 * new AutomatonBuilder().start("even").accept("even")
 *     .move("even", 'a', "odd").move("odd", 'a', "even").build(); // (aa)*
 * }</pre>
 */
public final class AutomatonBuilder {
  private static final Universe LETTERS_USED = new Universe(null, true, false, false);

  // Only memory is limited here, since the caller takes its own time between two moves.
  private final StateGraph.Builder automaton =
      new StateGraph.Builder(Budget.forCache(Limits.defaults().maxMemory()));

  /** Starts with no states. */
  public AutomatonBuilder() {}

  /** Lets words start in the state. */
  public AutomatonBuilder start(String state) {
    automaton.start(state);
    return this;
  }

  /** Lets words end in the state. */
  public AutomatonBuilder accept(String state) {
    automaton.accept(state);
    return this;
  }

  /** Adds a move on a letter, given as a code point. */
  public AutomatonBuilder move(String from, int letter, String to) {
    return moveOnRange(from, letter, letter, to);
  }

  /** Adds a move on any letter from {@code first} to {@code last}, both included. */
  public AutomatonBuilder moveOnRange(String from, int first, int last, String to) {
    if (Constraints.letter(first) > Constraints.letter(last)) {
      throw Refusals.argument("a range needs a last letter that is not below its first");
    }
    automaton.move(from, CodePointSet.range(first, last), to);
    return this;
  }

  /** Adds a move that reads no letter. */
  public AutomatonBuilder emptyMove(String from, String to) {
    automaton.move(from, null, to);
    return this;
  }

  /** Returns the language of the automaton so far, under the default limits. */
  public Language build() {
    return new Language(Term.of(automaton.build()), LETTERS_USED, Limits.defaults());
  }
}
