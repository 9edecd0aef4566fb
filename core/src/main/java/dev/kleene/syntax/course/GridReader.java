package dev.kleene.syntax.course;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a transition table with a column for each letter and a row for each state, as the
 * constructions print it. An arrow before a name marks a start, and a star an accepting state.
 */
final class GridReader {
  private record Row(List<String> cells, int place) {}

  /** The line form has a heading, so a text without one was never read as that. */
  private static final Pattern HEADING =
      Pattern.compile("(?im)(?:^|;)\\h*+(?:start|initial)\\h*+:");

  private static final Pattern FIRST_ROW = Pattern.compile("(?im)^\\h*+state(?:\\h|$)");
  private static final Pattern WIDE_GAP = Pattern.compile("\\t *+| \\h++");
  private static final List<String> ARROWS = List.of("→", "->");
  private static final List<String> NO_MOVE = List.of("-", "–", "—", "∅", "{}");

  /** The column of a subset construction that says what each state stands for. */
  private static final String SUBSET = "subset";

  private final Source source;
  private final @Nullable CodePointSet alphabet;
  private final Budget budget;
  private final StateGraph.Builder automaton;

  private GridReader(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    this.source = source;
    this.alphabet = alphabet;
    this.budget = budget;
    this.automaton = new StateGraph.Builder(budget);
  }

  static boolean isGrid(String text) {
    return FIRST_ROW.matcher(text).find() && !HEADING.matcher(text).find();
  }

  static Term read(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    return new GridReader(source, alphabet, budget).read();
  }

  private Term read() {
    List<Row> rows = rows();
    Row headings = rows.get(0);
    List<String> names = new ArrayList<>();
    boolean hasStart = false;
    for (Row row : rows.subList(1, rows.size())) {
      String marked = row.cells.get(0);
      // Courses put the two marks in either order.
      boolean starred = marked.startsWith("*");
      String rest = marked.substring(starred ? 1 : 0);
      String arrow = ARROWS.stream().filter(rest::startsWith).findAny().orElse("");
      rest = rest.substring(arrow.length());
      boolean accepts = starred || rest.startsWith("*");
      String name = (accepts && !starred ? rest.substring(1) : rest).strip();
      if (name.isEmpty() || automaton.has(name)) {
        throw source.error(row.place, "each row starts with the name of a state of its own");
      }
      names.add(name);
      automaton.state(name);
      hasStart |= !arrow.isEmpty();
      if (!arrow.isEmpty()) {
        automaton.start(name);
      }
      if (accepts) {
        automaton.accept(name);
      }
    }
    if (!hasStart) {
      throw source.error(
          headings.place, "the table has no start state; put → or -> before its name");
    }
    for (int column = 1; column < headings.cells.size(); column++) {
      if (!headings.cells.get(column).equals(SUBSET)) {
        CodePointSet letters = letters(headings.cells.get(column), headings.place);
        for (int state = 0; state < names.size(); state++) {
          Row row = rows.get(state + 1);
          for (String target : targets(row.cells.get(column), row.place)) {
            automaton.move(names.get(state), letters, target);
          }
        }
      }
    }
    return Term.of(automaton.build());
  }

  /** Passes over blank lines, comments, and a title that ends in a colon. */
  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (; !source.atEnd(); source.next()) {
      int place = source.place();
      while (!source.atEnd() && !Source.isLineEnd(source.peek())) {
        source.next();
      }
      String line = source.since(place).strip();
      budget.work(50 + 20L * line.length());
      budget.allocate(100 + 30L * line.length());
      boolean isFirst = FIRST_ROW.matcher(line).lookingAt();
      if (line.isEmpty()
          || line.startsWith("# ")
          || (rows.isEmpty() && !isFirst && line.endsWith(":"))) {
        continue;
      } else if (rows.isEmpty() && !isFirst) {
        throw source.error(
            place, "a table starts with the heading state; give one table, with nothing around it");
      }
      List<String> cells = List.of(WIDE_GAP.split(line, -1));
      if (rows.isEmpty()
          ? cells.stream().anyMatch(cell -> words(cell).size() > 1)
          : cells.size() != rows.get(0).cells.size()) {
        cells = words(line);
      }
      if (!rows.isEmpty() && cells.size() != rows.get(0).cells.size()) {
        throw source.error(
            place,
            "this row has "
                + cells.size()
                + " cells, and the headings are "
                + rows.get(0).cells.size()
                + "; write - for no move");
      }
      rows.add(new Row(cells, place));
    }
    if (rows.isEmpty()) {
      throw source.error(0, "the automaton has no start state; add a line such as start: q0");
    }
    return rows;
  }

  /** Splits at spaces that are not in a set or a class, nor after a mark alone. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char closing = 0;
    for (int i = 0; i < line.length(); i++) {
      char unit = line.charAt(i);
      if (unit == '\\' && i + 1 < line.length()) {
        word.append(unit).append(line.charAt(++i));
      } else if (closing != 0 || !Source.isSpace(unit)) {
        closing =
            unit == closing
                ? 0
                : closing != 0 ? closing : unit == '{' ? '}' : unit == '[' ? ']' : 0;
        word.append(unit);
      } else if (!word.isEmpty()
          && !(words.isEmpty()
              && word.length() <= 3
              && word.toString().matches("\\*?(→|->)?\\*?"))) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    words.add(word.toString());
    return words;
  }

  /** Returns null for the empty word. A single character stands for itself, but for the dot. */
  private @Nullable CodePointSet letters(String heading, int place) {
    boolean single = heading.codePointCount(0, heading.length()) == 1;
    if (Notation.CLASSROOM.isEmptyWord(heading)) {
      return null;
    }
    Term term;
    try {
      term =
          single && !heading.equals(".")
              ? Term.letter(heading.codePointAt(0))
              : JavaReader.term(heading, budget);
    } catch (KleeneException refusal) {
      if (refusal.kind() == KleeneException.Kind.LIMIT) {
        throw refusal;
      }
      term = Term.EMPTY_WORD;
    }
    if (term.kind() != Term.Kind.LETTERS) {
      throw source.error(
          place, "the heading '" + heading + "' is not a letter, a class such as [a-c], or ε");
    }
    TableReader.requireInAlphabet(term.letters(), alphabet, source, place);
    return term.letters();
  }

  private List<String> targets(String cell, int place) {
    boolean isSet = cell.length() > 2 && cell.startsWith("{") && cell.endsWith("}");
    List<String> members =
        isSet
            ? List.of(cell.substring(1, cell.length() - 1).split(",", -1)).stream()
                .map(String::strip)
                .toList()
            : List.of();
    boolean namesStates = isSet && members.stream().allMatch(automaton::has);
    if (automaton.has(cell) && (namesStates || cell.equals("-"))) {
      throw source.error(
          place,
          "'" + cell + "' is also the name of a state, so it has two meanings; rename that state");
    } else if (automaton.has(cell)) {
      return List.of(cell);
    } else if (!namesStates && !NO_MOVE.contains(cell)) {
      String unknown =
          members.stream().filter(name -> !automaton.has(name)).findFirst().orElse(cell);
      throw source.error(place, "no row is for the state '" + unknown + "'");
    }
    return members;
  }
}
