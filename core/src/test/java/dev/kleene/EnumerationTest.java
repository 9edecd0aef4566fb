package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EnumerationTest {
  private static final Constraints NONE = Constraints.none();

  @Test
  void countAndListAgreeWithEnumeration() {
    List<String> all = new ArrayList<>(List.of(""));
    for (int i = 0; all.get(i).length() < 6; i++) {
      all.addAll(List.of(all.get(i) + "a", all.get(i) + "b", all.get(i) + "c"));
    }
    Random random = new Random(17);
    for (int round = 0; round < 600; round++) {
      String regex = ComparisonTest.pattern(random, 1 + random.nextInt(9));
      Automaton referee = ComparisonTest.brics(regex);
      Language language = Language.parse(regex, ComparisonTest.EXTENDED);
      int min = random.nextInt(5);
      int k = 1 + random.nextInt(3);
      Constraints constraints =
          NONE.lengthBetween(min, 6).lengthMod(0, k).countMod('a', 0, 1 + round % 2);
      int every = 1 + round % 2;
      List<String> expected =
          all.stream()
              .filter(w -> referee.run(w) && w.length() >= min && w.length() % k == 0)
              .filter(w -> w.replaceAll("[bc]", "").length() % every == 0)
              .toList();
      int skip = random.nextInt(expected.size() + 2);
      assertThat(language.count(constraints)).as(regex).isEqualTo(Amount.of(expected.size()));
      assertThat(language.list(constraints, BigInteger.valueOf(skip), 30))
          .as(regex)
          .isEqualTo(expected.stream().skip(skip).limit(30).toList());
      assertThat(language.count(NONE).isInfinite()).as(regex).isEqualTo(!referee.isFinite());
      language
          .sampleByLength(constraints, 5, round)
          .ifPresent(sample -> assertThat(expected).containsAll(sample.words()));
    }
  }

  @Test
  void farCountsAgreeWithTheSumOfNearOnes() {
    Random random = new Random(18);
    for (int round = 0; round < 60; round++) {
      String regex =
          "(" + ComparisonTest.pattern(random, 5) + ")*" + ComparisonTest.pattern(random, 2);
      Language language = Language.parse(regex, ComparisonTest.EXTENDED);
      Automaton referee = ComparisonTest.brics(regex);
      int step = 1 + round % 3;
      Constraints range = NONE.lengthBetween(100, 700).lengthMod(0, step);
      BigInteger expected = paths(referee, 100, 700, step);
      assertThat(language.count(range).value()).as(regex).isEqualTo(expected);
      for (long modulus : new long[] {1, 2, 1_000_000_007, 1L << 40}) {
        assertThat(language.countMod(range, modulus).value())
            .as(regex)
            .isEqualTo(expected.mod(BigInteger.valueOf(modulus)));
      }
    }
  }

  static BigInteger paths(Automaton dfa, int min, int max, int step) {
    dfa.determinize();
    Map<State, BigInteger> ways = Map.of(dfa.getInitialState(), BigInteger.ONE);
    BigInteger total = BigInteger.ZERO;
    for (int length = 0; length <= max; length++) {
      Map<State, BigInteger> next = new HashMap<>();
      for (var entry : ways.entrySet()) {
        if (entry.getKey().isAccept() && length >= min && length % step == 0) {
          total = total.add(entry.getValue());
        }
        for (char letter = 'a'; letter <= 'c'; letter++) {
          if (entry.getKey().step(letter) != null) {
            next.merge(entry.getKey().step(letter), entry.getValue(), BigInteger::add);
          }
        }
      }
      ways = next;
    }
    return total;
  }

  @Test
  void lengthsAgreeWithBrics() {
    Random random = new Random(19);
    for (int round = 0; round < Trials.of(1500); round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(24));
      List<Lengths> lengths = Language.parse(plain.postfix(), Syntax.POSTFIX).lengths();
      Set<State> states = Set.of(plain.automaton().getInitialState());
      for (long length = 0; length < 150; length++) {
        assertThat(has(lengths, length))
            .as(plain.textbook() + " at " + length)
            .isEqualTo(states.stream().anyMatch(State::isAccept));
        Set<State> next = new HashSet<>();
        states.forEach(state -> state.getTransitions().forEach(move -> next.add(move.getDest())));
        states = next;
      }
    }
    assertThat(Language.parse("(aaa|aaaaa)*").lengths())
        .last()
        .isEqualTo(new Lengths(8, 1, Amount.INFINITE));
  }

  private static boolean has(List<Lengths> lengths, long length) {
    return lengths.stream()
        .filter(each -> length >= each.first() && (length - each.first()) % each.step() == 0)
        .anyMatch(each -> each.last().isInfinite() || length <= each.last().value().longValue());
  }

  @Test
  void anExplodingDfaIsCountedFromItsOtherEnd() {
    assertThat(Language.parse("[ab]*a[ab]{40}").count(NONE.length(100)).value())
        .isEqualTo(BigInteger.ONE.shiftLeft(99));
    assertThat(Language.parse("[ab]*a[ab]{40}").sample(NONE, 20, 1).orElseThrow().words())
        .allMatch(word -> word.matches("[ab]*a[ab]{40}"));
  }

  @Test
  void testDataKeepsToPrintableLettersAndThoseNamed() {
    assertThat(Language.parse("é|.").list(NONE, 200)).hasSize(96).startsWith(" ").endsWith("é");
    assertThat(Language.parse("(?![ -~]).").list(NONE, 1)).containsExactly("\0");
    assertThat(Language.parse("[a-z]{20}").list(NONE, BigInteger.valueOf(26).pow(19), 1))
        .containsExactly("b" + "a".repeat(19));
  }
}
