package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Sameness;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.reading.Readers;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One conversion: its result, the level that is proved of it, and what to beware of in pasting it.
 */
public final class Rewriting {
  /** The field at fault in a warning about the result. */
  private static final String TARGET = "to";

  private static final int MUCH_LONGER = 10;

  /** A result this short can be read, however short its source was. */
  private static final int READABLE = 80;

  private static final long STEPS_PER_REMEDY = 300_000_000;

  /** The promises that most often do away with a difference, the weaker first. */
  private static final List<String> USUAL_LETTERS = List.of("\\x00-\\uffff", "\\x00-\\x7f");

  /** A change of fields, and the form that it asks for. */
  private record Remedy(String field, Object value, OutputForm form) {}

  private final Regular language;
  private final @Nullable Provenance provenance;
  private final @Nullable WrittenPattern source;
  private final OutputForm form;
  private final Budget budget;
  private final Map<Remedy, Optional<Verdict>> tried = new HashMap<>();
  private final Verdict verdict;

  /** Converts a language, and keeps to the text that it was read from, if there is one. */
  public Rewriting(
      Regular language, @Nullable Provenance provenance, OutputForm form, Budget budget) {
    this.language = language;
    this.provenance = provenance;
    this.form = form;
    this.budget = budget;
    if (form.syntax() == Syntax.ROUTE) {
      throw Refusals.unsupported("routes are read and not written; convert to another syntax")
          .in(TARGET);
    } else if (form.has(OutputForm.Option.FOR_SEARCH) && Readers.isOfCourses(form.syntax())) {
      throw Refusals.of(
          KleeneException.Kind.ARGUMENT,
          Fix.of("no-anchors", "that syntax has no anchors, so it cannot be written for a search")
              .in("for-search")
              .setting("for-search", false));
    }
    this.source =
        provenance == null || !Readers.isProgrammed(form.syntax())
            ? null
            : provenance.readers().written(provenance.text(), budget);
    this.verdict = convertOrAdvise();
    if (verdict.level().compareTo(form.least()) < 0) {
      throw belowItsLevel();
    }
  }

  public String text() {
    return verdict.text();
  }

  public Sameness level() {
    return verdict.level();
  }

  /** What is past a limit for all letters is often short for the usual ones. */
  private Verdict convertOrAdvise() {
    try {
      return convert(form, budget);
    } catch (KleeneException refusal) {
      boolean outOfTime =
          refusal.exhausted().orElse(null) == Limits.Resource.TIME
              || Thread.currentThread().isInterrupted();
      if (refusal.kind() != KleeneException.Kind.LIMIT || outOfTime) {
        throw refusal;
      }
      // The question's own budget may be spent, so the advice has a small one.
      Budget little =
          new Budget(
              budget.limits().withMaxWork(Math.min(budget.limits().maxWork(), STEPS_PER_REMEDY)));
      little.keepTimeWith(budget);
      List<Fix> fixes = new ArrayList<>();
      for (Remedy remedy : remedies(little)) {
        if (attempt(remedy.form, little) != null) {
          fixes.add(refusal.fixes().get(0).setting(remedy.field, remedy.value));
        }
      }
      fixes.addAll(refusal.fixes());
      throw refusal.withFixes(fixes);
    }
  }

  private Verdict convert(OutputForm output, Budget share) {
    if (provenance != null && source != null) {
      return new Porter(language, provenance, source, output, share).port();
    } else if (output.syntax() == Syntax.AUTOMATON) {
      return Verdict.onWords(
          TablePrinter.write(
              new Regular(language.term(), language.alphabet().intersect(output.assumed())),
              share));
    }
    String text = new Converter(language, Style.plain(output, null), share).text();
    // The readers of courses are tolerant, so their text is kept only to simplify.
    return Verdict.onWords(
        provenance != null
                && output.has(OutputForm.Option.SIMPLIFY)
                && provenance.canStand(output)
                && provenance.text().length() < text.length()
            ? provenance.text()
            : text);
  }

