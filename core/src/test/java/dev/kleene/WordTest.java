package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordTest {
  private static final String LETTERS = "aaab😀";
  private static final int LONGEST = 1500;
  private static final BigInteger QUINTILLION = BigInteger.TEN.pow(18);
  private static final String FIBONACCI = "F(0) = \"0\"; F(1) = \"1\"; F(n) = F(n-1) F(n-2)";

  @Test
  void everyQuestionAgreesWithExpansionOfRandomFamilies() {
    Random random = new Random(21);
    for (int round = 0; round < Trials.of(1200); round++) {
      RandomFamily family = RandomFamily.of(random, LETTERS, LONGEST, 70);
      int index = family.lastIndex();
      String expression = "%s(%d) \"b\" %1$s(%d)^2".formatted(family.name(), index, index - 1);
      String text = family.words().get(index) + "b" + family.words().get(index - 1).repeat(2);
      agree(
          Word.parse(expression, family.definitions()),
          text,
          random,
          family.definitions() + expression);
    }
  }

  @Test
  void everyQuestionAgreesWithExpansionOfRandomMorphisms() {
    Random random = new Random(22);
    for (int round = 0; round < Trials.of(800); round++) {
      Map<Integer, String> images = new HashMap<>();
      List<String> rules = new ArrayList<>();
      for (int letter : "ab😀".codePoints().limit(2 + random.nextInt(2)).toArray()) {
        images.put(letter, Plain.text(random, "ab😀c", random.nextInt(4)));
        rules.add(Character.toString(letter) + "->" + images.get(letter));
      }
      String start = Plain.text(random, LETTERS, random.nextInt(4));
      String text = start;
      int steps = 0;
      for (int most = 30 + random.nextInt(40); steps < most && text.length() < LONGEST; steps++) {
        StringBuilder next = new StringBuilder();
        text.codePoints().forEach(c -> next.append(images.getOrDefault(c, Character.toString(c))));
        text = next.toString();
      }
      String morphism = String.join(", ", rules);
      agree(
          Word.morphism(morphism, start, steps),
          text,
          random,
          morphism + " " + start + " " + steps);
    }
  }

  private static void agree(Word word, String text, Random random, String description) {
    int[] letters = text.codePoints().toArray();
    assertThat(word.length()).as(description).isEqualTo(letters.length);
    assertThat(word.text()).as(description).isEqualTo(text);
    int from = random.nextInt(letters.length + 1);
    int count = Math.min(random.nextInt(30), letters.length - from);
    String slice = new String(letters, from, count);
    assertThat(word.slice(from, from + count).text()).as(description).isEqualTo(slice);
    List<String> patterns = List.of(slice + (count == 0 ? "a" : ""), "a", "ab", "b😀", "aab", "a");
    assertThat(word.occurrences(patterns).stream().map(BigInteger::intValue))
        .as(description)
        .isEqualTo(patterns.stream().map(pattern -> RecurrenceTest.count(text, pattern)).toList());
    String pattern = patterns.get(random.nextInt(4));
    int nth = 1 + random.nextInt(RecurrenceTest.count(text, pattern) + 1);
    int at = text.indexOf(pattern);
    for (int i = 1; i < nth; i++) {
      at = text.indexOf(pattern, at + 1);
    }
    assertThat(word.locate(pattern, nth).map(BigInteger::intValue))
        .as(description)
        .isEqualTo(at < 0 ? Optional.empty() : Optional.of(text.codePointCount(0, at)));
    String regex =
        Plain.random(random, 1 + random.nextInt(6)).brics().replace("#", "x").replace("c", ".");
    Language language = Language.parse(regex);
    Word plain = Word.of(text);
    assertThat(language.matches(word)).as(regex + description).isEqualTo(language.matches(plain));
    for (Part part : Part.values()) {
      assertThat(List.of(language.longest(part, word), language.longestPartial(part, word)))
          .as(part + " " + regex + " " + description)
          .isEqualTo(List.of(language.longest(part, plain), language.longestPartial(part, plain)));
    }
    assertThat(word.occurrences(language)).as(description).isEqualTo(plain.occurrences(language));
    assertThat(word.slice(from, from + Math.min(count, 10)).occurrencesMod(language, 7))
        .as(regex + " in " + slice)
        .isEqualTo(substrings(Pattern.compile(regex), letters, from, Math.min(count, 10)) % 7);
  }

  private static int substrings(Pattern regex, int[] letters, int from, int count) {
    int found = 0;
    for (int start = from; start < from + count; start++) {
      for (int end = start + 1; end <= from + count; end++) {
        found += regex.matcher(new String(letters, start, end - start)).matches() ? 1 : 0;
      }
    }
    return found;
  }

  @Test
  void aLongWitnessIsReadBackAndConfirmed() {
    Random random = new Random(23);
    int confirmed = 0;
    for (int round = 0; round < 400; round++) {
      Language language = Language.parse(Plain.random(random, 10).postfix(), Syntax.POSTFIX);
      BigInteger k = QUINTILLION.subtract(BigInteger.valueOf(random.nextInt(100)));
      Constraints none = Constraints.none();
      Optional<Word> found =
          language.findShortest(
              List.of(none.count('a', k), none.length(k), none.run(Part.SUFFIX, 'a', k))
                  .get(round % 3));
      if (found.isPresent()) {
        confirmed++;
        assertThat(found.get().expression()).hasSizeLessThan(200);
        Word word = Word.parse(found.get().expression());
        assertThat(language.matches(word)).isTrue();
        assertThat(word.length()).isEqualTo(found.get().length());
        BigInteger run = Language.parse("a*").longest(Part.SUFFIX, word).orElseThrow().length();
        assertThat(List.of(word.occurrences("a"), word.length(), run.min(k)).get(round % 3))
            .isEqualTo(k);
      }
    }
    assertThat(confirmed).isGreaterThan(100);
  }

  @Test
  void literalsSurviveTheirExpression() {
    String text = "\"\\\n\r\t\0 \u00A0“😀\uDBFF\uDFFF";
    assertThat(Word.parse(Word.of(text).power(2).expression()).text()).isEqualTo(text + text);
  }

  @Test
  void repeatsInALiteralAreWrittenAsPowers() {
    assertThat(Word.of("c" + ("a".repeat(300) + "b").repeat(50)).power(2).expression())
        .isEqualTo("(\"c\" (\"a\"^300 \"b\")^50)^2");
    Random random = new Random(25);
    for (int round = 0; round < 300; round++) {
      String text = "";
      for (int level = 0; level < 3; level++) {
        String extra = List.of("a", "b", "ab", "😀", "\"", "").get(random.nextInt(6));
        text =
            Plain.text(random, "ab", random.nextInt(3))
                + (text + extra).repeat(random.nextInt(1, 25));
      }
      assertThat(Word.parse(Word.of(text).power(3).expression()).text()).isEqualTo(text.repeat(3));
    }
    assertThat(Word.parse(Word.of("").expression()).text()).isEmpty();
  }

  @Test
  void farWordsAnswerWhatTheirStartOrTheirPeriodDecides() {
    Word fibonacci = Word.parse("F(1e18)", FIBONACCI);
    assertThat(fibonacci.slice(0, 13).text()).isEqualTo("1011010110110");
    assertThat(fibonacci.locate("0110", 2)).hasValue(BigInteger.valueOf(6));
    assertThat(fibonacci.locate("111", 1)).isEmpty();
    assertThat(Language.parse("(1|01)*0").matches(fibonacci)).isTrue();
    assertThat(Language.parse("10(110)*").longest(Part.PREFIX, fibonacci).orElseThrow().end())
        .isEqualTo(5);
    Word slow = Word.morphism("a->ba", "a", QUINTILLION.longValue());
    assertThat(slow.occurrences("b".repeat(100_000) + "a")).isOne();
    assertThat(slow.locate("a", 1)).hasValue(QUINTILLION);
    assertThat(Word.morphism("a->ab,b->bc", "a", QUINTILLION.longValue()).occurrences("c"))
        .isEqualTo(QUINTILLION.multiply(QUINTILLION.subtract(BigInteger.ONE)).shiftRight(1));
    assertThat(fibonacci.occurrencesMod(Language.parse("1+"), 1000))
        .isEqualTo(
            (fibonacci.occurrencesMod("1", 1000) + fibonacci.occurrencesMod("11", 1000)) % 1000);
  }

  @Test
  void aGrammarIsTheSameInAnyOrderAndSmallInTwo() {
    Random random = new Random(26);
    List<String> rules = new ArrayList<>(List.of("W0 = \"ab\"", "W1 = \"a\""));
    while (rules.size() < 20_000) {
      rules.add(
          "W%d = W%d W%d".formatted(rules.size(), rules.size() - 1, random.nextInt(rules.size())));
    }
    Limits small = Limits.defaults().withMaxMemory(4 << 20);
    long count =
        Word.parse("W19999", String.join("\n", rules), small).occurrencesMod("aab", 1_000_000_007);
    Collections.reverse(rules);
    assertThat(
            Word.parse("W19999", String.join("\n", rules), small)
                .occurrencesMod("aab", 1_000_000_007))
        .isEqualTo(count);
    Collections.shuffle(rules, random);
    Word shuffled = Word.parse("W19999", String.join("\n", rules));
    assertThat(shuffled.occurrencesMod(Language.parse("aab"), 1_000_000_007)).isEqualTo(count);
  }

  @Test
  void aPatternOfAMillionLettersIsCountedInWhatAHeapOf32MegabytesAllows() {
    String rule = Plain.text(new Random(27), "XY", 100);
    String pattern = Word.recurrence("a", "ab", rule, 60).slice(777, 1_000_777).text();
    Limits small = Limits.defaults().withMaxMemory(20 << 20);
    Word far = Word.recurrence("a", "ab", rule, QUINTILLION, small);
    assertThat(far.occurrencesMod(pattern, 1_000_000_007))
        .isPositive()
        .isEqualTo(
            far.withLimits(Limits.defaults())
                .occurrencesMod(List.of(pattern, "a"), 1_000_000_007)
                .get(0));
  }

  @Test
  void aDeepGrammarNeedsNoStack() {
    int depth = 100_000;
    StringBuilder definitions = new StringBuilder("A0 = \"x\"");
    for (int i = 1; i <= depth; i++) {
      definitions.append("\nA").append(i).append(" = \"(\" A").append(i - 1).append(" \")\"");
    }
    Word word = Word.parse("A" + depth, definitions.toString());
    assertThat(word.locate("(x)", 1)).hasValue(BigInteger.valueOf(depth - 1));
    assertThat(word.occurrences(Language.parse("x\\)*"))).isEqualTo(depth + 1);
    assertThat(Word.parse("(".repeat(depth) + "\"a\"" + ")".repeat(depth)).text()).isEqualTo("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A = "x"~B = A C             | A     | define, line 2, column 7: undefined name C
          A = B; B = "x" A            | "x"   | define, line 1, column 5: the definitions form a cycle
          F(0) = F(1); F(n) = F(n-1)  | F(1)  | the definitions form a cycle
          F(0) = ""; F(n) = F(n-2)    | F(99) | a base case is missing
          F(0) = ""; F(n) = F(n-2)^2  | F(1000000001) | a base case is missing
          A = "x"~A = "y"             | A     | define, line 2, column 1: definitions clash
          A = "x"; A(0) = "y"         | A     | definitions clash
          F(n) = F(n+1)               | F(1)  | its own index or a lower one
          F(0) = ""                   | F     | word, line 1, column 1: F is a family
          A = "x                      | A     | not closed
          A = "\\q"                   | A     | escapes
          """)
  void errorsNameTheirCauseAndPlace(String definitions, String word, String message) {
    KleeneException refusal =
        catchThrowableOfType(
            KleeneException.class, () -> Word.parse(word, definitions.replace("~", "\r\n")));
    assertThat(refusal).hasMessageContaining(message);
    assertThat(refusal.position()).isPresent();
  }

  @Test
  void theRestOfAFamilyIsCountedAsIfWrittenOut() {
    Word word = Word.morphism("a->ab,b->a", "a", 16);
    String text = word.text();
    List<String> patterns = List.of("a", "aba", "abaababaab");
    for (int from : new int[] {0, 1, 5, 700, text.length() - 2, text.length(), text.length() + 9}) {
      Word rest =
          word.sliceFrom(BigInteger.valueOf(from / 2))
              .sliceFrom(BigInteger.valueOf(from - from / 2));
      Word written = Word.of(text.substring(Math.min(from, text.length())));
      assertThat(rest.occurrences(patterns)).isEqualTo(written.occurrences(patterns));
      assertThat(rest.occurrencesMod(patterns, 7)).isEqualTo(written.occurrencesMod(patterns, 7));
      assertThat(rest.lengthMod(11)).isEqualTo(written.lengthMod(11));
      assertThat(rest.slice(1, 4).text()).isEqualTo(written.slice(1, 4).text());
      assertThat(Word.parse(rest.expression()).text()).isEqualTo(written.text());
    }
  }

  @Test
  void theRestOfAFarWordIsNotBuilt() {
    Word word = Word.morphism("a->ab,b->a", "a", 1_000_000_000_000_000_000L);
    long prime = 1_000_000_007;
    // The word starts with abaab, which holds the starts of two occurrences.
    assertThat(word.sliceFrom(BigInteger.valueOf(5)).occurrencesMod("aba", prime))
        .isEqualTo(Math.floorMod(word.occurrencesMod("aba", prime) - 2, prime));
  }

  @Test
  void semicolonsAndLinesPartRulesThatWouldRunTogether() {
    for (String rules :
        List.of("a->ab; b->a", "a->ab\r\n\nb->a\n", "a->ab;\nb->a;", "c->ε;a->abc,b->a\nd->")) {
      assertThat(Word.morphism(rules, "a", 3).text().replace("c", "")).as(rules).isEqualTo("abaab");
    }
    assertThat(Word.morphism("a->a;b,;->c", "a", 2).text()).isEqualTo("a;bcb");
    assertThat(Word.morphism("a->a\nb,b->a", "a", 2).text()).isEqualTo("aba");
    assertThat(Word.morphism("a->b\\;; b->a", "a", 2).text()).isEqualTo("a;");
    assertRefused(KleeneException.Kind.SYNTAX, () -> Word.morphism("a->ab b->a", "a", 1));
  }

  @Test
  void aMismatchStandsWithoutAPlaceThatIsTooFar() {
    Word far = Word.morphism("0->01,1->10", "0", 1_000_000_000_000_000_000L);
    Mismatch mismatch = Language.parse("[01]*2").mismatch(far).orElseThrow();
    assertRefused(KleeneException.Kind.LIMIT, mismatch::position);
    assertThat(mismatch).hasToString("at a place that is past a limit");
  }
}
