package dev.kleene;

import dev.kleene.limit.Budget;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of an answer, or the limit that it is past. The rest of the answer stands without it. */
record InReach<T>(@Nullable T value, @Nullable KleeneException refusal) {
  /** Does the work now. A question whose time is up ends all the same. */
  static <T> InReach<T> of(Supplier<T> work, Budget budget) {
    try {
      return new InReach<>(work.get(), null);
    } catch (KleeneException refusal) {
      if (refusal.kind() != KleeneException.Kind.LIMIT) {
        throw refusal;
      }
      budget.poll();
      return new InReach<>(null, refusal);
    }
  }

  /** Returns the part, or throws its refusal. */
  T get() {
    if (refusal != null) {
      throw refusal;
    }
    return Objects.requireNonNull(value);
  }
}
