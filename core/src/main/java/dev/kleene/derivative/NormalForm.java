package dev.kleene.derivative;

import static dev.kleene.derivative.Expr.ENDLESS;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Brings spellings of one language together, by laws that cost too much for every step of {@link
 * Algebra}. Reasoning about structure starts from here, so it need know only one spelling.
 *
 * <ul>
 *   <li>Copies roll into a loop: {@code aaa}, {@code xx*}, {@code a(ba){5}b}, {@code (abab)+}.
 *   <li>Options share their common ends: {@code .*a|.*b} is {@code .*[ab]}, and {@code a|} is
 *       {@code a?}.
 *   <li>What is excluded is spread instead, so that each option is a conjunct: {@code ~(.*(ab|cd))}
 *       is {@code ~(.*ab)&~(.*cd)}.
 *   <li>A lookahead before every letter is an exclusion: {@code ((?!ab).)*} is {@code ~(.*ab.*)}.
 * </ul>
 */
final class NormalForm {
  /** A body with more parts is not looked for among its neighbours. */
  private static final int LONGEST_BODY = 64;

  private static final int FEW_COPIES = 8;

  /** Options that share ends have options that do; this bounds the recursion. */
  private static final int DEEPEST = 6;

  private final Algebra algebra;
  private final Rows rows;
  private final Budget budget;
  private final Map<Expr, Expr> known = new HashMap<>();

  NormalForm(Algebra algebra, Rows rows, Budget budget) {
    this.algebra = algebra;
    this.rows = rows;
    this.budget = budget;
  }

  Expr of(Expr state) {
    return Terms.<Expr, Expr>foldTree(
        state,
        budget,
        this::operands,
        (expr, operands) -> known.computeIfAbsent(expr, key -> rewrite(expr, operands)));
  }

  private List<Expr> operands(Expr expr) {
    if (known.containsKey(expr) || expr.kind == Kind.TRACKERS) {
      return List.of();
    } else if (expr.kind != Kind.NOT) {
      return rows.operands(expr);
    }
    List<Expr> options = new ArrayList<>();
    for (Expr option : expr.items[0].options()) {
      options.addAll(rows.spread(option, !option.plain));
    }
    return options;
  }

  private Expr rewrite(Expr expr, List<Expr> operands) {
    budget.allocate(48);
    return switch (expr.kind) {
      case CONCAT -> rolled(operands);
      case OR -> factored(operands, 0);
      case NOT -> algebra.not(algebra.or(operands));
      case LOOP -> algebra.loop(asPower(operands.get(0)), expr.min, expr.max);
      case SCOPED -> {
        Expr unguarded = unguarded(operands.get(0));
        yield unguarded != null ? unguarded : rows.with(expr, operands);
      }
      default -> rows.with(expr, operands);
    };
  }

  /**
   * A loop to the end of the text that looks ahead before each letter says that no suffix fails the
   * look. Returns that, or null if the expression is no such loop.
   */
  private @Nullable Expr unguarded(Expr rest) {
    Expr look = unit(rest).head();
    Expr letter = algebra.tail(unit(rest));
    if (rest.kind != Kind.LOOP
        || look.kind != Kind.AHEAD
        || look.items[0].looks
        || letter.kind != Kind.SET) {
      return null;
    }
    Expr someText = algebra.concat(algebra.anyLetter, algebra.anything);
    List<Expr> failures = new ArrayList<>();
    for (Expr failure : algebra.not(look.items[0]).options()) {
      Expr suffix = failure.nullable ? algebra.and(failure, someText) : failure;
      failures.add(rolled(List.of(algebra.anything, suffix)));
    }
    return algebra.and(algebra.loop(letter, rest.min, rest.max), algebra.not(algebra.or(failures)));
  }

  /** Writes a row that repeats a shorter one as a loop. */
  private Expr asPower(Expr body) {
    List<Expr> parts = rows.parts(body);
    int size = parts.size();
    for (int period = 1; period <= Math.min(size / 2, LONGEST_BODY); period++) {
      budget.work(size % period == 0 ? size : 1);
      if (size % period == 0
          && parts.subList(period, size).equals(parts.subList(0, size - period))) {
        return algebra.loop(rows.row(parts.subList(0, period)), size / period, size / period);
      }
    }
    return body;
  }

  private Expr rolled(List<Expr> operands) {
    List<Expr> ahead = new ArrayList<>();
    operands.forEach(operand -> ahead.addAll(rows.parts(operand)));
    Collections.reverse(ahead);
    List<Expr> done = new ArrayList<>();
    while (!ahead.isEmpty()) {
      Expr part = ahead.remove(ahead.size() - 1);
      Expr longer = withPrevious(part, done);
      longer = longer == part ? withOneMoreRound(part, done, ahead) : longer;
      (longer == part ? done : ahead).add(longer);
    }
    return rows.row(done);
  }

