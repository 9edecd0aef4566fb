package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.syntax.pattern.JsLiteral;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the patterns of programming languages. */
final class PatternPrinter extends Printer {
  private static final int LONGEST_LOOKBEHIND = 1 << 16;

  private static final Term START = Term.anchor("^", Anchors.START);
  private static final Term END = Term.anchor("$", Anchors.END);

  /** What a term can match, for the engine's checks on a lookbehind. */
  private record Width(double min, double max, boolean evident, boolean writable) {}

  private final Style style;
  private final Target target;
  private final boolean lookarounds;
  private final Classes classes;
  private final AnchorNames anchors;

  PatternPrinter(Style style, Budget budget) {
    super(budget);
    this.style = style;
    this.target = style.target();
    this.lookarounds = style.lookarounds();
    this.classes = new Classes(style, budget);
    this.anchors = new AnchorNames(style, budget);
  }

  Classes classes() {
    return classes;
  }

  AnchorNames anchors() {
    return anchors;
  }

  @Override
  int classLength(CodePointSet set) {
    String spelled = classes.spelled(set);
    return spelled == null ? MOST_SYMBOLS : spelled.length();
  }

  @Override
  boolean canWrite(Term root) {
    return Terms.fold(root, budget, this::spelledParts, this::width).writable;
  }

  private List<Term> spelledParts(Term term) {
    if (term.kind() == Term.Kind.CONCAT && term.looks()) {
      return IntStream.range(0, term.children().size())
          .mapToObj(i -> anchors.between(term.children(), i))
          .toList();
    }
    return term.kind() == Term.Kind.UNITS || !nameOf(term).isEmpty() ? List.of() : term.children();
  }

  private Width width(Term term, List<Width> parts) {
    if (!nameOf(term).isEmpty()) {
      return new Width(0, 0, true, true);
    }
    boolean evident = parts.stream().allMatch(Width::evident);
    boolean writable = parts.stream().allMatch(Width::writable);
    return switch (term.kind()) {
      case LETTERS -> new Width(1, 1, true, classes.spelled(term.letters()) != null);
      case CONCAT ->
          new Width(
              parts.stream().mapToDouble(Width::min).sum(),
              parts.stream().mapToDouble(Width::max).sum(),
              evident,
              writable);
      case UNION ->
          new Width(
              parts.stream().mapToDouble(Width::min).min().orElse(0),
              parts.stream().mapToDouble(Width::max).max().orElse(0),
              evident,
              writable);
      case REPEAT -> {
        Term body = term.body();
        boolean asInTextbooks =
            target != Target.JAVA || term.min() < 2 || !body.looks() || !body.mayBeEmpty();
        // The JDK sees the length of no repeat but that of a class, and of what is optional.
        boolean simple = body.kind() == Term.Kind.LETTERS || (term.min() == 0 && term.max() == 1);
        double most =
            term.min() == term.max()
                ? parts.get(0).max * term.max()
                : Math.max(1, parts.get(0).max) * term.max();
        yield new Width(
            parts.get(0).min * term.min(),
            parts.get(0).min == parts.get(0).max ? most : most + 1,
            evident && simple,
            writable && asInTextbooks && canRepeat(body, term.max()));
      }
      case BEHIND, NOT_BEHIND ->
          new Width(0, 0, true, writable && lookarounds && fitsBehind(parts.get(0)));
      case AHEAD, NOT_AHEAD -> new Width(0, 0, true, writable && lookarounds);
      case ANCHOR -> parts.get(0);
      default -> new Width(0, 0, false, false);
    };
  }

  /** glibc's matcher misreads an anchor in a repeat, and an empty class is written with one. */
  boolean canRepeat(Term body, long most) {
    return target != Target.GREP
        || most < 2
        || !(body.looks()
            || Terms.writtenSets(body, budget).stream()
                .anyMatch(set -> set.intersect(style.form().assumed()).isEmpty()));
  }

