package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.Automaton;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsOnWordsTest {
  private static final Comparator<String> ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
  private static final Language NUMERALS = Language.parse("0|[1-9][0-9]*");

  @Test
  void everyQuestionAgreesWithEnumeration() {
    List<String> all = Samples.words("abc", 4);
    Random random = new Random(91);
    for (int round = 0; round < Trials.of(240); round++) {
      String regex = Samples.extendedPattern(random, 1 + random.nextInt(7));
      regex = round % 2 == 0 ? "(" + regex + "|b)*" : regex;
      BricsConstraints others =
          round % 3 == 0 ? BricsConstraints.NONE.and(random, 4) : BricsConstraints.NONE;
      Automaton referee = Samples.brics(regex).intersection(others.automaton());
      Language language = Language.parse(regex, ComparisonTest.EXTENDED);
      String min = Plain.text(random, "Aabcd", random.nextInt(4));
      String max = Plain.text(random, "Aabcd", random.nextInt(5));
      Constraints from = others.constraints().min("").min(min);
      Constraints between = from.max("aaaaaa").max(max);
      List<String> later =
          all.stream().filter(w -> referee.run(w) && ORDER.compare(min, w) <= 0).toList();
      List<String> words = later.stream().filter(w -> ORDER.compare(w, max) <= 0).toList();
      String about = regex + " " + others.brics() + " " + min + ".." + max;

      assertThat(language.count(between)).as(about).isEqualTo(Amount.of(words.size()));
      assertThat(language.count(from).isInfinite()).as(about).isEqualTo(!referee.isFinite());
      assertThat(language.list(between, 2000)).as(about).isEqualTo(words);
      assertThat(language.list(from, later.size())).as(about).isEqualTo(later);
      Optional<String> found = language.findShortest(between).map(Word::text);
      assertThat(found.map(String::length))
          .as(about)
          .isEqualTo(words.stream().findFirst().map(String::length));
      found.ifPresent(word -> assertThat(words).contains(word));
      String probe = all.get(random.nextInt(40));
      assertThat(language.rank(between, probe).map(BigInteger::intValue).orElse(-1))
          .as(about)
          .isEqualTo(words.indexOf(probe));
      assertThat(language.sampleDistinct(between, 400, round).map(Sample::words).orElse(List.of()))
          .as(about)
          .hasSameElementsAs(words);
      Sequence sequence = language.sequence(between);
      int offset = sequence.offset().intValue();
      assertThat(sequence.terms(7).stream().map(BigInteger::longValue))
          .as(about)
          .isEqualTo(
              IntStream.range(offset, offset + 7)
                  .mapToObj(n -> words.stream().filter(w -> w.length() == n).count())
                  .toList());
      if (others == BricsConstraints.NONE) {
        Conversion conversion = Conversion.to(Syntax.JAVA).min(min);
        assertThat(
                all.stream()
                    .filter(Pattern.compile(language.toRegex(conversion)).asMatchPredicate()))
            .as(about)
            .isEqualTo(later);
        assertThat(
                all.stream()
                    .filter(
                        Pattern.compile(language.toRegex(conversion.max(max))).asMatchPredicate()))
            .as(about)
            .isEqualTo(words);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 255, 25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9]",
    "1900, 2099, 20[0-9]{2}|19[0-9]{2}",
    "1, 1000, '1000|[1-9][0-9]{0,2}'"
  })
  void aRangeOfNumbersIsWrittenAsPeopleWriteIt(String min, String max, String regex) {
    assertThat(NUMERALS.toRegex(Conversion.to(Syntax.JAVA).min(min).max(max))).isEqualTo(regex);
  }

  @Test
  void aRangeWithTooManyRowsIsWrittenFromItsAutomaton() {
    Language even = Language.parse("0*(10*10*)*");
    Pattern result = Pattern.compile(even.toRegex(Conversion.to(Syntax.JAVA).max("10110101")));
    assertThat(Samples.words("01", 9).stream().filter(result.asMatchPredicate()))
        .isEqualTo(even.list(Constraints.none().max("10110101"), 1000));
  }

  @Test
  void longBoundsAreCountedByValue() {
    Random random = new Random(92);
    BigInteger min = new BigInteger(3000, random);
    BigInteger max = new BigInteger(4000, random);
    Constraints between = Constraints.none().min(min.toString()).max(max.toString());
    BigInteger five = BigInteger.valueOf(5);
    assertThat(NUMERALS.intersect(Language.parse(".*[05]")).count(between).value())
        .isEqualTo(max.divide(five).subtract(min.subtract(BigInteger.ONE).divide(five)));
  }

  @Test
  void aBoundNeedsNoDfaOfTheWholeLanguage() {
    Language exploding =
        Language.parse("[ab]{1,3}|c[ab]*a[ab]{30}c[ab]{30}a[ab]*")
            .withLimits(Limits.defaults().withMaxWork(1_000_000));
    assertThat(exploding.count(Constraints.none().min("baa").max("bba"))).isEqualTo(Amount.of(3));
  }

  @Test
  void lettersGoByCodePointAndNotByChar() {
    Constraints between = Constraints.none().min("\uD7FF").max("\uD800\uDC00");
    assertThat(Language.parse("(?s).").count(between)).isEqualTo(Amount.of(0x2002));
    assertThat(Language.parse("ab+*", Syntax.POSTFIX).findShortest(Constraints.none().min("bc")))
        .map(Word::length)
        .contains(BigInteger.valueOf(3));
  }
}
