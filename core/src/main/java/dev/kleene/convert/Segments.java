package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Parts;
import dev.kleene.written.Written;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Rewrites the stretches between the groups and the outer anchors of a pattern, each as if it were
 * a whole pattern. That is right only if nothing in a stretch sees past its ends, so the result is
 * a guess.
 */
final class Segments {
  /** What stays in place, with the stretches inside it rewritten on their own. */
  enum Kept {
    /**
     * Also each bracket with a lookaround or flags in it, so that the stretches are the smallest.
     */
    BRACKETS,
    GROUPS,
    NOTHING
  }

  private final Parts parts;
  private final Kept kept;
  private final Predicate<Written> isTrouble;
  private final Budget budget;

  /**
   * Prepares the rewriting.
   *
   * @param isTrouble tells the lookarounds that have to go, which are moved into a group beside
   *     them
   */
  Segments(Parts parts, Kept kept, Predicate<Written> isTrouble) {
    this.parts = parts;
    this.kept = kept;
    this.isTrouble = isTrouble;
    this.budget = parts.budget();
  }

  /** Applies the rewriting to each stretch from left to right. */
  Written rewritten(Written root, UnaryOperator<Written> rewrite) {
    return Terms.<Node, Written>foldTree(
        node(root),
        budget,
        node -> node.below.stream().map(this::node).toList(),
        (node, below) ->
            !below.isEmpty()
                ? node.part.kind() == Written.Kind.SEQUENCE
                    ? Written.sequence(below)
                    : parts.with(node.part, List.copyOf(below))
                : node.part.children().isEmpty() || isKept(node.part)
                    ? node.part
                    : rewrite.apply(node.part));
  }

  /** A part, and what it is divided into; a stretch is not divided. */
  private record Node(Written part, List<Written> below) {}

  private Node node(Written part) {
    List<Written> children = part.children();
    budget.work(10L * children.size());
    if (part.kind() == Written.Kind.SEQUENCE) {
      List<Written> stretches = stretches(kept == Kept.NOTHING ? children : sunk(children));
      boolean whole = stretches.size() == 1 && !isKept(stretches.get(0));
      return new Node(part, whole ? List.of() : stretches);
    }
    boolean anchored =
        part.kind() == Written.Kind.OPTIONS
            && children.stream()
                .anyMatch(
                    option ->
                        option.kind() == Written.Kind.SEQUENCE
                            && stretches(option.children()).size() > 1);
    // A rewritten stretch has no order of its own, which an atomic part would need.
    return new Node(
        part,
        anchored || (isKept(part) && part.kind() != Written.Kind.ATOMIC) ? children : List.of());
  }

  private boolean isKept(Written part) {
    boolean bracket =
        switch (part.kind()) {
          case GROUP -> part.term().looks() || part.header().flags() != null;
          case REPEAT, OPTIONS -> part.term().looks();
          default -> false;
        };
    return kept != Kept.NOTHING && (part.hasGroups() || (kept == Kept.BRACKETS && bracket));
  }

  private List<Written> stretches(List<Written> row) {
    int from = 0;
    int to = row.size();
    while (from < to && row.get(from).kind() == Written.Kind.ANCHOR) {
      from++;
    }
    while (from < to && row.get(to - 1).kind() == Written.Kind.ANCHOR) {
      to--;
    }
    List<Written> stretches = new ArrayList<>(row.subList(0, from));
    for (int start = from, end; start < to; start = end) {
      end = start + 1;
      while (end < to && !isKept(row.get(start)) && !isKept(row.get(end))) {
        end++;
      }
      stretches.add(Written.sequence(row.subList(start, end)));
    }
    stretches.addAll(row.subList(to, row.size()));
    return stretches;
  }

  /** Moves each lookahead into the group after it, and each lookbehind into the one before. */
  private List<Written> sunk(List<Written> row) {
    Deque<Written> done = new ArrayDeque<>();
    for (Written next : row) {
      Written part = next;
      while (!done.isEmpty()) {
        Written last = done.getLast();
        if (part.captures() && mustGo(last, Term.Kind.AHEAD, Term.Kind.NOT_AHEAD)) {
          part = Written.group(joined(last, part.body()), part.header());
        } else if (last.captures() && mustGo(part, Term.Kind.BEHIND, Term.Kind.NOT_BEHIND)) {
          part = Written.group(joined(last.body(), part), last.header());
        } else {
          break;
        }
        done.removeLast();
      }
      done.addLast(part);
    }
    return List.copyOf(done);
  }

  private boolean mustGo(Written part, Term.Kind positive, Term.Kind negative) {
    Term.Kind kind = part.term().kind();
    return part.kind() == Written.Kind.LOOK
        && (kind == positive || kind == negative)
        && !part.hasGroups()
        && isTrouble.test(part);
  }

  private Written joined(Written first, Written second) {
    List<Written> row = new ArrayList<>();
    for (Written part : List.of(first, second)) {
      row.addAll(part.kind() == Written.Kind.SEQUENCE ? part.children() : List.of(part));
    }
    budget.allocate(Written.BYTES + 16L * row.size());
    return Written.sequence(row);
  }
}
