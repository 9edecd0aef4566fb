package dev.kleene.derivative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlgebraTest {
  private static final String NOTHING = "x";

  private final Expressions expressions = new Expressions();
  private final Algebra algebra = expressions.algebra;

  private void assertLaw(String regex, String normalForm) {
    assertThat(expressions.of(regex))
        .as("%s is %s", regex, normalForm)
        .isSameAs(expressions.of(normalForm));
  }

  private void assertKeptApart(String one, String other) {
    assertThat(expressions.of(one))
        .as("%s is not %s", one, other)
        .isNotEqualTo(expressions.of(other));
  }

  @Test
  void concatenationDropsWhatAddsNoWord() {
    assertLaw("(abc)?&(abc)", "(abc)&(abc)?");
    assertLaw("(ab|ab)c", "abc");
    assertLaw("(abc|abc)d", "abcd");
    assertLaw("ax", NOTHING);
    assertLaw("xa", NOTHING);
    assertLaw("a?.*b", ".*b");
    assertLaw(".*a?", ".*");
    assertLaw("a*a*b", "a*b");
    assertLaw("a*^b", "^b");
    assertKeptApart("a+a+", "a+");
    assertKeptApart("a?a?", "a?");
  }

  @Test
  void loopsMergeWhereNoCountIsSkipped() {
    assertLaw("a{0}", "");
    assertLaw("x*", "");
    assertLaw("x+", NOTHING);
    assertLaw("((?=a)){2,}", "(?=a)");
    assertLaw("a{1}", "a");
    assertLaw("(a*){2,3}", "a*");
    assertLaw("(a*b*)?", "a*b*");
    assertLaw("(a*b*){2,3}", "(a*b*){0,3}");
    assertLaw("(a{2}){3}", "a{6}");
    assertLaw("(a{2,3}){1,2}", "a{2,6}");
    assertLaw("(a{3,4}){2,3}", "a{6,12}");
    assertLaw("(a{2,}){2,}", "a{4,}");
    assertLaw("(a+)*", "a*");
    assertKeptApart("(a{3,4}){1,2}", "a{3,8}");
    assertKeptApart("(a{4,5}){2,3}", "a{8,15}");
    assertKeptApart("(a{2,3})?", "a{0,3}");
  }

  @Test
  void loopsStayNestedWhereTheirCountsWouldOverflow() {
    Expr a = expressions.of("a");
    long huge = 1L << 40;
    for (Expr inner : List.of(algebra.loop(a, huge, Expr.ENDLESS), algebra.loop(a, 1, huge))) {
      assertThat(algebra.loop(inner, huge, huge).items[0]).isSameAs(inner);
    }
  }

  @Test
  void complementsCancel() {
    assertLaw("~(~(ab))", "ab");
    assertLaw("~x", ".*");
    assertLaw("~(.*)", NOTHING);
    assertLaw("~(~(a.*)|ab)", "a.*&~(ab)");
    assertLaw("~(~(a.*)|~(.*b))", "a.*&.*b");
    assertLaw("~(ab)&~(cd)", "~(ab|cd)");
  }

  @Test
  void unionsAreSetsWithoutCoveredOptions() {
    assertLaw("ab|cd|ab", "cd|ab");
    assertLaw("a|b|cd", "[ab]|cd");
    assertLaw("ab|x", "ab");
    assertLaw("ab|.*", ".*");
    assertLaw("|a*|bc", "a*|bc");
    assertLaw("a{2,3}b|a{2,5}b|a{2,4}b", "a{2,5}b");
    assertLaw("c{2,5}d|c{2,3}d", "c{2,5}d");
    assertLaw("ab.*c|.*c", ".*c");
    assertKeptApart("|ab", "ab");
    assertKeptApart("a{2,3}b{2,5}|a{2,5}b{2,3}", "a{2,5}b{2,3}");
  }

  @Test
  void intersectionsAreTrimmedByLength() {
    assertLaw("a.*&.*", "a.*");
    assertLaw("a{3,}&.{0,2}", NOTHING);
    assertLaw("(a|bb|ccc)&..", "bb&..");
    assertLaw("(a|ccc)&..", NOTHING);
    assertLaw("..&~(a|bb|ccc)", "..&~(bb)");
    assertLaw("..&~a", "..");
    assertLaw("..&~(ccc)", "..");
    assertLaw("()&a*", "");
    assertLaw("()&~a", "");
    assertKeptApart("..&~(bb)", "..");
  }

  @Test
  void whatIsExcludedLeavesNothing() {
    assertLaw("ab&~(ab|cd)", NOTHING);
    assertLaw("(ab|cd)&~(ab|cd|ac)", NOTHING);
    assertLaw("a{2,3}b&~(a{2,5}b)", NOTHING);
    assertLaw("c{2,5}d&~(c{2,7}d|ab.)", NOTHING);
    assertLaw("a.*c&~(.*c)", NOTHING);
    assertLaw("()&~(a*)", NOTHING);
    assertKeptApart("(ab|cd)&~(ab|ac)", NOTHING);
    assertKeptApart("a{2,5}b&~(a{2,3}b)", NOTHING);
  }

  @Test
  void lookaroundsThatAreSettledVanishAndEqualOnesShareATracker() {
    assertLaw("(?=a*)", "");
    assertLaw("(?=x)", NOTHING);
    assertLaw("(?<=ab)", "(?<=ab|ab)");
    assertKeptApart("(?<=ab)", "(?<=ba)");
    assertThat(expressions.of("(?!.)").items).containsExactly(algebra.empty);
  }

  @Test
  void aNewExpressionCostsMemoryAndAKnownOneOnlySteps() {
    Budget budget = expressions.budget;
    Expr[] items = new Expr[1000];
    Arrays.fill(items, algebra.empty);
    long bytes = budget.mark();
    Expr wide = algebra.make(Kind.TRACKERS, items);
    assertThat(budget.mark() - bytes).isGreaterThan(4L * items.length);
    bytes = budget.mark();
    long steps = budget.steps();
    assertThat(algebra.make(Kind.TRACKERS, items)).isSameAs(wide);
    assertThat(budget.mark()).isEqualTo(bytes);
    assertThat(budget.steps() - steps).isGreaterThan(items.length);
    steps = budget.steps();
    assertThat(algebra.or(List.of(items))).isSameAs(algebra.empty);
    assertThat(budget.steps() - steps).isGreaterThan(items.length);
  }

  @Test
  void expressionsAreNumberedDenselyAndHashApart() {
    assertThat(Stream.of(algebra.nothing, algebra.empty, algebra.anyLetter).map(Expr::id))
        .containsExactly(0, 1, 2);
    List<Expr> all =
        Samples.words("abcd", 3).stream()
            .map(word -> expressions.of("(" + word + "){2,3}"))
            .toList();
    assertThat(all).map(Expr::hashCode).doesNotHaveDuplicates();
    assertThat(all).map(expr -> expr.skeleton).doesNotHaveDuplicates();
  }
}
