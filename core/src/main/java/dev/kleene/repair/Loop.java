package dev.kleene.repair;

import dev.kleene.convert.Respelling;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Outline.Place;
import dev.kleene.written.Written;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A repeat of a draft, taken apart so that it can be written otherwise.
 *
 * @param body the text of its round
 * @param copy the same, with no group that captures
 * @param mark what follows its counts: nothing, or the sign of a lazy or a possessive repeat
 */
record Loop(Written part, Place place, String body, String copy, String mark) {
  static Loop of(Written repeat, Draft draft) {
    return new Loop(
        repeat,
        draft.place(repeat),
        draft.typed(draft.place(repeat.body())),
        draft.copy(List.of(repeat.body())),
        draft.outline().isPossessive(repeat) ? "+" : repeat.counts().lazy() ? "?" : "");
  }

  long min() {
    return part.counts().min();
  }

  /** Returns the letters of a round that is always one letter, or else null. */
  @Nullable CodePointSet letters() {
    Term round = part.body().term();
    CodePointSet.Builder letters = new CodePointSet.Builder();
    for (Term option : round.kind() == Term.Kind.UNION ? round.children() : List.of(round)) {
      if (option.kind() != Term.Kind.LETTERS) {
        return null;
      }
      letters.add(option.letters());
    }
    return letters.build();
  }

  Loop marked(String other) {
    return new Loop(part, place, body, copy, other);
  }

  /** Returns the repeat with another round. */
  String over(String round) {
    return rest(round, 0);
  }

  /** Returns what is left of it, with another round, once that many have been written out. */
  String rest(String round, long done) {
    long max = part.counts().max();
    return counted(round, Math.max(0, min() - done), max == Term.UNBOUNDED ? max : max - done);
  }

  /** Returns it with one round at least. */
  String atLeastOnce() {
    return counted(body, Math.max(1, min()), part.counts().max());
  }

  /** Returns the rounds that it must have. */
  String least(String round) {
    return counted(round, min(), min());
  }

  String counted(String round, long min, long max) {
    return max <= 0
        ? ""
        : max == 1 && min == 1 ? round : round + Respelling.of(min, max) + (min == max ? "" : mark);
  }

  /** Returns a round that does not start where the text does. */
  String roundUnless(String text) {
    return "(?:(?!" + text + ")" + body + ")";
  }
}
