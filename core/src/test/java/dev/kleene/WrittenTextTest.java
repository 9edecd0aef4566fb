package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every way to scan a string or UTF-8, on one language that keeps what it has compiled, against
 * dk.brics.
 */
class WrittenTextTest {
  /** Mostly filler, so that the prefilter runs; then Latin-1, wide letters and pairs. */
  private static final List<String> ALPHABETS =
      List.of(
          "aabc",
          "abc" + "xyz ".repeat(20),
          "abcé" + "x".repeat(30),
          "abc€" + "x".repeat(300),
          "abcяяюю€",
          "abcя😀😀");

  static Word utf8(byte[] bytes) {
    return Word.ofUtf8(
        new Utf8Source() {
          @Override
          public long size() {
            return bytes.length;
          }

          @Override
          public void read(long position, byte[] buffer, int length) {
            System.arraycopy(bytes, (int) position, buffer, 0, length);
          }
        });
  }

  /** The referee reads chars, so a letter beyond them is given to it as z. */
  private record Referee(long count, int start, int length, int prefix, int suffix) {
    static Referee of(RunAutomaton automaton, String written) {
      String text = written.replace("😀", "z");
      long count = 0;
      int start = 0;
      int length = automaton.run("") ? 0 : -1;
      int suffix = length;
      for (int from = 0; from < text.length(); from++) {
        int state = automaton.getInitialState();
        for (int at = from;
            at < text.length() && (state = automaton.step(state, text.charAt(at))) >= 0;
            at++) {
          if (automaton.isAccept(state)) {
            count++;
            start = at + 1 - from > length ? from : start;
            length = Math.max(length, at + 1 - from);
            suffix = at + 1 == text.length() ? Math.max(suffix, at + 1 - from) : suffix;
          }
        }
      }
      return new Referee(count, start, length, automaton.run(text, 0), suffix);
    }
  }

  private static int length(Optional<Span> span) {
    return span.map(found -> found.length().intValue()).orElse(-1);
  }

  private static void agree(Language language, RunAutomaton automaton, String text, String name) {
    Referee expected = Referee.of(automaton, text);
    for (Word word : List.of(Word.of(text), utf8(text.getBytes(UTF_8)))) {
      Optional<Span> longest = language.longest(Part.SUBSTRING, word);
      assertThat(
              new Referee(
                  word.occurrences(language).longValue(),
                  longest.map(span -> span.start().intValue()).orElse(0),
                  length(longest),
                  length(language.longest(Part.PREFIX, word)),
                  length(language.longest(Part.SUFFIX, word))))
          .as(name)
          .isEqualTo(expected);
    }
    assertThat(language.matches(new StringBuilder(text)))
        .as(name)
        .isEqualTo(automaton.run(text.replace("😀", "z")));
  }

