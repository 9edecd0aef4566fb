package dev.kleene.syntax.pattern;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.syntax.Numerals;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a pattern as {@code java.util.regex.Pattern} does. */
public final class JavaReader extends PatternReader {
  private final JavaLetters classes;
  private final Set<String> groupNames = new HashSet<>();
  private final IntList run;
  private boolean hasLineBreak;

  private JavaReader(Source source, boolean extended, Budget budget) {
    super(source, new Flags(source, true), FirstMatch.Loops.JAVA, extended, budget);
    this.classes = new JavaLetters(source, flags, budget);
    this.run = new IntList(budget);
  }

  public static Term read(String text, boolean extended, Budget budget) {
    return Quotes.read(text, budget, source -> new JavaReader(source, extended, budget).read());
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
  Opening opening(int place) {
    if (!flags.take('?') || source.take(':')) {
      return Opening.GROUP;
    } else if (source.take('=')) {
      return Opening.AHEAD;
    } else if (source.take('!')) {
      return Opening.NOT_AHEAD;
    } else if (source.take('>')) {
      return Opening.ATOMIC;
    } else if (!source.take('<')) {
      return flags.readChange("imsduxUc") ? Opening.GROUP : Opening.FLAGS;
    } else if (flags.take('=')) {
      return Opening.BEHIND;
    } else if (flags.take('!')) {
      return Opening.NOT_BEHIND;
    }
    groupName(place);
    return Opening.GROUP;
  }

  @Override
  List<Term> atoms(boolean several) {
    run.clear();
    do {
      int place = source.place();
      int letter = literal();
      if (letter < 0) {
        break;
      }
      if (!run.isEmpty() && "*+?{".indexOf(flags.peek()) >= 0) {
        source.moveTo(place);
        break;
      }
      run.add(letter);
    } while (several);
    if (run.isEmpty()) {
      return List.of(special());
    }
    List<Term> atoms = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      budget.work(10);
      atoms.add(letters(classes.cased(run.get(i), run.size() == 1)));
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

  private Term special() {
    int place = source.place();
    if (source.peek() == '{') {
      return Term.EMPTY_WORD; // The JDK takes a brace that follows no atom to repeat nothing.
    } else if (source.peek() == '[') {
      return letters(classes.characterClass());
    } else if (source.take('.')) {
      return letters(flags.has('s') ? CodePointSet.ALL : flags.lineEnds().complement());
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
      return Anchors.LINE_BREAK;
    } else if (source.peek(1) == 'k' || Numerals.isDigit(source.peek(1))) {
      throw source.unsupported(place, "a backreference is beyond regular languages");
    }
    return letters(classes.escapedSet());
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

  private void groupName(int place) {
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
  }

  @Override
  Term repeat(Term body, boolean isGroup, Bounds bounds, int place) {
    boolean lazy = flags.take('?');
    if (!lazy && flags.take('+')) {
      // The JDK gives back no part of any round, even to reach the least count.
      return atomic(order.repeat(atomic(body, place), bounds.min(), bounds.max(), false), place);
    }
    boolean optionalGroup = isGroup && bounds.min() == 0 && bounds.max() == 1;
    Term round = hasLineBreak && !optionalGroup && seemsRigid(body) ? atomic(body, place) : body;
    return order.repeat(round, bounds.min(), bounds.max(), lazy);
  }

  /** The JDK keeps the first match of a round in which it sees no choice, and \R is none to it. */
  private boolean seemsRigid(Term body) {
    return Terms.<Boolean>fold(
        body,
        budget,
        order::written,
        (term, parts) ->
            term == Anchors.LINE_BREAK || !(parts.contains(false) || order.isChoice(term)));
  }
}
