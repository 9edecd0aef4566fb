package dev.kleene;

import java.util.List;
import java.util.Random;

/** Random patterns of the Java and JavaScript syntaxes, dense in anchors and lookarounds. */
final class Patterns {
  private static final List<String> SHARED =
      List.of(
          "a",
          "a",
          "b",
          "b",
          "ab",
          "A",
          " ",
          ".",
          "\\n",
          "\\r",
          "\\w",
          "\\W",
          "\\s",
          "\\d",
          "[ab]",
          "[^a]",
          "[^\\w\\n]",
          "[A-b]",
          "\\x61",
          "é",
          "\\p{Lu}",
          "^",
          "$",
          "\\b",
          "\\B",
          "(?:)");
  private static final List<String> JAVA =
      List.of(
          "\\A",
          "\\z",
          "\\Z",
          "\\R",
          "\\h",
          "\\V",
          "\\Qa.\\E",
          "[a-z&&[^b]]",
          "[^a[b]]",
          "(?i)",
          "(?m)",
          "(?s)",
          "(?d)",
          "(?iu)",
          "(?x)",
          "(?-i)",
          "\\G");
  private static final List<String> REPEATS =
      List.of("*", "+", "?", "*?", "??", "{2}", "{0,2}", "{2,3}", "{2,}", "{1,2}?", "{0}");

  private final Random random;
  private final boolean java;

  Patterns(Random random, boolean java) {
    this.random = random;
    this.java = java;
  }

  String next() {
    return pattern(1 + random.nextInt(7), false);
  }

  /** The JDK wants a lookbehind of evidently bounded length. */
  private String pattern(int size, boolean bounded) {
    if (size == 1) {
      String atom = pick(java && random.nextInt(4) == 0 ? JAVA : SHARED);
      boolean repeatable = !atom.matches("\\^|\\$|\\\\[bB]|\\(\\?[^:].*");
      return repeatable && random.nextInt(4) == 0 ? atom + repeat(bounded) : atom;
    }
    int split = 1 + random.nextInt(size - 1);
    return switch (random.nextInt(10)) {
      case 0, 1 -> "(" + pattern(split, bounded) + "|" + pattern(size - split, bounded) + ")";
      case 2, 3 -> "(?:" + pattern(size - 1, bounded) + ")" + (bounded ? "?" : repeat(false));
      case 4 -> pick(List.of("(?=", "(?!")) + pattern(size - 1, bounded) + ")";
      case 5 -> pick(List.of("(?<=", "(?<!")) + pattern(size - 1, java) + ")";
      default -> pattern(split, bounded) + pattern(size - split, bounded);
    };
  }

  private String repeat(boolean bounded) {
    return bounded ? pick(List.of("?", "{2}", "{0,2}")) : pick(REPEATS);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
