package dev.kleene.enumeration;

import dev.kleene.limit.Budget;
import dev.kleene.number.Progression;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A language as one with a star in place of a huge counter, cut to some lengths. That holds where
 * the length of a word tells the count: all else in the row has one length, and so has the body.
 *
 * <p>Example: {@code (?=.*7)x(ab){5,1000000000}} is {@code (?=.*7)x(ab)*} at the lengths 11, 13,
 * ...
 */
record Relaxed(Regular language, Progression lengths) {
  /** Relaxes what it can of the repeats that are {@code huge}. */
  static Relaxed of(Regular language, Predicate<Term> huge, Budget budget) {
    Term term = language.term();
    Progression lengths = Progression.ALL;
    List<Term> sides = new ArrayList<>();
    for (Term side : term.kind() == Term.Kind.INTERSECTION ? Terms.operands(term) : List.of(term)) {
      List<Term> row =
          new ArrayList<>(side.kind() == Term.Kind.CONCAT ? Terms.operands(side) : List.of(side));
      Progression own = huge.test(side) ? relax(row, huge, budget) : null;
      sides.add(own == null ? side : Term.concat(row));
      lengths = own == null ? lengths : lengths.intersect(own);
    }
    return new Relaxed(language.with(Term.intersection(sides)), lengths);
  }

  private static @Nullable Progression relax(List<Term> row, Predicate<Term> huge, Budget budget) {
    int place = -1;
    BigInteger around = BigInteger.ZERO;
    for (int i = 0; i < row.size(); i++) {
      if (place < 0 && row.get(i).kind() == Term.Kind.REPEAT && huge.test(row.get(i))) {
        place = i;
        continue;
      }
      BigInteger length = Terms.onlyLength(row.get(i), budget);
      if (length == null) {
        return null;
      }
      around = around.add(length);
    }
    BigInteger step = place < 0 ? null : Terms.onlyLength(row.get(place).body(), budget);
    if (step == null || step.signum() == 0) {
      return null;
    }
    Term repeat = row.set(place, Term.star(row.get(place).body()));
    return new Progression(
        around.add(step.multiply(BigInteger.valueOf(repeat.min()))),
        step,
        repeat.max() == Term.UNBOUNDED
            ? null
            : around.add(step.multiply(BigInteger.valueOf(repeat.max()))));
  }
}