  private KleeneException belowItsLevel() {
    String reason;
    if (provenance == null
        || source == null
        || provenance.combined()
        || !source.root().isOrdered()) {
      reason =
          "only a pattern of a programming dialect, with no other joined to it, has a first match";
    } else if (verdict.difference() != null) {
      reason = "the nearest result differs on " + quoted(verdict.difference());
    } else {
      reason = verdict.doubt() != null ? verdict.doubt().message() : "the check outran the limits";
    }
    Fix fix =
        Fix.of(
                "level-not-reached",
                "no result is proved the same at level " + keyword(form.least()) + ": " + reason)
            .in("same");
    List<Fix> fixes =
        new ArrayList<>(remedied(fix, other -> other.level().compareTo(form.least()) >= 0));
    fixes.removeIf(each -> each.set().isEmpty());
    fixes.add(fix.setting("same", keyword(verdict.level())));
    return Refusals.of(KleeneException.Kind.UNSUPPORTED, fix).withFixes(fixes);
  }

  /** Returns each warning as its fixes. */
  public List<List<Fix>> warnings() {
    List<List<Fix>> warnings = new ArrayList<>();
    if (provenance != null && source != null) {
      boolean neverSearched =
          provenance.readers().search() && !form.has(OutputForm.Option.FOR_SEARCH);
      if (!neverSearched) {
        warnOfMatches(source, warnings);
      }
      List<String> renamed =
          verdict.groups() == 0 || isSource()
              ? List.of()
              : new GroupNames(source.root(), Target.of(form.syntax()), budget).changes();
      if (!renamed.isEmpty()) {
        warnings.add(
            List.of(
                Fix.of(
                        "renamed-group",
                        "that dialect does not take every name, so " + String.join(", ", renamed))
                    .in(TARGET)));
      }
      if (!provenance.combined()) {
        warnOfGrowth(provenance.text().length(), warnings);
      }
    }
    Fix tooLarge =
        Readers.isProgrammed(form.syntax())
            ? budget.attempted(
                STEPS_PER_REMEDY, share -> EngineSizes.excess(text(), form.syntax(), share))
            : null;
    if (tooLarge != null) {
      warnings.add(
          remedied(
              tooLarge.in(TARGET),
              other -> EngineSizes.excess(other.text(), form.syntax(), budget) == null));
    }
    return warnings;
  }

  private boolean isSource() {
    return provenance != null && provenance.canStand(form) && text().equals(provenance.text());
  }

  private void warnOfMatches(WrittenPattern pattern, List<List<Fix>> warnings) {
    String difference = verdict.difference();
    Predicate<Verdict> isBetter = other -> other.level().compareTo(level()) > 0;
    if (verdict.foundElsewhere() != null) {
      Fix fix =
          Fix.of(
              "search-differs",
              "the result is for whole matches: a search in "
                  + quoted(verdict.foundElsewhere())
                  + " finds only one of it and its source");
      warnings.add(List.of(fix.in(TARGET).setting("search", true).setting("for-search", true)));
    } else if (difference != null && level() == Sameness.WORDS) {
      warnings.add(
          remedied(
              Fix.of(
                      "span-differs",
                      "the result matches the same texts, but finds another part of "
                          + quoted(difference))
                  .in(TARGET),
              isBetter));
    }
    if (verdict.groups() < pattern.groups() && level() != Sameness.GROUPS) {
      String text =
          difference != null && level() == Sameness.SPAN
              ? ", as " + quoted(difference) + " shows"
              : "";
      warnings.add(
          remedied(
              Fix.of("groups-lost", "the result lacks groups that its source has" + text)
                  .in(TARGET),
              other -> other.level() == Sameness.GROUPS));
    } else if (difference != null && level() == Sameness.SPAN) {
      warnings.add(
          remedied(
              Fix.of(
                      "groups-differ",
                      "the result finds the same match, but captures otherwise in "
                          + quoted(difference))
                  .in(TARGET),
              isBetter));
    } else if (verdict.doubt() != null && !isSource()) {
      warnings.add(List.of(verdict.doubt().in(TARGET)));
    }
  }

