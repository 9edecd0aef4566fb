package dev.kleene;

import static dev.kleene.BacktrackingTest.parse;
import static dev.kleene.BacktrackingTest.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of the JDK, against real runs and real overflows. */
class JdkCostTest {
  private static final int ROUNDS = 12_000;

  /** A text that gives up after some reads, since the pattern may be slow. */
  private static final class Impatient implements CharSequence {
    private final String text;
    private int reads;

    Impatient(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > 300_000) {
        throw new IllegalStateException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }
  }

  private static boolean overflows(String regex, boolean search, List<String> texts)
      throws InterruptedException, ExecutionException {
    FutureTask<Boolean> task =
        new FutureTask<>(() -> texts.stream().anyMatch(text -> overflows(regex, search, text)));
    new Thread(null, task, "small stack", 256 << 10).start();
    return task.get();
  }

  private static boolean overflows(String regex, boolean search, String text) {
    try {
      Matcher matcher = Pattern.compile(regex).matcher(new Impatient(text));
      if (search) {
        matcher.find();
      } else {
        matcher.matches();
      }
      return false;
    } catch (IllegalStateException slow) {
      return false;
    } catch (StackOverflowError e) {
      return true;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          false # "(?:[^"\\\\]|\\\\.)*"   # "  # a    # true
          false # "(?:[^"\\\\]|\\\\.)*+"  # "  # a    # false
          false # (?:ab)*                 # '' # ab   # false
          false # (?:a|b)*?c              # '' # a    # true
          true  # (?:a|b)*?               # '' # a    # false
          false # (\\w+\\s?)*             # '' # 'a ' # true
          false # (a+)*                   # '' # a    # false
          false # (?>a|bc)*               # '' # abc  # true
          false # (.)*                    # '' # a😀  # true
          false # .*                      # '' # a😀  # false
          false # .{2,}                   # '' # a😀  # false
          false # ([a-z])*                # '' # a    # false
          false # (?:a|b){1,100}          # '' # a    # false
          false # (?:a|b){1,100000}       # '' # a    # true
          false # x(?=(?:a|b)*c).*        # x  # a    # true
          false # (a*.)?(?:a?+)*          # b  # a    # true
          false # (?:(?:a|b)*c)*+         # '' # a    # true
          """)
  void theStackGrowsJustWhereItOverflows(
      boolean search, String regex, String lead, String round, boolean grows)
      throws InterruptedException, ExecutionException {
    assertThat(overflows(regex, search, List.of(lead + round.repeat(ROUNDS)))).isEqualTo(grows);
    assertThat(parse(regex, Syntax.JAVA, search).backtracking().stackGrowers().isEmpty())
        .isNotEqualTo(grows);
  }

  @Test
  void noRandomPatternOverflowsUnlessThatIsSaid() throws InterruptedException, ExecutionException {
    SlowPatterns patterns = new SlowPatterns(new Random(3), Syntax.JAVA);
    List<String> texts = new ArrayList<>();
    for (String round : List.of("a", "b", "ab", "aab", "a-", "a😀")) {
      for (String lead : List.of("", "a", "b")) {
        texts.add(text(List.of(lead, round, ""), ROUNDS));
      }
    }
    int growing = 0;
    for (int round = 0; round < Trials.of(300); round++) {
      String regex = patterns.next();
      boolean search = round % 2 == 0;
      boolean grows = !parse(regex, Syntax.JAVA, search).backtracking().stackGrowers().isEmpty();
      growing += grows ? 1 : 0;
      assertThat(grows || !overflows(regex, search, texts))
          .as(regex + (search ? " searched" : ""))
          .isTrue();
    }
    assertThat(growing).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          true  # \\s+$                  # true
          false # (a|a)*?b               # true
          false # (a|a)*b                # false
          false # (\\w{1,30}\\s?){1,30}  # true
          """)
  void theJdkRemembersSomeFailures(boolean search, String regex, boolean slows) {
    assertThat(parse(regex, Syntax.JAVA, search).backtracking().slowsTheJdk()).contains(slows);
  }

  @Test
  void theJdkIsNotStartedOnWhatItCouldNotBeStoppedOn() {
    Backtracking cost = Language.parse("a*a*" + "(?:|)".repeat(40) + "\\z(?!)").backtracking();
    assertThatThrownBy(cost::slowsTheJdk).hasMessageContaining("could not be stopped");
  }
}
