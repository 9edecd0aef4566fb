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
import dev.kleene.word.Node;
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
    Folding.Answer answer = Folding.longestRun(expression, part, letter, budget);
    if (answer == null) {
      return inAutomaton(Regular.of(expression), part, letter, budget);
    }
    BigInteger length = answer.length();
    if (length == null || length.intValue() == ENDLESS.length) {
      return length == null ? null : ENDLESS;
    }
    Limits limits = budget.limits();
    Promise witness =
        new Promise(null) {
          @Override
          protected Node search() {
            Budget own = new Budget(limits);
            Longest same = inAutomaton(Regular.of(answer.essence(own)), part, letter, own);
            return Objects.requireNonNull(Objects.requireNonNull(same).witness).node();
          }
        };
    return new Longest(length.intValue(), witness);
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
