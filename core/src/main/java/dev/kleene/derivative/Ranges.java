package dev.kleene.derivative;

import static dev.kleene.derivative.Expr.ENDLESS;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Joins the options of a union that differ only in how often one loop may still go round. A text
 * that the body of a loop can cut in many ways leaves an option for each number of rounds; those
 * numbers are evenly spaced, so joined they are one option, and a step costs the same throughout.
 *
 * <p>Example: {@code bX{7}|bX{8,9}} is {@code bX{7,9}}, and {@code X{7}|X{9}|X{11}} is {@code
 * X{7}(X{2}){0,2}}.
 */
final class Ranges {
  /** A loop with no count above this leaves too few options to be worth joining. */
  private static final int FEW_ROUNDS = 8;

  /** A loop further into an option is joined once the text has come this near to it. */
  private static final int MOST_HEADS = 32;

  /** So many of the latest runs are tried for one more option. */
  private static final int MOST_RUNS = 8;

  /** All of an option but the counts of one loop. */
  private record Frame(List<Expr> heads, Expr body, Expr tail, @Nullable Expr trackers) {}

  /**
   * The counts from {@code min} to {@code max}, each plus a multiple of the stride up to {@code
   * extra}.
   *
   * @param option what was read, or null for a run that has been joined from several
   * @param accepts whether a scoped option accepts
   */
  private record Run(
      long min, long max, long stride, long extra, @Nullable Expr option, boolean accepts) {
    /** Takes a run that starts no earlier; returns null if the two are no single run. */
    @Nullable Run join(Run later, long spacing) {
      boolean either = accepts || later.accepts;
      if (extra == 0 && later.extra == 0 && later.min - 1 <= max) {
        return new Run(min, Math.max(max, later.max), 0, 0, null, either);
      }
      long step = extra > 0 ? stride : later.extra > 0 ? later.stride : spacing;
      long gap = later.min - min;
      boolean fits =
          step > 1
              && later.max - later.min == max - min
              && (later.extra == 0 || later.stride == step)
              && gap % step == 0
              && gap - step <= extra
              && Facts.sum(later.max, later.extra) < ENDLESS;
      return fits
          ? new Run(min, max, step, Math.max(extra, gap + later.extra), null, either)
          : null;
    }
  }

  private final Algebra algebra;
  private final Budget budget;

  Ranges(Algebra algebra, Budget budget) {
    this.algebra = algebra;
    this.budget = budget;
  }

  /** Tells whether the expression is a loop whose counts are worth joining. */
  static boolean isCounter(Expr expr) {
    return expr.kind == Kind.LOOP && (expr.max == ENDLESS ? expr.min : expr.max) > FEW_ROUNDS;
  }

  /** Joins among the first {@code count} options, in place, and returns how many are left. */
  int join(Expr[] options, int count) {
    int left = count;
    for (int counter = 0; countedAtLeast(options, left, counter + 1) > 1; counter++) {
      left = joinAt(counter, options, left);
    }
    return left;
  }

  private static int countedAtLeast(Expr[] options, int count, int counters) {
    int found = 0;
    for (int i = 0; i < count && counters <= MOST_HEADS; i++) {
      found += options[i].counters >= counters ? 1 : 0;
    }
    return found;
  }

  /** Joins at the loop that has so many counters after it. */
  private int joinAt(int later, Expr[] options, int count) {
    Map<Frame, List<Run>> groups = new LinkedHashMap<>();
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (options[i].counters <= later || !file(options[i], later, groups)) {
        options[size++] = options[i];
      }
    }
    for (var group : groups.entrySet()) {
      for (Run run : joined(group.getValue(), group.getKey().body)) {
        options[size++] = run.option != null ? run.option : option(group.getKey(), run);
      }
    }
    return size;
  }

  private boolean file(Expr option, int later, Map<Frame, List<Run>> groups) {
    boolean scoped = option.kind == Kind.SCOPED;
    Expr rest = scoped ? option.items[0] : option;
    List<Expr> heads = new ArrayList<>();
    while (!isCounter(rest.head()) || rest.counters > later + 1) {
      if (heads.size() == MOST_HEADS || rest.kind != Kind.CONCAT) {
        return false;
      }
      heads.add(rest.head());
      rest = rest.items[1];
    }
    budget.work(20 + 2L * heads.size());
    Expr loop = rest.head();
    Expr tail = algebra.tail(rest);
    long stride = strideOf(tail.head(), loop.items[0]);
    long extra = stride == 0 ? 0 : stride * tail.head().max;
    Frame frame =
        new Frame(
            heads,
            loop.items[0],
            stride == 0 ? tail : algebra.tail(tail),
            scoped ? option.items[1] : null);
    groups
        .computeIfAbsent(frame, key -> new ArrayList<>(2))
        .add(new Run(loop.min, loop.max, stride, extra, option, option.nullable));
    return true;
  }

  /** Returns d if the expression is {@code (body{d}){0,k}}, and else 0. */
  static long strideOf(Expr expr, Expr body) {
    if (expr.kind != Kind.LOOP || expr.min != 0) {
      return 0;
    }
    Expr group = expr.items[0];
    return group.kind == Kind.LOOP
            && group.items[0] == body
            && group.min == group.max
            && Facts.product(group.min, expr.max) < ENDLESS
        ? group.min
        : 0;
  }

  private List<Run> joined(List<Run> runs, Expr body) {
    if (runs.size() == 1) {
      return runs;
    }
    runs.sort(Comparator.comparingLong(Run::min));
    // Rounds of one length cut a text in one way, so gaps between their counts follow no rule.
    long spacing = body.shortest == body.longest ? 1 : 0;
    for (int i = 1; i < runs.size() && spacing != 1; i++) {
      BigInteger gap = BigInteger.valueOf(runs.get(i).min - runs.get(0).min);
      spacing = gap.gcd(BigInteger.valueOf(spacing)).longValue();
    }
    List<Run> kept = new ArrayList<>();
    for (Run run : runs) {
      budget.work(2 * MOST_RUNS);
      Run both = null;
      for (int i = kept.size() - 1;
          both == null && i >= Math.max(0, kept.size() - MOST_RUNS);
          i--) {
        both = kept.get(i).join(run, spacing);
        if (both != null) {
          kept.set(i, both);
        }
      }
      if (both == null) {
        kept.add(run);
      }
    }
    return kept;
  }

  private Expr option(Frame frame, Run run) {
    Expr row = frame.tail;
    if (run.extra > 0) {
      Expr group = algebra.loop(frame.body, run.stride, run.stride);
      row = algebra.concat(algebra.loop(group, 0, run.extra / run.stride), row);
    }
    row = algebra.concat(algebra.loop(frame.body, run.min, run.max), row);
    for (int i = frame.heads.size() - 1; i >= 0; i--) {
      row = algebra.concat(frame.heads.get(i), row);
    }
    return frame.trackers == null
        ? row
        : algebra.make(Kind.SCOPED, run.accepts ? 1 : 0, 0, row, frame.trackers);
  }
}
