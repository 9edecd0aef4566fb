package dev.kleene.app.draw;

import dev.kleene.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a railroad diagram. The line enters it on the left and leaves it on the right, at the
 * same height or lower. {@link Tracks} says what it shows, and {@link TrackLayout} sets the rest.
 */
final class Track {
  /** How a track is laid out. */
  enum Form {
    /** A label in a box. */
    BOX,
    /** The children one after another, in as many rows as they need. */
    ROW,
    /** The children one under another, in as many columns as they need. */
    FORK,
    /** The child, with a way around it, a way back, or both. */
    LOOP,
    /** The child in a frame, under a label. */
    FRAME
  }

  /** What a track stands for. In lower case, this is its class in the picture. */
  enum Role {
    LITERAL(Form.BOX),
    CLASS(Form.BOX),
    ANCHOR(Form.BOX),
    FLAGS(Form.BOX),
    SEQUENCE(Form.ROW),
    /** Parentheses that only hold their content together. */
    BRACKETS(Form.ROW),
    OPTIONS(Form.FORK),
    REPEAT(Form.LOOP),
    GROUP(Form.FRAME),
    LOOKAROUND(Form.FRAME),
    /** An atomic group, a group under flags, an intersection or a complement. */
    SCOPE(Form.FRAME);

    final Form form;

    Role(Form form) {
      this.form = form;
    }
  }

  final Role role;

  /** The whole text of its box or its caption, before any shortening. */
  final String label;

  final @Nullable Span span;
  final List<Track> children = new ArrayList<>();

  /** The number of a group that captures, else 0. */
  int group;

  boolean skips;
  boolean loops;

  /** The width that it should keep to. */
  int room;

  int width;

  /** How far it reaches above and below the point where the line enters. */
  int above;

  int below;

  /** How much lower the line leaves than it enters. */
  int drop;

  /** Where the line enters: at first from where it enters the parent, in the end on the page. */
  int x;

  int y;

  /** Its own lines, from where the line enters. */
  final Rails rails = new Rails();

  /** The lines from one of its rows to the next, which must not look like those of a repeat. */
  final Rails wraps = new Rails();

  /** The middle of its label's baseline, from the same point. */
  int labelX;

  int labelY;

  Track(Role role, String label, @Nullable Span span) {
    this.role = role;
    this.label = label;
    this.span = span;
  }

  /** Tells whether the label is words about the pattern, and not a piece of it. */
  boolean hasCaption() {
    return role.form != Form.BOX || role == Role.FLAGS;
  }

  /** Letters and counts are never cut. */
  boolean isShortened() {
    return role != Role.REPEAT
        && role != Role.LITERAL
        && label.codePointCount(0, label.length()) > Views.LONGEST_LABEL;
  }

  /** Returns the label as it is drawn. */
  String shown() {
    String text = isShortened() ? Views.shortened(label) : label;
    return hasCaption() ? text.replace('␣', ' ') : Views.visible(text);
  }
}
