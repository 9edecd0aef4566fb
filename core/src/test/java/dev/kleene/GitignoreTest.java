package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ignore files and their lint, held to {@code git check-ignore}. */
class GitignoreTest {
  private static final List<String> PLAIN = words("a a b b / / / * * **/ /** ? [ab] [!a] .");
  private static final List<String> ODD =
      words(
          "a b / / * * ** ? ? ?? [ ] [! [^ - ! # \\ \\/ \\* \\! \\# _ \\_ \r . é € 😀 [é] [!é] [a-é]"
              + " [b-a] []a] [!/] [[:alpha:]] [[:space:]] [[:x:]] [: [\\]] {a,b} \t");
  private static final List<String> NAMES =
      words("a a a b b ab ba aa .a a.b é € 😀 aé éa ée ã * [ ] ! # - _ a_ \\ \r a\r \t \f {a,b}");
  private static final Lint LINT = Lint.of(Dialect.of(Syntax.GITIGNORE));

  @TempDir private Path folder;

  /** An underscore stands for a space. */
  private static List<String> words(String text) {
    return List.of(text.split(" ")).stream().map(word -> word.replace('_', ' ')).toList();
  }

  private static Language ignored(List<String> lines) {
    return Language.parse(String.join("\n", lines), Syntax.GITIGNORE);
  }

  /** The same words, for which no method that knows of ignore files is taken. */
  private static Language asAutomaton(List<String> lines) {
    return ignored(lines).union(ignored(List.of()));
  }

