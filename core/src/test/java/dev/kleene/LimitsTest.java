package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.kleene.Limits.Resource;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final Limits DEFAULTS = Limits.defaults();

  private static void assertRunsOutOf(Resource resource, ThrowingCallable question) {
    KleeneException refusal = catchThrowableOfType(KleeneException.class, question);
    assertThat(refusal).isNotNull().hasMessageNotContaining("--");
    assertThat(refusal.kind()).isEqualTo(KleeneException.Kind.LIMIT);
    assertThat(refusal.exhausted()).contains(resource);
  }

  /** Returns limits whose time is up once the condition holds. */
  private static Limits until(BooleanSupplier over) {
    return DEFAULTS.withStopwatch(() -> Duration.ofDays(over.getAsBoolean() ? 1 : 0));
  }

  @Test
  void eachLimitEndsAnExplosionAndSaysWhichItWas() {
    Language exploding = Language.parse("[ab]*a[ab]{40}");
    assertRunsOutOf(Resource.WORK, exploding.withLimits(DEFAULTS.withMaxWork(100_000))::minimalDfa);
    assertRunsOutOf(
        Resource.MEMORY, exploding.withLimits(DEFAULTS.withMaxMemory(1 << 20))::minimalDfa);
    assertRunsOutOf(
        Resource.TIME,
        exploding.withLimits(DEFAULTS.withTimeout(Duration.ofMillis(20)))::minimalDfa);
    assertRunsOutOf(
        Resource.DIGITS,
        Word.recurrence("a", "b", "XY", 100).withLimits(DEFAULTS.withMaxDigits(9))::length);
    Thread.currentThread().interrupt();
    KleeneException interrupted =
        catchThrowableOfType(KleeneException.class, exploding::minimalDfa);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted).hasMessage("interrupted");
    assertThat(interrupted.exhausted()).isEmpty();
  }

  @Test
  void aStopwatchIsSharedByQuestionsAndKeptByOtherChanges() {
    AtomicBoolean over = new AtomicBoolean();
    Limits limits =
        until(over::get)
            .withMaxWork(1 << 30)
            .withMaxMemory(1 << 30)
            .withMaxDigits(99)
            .withTimeout(Duration.ofHours(1));
    Language language = Language.parse("a*b").withLimits(limits);
    assertThat(language.minimalDfa().states()).isEqualTo(2);
    over.set(true);
    assertRunsOutOf(Resource.TIME, language::minimalDfa);
    assertThat(DEFAULTS.stopwatch()).isEmpty();
  }

  /** The sizes and patterns reach the lazy DFA, the table over bytes and the bit-parallel steps. */
  @ParameterizedTest
  @CsvSource({
    "PREFIX, a*, 200000",
    "PREFIX, a*, 8000000",
    "SUFFIX, a*, 8000000",
    "SUBSTRING, a*b, 8000000"
  })
  void aScanStopsSoonAfterItsTime(Part part, String regex, int size) {
    AtomicLong read = new AtomicLong();
    Word text =
        Word.ofUtf8(
            new Utf8Source() {
              @Override
              public long size() {
                return size;
              }

              @Override
              public void read(long position, byte[] buffer, int length) {
                Arrays.fill(buffer, 0, length, (byte) 'a');
                read.addAndGet(length);
              }
            });
    Language language = Language.parse(regex).withLimits(until(() -> read.get() > size / 10));
    assertRunsOutOf(Resource.TIME, () -> language.longest(part, text));
    assertThat(read.get()).isLessThan(size / 2);
  }

  @Test
  void writingStopsSoonAfterItsTime() {
    StringBuilder out = new StringBuilder();
    Word word = Word.parse("\"ab\"^1e7").withLimits(until(() -> out.length() > 100_000));
    assertRunsOutOf(Resource.TIME, () -> word.writeTo(out));
    assertThat(out.length()).isBetween(100_000, 120_000);
  }

  @Test
  void aSlowReaderCostsTheWriterNoTime() throws IOException {
    AtomicLong waited = new AtomicLong();
    StringWriter slow =
        new StringWriter() {
          @Override
          public void write(String text) {
            super.write(text);
            long before = System.nanoTime();
            LockSupport.parkNanos(2_000_000);
            waited.addAndGet(System.nanoTime() - before);
          }
        };
    // This stopwatch shows nothing but the reader's time.
    Limits limits =
        DEFAULTS
            .withTimeout(Duration.ofMillis(1))
            .withStopwatch(() -> Duration.ofNanos(waited.get()));
    Word.parse("\"ab\"^20000").withLimits(limits).writeTo(slow);
    assertThat(slow.toString()).isEqualTo("ab".repeat(20_000));
    assertThat(waited.get()).isGreaterThan(1_000_000);
  }

  @Test
  void theMatchersOfLintWorkAtTheCostOfTheRule() {
    Lint lint = Lint.of(Dialect.of(Syntax.JAVA)).withLimits(DEFAULTS.withMaxWork(2_000_000));
    List<Finding> findings = lint.check(List.of("[ab]*a[ab]{6000}[xy]", "(?:ab){3000}", "c", "c"));
    assertThat(findings)
        .extracting(Finding::kind)
        .containsExactly(Finding.Kind.UNDECIDED, Finding.Kind.SHADOWED);
    assertThat(findings.get(0).cause().orElseThrow().exhausted()).contains(Resource.WORK);
  }

  @Test
  void aStopwatchEndsAWholeList() {
    AtomicInteger done = new AtomicInteger();
    Lint lint = Lint.of(Dialect.of(Syntax.JAVA)).withLimits(until(() -> done.get() >= 2));
    assertRunsOutOf(Resource.TIME, () -> lint.check(List.of("a", "b", "c", "d"), done::set));
    assertThat(done.get()).isEqualTo(2);
  }

  /** A budget polls every 65,536 steps, so few looks at the stopwatch mean little work. */
  private static void assertRefusedAtOnce(Consumer<Limits> question) {
    AtomicInteger polls = new AtomicInteger();
    Limits limits = until(() -> polls.incrementAndGet() > 1500).withMaxMemory(2L << 30);
    KleeneException refusal =
        catchThrowableOfType(KleeneException.class, () -> question.accept(limits));
    assertThat(refusal.exhausted().orElseThrow()).isNotEqualTo(Resource.TIME);
  }

  private static Language parse(String regex, Limits limits) {
    return Language.parse(regex).withLimits(limits);
  }

  @Test
  @EnabledIf(Trials.FULL)
  void aCostThatCanBeForeseenIsRefusedAtOnce() {
    Constraints none = Constraints.none();
    Constraints far = none.length(1L << 60);
    assertRefusedAtOnce(limits -> parse("(?:a{900000000}b)*", limits).maxRun(Part.PREFIX, 'a'));
    assertRefusedAtOnce(limits -> parse("[ab]{0,1000000000}", limits).minimalDfa());
    assertRefusedAtOnce(
        limits -> parse("[ab]*", limits).list(none.run(Part.PREFIX, 'a', 1L << 40), 1));
    assertRefusedAtOnce(limits -> parse("(1|0{700})*", limits).count(far));
    assertRefusedAtOnce(limits -> parse("(1|0{100000})*", limits).countMod(far, 1_000_000_007));
    assertRefusedAtOnce(limits -> parse("[a-z]*", limits).list(none, 1 << 30));
    assertRefusedAtOnce(limits -> parse("[a-z]{9}", limits).list(none, 1 << 30));
    assertRefusedAtOnce(limits -> parse("[a-z]{100}", limits).sample(none, 10_000_000, 1));
  }
}
