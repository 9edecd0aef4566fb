package dev.kleene.syntax.pattern;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Reads a pattern as {@code java.util.regex.Pattern} does. */
public final class JavaReader extends PatternReader {
  private final JavaLetters classes;
  private final Set<String> groupNames = new HashSet<>();

  /** Each letter of a run of literals, and the place after it. */
  private final IntList run;

  private final IntUnaryOperator origins;
  private boolean hasLineBreak;

  private JavaReader(
      Source source, IntUnaryOperator origins, ReaderOptions options, Budget budget) {
    super(source, new Flags(source, true), Rules.JAVA, options, budget);
    this.origins = origins;
    this.classes = new JavaLetters(source, flags, budget);
    this.run = new IntList(budget);
  }

  public static WrittenPattern read(String text, ReaderOptions options, Budget budget) {
    return Quotes.read(
        text,
        budget,
        (source, origins) ->
            new JavaReader(source, origins, options, budget)
                .read(WrittenPattern.Stepping.LETTERS, false));
  }

  /** Returns the words of a pattern that has no options. */
  public static Term term(String text, Budget budget) {
    return read(text, ReaderOptions.PLAIN, budget).term();
  }

  /** Reads a class or an escape, in a text of another syntax. */
  public static CodePointSet oneLetter(Source source, Budget budget) {
    JavaLetters letters = new JavaLetters(source, new Flags(source, true), budget);
    if (source.peek() == '[') {
      return letters.characterClass();
    }
    int letter = letters.escapedLetter();
    return letter < 0 ? letters.escapedSet() : CodePointSet.of(letter);
  }

  /** Reads the inside of a character class. */
  public static CodePointSet alphabet(String text, Budget budget) {
    Source source = new Source("[" + text + "]");
    if (text.isEmpty()) {
      throw source.error(KleeneException.Kind.ARGUMENT, 1, "an alphabet needs a letter");
    }
    CodePointSet letters =
        new JavaLetters(source, new Flags(source, true), budget).characterClass();
    if (!source.atEnd()) {
      throw source.error(source.place() - 1, "write \\] for the letter ']'");
    }
    return letters;
  }

  @Override
  void skipIgnored() {
    flags.skipIgnored();
  }

  @Override
  int origin(int place) {
    return origins.applyAsInt(place);
  }

  @Override
  Opened opening(int place) {
    if (!flags.take('?')) {
      return new Opened(Opening.CAPTURE);
    } else if (source.take(':')) {
      return new Opened(Opening.GROUP);
    } else if (source.take('=')) {
      return new Opened(Opening.AHEAD);
    } else if (source.take('!')) {
      return new Opened(Opening.NOT_AHEAD);
    } else if (source.take('>')) {
      return new Opened(Opening.ATOMIC);
    } else if (!source.take('<')) {
      return new Opened(flags.readChange("imsduxUc") ? Opening.FLAGGED : Opening.FLAGS);
    } else if (flags.take('=')) {
      return new Opened(Opening.BEHIND);
    } else if (flags.take('!')) {
      return new Opened(Opening.NOT_BEHIND);
    }
    return new Opened(Opening.CAPTURE, groupName(place));
  }

  @Override
  List<Written> atoms(boolean several) {
    int start = source.place();
    run.clear();
    do {
      int place = source.place();
      int letter = literal();
      int end = source.place();
      if (letter < 0) {
        break;
      }
      if (!run.isEmpty() && "*+?{".indexOf(flags.peek()) >= 0) {
        source.moveTo(place);
        break;
      }
      run.add(letter);
      run.add(end);
    } while (several);
    if (run.isEmpty()) {
      return List.of(special());
    }
    List<Written> atoms = new ArrayList<>(run.size() / 2);
    for (int i = 0; i < run.size(); i += 2) {
      budget.work(10);
      atoms.add(letters(classes.cased(run.get(i), run.size() == 2), start, run.get(i + 1)));
      start = run.get(i + 1);
    }
    return atoms;
  }

