package dev.kleene.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CodePointSetTest {
  private static CodePointSet set(BitSet bits) {
    CodePointSet.Builder builder = new CodePointSet.Builder();
    bits.stream().forEach(letter -> builder.add(letter, letter));
    return builder.build();
  }

  @Test
  void operationsAgreeWithBitSets() {
    Random random = new Random(8);
    for (int round = 0; round < 2000; round++) {
      long left = random.nextLong() >>> random.nextInt(64);
      long right = random.nextLong() << random.nextInt(64);
      CodePointSet one = set(BitSet.valueOf(new long[] {left}));
      CodePointSet other = set(BitSet.valueOf(new long[] {right}));
      assertThat(one.union(other)).isEqualTo(set(BitSet.valueOf(new long[] {left | right})));
      assertThat(one.intersect(other)).isEqualTo(set(BitSet.valueOf(new long[] {left & right})));
      assertThat(one.minus(other)).isEqualTo(set(BitSet.valueOf(new long[] {left & ~right})));
      assertThat(one.size()).isEqualTo(Long.bitCount(left));
    }
  }

  @Test
  void surrogatesAreNeverMembers() {
    assertThat(CodePointSet.range(0xD7FF, 0xE000).size()).isEqualTo(2);
    assertThat(CodePointSet.NONE.complement().size()).isEqualTo(1_112_064);
  }
}
