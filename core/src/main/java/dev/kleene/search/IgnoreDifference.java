package dev.kleene.search;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.path.IgnoreRule;
import dev.kleene.syntax.path.IgnoredPaths;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file that one ignore file ignores and another does not. What the first ignores is the
 * union of what each of its rules does, so each is held to an {@link IgnoreIndex} of the second.
 */
public final class IgnoreDifference {
  private record File(List<IgnoreRule> rules, IgnoreIndex.View index) {}

  private final Effort effort;
  private final Budget budget;
  private @Nullable Found best;
  private boolean allShortest = true;

  private IgnoreDifference(Effort effort, Budget budget) {
    this.effort = effort;
    this.budget = budget;
  }

  /** Returns a path that only the first ignores or, with {@code eitherWay}, only one of them. */
  public static @Nullable Found find(
      List<IgnoreRule> first,
      List<IgnoreRule> second,
      boolean eitherWay,
      CodePointSet alphabet,
      Effort effort,
      Budget budget) {
    IgnoreDifference search = new IgnoreDifference(effort, budget);
    File one = search.indexed(first, alphabet);
    File other = search.indexed(second, alphabet);
    search.onlyIn(one, other);
    if (eitherWay) {
      search.onlyIn(other, one);
    }
    Found best = search.best;
    return best == null
        ? null
        : new Found(best.promise(), search.allShortest && effort != Effort.ANY);
  }

  private File indexed(List<IgnoreRule> rules, CodePointSet alphabet) {
    IgnoreIndex index = new IgnoreIndex(rules, alphabet, budget);
    return new File(rules, index.keeping(line -> true, effort, budget));
  }

  private void onlyIn(File first, File second) {
    IgnoreIndex.View ours = first.index;
    IgnoreIndex.View theirs = second.index;
    Map<String, IgnoreRule> twins = new HashMap<>();
    second.rules.forEach(rule -> twins.put(rule.text(), rule));
    for (IgnoreRule rule : first.rules) {
      if (rule.negated() || (best != null && effort == Effort.ANY)) {
        continue;
      }
      List<IgnoreRule> later = ours.takingBack(rule);
      IgnoreRule twin = twins.get(rule.text());
      if (twin != null && texts(later).containsAll(texts(theirs.takingBack(twin)))) {
        continue;
      }
      Term files =
          IgnoredPaths.files(
              IgnoredPaths.lastMatches(rule, later, false, budget),
              IgnoredPaths.lastMatches(rule, later, true, budget));
      Found found = theirs.escape(files, new TreeSet<>(), false);
      if (found != null) {
        allShortest &= found.shortest();
        best = best == null || found.word().size() < best.word().size() ? found : best;
      }
    }
  }

  private static Set<String> texts(List<IgnoreRule> rules) {
    return new HashSet<>(rules.stream().map(IgnoreRule::text).toList());
  }
}
