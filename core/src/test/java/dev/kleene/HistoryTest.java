package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.kleene.KleeneException.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A language that has been asked before answers, and refuses, as a fresh one does. */
class HistoryTest {
  private static final Limits DEFAULTS = Limits.defaults();

  /** Between them they reach every engine, and fill every kind of table. */
  private static final List<String> REGEXES =
      List.of(
          "a*",
          "[ab]*abb",
          "a[ab]{12}",
          "a[ab]*b",
          "[ab]*a[ab]{9}",
          "[ab]*a[ab]{70}",
          "[ab]{13}a[^c]*",
          "(?!.*bbbbbbb)[ab]*a[ab]{5}",
          "[ab]{0,6}a[ab]{7}\\b",
          "(ab?|b){3,900000000}",
          "[ab]*a[ab]{4}c{0,900000000}");

  private record Call(String name, Function<Language, Object> question) {
    String outcome(Language language) {
      try {
        return String.valueOf(question.apply(language));
      } catch (KleeneException refusal) {
        return refusal.kind() + ": " + refusal.getMessage();
      }
    }

    Call interrupted() {
      return new Call(name + ", interrupted", language -> whileInterrupted(question, language));
    }
  }

  private static Object whileInterrupted(Function<Language, Object> question, Language language) {
    Thread.currentThread().interrupt();
    try {
      return question.apply(language);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void theLimitsOfOneCountDoNotHoldForTheNext() {
    Language language = Language.parse("a[ab]{12}");
    Word.of("ab").withLimits(DEFAULTS.withMaxMemory(300_000)).occurrences(language);
    String text = Plain.text(new Random(1), "ab", 2_000_000);
    assertThat(Word.of(text).occurrences(language).longValue())
        .isEqualTo(text.chars().limit(text.length() - 12).filter(unit -> unit == 'a').count());
  }

  @Test
  void aShortTextDoesNotChooseTheEngineForALongOne() {
    Language language = Language.parse("[ab]{0,30}a[ab]{22}\\b");
    Limits limits = DEFAULTS.withMaxMemory(12 << 20);
    Word.of("ab").withLimits(limits).occurrences(language);
    String text = Plain.text(new Random(2), "ab", 40_000);
    long expected =
        IntStream.range(0, text.length() - 22)
            .map(at -> text.charAt(at) == 'a' ? 1 + Math.min(at, 30) : 0)
            .sum();
    assertThat(Word.of(text).withLimits(limits).occurrences(language).longValue())
        .isEqualTo(expected);
  }

  @Test
  void halfAPairBeyondTheEndOfTheScanIsNeverMet() {
    Language language = Language.parse("a*");
    for (int size : new int[] {2000, 400_000, 2000, 70, 5}) {
      String live = "a".repeat(size);
      assertThat(language.matches(live + "b" + "a".repeat(10) + "\uD800")).isFalse();
      assertThat(language.longestPrefix(live + "b\uDC00").orElseThrow().end()).isEqualTo(size);
      assertThat(Language.parse("b[ac]*").longestSuffix("\uD800é" + live)).isEmpty();
      assertThat(Refused.assertRefused(Kind.ARGUMENT, () -> language.matches(live + "\uD800b")))
          .hasMessageContaining("position " + size);
      assertThat(language.matches(live)).isTrue();
    }
  }

  @Test
  void afterAnInterruptAShortMatchIsAgainAWalkThroughTheTable()
      throws ReflectiveOperationException {
    Language language = Language.parse("[a-z]+@[a-z]+");
    assertThat(language.matches("a")).isFalse();
    Refused.assertRefused(
        Kind.LIMIT, () -> whileInterrupted(same -> same.matches("ab@cd"), language));
    Runnable rounds =
        () -> {
          for (int round = 0; round < 3000; round++) {
            language.matches("ab@cd");
          }
        };
    rounds.run();
    assertThat(Allocations.bytesOf(rounds)).isLessThan(3000);
  }

  @Test
  void aKnownTextIsRefusedOnceTheStopwatchHasRunOut() {
    AtomicBoolean over = new AtomicBoolean();
    Language language =
        Language.parse("a*")
            .withLimits(DEFAULTS.withStopwatch(() -> Duration.ofDays(over.get() ? 1 : 0)));
    assertThat(language.matches("aa")).isTrue();
    over.set(true);
    Refused.assertRefused(Kind.LIMIT, () -> language.matches("aa"));
  }

  /** The table grows, pauses while bits answer, grows until it is full, and is made anew. */
  @Test
  void aTableThatOtherTextsHaveFilledLearnsAgain() throws ReflectiveOperationException {
    Language language = Language.parse("[ab]*a[ab]{17}");
    Random random = new Random(3);
    for (int round = 0; round < 285_000; round++) {
      String text = Plain.text(random, "ab", 30);
      if (language.matches(text) != (text.charAt(12) == 'a')) {
        fail("wrong answer for " + text + " in round " + round);
      }
    }
    String usual = "abbab".repeat(40);
    Runnable rounds =
        () -> {
          for (int round = 0; round < 3000; round++) {
            language.matches(usual);
          }
        };
    int tries = 0;
    while (Allocations.bytesOf(rounds) >= 3000) {
      assertThat(++tries).isLessThan(100);
    }
  }

  @Test
  void countsUnderMoreLimitsThanArePooledStayRight() {
    Language language = Language.parse("ab*");
    for (int round = 0; round < 100; round++) {
      Limits limits = DEFAULTS.withMaxMemory(100_000 + round % 40);
      assertThat(language.matches("a" + "b".repeat(round))).isTrue();
      assertThat(Word.of("a" + "b".repeat(round)).withLimits(limits).occurrences(language))
          .isEqualTo(round + 1);
    }
  }

  @Test
  void seededHistoriesEndAsOnAFreshLanguage() {
    Random random = new Random(19);
    List<String> outcomes = new ArrayList<>();
    for (int round = 0; round < Trials.of(220); round++) {
      String regex = REGEXES.get(round % REGEXES.size());
      Limits limits = limits(random);
      Language parsed = Language.parse(regex);
      Limits[] ofWords = {limits, limits(random)};
      List<Call> calls = new ArrayList<>();
      for (int i = 0; i < 24; i++) {
        boolean again = i > 0 && random.nextInt(4) == 0;
        calls.add(
            again ? calls.get(random.nextInt(i)) : call(random, ofWords, !regex.contains("{")));
      }
      Language used = parsed.withLimits(limits);
      List<String> found =
          (round % 3 == 0 ? calls.parallelStream() : calls.stream())
              .map(call -> call.outcome(used))
              .toList();
      for (int i = 0; i < calls.size(); i++) {
        assertThat(found.get(i))
            .as("round %d, call %d: %s, %s", round, i, regex, calls.get(i).name)
            .isEqualTo(calls.get(i).outcome(parsed.withLimits(limits)));
      }
      outcomes.addAll(found);
    }
    for (String kind : List.of("of memory", "steps", "interrupted", "surrogate", "UTF-8", "true")) {
      assertThat(outcomes).as(kind).anyMatch(outcome -> outcome.contains(kind));
    }
  }

  /**
   * Just below the least limit that a fresh language needs, one that has learnt the text bit by bit
   * has little left to do, and must refuse even so. At that limit, one that is full of other texts
   * must answer.
   */
  @ParameterizedTest
  @ValueSource(strings = {"(ab?|b){3,900000000}", "(?!.*b{12})[ab]*a[ab]{6}", "[ab]*a[ab]{70}"})
  void theLeastLimitsThatDoAreTheSameAfterAnyHistory(String regex) {
    Random random = new Random(20);
    Language parsed = Language.parse(regex);
    String text = Plain.text(random, "ab", 120);
    List<LongFunction<Limits>> resources = List.of(DEFAULTS::withMaxWork, DEFAULTS::withMaxMemory);
    for (LongFunction<Limits> resource : resources) {
      for (int kind = 0; kind < 5; kind++) {
        long refused = 0;
        long enough = 1 << 24;
        while (enough - refused > 1) {
          long middle = (refused + enough) / 2;
          Limits limits = resource.apply(middle);
          if (call(kind, text, limits).outcome(parsed.withLimits(limits)).startsWith("LIMIT")) {
            refused = middle;
          } else {
            enough = middle;
          }
        }
        for (long amount : new long[] {refused, enough, 2 * enough, 5 * enough}) {
          Limits limits = resource.apply(Math.max(1, amount));
          Language used = parsed.withLimits(limits);
          for (int end = 0; end <= text.length(); end += 10) {
            String before =
                amount == refused ? text.substring(0, end) : Plain.text(random, "ab", 9);
            call(kind, before, limits).outcome(used);
          }
          Call call = call(kind, text, limits);
          assertThat(call.outcome(used))
              .as("%s within %d", call.name, amount)
              .isEqualTo(call.outcome(parsed.withLimits(limits)));
        }
      }
    }
  }

  private static Limits limits(Random random) {
    long work = (long) Math.pow(10, random.nextDouble(2, 6.5));
    long memory = (long) Math.pow(10, random.nextDouble(3.3, 7));
    return switch (random.nextInt(4)) {
      case 0 -> DEFAULTS.withMaxMemory(33 << 20);
      case 1 -> DEFAULTS.withMaxWork(work).withMaxMemory(33 << 20);
      case 2 -> DEFAULTS.withMaxMemory(memory);
      default -> DEFAULTS.withMaxWork(work).withMaxMemory(memory);
    };
  }

  private static Call call(Random random, Limits[] ofWords, boolean cheap) {
    int kind = random.nextInt(9);
    int[] sizes = {3, 30, 30, 30, 200, 200, 1500, 5000};
    int size = random.nextInt(sizes[random.nextInt(sizes.length)]);
    String letters = List.of("ab", "ab", "a", "aaaabbbbc", "ababé😀").get(random.nextInt(5));
    String text = Plain.text(random, letters, size);
    if (cheap && kind != 4 && random.nextInt(8) == 0) {
      text = "a".repeat(270_000) + text;
    }
    if (random.nextInt(10) == 0) {
      text = new StringBuilder(text).insert(random.nextInt(text.length() + 1), '\uD800').toString();
    }
    Call call = call(kind, text, ofWords[random.nextInt(2)]);
    return random.nextInt(15) == 0 ? call.interrupted() : call;
  }

  private static Call call(int kind, String text, Limits ofWord) {
    Part part = Part.values()[text.length() % Part.values().length];
    return new Call(
        "question " + kind + " on " + text.length() + " chars",
        language ->
            switch (kind) {
              case 0 -> language.matches(text);
              case 1 -> language.longestPrefix(text);
              case 2 -> language.longestSuffix(text);
              case 3 -> language.longestSubstring(text);
              case 4 -> Word.of(text).withLimits(ofWord).occurrences(language);
              case 5 -> language.matches(file(text));
              case 6 -> language.longest(part, file(text));
              case 7 -> language.longestPartial(part, Word.of(text));
              default ->
                  file(text.substring(Math.max(0, text.length() - 900)))
                      .withLimits(ofWord)
                      .occurrences(language);
            });
  }

  /** Half a pair becomes a byte that is not UTF-8. */
  private static Word file(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = bytes[at] == '?' ? (byte) 0xFF : bytes[at];
    }
    return WrittenTextTest.utf8(bytes);
  }
}
