package dev.kleene.convert;

import dev.kleene.Syntax;
import dev.kleene.automaton.Dfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.course.Notation;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import java.util.List;
import java.util.StringJoiner;

/** Writes a language as a table of moves: its minimal DFA or, if that explodes, an NFA. */
final class TablePrinter {
  /** A class with more letters is written in brackets. */
  private static final int MOST_LISTED = 4;

  private TablePrinter() {}

  static String write(Regular language, Budget budget) {
    Dfa dfa = Dfa.ifSmall(language, budget);
    if (dfa != null) {
      return write(dfa.graph(), dfa.letters(), budget);
    }
    Nfa nfa = Nfa.ofDerivatives(language, budget);
    return nfa.isEmpty() ? "start: q0\naccept:" : write(nfa.graph(), nfa.letters(), budget);
  }

  private static String write(Graph graph, List<CodePointSet> letters, Budget budget) {
    Classes classes = new Classes(Style.plain(OutputForm.of(Syntax.JAVA), null), budget);
    StringBuilder start = new StringBuilder("start:");
    StringBuilder accept = new StringBuilder("\naccept:");
    StringBuilder moves = new StringBuilder();
    for (int state = 0; state < graph.states(); state++) {
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        String line =
            graph.label(edge) < 0
                ? ""
                : "\n"
                    + name(state)
                    + " "
                    + label(letters.get(graph.label(edge)), classes)
                    + " "
                    + name(graph.target(edge));
        budget.work(50 + 4L * line.length());
        budget.allocate(20 + 6L * line.length());
        Printer.requireShort(moves.append(line).length());
        start.append(state == Graph.START ? " " + name(graph.target(edge)) : "");
        accept.append(graph.target(edge) == Graph.ACCEPT ? " " + name(state) : "");
      }
    }
    return start.append(accept).append(moves).toString();
  }

  private static String name(int state) {
    return "q" + (state - Dfa.INITIAL);
  }

  private static String label(CodePointSet set, Classes classes) {
    StringJoiner listed = new StringJoiner(",");
    for (int i = 0; i < set.size(); i++) {
      String letter = Notation.CLASSROOM.spell(set.member(i));
      if (i == MOST_LISTED || letter.startsWith("\\")) {
        String atom = classes.of(set);
        return atom.equals(".")
            ? "[^\\n\\r\\x85\\u2028\\u2029]"
            : atom.startsWith("[") || atom.startsWith("\\") ? atom : "[" + atom + "]";
      }
      listed.add(letter);
    }
    return listed.toString();
  }
}
