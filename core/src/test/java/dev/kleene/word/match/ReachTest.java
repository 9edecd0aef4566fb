package dev.kleene.word.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Plain;
import dev.kleene.Samples;
import dev.kleene.Span;
import dev.kleene.Syntax;
import dev.kleene.Trials;
import dev.kleene.Word;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.word.Node;
import dev.kleene.word.syntax.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachTest {

  private static String term(Random random, int size) {
    if (size == 1) {
      return List.of("a", "a", "a", "b", "[ab]", "ab", "aa", "c", "", "^", "$")
          .get(random.nextInt(11));
    }
    int split = 1 + random.nextInt(size - 1);
    int least = random.nextInt(random.nextBoolean() ? 3 : 25);
    return switch (random.nextInt(14)) {
      case 0, 1 -> "(" + term(random, split) + "|" + term(random, size - split) + ")";
      case 2, 3 -> "(" + term(random, size - 1) + "){" + least + "}";
      case 4, 5, 6 ->
          "(" + term(random, size - 1) + "){" + least + "," + (least + random.nextInt(40)) + "}";
      case 7, 8 -> "(" + term(random, size - 1) + "){" + least + ",}";
      case 9 ->
          List.of("(?=", "(?!", "(?<=", "(?<!", "~(", "([ab]*&").get(random.nextInt(6))
              + term(random, size - 1)
              + ")";
      default -> term(random, split) + term(random, size - split);
    };
  }

  private static Node word(Random random, int depth) {
    List<Node> parts = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      Node base =
          depth > 0 && random.nextInt(3) == 0
              ? word(random, depth - 1)
              : Node.of(
                  Plain.text(
                      random,
                      "aaaabbc".substring(0, 4 + random.nextInt(4)),
                      1 + random.nextInt(3)));
      parts.add(Node.power(base, BigInteger.valueOf(1 + random.nextInt(base.size() > 3 ? 6 : 50))));
    }
    return Node.concat(parts);
  }

  @Test
  void positionsAgreeWithTheScanOfTheWrittenWord() {
    Random random = new Random(65);
    int answered = 0;
    int matched = 0;
    int rounds = Trials.of(20_000);
    for (int round = 0; round < rounds; round++) {
      String regex =
          (round % 3 == 0 ? ".*" : "")
              + term(random, 2 + random.nextInt(6))
              + (round % 2 == 0 ? ".*" : "");
      Regular regular = Samples.regular(regex, "abc");
      Language language = Language.parse(regex, Dialect.of(Syntax.ECMA).withExtendedOperators());
      Node word = word(random, 1);
      Budget budget = Samples.budget(20_000_000);
      String text = Spelling.text(word, budget);
      int threshold = round % 4 == 0 ? 0 : 6;
      Reach reach = new Reach(regular, word, term -> term.expandedSize() > threshold, budget);
      String description = regex + " on " + Spelling.expression(word, budget);
      try {
        boolean matches = (round % 5 == 0 ? reach.mirror() : reach).matches();
        assertThat(matches).as(description).isEqualTo(language.matches(text));
        if (!regular.term().looks()) {
          assertThat(reach.longestPrefix())
              .as(description)
              .isEqualTo(language.longestPrefix(text).map(Span::end));
        }
        answered++;
        matched += matches ? 1 : 0;
      } catch (KleeneException refusal) {
        assertThat(refusal.kind()).isEqualTo(KleeneException.Kind.LIMIT);
      }
    }
    assertThat(answered).isGreaterThan(rounds * 9 / 10);
    assertThat(matched).isGreaterThan(rounds / 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a{N}                     ; "a"^1e9                    ; "a"^999999999
          [a-z]{N}[a-z0-9]{N}      ; "a"^2e9                    ; "a"^999999999 "1"^1000000001
          .*a{N}.*                 ; "b" "a"^1e9 "b"            ; "a"^999999999 "b" "a"^999999999
          ^\\w{1,N}\\d{1,N}$       ; "1"^2e9                    ; "1"^2000000001
          (a{N})*                  ; "aaa"^1e30                 ; "aaa"^1e30 "a"
          ((a{N}b){N}c?){N}        ; (("a"^1e9 "b")^1e9)^1e9    ; ("a"^1e9 "b")^999999999999999999
          (a|aa){N}b               ; "a"^1500000000 "b"         ; "a"^2000000001 "b"
          (a|aaa){N}               ; "a"^1500000000             ; "a"^1500000001
          (\\d+,){5,N}             ; "123,4,"^5e8               ; "123,4,"^500000001
          (?=.*b)[ab]{N}           ; "ab"^5e8                   ; "a"^1e9
          """)
  void countersOfABillionAreExact(String regex, String inside, String outside) {
    Language language = Language.parse(regex.replace("N", "1000000000"));
    assertThat(language.matches(Word.parse(inside))).isTrue();
    assertThat(language.matches(Word.parse(outside))).isFalse();
    assertThat(language.matches(language.findShortest(Constraints.none()).orElseThrow())).isTrue();
  }

  @Test
  void unitsAreLettersOnlyWithinTheBasicPlane() {
    Language units =
        Language.parse("/.{1000000000}/", Syntax.JS)
            .withLimits(Limits.defaults().withMaxWork(100_000_000));
    assertThat(units.matches(Word.parse("\"é\"^1e9"))).isTrue();
    assertThatThrownBy(() -> units.matches(Word.parse("\"😀\"^1e9")))
        .hasMessageContaining("too far to step through");
    Language words = Language.parse("\\ba{1000000000}\\b", Dialect.of(Syntax.JAVA).withSearch());
    assertThat(words.matches(Word.parse("\"x \" \"a\"^1e9 \" y\""))).isTrue();
    assertThat(words.matches(Word.parse("\"x\" \"a\"^1e9 \" y\""))).isFalse();
  }

  @Test
  void aCounterTooIrregularToCalculateIsRefused() {
    Language language =
        Language.parse("(a|ab){1134903170}").withLimits(Limits.defaults().withMaxWork(50_000_000));
    assertThatThrownBy(() -> language.matches(Word.morphism("a->ab,b->a", "a", 44)))
        .hasMessageContaining("too far to step through");
    Word run = Word.parse("\"b\" \"a\"^2e9");
    assertThat(Language.parse("a{1,1000000000}").longest(Part.SUFFIX, run).map(Span::start))
        .hasValue(BigInteger.valueOf(1_000_000_001));
  }
}
