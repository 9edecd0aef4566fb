package dev.kleene.syntax.path;

import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;

/** The parts that paths are made of. */
public final class PathTerms {
  static final CodePointSet IN_NAME = CodePointSet.of('/').complement();
  static final Term SLASH = Term.letter('/');
  static final Term LETTER = Term.letters(IN_NAME);

  /** Any text without a slash. */
  static final Term STAR = Term.star(LETTER);

  /** What a file can be called: any such text but the empty one, one dot and two dots. */
  static final Term NAME = name();

  static final Term FOLDER = Term.concat(NAME, SLASH);
  static final Term FOLDERS = Term.star(FOLDER);

  /** Names with single slashes between them. */
  public static final Term PATH = Term.concat(FOLDERS, NAME);

  private PathTerms() {}

  private static Term name() {
    Term dot = Term.letter('.');
    Term other = Term.letters(IN_NAME.minus(dot.letters()));
    return Term.concat(
        Term.union(Term.concat(Term.repeat(dot, 0, 1), other), Term.concat(dot, dot, LETTER)),
        STAR);
  }

  /** Both bash and git would take U+0000 for the end of the pattern. */
  static void requireNoNul(Source source) {
    int nul = source.text().indexOf(0);
    if (nul >= 0) {
      throw source.unsupported(nul, "a pattern for paths cannot hold U+0000");
    }
  }
}
