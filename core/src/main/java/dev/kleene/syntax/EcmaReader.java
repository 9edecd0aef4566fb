package dev.kleene.syntax;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pattern as JavaScript does under flag u. Where that flag makes a form an error that
 * JavaScript accepts without it, such as {@code \-} or a lone brace, the form has that meaning.
 */
public final class EcmaReader extends PatternReader {
  private static final long MOST_COPIES = 1_000_000_000_000_000_000L;
  private static final CodePointSet SPACE =
      CodePointSet.ranges(
          "\t\r  \u00A0\u00A0\u1680\u1680\u2000\u200A\u2028\u2029\u202F\u202F\u205F\u205F"
              + "\u3000\u3000\uFEFF\uFEFF");

  private final Properties properties;

  private EcmaReader(Source source, boolean extended, Budget budget) {
    super(source, extended, budget);
    this.properties = new Properties(budget);
  }

  public static Term read(String text, boolean extended, Budget budget) {
    return new EcmaReader(new Source(text), extended, budget).read();
  }

  @Override
  String flagLetters() {
    return "imsu";
  }

  @Override
  List<Term> atoms(boolean several) {
    int place = source.place();
    Term anchor = null;
    if (source.take('^')) {
      anchor = flags.has('m') ? Anchors.ecmaLineStart() : Anchors.START;
    } else if (source.take('$')) {
      anchor = flags.has('m') ? Anchors.ecmaLineEnd() : Anchors.END;
    } else if (source.take("\\b") || source.take("\\B")) {
      anchor = Anchors.ecmaBoundary(cased(Properties.WORD), source.since(place).equals("\\b"));
    }
    if (anchor != null) {
      budget.allocate(12L * Term.BYTES);
      return List.of(Term.anchor(source.since(place), anchor));
    }
    return List.of(letters(set(place)));
  }

  private CodePointSet set(int place) {
    int escaped = source.peek() == '\\' ? source.peek(1) : Source.END;
    if (source.take('.')) {
      return flags.has('s') ? CodePointSet.ALL : Anchors.ECMA_LINE_ENDS.complement();
    } else if (source.take('[')) {
      return characterClass(place);
    } else if (source.peek() == '{' && braces() != null) {
      throw source.error(place, "'{' has nothing to repeat");
    } else if ((escaped >= '1' && escaped <= '9') || (escaped == 'k' && source.peek(2) == '<')) {
      throw unsupported(place, "a backreference is beyond regular languages");
    }
    CodePointSet set = escapedSet();
    return cased(set != null ? set : CodePointSet.of(letter(false)));
  }

  private CodePointSet characterClass(int place) {
    boolean negated = source.take('^');
    CodePointSet.Builder members = new CodePointSet.Builder();
    while (!source.take(']')) {
      budget.work(20);
      int itemPlace = source.place();
      int first = member(members, place);
      if (source.peek() == '-' && source.peek(1) != ']') {
        source.next();
        int last = member(members, place);
        if (first < 0 || last < 0) {
          members.add('-', '-');
        } else if (last < first) {
          throw source.error(itemPlace, "a range needs a last letter that is not below its first");
        } else {
          members.add(first, last);
        }
      }
    }
    CodePointSet set = cased(members.build());
    return negated ? set.complement() : set;
  }

  /** Adds one letter and returns it, or adds a set and returns -1. */
  private int member(CodePointSet.Builder members, int classPlace) {
    if (source.atEnd()) {
      throw source.error(classPlace, "this '[' is never closed");
    }
    CodePointSet set = escapedSet();
    int letter = set == null ? letter(true) : -1;
    CodePointSet added = set == null ? CodePointSet.of(letter) : set;
    budget.allocate(16L * added.rangeCount());
    members.add(added);
    return letter;
  }

