package dev.kleene.text;

import dev.kleene.limit.Budget;

/** The letters of UTF-8. A chunk of ASCII is handed out where it lies. */
final class Utf8Letters extends Letters {
  private final Chunks chunks;
  private int letters;
  private byte[] decoded = {};
  private byte[] turned = {};

  Utf8Letters(Chunks chunks, SymbolCode code, boolean backward, Budget budget) {
    super(code, backward, budget);
    this.chunks = chunks;
  }

  @Override
  boolean fill() {
    Chunk chunk = chunks.next();
    if (chunk == null) {
      return false;
    }
    letters = chunk.letters();
    boolean asItIs = chunk.isAscii() || code.isOverBytes();
    symbols = asItIs ? chunk.bytes() : decode(chunk);
    from = asItIs ? chunk.from() : 0;
    to = asItIs ? chunk.to() : chunk.letters();
    return true;
  }

  private byte[] decode(Chunk chunk) {
    decoded = decoded.length < chunk.letters() ? new byte[chunk.to() - chunk.from()] : decoded;
    byte[] table = chunk.letters() < FEW ? null : code.basicPlane();
    byte[] bytes = chunk.bytes();
    byte[] into = decoded;
    int count = 0;
    for (int at = chunk.from(); at < chunk.to(); ) {
      int letter = bytes[at++];
      if (letter >= 0) {
        int run = Utf8.asciiRun(bytes, at, chunk.to());
        into[count++] = (byte) letter;
        if (run > 0) {
          System.arraycopy(bytes, at, into, count, run);
          at += run;
          count += run;
        }
        continue;
      }
      int more = letter < (byte) 0xE0 ? 1 : letter < (byte) 0xF0 ? 2 : 3;
      letter &= 0x3F >> more;
      for (int i = 0; i < more; i++) {
        letter = letter << 6 | (bytes[at++] & 0x3F);
      }
      if (table == null || more == 3 || table[letter] == (byte) SymbolCode.ESCAPE) {
        put(letter, into, count++);
      } else {
        into[count++] = table[letter];
      }
    }
    return into;
  }

  @Override
  void turn() {
    turned = turned.length < to - from ? new byte[to - from] : turned;
    Utf8.reverse(symbols, from, to, turned);
    symbols = turned;
    to -= from;
    from = 0;
  }

  @Override
  public void close() {
    chunks.close();
  }

  @Override
  public int count() {
    return letters;
  }
}
