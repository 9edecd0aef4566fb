package dev.kleene.word;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A word that is known to exist, and whose letters may be found only when they are asked for. It is
 * a class because the first lambda costs a short process more than its whole answer.
 */
public abstract class Promise {
  private final @Nullable BigInteger length;
  private volatile @Nullable Node found;

  /** Takes the length, if that is known. */
  protected Promise(@Nullable BigInteger length) {
    this.length = length;
  }

  /** Returns the promise of a word that is at hand. */
  public static Promise kept(Node word) {
    return new Promise(null) {
      @Override
      protected Node search() {
        return word;
      }
    };
  }

  /** Finds the same word each time. */
  protected abstract Node search();

  /** Returns the length, if it is known without the letters. */
  public final @Nullable BigInteger length() {
    return length;
  }

  public final Node node() {
    Node known = found;
    if (known == null) {
      known = search();
      found = known;
    }
    return known;
  }
}
