package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the reading and the writing of rust, ere and bre to ripgrep and GNU grep. */
class LineToolsTest {
  private static final int BATCH = 25;
  private static final String ATOMS =
      "a a b b A . . \\w \\W \\s \\S [ab] [^a] [A-b] é 😀 [😀é] \\. [[:upper:]] [^[:alpha:]1] ^ $ \\b";
  private static final String SOUP =
      "a a b B - - ^ $ [ ] [ ] [^ ( ) ( ) { } {2} {1, 2 , | * + ? \\ . \\b \\w [:alpha:] [: :] \\1 \\d";

  /** Each needs a crate later than that of ripgrep 13, and so does a class with no letters. */
  private static final String LATER_RUST =
      "(?s).*(\\\\[^\\w\\\\.+*?()|\\[\\]{}^$#&~-]|\\\\_|\\(\\?<).*";

  /** In a repeat, glibc's matcher misreads these or never ends. */
  private static final String ANCHORS = " (\\\\[bB<>`']|[$^])";

  @TempDir private Path folder;
  private final Random random = new Random(23);
  private final DialectPatterns picker = new DialectPatterns(random, Engine.RE2J);
  private final List<String> faults = new ArrayList<>();
  private int refused;
  private int rejected;

  /** A pattern, and the texts in which the tool should find it; null if it should be rejected. */
  private record Claim(String pattern, @Nullable Language found) {}

  @ParameterizedTest
  @EnumSource
  void wellFormedPatternsAreFoundAsByTheTool(LineTool tool) {
    int count = Trials.of(300);
    check(tool, count, "aaabbAk  1_é\u212A😀\u0301٣\n", () -> read(tool, wellFormed(tool)));
    assertThat(refused + rejected).isLessThan(count / 4);
  }

