package dev.kleene.app.draw;

/** Pictures for Mermaid. */
final class Mermaid implements Format {
  private static final String LIT_CLASS = "  classDef lit fill:" + LIT_FILL + ",stroke:" + LIT;

  @Override
  public String write(Diagram diagram) {
    StringBuilder out = new StringBuilder(diagram.isTree() ? "flowchart TD\n" : "flowchart LR\n");
    for (int id = 0; id < diagram.nodes().size(); id++) {
      Diagram.Node node = diagram.nodes().get(id);
      int rings = diagram.isTree() ? 1 : node.accepting() ? 3 : 2;
      out.append("  n").append(id).append("(".repeat(rings)).append(quoted(node.label()));
      out.append(")".repeat(rings)).append(node.lit() ? ":::lit\n" : "\n");
    }
    for (Diagram.Arrow arrow : diagram.arrows()) {
      String link =
          diagram.isTree()
              ? "---"
              : (arrow.lit() ? "==>|" : "-->|") + quoted(Views.shortened(arrow.label())) + "|";
      out.append("  n%d %s n%d\n".formatted(arrow.from(), link, arrow.to()));
    }
    for (int id = 0; id < diagram.nodes().size(); id++) {
      if (diagram.nodes().get(id).initial()) {
        out.append(
            "  start%d[\" \"] --> n%1$d\n  style start%1$d fill:none,stroke:none\n".formatted(id));
      }
    }
    return out.append(LIT_CLASS).toString();
  }

  @Override
  public String write(Spans spans) {
    StringBuilder out =
        new StringBuilder("block-beta\n  columns " + (spans.size() + 1) + "\n  space");
    for (int end = 0; end < spans.size(); end++) {
      out.append(" e%d[%s]".formatted(end, quoted((spans.lastLetter(end) + " " + end).strip())));
    }
    StringBuilder lit = new StringBuilder();
    for (int start = 0; start < spans.size(); start++) {
      out.append("\n  s%d[\"%1$d\"]".formatted(start)).append(" space".repeat(start));
      for (int end = start; end < spans.size(); end++) {
        boolean matches = spans.matches()[start][end];
        out.append(" c%d_%d[\"%s\"]".formatted(start, end, matches ? "✓" : "·"));
        lit.append(matches ? "\n  class c%d_%d lit".formatted(start, end) : "");
      }
    }
    return out.append('\n').append(LIT_CLASS).append(lit).toString();
  }

  /**
   * Mermaid reads HTML and Markdown in a label, so every ASCII symbol goes as a numbered entity.
   */
  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            letter -> {
              boolean safe = letter >= 0x80 || letter == ' ' || Character.isLetterOrDigit(letter);
              out.append(safe ? Character.toString(letter) : "#" + letter + ";");
            });
    return out.append('"').toString();
  }
}
