package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.util.Arrays;
import java.util.Comparator;

/** Quick proofs that one expression matches all that another does. A "no" proves nothing. */
final class Covering {
  /** The order of the items of a union or an intersection; equal skeletons are neighbours. */
  static final Comparator<Expr> ORDER =
      new Comparator<>() {
        @Override
        public int compare(Expr left, Expr right) {
          return left.skeleton != right.skeleton
              ? Integer.compare(left.skeleton, right.skeleton)
              : Integer.compare(left.id, right.id);
        }
      };

  private static final int SHORT_LIST = 16;

  private final Budget budget;

  Covering(Budget budget) {
    this.budget = budget;
  }

  /** Most lists are short, and a cold JVM takes long to compile the JDK's sort. */
  static void sort(Expr[] items, int count) {
    if (count > SHORT_LIST) {
      Arrays.sort(items, 0, count, ORDER);
      return;
    }
    for (int i = 1; i < count; i++) {
      Expr item = items[i];
      int place = i;
      for (; place > 0 && ORDER.compare(items[place - 1], item) > 0; place--) {
        items[place] = items[place - 1];
      }
      items[place] = item;
    }
  }

  /** Tells whether the two differ at most in that loops of the first may go round more often. */
  boolean covers(Expr larger, Expr smaller) {
    budget.surcharge(2);
    Expr one = larger;
    Expr other = smaller;
    if (one.kind == Kind.SCOPED && other.kind == Kind.SCOPED && one.items[1] == other.items[1]) {
      one = one.items[0];
      other = other.items[0];
    }
    while (one != other && one.kind == Kind.CONCAT && other.kind == Kind.CONCAT) {
      if (!coversLoop(one.items[0], other.items[0])) {
        return false;
      }
      budget.surcharge(1);
      one = one.items[1];
      other = other.items[1];
    }
    return coversLoop(one, other);
  }

  private static boolean coversLoop(Expr one, Expr other) {
    return one == other
        || (one.kind == Kind.LOOP
            && other.kind == Kind.LOOP
            && one.items[0] == other.items[0]
            && one.min <= other.min
            && one.max >= other.max);
  }

  /** Tells whether one of the first {@code count} sorted options, other than itself, covers it. */
  boolean isRedundant(Expr[] options, int count, int index) {
    Expr option = options[index];
    return coveredNear(options, count, option, index - 1, index + 1)
        || coveredByTail(options, count, option);
  }

  /** Tells whether each option of {@code smaller} is covered by one of the sorted options. */
  boolean coversAll(Expr[] options, Expr smaller) {
    if (smaller.kind != Kind.OR) {
      return smaller.isNothing() || coversOne(options, smaller);
    }
    for (Expr option : smaller.items) {
      if (!coversOne(options, option)) {
        return false;
      }
    }
    return true;
  }

  private boolean coversOne(Expr[] options, Expr option) {
    budget.surcharge(2);
    int found = Arrays.binarySearch(options, option, ORDER);
    return found >= 0
        || coveredNear(options, options.length, option, ~found - 1, ~found)
        || coveredByTail(options, options.length, option);
  }

  private boolean coveredNear(Expr[] options, int count, Expr option, int below, int above) {
    for (int i = below; i >= 0 && options[i].skeleton == option.skeleton; i--) {
      if (covers(options[i], option)) {
        return true;
      }
    }
    for (int i = above; i < count && options[i].skeleton == option.skeleton; i++) {
      if (covers(options[i], option)) {
        return true;
      }
    }
    return false;
  }

  private static boolean coveredByTail(Expr[] options, int count, Expr option) {
    Expr tail = option.openTail;
    return tail != null && Arrays.binarySearch(options, 0, count, tail, ORDER) >= 0;
  }
}
