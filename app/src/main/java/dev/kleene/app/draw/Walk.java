package dev.kleene.app.draw;

import dev.kleene.Automaton;
import dev.kleene.Automaton.Transition;
import dev.kleene.KleeneException;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;

/** A text run through an automaton: where it can be after each letter, and by which transitions. */
final class Walk {
  /** The most pairs of a position and a state that are kept. */
  private static final int MOST_ARRIVALS = 1_000_000;

  private static final int START = -1;

  private final Automaton automaton;
  private final List<Transition> moves;
  private final List<List<Integer>> leaving = new ArrayList<>();

  /** For each prefix that leads somewhere, its states, each with the first transition into it. */
  private final List<Map<Integer, Integer>> layers = new ArrayList<>();

  Walk(Automaton automaton, String text, Request request) {
    this.automaton = automaton;
    this.moves = automaton.transitions();
    Map<Integer, Integer> layer = new LinkedHashMap<>();
    for (int state = 0; state < automaton.states(); state++) {
      leaving.add(new ArrayList<>());
      if (automaton.isInitial(state)) {
        layer.put(state, START);
      }
    }
    IntStream.range(0, moves.size()).forEach(move -> leaving.get(moves.get(move).from()).add(move));
    long arrivals = 0;
    for (PrimitiveIterator.OfInt letters = text.codePoints().iterator(); !layer.isEmpty(); ) {
      request.requireTime();
      layers.add(closed(layer));
      arrivals += layer.size();
      if (arrivals > MOST_ARRIVALS) {
        throw new KleeneException(
            KleeneException.Kind.LIMIT, "the text is too long to follow through this automaton");
      }
      layer = letters.hasNext() ? after(layer, letters.nextInt()) : Map.of();
    }
  }

  private Map<Integer, Integer> after(Map<Integer, Integer> layer, int letter) {
    Map<Integer, Integer> next = new LinkedHashMap<>();
    for (int state : layer.keySet()) {
      leaving.get(state).stream()
          .filter(move -> moves.get(move).reads(letter))
          .forEach(move -> next.putIfAbsent(moves.get(move).to(), move));
    }
    return next;
  }

  private Map<Integer, Integer> closed(Map<Integer, Integer> layer) {
    Deque<Integer> pending = new ArrayDeque<>(layer.keySet());
    while (!pending.isEmpty()) {
      for (int move : leaving.get(pending.remove())) {
        if (moves.get(move).isEmptyMove()
            && layer.putIfAbsent(moves.get(move).to(), move) == null) {
          pending.add(moves.get(move).to());
        }
      }
    }
    return layer;
  }

  /** Marks one path that reads as much of the text as any can, and accepts if one can. */
  void light(BitSet states, BitSet arrows) {
    int read = layers.size() - 1;
    Set<Integer> ends = layers.get(read).keySet();
    int state =
        ends.stream()
            .filter(automaton::isAccepting)
            .min(Integer::compare)
            .orElse(Collections.min(ends));
    while (true) {
      states.set(state);
      int move = Objects.requireNonNull(layers.get(read).get(state));
      if (move == START) {
        return;
      }
      arrows.set(move);
      read -= moves.get(move).isEmptyMove() ? 0 : 1;
      state = moves.get(move).from();
    }
  }

  /**
   * Returns for each of the first prefixes its states, the transitions into them, and if one
   * accepts.
   */
  List<Response> positions(int most) {
    return layers.stream()
        .limit(most)
        .map(
            layer ->
                new Response()
                    .with("states", List.copyOf(layer.keySet()))
                    .with("names", layer.keySet().stream().sorted().map(automaton::name).toList())
                    .with("moves", layer.values().stream().filter(move -> move != START).toList())
                    .with("accepts", layer.keySet().stream().anyMatch(automaton::isAccepting)))
        .toList();
  }
}
