package dev.kleene.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Limits;
import dev.kleene.Plain;
import dev.kleene.automaton.Bytes;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.Table;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.text.SymbolCode;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  /** These accept only at or soon after a c, so a lane that loses one acceptance is noticed. */
  @ParameterizedTest
  @ValueSource(
      strings = {"[abc]*c", "[abc]*a[ab]{3}c[ab]", "[abc]*a[ab]{8}c", "([abc]{3})*c", "[ab]*c"})
  void everyStrideAgreesWithSingleSteps(String regex) {
    Random random = new Random(7);
    Budget budget = new Budget(Limits.defaults());
    Nfa nfa = Nfa.of(new Regular(JavaReader.term(regex, budget), CodePointSet.ALL), budget);
    Table table = Table.of(Bytes.of(nfa, budget), 1 << 24, 1 << 20, budget);
    long pairEntries = table.next().length * (long) Math.pow(table.partition().size() + 1, 2);
    byte[] letters = Plain.text(random, "ab", Kernel.CHUNK).getBytes(StandardCharsets.US_ASCII);
    for (int round = 0; round < 40; round++) {
      byte[] bytes = letters.clone();
      int from = random.nextInt(4);
      int to = bytes.length - random.nextInt(4);
      bytes[random.nextInt(from, to)] = 'c';
      int state = table.start();
      boolean accepted = false;
      for (int at = from; at < to; at++) {
        state = table.next()[state][table.partition().classOf(bytes[at])];
        accepted |= table.accepts()[state];
      }
      for (long mostEntries : new long[] {0, pairEntries, 1 << 20}) {
        Kernel kernel =
            new Kernel(
                table, SymbolCode.ofBytes(table.partition()).classOfSymbol(), mostEntries, budget);
        assertThat(kernel.run(bytes, from, to, table.start())).isEqualTo(state);
        assertThat(kernel.sawAccept()).isEqualTo(accepted);
      }
    }
  }
}
