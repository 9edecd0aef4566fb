package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Sameness;
import dev.kleene.limit.Budget;
import dev.kleene.reading.Readers;
import dev.kleene.syntax.pattern.JavaReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The changes of a request that may give a better result. Each is tried before it is offered. */
final class Remedies {
  private static final long STEPS_PER_REMEDY = 300_000_000;

  /** The promises that most often do away with a difference, the weaker first. */
  private static final List<String> USUAL_LETTERS = List.of("\\x00-\\uffff", "\\x00-\\x7f");

  /** The same for a syntax with no escapes, in which controls are trouble too. */
  private static final List<String> USUAL_IN_LINES =
      List.of("^\\r\\x85\\u2028\\u2029", "\\t\\x20-\\x7e");

  /** A change of one field, and the form by which it is tried. */
  private record Remedy(String field, Object value, OutputForm form) {}

  private final OutputForm form;
  private final @Nullable BiFunction<OutputForm, Budget, Verdict> convert;
  private final Budget budget;
  private final Map<Remedy, Optional<Verdict>> tried = new HashMap<>();

  /** With no way to convert again, there is no remedy. */
  Remedies(
      OutputForm form, @Nullable BiFunction<OutputForm, Budget, Verdict> convert, Budget budget) {
    this.form = form;
    this.convert = convert;
    this.budget = budget;
  }

  /** Returns the slip once for each remedy that mends it, or once with none. */
  List<Fix> orNone(Fix slip, Predicate<Verdict> isMended) {
    List<Fix> fixes = thatMend(slip, isMended);
    return fixes.isEmpty() ? List.of(slip) : fixes;
  }

  /** Returns the slip once for each remedy that mends it. One that costs no promise is enough. */
  List<Fix> thatMend(Fix slip, Predicate<Verdict> isMended) {
    if (form.has(OutputForm.Option.SIMPLIFY) && form.least() != Sameness.GROUPS) {
      // Whatever keeps the groups without being simplified is among the simplified results.
      Remedy keeping =
          new Remedy(
              "same",
              Verdict.keyword(Sameness.GROUPS),
              form.with(OutputForm.Option.SIMPLIFY, false));
      if (mends(keeping, isMended.and(other -> other.level() == Sameness.GROUPS))) {
        return List.of(slip.setting(keeping.field, keeping.value));
      }
    }
    List<Remedy> remedies = new ArrayList<>();
    if (form.has(OutputForm.Option.NO_LOOKAROUNDS)) {
      remedies.add(
          new Remedy("no-lookarounds", false, form.with(OutputForm.Option.NO_LOOKAROUNDS, false)));
    }
    for (String letters :
        form.hasPromise()
            ? List.<String>of()
            : Readers.isOfLines(form.syntax()) ? USUAL_IN_LINES : USUAL_LETTERS) {
      remedies.add(
          new Remedy("assume", letters, form.assuming(JavaReader.alphabet(letters, budget))));
    }
    return remedies.stream()
        .filter(remedy -> mends(remedy, isMended))
        .map(remedy -> slip.setting(remedy.field, remedy.value))
        .toList();
  }

  private boolean mends(Remedy remedy, Predicate<Verdict> isMended) {
    return tried
        .computeIfAbsent(remedy, unseen -> Optional.ofNullable(attempt(unseen.form)))
        .filter(isMended)
        .isPresent();
  }

  private @Nullable Verdict attempt(OutputForm output) {
    BiFunction<OutputForm, Budget, Verdict> again = convert;
    try {
      return again == null
          ? null
          : budget.attempted(STEPS_PER_REMEDY, share -> again.apply(output, share));
    } catch (KleeneException refusal) {
      budget.poll();
      return null;
    }
  }
}
