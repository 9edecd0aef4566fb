package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Makes terms by laws that shorten them, each term only once, so that equal ones are the same
 * object. Neighbouring repeats of one body merge, a star takes in what it covers, and options share
 * what they start or end with where that is shorter: {@code ab|aab|aaa*b} becomes {@code a+b}.
 */
final class Simplifier implements Combiner {
  /** A sequence up to this long is kept flat, so that laws can see into it. */
  private static final int FLAT = 128;

  /** Options share their ends to this depth of brackets, which bounds the recursion. */
  private static final int DEEPEST = 24;

  private record Key(Term.Kind kind, List<Term> children, Object detail) {}

  private final Budget budget;
  private final ToIntFunction<CodePointSet> classLength;
  private final Map<Key, Term> known = new HashMap<>();
  private final Map<Term, Double> lengths =
      new HashMap<>(Map.of(Term.EMPTY_WORD, 0.0, Term.NOTHING, 0.0));

  Simplifier(ToIntFunction<CodePointSet> classLength, Budget budget) {
    this.classLength = classLength;
    this.budget = budget;
  }

  /** Estimates the length in print of a term that was made here. */
  @Override
  public double length(Term term) {
    return Objects.requireNonNull(lengths.get(term));
  }

  Term simplified(Term root) {
    return Terms.fold(
        root,
        budget,
        Terms::operands,
        (term, parts) ->
            switch (term.kind()) {
              case LETTERS -> letters(term.letters());
              case CONCAT -> concat(parts);
              case UNION -> union(parts);
              case REPEAT -> repeat(parts.get(0), term.min(), term.max());
              case ANCHOR -> made(term, parts, term.name());
              default ->
                  made(
                      term.with(List.copyOf(parts)),
                      parts,
                      term.kind() == Term.Kind.AUTOMATON || term.kind() == Term.Kind.UNITS
                          ? term
                          : "");
            });
  }

  private Term made(Term term, List<Term> parts, Object detail) {
    budget.work(30 + 4L * parts.size());
    Term earlier = known.putIfAbsent(new Key(term.kind(), List.copyOf(parts), detail), term);
    if (earlier != null) {
      return earlier;
    }
    budget.allocate(250 + 8L * parts.size());
    double length =
        switch (term.kind()) {
          case LETTERS -> classLength.applyAsInt(term.letters());
          case CONCAT -> 0;
          case UNION -> parts.size() - 1;
          case REPEAT ->
              PatternPrinter.bounds(term.min(), term.max()).length()
                  + (term.body().kind() == Term.Kind.LETTERS ? 0 : 2);
          default -> 4;
        };
    for (Term part : term.kind() == Term.Kind.ANCHOR ? List.<Term>of() : parts) {
      length +=
          length(part)
              + (term.kind() == Term.Kind.CONCAT && part.kind() == Term.Kind.UNION ? 2 : 0);
    }
    lengths.put(term, length);
    return term;
  }

  Term letters(CodePointSet set) {
    budget.work(set.rangeCount());
    return set.isEmpty() ? Term.NOTHING : made(Term.letters(set), List.of(), set);
  }

  @Override
  public Term repeat(Term body, long least, long most) {
    Term inner = body;
    long min = isNullable(body) ? 0 : least;
    if (most == Term.UNBOUNDED && min == 0) {
      inner = underStar(body);
    }
    if (most == 0 || inner == Term.EMPTY_WORD || inner == Term.NOTHING) {
      return inner == Term.NOTHING && min > 0 ? inner : Term.EMPTY_WORD;
    } else if (most == 1 && (min == 1 || isNullable(inner))) {
      return inner;
    } else if (inner.kind() == Term.Kind.REPEAT && leavesNoGap(inner, min, most)) {
      return counted(inner.body(), inner.min() * min, times(inner.max(), most));
    }
    return counted(inner, min, most);
  }

  private Term counted(Term body, long min, long max) {
    return min == 1 && max == 1
        ? body
        : made(Term.repeat(body, min, max), List.of(body), List.of(min, max));
  }

  private static boolean leavesNoGap(Term inner, long min, long max) {
    boolean small =
        Math.max(
                Math.max(inner.min(), min),
                Math.max(inner.max() % Term.UNBOUNDED, max % Term.UNBOUNDED))
            < 1 << 30;
    return small && (min == max || inner.min() * (min + 1) - 1 <= times(inner.max(), min));
  }

  private static long times(long one, long other) {
    return one == 0 || other == 0
        ? 0
        : Math.max(one, other) == Term.UNBOUNDED ? Term.UNBOUNDED : one * other;
  }

