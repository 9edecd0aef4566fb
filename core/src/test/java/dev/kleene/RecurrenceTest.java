package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecurrenceTest {
  static int count(String text, String pattern) {
    int count = 0;
    for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
      count++;
    }
    return count;
  }

  @Test
  void countsAgreeWithExpansion() {
    Random random = new Random(3);
    for (int round = 0; round < 1500; round++) {
      String letters = round % 3 == 0 ? "aaaaab" : "a😀";
      String first = Plain.text(random, letters, random.nextInt(5));
      String second = Plain.text(random, letters, random.nextInt(4));
      String rule = Plain.text(random, "XY", 1 + random.nextInt(3));
      List<String> terms = new ArrayList<>(List.of(first, second));
      while (terms.size() < 40 && terms.get(terms.size() - 1).length() < 4000) {
        StringBuilder next = new StringBuilder();
        rule.chars().forEach(c -> next.append(terms.get(terms.size() - (c == 'X' ? 2 : 1))));
        terms.add(next.toString());
        if (next.length() > 20_000 || terms.get(terms.size() - 2).length() > 20_000) {
          break;
        }
      }
      int index = Math.max(1, terms.size() - random.nextInt(3));
      String text = terms.get(index - 1);
      int length = text.codePointCount(0, text.length());
      int size = 1 + random.nextInt(round % 5 == 0 ? 900 : 9);
      int from = text.offsetByCodePoints(0, random.nextInt(Math.max(1, length - size)));
      String pattern =
          length < size || round % 7 == 0
              ? Plain.text(random, letters, size)
              : text.substring(from, text.offsetByCodePoints(from, size));
      Word word = Word.recurrence(first, second, rule, index);
      String description = List.of(first, second, rule, index, pattern).toString();
      int modulus = 1 + random.nextInt(50);
      assertThat(word.length()).as(description).isEqualTo(length);
      assertThat(word.occurrences(pattern)).as(description).isEqualTo(count(text, pattern));
      assertThat(word.occurrencesMod(pattern, modulus)).isEqualTo(count(text, pattern) % modulus);
    }
  }

  @Test
  void residuesAgreeWithExactNumbersForAnyModulus() {
    Word word = Word.recurrence("ab", "ba", "XYYX", 3000);
    for (long modulus : new long[] {1, 2, 1L << 32, 1L << 62, Long.MAX_VALUE, 999_999_999_999L}) {
      assertThat(word.occurrencesMod("abba", modulus))
          .isEqualTo(word.occurrences("abba").mod(BigInteger.valueOf(modulus)).longValueExact());
    }
  }

  @Test
  void aSmallExactCountIsGivenEvenIfTheWordIsImmense() {
    long index = 1_000_000_000_000_000_000L;
    assertThat(Word.recurrence("0", "1", "YX", index).occurrences("00")).isZero();
    assertThat(Word.recurrence("a", "b", "XX", index).occurrences("a")).isZero();
    assertThat(Word.recurrence("a", "bb", "X", index).length()).isEqualTo(2);
  }

  @Test
  void anImmenseExactCountIsRefusedWithLittleWork() {
    Word word = Word.recurrence("0", "1", "YX", 1_000_000_000_000_000_000L);
    assertThatThrownBy(() -> word.withLimits(Limits.defaults().withMaxWork(50_000)).length())
        .isInstanceOf(KleeneException.class)
        .isInstanceOfSatisfying(
            KleeneException.class,
            refusal -> assertThat(refusal.kind()).isEqualTo(KleeneException.Kind.LIMIT));
  }
}
