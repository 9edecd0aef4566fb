package dev.kleene.search;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.path.IgnoreRule;
import dev.kleene.syntax.path.IgnoredPaths;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules of an ignore file that change nothing. A rule matters if it turns the verdict on
 * some file or on a folder above it, and no other rule ignores that file anyway.
 */
public final class IgnoreCover {
  /** A rule that changes nothing, and the lines that see to that. */
  public record Idle(List<Integer> by, String explanation) {}

  private final List<IgnoreRule> rules;
  private final IgnoreIndex index;
  private final Set<Integer> dropped = new HashSet<>();

  public IgnoreCover(List<IgnoreRule> rules, CodePointSet alphabet, Budget budget) {
    this.rules = rules;
    this.index = new IgnoreIndex(rules, alphabet, budget);
  }

  /**
   * Returns the order in which to ask. Whether a rule with {@code !} matters depends on the rules
   * that it undoes, so it is asked about while those are still there.
   */
  public List<IgnoreRule> order() {
    return rules.stream().sorted(Comparator.comparing(rule -> !rule.negated())).toList();
  }

  /**
   * Returns why a rule can go, or null if it must stay. It can go if it changes nothing in the
   * whole file, nor in the file without the rules for which this has said so.
   */
  public @Nullable Idle drop(IgnoreRule rule, Budget budget) {
    if (turnsItsFirstFile(rule, budget)) {
      return null;
    }
    Trial trial = new Trial(rule, dropped, budget);
    if (trial.matters()) {
      return null;
    }
    Trial whole = new Trial(rule, Set.of(), budget);
    if (!dropped.isEmpty() && whole.matters()) {
      return null;
    }
    // A folder must be ignored in the file as it stands. Otherwise lines that stay are named.
    Idle idle = whole.unreachable();
    idle = idle == null ? trial.overruled() : idle;
    dropped.add(rule.line());
    return idle;
  }

  /** Most rules are cleared by this, which combines none of them. */
  private boolean turnsItsFirstFile(IgnoreRule rule, Budget budget) {
    IgnoreIndex.View with = index.keeping(line -> true, Effort.ANY, budget);
    IgnoreIndex.View without = index.keeping(line -> line != rule.line(), Effort.ANY, budget);
    Found first =
        with.find(IgnoredPaths.files(rule.foldersOnly() ? Term.NOTHING : rule.term(), rule.term()));
    if (first == null) {
      return false;
    }
    String file = with.text(first);
    return (with.ignorer(file, false) == null) != (without.ignorer(file, false) == null);
  }

  /** Returns the paths of the files and folders that a rule itself matches. */
  public Regular paths(IgnoreRule rule) {
    return index.paths(rule.term());
  }

  /** Returns those of the earlier rules, by line, without those that plainly share none with it. */
  public SortedMap<Integer, Regular> mayOverlap(IgnoreRule rule, Budget budget) {
    SortedMap<Integer, Regular> others = new TreeMap<>();
    for (IgnoreRule other :
        index.keeping(line -> line < rule.line(), Effort.ANY, budget).near(rule)) {
      others.put(other.line(), paths(other));
    }
    return others;
  }