  private int literal() {
    int symbol = flags.peek();
    if (symbol == '\\') {
      return classes.escapedLetter();
    }
    return symbol == '{' || isOperator(symbol) ? -1 : source.next();
  }

  private Written special() {
    int place = source.place();
    if (source.peek() == '{') {
      return Written.EMPTY; // The JDK takes a brace that follows no atom to repeat nothing.
    } else if (source.peek() == '[') {
      return letters(classes.characterClass(), place);
    } else if (source.take('.')) {
      return letters(flags.has('s') ? CodePointSet.ALL : flags.lineEnds().complement(), place);
    } else if (source.take('^')) {
      return anchor(place, flags.has('m') ? Anchors.javaLineStart(flags.has('d')) : Anchors.START);
    } else if (source.take('$')) {
      return anchor(place, Anchors.javaLineEnd(flags.has('m'), flags.has('d')));
    } else if (source.take("\\X") || source.take("\\b{g}")) {
      throw source.unsupported(place, "grapheme clusters are not read");
    } else if (source.take("\\A") || source.take("\\G")) {
      return anchor(place, Anchors.START);
    } else if (source.take("\\z")) {
      return anchor(place, Anchors.END);
    } else if (source.take("\\Z")) {
      return anchor(place, Anchors.javaLineEnd(false, flags.has('d')));
    } else if (source.take("\\b") || source.take("\\B")) {
      budget.allocate(8000);
      return anchor(place, Anchors.javaBoundary(classes.word(), source.since(place).equals("\\b")));
    } else if (source.take("\\R")) {
      hasLineBreak = true;
      return placed(Written.of(Anchors.LINE_BREAK, budget), place, source.place());
    } else if (source.peek(1) == 'k' || Numerals.isDigit(source.peek(1))) {
      throw source.unsupported(place, "a backreference is beyond regular languages");
    }
    return letters(classes.escapedSet(), place);
  }

  @Override
  Bounds braces() {
    int place = source.place();
    source.next();
    boolean hasMin = Numerals.isDigit(source.peek());
    long min = flags.decimal();
    long max = !flags.take(',') ? min : flags.peek() == '}' ? Term.UNBOUNDED : flags.decimal();
    if (!hasMin || !flags.take('}')) {
      throw source.error(place, "expected a repeat such as {2}, {2,} or {2,5}; \\{ is the letter");
    }
    if (min > Integer.MAX_VALUE || (max > Integer.MAX_VALUE && max != Term.UNBOUNDED)) {
      throw source.error(place, "a count is at most " + Integer.MAX_VALUE);
    }
    return new Bounds(min, max);
  }

  private String groupName(int place) {
    StringBuilder name = new StringBuilder();
    while (flags.peek() < 0x80 && Character.isLetterOrDigit(source.peek())) {
      name.appendCodePoint(source.next());
    }
    if (name.isEmpty() || Numerals.isDigit(name.charAt(0)) || !source.take('>')) {
      throw source.error(
          source.place(), "a group's name is a Latin letter, then letters or digits, then '>'");
    }
    if (!groupNames.add(name.toString())) {
      throw source.error(place, "there is already a group named '" + name + "'");
    }
    return name.toString();
  }

  @Override
  Written repeat(Written body, Bounds bounds, int place) {
    boolean lazy = flags.take('?');
    if (!lazy && flags.take('+')) {
      // The JDK gives back no part of any round, even to reach the least count.
      return possessive(body, bounds, true, place);
    }
    boolean optionalGroup =
        body.kind() == Written.Kind.GROUP && bounds.min() == 0 && bounds.max() == 1;
    boolean rigid = hasLineBreak && !optionalGroup && JdkRepeats.seemsRigid(body, budget);
    return repeated(rigid ? atomic(body, Written.Atomicity.IMPLIED, place) : body, bounds, lazy);
  }
}
