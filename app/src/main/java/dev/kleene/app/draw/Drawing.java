package dev.kleene.app.draw;

import dev.kleene.Automaton;
import dev.kleene.Construction;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.PatternTree;
import dev.kleene.Steps;
import dev.kleene.app.input.Outputs;
import dev.kleene.app.request.Columns;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import dev.kleene.app.request.Timed;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The {@code draw} question. */
public final class Drawing {
  /**
   * What a picture shows. Those from THOMPSON on are a step of the {@link Construction} of that
   * name.
   */
  public enum View {
    DFA,
    NFA,
    WRITTEN,
    RAILROAD,
    TREE,
    SPANS,
    THOMPSON,
    SUBSETS,
    MINIMIZE,
    PAIRS,
    ELIMINATE
  }

  /** The language that a picture is written in. */
  public enum FormatName {
    SVG,
    DOT,
    MERMAID,
    JFF,
    TABLE
  }

  /** An automaton that takes more steps to build is hardly ever small enough to read. */
  private static final long WORK = 100_000_000;

  private static final int LONGEST_PATH = 1000;

  /** What a state or a transition takes on its way through a diagram and a text to the output. */
  private static final long BYTES_FOR_A_MOVE = 800;

  /** A program that opens such a file would not understand any of the formats. */
  private static final Set<String> FOREIGN =
      Set.of(
          "pdf", "png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "avif", "ico", "eps",
          "ps", "emf", "wmf", "svgz", "tex", "doc", "docx", "pptx");

  private final Language language;
  private final FormatName format;
  private final Request request;
  private final Response evidence = new Response();

  private Drawing(Language language, FormatName format, Request request) {
    this.language = language;
    this.format = format;
    this.request = request;
  }

  /** Answers with the picture or, if it goes to a file, with that file's name. */
  public static Response answer(Language language, Request request) {
    View view = request.choice(Field.VIEW, View.values(), View.DFA);
    String output = request.text(Field.OUTPUT, "-");
    FormatName format = request.choice(Field.FORMAT, FormatName.values(), formatOf(output));
    Drawing drawing =
        new Drawing(language.withLimits(request.limitsWithWork(WORK)), format, request);
    String picture = drawing.picture(view);
    if (!output.equals("-")) {
      Outputs.replace(output, picture + "\n");
      return Response.of(output);
    }
    Response response = Response.of(picture).printedAs(picture.lines().toList());
    response.fields().putAll(drawing.evidence.fields());
    return response;
  }

  /** Returns a construction, with the options that the request asks for. */
  public static Steps steps(Language language, Construction construction, Request request) {
    Language bounded = language.withLimits(request.limitsWithWork(WORK));
    if (construction == Construction.ELIMINATE) {
      Problems.refuseMisplaced(
          List.of(Field.MERGED),
          "applies where a construction starts from Thompson's automaton",
          request);
    } else {
      Problems.refuseMisplaced(List.of(Field.ORDER), "applies to eliminate", request);
    }
    Steps.Options options = Steps.Options.defaults().withOrder(order(request));
    options = request.has(Field.DEAD) ? options.withDeadState() : options;
    return bounded.steps(
        construction, request.has(Field.MERGED) ? options.withMergedStates() : options);
  }

  /** One text is split at its commas; a name with a comma needs a list. */
  private static List<String> order(Request request) {
    List<String> given = request.texts(Field.ORDER);
    return given.size() != 1 || request.isList(Field.ORDER)
        ? given
        : Stream.of(given.get(0).split(",", -1))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
  }

  private String picture(View view) {
    boolean isConstruction = view.compareTo(View.THOMPSON) >= 0;
    if (isConstruction) {
      Problems.refuseMisplaced(
          List.of(Field.TEXT),
          "is followed in the views dfa, nfa, written, railroad and spans",
          request);
    } else {
      Problems.refuseMisplaced(
          List.of(Field.STEP, Field.MERGED, Field.ORDER),
          "applies to the views thompson, subsets, minimize, pairs and eliminate",
          request);
    }
    if (!isConstruction && view != View.DFA) {
      Problems.refuseMisplaced(
          List.of(Field.DEAD), "applies to the view dfa and to the constructions", request);
    }
    return switch (view) {
      case DFA -> automaton("minimal DFA", dfa());
      case NFA -> automaton("NFA", language.nfa());
      case WRITTEN -> automaton("automaton", language.automatonAsWritten());
      case RAILROAD -> railroad();
      case TREE -> writer().write(Views.tree(language.syntaxTree()));
      case SPANS -> {
        if (!request.has(Field.TEXT)) {
          throw Problems.argument(Field.TEXT, "the view spans needs a text");
        }
        yield writer().write(Spans.of(language, request.text(Field.TEXT)));
      }
      default -> step(Construction.valueOf(view.name()));
    };
  }

