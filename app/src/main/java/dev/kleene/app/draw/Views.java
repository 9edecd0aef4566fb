package dev.kleene.app.draw;

import dev.kleene.Automaton;
import dev.kleene.Automaton.Transition;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Steps;
import dev.kleene.SyntaxTree;
import dev.kleene.app.draw.Diagram.Arrow;
import dev.kleene.app.draw.Diagram.Look;
import dev.kleene.app.draw.Diagram.Node;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a picture shows, and the sizes past which nobody could read it. */
final class Views {
  static final int LONGEST_LABEL = 32;

  private static final int MOST_STATES = 128;
  private static final int MOST_TRANSITIONS = 320;
  private static final int MOST_TREE_NODES = 256;
  private static final int LONGEST_BRIEF = 14;
  private static final int LONGEST_NEGATION = 7;
  private static final int MOST_LISTED = 4;

  private Views() {}

  /** The formats are those in which it can be had all the same. */
  static void requireReadable(String whole, int count, String things, int most, String... formats) {
    if (count > most) {
      String message =
          "the %s has %d %s, too many to read in a picture; the most is %d"
              .formatted(whole, count, things, most);
      Fix fix = Fix.of("too-large-to-draw", message);
      throw Problems.of(
          KleeneException.Kind.LIMIT,
          formats.length == 0
              ? new Fix[] {fix}
              : Stream.of(formats)
                  .map(format -> fix.setting(Field.FORMAT.key(), format))
                  .toArray(Fix[]::new));
    }
  }

  static void requireReadable(String title, Automaton automaton, boolean hasTable) {
    String[] formats = hasTable ? new String[] {"table", "dot"} : new String[] {"dot"};
    requireReadable(title, automaton.states(), "states", MOST_STATES, formats);
    requireReadable(
        title, automaton.transitions().size(), "transitions", MOST_TRANSITIONS, formats);
  }

  static Diagram automaton(String title, Automaton automaton, @Nullable Walk walk) {
    BitSet states = new BitSet();
    BitSet arrows = new BitSet();
    if (walk != null) {
      walk.light(states, arrows);
    }
    return diagram(
        title,
        automaton,
        state -> node(automaton, state, states.get(state) ? Look.LIT : Look.PLAIN, 0),
        move -> arrows.get(move) ? Look.LIT : Look.PLAIN);
  }

  /** Shows the automaton after a step, with what is new in it lit. */
  static Diagram step(
      String title, Steps.Step step, @Nullable Automaton before, boolean inClasses) {
    Automaton now = step.automaton();
    Set<List<String>> earlier = new HashSet<>(arrowsOf(before == null || inClasses ? now : before));
    List<List<String>> arrows = arrowsOf(now);
    return diagram(
        title,
        now,
        state ->
            node(
                now,
                state,
                !inClasses && step.mark(state) > 0 ? Look.LIT : Look.PLAIN,
                inClasses ? step.mark(state) : 0),
        move -> earlier.contains(arrows.get(move)) ? Look.PLAIN : Look.LIT);
  }

  /** Shows a step of a construction that only adds, within the automaton that it will end with. */
  static Diagram growing(
      String title, Steps.Step step, @Nullable Automaton before, Automaton last) {
    Automaton now = step.automaton();
    Map<String, Integer> marks = new HashMap<>();
    IntStream.range(0, now.states()).forEach(state -> marks.put(now.name(state), step.mark(state)));
    Set<List<String>> earlier = new HashSet<>(before == null ? List.of() : arrowsOf(before));
    Set<List<String>> made = new HashSet<>(arrowsOf(now));
    List<List<String>> arrows = arrowsOf(last);
    return diagram(
        title,
        last,
        state -> {
          Integer mark = marks.get(last.name(state));
          return node(
              last, state, mark == null ? Look.HIDDEN : mark > 0 ? Look.LIT : Look.PLAIN, 0);
        },
        move ->
            earlier.contains(arrows.get(move))
                ? Look.PLAIN
                : made.contains(arrows.get(move)) ? Look.LIT : Look.HIDDEN);
  }

  private static List<List<String>> arrowsOf(Automaton automaton) {
    return automaton.transitions().stream()
        .map(move -> List.of(automaton.name(move.from()), automaton.name(move.to()), move.label()))
        .toList();
  }

