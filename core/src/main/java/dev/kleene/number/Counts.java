package dev.kleene.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Arithmetic on sets of natural numbers, each a short list of progressions, sorted by their first
 * members. Where the exact result would be a long list, or the steps allowed are spent, an instance
 * errs always to one side, to more numbers or to fewer, or else refuses.
 *
 * <p>Example: {0, 2, 4, …} plus {0, 3} is {0, 2, 4, …} and {3, 5, 7, …}.
 */
public final class Counts {
  public static final List<Progression> ALL = List.of(Progression.ALL);
  public static final List<Progression> JUST_ZERO = List.of(single(ZERO));
  public static final List<Progression> JUST_ONE = List.of(single(ONE));

  private static final int FEW_PIECES = 24;
  private static final int EXACT_PIECES = 100;
  private static final int MOST_BITS = 512;
  private static final long ALLOWANCE = 1_000_000;

  private final boolean errsToMore;
  private final boolean refuses;
  private final int mostPieces;
  private final Budget budget;
  private long spent;

  public Counts(boolean errsToMore, Budget budget) {
    this(errsToMore, false, budget);
  }

  private Counts(boolean errsToMore, boolean refuses, Budget budget) {
    this.errsToMore = errsToMore;
    this.refuses = refuses;
    this.mostPieces = refuses ? EXACT_PIECES : FEW_PIECES;
    this.budget = budget;
  }

  /** Returns arithmetic that never errs. */
  public static Counts exact(Budget budget) {
    return new Counts(true, true, budget);
  }

  private void giveUpExactness() {
    if (refuses) {
      throw Refusals.limit("these numbers do not form a few arithmetic progressions");
    }
  }

  public static Progression single(BigInteger number) {
    return new Progression(number, ONE, number);
  }

  private List<Progression> unknown() {
    return errsToMore ? ALL : List.of();
  }

  private boolean affords(long steps) {
    if (!refuses && spent + steps > ALLOWANCE) {
      return false;
    }
    spent += steps;
    budget.work(steps);
    return true;
  }

  public List<Progression> union(List<Progression> left, List<Progression> right) {
    List<Progression> both = new ArrayList<>(left);
    both.addAll(right);
    return left.equals(right) ? left : tidy(both);
  }

  public List<Progression> intersection(List<Progression> left, List<Progression> right) {
    if (!affords(100L * left.size() * right.size())) {
      return errsToMore ? left : List.of();
    }
    List<Progression> common = new ArrayList<>();
    for (Progression one : left) {
      for (Progression other : right) {
        common.add(one.intersect(other));
      }
    }
    return tidy(common);
  }

  public List<Progression> minus(List<Progression> left, List<Progression> right) {
    List<Progression> rest = left;
    for (Progression removed : right) {
      if (!affords(200L * rest.size())) {
        return errsToMore ? rest : List.of();
      }
      List<Progression> kept = new ArrayList<>();
      for (Progression piece : rest) {
        addDifference(piece, piece.intersect(removed), kept);
      }
      rest = tidy(kept);
    }
    return rest;
  }

  private void addDifference(Progression piece, Progression common, List<Progression> into) {
    if (common.isEmpty()) {
      into.add(piece);
      return;
    }
    BigInteger step = piece.step();
    BigInteger last = common.bound() == null ? null : common.last();
    into.add(piece.upTo(common.first().subtract(ONE)));
    if (last != null) {
      into.add(new Progression(last.add(step), step, piece.bound()));
    }
    int between = capped(common.step().divide(step).subtract(ONE));
    if (size(common) < between) {
      // What lies between a few distant members is fewer pieces as stretches than as residues.
      for (int i = 1; i < size(common); i++) {
        BigInteger member = common.first().add(common.step().multiply(BigInteger.valueOf(i)));
        into.add(
            new Progression(member.subtract(common.step()).add(step), step, member.subtract(ONE)));
      }
      return;
    }
    if (between > mostPieces && errsToMore) {
      giveUpExactness();
      into.add(new Progression(common.first().add(step), step, last));
      return;
    }
    for (int i = 1; i <= between; i++) {
      BigInteger first = common.first().add(step.multiply(BigInteger.valueOf(i)));
      into.add(new Progression(first, common.step(), last));
    }
  }

  public List<Progression> sum(List<Progression> left, List<Progression> right) {
    if (!affords(60L * left.size() * right.size())) {
      return unknown();
    }
    List<Progression> sums = new ArrayList<>();
    for (Progression one : left) {
      for (Progression other : right) {
        boolean swap = piecesOfSum(one, other) > piecesOfSum(other, one);
        addSum(swap ? other : one, swap ? one : other, sums);
      }
    }
    return tidy(sums);
  }

  /** Returns how many shifted copies of {@code base}, each perhaps stretched, make up the sum. */
  private int piecesOfSum(Progression base, Progression shifts) {
    return bridges(base, shifts)
        ? Math.min(size(shifts), capped(base.step().divide(base.step().gcd(shifts.step()))))
        : size(shifts);
  }

  /** Tells whether copies of the base, a common multiple of the steps apart, leave no gap. */
  private static boolean bridges(Progression base, Progression shifts) {
    return base.bound() == null
        || base.last().subtract(base.first()).add(base.step()).compareTo(period(base, shifts)) >= 0;
  }

