package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classroom's notation and route templates, against Java patterns with the same words. */
class NotationsTest {
  private static KleeneException refusal(String text, Syntax syntax) {
    return catchThrowableOfType(KleeneException.class, () -> Language.parse(text, syntax));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
"""
CLASSROOM ; (0+1)*01                ; [01]*01
CLASSROOM ; 0 U 1∪2|3               ; [0-3]
CLASSROOM ; a·b∘c.d                 ; abcd
CLASSROOM ; a^*b^{*}c∗              ; a*b*c*
CLASSROOM ; a^+b⁺c^{+}              ; a+b+c+
CLASSROOM ; 0^2 1^{12}0³(ab)¹⁰      ; 001{12}000(ab){10}
CLASSROOM ; (a+ε)(b+λ)(c+Λ)(d+ϵ)    ; a?b?c?d?
CLASSROOM ; a+∅+Øb+φ+ϕ*             ; a?
CLASSROOM ; Σ*1Σ                    ; 1+1
CLASSROOM ; Σ*0Σ+1                  ; [01]*0[01]|1
CLASSROOM ; \\+\\ε                  ; \\+ε
ROUTE     ; /shop/:id/x.png         ; /shop/[^/]+/x\\.png
ROUTE     ; /{a}-<b_1>.:ext         ; /[^/]+-[^/]+\\.[^/]+
ROUTE     ; /:id(\\d+|(me))/{n:[}]{2}} ; /(\\d+|me)/}}
ROUTE     ; /{id:^a\\$$}/x          ; /a\\$/x
ROUTE     ; /<int:n>/<path:p>       ; (?s)/[0-9]+/.+
ROUTE     ; /*/**                   ; (?s)/[^/]*/.*
ROUTE     ; h:80/{}/<>/{a b}/<f:x>  ; \\Qh:80/{}/<>/{a b}/<f:x>\\E
""")
  void hasTheWordsOfAJavaPattern(Syntax syntax, String text, String java) {
    Language expected = Language.parse(java);
    assertThat(Language.parse(text, syntax).wordInOnlyOne(expected)).isEmpty();
  }

  @Test
  void classroomAgreesWithBricsOverDigits() {
    Random random = new Random(32);
    for (int round = 0; round < 300; round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(10));
      Language language =
          Language.parse(
              plain
                  .textbook()
                  .replace('1', 'ε')
                  .replace('0', '∅')
                  .replace('a', '0')
                  .replace('b', '1'),
              Syntax.CLASSROOM);
      for (int i = 0; i < 10; i++) {
        String text = Plain.text(random, "aabc", random.nextInt(5));
        assertThat(language.matches(text.replace('a', '0').replace('b', '1')))
            .as(plain + " on " + text)
            .isEqualTo(plain.automaton().run(text));
      }
    }
  }

  @Test
  void sigmaIsAnyLetterOfTheAlphabetOrOfTheQuestion() {
    Language all = Language.parse("Σ*", Syntax.CLASSROOM);
    assertThat(all.isEquivalentTo(Language.parse("(a+b)*", Syntax.CLASSROOM))).isTrue();
    assertThat(all.isEquivalentTo(Language.parse("[ab]*"))).isTrue();
    assertThat(all.matches("xyz")).isTrue();
    assertThat(
            Language.parse("Σ^3", Dialect.of(Syntax.CLASSROOM).withAlphabet("01"))
                .count(Constraints.none()))
        .isEqualTo(Amount.of(8));
  }

  @Test
  void aFormWithTwoReadingsShowsBoth() {
    assertThat(refusal("a+b+", Syntax.CLASSROOM)).hasMessageContainingAll("a^+b^+", " a+b ");
    assertThat(refusal("(a+)b", Syntax.CLASSROOM)).hasMessageContainingAll("(a^+)b", "(a)b");
    assertThat(refusal("0^21", Syntax.CLASSROOM)).hasMessageContainingAll("^{21}", "^{2}1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
"""
CLASSROOM ; a^n        ; 1
CLASSROOM ; a^{2       ; 1
CLASSROOM ; ^2         ; 0
CLASSROOM ; {0,1}*     ; 0
CLASSROOM ; a U  U b   ; 5
ROUTE     ; /a/{id:x   ; 6
ROUTE     ; /😀/:i(a**) ; 8
""")
  void errorsPointAtTheirCause(Syntax syntax, String text, int position) {
    assertThat(refusal(text, syntax).kind()).isEqualTo(KleeneException.Kind.SYNTAX);
    assertThat(refusal(text, syntax).position()).hasValue(position);
  }

  @Test
  void lintFindsARouteBehindATemplate() {
    Lint lint = Lint.of(Dialect.of(Syntax.ROUTE)).withComments();
    assertThat(lint.check(List.of("# shop", "/shop/:id", "  # new", "/shop/new", "/shop/new/x")))
        .extracting(Finding::toString)
        .containsExactly("line 4: SHADOWED by [2]");
  }
}
