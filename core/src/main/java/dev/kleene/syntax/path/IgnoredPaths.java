package dev.kleene.syntax.path;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the rules of an ignore file mean together. Git goes down a path one name at a time, and asks
 * the last rule that matches so far. It ignores the file as soon as that rule has no {@code !}.
 */
public final class IgnoredPaths {
  /** What follows the path of a folder in that of a file within it. */
  private static final Term INSIDE = Term.concat(PathTerms.SLASH, Term.ANY_TEXT);

  private IgnoredPaths() {}

  /** Returns the paths of the ignored files. */
  static Term of(List<IgnoreRule> rules, Budget budget) {
    List<IgnoreRule> proper = rules.stream().map(rule -> withProperPaths(rule, budget)).toList();
    Term below = Term.concat(PathTerms.SLASH, PathTerms.PATH);
    Term files = excluded(proper, false, budget);
    if (proper.stream().anyMatch(IgnoreRule::negated)) {
      return Term.union(files, Term.concat(excluded(proper, true, budget), below));
    }
    Term folders = excluded(proper.stream().filter(IgnoreRule::foldersOnly).toList(), true, budget);
    List<Term> options = new ArrayList<>();
    if (!files.equals(Term.NOTHING)) {
      options.add(Term.concat(files, Term.repeat(below, 0, 1)));
    }
    if (!folders.equals(Term.NOTHING)) {
      options.add(Term.concat(folders, below));
    }
    return Term.union(options);
  }

  /**
   * Returns a rule that matches no other texts than proper paths. That is seen to for each segment,
   * so that a simple line has a plain term, which {@code convert} can write as it stands.
   */
  private static IgnoreRule withProperPaths(IgnoreRule rule, Budget budget) {
    budget.allocate(40L * rule.parts().size() + 4L * Term.BYTES);
    List<Term> parts = new ArrayList<>();
    List<Term> segment = new ArrayList<>();
    for (int i = 0; i < rule.parts().size(); i++) {
      Term part = rule.parts().get(i);
      boolean last = i == rule.parts().size() - 1;
      if (part.kind() == Term.Kind.LETTERS && part.letters().contains('/')) {
        parts.addAll(PathTerms.names(segment));
        parts.add(part);
        segment = new ArrayList<>();
      } else if (!part.equals(PathTerms.ANY_FOLDERS) && !part.equals(Term.ANY_TEXT)) {
        segment.add(part);
      } else if (segment.isEmpty() && part.equals(PathTerms.ANY_FOLDERS)) {
        parts.add(PathTerms.FOLDERS);
      } else if (segment.isEmpty() && last) {
        parts.add(PathTerms.FOLDERS);
        segment.add(PathTerms.STAR);
      } else {
        return rule.with(List.of(Term.intersection(rule.term(), PathTerms.PATH)));
      }
    }
    parts.addAll(PathTerms.names(segment));
    return rule.with(parts);
  }

  /** Returns those files, and any texts that go on below those folders. */
  public static Term files(Term files, Term folders) {
    Term inside = Term.concat(folders, INSIDE);
    return files.equals(Term.NOTHING) ? inside : Term.union(files, inside);
  }

  public static Term minus(Term paths, Term others) {
    return others.equals(Term.NOTHING)
        ? paths
        : Term.intersection(paths, Term.wrap(Term.Kind.COMPLEMENT, others));
  }

  /** Returns the folders, or the files, that a rule matches and none of the later ones does. */
  public static Term lastMatches(
      IgnoreRule rule, List<IgnoreRule> later, boolean folders, Budget budget) {
    return rule.foldersOnly() && !folders
        ? Term.NOTHING
        : minus(rule.term(), anyOf(apt(later, folders), budget));
  }

  private static List<IgnoreRule> apt(List<IgnoreRule> rules, boolean folders) {
    return rules.stream().filter(rule -> folders || !rule.foldersOnly()).toList();
  }

  /**
   * Returns the folders, or the files, whose last match has no {@code !}. It is right on proper
   * paths, and may hold other texts too.
   */
  public static Term excluded(List<IgnoreRule> rules, boolean folders, Budget budget) {
    List<IgnoreRule> apt = apt(rules, folders);
    Term excluded = Term.NOTHING;
    for (int start = 0, end = 0; start < apt.size(); start = end) {
      boolean negated = apt.get(start).negated();
      while (end < apt.size() && apt.get(end).negated() == negated) {
        end++;
      }
      Term block = anyOf(apt.subList(start, end), budget);
      if (excluded.equals(Term.NOTHING)) {
        excluded = negated ? excluded : block;
      } else {
        excluded = negated ? minus(excluded, block) : Term.union(excluded, block);
      }
    }
    return excluded;
  }

  /** A node of a trie of parts. */
  private static final class Branch {
    final Map<Object, Branch> next = new LinkedHashMap<>(2);
    final Term part;
    boolean ends;

    /** The parts from this one on, last first. */
    List<Term> rest = List.of();

    Branch(Term part) {
      this.part = part;
    }

    Term term() {
      Collections.reverse(rest);
      return Term.concat(rest);
    }
  }

  /**
   * Returns the union of the patterns, with their common starts shared. Hundreds of them begin with
   * the same star, and a search then follows one of those and not each.
   */
  private static Term anyOf(List<IgnoreRule> rules, Budget budget) {
    List<Branch> branches = new ArrayList<>(List.of(new Branch(Term.EMPTY_WORD)));
    for (IgnoreRule rule : rules) {
      Branch at = branches.get(0);
      for (Term part : rule.parts()) {
        budget.work(20);
        Object key = part.kind() == Term.Kind.LETTERS ? part.letters() : part;
        Branch next = at.next.get(key);
        if (next == null) {
          budget.allocate(3L * Term.BYTES);
          next = new Branch(part);
          at.next.put(key, next);
          branches.add(next);
        }
        at = next;
      }
      at.ends = true;
    }
    for (int i = branches.size() - 1; i >= 0; i--) {
      Branch branch = branches.get(i);
      if (branch.next.size() == 1 && !branch.ends) {
        branch.rest = branch.next.values().iterator().next().rest;
      } else {
        branch.rest = new ArrayList<>();
        Term options = Term.union(branch.next.values().stream().map(Branch::term).toList());
        if (!branch.ends || !branch.next.isEmpty()) {
          branch.rest.add(branch.ends ? Term.repeat(options, 0, 1) : options);
        }
      }
      if (i > 0) {
        branch.rest.add(branch.part);
      }
    }
    return branches.get(0).term();
  }
}
