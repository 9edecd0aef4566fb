package dev.kleene.syntax.course;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads reverse Polish notation. */
public final class PostfixReader {
  private PostfixReader() {}

  /** Reads the text; with an alphabet, any other letter is an error. */
  public static Term read(String text, @Nullable CodePointSet alphabet, Budget budget) {
    Source source = new Source(text);
    Symbols symbols = new Symbols(Notation.PRACTICUM, source, alphabet);
    Deque<Term> operands = new ArrayDeque<>();
    IntList starts = new IntList(budget);
    for (source.skipSpace(); !source.atEnd(); source.skipSpace()) {
      budget.work(4);
      int place = source.place();
      char operator = source.peek() == '|' ? 0 : Notation.PRACTICUM.operator(source.peek());
      if (operator == 0) {
        operands.push(symbols.operand());
        starts.add(place);
        continue;
      }
      source.next();
      if (operands.size() < (operator == '*' ? 1 : 2)) {
        throw source.error(
            place,
            "operator '"
                + operator
                + (operator == '*' ? "' needs an operand" : "' needs two operands")
                + (operands.isEmpty() ? " and has none" : " and has one"));
      }
      budget.allocate(Term.BYTES);
      Term right = operands.pop();
      if (operator == '*') {
        operands.push(Term.star(right));
      } else {
        Term left = operands.pop();
        starts.pop();
        operands.push(operator == '+' ? Term.union(left, right) : Term.concat(left, right));
      }
    }
    if (operands.isEmpty()) {
      throw source.error(0, "the expression is empty; the empty word is written 1");
    }
    if (operands.size() > 1) {
      throw source.error(
          starts.get(1),
          "operands left over: "
              + operands.size()
              + " expressions remain, and no '.' or '+' joins the one that starts here");
    }
    return operands.pop();
  }
}
