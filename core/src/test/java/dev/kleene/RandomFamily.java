package dev.kleene;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * Random definitions of families F0, F1, ..., with their words written out as far as they are
 * short.
 *
 * @param name the last family, which may draw on all the others
 * @param words its word at each index from 0
 */
public record RandomFamily(String definitions, String name, List<String> words) {
  /** A part of a rule, and its text at an index. */
  private record Item(String source, IntFunction<String> text) {}

  /** Writes out words until one has that many letters, or that index is reached. */
  public static RandomFamily of(Random random, String letters, int longest, int lastIndex) {
    int count = 1 + random.nextInt(3);
    List<List<String>> words = new ArrayList<>();
    List<Item> rules = new ArrayList<>();
    StringBuilder definitions = new StringBuilder("# random\n");
    for (int family = 0; family < count; family++) {
      words.add(new ArrayList<>());
      for (int index = 0; index < 2; index++) {
        words.get(family).add(Plain.text(random, letters, random.nextInt(3)));
        definitions.append(
            "F%d(%d) = \"%s\"; ".formatted(family, index, words.get(family).get(index)));
      }
      rules.add(item(random, letters, 1 + random.nextInt(3), family, count, words));
      definitions.append("F%d(n) = %s\n".formatted(family, rules.get(family).source));
    }
    for (int index = 2;
        index <= lastIndex && words.stream().allMatch(w -> w.get(w.size() - 1).length() < longest);
        index++) {
      for (int family = 0; family < count; family++) {
        words.get(family).add(rules.get(family).text.apply(index));
      }
    }
    return new RandomFamily(definitions.toString(), "F" + (count - 1), words.get(count - 1));
  }

  public int lastIndex() {
    return words.size() - 1;
  }

  private static Item item(
      Random random, String letters, int size, int family, int count, List<List<String>> words) {
    Item item;
    if (size > 1) {
      Item left = item(random, letters, 1, family, count, words);
      Item right = item(random, letters, size - 1, family, count, words);
      item =
          new Item(
              "(" + left.source + " " + right.source + ")",
              n -> left.text.apply(n) + right.text.apply(n));
    } else if (random.nextInt(3) == 0) {
      String literal = Plain.text(random, letters, random.nextInt(3));
      item = new Item('"' + literal + '"', n -> literal);
    } else {
      int other = random.nextInt(count);
      int back = other < family ? random.nextInt(3) : 1 + random.nextInt(2);
      item = new Item("F" + other + "(n-" + back + ")", n -> words.get(other).get(n - back));
    }
    int copies = random.nextInt(3);
    return random.nextInt(8) > 0
        ? item
        : new Item(item.source + "^" + copies, n -> item.text.apply(n).repeat(copies));
  }
}
