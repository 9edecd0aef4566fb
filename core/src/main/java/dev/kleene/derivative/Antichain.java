package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Remembers states in order to turn away those that an earlier one covers: the same demands, or
 * stricter ones, and at least as much excluded. A word from the new state works from the old one.
 *
 * <p>This is the antichain method for inclusion (De Wulf, Doyen, Henzinger and Raskin, 2006), with
 * {@link Covering} in place of the subset test. A state is compared with one bucket of bounded
 * size, so the cost is a constant number of such tests.
 *
 * <p>Example: once {@code X&~A} is known, {@code X&~(A|B)} is turned away, since all of its words
 * are words of the first.
 */
public final class Antichain {
  /** Past this size a bucket drops an entry; that costs pruning, never an answer. */
  private static final int BUCKET = 64;

  private record Entry(Expr[] demanded, Expr excluded, Expr[] excludedOptions, long depth) {
    boolean covers(Entry other, Covering covering) {
      boolean covers = depth <= other.depth && demanded.length == other.demanded.length;
      for (int i = 0; covers && i < demanded.length; i++) {
        covers = covering.covers(demanded[i], other.demanded[i]);
      }
      return covers && covering.coversAll(other.excludedOptions, excluded);
    }
  }

  private final Expr nothing;
  private final Covering covering;
  private final Budget budget;
  private final Map<Integer, List<Entry>> buckets = new HashMap<>();

  public Antichain(Derivatives derivatives, Budget budget) {
    this.nothing = derivatives.algebra().nothing;
    this.covering = derivatives.algebra().covering;
    this.budget = budget;
  }

  /** Adds the state, unless one that was added at no greater depth covers it. */
  public boolean add(Expr state, long depth) {
    Expr[] sides = state.sides();
    List<Expr> demanded = new ArrayList<>(sides.length);
    Expr excluded = nothing;
    int key = 0;
    for (Expr side : sides) {
      if (side.kind == Kind.NOT) {
        excluded = side.items[0];
      } else {
        demanded.add(side);
        key += side.skeleton;
      }
    }
    Entry entry = new Entry(demanded.toArray(Expr.NO_ITEMS), excluded, excluded.options(), depth);
    List<Entry> bucket = buckets.get(key);
    if (bucket == null) {
      bucket = new ArrayList<>(2);
      buckets.put(key, bucket);
    }
    budget.work(10 + 10L * bucket.size());
    for (int i = bucket.size() - 1; i >= 0; i--) {
      if (bucket.get(i).covers(entry, covering)) {
        return false;
      } else if (entry.covers(bucket.get(i), covering)) {
        bucket.remove(i);
      }
    }
    if (bucket.size() == BUCKET) {
      bucket.remove(BUCKET / 2);
    }
    budget.allocate(180);
    bucket.add(entry);
    return true;
  }
}
