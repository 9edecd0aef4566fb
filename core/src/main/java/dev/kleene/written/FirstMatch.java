package dev.kleene.written;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.List;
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
  /** A part of the group, and what must follow if it matches nothing and if it matches letters. */
  private record PartInContext(Written part, Term afterNothing, Term afterLetters) {
    PartInContext(Written part, Term after) {
      this(part, after, after);
    }
  }

  /** The goals that a goal needs, and how their results make its own. */
  private record Plan(List<PartInContext> parts, Function<List<Term>, Term> join) {}

  /** What follows at the end of the group: it holds anywhere. */
  private static final Term DONE = Term.EMPTY_WORD;

  private final Parts parts;
  private final Budget budget;
  private boolean unordered;

  FirstMatch(Parts parts) {
    this.parts = parts;
    this.budget = parts.budget();
  }

  /** Returns null if the body has an intersection or a complement. */
  @Nullable Term of(Written body) {
    Term first =
        Terms.<Plan, Term>foldTree(
            plan(new PartInContext(body, DONE)),
            budget,
            plan -> plan.parts.stream().map(this::plan).toList(),
            (plan, firsts) -> plan.join.apply(firsts));
    return unordered ? null : first;
  }

  private Plan plan(PartInContext goal) {
    budget.work(100);
    budget.allocate(8L * Term.BYTES);
    Written part = goal.part.ungrouped();
    Term afterLetters = goal.afterLetters;
    Term afterNothing = part.term().mayBeEmpty() ? goal.afterNothing : afterLetters;
    unordered |= part.kind() == Written.Kind.UNORDERED;
    if (!part.hasChoice()) {
      return new Plan(List.of(), none -> part.term());
    }
    return switch (part.kind()) {
      case REPEAT ->
          part.counts().min() > 0
              ? required(part, afterNothing, afterLetters)
              : optional(part, afterNothing, afterLetters);
      case OPTIONS -> options(part.children(), afterNothing, afterLetters);
      case SEQUENCE -> sequence(part.children(), afterNothing, afterLetters);
      default -> new Plan(List.of(), none -> part.term());
    };
  }

  private Plan options(List<Written> options, Term afterNothing, Term afterLetters) {
    return new Plan(
        options.stream()
            .map(option -> new PartInContext(option, afterNothing, afterLetters))
            .toList(),
        firsts -> {
          Term later = firsts.get(firsts.size() - 1);
          for (int i = firsts.size() - 2; i >= 0; i--) {
            Term fails = notAhead(then(options.get(i).term(), afterNothing, afterLetters));
            later = Term.union(firsts.get(i), Term.concat(fails, later));
          }
          return later;
        });
  }

  private Plan sequence(List<Written> row, Term afterNothing, Term afterLetters) {
    if (afterNothing != afterLetters) {
      budget.work(row.size());
      Written tail = Written.sequence(row.subList(1, row.size()));
      return new Plan(
          List.of(
              new PartInContext(
                  row.get(0),
                  then(tail.term(), afterNothing, afterLetters),
                  then(tail.term(), afterLetters)),
              new PartInContext(tail, afterNothing, afterLetters),
              new PartInContext(tail, afterLetters)),
          firsts ->
              Term.union(
                  Term.concat(nothingOf(firsts.get(0)), firsts.get(1)),
                  Term.concat(lettersOf(firsts.get(0)), firsts.get(2))));
    }
    PartInContext[] goals = new PartInContext[row.size()];
    Term after = afterLetters;
    for (int i = goals.length - 1; i >= 0; i--) {
      goals[i] = new PartInContext(row.get(i), after);
      after = then(row.get(i).term(), after);
    }
    return new Plan(List.of(goals), Term::concat);
  }

  private Plan required(Written repeat, Term afterNothing, Term afterLetters) {
    Written body = repeat.body();
    if (parts.rules() == Rules.JAVA && body.term().mayBeEmpty()) {
      Written rest = rest(repeat, 1);
      return new Plan(
          List.of(
              new PartInContext(body, afterNothing, then(rest.term(), afterLetters)),
              new PartInContext(rest, afterLetters)),
          firsts ->
              Term.union(
                  Term.concat(lettersOf(firsts.get(0)), firsts.get(1)), nothingOf(firsts.get(0))));
    }
    long rounds = body.hasChoice() ? 1 : repeat.counts().min();
    Written head =
        rounds == 1 ? body : parts.repeat(body, new Written.Counts(rounds, rounds, false));
    return sequence(List.of(head, rest(repeat, rounds)), afterNothing, afterLetters);
  }

  private Plan optional(Written repeat, Term afterNothing, Term afterLetters) {
    Written body = repeat.body();
    long max = repeat.counts().max();
    boolean lazy = repeat.counts().lazy();
    boolean endless = max == Term.UNBOUNDED;
    boolean mayBeEmpty = body.term().mayBeEmpty();
    if (max == 0 || (lazy && afterNothing == DONE)) {
      return new Plan(List.of(), none -> Term.EMPTY_WORD);
    }
    Written rest = rest(repeat, 1);
    Term afterRound = then(rest.term(), afterLetters);
    if (afterNothing == afterLetters && (endless || afterLetters == DONE)) {
      // Every round is followed by the same, so one term serves for all.
      return new Plan(
          List.of(new PartInContext(body, afterNothing, afterRound)),
          firsts -> {
            Term round = lettersOf(firsts.get(0));
            if (lazy) {
              return Term.star(Term.concat(notAhead(afterLetters), round));
            }
            Term stop = notAhead(then(mayBeEmpty ? round : body.term(), afterRound));
            return endless
                ? Term.concat(Term.star(round), stop)
                : Term.union(
                    Term.repeat(round, max, max),
                    Term.concat(Term.repeat(round, 0, max - 1), stop));
          });
    } else if (max == 1 || !mayBeEmpty || (parts.rules() == Rules.PCRE && !endless)) {
      Written more = Written.sequence(List.of(body, rest));
      return options(
          lazy ? List.of(Written.EMPTY, more) : List.of(more, Written.EMPTY),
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
          return lazy
              ? Term.union(Term.EMPTY_WORD, Term.concat(notAhead(afterNothing), more))
              : Term.union(more, notAhead(then(round, afterRound)));
        });
  }

  /** Returns the repeat after some rounds. */
  private Written rest(Written repeat, long rounds) {
    Written.Counts all = repeat.counts();
    long max = all.max() == Term.UNBOUNDED ? all.max() : all.max() - rounds;
    return max == 0
        ? Written.EMPTY
        : parts.repeat(
            repeat.body(), new Written.Counts(Math.max(0, all.min() - rounds), max, all.lazy()));
  }

  private static Term notAhead(Term body) {
    return Term.wrap(Term.Kind.NOT_AHEAD, body);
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

  static Term nothingOf(Term term) {
    return term.mayBeEmpty() ? Term.intersection(term, Term.EMPTY_WORD) : Term.NOTHING;
  }

  static Term lettersOf(Term term) {
    return term.mayBeEmpty()
        ? Term.intersection(term, Term.repeat(Term.ANY_LETTER, 1, Term.UNBOUNDED))
        : term;
  }
}
