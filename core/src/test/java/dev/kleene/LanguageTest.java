package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.KleeneException.Kind;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LanguageTest {
  private static final Constraints NONE = Constraints.none();

  @Test
  void setOperationsAndRelationsAgreeWithBrics() {
    Random random = new Random(31);
    List<String> texts = Samples.words("abc", 2);
    for (int round = 0; round < 60; round++) {
      String one = Samples.extendedPattern(random, 1 + random.nextInt(4));
      String other = Samples.extendedPattern(random, 1 + random.nextInt(4));
      Language left = Language.parse(one, ComparisonTest.EXTENDED);
      Language right = Language.parse(other, ComparisonTest.EXTENDED);
      var a = Samples.brics(one);
      var b = Samples.brics(other);
      assertThat(List.of(left.isEmpty(), left.isSubsetOf(right), left.isEquivalentTo(right)))
          .as(one + " against " + other)
          .containsExactly(a.isEmpty(), a.subsetOf(b), a.subsetOf(b) && b.subsetOf(a));
      for (String text : texts) {
        boolean inA = a.run(text);
        boolean inB = b.run(text);
        assertThat(
                Stream.of(left.union(right), left.intersect(right), left.minus(right))
                    .map(each -> each.matches(text)))
            .as(one + " and " + other + " on " + text)
            .containsExactly(inA || inB, inA && inB, inA && !inB);
      }
    }
  }

  @Test
  void aWitnessTellsItsSide() {
    Language some = Language.parse("(ab)+");
    Language more = Language.parse("(ab)+|xyz");
    assertThat(some.isSubsetOf(more)).isTrue();
    assertThat(more.isSubsetOf(some)).isFalse();
    assertThat(some.isEquivalentTo(more)).isFalse();
    assertThat(some.isEquivalentTo(Language.parse("a(ba)*b"))).isTrue();
    assertWitness(more.wordNotIn(some), "xyz", true);
    assertWitness(more.wordInOnlyOne(some), "xyz", true);
    assertWitness(some.wordInOnlyOne(more), "xyz", false);
    assertWitness(some.wordInBoth(more), "ab", true);
    assertThat(some.wordNotIn(more)).isEmpty();
    assertThat(some.wordInOnlyOne(some)).isEmpty();
    assertThat(some.wordInBoth(Language.parse("b.*"))).isEmpty();
  }

  private static void assertWitness(Optional<Witness> found, String text, boolean inFirst) {
    Witness witness = found.orElseThrow();
    assertThat(witness.word().text()).isEqualTo(text);
    assertThat(witness.isShortest()).isTrue();
    assertThat(witness.isInFirst()).isEqualTo(inFirst);
    assertThat(witness).hasToString('"' + text + '"');
  }

  @Test
  void wordsAreFoundUnderConstraints() {
    Language language = Language.parse("(abc)*d|eeeee");
    assertThat(language.findShortest(NONE).map(Word::text)).hasValue("d");
    assertThat(language.findShortest(NONE.lengthAtLeast(2)).map(Word::text)).hasValue("abcd");
    assertThat(language.findAny(NONE.count('b', 2)).map(Word::text)).hasValue("abcabcd");
    assertThat(language.findAny(NONE.length(3))).isEmpty();
    assertThat(language.findShortest(NONE.length(3))).isEmpty();
  }

  @Test
  void theLongestRunComesWithItsWord() {
    Language language = Language.parse("aab|baaab|ca");
    Map.of(Part.PREFIX, "2 aab", Part.SUBSTRING, "3 baaab", Part.SUFFIX, "1 ca")
        .forEach(
            (part, expected) -> {
              MaxRun run = language.maxRun(part, 'a').orElseThrow();
              assertThat(run.length() + " " + run.witness().orElseThrow().text())
                  .isEqualTo(expected);
            });
    assertThat(Language.parse("ab").maxRun(Part.PREFIX, 'a').orElseThrow())
        .hasToString("1 in \"ab\"");
    MaxRun endless = Language.parse("ba*").maxRun(Part.SUFFIX, 'a').orElseThrow();
    assertThat(endless.length()).isEqualTo(Amount.INFINITE);
    assertThat(endless.witness()).isEmpty();
    assertThat(endless).hasToString("infinite");
    assertThat(Language.parse("(?!)").maxRun(Part.PREFIX, 'a')).isEmpty();
  }

  @Test
  void wordsAreCountedAndListed() {
    Language language = Language.parse("[ab]*");
    assertThat(language.count(NONE.length(10))).isEqualTo(Amount.of(1024));
    assertThat(language.countMod(NONE.length(10), 1000)).isEqualTo(Amount.of(24));
    assertThat(language.count(NONE)).isEqualTo(Amount.INFINITE);
    assertThat(language.countMod(NONE, 7)).isEqualTo(Amount.INFINITE);
    assertThat(language.list(NONE, 4)).containsExactly("", "a", "b", "aa");
    assertThat(language.list(NONE, BigInteger.TWO, 2)).containsExactly("b", "aa");
    assertThat(language.list(NONE, 0)).isEmpty();
    assertThat(Language.parse(".").list(NONE, 200)).hasSize(95).startsWith(" ");
    assertRefused(Kind.ARGUMENT, () -> language.countMod(NONE, 0));
    assertRefused(Kind.ARGUMENT, () -> language.list(NONE, -1));
    assertRefused(Kind.ARGUMENT, () -> language.list(NONE, BigInteger.valueOf(-1), 1));
  }

  @Test
  void samplesAreEvenOverWordsOrOverLengths() {
    Language language = Language.parse("x|[a-z]{5}");
    Sample byWord = language.sample(NONE, 100, 1).orElseThrow();
    assertThat(byWord.words()).hasSize(100).allMatch(word -> word.matches("[a-z]{5}"));
    assertThat(List.of(byWord.minLength(), byWord.maxLength())).containsExactly(1, 5);
    assertThat(byWord).hasToString(byWord.words().toString());
    assertThat(language.sample(NONE, 100, 1).orElseThrow().words()).isEqualTo(byWord.words());
    assertThat(language.sample(NONE, 100, 2).orElseThrow().words()).isNotEqualTo(byWord.words());
    List<String> byLength = language.sampleByLength(NONE, 100, 1).orElseThrow().words();
    assertThat(byLength).allMatch(word -> word.matches("x|[a-z]{5}"));
    assertThat(Collections.frequency(byLength, "x")).isBetween(30, 70);
    assertThat(Language.parse("").sample(NONE, 2, 1).orElseThrow().words()).containsExactly("", "");
    assertThat(language.sample(NONE.length(2), 1, 1)).isEmpty();
    assertRefused(Kind.ARGUMENT, () -> language.sample(NONE, -1, 1));
  }

  @Test
  void lengthsAreProgressions() {
    assertThat(Language.parse("aa(bbb)*").lengths())
        .containsExactly(new Lengths(2, 3, Amount.INFINITE));
    assertThat(Language.parse("a{2,4}").lengths()).containsExactly(new Lengths(2, 1, Amount.of(4)));
    assertThat(Language.parse("(?!)").lengths()).isEmpty();
  }

  private static Span span(long start, long end) {
    return new Span(BigInteger.valueOf(start), BigInteger.valueOf(end));
  }

  @Test
  void eachPartIsSoughtInItsPlace() {
    Language language = Language.parse("a+");
    String text = "a😀aaabaaabaa";
    assertThat(language.longestPrefix(text)).hasValue(span(0, 1));
    assertThat(language.longestSuffix(text)).hasValue(span(10, 12));
    assertThat(language.longestSubstring(text)).hasValue(span(2, 5));
    assertThat(span(2, 5).length()).isEqualTo(3);
    assertThat(language.longestPrefix("ba")).isEmpty();
    assertThat(language.longestSuffix("ab")).isEmpty();
    assertThat(language.longestSubstring("b")).isEmpty();
  }

  @Test
  void aTextAndADescribedWordGetTheSameAnswers() {
    Language language = Language.parse("abcd");
    for (Word word : List.of(Word.of("abxbcdxd"), Word.parse("\"abxb\" \"cdxd\""))) {
      assertThat(language.longestPartial(Part.PREFIX, word)).hasValue(span(0, 2));
      assertThat(language.longestPartial(Part.SUBSTRING, word)).hasValue(span(3, 6));
      assertThat(language.longestPartial(Part.SUFFIX, word)).hasValue(span(7, 8));
      assertThat(language.longest(Part.SUBSTRING, word)).isEmpty();
      assertThat(Language.parse("b.d").longest(Part.SUBSTRING, word)).hasValue(span(3, 6));
      assertThat(Stream.of("a.*d", "a.*x", "b.*").map(each -> Language.parse(each).matches(word)))
          .containsExactly(true, false, false);
    }
  }

  @Test
  void aLanguageIsWrittenIfThatIsShort() {
    assertThat(Language.parse("ab+c.", Syntax.POSTFIX)).hasToString("(a|b)c");
    assertThat(Language.parse("(a|b)c").toRegex(Syntax.POSTFIX)).isEqualTo("ab+c.");
    assertThat(Language.parse("[ab]*").minus(Language.parse(".*a.{30}a.*")))
        .hasToString("(a language with no short regex)");
  }

  @Test
  void limitsPassToDerivedLanguages() {
    Limits little = Limits.defaults().withMaxWork(2_000);
    Language free = Language.parse("[ab]*a[ab]{6}");
    Language held = Language.parse("[ab]*a[ab]{6}", Dialect.of(Syntax.JAVA), little);
    assertRefused(Kind.LIMIT, held::minimalDfa);
    assertRefused(Kind.LIMIT, held.union(free)::minimalDfa);
    assertRefused(Kind.LIMIT, free.withLimits(little)::minimalDfa);
    assertThat(held.withLimits(Limits.defaults()).minimalDfa().states()).isEqualTo(128);
    assertThatThrownBy(() -> free.withLimits(null)).isInstanceOf(NullPointerException.class);
  }
}
