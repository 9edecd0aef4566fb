package dev.kleene.app.draw;

import java.util.Locale;

/**
 * The text of an SVG picture, an element a line. Colours are attributes, not styles, so that a
 * strict content security policy lets them through; a page can still recolour the parts by their
 * classes.
 */
final class SvgDocument {
  static final String INK = "#1f2937";
  static final String PAPER = "#ffffff";

  private final StringBuilder out = new StringBuilder();

  void open(String title, double width, double height) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%.0f\" height=\"%.0f\""
            + " viewBox=\"0 0 %1$.0f %2$.0f\" font-family=\"ui-monospace, monospace\" font-size=\"14\""
            + " text-anchor=\"middle\">",
        width, height);
    add("<title>%s</title>", title);
    add("<rect class=\"paper\" width=\"100%%\" height=\"100%%\" fill=\"%s\"/>", PAPER);
  }

  /** The caller escapes users' text. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  void add(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  String close() {
    return out.append("</svg>").toString();
  }
}
