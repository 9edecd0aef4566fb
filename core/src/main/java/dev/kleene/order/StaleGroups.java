package dev.kleene.order;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.pattern.JdkRepeats;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The JDK and Python do not always undo what a group captured on a try that then failed. What such
 * a group holds depends on the engine's shortcuts, so the groups of a pattern that may have one are
 * refused.
 */
final class StaleGroups {
  /**
   * A part, and what stands around it.
   *
   * @param chosen whether a match may go another way after it has passed the part
   * @param repeated whether a match may pass it more than once
   * @param kept whether a capture in it is not undone when what follows fails
   * @param stale whether such a capture may then stay to the end
   */
  private record Within(
      Written part, boolean chosen, boolean repeated, boolean kept, boolean stale) {}

  private StaleGroups() {}

  static void refuse(WrittenPattern pattern, Budget budget) {
    Deque<Within> pending = new ArrayDeque<>();
    if (pattern.rules() == Rules.JAVA || pattern.rules() == Rules.PYTHON) {
      pending.push(new Within(pattern.root(), false, false, false, false));
    }
    while (!pending.isEmpty()) {
      budget.work(20);
      Within next = pending.pop();
      Written part = next.part;
      if (part.captures() && next.stale) {
        throw stale(part);
      }
      for (Written child : part.children()) {
        if (child.hasGroups()) {
          pending.push(
              pattern.rules() == Rules.JAVA ? inJava(next, child, budget) : inPython(next, child));
        }
      }
    }
  }

  /** In the rounds of a possessive repeat, Python 3.11 does not undo an option that fails. */
  private static Within inPython(Within outer, Written child) {
    boolean stale =
        outer.stale || (outer.kept && (GroupPlaces.skips(outer.part) || isNegative(outer.part)));
    return outer.part.isPossessive()
        ? new Within(
            child.body(),
            false,
            false,
            outer.kept || child.counts().max() > 1,
            stale || (outer.kept && GroupPlaces.skips(child)))
        : new Within(child, false, false, outer.kept, stale);
  }

  private static boolean isNegative(Written part) {
    return part.kind() == Written.Kind.LOOK && Op.of(part).isNegative();
  }

  private static Within inJava(Within outer, Written child, Budget budget) {
    Written part = outer.part;
    boolean repeats = part.kind() == Written.Kind.REPEAT && part.counts().max() > 1;
    boolean chosen = outer.chosen || part.isChoice();
    boolean repeated = outer.repeated || repeats;
    boolean stale = outer.stale || (outer.kept && GroupPlaces.skips(part));
    if (part.kind() == Written.Kind.LOOK || part.kind() == Written.Kind.ATOMIC) {
      if (part.isPossessive()) {
        // Its rounds are never given back, but the last one may fail half-way.
        Written round = child.body();
        boolean implied =
            round.kind() == Written.Kind.ATOMIC && round.atomicity() == Written.Atomicity.IMPLIED;
        return new Within(
            implied ? round.body() : round,
            child.isChoice(),
            repeated,
            true,
            stale || chosen || GroupPlaces.skips(child));
      }
      return new Within(child, false, repeated, true, stale || chosen || isNegative(part));
    } else if (repeats && JdkRepeats.seemsRigid(child, budget)) {
      // A round with no choice is run like a lookahead. Its own group is undone, but is set again
      // once all that follows has matched, over what any later pass captured.
      boolean givesBack = part.isChoice() && !part.counts().lazy();
      if (child.captures() && (stale || (outer.repeated && givesBack))) {
        throw stale(child);
      }
      boolean rewritten = !outer.chosen && !givesBack && !GroupPlaces.skips(part);
      return new Within(
          child.captures() ? child.body() : child, false, true, true, stale || !rewritten);
    }
    return new Within(child, chosen, repeated, outer.kept, stale);
  }

  private static KleeneException stale(Written group) {
    return Refusals.of(
        KleeneException.Kind.UNSUPPORTED,
        Fix.of(
            "stale-group",
            "this engine may leave in group "
                + group.header().number()
                + " what it captured on an earlier try, so its value is not known"));
  }
}
