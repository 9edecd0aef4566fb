package dev.kleene.word.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Language;
import dev.kleene.Part;
import dev.kleene.RandomFamily;
import dev.kleene.Samples;
import dev.kleene.Span;
import dev.kleene.Trials;
import dev.kleene.Word;
import dev.kleene.limit.Budget;
import dev.kleene.word.Node;
import dev.kleene.word.syntax.Spelling;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DescentTest {
  private static final BigInteger FAR = BigInteger.TEN.pow(18);

  private static String text(Node word, Budget budget) {
    return Spelling.text(Slices.build(word, budget), budget);
  }

  @Test
  void slicesAndRestsAgreeWithExpansion() {
    Random random = new Random(61);
    int slow = 0;
    for (int round = 0; round < Trials.of(700); round++) {
      RandomFamily family = RandomFamily.of(random, "abc", 30_000, 150 + random.nextInt(150));
      String text = family.words().get(family.lastIndex());
      slow += family.lastIndex() >= 150 && text.length() > 100 ? 1 : 0;
      Budget budget = Samples.budget(2_000_000_000L);
      Node word = FarFamilies.member(family, family.lastIndex(), budget);
      for (int i = 0; i < 3; i++) {
        int from = random.nextInt(text.length() + 2);
        int to = from + random.nextInt(i == 0 ? 5 : text.length() + 3);
        String description = family.definitions() + family.lastIndex() + " " + from + ".." + to;
        assertThat(
                text(
                    Slices.bySearch(word, BigInteger.valueOf(from), BigInteger.valueOf(to), budget),
                    budget))
            .as(description)
            .isEqualTo(text.substring(Math.min(from, text.length()), Math.min(to, text.length())));
        assertThat(text(Slices.drop(word, BigInteger.valueOf(from), budget), budget))
            .as(description)
            .isEqualTo(text.substring(Math.min(from, text.length())));
      }
    }
    assertThat(slow).as("words in which rounds can be skipped").isGreaterThan(Trials.of(60));
  }

  @Test
  void farSlicesOfQuickWordsAreThoseOfTheirSettledPrefix() {
    Random random = new Random(62);
    int compared = 0;
    for (int round = 0; round < Trials.of(150); round++) {
      RandomFamily family = RandomFamily.of(random, "abc", 10, 2);
      Budget budget = Samples.budget(2_000_000_000L);
      Node word = FarFamilies.member(family, 1_000_000_000, budget);
      BigInteger from = BigInteger.valueOf(random.nextLong(1L << 50));
      BigInteger to = from.add(BigInteger.valueOf(40));
      Node prefix = Slices.settledPrefix(word, to, budget);
      if (prefix != null && prefix.size() > 1000) {
        compared++;
        assertThat(text(Slices.bySearch(word, from, to, budget), budget))
            .as(family.definitions() + from)
            .isEqualTo(text(Slices.drop(prefix, from, budget), budget));
      }
    }
    assertThat(compared).isGreaterThan(Trials.of(20));
  }

  @Test
  void aRuleThatStartsWithALiteralIsEnteredFar() {
    Word word = Word.morphism("a->baa", "a", FAR.longValue());
    assertThat(word.slice(FAR.longValue() - 2, FAR.longValue() + 6).text()).isEqualTo("bbaabaab");
    assertThat(word.locate("aab", 2)).hasValue(FAR.add(BigInteger.valueOf(3)));
    // This word is a b bc bcc bccc ..., so the kth b stands at 1 + k(k-1)/2.
    Word squares = Word.morphism("a->ab,b->bc", "a", FAR.longValue());
    BigInteger k = BigInteger.TEN.pow(15);
    BigInteger place = k.multiply(k.subtract(BigInteger.ONE)).shiftRight(1).add(BigInteger.ONE);
    assertThat(squares.locate("b", k)).hasValue(place);
    assertThat(squares.slice(place.subtract(BigInteger.TWO), place.add(BigInteger.TWO)).text())
        .isEqualTo("ccbc");
    assertThat(squares.slice(k, place).occurrences("b"))
        .isEqualTo(k.subtract(BigInteger.valueOf(44_721_361)));
  }

  @Test
  void anEmptyWordIsAnsweredAtAnyIndex() {
    Word empty = Word.recurrence("a", "", "YY", FAR.longValue());
    assertThat(empty.text()).isEmpty();
    assertThat(empty.locate("a", 1)).isEmpty();
    assertThat(empty.occurrences(Language.parse("a*"))).isZero();
    for (Part part : Part.values()) {
      assertThat(Language.parse("a*").longest(part, empty))
          .hasValue(new Span(BigInteger.ZERO, BigInteger.ZERO));
    }
  }
}
