package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.kleene.KleeneException.Kind;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The assertion that a call ends in a refusal. */
public final class Refused {
  private Refused() {}

  /** Returns the refusal, which must be of that kind. */
  public static KleeneException assertRefused(Kind kind, ThrowingCallable call) {
    KleeneException refusal = catchThrowableOfType(KleeneException.class, call);
    assertThat(refusal).as("a refusal of kind %s", kind).isNotNull();
    assertThat(refusal.kind()).as(refusal.getMessage()).isEqualTo(kind);
    return refusal;
  }
}