  /** Under a star, parts that may be empty or may repeat need not say so. */
  private Term underStar(Term body) {
    Term core = body.kind() == Term.Kind.REPEAT && body.min() <= 1 ? body.body() : body;
    if (core.kind() != Term.Kind.UNION && !(core.kind() == Term.Kind.CONCAT && isNullable(core))) {
      return core;
    }
    List<Term> options =
        core.children().stream()
            .map(part -> part.kind() == Term.Kind.REPEAT && part.min() <= 1 ? part.body() : part)
            .toList();
    return core.kind() == Term.Kind.UNION && options.equals(core.children())
        ? core
        : options.isEmpty() ? core : union(options);
  }

  private static boolean isNullable(Term term) {
    return term.isPlain() && term.mayBeEmpty();
  }

  @Override
  public Term concat(Term... parts) {
    return concat(List.of(parts));
  }

  Term concat(List<Term> parts) {
    List<Term> row = new ArrayList<>();
    for (Term part : parts) {
      if (part == Term.NOTHING) {
        return part;
      }
      for (Term factor : factors(part)) {
        append(row, factor);
      }
    }
    return row.size() < 2 ? Term.concat(row) : made(Term.concat(row), row, "");
  }

  private static List<Term> factors(Term term) {
    return term.kind() == Term.Kind.CONCAT && term.children().size() <= FLAT
        ? term.children()
        : List.of(term);
  }

  /**
   * Plain copies stay side by side, where options can share them; only a real repeat draws them in.
   */
  private void append(List<Term> row, Term factor) {
    Term next = factor;
    while (!row.isEmpty()) {
      budget.work(4);
      Term last = row.get(row.size() - 1);
      List<Term> body = next.kind() == Term.Kind.REPEAT ? factors(next.body()) : List.of();
      int taken = 1;
      if ((last.kind() == Term.Kind.REPEAT || next.kind() == Term.Kind.REPEAT)
          && body(last) == body(next)
          && canAdd(last, next)) {
        next =
            counted(
                body(next),
                min(last) + min(next),
                Math.max(max(last), max(next)) == Term.UNBOUNDED
                    ? Term.UNBOUNDED
                    : max(last) + max(next));
      } else if (takesIn(last, next)) {
        return;
      } else if (body.size() > 1 && endsWith(row, body) && canAdd(next, next)) {
        taken = body.size();
        next = withOneMore(next);
      } else if (!takesIn(next, last)) {
        break;
      }
      row.subList(row.size() - taken, row.size()).clear();
    }
    row.add(next);
    int before = row.size() - 1;
    // A repeat of a sequence also draws in a copy that follows it.
    for (int length = 2; length <= Math.min(before, 8); length++) {
      Term repeat = row.get(before - length);
      if (repeat.kind() == Term.Kind.REPEAT
          && factors(repeat.body()).size() == length
          && endsWith(row, factors(repeat.body()))
          && canAdd(repeat, repeat)) {
        row.subList(before - length, row.size()).clear();
        row.add(withOneMore(repeat));
        return;
      }
    }
  }

  private Term withOneMore(Term repeat) {
    return counted(
        repeat.body(),
        repeat.min() + 1,
        repeat.max() == Term.UNBOUNDED ? repeat.max() : repeat.max() + 1);
  }

  private static boolean endsWith(List<Term> row, List<Term> end) {
    return row.size() >= end.size() && row.subList(row.size() - end.size(), row.size()).equals(end);
  }

  private static boolean canAdd(Term one, Term other) {
    return Math.max(
            Math.max(min(one), min(other)),
            Math.max(max(one) % Term.UNBOUNDED, max(other) % Term.UNBOUNDED))
        < 1L << 58;
  }

  /** Tells whether an endless repeat of a class covers a neighbour that may be left out. */
  private static boolean takesIn(Term endless, Term neighbour) {
    return max(endless) == Term.UNBOUNDED
        && min(neighbour) == 0
        && isClassWithin(body(neighbour), body(endless));
  }

  private static boolean isClassWithin(Term smaller, Term larger) {
    return smaller.kind() == Term.Kind.LETTERS
        && larger.kind() == Term.Kind.LETTERS
        && smaller.letters().minus(larger.letters()).isEmpty();
  }

  private static Term body(Term term) {
    return term.kind() == Term.Kind.REPEAT ? term.body() : term;
  }

  private static long min(Term term) {
    return term.kind() == Term.Kind.REPEAT ? term.min() : 1;
  }

  private static long max(Term term) {
    return term.kind() == Term.Kind.REPEAT ? term.max() : 1;
  }

  @Override
  public Term union(List<Term> options) {
    return union(options, 0);
  }

