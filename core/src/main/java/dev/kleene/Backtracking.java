package dev.kleene;

import dev.kleene.cost.Cost;
import dev.kleene.cost.JdkStack;
import dev.kleene.cost.Rivals;
import dev.kleene.cost.Subject;
import dev.kleene.limit.Budget;
import dev.kleene.order.Backtracker;
import dev.kleene.reading.Readers;
import dev.kleene.repair.Repair;
import dev.kleene.repair.Repairs;
import dev.kleene.syntax.Quoting;
import dev.kleene.written.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the steps of a plain backtracking matcher, one with no memory and no shortcuts, grow with the
 * text. The verdict is there at once. The repair, the measures and what concerns the JDK are worked
 * out when they are asked for, each under the limits of the language.
 *
 * <pre>{@code
 * Backtracking cost = Language.parse("(\\w+\\s?)*").backtracking();
 * assertTrue(cost.isLinear(), cost::toString); // fails, and says why
 * }</pre>
 */
public final class Backtracking {
  /** The growth at its worst, from the best kind to the worst. */
  public enum Growth {
    LINEAR,
    /** Linear only because of its counts: a text of at most 1,000 letters takes over 10^7 steps. */
    CAPPED,
    POLYNOMIAL,
    EXPONENTIAL
  }

  /** The steps on one text of the pump. */
  public static final class Measure {
    private final Cost.Measure measure;
    private final @Nullable Long ofRepair;

    private Measure(Cost.Measure measure, @Nullable Long ofRepair) {
      this.measure = measure;
      this.ofRepair = ofRepair;
    }

    /** Returns how often the pump's odd parts are repeated. */
    public int repetitions() {
      return measure.repetitions();
    }

    /** Returns the text. */
    public String text() {
      return measure.text();
    }

    /** Returns the tests of a letter, an anchor or a lookaround, and the moves of a search. */
    public long steps() {
      return measure.steps();
    }

    /** Returns those of the repair, if there is one. */
    public OptionalLong stepsOfRepair() {
      return ofRepair == null ? OptionalLong.empty() : OptionalLong.of(ofRepair);
    }
  }

  private final Origin origin;
  private final Limits limits;
  private final Cost cost;
  private final List<Span> competing;
  private final String reason;

  /** Empty if there is none. Each of these is the same whoever finds it, so a race does no harm. */
  private volatile @Nullable List<Repair> repairs;

  private volatile @Nullable List<Span> stackGrowers;

  Backtracking(@Nullable Origin source, Limits limits) {
    Budget budget = new Budget(limits);
    this.origin = Origin.withEngine(source);
    this.limits = limits;
    boolean backtracks = Readers.backtracks(origin.dialect().readers().syntax());
    Subject subject = backtracks ? subject(budget) : null;
    this.cost = subject == null ? Cost.LINEAR : Cost.of(subject, budget);
    if (subject == null || cost.isLinear()) {
      this.competing = List.of();
      this.reason =
          backtracks
              ? "no text makes the steps outgrow it"
              : "no engine for this syntax backtracks";
    } else {
      List<Rivals> rivals = Rivals.of(cost, subject);
      this.competing = spans(Rivals.places(rivals, subject.outline()));
      this.reason = Rivals.why(rivals, cost.cappedAt() > 0, origin.text(), subject.outline());
    }
  }

  /** The tree is read again for each question, since it is tied to the budget of one. */
  private Subject subject(Budget budget) {
    return Subject.of(Origin.use(origin, budget), origin.alphabet(), budget);
  }

  private List<Span> spans(List<Outline.Place> places) {
    return places.stream().map(place -> origin.span(place.start(), place.end())).toList();
  }

  /** Returns the kind of growth, which is proved. */
  public Growth growth() {

    return cost.isLinear()
        ? Growth.LINEAR
        : cost.cappedAt() > 0
            ? Growth.CAPPED
            : cost.isExponential() ? Growth.EXPONENTIAL : Growth.POLYNOMIAL;
  }

