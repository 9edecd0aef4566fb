package dev.kleene.search;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.path.IgnoreRule;
import dev.kleene.syntax.path.IgnoredPaths;
import dev.kleene.syntax.path.PathTerms;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.word.syntax.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers what an ignore file ignores without ever combining all its rules, whose automaton doubles
 * with each pattern such as {@code *.mm.*}.
 *
 * <p>As in {@link RuleCover}, a path is sought that a few suspects miss, and the rule that does
 * ignore it becomes one more. A suspect comes with the later rules that take back some of it, so it
 * never claims more than it ignores.
 */
final class IgnoreIndex {
  private final Map<Integer, IgnoreRule> rules = new HashMap<>();
  private final CodePointSet alphabet;
  private final RuleCover index;

  /** The rules with {@code !} alone, which are few and are asked for often. */
  private final RuleCover negated;

  IgnoreIndex(List<IgnoreRule> all, CodePointSet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.index = new RuleCover(budget.limits(), true);
    this.negated = new RuleCover(budget.limits(), true);
    for (IgnoreRule rule : all) {
      budget.work(100L * rule.parts().size());
      budget.allocate(400 + 100L * rule.parts().size());
      rules.put(rule.line(), rule);
      index.add(rule.line(), new Regular(rule.term(), alphabet));
      if (rule.negated()) {
        negated.add(rule.line(), new Regular(rule.term(), alphabet));
      }
    }
  }

  IgnoreRule rule(int line) {
    return Objects.requireNonNull(rules.get(line));
  }

  /** Returns the proper paths among the words of a term. */
  Regular paths(Term term) {
    return new Regular(Term.intersection(term, PathTerms.PATH), alphabet);
  }

  View keeping(IntPredicate lines, Effort effort, Budget budget) {
    return new View(lines, effort, budget);
  }

  /** The file with only some of its lines. */
  final class View {
    private final IntPredicate kept;
    private final Effort effort;
    private final Budget budget;

    private View(IntPredicate kept, Effort effort, Budget budget) {
      this.kept = kept;
      this.effort = effort;
      this.budget = budget;
    }

    /** Returns the other rules that may match a path that this one does, ascending. */
    List<IgnoreRule> near(IgnoreRule one) {
      return near(one, index);
    }

    private List<IgnoreRule> near(IgnoreRule one, RuleCover among) {
      return among.mayOverlap(new Regular(one.term(), alphabet), budget).keySet().stream()
          .filter(line -> line != one.line() && kept.test(line))
          .map(IgnoreIndex.this::rule)
          .toList();
    }

    /** Returns the later rules with {@code !} among those. */
    List<IgnoreRule> takingBack(IgnoreRule one) {
      return near(one, negated).stream().filter(each -> each.line() > one.line()).toList();
    }

    /**
     * Returns one of the paths that is not ignored; with {@code byFolders}, one that is in no
     * ignored folder. If there is none, the lines that have been added to the suspects show it.
     */
    @Nullable Found escape(Term paths, SortedSet<Integer> suspects, boolean byFolders) {
      while (true) {
        Found found = find(IgnoredPaths.minus(paths, ignoredBy(suspects, byFolders)));
        IgnoreRule ignorer = found == null ? null : ignorer(text(found), byFolders);
        if (ignorer == null) {
          return found;
        }
        suspects.add(ignorer.line());
      }
    }

    /** Returns the files that these lines ignore; with {@code byFolders}, through a folder. */
    Term ignoredBy(Collection<Integer> lines, boolean byFolders) {
      if (lines.isEmpty()) {
        return Term.NOTHING;
      }
      SortedMap<Integer, IgnoreRule> some = new TreeMap<>();
      for (int line : lines) {
        some.put(line, rule(line));
        takingBack(rule(line)).forEach(other -> some.put(other.line(), other));
      }
      List<IgnoreRule> inOrder = List.copyOf(some.values());
      return IgnoredPaths.files(
          byFolders ? Term.NOTHING : IgnoredPaths.excluded(inOrder, false, budget),
          IgnoredPaths.excluded(inOrder, true, budget));
    }

    /** Returns the rule at which git stops on its way down to a file, if it does. */
    @Nullable IgnoreRule ignorer(String path, boolean byFolders) {
      for (int end = 1; end <= path.length(); end++) {
        boolean folder = end < path.length();
        if (folder ? path.charAt(end) == '/' : !byFolders) {
          IgnoreRule last = lastMatch(path.substring(0, end), folder);
          if (last != null && !last.negated()) {
            return last;
          }
        }
      }
      return null;
    }

    @Nullable IgnoreRule lastMatch(String path, boolean folder) {
      int line =
          index.lastMatch(
              path, each -> kept.test(each) && (folder || !rule(each).foldersOnly()), budget);
      return line < 0 ? null : rule(line);
    }

    @Nullable Found find(Term term) {
      long mark = budget.mark();
      Found found = Finder.find(paths(term), Demands.NONE, effort, budget);
      budget.releaseTo(mark);
      return found;
    }

    String text(Found found) {
      return Spelling.text(found.word(), budget);
    }
  }
}
