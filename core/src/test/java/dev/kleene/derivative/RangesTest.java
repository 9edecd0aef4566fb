package dev.kleene.derivative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Plain;
import dev.kleene.Samples;
import dev.kleene.Span;
import dev.kleene.Trials;
import dev.kleene.Word;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RangesTest {
  private static final int ROUNDS = Trials.of(1200);

  private final Random random = new Random(72);

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private String loop() {
    int min = random.nextInt(16);
    String body =
        pick(
            "bb|a|b",
            "b|bbb|a",
            "bb|bbbbb|a",
            ".b?",
            "b{1,3}|a",
            ".",
            "b{2}",
            "(.|bb){9,10}",
            "b|.(?!a)..|a");
    return "(" + body + "){" + min + pick("", "", ",", "," + (min + 1), "," + (min + 9)) + "}";
  }

  /** The derivatives that keep every count apart are held to dk.brics and the JDK elsewhere. */
  @Test
  void joinedCountsAcceptWhatSeparateOnesDo() {
    int smaller = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String regex =
          pick("", "", "b?", ".*a", "(bbb)*", "~(.*aaa.*)&")
              + loop()
              + pick("", "", loop(), "((b|bbb|a){2}){0,12}", "&~(" + loop() + ")")
              + pick("", "", "b", "$", "(?<=b)");
      Budget budget = Samples.budget(500_000_000);
      Regular language = Samples.regular(regex, "ab");
      Derivatives joining = new Derivatives(language, language.partition(budget), true, budget);
      Derivatives referee = new Derivatives(language, joining.partition(), budget);
      Expr joined = joining.start();
      Expr apart = referee.start();
      String text = Plain.text(random, pick("b", "abbbbbbb", "abb"), 45);
      for (char letter : text.toCharArray()) {
        joined = joining.step(joined, joining.partition().classOf(letter));
        apart = referee.step(apart, joining.partition().classOf(letter));
        assertThat(joined.accepts()).as("%s on %s", regex, text).isEqualTo(apart.accepts());
        smaller += joined.options().length < apart.options().length ? 1 : 0;
      }
    }
    assertThat(smaller).isGreaterThan(ROUNDS);
  }

  @Test
  void theLongestMatchIsThatOfTheJdk() {
    for (int round = 0; round < 5 * ROUNDS; round++) {
      String regex =
          pick("", "", "^", "a", "(?!bb)", "b*")
              + pick("(bb|a|b){4}", "(bbb|ab?){2,3}", "[ab]{9,10}", "(ab)*", "b{10}|a", "a{0,2}")
              + pick("", "", "$", "a", "(?<=ab)");
      String text = Plain.text(random, pick("ab", "abbbb", "abbbbbc"), 24);
      Pattern referee = Pattern.compile(regex);
      Span expected = null;
      for (int length = 0; length <= text.length(); length++) {
        for (int from = text.length() - length; from >= 0; from--) {
          if (referee.matcher(text.substring(from, from + length)).matches()) {
            expected = new Span(BigInteger.valueOf(from), BigInteger.valueOf(from + length));
          }
        }
      }
      Regular language = Samples.regular(regex, "ab");
      assertThat(LongestMatch.of(language, Text.of(text), Samples.budget(10_000_000)).span())
          .as("%s in %s", regex, text)
          .isEqualTo(expected);
    }
  }

  @Test
  void aBodyThatCutsATextInManyWaysCostsLittleForEachLetter() {
    String text = "b".repeat(5998) + "ab";
    Limits limits = Limits.defaults().withMaxWork(40_000_000);
    for (String regex :
        List.of(
            "(bb|a|b){5999}",
            "(b|bbb|a){5000}",
            "^b?(b{1,3}|a){3000,5000}a?b$",
            "(?=b*a)(bb|a|b){2900}(a|b|ab){3000}")) {
      Language language = Language.parse(regex).withLimits(limits);
      assertThat(language.matches(text)).as(regex).isTrue();
      assertThat(language.matches(text + "c")).as(regex).isFalse();
      assertThat(language.longestSubstring("c😀" + text + "cb"))
          .as(regex)
          .contains(new Span(BigInteger.TWO, BigInteger.valueOf(2 + text.length())));
      assertThatThrownBy(() -> language.longestSubstring(text + "\uD83D"))
          .hasFieldOrPropertyWithValue("kind", KleeneException.Kind.ARGUMENT);
      Word word = Word.parse("\"b\"^5998 \"ab\"");
      for (Part part : Part.values()) {
        assertThat(language.longest(part, word).orElseThrow().length())
            .as("%s of %s", part, regex)
            .isEqualTo(BigInteger.valueOf(text.length()));
      }
    }
  }
}
