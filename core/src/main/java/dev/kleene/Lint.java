package dev.kleene;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.reading.Reading;
import dev.kleene.search.Effort;
import dev.kleene.search.Finder;
import dev.kleene.search.Found;
import dev.kleene.search.IgnoreCover;
import dev.kleene.search.RuleCover;
import dev.kleene.syntax.Slip;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.path.IgnoreReader;
import dev.kleene.syntax.path.IgnoreRule;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * Finds the rules of an ordered list, first match wins, that can never fire. In {@link
 * Syntax#GITIGNORE} the last match wins, and it finds lines that can all be removed without a
 * change to what is ignored.
 *
 * <pre>{@code
 * Lint.of(Dialect.of(Syntax.JAVA)).check(List.of("a.*", "ab")); // line 2 is shadowed by line 1
 * }</pre>
 */
public final class Lint {
  /** About a second, so that a few hard rules do not hold up a long list. */
  private static final long STEPS_PER_RULE = 200_000_000;

  /** A refusal with its stack trace is the largest thing that a finding holds. */
  private static final long FINDING_BYTES = 1600;

  private final Dialect dialect;
  private final Limits limits;
  private final Set<Option> options;

  private enum Option {
    OVERLAPS,
    COMMENTS,
    BACKTRACKING
  }

  private Lint(Dialect dialect, Limits limits, Set<Option> options) {
    this.dialect = dialect;
    this.limits = limits;
    this.options = options;
  }

  private Lint with(Option option) {
    Set<Option> more = EnumSet.of(option);
    more.addAll(options);
    return new Lint(dialect, limits, more);
  }

  /** Returns a check for rules in that dialect. */
  public static Lint of(Dialect dialect) {
    return new Lint(dialect, Limits.defaults().withMaxWork(STEPS_PER_RULE), Set.of());
  }

  /** Returns the limits, which hold for each rule and each pair: by default 2·10^8 steps. */
  public Limits limits() {
    return limits;
  }

  /**
   * Returns this check under other limits. With a stopwatch, their timeout ends the whole check.
   */
  public Lint withLimits(Limits limits) {
    return new Lint(dialect, Objects.requireNonNull(limits), options);
  }

  /** Returns this check, also reporting every two rules that share a word. */
  public Lint withOverlaps() {
    return with(Option.OVERLAPS);
  }

  /** Returns this check, passing over lines that start with {@code #}. */
  public Lint withComments() {
    return with(Option.COMMENTS);
  }

  /** Returns this check, also reporting each rule whose {@link Backtracking} is not linear. */
  public Lint withBacktracking() {
    return with(Option.BACKTRACKING);
  }

  /** Returns the likely slips in the alphabet and, by line, in the rules that can be read. */
  public List<Warning> warnings(List<String> rules) {
    if (isOfIgnoreFile()) {
      return ignoreWarnings(rules);
    }
    List<String> kept = new ArrayList<>();
    for (String text : rules) {
      kept.add(isRule(text) ? text : "");
    }
    List<Warning> warnings = new ArrayList<>(dialect.warnings());
    for (Warning warning : Warning.inList(kept)) {
      int line = warning.line().orElseThrow();
      if (warning.position() == 0 && kept.get(line - 1).startsWith("#")) {
        Fix removal = warning.fixes().get(0);
        warnings.add(
            new Warning(List.of(removal.withoutSet().setting("comments", true), removal), line, 0));
      } else if (warning.position() == 0 || !dialect.ignoresSpace()) {
        warnings.add(warning);
      }
    }
    for (int line = 1; line <= kept.size(); line++) {
      try {
        warnings.addAll(
            Warning.of(dialect.read(kept.get(line - 1), new Budget(limits)).slips(), line));
      } catch (KleeneException refusal) {
        requireTime(refusal); // The check reports it.
      }
    }
    warnings.sort(Comparator.comparingInt(warning -> warning.line().orElse(0)));
    return List.copyOf(warnings);
  }

  private boolean isOfIgnoreFile() {
    return dialect.readers().syntax() == Syntax.GITIGNORE;
  }

  /** Git has comments and drops spaces itself. One item cannot be mended into several lines. */
  private List<Warning> ignoreWarnings(List<String> rules) {
    List<Warning> warnings = new ArrayList<>(dialect.warnings());
    int line = 0;
    for (String text : rules) {
      line++;
      try {
        for (Slip slip : dialect.read(text, new Budget(limits)).slips()) {
          List<Fix> fixes = slip.fixes().stream().map(Lint::withinOneLine).toList();
          warnings.add(new Warning(fixes, line, slip.position()));
        }
      } catch (KleeneException refusal) {
        requireTime(refusal); // The check reports it.
      }
    }
    return List.copyOf(warnings);
  }

  private static Fix withinOneLine(Fix fix) {
    return fix.set().get(Source.REGEX) instanceof String text && text.contains("\n")
        ? fix.withoutSet()
        : fix;
  }

  private boolean isRule(String text) {
    return !text.isEmpty()
        && !(options.contains(Option.COMMENTS) && text.stripLeading().startsWith("#"));
  }

  /**
   * Returns the findings by line. An empty string is a blank line, not a rule. A rule that cannot
   * be read is reported and then left out. In an ignore file any line can bear on any other, so
   * there such rules are all that is reported.
   */
  public List<Finding> check(List<String> rules) {
    return check(rules, line -> {});
  }

  /** Returns the findings, and tells {@code progress} each line as it is done. */
  public List<Finding> check(List<String> rules, IntConsumer progress) {
    return isOfIgnoreFile() ? checkIgnoreFile(rules, progress) : checkList(rules, progress);
  }

  private List<Finding> checkIgnoreFile(List<String> lines, IntConsumer progress) {
    if (dialect.readers().search()) {
      Fix fix = Fix.of("misplaced-field", "git matches whole paths, so search has no meaning here");
      throw new KleeneException(KleeneException.Kind.ARGUMENT, fix.message())
          .withFixes(List.of(fix.in("search").setting("search", null)));
    }
    List<Finding> findings = new ArrayList<>();
    Budget held = new Budget(limits);
    List<IgnoreRule> rules = new ArrayList<>();
    int line = 0;
    for (String text : lines) {
      line++;
      held.allocate(100L * text.length());
      try {
        IgnoreRule rule = IgnoreReader.line(text, line, new Budget(limits));
        if (rule != null) {
          rules.add(rule);
        }
      } catch (KleeneException refusal) {
        held.allocate(FINDING_BYTES);
        findings.add(refused(line, List.of(), refusal));
      }
    }
    CodePointSet alphabet =
        Objects.requireNonNullElse(dialect.readers().alphabet(), CodePointSet.ALL);
    IgnoreCover cover = new IgnoreCover(findings.isEmpty() ? rules : List.of(), alphabet, held);
    int done = 0;
    for (IgnoreRule rule : cover.order()) {
      checkIgnoreRule(rule, cover, findings, held);
      if (options.contains(Option.OVERLAPS)) {
        Map<Integer, Regular> others = cover.mayOverlap(rule, new Budget(limits));
        findOverlaps(rule.line(), cover.paths(rule), others, findings, held);
      }
      if (options.contains(Option.BACKTRACKING)) {
        checkCost(rule.line(), lines.get(rule.line() - 1), findings, held);
      }
      progress.accept(++done);
    }
    while (done < line) {
      progress.accept(++done);
    }
    findings.sort(Comparator.comparingInt(Finding::line));
    return List.copyOf(findings);
  }

  private void checkIgnoreRule(
      IgnoreRule rule, IgnoreCover cover, List<Finding> findings, Budget held) {
    Finding finding;
    try {
      IgnoreCover.Idle idle = cover.drop(rule, new Budget(limits));
      if (idle == null) {
        return;
      }
      Finding.Kind kind = idle.by().isEmpty() ? Finding.Kind.EMPTY : Finding.Kind.SHADOWED;
      finding = new Finding(rule.line(), kind, idle.by(), idle.explanation());
    } catch (KleeneException refusal) {
      finding = refused(rule.line(), List.of(), refusal);
    }
    held.allocate(FINDING_BYTES);
    findings.add(finding);
  }

  private List<Finding> checkList(List<String> rules, IntConsumer progress) {
    List<Finding> findings = new ArrayList<>();
    boolean overlaps = options.contains(Option.OVERLAPS);
    RuleCover cover = new RuleCover(limits, overlaps);
    Budget held = new Budget(limits);
    int line = 0;
    for (String text : rules) {
      line++;
      Regular rule = null;
      try {
        if (isRule(text)) {
          Budget budget = new Budget(limits);
          Reading reading = dialect.read(text, budget);
          rule = dialect.universe(reading).withText(reading.term());
          checkRule(line, rule, cover, budget, findings);
        }
      } catch (KleeneException refusal) {
        held.allocate(FINDING_BYTES);
        findings.add(refused(line, List.of(), refusal));
      }
      if (rule != null) {
        held.allocate(400 + 40L * text.length());
        findOverlaps(line, rule, overlaps ? cover.mayOverlap(rule) : Map.of(), findings, held);
        cover.add(line, rule);
      }
      if (rule != null && options.contains(Option.BACKTRACKING)) {
        checkCost(line, text, findings, held);
      }
      progress.accept(line);
    }
    return List.copyOf(findings);
  }

  private static void checkRule(
      int line, Regular rule, RuleCover cover, Budget budget, List<Finding> findings) {
    List<Integer> by = cover.of(rule, budget);
    if (by != null) {
      Finding.Kind kind = by.isEmpty() ? Finding.Kind.EMPTY : Finding.Kind.SHADOWED;
      findings.add(new Finding(line, kind, by, null, null));
    }
  }

  private void checkCost(int line, String text, List<Finding> findings, Budget held) {
    Finding finding;
    try {
      Backtracking cost = new Backtracking(new Origin(text, dialect, false), limits);
      if (cost.isLinear()) {
        return;
      }
      finding = new Finding(line, cost);
    } catch (KleeneException refusal) {
      finding = refused(line, List.of(), refusal);
    }
    held.allocate(FINDING_BYTES + 300L * text.length());
    findings.add(finding);
  }

  private void findOverlaps(
      int line, Regular rule, Map<Integer, Regular> others, List<Finding> findings, Budget held) {
    for (var other : others.entrySet()) {
      List<Integer> by = List.of(other.getKey());
      Regular both = rule.with(Term.intersection(other.getValue().term(), rule.term()));
      int before = findings.size();
      try {
        Found found = Finder.find(both, Demands.NONE, Effort.ANY, new Budget(limits));
        if (found != null) {
          Word witness = new Word(found.word(), limits);
          findings.add(new Finding(line, Finding.Kind.OVERLAP, by, witness, null));
        }
      } catch (KleeneException refusal) {
        findings.add(refused(line, by, refusal));
      }
      held.allocate(FINDING_BYTES * (findings.size() - before));
    }
  }

  /** Passes on a refusal that ends the whole list. */
  private void requireTime(KleeneException refusal) {
    boolean timeIsUp =
        limits.stopwatch().isPresent()
            && refusal.exhausted().equals(Optional.of(Limits.Resource.TIME));
    if (timeIsUp || Thread.currentThread().isInterrupted()) {
      throw refusal;
    }
  }

  private Finding refused(int line, List<Integer> by, KleeneException refusal) {
    requireTime(refusal);
    boolean valid =
        refusal.kind() == KleeneException.Kind.LIMIT
            || refusal.kind() == KleeneException.Kind.UNSUPPORTED;
    return new Finding(
        line, valid ? Finding.Kind.UNDECIDED : Finding.Kind.INVALID, by, null, refusal);
  }
}
