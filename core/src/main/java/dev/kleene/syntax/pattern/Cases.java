package dev.kleene.syntax.pattern;

import dev.kleene.term.CodePointSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The rules by which dialects ignore case. Each takes letters with the same key to be equal. */
enum Cases {
  /** The other case of Latin letters without accents. */
  ASCII,
  /** Unicode's simple case folding, which keeps the dotted and dotless i apart from all others. */
  FOLDING,
  /** The same with the three pairs that Unicode 15.1 added, as in JavaScript under flag u. */
  RECENT_FOLDING,
  /** JavaScript without flag u: the same upper case, if that is one unit and keeps off ASCII. */
  UPPER_UNIT,
  /** Python: lower cases with the same upper case, which may be several letters. */
  UPPER_OF_LOWER;

  /** Loaded only by patterns that ignore case beyond ASCII. */
  private static final class Cased {
    static final int[] LETTERS = IntStream.range(0, 0x20000).filter(Cased::isCased).toArray();

    /** For each rule, the class of each letter that is not alone in it. */
    static final Map<Cases, NavigableMap<Integer, int[]>> CLASSES = new ConcurrentHashMap<>();

    private static boolean isCased(int letter) {
      return Character.toUpperCase(letter) != letter
          || fold(letter) != letter
          || Character.getType(letter) == Character.LOWERCASE_LETTER;
    }
  }

  /** Returns every letter that has a case. The array must not be changed. */
  static int[] casedLetters() {
    return Cased.LETTERS;
  }

  static int fold(int letter) {
    return Character.toLowerCase(Character.toUpperCase(letter));
  }

  static String upper(int letter) {
    return Character.toString(letter).toUpperCase(Locale.ROOT);
  }

  /** Returns the set with every letter that equals one of its own. */
  CodePointSet close(CodePointSet set) {
    CodePointSet.Builder result = new CodePointSet.Builder();
    result.add(set);
    if (this == ASCII || set.ceiling(0x80) < 0) {
      for (int letter = set.ceiling('A');
          letter >= 0 && letter <= 'z';
          letter = set.ceiling(letter + 1)) {
        if (Character.isLetter(letter)) {
          result.add(letter ^ 0x20, letter ^ 0x20);
          result.add(beyondAscii(letter | 0x20));
        }
      }
      return result.build();
    }
    NavigableMap<Integer, int[]> classes = Cased.CLASSES.computeIfAbsent(this, Cases::classes);
    for (int range = 0; range < set.rangeCount(); range++) {
      for (int[] equal : classes.subMap(set.first(range), set.last(range) + 1).values()) {
        for (int letter : equal) {
          result.add(letter, letter);
        }
      }
    }
    return result.build();
  }

  /** What {@link #classes} would say of an ASCII letter, without the time that it takes to load. */
  private CodePointSet beyondAscii(int lower) {
    if (this == ASCII || this == UPPER_UNIT) {
      return CodePointSet.NONE;
    }
    return switch (lower) {
      case 'k' -> CodePointSet.of(0x212A);
      case 's' -> CodePointSet.of(0x17F);
      case 'i' -> this == UPPER_OF_LOWER ? CodePointSet.range(0x130, 0x131) : CodePointSet.NONE;
      default -> CodePointSet.NONE;
    };
  }

  private NavigableMap<Integer, int[]> classes() {
    Map<String, int[]> byKey = new HashMap<>();
    for (int letter : Cased.LETTERS) {
      int[] known = byKey.getOrDefault(key(letter), new int[0]);
      int[] more = Arrays.copyOf(known, known.length + 1);
      more[known.length] = letter;
      byKey.put(key(letter), more);
    }
    NavigableMap<Integer, int[]> classes = new TreeMap<>();
    for (int[] equal : byKey.values()) {
      for (int i = 0; equal.length > 1 && i < equal.length; i++) {
        classes.put(equal[i], equal);
      }
    }
    return classes;
  }

  private String key(int letter) {
    if (this == UPPER_OF_LOWER) {
      return upper(Character.toLowerCase(letter));
    } else if (this == UPPER_UNIT) {
      String upper = upper(letter);
      return upper.length() == 1 && (letter < 0x80 || upper.charAt(0) >= 0x80)
          ? upper
          : Character.toString(letter);
    }
    int recent = this == RECENT_FOLDING ? "\u1FD3\u1FE3\uFB05".indexOf(letter) : -1;
    boolean turkish = letter == 0x130 || letter == 0x131;
    return Character.toString(
        recent >= 0 ? "\u0390\u03B0\uFB06".charAt(recent) : turkish ? letter : fold(letter));
  }
}
