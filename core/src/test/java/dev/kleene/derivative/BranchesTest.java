package dev.kleene.derivative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BranchesTest {
  private final Expressions expressions = new Expressions();
  private final Branches branches = new Branches(expressions.derivatives);

  private void assertSplits(String regex, String... parts) {
    assertThat(branches.of(expressions.of(regex)))
        .as(regex)
        .containsExactlyInAnyOrderElementsOf(Stream.of(parts).map(expressions::of).toList());
  }

  @Test
  void unionsSplitOutsideComplements() {
    assertSplits("ab|cd", "ab", "cd");
    assertSplits("~(ab|cd)", "~(ab|cd)");
    assertSplits("x");
  }

  @Test
  void aLeadingIntersectionIsDistributed() {
    assertSplits("a.&.b", "a.&.b");
    assertSplits("(a.|b.)&(.c|.d)", "a.&.c", "a.&.d", "b.&.c", "b.&.d");
    assertSplits("((a.|b.)&.c)d", "(a.&.c)d", "(b.&.c)d");
  }
}
