package dev.kleene.syntax.path;

import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.Expression;

/** The reader of each notation for paths. */
public final class PathReaders {
  private PathReaders() {}

  public static Expression read(Syntax syntax, Source source, Budget budget) {
    return switch (syntax) {
      case GLOB -> GlobReader.read(source, budget);
      case GITIGNORE -> IgnoredPaths.of(IgnoreReader.file(source, budget), budget);
      default -> RouteReader.read(source, budget);
    };
  }
}
