package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Ranks, distinct samples and mismatches, against lists of all short words. */
class TestDataTest {
  private static final List<String> WORDS = Samples.words("abc", 4);
  private static final Dialect ABC =
      Dialect.of(Syntax.ECMA).withExtendedOperators().withAlphabet("abc");

  private final Random random = new Random(53);

  @Test
  void aRankIsThePlaceInTheList() {
    for (int round = 0; round < 60; round++) {
      String regex = Samples.extendedPattern(random, 6);
      boolean odd = round % 2 == 0;
      List<String> listed =
          WORDS.stream()
              .filter(Samples.brics(regex)::run)
              .filter(word -> !odd || word.length() % 2 == 1)
              .toList();
      Language language = Language.parse(regex, ABC);
      Constraints constraints = odd ? Constraints.none().lengthMod(1, 2) : Constraints.none();
      for (String word : WORDS) {
        assertThat(language.rank(constraints, word).map(BigInteger::intValue).orElse(-1))
            .as("%s in %s", word, regex)
            .isEqualTo(listed.indexOf(word));
      }
      assertThat(language.words(constraints).limit(listed.size())).as(regex).isEqualTo(listed);
    }
  }

  @Test
  void aHugeRankLeadsBackToItsWord() {
    Language language = Language.parse("[a-z]+@\\d{3,}");
    String word = "thequickbrownfoxjumps@12345";
    BigInteger rank = language.rank(Constraints.none(), word).orElseThrow();
    assertThat(language.list(Constraints.none(), rank, 1)).containsExactly(word);
  }

  @Test
  void theStreamOfWordsEndsWithTheLanguage() {
    assertThat(Language.parse("[ab]{0,10}").words(Constraints.none()))
        .isEqualTo(Samples.words("ab", 10));
  }

  @Test
  void theFirstWordsNeedNoWholeDfa() {
    Language language =
        Language.parse("Foo.{1,200}Bar.{1,100}Baz", Dialect.of(Syntax.JAVA).withSearch());
    assertThat(
            language
                .withLimits(Limits.defaults().withMaxWork(3_000_000))
                .list(Constraints.none(), 3))
        .containsExactly("Foo Bar Baz", "Foo Bar!Baz", "Foo Bar\"Baz");
  }

  @Test
  void distinctSamplesAreEveryOrderedPairEquallyOften() {
    Language language = Language.parse("a|b[ab]|ccc");
    Map<List<String>, Integer> seen = new HashMap<>();
    for (int seed = 0; seed < 2400; seed++) {
      seen.merge(
          language.sampleDistinct(Constraints.none(), 2, seed).orElseThrow().words(),
          1,
          Integer::sum);
    }
    assertThat(seen).hasSize(12);
    assertThat(seen.values()).allSatisfy(times -> assertThat(times).isBetween(150, 250));
  }

  @Test
  void tooFewWordsAreAllDrawn() {
    Language language = Language.parse("[abc]{0,4}");
    assertThat(language.sampleDistinct(Constraints.none(), 500, 1).orElseThrow().words())
        .containsExactlyInAnyOrderElementsOf(WORDS);
    assertThat(language.sampleDistinctByLength(Constraints.none(), 500, 1).orElseThrow().words())
        .containsExactlyInAnyOrderElementsOf(WORDS);
  }

  @Test
  void aMismatchIsWhereNoWordGoesOn() {
    for (int round = 0; round < 200; round++) {
      String regex = Samples.extendedPattern(random, 6);
      var whole =
          Samples.brics(regex).intersection(new dk.brics.automaton.RegExp("[abc]*").toAutomaton());
      var starts = whole.clone();
      if (!whole.isEmpty()) {
        starts.removeDeadTransitions();
        starts.prefixClose();
      }
      String word = WORDS.get(random.nextInt(WORDS.size()));
      Optional<Mismatch> found = Language.parse(regex, ABC).mismatch(Word.of(word));
      assertThat(found.isEmpty()).as(regex).isEqualTo(whole.run(word));
      if (found.isPresent()) {
        int at = 0;
        while (at < word.length() && starts.run(word.substring(0, at + 1))) {
          at++;
        }
        String start = word.substring(0, at);
        assertThat(found.get().position()).as("%s on %s", regex, word).isEqualTo(at);
        assertThat(found.get().mayEnd()).isEqualTo(whole.run(start));
        for (String letter : List.of("a", "b", "c")) {
          assertThat(found.get().expected().filter(letter::matches).isPresent())
              .as("%s after %s in %s", letter, start, regex)
              .isEqualTo(starts.run(start + letter));
        }
      }
    }
  }
}
