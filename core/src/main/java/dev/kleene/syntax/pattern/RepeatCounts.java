package dev.kleene.syntax.pattern;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.PatternReader.Bounds;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Written;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the counts in braces of a {@link Flavor}, and holds them to its bounds. */
final class RepeatCounts {
  private final Flavor flavor;
  private final Source source;
  private final Flags flags;
  private final Runnable skipIgnored;
  private final Budget budget;

  /** For each repeat, the product of the counts that the engine would write out in it. */
  private final Map<Term, Long> copies = new HashMap<>();

  RepeatCounts(Flavor flavor, Source source, Flags flags, Runnable skipIgnored, Budget budget) {
    this.flavor = flavor;
    this.source = source;
    this.flags = flags;
    this.skipIgnored = skipIgnored;
    this.budget = budget;
  }

  /** At a brace, reads the counts; returns null, having read nothing, if it is a letter. */
  @Nullable Bounds read() {
    int place = source.place();
    source.next();
    long min = count();
    boolean comma = source.take(',');
    if (flavor.has(Trait.SPACED_COUNTS)) {
      skipIgnored.run();
    }
    long max = !comma ? min : source.peek() == '}' ? Term.UNBOUNDED : count();
    boolean openMinimum = source.text().startsWith("{,", place) && max >= 0;
    if (((min < 0 || max < 0) && !(openMinimum && flavor.has(Trait.OPEN_MINIMUM)))
        || !source.take('}')) {
      if (flavor.has(Trait.SPACED_COUNTS)) {
        throw source.error(place, "a count is written {2}, {2,} or {2,5}; \\{ is the brace");
      } else if (openMinimum && max != Term.UNBOUNDED && source.peek() == '}') {
        source.warn(
            place,
            Fix.of(
                "open-minimum",
                "here {," + max + "} is plain text and no repeat; write {0," + max + "}"),
            Edit.insert(place + 1, "0"));
      } else if (min >= 0 && comma && source.peek() == ' ' && Numerals.isDigit(source.peek(1))) {
        warnOfSpace(place);
      }
      source.moveTo(place);
      return null;
    }
    long most = flavor.family.mostCopies;
    if (min > most || (max > most && max != Term.UNBOUNDED)) {
      throw flavor.has(Trait.ENDLESS_COUNTS)
          ? source.error(KleeneException.Kind.LIMIT, place, "a count is at most 10^18")
          : source.error(place, "a count is at most " + most);
    }
    return new Bounds(Math.max(0, min), max);
  }

  /** The source is at the space after the comma of what starts like a repeat at that place. */
  private void warnOfSpace(int place) {
    Fix fix =
        Fix.of(
            "spaced-repeat", "with a space in it this is plain text and no repeat; drop the space");
    while (source.peek() == ' ' || Numerals.isDigit(source.peek())) {
      source.next();
    }
    if (source.take('}')) {
      source.warn(
          place, fix, new Edit(place, source.place(), source.since(place).replace(" ", "")));
    } else {
      source.warn(place, fix);
    }
  }

  /** Returns -1 if there is no count here. */
  private long count() {
    if (flavor.has(Trait.SPACED_COUNTS)) {
      return spacedCount();
    }
    boolean padded =
        flavor.has(Trait.UNPADDED_COUNTS)
            && source.peek() == '0'
            && Numerals.isDigit(source.peek(1));
    return Numerals.isDigit(source.peek()) && !padded ? flags.decimal() : -1;
  }

  /** White space may stand around the digits, and what is ignored between them. */
  private long spacedCount() {
    skipSpace();
    long count = -1;
    while (Numerals.isDigit(source.peek())) {
      count = 10 * Math.min(Math.max(0, count), flavor.family.mostCopies) + source.next() - '0';
      skipIgnored.run();
    }
    skipSpace();
    return count;
  }

  private void skipSpace() {
    for (skipIgnored.run(); Properties.WHITE_SPACE.contains(source.peek()); skipIgnored.run()) {
      source.next();
    }
  }

  void requireFewCopies(Written repeat, int place) {
    long inner =
        Terms.<Written, Long>foldTree(
            repeat.body(),
            budget,
            part -> part.kind() == Written.Kind.REPEAT ? List.of() : part.children(),
            (part, below) ->
                below.isEmpty() ? copies.getOrDefault(part.term(), 1L) : Collections.max(below));
    Written.Counts counts = repeat.counts();
    long all =
        counts.max() == 0
            ? 1
            : inner * (counts.max() == Term.UNBOUNDED ? Math.max(1, counts.min()) : counts.max());
    if (all > flavor.family.mostCopies) {
      throw source.error(
          place,
          "in "
              + flavor.family.name
              + " nested counts may multiply to at most "
              + flavor.family.mostCopies);
    }
    copies.put(repeat.term(), all);
  }
}
