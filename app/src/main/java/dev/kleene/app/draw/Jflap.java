package dev.kleene.app.draw;

import dev.kleene.Automaton;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Automata as files of JFLAP 7, with the states on a circle or, if they are many, in rows. */
final class Jflap {
  private static final int MOST_ON_A_CIRCLE = 12;
  private static final int SPACING = 130;

  /** JFLAP has no classes, so each letter takes a transition, or each run of letters or digits. */
  private static final int MOST_LABELS = 256;

  private Jflap() {}

  static String write(Automaton automaton, Request request) {
    List<Integer> initial =
        IntStream.range(0, automaton.states()).filter(automaton::isInitial).boxed().toList();
    // JFLAP has one initial state, so several get a new one before them.
    int states = automaton.states() + (initial.size() == 1 ? 0 : 1);
    int start = initial.size() == 1 ? initial.get(0) : states - 1;
    StringBuilder out =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<structure>\n  <type>fa</type>\n  <automaton>\n");
    for (int state = 0; state < states; state++) {
      int columns = (int) Math.ceil(Math.sqrt(states));
      double angle = Math.PI * (1 + 2.0 * state / states);
      double radius = Math.max(SPACING, SPACING * states / 6.0);
      boolean round = states <= MOST_ON_A_CIRCLE;
      long x =
          round ? Math.round(radius * (1 + Math.cos(angle))) : (long) (state % columns) * SPACING;
      long y =
          round ? Math.round(radius * (1 + Math.sin(angle))) : (long) (state / columns) * SPACING;
      out.append(
          "    <state id=\"%d\" name=\"%s\"><x>%d.0</x><y>%d.0</y>%s%s</state>\n"
              .formatted(
                  state,
                  state < automaton.states()
                      ? Format.escapeXml(automaton.name(state))
                      : "q" + state,
                  x + 60,
                  y + 60,
                  state == start ? "<initial/>" : "",
                  state < automaton.states() && automaton.isAccepting(state) ? "<final/>" : ""));
    }
    for (int state : initial.size() == 1 ? List.<Integer>of() : initial) {
      transition(start, "", state, out);
    }
    Map<String, List<String>> labels = new HashMap<>();
    for (Automaton.Transition move : automaton.transitions()) {
      for (String read :
          move.isEmptyMove()
              ? List.of("")
              : labels.computeIfAbsent(move.label(), label -> labels(move))) {
        transition(move.from(), read, move.to(), out);
      }
      request.requireRoom(8L * out.length());
    }
    return out.append("  </automaton>\n</structure>").toString();
  }

  private static void transition(int from, String read, int to, StringBuilder out) {
    out.append(
        "    <transition><from>%d</from><to>%d</to><read>%s</read></transition>\n"
            .formatted(from, to, read));
  }

  private static List<String> labels(Automaton.Transition move) {
    List<String> labels = new ArrayList<>();
    for (int letter = move.nextLetter(0); letter >= 0; letter = move.nextLetter(letter + 1)) {
      int first = letter;
      while (letter < 0x80
          && Character.isLetterOrDigit(letter)
          && Character.isLetterOrDigit(letter + 1)
          && move.reads(letter + 1)) {
        letter++;
      }
      if (labels.size() > MOST_LABELS
          || (first < ' ' && "\t\n\r".indexOf(first) < 0)
          || (first | 1) == 0xFFFF) {
        throw Problems.of(
            KleeneException.Kind.UNSUPPORTED,
            Fix.of(
                    "large-class",
                    "JFLAP has no classes, and cannot hold the letters of "
                        + Views.shortened(move.label())
                        + "; keep to a few with an alphabet, such as a-c")
                .in(Field.ALPHABET.key()));
      } else if (letter - first > 3) {
        labels.add("[" + (char) first + "-" + (char) letter + "]");
      } else {
        IntStream.rangeClosed(first, letter)
            .mapToObj(
                each ->
                    each > ' ' && each < 0x7F
                        ? Format.escapeXml(Character.toString(each))
                        : "&#" + each + ";")
            .forEach(labels::add);
      }
    }
    return labels;
  }
}
