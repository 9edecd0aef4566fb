package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.Backtracking.Growth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Verdicts and pumps, against a matcher that counts its steps. */
class BacktrackingTest {
  static Language parse(String regex, Syntax syntax, boolean search) {
    return Language.parse(regex, search ? Dialect.of(syntax).withSearch() : Dialect.of(syntax));
  }

  /** What is either linear or capped counts as a pattern that is plainly linear. */
  static Backtracking decided(String regex, Syntax syntax, boolean search) {
    try {
      return parse(regex, syntax, search).backtracking();
    } catch (KleeneException refusal) {
      assertThat(refusal.fixes().get(0).code()).as(regex).isEqualTo("maybe-capped");
      return Language.parse("a").backtracking();
    }
  }

  static String text(List<String> pump, int n) {
    return IntStream.range(0, pump.size())
        .mapToObj(i -> pump.get(i).repeat(i % 2 == 0 ? 1 : n))
        .collect(Collectors.joining());
  }

  /** Returns every pump of one short word between short ends. */
  static List<List<String>> shortPumps() {
    List<List<String>> pumps = new ArrayList<>();
    for (String word : List.of("a", "b", "-", "ab", "a-", "aab")) {
      for (String before : List.of("", "a", "b")) {
        for (String after : List.of("", "b", "-", "\n-")) {
          pumps.add(List.of(before, word, after));
        }
      }
    }
    return pumps;
  }

  /** Returns a difference of the steps at evenly spaced sizes, which is 0 above their degree. */
  static long difference(CountingMatcher matcher, List<String> pump, boolean search, int order) {
    long[] steps = new long[order + 1];
    for (int i = order; i >= 0; i--) {
      steps[i] = matcher.steps(text(pump, 12 + 12 * i), search);
      if (steps[i] == CountingMatcher.CAP) {
        return Long.MAX_VALUE;
      }
    }
    for (int left = order; left > 0; left--) {
      for (int i = 0; i < left; i++) {
        steps[i] = steps[i + 1] - steps[i];
      }
    }
    return steps[0];
  }

  @ParameterizedTest
  @EnumSource(names = {"PYTHON", "NODE"})
  void everyPumpIsSlowAndNoShortPumpIsSlower(Engine engine) {
    Syntax syntax = engine == Engine.NODE ? Syntax.JS : Syntax.PYTHON;
    SlowPatterns patterns = new SlowPatterns(new Random(21), syntax);
    Map<Growth, Integer> seen = new EnumMap<>(Growth.class);
    for (int round = 0; round < Trials.of(500); round++) {
      String regex = patterns.next();
      boolean search = round % 2 == 0;
      Backtracking cost = decided(regex, syntax, search);
      CountingMatcher matcher = new CountingMatcher(regex, engine);
      String name = regex + (search ? " searched: " : " whole: ") + cost;
      seen.merge(cost.growth(), 1, Integer::sum);
      int degree = cost.degree().orElse(1);
      if (cost.growth() == Growth.EXPONENTIAL) {
        assertThat(matcher.steps(text(cost.pump(), 26), search))
            .as(name)
            .isEqualTo(CountingMatcher.CAP);
        continue;
      } else if (degree > 1) {
        assertThat(difference(matcher, cost.pump(), search, degree)).as(name).isPositive();
      }
      for (List<String> pump :
          degree == 1 || (degree == 2 && round % 8 < 2) ? shortPumps() : List.<List<String>>of()) {
        assertThat((double) matcher.steps(text(pump, 96), search))
            .as(name + " on " + pump)
            .isLessThan(degree == 1 ? CountingMatcher.CAP : Double.MAX_VALUE)
            .isLessThanOrEqualTo(1.35 * (1 << degree) * matcher.steps(text(pump, 48), search));
      }
    }
    assertThat(seen).containsKeys(Growth.LINEAR, Growth.POLYNOMIAL, Growth.EXPONENTIAL);
  }

