package dev.kleene.app.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A {@code g} of a railroad diagram, read back from its SVG, with its shapes on the page. */
record DrawnPart(Element element) {
  private static final Pattern MOVE = Pattern.compile("([MHVQ])([-\\d, ]+)");

  /** The width of a letter of a monospace font, as a share of its size. */
  private static final double ADVANCE = 0.6;

  static Element parse(String svg) {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(svg)))
          .getDocumentElement();
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError("not well-formed: " + svg, e);
    }
  }

  static List<DrawnPart> allOf(Element svg) {
    NodeList groups = svg.getElementsByTagName("g");
    return IntStream.range(0, groups.getLength())
        .mapToObj(i -> new DrawnPart((Element) groups.item(i)))
        .toList();
  }

  boolean is(String role) {
    return List.of(element.getAttribute("class").split(" ")).contains(role);
  }

  int start() {
    return number(element, "data-start");
  }

  int end() {
    return number(element, "data-end");
  }

  String label() {
    return child("text").map(Element::getTextContent).orElse("");
  }

  String title() {
    return child("title").map(Element::getTextContent).orElse("");
  }

  Point2D origin() {
    int[] at = numbers(element.getAttribute("transform").replaceAll("[a-z()]", ""));
    return new Point2D.Double(at[0], at[1]);
  }

  Rectangle2D rectangle() {
    Element rect = child("rect").orElseThrow();
    return placed(0, number(rect, "y"), number(rect, "width"), number(rect, "height"));
  }

  Rectangle2D labelArea() {
    Element text = child("text").orElseThrow();
    int size = text.hasAttribute("font-size") ? number(text, "font-size") : 14;
    double width = ADVANCE * size * label().codePointCount(0, label().length());
    return placed(number(text, "x") - width / 2, number(text, "y") - 0.8 * size, width, size);
  }

  /**
   * Returns each line as its pieces, with a corner cut straight and without the heads of arrows.
   */
  List<List<Line2D>> lines() {
    NodeList paths = element.getElementsByTagName("path");
    String path =
        IntStream.range(0, paths.getLength())
            .mapToObj(i -> ((Element) paths.item(i)).getAttribute("d"))
            .collect(Collectors.joining());
    List<List<Line2D>> lines = new ArrayList<>();
    Point2D origin = origin();
    Point2D pen = origin;
    for (Matcher move = MOVE.matcher(path.replaceAll("M[-\\d,]+l[^M]*", "")); move.find(); ) {
      int[] to = numbers(move.group(2));
      String kind = move.group(1);
      Point2D next =
          new Point2D.Double(
              kind.equals("V") ? pen.getX() : origin.getX() + to[Math.max(0, to.length - 2)],
              kind.equals("H") ? pen.getY() : origin.getY() + to[to.length - 1]);
      if (kind.equals("M")) {
        lines.add(new ArrayList<>());
      } else {
        lines.get(lines.size() - 1).add(new Line2D.Double(pen, next));
      }
      pen = next;
    }
    return lines;
  }

  private Rectangle2D placed(double x, double y, double width, double height) {
    Point2D origin = origin();
    return new Rectangle2D.Double(origin.getX() + x, origin.getY() + y, width, height);
  }

  private Optional<Element> child(String name) {
    return Optional.ofNullable((Element) element.getElementsByTagName(name).item(0));
  }

  static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  private static int[] numbers(String text) {
    return Pattern.compile("[, ]").splitAsStream(text).mapToInt(Integer::parseInt).toArray();
  }
}
