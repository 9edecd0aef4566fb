package dev.kleene.convert;

import dev.kleene.limit.Budget;
import java.util.HashMap;
import java.util.Map;

/** One printer for each style, since a printer remembers what its names mean. */
final class Printers {
  private final Map<Style, PatternPrinter> known = new HashMap<>();
  private final Budget budget;

  Printers(Budget budget) {
    this.budget = budget;
  }

  PatternPrinter of(Style style) {
    return known.computeIfAbsent(style, unseen -> new PatternPrinter(unseen, budget));
  }
}