  private static BigInteger period(Progression one, Progression other) {
    return one.step().divide(one.step().gcd(other.step())).multiply(other.step());
  }

  private void addSum(Progression base, Progression shifts, List<Progression> into) {
    int pieces = piecesOfSum(base, shifts);
    if (pieces > mostPieces && errsToMore) {
      giveUpExactness();
      into.add(spanOfSum(base, shifts, base.step().gcd(shifts.step())));
      return;
    }
    boolean bridges = bridges(base, shifts);
    for (int i = 0; i < pieces; i++) {
      BigInteger shift = shifts.first().add(shifts.step().multiply(BigInteger.valueOf(i)));
      Progression merged =
          bridges ? new Progression(shift, period(base, shifts), shifts.bound()) : single(shift);
      into.add(spanOfSum(base, merged, base.step()));
    }
  }

  private static Progression spanOfSum(Progression one, Progression other, BigInteger step) {
    boolean endless = one.bound() == null || other.bound() == null;
    return new Progression(
        one.first().add(other.first()), step, endless ? null : one.last().add(other.last()));
  }

  /** Returns the sums of {@code min} to {@code max} members. */
  public List<Progression> repeat(List<Progression> set, long min, long max) {
    return sum(
        times(set, min),
        max == Long.MAX_VALUE ? star(set) : times(union(set, JUST_ZERO), max - min));
  }

  private List<Progression> times(List<Progression> set, long count) {
    List<Progression> total = JUST_ZERO;
    for (long bit = Long.highestOneBit(count); bit > 0; bit >>= 1) {
      total = sum(total, total);
      total = (count & bit) == 0 ? total : sum(total, set);
    }
    return total;
  }

  /** In a sum of members of a progression, all but one can be moved to its ends. */
  private List<Progression> star(List<Progression> set) {
    List<Progression> total = JUST_ZERO;
    for (Progression piece : set) {
      total = sum(total, multiples(piece.first()));
      if (size(piece) > 1) {
        total = sum(total, union(List.of(piece), JUST_ZERO));
        total = piece.bound() == null ? total : sum(total, multiples(piece.last()));
      }
    }
    return total;
  }

  private static List<Progression> multiples(BigInteger number) {
    return number.signum() == 0 ? JUST_ZERO : List.of(new Progression(ZERO, number, null));
  }

  /** Returns the number of members, or one more than the most pieces. */
  private int size(Progression piece) {
    return piece.bound() == null
        ? mostPieces + 1
        : capped(piece.last().subtract(piece.first()).divide(piece.step()).add(ONE));
  }

  private int capped(BigInteger number) {
    return number.min(BigInteger.valueOf(mostPieces + 1)).intValue();
  }

  private List<Progression> tidy(List<Progression> pieces) {
    pieces.removeIf(Progression::isEmpty);
    if (!affords(30L * pieces.size() * Math.min(pieces.size(), mostPieces))) {
      return unknown();
    }
    pieces.sort(Comparator.comparing(Progression::first).thenComparing(Progression::step));
    List<Progression> kept = new ArrayList<>();
    for (Progression piece : pieces) {
      BigInteger largest = piece.bound() == null ? piece.first().max(piece.step()) : piece.bound();
      if (largest.bitLength() > MOST_BITS || (!merge(piece, kept) && kept.size() > mostPieces)) {
        giveUpExactness();
        return errsToMore ? List.of(Progression.range(pieces.get(0).first(), null)) : kept;
      }
    }
    return kept;
  }

  /** Adds a piece that starts no earlier than any other; tells whether one of them took it in. */
  private boolean merge(Progression piece, List<Progression> kept) {
    boolean single = size(piece) == 1;
    for (int i = 0; i < kept.size(); i++) {
      Progression earlier = kept.get(i);
      BigInteger gap = piece.first().subtract(earlier.first());
      BigInteger step = earlier.step();
      if (size(earlier) == 1) {
        step = single ? gap.max(ONE) : piece.step();
      }
      BigInteger end = earlier.bound() == null ? null : earlier.last();
      if (gap.mod(step).signum() != 0 || (!single && piece.step().mod(step).signum() != 0)) {
        continue;
      }
      if (end == null || (piece.bound() != null && piece.last().compareTo(end) <= 0)) {
        return true;
      } else if ((single || piece.step().equals(step))
          && piece.first().compareTo(end.add(step)) <= 0) {
        kept.set(
            i, new Progression(earlier.first(), step, piece.bound() == null ? null : piece.last()));
        return true;
      }
    }
    kept.add(single ? single(piece.first()) : piece);
    return false;
  }

  /** Returns the members plus an offset, without those that become negative. */
  public List<Progression> shift(List<Progression> set, BigInteger offset) {
    List<Progression> shifted = new ArrayList<>();
    for (Progression piece : set) {
      shifted.add(piece.minus(offset.negate()));
    }
    return tidy(shifted);
  }

  /** Returns the members up to a bound. */
  public List<Progression> upTo(List<Progression> set, BigInteger most) {
    return intersection(set, List.of(Progression.range(ZERO, most)));
  }

  /** Returns the greatest member of a set that is finite and not empty. */
  public static BigInteger greatest(List<Progression> set) {
    return set.stream().map(Progression::last).reduce(ZERO, BigInteger::max);
  }
}
