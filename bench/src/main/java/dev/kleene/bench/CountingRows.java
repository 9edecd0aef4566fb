package dev.kleene.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.github.curiousoddman.rgxgen.RgxGen;
import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.Part;
import dev.kleene.Word;
import dev.kleene.bench.Row.Contender;
import dev.kleene.bench.Row.Job;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** Least lengths, recurrence counts and samples. */
final class CountingRows {
  static final long PRIME = 1_000_000_007;

  private static final int WORDS = 200_000;

  /** About 300 symbols in postfix form, with long cycles. */
  private static final String CYCLES =
      "(ab|c)(a{23}|(bc){17}b|c{31}a{6})*b(a{11}(b|c){2})*(abc|cab{9})";

  private CountingRows() {}

  static List<Row> all() {
    String small = "((a|b)c|a(ba)*(b|ac))*a";
    return List.of(
        leastLength("a practicum expression", small),
        leastLength("a few short cycles", "(ab|c)(a{3}|(bc){2}b)*b(a{4}c)*(abc|ca)"),
        new Row(
            Row.GROWTH,
            "least length l mod k, k = 10^9",
            leastLength("kleene", CYCLES, 1_000_000_000L),
            leastLength("k = 10^18", CYCLES, 1_000_000_000_000_000_000L)),
        new Row(
            Row.GROWTH,
            "`count` at length 10^18, modulo 10^9+7",
            farCount("kleene", PRIME),
            farCount("modulo 10^9", 1_000_000_000L)),
        new Row(
            Row.GROWTH,
            "`longest` on Thue-Morse, 10^4 steps",
            thueMorse("kleene", 10_000),
            thueMorse("10^18 steps", 1_000_000_000_000_000_000L)),
        recurrence("YX"),
        recurrence(Texts.letters(new Random(2), "XY", 100, 100)),
        sample("[a-z]{3,10}@[a-z]{3,8}\\.(com|org)"),
        sample("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"));
  }

  private static Row leastLength(String name, String regex) {
    int k = 10_000;
    Contender brics =
        new Contender(
            "dk.brics",
            () -> {
              Automaton language = new RegExp(regex).toAutomaton();
              Automaton lengths =
                  new RegExp(".{" + (k - 1) + "}(.{" + k + "})*").toAutomaton(false);
              lengths.determinize();
              return Job.of(() -> language.intersection(lengths).getShortestExample(true).length());
            });
    return new Row("least length", "k = 10^4, " + name, leastLength("kleene", regex, k), brics);
  }

  private static Contender leastLength(String name, String regex, long k) {
    Language language = Language.parse(regex);
    Constraints constraints = Constraints.none().lengthMod(k - 1, k);
    return new Contender(
        name, () -> Job.of(() -> language.findShortest(constraints).orElseThrow().length()));
  }

  private static Contender farCount(String name, long modulus) {
    Language language = Language.parse("(1|0{1000})*");
    Constraints far = Constraints.none().length(1_000_000_000_000_000_000L);
    return new Contender(name, () -> Job.of(() -> language.countMod(far, modulus)));
  }

  private static Contender thueMorse(String name, long steps) {
    Language ones = Language.parse("1+");
    return new Contender(
        name,
        () -> Job.of(() -> ones.longest(Part.SUBSTRING, Word.morphism("0->01,1->10", "0", steps))));
  }

  /** Returns a stretch of the word itself, the case in which matches run deepest. */
  static String factor(String rule, int length) {
    return Word.recurrence("a", "ab", rule, 60).slice(777, 777L + length).text();
  }

  private static Row recurrence(String rule) {
    int index = 1_000_000;
    Contender kleene =
        new Contender(
            "kleene",
            () -> {
              String pattern = factor(rule, 1_000_000);
              return Job.of(
                  () -> Word.recurrence("a", "ab", rule, index).occurrencesMod(pattern, PRIME));
            });
    Contender baseline =
        new Contender(
            "baseline",
            () -> {
              byte[] pattern = factor(rule, 1_000_000).getBytes(US_ASCII);
              byte[] second = {'a', 'b'};
              return Job.of(
                  () ->
                      new JunctionCount(pattern, PRIME)
                          .count(new byte[] {'a'}, second, rule, index));
            });
    return new Row("recurrence", "rule of " + rule.length() + " letters", kleene, baseline);
  }

  /** The words differ, so the answer that is compared is how many of them the JDK accepts. */
  private static Row sample(String regex) {
    Language language = Language.parse(regex);
    RgxGen generator = RgxGen.parse(regex);
    Callable<List<String>> theirs =
        () -> {
          SplittableRandom random = new SplittableRandom(1);
          List<String> words = new ArrayList<>(WORDS);
          for (int i = 0; i < WORDS; i++) {
            words.add(generator.generate(random));
          }
          return words;
        };
    return new Row(
        "sample",
        "200,000 words of `" + regex + "`",
        valid(
            "kleene",
            regex,
            () -> language.sample(Constraints.none(), WORDS, 1).orElseThrow().words()),
        valid("RgxGen", regex, theirs));
  }

  private static Contender valid(String name, String regex, Callable<List<String>> draw) {
    return new Contender(
        name,
        () ->
            new Job<>(
                draw,
                words -> words.stream().filter(Pattern.compile(regex).asMatchPredicate()).count()));
  }
}
