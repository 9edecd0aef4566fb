package dev.kleene.derivative;

import static dev.kleene.derivative.Expr.ENDLESS;

import dev.kleene.derivative.Expr.Kind;
import org.jspecify.annotations.Nullable;

/** Works out what is known about a new expression from what is known about its items. */
final class Facts {
  /** The tracker of "some letter comes before", whose negation is the start of the text. */
  static final int START_TRACKER = 0;

  private Facts() {}

  static void derive(Expr expr, @Nullable Expr anything) {
    expr.plain =
        switch (expr.kind) {
          case NOTHING, EMPTY, SET, CONCAT, OR, LOOP -> true;
          default -> false;
        };
    for (Expr item : expr.items) {
      expr.plain &= item.plain;
      expr.looks |= item.looks;
      expr.behinds |= item.behinds;
    }
    expr.skeleton = expr.hashCode();
    expr.firsts = firsts(expr);
    switch (expr.kind) {
      case NOTHING, TRACKERS -> expr.shortest = 1;
      case EMPTY -> expr.nullable = true;
      case SET -> expr.longest = 1;
      case CONCAT -> concat(expr, expr.items[0], expr.items[1], anything);
      case OR, AND -> combination(expr, expr.kind == Kind.AND);
      case NOT -> {
        expr.nullable = expr.items[0].shortest > 0;
        expr.shortest = expr.items[0].nullable ? 1 : 0;
        expr.longest = ENDLESS;
      }
      case LOOP -> loop(expr, expr.items[0]);
      case STATE -> {
        expr.nullable = expr.max == 0;
        expr.shortest = expr.max;
        expr.longest = ENDLESS;
      }
      case AHEAD -> expr.looks = true;
      case BEHIND -> {
        expr.looks = true;
        expr.behinds = 1L << expr.min;
        expr.anchored = expr.min == START_TRACKER && expr.max == 1;
      }
      case SCOPED -> {
        expr.looks = false;
        expr.behinds = 0;
        expr.nullable = expr.min == 1;
        expr.shortest = expr.items[0].shortest;
        expr.longest = expr.items[0].longest;
        expr.counters = expr.items[0].counters;
        expr.skeleton = expr.items[0].skeleton + expr.items[1].id;
      }
    }
    if (!expr.looks && !expr.nullable) {
      expr.shortest = Math.max(1, expr.shortest);
    }
  }

  private static long firsts(Expr expr) {
    Expr[] items = expr.items;
    return switch (expr.kind) {
      case NOTHING, EMPTY, AHEAD, BEHIND -> 0;
      case NOT, TRACKERS, STATE -> -1;
      case LOOP, SCOPED -> items[0].firsts;
      case CONCAT -> items[0].firsts | (items[0].shortest == 0 ? items[1].firsts : 0);
      case SET -> {
        long firsts = 0;
        for (long word : expr.set().toLongArray()) {
          firsts |= word;
        }
        yield firsts;
      }
      case OR, AND -> {
        long firsts = items[0].firsts;
        for (Expr item : items) {
          firsts = expr.kind == Kind.OR ? firsts | item.firsts : firsts & item.firsts;
        }
        yield firsts;
      }
    };
  }

  private static void concat(Expr expr, Expr head, Expr tail, @Nullable Expr anything) {
    expr.nullable = head.nullable && tail.nullable;
    expr.anchored = head.anchored || tail.anchored;
    expr.shortest = sum(head.shortest, tail.shortest);
    expr.longest = sum(head.longest, tail.longest);
    expr.skeleton = (int) (Expr.mix(head.skeleton, tail.skeleton) >>> 32);
    // A stride belongs to the counter before it, so that both are joined as one.
    boolean strided = Ranges.isCounter(head) && Ranges.strideOf(tail.head(), head.items[0]) > 0;
    expr.counters = head.counters + tail.counters - (strided ? tail.head().counters : 0);
    expr.openTail = tail.head() == anything ? tail : tail.openTail;
  }

  private static void combination(Expr expr, boolean all) {
    expr.nullable = all;
    expr.anchored = !all;
    expr.shortest = all ? 0 : ENDLESS;
    expr.longest = all ? ENDLESS : 0;
    for (Expr item : expr.items) {
      if (all) {
        expr.nullable &= item.nullable;
        expr.anchored |= item.anchored;
        expr.shortest = Math.max(expr.shortest, item.shortest);
        expr.longest = Math.min(expr.longest, item.longest);
      } else {
        expr.nullable |= item.nullable;
        expr.anchored &= item.anchored;
        expr.shortest = Math.min(expr.shortest, item.shortest);
        expr.longest = Math.max(expr.longest, item.longest);
      }
    }
  }

  private static void loop(Expr expr, Expr body) {
    expr.nullable = expr.min == 0;
    expr.counters = Ranges.isCounter(expr) ? 1 : 0;
    expr.anchored = expr.min > 0 && body.anchored;
    expr.shortest = product(body.shortest, expr.min);
    expr.longest = product(body.longest, expr.max);
    expr.skeleton = (int) (Expr.mix(Expr.mix(7, body.id), expr.min) >>> 32);
  }

  static long sum(long left, long right) {
    return left > ENDLESS - right ? ENDLESS : left + right;
  }

  static long product(long left, long right) {
    return Math.multiplyHigh(left, right) != 0 || left * right < 0 ? ENDLESS : left * right;
  }
}
