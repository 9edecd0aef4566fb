package dev.kleene.cost;

import dev.kleene.limit.Budget;
import dev.kleene.order.Backtracker;
import dev.kleene.order.Sites;
import dev.kleene.term.Readability;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Seeks a short text that takes many steps, among the pumps that would be slow without counts. */
final class Climb {
  /** Where each repetition doubles the steps, this many are enough. */
  static final int STEEP = 32;

  private static final int[] REPETITIONS = {4, 8, 12, 16, 20, 24, 28, 32, 48, 64, 128, 256, 512};
  private static final long STEPS_PER_TEXT = 60_000_000;
  private static final int MOST_UNEVEN_TEXTS = 40;
  private static final int MOST_COUNTS = 4;

  /** One of these mostly makes a match fail at the end. */
  private static final List<String> ENDS = List.of("!", "\n");

  private final Subject subject;
  private final List<Growth> suspects = new ArrayList<>();
  private final Budget budget;
  private long mostSteps;
  private @Nullable Growth slowest;

  /**
   * Counts whose rounds may be empty have ways that no endless repeat has, so each is a suspect.
   */
  Climb(Subject subject, List<Growth> lifted, List<Written> counts, Budget budget) {
    this.subject = subject;
    this.budget = budget;
    List<Growth> all = new ArrayList<>();
    lifted.forEach(
        growth -> all.add(new Growth(growth.degree(), growth.pump().tidied(), growth.contests())));
    counts.stream()
        .filter(part -> part.body().term().mayBeEmpty())
        .limit(MOST_COUNTS)
        .forEach(part -> all.add(ofRounds(part)));
    suspects.addAll(all);
    for (Growth suspect : all) {
      for (String end : ENDS) {
        if (subject.alphabet().contains(end.charAt(0))) {
          List<String> parts = new ArrayList<>(suspect.pump().parts());
          parts.add(parts.remove(parts.size() - 1) + end);
          suspects.add(new Growth(suspect.degree(), new Pump(parts), suspect.contests()));
        }
      }
    }
  }

  private Growth ofRounds(Written repeat) {
    Approaches approaches = new Approaches(subject, budget);
    String word = Objects.requireNonNullElse(approaches.round(repeat), "");
    String before = Objects.requireNonNullElse(approaches.before(repeat), "");
    List<Sites.Site> sites = List.of(new Sites.Site(repeat.body(), true, true, false, false));
    String repeated =
        word.isEmpty() ? Character.toString(Readability.letter(subject.alphabet())) : word;
    return new Growth(
        Growth.EXPONENTIAL,
        new Pump(List.of(before, repeated, "")),
        List.of(new Growth.Contest(repeated, sites, sites)));
  }

  long mostSteps() {
    return mostSteps;
  }

  /** Tries each pump as it is, with at most that many repetitions. */
  @Nullable Cost evenly(int most) {
    for (Growth suspect : suspects) {
      Pump pump = suspect.pump();
      long longest =
          Math.min(most, (Capping.LETTERS - pump.length(0)) / (pump.length(1) - pump.length(0)));
      long before = 0;
      for (int i = 0; i <= REPETITIONS.length && longest > 0; i++) {
        int n = (int) Math.min(longest, i < REPETITIONS.length ? REPETITIONS[i] : longest);
        long steps = steps(suspect, pump.text(n));
        if (steps > Capping.STEPS) {
          return new Cost(suspect, n);
        }
        // A count may let a longer text match at once, so the worst is just below it.
        for (int less = n - 1;
            steps < before && less > REPETITIONS[i - 1] && less > n - 16;
            less--) {
          if (steps(suspect, pump.text(less)) > Capping.STEPS) {
            return new Cost(suspect, less);
          }
        }
        if (n == longest || steps < before || isFarOff(steps, n, longest)) {
          break;
        }
        before = steps;
      }
    }
    return null;
  }

  /** Past the steep start, a pump that would fall short even as a cube is not worth its length. */
  private static boolean isFarOff(long steps, int n, long longest) {
    return n >= 32 && (double) steps * Math.pow((double) longest / n, 3) < Capping.STEPS / 100.0;
  }

  /** Gives each part of the slowest pump its own number of repetitions. */
  @Nullable Cost unevenly() {
    Growth suspect = slowest;
    if (suspect == null || suspect.pump().parts().size() <= 3) {
      return null;
    }
    List<String> parts = suspect.pump().parts();
    double[] shares = new double[parts.size() / 2];
    Arrays.fill(shares, 1);
    long best = steps(suspect, String.join("", written(parts, shares)));
    int texts = 0;
    for (double factor = 8; factor > 1.2; factor = Math.sqrt(factor)) {
      for (int move = 0; move < 2 * shares.length && texts++ < MOST_UNEVEN_TEXTS; move++) {
        double[] changed = shares.clone();
        changed[move / 2] *= move % 2 == 0 ? 1 / factor : factor;
        long steps = steps(suspect, String.join("", written(parts, changed)));
        if (steps > Capping.STEPS) {
          return withOneRepeat(suspect, written(parts, changed));
        } else if (steps > best) {
          best = steps;
          shares = changed;
          move--;
        }
      }
    }
    return null;
  }

  /** Returns the parts, each repeated one with its share of the letters. */
  private static List<String> written(List<String> parts, double[] shares) {
    double room =
        (double) (Capping.LETTERS - new Pump(parts).length(0)) / Arrays.stream(shares).sum();
    List<String> written = new ArrayList<>(parts);
    for (int i = 0; i < shares.length; i++) {
      String word = parts.get(2 * i + 1);
      written.set(
          2 * i + 1, word.repeat((int) (room * shares[i] / word.codePointCount(0, word.length()))));
    }
    return written;
  }

  private static Cost withOneRepeat(Growth suspect, List<String> written) {
    int longest = 1;
    for (int i = 3; i < written.size(); i += 2) {
      longest = written.get(i).length() > written.get(longest).length() ? i : longest;
    }
    String word = suspect.pump().parts().get(longest);
    Pump pump =
        new Pump(
            List.of(
                String.join("", written.subList(0, longest)),
                word,
                String.join("", written.subList(longest + 1, written.size()))));
    return new Cost(
        new Growth(suspect.degree(), pump, suspect.contests()),
        written.get(longest).length() / word.length());
  }

  private long steps(Growth suspect, String text) {
    long steps =
        Objects.requireNonNullElse(
            budget.attempted(
                STEPS_PER_TEXT, share -> Backtracker.steps(subject.use(), text, share)),
            0L);
    if (steps > mostSteps) {
      mostSteps = steps;
      slowest = suspect;
    }
    return steps;
  }
}
