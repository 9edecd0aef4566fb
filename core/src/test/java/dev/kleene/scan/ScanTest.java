package dev.kleene.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Dialect;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Plain;
import dev.kleene.Syntax;
import dev.kleene.Word;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.course.PostfixReader;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Text;
import dk.brics.automaton.RunAutomaton;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanTest {
  @Test
  void cachedAndBitParallelScansAgreeWithBrics() {
    Random random = new Random(4);
    for (int round = 0; round < 1500; round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(round % 10 == 0 ? 120 : 12));
      String letters = Plain.text(random, "aaabbc", random.nextInt(40));
      RunAutomaton referee = new RunAutomaton(plain.automaton(), false);
      long start = 0;
      long length = -1;
      for (int from = 0; from <= letters.length(); from++) {
        if (referee.run(letters, from) > length) {
          start = from;
          length = referee.run(letters, from);
        }
      }
      Budget budget = new Budget(Limits.defaults());
      Nfa nfa =
          Nfa.of(Regular.of(PostfixReader.read(new Source(plain.postfix()), null, budget)), budget);
      Positions bits = new Positions(nfa, budget);
      Text text = Text.of(letters);
      SymbolCode code = SymbolCode.ofLetters(nfa.partition());
      assertThat(plainScan(nfa, text, false))
          .isEqualTo(BitScan.longestPrefix(bits, text.letters(false, code, 7, budget), budget))
          .isEqualTo(referee.run(letters, 0));
      for (Match match :
          List.of(
              new SubstringScan(nfa, budget)
                  .longest(
                      text.letters(false, code, 7, budget), new Allowance(budget, 1 << 20), false),
              BitScan.longestSubstring(bits, text.letters(false, code, 7, budget), budget))) {
        assertThat(List.of(match.start(), match.length()))
            .as(plain.textbook() + " in " + letters)
            .isEqualTo(List.of(start, length));
      }
    }
  }

  /** Each pattern survives long on its pieces; together they reach every kernel and way out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ((a|b){7})*                     ; a b
          ([ab]{23})*                     ; a b
          [ab]*a[ab]{5}b[ab]*             ; a b
          [ab]{6}a[ab]*a[ab]{7}           ; a b
          ([a-z]+=[0-9]{1,4},){1,}        ; k=1, key=2026, abc=77,
          ([a-c]+=([0-9]{12}|"[^"]*"),)*  ; a=123456789012, b="a=1,", c="é😀",
          [^x]*                           ; a é € 😀
          ([а-я]+[.,])*                   ; да, нет. может,
          [ая]*а[ая]{4}я{2}[ая]*          ; а я
          ([ぁ-ん😀]{3}|a)*                ; ぁあん a 😀😀あ
          ([aあ]{2})*あ[aあ]{5}            ; a あ
          (.é|[^é]{2})*                   ; aé €é 😀😀 éé
          ([\\x{7C1}-\\x{10401}]a)*        ; ߁a €a 𐐁a
          """)
  void kernelsAgreeWithThePlainScan(String regex, String pieces) {
    Random random = new Random(24);
    Budget budget = new Budget(Limits.defaults());
    Nfa nfa = Nfa.of(new Regular(JavaReader.term(regex, budget), CodePointSet.ALL), budget);
    String[] choices = pieces.split(" ");
    for (int round = 0; round < 4; round++) {
      StringBuilder letters = new StringBuilder();
      int spoilAt = round == 0 ? -1 : random.nextInt(1_800_000);
      while (letters.length() < 1_800_000) {
        letters.append(choices[random.nextInt(choices.length)]);
        if (spoilAt >= 0 && letters.length() > spoilAt) {
          letters.append(round == 1 ? "x" : round == 2 ? "ゖ" : "a");
          spoilAt = -1;
        }
      }
      Text text = Text.of(letters.toString());
      // With little memory there is no table for four bytes, or even for two.
      Limits limits = Limits.defaults().withMaxMemory(round == 3 ? 400_000 : 1 << 30);
      for (boolean backward : new boolean[] {false, true}) {
        long expected = plainScan(nfa, text, backward);
        for (boolean overUtf8 : new boolean[] {false, true}) {
          var source =
              new Plan.Source(backward ? Part.SUFFIX : Part.PREFIX, false, Plan.Build.ALWAYS);
          TableScan table =
              new TableScan.Recipe(source, overUtf8, text.size() / 8)
                  .build(backward ? nfa.reverse(budget) : nfa, new Budget(limits));
          assertThat(table.longest(text, budget).length()).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void anExplodingAutomatonIsScannedInLittleMemory() {
    String text = Plain.text(new Random(5), "aя", 200_000);
    Limits small = Limits.defaults().withMaxMemory(1 << 20);
    String gap = "(a+я)".repeat(70);
    Language ends = Language.parse("(a+я)*a" + gap, Dialect.of(Syntax.TEXTBOOK), small);
    Language starts = Language.parse(gap + "a(a+я)*", Dialect.of(Syntax.TEXTBOOK), small);
    int end = text.lastIndexOf('a', text.length() - 71) + 71;
    assertThat(ends.longest(Part.PREFIX, Word.of(text)).orElseThrow().end()).isEqualTo(end);
    assertThat(ends.longest(Part.SUBSTRING, Word.of(text)).orElseThrow().end()).isEqualTo(end);
    assertThat(starts.longestSuffix(text).orElseThrow().start())
        .isEqualTo(text.indexOf('a', 70) - 70);
  }

  private static long plainScan(Nfa nfa, Text text, boolean backward) {
    Budget budget = new Budget(Limits.defaults());
    SymbolCode code = SymbolCode.ofLetters(nfa.partition());
    return new PrefixScan(new SubsetDfa(backward ? nfa.reverse(budget) : nfa, budget))
        .longest(text.letters(backward, code, 999, budget), new Allowance(budget, 1 << 20), false)
        .length();
  }
}
