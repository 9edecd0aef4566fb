package dev.kleene.app.draw;

import static dev.kleene.app.draw.SvgDocument.INK;
import static dev.kleene.app.draw.SvgDocument.PAPER;

import dev.kleene.app.draw.Diagram.Look;
import dev.kleene.app.draw.Layout.Box;
import dev.kleene.app.draw.Layout.Point;
import dev.kleene.app.draw.Layout.Route;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Automata, trees and spans as SVG. */
final class Svg implements Format {
  private static final String FAINT = "#9ca3af";
  private static final double HEAD = 9;
  private static final int CELL = 26;

  private final SvgDocument out = new SvgDocument();
  private final Function<Diagram, Layout> placement;

  Svg(Function<Diagram, Layout> placement) {
    this.placement = placement;
  }

  @Override
  public String write(Diagram diagram) {
    Layout layout = placement.apply(diagram);
    out.open(diagram.title(), layout.page().width(), layout.page().height());
    for (int i = 0; i < diagram.arrows().size(); i++) {
      Diagram.Arrow arrow = diagram.arrows().get(i);
      Box from = layout.nodes().get(arrow.from());
      Box to = layout.nodes().get(arrow.to());
      Route route = layout.arrows().get(i);
      group("edge", arrow.look(), " data-move=\"" + i + "\"");
      if (!arrow.brief().equals(arrow.label())) {
        out.add("<title>%s</title>", Format.escapeXml(arrow.label()));
      }
      if (diagram.isTree()) {
        line(
            "M%s L%s"
                .formatted(at(from.centre(), from.height() / 2), at(to.centre(), -to.height() / 2)),
            false);
      } else {
        List<Point> points = new ArrayList<>(route.points());
        points.set(0, onRim(points.get(0), from));
        arrow(points, to, arrow.lit());
        out.add(
            "<rect class=\"gap\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"14\" fill=\"%s\"/>",
            route.label().x() - Layout.width(arrow.brief()) / 2 - 2,
            route.label().y() - 7,
            Layout.width(arrow.brief()) + 4,
            PAPER);
        text(route.label(), arrow.brief(), arrow.lit() ? LIT : INK);
      }
      out.add("</g>");
    }
    Iterator<Route> entries = layout.entries().iterator();
    for (int i = 0; i < diagram.nodes().size(); i++) {
      if (diagram.nodes().get(i).initial()) {
        group(
            "edge entry",
            diagram.nodes().get(i).look() == Look.HIDDEN ? Look.HIDDEN : Look.PLAIN,
            "");
        arrow(new ArrayList<>(entries.next().points()), layout.nodes().get(i), false);
        out.add("</g>");
      }
      node(i, diagram.nodes().get(i), layout.nodes().get(i), diagram.isTree());
    }
    return out.close();
  }

  @Override
  public String write(Spans spans) {
    int left = 2 * CELL + 8;
    int top = 2 * CELL + 8;
    out.open(
        "substrings in the language, by start and end",
        left + (spans.size() + 0.5) * CELL,
        top + (spans.size() + 0.5) * CELL);
    for (int i = 0; i < spans.size(); i++) {
      double middle = (i + 0.5) * CELL;
      text(new Point(left + middle, top - 1.5 * CELL), spans.lastLetter(i), INK);
      text(
          new Point(left - 1.5 * CELL, top + middle),
          spans.lastLetter((i + 1) % spans.size()),
          INK);
      group("index", Look.PLAIN, "");
      text(new Point(left + middle, top - 0.5 * CELL), "" + i, FAINT);
      text(new Point(left - 0.5 * CELL, top + middle), "" + i, FAINT);
      out.add("</g>");
      for (int end = i; end < spans.size(); end++) {
        boolean lit = spans.matches()[i][end];
        Point centre = new Point(left + (end + 0.5) * CELL, top + middle);
        group("cell", lit ? Look.LIT : Look.PLAIN, "");
        out.add("<title>%d..%d: %s</title>", i, end, Format.escapeXml(spans.substring(i, end)));
        rectangle(
            new Box(centre, CELL - 3, CELL - 3), 3, lit ? LIT_FILL : PAPER, lit ? LIT : FAINT);
        text(centre, lit ? "✓" : "", LIT);
        out.add("</g>");
      }
    }
    return out.close();
  }

