package dev.kleene.app.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Language;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Reads the diagrams of random patterns back from their SVG, and measures them. */
class TrackLayoutTest {
  private static final int ROUNDS = 40 * Integer.getInteger("kleene.rounds", 1);

  private static final List<String> ATOMS =
      List.of("a", "<&>", "lorem-ipsum", "\\d", ".", "[a-zA-Z0-9_-]", "^", "\\b");
  private static final List<String> OPENINGS =
      List.of("(", "(", "(?:", "(?:", "(?=", "(?!", "(?>", "(?i:");
  private static final List<String> REPEATS =
      List.of("", "", "", "", "?", "*", "+", "*?", "++", "{2,15}", "{3,}?");

  @Test
  void everyPartIsDrawnInItsOwnPlaceOnOneUnbrokenLine() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      List<String> atoms = new ArrayList<>();
      String regex = options(random, 3, atoms);
      List<Track> tracks = Tracks.of(Language.parse(regex).patternTree().orElseThrow());
      TrackLayout.arrange(tracks, random.nextBoolean() ? TrackLayout.PAGE_WIDTH : 400);
      Element svg = DrawnPart.parse(RailroadSvg.write(tracks, Outcome.NONE));
      List<DrawnPart> parts = DrawnPart.allOf(svg);
      List<DrawnPart> boxes = parts.stream().filter(part -> part.is("box")).toList();
      assertThat(boxes.stream().map(DrawnPart::label).collect(Collectors.joining()))
          .as(regex)
          .isEqualTo(String.join("", atoms));
      assertThat(boxes)
          .as(regex)
          .allMatch(box -> regex.substring(box.start(), box.end()).equals(box.label()))
          .allMatch(box -> box.rectangle().contains(box.labelArea()));
      assertThat(collisions(svg, parts)).as(regex).isEmpty();
      assertThat(misframed(parts, boxes)).as(regex).isEmpty();
      assertThat(looseEnds(parts, boxes)).as(regex).isEmpty();
    }
  }

  private static String options(Random random, int depth, List<String> atoms) {
    int count = random.nextInt(12) == 0 ? 14 : 1 + random.nextInt(3);
    List<String> options = new ArrayList<>();
    while (options.size() < count) {
      StringBuilder sequence = new StringBuilder();
      for (int left = random.nextInt(random.nextInt(6) == 0 ? 12 : 4); left > 0; left--) {
        if (depth > 0 && atoms.size() < 80 && random.nextInt(3) == 0) {
          sequence.append(pick(OPENINGS, random)).append(options(random, depth - 1, atoms));
          sequence.append(')');
        } else {
          atoms.add(pick(ATOMS, random));
          sequence.append(atoms.get(atoms.size() - 1));
        }
        sequence.append(pick(REPEATS, random));
      }
      options.add(sequence.toString());
    }
    return String.join("|", options);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns the boxes, captions and lines that leave the page, or run into a box or a caption. */
  private static List<Rectangle2D> collisions(Element svg, List<DrawnPart> parts) {
    Rectangle2D page =
        new Rectangle2D.Double(
            0, 0, DrawnPart.number(svg, "width"), DrawnPart.number(svg, "height"));
    List<Rectangle2D> solids =
        parts.stream()
            .filter(part -> !part.label().isEmpty())
            .map(part -> part.is("box") ? part.rectangle() : part.labelArea())
            .map(
                at ->
                    (Rectangle2D)
                        new Rectangle2D.Double(
                            at.getX() + 0.5, at.getY(), at.getWidth() - 1, at.getHeight()))
            .toList();
    List<Line2D> pieces = lines(parts).flatMap(List::stream).toList();
    return Stream.concat(
            pieces.stream()
                .filter(piece -> !page.contains(piece.getP1()) || !page.contains(piece.getP2()))
                .map(Line2D::getBounds2D),
            solids.stream()
                .filter(
                    solid ->
                        !page.contains(solid)
                            || solids.stream().filter(solid::intersects).count() > 1
                            || pieces.stream().anyMatch(solid::intersectsLine)))
        .toList();
  }

  /**
   * Returns the boxes that are in a frame in the picture and not in the pattern, or the reverse.
   */
  private static List<String> misframed(List<DrawnPart> parts, List<DrawnPart> boxes) {
    List<String> wrong = new ArrayList<>();
    for (DrawnPart frame : parts.stream().filter(part -> part.is("frame")).toList()) {
      Rectangle2D area = frame.rectangle();
      for (DrawnPart box : boxes) {
        boolean inside = frame.start() <= box.start() && box.end() <= frame.end();
        if (inside ? !area.contains(box.rectangle()) : area.intersects(box.rectangle())) {
          wrong.add("box at " + box.start() + ", frame at " + frame.start());
        }
      }
    }
    return wrong;
  }

  /** Returns where a line or a box ends and nothing goes on, but for the start and the finish. */
  private static List<Point2D> looseEnds(List<DrawnPart> parts, List<DrawnPart> boxes) {
    List<Point2D> ends = new ArrayList<>();
    for (DrawnPart box : boxes) {
      ends.add(box.origin());
      ends.add(new Point2D.Double(box.rectangle().getMaxX(), box.origin().getY()));
    }
    List<DrawnPart> tracks = new ArrayList<>();
    for (DrawnPart part : parts) {
      if (part.is("start") || part.is("finish")) {
        ends.add(part.origin());
      } else {
        tracks.add(part);
      }
    }
    lines(tracks)
        .map(line -> List.of(line.get(0).getP1(), line.get(line.size() - 1).getP2()))
        .filter(both -> !both.get(0).equals(both.get(1)))
        .forEach(ends::addAll);
    Map<Point2D, Integer> meeting = new HashMap<>();
    ends.forEach(end -> meeting.merge(end, 1, Integer::sum));
    return ends.stream().filter(end -> meeting.get(end) == 1).toList();
  }

  private static Stream<List<Line2D>> lines(List<DrawnPart> parts) {
    return parts.stream().flatMap(part -> part.lines().stream());
  }
}
