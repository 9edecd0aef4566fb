package dev.kleene.cost;

import dev.kleene.limit.Budget;
import dev.kleene.order.Backtracker;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a pattern costs a backtracking matcher at worst.
 *
 * @param growth for a capped pattern, that which it would have without its counts
 * @param cappedAt 0, or for a capped pattern the repetitions at which its pump is slow
 */
public record Cost(Growth growth, int cappedAt) {
  /** The steps on one text of a pump. */
  public record Measure(int repetitions, String text, long steps) {}

  public static final Cost LINEAR = new Cost(Growth.LINEAR, 0);

  private static final int[] FOR_EXPONENTIAL = {1, 2, 3, 5, 10, 15, 20, 25, 30};
  private static final int[] FOR_POLYNOMIAL = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000};
  private static final int MEASURES = 5;
  private static final int FEWEST_MEASURES = 3;
  private static final int LONGEST_MEASURED = 2500;
  private static final long STEPS_PER_MEASURE = 30_000_000;

  private static final int LONGEST_FOR_THE_JDK = 8000;
  private static final long MOST_READS = 4_000_000;
  private static final long TELLING_READS = 100_000;

  /** Reads are taken to outgrow the text if they rise this many times as fast. */
  private static final double STEEPER = 1.4;

  public static Cost of(Subject subject, Budget budget) {
    Growth growth = Bounds.growth(subject, budget);
    return growth.isLinear() ? Capping.of(subject, budget) : new Cost(growth, 0);
  }

  public boolean isLinear() {
    return cappedAt == 0 && growth.isLinear();
  }

  public boolean isExponential() {
    return cappedAt == 0 && growth.degree() == Growth.EXPONENTIAL;
  }

  public boolean isWorseThan(Cost other) {
    return rank() > other.rank();
  }

  private long rank() {
    return cappedAt > 0 ? 3 : 2L * growth.degree();
  }

  /** Returns the shortest form of the pump. That of a capped pattern is exact to the letter. */
  public Pump pump() {
    return cappedAt > 0 ? growth.pump() : growth.pump().tidied();
  }

  /** Returns the like of "polynomial of degree 2". */
  public String name() {
    return cappedAt > 0
        ? "capped"
        : isLinear()
            ? "linear"
            : growth.degree() == Growth.EXPONENTIAL
                ? "exponential"
                : "polynomial of degree " + growth.degree();
  }

  /**
   * Counts the steps on the pump at a few sizes, as far as they fit a long and take little work.
   */
  public List<Measure> measures(Subject subject, Budget budget) {
    int[] sizes =
        cappedAt > 0
            ? IntStream.rangeClosed(1, MEASURES)
                .map(i -> (cappedAt * i + MEASURES - 1) / MEASURES)
                .distinct()
                .toArray()
            : growth.degree() == Growth.EXPONENTIAL ? FOR_EXPONENTIAL : FOR_POLYNOMIAL;
    Pump pump = pump();
    List<Measure> measures = new ArrayList<>();
    for (int n : isLinear() ? new int[0] : sizes) {
      boolean isNeeded = cappedAt > 0 || measures.size() < FEWEST_MEASURES;
      Long steps =
          pump.length(n) > LONGEST_MEASURED && !isNeeded
              ? null
              : budget.attempted(
                  isNeeded ? Long.MAX_VALUE : STEPS_PER_MEASURE,
                  share -> Backtracker.steps(subject.use(), pump.text(n), share));
      if (steps == null || steps == Backtracker.COUNTLESS) {
        break;
      }
      measures.add(new Measure(n, pump.text(n), steps));
    }
    return measures.subList(Math.max(0, measures.size() - MEASURES), measures.size());
  }

  /**
   * Tells whether the running JDK's reads outgrow the text of the pump too. For a capped pattern
   * they must come to a tenth of the steps that make it so.
   */
  public boolean slowsTheJdk(String regex, Subject subject, Budget budget) {
    JdkRun jdk = new JdkRun(regex, subject, budget);
    Pump pump = pump();
    if (cappedAt > 0) {
      return jdk.on(pump.text(cappedAt), Capping.STEPS / 10, false).reads() == Capping.STEPS / 10;
    }
    boolean steep = false;
    long before = jdk.on(pump.text(2), MOST_READS, false).reads();
    for (int n = 4;
        before < MOST_READS && (n <= 64 || pump.length(n) <= LONGEST_FOR_THE_JDK);
        n *= 2) {
      JdkRun.Watch watch = jdk.on(pump.text(n), MOST_READS, false);
      if (watch.overflowed()) {
        break;
      }
      boolean steeper =
          watch.reads()
              > STEEPER
                  * Math.max(1, before)
                  * (double) pump.length(n)
                  / (double) pump.length(n / 2);
      // A run that was ended tells only how many its reads are at least.
      steep = steeper || (steep && watch.reads() == MOST_READS);
      before = watch.reads();
      if (steep && before >= TELLING_READS) {
        return true;
      }
    }
    return steep || before == MOST_READS;
  }
}
