package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.Sameness;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.reading.Readers;
import dev.kleene.syntax.Quoting;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The warnings about a result, each as its fixes: what would change, or fail, if it were pasted.
 */
final class Cautions {
  /** The field at fault in a warning about the result. */
  private static final String TARGET = "to";

  private static final int MUCH_LONGER = 10;

  /** A result this short can be read, however short its source was. */
  private static final int READABLE = 80;

  private final Verdict verdict;
  private final OutputForm form;
  private final Remedies remedies;
  private final Budget budget;
  private final List<List<Fix>> warnings = new ArrayList<>();

  Cautions(Verdict verdict, OutputForm form, Remedies remedies, Budget budget) {
    this.verdict = verdict;
    this.form = form;
    this.remedies = remedies;
    this.budget = budget;
  }

  List<List<Fix>> warnings() {
    return warnings.stream()
        .map(fixes -> fixes.stream().map(fix -> fix.in(TARGET)).toList())
        .toList();
  }

  /** Adds how the result differs from the pattern that it was made from. */
  void compareWith(Provenance provenance, WrittenPattern source) {
    if (provenance.canStand(form) && verdict.text().equals(provenance.text())) {
      return;
    }
    // A searched pattern that is written for whole matches has no match to keep.
    if (!provenance.readers().search() || form.has(OutputForm.Option.FOR_SEARCH)) {
      compareMatches();
      compareGroups(source.groups());
    }
    List<String> renamed =
        verdict.groups() == 0
            ? List.of()
            : new GroupNames(source.root(), Target.of(form.syntax()), budget).changes();
    if (!renamed.isEmpty()) {
      warnings.add(
          List.of(
              Fix.of(
                  "renamed-group",
                  "that dialect does not take every name, so " + String.join(", ", renamed))));
    }
    if (source.sticky() && form.syntax() == Syntax.JS) {
      warnings.add(
          List.of(
              Fix.of(
                  "sticky-lost",
                  "the result lacks flag y, so it is the same only for a match at the start of a text")));
    }
    if (!provenance.combined()) {
      compareLength(Math.max(1, provenance.text().length()));
    }
  }

  /** Adds what a result for grep cannot do, or cannot show. */
  void checkLines(Term source) {
    if (!Readers.isOfLines(form.syntax())) {
      return;
    } else if (Terms.writtenSets(source, budget).contains(CodePointSet.of('\n'))) {
      warnings.add(
          List.of(
              Fix.of(
                  "lines-only",
                  "grep sees one line at a time, so the result leaves out what its source does with a newline")));
    }
    if (Classes.hidesLetters(verdict.text())) {
      warnings.add(
          remedies.orNone(
              Fix.of(
                  "hidden-letters",
                  "grep has no escapes, so the result holds letters that do not show, and pasting may lose them"),
              other -> !Classes.hidesLetters(other.text())));
    }
  }

  /** Adds that the engine is likely to reject the result, if it is. */
  void checkSize() {
    Fix excess = excess(verdict);
    if (excess != null) {
      warnings.add(remedies.orNone(excess, other -> excess(other) == null));
    }
  }

  /**
   * Adds that the result is slower than its source on some texts, unless it is proved not to be.
   */
  void checkCost(@Nullable Provenance provenance) {
    Fix slowdown = new Slowdown(provenance, verdict, form, budget).warning();
    if (slowdown != null) {
      warnings.add(List.of(slowdown));
    }
  }

  private @Nullable Fix excess(Verdict result) {
    return budget.attempted(
        Long.MAX_VALUE, share -> EngineSizes.excess(result.text(), form.syntax(), share));
  }

  private void compareMatches() {
    String elsewhere = verdict.foundElsewhere();
    String difference = verdict.difference();
    if (elsewhere != null) {
      String message =
          "the result is for whole matches: a search in "
              + Quoting.of(elsewhere)
              + " finds only one of it and its source";
      warnings.add(
          List.of(
              Fix.of("search-differs", message)
                  .setting("search", true)
                  .setting("for-search", true)));
    } else if (difference != null && verdict.level() == Sameness.WORDS) {
      String message =
          "the result matches the same texts, but finds another part of " + Quoting.of(difference);
      warnings.add(
          remedies.orNone(
              Fix.of("span-differs", message), other -> other.level() != Sameness.WORDS));
    }
  }

  private void compareGroups(int groups) {
    String difference = verdict.level() == Sameness.SPAN ? verdict.difference() : null;
    Fix doubt = verdict.doubt();
    Predicate<Verdict> keepsGroups = other -> other.level() == Sameness.GROUPS;
    if (verdict.groups() < groups && !keepsGroups.test(verdict)) {
      String shown = difference == null ? "" : ", as " + Quoting.of(difference) + " shows";
      warnings.add(
          remedies.orNone(
              Fix.of("groups-lost", "the result lacks groups that its source has" + shown),
              keepsGroups));
    } else if (difference != null) {
      String message =
          "the result finds the same match, but captures otherwise in " + Quoting.of(difference);
      warnings.add(remedies.orNone(Fix.of("groups-differ", message), keepsGroups));
    } else if (groups > 0 && verdict.groups() > groups && !Target.of(form.syntax()).isLikePerl()) {
      warnings.add(
          List.of(
              Fix.of(
                  "groups-differ",
                  "in that syntax all parentheses capture, so the groups may have other numbers")));
    } else if (doubt != null) {
      warnings.add(List.of(doubt));
    }
  }

  private void compareLength(int sourceLength) {
    int length = verdict.text().length();
    if (length <= Math.max(READABLE, (long) MUCH_LONGER * sourceLength)) {
      return;
    }
    String start =
        "the result is " + length / sourceLength + " times as long as its source, because ";
    Predicate<Verdict> isShorter = other -> 2L * other.text().length() < length;
    List<Fix> fixes =
        remedies.orNone(
            Fix.of(
                "much-longer",
                start
                    + "what it may not use, such as a lookaround or a class name, is written out"),
            isShorter);
    // The remedy that works shows the reason.
    warnings.add(
        fixes.get(0).set().containsKey("assume")
            ? remedies.orNone(
                Fix.of("much-longer", start + "the dialects differ on rare letters"), isShorter)
            : fixes);
  }
}
