package dev.kleene.bench;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.kleene.Language;
import dev.kleene.Part;
import dev.kleene.Word;
import dev.kleene.bench.Row.Contender;
import dev.kleene.bench.Row.Job;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import dk.brics.automaton.SpecialOperations;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.MinimizationOperations;
import org.apache.lucene.util.automaton.Operations;

/** Longest prefix, suffix and substring. Peers get their automaton and their reversed text free. */
final class ScanRows {
  static final String LOG =
      "([0-9]{4}-[0-9]{2}-[0-9]{2} [0-9]{2}:[0-9]{2} (GET|POST) [a-z]+[@][a-z]+\\.org (/[a-z]+)+"
          + " [2-5][0-9]{2}\n)*";

  private static final int LARGE = 100_000_000;

  /** RE2/J needs most of a minute for a large text. */
  private static final int MEDIUM = 12_000_000;

  private ScanRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (Part part : List.of(Part.PREFIX, Part.SUFFIX)) {
      boolean forward = part == Part.PREFIX;
      rows.add(table(part, "", forward ? "[ab]*abb" : "bba[ab]*", Texts::ab));
      rows.add(table(part, "", "((a|b){7})*", Texts::ab));
      rows.add(table(part, "", "([ab]{100})*", Texts::ab));
      rows.add(table(part, "", forward ? "[ab]*a[ab]{9}" : "[ab]{9}a[ab]*", Texts::ab));
      rows.add(table(part, "CSV records", "([0-9]+,[a-z]+,'[^'\n]*'\n)*", Texts::csv));
      rows.add(table(part, "log lines", LOG, Texts::log));
      rows.add(table(part, "Russian words", "([а-я]+,? )*", Texts::russian));
      rows.add(table(part, "Chinese records", "([一-\u9FFF]{2,12}-[0-9]{1,2};)*", Texts::chinese));
    }
    rows.add(againstRe2(Part.PREFIX, "[ab]*a[ab]{40}", "[ab]*a[ab]{40}", Texts::ab));
    rows.add(againstRe2(Part.SUFFIX, "[ab]{40}a[ab]*", "[ab]*a[ab]{40}", Texts::ab));
    for (String regex : List.of("[0-9]+", "[a-z]+@[a-z]+\\.org")) {
      rows.add(againstRe2(Part.SUBSTRING, regex, regex, Texts::log));
    }
    rows.add(againstRe2(Part.SUBSTRING, "[ab]*a[ab]{40}", "[ab]*a[ab]{40}", Texts::ab));
    return rows;
  }

  private static Row table(Part part, String name, String regex, Function<Random, String> piece) {
    Supplier<String> text = () -> Texts.of(piece, LARGE);
    return new Row(
        "scan",
        label(part, name.isEmpty() ? "`" + regex + "`" : name)
            + ", "
            + brics(part, regex).getNumberOfStates()
            + " states",
        kleene(part, regex, text),
        new Contender("dk.brics", () -> bricsJob(brics(part, regex), directed(part, text.get()))),
        new Contender("Lucene", () -> luceneJob(part, regex, directed(part, text.get()))));
  }

  private static String label(Part part, String name) {
    return part.name().toLowerCase(Locale.ROOT) + ", " + name;
  }

  private static Contender kleene(Part part, String regex, Supplier<String> text) {
    return new Contender(
        "kleene",
        () -> {
          Language language = Language.parse(regex);
          Word word = Word.of(text.get());
          return Job.of(() -> language.longest(part, word).orElseThrow().length());
        });
  }

  private static String directed(Part part, String text) {
    return part == Part.SUFFIX ? new StringBuilder(text).reverse().toString() : text;
  }

  static Automaton brics(Part part, String regex) {
    Automaton automaton = new RegExp(regex).toAutomaton();
    if (part == Part.SUFFIX) {
      SpecialOperations.reverse(automaton);
    }
    automaton.minimize();
    return automaton;
  }

  private static Job<?> bricsJob(Automaton automaton, String text) {
    RunAutomaton run = new RunAutomaton(automaton, true);
    return Job.of(() -> run.run(text, 0));
  }

  private static Job<?> luceneJob(Part part, String regex, String text) {
    var automaton = new org.apache.lucene.util.automaton.RegExp(regex).toAutomaton();
    automaton = part == Part.SUFFIX ? Operations.reverse(automaton) : automaton;
    ByteRunAutomaton run =
        new ByteRunAutomaton(MinimizationOperations.minimize(automaton, Integer.MAX_VALUE));
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Job<>(
        () -> {
          int longest = 0;
          for (int at = 0, state = 0; at < bytes.length; at++) {
            state = run.step(state, bytes[at] & 0xFF);
            if (state < 0) {
              break;
            }
            longest = run.isAccept(state) ? at + 1 : longest;
          }
          return longest;
        },
        longest -> new String(bytes, 0, longest, StandardCharsets.UTF_8).length());
  }

  /** Matches of these patterns never overlap, so RE2/J's successive finds see the longest. */
  private static Row againstRe2(
      Part part, String regex, String directedRegex, Function<Random, String> piece) {
    Supplier<String> text = () -> Texts.of(piece, MEDIUM);
    Contender re2 =
        new Contender(
            "RE2/J",
            () -> {
              Pattern pattern = Pattern.compile(directedRegex, Pattern.LONGEST_MATCH);
              String directed = directed(part, text.get());
              return Job.of(() -> longest(part, pattern.matcher(directed)));
            });
    return new Row(
        part == Part.SUBSTRING ? "substring" : "exploding scan",
        label(part, "`" + regex + "`"),
        kleene(part, regex, text),
        re2);
  }

  private static int longest(Part part, Matcher matcher) {
    if (part != Part.SUBSTRING) {
      return matcher.lookingAt() ? matcher.end() : -1;
    }
    int longest = -1;
    while (matcher.find()) {
      longest = Math.max(longest, matcher.end() - matcher.start());
    }
    return longest;
  }
}