  private String railroad() {
    PatternTree tree =
        language
            .patternTree()
            .orElseThrow(
                () ->
                    Problems.argument(
                        Field.VIEW,
                        "a railroad diagram shows an expression, and an automaton has none; its view is written or dfa"));
    if (format != FormatName.SVG) {
      throw Problems.argument(Field.FORMAT, "a railroad diagram is drawn in the format svg only");
    }
    List<Track> tracks = Tracks.of(tree);
    TrackLayout.arrange(tracks, TrackLayout.PAGE_WIDTH);
    return RailroadSvg.write(
        tracks, request.has(Field.TEXT) ? Outcome.of(language, request) : Outcome.NONE);
  }

  private Automaton dfa() {
    try {
      return request.has(Field.DEAD) ? language.completeDfa() : language.minimalDfa();
    } catch (KleeneException e) {
      if (e.exhausted().isEmpty()) {
        throw e;
      }
      Fix fix = Fix.of("large-dfa", "the DFA is too large to build, though the NFA may be small");
      throw Problems.within(fix.message(), e)
          .withFixes(List.of(fix.in(e.fixes().get(0).field().orElseThrow())));
    }
  }

  private String automaton(String title, Automaton automaton) {
    if (format == FormatName.SVG || format == FormatName.MERMAID) {
      Views.requireReadable(title, automaton, true);
    }
    Walk walk =
        request.has(Field.TEXT) && format != FormatName.JFF
            ? new Walk(automaton, request.text(Field.TEXT), request)
            : null;
    if (walk != null) {
      evidence.with(
          "path",
          walk.positions(Math.min(LONGEST_PATH + 1, 100 * LONGEST_PATH / automaton.states() + 2)));
    }
    return write(automaton, () -> Views.automaton(title, automaton, walk));
  }

  private String step(Construction construction) {
    List<Steps.Step> steps = steps(language, construction, request).all();
    int number = request.size(Field.STEP, steps.size());
    if (number < 1 || number > steps.size()) {
      throw Problems.argument(Field.STEP, "step must be from 1 to " + steps.size());
    }
    Steps.Step step = steps.get(number - 1);
    Automaton before = number == 1 ? null : steps.get(number - 2).automaton();
    Automaton last = steps.get(steps.size() - 1).automaton();
    boolean grows = construction == Construction.THOMPSON || construction == Construction.SUBSETS;
    String title = "automaton of step " + number;
    if (construction == Construction.ELIMINATE
        && (format == FormatName.JFF || format == FormatName.TABLE)) {
      throw Problems.argument(
          Field.FORMAT,
          "the arrows of an elimination hold expressions, so its format is svg, dot or mermaid");
    } else if (format == FormatName.SVG || format == FormatName.MERMAID) {
      Views.requireReadable(
          title, grows ? last : step.automaton(), construction != Construction.ELIMINATE);
    }
    evidence.with("steps", steps.size());
    return write(
        step.automaton(),
        () ->
            grows && format != FormatName.MERMAID
                ? Views.growing(title, step, before, last)
                : Views.step(
                    title,
                    step,
                    before,
                    construction == Construction.MINIMIZE || construction == Construction.PAIRS));
  }

  private String write(Automaton automaton, Supplier<Diagram> diagram) {
    request.requireRoom(
        BYTES_FOR_A_MOVE * (automaton.states() + (long) automaton.transitions().size()));
    if (format == FormatName.TABLE) {
      List<List<String>> table = automaton.table();
      evidence.with("rows", table);
      return String.join("\n", Columns.lines(table));
    }
    return format == FormatName.JFF
        ? Jflap.write(automaton, request)
        : writer().write(diagram.get());
  }

  private Format writer() {
    return switch (format) {
      case SVG -> new Svg(diagram -> Timed.get(() -> Layout.of(diagram), request));
      case DOT -> new Dot();
      case MERMAID -> new Mermaid();
      case JFF ->
          throw Problems.argument(
              Field.FORMAT, "a JFLAP file holds an automaton, so its view is dfa or nfa");
      case TABLE ->
          throw Problems.argument(
              Field.FORMAT, "a table shows an automaton, so its view is dfa or nfa");
    };
  }

  private static FormatName formatOf(String path) {
    String ending =
        path.lastIndexOf('.') < 0
            ? ""
            : path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (FOREIGN.contains(ending)) {
      throw Problems.argument(
          "kleene does not write ."
              + ending
              + " files; name the output .svg, or .dot and convert that with Graphviz, as in dot -Tpdf");
    }
    return switch (ending) {
      case "dot", "gv" -> FormatName.DOT;
      case "mmd", "mermaid" -> FormatName.MERMAID;
      case "jff" -> FormatName.JFF;
      default -> FormatName.SVG;
    };
  }
}
