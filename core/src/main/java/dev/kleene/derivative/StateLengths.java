package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import dev.kleene.number.Counts;
import dev.kleene.number.Progression;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What arithmetic tells of the lengths of a state's words, without stepping through a counter.
 *
 * <p>Only the letters that every conjunct can use count. One fold gives each expression two sets of
 * {@link Counts}: the lengths that some word of it may have, and those at which it surely has every
 * word. A complement swaps them. Over a single letter the two agree, which gives a word. A fold is
 * linear in the expression and logarithmic in its counters.
 *
 * <p>Example: {@code (a{4})+&([ab]{6})+} has only multiples of 12, and {@code a} 12 times is in it.
 */
public final class StateLengths {
  /**
   * What is known of the lengths of one expression.
   *
   * @param barred those that a complement cannot have; few pieces where what is left is many
   */
  private record Sets(
      List<Progression> possible, List<Progression> sure, List<Progression> barred) {
    Sets(List<Progression> possible, List<Progression> sure) {
      this(possible, sure, List.of());
    }
  }

  private final Expr state;
  private final Budget budget;
  private final BitSet usable;

  public StateLengths(Expr state, int classes, Budget budget) {
    this.state = state;
    this.budget = budget;
    this.usable =
        new ExprFold<BitSet>(
                (expr, items) -> usable(expr, items, classes), 48 + classes / 8, budget)
            .of(state);
  }

  private BitSet usable(Expr expr, List<BitSet> items, int classes) {
    budget.work((1L + items.size()) * (1 + classes / 64));
    BitSet usable = new BitSet();
    switch (expr.kind) {
      case SET -> usable.or(expr.set());
      case NOT, STATE -> usable.set(0, classes);
      case AND -> {
        usable.set(0, classes);
        items.forEach(usable::and);
      }
      case CONCAT, OR, LOOP, SCOPED -> items.forEach(usable::or);
      default -> {}
    }
    return usable.get(0, classes);
  }

  /** Returns classes that all letters of all words are in. */
  public BitSet usable() {
    return usable;
  }

  /** Returns a superset of the lengths, the least first. */
  public List<Progression> possible() {
    return possibleCounts(usable);
  }

  /** Returns a superset of the numbers of letters of those classes in a word, the least first. */
  public List<Progression> possibleCounts(BitSet counted) {
    return new Fold(usable, counted).sets().possible;
  }

  /**
   * Returns a number of copies of a letter that make a word, as a rule the least, if it sees one.
   */
  public @Nullable BigInteger power(int letterClass) {
    BitSet letter = new BitSet();
    letter.set(letterClass);
    List<Progression> sure = new Fold(letter, letter).sets().sure;
    return sure.isEmpty() ? null : sure.get(0).first();
  }

  private final class Fold {
    private final BitSet letters;
    private final BitSet counted;
    private final BitSet uncounted;
    private final Counts more = new Counts(true, budget);
    private final Counts fewer = new Counts(false, budget);

    Fold(BitSet letters, BitSet counted) {
      this.letters = letters;
      this.counted = (BitSet) counted.clone();
      this.counted.and(letters);
      this.uncounted = (BitSet) letters.clone();
      uncounted.andNot(counted);
    }

    Sets sets() {
      long mark = budget.mark();
      Sets sets = new ExprFold<Sets>(this::apply, 400, budget).of(state);
      budget.releaseTo(mark);
      return sets;
    }

    private Sets apply(Expr expr, List<Sets> items) {
      return switch (expr.kind) {
        case NOTHING, TRACKERS -> new Sets(List.of(), List.of());
        case EMPTY -> new Sets(Counts.JUST_ZERO, Counts.JUST_ZERO);
        case AHEAD, BEHIND -> new Sets(Counts.JUST_ZERO, List.of());
        case STATE -> new Sets(Counts.ALL, List.of());
        case SCOPED -> items.get(0);
        case SET -> letter(expr.set());
        case NOT -> {
          List<Progression> barred = uncounted.isEmpty() ? items.get(0).sure : List.of();
          yield new Sets(
              more.minus(Counts.ALL, barred),
              fewer.minus(Counts.ALL, items.get(0).possible),
              barred);
        }
        case LOOP ->
            new Sets(
                more.repeat(items.get(0).possible, expr.min, expr.max),
                fewer.repeat(items.get(0).sure, expr.min, expr.max));
        case CONCAT, OR, AND -> {
          Sets all = items.get(0);
          for (Sets item : items.subList(1, items.size())) {
            all =
                new Sets(
                    combine(expr.kind, more, all.possible, item.possible),
                    combine(expr.kind, fewer, all.sure, item.sure));
          }
          for (int i = 0; expr.kind == Kind.AND && i < items.size(); i++) {
            all = new Sets(more.minus(all.possible, items.get(i).barred), all.sure);
          }
          yield all;
        }
      };
    }

    private Sets letter(BitSet set) {
      BitSet missing = (BitSet) letters.clone();
      missing.andNot(set);
      return new Sets(
          more.union(
              set.intersects(counted) ? Counts.JUST_ONE : List.of(),
              set.intersects(uncounted) ? Counts.JUST_ZERO : List.of()),
          missing.isEmpty() ? Counts.JUST_ONE : List.of());
    }
  }

  private static List<Progression> combine(
      Kind kind, Counts counts, List<Progression> left, List<Progression> right) {
    return switch (kind) {
      case CONCAT -> counts.sum(left, right);
      case OR -> counts.union(left, right);
      default -> counts.intersection(left, right);
    };
  }
}
