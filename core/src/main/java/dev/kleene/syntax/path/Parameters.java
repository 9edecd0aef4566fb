package dev.kleene.syntax.path;

import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Keeps the anchors and lookarounds in the regex of a route's parameter from seeing past it. */
final class Parameters {
  private static final Set<String> ENDS = Set.of("$", "\\z", "\\Z");

  private Parameters() {}

  /** Returns a term that matches, wherever it stands, the texts that the regex matches whole. */
  static Term enclosed(Term regex, Budget budget) {
    if (!regex.looks()) {
      return regex;
    }
    List<Term> options = regex.kind() == Term.Kind.UNION ? Terms.operands(regex) : List.of(regex);
    Term bare = Term.union(options.stream().map(Parameters::withoutOuterAnchors).toList());
    if (!bare.looks()) {
      return bare;
    }
    Nfa nfa = Nfa.of(new Regular(bare, CodePointSet.ALL), budget);
    if (nfa.isEmpty()) {
      return Term.NOTHING;
    }
    budget.allocate(60L * nfa.graph().states());
    List<String> names =
        IntStream.range(0, nfa.graph().states() - 2).mapToObj(Integer::toString).toList();
    return Term.of(new StateGraph(nfa.graph(), nfa.letters(), names));
  }

  /** At the ends of the parameter they hold anyway, and without them counts stay counts. */
  private static Term withoutOuterAnchors(Term option) {
    List<Term> parts =
        new ArrayList<>(
            option.kind() == Term.Kind.CONCAT ? Terms.operands(option) : List.of(option));
    if (!parts.isEmpty() && isAnchor(parts.get(0)) && parts.get(0).body().equals(Anchors.START)) {
      parts.remove(0);
    }
    int last = parts.size() - 1;
    if (last >= 0 && isAnchor(parts.get(last)) && ENDS.contains(parts.get(last).name())) {
      parts.remove(last);
    }
    return Term.concat(parts);
  }

  private static boolean isAnchor(Term term) {
    return term.kind() == Term.Kind.ANCHOR;
  }

  /** Tells whether a term that {@link #enclosed} gave has a move on a slash. */
  static boolean takesSlash(Term term, Budget budget) {
    return Terms.letterSets(term, budget).stream().anyMatch(letters -> letters.contains('/'));
  }
}
