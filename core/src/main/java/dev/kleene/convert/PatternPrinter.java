package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.Properties;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the patterns of programming languages. */
final class PatternPrinter extends Printer {
  private static final int LONGEST_LOOKBEHIND = 1 << 16;

  /** What a term can match, for the engine's checks on a lookbehind. */
  private record Width(double min, double max, boolean evident, boolean writable) {}

  private final Target target;
  private final boolean lookarounds;
  private final Classes classes;
  private final Simplifier meanings;
  private final Map<Term, String> anchorNames = new HashMap<>();
  private final Map<Term, String> nameOfAnchor = new HashMap<>();

  PatternPrinter(Target target, boolean lookarounds, Budget budget) {
    super(budget);
    this.target = target;
    this.lookarounds = lookarounds && target.lookbehind != Target.Lookbehind.NONE;
    this.classes = new Classes(target, budget);
    this.meanings = new Simplifier(set -> 1, budget);
  }

  @Override
  int classLength(CodePointSet set) {
    return classes.of(set).length();
  }

  @Override
  boolean canWrite(Term root) {
    return Terms.fold(root, budget, this::spelledParts, this::width).writable;
  }

  private List<Term> spelledParts(Term term) {
    return term.kind() == Term.Kind.UNITS
            || (term.kind() == Term.Kind.ANCHOR && !nameOf(term).isEmpty())
        ? List.of()
        : term.children();
  }

  private Width width(Term term, List<Width> parts) {
    boolean evident = parts.stream().allMatch(Width::evident);
    boolean writable = parts.stream().allMatch(Width::writable);
    return switch (term.kind()) {
      // The JDK steps back by chars, so in a lookbehind it misjudges a letter that takes two.
      case LETTERS ->
          new Width(1, 1, term.letters().ceiling(Character.MIN_SUPPLEMENTARY_CODE_POINT) < 0, true);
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
            writable && asInTextbooks);
      }
      case BEHIND, NOT_BEHIND ->
          new Width(0, 0, true, writable && lookarounds && fitsBehind(parts.get(0)));
      case AHEAD, NOT_AHEAD -> new Width(0, 0, true, writable && lookarounds);
      case ANCHOR -> parts.isEmpty() ? new Width(0, 0, true, true) : parts.get(0);
      default -> new Width(0, 0, false, false);
    };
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
    String source = write(withinCounts(term), tidy);
    source = source.isEmpty() ? "()" : source;
    if (target != Target.JS) {
      return source;
    }
    boolean narrow =
        !source.contains("\\p")
            && !source.contains("\\P")
            && !source.contains("\\B")
            && !source.contains("(?")
            && Terms.writtenSets(term, budget).stream()
                .allMatch(set -> set.ceiling(Character.MIN_SUPPLEMENTARY_CODE_POINT) < 0);
    return "/" + source + (narrow ? "/" : "/u");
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
    switch (term.kind()) {
      case LETTERS -> {
        return List.of(classes.of(term.letters()));
      }
      case ANCHOR -> {
        String name = nameOf(term);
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
                ? List.of(new Operand(term.body(), ATOM), bounds(term))
                : List.of(spelled));
      }
      default -> pieces.addAll(List.of(opening(term.kind()), new Operand(term.body(), UNION), ")"));
    }
    if (own < tightness) {
      pieces.add(0, "(");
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
              next - i > 1 ? Term.repeat(part, next - i, next - i) : boundaryBetween(parts, i),
              SEQUENCE));
    }
  }

  /** Beside a letter of a word, only one half of a boundary that has to be spelled out can hold. */
  private Term boundaryBetween(List<Term> parts, int index) {
    Term part = parts.get(index);
    if (part.kind() != Term.Kind.ANCHOR || !part.name().equals("\\b") || !nameOf(part).isEmpty()) {
      return part;
    }
    List<Term> halves = part.body().children();
    if (index + 1 < parts.size() && isInWord(parts.get(index + 1))) {
      return halves.get(1).children().get(0);
    }
    return index > 0 && isInWord(parts.get(index - 1)) ? halves.get(0).children().get(1) : part;
  }

  private static boolean isInWord(Term term) {
    Term letters = term.kind() == Term.Kind.REPEAT && term.min() > 0 ? term.body() : term;
    return letters.kind() == Term.Kind.LETTERS
        && letters.letters().minus(Properties.WORD).isEmpty();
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
                + bounds(repeat).length()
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

  static String bounds(Term repeat) {
    long min = repeat.min();
    if (repeat.max() == Term.UNBOUNDED) {
      return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    }
    return min == 0 && repeat.max() == 1
        ? "?"
        : "{" + min + (min == repeat.max() ? "" : "," + repeat.max()) + "}";
  }

  /** Returns the anchor of this dialect that is spelled out the same way, or "" if none is. */
  private String nameOf(Term anchor) {
    String name = nameOfAnchor.get(anchor);
    if (name == null) {
      boolean boundary = anchor.name().equalsIgnoreCase("\\b");
      for (String own : target.anchors.split(" ", -1)) {
        // A boundary takes time to spell out, so it is only tried for one.
        if (!anchorNames.containsValue(own)
            && (boundary || !own.toLowerCase(Locale.ROOT).contains("\\b"))) {
          anchorNames.putIfAbsent(meanings.simplified(target.meaning(own, budget).body()), own);
        }
      }
      name = anchorNames.getOrDefault(meanings.simplified(anchor.body()), "");
      budget.allocate(Term.BYTES);
      nameOfAnchor.put(anchor, name);
    }
    return name;
  }
}
