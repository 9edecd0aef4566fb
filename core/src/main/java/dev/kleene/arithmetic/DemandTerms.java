package dev.kleene.arithmetic;

import dev.kleene.limit.Refusals;
import dev.kleene.number.Progression;
import dev.kleene.term.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Demands as terms with counted repeats, for the methods that walk letter by letter. */
public final class DemandTerms {
  private DemandTerms() {}

  /** Returns the largest count that the terms would have to step through. */
  public static BigInteger largest(Demands demands) {
    BigInteger largest = Tally.LENGTH.with(demands.length()).size();
    for (Tally count : demands.counts()) {
      largest = largest.max(count.size());
    }
    for (Run run : demands.runs()) {
      largest = largest.max(run.length());
    }
    return largest;
  }

  /** Returns the term kept to the words that meet the demands. */
  public static Term restrict(Term term, Demands demands) {
    if (demands.isContradictory()) {
      return Term.NOTHING;
    }
    List<Term> sides = new ArrayList<>(List.of(term));
    if (!demands.length().isAll()) {
      sides.add(copies(Term.ANY_LETTER, demands.length()));
    }
    if (!demands.interval().isAll()) {
      List<Term> pieces = new ArrayList<>();
      for (Interval.Piece piece : demands.interval().pieces(Progression.ALL)) {
        pieces.add(Term.intersection(piece.term(), copies(Term.ANY_LETTER, piece.lengths())));
      }
      sides.add(Term.union(pieces));
    }
    for (Tally count : demands.counts()) {
      Term others = Term.star(Term.letters(count.letters().complement()));
      Term one = Term.concat(Term.letters(count.letters()), others);
      sides.add(Term.concat(others, copies(one, count.allowed())));
    }
    for (Run run : demands.runs()) {
      Term letters = exactly(Term.letter(run.letter()), run.length());
      sides.add(
          switch (run.part()) {
            case PREFIX -> Term.concat(letters, Term.ANY_TEXT);
            case SUFFIX -> Term.concat(Term.ANY_TEXT, letters);
            case SUBSTRING -> Term.concat(Term.ANY_TEXT, letters, Term.ANY_TEXT);
          });
    }
    return Term.intersection(sides);
  }

  private static Term copies(Term unit, Progression allowed) {
    long steps =
        allowed.bound() == null
            ? Term.UNBOUNDED
            : count(allowed.last().subtract(allowed.first()).divide(allowed.step()));
    Term step = steps == 0 ? unit : exactly(unit, allowed.step());
    return Term.concat(exactly(unit, allowed.first()), Term.repeat(step, 0, steps));
  }

  private static Term exactly(Term unit, BigInteger times) {
    return Term.repeat(unit, count(times), count(times));
  }

  private static long count(BigInteger number) {
    if (number.bitLength() > 62) {
      throw Refusals.limit("this question steps through its constraints, so they must be smaller");
    }
    return number.longValue();
  }
}
