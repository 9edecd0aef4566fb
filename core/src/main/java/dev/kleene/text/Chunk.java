package dev.kleene.text;

/**
 * Whole, checked UTF-8 sequences of a text, valid until the next chunk is asked for.
 *
 * @param piece the same letters as a text that stays valid
 */
record Chunk(byte[] bytes, int from, int to, Text piece) {
  int letters() {
    return (int) piece.knownLength();
  }

  boolean isAscii() {
    return letters() == to - from;
  }
}
