package dev.kleene;

import static dev.kleene.PatternTree.NOWHERE;

import dev.kleene.PatternTree.Details;
import dev.kleene.PatternTree.Kind;
import dev.kleene.convert.Converter;
import dev.kleene.limit.Budget;
import dev.kleene.reading.Readers;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.syntax.pattern.JsLiteral;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link PatternTree} from a reader's tree, or from a term where the syntax has no engine.
 * It drops what a reader adds to mimic its engine, and finds the places that a reader does not
 * note.
 */
final class PatternTreeBuilder {
  private static final int BYTES_FOR_A_PART = 120;

  /** No letter has more forms under flag i. */
  private static final int MOST_CASES = 4;

  private static final Pattern LEADING_FLAGS =
      Pattern.compile("\\G\\((?:\\?([a-zA-Z^-]*)|\\*(UTF|UCP))\\)");

  private final String regex;
  private final Syntax syntax;
  private final Budget budget;
  private final Map<CodePointSet, String> spellings = new HashMap<>();

  /** For each place in chars, how many code points start before it. */
  private final int[] places;

  /** No part that is still to be made starts before this char. */
  private int passed;

  private PatternTreeBuilder(String regex, Syntax syntax, Budget budget) {
    this.regex = regex;
    this.syntax = syntax;
    this.budget = budget;
    this.places = budget.ints(regex.length() + 1L);
    for (int at = 0; at < regex.length(); at++) {
      places[at + 1] = places[at] + (Character.isLowSurrogate(regex.charAt(at)) ? 0 : 1);
    }
  }

  static Optional<PatternTree> of(@Nullable Origin origin, Budget budget) {
    if (origin == null
        || origin.combined()
        || origin.dialect().readers().syntax() == Syntax.AUTOMATON) {
      return Optional.empty();
    }
    Readers readers = origin.dialect().readers();
    PatternTreeBuilder builder = new PatternTreeBuilder(origin.text(), readers.syntax(), budget);
    WrittenPattern pattern = readers.written(origin.text(), budget);
    if (pattern != null) {
      return Optional.of(builder.whole(pattern));
    }
    // The term of a search has more in it than was typed.
    Readers unsearched = new Readers(readers.syntax(), false, false, readers.alphabet());
    Term term = unsearched.read(origin.text(), budget).term();
    budget.expectWork(term.size());
    return Optional.of(Terms.fold(term, budget, PatternTreeBuilder::operands, builder::ofTerm));
  }

  private static List<Term> operands(Term term) {
    return term.kind() == Term.Kind.ANCHOR ? List.of() : Terms.operands(term);
  }

  private PatternTree ofTerm(Term term, List<PatternTree> below) {
    return switch (term.kind()) {
      case LETTERS -> unplaced(term);
      case AUTOMATON -> {
        // What takes its place holds no automaton, so this call does not nest.
        Term plain = Converter.plain(new Regular(term, CodePointSet.ALL), budget);
        budget.expectWork(plain.size());
        yield Terms.fold(plain, budget, PatternTreeBuilder::operands, this::ofTerm);
      }
      case ANCHOR -> part(Kind.ANCHOR, below, Details.of(term.name()), NOWHERE, NOWHERE);
      case REPEAT ->
          part(Kind.REPEAT, below, new Details("", 0, term.min(), term.max()), NOWHERE, NOWHERE);
      default -> around(operator(term), below);
    };
  }

  private static Kind operator(Term term) {
    return switch (term.kind()) {
      case CONCAT -> Kind.SEQUENCE;
      case UNION -> Kind.OPTIONS;
      case INTERSECTION -> Kind.INTERSECTION;
      case COMPLEMENT -> Kind.COMPLEMENT;
      case AHEAD -> Kind.LOOKAHEAD;
      case NOT_AHEAD -> Kind.NEGATIVE_LOOKAHEAD;
      case BEHIND -> Kind.LOOKBEHIND;
      case NOT_BEHIND -> Kind.NEGATIVE_LOOKBEHIND;
      default -> throw new IllegalArgumentException(term.kind() + " is no operator of a pattern");
    };
  }

