package dev.kleene.bench;

import dev.kleene.Language;
import dev.kleene.Word;
import dev.kleene.bench.Row.Contender;
import dev.kleene.bench.Row.Job;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches in natural text, from a {@code String} and a compiled pattern. A peer that finds matches
 * one after another is used where that gives the same answer, and a table automaton is run from
 * every start.
 */
final class NaturalRows {
  private static final int SIZE = 12_000_000;

  /** Finds the next match from a place on, and returns its start and end or null. */
  private interface Finder {
    int @Nullable [] find(int from);
  }

  /** The steps of a table automaton; a negative state is dead. */
  private record Steps(int start, IntBinaryOperator next, IntPredicate accepts) {}

  /** What is known of a pattern that lets a peer which finds matches answer for all substrings. */
  private enum Matches {
    /** Each start has one match at most. */
    ONE_FOR_A_START,
    /** A match is a longest run of one class. */
    RUNS,
    /** Matches do not overlap, which helps only to find the longest. */
    APART,
    ANY
  }

  private NaturalRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    String anyCase = "[Ss][Hh][Aa][Kk][Ee][Ss][Pp][Ee][Aa][Rr][Ee]";
    for (boolean longest : new boolean[] {true, false}) {
      rows.add(row(longest, "a literal", () -> "Mark Twain", Matches.ONE_FOR_A_START));
      rows.add(row(longest, "a literal in any case", () -> anyCase, Matches.ONE_FOR_A_START));
      rows.add(row(longest, "100 words", () -> words(100), Matches.ONE_FOR_A_START));
      rows.add(row(longest, "10,000 words", () -> words(10_000), Matches.ONE_FOR_A_START));
      rows.add(row(longest, "`\\w+`", () -> "[0-9A-Za-z_]+", Matches.RUNS));
      rows.add(row(longest, "`[0-9]+`", () -> "[0-9]+", Matches.RUNS));
      rows.add(
          row(
              longest,
              "`[A-Za-z]{8,13}`",
              () -> "[A-Za-z]{8,13}",
              longest ? Matches.APART : Matches.ANY));
    }
    rows.add(row(true, "`ERROR [a-z]+`", () -> "ERROR [a-z]+", Matches.APART));
    rows.add(row(false, "`[^\\n]{40,80}`", () -> "[^\n]{40,80}", Matches.ANY));
    return rows;
  }

  /** Returns the text files of the folder NATURAL_TEXT, by default Debian's fortunes, repeated. */
  static String text() {
    Path folder =
        Path.of(System.getenv().getOrDefault("NATURAL_TEXT", "/usr/share/games/fortunes"));
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        if (Files.isRegularFile(file) && !file.toString().matches(".*\\.(dat|u8)")) {
          text.append(Files.readString(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().repeat(Math.max(1, SIZE / text.length()));
  }

  /** Returns words of the text, none of which starts another. */
  private static String words(int count) {
    TreeSet<String> all = new TreeSet<>(List.of(text().split("[^A-Za-z]+")));
    all.removeIf(word -> word.length() < 5);
    List<String> words =
        new ArrayList<>(
            all.stream()
                .filter(word -> !Objects.requireNonNullElse(all.higher(word), "").startsWith(word))
                .toList());
    Collections.shuffle(words, new Random(1));
    return String.join("|", words.subList(0, count));
  }

  private static Row row(boolean longest, String name, Supplier<String> regex, Matches matches) {
    List<Contender> contenders = new ArrayList<>();
    contenders.add(
        on(
            "kleene",
            regex,
            (pattern, text) -> {
              Language language = Language.parse(pattern);
              return longest
                  ? () ->
                      language
                          .longestSubstring(text)
                          .map(span -> span.length().longValue())
                          .orElse(0L)
                  : () -> Word.of(text).occurrences(language);
            }));
    if (matches != Matches.ANY) {
      contenders.add(
          on(
              "JDK",
              regex,
              (pattern, text) -> {
                var matcher = Pattern.compile(pattern).matcher(text);
                return () ->
                    byMatches(
                        from ->
                            matcher.find(from) ? new int[] {matcher.start(), matcher.end()} : null,
                        longest,
                        matches);
              }));
      contenders.add(
          on(
              "RE2/J",
              regex,
              (pattern, text) -> {
                var matcher = com.google.re2j.Pattern.compile(pattern).matcher(text);
                return () ->
                    byMatches(
                        from ->
                            matcher.find(from) ? new int[] {matcher.start(), matcher.end()} : null,
                        longest,
                        matches);
              }));
    }
    // Their parsers recurse on a long union, so that is given to them in brackets of a hundred.
    contenders.add(
        on(
            "dk.brics",
            regex,
            (pattern, text) -> {
              var run = Peers.brics(grouped(pattern));
              return () ->
                  fromEveryStart(
                      new Steps(
                          run.getInitialState(),
                          (state, unit) -> run.step(state, (char) unit),
                          run::isAccept),
                      text,
                      longest);
            }));
    contenders.add(
        on(
            "Lucene",
            regex,
            (pattern, text) -> {
              var run = Peers.lucene(grouped(pattern));
              return () -> fromEveryStart(new Steps(0, run::step, run::isAccept), text, longest);
            }));
    return new Row(longest ? "longest in natural text" : "count in natural text", name, contenders);
  }

  private static String grouped(String regex) {
    return "(" + regex.replaceAll("((?:[^|]+\\|){99}[^|]+)\\|", "$1)|(") + ")";
  }

  private static Contender on(
      String name, Supplier<String> regex, BiFunction<String, String, Callable<Object>> work) {
    return new Contender(name, () -> Job.of(work.apply(regex.get(), text())));
  }

  private static long byMatches(Finder finder, boolean longest, Matches matches) {
    long result = 0;
    for (int[] match = finder.find(0);
        match != null;
        match = finder.find(matches == Matches.ONE_FOR_A_START ? match[0] + 1 : match[1])) {
      long length = (long) match[1] - match[0];
      result =
          longest
              ? Math.max(result, length)
              : result + (matches == Matches.RUNS ? length * (length + 1) / 2 : 1);
    }
    return result;
  }

  private static long fromEveryStart(Steps steps, String text, boolean longest) {
    long count = 0;
    int most = 0;
    for (int from = 0; from < text.length(); from++) {
      int state = steps.start;
      for (int at = from;
          at < text.length() && (state = steps.next.applyAsInt(state, text.charAt(at))) >= 0;
          at++) {
        if (steps.accepts.test(state)) {
          count++;
          most = Math.max(most, at + 1 - from);
        }
      }
    }
    return longest ? most : count;
  }
}