  private void node(int number, Diagram.Node node, Box box, boolean isTree) {
    String fill = node.lit() ? LIT_FILL : node.group() > 0 ? Format.fillOf(node.group()) : PAPER;
    String stroke = node.lit() ? LIT : INK;
    group(
        node.group() > 0 ? "node grouped" : "node", node.look(), " data-state=\"" + number + "\"");
    if (isTree) {
      rectangle(box, 8, fill, stroke);
    }
    for (int ring = 0; !isTree && ring < (node.accepting() ? 2 : 1); ring++) {
      out.add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.5\"/>",
          box.centre().x(), box.centre().y(), box.width() / 2 - 4 * ring, fill, stroke);
    }
    text(box.centre(), Views.shortened(node.label()), INK);
    out.add("</g>");
  }

  /** ELK routes to the square around a state; the arrow goes on to its circle. */
  private void arrow(List<Point> points, Box target, boolean lit) {
    Point tip = onRim(points.remove(points.size() - 1), target);
    Point from = points.get(0);
    for (Point point : points) {
      from = distance(point, tip) > HEAD + 2 ? point : from;
    }
    Point base = toward(tip, from, HEAD);
    points.replaceAll(point -> distance(point, tip) < HEAD ? base : point);
    points.add(base);
    StringBuilder path = new StringBuilder("M" + at(points.get(0), 0));
    for (int i = 1; i < points.size(); i += 3) {
      List<Point> controls = points.subList(i, Math.min(points.size(), i + 3));
      path.append(' ').append("LQC".charAt(controls.size() - 1));
      controls.forEach(point -> path.append(' ').append(at(point, 0)));
    }
    line(path.toString(), lit);
    double dx = 0.45 * (tip.y() - base.y());
    double dy = 0.45 * (base.x() - tip.x());
    Point one = new Point(base.x() + dx, base.y() + dy);
    Point other = new Point(base.x() - dx, base.y() - dy);
    out.add(
        "<polygon points=\"%s %s %s\" fill=\"%s\"/>",
        at(tip, 0), at(one, 0), at(other, 0), lit ? LIT : INK);
  }

  private static Point onRim(Point point, Box circle) {
    return toward(circle.centre(), point, circle.width() / 2);
  }

  private static Point toward(Point from, Point to, double length) {
    double share = length / Math.max(0.01, distance(from, to));
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  private static double distance(Point one, Point other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y());
  }

  private static String at(Point point, double lower) {
    return String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y() + lower);
  }

  private void group(String kind, Look look, String attributes) {
    out.add(
        "<g class=\"%s\"%s%s>",
        look == Look.LIT ? kind + " lit" : kind,
        attributes,
        look == Look.HIDDEN ? " visibility=\"hidden\"" : "");
  }

  private void line(String path, boolean lit) {
    out.add(
        "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"/>",
        path, lit ? LIT : INK, lit ? "2.5" : "1.25");
  }

  private void rectangle(Box box, int radius, String fill, String stroke) {
    out.add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%d\" fill=\"%s\" stroke=\"%s\"/>",
        box.centre().x() - box.width() / 2,
        box.centre().y() - box.height() / 2,
        box.width(),
        box.height(),
        radius,
        fill,
        stroke);
  }

  private void text(Point centre, String text, String colour) {
    if (!text.isEmpty()) {
      out.add(
          "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">%s</text>",
          centre.x(), centre.y() + 5, colour, Format.escapeXml(text));
    }
  }
}