  /** Takes in the part before if both are copies of one thing; else returns the part itself. */
  private Expr withPrevious(Expr part, List<Expr> done) {
    Expr previous = done.isEmpty() ? algebra.empty : done.get(done.size() - 1);
    for (Expr unit : List.of(unit(part), unit(previous))) {
      long[] one = copies(previous, unit);
      long[] other = copies(part, unit);
      if (one.length > 0 && other.length > 0 && unit.longest > 0) {
        long min = Facts.sum(one[0], other[0]);
        long max = Facts.sum(one[1], other[1]);
        if (min < ENDLESS && (max < ENDLESS || Math.max(one[1], other[1]) == ENDLESS)) {
          done.remove(done.size() - 1);
          return algebra.loop(unit, min, max);
        }
      }
    }
    return part;
  }

  private static Expr unit(Expr part) {
    return part.kind == Kind.LOOP ? part.items[0] : part;
  }

  /** Returns the least and the most copies of the unit that the part is, or nothing. */
  private static long[] copies(Expr part, Expr unit) {
    if (part == unit) {
      return new long[] {1, 1};
    }
    return unit(part) == unit ? new long[] {part.min, part.max} : new long[0];
  }

  /**
   * Takes in a round that stands before a loop, after it, or around it: {@code y(xy){n}x} is {@code
   * (yx){n+1}}. The parts {@code ahead} are in reverse order.
   */
  private Expr withOneMoreRound(Expr loop, List<Expr> done, List<Expr> ahead) {
    boolean open = loop.kind == Kind.LOOP && loop.items[0].kind == Kind.CONCAT;
    if (!open || loop.min >= ENDLESS - 1 || loop.max == ENDLESS - 1) {
      return loop;
    }
    List<Expr> body = rows.parts(loop.items[0]);
    int size = body.size();
    if (size > LONGEST_BODY) {
      return loop;
    }
    int before = 0;
    while (before < Math.min(size, done.size())
        && done.get(done.size() - 1 - before) == body.get(size - 1 - before)) {
      before++;
    }
    int after = size - before;
    for (int i = 0; i < after; i++) {
      if (i >= ahead.size() || ahead.get(ahead.size() - 1 - i) != body.get(i)) {
        return loop;
      }
    }
    done.subList(done.size() - before, done.size()).clear();
    ahead.subList(ahead.size() - after, ahead.size()).clear();
    Collections.rotate(body, before);
    return algebra.loop(rows.row(body), loop.min + 1, Facts.sum(loop.max, 1));
  }

  private Expr factored(List<Expr> operands, int depth) {
    Expr union = algebra.or(operands);
    for (boolean fromEnd : new boolean[] {false, true}) {
      if (union.kind == Kind.OR && depth < DEEPEST) {
        union = sharingEnds(union, fromEnd, depth);
      }
    }
    List<Expr> options = new ArrayList<>(List.of(union.options()));
    return options.size() > 1 && options.remove(algebra.empty)
        ? algebra.loop(algebra.or(options), 0, 1)
        : union;
  }

  private Expr sharingEnds(Expr union, boolean fromEnd, int depth) {
    Map<Expr, List<List<Expr>>> groups = new LinkedHashMap<>();
    for (Expr option : union.items) {
      List<Expr> parts = inOrder(unrolled(option), fromEnd);
      groups
          .computeIfAbsent(parts.isEmpty() ? option : parts.get(0), key -> new ArrayList<>())
          .add(parts);
    }
    if (groups.size() == union.items.length) {
      return union;
    }
    List<Expr> options = new ArrayList<>();
    for (List<List<Expr>> group : groups.values()) {
      int shared = sharedLength(group);
      List<Expr> parts = new ArrayList<>(group.get(0).subList(0, shared));
      List<Expr> rests = new ArrayList<>();
      for (List<Expr> member : group) {
        rests.add(rows.row(inOrder(member.subList(shared, member.size()), fromEnd)));
      }
      parts.add(factored(rests, depth + 1));
      options.add(rolled(inOrder(parts, fromEnd)));
    }
    return algebra.or(options);
  }

  /** Returns the parts with a few copies written out, so that {@code aa|ab} has a common end. */
  private List<Expr> unrolled(Expr row) {
    List<Expr> parts = new ArrayList<>();
    for (Expr part : rows.parts(row)) {
      boolean few = part.kind == Kind.LOOP && part.min == part.max && part.max <= FEW_COPIES;
      for (long i = 0; i < (few ? part.min : 1); i++) {
        parts.addAll(rows.parts(few ? part.items[0] : part));
      }
    }
    return parts;
  }

  private static int sharedLength(List<List<Expr>> group) {
    List<Expr> first = group.get(0);
    int shared = first.size();
    for (List<Expr> member : group) {
      int same = 0;
      while (same < Math.min(shared, member.size()) && member.get(same) == first.get(same)) {
        same++;
      }
      shared = same;
    }
    return shared;
  }

  private static List<Expr> inOrder(List<Expr> parts, boolean reversed) {
    List<Expr> copy = new ArrayList<>(parts);
    if (reversed) {
      Collections.reverse(copy);
    }
    return copy;
  }
}
