package dev.kleene.word;

import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Compares the first or last letters of two words. A node that both have in the same place is
 * passed in one step, which is the usual case for two words of one family.
 */
public final class Ends {
  private static final int BLOCK = 1024;

  private final BigInteger reach;
  private final Budget budget;
  private final NodeLengths lengths;
  private final Blocks blocks;

  /** Looks {@code reach} letters into a word. */
  public Ends(BigInteger reach, Budget budget) {
    this.reach = reach;
    this.budget = budget;
    this.lengths = new NodeLengths(budget);
    this.blocks = new Blocks(reach.shiftRight(8).min(BigInteger.valueOf(BLOCK)).intValue(), budget);
  }

  public boolean sameStart(Node left, Node right) {
    return same(left, right, false);
  }

  public boolean sameStartAndEnd(Node left, Node right) {
    return same(left, right, false) && same(left, right, true);
  }

  private boolean same(Node left, Node right, boolean backward) {
    BigInteger unread = lengths.atMost(left, reach);
    if (!unread.equals(lengths.atMost(right, reach))) {
      return false;
    }
    Cursor one = new Cursor(left, backward);
    Cursor other = new Cursor(right, backward);
    while (unread.signum() > 0) {
      budget.work(20);
      if (one.ready == 0 && other.ready == 0) {
        Node mine = one.pending.element();
        Node theirs = other.pending.element();
        if (mine == theirs) {
          other.pending.pop();
          unread = unread.subtract(lengths.atMost(one.pending.pop(), unread));
        } else {
          boolean tie = mine.size() == theirs.size();
          boolean larger = tie ? mine.height() > theirs.height() : mine.size() > theirs.size();
          (larger ? one : other).open();
        }
      } else if (one.ready == 0 || other.ready == 0) {
        (one.ready == 0 ? one : other).open();
      } else {
        int count = unread.min(BigInteger.valueOf(Math.min(one.ready, other.ready))).intValue();
        int from = one.take(count);
        int otherFrom = other.take(count);
        if (!Arrays.equals(
            one.letters, from, from + count, other.letters, otherFrom, otherFrom + count)) {
          return false;
        }
        unread = unread.subtract(BigInteger.valueOf(count));
      }
    }
    return true;
  }

  /** The unread part of a word: {@code ready} letters of a block, then the pending nodes. */
  private final class Cursor {
    private final boolean backward;
    private final Deque<Node> pending = new ArrayDeque<>();
    private int[] letters = {};
    private int ready;

    Cursor(Node word, boolean backward) {
      this.backward = backward;
      pending.push(word);
    }

    void open() {
      Node node = pending.pop();
      Node[] parts = node.parts();
      if (blocks.isBlock(node)) {
        letters = blocks.letters(node);
        ready = letters.length;
      } else {
        budget.work(parts.length);
        for (int i = 0; i < parts.length; i++) {
          pending.push(parts[backward ? i : parts.length - 1 - i]);
        }
      }
    }

    /** Reads that many ready letters and returns where they start in the block. */
    int take(int count) {
      ready -= count;
      return backward ? ready : letters.length - ready - count;
    }
  }
}
