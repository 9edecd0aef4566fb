package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Inputs and referees for the tests of every package. */
public final class Samples {
  private Samples() {}

  /** Returns every word up to that length, by length and then in the order of the letters. */
  public static List<String> words(String letters, int longest) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < longest; i++) {
      for (char letter : letters.toCharArray()) {
        words.add(words.get(i) + letter);
      }
    }
    return words;
  }

  /** Returns a pattern over a, b and c, with intersections and complements. */
  public static String extendedPattern(Random random, int size) {
    return ComparisonTest.pattern(random, size);
  }

  /** Returns the automaton of dk.brics for an {@link #extendedPattern}. */
  public static Automaton brics(String regex) {
    return ComparisonTest.brics(regex);
  }

  /** Reads a JavaScript regex with the extended operators, as the internal packages take it. */
  public static Regular regular(String regex, String alphabet) {
    Dialect dialect = Dialect.of(Syntax.ECMA).withExtendedOperators().withAlphabet(alphabet);
    return Language.parse(regex, dialect).scanner().language();
  }

  /** Returns bytes in memory as a source. */
  public static Utf8Source source(byte[] bytes) {
    return new Utf8Source() {
      @Override
      public long size() {
        return bytes.length;
      }

      @Override
      public void read(long position, byte[] buffer, int length) {
        System.arraycopy(bytes, (int) position, buffer, 0, length);
      }
    };
  }

  /** Returns the default limits with that many steps, as a budget. */
  public static Budget budget(long steps) {
    return new Budget(Limits.defaults().withMaxWork(steps));
  }
}
