package dev.kleene.app.web;

import dev.kleene.Automaton;
import dev.kleene.Automaton.Transition;
import dev.kleene.Dialect;
import dev.kleene.Language;
import dev.kleene.Syntax;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An automaton as data, for the page's editor. Its states and moves are numbered as in the view
 * {@code written}; but a picture cuts labels short, and writes the letter ε like an empty move.
 */
final class WrittenAutomaton {
  private static final int MOST_LISTED = 4;
  private static final long BYTES_FOR_A_MOVE = 800;

  /** A table has no dot for this class. */
  private static final String ALL_BUT_LINE_ENDS = "[^\\n\\r\\x85\\u2028\\u2029]";

  /** Letters that a table would read as something else. */
  private static final String SIGNS = "εϵλΛΣ∑";

  private static final String PUNCTUATION = ",;#:[\\";

  private WrittenAutomaton() {}

  /** Reads the fields {@code regex} and {@code alphabet}. */
  static Response answer(Request request) {
    Dialect dialect = Dialect.of(Syntax.AUTOMATON);
    if (request.has(Field.ALPHABET)) {
      dialect = dialect.withAlphabet(request.text(Field.ALPHABET));
    }
    Automaton automaton =
        Language.parse(request.document(Field.REGEX), dialect, request.limits())
            .automatonAsWritten();
    List<Transition> moves = automaton.transitions();
    request.requireRoom(BYTES_FOR_A_MOVE * (automaton.states() + (long) moves.size()));
    List<Response> states =
        IntStream.range(0, automaton.states()).mapToObj(each -> state(automaton, each)).toList();
    return Response.of(
        new Response()
            .with("states", states)
            .with("moves", moves.stream().map(move -> move(move, request)).toList()));
  }

  private static Response state(Automaton automaton, int state) {
    return new Response()
        .with("name", automaton.name(state))
        .with("start", automaton.isInitial(state))
        .with("accept", automaton.isAccepting(state));
  }

  private static Response move(Transition move, Request request) {
    request.requireTime();
    return new Response()
        .with("from", move.from())
        .with("to", move.to())
        .with("letters", letters(move));
  }

  /** Returns what a line of a table has between the two states. */
  private static String letters(Transition move) {
    if (move.isEmptyMove()) {
      return "ε";
    }
    List<String> few =
        IntStream.iterate(
                move.nextLetter(0), letter -> letter >= 0, letter -> move.nextLetter(letter + 1))
            .limit(MOST_LISTED + 1)
            .mapToObj(WrittenAutomaton::letter)
            .toList();
    if (few.size() <= MOST_LISTED) {
      return String.join(",", few);
    }
    return move.label().equals(".") ? ALL_BUT_LINE_ENDS : move.label();
  }

  private static String letter(int letter) {
    if (PUNCTUATION.indexOf(letter) >= 0) {
      return "\\" + (char) letter;
    } else if (SIGNS.indexOf(letter) >= 0) {
      return "[" + (char) letter + "]";
    }
    boolean visible = (letter > ' ' && letter < 0x7F) || Character.isLetterOrDigit(letter);
    return visible ? Character.toString(letter) : "\\x{" + Integer.toHexString(letter) + "}";
  }
}
