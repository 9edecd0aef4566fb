package dev.kleene.word.family;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A name and its rules, filled in while definitions are read. */
public final class Symbol {
  private final String name;

  /** The rule of a plain name, or of a family at every index that has no base case. */
  private @Nullable List<Step> rule;

  /** The base cases; null for a name that is no family. */
  private @Nullable NavigableMap<BigInteger, List<Step>> bases;

  private int number;

  public Symbol(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Returns its place among the defined names. */
  public int number() {
    return number;
  }

  public void number(int place) {
    number = place;
  }

  public boolean isDefined() {
    return rule != null || bases != null;
  }

  public boolean isFamily() {
    return bases != null;
  }

  /** Sets the rule of a plain name; false if the name has one. */
  public boolean definePlain(List<Step> steps) {
    boolean fresh = rule == null;
    rule = steps;
    return fresh;
  }

  /** Sets a base case or, with no index, the general rule; false if that is set already. */
  public boolean defineFamily(@Nullable BigInteger index, List<Step> steps) {
    if (bases == null) {
      bases = new TreeMap<>();
    }
    return index == null ? definePlain(steps) : bases.put(index, steps) == null;
  }

  public @Nullable List<Step> generalRule() {
    return rule;
  }

  @Nullable List<Step> rule(@Nullable BigInteger index) {
    if (index == null || bases == null) {
      return rule;
    }
    return index.signum() < 0 ? null : bases.getOrDefault(index, rule);
  }

  BigInteger lastBase() {
    return bases == null || bases.isEmpty() ? BigInteger.ZERO : bases.lastKey();
  }
}
