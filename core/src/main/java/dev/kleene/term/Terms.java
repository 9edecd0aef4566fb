package dev.kleene.term;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Walks over terms, on a heap stack so that any nesting is safe. */
public final class Terms {
  /** Computes the value of a term from the values of its children. */
  public interface Fold<T> {
    /** The list is only valid during the call. */
    T apply(Term term, List<T> children);
  }

  private Terms() {}

  /** Applies the fold to every term, children first and from left to right. */
  public static <T> T fold(Term root, Budget budget, Fold<T> fold) {
    return fold(root, budget, term -> true, fold);
  }

  /** Folds, and hands over no values for the children of a term that is not entered. */
  public static <T> T fold(Term root, Budget budget, Predicate<Term> enter, Fold<T> fold) {
    List<Term> path = new ArrayList<>(List.of(root));
    IntList childrenDone = new IntList(budget);
    childrenDone.add(0);
    List<T> values = new ArrayList<>();
    while (!path.isEmpty()) {
      budget.work(4);
      int top = path.size() - 1;
      Term term = path.get(top);
      int done = childrenDone.get(top);
      if (done < term.children().size() && (done > 0 || enter.test(term))) {
        childrenDone.set(top, done + 1);
        path.add(term.children().get(done));
        childrenDone.add(0);
      } else {
        List<T> children = values.subList(values.size() - done, values.size());
        T value = fold.apply(term, children);
        children.clear();
        values.add(value);
        path.remove(top);
        childrenDone.pop();
      }
    }
    childrenDone.free();
    return values.get(0);
  }

  /** Returns the distinct sets of letters in a term, in a fixed order. */
  public static Set<CodePointSet> letterSets(Term root, Budget budget) {
    Set<CodePointSet> sets = new LinkedHashSet<>();
    List<Term> pending = new ArrayList<>(List.of(root));
    while (!pending.isEmpty()) {
      budget.work(2);
      Term term = pending.remove(pending.size() - 1);
      if (term.kind() == Term.Kind.LETTERS) {
        sets.add(term.letters());
      }
      for (Term child : term.children()) {
        pending.add(child);
      }
    }
    return sets;
  }
}
