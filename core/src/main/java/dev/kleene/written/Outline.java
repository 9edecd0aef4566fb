package dev.kleene.written;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where the parts of one tree stand: within one another, and in the text that it was read from. */
public final class Outline {
  /** A stretch of that text, in chars. */
  public record Place(int start, int end) {}

  private final Budget budget;
  private final List<Written> parts = new ArrayList<>();
  private final Map<Written, Written> parents = new HashMap<>();
  private final Map<Written, Place> places = new HashMap<>();

  public Outline(Written root, Budget budget) {
    this.budget = budget;
    root.<Place>fold(
        budget,
        (part, below) -> {
          budget.allocate(120);
          parts.add(part);
          part.children().forEach(child -> parents.put(child, part));
          int start = part.end() > 0 ? part.start() : Integer.MAX_VALUE;
          int end = part.end();
          for (Place inner : below) {
            start = Math.min(start, inner.start);
            end = Math.max(end, inner.end);
          }
          Place place = new Place(start, end);
          // A repeat with no place of its own is the inside of a possessive one.
          if (end > start && (part.end() > 0 || part.kind() != Written.Kind.REPEAT)) {
            places.put(part, place);
          }
          return place;
        });
  }

  /** Returns all parts, each after its children, and those from left to right. */
  public List<Written> parts() {
    return parts;
  }

  public @Nullable Written parent(Written part) {
    return parents.get(part);
  }

  /** Returns the innermost part around this one that passes the test. */
  public @Nullable Written around(Written part, Predicate<Written> test) {
    Written outer = parents.get(part);
    while (outer != null && !test.test(outer)) {
      budget.work(5);
      outer = parents.get(outer);
    }
    return outer;
  }

  /** Tells whether the outer part is, or holds, the inner. */
  public boolean holds(Written outer, Written inner) {
    return outer == inner || around(inner, part -> part == outer) != null;
  }

  /** Returns where a part was typed; for one that was not, where the part around it was. */
  public Place place(Written part) {
    Written typed = places.containsKey(part) ? part : around(part, places::containsKey);
    return places.getOrDefault(typed, new Place(0, 0));
  }

  public boolean isPossessive(Written repeat) {
    Written parent = parents.get(repeat);
    return parent != null && parent.isPossessive();
  }

  /** Tells whether the part is a repeat with no greatest count. */
  public static boolean isEndless(Written part) {
    return part.kind() == Written.Kind.REPEAT && part.counts().max() == Term.UNBOUNDED;
  }
}
