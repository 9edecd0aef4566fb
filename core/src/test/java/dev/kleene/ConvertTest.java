package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertTest {

  @Test
  void theResultIsEqualToItsSource() {
    Random random = new Random(27);
    int converted = 0;
    for (int round = 0; round < Trials.of(600); round++) {
      boolean java = round % 2 == 0;
      Dialect dialect = Dialect.of(java ? Syntax.JAVA : Syntax.ECMA);
      dialect = random.nextBoolean() ? dialect.withSearch() : dialect;
      boolean small = random.nextBoolean();
      dialect = small ? dialect.withAlphabet("ab1 \\n&") : dialect;
      String regex =
          round % 5 == 0 ? ComparisonTest.pattern(random, 6) : new Patterns(random, java).next();
      Language source;
      try {
        source = Language.parse(regex, dialect.withExtendedOperators());
      } catch (KleeneException e) {
        continue;
      }
      for (Syntax to :
          small
              ? new Syntax[] {Syntax.JAVA, Syntax.ECMA, Syntax.TEXTBOOK, Syntax.POSTFIX}
              : new Syntax[] {Syntax.JAVA, Syntax.ECMA}) {
        String result = source.toRegex(to);
        Language back = Language.parse(result, Dialect.of(to).withExtendedOperators());
        assertThat(back.wordInOnlyOne(source).map(witness -> witness.word().expression()))
            .as("%s as %s", regex, result)
            .isEmpty();
        if (to == Syntax.JAVA) {
          Pattern.compile(result);
        }
        converted++;
      }
    }
    assertThat(converted).isGreaterThan(Trials.of(1000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          POSTFIX  ; ab+c.aba.*.bac.+.+*   ; TEXTBOOK ; ((a+b)c+a(ba)*(b+ac))*
          TEXTBOOK ; ((a)(b+(c+1)))*\\1    ; POSTFIX  ; abc1++.*\\1.
          TEXTBOOK ; (a+b)*c+0             ; JAVA     ; (a|b)*c|[^\\s\\S]
          JAVA     ; [0-2]a{2,3}           ; TEXTBOOK ; (\\0+\\1+2)aa(a+1)
          JAVA     ; (?!ab)\\Qa.\\E\\d+    ; ECMA     ; (?!ab)a\\.\\d+
          ECMA     ; a\\b$|.               ; ECMA     ; a\\b$|.
          JAVA     ; [a-c]{3}&~(a.*)       ; JAVA     ; [bc][a-c]{2}
          """)
  void theResultHasFewParentheses(Syntax from, String regex, Syntax to, String expected) {
    assertThat(Language.parse(regex, Dialect.of(from).withExtendedOperators()).toRegex(to))
        .isEqualTo(expected);
  }

  @Test
  void aLargeClassHasNoTextbookForm() {
    assertThatThrownBy(() -> Language.parse("a.").toRegex(Syntax.TEXTBOOK))
        .hasMessageContaining("alphabet");
  }
}
