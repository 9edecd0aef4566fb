package dev.kleene.syntax.course;

import dev.kleene.Fix;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Group;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads an expression of JFLAP. Its operators are {@code +}, {@code *} and parentheses, and {@code
 * !}, λ and ε are the empty word. Every other character is a letter.
 */
final class JflapExpression {
  /** What is an operator or a constant in other notations. */
  private static final String HARDLY_LETTERS = " ,|^?[∪·∘Σ∅ØøϵΛ";

  private JflapExpression() {}

  static Term read(
      Element expression, Source source, @Nullable CodePointSet alphabet, Budget budget) {
    int place = expression.place;
    Deque<Group> enclosing = new ArrayDeque<>();
    Group group = new Group(place);
    boolean afterOperand = false;
    for (int symbol : expression.text().codePoints().toArray()) {
      budget.work(20);
      budget.allocate(symbol == '(' ? Group.BYTES : 2L * Term.BYTES);
      if ("+*)".indexOf(symbol) >= 0 && !afterOperand) {
        throw source.error(
            place,
            "in the expression, an operand is missing before "
                + Source.describe(symbol)
                + "; the empty word is written !");
      }
      switch (symbol) {
        case '(' -> {
          enclosing.push(group);
          group = new Group(place);
        }
        case ')' -> {
          if (enclosing.isEmpty()) {
            throw source.error(place, "in the expression, a ')' closes nothing");
          }
          Term inside = group.close();
          group = enclosing.pop();
          group.add(inside);
        }
        case '+' -> group.endOption();
        case '*' -> group.add(Term.star(group.removeLast()));
        case '!', 'λ', 'ε' -> group.add(Term.EMPTY_WORD);
        default -> {
          TableReader.requireInAlphabet(CodePointSet.of(symbol), alphabet, source, place);
          group.add(Term.letter(symbol));
        }
      }
      afterOperand = symbol != '(' && symbol != '+';
    }
    if (!enclosing.isEmpty()) {
      throw source.error(place, "in the expression, a '(' is never closed");
    } else if (!afterOperand) {
      throw source.error(
          place,
          expression.text().isEmpty()
              ? "the expression is empty"
              : "the expression ends in '+', which is a union");
    }
    warnOfLetters(
        expression.text(), HARDLY_LETTERS, "a union is +, and the empty word is !", source, place);
    return group.close();
  }

  /** Warns of the first of some characters in a text, which JFLAP takes for a letter. */
  static boolean warnOfLetters(String text, String odd, String advice, Source source, int place) {
    int letter = text.codePoints().filter(each -> odd.indexOf(each) >= 0).findFirst().orElse(-1);
    if (letter >= 0) {
      source.warn(
          place,
          Fix.of(
              "jflap-letter",
              "JFLAP reads " + Source.describe(letter) + " as a letter; " + advice));
    }
    return letter >= 0;
  }
}
