package dev.kleene.syntax.course;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what JFLAP saves of a regular language: an automaton, an expression or a grammar. */
public final class JflapReader {
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "pda", "a pushdown automaton",
          "turing", "a Turing machine",
          "turingbb", "a Turing machine",
          "block_tm", "a Turing machine",
          "mealy", "a Mealy machine",
          "mealy_machine", "a Mealy machine",
          "moore", "a Moore machine",
          "moore_machine", "a Moore machine",
          "lsystem", "an L-system");

  /** The structures of JFLAP 8 that only say how the one inside them is shown. */
  private static final Set<String> FRAMES = Set.of("editor_panel", "transition_graph");

  private final Source source;
  private final @Nullable CodePointSet alphabet;
  private final Budget budget;
  private final WordMoves automaton;
  private final Map<String, String> nameOfId = new HashMap<>();

  private JflapReader(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    this.source = source;
    this.alphabet = alphabet;
    this.budget = budget;
    this.automaton = new WordMoves(source, alphabet, budget);
  }

  /** Reads from the place of the source, which is at the first tag. */
  public static Term read(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    Element root = Element.read(source, budget);
    if (!root.name.equals("structure")) {
      throw source.error(
          root.place, "this is XML, but not a JFLAP file, which starts with <structure>");
    }
    JflapReader reader = new JflapReader(source, alphabet, budget);
    return root.attribute("type") == null ? reader.upToSeven(root) : reader.fromEight(root);
  }

  private Term upToSeven(Element root) {
    Element type = root.named("type").stream().findFirst().orElse(null);
    if (type == null) {
      throw source.error(source.place(), "the file does not say its <type>");
    }
    return switch (type.text().strip()) {
      case "fa" -> automatonOfSeven(root);
      case "re" ->
          JflapExpression.read(
              Objects.requireNonNullElse(root.child("expression"), root), source, alphabet, budget);
      case "grammar" -> JflapGrammar.ofSeven(root, source, automaton);
      default -> throw otherKind(type.text().strip(), type.place);
    };
  }

  private Term fromEight(Element root) {
    Element held =
        root
            .find(
                element ->
                    element.attribute("type") != null
                        && !FRAMES.contains(element.attribute("type")))
            .stream()
            .findFirst()
            .orElse(root);
    String type = Objects.requireNonNull(held.attribute("type"));
    if (type.equals("regex")) {
      throw source.unsupported(
          held.place,
          "an expression of JFLAP 8 is not read; save it with JFLAP 7, or convert it to an automaton");
    } else if (!type.equals("fsa") && !type.equals("grammar")) {
      throw otherKind(type, held.place);
    }
    for (Element symbol : held.named("symbol")) {
      String mode = Objects.requireNonNullElse(held.attribute("mode"), "Default mode");
      if (!mode.equals("Default mode") && (symbol.text().length() > 1 || type.equals("grammar"))) {
        throw source.unsupported(
            symbol.place,
            "symbols of several letters are not read; save the file in JFLAP's default mode");
      }
    }
    return type.equals("fsa")
        ? automatonOfEight(held)
        : JflapGrammar.ofEight(held, source, automaton);
  }

  private KleeneException otherKind(String type, int place) {
    return source.unsupported(
        place,
        "this JFLAP file holds "
            + OTHER_KINDS.getOrDefault(type, "a structure of type '" + type + "'")
            + ", not a finite automaton");
  }

  private Term automatonOfSeven(Element root) {
    boolean hasStart = false;
    for (Element state :
        root.find(element -> element.name.equals("state") || element.name.equals("block"))) {
      String name = addState(state.attribute("id"), state.attribute("name"), state.place);
      if (state.child("initial") != null) {
        hasStart = true;
        automaton.states.start(name);
      }
      if (state.child("final") != null) {
        automaton.states.accept(name);
      }
    }
    requireStart(hasStart);
    for (Element move : root.named("transition")) {
      addMove(move.textOf("from"), move.textOf("read"), move.textOf("to"), move.place);
    }
    return automaton.term();
  }

  private Term automatonOfEight(Element fsa) {
    for (Element state : fsa.inStructure("state_set", "state")) {
      String name = state.textOf("name");
      addState(
          state.child("id") == null ? null : state.textOf("id"),
          name.isEmpty() ? null : name,
          state.place);
    }
    List<Element> starts =
        fsa.inStructure("start_state", "state").stream()
            .filter(state -> state.child("id") != null)
            .toList();
    requireStart(!starts.isEmpty());
    starts.forEach(state -> automaton.states.start(nameOf(state.textOf("id"), state.place)));
    for (Element state : fsa.inStructure("final_states", "state")) {
      automaton.states.accept(nameOf(state.textOf("id"), state.place));
    }
    for (Element move : fsa.inStructure("transition_set", "fsa_trans")) {
      addMove(idOf(move.child("from")), move.textOf("input"), idOf(move.child("to")), move.place);
    }
    return automaton.term();
  }

  private static String idOf(@Nullable Element state) {
    return state == null ? "" : state.textOf("id");
  }

  private void requireStart(boolean hasStart) {
    if (!hasStart) {
      throw source.error(source.place(), "the automaton has no initial state; mark one in JFLAP");
    }
  }

  private String addState(@Nullable String id, @Nullable String wanted, int place) {
    if (id == null || nameOfId.containsKey(id.strip())) {
      throw source.error(place, "each state needs an id of its own");
    }
    // JFLAP lets two states have one name.
    String name = automaton.newState(Objects.requireNonNullElse(wanted, "q" + id.strip()));
    nameOfId.put(id.strip(), name);
    return name;
  }

  private String nameOf(String id, int place) {
    String name = nameOfId.get(id.strip());
    if (name == null) {
      throw source.error(place, "no state has the id '" + id.strip() + "'");
    }
    return name;
  }

  /** JFLAP reads a label as a word, unless it has the form [a-z]. */
  private void addMove(String fromId, String read, String toId, int place) {
    String from = nameOf(fromId, place);
    String to = nameOf(toId, place);
    if (read.length() == 5 && read.matches("\\[.-.]")) {
      automaton.states.move(from, CodePointSet.range(read.charAt(1), read.charAt(3)), to);
      return;
    } else if (read.length() > 1 && read.contains("[")) {
      throw source.unsupported(
          place, "of labels with a bracket, only a range such as [a-z] is read");
    } else if (read.length() > 1
        && (read.contains(",") || read.contains(" ") || read.contains("+") || read.contains("|"))) {
      source.warn(
          place,
          Fix.of(
              "label-as-word",
              "JFLAP reads the label '"
                  + read
                  + "' as one word; give each letter a transition of its own"));
    } else if (Notation.CLASSROOM.isEmptyWord(read)) {
      source.warn(
          place,
          Fix.of(
              "typed-empty-label",
              "JFLAP reads a typed "
                  + read
                  + " as a letter; for an empty move, leave the label empty"));
    }
    automaton.move(from, read, to, place);
  }
}
