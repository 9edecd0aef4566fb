package dev.kleene.convert;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.LocaleClasses;
import dev.kleene.term.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a set of letters for grep, which has no escapes for letters and no ranges beyond ASCII.
 * What no named class covers is listed.
 */
final class GrepClasses {
  private static final int MOST_LISTED = 2000;

  /** A class stands before those that it includes. */
  private static final List<String> NAMES =
      List.of(
          "print", "graph", "alnum", "alpha", "punct", "upper", "lower", "cntrl", "space", "blank");

  private static final CodePointSet ASCII = CodePointSet.range(0, 0x7F);
  private static final CodePointSet VISIBLE = CodePointSet.range(' ', '~');

  /** Each of these is a letter only at some places of a class. */
  private static final CodePointSet TOUCHY = CodePointSet.ranges("--[[]^");

  private final CodePointSet assumed;
  private final boolean shorthands;
  private final Budget budget;

  GrepClasses(Style style, Budget budget) {
    this.assumed = style.form().assumed();
    this.shorthands = style.shorthands();
    this.budget = budget;
  }

  /** Takes a set of the assumed letters that is not empty. */
  String atom(CodePointSet set) {
    CodePointSet others = assumed.minus(set);
    if (others.isEmpty()) {
      return ".";
    } else if (set.size() == 1) {
      return ("\\^$.|?*+()[{".indexOf(set.first(0)) >= 0 ? "\\" : "")
          + Character.toString(set.first(0));
    }
    List<String> atoms = new ArrayList<>();
    for (boolean negated : new boolean[] {false, true}) {
      String inside = inside(negated ? others : set, negated);
      if (inside != null) {
        atoms.add((negated ? "[^" : "[") + inside + "]");
      }
    }
    return atoms.stream()
        .min(Comparator.comparing(Classes::hidesLetters).thenComparingInt(String::length))
        .orElseThrow(() -> tooLarge(Math.min(set.size(), others.size())));
  }

  private static KleeneException tooLarge(int size) {
    return Refusals.of(
        KleeneException.Kind.UNSUPPORTED,
        Fix.of(
                "large-class",
                "grep has no ranges beyond ASCII, so a class here would list " + size + " letters")
            .in("assume"));
  }

  /** Returns null if too many letters would have to be listed. */
  private @Nullable String inside(CodePointSet set, boolean negated) {
    StringBuilder named = new StringBuilder();
    CodePointSet left = set;
    for (String name : shorthands ? NAMES : List.<String>of()) {
      // Visible letters of ASCII read better as ranges, and a name takes time to load.
      if (!left.minus(VISIBLE).isEmpty()) {
        CodePointSet meaning = Objects.requireNonNull(LocaleClasses.named(name)).intersect(assumed);
        budget.work((long) meaning.rangeCount() + set.rangeCount());
        if (meaning.minus(set).isEmpty() && !meaning.intersect(left).minus(VISIBLE).isEmpty()) {
          named.append("[:").append(name).append(":]");
          left = left.minus(meaning);
        }
      }
    }
    if (left.minus(ASCII).size() > MOST_LISTED) {
      return null;
    }
    budget.work(10L * left.size());
    return placed(named + listed(left), left, negated);
  }

  /** A touchy letter is left out unless it lies inside a range. */
  private static String listed(CodePointSet set) {
    StringBuilder out = new StringBuilder();
    CodePointSet ascii = set.intersect(ASCII).minus(atEdges(set));
    for (int range = 0; range < ascii.rangeCount(); range++) {
      int span = ascii.last(range) - ascii.first(range);
      out.appendCodePoint(ascii.first(range))
          .append(span > 1 ? "-" : "")
          .append(span > 0 ? Character.toString(ascii.last(range)) : "");
    }
    CodePointSet wide = set.minus(ASCII);
    for (int range = 0; range < wide.rangeCount(); range++) {
      for (int letter = wide.first(range); letter <= wide.last(range); letter++) {
        out.appendCodePoint(letter);
      }
    }
    return out.toString();
  }

  /** Returns the touchy letters that would start or end a range. */
  private static CodePointSet atEdges(CodePointSet set) {
    CodePointSet.Builder edges = new CodePointSet.Builder();
    for (int range = 0; range < set.rangeCount(); range++) {
      for (int letter = set.first(range);
          letter <= set.last(range) && TOUCHY.contains(letter);
          letter++) {
        edges.add(letter, letter);
      }
      for (int letter = set.last(range);
          letter >= set.first(range) && TOUCHY.contains(letter);
          letter--) {
        edges.add(letter, letter);
      }
    }
    return edges.build();
  }

  /** Adds the touchy letters, each where it is one. */
  private static String placed(String rest, CodePointSet set, boolean negated) {
    CodePointSet edges = atEdges(set);
    String start = (edges.contains(']') ? "]" : "") + rest + (edges.contains('[') ? "[" : "");
    String caret = edges.contains('^') ? "^" : "";
    String dash = edges.contains('-') ? "-" : "";
    return start.isEmpty() && !negated ? dash + caret : start + caret + dash;
  }
}
