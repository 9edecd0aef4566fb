package dev.kleene.derivative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Samples;
import dev.kleene.Trials;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NormalFormTest {
  private static final int ROUNDS = Trials.of(6000);
  private static final List<String> WORDS = Samples.words("ab", 7);

  private final Random random = new Random(71);

  private static NormalForm normalForm(Algebra algebra, Budget budget) {
    return new NormalForm(algebra, new Rows(algebra, budget), budget);
  }

  private static void assertLaw(String regex, String form) {
    Expressions expressions = new Expressions();
    assertThat(normalForm(expressions.algebra, expressions.budget).of(expressions.of(regex)))
        .as("%s is %s", regex, form)
        .isSameAs(expressions.of(form));
  }

  @Test
  void copiesRollIntoLoops() {
    assertLaw("aaa", "a{3}");
    assertLaw("aa*", "a+");
    assertLaw("a?a{2,3}a", "a{3,5}");
    assertLaw("ab(ab)*ab", "(ab){2,}");
    assertLaw("a(ba){5}b", "(ab){6}");
    assertLaw("(abab){7}", "(ab){14}");
    assertLaw("(aa)+aa", "(a{2}){2,}");
    assertLaw("a(ba){5}c", "a(ba){5}c");
  }

  @Test
  void optionsShareTheirEndsUnlessTheyAreExcluded() {
    assertLaw("c*ad|c*bd", "c*[ab]d");
    assertLaw("aa|ab|ba|bb", "[ab]{2}");
    assertLaw("a+|a+b", "a+b?");
    assertLaw("~(.*(ab|cd))", "~(.*ab)&~(.*cd)");
    assertLaw("~(ab?c)", "~(ab?c)");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  /** Parts recur, so that there is something to roll and to share. */
  private String pattern(int depth) {
    if (depth == 0) {
      return pick("a", "b", "ab", "ba", "[ab]", "a?", "", "b*", "(?!ab)", "(?<=a)", "$");
    }
    String x = "(?:" + pattern(depth - 1) + ")";
    String y = "(?:" + pattern(depth - 1) + ")";
    String count = pick("*", "+", "?", "{2}", "{1,2}", "{2,}");
    // The JDK ends a loop at a round that matches nothing, so such rounds may not look around.
    boolean looks = (x + y).matches(".*(\\(\\?[!<]|\\$).*");
    return switch (random.nextInt(looks ? 4 : 9)) {
      case 0 -> x + x + y;
      case 1 -> x + y + "|" + x + pattern(depth - 1);
      case 2 -> x + y + "|" + y + "|" + y + y;
      case 3 -> "(?:(?" + pick("!", "!", "=") + x + ")" + pick(".", "a") + ")" + count;
      case 4 -> x + "(?:" + y + x + ")" + count + y;
      case 5 -> x + count + x + pick("", count);
      case 6 -> "(?:" + x + y + x + y + ")" + count;
      case 7 -> x + y + "(?:" + x + y + ")" + count;
      default -> x + count + y;
    };
  }

  private static boolean accepts(Derivatives derivatives, Expr start, String word) {
    Expr state = start;
    for (char letter : word.toCharArray()) {
      state = derivatives.step(state, derivatives.partition().classOf(letter));
    }
    return state.accepts();
  }

  @Test
  void normalFormsAndReversesKeepTheWordsOfTheJdk() {
    int changed = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Pattern referee = Pattern.compile(pattern(1 + random.nextInt(2)));
      boolean excluded = round % 3 == 0;
      String regex = (excluded ? "~(" : "(") + referee + ")";
      Budget budget = Samples.budget(50_000_000);
      Regular language = Samples.regular(regex, "ab");
      Derivatives derivatives = new Derivatives(language, language.partition(budget), budget);
      Expr normal = normalForm(derivatives.algebra(), budget).of(derivatives.start());
      Expr reverse = new Rows(derivatives.algebra(), budget).reverse(normal);
      changed += normal == derivatives.start() ? 0 : 1;
      for (String word : WORDS) {
        boolean expected = referee.matcher(word).matches() != excluded;
        String backward = new StringBuilder(word).reverse().toString();
        if (accepts(derivatives, normal, word) != expected
            || (reverse != null && accepts(derivatives, reverse, backward) != expected)) {
          throw new AssertionError(regex + " on " + word);
        }
      }
    }
    assertThat(changed).isGreaterThan(ROUNDS / 3);
  }
}
