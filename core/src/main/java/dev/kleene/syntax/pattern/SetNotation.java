package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Group;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads JavaScript's classes under flag v: nested, with differences, intersections and strings. */
final class SetNotation {
  private static final String RESERVED = "()[]{}/-\\|";
  private static final String RESERVED_IF_DOUBLED = "&!#$%*+,.:;<=>?@^`~";

  /** Letters, and strings of any other length, each as the sets that its letters match. */
  record Members(CodePointSet letters, Set<List<CodePointSet>> strings, boolean mayHaveStrings) {
    Members(CodePointSet letters) {
      this(letters, Set.of(), false);
    }
  }

  /** An open bracket. All of its operands are joined by one operator: "", "--" or "&&". */
  private static final class Bracket {
    final int place;
    final boolean negated;
    final List<Members> operands = new ArrayList<>();
    String operator = "";

    Bracket(int place, boolean negated) {
      this.place = place;
      this.negated = negated;
    }
  }

  private final Source source;
  private final Escapes escapes;
  private final NamedSets names;
  private final Budget budget;

  SetNotation(Source source, Escapes escapes, NamedSets names, Budget budget) {
    this.source = source;
    this.escapes = escapes;
    this.names = names;
    this.budget = budget;
  }

  /** At a bracket, reads to the end of its class. */
  Members read() {
    Deque<Bracket> open = new ArrayDeque<>();
    while (true) {
      budget.work(20);
      budget.allocate(Group.BYTES);
      int place = source.place();
      if (source.take('[')) {
        open.push(new Bracket(place, source.take('^')));
        continue;
      } else if (source.atEnd()) {
        throw source.error(open.element().place, "this '[' is never closed");
      }
      boolean isRange = false;
      Members operand;
      if (source.take(']')) {
        operand = close(open.pop());
        if (open.isEmpty()) {
          return operand;
        }
      } else if (source.take("\\q{")) {
        operand = strings();
      } else {
        CodePointSet set = names.escaped();
        if (set == null) {
          int first = letter();
          isRange = !source.sees("--") && source.take('-');
          int last = isRange ? letter() : first;
          if (last < first) {
            throw source.error(place, "a range needs a last letter that is not below its first");
          }
          set = names.cased(CodePointSet.range(first, last));
        }
        operand = new Members(set);
      }
      budget.allocate(8L * operand.letters.rangeCount());
      add(open.element(), operand, isRange, place);
    }
  }

  /** Adds an operand, and reads the operator after it. */
  private void add(Bracket bracket, Members operand, boolean isRange, int place) {
    int after = source.place();
    String operator = source.take("--") ? "--" : source.take("&&") ? "&&" : "";
    bracket.operator = bracket.operands.isEmpty() ? operator : bracket.operator;
    bracket.operands.add(operand);
    if (isRange && !bracket.operator.isEmpty()) {
      throw source.error(
          place, "a range beside '" + bracket.operator + "' needs brackets of its own");
    } else if (!operator.equals(bracket.operator)
        && !(operator.isEmpty() && (source.peek() == ']' || source.atEnd()))) {
      throw source.error(
          after, "a class is one union, difference or intersection; mix them with brackets");
    } else if (!operator.isEmpty()
        && (source.peek() == ']' || (operator.equals("&&") && source.peek() == '&'))) {
      throw source.error(after, "'" + operator + "' needs an operand after it");
    }
  }

  private Members close(Bracket bracket) {
    boolean isUnion = bracket.operator.isEmpty();
    List<CodePointSet> letters = new ArrayList<>();
    Set<List<CodePointSet>> strings = new LinkedHashSet<>();
    boolean mayHaveStrings = false;
    for (Members operand : bracket.operands) {
      budget.work(
          operand.letters.rangeCount()
              + 20L * (operand.strings.size() + (isUnion ? 0 : strings.size())));
      if (isUnion || letters.isEmpty()) {
        letters.add(operand.letters);
        strings.addAll(operand.strings);
        mayHaveStrings |= operand.mayHaveStrings;
        continue;
      }
      budget.work(letters.get(0).rangeCount());
      if (bracket.operator.equals("--")) {
        letters.set(0, letters.get(0).minus(operand.letters));
        strings.removeAll(operand.strings);
      } else {
        letters.set(0, letters.get(0).intersect(operand.letters));
        strings.retainAll(operand.strings);
        mayHaveStrings &= operand.mayHaveStrings;
      }
    }
    CodePointSet all = CodePointSet.unionOf(letters);
    if (bracket.negated && mayHaveStrings) {
      throw source.error(bracket.place, "a class with strings cannot be negated");
    }
    return new Members(bracket.negated ? all.complement() : all, strings, mayHaveStrings);
  }

  private Members strings() {
    CodePointSet.Builder letters = new CodePointSet.Builder();
    Set<List<CodePointSet>> strings = new LinkedHashSet<>();
    do {
      List<CodePointSet> string = new ArrayList<>();
      while (source.peek() != '|' && source.peek() != '}') {
        budget.work(20);
        budget.allocate(Term.BYTES);
        string.add(names.cased(CodePointSet.of(letter())));
      }
      if (string.size() == 1) {
        letters.add(string.get(0));
      } else {
        strings.add(string);
      }
    } while (source.next() == '|');
    return new Members(letters.build(), strings, !strings.isEmpty());
  }

  private int letter() {
    int place = source.place();
    int symbol = source.peek();
    if (symbol == '\\' && RESERVED_IF_DOUBLED.indexOf(source.peek(1)) >= 0) {
      source.next();
      return source.next();
    } else if (source.atEnd()) {
      throw source.error(place, "the class is never closed");
    } else if (symbol != '\\'
        && (RESERVED.indexOf(symbol) >= 0
            || (RESERVED_IF_DOUBLED.indexOf(symbol) >= 0 && source.peek(1) == symbol))) {
      throw source.error(
          place, "under flag v, " + Source.describe(symbol) + " needs a backslash here");
    }
    return escapes.letter(true);
  }
}
