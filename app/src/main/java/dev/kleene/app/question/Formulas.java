package dev.kleene.app.question;

import dev.kleene.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The formulas of a sequence, written as in the OEIS. */
final class Formulas {
  private Formulas() {}

  static String recurrence(Sequence sequence) {
    return "a(n) = "
        + sum(sequence.recurrence(), i -> "a(n-" + (i + 1) + ")")
        + " for n >= "
        + sequence.from();
  }

  static String generatingFunction(Sequence sequence) {
    List<BigInteger> below = new ArrayList<>(List.of(BigInteger.ONE));
    sequence.recurrence().forEach(factor -> below.add(factor.negate()));
    String above =
        sum(sequence.numerator(), i -> power(sequence.offset().add(BigInteger.valueOf(i))));
    if (below.size() == 1) {
      return above;
    }
    return (above.contains(" ") ? "(" + above + ")" : above)
        + "/("
        + sum(below, i -> power(BigInteger.valueOf(i)))
        + ")";
  }

  private static String power(BigInteger exponent) {
    return exponent.signum() == 0 ? "" : exponent.equals(BigInteger.ONE) ? "x" : "x^" + exponent;
  }

  private static String sum(List<BigInteger> factors, IntFunction<String> unit) {
    StringBuilder sum = new StringBuilder();
    for (int i = 0; i < factors.size() && !Thread.currentThread().isInterrupted(); i++) {
      BigInteger size = factors.get(i).abs();
      if (size.signum() != 0) {
        boolean negative = factors.get(i).signum() < 0;
        sum.append(sum.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
        String name = unit.apply(i);
        sum.append(name.isEmpty() ? size : size.equals(BigInteger.ONE) ? name : size + "*" + name);
      }
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }
}
