package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The letters that have a Unicode property. They are read off the running JDK by showing it every
 * letter, so its names, its aliases and its version of Unicode hold without a copy of its tables.
 */
public final class Properties {
  public static final CodePointSet DIGITS = CodePointSet.range('0', '9');
  public static final CodePointSet WORD = CodePointSet.ranges("09AZ__az");

  static final CodePointSet SPACE = CodePointSet.ranges("\t\r  ");
  static final CodePointSet VERTICAL = CodePointSet.ranges("\n\r\u0085\u0085\u2028\u2029");
  static final CodePointSet HORIZONTAL =
      CodePointSet.ranges(
          "\t\t  \u00A0\u00A0\u1680\u1680\u180E\u180E\u2000\u200A\u202F\u202F\u205F\u205F"
              + "\u3000\u3000");

  static final CodePointSet ANY_SPACE = HORIZONTAL.union(VERTICAL);
  static final CodePointSet WHITE_SPACE = ANY_SPACE.minus(CodePointSet.of(0x180E));

  /** The binary properties that {@link #ecma} knows, under each of their names. */
  private static final String BINARY =
      "Any ASCII Assigned ASCII_Hex_Digit AHex Hex_Digit Hex Alphabetic Alpha Lowercase Lower Uppercase Upper White_Space space Ideographic Ideo Join_Control Join_C Noncharacter_Code_Point NChar";

  private static final int BLOCK = 1 << 12;

  /** What the JDK has been asked so far, for all threads. It has endless spellings of a name. */
  private static final Map<String, CodePointSet> PROBED = new ConcurrentHashMap<>();

  private static final int MOST_PROBED = 500;

