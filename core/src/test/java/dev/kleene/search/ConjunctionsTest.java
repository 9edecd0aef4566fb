package dev.kleene.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Plain;
import dev.kleene.Samples;
import dev.kleene.Syntax;
import dev.kleene.Trials;
import dev.kleene.derivative.Conjuncts;
import dev.kleene.derivative.Derivatives;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.word.syntax.Spelling;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConjunctionsTest {
  private static final int ROUNDS = Trials.of(3000);
  private static final long STEPS = 200_000_000;

  private final Random random = new Random(46);

  private static Derivatives derivatives(String regex, Budget budget) {
    Regular language = Samples.regular(regex, "abc");
    return new Derivatives(language, language.partition(budget), budget);
  }

  private static String shortest(String regex) {
    Budget budget = Samples.budget(STEPS);
    Regular language = Samples.regular(regex, "abc");
    Derivatives forward = derivatives(regex, budget);
    Derivatives reverse = new Derivatives(language.reverse(budget), forward.partition(), budget);
    Conjunctions conjunctions = Conjunctions.of(language, forward, reverse, budget);
    boolean ended = false;
    while (!ended) {
      ended = conjunctions.run(1000);
    }
    return conjunctions.word() == null ? null : Spelling.text(conjunctions.word(), budget);
  }

  private static void assertAgreesWithBrics(String regex) {
    var referee = Samples.brics(regex);
    String expected = referee.getShortestExample(true);
    String word = shortest(regex);
    if (expected == null) {
      assertThat(word).as(regex).isNull();
    } else {
      assertThat(word).as(regex).hasSameSizeAs(expected).matches(referee::run);
    }
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private static String several(int count, String between, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(between));
  }

  private String factor() {
    return several(
        1 + random.nextInt(4), "", () -> pick("a", "b", "c", "a", "b", "[ab]", "c{1,2}"));
  }

  private String conjunct() {
    return switch (random.nextInt(9)) {
      case 0 -> "~(.*" + factor() + "c.*)";
      case 1 -> "(.{%d,%d})".formatted(random.nextInt(6), 6 + random.nextInt(6));
      case 2 -> "((.*%s){%d}.*)".formatted(pick("a", "c", "[ab]", "[bc]"), 1 + random.nextInt(3));
      case 3 -> "(" + Samples.extendedPattern(random, 4) + ")";
      case 4 -> "~((.*" + factor() + ".*)&~(.*" + factor() + ".*)&(.{0,9}))";
      default -> "(.*" + factor() + ".*)";
    };
  }

  /** The shape comes from one source and the numbers from another, so that two can be alike. */
  private String counters(Random shape, int depth) {
    if (depth == 0) {
      return List.of("a", "a", "[ab]", "[ab]", "b", ".", ".*").get(shape.nextInt(7));
    }
    String body = "(" + counters(shape, depth - 1) + ")";
    int min = random.nextInt(4);
    return switch (shape.nextInt(7)) {
      case 0, 1 -> body + "(" + counters(shape, depth - 1) + ")";
      case 2 -> body + "|" + counters(shape, depth - 1);
      case 3 -> body + "{" + (min + 1) + "}";
      case 4 -> body + "{" + min + ",}";
      default -> body + "{" + min + "," + (min + 1 + random.nextInt(2)) + "}";
    };
  }

  @Test
  void requiredFactorsAndLettersAgreeWithBrics() {
    for (int round = 0; round < ROUNDS; round++) {
      assertAgreesWithBrics(several(2 + random.nextInt(4), "&", this::conjunct));
    }
  }

  @Test
  void affixesAroundConjunctsAndIntersectionsAgreeWithBrics() {
    Supplier<String> small =
        () ->
            pick(
                "(.*a.*)", "~(.*bc.*)", "(.{1,3})", "(" + Samples.extendedPattern(random, 3) + ")");
    Supplier<String> affix = () -> pick("", "a", "bc", "[ab]", "c?", "(a|bc)", "b+", "(ab){2}");
    for (int round = 0; round < ROUNDS; round++) {
      String before = affix.get();
      String after = affix.get();
      Supplier<String> side =
          () ->
              pick("(%s(%s)%s)", "(%s(%s)%s)", "~(%s(%s)%s)")
                  .formatted(
                      random.nextInt(4) == 0 ? affix.get() : before,
                      several(1 + random.nextInt(2), "&", small),
                      random.nextInt(4) == 0 ? affix.get() : after);
      assertAgreesWithBrics(several(1 + random.nextInt(2), "&", side));
    }
  }

  @Test
  void countersAgreeWithBrics() {
    for (int round = 0; round < 2 * ROUNDS; round++) {
      long shape = random.nextLong();
      String one = counters(new Random(shape), 3);
      String other = counters(round % 2 == 0 ? new Random(shape) : random, 3);
      if (Samples.regular(one + other, "abc").term().expandedSize() > 50) {
        continue; // The referee determinises.
      }
      assertAgreesWithBrics("(" + one + (round % 4 == 3 ? ")&(" : ")&~(") + other + ")");
    }
  }

  @Test
  void lookaroundsAgreeWithTheJdk() {
    List<String> words = Samples.words("abc", 6);
    Supplier<String> look = () -> pick("(?=.*", "(?=.*", "(?!.*", "(?=", "(?<!") + factor() + ")";
    Supplier<String> side =
        () ->
            pick("", "^", ".*", "a?")
                + several(1 + random.nextInt(3), "", look)
                + pick(".*", "[ab]{2,5}", ".{0,4}$", "(..)*", "b+")
                + pick("", "", "(?<=a)", "(?!b).*");
    for (int round = 0; round < ROUNDS; round++) {
      Pattern wanted = Pattern.compile(side.get());
      Pattern unwanted = Pattern.compile(side.get());
      String regex = "(" + wanted + ")&~(" + unwanted + ")";
      var referee = wanted.asMatchPredicate().and(unwanted.asMatchPredicate().negate());
      int least = words.stream().filter(referee).findFirst().map(String::length).orElse(7);
      String word = shortest(regex);
      assertThat(word == null ? 7 : Math.min(7, word.length())).as(regex).isEqualTo(least);
      assertThat(word == null || referee.test(word)).as(regex).isTrue();
    }
  }

  @Test
  void conflictsAreFoundAmongThreeConjunctsAndNeverInvented() {
    for (int round = 0; round < ROUNDS; round++) {
      String regex =
          several(3, "&", () -> pick("(.*", "~(.*") + Plain.text(random, "ab", 2) + ".*)")
              + "&([ab]{3})";
      Budget budget = Samples.budget(STEPS);
      Derivatives derivatives = derivatives(regex, budget);
      Conjuncts formulas = new Conjuncts(derivatives);
      boolean clash = new Conflicts(derivatives, formulas, derivatives.start(), budget).run(STEPS);
      assertThat(!clash || Samples.brics(regex).isEmpty()).as(regex).isTrue();
    }
    Budget budget = Samples.budget(STEPS);
    Derivatives derivatives = derivatives(".*ab.*&.*cc.*&.{0,3}&.*a.*", budget);
    Conjuncts formulas = new Conjuncts(derivatives);
    assertThat(new Conflicts(derivatives, formulas, derivatives.start(), budget).run(STEPS))
        .isTrue();
  }

  @Test
  void overlapsAgreeWithEveryOrder() {
    for (int round = 0; round < ROUNDS; round++) {
      int size = 1 + random.nextInt(6);
      int[][] savings = new int[size][size];
      for (int i = 0; i < size * size; i++) {
        savings[i / size][i % size] = i / size == i % size ? 0 : Math.max(0, random.nextInt(7) - 3);
      }
      assertThat(Overlaps.most(savings, Samples.budget(STEPS)))
          .isEqualTo(bestOrder(savings, -1, 0));
    }
  }

  private static int bestOrder(int[][] savings, int last, int used) {
    int best = 0;
    for (int next = 0; next < savings.length; next++) {
      if ((used >> next & 1) == 0) {
        int saved = last < 0 ? 0 : savings[last][next];
        best = Math.max(best, saved + bestOrder(savings, next, used | 1 << next));
      }
    }
    return best;
  }

  private static Language cheaply(String regex) {
    return Language.parse(
        regex, Dialect.of(Syntax.JAVA), Limits.defaults().withMaxWork(40_000_000));
  }

  private static BigInteger leastLength(String regex) {
    return cheaply(regex).findShortest(Constraints.none()).orElseThrow().length();
  }

  @Test
  void hardConjunctionsTakeFewSteps() {
    String keys = "";
    String letters = "";
    for (char letter = 'A'; letter <= 'T'; letter++) {
      keys += "(?=.*key" + letter + "k)";
      letters += "(?=.*" + letter + ")";
    }
    assertThat(leastLength(keys + ".*")).isEqualTo(81);
    assertThat(leastLength(letters + "\\w*\\d")).isEqualTo(21);
    assertThat(cheaply(letters + "\\w{5,19}").isEmpty()).isTrue();
    assertThat(cheaply(keys + "(?!.*yQ).*").isEmpty()).isTrue();
    assertThat(leastLength("(?=(?:.{1009})+$)(?=(?:[ab]{1013})+$)(?:[bc]{1019})+"))
        .isEqualTo(1009L * 1013 * 1019);
    assertThat(cheaply("(?:\\d{1,25},?){1,70}").isSubsetOf(cheaply("(?:\\w{1,26},?){1,80}")))
        .isTrue();
  }
}
