package dev.kleene.syntax.path;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Reads a path pattern as bash does with {@code globstar} and {@code dotglob}. The words are the
 * paths of the files that it can list; if it ends in a slash, those of the folders.
 *
 * <p>Bash expands braces first, so what a star or a bracket means can depend on the option taken in
 * the braces beside it. The reader holds back the little text whose meaning is still open, and
 * reads each option once for each such state. So braces in a row do not multiply.
 */
final class GlobReader {
  private enum Stage {
    START,
    /** Only segments {@code **} have been read, and their term is still owed. */
    ANY_DEPTH,
    /** The same after a double slash, before which bash takes at least one folder. */
    SOME_DEPTH,
    SEGMENT_START,
    /** What has been read of this segment can only match a proper name. */
    IN_NAME,
    END
  }

  private record State(Stage stage, String held) {}

  /** A list in braces, or the whole pattern. */
  private record Choice(Set<State> before, Moves<State> options, List<Moves<State>> row) {}

  private static final Term SOME_FOLDERS = Term.repeat(PathTerms.FOLDER, 1, Term.UNBOUNDED);
  private static final State FIRST = new State(Stage.START, "");
  private static final State IN_NAME = new State(Stage.IN_NAME, "");
  private static final State LAST = new State(Stage.END, "");

  private final Source source;
  private final Budget budget;
  private final int lastBracket;

  private GlobReader(Source source, Budget budget) {
    this.source = source;
    this.budget = budget;
    this.lastBracket = source.text().lastIndexOf(']');
  }

  static Term read(Source source, Budget budget) {
    PathTerms.requireNoNul(source);
    List<Braces.Piece> pieces = Braces.of(source, budget);
    PathSlips.inGlob(source, pieces);
    return new GlobReader(source, budget).read(pieces);
  }

  private Term read(List<Braces.Piece> pieces) {
    Deque<Choice> outer = new ArrayDeque<>();
    Set<State> states = Set.of(FIRST);
    Choice choice = new Choice(states, new Moves<>(budget), new ArrayList<>());
    for (Braces.Piece piece : pieces) {
      switch (piece.kind()) {
        case TEXT, RANGE -> choice.row.add(movesOf(piece, states));
        case OPEN -> {
          outer.push(choice);
          choice = new Choice(states, new Moves<>(budget), new ArrayList<>());
        }
        case COMMA -> endOption(choice);
        case CLOSE -> {
          endOption(choice);
          outer.element().row.add(choice.options);
          choice = outer.pop();
        }
      }
      states = choice.row.isEmpty() ? choice.before : choice.row.get(choice.row.size() - 1).ends();
    }
    Moves<State> ending = new Moves<>(budget);
    for (State state : states) {
      new Step(state, "", source.text().length()).addTo(ending, true);
    }
    choice.row.add(ending);
    return Moves.inRow(choice.row).between(FIRST, LAST);
  }

  private void endOption(Choice choice) {
    choice.options.addAll(
        choice.row.isEmpty() ? Moves.staying(choice.before, budget) : Moves.inRow(choice.row));
    choice.row.clear();
  }

  private Moves<State> movesOf(Braces.Piece piece, Set<State> states) {
    Moves<State> moves = new Moves<>(budget);
    BraceRange range = piece.range();
    String text = source.text().substring(piece.from(), piece.to());
    for (State state : states) {
      if (range == null) {
        new Step(state, text, piece.from()).addTo(moves, false);
      } else if (state.held.indexOf('[') < 0) {
        moves.add(state, IN_NAME, new Step(state, "", piece.from()).before(range.term(budget)));
      } else {
        for (int i = 0; i < range.count(); i++) {
          new Step(state, range.text(i), piece.from()).addTo(moves, false);
        }
      }
    }
    return moves;
  }

  /** The reading of some text without braces, from one state. */
  private final class Step {
    private final State from;
    private final String text;
    private final int place;
    private final List<Term> parts = new ArrayList<>();
    private Stage stage;

    Step(State from, String more, int place) {
      budget.work(20L * (from.held.length() + more.length()));
      budget.allocate(2L * Term.BYTES * more.length() + 2L * from.held.length());
      this.from = from;
      this.text = from.held + more;
      this.place = place;
      this.stage = from.stage;
    }

    void addTo(Moves<State> moves, boolean atEnd) {
      int start = 0;
      for (int at = 0; at < text.length(); at++) {
        int slash = text.charAt(at) == '\\' ? at + 1 : at;
        if (text.startsWith("/", slash)) {
          folder(start, at);
          start = slash + 1;
        }
        at = slash;
      }
      State to = atEnd ? last(start) : hold(start);
      moves.add(from, to, Term.concat(parts));
    }

    /** Returns the term of the text and then of some letters that are no dots. */
    Term before(Term letters) {
      addInName(segment(0, text.length(), false).parts());
      parts.add(letters);
      return Term.concat(parts);
    }

    private void folder(int start, int end) {
      if (isGlobstar(start, end) && stage != Stage.SEGMENT_START) {
        stage = Stage.ANY_DEPTH;
      } else if (isGlobstar(start, end)) {
        parts.add(PathTerms.FOLDERS);
      } else if (start < end || stage == Stage.START || stage == Stage.IN_NAME) {
        name(start, end);
        parts.add(PathTerms.SLASH);
        stage = Stage.SEGMENT_START;
      } else if (stage == Stage.ANY_DEPTH) {
        stage = Stage.SOME_DEPTH;
      }
    }

    private State last(int start) {
      if (isGlobstar(start, text.length())) {
        parts.add(PathTerms.PATH);
      } else if (start < text.length()) {
        name(start, text.length());
      } else if (stage == Stage.ANY_DEPTH || stage == Stage.SOME_DEPTH) {
        parts.add(SOME_FOLDERS);
      } else if (stage == Stage.START) {
        parts.add(Term.NOTHING);
      }
      return LAST;
    }

    private boolean isGlobstar(int start, int end) {
      return stage != Stage.IN_NAME && end == start + 2 && text.startsWith("**", start);
    }

    private void name(int start, int end) {
      GlobSegment segment = segment(start, end, false);
      addInName(stage == Stage.IN_NAME ? segment.parts() : segment.asWholeName());
    }

    private State hold(int start) {
      boolean mayClose = lastBracket >= place + text.length() - from.held.length();
      GlobSegment segment = segment(start, text.length(), mayClose);
      if (stage != Stage.IN_NAME && PathTerms.mayMatchNoName(segment.parts())) {
        // Longer runs of stars mean the same, even after a backslash. This keeps the states few.
        return new State(stage, text.substring(start).replaceAll("\\*{5,}", "****"));
      }
      addInName(segment.parts());
      return new State(stage, text.substring(start + segment.length()));
    }

    private void addInName(List<Term> terms) {
      if (stage == Stage.ANY_DEPTH || stage == Stage.SOME_DEPTH) {
        parts.add(stage == Stage.ANY_DEPTH ? PathTerms.FOLDERS : SOME_FOLDERS);
      }
      parts.addAll(terms);
      stage = Stage.IN_NAME;
    }

    private GlobSegment segment(int start, int end, boolean mayClose) {
      int offset = place - from.held.length() + start;
      return GlobSegment.read(
          text.substring(start, end),
          mayClose,
          (at, message) ->
              source.unsupported(
                  Math.max(0, Math.min(offset + at, source.text().length())), message),
          budget);
    }
  }
}
