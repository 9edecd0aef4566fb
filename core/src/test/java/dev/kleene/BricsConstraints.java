package dev.kleene;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.Random;

/** Constraints on words over a, b and c, and the same as a regex of dk.brics. */
public record BricsConstraints(Constraints constraints, String brics) {
  public static final BricsConstraints NONE = new BricsConstraints(Constraints.none(), "[a-c]*");

  /** Returns the constraints as the internal packages take them. */
  public Demands demands() {
    return constraints.demands(new Budget(Limits.defaults()));
  }

  /** Returns the automaton of dk.brics. */
  public Automaton automaton() {
    return new RegExp(brics).toAutomaton();
  }

  /** Adds a random constraint whose numbers are below {@code most}. */
  public BricsConstraints and(Random random, int most) {
    char x = "aab".charAt(random.nextInt(3));
    int k = random.nextInt(most);
    int l = random.nextInt(k + 1);
    String one = "([^" + x + "]*" + x + ")";
    String rest = "[^" + x + "]*";
    String run = x + "{" + k + "}";
    return switch (random.nextInt(12)) {
      case 9 -> with(constraints.countBetween("" + x, l, k), one + "{" + l + "," + k + "}" + rest);
      case 10 -> with(constraints.countBetween("[ac]", l, k), "(b*[ac]){" + l + "," + k + "}b*");
      case 11 ->
          l % 2 == 0
              ? with(constraints.countAtLeast("[^a]", k), "(a*[bc]){" + k + "}.*")
              : with(
                  constraints.countMod("[ab]", l, k + 1),
                  "(c*[ab]){" + l + "}((c*[ab]){" + (k + 1) + "})*c*");
      case 0 -> with(constraints.lengthBetween(l, k), ".{" + l + "," + k + "}");
      case 1 -> with(constraints.lengthAtLeast(k), ".{" + k + "}.*");
      case 2 -> with(constraints.lengthMod(l, k + 1), ".{" + l + "}(.{" + (k + 1) + "})*");
      case 3 -> with(constraints.count(x, k), one + "{" + k + "}" + rest);
      case 4 ->
          with(
              constraints.countMod(x, l, k + 1),
              one + "{" + l + "}(" + one + "{" + (k + 1) + "})*" + rest);
      case 5 -> with(constraints.run(Part.PREFIX, x, k), run + ".*");
      case 6 -> with(constraints.run(Part.SUFFIX, x, k), ".*" + run);
      case 7 -> with(constraints.run(Part.SUBSTRING, x, k), ".*" + run + ".*");
      default -> with(constraints.length(k), ".{" + k + "}");
    };
  }

  private BricsConstraints with(Constraints more, String regex) {
    return new BricsConstraints(more, brics + "&(" + regex + ")");
  }
}
