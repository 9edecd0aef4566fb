package dev.kleene.word.syntax;

import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes letters as an expression, with powers where a short block repeats. A power becomes one
 * token, so the next pass finds repeats of blocks that hold powers.
 */
final class Folding {
  /** Fewer letters than this read better as they are. */
  static final int LONG = 100;

  private static final int LONGEST_BLOCK = 64;
  private static final int LEAST_SAVING = 16;
  private static final int PASSES = 4;

  /** A token is a letter, or this plus the number of a power. */
  private static final int FIRST_POWER = Character.MAX_CODE_POINT + 1;

  private final List<String> powers = new ArrayList<>();
  private final Map<String, Integer> tokenOfPower = new HashMap<>();
  private final int[] tokens;
  private final Budget budget;

  private Folding(int[] tokens, Budget budget) {
    this.tokens = tokens;
    this.budget = budget;
  }

  /** Overwrites the letters. */
  static String expression(int[] letters, Budget budget) {
    Folding folding = new Folding(letters, budget);
    int size = letters.length;
    for (int pass = 0; pass < PASSES && letters.length >= LONG; pass++) {
      int before = size;
      size = folding.fold(size);
      if (size == before) {
        break;
      }
    }
    return folding.spell(0, size);
  }

  /** Folds the first so many tokens in place, and returns how many are left. */
  private int fold(int size) {
    int kept = 0;
    int at = 0;
    while (at < size) {
      int token = tokens[at];
      int taken = 1;
      budget.work(LONGEST_BLOCK / 4);
      for (int block = 1; block <= LONGEST_BLOCK && taken == 1; block++) {
        int end = at + block;
        while (end < size && tokens[end] == tokens[end - block]) {
          end++;
        }
        int times = (end - at) / block;
        if ((times - 1) * block >= LEAST_SAVING) {
          token = power(at, block, times);
          taken = times * block;
        }
      }
      tokens[kept++] = token;
      at += taken;
    }
    return kept;
  }

  private int power(int from, int block, int times) {
    boolean literal = true;
    for (int at = from; at < from + block; at++) {
      literal &= tokens[at] < FIRST_POWER;
    }
    String base = spell(from, from + block);
    String power = (literal ? base : "(" + base + ")") + "^" + times;
    Integer token = tokenOfPower.get(power);
    if (token == null) {
      budget.allocate(100 + 2L * power.length());
      token = FIRST_POWER + powers.size();
      tokenOfPower.put(power, token);
      powers.add(power);
    }
    return token;
  }

  private String spell(int from, int to) {
    StringBuilder out = new StringBuilder();
    int at = from;
    while (at < to) {
      out.append(at == from ? "" : " ");
      if (tokens[at] >= FIRST_POWER) {
        out.append(powers.get(tokens[at++] - FIRST_POWER));
      } else {
        out.append('"');
        while (at < to && tokens[at] < FIRST_POWER) {
          Literals.write(tokens[at++], out);
        }
        out.append('"');
      }
    }
    return out.toString();
  }
}
