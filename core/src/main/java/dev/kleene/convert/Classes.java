package dev.kleene.convert;

import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a set of letters as one atom of a pattern, by the names that mean the same in its dialect.
 */
public final class Classes {
  /** A set with more ranges may be shorter by properties. */
  private static final int MANY_RANGES = 8;

  /** A set with no more ranges is read at a glance. */
  private static final int FEW_RANGES = 3;

  /** No letter has more cases. */
  private static final int MOST_CASES = 4;

  /** The letters that flag i may take for one of a to z. */
  private static final CodePointSet FOLDED_TO_SMALL =
      CodePointSet.ranges("AZ\u017F\u017F\u212A\u212A");

  /** RE2/J never finishes compiling a class with one of these under flag i. */
  private static final CodePointSet FOLDED_FOR_EVER = CodePointSet.range(0x1C80, 0x1C88);

  private static final String CATEGORIES =
      "L N M P S Z Lu Ll Lt Lm Lo Nd Nl No Mn Mc Me Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs C Cc Cf";

  private static final Pattern CATEGORY =
      Pattern.compile("\\\\[pP]\\{(" + CATEGORIES.replace(' ', '|') + ")}");

  /** What must not stay as typed where shorthands are not wanted: tools differ on all of it. */
  private static final Pattern NOT_PORTABLE =
      Pattern.compile("\\\\[^tnfr\\\\^$.|?*+()\\[\\]{}-]|(?<!^)(?<!\\\\)\\[|&&|--|~~");

  /** What may run together with the next atom, or be read as a count. */
  private static final Pattern UNSAFE_ALONE =
      Pattern.compile("[{}\\])*+?]|\\\\(\\d+|x\\p{XDigit}?|[uck])");

  private final Style style;
  private final Target target;
  private final CodePointSet assumed;
  private final Budget budget;
  private final Map<String, Optional<CodePointSet>> meanings = new HashMap<>();
  private final Map<CodePointSet, Optional<String>> written = new HashMap<>();
  private final GrepClasses grep;
  private boolean namesFit = true;

  Classes(Style style, Budget budget) {
    this.style = style;
    this.target = style.target();
    this.assumed = style.form().assumed();
    this.budget = budget;
    this.grep = new GrepClasses(style, budget);
  }

  /** Writes a class of Java for people to read. */
  public static String write(CodePointSet set) {
    return new Classes(
            Style.plain(OutputForm.of(Syntax.JAVA), null), Budget.forCache(Long.MAX_VALUE))
        .of(set);
  }

  /** Returns the atom of a set that is known to have one. */
  String of(CodePointSet set) {
    return Objects.requireNonNull(spelled(set));
  }

  /** Returns null if the flags allow no atom, as flag i allows none for a small letter alone. */
  @Nullable String spelled(CodePointSet set) {
    Optional<String> known = written.get(set);
    if (known == null) {
      CodePointSet own = set.intersect(assumed);
      Habits habits = style.followed();
      String typed = habits == null ? "" : habits.of(set);
      boolean direct = !style.has('i') && (target != Target.JS || style.has('u'));
      known = direct ? Optional.of(atom(own)) : checked(own);
      if (known.map(String::length).orElse(Integer.MAX_VALUE) >= typed.length()
          && mayStay(typed, set)) {
        known = Optional.of(typed);
      }
      budget.allocate(100 + 2L * known.orElse("").length());
      written.put(set, known);
    }
    return known.orElse(null);
  }

  /** Tells whether a class that was typed in any dialect can stand for the set here. */
  boolean mayStay(String typed, CodePointSet set) {
    budget.work(100 + 10L * typed.length());
    return !typed.isEmpty()
        && !hidesLetters(typed)
        && !UNSAFE_ALONE.matcher(typed).matches()
        && !target.mayBalk(typed)
        && (style.shorthands() || !NOT_PORTABLE.matcher(typed).find())
        && budget.attempt(Long.MAX_VALUE, share -> meaningIfAny(typed, share))
        && means(typed, set.intersect(assumed))
        && (target.nothing().isEmpty() || !set.isEmpty());
  }

  /** Tells whether a pattern has a letter that does not show, and may not survive being pasted. */
  static boolean hidesLetters(String pattern) {
    return pattern.codePoints().anyMatch(letter -> letter != ' ' && Source.isHidden(letter));
  }

