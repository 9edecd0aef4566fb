package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.Automaton;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FindTest {
  private static final BigInteger QUINTILLION = BigInteger.TEN.pow(18);

  @Test
  void oneLargeConstraintAgreesWithBrics() {
    agreeWithBrics(1, Trials.of(1500), 1, 70);
  }

  @Test
  void mixedConstraintsAgreeWithBrics() {
    agreeWithBrics(2, Trials.of(2000), 3, 8);
  }

  private static void agreeWithBrics(long seed, int rounds, int constraints, int most) {
    Random random = new Random(seed);
    int found = 0;
    for (int round = 0; round < rounds; round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(16));
      BricsConstraints demand = BricsConstraints.NONE;
      for (int i = random.nextInt(constraints); i >= 0; i--) {
        demand = demand.and(random, most);
      }
      Automaton referee = plain.automaton().intersection(demand.automaton());
      String expected = referee.getShortestExample(true);
      Language language = Language.parse(plain.textbook(), Syntax.TEXTBOOK);
      Optional<String> shortest = language.findShortest(demand.constraints()).map(Word::text);
      Optional<String> any = language.findAny(demand.constraints()).map(Word::text);
      String description = plain.textbook() + " with " + demand.brics();
      assertThat(shortest.map(String::length))
          .as(description)
          .isEqualTo(Optional.ofNullable(expected).map(String::length));
      assertThat(any.isPresent()).as(description).isEqualTo(expected != null);
      if (expected != null) {
        found++;
        assertThat(referee.run(shortest.get()) && referee.run(any.get())).as(description).isTrue();
      }
    }
    assertThat(found).isGreaterThan(rounds / 5);
  }

  /** The referee tries each number of rounds of the dearer cycle, up to where residues repeat. */
  @Test
  void longCyclesAreCombinedWithLittleWork() {
    Random random = new Random(3);
    Limits little = Limits.defaults().withMaxWork(20_000_000);
    for (int round = 0; round < 20; round++) {
      int cheap = random.nextInt(1000, 2000);
      int dear = random.nextInt(1000, 2000);
      long count = random.nextLong(1L << 40, 1L << 59);
      Optional<BigInteger> expected = Optional.empty();
      for (long times = cheap; times >= 0; times--) {
        long rest = count - times * dear;
        if (rest % cheap == 0) {
          expected = Optional.of(BigInteger.valueOf(count + rest / cheap + 3 * times));
        }
      }
      Language language = Language.parse("(a{%d}b)*(a{%d}bbb)*".formatted(cheap, dear));
      Optional<Word> word =
          language.withLimits(little).findShortest(Constraints.none().count('a', count));
      assertThat(word.map(Word::length)).isEqualTo(expected);
      if (word.isPresent()) {
        assertThat(word.get().occurrences("a")).isEqualTo(count);
        assertThat(language.matches(word.get())).isTrue();
      }
    }
  }

  @Test
  void anAnswerMayPassTheRangeOfLong() {
    Word word =
        Language.parse("(abbbbbbbbbbbbbbbbbbb)*c", Syntax.TEXTBOOK)
            .findShortest(Constraints.none().count('a', QUINTILLION))
            .orElseThrow();
    assertThat(word.length()).isEqualTo(new BigInteger("20000000000000000001"));
    assertThat(word.occurrences("a")).isEqualTo(QUINTILLION);
    assertThat(word.expression()).hasSizeLessThan(80);
    assertThat(word.occurrences("a" + "b".repeat(19))).isEqualTo(QUINTILLION);
    assertThat(word.locate("c", 1)).hasValue(word.length().subtract(BigInteger.ONE));
  }

  @Test
  void hugeRunsCombineWithAHugeResidue() {
    Constraints constraints =
        Constraints.none()
            .run(Part.PREFIX, 'a', QUINTILLION)
            .run(Part.SUFFIX, 'b', QUINTILLION)
            .lengthMod(BigInteger.ONE, QUINTILLION);
    Word word =
        Language.parse("(aa)*c(bbb)*", Syntax.TEXTBOOK).findShortest(constraints).orElseThrow();
    assertThat(word.length()).isEqualTo(new BigInteger("3000000000000000001"));
    BigInteger as = word.occurrences("a");
    BigInteger bs = word.occurrences("b");
    assertThat(word.locate("c", 1)).hasValue(as);
    assertThat(word.locate("a", as)).hasValue(as.subtract(BigInteger.ONE));
    assertThat(as.add(bs).add(BigInteger.ONE)).isEqualTo(word.length());
    assertThat(as.min(bs)).isGreaterThanOrEqualTo(QUINTILLION);
    assertThat(List.of(as.mod(BigInteger.TWO), bs.mod(BigInteger.valueOf(3))))
        .containsOnly(BigInteger.ZERO);
  }

  @Test
  void twoHugeCountsAreAnsweredWhenOneSettlesTheOther() {
    Language language = Language.parse("(ab)*", Syntax.TEXTBOOK);
    Constraints both = Constraints.none().count('a', QUINTILLION).count('b', QUINTILLION);
    Word word = language.findShortest(both).orElseThrow();
    assertThat(word.length()).isEqualTo(QUINTILLION.shiftLeft(1));
    assertThat(word.occurrences("ab")).isEqualTo(QUINTILLION);
  }

  @Test
  void runsAreLinearAndSafeAtAnyNesting() {
    int size = 200_000;
    String left = "a" + "a.".repeat(size - 1);
    String right = "a".repeat(size) + ".".repeat(size - 1);
    for (String regex : new String[] {left, right}) {
      Language language = Language.parse(regex, Syntax.POSTFIX);
      MaxRun run = language.maxRun(Part.SUFFIX, 'a').orElseThrow();
      assertThat(run.length()).isEqualTo(Amount.of(size));
      assertThat(run.witness().map(Word::text)).hasValue("a".repeat(size));
      assertThat(language.findAny(Constraints.none().run(Part.PREFIX, 'a', size + 1))).isEmpty();
    }
    Language stars = Language.parse("(".repeat(size) + "a" + ")*".repeat(size), Syntax.TEXTBOOK);
    assertThat(stars.maxRun(Part.SUBSTRING, 'a').orElseThrow().length().isInfinite()).isTrue();
  }
}