  private void warnOfGrowth(int sourceLength, List<List<Fix>> warnings) {
    int length = text().length();
    if (length <= Math.max(READABLE, (long) MUCH_LONGER * sourceLength)) {
      return;
    }
    List<Fix> fixes =
        remedied(
            Fix.of("much-longer", "").in(TARGET), other -> 2L * other.text().length() < length);
    String reason =
        fixes.get(0).set().containsKey("assume")
            ? "the dialects differ on rare letters"
            : "what it may not use, such as a lookaround or a class name, is written out";
    List<Fix> worded = new ArrayList<>();
    for (Fix fix : fixes) {
      Fix own =
          Fix.of(
                  fix.code(),
                  "the result is "
                      + length / Math.max(1, sourceLength)
                      + " times as long as its source, because "
                      + reason)
              .in(TARGET);
      for (var change : fix.set().entrySet()) {
        own = own.setting(change.getKey(), change.getValue());
      }
      worded.add(own);
    }
    warnings.add(worded);
  }

  /** Returns the slip once for each remedy that is shown to work, or once with none. */
  private List<Fix> remedied(Fix slip, Predicate<Verdict> isMended) {
    List<Fix> fixes = new ArrayList<>();
    for (Remedy remedy : remedies(budget)) {
      Verdict other =
          tried
              .computeIfAbsent(remedy, unseen -> Optional.ofNullable(attempt(unseen.form, budget)))
              .orElse(null);
      boolean keepsGroups = remedy.field.equals("same");
      if (other != null
          && isMended.test(other)
          && (!keepsGroups || other.level() == Sameness.GROUPS)) {
        fixes.add(slip.setting(remedy.field, remedy.value));
        if (keepsGroups) {
          break;
        }
      }
    }
    return fixes.isEmpty() ? List.of(slip) : fixes;
  }

  private @Nullable Verdict attempt(OutputForm output, Budget payer) {
    try {
      return payer.attempted(STEPS_PER_REMEDY, share -> convert(output, share));
    } catch (KleeneException refusal) {
      payer.poll();
      return null;
    }
  }

  private List<Remedy> remedies(Budget payer) {
    List<Remedy> remedies = new ArrayList<>();
    if (provenance == null || source == null || provenance.combined()) {
      return remedies;
    }
    if (form.has(OutputForm.Option.SIMPLIFY) && form.least() != Sameness.GROUPS) {
      // Whatever keeps the groups without being simplified is among the simplified results.
      OutputForm unsimplified = form.with(OutputForm.Option.SIMPLIFY, false);
      remedies.add(new Remedy("same", keyword(Sameness.GROUPS), unsimplified));
    }
    if (form.has(OutputForm.Option.NO_LOOKAROUNDS)) {
      remedies.add(
          new Remedy("no-lookarounds", false, form.with(OutputForm.Option.NO_LOOKAROUNDS, false)));
    }
    for (String letters :
        form.assumed().equals(CodePointSet.ALL) ? USUAL_LETTERS : List.<String>of()) {
      remedies.add(
          new Remedy("assume", letters, form.assuming(JavaReader.alphabet(letters, payer))));
    }
    return remedies;
  }

  private static String keyword(Sameness level) {
    return level.name().toLowerCase(Locale.ROOT);
  }

  private static String quoted(String text) {
    int shown = text.offsetByCodePoints(0, Math.min(60, text.codePointCount(0, text.length())));
    StringBuilder out = new StringBuilder("\"");
    text.substring(0, shown).codePoints().forEach(letter -> out.append(escaped(letter)));
    return out.append(shown < text.length() ? "...\"" : "\"").toString();
  }

  private static String escaped(int letter) {
    int named = "\n\r\t\"\\".indexOf(letter);
    if (named >= 0) {
      return "\\" + "nrt\"\\".charAt(named);
    }
    return letter != ' ' && Source.isHidden(letter)
        ? "\\u{" + Integer.toHexString(letter) + "}"
        : Character.toString(letter);
  }
}
