package dev.kleene.word.match;

import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.number.Recurrence;
import dev.kleene.term.Regular;
import dev.kleene.word.Ends;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import dev.kleene.word.family.Indexed;
import dev.kleene.word.family.Orbits;
import java.math.BigInteger;

/** What is counted in the words of a family, as a sequence with a proved recurrence. */
public final class ByIndex {
  private ByIndex() {}

  public static Recurrence lengths(Indexed family, Budget budget) {
    Orbits orbits = new Orbits((lower, upper) -> true, budget);
    return family.recurrence(
        orbits,
        Orbits.window(family.far()) + 1,
        new NodeLengths(Numbers.unlimited(budget))::of,
        budget);
  }

  public static Recurrence occurrences(Indexed family, String pattern, Budget budget) {
    int[] letters = Occurrences.letters(pattern, budget);
    Trace trace = Occurrences.trace(new Kmp(letters, budget), letters.length, budget);
    Totals totals = new Totals(trace, Numbers.unlimited(budget), null);
    Orbits orbits =
        new Orbits(
            new Ends(BigInteger.valueOf(letters.length - 1L), budget)::sameStartAndEnd, budget);
    return family.recurrence(
        orbits, Orbits.window(family.far()) + 1, word -> totals.of(trace.run(word, 0)), budget);
  }

  public static Recurrence occurrences(Indexed family, Regular language, Budget budget) {
    FarRun run =
        new FarRun(
            new DerivativeDfa(language, budget),
            false,
            Matcher.effort(Double.MAX_VALUE, budget),
            budget);
    FarQuestions.Count question = new FarQuestions.Count(run);
    Node far = family.far();
    FarRun.Members members = run.members(far, question);
    return family.recurrence(
        members.orbits,
        FarQuestions.Count.order(far, members),
        word -> question.fold.summary(word).inside(),
        budget);
  }
}
