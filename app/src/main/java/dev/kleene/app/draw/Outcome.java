package dev.kleene.app.draw;

import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Match;
import dev.kleene.Mismatch;
import dev.kleene.Span;
import dev.kleene.Word;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import java.util.List;
import java.util.Optional;

/**
 * What becomes of a text in a pattern, as far as a railroad diagram shows it.
 *
 * @param groups of a match, by number; none where they are not known
 * @param blame the place in the regex of each lookaround that rules the text out
 */
record Outcome(boolean matches, List<Optional<Span>> groups, List<Span> blame) {
  static final Outcome NONE = new Outcome(false, List.of(), List.of());

  static Outcome of(Language language, Request request) {
    String text = request.text(Field.TEXT);
    Optional<Mismatch> mismatch = language.mismatch(Word.of(text));
    if (mismatch.isPresent()) {
      return new Outcome(false, List.of(), mismatch.get().blame());
    }
    try {
      return new Outcome(
          true, language.firstMatch(text).map(Match::groups).orElse(List.of()), List.of());
    } catch (KleeneException refusal) {
      if (refusal.kind() != KleeneException.Kind.UNSUPPORTED) {
        throw refusal;
      }
      // A pattern with no order of matching has no groups to miss.
      refusal.fixes().stream()
          .filter(fix -> !fix.code().equals("no-order"))
          .forEach(fix -> request.warn(fix.in(Field.REGEX.key())));
      return new Outcome(true, List.of(), List.of());
    }
  }

  /** Returns the stretch of the text that a track captured, if it is a group that took part. */
  Optional<Span> captured(Track track) {
    return track.group > 0 && track.group < groups.size()
        ? groups.get(track.group)
        : Optional.empty();
  }

  boolean blames(Track track) {
    return track.role == Track.Role.LOOKAROUND && track.span != null && blame.contains(track.span);
  }
}