  private Term union(List<Term> given, int depth) {
    Set<Term> options = new LinkedHashSet<>();
    boolean optional = false;
    for (Term option : given) {
      boolean marked = option.kind() == Term.Kind.REPEAT && option.min() == 0 && option.max() == 1;
      optional |= marked || option == Term.EMPTY_WORD;
      Term core = marked ? option.body() : option;
      options.addAll(core.kind() == Term.Kind.UNION ? core.children() : List.of(core));
    }
    budget.work(20L * options.size());
    options.removeAll(List.of(Term.NOTHING, Term.EMPTY_WORD));
    List<Term> merged = merged(options);
    if (merged.size() > 1 && depth < DEEPEST) {
      merged = shared(shared(merged, true, depth), false, depth);
    }
    Term all = merged.size() < 2 ? Term.union(merged) : made(Term.union(merged), merged, "");
    if (optional && merged.size() > 1 && !isNullable(all)) {
      // An option that repeats from one can take the empty word at no cost.
      for (int i = 0; i < merged.size(); i++) {
        if (min(merged.get(i)) == 1 && max(merged.get(i)) > 1) {
          List<Term> widened = new ArrayList<>(merged);
          widened.set(i, counted(merged.get(i).body(), 0, merged.get(i).max()));
          return made(Term.union(widened), widened, "");
        }
      }
    }
    return optional ? repeat(all, 0, 1) : all;
  }

  /** Joins the classes, and repeats of one body whose counts meet. */
  private List<Term> merged(Set<Term> options) {
    Map<Term, List<Term>> byBody = new LinkedHashMap<>();
    for (Term option : options) {
      byBody.computeIfAbsent(body(option), body -> new ArrayList<>()).add(option);
    }
    List<Term> merged = new ArrayList<>();
    List<CodePointSet> classes = new ArrayList<>();
    int classPlace = 0;
    for (var group : byBody.entrySet()) {
      List<Term> repeats = group.getValue();
      repeats.sort(Comparator.comparingLong(Simplifier::min));
      for (int i = 0; i < repeats.size(); ) {
        long min = min(repeats.get(i));
        long max = max(repeats.get(i++));
        for (; i < repeats.size() && min(repeats.get(i)) - 1 <= max; i++) {
          max = Math.max(max, max(repeats.get(i)));
        }
        Term joined = counted(group.getKey(), min, max);
        if (joined.kind() == Term.Kind.LETTERS) {
          classPlace = classes.isEmpty() ? merged.size() : classPlace;
          classes.add(joined.letters());
        } else {
          merged.add(joined);
        }
      }
    }
    if (!classes.isEmpty()) {
      merged.add(classPlace, letters(CodePointSet.unionOf(classes)));
    }
    return merged;
  }

  /** Lets the options with one first or last factor share all that they have in common there. */
  private List<Term> shared(List<Term> options, boolean atStart, int depth) {
    Map<Term, List<Term>> groups = new LinkedHashMap<>();
    for (Term option : options) {
      groups.computeIfAbsent(at(factors(option), 0, atStart), end -> new ArrayList<>()).add(option);
    }
    List<Term> result = new ArrayList<>();
    for (List<Term> group : groups.values()) {
      Term joined = group.size() == 1 ? group.get(0) : joined(group, atStart, depth);
      double apart = group.stream().mapToDouble(option -> length(option) + 1).sum() - 1;
      // Alone, the options would need brackets that the joined term does not.
      if (length(joined) <= apart + (groups.size() == 1 && depth > 0 ? 2 : 0)) {
        result.add(joined);
      } else {
        result.addAll(group);
      }
    }
    return result;
  }

  private Term joined(List<Term> group, boolean atStart, int depth) {
    List<Term> first = factors(group.get(0));
    int common = first.size();
    for (Term option : group) {
      List<Term> row = factors(option);
      int same = 0;
      while (same < Math.min(common, row.size())
          && at(row, same, atStart) == at(first, same, atStart)) {
        same++;
      }
      common = same;
    }
    List<Term> rests = new ArrayList<>();
    for (Term option : group) {
      List<Term> row = factors(option);
      rests.add(
          concat(atStart ? row.subList(common, row.size()) : row.subList(0, row.size() - common)));
    }
    Term rest = union(rests, depth + 1);
    Term end =
        concat(
            atStart
                ? first.subList(0, common)
                : first.subList(first.size() - common, first.size()));
    return atStart ? concat(end, rest) : concat(rest, end);
  }

  private static Term at(List<Term> row, int index, boolean fromStart) {
    return row.get(fromStart ? index : row.size() - 1 - index);
  }
}
