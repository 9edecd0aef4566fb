package dev.kleene;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.order.Agreement;
import dev.kleene.order.Backtracker;
import dev.kleene.reading.Readers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import dev.kleene.written.Parts;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The questions about how a pattern matches, as against which texts it matches. */
final class Matching {
  /** Each lookaround costs two scans of the word. */
  private static final int MOST_LOOKAROUNDS = 64;

  private Matching() {}

  static Optional<Match> match(Agreement.Use use, String text, boolean withGroups, Budget budget) {
    return Optional.ofNullable(
            Backtracker.match(use, Text.of(text).toArray(budget), withGroups, budget))
        .map(Match::new);
  }

  static Optional<Difference> difference(
      @Nullable Origin one, @Nullable Origin other, Sameness level, Budget budget) {
    Agreement.Use first = Origin.use(one, budget);
    Agreement.Use second = Origin.use(other, budget);
    CodePointSet alphabet = alphabet(one);
    if (first.search() != second.search() || !alphabet.equals(alphabet(other))) {
      throw Refusals.argument(
          "the two patterns must have one alphabet, and both be searched for or neither");
    }
    List<Boolean> uses =
        first.search() || level == Sameness.WORDS ? List.of(first.search()) : List.of(true, false);
    Agreement.Counterexample best = null;
    boolean inSearch = false;
    boolean shortest = true;
    for (boolean search : uses) {
      long mark = budget.mark();
      Function<Budget, Optional<Agreement.Counterexample>> compare =
          share ->
              Optional.ofNullable(
                  new Agreement(first.as(search), second.as(search), level, alphabet, share)
                      .counterexample(share));
      // Once there is a text, the other use can only give a shorter one.
      Optional<Agreement.Counterexample> found =
          best == null ? compare.apply(budget) : budget.attempted(Long.MAX_VALUE, compare);
      budget.releaseTo(mark);
      shortest &= found != null && found.map(Agreement.Counterexample::shortest).orElse(true);
      if (found != null
          && found.isPresent()
          && (best == null || length(found.get()) < length(best))) {
        best = found.get();
        inSearch = search;
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Difference(
            new Agreement.Counterexample(best.text(), shortest),
            inSearch,
            evidence(first.as(inSearch), best.text(), budget),
            evidence(second.as(inSearch), best.text(), budget)));
  }

  /** Below their own level, groups that are not known leave the match itself as evidence. */
  private static Optional<Match> evidence(Agreement.Use use, String text, Budget budget) {
    try {
      return match(use, text, true, budget);
    } catch (KleeneException refusal) {
      if (refusal.kind() != KleeneException.Kind.UNSUPPORTED) {
        throw refusal;
      }
      return match(use, text, false, budget);
    }
  }

  private static CodePointSet alphabet(@Nullable Origin origin) {
    return origin == null ? CodePointSet.ALL : origin.alphabet();
  }

  private static int length(Agreement.Counterexample found) {
    return found.text().codePointCount(0, found.text().length());
  }

  /**
   * Returns the outermost lookarounds that alone rule out a word which the pattern does not match:
   * it would match but for that one, or it matches with none and fails with just that one.
   */
  static List<Span> blame(@Nullable Origin origin, Word word, Limits limits) {
    Budget budget = new Budget(limits);
    WrittenPattern pattern = Origin.ordered(origin, budget);
    if (origin == null || pattern == null) {
      return List.of();
    }
    List<Written> looks =
        pattern.root().outermost(part -> part.kind() == Written.Kind.LOOK, budget);
    if (looks.isEmpty()) {
      return List.of();
    } else if (looks.size() > MOST_LOOKAROUNDS) {
      throw Refusals.limit("blame is sought among at most " + MOST_LOOKAROUNDS + " lookarounds");
    }
    Predicate<Predicate<Written>> matchesWithout =
        dropped -> {
          budget.poll();
          Parts parts = new Parts(pattern.rules(), budget);
          Written rest =
              pattern
                  .root()
                  .fold(
                      budget,
                      (part, below) ->
                          looks.contains(part) && dropped.test(part)
                              ? Written.EMPTY
                              : parts.with(part, List.copyOf(below)));
          Readers readers = origin.dialect().readers();
          Term words = Readers.words(pattern.with(rest), readers.search(), budget);
          return new Language(
                  words, new Universe(readers.alphabet(), false, false, readers.search()), limits)
              .matches(word);
        };
    boolean matchesWithNone = matchesWithout.test(look -> true);
    List<Span> blamed = new ArrayList<>();
    for (Written look : looks) {
      if ((matchesWithNone && !matchesWithout.test(other -> other != look))
          || matchesWithout.test(other -> other == look)) {
        blamed.add(origin.span(look.start(), look.end()));
      }
    }
    return List.copyOf(blamed);
  }
}
