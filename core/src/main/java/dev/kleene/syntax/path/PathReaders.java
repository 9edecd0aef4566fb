package dev.kleene.syntax.path;

import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.RouteReader;
import dev.kleene.term.Expression;

/** The reader of each notation for paths. */
public final class PathReaders {
  private PathReaders() {}

  public static Expression read(Syntax syntax, Source source, Budget budget) {
    if (syntax != Syntax.ROUTE) {
      throw source.unsupported(0, "this syntax is not read yet");
    }
    return RouteReader.read(source, budget);
  }
}
