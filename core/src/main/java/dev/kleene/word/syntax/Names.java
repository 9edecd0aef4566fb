package dev.kleene.word.syntax;

import dev.kleene.limit.Budget;
import dev.kleene.limit.PagedInts;
import dev.kleene.word.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names that some definitions give, and the words of those that could be built as they were
 * read. A name is kept as its place in the text, so a million of them take little more than their
 * words.
 */
final class Names {
  private final String text;
  private final Budget budget;

  /** For each name, where it starts and its hash. */
  private final PagedInts places;

  private final List<@Nullable Node> words = new ArrayList<>();

  /** Open addressing; a slot holds the number of a name plus one, or 0. */
  private int[] slots;

  Names(String text, Budget budget) {
    this.text = text;
    this.budget = budget;
    this.places = new PagedInts(budget);
    this.slots = budget.ints(16);
  }

  /** Returns the number of a name that stands at that place, or -1 if it was added before. */
  int add(String name, int place) {
    int slot = slot(name);
    if (slots[slot] != 0) {
      return -1;
    }
    budget.allocate(6);
    places.add(place);
    places.add(name.hashCode());
    words.add(null);
    slots[slot] = words.size();
    if (2 * words.size() > slots.length) {
      budget.release(4L * slots.length);
      slots = budget.ints(2L * slots.length);
      for (int number = 0; number < words.size(); number++) {
        int free = home(places.get(2 * number + 1));
        while (slots[free] != 0) {
          free = (free + 1) & (slots.length - 1);
        }
        slots[free] = number + 1;
      }
    }
    return words.size() - 1;
  }

  void set(int number, Node word) {
    words.set(number, word);
  }

  @Nullable Node word(String name) {
    int number = slots[slot(name)] - 1;
    return number < 0 ? null : words.get(number);
  }

  boolean isBuilt(int number) {
    return words.get(number) != null;
  }

  private int home(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private int slot(String name) {
    int slot = home(name.hashCode());
    while (slots[slot] != 0 && !isNamed(slots[slot] - 1, name)) {
      budget.work(1);
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean isNamed(int number, String name) {
    int place = places.get(2 * number);
    int end = place + name.length();
    return places.get(2 * number + 1) == name.hashCode()
        && text.startsWith(name, place)
        && (end == text.length() || !isPart(text.codePointAt(end)));
  }

  static boolean isStart(int letter) {
    return letter == '_' || Character.isLetter(letter);
  }

  static boolean isPart(int letter) {
    return isStart(letter) || Character.isDigit(letter);
  }
}
