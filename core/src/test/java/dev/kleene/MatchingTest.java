package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.Engine.Case;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single cases of groups, blame and refusals, where random patterns seldom go. */
class MatchingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          PCRE2  ; (?|(a)(b)|(c))(d)           ; cd
          PCRE2  ; (?|(a)|(?|(b)(c)|(d)))(e)   ; bce
          PCRE2  ; (?n)(a)(?<x>b)              ; ab
          PCRE2  ; (?U)(a+)(a+?)               ; aaaa
          PCRE2  ; (\\R)(\\s?)                 ; 'a\r\n'
          JDK    ; \\Q(😀\\E(a)(?<n>b)?        ; (😀a
          NODE   ; /([\\q{a|abc|ab}])(.?)/v    ; abcd
          NODE   ; /(b)/y                      ; ab
          PYTHON ; (?<=(a)(b))(?=(c(d)))       ; abcd
          """)
  void groupsAreNumberedAndFoundAsTheEngineDoes(Engine engine, String regex, String text) {
    Optional<Match> match = Language.parse(regex, engine.dialect(true)).firstMatch(text);
    engine.confirm(Map.of(new Case(regex, text, true), FirstMatchTest.report(match)));
  }

  @Test
  void aLongTextNeedsNoDeepStackAndNoSecondTry() {
    Language language = Language.parse("((a|aa)+)+b|(a*)", Syntax.PCRE);
    assertThat(language.firstMatch("a".repeat(200_000)).orElseThrow())
        .hasToString("0..200000 unset unset 0..200000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (?=.*\\d)(?=.*!)\\w+!? ; ab    ; (?=.*\\d) (?=.*!)
          (?=.*\\d)(?=.*!).{4}   ; ab1c  ; (?=.*!)
          (?=.*\\d).{4}          ; a1    ; ''
          (?=x).|(?=y).          ; z     ; (?=x) (?=y)
          \\Qa.\\E\\w+(?<!(?=b).) ; a.b  ; (?<!(?=b).)
          """)
  void theLookaroundsThatAloneRuleATextOutAreBlamed(String regex, String text, String expected) {
    List<Span> blame = Language.parse(regex).mismatch(Word.of(text)).orElseThrow().blame();
    assertThat(
            blame.stream()
                .map(span -> regex.substring(span.start().intValue(), span.end().intValue()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  /** Each text is one on which the real engine does not give what trying and undoing would. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          JDK    ; (?:(a)b)*ab      ; abab
          JDK    ; (?:(a)*b)*       ; abab
          JDK    ; (?=(a))b|a       ; a
          JDK    ; (?>(a))b|ac      ; ac
          PYTHON ; (?:(a)|b)*+      ; ab
          """)
  void aGroupThatItsEngineMayNotUndoIsRefused(Engine engine, String regex, String text) {
    Case tried = new Case(regex, text, false);
    assertThat(engine.reports(List.of(tried))).isNotEqualTo(Engine.PCRE2.reports(List.of(tried)));
    Language language = Language.parse(regex, engine.syntax);
    assertThatThrownBy(() -> language.differenceFrom(language, Sameness.GROUPS))
        .isInstanceOfSatisfying(
            KleeneException.class,
            refusal -> assertThat(refusal.fixes().get(0).code()).isEqualTo("stale-group"));
    assertThat(language.differenceFrom(language, Sameness.SPAN)).isEmpty();
  }

  @Test
  void whatHasNoOrderIsRefused() {
    Language plain = Language.parse("a");
    for (Language unordered :
        List.of(
            Language.parse("a", Syntax.TEXTBOOK),
            Language.parse("a", Syntax.ROUTE),
            Language.parse("a&.", Dialect.of(Syntax.JAVA).withExtendedOperators()),
            plain.intersect(plain))) {
      assertThatThrownBy(() -> plain.differenceFrom(unordered, Sameness.SPAN))
          .isInstanceOfSatisfying(
              KleeneException.class,
              refusal -> assertThat(refusal.kind()).isEqualTo(KleeneException.Kind.UNSUPPORTED));
    }
    assertThatThrownBy(
            () ->
                plain.differenceFrom(
                    Language.parse("a", Dialect.of(Syntax.JAVA).withSearch()), Sameness.SPAN))
        .hasMessageContaining("searched");
    assertThatThrownBy(() -> Language.parse("a*(?<=(a+))", Syntax.ECMA).firstMatch("a"))
        .hasMessageContaining("lookbehind");
  }

  @Test
  void aWholeMatchAndASearchMustBothAgree() {
    Difference whole =
        Language.parse("(a|ab)(b?)")
            .differenceFrom(Language.parse("(a)(b?)"), Sameness.GROUPS)
            .orElseThrow();
    assertThat(whole).hasToString("a whole match of \"abb\" gives 0..3 0..2 2..3 against none");
    Difference search =
        Language.parse("a+").differenceFrom(Language.parse("a+?"), Sameness.SPAN).orElseThrow();
    assertThat(search).hasToString("a search in \"aa\" gives 0..2 against 0..1");
    assertThat(
            Language.parse("(?:(a)b)+")
                .differenceFrom(Language.parse("(ab)+?"), Sameness.SPAN)
                .orElseThrow())
        .hasToString("a search in \"abab\" gives 0..4 against 0..2 0..2");
    assertThat(Language.parse("a+").differenceFrom(Language.parse("a+?"), Sameness.WORDS))
        .isEmpty();
  }
}
