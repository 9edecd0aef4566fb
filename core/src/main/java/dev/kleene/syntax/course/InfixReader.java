package dev.kleene.syntax.course;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Group;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads the infix notation of textbooks, in which {@code +} is union. */
public final class InfixReader {
  private static final int LONGEST_SHOWN = 40;

  private InfixReader() {}

  /** Reads the text; with an alphabet, any other letter is an error. */
  public static Term read(
      Notation notation, Source source, @Nullable CodePointSet alphabet, Budget budget) {
    Symbols symbols = new Symbols(notation, source, alphabet);
    boolean classroom = notation == Notation.CLASSROOM;
    Deque<Group> enclosing = new ArrayDeque<>();
    Group group = new Group(0);
    boolean afterOperand = false;
    int previous = Source.END;
    for (source.skipSpace(); !source.atEnd(); source.skipSpace()) {
      budget.work(4);
      int place = source.place();
      int symbol = source.peek();
      char operator = classroom && isUnionLetter(source) ? '+' : notation.operator(symbol);
      operator = classroom && Powers.isAt(source) ? '^' : operator;
      if ((operator != 0 || symbol == ')') && !afterOperand) {
        throw missingOperand(notation, source, previous);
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
      } else if (operator == '^') {
        budget.allocate(Term.BYTES);
        group.add(Powers.read(group.removeLast(), source));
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
      throw missingOperand(notation, source, previous);
    }
    symbols.review();
    return group.close();
  }

  private static boolean isUnionLetter(Source source) {
    int place = source.place();
    return source.peek() == 'U'
        && place > 0
        && Source.isSpace(source.text().charAt(place - 1))
        && Source.isSpace(source.peek(1));
  }

  private static KleeneException missingOperand(Notation notation, Source source, int previous) {
    String advice = "the empty word is written " + notation.emptyWord();
    if (previous == '+') {
      advice =
          notation == Notation.CLASSROOM
              ? "'+' has two readings: " + bothReadings(source.text())
              : "'+' is union here";
    }
    return source.error(
        source.place(),
        "an operand is missing before " + Source.describe(source.peek()) + "; " + advice);
  }

  private static String bothReadings(String text) {
    String shown = text.length() > LONGEST_SHOWN ? "a+b+" : text.strip();
    return "write "
        + shown.replaceAll("(?<!\\^)\\+", "^+")
        + " for \"one or more\", or "
        + shown.replaceAll("(?<!\\^)\\+(?=\\s*($|[+)*|]))", "")
        + " for a union";
  }
}
