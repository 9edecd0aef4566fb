package dev.kleene;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Small random patterns over a and b, rich in what decides which match is found. */
final class OrderedPatterns {
  private static final List<String> REPEATS =
      List.of("*", "*", "+", "+", "?", "?", "{2}", "{0,2}", "{1,2}", "{2,}");

  private final Random random;
  private final Engine engine;

  OrderedPatterns(Random random, Engine engine) {
    this.random = random;
    this.engine = engine;
  }

  /** Returns every text of the letters up to a length, the shortest first. */
  static List<String> texts(String letters, int longest) {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).codePointCount(0, texts.get(i).length()) < longest; i++) {
      String start = texts.get(i);
      letters.codePoints().forEach(letter -> texts.add(start + Character.toString(letter)));
    }
    return texts;
  }

  String next() {
    return complete(part(3));
  }

  /** Returns a pattern, and one that differs from it in a single part. */
  List<String> neighbours() {
    String around = part(2) + "@" + (random.nextBoolean() ? part(1) : "");
    String whole =
        random.nextInt(3) == 0 ? group("(" + pick(List.of("", "?:")), around) + repeat() : around;
    String inner = part(2);
    String other =
        switch (random.nextInt(6)) {
          case 0 -> "(?:" + inner + "|" + inner.replaceAll("\\((?!\\?)", "(?:") + ")";
          case 1 -> "(?:" + inner + "|" + part(1) + ")";
          case 2 -> "(?:" + inner + ")" + repeat();
          case 3 -> inner.replaceFirst("([*+}])(?![?+])", "$1?");
          case 4 -> inner.replaceFirst("[ab]", "[ab]");
          default -> part(2);
        };
    return List.of(complete(whole.replace("@", inner)), complete(whole.replace("@", other)));
  }

  private String complete(String source) {
    return engine == Engine.NODE
        ? "/(?:)" + source + (source.length() % 2 == 0 ? "/u" : "/")
        : source;
  }

  private String part(int depth) {
    boolean looks = engine != Engine.RE2J;
    boolean atomic = looks && engine != Engine.NODE;
    return switch (depth == 0 ? 0 : random.nextInt(14)) {
      case 0 -> pick(List.of("a", "a", "b", "b", "[ab]", ".", "a*", "b?", "a+?", ""));
      case 1, 2, 3 -> part(depth - 1) + part(depth - 1);
      case 4, 5 -> group(pick(List.of("(", "(?:")), part(depth - 1) + "|" + part(depth - 1));
      case 6 -> group("(", part(depth - 1));
      case 7, 8, 9 -> group(pick(List.of("(", "(?:")), part(depth - 1)) + repeat();
      case 10 ->
          pick(List.of("^", "$", "\\b", "\\B", engine == Engine.PCRE2 ? "\\K" : ""))
              + part(depth - 1);
      case 11 -> looks ? group(pick(List.of("(?=", "(?=", "(?!")), part(depth - 1)) : part(depth);
      case 12 ->
          looks
              ? group(
                      pick(List.of("(?<=", "(?<!")),
                      pick(
                          List.of(
                              "a", "b", "ab", "(a)", "(.)b", "^a", "a(?=b)", "(?<!a)b", "aa|bb")))
                  + part(depth - 1)
              : part(depth);
      default ->
          atomic ? group("(?>", part(depth - 1)) : engine == Engine.NODE ? part(depth) : "(?:)";
    };
  }

  private String repeat() {
    boolean possessive = engine != Engine.RE2J && engine != Engine.NODE;
    return pick(REPEATS) + pick(List.of("", "", "", "?", "?", possessive ? "+" : ""));
  }

  private static String group(String opening, String inside) {
    return opening + inside + ")";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
