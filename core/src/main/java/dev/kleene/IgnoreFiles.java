package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.search.Effort;
import dev.kleene.search.Found;
import dev.kleene.search.IgnoreDifference;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.path.IgnoreReader;
import dev.kleene.syntax.path.IgnoreRule;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Two ignore files, which are compared rule by rule and not as two automata. */
record IgnoreFiles(Origin first, Origin second) {
  /** Returns null unless each language is just an ignore file, and they have one alphabet. */
  static @Nullable IgnoreFiles of(@Nullable Origin first, @Nullable Origin second) {
    return first != null
            && second != null
            && isFile(first)
            && isFile(second)
            && first.alphabet().equals(second.alphabet())
        ? new IgnoreFiles(first, second)
        : null;
  }

  private static boolean isFile(Origin origin) {
    return !origin.combined()
        && origin.dialect().readers().syntax() == Syntax.GITIGNORE
        && !origin.dialect().readers().search();
  }

  /** Returns a path that only the first ignores or, with {@code eitherWay}, only one of them. */
  Optional<Found> difference(boolean eitherWay, Effort effort, Limits limits) {
    Budget budget = new Budget(limits);
    List<IgnoreRule> ours = IgnoreReader.file(new Source(first.text()), budget);
    List<IgnoreRule> theirs = IgnoreReader.file(new Source(second.text()), budget);
    return Optional.ofNullable(
        IgnoreDifference.find(ours, theirs, eitherWay, first.alphabet(), effort, budget));
  }
}