  /** The general categories, at the places that {@link Character#getType} gives them. */
  private static final List<String> TYPES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" "));

  /** The letters of each general category, found in one pass when the first is needed. */
  private static final class Categories {
    static final List<CodePointSet> BY_TYPE = byType();

    private static List<CodePointSet> byType() {
      CodePointSet.Builder[] sets = new CodePointSet.Builder[TYPES.size()];
      Arrays.setAll(sets, type -> new CodePointSet.Builder());
      int first = 0;
      int type = Character.getType(first);
      for (int letter = 1; letter <= Character.MAX_CODE_POINT; letter++) {
        int next = Character.getType(letter);
        if (next != type) {
          sets[type].add(first, letter - 1);
          first = letter;
          type = next;
        }
      }
      sets[type].add(first, Character.MAX_CODE_POINT);
      return Arrays.stream(sets).map(CodePointSet.Builder::build).toList();
    }
  }

  /** The JDK's name of each general category, then the names that JavaScript has for it. */
  private static final String CATEGORIES =
      """
      L Letter,LC Cased_Letter,Lu Uppercase_Letter,Ll Lowercase_Letter,Lt Titlecase_Letter,\
      Lm Modifier_Letter,Lo Other_Letter,M Mark Combining_Mark,Mn Nonspacing_Mark,\
      Mc Spacing_Mark,Me Enclosing_Mark,N Number,Nd Decimal_Number digit,Nl Letter_Number,\
      No Other_Number,P Punctuation punct,Pc Connector_Punctuation,Pd Dash_Punctuation,\
      Ps Open_Punctuation,Pe Close_Punctuation,Pi Initial_Punctuation,Pf Final_Punctuation,\
      Po Other_Punctuation,S Symbol,Sm Math_Symbol,Sc Currency_Symbol,Sk Modifier_Symbol,\
      So Other_Symbol,Z Separator,Zs Space_Separator,Zl Line_Separator,Zp Paragraph_Separator,\
      C Other,Cc Control cntrl,Cf Format,Cs Surrogate,Co Private_Use,Cn Unassigned""";

  private final Budget budget;
  private final Map<String, CodePointSet> known = new HashMap<>();

  Properties(Budget budget) {
    this.budget = budget;
  }

  /** Returns the letters that a Java regex of one class matches, or null if the JDK rejects it. */
  @Nullable CodePointSet java(String flags, String oneClass) {
    String regex = "(?" + flags + ")" + oneClass + "+";
    try {
      return known.computeIfAbsent(regex, this::probed);
    } catch (PatternSyntaxException e) {
      return null;
    }
  }

  static boolean isCategory(String name) {
    return name.matches("[A-Z][a-z]?") && TYPES.stream().anyMatch(type -> type.startsWith(name));
  }

  /** Returns the letters of general categories, each named by one letter or two. */
  CodePointSet categories(String... names) {
    String key = String.join(" ", names);
    CodePointSet set = known.get(key);
    if (set == null) {
      List<CodePointSet> sets = new ArrayList<>();
      for (int type = 0; type < TYPES.size(); type++) {
        for (String name : names) {
          if (TYPES.get(type).startsWith(name)) {
            sets.add(Categories.BY_TYPE.get(type));
          }
        }
      }
      budget.work(50_000);
      set = CodePointSet.unionOf(sets);
      known.put(key, set);
    }
    return set;
  }

  CodePointSet alphabetic() {
    return Objects.requireNonNull(ecma("Alphabetic"));
  }

  /** Returns the letters of a script, by its name or its code in any case, or null. */
  @Nullable CodePointSet script(String name) {
    return name.matches("\\w+") ? java("", "\\p{sc=" + name + "}") : null;
  }

  /** Returns the letters of a JavaScript property, or null if the JDK has no such data. */
  @Nullable CodePointSet ecma(String property) {
    int equals = property.indexOf('=');
    String name = equals < 0 ? "" : property.substring(0, equals);
    String value = property.substring(equals + 1);
    if (name.equals("Script") || name.equals("sc")) {
      return value.matches("[A-Z]\\w*") ? script(value) : null;
    }
    if (equals < 0 || name.equals("General_Category") || name.equals("gc")) {
      for (String category : CATEGORIES.split(",", -1)) {
        List<String> names = List.of(category.split(" ", -1));
        if (names.contains(value)) {
          return names.get(0).equals("LC")
              ? categories("Lu", "Ll", "Lt")
              : categories(names.get(0));
        }
      }
    }
    return switch (property) {
      case "Any" -> CodePointSet.ALL;
      case "ASCII" -> CodePointSet.range(0, 0x7F);
      case "ASCII_Hex_Digit", "AHex" -> CodePointSet.ranges("09AFaf");
      case "Hex_Digit", "Hex" -> CodePointSet.ranges("09AFaf０９ＡＦａｆ");
      case "Alphabetic", "Alpha" -> java("", "\\p{IsAlphabetic}");
      case "Lowercase", "Lower" -> java("", "\\p{IsLowercase}");
      case "Uppercase", "Upper" -> java("", "\\p{IsUppercase}");
      case "White_Space", "space" -> java("", "\\p{IsWhite_Space}");
      case "Ideographic", "Ideo" -> java("", "\\p{IsIdeographic}");
      case "Join_Control", "Join_C" -> java("", "\\p{IsJoin_Control}");
      case "Noncharacter_Code_Point", "NChar" -> java("", "\\p{IsNoncharacter_Code_Point}");
      case "Assigned" -> java("", "\\p{IsAssigned}");
      default -> null;
    };
  }

  /**
   * Returns the name that {@link #ecma} has for one in lower case and without separators, or "".
   */
  static String exactName(String loose, boolean onlyCategories) {
    return Arrays.stream((onlyCategories ? CATEGORIES : CATEGORIES + " " + BINARY).split("[ ,]"))
        .filter(name -> name.replace("_", "").equalsIgnoreCase(loose))
        .findFirst()
        .orElse("");
  }

  /** The charge is the same whether or not an earlier question has paid the time. */
  private CodePointSet probed(String regex) {
    CodePointSet set = PROBED.get(regex);
    Pattern run = set == null ? Pattern.compile(regex) : null;
    budget.work(2L * Character.MAX_CODE_POINT);
    if (set == null) {
      set = probe(Objects.requireNonNull(run));
      if (PROBED.size() < MOST_PROBED) {
        PROBED.put(regex, set);
      }
    }
    return set;
  }

  private static CodePointSet probe(Pattern run) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    int[] letters = new int[BLOCK];
    for (int first = 0; first <= Character.MAX_CODE_POINT; first += BLOCK) {
      int count = first == 0xD000 ? 0x800 : BLOCK;
      for (int i = 0; i < count; i++) {
        letters[i] = first + i;
      }
      String block = new String(letters, 0, count);
      Matcher matcher = run.matcher(block);
      // Regions keep the JDK from trying a match in the middle of a surrogate pair.
      int width = Character.charCount(first);
      for (int at = 0; at < block.length(); at += width) {
        if (matcher.region(at, block.length()).lookingAt()) {
          set.add(first + at / width, first + matcher.end() / width - 1);
          at = matcher.end();
        }
      }
    }
    return set.build();
  }
}
