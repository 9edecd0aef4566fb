package dev.kleene.order;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.Terms;
import dev.kleene.written.Written;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the form of a part shows about the groups in it. */
final class GroupPlaces {
  /** A tag that is always set that many letters before the end of a part. */
  record Offset(int tag, int letters) {}

  private static final int FARTHEST = 1 << 20;

  private final Budget budget;
  private final Map<Written, List<Integer>> skipped = new HashMap<>();

  GroupPlaces(Budget budget) {
    this.budget = budget;
  }

  /** Returns the numbers of the groups that a match of the part need not pass. */
  List<Integer> mayBeSkipped(Written part) {
    return skipped.computeIfAbsent(
        part,
        unseen -> {
          List<Integer> groups = new ArrayList<>();
          for (Written optional : unseen.outermost(GroupPlaces::skips, budget)) {
            optional.<Boolean>fold(
                budget, (inner, below) -> inner.captures() && groups.add(inner.header().number()));
          }
          budget.allocate(100 + 20L * groups.size());
          return groups;
        });
  }

  /** Tells whether a match may pass the part and not all of its children. */
  static boolean skips(Written part) {
    return part.kind() == Written.Kind.OPTIONS
        || (part.kind() == Written.Kind.REPEAT && part.counts().min() == 0);
  }

  /**
   * Returns where the groups in the body of a lookbehind are.
   *
   * @param inHalves whether a letter may be two symbols, so that no distance is known
   */
  List<Offset> fromTheEnd(Written body, boolean inHalves) {
    List<Offset> offsets = new ArrayList<>();
    // What is still to pass from right to left: parts, and the start tags of open groups.
    Deque<Object> pending = new ArrayDeque<>(List.of(body));
    int tagsLeft =
        body.<Integer>fold(
            budget,
            (part, below) ->
                below.stream().mapToInt(tags -> tags).sum() + (part.captures() ? 2 : 0));
    for (int letters = 0; offsets.size() < tagsLeft; ) {
      Object next = pending.pop();
      if (next instanceof Integer tag) {
        offsets.add(new Offset(tag, letters));
        continue;
      }
      Written part = (Written) next;
      if (part.kind() == Written.Kind.GROUP || part.kind() == Written.Kind.SEQUENCE) {
        if (part.captures()) {
          offsets.add(new Offset(2 * part.header().number() + 1, letters));
          pending.push(2 * part.header().number());
        }
        part.children().forEach(pending::push);
        continue;
      }
      BigInteger length =
          part.hasGroups() || inHalves ? null : Terms.onlyLength(part.term(), budget);
      if (length == null || length.compareTo(BigInteger.valueOf(FARTHEST - letters)) > 0) {
        throw Refusals.of(
            KleeneException.Kind.UNSUPPORTED,
            Fix.of(
                "group-behind",
                "a group in a lookbehind is followed only if it always stands at one distance from the end"));
      }
      letters += length.intValue();
    }
    return offsets;
  }
}
