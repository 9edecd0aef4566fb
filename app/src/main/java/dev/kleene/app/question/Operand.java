package dev.kleene.app.question;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Syntax;
import dev.kleene.Warning;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One text of a request that the library reads. The library calls every such text {@code regex} and
 * sees it alone, so its fixes are restated here for the field, and for the rest of the request.
 *
 * @param item its place in a field that is a list, from 0
 */
record Operand(Field field, int item, Request request) {
  private static final String REGEX = Field.REGEX.key();
  private static final List<Field> REGEXES =
      List.of(Field.REGEX, Field.OTHER, Field.AND, Field.NOT);

  /** How many warnings about a list of lines are shown. */
  private static final int MOST_OF_A_LIST = 10;

  /** Each fix reads all the regexes of a request again, so with more it is not tried. */
  private static final int MOST_REGEXES = 50;

  /** A fix of one item repeats its whole list, up to this many chars. */
  private static final int LONGEST_LIST = 100_000;

  private static final long STEPS_FOR_ADVICE = 1_000_000;

  /** Notes the first slips of a list of lines, which messages call by that name. */
  static void warnOfLines(Field field, String name, List<Warning> slips, Request request) {
    for (Warning slip : slips.subList(0, Math.min(slips.size(), MOST_OF_A_LIST))) {
      int line = slip.line().orElse(0);
      String heading = line == 0 ? "" : name + ", line " + line + ": ";
      request.warn(heading, new Operand(field, line - 1, request).restated(slip.fixes()));
    }
    if (slips.size() > MOST_OF_A_LIST) {
      int more = slips.size() - MOST_OF_A_LIST;
      request.warn(
          Fix.of("more-lines", name + " has " + more + " more such lines").in(field.key()));
    }
  }

  void warn(Warning warning) {
    if (isAboutText(warning.fixes().get(0))) {

      request.warn(field.key() + ": ", restated(warning.fixes()));
    } else if (field == Field.REGEX) {
      // The options are those of every regex, so what is said of them is said once.
      request.warn("", restated(warning.fixes()));
    }
  }

  KleeneException restated(KleeneException refusal) {
    return (field == Field.REGEX ? refusal : Problems.within(field.key(), refusal))
        .withFixes(restated(refusal.fixes()));
  }

  private static boolean isAboutText(Fix fix) {
    return fix.field().orElse(REGEX).equals(REGEX);
  }

  private List<Fix> restated(List<Fix> fixes) {
    List<Fix> kept = new ArrayList<>();
    for (Fix fix : fixes) {
      Fix renamed = REGEXES.contains(field) && item >= MOST_REGEXES ? null : renamed(fix);
      Fix fitted = renamed == null ? null : fitted(renamed);
      if (fitted != null) {
        kept.add(fitted);
      }
    }
    return kept.isEmpty() ? List.of(bare(fixes.get(0))) : kept;
  }

  private Fix bare(Fix fix) {
    Fix own = request.isList(field) ? fix.atLine(item + 1) : fix;
    return (isAboutText(fix) ? own.in(field.key()) : fix).withoutSet();
  }

  /** Returns the fix under the names of this field; null if the field cannot take it. */
  private @Nullable Fix renamed(Fix fix) {
    Fix renamed = bare(fix);
    for (var change : fix.set().entrySet()) {
      String name = change.getKey();
      if (name.equals(REGEX) && change.getValue() instanceof String text) {
        // The other lines of a list of rules would be read in the new syntax as they stand.
        renamed = field == Field.RULES && fix.set().size() > 1 ? null : rewritten(renamed, text);
        if (renamed == null) {
          return null;
        }
      } else {
        boolean own = field == Field.OTHER && name.equals(Field.SYNTAX.key());
        renamed = renamed.setting(own ? Field.OTHER_SYNTAX.key() : name, change.getValue());
      }
    }
    return renamed;
  }

  private @Nullable Fix rewritten(Fix fix, String text) {
    if (!request.isList(field)) {
      // Otherwise the field names a file of lines, which is mended in an editor.
      return REGEXES.contains(field) ? request.replacing(field, text, fix) : null;
    }
    List<String> items = request.given(field);
    items.set(item, text);
    return items.stream().mapToLong(each -> each.length() + 1).sum() > LONGEST_LIST
        ? null
        : fix.setting(field.key(), items);
  }

  /**
   * Options hold for all the regexes of a request, and the syntax is the default of two other
   * fields. Returns the fix with those held where they would suffer; null if that is not enough.
   */
  private @Nullable Fix fitted(Fix fix) {
    boolean rewritesOnly =
        fix.set().isEmpty() || (fix.set().size() == 1 && fix.set().containsKey(field.key()));
    if (rewritesOnly || !REGEXES.contains(field)) {
      return fix;
    }
    String syntax = Request.keyword(Regexes.syntax(Field.REGEX, request));
    Syntax next = Regexes.syntax(Field.REGEX, request.with(fix));
    boolean writable =
        !Regexes.OF_PATHS.contains(next)
            && !(request.has(Field.FOR_SEARCH) && Regexes.FREE_FORM.contains(next));
    boolean newSyntax = fix.set().containsKey(Field.SYNTAX.key());
    Fix held =
        newSyntax && !writable && request.lacks(Field.TO_SYNTAX)
            ? fix.setting(Field.TO_SYNTAX.key(), syntax)
            : fix;
    if (sparesTheRest(held)) {
      return held;
    }
    Fix apart = held.setting(Field.OTHER_SYNTAX.key(), syntax);
    return newSyntax && request.lacks(Field.OTHER_SYNTAX) && sparesTheRest(apart) ? apart : null;
  }

  /** Tells whether every regex that the fix is not about reads at least as well under it. */
  private boolean sparesTheRest(Fix fix) {
    Request changed = request.with(fix);
    for (Field other : REGEXES) {
      boolean isOwn = other == field && field.key().equals(fix.field().orElse(null));
      List<String> texts = request.given(other);
      if (request.inFile(other) || texts.size() > MOST_REGEXES) {
        // These are not read again, and standard input could not be.
        boolean newLetters =
            fix.set().containsKey(Field.ALPHABET.key()) && !request.has(Field.ALPHABET);
        if (!(isOwn && texts.isEmpty())
            && (newLetters || Regexes.syntax(other, changed) != Regexes.syntax(other, request))) {
          return false;
        }
        continue;
      }
      for (int i = 0; i < texts.size(); i++) {
        request.requireTime();
        if (!(isOwn && i == item)
            && trouble(other, texts.get(i), changed) > trouble(other, texts.get(i), request)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Counts the slips in a regex; a refusal is worse than any number of them. */
  private static long trouble(Field field, String regex, Request request) {
    try {
      return Language.parse(
              regex, Regexes.dialect(field, request), request.limitsWithWork(STEPS_FOR_ADVICE))
          .warnings()
          .stream()
          .filter(warning -> isAboutText(warning.fixes().get(0)))
          .count();
    } catch (KleeneException refused) {
      return Long.MAX_VALUE;
    }
  }
}
