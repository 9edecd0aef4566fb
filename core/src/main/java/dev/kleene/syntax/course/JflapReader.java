package dev.kleene.syntax.course;

import dev.kleene.Fix;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.StateGraph;
import dev.kleene.term.Term;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the finite automata that JFLAP saves, up to its version 7. */
public final class JflapReader {
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "pda",
          "a pushdown automaton",
          "turing",
          "a Turing machine",
          "turingbb",
          "a Turing machine",
          "grammar",
          "a grammar",
          "mealy",
          "a Mealy machine",
          "moore",
          "a Moore machine",
          "lsystem",
          "an L-system",
          "re",
          "a regular expression, which syntax classroom reads as text");

  private record Move(String from, String read, String to, int place) {}

  private final Source source;
  private final @Nullable CodePointSet alphabet;
  private final Budget budget;
  private final StateGraph.Builder automaton;
  private final Map<String, String> nameOfId = new HashMap<>();
  private final List<Move> moves = new ArrayList<>();
  private boolean hasType;
  private boolean hasStart;

  // The parser counts lines, and errors take places; this follows it through the text.
  private int line = 1;
  private int lineStart;

  private JflapReader(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    this.source = source;
    this.alphabet = alphabet;
    this.budget = budget;
    this.automaton = new StateGraph.Builder(budget);
  }

  /** Reads from the place of the source, which is at the first tag. */
  public static Term read(Source source, @Nullable CodePointSet alphabet, Budget budget) {
    JflapReader reader = new JflapReader(source, alphabet, budget);
    reader.lineStart = source.place();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      reader.document(
          factory.createXMLStreamReader(new StringReader(source.text().substring(source.place()))));
    } catch (XMLStreamException e) {
      throw source.error(
          reader.place(e.getLocation()),
          "not well-formed XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s)^.*Message: ", ""));
    }
    return reader.finish();
  }

  private void document(XMLStreamReader xml) throws XMLStreamException {
    refuseDtd();
    xml.nextTag();
    if (!xml.getLocalName().equals("structure")) {
      throw source.error(
          place(xml.getLocation()),
          "this is XML, but not a JFLAP file, which starts with <structure>");
    } else if (xml.getAttributeValue(null, "type") != null) {
      throw source.unsupported(
          place(xml.getLocation()), "files of JFLAP 8 are not read; save it with JFLAP 7");
    }
    while (xml.hasNext()) {
      budget.work(100);
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        int place = place(xml.getLocation());
        switch (xml.getLocalName()) {
          case "type" -> type(xml.getElementText().strip(), place);
          case "state", "block" -> state(xml, place);
          case "transition" -> transition(xml, place);
          default -> {}
        }
      }
    }
  }

  /** A DTD could name other files or grow without bound, so the parser never sees one. */
  private void refuseDtd() {
    int place = source.text().indexOf("<!DOCTYPE");
    if (place >= 0) {
      throw source.error(place, "a JFLAP file has no DOCTYPE, and none is read; remove it");
    }
  }

  private void type(String type, int place) {
    hasType = true;
    if (!type.equals("fa")) {
      throw source.unsupported(
          place,
          "this JFLAP file holds "
              + OTHER_KINDS.getOrDefault(type, "a structure of type '" + type + "'")
              + ", not a finite automaton");
    }
  }

  private void state(XMLStreamReader xml, int place) throws XMLStreamException {
    String id = xml.getAttributeValue(null, "id");
    if (id == null || nameOfId.containsKey(id.strip())) {
      throw source.error(place, "each state needs an id of its own");
    }
    // JFLAP lets two states have one name.
    String name =
        unusedName(
            Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "q" + id.strip()));
    nameOfId.put(id.strip(), name);
    Map<String, String> parts = children(xml);
    if (parts.containsKey("initial")) {
      hasStart = true;
      automaton.start(name);
    }
    if (parts.containsKey("final")) {
      automaton.accept(name);
    }
  }

  private String unusedName(String wanted) {
    String name = wanted;
    for (int i = nameOfId.size() + moves.size(); automaton.has(name); i++) {
      budget.work(20);
      name = wanted + "." + i;
    }
    automaton.state(name);
    return name;
  }

  private void transition(XMLStreamReader xml, int place) throws XMLStreamException {
    Map<String, String> parts = children(xml);
    budget.allocate(200);
    moves.add(
        new Move(
            parts.getOrDefault("from", "").strip(),
            parts.getOrDefault("read", ""),
            parts.getOrDefault("to", "").strip(),
            place));
  }

  /** Reads to the end of the element, and returns the text that starts each of its children. */
  private Map<String, String> children(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> children = new HashMap<>();
    String name = "";
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      budget.work(50);
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && ++depth == 2) {
        name = xml.getLocalName();
        text.setLength(0);
      } else if (event == XMLStreamConstants.END_ELEMENT && --depth == 1) {
        children.put(name, text.toString());
      } else if (depth == 2 && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(xml.getText());
      }
    }
    return children;
  }

  private Term finish() {
    if (!hasType || !hasStart) {
      throw source.error(
          source.place(),
          hasType
              ? "the automaton has no initial state; mark one in JFLAP"
              : "the file does not say its <type>");
    }
    for (Move move : moves) {
      String from = nameOfId.get(move.from);
      String to = nameOfId.get(move.to);
      if (from == null || to == null) {
        throw source.error(
            move.place, "no state has the id '" + (from == null ? move.from : move.to) + "'");
      }
      add(from, move.read, to, move.place);
    }
    return Term.of(automaton.build());
  }

  /** JFLAP reads a label as a word, unless it has the form [a-z]. */
  private void add(String from, String read, String to, int place) {
    if (read.length() == 5 && read.matches("\\[.-.]")) {
      automaton.move(from, CodePointSet.range(read.charAt(1), read.charAt(3)), to);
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
    } else if (read.length() == 1 && Notation.CLASSROOM.emptyWords.contains(read)) {
      source.warn(
          place,
          Fix.of(
              "typed-empty-label",
              "JFLAP reads a typed "
                  + read
                  + " as a letter; for an empty move, leave the label empty"));
    }
    int[] letters = read.codePoints().toArray();
    String at = from;
    for (int i = 0; i < Math.max(1, letters.length); i++) {
      budget.work(50);
      CodePointSet letter = letters.length == 0 ? null : CodePointSet.of(letters[i]);
      TableReader.requireInAlphabet(
          letter == null ? CodePointSet.NONE : letter, alphabet, source, place);
      String next = i + 1 < letters.length ? unusedName(from + "." + place + "." + (i + 1)) : to;
      automaton.move(at, letter, next);
      at = next;
    }
  }

  /** Takes locations in the order of the text. */
  private int place(@Nullable Location location) {
    String text = source.text();
    for (;
        location != null && line < location.getLineNumber() && lineStart < text.length();
        lineStart++) {
      char unit = text.charAt(lineStart);
      line += unit == '\n' || (unit == '\r' && !text.startsWith("\n", lineStart + 1)) ? 1 : 0;
    }
    return Math.min(
        text.length(),
        lineStart + (location == null ? 0 : Math.max(0, location.getColumnNumber() - 2)));
  }
}
