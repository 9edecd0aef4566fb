package dev.kleene.word.match;

import dev.kleene.automaton.AhoCorasick;

/** Many patterns as a machine. */
record ManyPatterns(AhoCorasick trie) implements Machine {
  @Override
  public int slots() {
    return trie.slots();
  }

  @Override
  public int read(int[] letters, int from, Hits hits) {
    int state = from;
    for (int at = 0; at < letters.length; at++) {
      state = trie.next(state, letters[at]);
      if (trie.slotOf(state) != AhoCorasick.NONE) {
        hits.add(trie.slotOf(state), at + 1);
      }
    }
    return state;
  }
}
