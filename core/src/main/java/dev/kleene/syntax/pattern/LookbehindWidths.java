package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.term.Terms;
import dev.kleene.written.Written;
import java.util.List;

/** Measures a lookbehind as the engines do that need to know its length. */
record LookbehindWidths(Family.Lookbehind rule, Budget budget) {
  private static final long VARIES = -1;

  boolean allow(Written inside) {
    boolean byOptions =
        rule == Family.Lookbehind.ONE_LENGTH_AN_OPTION && inside.kind() == Written.Kind.OPTIONS;
    return rule == Family.Lookbehind.ANY
        || (byOptions ? inside.children() : List.of(inside)).stream().allMatch(this::hasOneLength);
  }

  private boolean hasOneLength(Written option) {
    long width =
        Terms.foldTree(
            option,
            budget,
            part -> part.kind() == Written.Kind.LOOK ? List.of() : part.children(),
            this::width);
    return width != VARIES;
  }

  private long width(Written part, List<Long> below) {
    if (part.kind() == Written.Kind.REPEAT) {
      Written.Counts counts = part.counts();
      // In a lookbehind PCRE takes a repeated lookahead, but not a repeated group around one.
      boolean idle =
          rule == Family.Lookbehind.ONE_LENGTH
              ? below.get(0) == 0 || counts.max() == 0
              : part.body().kind() == Written.Kind.LOOK && !part.body().term().isLookbehind();
      return idle
          ? 0
          : counts.min() != counts.max() || below.get(0) == VARIES
              ? VARIES
              : Math.min(Integer.MAX_VALUE, below.get(0)) * counts.min();
    }
    boolean inRow = part.kind() == Written.Kind.SEQUENCE;
    if (below.contains(VARIES) || (!inRow && below.stream().distinct().count() > 1)) {
      return VARIES;
    } else if (inRow) {
      return below.stream().mapToLong(each -> Math.min(Integer.MAX_VALUE, each)).sum();
    }
    return part.kind() == Written.Kind.LETTERS ? 1 : below.isEmpty() ? 0 : below.get(0);
  }
}
