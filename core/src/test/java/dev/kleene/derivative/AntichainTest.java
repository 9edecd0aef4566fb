package dev.kleene.derivative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.limit.Budget;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AntichainTest {
  private final Expressions expressions = new Expressions();
  private final Antichain seen = new Antichain(expressions.derivatives, expressions.budget);

  private boolean add(String regex, long depth) {
    return seen.add(expressions.of(regex), depth);
  }

  @Test
  void aStateThatExcludesMoreIsTurnedAway() {
    assertThat(add("a.*&~(.*b|.*c)", 1)).isTrue();
    assertThat(add("a.*&~(.*b|.*c|.*d)", 1)).isFalse();
    assertThat(add("a.*&~(.*b|.*d)", 1)).isTrue();
    assertThat(add("b.*&~(.*b|.*c|.*d)", 1)).isTrue();
  }

  @Test
  void aStateWithFewerRoundsIsTurnedAwayUnlessItIsNearer() {
    assertThat(add("a{2,5}b", 3)).isTrue();
    assertThat(add("a{2,4}b", 3)).isFalse();
    assertThat(add("a{2,4}b", 2)).isTrue();
    assertThat(add("a{2,5}b", 4)).isFalse();
    assertThat(add("a{2,6}b", 4)).isTrue();
  }

  @Test
  void aFullBucketForgetsAStateAndSoCostsBoundedWork() {
    Budget budget = expressions.budget;
    List<Expr> states =
        IntStream.range(0, 300).mapToObj(i -> expressions.of("a{0," + (i + 2) + "}")).toList();
    long steps = budget.steps();
    long bytes = budget.mark();
    for (int i = 0; i < states.size(); i++) {
      assertThat(seen.add(states.get(i), i)).isTrue();
    }
    assertThat(budget.steps() - steps).isBetween(300L * 64, 300L * 700);
    assertThat(budget.mark()).isGreaterThan(bytes);
    assertThat(seen.add(states.get(0), 0)).isFalse();
    assertThat(seen.add(states.get(100), 100)).isTrue();
  }

  @Test
  void coveringComparesLoopByLoop() {
    Expr larger = expressions.of("a{2,5}bc{1,3}");
    assertThat(List.of("a{2,5}bc{1,3}", "a{3,4}bc{2,3}"))
        .allMatch(regex -> expressions.algebra.covering.covers(larger, expressions.of(regex)));
    assertThat(
            List.of("a{1,5}bc{1,3}", "a{2,6}bc{1,3}", "d{2,5}bc{1,3}", "a{2,5}bc{1,4}", "a{2,5}b"))
        .noneMatch(regex -> expressions.algebra.covering.covers(larger, expressions.of(regex)));
  }
}
