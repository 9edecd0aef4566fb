package dev.kleene.bench;

import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.Language;
import dev.kleene.Lint;
import dev.kleene.Part;
import dev.kleene.Syntax;
import dev.kleene.Word;
import dev.kleene.bench.Row.Contender;
import dev.kleene.bench.Row.Job;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each main question at its usual size and at ten times that. A ratio near 10 is linear. */
final class GrowthRows {
  private static final Constraints NONE = Constraints.none();

  private GrowthRows() {}

  static List<Row> all() {
    return List.of(
        row(
            "`max-run`, symbols",
            100_000,
            n -> {
              String regex = "a" + "*b.".repeat(n / 3);
              return () -> Language.parse(regex, Syntax.POSTFIX).maxRun(Part.SUBSTRING, 'b');
            }),
        row(
            "`find` with a count of 10^18, cycle length",
            300,
            n ->
                () ->
                    Language.parse("(a{%d}b)*(a{%d}b{2})*".formatted(n, n + 1))
                        .findShortest(NONE.count('a', 1_000_000_000_000_000_000L))),
        row(
            "`subset`, counter",
            1000,
            n ->
                () ->
                    Language.parse("a.{0,%d}b".formatted(n))
                        .isSubsetOf(Language.parse(".{1,%d}[bc]".formatted(n + 1)))),
        row(
            "`count` modulo a prime, counter",
            1000,
            n ->
                () ->
                    Language.parse("[a-z]{1,%d}@[a-z]{1,%d}".formatted(n, n))
                        .countMod(NONE, CountingRows.PRIME)),
        row("`list`, words", 10_000, n -> () -> Language.parse("[a-z]+[0-9]").list(NONE, n)),
        row(
            "`longest substring`, letters",
            4_000_000,
            n -> {
              Word text = Word.of(Texts.of(Texts::log, n));
              return () -> Language.parse("(/[a-z]+)+").longest(Part.SUBSTRING, text);
            }),
        row(
            "`occurrences` at index 10^18, patterns",
            1000,
            n -> {
              Random random = new Random(3);
              List<String> patterns =
                  IntStream.range(0, n).mapToObj(i -> Texts.letters(random, "ab", 1, 20)).toList();
              Word word = Word.recurrence("a", "b", "YX", 1_000_000_000_000_000_000L);
              return () -> word.occurrencesMod(patterns, CountingRows.PRIME);
            }),
        row(
            "`occurrences` in a grammar, rules",
            20_000,
            n -> {
              String rules =
                  IntStream.range(0, n)
                      .mapToObj(i -> "A%d = \"a\" A%d \"b\"".formatted(i + 1, i))
                      .collect(Collectors.joining("\n", "A0 = \"x\"\n", ""));
              return () -> Word.parse("A" + n, rules).occurrences("axb");
            }),
        lint("routes", Dialect.of(Syntax.ROUTE), "/api/%s/:id/%s"),
        lint("routes as regexes", Dialect.of(Syntax.JAVA), "/api/%s/[^/]+/%s"),
        lint("keywords, searched", Dialect.of(Syntax.JAVA).withSearch(), "%s"),
        lint("host names", Dialect.of(Syntax.JAVA), ".*\\.%s\\.com"));
  }

  private static Row lint(String kind, Dialect dialect, String template) {
    return row(
        "`lint`, " + kind,
        5000,
        n -> {
          Random random = new Random(4);
          Supplier<String> name = () -> Texts.letters(random, "abcdefghijklmnop", 5, 10);
          List<String> rules =
              Stream.generate(() -> template.formatted(name.get(), name.get())).limit(n).toList();
          return () -> Lint.of(dialect).check(rules).size();
        });
  }

  private static Row row(String name, int size, IntFunction<Callable<Object>> work) {
    return new Row(
        Row.GROWTH,
        name + ": " + String.format(Locale.ROOT, "%,d", size),
        new Contender("kleene", () -> Job.of(work.apply(size))),
        new Contender("ten times that", () -> Job.of(work.apply(10 * size))));
  }
}
