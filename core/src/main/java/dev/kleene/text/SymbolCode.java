package dev.kleene.text;

import dev.kleene.term.Partition;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One byte for each letter, so that the kernels over bytes serve every text. An ASCII letter is
 * itself; any other is a number for its class or, if there are too many such classes, {@link
 * #ESCAPE}. It is safe between threads.
 */
public final class SymbolCode {
  public static final int ESCAPE = 0xFF;
  private static final int ASCII = 0x80;

  private final Partition partition;
  private final int[] classOfSymbol = new int[256];
  private final byte[] symbolOfClass;
  private final boolean overBytes;
  private final boolean escapes;
  private volatile byte @Nullable [] basicPlane;

  private SymbolCode(Partition partition, boolean overBytes) {
    this.partition = partition;
    this.overBytes = overBytes;
    this.symbolOfClass = new byte[partition.size() + 1];
    Arrays.setAll(
        classOfSymbol,
        symbol -> symbol < ASCII || overBytes ? partition.classOf(symbol) : partition.size());
    // The first symbol beyond ASCII is that of the letters outside the alphabet.
    symbolOfClass[partition.size()] = (byte) ASCII;
    int next = ASCII + 1;
    for (int c = 0; c < partition.size() && !overBytes; c++) {
      if (partition.members(c).ceiling(ASCII) >= 0) {
        int symbol = Math.min(next++, ESCAPE);
        symbolOfClass[c] = (byte) symbol;
        classOfSymbol[symbol] = c;
      }
    }
    this.escapes = next > ESCAPE;
    classOfSymbol[ESCAPE] = overBytes ? classOfSymbol[ESCAPE] : escapes ? -1 : partition.size();
  }

  public static SymbolCode ofLetters(Partition partition) {
    return new SymbolCode(partition, false);
  }

  /** Returns the code for an automaton over the bytes of UTF-8, in which each byte is itself. */
  public static SymbolCode ofBytes(Partition partition) {
    return new SymbolCode(partition, true);
  }

  public Partition partition() {
    return partition;
  }

  public boolean isOverBytes() {
    return overBytes;
  }

  public boolean escapes() {
    return escapes;
  }

  /** Returns the class of each symbol, and -1 for the escape. The array must not be changed. */
  public int[] classOfSymbol() {
    return classOfSymbol;
  }

  byte symbol(int letter) {
    return letter < ASCII ? (byte) letter : symbolOfClass[partition.classOf(letter)];
  }

  /** Returns the symbol of every char; that of a surrogate is the escape. */
  byte[] basicPlane() {
    byte[] table = basicPlane;
    if (table == null) {
      table = new byte[Character.MAX_VALUE + 1];
      char[] classes = partition.classesOfChars();
      Arrays.fill(table, symbol(Character.MAX_VALUE));
      for (int unit = 0; unit < classes.length; unit++) {
        table[unit] =
            unit < ASCII
                ? (byte) unit
                : partition.size() > Character.MAX_VALUE
                    ? symbol(unit)
                    : symbolOfClass[classes[unit]];
      }
      Arrays.fill(table, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, (byte) ESCAPE);
      basicPlane = table;
    }
    return table;
  }
}
