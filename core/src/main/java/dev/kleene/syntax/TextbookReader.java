package dev.kleene.syntax;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads the infix notation of textbooks, in which {@code +} is union. */
public final class TextbookReader {
  private TextbookReader() {}

  /** Reads the text; with an alphabet, any other letter is an error. */
  public static Term read(String text, @Nullable CodePointSet alphabet, Budget budget) {
    Source source = new Source(text);
    Symbols symbols = new Symbols(source, alphabet);
    Deque<Group> enclosing = new ArrayDeque<>();
    Group group = new Group(0);
    boolean afterOperand = false;
    int previous = Source.END;
    for (source.skipSpace(); !source.atEnd(); source.skipSpace()) {
      budget.work(4);
      int place = source.place();
      int symbol = source.peek();
      char operator = symbol == '|' ? '+' : Symbols.operator(symbol);
      if ((operator != 0 || symbol == ')') && !afterOperand) {
        throw source.error(place, missingOperand(previous, symbol));
      }
      if (source.take('(')) {
        budget.allocate(Group.BYTES);
        enclosing.push(group);
        group = new Group(place);
      } else if (source.take(')')) {
        if (enclosing.isEmpty()) {
          throw source.error(place, "this ')' closes nothing");
        }
        Term inside = group.close();
        budget.release(Group.BYTES - Term.BYTES);
        group = enclosing.pop();
        group.add(inside);
      } else if (operator == 0) {
        budget.allocate(8);
        group.add(symbols.operand());
      } else {
        source.next();
        budget.allocate(operator == '.' ? 0 : Term.BYTES);
        if (operator == '*') {
          group.add(Term.star(group.removeLast()));
        } else if (operator == '+') {
          group.endOption();
        }
      }
      afterOperand = symbol != '(' && operator != '+' && operator != '.';
      previous = symbol;
    }
    if (!enclosing.isEmpty()) {
      throw source.error(group.place(), "this '(' is never closed");
    }
    if (!afterOperand) {
      throw source.error(source.place(), missingOperand(previous, Source.END));
    }
    return group.close();
  }

  private static String missingOperand(int previous, int found) {
    return "an operand is missing before "
        + Source.describe(found)
        + (previous == '+'
            ? "; '+' is union here, and \"one or more\" in syntax java"
            : "; the empty word is written 1");
  }
}
