package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Atomic groups as ordinary terms. A backtracking engine keeps the first match in its order of
 * trying, and a match is the first just if at none of its choices an earlier one would have led to
 * a match. So each later choice is guarded by a negative lookahead: the earlier choice, then the
 * rest of the group. {@code (?>a|ab)} becomes {@code a|(?!a)ab}, and {@code a*+} becomes {@code
 * a*(?!a)}.
 *
 * <p>A guard holds the rest of its group, so the result is quadratic in the group, with counted
 * repeats written out unless they end the group or have no choice.
 */
final class FirstMatch {
  /** What an engine does after a round of a repeat that matched nothing. */
  enum Loops {
    /** It leaves the repeat, even below the least count. */
    JAVA,
    /** It leaves the repeat once the least count is reached. */
    PYTHON,
    /** The same, unless the repeat has a greatest count. */
    PCRE
  }

  /** A repeat as it was written, which its term may not show. */
  record Repeat(Term body, long min, long max, boolean lazy) {}

  /** A part of the group, and what must follow if it matches nothing and if it matches letters. */
  private record PartInContext(Term term, Term afterNothing, Term afterLetters) {
    PartInContext(Term term, Term after) {
      this(term, after, after);
    }
  }

  /** The goals that a goal needs, and how their results make its own. */
  private record Plan(List<PartInContext> parts, Function<List<Term>, Term> join) {}

  /** What follows at the end of the group: it holds anywhere. */
  private static final Term DONE = Term.EMPTY_WORD;

  private final Loops loops;
  private final Budget budget;
  private final Map<Term, Repeat> repeats = new HashMap<>();
  private final Map<Term, Term> contents = new HashMap<>();
  private boolean unordered;

  FirstMatch(Loops loops, Budget budget) {
    this.loops = loops;
    this.budget = budget;
  }

  /** Returns the term of a repeat. Laziness changes only which match is found first. */
  Term repeat(Term body, long min, long max, boolean lazy) {
    Term term = loops == Loops.JAVA ? javaRepeat(body, min, max) : Term.repeat(body, min, max);
    if (lazy || term.kind() != Term.Kind.REPEAT) {
      budget.allocate(2L * Term.BYTES);
      repeats.put(term, new Repeat(body, min, max, lazy));
    }
    return term;
  }

  /** The JDK leaves a loop after a round that matches nothing, even below the least count. */
  private static Term javaRepeat(Term body, long min, long max) {
    if (min < 2 || !body.looks() || !body.mayBeEmpty()) {
      return Term.repeat(body, min, max);
    }
    Term round = lettersOf(body);
    return Term.union(
        Term.repeat(round, min, max), Term.concat(Term.repeat(round, 0, min - 1), nothingOf(body)));
  }

  /** Returns null if the body has an intersection or a complement. */
  @Nullable Term atomic(Term body) {
    if (!hasChoice(body)) {
      return body;
    }
    Term first =
        Terms.<Plan, Term>foldTree(
            plan(new PartInContext(body, DONE)),
            budget,
            plan -> plan.parts.stream().map(this::plan).toList(),
            (plan, parts) -> plan.join.apply(parts));
    Term own = Term.repeat(first, 1, 1);
    contents.put(own, body);
    return unordered ? null : own;
  }

  /** Returns the repeat that was written for the term, or null if it is none. */
  @Nullable Repeat asRepeat(Term term) {
    boolean plain = term.kind() == Term.Kind.REPEAT && !contents.containsKey(term);
    return repeats.getOrDefault(
        term, plain ? new Repeat(term.body(), term.min(), term.max(), false) : null);
  }

  /** Returns the parts of a term as they were written, without what only looks around. */
  List<Term> written(Term term) {
    Repeat repeat = asRepeat(term);
    Term only = repeat != null ? repeat.body : contents.get(term);
    if (only != null) {
      return List.of(only);
    }
    return term.isLookaround() || term.kind() == Term.Kind.ANCHOR ? List.of() : term.children();
  }

  private boolean hasChoice(Term root) {
    return Terms.<Boolean>fold(
        root,
        budget,
        term -> contents.containsKey(term) ? List.of() : written(term),
        (term, parts) -> parts.contains(true) || isChoice(term));
  }

  /** Tells whether the operator at the top, as it was written, can match in several ways. */
  boolean isChoice(Term term) {
    Repeat repeat = asRepeat(term);
    return repeat != null
        ? repeat.min != repeat.max
        : term.kind() == Term.Kind.UNION || isBoolean(term);
  }

  private static boolean isBoolean(Term term) {
    return term.kind() == Term.Kind.INTERSECTION || term.kind() == Term.Kind.COMPLEMENT;
  }

  private Plan plan(PartInContext goal) {
    budget.work(100);
    budget.allocate(8L * Term.BYTES);
    Term term = goal.term;
    Term afterLetters = goal.afterLetters;
    Term afterNothing = term.mayBeEmpty() ? goal.afterNothing : afterLetters;
    Repeat repeat = asRepeat(term);
    if (repeat != null && hasChoice(term)) {
      return repeat.min > 0
          ? required(repeat, afterNothing, afterLetters)
          : optional(repeat, afterNothing, afterLetters);
    } else if (repeat == null && term.kind() == Term.Kind.UNION) {
      return options(term.children(), afterNothing, afterLetters);
    } else if (term.kind() == Term.Kind.CONCAT && term != Term.EMPTY_WORD) {
      return sequence(term.children(), afterNothing, afterLetters);
    }
    unordered |= isBoolean(term);
    return new Plan(List.of(), none -> term);
  }

