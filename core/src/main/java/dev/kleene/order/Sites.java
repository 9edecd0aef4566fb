package dev.kleene.order;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.written.Outline;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers the letters of a pattern, and tells of each what its surroundings mean for its cost. */
public final class Sites {
  /**
   * A letter or a class, as it stands in the pattern.
   *
   * @param part null for the move of a search to its next start
   * @param endless whether it is in a repeat with no greatest count, within its lookaround
   * @param counted whether it is in a repeat with a large count
   * @param decisive whether a success from here is one of the whole pattern
   * @param farBehind whether it is in a lookbehind that reads without a bound
   */
  public record Site(
      @Nullable Written part,
      boolean endless,
      boolean counted,
      boolean decisive,
      boolean farBehind) {}

  /** The number of a letter that was not typed, such as one in the meaning of an anchor. */
  static final int UNTYPED = 0;

  static final int SEARCH = 1;

  private final List<Site> sites =
      new ArrayList<>(
          List.of(
              new Site(null, false, false, false, false),
              new Site(null, true, false, true, false)));
  private final Map<Written, Integer> numbers = new HashMap<>();
  private final Set<Written> unbounded = new HashSet<>();

  public Sites(WrittenPattern pattern, Outline outline, Budget budget) {
    List<Written> parts = outline.parts();
    for (Written part : parts) {
      if (Outline.isEndless(part) || part.children().stream().anyMatch(unbounded::contains)) {
        unbounded.add(part);
      }
    }
    Map<Written, Site> inside = new HashMap<>();
    for (int i = parts.size() - 1; i >= 0; i--) {
      budget.work(40);
      budget.allocate(150);
      Written part = parts.get(i);
      Site outer =
          inside.getOrDefault(outline.parent(part), new Site(null, false, false, true, false));
      Site site =
          part.kind() == Written.Kind.LOOK
              ? inLook(part, outer, pattern.rules())
              : new Site(
                  part,
                  outer.endless || Outline.isEndless(part),
                  outer.counted || Sketch.isLarge(part),
                  outer.decisive && part.kind() != Written.Kind.ATOMIC,
                  outer.farBehind);
      inside.put(part, site);
      if (part.kind() == Written.Kind.LETTERS) {
        numbers.put(part, sites.size());
        sites.add(site);
      }
    }
  }

  private Site inLook(Written look, Site outer, Rules rules) {
    boolean far = unbounded.contains(look);
    boolean behind = look.term().isLookbehind();
    if (far && (outer.farBehind || (behind && rules != Rules.JAVASCRIPT))) {
      throw Refusals.of(
          KleeneException.Kind.UNSUPPORTED,
          Fix.of(
              "far-lookbehind",
              "the steps of an endless repeat in a lookbehind are counted only for JavaScript,"
                  + " and not in a further lookaround"));
    }
    return new Site(look, false, outer.counted, false, far && behind);
  }

  int numberOf(Written letters) {
    return numbers.getOrDefault(letters, UNTYPED);
  }

  Site get(int number) {
    return sites.get(number);
  }
}
