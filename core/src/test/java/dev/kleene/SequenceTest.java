package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.number.Linear;
import dk.brics.automaton.Automaton;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceTest {

  /** Holds the recurrence to the terms, and checks that it neither starts late nor is too long. */
  private static void assertLeast(Sequence sequence, List<BigInteger> terms, String description) {
    assertThat(sequence.terms(terms.size())).as(description).isEqualTo(terms);
    List<BigInteger> factors = sequence.recurrence();
    int order = factors.size();
    int from = sequence.from().subtract(sequence.offset()).intValue();
    List<BigInteger> all = sequence.terms(from + 2 * order + 1);
    IntPredicate holds =
        n ->
            IntStream.range(0, order)
                .mapToObj(i -> factors.get(i).multiply(all.get(n - 1 - i)))
                .reduce(BigInteger.ZERO, BigInteger::add)
                .equals(all.get(n));
    assertThat(IntStream.range(from, all.size()).allMatch(holds)).as(description).isTrue();
    assertThat(from == order || !holds.test(from - 1)).as(description).isTrue();
    IntFunction<BigInteger[]> window =
        n -> all.subList(from + n, from + n + order).toArray(new BigInteger[0]);
    assertThat(Linear.rank(window, Samples.budget(1L << 40))).as(description).isEqualTo(order);
  }

  @Test
  void countsByLengthAgreeWithBrics() {
    Random random = new Random(67);
    for (int round = 0; round < Trials.of(400); round++) {
      String regex = Samples.extendedPattern(random, 1 + random.nextInt(9));
      BricsConstraints constraints = BricsConstraints.NONE;
      for (int count = random.nextInt(3); count > 0; count--) {
        constraints = constraints.and(random, 5);
      }
      Language language = Language.parse(regex, ComparisonTest.EXTENDED);
      Automaton referee = Samples.brics(regex).intersection(constraints.automaton());
      Sequence sequence = language.sequence(constraints.constraints());
      int offset = sequence.offset().intValue();
      String description = regex + " " + constraints.brics();
      assertLeast(
          sequence,
          IntStream.range(offset, offset + 30)
              .mapToObj(n -> EnumerationTest.paths(referee, n, n, 1))
              .toList(),
          description);
      assertThat(EnumerationTest.paths(referee, 0, offset - 1, 1)).as(description).isZero();
      int longest = random.nextBoolean() ? random.nextInt(12) : 150;
      assertThat(language.count(constraints.constraints().lengthBetween(0, longest)).value())
          .as(description)
          .isEqualTo(EnumerationTest.paths(referee, 0, longest, 1));
      assertThat(language.count(constraints.constraints()).isInfinite())
          .as(description)
          .isEqualTo(!referee.isFinite());
    }
  }

  @Test
  void countsByIndexAgreeWithEachWord() {
    Random random = new Random(68);
    for (int round = 0; round < Trials.of(250); round++) {
      RandomFamily given = RandomFamily.of(random, "aab", 3000, 40);
      WordFamily family = WordFamily.parse(given.name() + "(n)", given.definitions());
      Language language =
          Language.parse(
              Plain.random(random, 1 + random.nextInt(5))
                  .brics()
                  .replace("#", "x")
                  .replace("c", "."));
      String pattern = Plain.text(random, "ab", 1 + random.nextInt(5));
      List<Word> words = new ArrayList<>(given.words().stream().map(Word::of).toList());
      while (words.size() < 45) {
        words.add(Word.parse(given.name() + "(" + words.size() + ")", given.definitions()));
      }
      String description = language + " " + pattern + given.definitions();
      assertLeast(family.lengths(), words.stream().map(Word::length).toList(), description);
      assertLeast(
          family.occurrences(pattern),
          words.stream().map(word -> word.occurrences(pattern)).toList(),
          description);
      assertLeast(
          family.occurrences(language),
          words.stream().map(word -> word.occurrences(language)).toList(),
          description);
    }
  }

  @Test
  void theFirstTermsOutliveTheRecurrence() {
    Limits few = Limits.defaults().withMaxWork(50_000_000);
    Sequence bounded =
        Language.parse("[ab]{0,1000000000}").withLimits(few).sequence(Constraints.none());
    assertThat(bounded.terms(4)).map(BigInteger::intValue).containsExactly(1, 2, 4, 8);
    assertThat(bounded.termsMod(4, BigInteger.valueOf(3)))
        .map(BigInteger::intValue)
        .containsExactly(1, 2, 1, 2);
    assertRefused(KleeneException.Kind.LIMIT, bounded::recurrence);

    BigInteger far = BigInteger.TEN.pow(18);
    BigInteger prime = BigInteger.valueOf(1_000_000_007);
    Sequence late =
        Language.parse("[ab]*").sequence(Constraints.none().lengthAtLeast(far).lengthMod(1, 2));
    assertThat(late.termsMod(2, prime))
        .containsExactly(BigInteger.ZERO, BigInteger.TWO.modPow(far.add(BigInteger.ONE), prime));

    Sequence family =
        WordFamily.morphism("a->ab", "a", few.withMaxWork(300_000)).occurrences("b".repeat(3000));
    assertRefused(KleeneException.Kind.LIMIT, family::recurrence);
    assertThat(family.withLimits(few).terms(2)).containsExactly(BigInteger.ZERO, BigInteger.ZERO);
  }

  @Test
  void theOffsetIsALowerBoundAndNoResidue() {
    Language all = Language.parse("a*");
    Constraints odd = Constraints.none().lengthMod(1, 2);
    for (int least = 0; least < 5; least++) {
      Sequence sequence = all.sequence(odd.lengthAtLeast(least));
      assertThat(sequence.offset()).isEqualTo(least);
      assertThat(sequence.termsMod(2, BigInteger.TEN))
          .map(BigInteger::intValue)
          .containsExactly(least % 2, 1 - least % 2);
    }
  }

  @Test
  void aLateChangeIsNotMissed() {
    Sequence late = WordFamily.morphism("a->ab", "a").occurrences("b".repeat(300));
    assertThat(late.recurrence()).map(BigInteger::intValue).containsExactly(2, -1);
    assertThat(late.from()).isEqualTo(301);
    assertThat(Language.parse("a*|b{500}").sequence(Constraints.none()).from()).isEqualTo(502);
  }

  @Test
  void aFamilyStartsAtItsFirstWord() {
    Sequence meow = WordFamily.recurrence("eowm", "eowmeowasm", "XYX").occurrences("meow");
    assertThat(List.of(meow.offset(), meow.from())).map(BigInteger::intValue).containsExactly(1, 3);
    assertThat(meow.numerator()).map(BigInteger::intValue).containsExactly(0, 1);
    assertThat(WordFamily.parse("F(n) F(n-1)", "F(4) = \"a\"; F(n) = F(n-1)^2").lengths().offset())
        .isEqualTo(5);
    assertRefused(KleeneException.Kind.ARGUMENT, () -> WordFamily.parse("F(3)", "F(n) = \"a\""));
    assertThatThrownBy(WordFamily.parse("F(n)", "F(0) = \"a\"; F(n) = F(n-2)")::lengths)
        .hasMessageContaining("a base case is missing");
  }

  @ParameterizedTest
  @CsvSource({
    "(a|bb)*, 1.618034",
    "a*b*c*d*e*f*g*h*, 1",
    "[ab]*c[ab]*c[ab]*, 2",
    "([ab]c)*, 1.414214",
    "ab|c, 0",
    "(1|0{1000})*, 1.005266"
  })
  void theGrowthRateIsTheLargestRoot(String regex, BigDecimal rate) {
    assertThat(Language.parse(regex).sequence(Constraints.none()).growthRate())
        .isEqualByComparingTo(rate);
  }
}
