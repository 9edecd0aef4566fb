package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Scans whose first choice of automaton is too large. */
class ScanFallbackTest {
  private static void assertLongestAsInTheJdk(Language language, String regex, String text) {
    Pattern referee = Pattern.compile(regex);
    int size = text.length();
    Optional<Integer> prefix =
        IntStream.rangeClosed(0, size)
            .boxed()
            .filter(end -> referee.matcher(text).region(0, end).matches())
            .reduce(Math::max);
    Optional<Integer> suffix =
        IntStream.rangeClosed(0, size)
            .boxed()
            .filter(start -> referee.matcher(text).region(start, size).matches())
            .findFirst();
    assertThat(language.longestPrefix(text).map(span -> span.end().intValue()))
        .as(regex + " on " + text)
        .isEqualTo(prefix);
    assertThat(language.longestSuffix(text).map(span -> span.start().intValue()))
        .as(regex + " on " + text)
        .isEqualTo(suffix);
  }

  @Test
  void hugeRepeatsAndLookaroundsAreScannedByDerivatives() {
    Random random = new Random(34);
    Limits little = Limits.defaults().withMaxWork(1_000_000);
    for (String regex :
        List.of("a[ab]{2,900000000}b", "(ab?){1,900000000}", "(?!.*bbb)a.*(?<!aa)")) {
      for (int round = 0; round < 30; round++) {
        assertLongestAsInTheJdk(
            Language.parse(regex).withLimits(little),
            regex,
            Plain.text(random, "aaabbbc", random.nextInt(12)));
      }
    }
  }

  @Test
  void aThrashingCacheGivesWayToBitParallelSteps() {
    String text = Plain.text(new Random(35), "ab", 30_000);
    Limits small = Limits.defaults().withMaxMemory(1 << 20);
    Language ends = Language.parse("[ab]*a[ab]{70}").withLimits(small);
    Language starts = Language.parse("[ab]{70}a[ab]*").withLimits(small);
    int end = text.lastIndexOf('a', text.length() - 71) + 71;
    assertThat(ends.longestPrefix(text + "c" + text)).hasValue(span(0, end));
    assertThat(ends.longestSubstring("ccc" + text)).hasValue(span(3, 3 + end));
    assertThat(starts.longestSuffix("c" + text))
        .hasValue(span(1 + text.indexOf('a', 70) - 70, 1 + text.length()));
  }

  private static Span span(long start, long end) {
    return new Span(BigInteger.valueOf(start), BigInteger.valueOf(end));
  }
}
