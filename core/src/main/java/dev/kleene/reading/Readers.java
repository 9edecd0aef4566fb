package dev.kleene.reading;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.Slip;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.course.InfixReader;
import dev.kleene.syntax.course.JflapReader;
import dev.kleene.syntax.course.Notation;
import dev.kleene.syntax.course.PostfixReader;
import dev.kleene.syntax.course.TableReader;
import dev.kleene.syntax.path.PathReaders;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.syntax.pattern.Flavor;
import dev.kleene.syntax.pattern.FlavorReader;
import dev.kleene.syntax.pattern.GrepReader;
import dev.kleene.syntax.pattern.JavaReader;
import dev.kleene.syntax.pattern.JsLiteral;
import dev.kleene.syntax.pattern.ReaderOptions;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Expression;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.WrittenPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A syntax with its options: the one place that knows which reader goes with which syntax. */
public record Readers(
    Syntax syntax, boolean search, boolean extended, @Nullable CodePointSet alphabet) {
  /** Why no level above words is answered for a syntax of lines. */
  public static final String NO_ORDER_IN_LINES =
      "POSIX picks the longest match, and kleene does not follow its spans and groups";

  /** What reads a syntax outside kleene, which decides the questions that make sense of it. */
  private enum Home {
    COURSE,
    PATHS,
    /** An engine that goes back to try other choices. */
    BACKTRACKING,
    /** An engine that runs an automaton. */
    AUTOMATA,
    /** grep, which takes a text line by line. */
    LINES
  }

  private static Home home(Syntax syntax) {
    return switch (syntax) {
      case TEXTBOOK, POSTFIX, CLASSROOM, AUTOMATON -> Home.COURSE;
      case ROUTE, GLOB, GITIGNORE -> Home.PATHS;
      case JAVA, ECMA, JS, PYTHON, PCRE -> Home.BACKTRACKING;
      case RE2, RUST -> Home.AUTOMATA;
      case ERE, BRE -> Home.LINES;
    };
  }

  /**
   * Tells whether the syntax is one of a course: white space is free, and the alphabet is the
   * letters used.
   */
  public static boolean isOfCourses(Syntax syntax) {
    return home(syntax) == Home.COURSE;
  }

  /** Tells whether the syntax is a notation for paths, which is read and never written. */
  public static boolean isOfPaths(Syntax syntax) {
    return home(syntax) == Home.PATHS;
  }

  /** Tells whether the syntax is that of a regex engine. */
  public static boolean isProgrammed(Syntax syntax) {
    return !isOfCourses(syntax) && !isOfPaths(syntax);
  }

  /** Tells whether the engine of a syntax sees one line at a time, and so never a newline. */
  public static boolean isOfLines(Syntax syntax) {
    return home(syntax) == Home.LINES;
  }

  /** Tells whether the engine of a syntax goes back to try other choices. */
  public static boolean backtracks(Syntax syntax) {
    return home(syntax) == Home.BACKTRACKING;
  }

  /**
   * Returns the whole matches of a pattern or, if {@code search}, the texts in which it is found.
   */
  public static Term words(WrittenPattern pattern, boolean search, Budget budget) {
    Term term = pattern.term();
    if (search && pattern.sticky()) {
      term = Term.concat(Term.anchor("^", Anchors.START), term);
    }
    if (pattern.stepping() == WrittenPattern.Stepping.UNITS) {
      return CodeUnits.decode(term, search, budget);
    }
    boolean anyPair =
        search
            && !pattern.sticky()
            && pattern.stepping() == WrittenPattern.Stepping.LETTERS_FROM_ANY_UNIT
            && JsLiteral.holdsInsidePair(term, budget);
    return !search
        ? term
        : Term.found(anyPair ? Term.union(term, Term.letters(CodeUnits.PAIRS)) : term);
  }

  /** Returns the tree with the place and text of its parts; null if the syntax has no engine. */
  public @Nullable WrittenPattern written(String text, Budget budget) {
    return isProgrammed(syntax) ? pattern(new Source(text), true, budget) : null;
  }

  private WrittenPattern pattern(Source source, boolean keepsText, Budget budget) {
    ReaderOptions options = new ReaderOptions(extended, keepsText);
    return switch (syntax) {
      case JAVA -> JavaReader.read(source.text(), options, budget);
      case JS -> JsLiteral.read(source, options, budget);
      case ERE, BRE ->
          GrepReader.read(Flavor.valueOf(syntax.name()), source, search, options, budget);
      default -> FlavorReader.read(Flavor.valueOf(syntax.name()), source, options, budget);
    };
  }

  public Reading read(String text, Budget budget) {
    SecondReadings again = new SecondReadings(this, text, budget);
    Reading reading;
    try {
      reading = attempt(text, budget);
    } catch (KleeneException refusal) {
      throw again.advised(refusal).in(Source.REGEX);
    }
    List<Slip> slips = again.slips(reading);
    return slips.isEmpty()
        ? reading
        : new Reading(reading.expression(), reading.namesAnyLetter(), slips);
  }

  /** Reads the text, with its slips as the reader guessed them. */
  Reading attempt(String text, Budget budget) {
    Source source =
        syntax == Syntax.AUTOMATON ? Source.withLines(text, "automaton") : new Source(text);
    if (isProgrammed(syntax)) {
      WrittenPattern pattern = pattern(source, false, budget);
      Pastes.review(source, this);
      ClassSlips.review(source, syntax);
      if (!search && onlyLooksAhead(pattern.term(), budget)) {
        source.warn(
            0,
            Fix.of(
                    "needs-search",
                    "lookaheads take no letter, so as a whole match this has no word but perhaps the empty one")
                .setting("search", true));
      }
      return new Reading(words(pattern, search, budget), false, source.slips());
    }
    Expression read =
        switch (syntax) {
          case ROUTE, GLOB, GITIGNORE -> PathReaders.read(syntax, source, budget);
          case TEXTBOOK -> InfixReader.read(Notation.PRACTICUM, source, alphabet, budget);
          case CLASSROOM -> InfixReader.read(Notation.CLASSROOM, source, alphabet, budget);
          case POSTFIX -> PostfixReader.read(source, alphabet, budget);
          default -> {
            source.skipSpace();
            yield source.peek() == '<'
                    && (source.sees("<?")
                        || source.sees("<!")
                        || text.contains("</")
                        || text.contains("/>"))
                ? JflapReader.read(source, alphabet, budget)
                : TableReader.read(source, alphabet, budget);
          }
        };
    boolean anyLetter =
        isOfCourses(syntax)
            && (search
                || ((text.indexOf('Σ') >= 0 || text.indexOf('∑') >= 0)
                    && Terms.letterSets(read.term(), budget).contains(CodePointSet.ALL)));
    return new Reading(search ? Term.found(read.term()) : read, anyLetter, source.slips());
  }

  /** Tells whether each option is a row of anchors and lookarounds that looks ahead at a letter. */
  private static boolean onlyLooksAhead(Term root, Budget budget) {
    return root.looks()
        && root.mayBeEmpty()
        && operands(Term.Kind.UNION, root).stream()
            .map(option -> operands(Term.Kind.CONCAT, option))
            .allMatch(
                row ->
                    row.stream().allMatch(Readers::isCondition)
                        && row.stream().anyMatch(part -> looksAtLetters(part, budget)));
  }

  private static List<Term> operands(Term.Kind operator, Term term) {
    return term.kind() == operator ? Terms.operands(term) : List.of(term);
  }

  private static boolean isCondition(Term part) {
    return part.isLookaround() || part.kind() == Term.Kind.ANCHOR;
  }

  private static boolean looksAtLetters(Term part, Budget budget) {
    return part.isLookaround()
        && !part.isLookbehind()
        && !Terms.writtenSets(part, budget).isEmpty();
  }
}
