package dev.kleene.syntax;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private static final int BLOCK = 1 << 12;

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
      return known.computeIfAbsent(regex, key -> probe(Pattern.compile(key)));
    } catch (PatternSyntaxException e) {
      return null;
    }
  }

  /** Returns the letters of a JavaScript property, or null if the JDK has no such data. */
  @Nullable CodePointSet ecma(String property) {
    int equals = property.indexOf('=');
    String name = equals < 0 ? "" : property.substring(0, equals);
    String value = property.substring(equals + 1);
    if (name.equals("Script") || name.equals("sc")) {
      return value.matches("[A-Z]\\w*") ? java("", "\\p{sc=" + value + "}") : null;
    }
    if (equals < 0 || name.equals("General_Category") || name.equals("gc")) {
      for (String category : CATEGORIES.split(",", -1)) {
        List<String> names = List.of(category.split(" ", -1));
        if (names.contains(value)) {
          return java("", "\\p{gc=" + names.get(0) + "}");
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

  private CodePointSet probe(Pattern run) {
    budget.work(2L * Character.MAX_CODE_POINT);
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
