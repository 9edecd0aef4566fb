package dev.kleene.word;

import dev.kleene.limit.Budget;
import dev.kleene.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/** The letters of literals and of other short nodes, written out into a cache of bounded size. */
public final class Blocks {
  private static final int CACHE_BYTES = 1 << 20;

  private final long longest;
  private final Budget budget;
  private Map<Node, int[]> cache = new IdentityHashMap<>();
  private long bytes;

  /** Treats every node of up to {@code longest} letters as a block. */
  public Blocks(long longest, Budget budget) {
    this.longest = longest;
    this.budget = budget;
  }

  public boolean isBlock(Node node) {
    return node.parts().length == 0 || node.size() <= longest;
  }

  public int[] letters(Node block) {
    int[] letters = cache.get(block);
    if (letters != null) {
      return letters;
    }
    if (block.text() != null) {
      return literal(block);
    }
    return remember(block, firstLetters(block, (int) block.size()));
  }

  /** Returns the start of a node that has at least that many letters. */
  public int[] firstLetters(Node word, int count) {
    int[] letters = new int[count];
    int filled = 0;
    Deque<Node> pending = new ArrayDeque<>();
    pending.push(word);
    while (filled < count) {
      budget.work(10);
      Node node = pending.pop();
      int[] known = node.text() != null ? literal(node) : cache.get(node);
      if (known != null) {
        System.arraycopy(known, 0, letters, filled, Math.min(known.length, count - filled));
        filled += known.length;
      } else {
        for (int i = Math.min(node.parts().length, count - filled) - 1; i >= 0; i--) {
          pending.push(node.parts()[i]);
        }
      }
    }
    return letters;
  }

  private int[] literal(Node node) {
    int[] letters = cache.get(node);
    Text text = node.text();
    if (letters == null && text != null) {
      letters = remember(node, text.toArray(budget));
      budget.release(4L * letters.length);
    }
    return Objects.requireNonNull(letters);
  }

  private int[] remember(Node node, int[] letters) {
    if (bytes > CACHE_BYTES) {
      cache = new IdentityHashMap<>();
      bytes = 0;
    }
    bytes += 48 + 4L * letters.length;
    cache.put(node, letters);
    return letters;
  }
}
