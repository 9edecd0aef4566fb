package dev.kleene.word;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A word that is known to exist, and whose letters may be found only when they are asked for. */
public final class Promise {
  private final @Nullable BigInteger length;
  private final Supplier<Node> search;
  private volatile @Nullable Node found;

  /** Takes the length, if that is known, and a search that finds the same word each time. */
  public Promise(@Nullable BigInteger length, Supplier<Node> search) {
    this.length = length;
    this.search = search;
  }

  /** Returns the promise of a word that is at hand. */
  public static Promise kept(Node word) {
    return new Promise(null, () -> word);
  }

  /** Returns the length, if it is known without the letters. */
  public @Nullable BigInteger length() {
    return length;
  }

  public Node node() {
    Node known = found;
    if (known == null) {
      known = search.get();
      found = known;
    }
    return known;
  }
}
