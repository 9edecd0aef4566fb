package dev.kleene.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A family of texts: an odd number of parts to join, those at odd places repeated n times. */
public record Pump(List<String> parts) {
  public Pump {
    parts = List.copyOf(parts);
  }

  public String text(int n) {
    return text(place -> place % 2 == 0 ? 1 : n);
  }

  /** Returns the text in which just one part is repeated. */
  public String textWith(int part, int n) {
    return text(place -> place == part ? n : 1);
  }

  private String text(IntUnaryOperator times) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      text.append(parts.get(i).repeat(times.applyAsInt(i)));
    }
    return text.toString();
  }

  /** Returns the number of letters of a text, which need not be made for that. */
  public long length(int n) {
    long length = 0;
    for (int i = 0; i < parts.size(); i++) {
      length += (long) parts.get(i).codePointCount(0, parts.get(i).length()) * (i % 2 == 0 ? 1 : n);
    }
    return length;
  }

  /** Returns the same growth in fewer letters: a repeated word takes in its copies on each side. */
  Pump tidied() {
    List<String> tidy = new ArrayList<>(List.of(parts.get(0)));
    for (int i = 1; i < parts.size(); i += 2) {
      String word = parts.get(i);
      String before = tidy.remove(tidy.size() - 1);
      String after = parts.get(i + 1);
      while (before.endsWith(word)) {
        before = before.substring(0, before.length() - word.length());
      }
      while (after.startsWith(word)) {
        after = after.substring(word.length());
      }
      if (!before.isEmpty() || tidy.isEmpty() || !tidy.get(tidy.size() - 1).equals(word)) {
        tidy.addAll(List.of(before, word));
      }
      tidy.add(after);
    }
    return new Pump(tidy);
  }
}
