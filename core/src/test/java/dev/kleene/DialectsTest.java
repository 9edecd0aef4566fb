package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Engine.Case;
import dev.kleene.syntax.pattern.JsLiteral;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each dialect to its real engine. */
class DialectsTest {
  private static final int[] CASED =
      IntStream.range(0, 0x20000)
          .filter(
              letter ->
                  Character.isLowerCase(letter)
                      || Character.isUpperCase(letter)
                      || Character.isTitleCase(letter))
          .toArray();

  private final Map<Case, String> claims = new LinkedHashMap<>();
  private final Random random = new Random(31);
  private int refused;

  @ParameterizedTest
  @EnumSource(names = "JDK", mode = EnumSource.Mode.EXCLUDE)
  void wellFormedPatternsMatchAsInTheEngine(Engine engine) {
    DialectPatterns patterns = new DialectPatterns(random, engine);
    for (int round = 0; round < Trials.of(900); round++) {
      String regex = patterns.wellFormed();
      // Under flag u node tries a match inside a pair, which the standard does not. Python looks
      // for the first letter of a search under the outer flags.
      boolean whole = regex.matches("/.*(\\\\B|\\(\\?<?!).*/.*u") || regex.contains("(?a:");
      claim(engine, regex, !whole && round % 2 == 0, "aaabbAk \n\r1é\u212Aſ😀😁", 5);
    }
    confirm(engine, 0.02);
  }

  @ParameterizedTest
  @EnumSource(names = "JDK", mode = EnumSource.Mode.EXCLUDE)
  void symbolSoupIsReadOrRejectedAsByTheEngine(Engine engine) {
    DialectPatterns patterns = new DialectPatterns(random, engine);
    for (int round = 0; round < Trials.of(4000); round++) {
      String regex = patterns.soup();
      // RE2/J takes [:] for a POSIX class and will not repeat a lone brace, unlike RE2 and Go.
      if (engine == Engine.NODE
          ? JsLiteral.closingSlash(regex) > 0
          : engine != Engine.RE2J || !regex.matches("(?s).*(\\[:]|\\{[*+?{]).*")) {
        claim(engine, regex, round % 2 == 0 && !regex.contains("(?a"), "abB-^[]{}12\\c&: \1", 3);
      }
    }
    confirm(engine, 0.15);
  }

  @ParameterizedTest
  @EnumSource(names = {"JDK", "PYTHON", "PCRE2"})
  void atomicGroupsKeepTheFirstMatchOfTheEngine(Engine engine) {
    DialectPatterns patterns = new DialectPatterns(random, engine);
    for (int round = 0; round < Trials.of(900); round++) {
      String regex = patterns.atomic();
      claim(engine, regex, false, regex.contains("\\R") ? "aab\r\r\n\n" : "aaabbc", 7);
    }
    confirm(engine, 0);
  }