  private boolean fitsBehind(Width body) {
    return switch (target.lookbehind) {
      case BOUNDED -> body.evident && body.max < LONGEST_LOOKBEHIND;
      case FIXED -> body.min == body.max && body.max < LONGEST_LOOKBEHIND;
      default -> true;
    };
  }

  @Override
  String print(Term term, boolean tidy) {
    String source = betweenLetters(write(withinCounts(term), UNION, tidy), term);
    // Without flag u, JavaScript reads most patterns over the basic plane the same way.
    boolean narrow =
        target == Target.JS
            && style.flags().equals("u")
            && Stream.of("\\p", "\\P", "\\B", "\\u{", "(?=", "(?!", "(?<")
                .noneMatch(source::contains)
            && source.codePoints().noneMatch(Character::isSupplementaryCodePoint)
            && Terms.writtenSets(term, budget).stream()
                .allMatch(
                    set ->
                        set.intersect(style.form().assumed()).intersect(CodeUnits.PAIRS).isEmpty());
    return (narrow ? style.with("") : style).enclose(source);
  }

  /**
   * Under flag u node also tries a search between the halves of a letter, where all that is
   * negative holds. Returns the source of a term, with a guard if it would be found there.
   */
  String betweenLetters(String source, Term term) {
    Habits habits = style.habits();
    // A schema's pattern that comes from JavaScript is left to do there what it did before.
    boolean inNode =
        target == Target.JS
            ? style.has('u')
            : target == Target.ECMA && (habits == null || !habits.isJavaScript());
    boolean mayStart =
        inNode && lookarounds && term.mayBeEmpty() && term.looks() && style.form().allowsPairs();
    Term meaning = mayStart ? style.meaning(source, budget) : null;
    return meaning != null && JsLiteral.holdsInsidePair(meaning, budget)
        ? "(?<=^|" + classes.of(CodePointSet.ALL) + ")(?:" + source + ")"
        : source;
  }

  /** Writes a term that is to stand inside a pattern. */
  String part(Term term, int tightness) {
    return write(withinCounts(term), tightness, true);
  }

  /**
   * Cuts a repeat whose count the engine would refuse into several; RE2 multiplies nested counts.
   */
  private Term withinCounts(Term root) {
    Map<Term, Long> nested = new HashMap<>();
    return Terms.fold(
        root,
        budget,
        term -> term.kind() == Term.Kind.ANCHOR ? List.of() : term.children(),
        (term, parts) -> {
          long inner = 1;
          for (Term part : target == Target.RE2 ? parts : List.<Term>of()) {
            inner = Math.max(inner, nested.getOrDefault(part, 1L));
          }
          long most = target.mostCopies / inner;
          long count =
              term.kind() != Term.Kind.REPEAT
                  ? 1
                  : Math.max(1, term.max() == Term.UNBOUNDED ? term.min() : term.max());
          Term fitted =
              parts.isEmpty()
                  ? term
                  : count <= most ? term.with(parts) : cut(parts.get(0), term, most);
          if (target == Target.RE2) {
            budget.allocate(Term.BYTES);
            nested.put(fitted, inner * Math.min(count, most));
          }
          return fitted;
        });
  }

  private Term cut(Term body, Term repeat, long most) {
    boolean endless = repeat.max() == Term.UNBOUNDED;
    requireShort((double) (endless ? repeat.min() : repeat.max()) / most * body.size());
    List<Term> pieces = new ArrayList<>();
    for (long min = repeat.min(), max = endless ? min : repeat.max();
        max > 0;
        min -= most, max -= most) {
      budget.allocate(Term.BYTES);
      long needed = min < 0 ? 0 : Math.min(min, most);
      long allowed = Math.min(max, most);
      pieces.add(Term.repeat(body, needed, allowed));
    }
    if (endless) {
      pieces.add(Term.star(body));
    }
    return Term.concat(pieces);
  }

