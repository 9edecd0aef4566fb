package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * In a lookbehind the JDK steps back by chars, and so misjudges a letter that takes two, unless the
 * rest of the pattern has such a letter itself.
 */
final class JdkLookbehinds {
  private static final String NO_COPY_OF_A_PAIR = Character.toString(0x1F600) + "{0}";

  private JdkLookbehinds() {}

  /**
   * Returns what must follow the body of a lookbehind, without changing its meaning.
   *
   * @param onlyClass the text of the body, if that is a single class
   */
  static String ending(Term body, @Nullable String onlyClass, Style style, Budget budget) {
    CodePointSet pairs = style.form().assumed().intersect(CodeUnits.PAIRS);
    if (style.target() != Target.JAVA || pairs.isEmpty()) {
      return "";
    }
    List<CodePointSet> sets = new ArrayList<>();
    Terms.<Boolean>fold(
        body,
        budget,
        term ->
            term.isLookaround() || term.kind() == Term.Kind.ANCHOR ? List.of() : term.children(),
        (term, parts) -> term.kind() == Term.Kind.LETTERS && sets.add(term.letters()));
    CodePointSet taken = CodePointSet.unionOf(sets).intersect(pairs);
    if (onlyClass == null) {
      return taken.isEmpty() ? "" : NO_COPY_OF_A_PAIR;
    } else if (Pattern.matches(style.enclose(onlyClass), "" + Character.MIN_LOW_SURROGATE)) {
      // One step back it sees a second half, which this class takes for a letter.
      return taken.equals(pairs) ? "" : NO_COPY_OF_A_PAIR;
    }
    return taken.isEmpty() ? "" : "{1,2}";
  }
}
