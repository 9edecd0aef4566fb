package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Globs, held to what bash lists in a small tree. */
class GlobTest {
  private static final List<String> FOLDERS =
      List.of("", "a/", "a/a/", "a/a/.a/", ".a/", "1/", "1/a/");
  private static final List<String> NAMES =
      List.of(
          "b ab a.b .b ... ..b 2 02 10 -1 é 😀 B * [ ] [b b] - ! , { } {b} b, \\ ^ :".split(" "));
  private static final List<String> PIECES =
      List.of(
          ("a a b b . . .. / / / / * * * ** ** **/ /** ? ? [ ] [! [^ - { { } } , , , 1 2 0 é B ! :"
                  + " [a-b] [!a] [.] []] [b-a] [a-é] [[:alpha:]] [[:upper:]] [:punct:] \\* \\[ \\]"
                  + " \\\\ \\, \\{ \\. \\/ \\- {a,b} {*,a} {,.} {**,1} {/,} {[,]} {1..2} {01..10}"
                  + " {2..-1..3} {a..b} {}")
              .split(" "));

  private static final List<String> OF_DEPTH =
      List.of("** **/ **/ / / a a/ * b ./ {a,} {*,}".split(" "));

  private static Language glob(String pattern) {
    return Language.parse(pattern, Syntax.GLOB);
  }

  /** Returns the lines that a script prints. It must need a locale that has é as one letter. */
  private static List<String> bash(String script) {
    String start = "export LC_ALL=C.utf8; [[ é == ? ]] && shopt -s globskipdots || exit 1\n";
    return Engine.run(start + script, "bash", "--norc", "-s").lines().toList();
  }

  private static String pattern(Random random) {
    StringBuilder pattern = new StringBuilder();
    List<String> pieces = random.nextInt(4) == 0 ? OF_DEPTH : PIECES;
    for (int left = 1 + random.nextInt(6); left > 0; left--) {
      pattern.append(pieces.get(random.nextInt(pieces.size())));
    }
    return pattern.toString();
  }

  /**
   * Tells by its look that no option of a pattern starts at the root or has a folder of two dots.
   */
  private static boolean staysInTree(String pattern) {
    boolean mayBeAbsolute = pattern.matches("\\\\?/.*|\\{(.*[{},])?\\\\?/.*");
    return !mayBeAbsolute && !pattern.matches(".*\\.(.*[{},])?\\\\?\\.(.*[{},])?\\\\?/.*");
  }

