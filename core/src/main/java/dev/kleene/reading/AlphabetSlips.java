package dev.kleene.reading;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Slip;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import java.util.List;

/** The slips in an alphabet. */
public final class AlphabetSlips {
  private AlphabetSlips() {}

  /** Returns what is likely wrong with an alphabet as it was typed. */
  public static List<Slip> of(String text, CodePointSet letters) {
    String inside =
        text.length() > 2 && text.startsWith("{") && text.endsWith("}")
            ? text.substring(1, text.length() - 1)
            : text;
    if (inside.equals(text) && !text.contains(",") && !text.contains(" ")) {
      return List.of();
    }
    String[] items = inside.split(inside.contains(",") ? " *, *" : " +", -1);
    boolean listed = items.length > 1;
    for (String item : items) {
      boolean range = item.length() == 3 && item.charAt(1) == '-' && inside.contains(",");
      listed &= (item.length() == 1 || range) && Character.isLetterOrDigit(item.charAt(0));
    }
    return listed || !inside.equals(text)
        ? List.of(new Slip(List.of(asClass(inside.replace(",", "").replace(" ", ""), letters)), 0))
        : List.of();
  }

  private static Fix asClass(String meant, CodePointSet typed) {
    String message =
        "an alphabet is the inside of a class, so braces, commas and spaces in it are letters; write ";
    Fix fix = Fix.of("alphabet-as-set", message + meant).in("alphabet");
    try {
      // Side by side, symbols may make a range or a negation that nobody typed.
      CodePointSet letters = JavaReader.alphabet(meant, new Budget(Limits.defaults()));
      return letters.intersect(typed).equals(letters) && !meant.startsWith("{")
          ? fix.setting("alphabet", meant)
          : fix;
    } catch (KleeneException noClass) {
      return fix;
    }
  }
}
