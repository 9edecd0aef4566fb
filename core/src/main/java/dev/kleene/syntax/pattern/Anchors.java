package dev.kleene.syntax.pattern;

import static dev.kleene.term.Term.concat;
import static dev.kleene.term.Term.letters;
import static dev.kleene.term.Term.union;

import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Term.Kind;

/** What each anchor of each dialect means, spelled out in lookarounds. */
public final class Anchors {
  public static final CodePointSet JAVA_LINE_ENDS =
      CodePointSet.ranges("\n\n\r\r\u0085\u0085\u2028\u2029");
  public static final CodePointSet ECMA_LINE_ENDS = CodePointSet.ranges("\n\n\r\r\u2028\u2029");
  static final CodePointSet NEWLINE = CodePointSet.of('\n');

  public static final Term START = notBehind(Term.ANY_LETTER);
  public static final Term END = notAhead(Term.ANY_LETTER);

  private static final Term LF = Term.letter('\n');
  private static final Term CR = Term.letter('\r');

  /** {@code \R}, as long as it may give back the second half of CRLF. */
  public static final Term LINE_BREAK = union(concat(CR, LF), letters(Properties.VERTICAL));

  /** The marks and bases of Java's word boundary; finding them takes some milliseconds. */
  private static final class Marks {
    static final CodePointSet ALL =
        CodePointSet.where(letter -> Character.getType(letter) == Character.NON_SPACING_MARK);
    static final CodePointSet BASIC = ALL.intersect(CodePointSet.range(0, 0xFFFF));
    static final CodePointSet BASES =
        CodePointSet.where(letter -> letter <= 0xFFFF && Character.isLetterOrDigit(letter));
  }

  private Anchors() {}

  /** Java's {@code ^} under flag m: never at the end of the text, nor inside CRLF. */
  static Term javaLineStart(boolean unixLines) {
    CodePointSet ends = unixLines ? NEWLINE : JAVA_LINE_ENDS.minus(CR.letters());
    Term afterEnd = notBehind(letters(ends.complement()));
    return concat(
        unixLines ? afterEnd : union(afterEnd, concat(behind(CR), notAhead(LF))),
        ahead(Term.ANY_LETTER));
  }

  /** Java's {@code $}: at the end, or before a line end, which without flag m must be the last. */
  static Term javaLineEnd(boolean multiline, boolean unixLines) {
    Term lineEnd =
        unixLines
            ? LF
            : union(
                concat(notBehind(CR), LF), concat(CR, LF), letters(JAVA_LINE_ENDS.minus(NEWLINE)));
    return ahead(union(END, multiline ? lineEnd : concat(lineEnd, END)));
  }

  static Term lineStart(CodePointSet lineEnds) {
    return notBehind(letters(lineEnds.complement()));
  }

  static Term lineEnd(CodePointSet lineEnds) {
    return notAhead(letters(lineEnds.complement()));
  }

  /** PCRE's {@code ^} under flag m: not after a line end that ends the text. */
  static Term innerLineStart() {
    return union(START, concat(behind(LF), ahead(Term.ANY_LETTER)));
  }

  /** The ends of a line that ends in LF, CR or CRLF: never between the two halves of CRLF. */
  static Term crlfLineStart() {
    return union(lineStart(NEWLINE), concat(behind(CR), notAhead(LF)));
  }

  static Term crlfLineEnd() {
    return union(lineEnd(CR.letters()), concat(notBehind(CR), ahead(LF)));
  }

  static Term endBeforeNewline() {
    return javaLineEnd(false, true);
  }

  static Term inSomeText() {
    return union(behind(Term.ANY_LETTER), ahead(Term.ANY_LETTER));
  }

  static Term wordEdge(CodePointSet word, boolean start) {
    Term letter = letters(word);
    return start
        ? concat(notBehind(letter), ahead(letter))
        : concat(behind(letter), notAhead(letter));
  }

  static Term wordBoundary(CodePointSet word, boolean wanted) {
    return boundary(letters(word), letters(word), wanted);
  }

  /**
   * In Java a non-spacing mark is also part of a word if it follows a letter or digit of any
   * script. The JDK looks back for that base in chars, so it sees none beyond the basic plane.
   */
  static Term javaBoundary(CodePointSet word, boolean wanted) {
    Term basicMark = letters(Marks.BASIC);
    Term based = concat(letters(Marks.BASES), Term.star(basicMark));
    return boundary(
        union(letters(word), concat(based, basicMark)),
        union(letters(word), concat(behind(based), letters(Marks.ALL))),
        wanted);
  }

  private static Term boundary(Term wordBefore, Term wordAfter, boolean wanted) {
    return union(
        concat(behind(wordBefore), wanted ? notAhead(wordAfter) : ahead(wordAfter)),
        concat(notBehind(wordBefore), wanted ? ahead(wordAfter) : notAhead(wordAfter)));
  }

  /** Returns the letters that always belong to a word, for what {@code \b} means in any dialect. */
  public static CodePointSet wordLetters(Term boundary) {
    Term before = halfOfBoundary(boundary, true).body();
    return (before.kind() == Kind.LETTERS ? before : before.children().get(0)).letters();
  }

  /** Returns all that is left of {@code \b} where a word is known to start, or to end. */
  public static Term halfOfBoundary(Term boundary, boolean atStart) {
    return boundary.children().get(atStart ? 1 : 0).children().get(atStart ? 0 : 1);
  }

  private static Term ahead(Term body) {
    return Term.wrap(Kind.AHEAD, body);
  }

  static Term notAhead(Term body) {
    return Term.wrap(Kind.NOT_AHEAD, body);
  }

  private static Term behind(Term body) {
    return Term.wrap(Kind.BEHIND, body);
  }

  private static Term notBehind(Term body) {
    return Term.wrap(Kind.NOT_BEHIND, body);
  }
}