  @Test
  void randomLanguagesAgreeOnTextsOfEveryKind() {
    Random random = new Random(41);
    for (int round = 0; round < 300; round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(8));
      String second = List.of("b", "é", "я", "😀").get(random.nextInt(4));
      Language language =
          Language.parse(
              plain.textbook().replace("b", second.equals("😀") ? "\\😀" : second),
              Syntax.TEXTBOOK);
      RunAutomaton automaton =
          new RunAutomaton(
              new RegExp(plain.brics().replace("b", second.replace("😀", "z"))).toAutomaton());
      for (int size : new int[] {random.nextInt(9), 3000 + random.nextInt(9000), 5}) {
        String letters = ALPHABETS.get(random.nextInt(ALPHABETS.size())).replace('z', 'w');
        agree(
            language,
            automaton,
            Plain.text(random, letters, size),
            plain.textbook() + " with " + second + " on " + letters);
      }
    }
  }

  /** The second and later strings find a table made for the earlier ones. */
  @ParameterizedTest
  @ValueSource(strings = {"[^c]*c", "([^c][^c][^c])*", "a[^a]{0,3}b[^c]*", "[^c]{2,9}"})
  void aTableServesOneStringAfterAnother(String regex) {
    Random random = new Random(42);
    Language language = Language.parse(regex);
    RunAutomaton forward = new RunAutomaton(new RegExp(regex).toAutomaton());
    for (int round = 0; round < 60; round++) {
      String letters = ALPHABETS.get(round % ALPHABETS.size()).replace("c", "");
      String text =
          "ab"
              + Plain.text(random, letters, random.nextInt(round % 20 == 19 ? 700_000 : 40_000))
              + "c"
              + Plain.text(random, letters, 99);
      assertThat(length(language.longestPrefix(text)))
          .isEqualTo(forward.run(text.replace("😀", "z"), 0));
    }
  }

  @Test
  void anAlphabetWithMoreClassesThanAByteIsEscaped() {
    Random random = new Random(43);
    String letters =
        IntStream.range(0x4E00, 0x4E00 + 200)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    String regex =
        "("
            + letters
                .chars()
                .mapToObj(letter -> (char) letter + "[^" + (char) letter + "]?")
                .collect(Collectors.joining("|"))
            + "){1,2}";
    agree(
        Language.parse(regex),
        new RunAutomaton(new RegExp(regex).toAutomaton()),
        Plain.text(random, letters + "a😀", 9000),
        "200 letters");
  }

  /**
   * The first has vectors that never repeat, the second a DFA that explodes, and the third no
   * automaton.
   */
  @ParameterizedTest
  @CsvSource({"a[ab]*b, 6000", "[ab]*a[ab]{12}, 3000", "'a[ab]{0,9000}b', 600"})
  void aFullCacheChangesNoAnswer(String regex, int size) {
    Limits small = Limits.defaults().withMaxMemory(regex.contains("9000") ? 4 << 20 : 400_000);
    Language language = Language.parse(regex);
    RunAutomaton automaton =
        new RunAutomaton(new RegExp(regex.replace("{0,9000}", "*")).toAutomaton());
    Random random = new Random(44);
    for (int round = 0; round < 3; round++) {
      String text = Plain.text(random, "ab", size) + "c" + Plain.text(random, "ab", 50);
      assertThat(Word.of(text).withLimits(small).occurrences(language))
          .isEqualTo(Referee.of(automaton, text).count);
    }
  }

  @Test
  void threadsShareALanguageWhoseTableFillsUp() {
    Language language = Language.parse("[ab]*a[ab]{17}");
    long wrong =
        IntStream.range(0, 60_000)
            .parallel()
            .filter(
                seed -> {
                  String text = Plain.text(new Random(seed * 7919L), "ab", 30);
                  return language.matches(text) != (text.charAt(12) == 'a');
                })
            .count();
    assertThat(wrong).isZero();
  }

  @Test
  void patternsAreCountedAsByIndexOf() {
    Random random = new Random(45);
    for (int round = 0; round < 200; round++) {
      String letters = ALPHABETS.get(round % ALPHABETS.size());
      String text = Plain.text(random, letters, random.nextInt(20_000));
      List<String> patterns =
          Stream.generate(() -> Plain.text(random, "aabcя😀", 1 + random.nextInt(3)))
              .limit(round % 2 == 0 ? 1 : 1 + random.nextInt(40))
              .toList();
      List<BigInteger> expected =
          patterns.stream().map(pattern -> occurrences(pattern, text)).toList();
      Limits limits = Limits.defaults().withMaxMemory(round % 5 == 0 ? 16_000 : 1 << 30);
      assertThat(Word.of(text).occurrences(patterns)).isEqualTo(expected);
      assertThat(
              utf8(text.getBytes(UTF_8))
                  .withLimits(patterns.size() < 9 ? limits : Limits.defaults())
                  .occurrences(patterns))
          .isEqualTo(expected);
    }
  }

  private static BigInteger occurrences(String pattern, String text) {
    long count = 0;
    for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
      count++;
    }
    return BigInteger.valueOf(count);
  }

  @Test
  void theHalvesOfALargeFileMissNothingAtTheirJointAndCostNoWork() {
    String half = "é" + "x".repeat(9_000_000) + "aé";
    byte[] bytes = (half + "éa" + half).getBytes(UTF_8);
    Word word = utf8(bytes).withLimits(Limits.defaults().withMaxWork(5000));
    assertThat(word.occurrences(List.of("éé", "aééaé", "a", "xx")))
        .map(BigInteger::longValue)
        .containsExactly(1L, 1L, 3L, 2 * 8_999_999L);
    assertThat(word.occurrences(Language.parse("x?[aé]{2,}x")).longValue()).isEqualTo(5);
    assertThat(word.occurrences(Language.parse("[^\n]{40,80}")).longValue())
        .isEqualTo(41 * (18_000_008L - 59));
    bytes[bytes.length - 9] = (byte) 0xFF;
    assertThatThrownBy(() -> utf8(bytes).occurrences("a"))
        .hasMessageContaining("offset " + (bytes.length - 9));
  }

  @Test
  void aShortMatchMakesNoObject() throws ReflectiveOperationException {
    Language language = Language.parse("(?=.*\\d)[\\p{L}\\d😀]{3,20}");
    String[] texts = {"Привет2026", "abcdef", "a😀1"};
    int[] matched = {0};
    Runnable rounds =
        () -> {
          for (int round = 0; round < 3000; round++) {
            matched[0] += language.matches(texts[round % 3]) ? 1 : 0;
          }
        };
    rounds.run();
    assertThat(Allocations.bytesOf(rounds)).isLessThan(3000);
    assertThat(matched[0]).isEqualTo(4000);
  }

  @Test
  void aPrefixThatDiesReadsNoFurther() {
    Language language = Language.parse("[a-c]*");
    assertThat(length(language.longestPrefix("abcd" + "x".repeat(100_000) + "\uD800")))
        .isEqualTo(3);
    for (int size : new int[] {3, 2000, 400_000}) {
      assertThatThrownBy(() -> language.matches("a".repeat(size) + "\uD800a"))
          .hasMessageContaining("U+D800 at position " + size);
      assertThatThrownBy(() -> language.longestSuffix("\uDC00" + "a".repeat(size)))
          .hasMessageContaining("U+DC00 at position 0");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ab+", "ab[^x]?c", "[ac]bbb+", "xa[ab]*", "€b+"})
  void aStringIsSkippedToItsLiteral(String regex) {
    Random random = new Random(46);
    Language language = Language.parse(regex);
    RunAutomaton automaton = new RunAutomaton(new RegExp(regex).toAutomaton());
    for (int round = 0; round < 12; round++) {
      StringBuilder text = new StringBuilder();
      for (int burst = 0; burst < 20; burst++) {
        text.append(Plain.text(random, round % 2 == 0 ? "xy" : "xy😀", random.nextInt(4000)));
        text.append(
            Plain.text(random, round % 2 == 0 ? "abbbc" : "abbbc€", random.nextInt(4 * burst + 1)));
      }
      agree(language, automaton, text.toString(), regex + " in round " + round);
    }
  }
}
