package dev.kleene.reading;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.search.Proofs;
import dev.kleene.syntax.Slip;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text again, under a fix. A reader only guesses at a remedy, and {@link Guesses} at
 * another notation; neither is offered before it has been tried.
 */
record SecondReadings(Readers readers, String text, Budget budget) {
  /** What is spent on finding out whether a fix works. */
  private static final long STEPS_FOR_ADVICE = 10_000_000;

  private static final int MOST_SYNTAXES = 3;

  /** Returns the slips of a reading, each with the remedies that work. */
  List<Slip> slips(Reading first) {
    // A course's reader takes so few symbols that it refuses every other notation.
    List<Fix> guesses =
        Readers.isOfCourses(readers.syntax()) ? List.of() : Guesses.about(text, readers.syntax());
    if (guesses.isEmpty() && first.slips().isEmpty()) {
      return List.of();
    }
    List<Fix> others = new ArrayList<>();
    for (Fix guess : guesses) {
      Reading second = under(guess);
      if (second == null
          ? isDocument(guess)
          : isPlausible(guess, second) && differs(first, second)) {
        others.add((second == null ? guess.withoutSet() : guess).in(Source.REGEX));
      }
    }
    List<Slip> slips = new ArrayList<>();
    if (!others.isEmpty()) {
      slips.add(new Slip(others, 0));
    }
    for (Slip slip : first.slips()) {
      slips.add(new Slip(thoseThatMend(slip.fixes()), slip.position()));
    }
    return slips;
  }

  /** A document is plainly no regex, even if it has a fault of its own. */
  private static boolean isDocument(Fix guess) {
    return syntax(guess, Syntax.JAVA) == Syntax.AUTOMATON;
  }

  /** Among the dialects, which look much alike, a slip speaks against a reading. */
  private boolean isPlausible(Fix guess, Reading second) {
    return isClean(second) || !Readers.isProgrammed(syntax(guess, readers.syntax()));
  }

  /** That a pattern needs a search says nothing about its notation. */
  private static boolean isClean(Reading reading) {
    return reading.slips().stream()
        .allMatch(slip -> slip.fixes().get(0).set().containsKey("search"));
  }

  /** Where that is not known at once, they are taken to differ. */
  private boolean differs(Reading first, Reading second) {
    try {
      return !Proofs.haveSameWords(first.term(), second.term(), CodePointSet.ALL, little());
    } catch (KleeneException undecided) {
      budget.poll();
      return true;
    }
  }

  /** Offers what would make a refused text readable. */
  KleeneException advised(KleeneException refusal) {
    if (refusal.position().isEmpty() || refusal.kind() == KleeneException.Kind.LIMIT) {
      return refusal;
    } else if (!refusal.fixes().get(0).set().isEmpty()) {
      return refusal.withFixes(thoseThatMend(refusal.fixes()));
    }
    Fix wrongSyntax = Fix.of("wrong-syntax", refusal.reason());
    List<Fix> fixes = new ArrayList<>();
    List<Fix> guesses = new ArrayList<>(Guesses.about(text, readers.syntax()));
    guesses.addAll(Readers.isProgrammed(readers.syntax()) ? likelySlips() : List.of());
    for (Fix guess : guesses) {
      Reading second = guess.set().isEmpty() ? null : under(guess);
      boolean rewrites = guess.set().containsKey(Source.REGEX);
      if (second != null && rewrites && fixes.isEmpty()) {
        return blaming(guess, refusal);
      } else if (second != null && !rewrites && isPlausible(guess, second)) {
        fixes.add(withSet(wrongSyntax, guess));
      }
    }
    for (Syntax other :
        fixes.isEmpty() ? Guesses.afterRefusal(text, readers.syntax()) : List.<Syntax>of()) {
      Fix fix = Guesses.as(other, wrongSyntax);
      Reading second =
          other == readers.syntax() || fixes.size() == MOST_SYNTAXES ? null : under(fix);
      if (second != null && isClean(second) && Guesses.about(text, other).isEmpty()) {
        fixes.add(fix);
      }
    }
    return fixes.isEmpty() ? refusal : refusal.withFixes(fixes);
  }

  /** A rewriting is no flag that a message could name, so the message tells of the slip. */
  private KleeneException blaming(Fix slip, KleeneException refusal) {
    String reason = refusal.reason() + "; " + slip.message();
    return new KleeneException(refusal.kind(), reason, text, refusal.position().orElseThrow())
        .withFixes(List.of(withSet(Fix.of(slip.code(), reason), slip)));
  }

  /** These slips show in the text itself, and may be why it is refused. */
  private List<Fix> likelySlips() {
    Source source = new Source(text);
    Pastes.unwrapped(text, readers).forEach(fix -> source.warn(0, fix));
    ClassSlips.review(source, readers.syntax());
    return source.slips().stream().flatMap(slip -> slip.fixes().stream()).toList();
  }

  private static Fix withSet(Fix slip, Fix remedy) {
    Fix fix = slip;
    for (var change : remedy.set().entrySet()) {
      fix = fix.setting(change.getKey(), change.getValue());
    }
    return fix;
  }

  /** A remedy is kept if the text can be read under it, and the slip is then gone. */
  private List<Fix> thoseThatMend(List<Fix> guesses) {
    List<Fix> kept = new ArrayList<>();
    for (Fix fix : guesses) {
      Reading second = fix.set().isEmpty() ? null : under(fix);
      if (second != null
          && second.slips().stream()
              .noneMatch(slip -> slip.fixes().get(0).code().equals(fix.code()))) {
        kept.add(fix);
      }
    }
    return kept.isEmpty() ? List.of(guesses.get(0).withoutSet()) : kept;
  }

  /** Returns null if the text is refused under the fix, or takes too long. */
  private @Nullable Reading under(Fix fix) {
    Map<String, @Nullable Object> set = fix.set();
    Budget little = little();
    try {
      return new Readers(
              syntax(fix, readers.syntax()),
              set.get("search") instanceof Boolean on ? on : readers.search(),
              set.get("extended") instanceof Boolean on ? on : readers.extended(),
              set.get("alphabet") instanceof String letters
                  ? JavaReader.alphabet(letters, little)
                  : readers.alphabet())
          .attempt(set.get(Source.REGEX) instanceof String rewritten ? rewritten : text, little);
    } catch (KleeneException notThatEither) {
      budget.poll();
      return null;
    }
  }

  private static Syntax syntax(Fix fix, Syntax otherwise) {
    return fix.set().get("syntax") instanceof String name
        ? Syntax.valueOf(name.toUpperCase(Locale.ROOT))
        : otherwise;
  }

  private Budget little() {
    return new Budget(
        budget.limits().withMaxWork(Math.min(budget.limits().maxWork(), STEPS_FOR_ADVICE)));
  }
}
