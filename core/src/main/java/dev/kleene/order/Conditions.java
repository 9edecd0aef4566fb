package dev.kleene.order;

import dev.kleene.limit.Budget;
import dev.kleene.search.Proofs;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells which anchors and lookarounds are the same, however they are spelled. Those share their
 * states: each lookbehind may double the work, and two patterns may then be one program.
 */
final class Conditions {
  /** A larger condition is the same only as one of its shape. */
  private static final int LARGEST = 100;

  private static final int MOST_COMPARED = 12;
  private static final long STEPS_PER_COMPARISON = 2_000_000;

  private final CodePointSet alphabet;
  private final Budget budget;
  private final Map<List<Object>, Integer> shapes = new HashMap<>();
  private final Map<Term, Integer> shapeOf = new HashMap<>();
  private final Map<Integer, Written> spellings = new HashMap<>();
  private final List<Written> ofThisPattern = new ArrayList<>();
  private final List<Written> ofEarlierPatterns = new ArrayList<>();

  Conditions(CodePointSet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
  }

  void startPattern() {
    ofEarlierPatterns.addAll(ofThisPattern);
    ofThisPattern.clear();
  }

  /** Returns a condition of an earlier pattern that holds at the same places, or else this one. */
  Written respelled(Written condition) {
    if (condition.hasGroups() || condition.term().size() > LARGEST || !isFreeOfRules(condition)) {
      return condition;
    }
    return spellings.computeIfAbsent(shape(condition.term()), unseen -> alike(condition));
  }

  /** Tells whether the part has the same words under the rules of every engine. */
  private boolean isFreeOfRules(Written condition) {
    return condition
        .outermost(
            part -> part.kind() == Written.Kind.REPEAT && part.body().term().mayBeEmpty(), budget)
        .isEmpty();
  }

  private Written alike(Written condition) {
    for (Written earlier : ofEarlierPatterns) {
      if (Boolean.TRUE.equals(
          budget.attempted(
              STEPS_PER_COMPARISON,
              share -> Proofs.holdAlike(earlier.term(), condition.term(), alphabet, share)))) {
        return earlier;
      }
    }
    if (ofThisPattern.size() < MOST_COMPARED) {
      ofThisPattern.add(condition);
    }
    return condition;
  }

  /** Returns a number that is the same for terms with the same operators and letters. */
  int shape(Term root) {
    return shapeOf.computeIfAbsent(
        root, unseen -> Terms.<Integer>fold(unseen, budget, this::shape));
  }

  private int shape(Term term, List<Integer> parts) {
    Object detail =
        switch (term.kind()) {
          case LETTERS -> term.letters();
          case REPEAT -> List.of(term.min(), term.max());
          default -> "";
        };
    int known = shapes.size();
    int number =
        shapes.computeIfAbsent(List.of(term.kind(), detail, List.copyOf(parts)), unseen -> known);
    budget.work(30L + (term.kind() == Term.Kind.LETTERS ? term.letters().rangeCount() : 0));
    budget.allocate(number == known ? 200 : 0);
    return number;
  }
}
