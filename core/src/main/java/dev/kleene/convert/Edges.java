package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Parts;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.List;

/**
 * In a search, a condition at either end of a pattern can take the letters that it looks at: {@code
 * (\w+)$} becomes {@code (\w+)\n?$}. The match grows, but the same texts are found and the groups
 * stay. A condition that also looks inward is misjudged, so the result is a guess.
 */
final class Edges {
  /** A part, and whether nothing is matched before it, or after it. */
  private record Placed(Written part, boolean first, boolean last) {}

  private final Regular language;
  private final Parts parts;
  private final PatternPrinter printer;
  private final Budget budget;

  Edges(Regular language, Parts parts, PatternPrinter printer) {
    this.language = language;
    this.parts = parts;
    this.printer = printer;
    this.budget = parts.budget();
  }

  /**
   * Returns the tree with the conditions at its ends that cannot be written turned into letters.
   */
  Written consumed(Written root) {
    return Terms.<Placed, Written>foldTree(
        new Placed(root, true, true),
        budget,
        this::below,
        (placed, below) ->
            below.isEmpty() ? consumed(placed) : parts.with(placed.part, List.copyOf(below)));
  }

  private List<Placed> below(Placed placed) {
    Written part = placed.part;
    boolean optional = part.kind() == Written.Kind.REPEAT && part.counts().max() == 1;
    boolean inRow = part.kind() == Written.Kind.SEQUENCE;
    if (!(placed.first || placed.last)
        || !(inRow
            || optional
            || part.kind() == Written.Kind.OPTIONS
            || part.kind() == Written.Kind.GROUP)) {
      return List.of();
    }
    List<Written> children = part.children();
    List<Placed> below = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      boolean first = placed.first && (!inRow || i == 0);
      boolean last = placed.last && (!inRow || i == children.size() - 1);
      Written child = children.get(i);
      Term half =
          inRow && first != last
              ? printer.anchors().between(Written.termsOf(children), i)
              : child.term();
      below.add(new Placed(half == child.term() ? child : Written.of(half, budget), first, last));
    }
    return below;
  }

  private Written consumed(Placed placed) {
    Written part = placed.part;
    boolean condition = part.kind() == Written.Kind.ANCHOR || part.kind() == Written.Kind.LOOK;
    if (!condition
        || placed.first == placed.last
        || part.hasGroups()
        || printer.canWrite(part.term())) {
      return part;
    }
    Term outward = placed.last ? part.term() : Terms.reverse(part.term(), budget);
    Term ending =
        new Routes(printer::classLength, budget)
            .ending(language.with(Term.concat(outward, Term.ANY_TEXT)));
    return ending == null
        ? part
        : Written.leaf(placed.last ? ending : Terms.reverse(ending, budget), "");
  }
}
