package dev.kleene.cost;

import dev.kleene.order.Sites;
import java.util.List;

/**
 * How fast the tries of a matcher can grow with the text, and the texts on which they do.
 *
 * @param degree 1 also if they do not grow at all
 * @param pump it repeats the word of each contest
 * @param contests one for each degree past the first, or one if the growth is exponential
 */
public record Growth(int degree, Pump pump, List<Contest> contests) {
  public static final int EXPONENTIAL = Integer.MAX_VALUE;

  static final Growth LINEAR = new Growth(1, new Pump(List.of("")), List.of());

  /** Two ways to read one word, each as the sites that read its symbols. */
  public record Contest(String word, List<Sites.Site> one, List<Sites.Site> other) {}

  public boolean isLinear() {
    return degree == 1;
  }

  Growth orWorse(Growth other) {
    return other.degree > degree ? other : this;
  }
}