  @ParameterizedTest
  @CsvSource({"NODE, /%s/i", "NODE, /%s/iu", "PYTHON, (?i)%s", "PCRE2, (?i)%s", "RE2J, (?i)%s"})
  @EnabledIf(Trials.FULL)
  void everyLetterHasTheOtherCasesOfTheEngine(Engine engine, String form) {
    // RE2/J has the tables of Unicode 6, and never ends on some later letters.
    int[] known =
        Arrays.stream(CASED).filter(letter -> engine != Engine.RE2J || letter < 0x250).toArray();
    int[] letters =
        Arrays.stream(known)
            .filter(
                letter ->
                    letter <= 0xFFFF
                        || (!form.equals("/%s/i")
                            && (engine != Engine.PYTHON || Character.isLowerCase(letter))))
            .toArray();
    // Two letters of one class differ in some bit, so some set has one of them and not the other.
    for (int bit = 0; bit < 12; bit++) {
      for (int side = 0; side < 2; side++) {
        StringBuilder set = new StringBuilder();
        for (int i = 0; i < letters.length; i++) {
          set.append((i >> bit & 1) == side ? Character.toString(letters[i]) : "");
        }
        if (!set.isEmpty()) {
          claimLetters(engine, form, "[" + set + "]", engine == Engine.RE2J ? known : letters);
        }
      }
    }
    engine.confirm(claims);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "NODE; /%s/; \\s \\w .",
        "NODE; /%s/iu; \\W \\p{Lt} \\p{sc=Greek}",
        "PYTHON; %s; \\d \\s \\w .",
        "PYTHON; (?a)%s; \\s \\w",
        "PYTHON; (?i)%s; \\W [\\u0200-\\U0010FFFF]",
        "PCRE2; %s; \\s \\h \\v \\p{Xan} \\p{Xsp} \\p{L&} \\p{Han} \\p{cyrl} \\p{sc:Greek} \\p{Old_Italic} [[:punct:]] [[:graph:]] [[:cntrl:]]",
        "PCRE2; (*UCP)%s; \\s \\w \\d",
        "RE2J; %s; \\s \\p{Z} [[:space:]] [[:print:]] [[:word:]]"
      })
  @EnabledIf(Trials.FULL)
  void namedSetsHaveTheLettersOfTheEngine(Engine engine, String form, String sets) {
    // The engines know later versions of Unicode, so only what has not changed since 13 is
    // compared.
    int[] letters =
        IntStream.range(0, form.equals("/%s/") ? 0x10000 : 0x16000)
            .filter(
                letter ->
                    Character.isDefined(letter)
                        && Character.getType(letter) != Character.SURROGATE
                        && letter != 0x180E)
            .toArray();
    for (String set : sets.split(" ")) {
      claimLetters(engine, form, set, letters);
    }
    engine.confirm(claims);
  }

  @ParameterizedTest
  @CsvSource({"PCRE2, Yi", "PCRE2, Modi", "PCRE2, Linear_B", "RE2J, Linear_B", "RE2J, Yi"})
  void aScriptWithAnOddNameHasItsLetters(Engine engine, String script) {
    claimLetters(engine, "%s", "\\p{" + script + "}", "a、。〈・ꀀ｡꠰𑘀𐀀𐄀".codePoints().toArray());
    engine.confirm(claims);
  }

  @Test
  void pcreHasAVerbThatFailsAndTwoNamesForItsMode() {
    for (String regex :
        List.of("(*F)|a", "a(*FAIL)|ab", "(*UTF8)a", "(*UTF8)(*UCP)\\w", "(*F)?a", "(?:a(*F))*b")) {
      claim(Engine.PCRE2, regex, false, "abé", 3);
    }
    confirm(Engine.PCRE2, 0);
  }

  @Test
  void ecmaFoldsEveryLetterAsJavaScriptDoesUnderFlagU() {
    for (int letter : CASED) {
      String escape = "\\u{" + Integer.toHexString(letter) + "}";
      assertThat(
              Language.parse("(?i)" + escape, Syntax.ECMA)
                  .isEquivalentTo(Language.parse("/" + escape + "/iu", Syntax.JS)))
          .as(escape)
          .isTrue();
    }
    assertThat(Language.parse("(?i)\u0390\u03B0\uFB05", Syntax.ECMA).matches("\u1FD3\u1FE3\uFB06"))
        .isTrue();
  }

  /** Claims which of the letters the set has, in two texts for each few thousand. */
  private void claimLetters(Engine engine, String form, String set, int[] letters) {
    List<Automaton.Transition> moves =
        Language.parse(form.formatted(set), engine.syntax).minimalDfa().transitions();
    for (int from = 0; from < letters.length; from += 3000) {
      StringBuilder in = new StringBuilder();
      StringBuilder out = new StringBuilder();
      for (int i = from; i < Math.min(letters.length, from + 3000); i++) {
        (moves.get(0).reads(letters[i]) ? in : out).appendCodePoint(letters[i]);
      }
      claims.put(new Case(form.formatted(set + "*"), in.toString(), false), "true");
      claims.put(new Case(form.formatted(set), out.toString(), true), "false");
    }
  }

  private void claim(Engine engine, String regex, boolean search, String letters, int longest) {
    Language language;
    try {
      language = Language.parse(regex, engine.dialect(search));
    } catch (KleeneException e) {
      if (e.kind() == KleeneException.Kind.UNSUPPORTED) {
        refused++;
      } else {
        claims.put(new Case(regex, "", search), "error");
      }
      return;
    }
    language
        .findShortest(Constraints.none())
        .ifPresent(word -> claims.put(new Case(regex, word.text(), search), "true"));
    for (int i = 0; i < 10; i++) {
      String text = Plain.text(random, letters, random.nextInt(longest));
      boolean matches =
          i % 2 == 0
              ? language.matches(text)
              : language.longestSuffix(text).filter(span -> span.start().signum() == 0).isPresent();
      claims.put(new Case(regex, text, search), String.valueOf(matches));
    }
  }

  private void confirm(Engine engine, double refusable) {
    engine.confirm(claims);
    assertThat(claims.values()).contains("true", "false");
    assertThat((double) refused)
        .isLessThanOrEqualTo(
            refusable * claims.keySet().stream().map(Case::regex).distinct().count());
  }
}
