package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void eachLimitEndsAnExplosionAndNamesItsFlag() {
    Language exploding = Language.parse("[ab]*a[ab]{40}");
    Limits defaults = Limits.defaults();
    assertThatThrownBy(exploding.withLimits(defaults.withMaxWork(100_000))::minimalDfa)
        .hasMessageContaining("--max-work");
    assertThatThrownBy(exploding.withLimits(defaults.withMaxMemory(1 << 20))::minimalDfa)
        .hasMessageContaining("--max-memory");
    assertThatThrownBy(
            exploding.withLimits(defaults.withTimeout(Duration.ofMillis(20)))::minimalDfa)
        .hasMessageContaining("--timeout");
    Thread.currentThread().interrupt();
    assertThatThrownBy(exploding::minimalDfa).hasMessage("interrupted");
    assertThat(Thread.interrupted()).isTrue();
  }
}
