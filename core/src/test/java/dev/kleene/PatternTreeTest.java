package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternTreeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          JAVA ¦ (?<y>a)|(?:\\.) ¦ options(group:y#1(letter:a) group(letter:.))
          JAVA ¦ .*?[b]{2,5}+\\n{3} ¦ sequence(lazy_repeat{0,}(class:.) possessive_repeat{2,5}(class:[b]) repeat{3,3}(class:\\n))
          JAVA ¦ (?:a|ab)++ ¦ possessive_repeat{1,}(group(options(letter:a sequence(letter:a letter:b))))
          JAVA ¦ (?>^)(?=a)(?<!b) ¦ sequence(atomic_group(anchor:^) lookahead(letter:a) negative_lookbehind(letter:b))
          JAVA ¦ (?iu)k(?-i)(?s:.) ¦ sequence(flags:iu letter:k flags:-i flags:s(class:.))
          JAVA ¦ (?x) (?i) a \\t ¦ sequence(flags:x flags:i letter:a class:\\t)
          JAVA ¦ \\Q1[\\E\\R* ¦ sequence(letter:1 letter:[ repeat{0,}(class:\\R))
          PCRE ¦ (*UCP)a\\K\\R ¦ sequence(flags:UCP letter:a anchor:\\K class:\\R)
          PCRE ¦ (?U)(?|(a)|(b))+ ¦ sequence(flags:U lazy_repeat{1,}(group(options(group#1(letter:a) group#1(letter:b)))))
          JS ¦ /😀😀?/gi ¦ sequence(flags:gi letter:😀 class:\\uD83D repeat{0,1}(class:\\uDE00))
          JS ¦ /[\\q{ab}c]/v ¦ sequence(flags:v options(sequence(letter:a letter:b) letter:c))
          POSTFIX ¦ ab.c.1+* ¦ repeat{0,}(options(sequence(letter:a letter:b letter:c) sequence))
          CLASSROOM ¦ Σ^3∅ ¦ sequence(repeat{3,3}(class:Σ) class:∅)
          ROUTE ¦ /:id ¦ sequence(letter:/ repeat{1,}(class:[^/]))
          """)
  void aTreeHasWhatWasTypedWithOrWithoutASearch(Syntax syntax, String regex, String tree) {
    for (Dialect dialect : List.of(Dialect.of(syntax), Dialect.of(syntax).withSearch())) {
      assertThat(outline(Language.parse(regex, dialect).patternTree().orElseThrow()))
          .isEqualTo(tree);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          JAVA ¦ 😀(b|cd)+? ¦ 😀(b|cd)+? 😀 (b|cd)+? (b|cd) b|cd b cd c d
          JAVA ¦ a\\R+\\R ¦ a\\R+\\R a \\R+ \\R \\R
          JAVA ¦ x~a*&b ¦ x~a*&b x~a* x ~a* ~a a b
          PCRE ¦ (?i)a\\Kb*+ ¦ (?i)a\\Kb*+ (?i) a \\K b*+ b
          JS ¦ /a😀+/m ¦ /a😀+/m m a 😀 😀+ 😀
          """)
  void placesCountCodePoints(Syntax syntax, String regex, String stretches) {
    Language language = Language.parse(regex, Dialect.of(syntax).withExtendedOperators());
    List<PatternTree> parts = new ArrayList<>();
    collect(language.patternTree().orElseThrow(), parts);
    int[] letters = regex.codePoints().toArray();
    assertThat(parts)
        .map(part -> part.span().orElseThrow())
        .map(span -> new String(letters, span.start().intValue(), span.length().intValue()))
        .containsExactly(stretches.split(" "));
  }

  @Test
  void thereIsNoTreeWithoutOneExpression() {
    assertThat(Language.parse("start: p; accept: p", Syntax.AUTOMATON).patternTree()).isEmpty();
    assertThat(Language.parse("a").union(Language.parse("b")).patternTree()).isEmpty();
  }

  @Test
  void deepNestingNeedsNoStackAndIsCharged() {
    int depth = 50_000;
    Language deep = Language.parse("(".repeat(depth) + "a" + ")".repeat(depth));
    PatternTree part = deep.patternTree().orElseThrow();
    while (part.group() < depth) {
      part = part.children().get(0);
    }
    assertThat(outline(part)).isEqualTo("group#50000(letter:a)");
    assertThatThrownBy(deep.withLimits(Limits.defaults().withMaxWork(1000))::patternTree)
        .isInstanceOfSatisfying(
            KleeneException.class, e -> assertThat(e.exhausted()).contains(Limits.Resource.WORK));
  }

  private static void collect(PatternTree part, List<PatternTree> parts) {
    parts.add(part);
    part.children().forEach(child -> collect(child, parts));
  }

  private static String outline(PatternTree part) {
    String max = part.max().isPresent() ? "" + part.max().getAsLong() : "";
    return part.kind().name().toLowerCase(Locale.ROOT)
        + (part.text().isEmpty() ? "" : ":" + part.text())
        + (part.group() == 0 ? "" : "#" + part.group())
        + (part.min() == 1 && max.equals("1") ? "" : "{" + part.min() + "," + max + "}")
        + (part.children().isEmpty()
            ? ""
            : part.children().stream()
                .map(PatternTreeTest::outline)
                .collect(Collectors.joining(" ", "(", ")")));
  }
}
