package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.KleeneException.Kind;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AmountTest {
  @Test
  void amountsCompareByValue() {
    assertThat(Amount.of(7))
        .isEqualTo(Amount.of(BigInteger.valueOf(7)))
        .isNotEqualTo(Amount.of(8))
        .isNotEqualTo(Amount.INFINITE)
        .isNotEqualTo(BigInteger.valueOf(7))
        .hasSameHashCodeAs(Amount.of(7))
        .doesNotHaveSameHashCodeAs(Amount.of(8))
        .hasToString("7");
    assertThat(Amount.of(7).value()).isEqualTo(7);
    assertThat(Amount.of(7).isInfinite()).isFalse();
    assertThatThrownBy(() -> Amount.of(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void infinityHasNoValue() {
    assertThat(Amount.INFINITE.isInfinite()).isTrue();
    assertThat(Amount.INFINITE).hasToString("infinite");
    assertThatThrownBy(Amount.INFINITE::value).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void everyNotationIsRead() {
    for (String text : List.of("1000000", "1_000_000", "1e6", "10^6", "+1e6", "  1e6  ")) {
      assertThat(Amount.parse(text)).as(text).isEqualTo(Amount.of(1_000_000));
    }
    assertThat(Amount.parse("0")).isEqualTo(Amount.of(0));
    assertThat(Amount.parse("1e30").value()).isEqualTo(BigInteger.TEN.pow(30));
  }

  @Test
  void aBadNumberIsRefusedAtItsFault() {
    Map.of("", 0, "x", 0, " -5", 1, "-x", 0, "12 x", 3, "++1", 1)
        .forEach(
            (text, place) ->
                assertThat(assertRefused(Kind.ARGUMENT, () -> Amount.parse(text)).position())
                    .as(text)
                    .hasValue(place));
    assertThatThrownBy(() -> Amount.parse("-5")).hasMessageContaining("negative");
    assertThatThrownBy(() -> Amount.parse("-x")).hasMessageContaining("whole number");
  }
}
