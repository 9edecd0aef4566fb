package dev.kleene.convert;

import dev.kleene.automaton.Dfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.convert.Elimination.Edge;
import dev.kleene.derivative.Branches;
import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.derivative.Residuals;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The ways from a term to a plain one with the same words. Each is short on some inputs on which
 * the others explode, so each gets a share of the work, on the language and on its reverse.
 */
final class Routes {
  private static final long STEPS_PER_ROUTE = 25_000_000;

  /** The automaton that states are removed from. */
  enum Route {
    MINIMAL_DFA,
    /** Derivatives, taken only until what is left is plain; that part is kept as it was written. */
    PARTIAL_DFA,
    /** The same, with each state split into its branches. */
    PARTIAL_NFA,
    /** The automaton that was given, or that of the expression. */
    NFA
  }

  private final ToIntFunction<CodePointSet> classLength;
  private final Budget budget;

  Routes(ToIntFunction<CodePointSet> classLength, Budget budget) {
    this.classLength = classLength;
    this.budget = budget;
  }

  /**
   * Returns the terms of the routes that got through. With {@code needed} there is at least one.
   */
  List<Term> plainTerms(Regular language, boolean needed) {
    List<Term> found = new ArrayList<>();
    for (Route route : Route.values()) {
      for (boolean backward : new boolean[] {false, true}) {
        attempt(found, share -> found.add(by(route, language, backward, share)));
      }
    }
    attempt(
        found,
        share -> {
          Term peeled = Peeling.plainTerm(language, share);
          if (peeled != null) {
            found.add(new Simplifier(classLength, share).simplified(peeled));
          }
        });
    if (found.isEmpty() && needed) {
      Dfa dfa = Dfa.ifSmall(language, budget);
      Nfa nfa = dfa == null ? Nfa.of(language, budget) : Nfa.ifSmall(language, List.of(), budget);
      Simplifier terms = new Simplifier(classLength, budget);
      boolean byDfa = dfa != null && (nfa == null || dfa.graph().edges() <= nfa.graph().edges());
      found.add(
          (byDfa
                  ? Elimination.of(
                      Objects.requireNonNull(dfa).graph(), dfa.letters(), terms, budget)
                  : Elimination.of(
                      Objects.requireNonNull(nfa).graph(), nfa.letters(), terms, budget))
              .greedily());
    }
    return found;
  }

  /**
   * Returns a term that starts just the words of the language; null if that route does not get
   * through. Each way through it has its own end, so it stops as soon as any text may follow:
   * {@code (?!ab).*} is {@code $|[^a]|a($|[^b])}.
   */
  @Nullable Term ending(Regular language) {
    List<Term> found = new ArrayList<>();
    attempt(
        found,
        share ->
            found.add(
                eliminated(
                    unfolded(
                        language,
                        false,
                        Anchoring::ended,
                        new Simplifier(classLength, share),
                        share))));
    return found.isEmpty() ? null : found.get(0);
  }

  private static Term eliminated(Elimination automaton) {
    return automaton.isSmall() ? automaton.bySearch() : automaton.greedily();
  }

  private void attempt(List<Term> found, Consumer<Budget> route) {
    int before = found.size();
    budget.attempt(STEPS_PER_ROUTE, route);
    for (Term term : found.subList(before, found.size())) {
      long parts = (long) Math.min(term.size(), STEPS_PER_ROUTE / 100.0);
      budget.allocate(parts * Term.BYTES);
    }
  }

  Term by(Route route, Regular given, boolean backward, Budget share) {
    Regular language = backward ? given.reverse(share) : given;
    Simplifier terms = new Simplifier(classLength, share);
    Elimination automaton =
        switch (route) {
          case MINIMAL_DFA -> {
            Dfa dfa = Dfa.of(language, share);
            yield Elimination.of(dfa.graph(), dfa.letters(), terms, share);
          }
          case NFA -> {
            Nfa nfa =
                language.term().kind() == Term.Kind.AUTOMATON
                    ? Nfa.of(language, share)
                    : Nfa.ofDerivatives(language, share);
            yield Elimination.of(nfa.graph(), nfa.letters(), terms, share);
          }
          default ->
              unfolded(
                  language, route == Route.PARTIAL_NFA, UnaryOperator.identity(), terms, share);
        };
    Term term = eliminated(automaton);
    return backward ? Terms.reverse(term, share) : term;
  }

  private static Elimination unfolded(
      Regular language,
      boolean split,
      UnaryOperator<Term> ending,
      Simplifier terms,
      Budget budget) {
    Derivatives derivatives = new Derivatives(language, language.partition(budget), budget);
    Residuals residuals = new Residuals(derivatives, budget);
    Branches branches = new Branches(derivatives);
    List<Expr> states = new ArrayList<>();
    Map<Expr, Integer> numbers = new HashMap<>();
    List<Edge> edges = new ArrayList<>();
    BiConsumer<Edge, Expr> lead =
        (edge, target) -> {
          for (Expr branch :
              target.isNothing()
                  ? List.<Expr>of()
                  : split ? branches.of(target) : List.of(target)) {
            if (numbers.putIfAbsent(branch, states.size() + 2) == null) {
              states.add(branch);
            }
            budget.allocate(100);
            edges.add(
                new Edge(edge.source(), edge.term(), Objects.requireNonNull(numbers.get(branch))));
          }
        };
    lead.accept(new Edge(Graph.START, Term.EMPTY_WORD, 0), derivatives.start());
    for (int i = 0; i < states.size(); i++) {
      Expr state = states.get(i);
      Term rest = residuals.of(state);
      if (rest != null || state.accepts()) {
        edges.add(
            new Edge(
                i + 2,
                terms.simplified(
                    ending.apply(rest == null ? Term.EMPTY_WORD : terms.simplified(rest))),
                Graph.ACCEPT));
      }
      Map<Expr, BitSet> moves = new LinkedHashMap<>();
      budget.work(derivatives.partition().size());
      for (int c = 0; rest == null && c < derivatives.partition().size(); c++) {
        moves.computeIfAbsent(derivatives.step(state, c), next -> new BitSet()).set(c);
      }
      for (var move : moves.entrySet()) {
        lead.accept(
            new Edge(i + 2, terms.letters(derivatives.partition().members(move.getValue())), 0),
            move.getKey());
      }
    }
    return new Elimination(states.size() + 2, edges, terms, budget);
  }
}