  @Test
  void matchesWhatBashLists(@TempDir Path folder) {
    StringBuilder script = new StringBuilder("cd '" + folder + "' || exit 1\n");
    Set<String> tree = new TreeSet<>(FOLDERS);
    for (String parent : FOLDERS) {
      script.append("mkdir -p ./" + parent + "\n");
      for (String name : NAMES) {
        tree.add(parent + name);
        script.append(": > './" + parent + name + "'\n");
      }
    }
    script.append(
        """
        shopt -s globstar dotglob nullglob
        show() { for p; do [[ -f $p || $p == */ && -d $p ]] && printf '%s ' "$p"; done; echo; }
        """);
    Random random = new Random(1);
    List<String> patterns = new ArrayList<>();
    List<Language> languages = new ArrayList<>();
    while (patterns.size() < Trials.of(1000)) {
      String pattern = pattern(random);
      try {
        Language language = glob(pattern);
        if (staysInTree(pattern)) {
          languages.add(language);
          patterns.add(pattern);
          script.append("show " + pattern + "\n");
        }
      } catch (KleeneException refusal) {
        assertThat(refusal.kind()).as(pattern).isEqualTo(KleeneException.Kind.UNSUPPORTED);
      }
    }
    List<String> listed = bash(script + "rm -r ./*\n");
    assertThat(listed).hasSameSizeAs(patterns);
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      Set<String> expected =
          Arrays.stream(listed.get(i).replaceAll("/+", "/").split(" "))
              .filter(path -> !path.isEmpty())
              .collect(Collectors.toCollection(TreeSet::new));
      Set<String> matched = new TreeSet<>(tree);
      matched.addAll(expected);
      Language language = languages.get(i);
      matched.removeIf(path -> !language.matches(path));
      // A last ** lists the folder before it as well, which is no file.
      if (patterns.get(i).matches(".*\\*.*\\*([^/]*|.*}.*)")) {
        expected.removeIf(path -> path.endsWith("/") && !matched.contains(path));
      }
      if (!matched.equals(expected)) {
        wrong.add(patterns.get(i) + ": " + matched + " for " + expected);
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void expandsBracesAsBashDoes() {
    Random random = new Random(2);
    List<String> pieces = List.of("{ { { } } } , , .. a c 0 1 12 - \\, \\} {}".split(" "));
    List<String> patterns = new ArrayList<>();
    for (int i = 0; i < Trials.of(1000); i++) {
      StringBuilder pattern = new StringBuilder();
      for (int left = 2 + random.nextInt(8); left > 0; left--) {
        pattern.append(pieces.get(random.nextInt(pieces.size())));
      }
      String range =
          "{%s..%s%s}"
              .formatted(
                  numeral(random), numeral(random), i % 8 == 0 ? ".." + random.nextInt(-9, 9) : "");
      patterns.add(i % 4 == 0 ? range : pattern.toString());
    }
    List<String> lines =
        bash(
            patterns.stream()
                .map(each -> "printf '%s ' " + each + "; echo\n")
                .collect(Collectors.joining()));
    for (int i = 0; i < patterns.size(); i++) {
      Set<String> expected = new TreeSet<>(Arrays.asList(lines.get(i).split(" ")));
      expected.remove("");
      assertThat(new TreeSet<>(glob(patterns.get(i)).list(Constraints.none(), expected.size() + 1)))
          .as(patterns.get(i))
          .isEqualTo(expected);
    }
  }

  private static String numeral(Random random) {
    return List.of("", "", "", "-", "+", "0", "-0").get(random.nextInt(7))
        + random.nextInt(random.nextBoolean() ? 12 : 230);
  }

  @Test
  @EnabledIf(Trials.FULL)
  void hasTheClassesOfTheLocale() {
    String letters =
        "\t\u000b\u001c !09AFGZ_afgz~\u007f\u0085\u00a0ª²×ßéÉǅʹ٣\u2003\u2007\u200b\u2028€Ⅷⓐ中\ue000😀";
    for (String name :
        "alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit"
            .split(" ")) {
      String pattern = "[[:" + name + ":]]";
      Language language = glob(pattern);
      String loop = "s='%s'; for ((i=0; i<${#s}; i++)); do [[ ${s:i:1} == %s ]]; echo $?; done";
      assertThat(
              letters
                  .codePoints()
                  .mapToObj(c -> language.matches(Character.toString(c)) ? "0" : "1"))
          .as(name)
          .isEqualTo(bash(loop.formatted(letters, pattern)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          ** **/*
          a/** a/**/*
          a/**/**/b a/**/b
          a/{b,}/c {a/b/c,a/c}
          * ?*
          {*,a}* {**,a*}
          {**,x}/b **/b
          [{a,b}] [ab]
          {,x}/* {/*,x/*}
          [{1..3}x] [123x]
          """)
  void equalGlobs(String one, String other) {
    assertThat(glob(one).wordInOnlyOne(glob(other))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a/*, a/",
    "*/b, /b",
    "*, .",
    ".*, ..",
    "**/b, ../b",
    "**, a//b",
    "a/**, a",
    "**/, ''"
  })
  void wildcardsFindOnlyProperNames(String pattern, String text) {
    assertThat(glob(pattern).matches(text)).isFalse();
  }

  @Test
  void bracesAreNotWrittenOut() {
    assertThat(glob("{a,b}".repeat(60)).count(Constraints.none()).value()).isEqualTo(1L << 60);
    assertThat(glob("{1..1000000000}").count(Constraints.none()).value()).isEqualTo(1_000_000_000);
    assertThat(glob("{a,*,}".repeat(30)).matches("x/y")).isTrue();
    assertThat(glob("x" + "{/,a}".repeat(40)).matches("x/a/aa/")).isTrue();
    assertThat(glob("{a,".repeat(20_000) + "b" + "}".repeat(20_000)).matches("b")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          a/@(b|c) 2
          !(x) 0
          x${HOME} 1
          {Z..a} 0
          {1..9999999999} 0
          a[[:foo:]] 2
          [[.a.]] 1
          """)
  void refusesWhatItCannotRead(String pattern, int position) {
    assertThat(assertThrows(KleeneException.class, () -> glob(pattern)))
        .returns(KleeneException.Kind.UNSUPPORTED, KleeneException::kind)
        .returns(position, refusal -> refusal.position().orElseThrow());
  }
}
