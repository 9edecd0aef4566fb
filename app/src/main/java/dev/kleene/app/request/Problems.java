package dev.kleene.app.request;

import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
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
    return cause.source().isPresent()
        ? new KleeneException(
            cause.kind(), message, cause.source().get(), cause.position().orElse(0))
        : new KleeneException(cause.kind(), message);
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
      return new KleeneException(
          Kind.LIMIT, "out of memory; raise the heap, as in JAVA_OPTS=-Xmx8g, and --max-memory");
    }
    return new KleeneException(Kind.UNSUPPORTED, "internal error, please report it: " + failure);
  }
}