  private boolean means(String text, CodePointSet set) {
    CodePointSet listed = text.startsWith("[^") ? assumed.minus(set) : set;
    boolean hangs =
        target == Target.RE2
            && style.has('i')
            && text.startsWith("[")
            && !listed.intersect(FOLDED_FOR_EVER).isEmpty();
    return !hangs && meaningIfAny(text, budget).equals(Optional.of(set));
  }

  /**
   * Returns the shortest atom that is read back as the set, with or without the cases that flag i
   * adds.
   */
  private Optional<String> checked(CodePointSet set) {
    List<CodePointSet> parts = new ArrayList<>();
    if (style.has('i')) {
      for (int i = 0; set.size() <= MOST_CASES && i < set.size(); i++) {
        parts.add(
            Character.isLowerCase(set.member(i)) ? 0 : parts.size(),
            CodePointSet.of(set.member(i)));
      }
      parts.sort(Comparator.comparing(part -> part.first(0) >= 0x80));
      parts.addAll(
          List.of(set.minus(FOLDED_TO_SMALL), set.union(FOLDED_TO_SMALL.intersect(assumed))));
    }
    parts.add(set);
    return parts.stream()
        .map(this::atom)
        .filter(atom -> means(atom, set))
        .min(Comparator.comparingInt(String::length));
  }

  private String atom(CodePointSet set) {
    budget.work(100 + 100L * set.rangeCount());
    CodePointSet others = assumed.minus(set);
    if (set.isEmpty() && !target.nothing().isEmpty()) {
      return target.nothing();
    } else if (!target.isLikePerl()) {
      return grep.atom(set);
    } else if (set.isEmpty() || others.isEmpty()) {
      String all =
          style.shorthands()
              ? "\\s\\S"
              : ranges(
                  style.has('u') || target != Target.JS ? assumed : assumed.minus(CodeUnits.PAIRS));
      return set.isEmpty() ? "[^" + all + "]" : style.has('s') ? "." : "[" + all + "]";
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
    return assumed.equals(CodePointSet.ALL)
            && set.rangeCount() <= MANY_RANGES
            && others.rangeCount() <= MANY_RANGES + 2
        ? wide ? negated : plain
        : negated.length() < plain.length() ? negated : plain;
  }

  /** Returns the names worth a try, each before its opposite. */
  private List<String> names(CodePointSet set) {
    List<String> names = new ArrayList<>();
    if (!style.shorthands()) {
      return names;
    }
    boolean many = set.rangeCount() > MANY_RANGES;
    Habits habits = style.followed();
    // Names that are for all of Unicode take time to load.
    if (many || (target != Target.PYTHON && target != Target.RUST)) {
      names.addAll(List.of("\\w", "\\W", "\\d", "\\D", "\\s", "\\S"));
    }
    if (set.rangeCount() <= FEW_RANGES && habits != null && !habits.usesNames()) {
      // These save next to nothing, and would stand out.
      names.removeAll(List.of("\\d", "\\D"));
    }
    if (many && !target.script.isEmpty() && (style.has('u') || target != Target.JS)) {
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

  /** A name that is refused stands for no letter, and so is never worth writing. */
  private CodePointSet meaning(String name, Budget share) {
    return meaningIfAny(name, share).orElse(CodePointSet.NONE);
  }

  /**
   * Returns the assumed letters that a text stands for, if it is a class and takes no half of one.
   */
  private Optional<CodePointSet> meaningIfAny(String text, Budget share) {
    Optional<CodePointSet> set = meanings.get(text);
    if (set == null) {
      // Java's categories are those of JavaScript, which are quicker to find.
      // Flag i changes only those of the three cases.
      boolean category =
          target == Target.JAVA
              && CATEGORY.matcher(text).matches()
              && !(style.has('i') && text.matches("...L[ult]."));
      Term term =
          (category ? Style.plain(OutputForm.of(Syntax.ECMA), null) : style).meaning(text, share);
      set =
          term == null
                  || term.kind() != Term.Kind.LETTERS
                  || (style.splitsLetters() && CodeUnits.hasHalves(term.letters()))
              ? Optional.empty()
              : Optional.of(term.letters().intersect(assumed));
      meanings.put(text, set);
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
