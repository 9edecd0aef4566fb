package dev.kleene.app.question;

import dev.kleene.Fix;
import dev.kleene.Syntax;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import java.util.ArrayList;
import java.util.List;

/** The text that is matched with an ignore file, whose words are only the plain paths of files. */
final class IgnoredText {
  private IgnoredText() {}

  /** Warns of a text such as {@code ./a.log} or {@code build/}, which git would take. */
  static void review(Request request) {
    List<String> given = request.given(Field.TEXT);
    if (Regexes.syntax(Field.REGEX, request) != Syntax.GITIGNORE
        || request.has(Field.SEARCH)
        || given.size() != 1) {
      return;
    }
    String text = given.get(0);
    List<String> names = new ArrayList<>(List.of(text.split("/")));
    names.removeIf(name -> name.isEmpty() || name.equals("."));
    String plain = String.join("/", names);
    boolean mendable = !names.isEmpty() && !names.contains("..");
    if (!mendable || !plain.equals(text)) {
      Fix fix =
          Fix.of(
                  "not-a-path",
                  "the text is not the plain path of a file, so nothing ignores it;"
                      + " write a.log for ./a.log, and build/file for the folder build/")
              .in(Field.TEXT.key());
      String file = text.endsWith("/") ? plain + "/file" : plain;
      request.warn(mendable ? fix.setting(Field.TEXT.key(), file) : fix);
    }
  }
}
