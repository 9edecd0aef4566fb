package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.KleeneException.Kind;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LimitValuesTest {
  private static final Limits DEFAULTS = Limits.defaults();

  private static List<Object> values(Limits limits) {
    return List.of(limits.maxWork(), limits.timeout(), limits.maxMemory(), limits.maxDigits());
  }

  @Test
  void theDefaultsAreAsDocumented() {
    long memory = Math.min(Runtime.getRuntime().maxMemory() / 8 * 5, 1L << 31);
    assertThat(values(DEFAULTS))
        .containsExactly(2_000_000_000L, Duration.ofSeconds(60), memory, 1_000_000L);
  }

  @Test
  void eachLimitChangesAlone() {
    Duration time = Duration.ofNanos(2);
    Limits limits = DEFAULTS.withMaxWork(5).withTimeout(time).withMaxMemory(3).withMaxDigits(4);
    assertThat(values(limits.withMaxWork(1))).containsExactly(1L, time, 3L, 4L);
    assertThat(values(limits.withTimeout(Duration.ofNanos(1))))
        .containsExactly(5L, Duration.ofNanos(1), 3L, 4L);
    assertThat(values(limits.withMaxMemory(1))).containsExactly(5L, time, 1L, 4L);
    assertThat(values(limits.withMaxDigits(1))).containsExactly(5L, time, 3L, 1L);
    assertThat(limits.withMaxDigits(100_000_000).maxDigits()).isEqualTo(100_000_000);
  }

  @Test
  void aLimitOutOfRangeIsRefused() {
    for (long value : new long[] {0, -1}) {
      assertRefused(Kind.ARGUMENT, () -> DEFAULTS.withMaxWork(value));
      assertRefused(Kind.ARGUMENT, () -> DEFAULTS.withTimeout(Duration.ofNanos(value)));
      assertRefused(Kind.ARGUMENT, () -> DEFAULTS.withMaxMemory(value));
      assertRefused(Kind.ARGUMENT, () -> DEFAULTS.withMaxDigits(value));
    }
    assertRefused(Kind.ARGUMENT, () -> DEFAULTS.withMaxDigits(100_000_001));
  }

  @Test
  void aRefusalHasAPlaceOnlyWithASource() {
    KleeneException bare = new KleeneException(Kind.IO, "gone");
    assertThat(bare).hasMessage("gone");
    assertThat(bare.kind()).isEqualTo(Kind.IO);
    assertThat(bare.source()).isEmpty();
    assertThat(bare.position()).isEmpty();
    KleeneException placed = new KleeneException(Kind.SYNTAX, "stray", "ab)", 2);
    assertThat(placed).hasMessage("stray");
    assertThat(placed.kind()).isEqualTo(Kind.SYNTAX);
    assertThat(placed.source()).hasValue("ab)");
    assertThat(placed.position()).hasValue(2);
  }

  @Test
  void aStopwatchOutlastsChangesOfTheLimits() {
    Supplier<Duration> stopwatch = () -> Duration.ZERO;
    Limits limits = DEFAULTS.withStopwatch(stopwatch);
    assertThat(DEFAULTS.stopwatch()).isEmpty();
    assertThat(values(limits)).isEqualTo(values(DEFAULTS));
    assertThat(
            limits
                .withMaxWork(1)
                .withTimeout(Duration.ofDays(1))
                .withMaxMemory(1)
                .withMaxDigits(1)
                .stopwatch())
        .containsSame(stopwatch);
    assertThatThrownBy(() -> DEFAULTS.withStopwatch(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void aRefusalTellsWhatRanOut() {
    KleeneException refusal = KleeneException.outOf(Limits.Resource.MEMORY, "full");
    assertThat(refusal).hasMessage("full");
    assertThat(refusal.kind()).isEqualTo(Kind.LIMIT);
    assertThat(refusal.exhausted()).hasValue(Limits.Resource.MEMORY);
    assertThat(refusal.position()).isEmpty();
    assertThat(new KleeneException(Kind.LIMIT, "fixed").exhausted()).isEmpty();
  }
}
