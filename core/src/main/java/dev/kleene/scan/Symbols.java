package dev.kleene.scan;

import dev.kleene.term.Partition;

/**
 * Gives every byte of a text a symbol that does not depend on any state, so that a scan needs no
 * decoding and can run in either direction. The first byte of a letter, seen with the byte after
 * it, has the class of the letter; the other bytes change nothing.
 */
final class Symbols {
  /** The most classes, with that of foreign letters, that leave room for the two below. */
  static final int MOST_CLASSES = 254;

  /** The symbol that leaves the state as it is. */
  final int same;

  /** The symbol of two bytes that start letters of several classes. */
  final int unknown;

  /** Indexed by two bytes, the first in the lower bits. */
  final byte[] ofPair = new byte[1 << 16];

  /** Whether the first byte always tells the symbol; the second may then be taken as 0. */
  final boolean firstByteTells;

  final boolean hasUnknown;

  Symbols(Partition partition) {
    same = partition.size() + 1;
    unknown = same + 1;
    boolean uniform = true;
    boolean anyUnknown = false;
    for (int first = 0; first < 0x100; first++) {
      int usual = first < 0x80 ? partition.classOf(first) : -1;
      for (int second = 0x80; first >= 0xC2 && first <= 0xF4 && second < 0xC0; second++) {
        int symbol = ofLead(first, second, partition);
        ofPair[second << 8 | first] = (byte) symbol;
        usual = usual < 0 ? symbol : usual;
        uniform &= symbol < 0 || symbol == usual;
        anyUnknown |= symbol == unknown;
      }
      for (int second = 0; second < (first < 0xC2 ? 0x100 : 1); second++) {
        ofPair[second << 8 | first] = (byte) (usual < 0 ? same : usual);
      }
    }
    firstByteTells = uniform;
    hasUnknown = anyUnknown;
  }

  /** Returns -1 for two bytes that start no letter. */
  private int ofLead(int first, int second, Partition partition) {
    int more = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
    int unseenBits = 6 * (more - 1);
    int low = (((first & (0x3F >> more)) << 6) | (second & 0x3F)) << unseenBits;
    int high = low + (1 << unseenBits) - 1;
    int least = more == 1 ? 0x80 : more == 2 ? 0x800 : 0x10000;
    if (low < least || low > Character.MAX_CODE_POINT || (low >= 0xD800 && low <= 0xDFFF)) {
      return -1;
    }
    return partition.endOfRun(low) >= high ? partition.classOf(low) : unknown;
  }
}
