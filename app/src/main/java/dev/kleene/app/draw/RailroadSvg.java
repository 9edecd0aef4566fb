package dev.kleene.app.draw;

import static dev.kleene.app.draw.Format.LIT;
import static dev.kleene.app.draw.Format.LIT_FILL;
import static dev.kleene.app.draw.SvgDocument.INK;
import static dev.kleene.app.draw.SvgDocument.PAPER;
import static dev.kleene.app.draw.TrackLayout.END;
import static dev.kleene.app.draw.TrackLayout.MARGIN;

import dev.kleene.Span;
import dev.kleene.app.draw.Track.Form;
import dev.kleene.app.draw.Track.Role;
import dev.kleene.app.request.Request;
import java.util.List;
import java.util.Optional;

/**
 * A railroad diagram as SVG. Each track is a {@code g} with its own shapes only. They stand side by
 * side in the order of the pattern, so a frame is painted before what it holds.
 */
final class RailroadSvg {
  private static final String SOFT = "#5b6472";
  private static final String CLASS_FILL = "#dbeafe";
  private static final String MARK_FILL = "#f3f4f6";

  /** The radius of the circles at the two ends. */
  private static final int STOP = 7;

  private final SvgDocument out = new SvgDocument();
  private final Outcome outcome;

  private RailroadSvg(Outcome outcome) {
    this.outcome = outcome;
  }

  /** The tracks have been arranged. */
  static String write(List<Track> tracks, Outcome outcome) {
    RailroadSvg svg = new RailroadSvg(outcome);
    Track root = tracks.get(0);
    svg.out.open("railroad diagram", root.width + 2 * END, root.above + root.below + 2 * MARGIN);
    svg.ends(root);
    tracks.forEach(svg::track);
    return svg.out.close();
  }

  private void ends(Track root) {
    int reach = END - MARGIN;
    out.add("<g class=\"start\" transform=\"translate(%d,%d)\">", root.x, root.y);
    line("M0,0H" + -reach);
    out.add("<circle cx=\"%d\" r=\"%d\" fill=\"%s\"/>", -reach, STOP - 3, INK);
    out.add("</g>");
    boolean lit = outcome.matches();
    out.add(
        "<g class=\"finish%s\" transform=\"translate(%d,%d)\">",
        lit ? " lit" : "", root.x + root.width, root.y + root.drop);
    line("M0,0H" + (reach - STOP));
    for (int radius : List.of(STOP, STOP - 3)) {
      out.add(
          "<circle cx=\"%d\" r=\"%d\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.5\"/>",
          reach, radius, lit ? LIT_FILL : PAPER, lit ? LIT : INK);
    }
    out.add("</g>");
  }

  private void track(Track track) {
    Optional<Span> captured = outcome.captured(track);
    boolean lit = captured.isPresent() || outcome.blames(track);
    Form form = track.role.form;
    Span span = track.span;
    out.add(
        "<g class=\"%s%s%s\"%s%s transform=\"translate(%d,%d)\">",
        form == Form.BOX ? "box " : form == Form.FRAME ? "frame " : "",
        Request.keyword(track.role),
        lit ? " lit" : "",
        span == null ? "" : " data-start=\"" + span.start() + "\" data-end=\"" + span.end() + "\"",
        track.group == 0 ? "" : " data-group=\"" + track.group + "\"",
        track.x,
        track.y);
    String title =
        captured
            .map(at -> track.label + " took the letters " + at.start() + ".." + at.end())
            .orElse(lit ? "this rules the text out" : track.isShortened() ? track.label : "");
    if (!title.isEmpty()) {
      out.add("<title>%s</title>", Format.escapeXml(title));
    }
    if (form == Form.BOX || form == Form.FRAME) {
      rectangle(track, lit);
    }
    if (!track.rails.path().isEmpty()) {
      line(track.rails.path());
    }
    if (!track.wraps.path().isEmpty()) {
      out.add(
          "<path class=\"wrap\" d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\" stroke-dasharray=\"1.5 3\"/>",
          track.wraps.path(), INK);
    }
    if (!track.label.isEmpty()) {
      out.add(
          "<text x=\"%d\" y=\"%d\"%s fill=\"%s\">%s</text>",
          track.labelX,
          track.labelY,
          track.hasCaption()
              ? " class=\"caption\" font-size=\"" + TrackLayout.CAPTION_SIZE + "\""
              : "",
          lit ? LIT : track.hasCaption() ? SOFT : INK,
          Format.escapeXml(track.shown()));
    }
    out.add("</g>");
  }

  /** Shapes tell the roles apart where colours cannot: what reads no letter is dashed. */
  private void rectangle(Track track, boolean lit) {
    Role role = track.role;
    String fill =
        switch (role) {
          case LITERAL -> PAPER;
          case CLASS -> CLASS_FILL;
          case ANCHOR, FLAGS, LOOKAROUND -> MARK_FILL;
          default -> "none";
        };
    boolean readsNothing = role == Role.ANCHOR || role == Role.FLAGS || role == Role.LOOKAROUND;
    out.add(
        "<rect y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\" fill=\"%s\" stroke=\"%s\"%s/>",
        -track.above,
        track.width,
        track.above + track.below,
        role == Role.LITERAL ? track.above : 4,
        lit ? LIT_FILL : fill,
        lit ? LIT : role == Role.LITERAL || role == Role.CLASS ? INK : SOFT,
        readsNothing ? " stroke-dasharray=\"4 3\"" : "");
  }

  private void line(String path) {
    out.add("<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\"/>", path, INK);
  }
}
