package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaSyntaxTest {
  private static final Dialect JAVA = Dialect.of(Syntax.JAVA);

  /** Before 19, the JDK's word boundary counted every letter as part of a word. */
  private static final boolean CURRENT_BOUNDARY = Runtime.version().feature() >= 19;

  @Test
  void membershipAndWitnessesAgreeWithTheJdk() {
    Random random = new Random(11);
    Patterns patterns = new Patterns(random, true);
    int matched = 0;
    for (int round = 0; round < Trials.of(2000); round++) {
      String regex = patterns.next();
      Pattern referee = compile(regex);
      boolean search = round % 2 == 0;
      Language language = referee == null ? null : read(regex, search ? JAVA.withSearch() : JAVA);
      if (language == null) {
        continue;
      }
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        texts.add(Plain.text(random, "aaabbA \n\r1éÉ\u0301", random.nextInt(6)));
      }
      List<String> members = new ArrayList<>(language.list(Constraints.none(), 2));
      language.findShortest(Constraints.none()).ifPresent(word -> members.add(word.text()));
      language.findAny(Constraints.none().lengthAtLeast(70)).ifPresent(w -> members.add(w.text()));
      texts.addAll(members);
      for (String text : texts) {
        boolean oldBoundary = !CURRENT_BOUNDARY && regex.matches(".*\\\\[bB].*");
        if ((oldBoundary && !text.matches("\\p{ASCII}*"))
            || (text.length() > 9 && regex.length() > 14)) {
          continue;
        }
        boolean expected = search ? referee.matcher(text).find() : referee.matcher(text).matches();
        String description = regex + (search ? " in " : " on ") + Word.of(text).expression();
        assertThat(language.matches(text)).as(description).isEqualTo(expected);
        assertThat(
                language.longestSuffix(text).filter(span -> span.start().signum() == 0).isPresent())
            .as("backward: " + description)
            .isEqualTo(expected);
        assertThat(expected || !members.contains(text)).as(description).isTrue();
        assertThat(!expected || members.get(0).length() <= text.length() || !text.matches("[ -~]*"))
            .as(description)
            .isTrue();
        matched += expected ? 1 : 0;
      }
    }
    assertThat(matched).isGreaterThan(Trials.of(5000));
  }

  @Test
  void inclusionWithLookaroundsAgreesWithTheJdkOnAllShortWords() {
    Random random = new Random(20);
    Patterns patterns = new Patterns(random, true);
    Dialect dialect = JAVA.withSearch().withAlphabet("ab\\r\\n");
    List<String> texts = Language.parse("(?s).{0,4}", dialect).list(Constraints.none(), 341);
    for (int round = 0; round < Trials.of(500); round++) {
      String one = patterns.next();
      String other = patterns.next();
      Pattern first = compile(one);
      Pattern second = compile(other);
      Language left = first == null ? null : read(one, dialect);
      Language right = second == null ? null : read(other, dialect);
      if (left != null && right != null) {
        Predicate<String> differs = first.asPredicate().and(second.asPredicate().negate());
        Optional<String> witness = left.wordNotIn(right).map(found -> found.word().text());
        assertThat(witness.filter(differs.negate())).as(one + " against " + other).isEmpty();
        assertThat(witness.map(String::length).filter(length -> length <= 4))
            .as(one + " against " + other)
            .isEqualTo(texts.stream().filter(differs).findFirst().map(String::length));
      }
    }
  }

  @Test
  void symbolSoupIsReadOrRejectedAsByTheJdk() {
    String[] symbols =
        "a b B - ^ & && [ ] [ ] [^ ( ) { } {2} {1, 2 , | * ? \\ \\Q \\E \\d \\v \\x4 \\0 1 \\c \\p L # (?x) (?i) (?< > \n"
            .replace(" \n", " \n \t")
            .split(" ");
    Random random = new Random(12);
    for (int round = 0; round < Trials.of(20_000); round++) {
      StringBuilder soup = new StringBuilder();
      for (int i = random.nextInt(8); i >= 0; i--) {
        soup.append(symbols[random.nextInt(symbols.length)]);
      }
      String regex = soup.toString();
      if (regex.contains("\\pL")) {
        continue;
      }
      Pattern referee = compile(regex);
      KleeneException refusal =
          catchThrowableOfType(KleeneException.class, () -> Language.parse(regex));
      if (refusal != null) {
        assertThat(referee == null || refusal.kind() == KleeneException.Kind.UNSUPPORTED)
            .as(regex)
            .isTrue();
        continue;
      }
      assertThat(referee).as(regex).isNotNull();
      Language language = Language.parse(regex);
      List<String> texts = new ArrayList<>(language.list(Constraints.none(), 3));
      for (int i = 0; i < 8; i++) {
        texts.add(Plain.text(random, "abAB-^&[]12#\t", random.nextInt(3)));
      }
      for (String text : texts) {
        if (CURRENT_BOUNDARY || text.matches("\\p{ASCII}*")) {
          assertThat(language.matches(text))
              .as(regex + " on " + text)
              .isEqualTo(referee.matcher(text).matches());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?iu)k",
        "(?iu)[İ-ı]",
        "(?iu)ß",
        "(?iu)[^ǅ]",
        "(?iu)[a-z𐐀]",
        "(?i)\\p{Lu}",
        "(?U)\\w",
        "\\P{IsGreek}",
        "[\\p{InCyrillic}&&\\p{Ll}]",
        "[\\uD83D\\uDE00-\\x{1F64F}]",
        "\\p{Cs}"
      })
  @EnabledIf(Trials.FULL)
  void oneLetterPatternsHaveTheLettersOfTheJdk(String regex) {
    Pattern referee = Pattern.compile(regex);
    StringBuilder members = new StringBuilder();
    for (int letter = 0; letter <= Character.MAX_CODE_POINT; letter++) {
      if (JAVA.allows(letter) && referee.matcher(Character.toString(letter)).matches()) {
        members.appendCodePoint(letter);
      }
    }
    assertThat(Language.parse(regex).count(Constraints.none()).value())
        .isEqualTo(members.codePoints().count());
    assertThat(Language.parse("(?:" + regex + ")*").matches(members)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a)\\1        ; UNSUPPORTED ; 3
          [a&&]         ; UNSUPPORTED ; 4
          \\Q((\\E(a    ; SYNTAX      ; 6
          a{3,2}        ; SYNTAX      ; 1
          [b-a]         ; SYNTAX      ; 1
          \\p{Klingon}  ; SYNTAX      ; 0
          """)
  void refusalsPointAtTheirCause(String regex, KleeneException.Kind kind, int position) {
    KleeneException refusal =
        catchThrowableOfType(KleeneException.class, () -> Language.parse(regex));
    assertThat(refusal.kind()).isEqualTo(kind);
    assertThat(refusal.position()).hasValue(position);
  }

  @Test
  void theOdditiesOfTheJdkAreKept() {
    assertThat(Language.parse("(?:^|a){2}").matches("aa")).isTrue();
    assertThat(Language.parse("(?:^|a){2}b").matches("ab")).isFalse();
    assertThat(Language.parse("\\R{2}").matches("\r\n")).isFalse();
    assertThat(Language.parse("(?:^{2}\\R)+\\n").matches("\r\n")).isFalse();
    assertThat(Language.parse("(\\R\\n)+").matches("\r\n")).isTrue();
    assertThat(Language.parse("(?:a|ab){2}+").matches("aba")).isFalse();
    assertThat(Language.parse("\\R\\R").matches("\r\n")).isTrue();
    assertThat(Language.parse("(?iu)straße").matches("STRAẞE")).isTrue();
    assertThat(Language.parse("é\\b").matches("é")).isFalse();
    assertThat(Language.parse("é\\B.\\b").matches("é\u0301")).isFalse();
    assertThat(Language.parse("e\\B.\\b").matches("e\u0301")).isTrue();
  }

  @Test
  void nestingIsLimitedOnlyByMemory() {
    int depth = 30_000;
    assertThat(Language.parse("(?=".repeat(depth) + "a" + ")".repeat(depth) + ".").matches("a"))
        .isTrue();
    assertThat(Language.parse("[".repeat(depth) + "a" + "]".repeat(depth)).matches("a")).isTrue();
    Dialect extended = JAVA.withExtendedOperators();
    assertThat(Language.parse("~(a".repeat(depth) + ")".repeat(depth), extended).isEmpty())
        .isFalse();
  }

  private static Pattern compile(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      return null;
    }
  }

  private static Language read(String regex, Dialect dialect) {
    try {
      return Language.parse(regex, dialect);
    } catch (KleeneException e) {
      assertThat(e.kind()).as(regex).isEqualTo(KleeneException.Kind.UNSUPPORTED);
      return null;
    }
  }
}
