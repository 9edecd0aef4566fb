package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SyntaxTreeTest {
  private static String outline(SyntaxTree tree) {
    List<String> children = tree.children().stream().map(SyntaxTreeTest::outline).toList();
    return tree.label() + (children.isEmpty() ? "" : children);
  }

  @Test
  void theTreeFollowsTheExpressionAndAnAnchorIsALeaf() {
    assertThat(outline(Language.parse("[a-f]*x|\\b").syntaxTree()))
        .isEqualTo("∪[·[*[[a-f]], x], \\b]");
  }

  @Test
  void aSubexpressionKeepsTheAlphabet() {
    SyntaxTree tree = Language.parse("a.", ComparisonTest.EXTENDED).syntaxTree();
    assertThat(tree.children().get(1).language().list(Constraints.none(), 9))
        .containsExactly("a", "b", "c");
  }
}
