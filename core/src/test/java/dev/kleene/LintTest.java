package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.KleeneException.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LintTest {
  private static final Lint LINT = Lint.of(Dialect.of(Syntax.JAVA));

  @Test
  void eachKindOfFindingCarriesItsEvidence() {
    List<Integer> done = new ArrayList<>();
    List<Finding> findings =
        LINT.check(List.of("b", "", "a", "[ab]", "(?!)", "(", "(a)\\1"), done::add);
    assertThat(done).containsExactly(1, 2, 3, 4, 5, 6, 7);
    assertThat(findings)
        .map(Finding::toString)
        .containsExactly(
            "line 4: SHADOWED by [1, 3]", "line 5: EMPTY", "line 6: INVALID", "line 7: UNDECIDED");
    Finding shadowed = findings.get(0);
    assertThat(shadowed.line()).isEqualTo(4);
    assertThat(shadowed.kind()).isEqualTo(Finding.Kind.SHADOWED);
    assertThat(shadowed.by()).containsExactly(1, 3);
    assertThat(shadowed.witness()).isEmpty();
    assertThat(shadowed.cause()).isEmpty();
    assertThat(findings.get(2).cause().map(KleeneException::kind)).hasValue(Kind.SYNTAX);
    assertThat(findings.get(3).cause().map(KleeneException::kind)).hasValue(Kind.UNSUPPORTED);
  }

  @Test
  void overlapsAreReportedOnRequest() {
    List<String> rules = List.of("a.", "x", ".b");
    assertThat(LINT.check(rules)).isEmpty();
    List<Finding> findings = LINT.withOverlaps().withLimits(Limits.defaults()).check(rules);
    assertThat(findings).map(Finding::toString).containsExactly("line 3: OVERLAP by [1]");
    assertThat(findings.get(0).witness().map(Word::text)).hasValue("ab");
  }

  @Test
  void aPairPastTheLimitsIsUndecided() {
    Limits little = Limits.defaults().withMaxWork(50_000);
    assertThat(LINT.limits().maxWork()).isEqualTo(200_000_000);
    assertThat(LINT.withLimits(little).withOverlaps().limits()).isSameAs(little);
    List<Finding> findings =
        LINT.withLimits(little).withOverlaps().check(List.of("(a{997})+|x", "(a{991})+|y"));
    assertThat(findings).map(Finding::toString).containsExactly("line 2: UNDECIDED by [1]");
    assertThat(findings.get(0).cause().map(KleeneException::kind)).hasValue(Kind.LIMIT);
    assertThatThrownBy(() -> LINT.withLimits(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void theRulesAndFindingsHeldCountAsMemory() {
    Lint lint = LINT.withLimits(Limits.defaults().withMaxMemory(150_000));
    List<String> same = Collections.nCopies(20, "a");
    assertThat(lint.check(same)).hasSize(19);
    assertRefused(Kind.LIMIT, () -> lint.withOverlaps().check(same));
    assertThat(lint.withOverlaps().check(same.subList(0, 12))).hasSize(11 + 66);
    assertRefused(Kind.LIMIT, () -> lint.check(Collections.nCopies(90, "a|" + "b".repeat(50))));
  }

  @Test
  void anInterruptEndsTheWholeCheck() {
    try {
      assertRefused(
          Kind.LIMIT,
          () -> LINT.check(List.of("a", "b"), line -> Thread.currentThread().interrupt()));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aStopwatchPastTheTimeoutEndsTheWholeCheck() {
    Limits late = Limits.defaults().withStopwatch(() -> Duration.ofDays(1));
    assertRefused(Kind.LIMIT, () -> LINT.withLimits(late).check(List.of("a", "b")));
    Limits early = Limits.defaults().withStopwatch(() -> Duration.ZERO);
    assertThat(LINT.withLimits(early).check(List.of("(")))
        .map(Finding::kind)
        .containsExactly(Finding.Kind.INVALID);
  }
}
