package dev.kleene.search;

import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.arithmetic.LongestRun;
import dev.kleene.automaton.Nfa;
import dev.kleene.fold.Folding;
import dev.kleene.fold.Packing;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Postfix;
import dev.kleene.term.Regular;
import dev.kleene.word.Promise;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the longest run of a letter in a language: by a fold if it can, else in the automaton. */
public final class RunFinder {
  /** A run and a word that has it; without a word, runs have no bound. */
  public record Longest(int length, @Nullable Promise witness) {}

  private static final Longest ENDLESS = new Longest(Integer.MAX_VALUE, null);

  private RunFinder() {}

  /** Returns null if there is no word. */
  public static @Nullable Longest find(Regular language, Part part, int letter, Budget budget) {
    Postfix packed = Packing.of(language, List.of(CodePointSet.of(letter)), budget);
    return packed == null
        ? inAutomaton(language, part, letter, budget)
        : find(packed, part, letter, budget);
  }

  /** Returns null if there is no word. */
  public static @Nullable Longest find(Postfix expression, Part part, int letter, Budget budget) {
    Folding.Answer<Integer> answer = Folding.longestRun(expression, part, letter, budget);
    if (answer == null) {
      return inAutomaton(Regular.of(expression), part, letter, budget);
    } else if (answer.value().isEmpty()) {
      return null;
    }
    int length = answer.value().get();
    Limits limits = budget.limits();
    return length == ENDLESS.length
        ? ENDLESS
        : new Longest(
            length,
            new Promise(
                null,
                () -> {
                  Budget own = new Budget(limits);
                  Regular essence = Regular.of(answer.essence().expression(own));
                  Longest same = Objects.requireNonNull(inAutomaton(essence, part, letter, own));
                  return Objects.requireNonNull(same.witness).node();
                }));
  }

  private static @Nullable Longest inAutomaton(
      Regular language, Part part, int letter, Budget budget) {
    List<CodePointSet> named = List.of(CodePointSet.of(letter));
    Nfa nfa = Nfa.of(language, named, budget);
    if (nfa.isEmpty()) {
      return null;
    }
    LongestRun run = new LongestRun(nfa.spell(named, budget), part, letter, budget);
    return run.isEndless()
        ? ENDLESS
        : new Longest(run.length(), Promise.kept(run.witness(BigInteger.ZERO)));
  }
}