  /** Tells whether the growth is {@link Growth#LINEAR}. */
  public boolean isLinear() {
    return cost.isLinear();
  }

  /** Returns the degree of a polynomial growth, from 2 up. */
  public OptionalInt degree() {
    return growth() == Growth.POLYNOMIAL
        ? OptionalInt.of(cost.growth().degree())
        : OptionalInt.empty();
  }

  /**
   * Returns texts to join, those at odd places repeated n times, on which the steps grow so; none
   * if the growth is linear.
   */
  public List<String> pump() {
    return isLinear() ? List.of() : cost.pump().parts();
  }

  /** Returns the places in the regex of the parts that compete for the same letters. */
  public List<Span> competingParts() {
    return competing;
  }

  /** Returns one sentence on why, for people. Its wording may change. */
  public String reason() {
    return reason;
  }

  /** Returns the steps on the pump at a few sizes; none if the growth is linear. */
  public List<Measure> measures() {
    if (isLinear()) {
      return List.of();
    }
    Repair safe = repaired().orElse(null);
    Budget budget = new Budget(limits);
    List<Measure> measures = new ArrayList<>();
    for (Cost.Measure measure : cost.measures(subject(budget), budget)) {
      Long steps =
          safe == null
              ? null
              : budget.attempted(
                  Long.MAX_VALUE, share -> Backtracker.steps(safe.use(), measure.text(), share));
      measures.add(new Measure(measure, steps));
    }
    return List.copyOf(measures);
  }

  /**
   * Returns a pattern of the same dialect to use instead, if one is needed and was found. It is
   * proved linear, and the same as this one at its level. For Java it keeps the stack flat.
   */
  public Optional<Converted> repair() {
    return repaired().map(found -> new Converted(found.text(), found.level(), List.of()));
  }

  private Optional<Repair> repaired() {
    List<Repair> known = repairs;
    if (known == null) {
      Budget budget = new Budget(limits);
      boolean isNeeded = !isLinear() || !stackGrowers().isEmpty();
      Repair found = isNeeded ? Repairs.find(origin.provenance(), subject(budget), budget) : null;
      known = found == null ? List.of() : List.of(found);
      repairs = known;
    }
    return known.stream().findAny();
  }

  /**
   * Runs the JDK on the pump, for a bounded number of reads, and tells whether it slows down too.
   * It may not, since it remembers some failures. Only a slow Java pattern has an answer.
   */
  public Optional<Boolean> slowsTheJdk() {
    if (!isJava() || isLinear()) {
      return Optional.empty();
    }
    Budget budget = new Budget(limits);
    return Optional.of(cost.slowsTheJdk(origin.text(), subject(budget), budget));
  }

  /**
   * Returns the places of the repeats for which the running JDK's stack grows with the text, until
   * it overflows; none if the pattern is not Java's.
   */
  public List<Span> stackGrowers() {
    List<Span> known = isJava() ? stackGrowers : List.of();
    if (known == null) {
      Budget budget = new Budget(limits);
      Subject subject = subject(budget);
      known =
          spans(
              JdkStack.growers(origin.text(), subject, budget).stream()
                  .map(subject.outline()::place)
                  .toList());
      stackGrowers = known;
    }
    return known;
  }

  private boolean isJava() {
    return origin.dialect().readers().syntax() == Syntax.JAVA;
  }

  /** Returns the verdict, its reason and the pump, as the message of a failed test. */
  @Override
  public String toString() {
    List<String> pump = pump();
    String text =
        IntStream.range(0, pump.size())
            .filter(i -> !pump.get(i).isEmpty())
            .mapToObj(i -> Quoting.of(pump.get(i)) + (i % 2 == 0 ? "" : "^n"))
            .collect(Collectors.joining(" "));
    return isLinear() ? cost.name() : cost.name() + " on " + text + ": " + reason;
  }
}
