package dev.kleene.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.Checks;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PracticumTest {
  /** Long enough that, with four operands and small arguments, no longer word changes an answer. */
  private static final int LONGEST = 12;

  /** An expression and all its words up to {@link #LONGEST} letters. */
  private record Enumerated(String postfix, Set<String> words) {
    static Enumerated random(Random random, int operands) {
      Enumerated result;
      if (operands == 1) {
        String symbol = String.valueOf("aaaaabbb10".charAt(random.nextInt(10)));
        result =
            new Enumerated(symbol, symbol.equals("0") ? Set.of() : Set.of(symbol.replace("1", "")));
      } else {
        int split = 1 + random.nextInt(operands - 1);
        Enumerated left = random(random, split);
        Enumerated right = random(random, operands - split);
        Set<String> either = new HashSet<>(left.words);
        either.addAll(right.words);
        result =
            random.nextInt(3) == 0
                ? new Enumerated(left.postfix + right.postfix + "+", either)
                : new Enumerated(left.postfix + right.postfix + ".", join(left.words, right.words));
      }
      return random.nextInt(4) == 0 ? result.star() : result;
    }

    Enumerated star() {
      Set<String> all = new HashSet<>(Set.of(""));
      for (Set<String> fresh = Set.of(""); !fresh.isEmpty(); all.addAll(fresh)) {
        fresh = join(fresh, words);
        fresh.removeAll(all);
      }
      return new Enumerated(postfix + "*", all);
    }

    static Set<String> join(Set<String> left, Set<String> right) {
      Set<String> joined = new HashSet<>();
      for (String one : left) {
        for (String other : right) {
          if (one.length() + other.length() <= LONGEST) {
            joined.add(one + other);
          }
        }
      }
      return joined;
    }

    String shortest(Predicate<String> test) {
      return words.stream()
          .filter(test)
          .map(String::length)
          .min(Integer::compare)
          .map(String::valueOf)
          .orElse("INF");
    }

    String has(Predicate<String> test) {
      return words.stream().anyMatch(test) ? "YES" : "NO";
    }

    /** The parts of u are those that {@code place} accepts; {@code fits} ties them to a word. */
    String longest(String u, BiPredicate<String, String> place, BiPredicate<String, String> fits) {
      int best = -1;
      for (int from = 0; from <= u.length(); from++) {
        for (int to = from; to <= u.length(); to++) {
          String part = u.substring(from, to);
          if (place.test(u, part) && words.stream().anyMatch(word -> fits.test(word, part))) {
            best = Math.max(best, to - from);
          }
        }
      }
      return best < 0 ? "none" : String.valueOf(best);
    }

    String maxRun(BiPredicate<String, String> place) {
      String run = longest("a".repeat(5), String::startsWith, place);
      return run.equals("5") ? "INF" : run;
    }
  }

  @Test
  void everyTaskAgreesWithEnumeration() {
    Random random = new Random(9);
    for (int round = 0; round < (Checks.areFull() ? 250 : 40); round++) {
      Enumerated language = Enumerated.random(random, 1 + random.nextInt(4));
      int k = 1 + random.nextInt(3);
      int l = random.nextInt(k);
      String run = "a".repeat(k);
      StringBuilder letters = new StringBuilder();
      IntStream.range(0, 1 + random.nextInt(5))
          .forEach(i -> letters.append("aaabbc".charAt(random.nextInt(6))));
      String u = letters.toString();
      String[] expected = {
        language.has(word -> word.length() % k == l),
        language.shortest(word -> word.length() % k == l),
        language.has(word -> word.startsWith(run)),
        language.has(word -> word.contains(run)),
        language.has(word -> word.replace("b", "").length() % k == 0),
        language.has(word -> word.replace("b", "").length() == k),
        language.has(word -> word.endsWith(run)),
        language.shortest(word -> word.startsWith(run)),
        language.shortest(word -> word.contains(run)),
        language.shortest(word -> word.endsWith(run)),
        language.shortest(word -> word.replace("b", "").length() == k),
        language.longest(u, String::startsWith, String::equals),
        language.longest(u, String::contains, String::equals),
        language.longest(u, String::endsWith, String::equals),
        language.longest(u, String::startsWith, String::startsWith),
        language.longest(u, String::contains, String::contains),
        language.longest(u, String::endsWith, String::endsWith),
        language.maxRun(String::startsWith),
        language.maxRun(String::endsWith),
        language.maxRun(String::contains)
      };
      for (int task = 1; task <= 20; task++) {
        String arguments = task <= 2 ? k + " " + l : task <= 11 ? "a " + k : task <= 17 ? u : "a";
        String input = language.postfix + " " + arguments;
        assertThat(Run.withInput(input, "practicum", "" + task, "--none", "none").out())
            .as("task %d on %s", task, input)
            .isEqualTo(expected[task - 1] + "\n");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HAS-PREFIX-RUN | Аа · ∗ ε + A 1e18        | YES
          14             | a b . ∗ СAВаb            | 4
          longest-prefix | a*                       | 0
          longest-prefix | a* ε                     | 0
          2              | aa.a.*a. 1_000_000 10^0  | 1
          """)
  void inputIsReadAsPeopleTypeIt(String task, String input, String answer) {
    assertThat(Run.withInput(input.replace(" ", " \r\n"), "practicum", task))
        .isEqualTo(new Run(0, answer + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1  | a+ 2 1   | needs two operands
          1  | ab 2 1   | operands left over
          1  | ad+ 2 1  | foreign symbol 'd'
          1  | a 2 2    | not below the modulus
          5  | a a 0    | at least 1
          3  | a a -1   | negative
          3  | a d 1    | not in the alphabet
          3  | a 1      | needs an expression and then x k
          21 | a        | unknown task
          """)
  void badInputPrintsErrorAndNamesTheCause(String task, String input, String cause) {
    Run run = Run.withInput(input, "practicum", task);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEqualTo("ERROR\n");
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aForeignLetterInTheWordOnlyWarns() {
    Run run = Run.withInput("a* aa😀a", "practicum", "12");
    assertThat(run.out()).isEqualTo("2\n");
    assertThat(run.err()).contains("warning", "😀");
  }
}
