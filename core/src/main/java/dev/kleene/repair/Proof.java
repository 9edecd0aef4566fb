package dev.kleene.repair;

import dev.kleene.KleeneException;
import dev.kleene.Sameness;
import dev.kleene.limit.Budget;
import dev.kleene.order.Agreement;
import dev.kleene.reading.Readers;
import dev.kleene.search.Proofs;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Outline.Place;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Proves that an edit keeps a level. A long pattern has too many futures to be compared whole, so
 * first the parts near the edit are compared, in every context at once.
 */
final class Proof {
  private static final long STEPS_PER_WINDOW = 15_000_000;
  private static final long STEPS_FOR_THE_WHOLE = 40_000_000;

  /** A pattern this short is as quick to compare as a window. */
  private static final int SHORT = 60;

  /** A longer one has too many futures, so only its words can be compared whole. */
  private static final int LONG = 600;

  private final Budget budget;

  /** Once the whole has outrun its share, that of the next edit would too. */
  private boolean outrun;

  Proof(Budget budget) {
    this.budget = budget;
  }

  boolean holds(Draft before, Edit edit, Draft after, Sameness level) {
    if (level == Sameness.GROUPS && !Agreement.hasKnownGroups(patternOf(after), budget)) {
      return false;
    }
    Boolean whole = before.text().length() <= SHORT ? whole(before, after, level) : null;
    if (whole != null) {
      return whole;
    }
    return near(before, edit, after, level)
        || ((before.text().length() <= LONG || level == Sameness.WORDS)
            && Boolean.TRUE.equals(whole(before, after, level)));
  }

  private boolean near(Draft before, Edit edit, Draft after, Sameness level) {
    Place place = edit.place();
    Window old =
        Window.over(new Place(Math.min(place.start(), edit.reach().start()), place.end()), before);
    if (old == null || old.place().start() > place.start() || old.place().end() < place.end()) {
      return false;
    }
    Place moved = new Place(old.place().start(), old.place().end() + edit.growth());
    Window made = Window.over(moved, after);
    if (made == null
        || !made.place().equals(moved)
        || (level == Sameness.GROUPS && patternOf(before).groups() != patternOf(after).groups())) {
      return false;
    }
    List<Written> next = before.after(old.parts().get(old.parts().size() - 1), null);
    int nearest = next.isEmpty() ? place.end() : before.place(next.get(0)).end();
    int farthest = before.text().length();
    for (int end :
        new TreeSet<>(List.of(nearest, Math.max(nearest, edit.reach().end()), farthest))) {
      Written first = old.withSequel(end, before);
      Written second = made.withSequel(end + edit.growth(), after);
      // Only at level words is it enough that whole matches agree.
      boolean ends = end == farthest && level == Sameness.WORDS && !before.subject().use().search();
      boolean isWorthIt = end < farthest || ends || end <= Math.max(nearest, edit.reach().end());
      if (first != null
          && second != null
          && isWorthIt
          && inAnyContext(ended(first, ends), ended(second, ends), before, level)) {
        return true;
      }
    }
    return false;
  }

  private static Written ended(Written tree, boolean atTheEnd) {
    return atTheEnd
        ? Written.sequence(List.of(tree, Written.leaf(Term.anchor("$", Anchors.END), "")))
        : tree;
  }

  private boolean inAnyContext(Written first, Written second, Draft draft, Sameness level) {
    WrittenPattern pattern = patternOf(draft);
    return Boolean.TRUE.equals(
        attempted(
            STEPS_PER_WINDOW,
            share ->
                Agreement.inAnyContext(
                        pattern.with(first),
                        pattern.with(second),
                        level,
                        draft.subject().alphabet(),
                        share)
                    .agrees(share)));
  }

  /** Returns null if it is not known. Without a search, a level above words holds for both uses. */
  @Nullable Boolean whole(Draft before, Draft after, Sameness level) {
    Agreement.Use first = before.subject().use();
    Agreement.Use second = after.subject().use();
    CodePointSet alphabet = before.subject().alphabet();
    long steps = outrun ? STEPS_FOR_THE_WHOLE / 100 : STEPS_FOR_THE_WHOLE;
    Boolean same =
        attempted(
            steps,
            share ->
                new Agreement(first, second, level, alphabet, share).agrees(share)
                    && (first.search()
                        || level == Sameness.WORDS
                        || new Agreement(first.as(true), second.as(true), level, alphabet, share)
                            .agrees(share)));
    if (same == null && level == Sameness.WORDS) {
      same =
          attempted(
              steps,
              share ->
                  Proofs.haveSameWords(words(first, share), words(second, share), alphabet, share));
    }
    outrun |= same == null;
    return same;
  }

  /** Gives the next level its own chance to compare whole patterns. */
  void startLevel() {
    outrun = false;
  }

  private static Term words(Agreement.Use use, Budget share) {
    return Readers.words(use.pattern(), use.search(), share);
  }

  private static WrittenPattern patternOf(Draft draft) {
    return draft.subject().use().pattern();
  }

  private @Nullable Boolean attempted(long steps, Function<Budget, @Nullable Boolean> proof) {
    try {
      return budget.attempted(steps, proof);
    } catch (KleeneException refusal) {
      if (refusal.kind() == KleeneException.Kind.LIMIT) {
        throw refusal;
      }
      return false;
    }
  }
}
