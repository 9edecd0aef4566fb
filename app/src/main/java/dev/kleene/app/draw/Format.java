package dev.kleene.app.draw;

import java.util.List;

/** A language for pictures. Each writer escapes users' text so that it stays text. */
interface Format {
  String LIT = "#c2410c";
  String LIT_FILL = "#ffedd5";

  String write(Diagram diagram);

  String write(Spans spans);

  /** Returns a pale colour for a group; those of neighbouring numbers differ most. */
  static String fillOf(int group) {
    List<String> fills =
        List.of(
            "#bfdbfe", "#fde68a", "#bbf7d0", "#fbcfe8", "#ddd6fe", "#fed7aa", "#a5f3fc", "#d9f99d",
            "#fecaca", "#d6d3d1");
    return fills.get((group - 1) % fills.size());
  }

  static String escapeXml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "\uFFFD");
  }
}
