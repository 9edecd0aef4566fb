package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.reading.Readers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Written;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what PCRE and RE2 make of a pattern. Both write counted repeats out, and with their
 * usual settings reject a pattern that then grows too large.
 */
final class EngineSizes {
  /** Bytes, where links take two. */
  private static final double MOST_IN_PCRE = 65_535;

  /** Instructions, in two thirds of 8 MiB. */
  private static final double MOST_IN_RE2 = 698_000;

  /** A class of PCRE is a bit for each of the first 256 letters. */
  private static final int BITMAP = 33;

  private EngineSizes() {}

  /** Returns a warning if the engine is likely to reject the pattern, and otherwise null. */
  static @Nullable Fix excess(String text, Syntax syntax, Budget budget) {
    if (syntax != Syntax.PCRE && syntax != Syntax.RE2) {
      return null;
    }
    Written root =
        Objects.requireNonNull(new Readers(syntax, false, false, null).written(text, budget))
            .root();
    boolean pcre = syntax == Syntax.PCRE;
    double size =
        root.<Double>fold(budget, pcre ? EngineSizes::bytesInPcre : EngineSizes::instructionsInRe2);
    return size <= (pcre ? MOST_IN_PCRE : MOST_IN_RE2)
        ? null
        : Fix.of(
            "too-large-for-engine",
            (pcre ? "PCRE" : "RE2")
                + " writes counted repeats out, and with its usual settings is likely to reject the result as too large; check the length in code, and repeat with + or *");
  }

  private static double bytesInPcre(Written part, List<Double> below) {
    double inside = below.stream().mapToDouble(size -> size).sum();
    return switch (part.kind()) {
      case LETTERS -> classInPcre(part);
      case OPTIONS -> inside + 3.0 * (below.size() - 1);
      case GROUP -> inside + (part.captures() ? 8 : 6);
      case LOOK -> inside + 6;
      case ATOMIC -> inside + (part.atomicity() == Written.Atomicity.BRACKETED ? 6 : 0);
      case REPEAT ->
          part.body().kind() == Written.Kind.LETTERS
              ? inside + (copies(part) > 1 ? 5 : 1)
              : inside * copies(part) + 7 * optional(part);
      case ANCHOR -> 1;
      default -> inside;
    };
  }

  private static double classInPcre(Written part) {
    String typed = part.typed();
    if (!typed.startsWith("[")) {
      return typed.equals(".") || typed.matches("\\\\[dswhvDSWHV]") ? 1 : 2;
    }
    // Past the bitmap, a letter or a property takes about half the characters that name it.
    CodePointSet set = part.term().letters();
    CodePointSet listed = typed.startsWith("[^") ? set.complement() : set;
    return listed.size() == 1
        ? 2
        : listed.ceiling(0x100) < 0 ? BITMAP : BITMAP + 4 + typed.length() / 2.0;
  }

  private static double instructionsInRe2(Written part, List<Double> below) {
    double inside = below.stream().mapToDouble(size -> size).sum();
    return switch (part.kind()) {
      case LETTERS -> classInRe2(part.term().letters());
      case OPTIONS -> inside + below.size() - 1;
      case GROUP -> inside + (part.captures() ? 2 : 0);
      case REPEAT -> inside * copies(part) + optional(part) + 1;
      case ANCHOR -> 1;
      default -> inside;
    };
  }

  /** A class is a trie over UTF-8, in which a range takes a branch and a test or two. */
  private static double classInRe2(CodePointSet set) {
    double size = -1;
    for (int range = 0; range < set.rangeCount(); range++) {
      size += set.last(range) < 0x80 ? 2 : 2.6;
    }
    return Math.max(1, size);
  }

  private static double copies(Written repeat) {
    Written.Counts counts = repeat.counts();
    return counts.max() == Term.UNBOUNDED ? Math.max(1, counts.min()) : counts.max();
  }

  private static double optional(Written repeat) {
    return Math.max(0, copies(repeat) - repeat.counts().min() - 1);
  }
}
