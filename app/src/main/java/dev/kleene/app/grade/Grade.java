package dev.kleene.app.grade;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Syntax;
import dev.kleene.Word;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.input.Progress;
import dev.kleene.app.question.Regexes;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Columns;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.LimitFields;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code grade} command: a row for each file, and a tally. */
public final class Grade {
  public static final List<Field> FIELDS =
      Field.join(
          List.of(
              List.of(
                  Field.REGEX,
                  Field.REGEX_FILE,
                  Field.PATH,
                  Field.SYNTAX,
                  Field.OTHER_SYNTAX,
                  Field.DFA,
                  Field.FORMAT),
              List.of(Field.SEARCH, Field.EXTENDED, Field.ALPHABET, Field.STRICT, Field.ENCODING),
              LimitFields.ALL));

  private enum Format {
    TABLE,
    CSV
  }

  private static final List<String> HEADINGS =
      List.of("file", "verdict", "missed", "extra", "message");

  private Grade() {}

  public static Response answer(Request asked) {
    Request request = asked.advisedBy(new Advice(FIELDS));
    Format format = request.choice(Field.FORMAT, Format.values(), Format.TABLE);
    Marker marker = new Marker(reference(request), request);
    if (!request.has(Field.PATH)) {
      throw Problems.argument(
          Field.PATH, "name the files or folders to grade, after the reference");
    }
    List<Path> files = Submissions.under(request.texts(Field.PATH));
    Progress progress = request.inputs().progress("grade", files.size());
    List<Mark> marks = new ArrayList<>();
    for (Path file : files) {
      marks.add(marker.mark(file));
      progress.advance(1);
    }
    Response tally = new Response();
    StringJoiner summary =
        new StringJoiner(", ", marks.size() + (marks.size() == 1 ? " file: " : " files: "), "");
    for (Mark.Verdict verdict : Mark.Verdict.values()) {
      long count = marks.stream().filter(mark -> mark.verdict() == verdict).count();
      tally.with(verdict.key(), count);
      if (count > 0) {
        summary.add(count + " " + verdict.key());
      }
    }
    return request.withWarnings(
        Response.of(marks.stream().map(Grade::fields).toList())
            .with("tally", tally)
            .printedAs(format == Format.CSV ? csv(marks) : table(marks))
            .closingWith(summary.toString())
            .asNo(marks.stream().anyMatch(mark -> mark.verdict() != Mark.Verdict.RIGHT)));
  }

  /** A JFLAP file is known by its content here too, and may be named in place of the regex. */
  private static Language reference(Request request) {
    String text = Regexes.text(Field.REGEX, request);
    if (!request.inFile(Field.REGEX) && request.inputs().isFile(text)) {
      try {
        String content = Marker.read(Inputs.path(text), request);
        text = Marker.isJflap(content) ? content : text;
      } catch (IOException e) {
        throw Inputs.failure("read", text, e);
      }
    }
    if (!Marker.isJflap(text)) {
      return Regexes.operand(request);
    }
    try {
      Language language =
          Language.parse(text, Regexes.dialect(Syntax.AUTOMATON, request), request.limits());
      for (var warning : language.warningsAsOperand()) {
        request.warn("the reference: ", warning.fixes().stream().map(Fix::withoutSet).toList());
      }
      return language;
    } catch (KleeneException e) {
      throw Problems.within("the reference", e);
    }
  }

  private static Response fields(Mark mark) {
    return new Response()
        .with("file", mark.file())
        .with("verdict", mark.verdict().key())
        .with("missed", mark.missed() == null ? null : mark.missed().text())
        .with("extra", mark.extra() == null ? null : mark.extra().text())
        .with("message", mark.message().isEmpty() ? null : mark.message());
  }

  private static List<String> cells(Mark mark, String file, String message) {
    return List.of(
        file, mark.verdict().key(), quoted(mark.missed()), quoted(mark.extra()), message);
  }

  private static String quoted(Mark.@Nullable Shown word) {
    return word == null ? "" : word.quoted();
  }

  private static List<String> table(List<Mark> marks) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    marks.forEach(mark -> rows.add(cells(mark, inOneLine(mark.file()), inOneLine(mark.message()))));
    return Columns.lines(rows, Integer.MAX_VALUE).stream().map(String::stripTrailing).toList();
  }

  private static String inOneLine(String text) {
    return text.codePoints().anyMatch(Character::isISOControl) ? Word.of(text).expression() : text;
  }

  /**
   * A spreadsheet takes a cell for a formula, a number or a date by how it starts, whatever the
   * quotes of CSV. So a word keeps quotes of its own, a path starts with a dot or a slash, and a
   * message with a letter.
   */
  private static List<String> csv(List<Mark> marks) {
    List<String> lines = new ArrayList<>(List.of(String.join(",", HEADINGS)));
    for (Mark mark : marks) {
      String file = mark.file();
      boolean isRooted =
          file.startsWith("./") || file.startsWith("../") || new File(file).isAbsolute();
      String message = inOneLine(mark.message());
      boolean isPlain = message.isEmpty() || Character.isLetter(message.charAt(0));
      lines.add(
          cells(
                  mark,
                  inOneLine(isRooted ? file : "./" + file),
                  isPlain ? message : "note: " + message)
              .stream()
              .map(cell -> cell.isEmpty() ? cell : '"' + cell.replace("\"", "\"\"") + '"')
              .collect(Collectors.joining(",")));
    }
    return lines;
  }
}
