package dev.kleene.scan;

import dev.kleene.automaton.AhoCorasick;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import dev.kleene.number.Numbers;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts literal patterns in a text, with the transitions of their trie made as they are needed.
 */
final class PatternCounter extends CountingScan {
  private final AhoCorasick trie;
  private final int longest;
  private final Numbers numbers;

  /** The state of the trie for each row. */
  private final LongIndex states;

  private PatternCounter(
      List<int[]> patterns, SymbolCode code, List<BitSet> firsts, Numbers numbers) {
    super(code, Prefilter.Probes.of(firsts, code), numbers.budget());
    this.trie = new AhoCorasick(patterns, budget);
    this.numbers = numbers;
    this.longest = patterns.stream().mapToInt(pattern -> pattern.length).max().orElse(0);
    this.states = new LongIndex(budget);
    this.idle = of(0);
  }

  /** In UTF-8 a pattern is found just where its bytes are, so that needs no decoding. */
  static PatternCounter of(List<int[]> written, boolean overUtf8, Numbers numbers) {
    Budget budget = numbers.budget();
    List<int[]> patterns = new ArrayList<>();
    BitSet used = new BitSet();
    int shortest = Prefilter.MOST_OFFSETS;
    for (int[] letters : written) {
      int[] pattern = overUtf8 ? bytes(letters, budget) : letters;
      for (int letter : pattern) {
        used.set(letter);
      }
      shortest = Math.min(shortest, pattern.length);
      patterns.add(pattern);
    }
    Partition partition =
        new Partition(CodePointSet.ALL, used.stream().mapToObj(CodePointSet::of).toList(), budget);
    List<BitSet> firsts = new ArrayList<>();
    for (int offset = 0; offset < shortest; offset++) {
      firsts.add(new BitSet());
      for (int[] pattern : patterns) {
        firsts.get(offset).set(partition.classOf(pattern[offset]));
      }
    }
    return new PatternCounter(
        patterns,
        overUtf8 ? SymbolCode.ofBytes(partition) : SymbolCode.ofLetters(partition),
        firsts,
        numbers);
  }

  private static int[] bytes(int[] letters, Budget budget) {
    byte[] encoded = new String(letters, 0, letters.length).getBytes(StandardCharsets.UTF_8);
    int[] bytes = budget.ints(encoded.length);
    Arrays.setAll(bytes, i -> encoded[i] & 0xFF);
    return bytes;
  }

  @Override
  BigInteger[] count(Text text, @Nullable Text following, Cache cache, Budget question) {
    state = idle;
    try (Letters letters = text.letters(false, code, Scanner.CHUNK, question)) {
      scan(letters, cache);
    }
    long[] hits = Arrays.copyOf(visits, trie.slots() + 1);
    if (following != null) {
      // What crosses the joint is found from the state there, and not from the idle one.
      long[] crossing = new long[hits.length];
      long[] inside = new long[hits.length];
      readStart(following, (int) states.key(rowOf(state)), crossing, question);
      readStart(following, 0, inside, question);
      Arrays.setAll(hits, slot -> hits[slot] + crossing[slot] - inside[slot]);
    }
    return byPattern(hits);
  }

  private void readStart(Text text, int from, long[] hits, Budget question) {
    int node = from;
    int left = longest;
    try (Letters letters = text.letters(false, code, Scanner.CHUNK, question)) {
      while (left > 0 && letters.next()) {
        for (int at = letters.from(); at < letters.to() && left > 0; at++, left--) {
          node = next(node, letters.classAt(at));
          hits[trie.slotOf(node) + 1]++;
        }
      }
    }
  }

  /** Slot 0 is that of no pattern. */
  private BigInteger[] byPattern(long[] hits) {
    BigInteger[] bySlot = new BigInteger[trie.slots()];
    Arrays.setAll(bySlot, slot -> BigInteger.valueOf(hits[slot + 1]));
    return trie.byPattern(bySlot, numbers);
  }

  private int next(int node, int letterClass) {
    return letterClass == code.partition().size()
        ? 0
        : trie.next(node, code.partition().letter(letterClass));
  }

  private int of(int node) {
    return state(states.add(node), trie.slotOf(node) + 1);
  }

  @Override
  int compute(int row, int letterClass) {
    return of(next((int) states.key(row), letterClass));
  }

  @Override
  boolean startAfresh(Cache cache, long position) {
    int node = (int) states.key(rowOf(state));
    states.clear();
    forgetRows();
    idle = of(0);
    state = of(node);
    return true;
  }
}
