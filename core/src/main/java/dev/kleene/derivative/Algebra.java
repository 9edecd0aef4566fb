package dev.kleene.derivative;

import static dev.kleene.derivative.Expr.ENDLESS;
import static dev.kleene.derivative.Expr.NO_ITEMS;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes expressions in normal form. The laws applied here keep the derivatives of an expression
 * finite in number, and the stronger they are, the fewer states a search meets.
 */
final class Algebra {

  private final Budget budget;
  private final Map<Expr, Expr> known = new HashMap<>();

  final Covering covering;
  final Expr nothing;
  final Expr empty;
  final Expr anyLetter;
  final Expr anything;

  /** The same as {@link #anything} once that exists. */
  private @Nullable Expr top;

  private final @Nullable Ranges ranges;

  Algebra(int classes, boolean joinsCounts, Budget budget) {
    this.ranges = joinsCounts ? new Ranges(this, budget) : null;
    this.budget = budget;
    this.covering = new Covering(budget);
    BitSet all = new BitSet();
    // With no letters at all, one that never occurs keeps the laws about "any text" true.
    all.set(0, Math.max(1, classes));
    this.nothing = make(Kind.NOTHING);
    this.empty = make(Kind.EMPTY);
    this.anyLetter = intern(new Expr(Kind.SET, NO_ITEMS, all, 0, 0));
    this.anything = make(Kind.LOOP, 0, ENDLESS, anyLetter);
    this.top = anything;
  }

  Expr make(Kind kind, Expr... items) {
    return make(kind, 0, 0, items);
  }

  Expr make(Kind kind, long min, long max, Expr... items) {
    return intern(new Expr(kind, items, null, min, max));
  }

  private Expr intern(Expr expr) {
    budget.work(12 + 2L * expr.items.length);
    Expr earlier = known.putIfAbsent(expr, expr);
    if (earlier != null) {
      return earlier;
    }
    budget.allocate(Expr.BYTES + 4L * expr.items.length);
    expr.id = known.size() - 1;
    Facts.derive(expr, top);
    return expr;
  }

  Expr truth(boolean holds) {
    return holds ? anything : nothing;
  }

  Expr set(BitSet classes) {
    return classes.isEmpty() ? nothing : intern(new Expr(Kind.SET, NO_ITEMS, classes, 0, 0));
  }

  Expr state(int automaton, int state, long shortest) {
    return make(Kind.STATE, LongIndex.pair(automaton, state), shortest);
  }

  Expr ahead(Expr rest) {
    return rest == anything ? empty : rest == nothing ? nothing : make(Kind.AHEAD, rest);
  }

  Expr concat(Expr left, Expr right) {
    if (left.kind != Kind.CONCAT || right == empty) {
      return prepend(left, right);
    }
    List<Expr> heads = new ArrayList<>();
    Expr rest = left;
    for (; rest.kind == Kind.CONCAT; rest = rest.items[1]) {
      heads.add(rest.items[0]);
    }
    Expr result = prepend(rest, right);
    for (int i = heads.size() - 1; i >= 0; i--) {
      result = prepend(heads.get(i), result);
    }
    return result;
  }

  /** Returns what follows the head. */
  Expr tail(Expr row) {
    return row.kind == Kind.CONCAT ? row.items[1] : empty;
  }

  private Expr prepend(Expr head, Expr tail) {
    if (head == nothing || tail == nothing) {
      return nothing;
    } else if (tail == empty) {
      return head;
    } else if (head.nullable && (head == empty || tail.head() == anything || tail.anchored)) {
      return tail;
    } else if (head == anything && tail.nullable) {
      return anything;
    } else if (head == tail.head() && isStar(head)) {
      return tail;
    }
    return make(Kind.CONCAT, head, tail);
  }

  private static boolean isStar(Expr expr) {
    return expr.kind == Kind.LOOP && expr.min == 0 && expr.max == ENDLESS;
  }

  Expr loop(Expr body, long least, long most) {
    long min = body.nullable ? 0 : least;
    if (most == 0 || body.longest == 0) {
      return min == 0 ? empty : body;
    } else if ((min == 1 && most == 1) || isStar(body) || (body.nullable && most == 1)) {
      return body;
    } else if (body.kind == Kind.LOOP && leavesNoGap(body, min, most)) {
      return make(Kind.LOOP, body.min * min, Facts.product(body.max, most), body.items[0]);
    }
    return make(Kind.LOOP, min, most, body);
  }

  /**
   * Tells whether rounds of a loop reach every count of its body between the least and the most.
   */
  private static boolean leavesNoGap(Expr inner, long min, long max) {
    boolean fits =
        Facts.product(inner.min, min + 1) < ENDLESS
            && (Math.max(inner.max, max) == ENDLESS || Facts.product(inner.max, max) < ENDLESS);
    return fits && (min == max || inner.min * (min + 1) - 1 <= Facts.product(inner.max, min));
  }

