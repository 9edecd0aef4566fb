package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.Engine.Case;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what convert writes to the engine that is to read it. */
class RewriteTest {
  private static final Pattern LOOKAROUND = Pattern.compile("\\(\\?<?[=!]");
  private static final int[] LETTERS = "aaabbAk \n\r1é\u212A😀".codePoints().toArray();

  private final Random random = new Random(41);
  private final Map<Case, String> claims = new LinkedHashMap<>();

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theEngineReadsTheResultAsTheSourceWasMeant(Engine engine) {
    int rounds = Trials.of(120);
    int converted = 0;
    for (int round = 0; round < rounds; round++) {
      Engine from = Engine.values()[round % Engine.values().length];
      String regex = new DialectPatterns(random, from).wellFormed();
      Language source;
      try {
        source = Language.parse(regex, from.dialect(random.nextInt(3) == 0));
      } catch (KleeneException malformed) {
        continue;
      }
      boolean search = random.nextBoolean();
      boolean plain = random.nextInt(3) == 0;
      Conversion conversion = Conversion.to(engine.syntax);
      conversion = search ? conversion.forSearch() : conversion;
      conversion = plain ? conversion.withoutLookarounds() : conversion;
      conversion = random.nextInt(3) == 0 ? conversion.simplified() : conversion;
      String result = source.toRegex(conversion);
      assertThat(Language.parse(result, engine.dialect(search)).wordInOnlyOne(source))
          .as("%s as %s", regex, result)
          .isEmpty();
      if (plain || engine == Engine.RE2J) {
        assertThat(result).as(regex).doesNotContainPattern(LOOKAROUND);
      }
      claim(source, result, search);
      converted++;
    }
    assertThat(converted).isGreaterThan(rounds / 2);
    engine.confirm(claims);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[ab]+(?<=(a|b){1})", "[a😀]+(?<=a[^b])", "(?<=a*)b|.(?<!a|bb)b*", "a{1200}b?"})
  void whatAnEngineCannotReadIsWrittenAnotherWay(String regex) {
    Language source = Language.parse(regex, Syntax.ECMA);
    for (Engine engine : Engine.values()) {
      claims.clear();
      String result = source.toRegex(engine.syntax);
      claim(source, result, false);
      for (String text : List.of("a😀", "😀a", "aa😀", "a😀😀")) {
        claims.put(new Case(result, text, false), String.valueOf(source.matches(text)));
      }
      engine.confirm(claims);
    }
  }

  /**
   * RE2/J does not check the product of nested counts as RE2 and Go do, and kleene's reader does.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"(a{40}b){30}", "((a{10}b){11}c){10}", "(a{2,501}b){2,}", "(c|a{0,600}b){1,2}"})
  void nestedCountsStayWithinTheProductThatRe2Allows(String regex) {
    assertThatThrownBy(() -> Language.parse(regex, Syntax.RE2)).hasMessageContaining("1000");
    Language source = Language.parse(regex);
    assertThat(Language.parse(source.toRegex(Syntax.RE2), Syntax.RE2).isEquivalentTo(source))
        .isTrue();
  }

  @Test
  void simplifyIsNeverLonger() {
    for (int round = 0; round < Trials.of(150); round++) {
      String regex = new Patterns(random, false).next();
      Language source = Language.parse(regex, Syntax.ECMA);
      String result = source.toRegex(Conversion.to(Syntax.ECMA).simplified());
      assertThat(result.length()).as("%s as %s", regex, result).isLessThanOrEqualTo(regex.length());
      assertThat(Language.parse(result, Syntax.ECMA).wordInOnlyOne(source)).as(regex).isEmpty();
    }
  }

  @Test
  void everySyntaxOfTheCoursesIsWritten() {
    for (int round = 0; round < Trials.of(100); round++) {
      String regex = Samples.extendedPattern(random, 6);
      Language source =
          Language.parse(
              regex, Dialect.of(Syntax.ECMA).withExtendedOperators().withAlphabet("abc"));
      for (Syntax to : List.of(Syntax.CLASSROOM, Syntax.AUTOMATON)) {
        String result = source.toRegex(to);
        assertThat(Language.parse(result, to).wordInOnlyOne(source))
            .as("%s as %s", regex, result)
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          google|goggle     ; JAVA ; go[go]gle
          \\p{L}\\w{3,9}    ; RE2  ; \\p{L}\\w{3,9}
          \\d\\d*|\\d{2}    ; PCRE ; \\d+
          """)
  void namesAndCountersAreKept(String regex, Syntax to, String expected) {
    assertThat(Language.parse(regex).toRegex(Conversion.to(to).simplified())).isEqualTo(expected);
  }

  @Test
  @EnabledIf(Trials.FULL)
  void theMultiplesOfSevenFitOnAFewPages() {
    StringBuilder table = new StringBuilder("start: 0; accept: 0");
    for (int move = 0; move < 70; move++) {
      table
          .append(";")
          .append(move / 10)
          .append(" ")
          .append(move % 10)
          .append(" ")
          .append(move % 7);
    }
    String result = Language.parse(table.toString(), Syntax.AUTOMATON).toRegex(Syntax.JAVA);
    System.out.println("multiples of 7: " + result.length() + " characters");
    assertThat(result.length()).isLessThanOrEqualTo(12_000);
    Pattern pattern = Pattern.compile(result);
    for (int number = 0; number < 3000; number++) {
      assertThat(pattern.matcher("" + number).matches())
          .as("%d", number)
          .isEqualTo(number % 7 == 0);
    }
  }

  @Test
  void theLookaroundsOfSchemasAreWrittenOut() throws IOException {
    List<Double> growths = new ArrayList<>();
    for (String regex : CorpusTest.corpus("schemastore")) {
      if (LOOKAROUND.matcher(regex).find()) {
        Language source = Language.parse(regex, Dialect.of(Syntax.ECMA).withSearch());
        String result = source.toRegex(Conversion.to(Syntax.ECMA).withoutLookarounds().forSearch());
        assertThat(result).doesNotContainPattern(LOOKAROUND);
        claim(source, source.toRegex(Conversion.to(Syntax.RE2).forSearch()), true);
        growths.add(
            (double) result.replace("(?:", "(").length() / regex.replace("(?:", "(").length());
      }
    }
    Collections.sort(growths);
    System.out.println("median growth without lookarounds: " + growths.get(growths.size() / 2));
    assertThat(growths.get(growths.size() / 2)).isLessThanOrEqualTo(4);
    Engine.RE2J.confirm(claims);
  }

  private void claim(Language source, String result, boolean search) {
    List<String> texts = new ArrayList<>();
    source.findAny(Constraints.none()).ifPresent(word -> texts.add(word.text()));
    for (int i = 0; i < 25; i++) {
      int[] letters =
          random.ints(random.nextInt(5), 0, LETTERS.length).map(at -> LETTERS[at]).toArray();
      texts.add(new String(letters, 0, letters.length));
    }
    texts.forEach(
        text -> claims.put(new Case(result, text, search), String.valueOf(source.matches(text))));
  }
}
