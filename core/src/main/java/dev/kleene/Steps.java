package dev.kleene;

import dev.kleene.construction.Constructions;
import dev.kleene.construction.Protocol;
import dev.kleene.construction.Variant;
import java.util.List;
import java.util.Optional;

/**
 * A construction as a course shows it: one table that grows step by step, and the automaton after
 * each step. All texts are for people, and may change.
 */
public final class Steps {
  /**
   * The choices on which courses differ. Each is passed over by a construction that it is not for.
   */
  public static final class Options {
    final Variant variant;

    private Options(Variant variant) {
      this.variant = variant;
    }

    /** Returns those of {@link Language#steps(Construction)}. */
    public static Options defaults() {
      return new Options(Variant.USUAL);
    }

    /** Returns these with a dead state, so that each DFA has a move on every letter. */
    public Options withDeadState() {
      return new Options(new Variant(true, variant.merged(), variant.order()));
    }

    /**
     * Returns these with, in Thompson's automaton, one state for the end of a part and the start of
     * the next.
     */
    public Options withMergedStates() {
      return new Options(new Variant(variant.dead(), true, variant.order()));
    }

    /** Returns these with the names of the states to eliminate first, in their order. */
    public Options withOrder(List<String> states) {
      return new Options(new Variant(variant.dead(), variant.merged(), List.copyOf(states)));
    }
  }

  /** One step. */
  public static final class Step {
    private final Protocol.Entry entry;
    private final Limits limits;

    private Step(Protocol.Entry entry, Limits limits) {
      this.entry = entry;
      this.limits = limits;
    }

    /** Says what is done. */
    public String text() {
      return entry.text();
    }

    /** Returns the rows that it adds to the table. */
    public List<List<String>> rows() {
      return entry.rows();
    }

    /**
     * Returns the triangle of {@link Construction#PAIRS} after it, headings first; else nothing. A
     * marked pair has a shortest word that tells its states apart.
     */
    public List<List<String>> triangle() {
      return entry.triangle();
    }

    /** Returns the automaton after it. A state keeps its name from step to step. */
    public Automaton automaton() {
      return new Automaton(entry.automaton(), limits);
    }

    /**
     * Returns what to mark a state of that automaton with: in a minimisation its class, from 1;
     * else 1 if the step is about it. Other states have 0.
     */
    public int mark(int state) {
      return entry.automaton().states().get(state).group();
    }
  }

  private final Protocol protocol;
  private final Limits limits;

  Steps(Protocol protocol, Limits limits) {
    this.protocol = protocol;
    this.limits = limits;
  }

  static Steps of(Construction construction, Constructions on, Limits limits) {
    return new Steps(
        switch (construction) {
          case THOMPSON -> on.thompson();
          case SUBSETS -> on.subsets();
          case MINIMIZE -> on.minimize();
          case ELIMINATE -> on.eliminate();
          case PAIRS -> on.pairs();
        },
        limits);
  }

  /** Returns the automaton that the construction starts from; Thompson's has none. */
  public Optional<Automaton> input() {
    return Optional.ofNullable(protocol.input()).map(named -> new Automaton(named, limits));
  }

  /** Returns the headings of the table. */
  public List<String> headings() {
    return List.copyOf(protocol.headings());
  }

  /** Returns the steps; there is at least one. */
  public List<Step> all() {
    return protocol.entries().stream().map(entry -> new Step(entry, limits)).toList();
  }

  /**
   * Returns the result of an elimination: in {@link Syntax#CLASSROOM} if the language was written
   * as in a course and has few letters, else in {@link Syntax#JAVA}. The result of any other
   * construction is the automaton of its last step.
   */
  public Optional<String> regex() {
    return Optional.ofNullable(protocol.regex());
  }
}