  Expr not(Expr expr) {
    if (expr == nothing || expr == anything) {
      return truth(expr == nothing);
    } else if (expr.kind == Kind.NOT) {
      return expr.items[0];
    }
    if (expr.kind == Kind.OR) {
      // De Morgan's law brings doubly negated options to the positive side, where they can split.
      List<Expr> sides = new ArrayList<>(0);
      for (Expr option : expr.items) {
        if (option.kind == Kind.NOT) {
          sides.add(option.items[0]);
        }
      }
      if (!sides.isEmpty()) {
        List<Expr> others = new ArrayList<>(List.of(expr.items));
        others.removeIf(option -> option.kind == Kind.NOT);
        sides.add(not(or(others)));
        return and(sides);
      }
    }
    return make(Kind.NOT, expr);
  }

  Expr or(Expr left, Expr right) {
    return left == nothing || left == right
        ? right
        : right == nothing ? left : or(List.of(left, right));
  }

  Expr or(List<Expr> operands) {
    if (operands.size() < 2) {
      return operands.isEmpty() ? nothing : operands.get(0);
    }
    Expr[] options = flatten(operands, Kind.OR, nothing);
    int count = 0;
    BitSet letters = null;
    boolean nullable = false;
    for (Expr option : options) {
      if (option == anything) {
        return anything;
      } else if (option.kind == Kind.SET) {
        letters = letters == null ? new BitSet() : letters;
        letters.or(option.set());
      } else if (option != empty) {
        options[count++] = option;
      }
      nullable |= option.nullable;
    }
    if (letters != null) {
      options[count++] = set(letters);
    }
    if (nullable && !anyNullable(options, count)) {
      options[count++] = empty;
    }
    count = sortDistinct(options, ranges == null ? count : ranges.join(options, count));
    Expr[] kept = new Expr[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (!covering.isRedundant(options, count, i)) {
        kept[size++] = options[i];
      }
    }
    return combine(Kind.OR, kept, size, nothing);
  }

  private static boolean anyNullable(Expr[] options, int count) {
    for (int i = 0; i < count; i++) {
      if (options[i].nullable) {
        return true;
      }
    }
    return false;
  }

  Expr and(Expr left, Expr right) {
    return left == anything || left == right
        ? right
        : right == anything ? left : and(List.of(left, right));
  }

  Expr and(List<Expr> operands) {
    Expr[] sides = flatten(operands, Kind.AND, anything);
    long shortest = 0;
    long longest = ENDLESS;
    for (Expr side : sides) {
      // What is excluded gets trimmed to these bounds, so they must hold without it.
      shortest = side.kind == Kind.NOT ? shortest : Math.max(shortest, side.shortest);
      longest = Math.min(longest, side.longest);
    }
    if (shortest > longest) {
      return nothing;
    }
    List<Expr> positives = new ArrayList<>(sides.length);
    Expr excluded = nothing;
    for (Expr side : sides) {
      if (side.kind == Kind.NOT) {
        excluded = or(excluded, within(side.items[0], shortest, longest));
      } else {
        // Only the empty span is left if the longest is 0, and every nullable side has that.
        positives.add(longest == 0 && side.nullable ? empty : within(side, shortest, longest));
      }
    }
    Expr[] kept = flatten(positives, Kind.AND, anything);
    Expr[] forbidden = excluded.options();
    int count = 0;
    for (Expr side : kept) {
      if (side.kind == Kind.NOT) {
        excluded = or(excluded, side.items[0]);
      } else if (covering.coversAll(forbidden, side)) {
        return nothing;
      } else {
        kept[count++] = side;
      }
    }
    if (excluded == anything || (longest == 0 && excluded.nullable)) {
      return nothing;
    } else if (excluded != nothing) {
      kept = Arrays.copyOf(kept, count + 1);
      kept[count++] = make(Kind.NOT, excluded);
    }
    return combine(Kind.AND, kept, sortDistinct(kept, count), anything);
  }

  /** Drops the options that have no length in the range. */
  private Expr within(Expr expr, long shortest, long longest) {
    if (expr.kind != Kind.OR) {
      return expr.longest < shortest || expr.shortest > longest ? nothing : expr;
    }
    budget.work(expr.items.length);
    Expr[] kept = new Expr[expr.items.length];
    int count = 0;
    for (Expr option : expr.items) {
      if (option.longest >= shortest && option.shortest <= longest) {
        kept[count++] = option;
      }
    }
    return count == kept.length ? expr : combine(Kind.OR, kept, count, nothing);
  }

  private Expr[] flatten(List<Expr> operands, Kind kind, Expr neutral) {
    int total = 0;
    for (Expr operand : operands) {
      total += operand.kind == kind ? operand.items.length : operand == neutral ? 0 : 1;
    }
    budget.work(10 + 6L * total);
    Expr[] flat = new Expr[total];
    int size = 0;
    for (Expr operand : operands) {
      if (operand.kind == kind) {
        System.arraycopy(operand.items, 0, flat, size, operand.items.length);
        size += operand.items.length;
      } else if (operand != neutral) {
        flat[size++] = operand;
      }
    }
    return flat;
  }

  private static int sortDistinct(Expr[] items, int count) {
    Covering.sort(items, count);
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (size == 0 || items[size - 1] != items[i]) {
        items[size++] = items[i];
      }
    }
    return size;
  }

  private Expr combine(Kind kind, Expr[] items, int count, Expr neutral) {
    if (count < 2) {
      return count == 0 ? neutral : items[0];
    }
    return make(kind, count == items.length ? items : Arrays.copyOf(items, count));
  }
}
