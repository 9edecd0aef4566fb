package dev.kleene.word.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Plain;
import dev.kleene.RandomFamily;
import dev.kleene.Samples;
import dev.kleene.Span;
import dev.kleene.Trials;
import dev.kleene.Word;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.term.Regular;
import dev.kleene.word.Node;
import dev.kleene.word.family.FarFamilies;
import dev.kleene.word.family.Slices;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FarRunTest {
  private static final long FAR = 1_000_000_000_000_000_000L;

  private static Budget budget() {
    return Samples.budget(2_000_000_000L);
  }

  /** Returns the member alone, or a word of it, a letter and another. */
  private static Node word(RandomFamily family, int index, boolean alone, Budget budget) {
    Node member = FarFamilies.member(family, index, budget);
    return alone
        ? member
        : Node.concat(
            member,
            Node.of("b"),
            Node.power(FarFamilies.member(family, index - 1, budget), BigInteger.TWO));
  }

  private static String regex(Random random) {
    return Plain.random(random, 1 + random.nextInt(7)).brics().replace("#", "x").replace("c", ".");
  }

  @Test
  void everyQuestionAgreesWithExpansion() {
    Random random = new Random(63);
    for (int round = 0; round < Trials.of(900); round++) {
      RandomFamily family = RandomFamily.of(random, "aab", 6000, 60 + random.nextInt(100));
      int index = family.lastIndex();
      boolean alone = random.nextBoolean();
      Word text =
          Word.of(
              family.words().get(index)
                  + (alone ? "" : "b" + family.words().get(index - 1).repeat(2)));
      String regex = regex(random);
      Language language = Language.parse(regex);
      Regular regular = Samples.regular(regex, "abx");
      Budget budget = budget();
      Node word = word(family, index, alone, budget);
      Matcher far = new Matcher(word, false, budget);
      String description = regex + " " + family.definitions() + index + " " + alone;
      assertThat(far.matches(regular)).as(description).isEqualTo(language.matches(text));
      assertThat(far.occurrences(regular, Numbers.exact(budget)))
          .as(description)
          .isEqualTo(text.occurrences(language));
      for (Part part : Part.values()) {
        assertThat(Optional.ofNullable(far.longest(regular, part, false)))
            .as(part + " " + description)
            .isEqualTo(
                language
                    .longest(part, text)
                    .map(span -> new Matcher.Stretch(span.length(), span.start())));
      }
      String pattern = Plain.text(random, "ab", 1 + random.nextInt(4));
      BigInteger nth =
          BigInteger.valueOf(1 + random.nextInt(text.occurrences(pattern).intValue() + 1));
      assertThat(Optional.ofNullable(new Locator(pattern, nth, budget).byDescent(word)))
          .as(pattern + " " + nth + " " + description)
          .isEqualTo(text.locate(pattern, nth));
    }
  }

  /**
   * Quick words cannot be written out at an index where they have long repeated, but can be built.
   */
  @Test
  void everyQuestionAgreesWithTheBuiltWord() {
    Random random = new Random(64);
    for (int round = 0; round < Trials.of(250); round++) {
      RandomFamily family = RandomFamily.of(random, "aab", 10, 2);
      int index = 200 + random.nextInt(100);
      String regex = regex(random);
      Regular regular = Samples.regular(regex, "abx");
      Budget budget = budget();
      Node word = word(family, index, random.nextBoolean(), budget);
      Node closed = Slices.build(word, budget);
      Matcher far = new Matcher(word, false, budget);
      Matcher built = new Matcher(closed, budget);
      String description = regex + " " + family.definitions() + index;
      Numbers numbers =
          round % 2 == 0
              ? Numbers.exact(budget)
              : Numbers.modulo(BigInteger.TEN.pow(round % 30), budget);
      assertThat(far.occurrences(regular, numbers))
          .as(description)
          .isEqualTo(built.occurrences(regular, numbers));
      for (Part part : Part.values()) {
        assertThat(far.longest(regular, part, round % 5 == 0))
            .as(part + " " + description)
            .isEqualTo(built.longest(regular, part, round % 5 == 0));
      }
      BigInteger nth = new BigInteger(1 + random.nextInt(40), random).add(BigInteger.ONE);
      assertThat(new Locator("ab", nth, budget).byDescent(word))
          .as(nth + " " + description)
          .isEqualTo(Locator.locate(closed, "ab", nth, budget));
    }
  }

  @Test
  void aModulusOfAnySizeAgreesWithItsFactors() {
    Word fibonacci = Word.morphism("a->ab,b->a", "a", FAR);
    BigInteger small = BigInteger.valueOf(1L << 40);
    BigInteger large = small.pow(3);
    Language language = Language.parse("a.*b");
    assertThat(fibonacci.lengthMod(large))
        .isGreaterThan(small)
        .matches(n -> n.mod(small).equals(fibonacci.lengthMod(small)));
    assertThat(fibonacci.occurrencesMod("aab", large).mod(small))
        .isEqualTo(fibonacci.occurrencesMod("aab", 1L << 40));
    assertThat(fibonacci.occurrencesMod(language, large).mod(small))
        .isEqualTo(fibonacci.occurrencesMod(language, 1L << 40));
  }

  @Test
  void theLengthIsKnownWhereThePlaceHasTooManyDigits() {
    Word fibonacci = Word.morphism("a->ab,b->a", "a", FAR);
    Language language = Language.parse("(ab|a){1,3}");
    Span near = language.longest(Part.SUFFIX, Word.morphism("a->ab,b->a", "a", 20)).orElseThrow();
    assertThat(language.longestLength(Part.SUFFIX, fibonacci)).hasValue(near.length());
    assertThat(Language.parse("bbaaba").longestPartialLength(Part.SUFFIX, fibonacci))
        .hasValue(BigInteger.valueOf(3));
    assertThat(
            catchThrowableOfType(
                    KleeneException.class, () -> language.longest(Part.SUFFIX, fibonacci))
                .exhausted())
        .hasValue(Limits.Resource.DIGITS);
  }

  @Test
  void aSmallAnswerIsExactBesideNumbersThatExplode() {
    assertThat(Word.morphism("a->bb,b->aa", "a", FAR + 1).occurrences(Language.parse("a")))
        .isZero();
    assertThat(Word.morphism("a->ab,b->a", "ac", FAR).occurrences(Language.parse("c.*"))).isOne();
    assertThat(
            Language.parse("b+")
                .longest(Part.SUBSTRING, Word.morphism("a->baa", "a", FAR))
                .map(Span::end))
        .hasValue(BigInteger.valueOf(FAR));
  }

  @Test
  void anExplodingDfaIsFollowedOnlyThroughTheStatesOfTheWord() {
    Word fibonacci = Word.morphism("a->ab,b->a", "a", FAR);
    Word near = Word.morphism("a->ab,b->a", "a", 20);
    for (int gap = 25; gap < 29; gap++) {
      Language language = Language.parse("[ab]*a[ab]{" + gap + "}");
      assertThat(language.matches(fibonacci)).isEqualTo(language.matches(near.text()));
    }
  }

  @Test
  void whatDoesNotRepeatSoonIsBuiltOrRefused() {
    Limits few = Limits.defaults().withMaxWork(20_000_000);
    Language language = Language.parse("^(.{1009})*").withLimits(few);
    Word word = Word.morphism("a->ab,b->a", "a", BigInteger.valueOf(700), few);
    BigInteger length = word.length();
    assertThat(language.longestLength(Part.PREFIX, word))
        .hasValue(length.subtract(length.mod(BigInteger.valueOf(1009))));
    assertThatThrownBy(
            () -> language.longestLength(Part.PREFIX, Word.morphism("a->ab,b->a", "a", FAR)))
        .hasMessageContaining("does not repeat soon enough");
  }
}
