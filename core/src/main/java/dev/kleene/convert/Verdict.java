package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.Sameness;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A result with the right words, and what else is proved of it.
 *
 * @param anchors how many of its two ends have an anchor
 * @param difference a text that keeps it from the next level, if one was found
 * @param foundElsewhere a text in which a search finds just one of it and its source, if the result
 *     was made for whole matches and there is one
 * @param doubt why the next level could not be examined, if an engine's own faults are the reason
 */
record Verdict(
    String text,
    Sameness level,
    int groups,
    int anchors,
    @Nullable String difference,
    @Nullable String foundElsewhere,
    @Nullable Fix doubt) {
  /** Returns the verdict on a result that is only known to have the right words. */
  static Verdict onWords(String text) {
    return new Verdict(text, Sameness.WORDS, 0, 0, null, null, null);
  }

  static String keyword(Sameness level) {
    return level.name().toLowerCase(Locale.ROOT);
  }
}
