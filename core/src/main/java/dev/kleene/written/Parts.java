package dev.kleene.written;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the parts whose terms depend on the rules of an engine. */
public record Parts(Rules rules, Budget budget) {
  /** Returns a repeat. Laziness changes only which match is found first. */
  public Written repeat(Written body, Written.Counts counts) {
    budget.allocate(Written.BYTES);
    Term round = body.term();
    long min = counts.min();
    Term term = Term.repeat(round, min, counts.max());
    if (rules == Rules.JAVA && min >= 2 && round.looks() && round.mayBeEmpty()) {
      // The JDK leaves a loop after a round that matches nothing, even below the least count.
      Term full = FirstMatch.lettersOf(round);
      term =
          Term.union(
              Term.repeat(full, min, counts.max()),
              Term.concat(Term.repeat(full, 0, min - 1), FirstMatch.nothingOf(round)));
    }
    return new Written(Written.Kind.REPEAT, List.of(body), term, counts);
  }

  /** Returns what matches only as the body does first; null if its choices have no order. */
  public @Nullable Written atomic(Written body, Written.Atomicity atomicity) {
    if (!body.hasChoice() && atomicity == Written.Atomicity.IMPLIED) {
      return body;
    }
    budget.allocate(Written.BYTES);
    Term first = body.hasChoice() ? new FirstMatch(this).of(body) : body.term();
    return first == null ? null : new Written(Written.Kind.ATOMIC, List.of(body), first, atomicity);
  }

  /**
   * Returns the same operator at the same place over other children, which have an order if the old
   * ones had.
   */
  public Written with(Written part, List<Written> children) {
    if (children.equals(part.children())) {
      return part;
    }
    budget.allocate(Written.BYTES + Term.BYTES);
    Written body = children.get(0);
    Written made =
        switch (part.kind()) {
          case SEQUENCE -> Written.sequence(children);
          case OPTIONS -> Written.options(children);
          case REPEAT -> repeat(body, part.counts());
          case GROUP -> Written.group(body, part.header());
          case LOOK -> Written.look(part.term().kind(), body);
          case ATOMIC -> Objects.requireNonNull(atomic(body, part.atomicity()));
          default -> Written.unordered(part.term().with(Written.termsOf(children)), children);
        };
    return part.end() == 0 ? made : made.at(part.start(), part.end());
  }
}
