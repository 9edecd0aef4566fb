package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Engine.Case;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Spans and groups, held to the real engines. */
class FirstMatchTest {
  private static final List<String> TEXTS = OrderedPatterns.texts("ab ", 4);

  @ParameterizedTest
  @EnumSource
  void groupsAreThoseOfTheEngine(Engine engine) {
    Random random = new Random(engine.ordinal());
    OrderedPatterns patterns = new OrderedPatterns(random, engine);
    List<String> texts = engine == Engine.NODE ? OrderedPatterns.texts("ab 😀", 4) : TEXTS;
    Map<Case, String> claims = new LinkedHashMap<>();
    int refused = 0;
    int count = Trials.of(4000);
    for (int i = 0; i < count; i++) {
      String regex = patterns.next();
      boolean search = random.nextBoolean();
      try {
        Language language = Language.parse(regex, engine.dialect(search));
        for (int j = 0; j < 12; j++) {
          String text = texts.get(random.nextInt(texts.size()));
          claims.put(new Case(regex, text, search), report(language.firstMatch(text)));
        }
      } catch (KleeneException refusal) {
        refused++;
      }
    }
    engine.confirm(claims);
    assertThat(refused).isLessThan(count / 3);
  }

  @ParameterizedTest
  @EnumSource
  void patternsAreTheSameJustIfTheEngineFindsNoDifference(Engine engine) {
    Random random = new Random(10 + engine.ordinal());
    OrderedPatterns patterns = new OrderedPatterns(random, engine);
    Comparisons comparisons =
        new Comparisons(engine, engine, engine == Engine.NODE ? "ab 😀" : "ab ");
    for (int i = 0; i < Trials.of(500); i++) {
      List<String> pair = patterns.neighbours();
      comparisons.add(
          pair.get(0),
          pair.get(1),
          random.nextBoolean(),
          random.nextInt(3) == 0 ? Sameness.SPAN : Sameness.GROUPS);
    }
    comparisons.confirm();
  }

  @ParameterizedTest
  @EnumSource(names = {"JDK", "NODE", "PCRE2", "RE2J"})
  void eachSideFollowsItsOwnEngine(Engine engine) {
    Random random = new Random(20 + engine.ordinal());
    OrderedPatterns patterns = new OrderedPatterns(random, Engine.RE2J);
    Comparisons comparisons =
        new Comparisons(Engine.PYTHON, engine, engine == Engine.NODE ? "ab 😀" : "ab ");
    for (int i = 0; i < Trials.of(500); i++) {
      String regex = patterns.next();
      comparisons.add(
          regex,
          engine == Engine.NODE ? "/(?:)" + regex + "/" : regex,
          random.nextBoolean(),
          Sameness.GROUPS);
    }
    comparisons.confirm();
  }

  static String report(Optional<Match> match) {
    return match.map(found -> "true " + found).orElse("false");
  }

  /** What kleene says of pairs of patterns, to be held to their engines on all short texts. */
  private static final class Comparisons {
    private final Engine first;
    private final Engine second;
    private final String letters;
    private final Twins twins;
    private final Map<Case, String> firstClaims = new LinkedHashMap<>();
    private final Map<Case, String> secondClaims = new LinkedHashMap<>();
    private int same;

    Comparisons(Engine first, Engine second, String letters) {
      this.first = first;
      this.second = second;
      this.letters = letters;
      this.twins = new Twins(first, second);
    }

    void add(String regex, String other, boolean search, Sameness level) {
      Optional<Difference> found;
      try {
        found =
            Language.parse(regex, first.dialect(search).withAlphabet(letters))
                .differenceFrom(
                    Language.parse(other, second.dialect(search).withAlphabet(letters)), level);
      } catch (KleeneException refusal) {
        assertThat(refusal.kind()).as(regex).isNotEqualTo(KleeneException.Kind.LIMIT);
        return;
      }
      int longest = letters.length() > 3 ? 3 : 4;
      if (found.isPresent()) {
        Difference difference = found.get();
        assertThat(difference.isShortest()).isTrue();
        assertThat(shown(difference.firstMatch(), level))
            .as(regex + " " + other)
            .isNotEqualTo(shown(difference.secondMatch(), level));
        firstClaims.put(
            new Case(regex, difference.text(), difference.isInSearch()),
            report(difference.firstMatch()));
        secondClaims.put(
            new Case(other, difference.text(), difference.isInSearch()),
            report(difference.secondMatch()));
        longest =
            Math.min(longest, difference.text().codePointCount(0, difference.text().length()) - 1);
      }
      same += found.isEmpty() ? 1 : 0;
      for (String text :
          longest < 0 ? List.<String>of() : OrderedPatterns.texts(letters, longest)) {
        for (boolean searched : search ? List.of(true) : List.of(true, false)) {
          twins.add(new Case(regex, text, searched), new Case(other, text, searched), level);
        }
      }
    }

    /** Two matches inside a letter may differ though their whole letters do not. */
    private static Object shown(Optional<Match> match, Sameness level) {
      return match.isPresent() && match.get().splitsLetter()
          ? match
          : Twins.upTo(level, report(match));
    }

    void confirm() {
      twins.confirm();
      assertThat(same).isPositive();
      if (first == second || !firstClaims.isEmpty()) {
        first.confirm(firstClaims);
        second.confirm(secondClaims);
      }
    }
  }
}
