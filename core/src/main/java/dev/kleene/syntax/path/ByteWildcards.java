package dev.kleene.syntax.path;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A row of wildcards that match bytes of UTF-8, as a term over letters. Git's {@code ??} matches
 * two letters of ASCII or one é. Plain letters stand on both sides of the row, so it starts and
 * ends between letters.
 */
final class ByteWildcards {
  /** The least letter of one, two, three and four bytes, and the end of all letters. */
  private static final int[] WIDTHS = {0, 0x80, 0x800, 0x10000, 0x110000};

  private static final int MOST_BYTES = 4;

  /** How many letters differ only in their last byte. */
  private static final int BLOCK = 64;

  private static final CodePointSet ASCII = CodePointSet.range(0, 0x7F);
  private static final CodePointSet HIGH = CodePointSet.range(0x80, 0xFF);

  private final Budget budget;

  /** The wildcards that take one byte. A place is how many of them have been passed. */
  private final List<CodePointSet> singles = new ArrayList<>();

  private final BitSet starAt = new BitSet();

  ByteWildcards(Budget budget) {
    this.budget = budget;
  }

  void add(CodePointSet bytes) {
    singles.add(bytes);
  }

  void addStar() {
    starAt.set(singles.size());
  }

  /** Adds the row to the parts, and starts a new one. */
  void moveTo(List<Term> parts) {
    if (singles.isEmpty() && starAt.get(0)) {
      parts.add(PathTerms.STAR);
    } else if (singles.size() == 1 && starAt.isEmpty()) {
      parts.add(Term.letters(singles.get(0).intersect(ASCII)));
    } else if (singles.size() == 1 && !isChoosy(0)) {
      // The star takes the other bytes of a letter.
      Term letter = Term.letters(ASCII.minus(singles.get(0)).complement());
      parts.addAll(starAt.get(0) ? List.of(PathTerms.STAR, letter) : List.of(letter));
      parts.addAll(starAt.get(1) ? List.of(PathTerms.STAR) : List.of());
    } else if (!singles.isEmpty()) {
      parts.add(automaton());
    }
    singles.clear();
    starAt.clear();
  }

  /** Tells whether the wildcard tells some bytes beyond ASCII from others. */
  private boolean isChoosy(int place) {
    return place < singles.size() && !HIGH.minus(singles.get(place)).isEmpty();
  }

  private Term automaton() {
    StateGraph.Builder graph = new StateGraph.Builder(budget);
    graph.start("0");
    for (int place = 0; place <= singles.size(); place++) {
      List<CodePointSet> letters = lettersByAdvance(place);
      for (int advance = 0; advance <= MOST_BYTES; advance++) {
        if (!letters.get(advance).isEmpty()) {
          graph.move(
              Integer.toString(place), letters.get(advance), Integer.toString(place + advance));
        }
      }
    }
    graph.accept(Integer.toString(singles.size()));
    return Term.of(graph.build());
  }

  /** Returns, for each number of places, the letters that lead that much further. */
  private List<CodePointSet> lettersByAdvance(int place) {
    // Bit n says that a wildcard in reach tells the byte 0x80 + n from the one before it.
    long cuts = 0;
    boolean choosy = false;
    List<CodePointSet.Builder> letters = new ArrayList<>();
    for (int at = place; at <= place + MOST_BYTES; at++) {
      letters.add(new CodePointSet.Builder());
      choosy |= isChoosy(at);
      for (int n = 1; isChoosy(at) && n < BLOCK; n++) {
        CodePointSet bytes = singles.get(at);
        cuts |= bytes.contains(0x80 + n) == bytes.contains(0x7F + n) ? 0 : 1L << n;
      }
    }
    for (int width = 1; width <= MOST_BYTES; width++) {
      for (int letter = WIDTHS[width - 1], next; letter < WIDTHS[width]; letter = next) {
        budget.work(20);
        int last = letter % BLOCK;
        int alike = Math.min(BLOCK - last, 1 + Long.numberOfTrailingZeros(cuts >>> last >>> 1));
        next = width == 1 ? letter + 1 : choosy ? letter + alike : WIDTHS[width];
        int advances = letter == '/' ? 0 : advances(place, letter, width);
        for (int advance = 0; advance <= MOST_BYTES; advance++) {
          if ((advances & (1 << advance)) != 0) {
            letters.get(advance).add(letter, next - 1);
          }
        }
      }
    }
    return letters.stream().map(CodePointSet.Builder::build).toList();
  }

  /** Returns as bits by how many places the bytes of a letter can lead on. */
  private int advances(int place, int letter, int width) {
    int reached = 1;
    for (int index = 0; index < width && reached != 0; index++) {
      int bits = letter >> (6 * (width - 1 - index));
      int value =
          width == 1
              ? letter
              : index == 0 ? ((0xFF00 >> width) & 0xFF) | bits : 0x80 | (bits & 0x3F);
      int next = 0;
      for (int passed = 0; passed <= index; passed++) {
        int at = place + passed;
        if ((reached & (1 << passed)) != 0) {
          next |= starAt.get(at) ? 1 << passed : 0;
          next |= at < singles.size() && singles.get(at).contains(value) ? 2 << passed : 0;
        }
      }
      reached = next;
    }
    return reached;
  }
}
