package dev.kleene.order;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Partition;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The symbols of one letter from each class of a program, numbered with the most readable first.
 */
final class Spelling {
  private final Partition classes;
  private final Budget budget;
  private final int[] symbols;

  /** The number of the first symbol of each class, and then the number of symbols. */
  private final int[] firsts;

  Spelling(List<Symbols> ofProgram, CodePointSet alphabet, boolean inHalves, Budget budget) {
    Set<CodePointSet> sets = new LinkedHashSet<>(inHalves ? List.of(CodeUnits.PAIRS) : List.of());
    for (Symbols some : ofProgram) {
      if (some.piece() == Symbols.Piece.UNIT) {
        CodeUnits.addSeparators(some.set(), sets, budget);
      } else {
        sets.add(some.set());
      }
    }
    this.budget = budget;
    this.classes = new Partition(alphabet, sets, budget);
    this.firsts = budget.ints(classes.size() + 1L);
    IntList all = new IntList(budget);
    for (int letterClass = 0; letterClass < classes.size(); letterClass++) {
      Symbols.spell(classes.letter(letterClass), inHalves, all);
      firsts[letterClass + 1] = all.size();
    }
    this.symbols = all.toArray();
  }

  int[] symbols() {
    return symbols;
  }

  BitSet numbersOf(Symbols set) {
    budget.work(10L * symbols.length);
    budget.allocate(50L + symbols.length / 8);
    BitSet numbers = new BitSet();
    for (int number = 0; number < symbols.length; number++) {
      numbers.set(number, set.contains(symbols[number]));
    }
    return numbers;
  }

  /** Returns the numbers of a text of the alphabet. */
  int[] numbersOf(String text) {
    return text.codePoints()
        .map(classes::classOf)
        .flatMap(letterClass -> IntStream.range(firsts[letterClass], firsts[letterClass + 1]))
        .toArray();
  }

  /** A letter in halves is written for its second. */
  String text(int[] numbers) {
    StringBuilder text = new StringBuilder();
    for (int number : numbers) {
      if (!Symbols.is(symbols[number], Symbols.Piece.FIRST_HALF)) {
        text.appendCodePoint(Symbols.letterOf(symbols[number]));
      }
    }
    return text.toString();
  }
}
