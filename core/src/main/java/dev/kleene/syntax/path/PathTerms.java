package dev.kleene.syntax.path;

import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.List;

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

  /** Nothing, or any text up to a slash. In a proper path it matches what {@link #FOLDERS} does. */
  static final Term ANY_FOLDERS = Term.repeat(Term.concat(Term.ANY_TEXT, SLASH), 0, 1);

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

  /** Tells whether the parts of a segment may match the empty text, one dot or two dots. */
  static boolean mayMatchNoName(List<Term> parts) {
    int dots = 0;
    for (Term part : parts) {
      if (part.kind() == Term.Kind.LETTERS && (!part.letters().contains('.') || ++dots > 2)) {
        return false;
      }
    }
    return true;
  }

  /** Returns parts that match only the proper names among the words of a segment. */
  static List<Term> names(List<Term> parts) {
    if (!mayMatchNoName(parts)) {
      return parts;
    }
    return List.of(
        parts.equals(List.of(STAR)) ? NAME : Term.intersection(Term.concat(parts), NAME));
  }

  /** Both bash and git would take U+0000 for the end of the pattern. */
  static void requireNoNul(Source source) {
    int nul = source.text().indexOf(0);
    if (nul >= 0) {
      throw source.unsupported(nul, "a pattern for paths cannot hold U+0000");
    }
  }
}
