package dev.kleene.app.request;

import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
import dev.kleene.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;

/** Makes and rewords refusals. */
public final class Problems {
  private Problems() {}

  public static KleeneException argument(String message) {
    return new KleeneException(Kind.ARGUMENT, message);
  }

  /** Returns the refusal with the name of the value at fault in front. */
  public static KleeneException within(String name, KleeneException cause) {
    String message = name + ": " + cause.getMessage();
    if (cause.exhausted().isPresent()) {
      return KleeneException.outOf(cause.exhausted().get(), message);
    }
    return cause.source().isPresent()
        ? new KleeneException(
            cause.kind(), message, cause.source().get(), cause.position().orElse(0))
        : new KleeneException(cause.kind(), message);
  }

  /** Returns the message and, where a flag would help, that flag. */
  public static String message(KleeneException refusal) {
    if (refusal.exhausted().isEmpty()) {
      String message = String.valueOf(refusal.getMessage());
      return message.endsWith("not UTF-8")
          ? message + "; name its encoding with --encoding"
          : message;
    }
    return refusal.getMessage()
        + switch (refusal.exhausted().get()) {
          case WORK -> "; raise --max-work";
          case TIME -> "; raise --timeout";
          case MEMORY -> "; raise --max-memory (and the heap, as in JAVA_OPTS=-Xmx8g)";
          case DIGITS -> "; ask for it modulo a number with --mod, or raise --max-digits";
        };
  }

  public static KleeneException outOfTime(Duration timeout) {
    String seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros().toPlainString();
    return KleeneException.outOf(Limits.Resource.TIME, "this needs more than " + seconds + " s");
  }

  /** Refuses a name, and lists the ones that would do. */
  public static KleeneException unknown(String what, String name, Collection<String> known) {
    String shown = name.length() > 60 ? name.substring(0, 60) + "..." : name;
    return argument(
        "unknown " + what + " '" + shown + "'; expected one of: " + String.join(", ", known));
  }

  /** Returns any failure as a refusal, so that no door shows a stack trace. */
  public static KleeneException asRefusal(Throwable failure) {
    if (failure instanceof KleeneException refusal) {
      return refusal;
    }
    if (failure instanceof OutOfMemoryError) {
      return KleeneException.outOf(Limits.Resource.MEMORY, "out of memory");
    }
    return new KleeneException(Kind.UNSUPPORTED, "internal error, please report it: " + failure);
  }
}
