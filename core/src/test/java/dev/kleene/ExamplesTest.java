package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Engine.Case;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {

  private int slips;
  private final List<String> missed = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(names = {"PYTHON", "PCRE2", "RE2J"})
  void theEngineTakesTheExamplesAndNotTheNearMisses(Engine engine) {
    DialectPatterns patterns = new DialectPatterns(new Random(59), engine);
    Map<Case, String> claims = new LinkedHashMap<>();
    for (int round = 0; round < Trials.of(100); round++) {
      String regex = patterns.wellFormed();
      Language language;
      try {
        language = Language.parse(regex, engine.syntax);
      } catch (KleeneException malformed) {
        continue;
      }
      Examples examples = language.examples(100);
      assertThat(examples.accepted().isEmpty()).as(regex).isEqualTo(language.isEmpty());
      examples.accepted().forEach(word -> claims.put(new Case(regex, word, false), "true"));
      examples.rejected().forEach(word -> claims.put(new Case(regex, word, false), "false"));
    }
    engine.confirm(claims);
  }

  @Test
  void aRepeatIsTakenAtItsBoundsAndJustOutside() {
    Examples examples = Language.parse("a{2,3}").examples(100);
    assertThat(examples.accepted()).containsExactly("aa", "aaa");
    assertThat(examples.rejected()).containsExactly("a", "aaaa");
    assertThat(examples.isComplete()).isTrue();
  }

  /** With little work, a try at one mutant fails long before the whole search does. */
  @Test
  void aTryThatRanOutOfWorkIsTold() {
    Language language = Language.parse("[ab]*a[ab]{6}(?<!bb)");
    Examples all = language.examples(100);
    assertThat(all.isComplete()).isTrue();
    int cutShort = 0;
    for (long work = 1000; work < 10_000_000; work += work / 2) {
      Examples some;
      try {
        some = language.withLimits(Limits.defaults().withMaxWork(work)).examples(100);
      } catch (KleeneException tooLittle) {
        assertThat(tooLittle.exhausted()).contains(Limits.Resource.WORK);
        continue;
      }
      if (some.accepted().size() + some.rejected().size()
          < all.accepted().size() + all.rejected().size()) {
        assertThat(some.isComplete()).as("within %d steps", work).isFalse();
        cutShort++;
      }
    }
    assertThat(cutShort).isPositive();
  }

  @Test
  void aWordTooLongToGiveIsTold() {
    Examples examples = Language.parse("a|b{10001}").examples(100);
    assertThat(examples.accepted()).containsExactly("a");
    assertThat(examples.isComplete()).isFalse();
  }

  @Test
  void aLimitThatCutsIsTold() {
    Examples examples = Language.parse("a|bb|cc|dd").examples(2);
    assertThat(examples.accepted()).hasSize(2);
    assertThat(examples.isComplete()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"([0-4]?x\\.){2}y", "^[a-z0-9/]+$", "a[^\\d]*1"})
  void slipsThatHideInASearchAreCaught(String regex) {
    trySlips(regex, Dialect.of(Syntax.JAVA).withSearch(), Integer.MAX_VALUE);
    assertThat(slips).isPositive();
    assertThat(missed).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(GET|POST) /\\w+|health",
        "-?\\d+(\\.\\d{1,2})?",
        "([01]\\d|2[0-3]):[0-5]\\d",
        "[a-z]+@[a-z]+\\.(com|org)",
        "(?=.*\\d)(?=.*[A-Z])\\w{8,12}",
        "#[0-9a-f]{3}([0-9a-f]{3})?"
      })
  void everySlipOfAnEverydayPatternIsCaught(String regex) {
    trySlips(regex, Dialect.of(Syntax.JAVA), Integer.MAX_VALUE);
    assertThat(slips).isGreaterThan(3);
    assertThat(missed).isEmpty();
  }

  @Test
  void nearlyEverySlipOfTheCorporaIsCaught() throws IOException {
    List<Map.Entry<String, Syntax>> patterns = new ArrayList<>();
    for (String name : CorpusTest.NAMES) {
      CorpusTest.corpus(name)
          .forEach(regex -> patterns.add(Map.entry(regex, CorpusTest.syntax(name))));
    }
    Collections.shuffle(patterns, new Random(61));
    for (var pattern : patterns.subList(0, Math.min(patterns.size(), Trials.of(60)))) {
      trySlips(pattern.getKey(), Dialect.of(pattern.getValue()).withSearch(), 8);
    }
    System.out.println(missed.size() + " of " + slips + " slips missed");
    assertThat(missed.size()).isLessThanOrEqualTo(slips / 20);
  }

  /**
   * A variant counts if an example tells it apart, or unless it is shown to have the same words.
   */
  private void trySlips(String regex, Dialect dialect, int most) {
    Language language = Language.parse(regex, dialect);
    Examples examples = language.examples(100);
    List<String> variants = new ArrayList<>(Slips.of(regex));
    Collections.shuffle(variants, new Random(67));
    for (String variant : variants.subList(0, Math.min(most, variants.size()))) {
      Language other;
      try {
        other = Language.parse(variant, dialect);
      } catch (KleeneException malformed) {
        continue;
      }
      if (!examples.accepted().stream().allMatch(other::matches)
          || examples.rejected().stream().anyMatch(other::matches)) {
        slips++;
      } else if (mayDiffer(language, other)) {
        slips++;
        missed.add(regex + "  as  " + variant);
      }
    }
  }

  private static boolean mayDiffer(Language one, Language other) {
    try {
      return !one.withLimits(Limits.defaults().withMaxWork(20_000_000)).isEquivalentTo(other);
    } catch (KleeneException undecided) {
      return true;
    }
  }
}
