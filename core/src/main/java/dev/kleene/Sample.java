package dev.kleene;

import java.util.List;

/** Words drawn at random, and the lengths that they were drawn from. */
public final class Sample {
  private final List<String> words;
  private final int minLength;
  private final int maxLength;

  Sample(List<String> words, int minLength, int maxLength) {
    this.words = List.copyOf(words);
    this.minLength = minLength;
    this.maxLength = maxLength;
  }

  /** Returns the words in the order drawn; a word may come more than once. */
  public List<String> words() {
    return words;
  }

  /** Returns the least length that a word could have had. */
  public int minLength() {
    return minLength;
  }

  /** Returns the greatest length that a word could have had. */
  public int maxLength() {
    return maxLength;
  }

  @Override
  public String toString() {
    return words.toString();
  }
}
