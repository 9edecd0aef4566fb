package dev.kleene.limit;

import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
import dev.kleene.Limits;

/** Short names for the refusals that point at no place. */
public final class Refusals {
  private Refusals() {}

  public static KleeneException limit(String message) {
    return new KleeneException(Kind.LIMIT, message);
  }

  public static KleeneException argument(String message) {
    return new KleeneException(Kind.ARGUMENT, message);
  }

  public static KleeneException unsupported(String message) {
    return new KleeneException(Kind.UNSUPPORTED, message);
  }

  public static KleeneException memory(String message) {
    return KleeneException.outOf(Limits.Resource.MEMORY, message);
  }
}
