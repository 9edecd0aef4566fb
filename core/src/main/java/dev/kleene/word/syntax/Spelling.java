package dev.kleene.word.syntax;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.Refusals;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes a word letter by letter, or as an expression. */
public final class Spelling {
  private static final int BLOCK = 4096;

  private Spelling() {}

  /** Writes the letters of a word that is not open. */
  public static void write(Node word, Appendable out, Budget budget) throws IOException {
    Blocks blocks = new Blocks(BLOCK, budget);
    Deque<Node> pending = new ArrayDeque<>();
    pending.push(word);
    while (!pending.isEmpty()) {
      budget.work(1);
      Node node = pending.pop();
      if (blocks.isBlock(node)) {
        int[] letters = blocks.letters(node);
        String block = new String(letters, 0, letters.length);
        long before = System.nanoTime();
        out.append(block);
        budget.excuse(System.nanoTime() - before);
        budget.poll();
      } else {
        pushParts(node, pending);
      }
    }
  }

  /** Returns the letters of a word that is not open, if they fit in memory. */
  public static String text(Node word, Budget budget) {
    budget.allocate(word.size() > 1 << 29 ? Long.MAX_VALUE : 6 * word.size());
    StringBuilder letters = new StringBuilder();
    try {
      write(word, letters, budget);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return letters.toString();
  }

  /** Returns an expression of literals, powers and parentheses. */
  public static String expression(Node word, Budget budget) {
    Blocks blocks = new Blocks(0, budget);
    StringBuilder out = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(word);
    IntList literal = new IntList(budget);
    while (!pending.isEmpty()) {
      budget.work(10);
      Object next = pending.pop();
      if (next instanceof Node node && node.text() != null) {
        for (int letter : blocks.letters(node)) {
          literal.add(letter);
        }
      } else if (next instanceof Node node) {
        open(node, pending);
      } else {
        flush(literal, out, budget);
        String mark = (String) next;
        out.append(mark.equals("(") ? separator(out) : "").append(mark);
        budget.allocate(6L * mark.length());
      }
    }
    flush(literal, out, budget);
    return out.isEmpty() ? "\"\"" : out.toString();
  }

  private static void flush(IntList literal, StringBuilder out, Budget budget) {
    if (!literal.isEmpty()) {
      long mark = budget.mark();
      budget.allocate(8L * literal.size());
      String folded = Folding.expression(literal.toArray(), budget);
      budget.releaseTo(mark);
      budget.allocate(6L * folded.length());
      out.append(separator(out)).append(folded);
      literal.clear();
    }
  }

  private static void open(Node node, Deque<Object> pending) {
    Node.Power power = node.asPower();
    if (node.asDeferred() != null) {
      throw Refusals.unsupported("a word of a family has no expression without its definitions");
    }
    if (power == null) {
      pushParts(node, pending);
      return;
    }
    boolean bare = power.base().text() != null && power.base().size() < Folding.LONG;
    pending.push((bare ? "^" : ")^") + power.exponent());
    pending.push(power.base());
    pending.push(bare ? "" : "(");
  }

  private static String separator(StringBuilder out) {
    return out.isEmpty() || out.charAt(out.length() - 1) == '(' ? "" : " ";
  }

  private static void pushParts(Node node, Deque<? super Node> pending) {
    for (int i = node.parts().length - 1; i >= 0; i--) {
      pending.push(node.parts()[i]);
    }
  }
}
