package consumer;

import dev.kleene.Language;
import dev.kleene.Span;
import dev.kleene.Syntax;
import dev.kleene.Word;

/** Does the main job through the library alone. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Language language = Language.parse("ab+c.aba.*.bac.+.+*", Syntax.POSTFIX);
    Span suffix = language.longestSuffix("babc").orElseThrow();
    Word word = Word.recurrence("eowm", "eowmeowasm", "XYX", 3);
    System.out.println(suffix.length() + " " + word.occurrences("meow"));
  }
}
