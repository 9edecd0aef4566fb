package dev.kleene.search;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/**
 * Finds the rules that may share a word with an outline, without looking at the others.
 *
 * <p>The {@link Outlines} of all rules form a trie, in which a gap is a node that loops: an NFA for
 * a superset of their union. A query walks its product with the outline, so for a word the cost is
 * its length times the nodes alive at once, however many rules there are.
 *
 * <p>Example: of {@code /a/_}, {@code /b/_} and {@code …/x}, the word {@code /a/x} reaches the ends
 * of the first and the last, and no node past {@code /b}.
 */
final class RuleIndex {
  private static final int ROOT = 0;
  private static final int NONE = -1;

  /** A node is numbered by the pair of its parent and its symbol. */
  private final LongIndex nodes;

  private final IntList firstChild;
  private final IntList nextSibling;
  private final IntList enteredInRound;
  private int round;

  /** The nodes where outlines end; each has a chain of entries, in ascending order of lines. */
  private final LongIndex ends;

  private final IntList firstEntry;
  private final IntList lastEntry;
  private final IntList nextEntry;
  private final IntList lines;

  RuleIndex(Budget budget) {
    this.nodes = new LongIndex(budget);
    this.firstChild = new IntList(budget);
    this.nextSibling = new IntList(budget);
    this.enteredInRound = new IntList(budget);
    this.ends = new LongIndex(budget);
    this.firstEntry = new IntList(budget);
    this.lastEntry = new IntList(budget);
    this.nextEntry = new IntList(budget);
    this.lines = new IntList(budget);
    nodes.add(LongIndex.pair(NONE, 0));
    firstChild.add(NONE);
    nextSibling.add(NONE);
    enteredInRound.add(0);
  }

  /** Takes lines in ascending order. */
  void add(int line, List<String> outlines) {
    for (String outline : outlines) {
      int node = ROOT;
      for (int i = 0; i < outline.length(); i++) {
        int child = nodes.add(LongIndex.pair(node, outline.charAt(i)));
        if (child == firstChild.size()) {
          firstChild.add(NONE);
          enteredInRound.add(0);
          nextSibling.add(firstChild.get(node));
          firstChild.set(node, child);
        }
        node = child;
      }
      int end = ends.add(node);
      if (end == firstEntry.size()) {
        firstEntry.add(lines.size());
        lastEntry.add(lines.size());
      } else {
        nextEntry.set(lastEntry.get(end), lines.size());
        lastEntry.set(end, lines.size());
      }
      nextEntry.add(NONE);
      lines.add(line);
    }
  }

  /** Tests the lines that may meet an outline, ascending; returns the first to pass, or -1. */
  int first(List<String> outlines, IntPredicate test, Budget budget) {
    PriorityQueue<Integer> entries = new PriorityQueue<>(Comparator.comparingInt(lines::get));
    for (String outline : outlines) {
      long mark = budget.mark();
      walk(outline, entries, budget);
      budget.releaseTo(mark);
    }
    int previous = NONE;
    while (!entries.isEmpty()) {
      budget.work(10);
      int entry = entries.remove();
      if (lines.get(entry) != previous && test.test(lines.get(entry))) {
        return lines.get(entry);
      }
      previous = lines.get(entry);
      if (nextEntry.get(entry) != NONE) {
        entries.add(nextEntry.get(entry));
      }
    }
    return NONE;
  }

  /**
   * Takes the outline a symbol at a time, with the set of nodes that what came before can reach.
   */
  private void walk(String outline, PriorityQueue<Integer> entries, Budget budget) {
    IntList alive = new IntList(budget);
    IntList next = new IntList(budget);
    nextRound();
    enter(ROOT, alive);
    for (int at = 0; at < outline.length() && !alive.isEmpty(); at++) {
      char symbol = outline.charAt(at);
      nextRound();
      for (int i = 0; i < alive.size(); i++) {
        budget.work(8);
        int node = alive.get(i);
        if (Outlines.isGap(symbol) || takes(symbolOf(node), symbol)) {
          enter(node, next);
        }
        if (!Outlines.isGap(symbol)) {
          enter(child(node, symbol), next);
        }
      }
      for (int i = 0; Outlines.isGap(symbol) && i < next.size(); i++) {
        for (int node = firstChild.get(next.get(i)); node != NONE; node = nextSibling.get(node)) {
          budget.work(8);
          if (takes(symbol, symbolOf(node))) {
            enter(node, next);
          }
        }
      }
      IntList spent = alive;
      alive = next;
      next = spent;
      next.clear();
    }
    for (int i = 0; i < alive.size(); i++) {
      int end = ends.find(alive.get(i));
      if (end != NONE) {
        entries.add(firstEntry.get(end));
      }
    }
  }

  private void nextRound() {
    if (round == Integer.MAX_VALUE) {
      round = 0;
      for (int node = 0; node < nodes.size(); node++) {
        enteredInRound.set(node, 0);
      }
    }
    round++;
  }

  /** Adds the node and, as a gap may be empty, the gaps after it. No gap follows another. */
  private void enter(int node, IntList into) {
    if (node != NONE && mark(node, into) && firstChild.get(node) != NONE) {
      mark(child(node, Outlines.GAP), into);
      mark(child(node, Outlines.SEGMENT), into);
    }
  }

  private boolean mark(int node, IntList into) {
    if (node == NONE || enteredInRound.get(node) == round) {
      return false;
    }
    enteredInRound.set(node, round);
    into.add(node);
    return true;
  }

  private static boolean takes(char gap, char symbol) {
    return gap == Outlines.GAP || (gap == Outlines.SEGMENT && symbol != Outlines.SLASH);
  }

  private int child(int node, char symbol) {
    return nodes.find(LongIndex.pair(node, symbol));
  }

  private char symbolOf(int node) {
    return (char) nodes.key(node);
  }
}
