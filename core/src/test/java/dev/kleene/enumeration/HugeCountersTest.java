package dev.kleene.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.Amount;
import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.Lengths;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Samples;
import dev.kleene.Trials;
import dev.kleene.Word;
import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.Dfa;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HugeCountersTest {
  private static final Predicate<Term> ANY_COUNTER = term -> term.expandedSize() > term.size();
  private static final BigInteger PRIME = BigInteger.valueOf(1_000_000_007);

  private static String term(Random random, int size) {
    if (size == 1) {
      return List.of("a", "a", "b", "c", "[ab]", "[a-c]", "ab", "(a|)", "a*")
          .get(random.nextInt(9));
    }
    int split = 1 + random.nextInt(size - 1);
    int least = random.nextInt(4);
    return switch (random.nextInt(6)) {
      case 0 -> "(" + term(random, split) + "|" + term(random, size - split) + ")";
      case 1, 2, 3 ->
          "(" + term(random, size - 1) + "){" + least + "," + (least + random.nextInt(3)) + "}";
      default -> term(random, split) + term(random, size - split);
    };
  }

  @Test
  void arithmeticOnCountersAgreesWithTheAutomaton() {
    Random random = new Random(69);
    int counted = 0;
    int relaxations = 0;
    for (int round = 0; round < Trials.of(15_000); round++) {
      String regex =
          List.of("", "", "^", "(?=.*b)").get(round % 4)
              + term(random, 2 + random.nextInt(4))
              + (round % 3 == 0 ? "$" : "");
      Regular language = Samples.regular(regex, "abc");
      Budget budget = Samples.budget(2_000_000_000L);
      Numbers numbers =
          round % 2 == 0
              ? Numbers.exact(budget)
              : Numbers.modulo(BigInteger.valueOf(1 + round % 50), budget);
      Demands demands =
          round % 5 > 0
              ? Demands.NONE
              : Demands.ofLength(
                  Progression.of(random.nextInt(5), 1 + random.nextInt(2))
                      .upTo(BigInteger.valueOf(40)));
      BigInteger expected = WordCount.byAutomaton(language, demands, numbers);
      StructuralCount.Result result = StructuralCount.of(language, demands, ANY_COUNTER, numbers);
      if (result != null) {
        counted += expected == null ? 0 : 1;
        assertThat(result.words()).as(regex).isEqualTo(expected);
      }
      Relaxed relaxed = Relaxed.of(language, ANY_COUNTER, budget);
      relaxations += relaxed.lengths().isAll() ? 0 : 1;
      assertThat(
              WordCount.byAutomaton(
                  relaxed.language(),
                  demands.with(demands.length().intersect(relaxed.lengths())),
                  numbers))
          .as(regex)
          .isEqualTo(expected);
      List<Progression> lengths = AllLengths.byArithmetic(language, ANY_COUNTER, budget);
      if (lengths != null) {
        assertThat(members(lengths))
            .as(regex)
            .isEqualTo(members(AllLengths.byAutomaton(language, budget)));
      }
    }
    assertThat(counted).isGreaterThan(600);
    assertThat(relaxations).isGreaterThan(150);
  }

  private static List<Integer> members(List<Progression> lengths) {
    return IntStream.range(0, 150)
        .filter(n -> lengths.stream().anyMatch(piece -> piece.contains(BigInteger.valueOf(n))))
        .boxed()
        .toList();
  }

  @Test
  void countersOfABillionAreCountedAtOnce() {
    BigInteger billion = BigInteger.TEN.pow(9);
    BigInteger letters = BigInteger.valueOf(26);
    BigInteger names =
        letters
            .modPow(billion, PRIME)
            .subtract(BigInteger.ONE)
            .multiply(letters)
            .multiply(BigInteger.valueOf(25).modInverse(PRIME));
    Constraints none = Constraints.none();
    assertThat(Language.parse("^[a-z]{1,1000000000}$").countMod(none, PRIME).value())
        .isEqualTo(names.mod(PRIME));
    assertThat(
            Language.parse("[a-z]{1,1000000000}@[a-z]{1,1000000000}").countMod(none, PRIME).value())
        .isEqualTo(names.pow(2).mod(PRIME));
    assertThat(Language.parse("(ab|c){1000000000}").countMod(none, PRIME).value())
        .isEqualTo(BigInteger.TWO.modPow(billion, PRIME));
    assertThat(Language.parse("a{0,1000000000}a{0,1000000000}").count(none))
        .isEqualTo(Amount.of(2_000_000_001));
    assertThat(Language.parse("(aa){1,1000000000}").lengths())
        .containsExactly(new Lengths(2, 2, Amount.of(2_000_000_000)));
  }

  @Test
  void farLengthsAreExactWhereTheyHaveFewWords() {
    Constraints odd = Constraints.none().length(1_000_000_000_000_000_001L);
    assertThat(Language.parse("(a{10}|b{10})*|c*").count(odd)).isEqualTo(Amount.of(1));
    assertThat(Language.parse("(aa)*").list(odd, 5)).isEmpty();
    assertThat(Language.parse("(aa)*").sample(odd, 5, 1)).isEmpty();
  }

  @Test
  void aFarCountTakesTheSmallerDirection() {
    Constraints far = Constraints.none().length(1L << 60);
    assertThat(Language.parse("[ab]*a[ab]{14}").countMod(far, PRIME).value())
        .isEqualTo(BigInteger.TWO.modPow(BigInteger.valueOf((1L << 60) - 1), PRIME));
    assertThatThrownBy(
            () ->
                Language.parse("(aa){1,1000000000}b*")
                    .withLimits(Limits.defaults().withMaxWork(60_000_000))
                    .minimalDfa())
        .hasMessageContaining("counters are too large");
  }

  @Test
  void statesThatCannotFinishAreDropped() {
    Limits few = Limits.defaults().withMaxWork(30_000_000);
    Constraints constraints = Constraints.none().run(Part.SUBSTRING, 'a', 100_000).length(100_001);
    assertThat(Language.parse("[ab]*").withLimits(few).count(constraints)).isEqualTo(Amount.of(3));
    Constraints both = Constraints.none().count('a', 100_000).count('b', 100_000);
    assertThat(Language.parse("a*b*").withLimits(few).count(both)).isEqualTo(Amount.of(1));
    assertThat(Language.parse("a*b*").findShortest(both).map(Word::length))
        .hasValue(BigInteger.valueOf(200_000));
  }

  @Test
  void statesWithEqualCountsAreMergedAndRowsBecomeDelays() {
    Budget budget = Samples.budget(100_000_000);
    Dfa noDoubles = Dfa.of(Samples.regular("~(.*(aa|bb|cc|dd|ee).*)", "a-e"), budget);
    assertThat(noDoubles.states()).isEqualTo(6);
    assertThat(new CountSystem(noDoubles, budget).sequence().order()).isEqualTo(2);
    assertThat(
            new CountSystem(Dfa.of(Samples.regular("(a|b{500})*", "ab"), budget), budget)
                .stepCost())
        .isEqualTo(3);
  }
}
