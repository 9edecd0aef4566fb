package dev.kleene;

import java.util.Random;

/** Random patterns for an engine: well formed, dense in atomic groups, or a soup of symbols. */
final class DialectPatterns {
  private static final String ATOMS =
      "a a b b ab A . . \\n \\w \\W \\s \\S \\d [ab] [^a] [^\\w\\n] [A-b] \\x61 é k ſ 😀 [😀é] ^ $ \\b \\B (?:)";
  private static final String REPEATS = "* + ? *? +? ?? {2} {0,2} {2,3} {2,} {1,2}? {0}";
  private static final String SOUP =
      "a b B - - ^ $ [ ] [ ] [^ ( ) ( ) { } {2} {1, 2 , | * + ? \\ \\d \\b \\x4 \\0 1 8 \\1 \\c \\k (?: (?= (?<= (?<n> \\- . & ";

  private final Random random;
  private final Engine engine;

  DialectPatterns(Random random, Engine engine) {
    this.random = random;
    this.engine = engine;
  }

  String pick(String choices) {
    String[] all = choices.split(" ");
    return all[random.nextInt(all.length)].replace('␣', ' ').replace('¶', '\n').replace("ø", "");
  }

  String wellFormed() {
    String atoms =
        ATOMS
            + switch (engine) {
              case NODE ->
                  " \\uD83D [\\uDC00-\\uDFFF] [^] .* .+ [^a]+ \\u212A \\p{Lu} \\P{Ll} [^\\P{Lu}]";
              case PYTHON ->
                  " \\A \\Z (?a:\\w) (?i:k) (?s:.) (?-i:a) a{,2} \\U0001F600 (?a:\\b) (?#x)";
              case PCRE2 ->
                  " \\A \\Z \\z \\G \\h \\V \\R \\N \\K (?i) (?m) (?s) (?U) (?^) \\Qa.\\E [[:upper:]] [[:^lower:]] \\p{Lu} \\PL";
              case RE2J ->
                  " \\A \\z (?i)a (?m:^) (?m:$) (?s:.) \\Qa.\\E [[:upper:]] [[:^lower:]] \\pN \\PL \\x{212A}";
              case JDK -> " \\R \\z";
            };
    return withFlags(
        pattern(
            1 + random.nextInt(6),
            atoms,
            engine == Engine.RE2J ? "(" : "( (?= (?! (?<= (?<!",
            REPEATS));
  }

  String atomic() {
    String atoms =
        "a a a b b c ab [ab] . ø ø (?=a) (?!b) (?:$) (?:^)"
            + (engine == Engine.PYTHON ? "" : " \\R");
    String inside =
        pattern(
            1 + random.nextInt(6),
            atoms,
            "(?: (?: (?: (?> (?=",
            REPEATS + " * + ? *+ ++ ?+ {2}+ {1,3}+");
    return pick("ø ø a? .*")
        + (random.nextInt(4) == 0
            ? "(?:" + inside + ")" + pick("*+ ++ {2,3}+")
            : "(?>" + inside + ")")
        + pick("ø ø a b c .");
  }

  String soup() {
    String symbols =
        SOUP
            + switch (engine) {
              case NODE -> "\\u \\u{61} \\p{Lu} -- && \\q{ab|a} \\q{} ! \\& 😀 \\A [[ ]]";
              case PYTHON ->
                  "(?P<n> (?x) (?i) (?a (?-i : (?# # ␣ ¶ \\N \\u0061 \\141 \\477 (?> \\Z \\z {, \\e";
              case PCRE2 ->
                  "(?P<n> (?'m' (?| (?x) (?xx) (?i (?^ : (?# # ␣ ¶ \\Q \\E \\N \\o{141} \\x{61} \\141 [:alpha:] [: :] [. (?> \\z \\g \\pL \\e \\_";
              case RE2J ->
                  "(?P<n> (?i) (?i (?- : \\Q \\E \\x{61} \\141 [:alpha:] [: :] \\z \\Z \\pN \\p{^Lu} {01} \\_ \\v";
              case JDK -> "(?>";
            };
    StringBuilder soup = new StringBuilder();
    for (int i = random.nextInt(7); i >= 0; i--) {
      soup.append(pick(symbols));
    }
    String text = soup.toString();
    boolean bracketed = random.nextInt(3) == 0;
    return engine != Engine.NODE
        ? bracketed ? "[" + text + "]" : text
        : "/" + (bracketed ? "[" + text + "]" : text) + "/" + pick("ø ø u v v i iv");
  }

  private String withFlags(String pattern) {
    return switch (engine) {
      case NODE ->
          "/"
              + pick("ø ø ø ^ ^(?=.*a) (?!.b) ^(?!.+😀)(?=.)")
              + pattern
              + "/"
              + pick("ø ø ø i m s y u iu msu gi");
      case PYTHON -> pick("ø ø (?i) (?m) (?s) (?a) (?ai) (?x)") + pattern;
      case PCRE2 -> pick("ø ø (?i) (?m) (?x) (*UCP)") + pattern;
      default -> pick("ø ø (?i) (?m) (?s)") + pattern;
    };
  }

  private String pattern(int size, String atoms, String groups, String repeats) {
    if (size == 1) {
      String atom = pick(atoms);
      return !atom.isEmpty() && random.nextInt(3) == 0 ? atom + pick(repeats) : atom;
    }
    int split = 1 + random.nextInt(size - 1);
    return switch (random.nextInt(10)) {
      case 0, 1, 2 ->
          "(?:"
              + pattern(split, atoms, groups, repeats)
              + "|"
              + pattern(size - split, atoms, groups, repeats)
              + ")";
      case 3, 4 -> "(?:" + pattern(size - 1, atoms, groups, repeats) + ")" + pick(repeats);
      case 5 -> pick(groups) + pattern(size - 1, atoms, groups, repeats) + ")";
      default ->
          pattern(split, atoms, groups, repeats) + pattern(size - split, atoms, groups, repeats);
    };
  }
}
