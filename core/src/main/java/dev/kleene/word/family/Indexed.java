package dev.kleene.word.family;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.number.Linear;
import dev.kleene.number.Recurrence;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The words of a family at every index from the first that has one, built as they are asked for.
 */
public final class Indexed {
  private static final BigInteger FAR = BigInteger.ONE.shiftLeft(62);

  private final Symbol symbol;
  private final Resolver resolver;
  private final Families families;
  private final BigInteger first;

  public Indexed(Symbol symbol, Budget budget) {
    this.symbol = symbol;
    this.resolver = Resolver.thorough(budget);
    this.families = resolver.familiesOf(symbol);
    Orbit.expectClimb(families.seedIndex(), families.count(), budget);
    BigInteger index = BigInteger.ZERO;
    while (index.compareTo(families.seedIndex()) <= 0 && built(index).error() != null) {
      index = index.add(BigInteger.ONE);
    }
    this.first = index;
  }

  private Node built(BigInteger index) {
    return resolver.evaluate(List.of(Reference.at(symbol, index)));
  }

  public BigInteger first() {
    return first;
  }

  /** Returns a member so far out that its orbit repeats before it. */
  public Node far() {
    return Node.deferred(new Member(families, 0, families.seedIndex().add(FAR)));
  }

  /**
   * Returns the recurrence of a measure by index, from the first.
   *
   * @param order bounds the order of the measure from one period of the orbits to the next
   */
  public Recurrence recurrence(
      Orbits orbits, long order, Function<Node, BigInteger> measure, Budget budget) {
    Orbit orbit = orbits.of(Objects.requireNonNull(Member.of(far())));
    orbit.repeatsBy(FAR);
    BigInteger bound =
        families.seedIndex().add(BigInteger.valueOf(orbit.anchor() + 1L + order * orbit.period()));
    Orbit.expectClimb(bound, 4 * families.count(), budget);
    IntFunction<BigInteger> terms =
        place -> {
          Node word = built(first.add(BigInteger.valueOf(place)));
          KleeneException error = word.error();
          if (error != null) {
            throw error;
          }
          return measure.apply(word);
        };
    return Recurrence.of(Linear.of(bound.longValueExact(), terms, budget), budget);
  }
}