  @ParameterizedTest
  @EnumSource(names = {"PYTHON", "NODE"})
  void theStepsThatAreShownAreThoseOfThatMatcher(Engine engine) {
    Syntax syntax = engine == Engine.NODE ? Syntax.JS : Syntax.PYTHON;
    SlowPatterns patterns = new SlowPatterns(new Random(5), syntax);
    int compared = 0;
    for (int round = 0; round < Trials.of(120); round++) {
      String regex = patterns.next();
      boolean search = round % 2 == 0;
      for (Backtracking.Measure measure : decided(regex, syntax, search).measures()) {
        if (measure.steps() < CountingMatcher.CAP && measure.text().length() < 300) {
          assertThat(measure.steps())
              .as(regex + " on " + measure.text())
              .isEqualTo(new CountingMatcher(regex, engine).steps(measure.text(), search));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          JAVA;   false; (\\w{1,30}\\s?){1,30};          capped
          JAVA;   false; (\\w{1,200}\\s?){1,200};        capped
          JAVA;   true;  (a|a){30};                      capped
          PYTHON; false; (a?){30}a{30};                  capped
          PYTHON; false; a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?aaaaaaaaaaaaaaaaaaaaaaaaa; capped
          PYTHON; true;  .{0,300}a.{0,300}b;             capped
          PYTHON; false; (?=.{1,100}$)(a+)+b;            capped
          JAVA;   true;  .{0,100}x;                      linear
          JAVA;   true;  .{0,2000000000}x;               linear
          JAVA;   false; [a-z]{1,2000000000};            linear
          JAVA;   false; ([a-z]{1,1000000}-)*;           linear
          JAVA;   false; a{1,2000000000}(b+)+c;          exponential
          JAVA;   false; (a{1,100000})+;                 exponential
          JAVA;   false; (a{300})*;                      linear
          JAVA;   false; a{300}b*b*;                     polynomial of degree 2
          JAVA;   true;  Mozilla.{1,200}Mobile.{1,100}(Ddg)/(\\d+); linear
          JAVA;   true;  (a+)+x{0,2};                    linear
          JAVA;   false; \\R*x;                          linear
          JAVA;   false; (?:\\R|x)*y;                    exponential
          PCRE;   false; (?:\\R|x)*y;                    linear
          PYTHON; false; (\\Ba|-)*;                      linear
          JS;     true;  /(?<=a*)b/;                     polynomial of degree 2
          JS;     true;  /(?<=a*?)b/;                    linear
          JS;     true;  /(?<=x(a+)+)b/;                 exponential
          JS;     true;  /b(?<=a*b)c/;                   linear
          JS;     true;  /\\s+$/y;                       linear
          JS;     false; /(?:😀|..)*x/;                  exponential
          JS;     false; /(?:😀|[^😀].)*x/u;             linear
          RE2;    false; (a+)+;                          linear
          TEXTBOOK; false; (a*)*;                        linear
          """)
  void countsAnchorsAndDialects(Syntax syntax, boolean search, String regex, String verdict) {
    Backtracking cost = parse(regex, syntax, search).backtracking();
    assertThat(cost.toString()).startsWith(verdict);
    if (cost.growth() == Growth.CAPPED) {
      Backtracking.Measure worst = cost.measures().get(cost.measures().size() - 1);
      assertThat(worst.text())
          .hasSizeLessThanOrEqualTo(1000)
          .isEqualTo(text(cost.pump(), worst.repetitions()));
      assertThat(worst.steps()).isGreaterThan(10_000_000);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          false; x(a+)+y;          (a+)+ a+
          false; (?:foo|\\w)*!;    foo \\w
          false; 😀\\d+\\.?\\d*;   \\d+ \\d*
          true;  x[^y]*+y;         [^y]*+
          false; (?:(?=.*x)a)*;    (?:(?=.*x)a)* .*
          false; (\\w+\\d+,)*;     (\\w+\\d+,)* \\w+ \\d+
          """)
  void pointsAtThePartsThatCompete(boolean search, String regex, String parts) {
    List<String> shown =
        parse(regex, Syntax.JAVA, search).backtracking().competingParts().stream()
            .map(
                span ->
                    regex.substring(
                        regex.offsetByCodePoints(0, span.start().intValue()),
                        regex.offsetByCodePoints(0, span.end().intValue())))
            .toList();
    assertThat(shown)
        .isNotEmpty()
        .isSubsetOf(parts.split(" "))
        .contains(parts.substring(parts.lastIndexOf(' ') + 1));
  }

  @Test
  void anAlphabetCanTakeTheSlowTextsAway() {
    Dialect digits = Dialect.of(Syntax.PYTHON).withAlphabet("0-9");
    assertThat(Language.parse("(\\d+)+", digits).backtracking().isLinear()).isTrue();
    assertThat(Language.parse("(\\d+)+5", digits).backtracking().pump())
        .allMatch(part -> part.matches("\\d*"));
  }

  @Test
  void whatHasNoOrderOrNoModelIsRefused() {
    Dialect extended = Dialect.of(Syntax.JAVA).withExtendedOperators();
    for (Language language :
        List.of(
            Language.parse("a*&b*", extended),
            Language.parse("a").union(Language.parse("b")),
            Language.parse("/a/:id", Syntax.ROUTE),
            Language.parse("/(?<=(?=a*b)a)/", Syntax.JS))) {
      assertThatThrownBy(language::backtracking)
          .isInstanceOfSatisfying(
              KleeneException.class,
              e -> assertThat(e.kind()).isEqualTo(KleeneException.Kind.UNSUPPORTED));
    }
  }

  @Test
  void lintFindsTheSlowRules() {
    List<Finding> findings =
        Lint.of(Dialect.of(Syntax.PYTHON))
            .withBacktracking()
            .check(List.of("a+", "(b+)+c", "(c)\\1"));
    assertThat(findings)
        .extracting(Finding::kind)
        .containsExactly(Finding.Kind.SLOW, Finding.Kind.UNDECIDED);
    assertThat(findings.get(0).backtracking().orElseThrow().growth()).isEqualTo(Growth.EXPONENTIAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          RE2;      (a+)+b;   PYTHON; true
          RE2;      a+b;      PYTHON; false
          PYTHON;   (a+)+b;   JAVA;   false
          TEXTBOOK; (a*b*)*c; JAVA;   true
          PYTHON;   (a+)+b;   RE2;    false
          """)
  void aConversionWarnsIfItsResultIsSlower(Syntax from, String regex, Syntax to, boolean warns) {
    List<String> codes =
        Language.parse(regex, from).convert(Conversion.to(to)).warnings().stream()
            .map(warning -> warning.fixes().get(0).code())
            .toList();
    assertThat(codes.contains("backtracks-worse")).as("%s", codes).isEqualTo(warns);
  }
}