  @ParameterizedTest
  @EnumSource
  void symbolSoupIsReadOrRejectedAsByTheTool(LineTool tool) {
    boolean early = tool.isRipgrep13();
    int count = Trials.of(tool == LineTool.RIPGREP ? 500 : 1000);
    check(
        tool,
        count,
        "aabB-^$[]{}()|*+?12,\\&~: ",
        () -> {
          String soup = soup(tool);
          // A later ripgrep puts the pattern in a group, which a stray parenthesis would close.
          boolean unfit =
              early
                  ? soup.matches(LATER_RUST) || hasEmptyClass(soup)
                  : tool == LineTool.RIPGREP && soup.matches("(?s).*\\).*\\(.*");
          return unfit ? null : read(tool, soup);
        });
    assertThat(refused).isLessThan(count / 4);
    assertThat(rejected).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void theToolFindsAResultWhereItsSourceIsFound(LineTool tool) {
    int count = Trials.of(125);
    check(tool, count, "aaabbAk 1]^-[\\$(|+{é😀", () -> converted(tool));
    assertThat(refused).isLessThan(count / 3);
  }

  @Test
  void groupsAreThoseOfRipgrep() {
    OrderedPatterns patterns = new OrderedPatterns(random, Engine.RE2J);
    List<String> texts = OrderedPatterns.texts("ab ", 3).stream().map(text -> "x" + text).toList();
    List<String> asked = new ArrayList<>();
    List<List<String>> claims = new ArrayList<>();
    while (asked.size() < Trials.of(200)) {
      String regex = "\\Ax(?:" + patterns.next() + ")(?s:(?P<rest>.*))";
      try {
        Language language = Language.parse(regex, Dialect.of(Syntax.RUST).withSearch());
        claims.add(
            texts.stream()
                .flatMap(
                    text -> language.firstMatch(text).map(match -> groups(match, text)).stream())
                .sorted()
                .toList());
        asked.add(regex);
      } catch (KleeneException refusal) {
        assertThat(refusal.fixes().get(0).code()).isEqualTo("empty-rounds");
      }
    }
    List<List<String>> outputs =
        LineTool.RIPGREP.outputs(asked, texts, "-I -o -r '$0|$1|$2|$3|'", folder);
    for (int i = 0; i < asked.size(); i++) {
      assertThat(outputs.get(i).stream().sorted().toList())
          .as(asked.get(i))
          .isEqualTo(claims.get(i));
    }
  }

  private static String groups(Match match, String text) {
    return IntStream.range(0, 4)
        .mapToObj(
            number ->
                number >= match.groups().size()
                    ? ""
                    : match
                        .groups()
                        .get(number)
                        .map(span -> text.substring(span.start().intValue(), span.end().intValue()))
                        .orElse(""))
        .collect(Collectors.joining("|", "", "|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "RIPGREP; \\w \\d \\s . \\pL \\p{greek} \\p{IsLu} \\p{gc:Letter-Number} \\p{sc=Hani} \\p{whitespace} \\p{Uppercase} (?i)\\p{Lt} (?i)\\P{Ll} (?i)[^k-s] (?i)[[:^upper:]] (?-u)\\w (?-u)\\s",
        "EGREP; \\w \\s . [[:alnum:]] [[:alpha:]] [[:blank:]] [[:cntrl:]] [[:digit:]] [[:graph:]] [[:lower:]] [[:print:]] [[:punct:]] [[:space:]] [[:upper:]] [[:xdigit:]]"
      })
  @EnabledIf(Trials.FULL)
  void namedSetsHaveTheLettersOfTheTool(LineTool tool, String sets) {
    // The tools know later versions of Unicode, so only letters that have not changed are compared.
    int[] letters =
        IntStream.range(1, 0x16000)
            .filter(
                letter ->
                    Character.isDefined(letter)
                        && Character.getType(letter) != Character.SURROGATE
                        && letter != '\n')
            .toArray();
    String lines =
        IntStream.of(letters).mapToObj(Character::toString).collect(Collectors.joining("\n"));
    for (String set : sets.split(" ")) {
      Automaton.Transition move =
          Language.parse(set, tool.syntax).minimalDfa().transitions().get(0);
      String line = tool == LineTool.RIPGREP ? "(?m:^)(?:" + set + ")(?m:$)" : "^" + set + "$";
      Set<Integer> differing =
          tool.outputs(List.of(line), List.of(lines), "-n", folder).get(0).stream()
              .map(found -> letters[Integer.parseInt(found.substring(0, found.indexOf(':'))) - 1])
              .collect(Collectors.toCollection(TreeSet::new));
      IntStream.of(letters)
          .filter(move::reads)
          .filter(letter -> !differing.remove(letter))
          .forEach(letter -> faults.add(set + " has " + Integer.toHexString(letter)));
      differing.forEach(letter -> faults.add(set + " lacks " + Integer.toHexString(letter)));
    }
    assertThat(faults).isEmpty();
  }

  /** The answers are those of ripgrep 15, whose crate has forms that ripgrep 13 rejects. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (?<né>a)\\/\\%           ; a/%    ; true
          \\<a\\>.*                ; a-b    ; true
          \\b{start}a\\b{end}.*    ; ab     ; false
          .\\b{start-half}-        ; --     ; true
          -\\b{end-half}.          ; -a     ; false
          a\\b{2}                  ; a      ; true
          [a&&b]|c                 ; c      ; true
          (?R)a.b                  ; a␍b    ; false
          (?mR)a$\\r\\n^b          ; a␍␊b   ; true
          (?mR)a\\r$\\nb           ; a␍␊b   ; false
          (?mR)a\\r^\\nb           ; a␍␊b   ; false
          """)
  void laterFormsOfRustAreRead(String regex, String text, boolean matches) {
    assertThat(
            Language.parse(regex, Syntax.RUST).matches(text.replace('␍', '\r').replace('␊', '\n')))
        .isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          JAVA   ; \\d{3}(?:-[a-z_]+)?      ; ERE    ; [0-9]{3}(-[a-z_]+)?
          JAVA   ; \\d{3}(?:\\+|\\(a)+?     ; BRE    ; [0-9]\\{3\\}\\(+\\|(a\\)\\+
          PCRE   ; [\\]^-][-^][^^][\\[.]    ; ERE    ; []^-][-^][^^][.[]
          ERE    ; a?^b$c?                  ; BRE    ; a\\?\\(^\\)b\\($\\)c\\?
          BRE    ; *a+\\(b\\|c\\)\\{2\\}{}  ; ERE    ; \\*a\\+(b|c){2}\\{}
          ERE    ; \\<[[:alpha:]]+\\>       ; BRE    ; \\<[[:alpha:]]\\+\\>
          ERE    ; a+?[^b]                  ; PYTHON ; (?:a+)?[^\\nb]
          ECMA   ; (?<n>\\d)\\/\\b          ; RUST   ; (?P<n>[0-9])/(?-u:\\b)
          JAVA   ; a{40000}                 ; ERE    ; a{32767}a{7233}
          """)
  void resultsKeepTheirShape(Syntax from, String regex, Syntax to, String expected) {
    assertThat(Language.parse(regex, from).toRegex(to)).isEqualTo(expected);
  }

  @Test
  void posixHasNoOrderOfChoices() {
    Language longest = Language.parse("a|ab", Syntax.ERE);
    Language first = Language.parse("a|ab", Syntax.JAVA);
    assertThat(longest.isEquivalentTo(first)).isTrue();
    Refused.assertRefused(
        KleeneException.Kind.UNSUPPORTED, () -> first.differenceFrom(longest, Sameness.SPAN));
    Refused.assertRefused(
        KleeneException.Kind.UNSUPPORTED,
        () -> first.convert(Conversion.to(Syntax.BRE).keeping(Sameness.SPAN)));
    assertThat(longest.convert(Conversion.to(Syntax.JAVA)).sameness()).isEqualTo(Sameness.WORDS);
  }

  private String wellFormed(LineTool tool) {
    String atoms =
        ATOMS
            + (tool == LineTool.RIPGREP
                ? " \\d \\n \\A \\z (?i:k) (?s:.) (?m:^) (?m:$) (?-u:\\w) (?-u:\\b) \\pL \\x{212A} \\u00E9 [\\w--a] [a-k&&[^b]] [ab~~bk] (?i:[^k]) (?x:␣a␣)"
                : " \\< \\> \\B \\` \\' []a] [^]b] [a-] [[.a.]-b] [[=b=]] [\\w]");
    String pattern = part(1 + random.nextInt(6), atoms, tool != LineTool.RIPGREP);
    String anchored = random.nextBoolean() ? "^(" + pattern + ")$" : pattern;
    return tool == LineTool.GREP ? anchored.replaceAll("[(){}|+?]", "\\\\$0") : anchored;
  }

  /** With {@code tame}, no repeat holds an anchor, or a repeat of a repeat. */
  private String part(int size, String atoms, boolean tame) {
    if (size == 1) {
      return picker.pick(atoms);
    }
    int split = 1 + random.nextInt(size - 1);
    return switch (random.nextInt(8)) {
      case 0, 1 -> "(" + part(split, atoms, tame) + "|" + part(size - split, atoms, tame) + ")";
      case 2, 3 -> {
        String body =
            tame
                ? part(Math.min(2, size - 1), atoms.replaceAll(ANCHORS, ""), true)
                : part(size - 1, atoms, false);
        yield "("
            + body
            + ")"
            + picker.pick(
                "* + ? {2} {0,2} {2,} {0}" + (tame && body.contains("(") ? "" : " +? {2}+"));
      }
      case 4 -> part(size - 1, atoms, tame) + picker.pick("a* .+ b? [ab]{2}");
      default -> part(split, atoms, tame) + part(size - split, atoms, tame);
    };
  }

  private String soup(LineTool tool) {
    String symbols =
        SOUP
            + switch (tool) {
              case RIPGREP ->
                  " (?: (?P<n> (?<m> (?i) (?x) (?x) (?i (?- : (?= ␣ && -- ~~ \\x61 \\x{ \\u0061 \\pL \\z \\- \\/ \\0";
              case EGREP -> " {, {,2} [. .] [= =] \\< \\{ \\( ¶";
              case GREP -> " \\( \\) \\( \\) \\| \\{ \\} \\{2\\} \\{1, \\+ \\? [. .] \\> ¶";
            };
    StringBuilder soup = new StringBuilder();
    for (int i = random.nextInt(7); i >= 0; i--) {
      soup.append(picker.pick(symbols));
    }
    String text = random.nextInt(3) == 0 ? "[" + soup + "]" : soup.toString();
    return random.nextBoolean() ? "^" + text + "$" : text;
  }

  private static boolean hasEmptyClass(String regex) {
    return regex.matches("(?s).*\\[.*(&&|--|~~|\\[\\^).*")
        && IntStream.range(0, regex.length())
            .filter(start -> regex.charAt(start) == '[')
            .anyMatch(
                start ->
                    IntStream.rangeClosed(start + 2, regex.length())
                        .anyMatch(
                            end ->
                                isEmpty(
                                    (regex.contains("(?x)") ? "(?x)" : "")
                                        + regex.substring(start, end))));
  }

  private static boolean isEmpty(String regex) {
    try {
      return regex.endsWith("]") && Language.parse(regex, Syntax.RUST).isEmpty();
    } catch (KleeneException malformed) {
      return false;
    }
  }

  private @Nullable Claim read(LineTool tool, String regex) {
    try {
      return new Claim(regex, Language.parse(regex, Dialect.of(tool.syntax).withSearch()));
    } catch (KleeneException refusal) {
      boolean isError = refusal.kind() == KleeneException.Kind.SYNTAX;
      rejected += isError ? 1 : 0;
      refused += isError ? 0 : 1;
      return isError ? new Claim(regex, null) : null;
    }
  }

  private @Nullable Claim converted(LineTool tool) {
    LineTool other = LineTool.values()[random.nextInt(3)];
    int kind = random.nextInt(4);
    Syntax from = kind == 0 ? other.syntax : Syntax.PCRE;
    String regex =
        switch (kind) {
          case 0 -> wellFormed(other);
          case 1 -> new DialectPatterns(random, Engine.PCRE2).wellFormed();
          default ->
              part(
                  1 + random.nextInt(5),
                  "a b ^ $ \\$ \\^ \\( \\) \\| \\+ \\* \\{ \\} \\] \\[ \\\\ - / []a] [\\^-] [\\[-\\^] [^\\]] [+--] [[:punct:]] (?!a) (?<=b) (?!) (?:)",
                  true);
        };
    boolean search = random.nextBoolean();
    Conversion conversion = Conversion.to(tool.syntax).forSearch().assuming("\\x20-\\x7eé😀");
    try {
      Language source =
          Language.parse(regex, search ? Dialect.of(from).withSearch() : Dialect.of(from));
      return new Claim(
          source.toRegex(random.nextInt(4) == 0 ? conversion.simplified() : conversion), source);
    } catch (KleeneException refusal) {
      refused++;
      return null;
    }
  }

  /** Tries each batch of patterns on random texts, and on a word of each of them. */
  private void check(LineTool tool, int count, String letters, Supplier<@Nullable Claim> next) {
    for (int done = 0; done < count; done += BATCH) {
      List<Claim> claims = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < BATCH; i++) {
        texts.add(Plain.text(random, letters, random.nextInt(4)));
        texts.add(Plain.text(random, letters, random.nextInt(6)));
        Claim claim = next.get();
        if (claim != null && !tool.misreads(claim.pattern)) {
          claims.add(claim);
          if (claim.found != null) {
            claim
                .found
                .findShortest(Constraints.none())
                .map(Word::text)
                .filter(word -> word.matches("[ -~]{0,50}"))
                .ifPresent(texts::add);
          }
        }
      }
      texts.removeIf(text -> !tool.canSee(text));
      List<@Nullable Set<Integer>> found =
          tool.find(
              claims.stream()
                  .map(claim -> claim.found == null ? claim.pattern : tool.visible(claim.pattern))
                  .toList(),
              texts,
              folder);
      for (int i = 0; i < claims.size(); i++) {
        compare(claims.get(i), found.get(i), texts);
      }
    }
    assertThat(String.join("\n", faults.subList(0, Math.min(25, faults.size())))).isEmpty();
  }

  private void compare(Claim claim, @Nullable Set<Integer> found, List<String> texts) {
    String shown = claim.pattern.replace("\n", "¶");
    if (found == null || claim.found == null) {
      if ((found == null) != (claim.found == null)) {
        faults.add(shown + (found == null ? "  is rejected by the tool" : "  is read by the tool"));
      }
      return;
    }
    IntStream.range(0, texts.size())
        .filter(i -> claim.found.matches(texts.get(i)) != found.contains(i))
        .findFirst()
        .ifPresent(
            i ->
                faults.add(
                    shown
                        + "  in  "
                        + Word.of(texts.get(i)).expression()
                        + "  is "
                        + found.contains(i)));
  }
}