  private static Node node(Automaton automaton, int state, Look look, int group) {
    return new Node(
        automaton.name(state),
        automaton.isInitial(state),
        automaton.isAccepting(state),
        look,
        group);
  }

  private static Diagram diagram(
      String title, Automaton automaton, IntFunction<Node> node, IntFunction<Look> lookOfMove) {
    List<Transition> moves = automaton.transitions();
    Map<Integer, List<Transition>> leaving =
        moves.stream().collect(Collectors.groupingBy(Transition::from));
    List<Arrow> arrows = new ArrayList<>();
    for (Transition move : moves) {
      String label = move.label();
      String brief = brief(move, label, leaving.getOrDefault(move.from(), List.of()));
      arrows.add(new Arrow(move.from(), move.to(), label, brief, lookOfMove.apply(arrows.size())));
    }
    return new Diagram(
        title, false, IntStream.range(0, automaton.states()).mapToObj(node).toList(), arrows);
  }

  /** A few letters are listed, as in a course, and a class of nearly all is named. */
  private static String brief(Transition move, String label, List<Transition> siblings) {
    if (move.nextLetter(0) < 0) {
      return shortened(label, 2 * LONGEST_LABEL);
    } else if (label.length() > LONGEST_NEGATION && isTheRest(move, siblings)) {
      return "other";
    } else if (label.equals(".") || label.equals("[\\s\\S]")) {
      return "any";
    }
    int[] few =
        IntStream.iterate(
                move.nextLetter(0), letter -> letter >= 0, letter -> move.nextLetter(letter + 1))
            .limit(MOST_LISTED + 1)
            .toArray();
    return few.length <= MOST_LISTED && IntStream.of(few).allMatch(Character::isLetterOrDigit)
        ? IntStream.of(few).mapToObj(Character::toString).collect(Collectors.joining(","))
        : shortened(label, LONGEST_BRIEF);
  }

  /** Tells a negated class that stands beside other arrows and leaves their letters to them. */
  private static boolean isTheRest(Transition move, List<Transition> siblings) {
    return move.reads(Character.MAX_CODE_POINT)
        && siblings.size() > 1
        && siblings.stream()
            .allMatch(
                other ->
                    other == move
                        || (other.nextLetter(0) >= 0 && !move.reads(other.nextLetter(0))));
  }

  static Diagram tree(SyntaxTree root) {
    List<SyntaxTree> all = new ArrayList<>(List.of(root));
    List<Arrow> arrows = new ArrayList<>();
    for (int parent = 0; parent < all.size(); parent++) {
      for (SyntaxTree child : all.get(parent).children()) {
        arrows.add(new Arrow(parent, all.size(), "", "", Look.PLAIN));
        all.add(child);
      }
      // Shared parts can make the tree far larger than its text, so it is not counted to the end.
      if (all.size() > MOST_TREE_NODES) {
        throw new KleeneException(
            KleeneException.Kind.LIMIT,
            "the tree has more than " + MOST_TREE_NODES + " nodes, too many to read in a picture");
      }
    }
    List<Node> nodes = new ArrayList<>();
    for (SyntaxTree node : all) {
      nodes.add(new Node(shortened(node.label()), false, false, Look.PLAIN, 0));
    }
    return new Diagram("expression tree", true, nodes, arrows);
  }

  /** Returns a text in which spaces and control characters can be seen. */
  static String visible(String text) {
    return text.codePoints()
        .mapToObj(letter -> Character.toString(letter == ' ' ? '␣' : visible(letter)))
        .collect(Collectors.joining());
  }

  /** Control characters have pictures of their own; XML allows neither them nor U+FFFE and FFFF. */
  private static int visible(int letter) {
    if (letter < ' ') {
      return 0x2400 + letter;
    }
    return Character.isISOControl(letter) || (letter | 1) == 0xFFFF || (letter | 1) == 0x2029
        ? 0xFFFD
        : letter;
  }

  static String shortened(String label) {
    return shortened(label, LONGEST_LABEL);
  }

  private static String shortened(String label, int most) {
    String shown = label.replace(' ', '␣');
    return shown.codePointCount(0, shown.length()) <= most
        ? shown
        : shown.substring(0, shown.offsetByCodePoints(0, most - 2))
            + (label.endsWith("]") ? "…]" : "…");
  }
}
