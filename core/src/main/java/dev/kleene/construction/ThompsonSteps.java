package dev.kleene.construction;

import dev.kleene.construction.NamedAutomaton.Arrow;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Thompson's construction as in Hopcroft and Ullman: each subexpression gets a start and an end,
 * joined to those of its operands by empty moves. With merged states, as in Aho, Sethi and Ullman,
 * the end of a part in a row is the start of the next. States are numbered from left to right.
 */
final class ThompsonSteps {
  /** The automaton of a subexpression, and how much of the whole there is once it is made. */
  private record Piece(Term term, String rule, List<Integer> states, int arrows) {
    int start() {
      return states.get(0);
    }

    int end() {
      return states.get(states.size() - 1);
    }
  }

  private final CodePointSet alphabet;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private int states;

  /** Null unless states are merged: for each start that is, the end that it is merged with. */
  private final @Nullable Map<Integer, Integer> mergedWith;

  private ThompsonSteps(CodePointSet alphabet, boolean merged) {
    this.mergedWith = merged ? new HashMap<>() : null;
    this.alphabet = alphabet;
  }

  /** Takes a plain term without automata. */
  static Protocol of(
      Regular language, boolean merged, Function<Term, String> printer, Budget budget) {
    ThompsonSteps steps = new ThompsonSteps(language.alphabet(), merged);
    Protocol.requireFew(language.term().expandedSize() / 4, "Thompson's automaton");
    Piece whole = Terms.fold(language.term(), budget, ThompsonSteps::operands, steps::piece);
    int[] number = new int[steps.states];
    int numbers = 0;
    for (int state : whole.states) {
      Integer end = steps.mergedWith == null ? null : steps.mergedWith.get(state);
      number[state] = end == null ? numbers++ : number[end];
    }
    List<Protocol.Entry> entries = new ArrayList<>();
    SortedSet<Integer> made = new TreeSet<>();
    int earlier = 0;
    for (Piece piece : steps.pieces) {
      Set<Integer> own =
          piece.states.stream().map(state -> number[state]).collect(Collectors.toSet());
      made.addAll(own);
      List<Integer> shown = List.copyOf(made);
      IntUnaryOperator place = state -> Collections.binarySearch(shown, number[state]);
      NamedAutomaton automaton =
          new NamedAutomaton(
              shown.stream()
                  .map(
                      state ->
                          new NamedAutomaton.State(
                              "q" + state,
                              state == number[piece.start()],
                              state == number[piece.end()],
                              own.contains(state) ? 1 : 0))
                  .toList(),
              steps.arrows.subList(0, piece.arrows).stream()
                  .map(
                      arrow ->
                          new Arrow(
                              place.applyAsInt(arrow.from()),
                              place.applyAsInt(arrow.to()),
                              arrow.letters()))
                  .toList());
      String moves =
          steps.arrows.subList(earlier, piece.arrows).stream()
              .map(
                  arrow ->
                      "q"
                          + number[arrow.from()]
                          + " -"
                          + arrow.label()
                          + "→ q"
                          + number[arrow.to()])
              .collect(Collectors.joining(", "));
      String part = printer.apply(piece.term);
      List<String> row =
          List.of(
              part,
              "q" + number[piece.start()],
              "q" + number[piece.end()],
              moves.isEmpty() ? "-" : moves);
      entries.add(Protocol.entry(part + ": " + piece.rule, List.of(row), automaton, budget));
      earlier = piece.arrows;
    }
    return new Protocol(null, List.of("part", "start", "end", "new moves"), entries, null);
  }

  /**
   * A counted repeat is its copies: those that must come, then optional ones or a last that loops.
   */
  private static List<Term> operands(Term term) {
    if (term.kind() != Term.Kind.REPEAT || isOperator(term)) {
      return term.children();
    }
    boolean endless = term.max() == Term.UNBOUNDED;
    List<Term> copies =
        new ArrayList<>(Collections.nCopies((int) term.min() - (endless ? 1 : 0), term.body()));
    copies.addAll(
        Collections.nCopies(
            endless ? 1 : (int) (term.max() - term.min()),
            endless
                ? Term.repeat(term.body(), 1, Term.UNBOUNDED)
                : Term.repeat(term.body(), 0, 1)));
    return copies;
  }

  /** Tells a star, a plus and an option from the repeats that are written out. */
  private static boolean isOperator(Term repeat) {
    return repeat.max() == Term.UNBOUNDED
        ? repeat.min() <= 1
        : repeat.min() == 0 && repeat.max() == 1;
  }

  private Piece piece(Term term, List<Piece> operands) {
    List<Integer> own = new ArrayList<>();
    operands.forEach(operand -> own.addAll(operand.states));
    boolean isRow =
        term.kind() == Term.Kind.CONCAT || (term.kind() == Term.Kind.REPEAT && !isOperator(term));
    String rule = "an empty move leads from the end of each part to the start of the next.";
    if (isRow && !operands.isEmpty() && mergedWith != null) {
      rule = "the end of each part is the start of the next.";
      for (int i = 1; i < operands.size(); i++) {
        mergedWith.put(operands.get(i).start(), operands.get(i - 1).end());
      }
    } else if (isRow && !operands.isEmpty()) {
      for (int i = 1; i < operands.size(); i++) {
        arrows.add(new Arrow(operands.get(i - 1).end(), operands.get(i).start(), null));
      }
    } else {
      own.add(0, states++);
      own.add(states++);
      Protocol.requireFew(states, "Thompson's automaton");
      rule = enclose(term, operands, states - 2, states - 1);
    }
    pieces.add(new Piece(term, rule, own, arrows.size()));
    return pieces.get(pieces.size() - 1);
  }

  /** Joins a new start and end, and says how. */
  private String enclose(Term term, List<Piece> operands, int start, int end) {
    if (term.kind() == Term.Kind.LETTERS) {
      CodePointSet letters = term.letters().intersect(alphabet);
      if (letters.isEmpty()) {
        return "a start and an end, with no way between them.";
      }
      arrows.add(new Arrow(start, end, letters));
      return "one move reads the letter.";
    }
    for (Piece operand : operands) {
      arrows.add(new Arrow(start, operand.start(), null));
      arrows.add(new Arrow(operand.end(), end, null));
    }
    if (term.kind() == Term.Kind.UNION) {
      return "a new start leads into each choice, and each leads to a new end.";
    }
    boolean loops = !operands.isEmpty() && term.max() == Term.UNBOUNDED;
    boolean skips = operands.isEmpty() || term.min() == 0;
    if (loops) {
      arrows.add(new Arrow(operands.get(0).end(), operands.get(0).start(), null));
    }
    if (skips) {
      arrows.add(new Arrow(start, end, null));
    }
    return operands.isEmpty()
        ? "one empty move."
        : "a new start and end go around the part"
            + (loops ? "; one empty move goes back to repeat it" : "")
            + (skips ? "; one skips it." : ".");
  }
}