  private static List<String> file(Random random, List<String> pieces, int most) {
    List<String> lines = new ArrayList<>();
    for (int count = 1 + random.nextInt(most); lines.size() < count; ) {
      StringBuilder line = new StringBuilder(!lines.isEmpty() && random.nextInt(3) == 0 ? "!" : "");
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        line.append(pieces.get(random.nextInt(pieces.size())));
      }
      // Stars that end the plain start of a pattern are read otherwise by some versions of git.
      if (!line.toString().matches("(?s)[^*?\\[\\\\]*[^*?\\[\\\\/]\\*\\*.*")) {
        lines.add(line.toString());
      }
    }
    return lines;
  }

  private static Set<String> paths(Random random, List<String> lines) {
    Set<String> paths = new TreeSet<>();
    for (int i = 0; i < 40; i++) {
      paths.add(
          String.join("/", random.ints(1 + i % 3, 0, NAMES.size()).mapToObj(NAMES::get).toList()));
    }
    for (String line : lines) {
      Language own = ignored(List.of(line.replaceFirst("^!", "")));
      own.findAny(Constraints.none()).ifPresent(word -> paths.add(word.text()));
    }
    return paths;
  }

  /** Puts each file in a folder of its own, and returns those of its paths that git ignores. */
  private List<Set<String>> git(List<List<String>> files, List<Set<String>> paths)
      throws IOException {
    StringBuilder input = new StringBuilder();
    List<Set<String>> ignored = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Path own = Files.createDirectory(folder.resolve("" + i));
      Files.writeString(own.resolve(".gitignore"), String.join("\n", files.get(i)));
      for (String path : paths.get(i)) {
        input.append(i + "/" + path + "\0");
      }
      ignored.add(new TreeSet<>());
    }
    String script =
        """
        cd "$0" && alone() { env -i PATH="$PATH" HOME="$0" GIT_CONFIG_NOSYSTEM=1 git "$@"; } &&
        alone init -q --template= && alone -c core.ignoreCase=false check-ignore --no-index --stdin -z
        """;
    for (String path :
        Engine.run(input.toString(), "sh", "-c", script, folder.toString()).split("\0")) {
      String[] parts = path.split("/", 2);
      ignored.get(Integer.parseInt(parts[0])).add(parts[1]);
    }
    return ignored;
  }

  @Test
  void ignoresWhatGitIgnores() throws IOException {
    Random random = new Random(1);
    List<List<String>> files = new ArrayList<>();
    List<Set<String>> paths = new ArrayList<>();
    files.add(List.of("\uFEFFa\r", "b\r\r", "\uFEFFab"));
    while (files.size() < Trials.of(500)) {
      files.add(file(random, files.size() % 3 == 0 ? PLAIN : ODD, 3));
    }
    files.forEach(lines -> paths.add(paths(random, lines)));
    List<Set<String>> expected = git(files, paths);
    for (int i = 0; i < files.size(); i++) {
      assertThat(paths.get(i).stream().filter(ignored(files.get(i))::matches))
          .as("%s", files.get(i))
          .containsExactlyElementsOf(expected.get(i));
    }
  }

  @Test
  void lintReportsLinesThatCanAllGo() throws IOException {
    Random random = new Random(2);
    List<List<String>> files = new ArrayList<>();
    List<Set<String>> paths = new ArrayList<>();
    for (int round = 0; round < Trials.of(60); round++) {
      List<String> lines = file(random, PLAIN, 6);
      List<Finding> findings = LINT.check(lines);
      List<Integer> reported = findings.stream().map(Finding::line).toList();
      List<String> rest = without(lines, reported);
      Language whole = asAutomaton(lines);
      assertThat(whole.isEquivalentTo(asAutomaton(rest))).as("%s", lines).isTrue();
      for (int line = 1; line <= lines.size(); line++) {
        boolean idle = whole.isEquivalentTo(asAutomaton(without(lines, List.of(line))));
        // A line that is kept although it is idle stands in for one that was reported.
        assertThat(reported.contains(line) ? idle : !idle || !reported.isEmpty())
            .as("line %s of %s", line, lines)
            .isTrue();
      }
      Set<String> some = paths(random, lines);
      files.addAll(List.of(lines, rest));
      paths.addAll(List.of(some, some));
    }
    List<Set<String>> ignored = git(files, paths);
    for (int i = 0; i < files.size(); i += 2) {
      assertThat(ignored.get(i + 1)).as("%s", files.get(i)).isEqualTo(ignored.get(i));
    }
  }

  private static List<String> without(List<String> lines, List<Integer> numbers) {
    return IntStream.range(0, lines.size())
        .filter(i -> !numbers.contains(i + 1))
        .mapToObj(lines::get)
        .toList();
  }

  @Test
  void comparingRuleByRuleAgreesWithTheAutomata() {
    Random random = new Random(3);
    for (int round = 0; round < Trials.of(60); round++) {
      List<String> one = file(random, PLAIN, 5);
      List<String> other = new ArrayList<>(one);
      other.add(random.nextInt(one.size()), other.remove(random.nextInt(one.size())));
      other.addAll(round % 2 == 0 ? List.of() : file(random, PLAIN, 2));
      Optional<Witness> witness = ignored(one).wordInOnlyOne(ignored(other));
      assertThat(witness.map(found -> found.word().length()))
          .as("%s and %s", one, other)
          .isEqualTo(
              asAutomaton(one)
                  .wordInOnlyOne(asAutomaton(other))
                  .map(found -> found.word().length()));
      witness.ifPresent(
          found ->
              assertThat(ignored(one).matches(found.word()))
                  .isNotEqualTo(ignored(other).matches(found.word())));
      assertThat(ignored(one).isSubsetOf(ignored(other)))
          .isEqualTo(asAutomaton(one).isSubsetOf(asAutomaton(other)));
    }
  }

  @Test
  void aFolderThatAnIdleLineBringsBackIsNotCalledIgnored() {
    assertThat(LINT.check(List.of("*", "!/a/", "!/a/b/")))
        .hasSize(2)
        .noneMatch(finding -> finding.explanation().orElseThrow().contains("folder"));
  }

  @Test
  void wildcardsOverBytesHaveATree() {
    assertThat(ignored(List.of("a??")).patternTree()).isPresent();
  }

  @Test
  void patternsWithTwoStarsDoNotMultiply() {
    List<String> lines =
        new ArrayList<>(IntStream.range(0, 30).mapToObj(i -> "*a" + i + "x*b" + i).toList());
    lines.add("!*b7");
    List<String> other = new ArrayList<>(lines);
    other.set(5, "**/" + lines.get(5));
    assertThat(ignored(lines).isEquivalentTo(ignored(other))).isTrue();
    other.remove(3);
    assertThat(ignored(lines).wordInOnlyOne(ignored(other)).orElseThrow().word().text())
        .isEqualTo("a3xb3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.log a.log                  | line 2: SHADOWED by [1]
          a b a a                      | line 1: SHADOWED by [4], line 3: SHADOWED by [4]
          a !a                         | line 1: SHADOWED by [2]
          *.log !a.log a.log           | line 2: SHADOWED by [3]
          *.log !a.log !a.*            | line 2: SHADOWED by [3]
          a[bc] ab ac                  | line 1: SHADOWED by [2, 3]
          ./a !b                       | line 1: EMPTY, line 2: EMPTY
          out/* !out/keep #c           | ''
          """)
  void lintNamesTheLinesResponsible(String file, String expected) {
    assertThat(LINT.check(List.of(file.split(" ")))).hasToString("[" + expected + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /out/ !/out/keep       | out/keep     | out/x     | write /out/* in line 1
          out !out/keep          | out/keep     | a/out/x   | write **/out/* in line 1
          out/ !out/a/keep       | out/a/keep   | out/a/x   | before it: !/out/, /out/*, !/out/a/, /out/a/*
          a/b/ !a/b/*/keep       | a/b/c/keep   | a/b/c/x   | before it: !/a/b/, /a/b/*, !/a/b/*/, /a/b/*/*
          out/ !out/**/*.c       | out/a/b/x.c  | out/a/x   | before it: !/out/, /out/**, !/out/**/
          out/ !**/out/a/keep    | b/out/a/keep | b/out/a/x | before it: !/**/out/, /**/out/*, !/**/out/a/, /**/out/a/*
          * !src/*.c             | src/x.c      | src/x     | before it: !/src/, /src/*
          !out/keep out/         | out/keep     | out/x     | after these lines: !/out/, /out/*
          """)
  void theRemedyOfABlockedNegationWorks(String file, String kept, String still, String remedy) {
    List<String> lines = new ArrayList<>(List.of(file.split(" ")));
    Finding finding = LINT.check(lines).get(0);
    assertThat(finding.by()).containsExactly(3 - finding.line());
    assertThat(finding.explanation().orElseThrow()).endsWith(remedy);
    String negation = lines.remove(finding.line() - 1);
    if (remedy.startsWith("write")) {
      lines.set(0, remedy.split(" ")[1]);
    } else {
      lines.addAll(List.of(remedy.split(": ")[1].split(", ")));
    }
    lines.add(negation);
    assertThat(ignored(lines).matches(kept)).isFalse();
    assertThat(ignored(lines).matches(still)).isTrue();
  }
}
