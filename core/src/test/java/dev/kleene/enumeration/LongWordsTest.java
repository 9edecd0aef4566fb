package dev.kleene.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Samples;
import dev.kleene.Trials;
import dev.kleene.arithmetic.Tally;
import dev.kleene.automaton.Dfa;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The methods for long words under a large count or run, held to paths in dk.brics. */
class LongWordsTest {
  private static final List<BigInteger> MODULI =
      List.of(
          BigInteger.ONE,
          BigInteger.valueOf(12),
          BigInteger.valueOf(1_000_000_007),
          BigInteger.TWO.pow(89).subtract(BigInteger.ONE));

  /** Returns the words by length and by their letters a. */
  private static long[][] table(Automaton dfa, int longest) {
    record Place(State state, int count) {}
    dfa.determinize();
    long[][] table = new long[longest + 1][longest + 1];
    Map<Place, Long> ways = Map.of(new Place(dfa.getInitialState(), 0), 1L);
    for (long[] row : table) {
      Map<Place, Long> next = new HashMap<>();
      ways.forEach(
          (place, words) -> {
            row[place.count] += place.state.isAccept() ? words : 0;
            for (char letter = 'a'; letter <= 'c'; letter++) {
              State target = place.state.step(letter);
              if (target != null) {
                next.merge(
                    new Place(target, place.count + (letter == 'a' ? 1 : 0)), words, Long::sum);
              }
            }
          });
      ways = next;
    }
    return table;
  }

  private static Progression some(Random random, int first) {
    int last = first + (random.nextBoolean() ? 0 : random.nextInt(8));
    return new Progression(
        BigInteger.valueOf(first),
        BigInteger.valueOf(1 + random.nextInt(3)),
        BigInteger.valueOf(last));
  }

  @Test
  void bothMethodsForAWideTallyAgreeWithATable() {
    Random random = new Random(93);
    int geometric = 0;
    int rounds = Trials.of(400);
    for (int round = 0; round < rounds; round++) {
      String part = Samples.extendedPattern(random, 1 + random.nextInt(5));
      String regex =
          switch (round % 3) {
            case 0 -> "(" + part + "|a|b)*" + Samples.extendedPattern(random, 2);
            case 1 -> "~(.*[ab](" + part + ").*)";
            default -> part + "(" + Samples.extendedPattern(random, 4) + "|c)*";
          };
      Progression lengths = some(random, random.nextInt(28));
      Progression counts = some(random, random.nextInt(lengths.first().intValue() + 1));
      long[][] table = table(Samples.brics(regex), 35);
      BigInteger expected = BigInteger.ZERO;
      for (int n = 0; n < table.length; n++) {
        for (int k = 0; k <= n && lengths.contains(BigInteger.valueOf(n)); k++) {
          expected =
              expected.add(
                  BigInteger.valueOf(counts.contains(BigInteger.valueOf(k)) ? table[n][k] : 0));
        }
      }
      Budget budget = Samples.budget(1L << 40);
      Dfa dfa = Dfa.of(Samples.regular(regex, "abc"), budget);
      Tally tally = new Tally(CodePointSet.of('a'), counts);
      String about = regex + " " + lengths + " " + counts;
      BigInteger exact = new WideTally(dfa, lengths, tally, Numbers.exact(budget)).byRows(1e18);
      assertThat(exact).as(about).isIn(null, expected);
      geometric += exact != null && exact.signum() > 0 ? 1 : 0;
      BigInteger modulus = MODULI.get(random.nextInt(MODULI.size()));
      WideTally modular = new WideTally(dfa, lengths, tally, Numbers.modulo(modulus, budget));
      assertThat(modular.byRows(1e18)).as(about).isIn(null, expected.mod(modulus));
      if (dfa.states() <= 12) {
        assertThat(modular.byHalving(1e18)).as(about).isEqualTo(expected.mod(modulus));
      }
    }
    assertThat(geometric).isGreaterThan(rounds / 5);
  }

  private static BigInteger binomial(int n, int k) {
    BigInteger result = BigInteger.ONE;
    for (int i = 1; i <= k; i++) {
      result = result.multiply(BigInteger.valueOf(n - k + i)).divide(BigInteger.valueOf(i));
    }
    return result;
  }

  @Test
  void aWideTallyIsCountedWhereACounterWouldPassTheLimit() {
    Constraints half = Constraints.none().length(6000).count('a', 2000);
    Language noDoubles =
        Language.parse("(?!.*aa)[ab]*").withLimits(Limits.defaults().withMaxWork(60_000_000));
    assertThat(noDoubles.count(half).value()).isEqualTo(binomial(4001, 2000));
    assertThat(noDoubles.countMod(half, 1_000_000).value())
        .isEqualTo(binomial(4001, 2000).mod(BigInteger.valueOf(1_000_000)));
    assertThat(Language.parse("[abc]*").countMod(half.count('b', 1), 1_000_003).value())
        .isEqualTo(
            binomial(6000, 2000)
                .multiply(BigInteger.valueOf(4000))
                .mod(BigInteger.valueOf(1_000_003)));
  }

  @Test
  void slidingSumsAgreeWithASweep() {
    Random random = new Random(94);
    List<String> shapes =
        List.of(
            "~(.*a{N}.*)",
            ".*[ab]{N}.*",
            "[ab]{0,N}",
            "([ab]{0,N}c)*",
            "~(.*(a{N}|b{20}).*)",
            "(a{3,N}[bc]b)*a*");
    for (int round = 0; round < Trials.of(120); round++) {
      String regex = shapes.get(round % shapes.size()).replace("N", "" + (18 + random.nextInt(9)));
      Budget budget = Samples.budget(1L << 40);
      Dfa dfa = Dfa.of(Samples.regular(regex, "abc"), budget);
      CountSystem system = new CountSystem(dfa, budget);
      assertThat(system.stepCost()).as(regex).isLessThan(dfa.states() + 8);
      Numbers exact = Numbers.exact(budget);
      BigInteger modulus = MODULI.get(random.nextInt(MODULI.size()));
      CountVector swept = new CountVector(new Population(dfa, Progression.ALL, false), true, exact);
      Supplier<BigInteger> terms = system.sequence().terms().apply(exact.saturating());
      Supplier<BigInteger> residues =
          system.sequence().terms().apply(Numbers.modulo(modulus, budget));
      for (int length = 0; length < 90; length++) {
        BigInteger words = swept.advance();
        assertThat(terms.get()).as(regex).isEqualTo(words);
        assertThat(residues.get().mod(modulus)).as(regex).isEqualTo(words.mod(modulus));
      }
    }
  }

  @Test
  void aLongRunCostsAFewStepsForALetter() {
    // A run of r fits once in 2r letters: at the start, or after a b at one of r places.
    int run = 800;
    BigInteger with = BigInteger.valueOf(run + 2).shiftLeft(run - 1);
    Language all = Language.parse("[ab]*").withLimits(Limits.defaults().withMaxWork(12_000_000));
    Constraints length = Constraints.none().length(2 * run);
    assertThat(all.count(length.run(Part.SUBSTRING, 'a', run)).value()).isEqualTo(with);
    assertThat(all.minus(Language.parse(".*a{" + run + "}.*")).count(length).value())
        .isEqualTo(BigInteger.ONE.shiftLeft(2 * run).subtract(with));
    // One b leaves 2r - 1 letters a, so that one side of it has a run.
    assertThat(
            all.intersect(Language.parse(".*a{" + run + "}.*")).count(length.count('b', 1)).value())
        .isEqualTo(2 * run);
  }
}
