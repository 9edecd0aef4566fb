package dev.kleene.app.draw;

/** A language for pictures. Each writer escapes users' text so that it stays text. */
interface Format {
  String LIT = "#c2410c";
  String LIT_FILL = "#ffedd5";

  String write(Diagram diagram);

  String write(Spans spans);

  static String escapeXml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
