package dev.kleene.fold;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.Postfix;
import dev.kleene.term.Readability;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Packs a long plain term, so that every syntax can be folded. Counted repeats are written out. A
 * class becomes one readable letter of each kind that the question tells apart.
 */
public final class Packing {
  /** The automaton of a smaller term is built in a moment. */
  private static final int LONG_TERM = 1000;

  private final CodePointSet alphabet;
  private final Partition kinds;
  private final long most;
  private final IntList symbols;
  private final Map<CodePointSet, int[]> spellings = new HashMap<>();

  private Packing(Regular language, List<CodePointSet> singled, Budget budget) {
    this.alphabet = language.alphabet();
    this.kinds = new Partition(CodePointSet.ALL, singled, budget);
    this.most = 8 * (long) language.term().size();
    this.symbols = new IntList(budget);
  }

  /**
   * Returns an expression that has only words of the language, and for each word one that the
   * {@code singled} sets do not tell from it. Returns null for a term that is short, is not plain,
   * or would grow manyfold.
   */
  public static @Nullable Postfix of(Regular language, List<CodePointSet> singled, Budget budget) {
    Term term = language.term();
    if (term.size() < LONG_TERM || !term.isPlain() || term.expandedSize() > 4 * term.size()) {
      return null;
    }
    long mark = budget.mark();
    try {
      Packing packing = new Packing(language, singled, budget);
      Terms.fold(term, budget, packing::write);
      return packing.result(budget);
    } catch (Allowance.Exceeded tooLarge) {
      budget.releaseTo(mark);
      return null;
    }
  }

  private Postfix result(Budget budget) {
    int[] packed = symbols.toArray();
    int deepest = 0;
    for (int place = 0, depth = 0; place < packed.length; place++) {
      depth += 1 - Postfix.arity(packed[place]);
      deepest = Math.max(deepest, depth);
    }
    return new Postfix(packed, packed.length, deepest, budget.limits());
  }

  /** Writes a term whose children start at those places, and returns where it starts. */
  private Integer write(Term term, List<Integer> children) {
    int start = children.isEmpty() ? symbols.size() : children.get(0);
    switch (term.kind()) {
      case LETTERS -> {
        int[] letters = spellings.computeIfAbsent(term.letters(), this::spell);
        for (int letter : letters) {
          add(Postfix.LETTERS + letter);
        }
        join(letters.length, Postfix.UNION, Postfix.NOTHING);
      }
      case UNION -> join(children.size(), Postfix.UNION, Postfix.NOTHING);
      case CONCAT -> join(children.size(), Postfix.CONCAT, Postfix.EMPTY_WORD);
      case REPEAT -> repeat(start, term.min(), term.max());
      default -> throw new Allowance.Exceeded();
    }
    return start;
  }

  private int[] spell(CodePointSet set) {
    CodePointSet allowed = set.intersect(alphabet);
    int[] letters = new int[kinds.size()];
    int count = 0;
    for (int kind = 0; kind < letters.length; kind++) {
      CodePointSet ofKind = allowed.intersect(kinds.members(kind));
      if (!ofKind.isEmpty()) {
        letters[count++] = Readability.letter(ofKind);
      }
    }
    return Arrays.copyOf(letters, count);
  }

  /** The body stands once already, from {@code start} to the end. */
  private void repeat(int start, long min, long max) {
    int end = symbols.size();
    boolean endless = max == Term.UNBOUNDED;
    long copies = endless ? min + 1 : max;
    symbols.truncate(copies == 0 ? start : end);
    for (long copy = 0; copy < copies; copy++) {
      for (int place = start; copy > 0 && place < end; place++) {
        add(symbols.get(place));
      }
      if (copy >= min && endless) {
        add(Postfix.STAR);
      } else if (copy >= min) {
        add(Postfix.EMPTY_WORD);
        add(Postfix.UNION);
      }
    }
    join(copies, Postfix.CONCAT, Postfix.EMPTY_WORD);
  }

  private void join(long operands, int operator, int ofNone) {
    if (operands == 0) {
      add(ofNone);
    }
    for (long joined = 1; joined < operands; joined++) {
      add(operator);
    }
  }

  private void add(int symbol) {
    if (symbols.size() >= most) {
      throw new Allowance.Exceeded();
    }
    symbols.add(symbol);
  }
}
