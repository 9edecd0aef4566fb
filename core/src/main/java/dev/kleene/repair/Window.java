package dev.kleene.repair;

import dev.kleene.written.Outline.Place;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parts in a row that can be exchanged for any that find the same ends in the same order: each
 * match passes them at most once, and nothing around them looks at how they matched.
 */
record Window(List<Written> parts, Place place) {
  /** Returns the smallest that covers a stretch; null if there is none. */
  static @Nullable Window over(Place stretch, Draft draft) {
    Written part = draft.subject().root();
    while (true) {
      Written inner = null;
      List<Written> touched = new ArrayList<>();
      for (Written child : isOpen(part) ? part.children() : List.<Written>of()) {
        Place place = draft.place(child);
        if (isTyped(child) && place.start() <= stretch.start() && stretch.end() <= place.end()) {
          inner = child;
        } else if (place.start() < stretch.end() && stretch.start() < place.end()) {
          touched.add(child);
        }
      }
      if (inner != null
          && (part.kind() != Written.Kind.REPEAT || isInside(stretch, draft.place(inner)))) {
        part = inner;
      } else {
        return of(part.kind() == Written.Kind.SEQUENCE ? touched : List.of(part), draft);
      }
    }
  }

  private static @Nullable Window of(List<Written> parts, Draft draft) {
    boolean isWhole =
        !parts.isEmpty()
            && parts.stream()
                .allMatch(
                    part ->
                        isTyped(part)
                            && part.kind() != Written.Kind.OPTIONS
                            && part.kind() != Written.Kind.FLAGS);
    return !isWhole
        ? null
        : new Window(
            parts,
            new Place(
                draft.place(parts.get(0)).start(), draft.place(parts.get(parts.size() - 1)).end()));
  }

  private static boolean isTyped(Written part) {
    return part.end() > 0 || !part.children().isEmpty();
  }

  /**
   * The whole round of an optional part is no window, since its counts would then pass to another.
   */
  private static boolean isInside(Place stretch, Place round) {
    return round.start() < stretch.start() && stretch.end() < round.end();
  }

  private static boolean isOpen(Written part) {
    return switch (part.kind()) {
      case SEQUENCE, OPTIONS, GROUP -> true;
      case REPEAT -> part.counts().max() == 1 && part.body().kind() == Written.Kind.GROUP;
      default -> false;
    };
  }

  Written tree() {
    return Written.sequence(parts);
  }

  /**
   * Returns these parts and those that every match passes next, as far as they start before a
   * place. The groups that end on the way are kept. Null if a round on the way may be empty, since
   * what an engine then does depends on where it started.
   */
  @Nullable Written withSequel(int end, Draft draft) {
    Written tree = tree();
    Written last = parts.get(parts.size() - 1);
    for (Written inner : draft.upTo(last, null)) {
      List<Written> row =
          new ArrayList<>(
              List.of(
                  inner != last && inner.captures() ? Written.group(tree, inner.header()) : tree));
      List<Written> siblings = draft.siblings(inner);
      for (Written next : siblings.subList(siblings.indexOf(inner) + 1, siblings.size())) {
        if (isTyped(next) && draft.place(next).start() >= end) {
          return Written.sequence(row);
        }
        row.add(next);
      }
      if (inner != last
          && inner.kind() == Written.Kind.REPEAT
          && inner.body().term().mayBeEmpty()) {
        return null;
      }
      tree = Written.sequence(row);
    }
    return tree;
  }
}
