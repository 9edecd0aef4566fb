package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.KleeneException.Kind;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DialectTest {
  private static final Dialect JAVA = Dialect.of(Syntax.JAVA);
  private static final Dialect TEXTBOOK = Dialect.of(Syntax.TEXTBOOK);

  private static List<String> words(Language language) {
    return language.list(Constraints.none().lengthBetween(0, 2), 20);
  }

  @Test
  void theSyntaxDecidesTheMeaning() {
    assertThat(words(Language.parse("ab+"))).containsExactly("ab");
    assertThat(words(Language.parse("ab+", Syntax.POSTFIX))).containsExactly("a", "b");
    assertThat(words(Language.parse("a+b", Syntax.TEXTBOOK))).containsExactly("a", "b");
    assertThat(Language.parse("[^]", Syntax.ECMA).matches("\n")).isTrue();
    assertThat(assertRefused(Kind.SYNTAX, () -> Language.parse("a)")).position()).hasValue(1);
    assertThatThrownBy(() -> Dialect.of(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void optionsCombineInAnyOrder() {
    for (Dialect dialect :
        List.of(
            JAVA.withSearch().withExtendedOperators().withAlphabet("ab"),
            JAVA.withAlphabet("ab").withExtendedOperators().withSearch(),
            JAVA.withAlphabet("ab").withSearch().withExtendedOperators())) {
      assertThat(words(Language.parse(".&~b", dialect))).containsExactly("a", "aa", "ab", "ba");
    }
    assertThat(Language.parse("a&~b", JAVA).matches("a&~b")).isTrue();
    assertThat(Language.parse("a", JAVA).matches("ab")).isFalse();
  }

  @Test
  void anAlphabetLimitsTheLetters() {
    assertThat(JAVA.allows(0x1F600)).isTrue();
    assertThat(JAVA.allows(0xD800)).isFalse();
    assertThat(IntStream.range(0, 200).filter(JAVA.withAlphabet("b-c1")::allows))
        .containsExactly(49, 98, 99);
    assertThat(Language.parse(".", JAVA.withAlphabet("ab")).matches("c")).isFalse();
    assertThat(words(Language.parse(".", JAVA.withAlphabet("aé")))).containsExactly("a", "é");
    assertThatThrownBy(() -> Language.parse("c", TEXTBOOK.withAlphabet("ab")))
        .isInstanceOf(KleeneException.class);
    assertThatThrownBy(() -> JAVA.withAlphabet("z-a")).isInstanceOf(KleeneException.class);
  }

  @Test
  void aTextbookSearchIsOverTheLettersNamed() {
    for (Syntax syntax : List.of(Syntax.TEXTBOOK, Syntax.POSTFIX)) {
      Language search = Language.parse("a", Dialect.of(syntax).withSearch());
      assertThat(words(search)).containsExactly("a", "aa");
      assertThat(search.list(Constraints.none().length(2).count('b', 1), 9))
          .containsExactly("ab", "ba");
      assertThat(search.matches("xay")).isTrue();
      assertThat(words(search.minus(Language.parse("b", syntax))))
          .containsExactly("a", "aa", "ab", "ba");
      assertThat(words(Language.parse("b", syntax).union(search)))
          .containsExactly("a", "b", "aa", "ab", "ba");
    }
    assertThat(words(Language.parse("a", TEXTBOOK.withSearch().withAlphabet("ab"))))
        .containsExactly("a", "aa", "ab", "ba");
  }

  @Test
  void languagesOverDifferentAlphabetsKeepTheirOwnWords() {
    Language ab = Language.parse(".", JAVA.withAlphabet("ab"));
    Language bc = Language.parse(".", JAVA.withAlphabet("bc"));
    assertThat(words(ab.union(bc))).containsExactly("a", "b", "c");
    assertThat(words(ab.intersect(bc))).containsExactly("b");
    assertThat(words(Language.parse("[a-d]").minus(bc))).containsExactly("a", "d");
    assertThat(Language.parse("a", TEXTBOOK.withSearch()).isEquivalentTo(Language.parse("a+")))
        .isTrue();
  }
}