  /** Returns a letter or a class whose text was not kept. */
  private PatternTree unplaced(Term term) {
    CodePointSet set = term.letters();
    boolean plain = set.size() == 1 && isVisible(set.first(0));
    String text = plain ? Character.toString(set.first(0)) : spelled(term);
    return part(plain ? Kind.LETTER : Kind.CLASS, List.of(), Details.of(text), NOWHERE, NOWHERE);
  }

  private String spelled(Term letters) {
    return Readers.isOfCourses(syntax) && letters.letters().equals(CodePointSet.ALL)
        ? "Σ"
        : spellings.computeIfAbsent(letters.letters(), set -> Converter.operator(letters));
  }

  private static boolean isVisible(int letter) {
    return letter == ' ' || !Source.isHidden(letter);
  }

  /** Returns the pattern after the flags that hold from its start, which a reader leaves out. */
  private PatternTree whole(WrittenPattern pattern) {
    List<PatternTree> parts = new ArrayList<>();
    int slash = syntax == Syntax.JS ? JsLiteral.closingSlash(regex) : -1;
    if (slash >= 0 && slash + 1 < regex.length()) {
      parts.add(leaf(Kind.FLAGS, regex.substring(slash + 1), slash + 1, regex.length()));
    }
    for (Matcher flags = LEADING_FLAGS.matcher(regex); flags.find(); ) {
      String letters = flags.group(flags.start(1) >= 0 ? 1 : 2);
      parts.add(leaf(Kind.FLAGS, letters, flags.start(), flags.end()));
    }
    // Flags may also follow a comment or, under flag x, white space.
    if (pattern.flags().chars().anyMatch(flag -> isMissing(flag, parts))) {
      parts.add(part(Kind.FLAGS, List.of(), Details.of(pattern.flags()), NOWHERE, NOWHERE));
    }
    passed = 0;
    PatternTree root = Terms.foldTree(pattern.root(), budget, this::typedChildren, this::ofWritten);
    if (parts.isEmpty()) {
      return root;
    }
    parts.addAll(root.kind() == Kind.SEQUENCE ? root.children() : List.of(root));
    return part(Kind.SEQUENCE, parts, Details.NONE, 0, places[regex.length()]);
  }

  private static boolean isMissing(int flag, List<PatternTree> flags) {
    return flags.stream().noneMatch(part -> part.text().indexOf(flag) >= 0);
  }

  private List<Written> typedChildren(Written part) {
    passed = Math.max(passed, part.start());
    if (isLineBreak(part)) {
      return List.of();
    }
    return part.isPossessive() ? part.body().children() : part.children();
  }

  /** A reader spells {@code \R} out, and may make it atomic. */
  private static boolean isLineBreak(Written part) {
    boolean isImplied =
        part.kind() == Written.Kind.ATOMIC && part.atomicity() == Written.Atomicity.IMPLIED;
    Written options = isImplied ? part.body() : part;
    return part.end() > 0
        && options.kind() == Written.Kind.OPTIONS
        && options.term() == Anchors.LINE_BREAK;
  }

  private PatternTree ofWritten(Written part, List<PatternTree> below) {
    if (isLineBreak(part)) {
      return leaf(Kind.CLASS, "\\R", part.start(), part.end());
    }
    return switch (part.kind()) {
      case LETTERS -> letters(part);
      case ANCHOR -> leaf(Kind.ANCHOR, part.typed(), part.start(), part.end());
      case KEEP -> keep();
      case FLAGS -> placed(Kind.FLAGS, below, Details.of(flagsOf(part, ')')), part);
      case SEQUENCE -> around(Kind.SEQUENCE, withPairsJoined(part.children(), below));
      case OPTIONS -> around(Kind.OPTIONS, below);
      case REPEAT ->
          repeat(part.counts().lazy() ? Kind.LAZY_REPEAT : Kind.REPEAT, part.counts(), part, below);
      case GROUP -> group(part, below);
      case LOOK -> placed(operator(part.term()), below, Details.NONE, part);
      case UNORDERED -> around(operator(part.term()), below);
      case ATOMIC ->
          switch (part.atomicity()) {
            case IMPLIED -> below.get(0);
            case BRACKETED -> placed(Kind.ATOMIC_GROUP, below, Details.NONE, part);
            case POSSESSIVE -> repeat(Kind.POSSESSIVE_REPEAT, part.body().counts(), part, below);
          };
    };
  }

