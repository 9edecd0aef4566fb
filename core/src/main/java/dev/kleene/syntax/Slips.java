package dev.kleene.syntax;

import dev.kleene.Fix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The slips noted in one text. Each message is kept once, at its first place. The edits of a code
 * are gathered over the whole text, so that one fix mends every place of that kind.
 */
final class Slips {
  private static final int MOST_MESSAGES = 5;

  /** A fix holds a copy of the text, which for a longer one would bury the answer. */
  private static final int LONGEST_REWRITTEN = 100_000;

  /** A fix, and which of several ways to edit the text goes with it. */
  private record Way(Fix fix, int number) {}

  private record Noted(int place, Set<Way> ways) {}

  private final String text;
  private final Map<String, Noted> byMessage = new LinkedHashMap<>();

  /** For each remedy its edits by place, since a reader may pass a place twice. */
  private final Map<List<Object>, SortedMap<Integer, Edit>> edits = new HashMap<>();

  Slips(String text) {
    this.text = text;
  }

  boolean takesEdits() {
    return text.length() <= LONGEST_REWRITTEN;
  }

  void add(int place, Fix fix, List<Edit> changes) {
    add(place, fix, 0, changes);
  }

  void add(int place, Fix fix, int number, List<Edit> changes) {
    Way way = new Way(fix, number);
    if (byMessage.size() < MOST_MESSAGES) {
      byMessage.putIfAbsent(fix.message(), new Noted(place, new LinkedHashSet<>()));
    }
    Noted noted = byMessage.get(fix.message());
    if (noted != null) {
      noted.ways.add(way);
    }
    for (Edit edit : takesEdits() ? changes : List.<Edit>of()) {
      edits.computeIfAbsent(remedy(way), key -> new TreeMap<>()).put(edit.from(), edit);
    }
  }

  private static List<Object> remedy(Way way) {
    return List.of(way.fix.code(), way.fix.set(), way.number);
  }

  /** Returns the slips, each message after the words for its place. */
  List<Slip> all(IntFunction<String> where) {
    List<Slip> all = new ArrayList<>();
    for (Noted noted : byMessage.values()) {
      List<Fix> fixes = new ArrayList<>();
      for (Way way : noted.ways) {
        Fix fix = way.fix;
        Fix placed = Fix.of(fix.code(), where.apply(noted.place) + fix.message()).in(Source.REGEX);
        for (var change : fix.set().entrySet()) {
          placed = placed.setting(change.getKey(), change.getValue());
        }
        SortedMap<Integer, Edit> changes = edits.get(remedy(way));
        fixes.add(changes == null ? placed : placed.setting(Source.REGEX, edited(changes)));
      }
      all.add(new Slip(List.copyOf(fixes), text.codePointCount(0, noted.place)));
    }
    return all;
  }

  private String edited(SortedMap<Integer, Edit> changes) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : changes.values()) {
      if (edit.from() >= done) {
        result.append(text, done, edit.from()).append(edit.replacement());
        done = edit.to();
      }
    }
    return result.append(text, done, text.length()).toString();
  }
}