  private @Nullable CodePointSet escapedSet() {
    int place = source.place();
    int symbol = source.peek(1);
    if (source.peek() != '\\' || symbol == Source.END || "dDsSwWpP".indexOf(symbol) < 0) {
      return null;
    }
    source.moveTo(place + 2);
    CodePointSet set =
        switch (symbol | 0x20) {
          case 'd' -> Properties.DIGITS;
          case 's' -> SPACE;
          case 'w' -> cased(Properties.WORD);
          default -> property(place);
        };
    return symbol < 'a' ? set.complement() : set;
  }

  private CodePointSet property(int place) {
    int end = source.text().indexOf('}', source.place());
    if (!source.take('{') || end < 0) {
      throw source.error(place, "\\p needs the name of a property in braces");
    }
    String name = source.text().substring(source.place(), end);
    source.moveTo(end + 1);
    CodePointSet set = properties.ecma(name);
    if (set == null) {
      throw unsupported(place, "there is no data for a character property '" + name + "'");
    }
    return set;
  }

  private int letter(boolean inClass) {
    int place = source.place();
    if (!source.take('\\')) {
      return source.next();
    }
    int octal = flags.octal();
    if (octal >= 0) {
      return octal;
    }
    int symbol = source.next();
    int letter =
        switch (symbol) {
          case Source.END -> throw source.error(place, "a backslash needs something after it");
          case 'b', 'f', 'n', 'r', 't', 'v' -> "\b\f\n\r\t\013".charAt("bfnrtv".indexOf(symbol));
          case 'x' -> flags.hex(2);
          case 'u' -> source.take('{') ? flags.bracedHex(place) : flags.utf16();
          case 'c' -> control(inClass, place);
          default -> plain(symbol, place);
        };
    return letter < 0 ? symbol : letter;
  }

  /** An escaped Latin letter nearly always comes from another dialect, where it means more. */
  private int plain(int symbol, int place) {
    if (symbol < 0x80 && Character.isLetter(symbol)) {
      throw unsupported(
          place,
          source.since(place)
              + " is an error in JavaScript under flag u and a plain letter without it; drop the"
              + " backslash, or try syntax java");
    }
    return symbol;
  }

  private int control(boolean inClass, int place) {
    int symbol = source.peek();
    boolean isLetter = symbol < 0x80 && Character.isLetter(symbol);
    if (isLetter || (inClass && (Numerals.isDigit(symbol) || symbol == '_'))) {
      return source.next() % 32;
    }
    source.moveTo(place + 1);
    return '\\';
  }

  private CodePointSet cased(CodePointSet set) {
    budget.work(flags.has('i') ? 20_000 : 0);
    return flags.has('i') ? Cases.ecma(set) : set;
  }

  @Override
  @Nullable Bounds braces() {
    int place = source.place();
    source.next();
    boolean hasMin = Numerals.isDigit(source.peek());
    long min = flags.decimal();
    long max = !source.take(',') ? min : source.peek() == '}' ? Term.UNBOUNDED : flags.decimal();
    if (!hasMin || !source.take('}')) {
      source.moveTo(place);
      return null;
    }
    if (min > MOST_COPIES || (max > MOST_COPIES && max != Term.UNBOUNDED)) {
      throw source.error(KleeneException.Kind.LIMIT, place, "a count is at most 10^18");
    }
    return new Bounds(min, max);
  }

  @Override
  void groupName(int place) {
    int start = source.place();
    while (Character.isJavaIdentifierPart(source.peek())) {
      source.next();
    }
    if (source.peek() == '\\') {
      throw unsupported(source.place(), "an escape in the name of a group is not read");
    }
    if (source.place() == start
        || !Character.isJavaIdentifierStart(source.text().codePointAt(start))
        || !source.take('>')) {
      throw source.error(source.place(), "a group's name is an identifier, then '>'");
    }
  }

  @Override
  Term repeat(Term body, boolean isGroup, Bounds bounds, int place) {
    Term.Kind kind = body.kind();
    if (!isGroup
        && (kind == Term.Kind.ANCHOR || kind == Term.Kind.BEHIND || kind == Term.Kind.NOT_BEHIND)) {
      throw source.error(place, "an anchor or a lookbehind cannot be repeated");
    }
    return Term.repeat(body, bounds.min(), bounds.max());
  }
}
