package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Proves from their structure that one expression matches all that another does. A "no" proves
 * nothing. {@link Covering} is the shallow test that every step can afford; this one goes inside.
 *
 * <p>Every operator but complement is monotone, so parts are compared with parts, and a loop with
 * the number of its rounds that the other side takes. Each pair is tried once, and both the pairs
 * and the depth of the calls are bounded by constants. No counter is stepped through.
 *
 * <p>Example: {@code (a{1,2}b){3}} is within {@code (a{1,5}b){1,9}}, as 1..2 is within 1..5 and 3
 * within 1..9.
 */
final class Inclusion {
  private static final int DEEPEST = 120;
  private static final int MOST_TRIES = 200_000;

  /** Bounds on a number of rounds, and a divisor of it. */
  private record Rounds(long min, long max, long divisor) {
    Rounds plus(Rounds other) {
      return new Rounds(Facts.sum(min, other.min), Facts.sum(max, other.max), shared(other));
    }

    Rounds or(Rounds other) {
      return new Rounds(Math.min(min, other.min), Math.max(max, other.max), shared(other));
    }

    Rounds times(Expr loop) {
      long least = Facts.product(min, loop.min);
      long most = Facts.product(max, loop.max);
      return new Rounds(least, most, least == most && most < Expr.ENDLESS ? most : divisor);
    }

    private long shared(Rounds other) {
      return BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(other.divisor)).longValue();
    }
  }

  private final Algebra algebra;
  private final Rows rows;
  private final Budget budget;
  private final Map<Long, Boolean> known = new HashMap<>();
  private int tries;

  Inclusion(Algebra algebra, Rows rows, Budget budget) {
    this.rows = rows;
    this.algebra = algebra;
    this.budget = budget;
  }

  boolean holds(Expr larger, Expr smaller) {
    return holds(larger, smaller, 0);
  }

  private boolean holds(Expr larger, Expr smaller, int depth) {
    budget.work(2);
    if (larger == smaller || larger == algebra.anything || smaller.isNothing()) {
      return true;
    } else if (smaller == algebra.empty) {
      return larger.nullable;
    } else if (larger.kind == Kind.SET && smaller.kind == Kind.SET) {
      return isWithin(smaller.set(), larger.set());
    }
    // Multiplying by an odd number keeps the keys apart and spreads their hashes.
    long pair = LongIndex.pair(larger.id, smaller.id) * 0x9E3779B97F4A7C15L;
    Boolean holds = known.get(pair);
    if (holds == null) {
      if (!mayTry(depth)) {
        return false;
      }
      budget.allocate(72);
      holds = byLogic(larger, smaller, depth + 1);
      known.put(pair, holds);
    }
    return holds;
  }

  static boolean isWithin(BitSet inner, BitSet outer) {
    BitSet outside = (BitSet) inner.clone();
    outside.andNot(outer);
    return outside.isEmpty();
  }

  private boolean mayTry(int depth) {
    if (depth > DEEPEST || tries == MOST_TRIES) {
      return false;
    }
    tries++;
    budget.work(20);
    return true;
  }

  private boolean byLogic(Expr larger, Expr smaller, int depth) {
    if (smaller.kind == Kind.OR || larger.kind == Kind.AND) {
      boolean options = smaller.kind == Kind.OR;
      for (Expr item : options ? smaller.items : larger.items) {
        if (!(options ? holds(larger, item, depth) : holds(item, smaller, depth))) {
          return false;
        }
      }
      return true;
    }
    if (larger.kind == Kind.OR && algebra.covering.coversAll(larger.items, smaller)) {
      return true;
    }
    for (int i = 0; smaller.kind == Kind.AND && i < smaller.items.length; i++) {
      if (holds(larger, smaller.items[i], depth)) {
        return true;
      }
    }
    for (int i = 0; larger.kind == Kind.OR && i < larger.items.length; i++) {
      if (holds(larger.items[i], smaller, depth)) {
        return true;
      }
    }
    return switch (larger.kind) {
      case NOT -> smaller.kind == Kind.NOT && holds(smaller.items[0], larger.items[0], depth);
      case AHEAD -> smaller.kind == Kind.AHEAD && holds(larger.items[0], smaller.items[0], depth);
      case SCOPED ->
          smaller.kind == Kind.SCOPED
              && larger.items[1] == smaller.items[1]
              && holds(larger.items[0], smaller.items[0], depth);
      case OR -> {
        Expr spread = algebra.or(rows.spread(smaller, true));
        yield spread != smaller && holds(larger, spread, depth);
      }
      case CONCAT -> inRow(larger, smaller, depth);
      case LOOP -> inLoop(larger, smaller, depth);
      default -> false;
    };
  }

  private boolean inRow(Expr larger, Expr smaller, int depth) {
    Expr head = larger.items[0];
    Expr rest = smaller.kind == Kind.CONCAT ? smaller.items[1] : algebra.empty;
    if (holds(head, smaller.head(), depth)) {
      boolean takesMore = head.kind == Kind.LOOP && head.max == Expr.ENDLESS;
      if (holds(larger.items[1], rest, depth) || (takesMore && holds(larger, rest, depth))) {
        return true;
      }
    }
    if (head.kind == Kind.LOOP && larger.items[1] == algebra.anything) {
      // Rounds beyond the least number are part of the text that may follow.
      Rounds rounds = rounds(head.items[0], smaller.head(), depth);
      if (rounds != null && rounds.min >= head.min) {
        return true;
      }
    }
    return head.nullable && holds(larger.items[1], smaller, depth);
  }

  private boolean inLoop(Expr loop, Expr smaller, int depth) {
    Expr body = loop.items[0];
    if (fits(rounds(body, smaller, depth), loop, 1)) {
      return true;
    }
    return body.kind == Kind.LOOP
        && body.min == body.max
        && fits(rounds(body.items[0], smaller, depth), loop, body.min);
  }

  /** Tells whether the rounds, taken in groups of that size, are as many as the loop allows. */
  private static boolean fits(@Nullable Rounds rounds, Expr loop, long group) {
    return rounds != null
        && rounds.divisor % group == 0
        && rounds.min / group >= loop.min
        && (loop.max == Expr.ENDLESS
            || (rounds.max < Expr.ENDLESS && rounds.max / group <= loop.max));
  }

  /** Returns into how many words of the body each word of the expression can be cut, if known. */
  private @Nullable Rounds rounds(Expr body, Expr expr, int depth) {
    if (expr == algebra.empty) {
      return new Rounds(0, 0, 0);
    } else if (holds(body, expr, depth)) {
      return new Rounds(1, 1, 1);
    } else if ((expr.kind != Kind.LOOP && expr.kind != Kind.CONCAT && expr.kind != Kind.OR)
        || !mayTry(depth)) {
      return null;
    }
    Rounds all = null;
    for (Expr item : expr.items) {
      Rounds one = rounds(body, item, depth + 1);
      if (one == null) {
        return null;
      }
      all = all == null ? one : expr.kind == Kind.OR ? all.or(one) : all.plus(one);
    }
    return all != null && expr.kind == Kind.LOOP ? all.times(expr) : all;
  }
}