  @Override
  List<Object> pieces(Term term, int tightness, boolean tidy) {
    List<Object> pieces = new ArrayList<>();
    int own = SEQUENCE;
    String name = nameOf(term);
    switch (name.isEmpty() ? term.kind() : Term.Kind.ANCHOR) {
      case LETTERS -> {
        return List.of(classes.of(term.letters()));
      }
      case ANCHOR -> {
        if (name.isEmpty()) {
          return List.of(new Operand(term.body(), tightness));
        }
        pieces.add(name);
      }
      case CONCAT -> row(term.children(), tidy, pieces);
      case UNION -> {
        join(term.children(), "|", UNION, pieces);
        own = UNION;
      }
      case REPEAT -> {
        if (term.min() == 1 && term.max() == 1) {
          return List.of(new Operand(term.body(), tightness));
        }
        String spelled = tidy && term.body().kind() == Term.Kind.LETTERS ? shortest(term) : "";
        pieces.addAll(
            spelled.isEmpty()
                ? List.of(new Operand(term.body(), ATOM), bounds(term.min(), term.max()))
                : List.of(spelled));
      }
      case BEHIND, NOT_BEHIND -> {
        Term body = term.body();
        String only = body.kind() == Term.Kind.LETTERS ? classes.of(body.letters()) : null;
        String ending = JdkLookbehinds.ending(body, only, style, budget);
        pieces.addAll(List.of(opening(term.kind()), new Operand(body, UNION), ending + ")"));
      }
      default -> pieces.addAll(List.of(opening(term.kind()), new Operand(term.body(), UNION), ")"));
    }
    if (own < tightness) {
      pieces.add(0, style.opening());
      pieces.add(")");
    }
    return pieces;
  }

  private void row(List<Term> parts, boolean tidy, List<Object> pieces) {
    for (int i = 0, next; i < parts.size(); i = next) {
      Term part = parts.get(i);
      next = i + 1;
      while (tidy
          && part.kind() == Term.Kind.LETTERS
          && next < parts.size()
          && parts.get(next) == part
          && next - i < Math.min(target.mostCopies, 1000)
          && target != Target.RE2) {
        next++;
      }
      pieces.add(
          new Operand(
              next - i > 1 ? Term.repeat(part, next - i, next - i) : anchors.between(parts, i),
              SEQUENCE));
    }
  }

  /** A few copies of a class are shorter written out, and so stay a word that one can read. */
  private String shortest(Term repeat) {
    String atom = classes.of(repeat.body().letters());
    boolean endless = repeat.max() == Term.UNBOUNDED;
    if (repeat.min() > 4 || (!endless && repeat.max() > 4) || (endless && repeat.min() < 2)) {
      return "";
    }
    int min = (int) repeat.min();
    String spelled =
        atom.repeat(min) + (endless ? "+" : (atom + "?").repeat((int) repeat.max() - min));
    return spelled.length()
            <= atom.length()
                + bounds(repeat.min(), repeat.max()).length()
                - (atom.length() == 1 && repeat.max() == min ? 0 : 1)
        ? spelled
        : "";
  }

  static String opening(Term.Kind look) {
    return switch (look) {
      case AHEAD -> "(?=";
      case NOT_AHEAD -> "(?!";
      case BEHIND -> "(?<=";
      case NOT_BEHIND -> "(?<!";
      default -> throw new IllegalArgumentException("no such operator in a pattern: " + look);
    };
  }

  static String bounds(long min, long max) {
    if (max == Term.UNBOUNDED) {
      return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    }
    return min == 0 && max == 1 ? "?" : "{" + min + (min == max ? "" : "," + max) + "}";
  }

  /**
   * Returns "" unless the term is an anchor, or an end of the text inside one, and has a name here.
   */
  private String nameOf(Term term) {
    Term anchor = term == Anchors.END ? END : term == Anchors.START ? START : term;
    return anchor.kind() == Term.Kind.ANCHOR ? anchors.of(anchor) : "";
  }
}
