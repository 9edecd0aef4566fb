package dev.kleene.word;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word as a graph of shared parts. It is a short literal, at least two parts that are not empty,
 * or a {@link Deferred} word. A power is parts that double, so folds need no case for it. Nodes
 * compare by identity.
 */
public final class Node {
  /** The size of every word at least this long. */
  public static final long HUGE = 1L << 62;

  /** The size of a word that holds a deferred one. */
  private static final long OPEN = -1;

  /** Roughly what a node with few parts takes, for a builder to charge. */
  public static final int BYTES = 72;

  private static final Node[] NO_PARTS = {};

  public static final Node EMPTY = new Node(Text.of("").pieces(() -> {}).get(0));

  /** How a node was made, kept only for writing it as an expression. */
  public record Power(Node base, BigInteger exponent) {}

  /** What stands for a word that is too far out to build; its owner knows how to. */
  public interface Deferred {}

  private final Node[] parts;

  /** The text, power or deferred word, or the error of a word that has no definition. */
  private final @Nullable Object detail;

  private final long size;
  private final int height;

  private Node(Text text) {
    this(text, text.knownLength());
  }

  private Node(Object detail, long size) {
    this.parts = NO_PARTS;
    this.detail = detail;
    this.size = size;
    this.height = 0;
  }

  private Node(Node[] parts, @Nullable Power power) {
    long total = 0;
    int tallest = 0;
    for (Node part : parts) {
      boolean open = total == OPEN || part.size == OPEN;
      total = open ? OPEN : Math.min(HUGE - part.size, total) + part.size;
      tallest = Math.max(tallest, part.height);
    }
    this.parts = parts;
    this.detail = power;
    this.size = total;
    this.height = tallest + 1;
  }

  public static Node of(int... letters) {
    return of(new String(letters, 0, letters.length));
  }

  public static Node of(String text) {
    return of(Text.of(text).pieces(() -> {}));
  }

  public static Node of(Text text, Budget budget) {
    return of(text.pieces(budget::poll));
  }

  private static Node of(List<Text> pieces) {
    List<Node> literals = new ArrayList<>();
    for (Text piece : pieces) {
      literals.add(new Node(piece));
    }
    return concat(literals);
  }

  public static Node deferred(Deferred word) {
    return new Node(word, OPEN);
  }

  /** Returns a word without a definition; whatever is built from it is the same. */
  public static Node undefined(KleeneException error) {
    return new Node(error, OPEN);
  }

  public static Node concat(Node... parts) {
    return concat(List.of(parts));
  }

  public static Node concat(List<Node> parts) {
    Node[] kept = new Node[parts.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      Node part = parts.get(i);
      if (part.error() != null) {
        return part;
      }
      if (part.size != 0) {
        kept[count++] = part;
      }
    }
    if (count < 2) {
      return count == 0 ? EMPTY : kept[0];
    }
    return new Node(count == kept.length ? kept : Arrays.copyOf(kept, count), null);
  }

  public static Node power(Node base, BigInteger exponent) {
    if (base.error() != null || base.size == 0 || exponent.equals(BigInteger.ONE)) {
      return base;
    }
    Node result = exponent.signum() == 0 ? EMPTY : base;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      Node[] doubled =
          exponent.testBit(bit) ? new Node[] {result, result, base} : new Node[] {result, result};
      result = new Node(doubled, bit == 0 ? new Power(base, exponent) : null);
    }
    return result;
  }

  public Node[] parts() {
    return parts;
  }

  /** Returns the length of a word that is not open, up to {@link #HUGE}. */
  public long size() {
    return size;
  }

  /** Tells whether the word holds a deferred one, and so has no known size. */
  public boolean isOpen() {
    return size == OPEN;
  }

  int height() {
    return height;
  }

  public @Nullable Text text() {
    return detail instanceof Text text ? text : null;
  }

  public @Nullable Power asPower() {
    return detail instanceof Power power ? power : null;
  }

  public @Nullable Deferred asDeferred() {
    return detail instanceof Deferred deferred ? deferred : null;
  }

  public @Nullable KleeneException error() {
    return detail instanceof KleeneException error ? error : null;
  }
}