  private static String named(SortedSet<Integer> lines) {
    return (lines.size() == 1 ? "line " : "lines ")
        + lines.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  /** The question about one rule, in a file that lacks some lines. */
  private final class Trial {
    private final IgnoreRule rule;
    private final Set<Integer> absent;
    private final Budget budget;

    /** The file with the rule or without it, whichever ignores less. */
    private final IgnoreIndex.View lenient;

    /** The lines that bear on whether it turns a verdict. */
    private final List<IgnoreRule> rivals;

    private final SortedSet<Integer> suspects = new TreeSet<>();

    Trial(IgnoreRule rule, Set<Integer> absent, Budget budget) {
      this.rule = rule;
      this.absent = absent;
      this.budget = budget;
      this.lenient = without(rule.negated() ? 0 : rule.line());
      this.rivals =
          rule.negated()
              ? lenient.near(rule).stream()
                  .filter(other -> other.negated() || other.line() < rule.line())
                  .toList()
              : lenient.takingBack(rule);
    }

    private IgnoreIndex.View without(int one) {
      return index.keeping(line -> line != one && !absent.contains(line), Effort.ANY, budget);
    }

    boolean matters() {
      return lenient.escape(turned(rivals), suspects, false) != null;
    }

    /** Returns the files at or above which the rule has the last word, and says something new. */
    private Term turned(List<IgnoreRule> others) {
      return IgnoredPaths.files(turned(others, false), turned(others, true));
    }

    private Term turned(List<IgnoreRule> others, boolean folders) {
      List<IgnoreRule> later = others.stream().filter(each -> each.line() > rule.line()).toList();
      List<IgnoreRule> earlier = others.subList(0, others.size() - later.size());
      Term last = IgnoredPaths.lastMatches(rule, later, folders, budget);
      return rule.negated()
          ? Term.intersection(last, IgnoredPaths.excluded(earlier, folders, budget))
          : last;
    }

    /** Returns null unless the rule matches no path, or has a {@code !} that git never gets to. */
    @Nullable Idle unreachable() {
      Found some = lenient.find(rule.term());
      if (some == null) {
        return new Idle(List.of(), "the line matches no path");
      }
      SortedSet<Integer> blockers = new TreeSet<>();
      if (rule.negated() && lenient.escape(rule.term(), blockers, true) == null) {
        dropNeedless(rule.term(), blockers, true);
        return new Idle(
            List.copyOf(blockers),
            "this ! cannot work, since its folder is ignored by "
                + named(blockers)
                + "; "
                + remedy(lenient.text(some), blockers));
      }
      return null;
    }

    /** Takes a rule that has been found not to matter. */
    Idle overruled() {
      dropNeedless(turned(rivals), suspects, false);
      addNeededRivals();
      return new Idle(
          List.copyOf(suspects),
          suspects.isEmpty()
              ? "this ! changes nothing, since no line before it ignores what it names"
              : "the line changes nothing, because of " + named(suspects));
    }

    private void dropNeedless(Term paths, SortedSet<Integer> lines, boolean byFolders) {
      for (int line : lines.size() > 1 ? List.copyOf(lines) : List.<Integer>of()) {
        lines.remove(line);
        if (lenient.find(IgnoredPaths.minus(paths, lenient.ignoredBy(lines, byFolders))) != null) {
          lines.add(line);
        }
      }
    }

    /** Adds the rules with {@code !} without which this one would matter. */
    private void addNeededRivals() {
      Term covered = lenient.ignoredBy(suspects, false);
      List<IgnoreRule> kept = rivals;
      for (IgnoreRule rival : rivals.stream().filter(IgnoreRule::negated).toList()) {
        List<IgnoreRule> fewer = kept.stream().filter(each -> each.line() != rival.line()).toList();
        if (lenient.find(IgnoredPaths.minus(turned(fewer), covered)) == null) {
          kept = fewer;
        } else {
          suspects.add(rival.line());
        }
      }
    }

    /** Says how to let git enter the folders on the way to the rule's paths, such as that one. */
    private String remedy(String path, SortedSet<Integer> blockers) {
      IgnoreRule blocker = index.rule(blockers.last());
      boolean before = blocker.line() < rule.line();
      String parent = path.substring(0, path.lastIndexOf('/'));
      IgnoreRule second = without(blocker.line()).lastMatch(parent, true);
      if (before
          && blockers.size() == 1
          && !blocker.pattern().endsWith("*")
          && lenient.ignorer(parent, true) == null
          && (second == null || second.negated())
          && rule.pattern().lastIndexOf("**") <= 0) {
        String contents = (blocker.isAnchored() ? "" : "**/") + blocker.pattern() + "/*";
        return "write " + contents + " in line " + blocker.line();
      }
      return (before ? "put these lines before it: " : "move it to the end, after these lines: ")
          + String.join(", ", openingLines(path));
    }

    /** From the first ignored folder down, each is brought back and its contents are ignored. */
    private List<String> openingLines(String path) {
      String pattern = rule.pattern().startsWith("/") ? rule.pattern() : "/" + rule.pattern();
      List<String> lines = new ArrayList<>();
      int inPath = 0;
      int start = 0;
      for (int end = pattern.indexOf('/', 1); end >= 0; end = pattern.indexOf('/', end + 1)) {
        budget.allocate(8L * end);
        String folder = pattern.substring(0, end);
        if (pattern.startsWith("/**/", start) && start > 0) {
          return withAllBelow(lines, pattern.substring(0, start));
        }
        inPath = inPath < 0 ? inPath : path.indexOf('/', inPath + 1);
        boolean closed =
            pattern.startsWith("/**/")
                ? start > 0
                : !lines.isEmpty()
                    || inPath < 0
                    || lenient.ignorer(path.substring(0, inPath + 1) + "x", true) != null;
        if (closed) {
          lines.addAll(List.of("!" + folder + "/", folder + "/*"));
        }
        start = end;
      }
      return pattern.endsWith("/**") ? withAllBelow(lines, pattern.substring(0, start)) : lines;
    }

    private List<String> withAllBelow(List<String> lines, String folder) {
      lines.remove(folder + "/*");
      lines.addAll(List.of(folder + "/**", "!" + folder + "/**/"));
      return lines;
    }
  }
}
