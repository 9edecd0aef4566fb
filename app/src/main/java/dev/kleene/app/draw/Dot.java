package dev.kleene.app.draw;

/** Pictures for Graphviz. */
final class Dot implements Format {
  private static final String HIDDEN = ", style=invis";

  @Override
  public String write(Diagram diagram) {
    StringBuilder out = new StringBuilder("digraph {\n");
    out.append(
        diagram.isTree()
            ? "  ordering=out;\n  node [shape=box, style=rounded];\n  edge [arrowhead=none];\n"
            : "  rankdir=LR;\n  node [shape=circle];\n");
    for (int id = 0; id < diagram.nodes().size(); id++) {
      Diagram.Node node = diagram.nodes().get(id);
      out.append("  n").append(id).append(" [label=").append(quoted(node.label()));
      out.append(node.accepting() ? ", shape=doublecircle" : "");
      out.append(
          node.lit()
              ? ", style=filled, color=\"" + LIT + "\", fillcolor=\"" + LIT_FILL + "\""
              : "");
      out.append(
          node.group() > 0
              ? ", style=filled, fillcolor=\"" + Format.fillOf(node.group()) + "\""
              : "");
      out.append(node.look() == Diagram.Look.HIDDEN ? HIDDEN : "").append("];\n");
      if (node.initial()) {
        out.append("  start%d [shape=point];\n  start%1$d -> n%1$d;\n".formatted(id));
      }
    }
    for (Diagram.Arrow arrow : diagram.arrows()) {
      out.append("  n").append(arrow.from()).append(" -> n").append(arrow.to());
      out.append(" [label=").append(quoted(Views.shortened(arrow.label())));
      out.append(arrow.look() == Diagram.Look.HIDDEN ? HIDDEN : "");
      out.append(arrow.lit() ? ", penwidth=2, color=\"" + LIT + "\"" : "").append("];\n");
    }
    return out.append("}").toString();
  }

  /** Graphviz reads entities even in a quoted label. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }

  @Override
  public String write(Spans spans) {
    StringBuilder out = new StringBuilder("digraph {\n  spans [shape=plain, label=<\n");
    out.append("    <table border=\"0\" cellspacing=\"2\">\n    <tr><td></td>");
    for (int end = 0; end < spans.size(); end++) {
      String letter = Format.escapeXml(spans.lastLetter(end)).replace("\\", "\\\\");
      out.append("<td>").append(letter).append("<br/>").append(end).append("</td>");
    }
    for (int start = 0; start < spans.size(); start++) {
      out.append("</tr>\n    <tr><td>").append(start).append("</td>");
      for (int end = 0; end < spans.size(); end++) {
        out.append(
            spans.matches()[start][end]
                ? "<td border=\"1\" bgcolor=\"" + LIT_FILL + "\">✓</td>"
                : end < start ? "<td></td>" : "<td border=\"1\"></td>");
      }
    }
    return out.append("</tr>\n    </table>>];\n}").toString();
  }
}
