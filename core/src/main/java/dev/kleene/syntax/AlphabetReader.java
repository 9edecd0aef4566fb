package dev.kleene.syntax;

import dev.kleene.term.CodePointSet;

/** Reads the inside of a character class. */
public final class AlphabetReader {
  private AlphabetReader() {}

  public static CodePointSet read(String text) {
    Source source = new Source(text);
    CodePointSet.Builder letters = new CodePointSet.Builder();
    while (!source.atEnd()) {
      int place = source.place();
      int first = source.next();
      int last = source.peek(1) != Source.END && source.take('-') ? source.next() : first;
      if (last < first || "\\[]^".indexOf(first) >= 0) {
        throw source.error(place, "an alphabet is letters and ranges, such as a-z0-9");
      }
      letters.add(first, last);
    }
    return letters.build();
  }
}
