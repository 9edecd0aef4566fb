package dev.kleene.syntax.course;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An element of an XML document, and its place in the source. */
final class Element {
  /** The parser counts lines, and errors take places; this follows it through the text. */
  private static final class Places {
    private final String text;
    private int line = 1;
    private int lineStart;

    Places(Source source) {
      this.text = source.text();
      this.lineStart = source.place();
    }

    /** Takes locations in the order of the text. */
    int of(@Nullable Location location) {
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

  final String name;
  final int place;
  private final Map<String, String> attributes;
  private List<Element> children = List.of();
  private String text = "";

  private Element(XMLStreamReader xml, int place) {
    this.name = xml.getLocalName();
    this.place = place;
    Map<String, String> all = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      all.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    this.attributes = Map.copyOf(all);
  }

  /** Reads a document from the place of the source, which is at its first tag. */
  static Element read(Source source, Budget budget) {
    // A DTD could name other files or grow without bound, so the parser never sees one.
    int doctype = source.text().indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw source.error(doctype, "a JFLAP file has no DOCTYPE, and none is read; remove it");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Places places = new Places(source);
    try {
      return root(
          factory.createXMLStreamReader(new StringReader(source.text().substring(source.place()))),
          places,
          budget);
    } catch (XMLStreamException e) {
      throw source.error(
          places.of(e.getLocation()),
          "not well-formed XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s)^.*Message: ", ""));
    }
  }

  private static Element root(XMLStreamReader xml, Places places, Budget budget)
      throws XMLStreamException {
    xml.nextTag();
    Element root = new Element(xml, places.of(xml.getLocation()));
    Deque<Element> open = new ArrayDeque<>(List.of(root));
    StringBuilder text = new StringBuilder();
    while (xml.hasNext()) {
      budget.work(60);
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        budget.allocate(100 + 80L * xml.getAttributeCount());
        Element child = new Element(xml, places.of(xml.getLocation()));
        Element parent = open.element();
        parent.children = parent.children.isEmpty() ? new ArrayList<>() : parent.children;
        parent.children.add(child);
        open.push(child);
        text.setLength(0);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        Element done = open.pop();
        budget.allocate(done.children.isEmpty() ? 40 + 2L * text.length() : 60);
        done.text = done.children.isEmpty() ? text.toString() : "";
      } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return root;
  }

  @Nullable String attribute(String key) {
    return attributes.get(key);
  }

  /** Returns its text, which is empty if it has children. */
  String text() {
    return text;
  }

  /** Returns the last child of that name. */
  @Nullable Element child(String wanted) {
    Element found = null;
    for (Element child : children) {
      found = child.name.equals(wanted) ? child : found;
    }
    return found;
  }

  /** Returns the text of that child, which is empty if there is none. */
  String textOf(String wanted) {
    Element child = child(wanted);
    return child == null ? "" : child.text;
  }

  /** Returns this or the elements in it that pass the test and are in no other that does. */
  List<Element> find(Predicate<Element> test) {
    List<Element> found = new ArrayList<>();
    Deque<Element> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Element next = pending.pop();
      if (test.test(next)) {
        found.add(next);
      } else {
        for (int i = next.children.size() - 1; i >= 0; i--) {
          pending.push(next.children.get(i));
        }
      }
    }
    return found;
  }

  List<Element> named(String wanted) {
    return find(element -> element.name.equals(wanted));
  }

  /** Returns the elements of that name in the structures of that type, as JFLAP 8 nests them. */
  List<Element> inStructure(String type, String wanted) {
    return find(element -> type.equals(element.attribute("type"))).stream()
        .flatMap(structure -> structure.named(wanted).stream())
        .toList();
  }
}
