package dev.kleene.scan;

import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.text.Letters;
import dev.kleene.text.Text;
import java.util.Arrays;

/**
 * The longest accepted substring of a text, in one pass. Of two starts that reach the same state
 * only the earlier can give the longest, so there are never more starts to keep than states.
 */
final class SubstringScan {
  private SubstringScan() {}

  static Match longest(Nfa nfa, Text text, Budget budget) {
    Threads threads = new Threads(nfa, budget);
    long[] starts = budget.longs(nfa.graph().states());
    Cache cache = new Cache(budget);
    Partition partition = nfa.partition();
    Letters letters = text.letters(false, budget);
    int[] buffer = letters.buffer();
    Match best = new Match();
    int state = threads.start();
    if (threads.acceptingThread(state) >= 0) {
      best.offer(0, 0);
    }
    long position = 0;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        int known = threads.size();
        int transition = threads.transition(state, partition.classOf(buffer[i]));
        state = threads.target(transition);
        position++;
        int[] survivors = threads.survivors(transition);
        for (int thread = 0; thread < survivors.length; thread++) {
          starts[thread] =
              survivors[thread] == Threads.FRESH ? position : starts[survivors[thread]];
        }
        if (threads.acceptingThread(state) >= 0) {
          best.offer(starts[threads.acceptingThread(state)], position);
        }
        if (state == known && cache.isFull(threads.bytes())) {
          state = threads.forgetAllBut(state);
          Positions bits = cache.paidOff(known, position) ? null : Positions.of(nfa, budget);
          if (bits != null) {
            return longest(bits, text.letters(false, budget), budget);
          }
        }
      }
    }
    return best;
  }

  /** The same threads as sets of bits, stepped one by one. */
  static Match longest(Positions bits, Letters letters, Budget budget) {
    int most = bits.jumps.length + 1;
    budget.allocate(8L * most * (bits.words + 3));
    long[][] threads = new long[most][bits.words];
    long[] starts = new long[most];
    long[] next = new long[bits.words];
    long[] taken = new long[bits.words];
    int[] buffer = letters.buffer();
    Match best = new Match();
    if (bits.accepts(Positions.start(next))) {
      best.offer(0, 0);
    }
    int alive = 0;
    long position = 0;
    for (int count = letters.next(); count > 0; count = letters.next()) {
      for (int i = 0; i < count; i++) {
        Positions.start(threads[alive]);
        starts[alive++] = position++;
        int letterClass = bits.partition.classOf(buffer[i]);
        Arrays.fill(taken, 0);
        int kept = 0;
        for (int thread = 0; thread < alive; thread++) {
          bits.step(threads[thread], letterClass, next);
          for (int word = 0; word < next.length; word++) {
            threads[kept][word] = next[word] & ~taken[word];
            taken[word] |= next[word];
          }
          if (bits.accepts(threads[kept])) {
            best.offer(starts[thread], position);
          }
          starts[kept] = starts[thread];
          kept += Positions.isEmpty(threads[kept]) ? 0 : 1;
        }
        alive = kept;
        if (alive > 64) {
          budget.poll();
        }
      }
    }
    return best;
  }
}
