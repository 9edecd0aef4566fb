package dev.kleene.number;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbered sums that are added to one another: machine words under a small modulus, else exact. */
public final class Sums {
  private final Numbers numbers;
  private final @Nullable Modulus modulus;
  private final long[] residues;
  private final @Nullable BigInteger[] large;

  /** Starts with that many zeros. */
  public Sums(int count, Numbers numbers) {
    this.numbers = numbers;
    this.modulus = numbers.smallModulus();
    this.residues = numbers.budget().longs(modulus == null ? 0 : count);
    numbers.budget().allocate(modulus == null ? 4L * count : 0);
    this.large = new BigInteger[modulus == null ? count : 0];
  }

  public boolean isZero(int place) {
    return modulus == null ? large[place] == null : residues[place] == 0;
  }

  public BigInteger get(int place) {
    return modulus == null
        ? Objects.requireNonNullElse(large[place], BigInteger.ZERO)
        : BigInteger.valueOf(residues[place]);
  }

  /** Sets a sum that is zero. */
  public void set(int place, BigInteger value) {
    if (modulus == null) {
      large[place] = numbers.accumulate(null, value);
    } else {
      residues[place] = modulus.reduce(value);
    }
  }

  public void add(int to, int from) {
    if (modulus == null) {
      large[to] = numbers.accumulate(large[to], get(from));
    } else {
      residues[to] = modulus.add(residues[to], residues[from]);
    }
  }

  /** Gives back the memory of a sum that is not needed again. */
  public void drop(int place) {
    if (modulus == null) {
      numbers.budget().release(Numbers.bytes(get(place)));
      large[place] = null;
    }
  }
}