  private Plan options(List<Term> options, Term afterNothing, Term afterLetters) {
    return new Plan(
        options.stream()
            .map(option -> new PartInContext(option, afterNothing, afterLetters))
            .toList(),
        firsts -> {
          Term later = firsts.get(firsts.size() - 1);
          for (int i = firsts.size() - 2; i >= 0; i--) {
            Term fails = Anchors.notAhead(then(options.get(i), afterNothing, afterLetters));
            later = Term.union(firsts.get(i), Term.concat(fails, later));
          }
          return later;
        });
  }

  private Plan sequence(List<Term> parts, Term afterNothing, Term afterLetters) {
    if (afterNothing != afterLetters) {
      budget.work(parts.size());
      Term tail = Term.concat(parts.subList(1, parts.size()));
      return new Plan(
          List.of(
              new PartInContext(
                  parts.get(0), then(tail, afterNothing, afterLetters), then(tail, afterLetters)),
              new PartInContext(tail, afterNothing, afterLetters),
              new PartInContext(tail, afterLetters)),
          firsts ->
              Term.union(
                  Term.concat(nothingOf(firsts.get(0)), firsts.get(1)),
                  Term.concat(lettersOf(firsts.get(0)), firsts.get(2))));
    }
    PartInContext[] goals = new PartInContext[parts.size()];
    Term after = afterLetters;
    for (int i = goals.length - 1; i >= 0; i--) {
      goals[i] = new PartInContext(parts.get(i), after);
      after = then(parts.get(i), after);
    }
    return new Plan(List.of(goals), Term::concat);
  }

  private Plan required(Repeat repeat, Term afterNothing, Term afterLetters) {
    Term body = repeat.body;
    if (loops == Loops.JAVA && body.mayBeEmpty()) {
      Term rest = rest(repeat, 1);
      return new Plan(
          List.of(
              new PartInContext(body, afterNothing, then(rest, afterLetters)),
              new PartInContext(rest, afterLetters)),
          firsts ->
              Term.union(
                  Term.concat(lettersOf(firsts.get(0)), firsts.get(1)), nothingOf(firsts.get(0))));
    }
    long rounds = hasChoice(body) ? 1 : repeat.min;
    Term head = rounds == 1 ? body : Term.repeat(body, rounds, rounds);
    return sequence(List.of(head, rest(repeat, rounds)), afterNothing, afterLetters);
  }

  private Plan optional(Repeat repeat, Term afterNothing, Term afterLetters) {
    Term body = repeat.body;
    boolean endless = repeat.max == Term.UNBOUNDED;
    if (repeat.max == 0 || (repeat.lazy && afterNothing == DONE)) {
      return new Plan(List.of(), none -> Term.EMPTY_WORD);
    }
    Term rest = rest(repeat, 1);
    Term afterRound = then(rest, afterLetters);
    if (afterNothing == afterLetters && (endless || afterLetters == DONE)) {
      // Every round is followed by the same, so one term serves for all.
      return new Plan(
          List.of(new PartInContext(body, afterNothing, afterRound)),
          firsts -> {
            Term round = lettersOf(firsts.get(0));
            if (repeat.lazy) {
              return Term.star(Term.concat(Anchors.notAhead(afterLetters), round));
            }
            Term stop = Anchors.notAhead(then(body.mayBeEmpty() ? round : body, afterRound));
            return endless
                ? Term.concat(Term.star(round), stop)
                : Term.union(
                    Term.repeat(round, repeat.max, repeat.max),
                    Term.concat(Term.repeat(round, 0, repeat.max - 1), stop));
          });
    } else if (repeat.max == 1 || !body.mayBeEmpty() || (loops == Loops.PCRE && !endless)) {
      Term more = Term.concat(body, rest);
      return options(
          repeat.lazy ? List.of(Term.EMPTY_WORD, more) : List.of(more, Term.EMPTY_WORD),
          afterNothing,
          afterLetters);
    }
    return new Plan(
        List.of(
            new PartInContext(body, afterNothing, afterRound),
            new PartInContext(rest, afterLetters)),
        firsts -> {
          Term round = lettersOf(firsts.get(0));
          Term more = Term.concat(round, firsts.get(1));
          return repeat.lazy
              ? Term.union(Term.EMPTY_WORD, Term.concat(Anchors.notAhead(afterNothing), more))
              : Term.union(more, Anchors.notAhead(then(round, afterRound)));
        });
  }

  /** Returns the repeat after some rounds. */
  private Term rest(Repeat repeat, long rounds) {
    long max = repeat.max == Term.UNBOUNDED ? repeat.max : repeat.max - rounds;
    return max == 0
        ? Term.EMPTY_WORD
        : repeat(repeat.body, Math.max(0, repeat.min - rounds), max, repeat.lazy);
  }

  private static Term then(Term term, Term after) {
    if (after != DONE) {
      return Term.concat(term, after);
    }
    boolean holdsAnywhere =
        (term.isPlain() && term.mayBeEmpty())
            || (term.kind() == Term.Kind.REPEAT && term.min() == 0);
    return holdsAnywhere ? DONE : term;
  }

  private static Term then(Term term, Term afterNothing, Term afterLetters) {
    return afterNothing == afterLetters || !term.mayBeEmpty()
        ? then(term, afterLetters)
        : Term.union(then(nothingOf(term), afterNothing), then(lettersOf(term), afterLetters));
  }

  private static Term nothingOf(Term term) {
    return term.mayBeEmpty() ? Term.intersection(term, Term.EMPTY_WORD) : Term.NOTHING;
  }

  private static Term lettersOf(Term term) {
    return term.mayBeEmpty()
        ? Term.intersection(term, Term.repeat(Term.ANY_LETTER, 1, Term.UNBOUNDED))
        : term;
  }
}
