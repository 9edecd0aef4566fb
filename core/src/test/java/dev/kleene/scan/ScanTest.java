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
import dev.kleene.limit.Budget;
import dev.kleene.syntax.PostfixReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.text.Text;
import dk.brics.automaton.RunAutomaton;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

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
          Nfa.of(
              new Regular(PostfixReader.read(plain.postfix(), null, budget), CodePointSet.ALL),
              budget);
      Positions bits = Positions.of(nfa, budget);
      Text text = Text.of(letters);
      assertThat(PrefixScan.longest(nfa, text, false, budget))
          .isEqualTo(PrefixScan.longest(bits, text.letters(false, budget)))
          .isEqualTo(referee.run(letters, 0));
      for (Match match :
          List.of(
              SubstringScan.longest(nfa, text, budget),
              SubstringScan.longest(bits, text.letters(false, budget), budget))) {
        assertThat(List.of(match.start(), match.length()))
            .as(plain.textbook() + " in " + letters)
            .isEqualTo(List.of(start, length));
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
}
