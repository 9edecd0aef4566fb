package dev.kleene;

import java.util.List;
import java.util.Random;

/** Small random patterns over a and b with many repeats, of which about half are slow. */
public final class SlowPatterns {
  private static final List<String> REPEATS =
      List.of("*", "*", "*", "+", "+", "+", "?", "{2}", "{1,3}", "{2,}");

  private final Random random;
  private final Syntax syntax;
  private final List<String> largeCounts;

  /** The counts are used beside the small ones. */
  public SlowPatterns(Random random, Syntax syntax, String... largeCounts) {
    this.random = random;
    this.syntax = syntax;
    this.largeCounts = List.of(largeCounts);
  }

  public String next() {
    String source = part(2) + part(2) + pick("", "", "b", "$", "a");
    return syntax == Syntax.JS ? "/" + source + pick("/", "/u") : source;
  }

  private String part(int depth) {
    boolean javaScript = syntax == Syntax.JS;
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(18)) {
      case 0 -> letter();
      case 1, 2, 3, 4 -> letter() + repeat();
      case 5, 6, 7 -> part(depth - 1) + part(depth - 1);
      case 8, 9 ->
          opening()
              + part(depth - 1)
              + "|"
              + pick(part(depth - 1), letter(), "")
              + ")"
              + pick("", repeat());
      case 10, 11, 12 -> opening() + part(depth - 1) + pick("", letter()) + ")" + repeat();
      case 13 -> pick("^", "$", "\\b", "\\B") + part(depth - 1);
      case 14, 15 ->
          pick("(?=", "(?!") + part(depth - 1) + pick("", letter()) + ")" + pick("", letter());
      case 16 ->
          pick("(?<=", "(?<!")
              + (javaScript ? pick("", "^", letter()) + behind() + pick("", behind()) : letter())
              + ")"
              + part(depth - 1);
      default -> (javaScript ? "(?:" : "(?>") + part(depth - 1) + pick("", letter()) + ")";
    };
  }

  private String behind() {
    return pick(letter(), letter(), "(?:a|[ab])", "(?:a+)", "(?:ab|b)") + pick("*", "+", "*?", "");
  }

  private String letter() {
    return pick("a", "a", "b", "[ab]", ".");
  }

  private String opening() {
    return pick("(", "(?:");
  }

  private String repeat() {
    List<String> counts = !largeCounts.isEmpty() && random.nextInt(3) == 0 ? largeCounts : REPEATS;
    return counts.get(random.nextInt(counts.size()))
        + pick("", "", "", "", "?", syntax == Syntax.JS ? "" : "+");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
