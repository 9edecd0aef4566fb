package dev.kleene;

import dev.kleene.limit.Refusals;
import dev.kleene.number.Progression;
import java.math.BigInteger;

/**
 * The lengths {@code first}, {@code first + step} and so on.
 *
 * @param first the least of them
 * @param step the gap between neighbours; 1 if there is only one
 * @param last the greatest of them, or infinite
 */
public record Lengths(long first, long step, Amount last) {
  static Lengths of(Progression each) {
    Amount last = each.bound() == null ? Amount.INFINITE : Amount.of(each.last());
    BigInteger step = last.equals(Amount.of(each.first())) ? BigInteger.ONE : each.step();
    if (each.first().max(step).bitLength() >= Long.SIZE) {
      throw Refusals.limit("a progression of lengths here starts or steps beyond 2^63");
    }
    return new Lengths(each.first().longValue(), step.longValue(), last);
  }
}
