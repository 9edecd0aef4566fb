package dev.kleene.term;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks over terms, on a heap stack so that any nesting is safe. */
public final class Terms {
  /** Computes the value of a node from the values of its children. */
  public interface Fold<N, T> {
    /** The list is only valid during the call. */
    T apply(N node, List<T> children);
  }

  private static final int LONGEST_IN_BITS = 512;

  private Terms() {}

  /** Applies the fold to every term, children first and from left to right. */
  public static <T> T fold(Term root, Budget budget, Fold<Term, T> fold) {
    return fold(root, budget, Term::children, fold);
  }

  /** Folds with another view of what the children of a term are. */
  public static <T> T fold(
      Term root, Budget budget, Function<Term, List<Term>> childrenOf, Fold<Term, T> fold) {
    return foldTree(root, budget, childrenOf, fold);
  }

  /** Folds any tree, whose nodes may be made as they are reached. */
  public static <N, T> T foldTree(
      N root, Budget budget, Function<N, List<N>> childrenOf, Fold<N, T> fold) {
    List<N> path = new ArrayList<>(List.of(root));
    List<List<N>> childLists = new ArrayList<>(List.of(childrenOf.apply(root)));
    IntList childrenDone = new IntList(budget);
    childrenDone.add(0);
    List<T> values = new ArrayList<>();
    while (!path.isEmpty()) {
      budget.work(10);
      int top = path.size() - 1;
      int done = childrenDone.get(top);
      if (done < childLists.get(top).size()) {
        N child = childLists.get(top).get(done);
        childrenDone.set(top, done + 1);
        List<N> below = childrenOf.apply(child);
        if (below.isEmpty()) {
          budget.work(10);
          values.add(fold.apply(child, List.of()));
        } else {
          path.add(child);
          childLists.add(below);
          childrenDone.add(0);
        }
      } else {
        List<T> children = values.subList(values.size() - done, values.size());
        T value = fold.apply(path.remove(top), children);
        children.clear();
        values.add(value);
        childLists.remove(top);
        childrenDone.pop();
      }
    }
    childrenDone.free();
    return values.get(0);
  }

  /** Tells whether there is a lookbehind anywhere in the term, the meanings of anchors included. */
  public static boolean looksBehind(Term root, Budget budget) {
    return fold(root, budget, (term, below) -> term.isLookbehind() || below.contains(true));
  }

  /** Returns the children, and in place of one with the same associative operator, its own. */
  public static List<Term> operands(Term term) {
    Term.Kind kind = term.kind();
    if (kind != Term.Kind.CONCAT && kind != Term.Kind.UNION && kind != Term.Kind.INTERSECTION) {
      return term.children();
    }
    boolean nested = false;
    for (int i = 0; !nested && i < term.children().size(); i++) {
      nested = term.children().get(i).kind() == kind;
    }
    if (!nested) {
      return term.children();
    }
    List<Term> operands = new ArrayList<>();
    List<Term> pending = new ArrayList<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.remove(pending.size() - 1);
      if (next.kind() != kind) {
        operands.add(next);
        continue;
      }
      for (int i = next.children().size() - 1; i >= 0; i--) {
        pending.add(next.children().get(i));
      }
    }
    return operands;
  }

  /** Returns the term of the reversed words. */
  public static Term reverse(Term root, Budget budget) {
    return fold(
        root,
        budget,
        (term, children) -> {
          budget.allocate(children.isEmpty() ? 0 : Term.BYTES);
          List<Term> reversed = new ArrayList<>(children);
          Collections.reverse(reversed);
          return switch (term.kind()) {
            case CONCAT -> term.with(reversed);
            case AHEAD -> Term.wrap(Term.Kind.BEHIND, children.get(0));
            case NOT_AHEAD -> Term.wrap(Term.Kind.NOT_BEHIND, children.get(0));
            case BEHIND -> Term.wrap(Term.Kind.AHEAD, children.get(0));
            case NOT_BEHIND -> Term.wrap(Term.Kind.NOT_AHEAD, children.get(0));
            case AUTOMATON -> Term.of(term.automaton().reverse(budget));
            case UNITS -> Term.overUnits(children.get(0), !term.isReversed());
            default -> term.with(children);
          };
        });
  }

  /**
   * Returns the length of every span that the term matches, if its form shows that they have one.
   */
  public static @Nullable BigInteger onlyLength(Term root, Budget budget) {
    BigInteger several = BigInteger.ONE.negate();
    BigInteger length =
        fold(
            root,
            budget,
            term -> term.isLookaround() ? List.of() : term.children(),
            (Term term, List<BigInteger> parts) ->
                switch (term.kind()) {
                  case LETTERS -> BigInteger.ONE;
                  case AHEAD, NOT_AHEAD, BEHIND, NOT_BEHIND, ANCHOR -> BigInteger.ZERO;
                  case COMPLEMENT, AUTOMATON, UNITS -> several;
                  case CONCAT ->
                      parts.contains(several)
                          ? several
                          : parts.stream().reduce(BigInteger.ZERO, BigInteger::add);
                  case UNION ->
                      Collections.frequency(parts, parts.get(0)) == parts.size()
                          ? parts.get(0)
                          : several;
                  case INTERSECTION -> Collections.max(parts);
                  case REPEAT ->
                      parts.get(0).signum() == 0
                              || (parts.get(0).signum() > 0
                                  && term.min() == term.max()
                                  && parts.get(0).bitLength() < LONGEST_IN_BITS)
                          ? parts.get(0).multiply(BigInteger.valueOf(term.min()))
                          : several;
                });
    return length.signum() < 0 ? null : length;
  }

  /** Returns the distinct sets of letters in a term, in a fixed order. */
  public static Set<CodePointSet> letterSets(Term root, Budget budget) {
    return letterSets(root, true, budget);
  }

  /** Returns those that the user wrote, without the ones that spell out an anchor. */
  public static Set<CodePointSet> writtenSets(Term root, Budget budget) {
    return letterSets(root, false, budget);
  }

  private static Set<CodePointSet> letterSets(Term root, boolean inAnchors, Budget budget) {
    Set<CodePointSet> sets = new LinkedHashSet<>();
    List<Term> pending = new ArrayList<>(List.of(root));
    while (!pending.isEmpty()) {
      budget.work(2);
      Term term = pending.remove(pending.size() - 1);
      if (term.kind() == Term.Kind.LETTERS) {
        sets.add(term.letters());
      } else if (term.kind() == Term.Kind.AUTOMATON) {
        budget.work(term.automaton().letters().size());
        sets.addAll(term.automaton().letters());
      } else if (term.kind() == Term.Kind.UNITS) {
        // This operator does not nest, so neither does the call.
        for (CodePointSet units : letterSets(term.body(), inAnchors, budget)) {
          if (inAnchors) {
            CodeUnits.addSeparators(units, sets, budget);
          } else {
            sets.add(CodeUnits.byFirstUnit(units));
          }
        }
        continue;
      }
      for (int i = 0; i < term.children().size(); i++) {
        if (inAnchors || term.kind() != Term.Kind.ANCHOR) {
          pending.add(term.children().get(i));
        }
      }
    }
    return sets;
  }
}
