package dev.kleene.convert;

import dev.kleene.KleeneException;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.reading.Readers;
import dev.kleene.syntax.pattern.JsLiteral;
import dev.kleene.term.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a pattern is spelled at one place.
 *
 * @param flags those that hold there
 * @param habits those of the source; null if that is in no programming dialect
 */
record Style(OutputForm form, String flags, @Nullable Habits habits) {
  /** Returns the style in which every set of letters can be written. */
  static Style plain(OutputForm form, @Nullable Habits habits) {
    return new Style(form, form.syntax() == Syntax.JS ? "u" : "", habits);
  }

  /**
   * Returns the styles worth a try for a source that starts under those flags, the nearest first.
   */
  List<Style> near(String wanted) {
    Target target = target();
    Set<String> choices = new LinkedHashSet<>();
    String kept = target.flagging == Target.Flagging.NONE ? "" : wanted;
    for (String some : List.of(kept, kept.replace("m", ""), kept.replace("i", ""), "")) {
      choices.add(some);
      if (some.contains("i") || target == Target.JS) {
        choices.add(some + target.foldingFlag);
      }
    }
    return choices.stream().map(this::with).toList();
  }

  Target target() {
    return Target.of(form.syntax());
  }

  Style with(String others) {
    return new Style(form, others, habits);
  }

  boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  boolean lookarounds() {
    return !form.has(OutputForm.Option.NO_LOOKAROUNDS)
        && target().lookbehind != Target.Lookbehind.NONE;
  }

  boolean shorthands() {
    return !form.has(OutputForm.Option.NO_SHORTHANDS);
  }

  /** Returns the habits to follow, which give way where the shortest result is wanted. */
  @Nullable Habits followed() {
    return form.has(OutputForm.Option.SIMPLIFY) ? null : habits;
  }

  /** Tells whether the engine will see halves of letters. */
  boolean splitsLetters() {
    return target() == Target.JS && !has('u') && form.allowsPairs();
  }

  /** Where the source has no groups, plain parentheses will do. */
  String opening() {
    return habits == null ? "(" : target().plainGroup();
  }

  /** Returns a whole pattern, with its flags. */
  String enclose(String body) {
    String source = body.isEmpty() ? opening() + ")" : body;
    if (target() == Target.JS) {
      return JsLiteral.around(source) + (habits == null ? "" : habits.flagsOfUse()) + flags;
    } else if (form.syntax() == Syntax.BRE) {
      return BasicSpelling.of(source);
    }
    return flags.isEmpty() ? source : "(?" + flags + ")" + source;
  }

  /** Returns what a text means here, so that nothing is written on trust; null if it is refused. */
  @Nullable Term meaning(String text, Budget budget) {
    // A schema's pattern is compiled under flag u, which is stricter than the reader of ecma.
    boolean ecma = target() == Target.ECMA;
    Readers readers = new Readers(ecma ? Syntax.JS : form.syntax(), false, false, null);
    try {
      return Objects.requireNonNull(
              readers.written(ecma ? JsLiteral.around(text) + "u" : enclose(text), budget))
          .term();
    } catch (KleeneException refusal) {
      if (refusal.kind() == KleeneException.Kind.LIMIT) {
        throw refusal;
      }
      return null;
    }
  }
}
