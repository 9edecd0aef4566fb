package dev.kleene.app.draw;

import dev.kleene.Language;
import java.util.ArrayList;
import java.util.List;

/**
 * Which substrings of a text are in a language: a triangle with a row for each start and a column
 * for each end, both from 0 to the length.
 *
 * @param letters as they are shown, so never blank
 */
record Spans(List<String> letters, boolean[][] matches) {
  private static final int LONGEST_TEXT = 40;

  static Spans of(Language language, String text) {
    int[] letters = text.codePoints().toArray();
    Views.requireReadable("text", letters.length, "letters", LONGEST_TEXT);
    boolean[][] matches = new boolean[letters.length + 1][letters.length + 1];
    for (int start = 0; start <= letters.length; start++) {
      for (int end = start; end <= letters.length; end++) {
        matches[start][end] = language.matches(new String(letters, start, end - start));
      }
    }
    List<String> shown = new ArrayList<>();
    for (int letter : letters) {
      shown.add(Views.visible(Character.toString(letter)));
    }
    return new Spans(shown, matches);
  }

  int size() {
    return matches.length;
  }

  /** Returns the heading of a column: the letter that a substring with this end ends in. */
  String lastLetter(int end) {
    return end == 0 ? "" : letters.get(end - 1);
  }

  String substring(int start, int end) {
    return start == end ? "ε" : String.join("", letters.subList(start, end));
  }
}