  private PatternTree letters(Written part) {
    String typed = part.typed();
    if (typed.isEmpty()) {
      return unplaced(part.term());
    }
    CodePointSet set = part.term().letters();
    int last = typed.codePointBefore(typed.length());
    if (Character.getType(last) == Character.SURROGATE) {
      int start = Character.isLowSurrogate((char) last) ? part.start() - 1 : part.start();
      return leaf(Kind.CLASS, "\\u%04X".formatted(last), start, part.end());
    }
    boolean bracketed = typed.length() > 1 && typed.startsWith("[");
    if (!bracketed && set.size() <= MOST_CASES && set.contains(last) && isVisible(last)) {
      return leaf(Kind.LETTER, Character.toString(last), part.start(), part.end());
    }
    String text = isVisible(last) ? typed.stripLeading() : spelled(part.term());
    return leaf(Kind.CLASS, text, part.start(), part.end());
  }

  /** JavaScript may read an emoji as two halves. Unless one is repeated, they are that letter. */
  private List<PatternTree> withPairsJoined(List<Written> read, List<PatternTree> made) {
    List<PatternTree> joined = new ArrayList<>();
    for (int i = 0; i < made.size(); i++) {
      Written part = read.get(i);
      if (i > 0
          && isTypedLetter(read.get(i - 1))
          && isTypedLetter(part)
          && splitsLetter(part.start())) {
        PatternTree half = joined.remove(joined.size() - 1);
        Details letter = Details.of(regex.substring(part.start() - 1, part.end()));
        joined.add(part(Kind.LETTER, List.of(), letter, half.start, half.end));
      } else {
        joined.add(made.get(i));
      }
    }
    return joined;
  }

  private static boolean isTypedLetter(Written part) {
    return part.kind() == Written.Kind.LETTERS && !part.typed().isEmpty();
  }

  private boolean splitsLetter(int at) {
    return Character.isLowSurrogate(regex.charAt(at));
  }

  private PatternTree group(Written part, List<PatternTree> below) {
    Written.Header header = part.header();
    return header.flags() != null
        ? placed(Kind.FLAGS, below, Details.of(flagsOf(part, ':')), part)
        : placed(Kind.GROUP, below, new Details(header.name(), header.number(), 1, 1), part);
  }

  private String flagsOf(Written part, char closing) {
    int question = regex.indexOf('?', part.start());
    return regex.substring(question + 1, regex.indexOf(closing, question));
  }

  private PatternTree repeat(
      Kind kind, Written.Counts counts, Written part, List<PatternTree> below) {
    int start = below.get(0).start == NOWHERE ? places[passed] : below.get(0).start;
    passed = part.end();
    Details details = new Details("", 0, counts.min(), counts.max());
    return part(kind, below, details, start, places[part.end()]);
  }

  /** Returns an operator that reaches from its first operand to its last. */
  private PatternTree around(Kind kind, List<PatternTree> below) {
    int start = NOWHERE;
    int end = NOWHERE;
    for (PatternTree child : below) {
      start = start == NOWHERE ? child.start : start;
      end = Math.max(end, child.end);
    }
    boolean hasSign = kind == Kind.COMPLEMENT && start > 0;
    return part(kind, below, Details.NONE, hasSign ? start - 1 : start, end);
  }

  /** Returns the next {@code \K}, for which a reader notes no place. */
  private PatternTree keep() {
    int start = regex.indexOf("\\K", passed);
    return leaf(Kind.ANCHOR, "\\K", start, start + 2);
  }

  private PatternTree leaf(Kind kind, String text, int firstChar, int afterChar) {
    passed = afterChar;
    return part(kind, List.of(), Details.of(text), places[firstChar], places[afterChar]);
  }

  private PatternTree placed(Kind kind, List<PatternTree> below, Details details, Written at) {
    passed = at.end();
    return part(kind, below, details, places[at.start()], places[at.end()]);
  }

  private PatternTree part(
      Kind kind, List<PatternTree> below, Details details, int start, int end) {
    budget.allocate(BYTES_FOR_A_PART);
    return new PatternTree(kind, below, details, start, end);
  }
}
