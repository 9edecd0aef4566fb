package dev.kleene.app.draw;

import dev.kleene.Language;
import dev.kleene.app.input.Outputs;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.Locale;

/** The {@code draw} question. */
public final class Drawing {
  private enum View {
    DFA,
    NFA,
    TREE,
    SPANS
  }

  private enum FormatName {
    SVG,
    DOT,
    MERMAID
  }

  private Drawing() {}

  /** Answers with the picture or, if it goes to a file, with that file's name. */
  public static Response answer(Language language, Request request) {
    View view = request.choice(Field.VIEW, View.values(), View.DFA);
    String output = request.text(Field.OUTPUT, "-");
    Format format =
        switch (request.choice(Field.FORMAT, FormatName.values(), formatOf(output))) {
          case SVG -> new Svg();
          case DOT -> new Dot();
          case MERMAID -> new Mermaid();
        };
    String text = request.has(Field.TEXT) ? request.text(Field.TEXT) : null;
    String picture =
        switch (view) {
          case DFA -> format.write(Views.automaton("minimal DFA", language.minimalDfa(), text));
          case NFA -> format.write(Views.automaton("NFA", language.nfa(), text));
          case TREE -> format.write(Views.tree(language.syntaxTree()));
          case SPANS -> {
            if (text == null) {
              throw Problems.argument("the view spans needs a text");
            }
            yield format.write(Spans.of(language, text));
          }
        };
    if (output.equals("-")) {
      return Response.of(picture).printedAs(picture.lines().toList());
    }
    Outputs.replace(output, picture + "\n");
    return Response.of(output);
  }

  private static FormatName formatOf(String path) {
    return switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "dot", "gv" -> FormatName.DOT;
      case "mmd", "mermaid" -> FormatName.MERMAID;
      default -> FormatName.SVG;
    };
  }
}
