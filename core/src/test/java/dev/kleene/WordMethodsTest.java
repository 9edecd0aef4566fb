package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.KleeneException.Kind;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordMethodsTest {
  private static final Limits DEFAULTS = Limits.defaults();

  @Test
  void everyWayToMakeAWordGivesItsLetters() {
    assertThat(Word.of(new StringBuilder("a😀")).text()).isEqualTo("a😀");
    assertThat(Word.ofUtf8(Samples.source("é😀".getBytes(StandardCharsets.UTF_8))).text())
        .isEqualTo("é😀");
    assertThat(Word.recurrence("a", "b", "XYX", 4).text()).isEqualTo("babab");
    assertThat(Word.recurrence("a", "b", "XY", BigInteger.ONE, DEFAULTS).text()).isEqualTo("a");
    assertThat(Word.morphism("a->ab,b->a", "ac", 3).text()).isEqualTo("abaabc");
    assertThat(Word.morphism("a->b", "a", BigInteger.ZERO, DEFAULTS).text()).isEqualTo("a");
    assertThat(Word.parse("(\"ab\"^2 \"c\")^2").text()).isEqualTo("ababcababc");
    assertThat(Word.parse("F(2)", "F(0) = \"0\"; F(n) = F(n-1) \"1\"").text()).isEqualTo("011");
    assertThat(Word.of("ab").concat(Word.of("c")).power(2).text()).isEqualTo("abcabc");
    assertThat(Word.of("ab").power(0).text()).isEmpty();
  }

  @Test
  void badBytesAreRefusedWhenTheyAreRead() {
    assertRefused(Kind.IO, Word.ofUtf8(Samples.source(new byte[] {'a', (byte) 0xFF}))::length);
  }

  @Test
  void slicesStopAtTheEndOfTheWord() {
    Word word = Word.of("a😀cd");
    assertThat(word.slice(1, 3).text()).isEqualTo("😀c");
    assertThat(word.slice(2, 2).text()).isEmpty();
    assertThat(word.slice(2, 99).text()).isEqualTo("cd");
    assertThat(word.sliceFrom(BigInteger.ONE).text()).isEqualTo("😀cd");
    assertThat(word.sliceFrom(BigInteger.TEN).text()).isEmpty();
  }

  @Test
  void theRestOfAFamilyKeepsItsOffset() {
    Word word = Word.morphism("a->ab,b->a", "a", 9);
    String expected = word.text().substring(5);
    Word rest =
        word.sliceFrom(BigInteger.TWO).sliceFrom(BigInteger.valueOf(3)).withLimits(DEFAULTS);
    assertThat(rest.text()).isEqualTo(expected);
    assertThat(rest.length()).isEqualTo(expected.length());
    assertThat(rest.slice(1, 9).text()).isEqualTo(expected.substring(1, 9));
    assertThat(rest.occurrences("aba")).isEqualTo(RecurrenceTest.count(expected, "aba"));
  }

  @Test
  void occurrencesMayOverlap() {
    Word word = Word.of("aaab").power(10);
    assertThat(word.length()).isEqualTo(40);
    assertThat(word.lengthMod(7)).isEqualTo(5);
    assertThat(word.occurrences("aa")).isEqualTo(20);
    assertThat(word.occurrences(List.of("ba", "c")))
        .map(BigInteger::intValue)
        .containsExactly(9, 0);
    assertThat(word.occurrencesMod("aa", 7)).isEqualTo(6);
    assertThat(word.occurrencesMod(List.of("ba", "a"), 4)).containsExactly(1L, 2L);
    assertThat(word.occurrences(Language.parse("a*"))).isEqualTo(60);
    assertThat(word.occurrencesMod(Language.parse("a*"), 7)).isEqualTo(4);
    assertThat(word.locate("aa", 1)).hasValue(BigInteger.ZERO);
    assertThat(word.locate("aa", 20)).hasValue(BigInteger.valueOf(37));
    assertThat(word.locate("aa", 21)).isEmpty();
  }

  @Test
  void aWordIsWrittenAsLettersOrAsAnExpression() throws IOException {
    StringBuilder out = new StringBuilder();
    Word word = Word.of("a😀").power(5000);
    word.writeTo(out);
    assertThat(out).hasToString("a😀".repeat(5000));
    assertThat(word.expression()).isEqualTo("\"a😀\"^5000");
    assertThat(word).hasToString("\"a😀\"^5000");
    assertThat(Word.of(Plain.text(new Random(33), "abc", 300_000)))
        .hasToString("(a word with no short expression)");
  }

  @Test
  void badArgumentsAreRefused() {
    Word word = Word.of("ab");
    assertRefused(Kind.ARGUMENT, () -> Word.recurrence("a", "b", "XY", 0));
    assertRefused(Kind.ARGUMENT, () -> Word.morphism("a->b", "a", -1));
    assertRefused(Kind.SYNTAX, () -> Word.parse("\"a"));
    assertRefused(Kind.ARGUMENT, () -> word.power(-1));
    assertRefused(Kind.ARGUMENT, () -> word.slice(-1, 1));
    assertRefused(Kind.ARGUMENT, () -> word.slice(2, 1));
    assertRefused(Kind.ARGUMENT, () -> word.sliceFrom(BigInteger.valueOf(-1)));
    assertRefused(Kind.ARGUMENT, () -> word.lengthMod(0));
    assertRefused(Kind.ARGUMENT, () -> word.occurrencesMod("a", 0));
    assertRefused(Kind.ARGUMENT, () -> word.locate("a", 0));
    assertThatThrownBy(() -> word.withLimits(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void limitsPassToDerivedWords() {
    Limits fewDigits = DEFAULTS.withMaxDigits(5);
    Word held = Word.parse("\"ab\"", "", fewDigits).power(1L << 62).power(1L << 62);
    assertRefused(Kind.LIMIT, held::length);
    assertThat(held.withLimits(DEFAULTS).length()).isEqualTo(BigInteger.ONE.shiftLeft(125));
  }
}
