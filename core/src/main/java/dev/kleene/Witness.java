package dev.kleene;

/** A word that settles a comparison of two languages. */
public final class Witness {
  private final Word word;
  private final boolean shortest;
  private final boolean inFirst;

  Witness(Word word, boolean shortest, boolean inFirst) {
    this.word = word;
    this.shortest = shortest;
    this.inFirst = inFirst;
  }

  /** Returns the word, in the most readable letters that the search met. */
  public Word word() {
    return word;
  }

  /** Tells whether it is proved that no shorter word would do. */
  public boolean isShortest() {
    return shortest;
  }

  /** Tells whether the word is in the language that was asked, as against its argument alone. */
  public boolean isInFirst() {
    return inFirst;
  }

  @Override
  public String toString() {
    return word.toString();
  }
}
