package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes a set of letters as one atom of a pattern, by the names that mean the same in its dialect.
 */
public final class Classes {
  /** A set with more ranges may be shorter by properties. */
  private static final int MANY_RANGES = 8;

  private static final String CATEGORIES =
      "L N M P S Z Lu Ll Lt Lm Lo Nd Nl No Mn Mc Me Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs C Cc Cf";

  private final Target target;
  private final Budget budget;
  private final Map<String, CodePointSet> meanings = new HashMap<>();
  private final Map<CodePointSet, String> written = new HashMap<>();
  private boolean namesFit = true;

  Classes(Target target, Budget budget) {
    this.target = target;
    this.budget = budget;
  }

  /** Writes a class of Java for people to read. */
  public static String write(CodePointSet set) {
    return new Classes(Target.JAVA, Budget.forCache(Long.MAX_VALUE)).of(set);
  }

  /** The atom also means the same with the extended operators. */
  String of(CodePointSet set) {
    String known = written.get(set);
    if (known == null) {
      known = atom(set);
      budget.allocate(100 + 2L * known.length());
      written.put(set, known);
    }
    return known;
  }

  private String atom(CodePointSet set) {
    budget.work(100 + 100L * set.rangeCount());
    CodePointSet others = set.complement();
    if (set.isEmpty() || others.isEmpty()) {
      return set.isEmpty() ? "[^\\s\\S]" : "[\\s\\S]";
    } else if (set.size() == 1 && set.first(0) != '&' && set.first(0) != '~') {
      return letter(set.first(0), "\\^$.|?*+()[]{}");
    } else if (others.rangeCount() < MANY_RANGES && set.equals(meaning("."))) {
      return ".";
    }
    List<String> names = names(set.rangeCount() > others.rangeCount() ? others : set);
    for (String name : names) {
      if (set.equals(meaning(name))) {
        return name;
      }
    }
    String plain = "[" + inside(set, names) + "]";
    String negated = "[^" + inside(others, names) + "]";
    boolean wide = set.contains(Character.MAX_CODE_POINT);
    // A few letters read better listed than as all but the others.
    return set.rangeCount() <= MANY_RANGES && others.rangeCount() <= MANY_RANGES + 2
        ? wide ? negated : plain
        : negated.length() < plain.length() ? negated : plain;
  }

  /** Returns the names worth a try, each before its opposite. */
  private List<String> names(CodePointSet set) {
    List<String> names = new ArrayList<>();
    boolean many = set.rangeCount() > MANY_RANGES;
    // Python's names are for all of Unicode, and take time to load.
    if (many || target != Target.PYTHON) {
      names.addAll(List.of("\\w", "\\W", "\\d", "\\D", "\\s", "\\S"));
    }
    if (many && !target.script.isEmpty()) {
      List<String> properties = new ArrayList<>();
      for (String category : CATEGORIES.split(" ", -1)) {
        properties.add("\\p{" + category + "}");
      }
      Character.UnicodeScript script = Character.UnicodeScript.of(set.first(set.rangeCount() / 2));
      if (script != Character.UnicodeScript.UNKNOWN
          && !script.name().contains("_")
          && script != Character.UnicodeScript.SIGNWRITING) {
        properties.add(
            target.script.formatted(
                script.name().charAt(0) + script.name().substring(1).toLowerCase(Locale.ROOT)));
      }
      for (String property : properties) {
        names.addAll(List.of(property, "\\P" + property.substring(2)));
      }
    }
    if (many) {
      // Ranges say the same as names, so a small limit costs length and not the answer.
      namesFit =
          namesFit
              && budget.attempt(
                  Long.MAX_VALUE, share -> names.forEach(name -> meaning(name, share)));
    }
    return many && !namesFit ? List.of() : names;
  }

  private CodePointSet meaning(String name) {
    return meaning(name, budget);
  }

  private CodePointSet meaning(String name, Budget share) {
    CodePointSet set = meanings.get(name);
    if (set == null) {
      // Java's categories are those of JavaScript, which are quicker to find.
      boolean category =
          target == Target.JAVA && name.length() <= "\\p{Lu}".length() && name.endsWith("}");
      set = (category ? Target.ECMA : target).meaning(name, share).letters();
      meanings.put(name, set);
    }
    return set;
  }

  /**
   * Takes the name that saves most until none saves anything, and lists the ranges that are left.
   */
  private String inside(CodePointSet set, List<String> names) {
    List<String> subsets = new ArrayList<>();
    for (String name : names) {
      budget.work(set.rangeCount() + 20L);
      if (meaning(name).minus(set).isEmpty()) {
        subsets.add(name);
      }
    }
    StringBuilder named = new StringBuilder();
    CodePointSet left = set;
    while (true) {
      String best = "";
      long least = weight(set, left);
      for (String name : subsets) {
        budget.work(10L * set.rangeCount());
        long cost = name.length() + weight(set, left.minus(meaning(name)));
        best = cost < least ? name : best;
        least = Math.min(least, cost);
      }
      if (best.isEmpty()) {
        return named + ranges(needed(set, left));
      }
      named.append(best);
      left = left.minus(meaning(best));
    }
  }

  /** Estimates the length of the ranges that are still needed. */
  private static long weight(CodePointSet set, CodePointSet left) {
    CodePointSet needed = needed(set, left);
    long weight = 0;
    for (int range = 0; range < needed.rangeCount(); range++) {
      int span = needed.last(range) - needed.first(range);
      int each = needed.last(range) >= ' ' && needed.last(range) < 0x7F ? 1 : 3;
      weight += span == 0 ? each : span == 1 ? 2 * each : 2 * each + 1;
    }
    return weight;
  }

  /** Returns of each range of the set the part from its first letter that is left to its last. */
  private static CodePointSet needed(CodePointSet set, CodePointSet left) {
    CodePointSet.Builder needed = new CodePointSet.Builder();
    for (int range = 0, piece = 0; range < set.rangeCount(); range++) {
      int first = piece;
      while (piece < left.rangeCount() && left.first(piece) <= set.last(range)) {
        piece++;
      }
      if (piece > first) {
        needed.add(left.first(first), left.last(piece - 1));
      }
    }
    return needed.build();
  }

  private String ranges(CodePointSet set) {
    StringBuilder out = new StringBuilder();
    String special = target == Target.JAVA ? "\\^-[]&" : "\\^-[]";
    boolean dash = false;
    for (int range = 0; range < set.rangeCount(); range++) {
      int first = set.first(range);
      int last = set.last(range);
      if (first <= '-' && last >= '-' && last - first < 2) {
        // A dash needs no backslash at the end.
        dash = true;
        first += first == '-' ? 1 : 0;
        last -= last == '-' ? 1 : 0;
      }
      out.append(first <= last ? letter(first, special) : "")
          .append(last - first > 1 ? "-" : "")
          .append(last > first ? letter(last, special) : "");
    }
    return out.append(dash ? "-" : "").toString();
  }

  private String letter(int letter, String special) {
    int named = "\t\n\f\r".indexOf(letter);
    if (named >= 0 || special.indexOf(letter) >= 0 || (letter == '/' && target == Target.JS)) {
      return "\\" + (named >= 0 ? "tnfr".charAt(named) : (char) letter);
    }
    boolean isMark = Character.getType(letter) == Character.NON_SPACING_MARK;
    if (letter == ' ' || !(Source.isHidden(letter) || isMark)) {
      return Character.toString(letter);
    }
    return (letter <= 0xFF ? "\\x%02X" : letter <= 0xFFFF ? target.narrowEscape : target.wideEscape)
        .formatted(letter);
  }
}
