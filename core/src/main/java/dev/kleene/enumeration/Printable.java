package dev.kleene.enumeration;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.search.Effort;
import dev.kleene.search.Finder;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Terms;

/** Keeps test data usable: printable ASCII, and the letters that a pattern names itself. */
public final class Printable {
  private static final CodePointSet ASCII = CodePointSet.range(' ', '~');

  private Printable() {}

  /** Returns the language over those letters, or as it is if that would leave no word. */
  public static Regular restrict(Regular language, Demands demands, Budget budget) {
    CodePointSet.Builder named = new CodePointSet.Builder();
    named.add(ASCII);
    for (CodePointSet letters : demands.letters()) {
      named.add(namesItsLetters(letters) ? letters : CodePointSet.NONE);
    }
    boolean narrows = !language.term().isPlain();
    for (CodePointSet set : Terms.writtenSets(language.term(), budget)) {
      if (namesItsLetters(set)) {
        named.add(set);
      } else {
        narrows = true;
      }
    }
    Regular printable = new Regular(language.term(), named.build().intersect(language.alphabet()));
    return narrows && Finder.find(printable, demands, Effort.ANY, budget) != null
        ? printable
        : language;
  }

  /** A dot or a negated class names what it leaves out, unless that is all of ASCII. */
  private static boolean namesItsLetters(CodePointSet set) {
    return !set.contains(Character.MAX_CODE_POINT) || set.intersect(ASCII).isEmpty();
  }
}
