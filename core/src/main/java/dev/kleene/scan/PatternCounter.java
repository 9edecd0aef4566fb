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

  /** The node of the trie for each state. */
  private final LongIndex nodes;

  private PatternCounter(
      List<int[]> patterns, SymbolCode code, List<BitSet> firsts, Numbers numbers) {
    super(code, Prefilter.Probes.of(firsts, code), numbers.budget());
    this.trie = new AhoCorasick(patterns, budget);
    this.numbers = numbers;
    this.longest = patterns.stream().mapToInt(pattern -> pattern.length).max().orElse(0);
    this.nodes = new LongIndex(budget);
    this.idle = row(of(0));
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

  /** Counts what starts in the text; it may end in the following one. */
  BigInteger[] count(Text text, @Nullable Text following) {
    try (Letters letters = text.letters(false, code, Scanner.CHUNK, budget)) {
      scan(letters, new Allowance(budget, Plan.AMPLE_BYTES));
    }
    long[] hits = Arrays.copyOf(visits, trie.slots() + 1);
    if (following != null) {
      // What crosses the joint is found from the state there, and not from the idle one.
      long[] crossing = new long[hits.length];
      long[] inside = new long[hits.length];
      readStart(following, (int) nodes.key(state(current)), crossing);
      readStart(following, 0, inside);
      Arrays.setAll(hits, slot -> hits[slot] + crossing[slot] - inside[slot]);
    }
    return byPattern(hits);
  }

  private void readStart(Text text, int from, long[] hits) {
    int node = from;
    int left = longest;
    try (Letters letters = text.letters(false, code, Scanner.CHUNK, budget)) {
      while (left > 0 && letters.next()) {
        for (int at = letters.from(); at < letters.to() && left > 0; at++, left--) {
          node = after(node, letters.classAt(at));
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

  private int after(int node, int letterClass) {
    return letterClass == code.partition().size()
        ? 0
        : trie.next(node, code.partition().letter(letterClass));
  }

  private int of(int node) {
    return inSlot(nodes.add(node), trie.slotOf(node) + 1);
  }

  @Override
  protected int successor(int state, int letterClass) {
    return of(after((int) nodes.key(state), letterClass));
  }

  @Override
  boolean startAfresh(Allowance allowance, long position) {
    int node = (int) nodes.key(state(current));
    nodes.clear();
    clear();
    idle = row(of(0));
    current = row(of(node));
    allowance.emptied();
    return true;
  }
}
