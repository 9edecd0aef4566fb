package dev.kleene.bench;

import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.bench.Row.Contender;
import dev.kleene.bench.Row.Job;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Questions about a {@code String}, put to a pattern that every side has compiled beforehand. */
final class StringRows {
  private static final int STRINGS = 1000;
  private static final int MEDIUM = 12_000_000;

  private StringRows() {}

  static List<Row> all() {
    return List.of(
        matches("a name", "[a-zA-Z_][a-zA-Z0-9_]*"),
        matches("an address", "[a-z0-9._]+@[a-z]+\\.(com|org|net)"),
        matches("a time", "[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z"),
        matches("a route", "/(users|teams)/[0-9]+(/[a-z]+)?"),
        matches("Russian words", "[а-я]+( [а-я]+)*"),
        prefix("log lines", ScanRows.LOG, Texts::log, MEDIUM),
        prefix("`([ab]{100})*`", "([ab]{100})*", Texts::ab, MEDIUM),
        prefix("Russian words", "([а-я]+,? )*", Texts::russian, MEDIUM),
        prefix("Chinese records", "([一-\u9FFF]{2,12}-[0-9]{1,2};)*", Texts::chinese, MEDIUM),
        prefix("10 kB of log lines", ScanRows.LOG, Texts::log, 10_000),
        new Row(
            "early end",
            "a prefix that dies after 4 letters of 12 MB",
            prefixContenders("[0-9]*", () -> Texts.of(Texts::log, MEDIUM))),
        new Row(
            "parse",
            "`\\p{L}+` again",
            new Contender(
                "kleene",
                () ->
                    new Job<>(() -> Language.parse("\\p{L}+"), language -> language.matches("é"))),
            new Contender(
                "JDK",
                () ->
                    new Job<>(
                        () -> Pattern.compile("\\p{L}+"),
                        pattern -> pattern.matcher("é").matches()))));
  }

  /** Every second string has one letter spoilt. */
  private static Row matches(String name, String regex) {
    return new Row(
        "matches",
        "1,000 strings of 20 letters, " + name,
        matcher("kleene", regex, () -> Language.parse(regex)::matches),
        matcher("JDK", regex, () -> Pattern.compile(regex).asMatchPredicate()),
        matcher("dk.brics", regex, () -> Peers.brics(regex)::run),
        matcher("Lucene", regex, () -> Peers.lucene(regex)::run),
        matcher("RE2/J", regex, () -> com.google.re2j.Pattern.compile(regex)::matches));
  }

  private static Contender matcher(
      String name, String regex, Supplier<Predicate<String>> compiler) {
    return new Contender(
        name,
        () -> {
          String[] strings =
              Language.parse(regex)
                  .sample(Constraints.none().length(20), STRINGS, 1)
                  .orElseThrow()
                  .words()
                  .toArray(String[]::new);
          Random random = new Random(1);
          for (int i = 0; i < STRINGS; i += 2) {
            StringBuilder spoilt = new StringBuilder(strings[i]);
            spoilt.setCharAt(random.nextInt(20), '!');
            strings[i] = spoilt.toString();
          }
          Predicate<String> matches = compiler.get();
          return Job.of(
              () -> {
                int count = 0;
                for (String string : strings) {
                  count += matches.test(string) ? 1 : 0;
                }
                return count;
              });
        });
  }

  private static Row prefix(String name, String regex, Function<Random, String> piece, int size) {
    return new Row(
        "prefix of a String", name, prefixContenders(regex, () -> Texts.of(piece, size)));
  }

  private static List<Contender> prefixContenders(String regex, Supplier<String> maker) {
    return List.of(
        new Contender(
            "kleene",
            () -> {
              Language language = Language.parse(regex);
              String text = maker.get();
              return Job.of(() -> language.longestPrefix(text).orElseThrow().end());
            }),
        new Contender(
            "dk.brics",
            () -> {
              var automaton = Peers.brics(regex);
              String text = maker.get();
              return Job.of(() -> automaton.run(text, 0));
            }));
  }
}
