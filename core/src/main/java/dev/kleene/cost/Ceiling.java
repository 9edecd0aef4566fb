package dev.kleene.cost;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A quick bound on what one try of a part can cost on a short text, from its shape alone.
 *
 * @param all if everything after the part fails
 * @param futile the steps of a try that never gets through the part
 * @param first the steps until a try first gets through
 * @param starts the letters that it can read first
 * @param elsewhere as {@code all}, where the text goes on with none of those
 * @param givenBack how many of the ways of {@code all} are known to end before a letter of {@code
 *     before}, because a repeat has given that letter back
 * @param certain whether every try gets through
 */
record Ceiling(
    Effort all,
    double futile,
    double first,
    CodePointSet starts,
    Effort elsewhere,
    double givenBack,
    CodePointSet before,
    boolean certain) {
  /** The steps inside a part, and how often it hands over to what follows. */
  record Effort(double steps, double ways) {
    Effort plus(Effort other) {
      return new Effort(steps + other.steps, ways + other.ways);
    }

    Effort then(Effort next) {
      return new Effort(steps + times(ways, next.steps), times(ways, next.ways));
    }
  }

  private static final Ceiling EMPTY = ofNoLetter(0, true);

  /** Returns the most steps of a whole match, or of a search. */
  static double steps(Subject subject, int letters, Budget budget) {
    Ceiling root = of(subject.root(), subject, letters, budget);
    // Where a match can start inside a letter, a class tests for a whole one and for each half.
    int tests =
        subject.use().pattern().stepping() == WrittenPattern.Stepping.LETTERS_FROM_ANY_UNIT ? 3 : 1;
    if (!subject.use().search()) {
      return tests * root.all.steps + root.all.ways;
    }
    Written lead = subject.root();
    while (!lead.children().isEmpty()
        && (lead.kind() == Written.Kind.SEQUENCE || lead.kind() == Written.Kind.GROUP)) {
      lead = lead.body();
    }
    boolean anchored = lead.kind() == Written.Kind.ANCHOR && lead.term().body() == Anchors.START;
    return tests * ((anchored ? 1 : letters + 1) * root.futile + root.first + 2.0 * (letters + 1));
  }

  static Ceiling of(Written root, Subject subject, int letters, Budget budget) {
    return root.fold(
        budget,
        (part, below) -> {
          below.forEach(
              child -> budget.work(20L + child.starts.rangeCount() + child.before.rangeCount()));
          List<Ceiling> row = new ArrayList<>(below);
          Written look =
              part.kind() == Written.Kind.SEQUENCE
                  ? subject.outline().around(part, outer -> outer.kind() == Written.Kind.LOOK)
                  : null;
          if (look != null && look.term().isLookbehind()) {
            Collections.reverse(row);
          }
          return of(part, row, letters);
        });
  }

  private static Ceiling of(Written part, List<Ceiling> below, int letters) {
    return switch (part.kind()) {
      case LETTERS -> ofLetter(part.term().letters());
      case ANCHOR -> ofNoLetter(1, false);
      case LOOK -> ofNoLetter(below.get(0).all.steps + 1, false);
      case OPTIONS -> below.stream().reduce(Ceiling::or).orElse(EMPTY);
      case REPEAT -> below.get(0).repeated(part, letters);
      case ATOMIC -> below.get(0).once();
      default -> {
        Ceiling rest = EMPTY;
        for (int i = below.size() - 1; i >= 0; i--) {
          rest = below.get(i).then(rest);
        }
        yield rest;
      }
    };
  }

  private static Ceiling ofLetter(CodePointSet set) {
    return new Ceiling(new Effort(1, 1), 1, 1, set, new Effort(1, 0), 0, CodePointSet.NONE, false);
  }

  private static Ceiling ofNoLetter(double steps, boolean certain) {
    Effort effort = new Effort(steps, 1);
    return new Ceiling(
        effort, steps, steps, CodePointSet.NONE, effort, 0, CodePointSet.NONE, certain);
  }

  private Ceiling once() {
    return new Ceiling(
        new Effort(Math.max(futile, first), 1),
        futile,
        first,
        starts,
        new Effort(elsewhere.steps, Math.min(1, elsewhere.ways)),
        0,
        CodePointSet.NONE,
        certain);
  }

  private Ceiling or(Ceiling other) {
    return new Ceiling(
        all.plus(other.all),
        certain || other.certain ? 0 : futile + other.futile,
        Math.max(first, futile + other.first),
        starts.union(other.starts),
        elsewhere.plus(other.elsewhere),
        givenBack + other.givenBack,
        before.union(other.before),
        certain || other.certain);
  }

  private Ceiling then(Ceiling next) {
    double idle =
        givenBack < Double.MAX_VALUE && before.intersect(next.starts).isEmpty() ? givenBack : 0;
    // The difference of two large doubles may be too small, so it is never less than one.
    double lively = idle == 0 ? all.ways : Math.max(1, all.ways - idle) + all.ways * 1e-9;
    double own = all.steps + times(idle, next.elsewhere.steps);
    double passing = times(idle, next.elsewhere.ways);
    double failing = own + times(lively, next.futile);
    return new Ceiling(
        new Effort(own + times(lively, next.all.steps), passing + times(lively, next.all.ways)),
        next.certain ? futile : failing,
        (next.certain ? first : failing) + next.first,
        elsewhere.ways > 0 ? starts.union(next.starts) : starts,
        elsewhere.then(next.elsewhere),
        passing + times(lively, next.givenBack),
        passing > 0 ? before.union(next.before) : next.before,
        certain && next.certain);
  }

  private Ceiling repeated(Written repeat, int letters) {
    Written.Counts counts = repeat.counts();
    boolean mayBeEmpty = repeat.body().term().mayBeEmpty();
    double least = (double) counts.min();
    double rounds =
        !mayBeEmpty
            ? Math.min((double) counts.max(), letters + 1.0)
            : counts.max() == Term.UNBOUNDED ? least + letters + 1 : (double) counts.max();
    double last = Math.pow(Math.max(1, all.ways), rounds);
    double exits = mayBeEmpty ? rounds + 1 : Math.max(0, rounds - least) + 1;
    Effort effort = new Effort(times(times(rounds, last), all.steps), times(exits, last));
    if (mayBeEmpty || all.ways > 1) {
      return new Ceiling(
          effort,
          effort.steps,
          effort.steps,
          starts,
          mayBeEmpty ? effort : new Effort(elsewhere.steps, least == 0 ? 1 : 0),
          0,
          CodePointSet.NONE,
          least == 0);
    }
    // With one way through a round, each way but the longest ends where a further round starts.
    return new Ceiling(
        effort,
        Math.min(least, rounds) * all.steps,
        effort.steps,
        starts,
        new Effort(elsewhere.steps, least == 0 ? 1 : 0),
        exits - 1,
        starts,
        least == 0);
  }

  /** Zero times infinity would be no number. */
  private static double times(double one, double other) {
    return one == 0 || other == 0 ? 0 : one * other;
  }
}
