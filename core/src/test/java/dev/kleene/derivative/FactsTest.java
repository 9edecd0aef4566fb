package dev.kleene.derivative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FactsTest {
  private final Expressions expressions = new Expressions();

  private void assertLengths(String regex, long shortest, long longest) {
    Expr expr = expressions.of(regex);
    assertThat(List.of(expr.shortest(), expr.longest)).as(regex).containsExactly(shortest, longest);
  }

  private String firsts(String regex) {
    Expr expr = expressions.of(regex);
    return "abcd"
        .chars()
        .filter(letter -> expr.mayStartWith(expressions.partition.classOf(letter)))
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Test
  void lengthsAreBounded() {
    assertLengths("", 0, 0);
    assertLengths("ab?c", 2, 3);
    assertLengths("(ab){2,4}", 4, 8);
    assertLengths("ab|cdc", 2, 3);
    assertLengths("a.{1,5}&.{2,8}b", 3, 6);
    assertLengths("ab*c", 2, Expr.ENDLESS);
    assertLengths("~(a*)", 1, Expr.ENDLESS);
    assertLengths("~a", 0, Expr.ENDLESS);
    assertLengths("(?=a)", 0, 0);
    assertLengths("~((?=a)|())", 1, Expr.ENDLESS);
  }

  @Test
  void productsSaturate() {
    assertThat(Facts.product(0, Expr.ENDLESS)).isZero();
    assertThat(Facts.product(1L << 31, 1L << 31)).isEqualTo(1L << 62);
    assertThat(Facts.product(1L << 32, 1L << 31)).isEqualTo(Expr.ENDLESS);
    assertThat(Facts.product(1L << 32, 1L << 32)).isEqualTo(Expr.ENDLESS);
  }

  @Test
  void firstLettersAreKnown() {
    assertThat(Stream.of("ab", "a?bc", "ab|cd", "[ab].&[bc].", "(bc)+", "~a", "").map(this::firsts))
        .containsExactly("a", "ab", "ac", "b", "b", "abcd", "");
  }

  @Test
  void anExpressionIsAnchoredIfEveryMatchIs() {
    assertThat(List.of("^", "^a", "^a|^b", "^a.&.b", "(^a){1,2}"))
        .allMatch(regex -> expressions.of(regex).anchored);
    assertThat(List.of("a", "^a|b", "a.&.b", "(^a)*", "(?<=.)", "(?<!a)", "a+"))
        .noneMatch(regex -> expressions.of(regex).anchored);
  }
}
