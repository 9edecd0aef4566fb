package dev.kleene.app.draw;

import dev.kleene.Automaton;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.app.input.Outputs;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import dev.kleene.app.request.Timed;
import java.util.Locale;

/** The {@code draw} question. */
public final class Drawing {
  /** What a picture shows. */
  public enum View {
    DFA,
    NFA,
    TREE,
    SPANS
  }

  /** The language that a picture is written in. */
  public enum FormatName {
    SVG,
    DOT,
    MERMAID,
    JFF
  }

  /** An automaton that takes more steps to build is hardly ever small enough to read. */
  private static final long WORK = 100_000_000;

  private Drawing() {}

  /** Answers with the picture or, if it goes to a file, with that file's name. */
  public static Response answer(Language drawn, Request request) {
    Language language = drawn.withLimits(request.limitsWithWork(WORK));
    View view = request.choice(Field.VIEW, View.values(), View.DFA);
    String output = request.text(Field.OUTPUT, "-");
    FormatName name = request.choice(Field.FORMAT, FormatName.values(), formatOf(output));
    String picture =
        name == FormatName.JFF ? jflap(language, view) : picture(language, view, name, request);
    if (output.equals("-")) {
      return Response.of(picture).printedAs(picture.lines().toList());
    }
    Outputs.replace(output, picture + "\n");
    return Response.of(output);
  }

  private static String jflap(Language language, View view) {
    if (view != View.DFA && view != View.NFA) {
      throw Problems.argument("a JFLAP file holds an automaton, so its view is dfa or nfa");
    }
    return Jflap.write(view == View.DFA ? minimalDfa(language) : language.nfa());
  }

  private static String picture(Language language, View view, FormatName name, Request request) {
    Format format =
        switch (name) {
          case SVG -> new Svg(diagram -> Timed.get(() -> Layout.of(diagram), request));
          case DOT -> new Dot();
          default -> new Mermaid();
        };
    String text = request.has(Field.TEXT) ? request.text(Field.TEXT) : null;
    return switch (view) {
      case DFA -> format.write(Views.automaton("minimal DFA", minimalDfa(language), text));
      case NFA -> format.write(Views.automaton("NFA", language.nfa(), text));
      case TREE -> format.write(Views.tree(language.syntaxTree()));
      case SPANS -> {
        if (text == null) {
          throw Problems.argument("the view spans needs a text");
        }
        yield format.write(Spans.of(language, text));
      }
    };
  }

  private static Automaton minimalDfa(Language language) {
    try {
      return language.minimalDfa();
    } catch (KleeneException e) {
      throw Problems.within("the DFA is too large to build, though the NFA may be small", e);
    }
  }

  private static FormatName formatOf(String path) {
    return switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "dot", "gv" -> FormatName.DOT;
      case "mmd", "mermaid" -> FormatName.MERMAID;
      case "jff" -> FormatName.JFF;
      default -> FormatName.SVG;
    };
  }
}
