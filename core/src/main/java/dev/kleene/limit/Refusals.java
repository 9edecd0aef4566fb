package dev.kleene.limit;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
import dev.kleene.Limits;
import java.util.List;

/** Short names for the refusals that point at no place. */
public final class Refusals {
  private Refusals() {}

  public static KleeneException limit(String message) {
    return new KleeneException(Kind.LIMIT, message);
  }

  public static KleeneException argument(String message) {
    return new KleeneException(Kind.ARGUMENT, message);
  }

  public static KleeneException argument(String field, String message) {
    return argument(message).in(field);
  }

  public static KleeneException unsupported(String message) {
    return new KleeneException(Kind.UNSUPPORTED, message);
  }

  /** Returns a refusal that has a code of its own. */
  public static KleeneException of(Kind kind, Fix fix) {
    return new KleeneException(kind, fix.message()).withFixes(List.of(fix));
  }

  public static KleeneException memory(String message) {
    return KleeneException.outOf(Limits.Resource.MEMORY, message);
  }
}
