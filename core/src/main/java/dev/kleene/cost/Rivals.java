package dev.kleene.cost;

import dev.kleene.order.Sites;
import dev.kleene.syntax.Quoting;
import dev.kleene.written.Outline;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a pattern that compete for one word.
 *
 * @param one null for the search, which competes by starting again
 * @param loop the repeat in which both are ways to read the word; null if they are two repeats, of
 *     which the first hands over to the other
 */
public record Rivals(
    Growth.Contest contest, @Nullable Written one, Written other, @Nullable Written loop) {
  private static final int LONGEST_EXCERPT = 40;

  /** Returns those of each contest of a cost. */
  public static List<Rivals> of(Cost cost, Subject subject) {
    List<Rivals> all = new ArrayList<>();
    for (Growth.Contest contest : cost.growth().contests()) {
      Outline outline = subject.outline();
      Written first = repeatOver(partsOf(contest.one()), outline);
      Written second = repeatOver(partsOf(contest.other()), outline);
      if (cost.growth().degree() != Growth.EXPONENTIAL && second != null) {
        all.add(new Rivals(contest, first, second, null));
      } else if (second != null) {
        all.add(inOneLoop(contest, outline));
      }
    }
    return all;
  }

  private static List<Written> partsOf(List<Sites.Site> sites) {
    return sites.stream().map(Sites.Site::part).filter(Objects::nonNull).toList();
  }

  /** Returns the innermost repeat that holds all the parts. */
  private static @Nullable Written repeatOver(List<Written> parts, Outline outline) {
    if (parts.isEmpty()) {
      return null;
    }
    List<Written> distinct = parts.stream().distinct().toList();
    return outline.around(
        parts.get(0),
        outer ->
            outer.kind() == Written.Kind.REPEAT
                && (outer.counts().max() > 1 || (distinct.size() == 1 && isAlone(outer, outline)))
                && distinct.stream().allMatch(part -> outline.holds(outer, part)));
  }

  /** An optional part is a rival only where no repeat is around it, as in a row of them. */
  private static boolean isAlone(Written optional, Outline outline) {
    return outline.around(optional, Rivals::repeats) == null;
  }

  private static boolean repeats(Written part) {
    return part.kind() == Written.Kind.REPEAT && part.counts().max() > 1;
  }

  /** The two ways part at their first symbol. */
  private static Rivals inOneLoop(Growth.Contest contest, Outline outline) {
    List<Written> all = new ArrayList<>(partsOf(contest.one()));
    Written one = all.get(0);
    Written other = partsOf(contest.other()).get(0);
    all.addAll(partsOf(contest.other()));
    Written loop = Objects.requireNonNull(repeatOver(all, outline));
    if (one == other) {
      // One letter is reached in two ways: by going round an inner repeat, or the outer one.
      Written inner = Objects.requireNonNullElse(outline.around(one, Rivals::repeats), loop);
      Written outer = inner != loop ? loop : outline.around(loop, Rivals::repeats);
      return new Rivals(contest, inner, outer == null ? loop : outer, outer == null ? loop : outer);
    }
    Written shared =
        Objects.requireNonNull(outline.around(one, part -> outline.holds(part, other)));
    Written first = below(shared, one, outline);
    Written second = below(shared, other, outline);
    boolean inOrder = outline.place(first).start() <= outline.place(second).start();
    return new Rivals(contest, inOrder ? first : second, inOrder ? second : first, loop);
  }

  /** Returns the option that holds a letter or, in a row, the innermost repeat that does. */
  private static Written below(Written shared, Written letter, Outline outline) {
    Written found =
        outline.around(
            letter,
            part ->
                part == shared
                    || (shared.kind() == Written.Kind.OPTIONS
                        ? outline.parent(part) == shared
                        : part.kind() == Written.Kind.REPEAT));
    return found == null || found == shared ? letter : found;
  }

  /** Returns where they stand, from left to right and each place once. */
  public static List<Outline.Place> places(List<Rivals> all, Outline outline) {
    List<Outline.Place> places = new ArrayList<>();
    for (Rivals rivals : all) {
      if (rivals.one != null) {
        places.add(outline.place(rivals.one));
      }
      places.add(outline.place(rivals.other));
    }
    return places.stream()
        .distinct()
        .sorted(
            Comparator.comparingInt(Outline.Place::start).thenComparingInt(place -> -place.end()))
        .toList();
  }

  /** Returns one sentence on why a pattern with those rivals is slow. */
  public static String why(List<Rivals> all, boolean capped, String regex, Outline outline) {
    String more =
        all.size() < 2
            ? ""
            : ", and "
                + (all.size() == 2
                    ? "one more such pair multiplies"
                    : (all.size() - 1) + " more such pairs multiply")
                + " that";
    return all.get(0).why(regex, outline) + more + (capped ? ", until the counts run out" : "");
  }

  private String why(String regex, Outline outline) {
    String quoted = Quoting.of(contest.word());
    String second = excerpt(other, regex, outline);
    if (one == null) {
      return "in a long row of %s the search starts again at each one, and each time %s reads the rest of the row"
          .formatted(quoted, second);
    }
    String first = excerpt(one, regex, outline);
    if (loop == null) {
      return "in a long row of %s, %s can hand over at each one, and each time %s reads the rest of the row"
          .formatted(
              quoted,
              first,
              outline.place(one).equals(outline.place(other))
                  ? "its next round"
                  : first.equals(second) ? "the later " + second : second);
    }
    String ways =
        one == other
            ? first + " can read " + quoted + " in two ways"
            : other == loop
                ? quoted
                    + " can be read by a further round of "
                    + first
                    + " or of "
                    + second
                    + " around it"
                : first.equals(second)
                    ? quoted + " can be read by way of either " + first
                    : quoted + " can be read by way of " + first + " or by way of " + second;
    return ways + ", so each further one doubles the ways that must be tried";
  }

  private static String excerpt(Written part, String regex, Outline outline) {
    Outline.Place place = outline.place(part);
    String text = regex.substring(place.start(), place.end());
    return text.codePointCount(0, text.length()) <= LONGEST_EXCERPT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_EXCERPT - 3)) + "...";
  }
}
