package dev.kleene.construction;

import dev.kleene.automaton.Dfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.convert.Anchoring;
import dev.kleene.convert.Converter;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * Gives each construction what it starts from: a given automaton as it is, else the steps before
 * it.
 */
public final class Constructions {
  /** With more letters than this, a class is not written as a union. */
  private static final int LARGEST_UNION = 40;

  private final Regular language;
  private final boolean ofCourses;
  private final Variant variant;
  private final boolean dead;
  private final Budget budget;

  /**
   * Takes a language.
   *
   * @param ofCourses whether it was written in a notation of courses, as expressions then are
   */
  public Constructions(Regular language, boolean ofCourses, Variant variant, Budget budget) {
    this.language = language.with(Anchoring.stripped(language.term(), budget));
    this.ofCourses = ofCourses;
    this.variant = variant;
    this.dead = variant.dead();
    this.budget = budget;
  }

  /** Returns the minimal DFA, with the states q0, q1, ... */
  public static NamedAutomaton minimal(Regular language, Budget budget) {
    Dfa dfa = Dfa.unlessCountersAreHuge(language, budget);
    return NamedAutomaton.of(dfa.graph(), dfa.letters(), state -> "q" + state, budget);
  }

  /** Returns the minimal DFA with a move on every letter. */
  public static NamedAutomaton complete(Regular language, Budget budget) {
    NamedAutomaton dfa = minimal(language, budget);
    // The one state of a language without words is dead already.
    return dfa.states().stream().noneMatch(NamedAutomaton.State::accepting)
            && !language.alphabet().isEmpty()
        ? new NamedAutomaton(
            dfa.states(), List.of(new NamedAutomaton.Arrow(0, 0, language.alphabet())))
        : dfa.completed(language.alphabet(), budget);
  }

  /** Returns the automaton of partial derivatives. */
  public static NamedAutomaton derivatives(Regular language, Budget budget) {
    Nfa nfa = Nfa.ofDerivatives(language, budget);
    return nfa.isEmpty()
        ? minimal(language, budget)
        : NamedAutomaton.of(nfa.graph(), nfa.letters(), state -> "q" + state, budget);
  }

  /**
   * Returns the automaton as it was given, else Thompson's if there is one, else that of
   * derivatives.
   */
  public NamedAutomaton asWritten() {
    if (isGiven()) {
      StateGraph given = language.term().automaton();
      return NamedAutomaton.of(given.graph(), given.letters(), given.names()::get, budget)
          .within(language.alphabet());
    }
    return hasThompson() ? result(thompson()) : derivatives(language, budget);
  }

  private boolean isGiven() {
    return language.term().kind() == Term.Kind.AUTOMATON;
  }

  private boolean hasThompson() {
    return language.term().isPlain()
        && !Terms.<Boolean>fold(
            language.term(),
            budget,
            (term, parts) -> term.kind() == Term.Kind.AUTOMATON || parts.contains(true));
  }

  private static NamedAutomaton result(Protocol protocol) {
    return protocol.entries().get(protocol.entries().size() - 1).automaton().grouped(state -> 0);
  }

  public Protocol thompson() {
    if (isGiven()) {
      throw Refusals.argument(
          "Thompson's construction starts from a regex; for an automaton take subsets, minimize or eliminate");
    } else if (!hasThompson()) {
      throw Refusals.unsupported(
          "Thompson's construction has no rule for lookarounds, inner anchors, intersections or complements; convert the regex to one without them, or take subsets");
    }
    return ThompsonSteps.of(
        language, variant.merged(), printer(Terms.letterSets(language.term(), budget)), budget);
  }

  public Protocol subsets() {
    return SubsetSteps.of(few(asWritten()), language.alphabet(), dead, budget);
  }

  public Protocol minimize() {
    return MinimizeSteps.of(toMinimize(), language.alphabet(), dead, budget);
  }

  public Protocol pairs() {
    return PairSteps.of(toMinimize(), language.alphabet(), dead, budget);
  }

  private NamedAutomaton toMinimize() {
    NamedAutomaton written = few(asWritten());
    return isGiven() && written.isDeterministic()
        ? written
        : result(SubsetSteps.of(written, language.alphabet(), dead, budget));
  }

  public Protocol eliminate() {
    NamedAutomaton automaton = few(isGiven() ? asWritten() : minimal(language, budget));
    NamedAutomaton shown =
        dead && automaton.isDeterministic()
            ? automaton.completed(language.alphabet(), budget)
            : automaton;
    return EliminateSteps.of(shown, variant.order(), printer(List.of(shown.letters())), budget);
  }

  private static NamedAutomaton few(NamedAutomaton automaton) {
    Protocol.requireFew(automaton.states().size(), "the automaton");
    return automaton;
  }

  private Function<Term, String> printer(Collection<CodePointSet> sets) {
    Function<Term, String> printer =
        Converter.printer(
            ofCourses
                && sets.stream()
                    .allMatch(set -> set.intersect(language.alphabet()).size() <= LARGEST_UNION),
            budget);
    return term ->
        printer.apply(
            Terms.<Term>fold(
                term,
                budget,
                (part, parts) ->
                    part.kind() == Term.Kind.LETTERS
                        ? Term.letters(part.letters().intersect(language.alphabet()))
                        : part.with(parts)));
  }
}
