package dev.kleene.term;

/** Picks the letter of a set that a person would most like to see in a witness. */
public final class Readability {
  /** Pairs of first and last letters, the most readable range first. */
  private static final int[] TIERS = {
    'a', 'z', '0', '9', 'A', 'Z', '-', '.', '_', '_', '#', '&', '!', '~', ' ', ' ', 0xC0, 0x2AF,
    0x391, 0x3A1, 0x410, 0x44F, 0xA1, 0xAC, '\t', '\n', '\r', '\r', 0xAE, 0x10FFFF, 0, 0xAD
  };

  private Readability() {}

  /** Returns the most readable member of a set that is not empty. */
  public static int letter(CodePointSet set) {
    for (int tier = 0; ; tier += 2) {
      int letter = set.ceiling(TIERS[tier]);
      if (letter >= 0 && letter <= TIERS[tier + 1]) {
        return letter;
      }
    }
  }

  /** Returns a number that is smaller for more readable letters, and differs between letters. */
  public static int rank(int letter) {
    int tier = 0;
    while (letter < TIERS[tier] || letter > TIERS[tier + 1]) {
      tier += 2;
    }
    return tier << 21 | letter;
  }
}
