package dev.kleene.repair;

import dev.kleene.cost.Subject;
import dev.kleene.written.Outline;
import dev.kleene.written.Outline.Place;
import dev.kleene.written.Written;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern on its way to a repair: its text, which edits change, and its tree. */
record Draft(String text, Subject subject) {
  Outline outline() {
    return subject.outline();
  }

  Place place(Written part) {
    return outline().place(part);
  }

  String typed(Place place) {
    return text.substring(place.start(), place.end());
  }

  /** Returns the text of some parts for a copy of them, in which no group captures. */
  String copy(List<Written> parts) {
    StringBuilder copy = new StringBuilder();
    for (Written part : parts) {
      Place place = place(part);
      List<Written> groups = new ArrayList<>();
      for (Written each : part.hasGroups() ? outline().parts() : List.<Written>of()) {
        if (each.captures() && each.start() >= place.start() && each.end() <= place.end()) {
          groups.add(each);
        }
      }
      groups.sort(Comparator.comparingInt(Written::start));
      int at = place.start();
      for (Written group : groups) {
        String name = group.header().name();
        copy.append(text, at, group.start()).append("(?:");
        // A name stands after "(?<" or the like, and before one closing sign.
        at =
            name.isEmpty()
                ? group.start() + 1
                : Math.max(at, text.indexOf(name, group.start() + 3) + name.length() + 1);
      }
      copy.append(text, Math.min(at, place.end()), place.end());
    }
    return copy.toString();
  }

  /** Returns the parts that a match passes after this one, until it leaves the outer one. */
  List<Written> after(Written part, @Nullable Written outer) {
    List<Written> row = new ArrayList<>();
    for (Written inner : upTo(part, outer)) {
      List<Written> siblings = siblings(inner);
      row.addAll(siblings.subList(siblings.indexOf(inner) + 1, siblings.size()));
    }
    return row;
  }

  /** Returns the parts that a match passes before this one, since it entered the outer one. */
  List<Written> before(Written part, @Nullable Written outer) {
    Deque<Written> row = new ArrayDeque<>();
    for (Written inner : upTo(part, outer)) {
      List<Written> siblings = siblings(inner);
      for (int i = siblings.indexOf(inner) - 1; i >= 0; i--) {
        row.addFirst(siblings.get(i));
      }
    }
    return List.copyOf(row);
  }

  /** Returns the row that a part stands in, which may be itself alone. */
  List<Written> siblings(Written part) {
    Written parent = outline().parent(part);
    return parent != null && parent.kind() == Written.Kind.SEQUENCE
        ? parent.children()
        : List.of(part);
  }

  /** Returns the part and those around it, short of the outer one. */
  List<Written> upTo(Written part, @Nullable Written outer) {
    List<Written> path = new ArrayList<>();
    for (Written inner = part; inner != null && inner != outer; inner = outline().parent(inner)) {
      path.add(inner);
    }
    return path;
  }
}
