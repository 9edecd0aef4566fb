package dev.kleene.word.family;

import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.NodeLengths;
import java.math.BigInteger;

/**
 * What a {@link Descent} finds its way by: the letters of a word, or the hits of a machine in it.
 */
public interface Gauge {
  /**
   * Returns the orbits in which alike words leave the machine in one state, and are empty or not.
   */
  Orbits orbits();

  /** Returns the units of a word entered in a state, or {@link Numbers#TOO_LARGE}. */
  BigInteger weight(Node word, int state);

  int exit(Node word, int state);

  /** Returns the gauge of letters, for words that may be open. */
  static Gauge ofLetters(Numbers saturating) {
    Budget budget = saturating.budget();
    Orbits orbits = new Orbits((left, right) -> (left.size() == 0) == (right.size() == 0), budget);
    NodeLengths low = new NodeLengths(Numbers.unlimited(budget));
    NodeLengths lengths =
        new NodeLengths(
            saturating,
            member ->
                orbits.value(
                    member,
                    Quantity.OfWord.LENGTH,
                    Orbits.window(member) + 1,
                    low::of,
                    saturating));
    return new Gauge() {
      @Override
      public Orbits orbits() {
        return orbits;
      }

      @Override
      public BigInteger weight(Node word, int state) {
        return lengths.of(word);
      }

      @Override
      public int exit(Node word, int state) {
        return state;
      }
    };
  }
}
