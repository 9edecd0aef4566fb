package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import java.util.ArrayList;
import java.util.List;

/**
 * The states of a language and the steps between them. A state is an expression without open
 * lookarounds: the language of all that may still follow.
 *
 * <p>With lookarounds, whether an expression matches the empty span is not yes or no but a
 * <i>condition</i>: the language that the rest of the text must be in. Stepping past such an
 * expression leaves the derivative of its condition behind as a lookahead. A lookbehind on R is
 * answered by a <i>tracker</i>, the derivative of "any text, then R" by the text so far; its
 * condition is the tracker's. So the two nest in any way.
 */
public final class Derivatives {
  private final Partition partition;
  private final Algebra algebra;
  private final Memo memo;
  private final Expr noTrackers;
  private final Expr start;
  private final List<Embedded> automata;

  // Operations below the number of classes are the derivatives; these come after them.

  private final int condition;

  /** Whether the expression matches the empty span at the end of the text. */
  private final int atEnd;

  /** An expression that is to match all the rest, with its lookaheads as intersections. */
  private final int whole;

  /** The same as a state: what can be settled here is, and the remainder is scoped. */
  private final int state;

  /** Keeps an option for each count of a loop, as a search that follows each alone needs. */
  public Derivatives(Regular language, Partition partition, Budget budget) {
    this(language, partition, false, budget);
  }

  /** With {@code joinsCounts} states stay small along one text; see {@link Ranges}. */
  public Derivatives(Regular language, Partition partition, boolean joinsCounts, Budget budget) {
    this.partition = partition;
    this.algebra = new Algebra(partition.size(), joinsCounts, budget);
    this.condition = partition.size();
    this.atEnd = condition + 1;
    this.whole = condition + 2;
    this.state = condition + 3;
    this.memo = new Memo(new Rules(), state + 1, algebra.nothing, budget);
    this.noTrackers = algebra.make(Kind.TRACKERS);
    Translation translation = new Translation(algebra, partition, budget);
    Expr expr = translation.translate(language.term());
    this.automata = translation.automata();
    Expr trackers = translation.trackers();
    this.start =
        expr.looks ? memo.evaluate(state, memo.evaluate(whole, expr, trackers), trackers) : expr;
  }

  public Partition partition() {
    return partition;
  }

  public Expr start() {
    return start;
  }

  public Expr step(Expr from, int letterClass) {
    return from.mayStartWith(letterClass)
        ? memo.evaluate(letterClass, from, noTrackers)
        : algebra.nothing;
  }

  /** Returns the trackers one letter later. */
  Expr stepTrackers(Expr trackers, int letterClass) {
    return memo.evaluate(letterClass, trackers, trackers);
  }

  /** Returns the state in which an expression is to match all the rest, under those trackers. */
  Expr stateOf(Expr expr, Expr trackers) {
    return expr.looks ? memo.evaluate(state, expr, trackers) : expr;
  }

  Algebra algebra() {
    return algebra;
  }

  private final class Rules implements Memo.Rules {
    @Override
    public Expr apply(int operation, Expr expr, Expr trackers) {
      if (expr.kind == Kind.OR || expr.kind == Kind.AND || expr.kind == Kind.NOT) {
        List<Expr> items = new ArrayList<>(expr.items.length);
        for (Expr item : expr.items) {
          items.add(need(operation, item, trackers));
        }
        if (memo.isMissing()) {
          return expr;
        }
        return expr.kind == Kind.OR
            ? algebra.or(items)
            : expr.kind == Kind.AND ? algebra.and(items) : algebra.not(items.get(0));
      } else if (operation < condition) {
        return derivative(operation, expr, trackers);
      } else if (operation == whole) {
        return whole(expr, trackers);
      } else if (operation == state) {
        return state(expr, trackers);
      }
      return emptySpan(operation, expr, trackers);
    }
  }

  /** Answers the easy cases on the spot, so that they take no room in the memo. */
  private Expr need(int operation, Expr expr, Expr trackers) {
    if (operation < condition) {
      if (!expr.mayStartWith(operation)) {
        return algebra.nothing;
      } else if (expr.kind == Kind.SET) {
        return expr.set().get(operation) ? algebra.empty : algebra.nothing;
      } else if (expr.kind == Kind.CONCAT && expr.items[0].kind == Kind.SET) {
        return expr.items[0].set().get(operation) ? expr.items[1] : algebra.nothing;
      } else if (expr == algebra.anything || (expr.longest == 0 && expr.kind != Kind.TRACKERS)) {
        return algebra.truth(expr == algebra.anything);
      }
    } else if (operation >= whole) {
      return expr.looks ? memo.need(operation, expr, trackers) : expr;
    } else if (expr.nullable || expr.shortest > 0) {
      return algebra.truth(expr.nullable);
    }
    return memo.need(operation, expr, trackers);
  }

  private Expr derivative(int letter, Expr expr, Expr trackers) {
    Expr[] items = expr.items;
    switch (expr.kind) {
      case CONCAT -> {
        Expr entered = need(letter, items[0], trackers);
        Expr passed = passing(letter, items[0], trackers);
        Expr rest = passed.isNothing() ? passed : need(letter, items[1], trackers);
        return memo.isMissing() ? expr : algebra.or(append(entered, items[1]), guard(passed, rest));
      }
      case LOOP -> {
        Expr entered = need(letter, items[0], trackers);
        // Rounds that match nothing count toward the least number, if their condition holds.
        Expr passed = expr.min < 2 ? algebra.nothing : passing(letter, items[0], trackers);
        if (memo.isMissing() || entered.isNothing()) {
          return algebra.nothing;
        }
        long max = expr.max == Expr.ENDLESS ? expr.max : expr.max - 1;
        Expr usual = append(entered, algebra.loop(items[0], Math.max(0, expr.min - 1), max));
        return passed.isNothing()
            ? usual
            : algebra.or(usual, guard(passed, append(entered, algebra.loop(items[0], 0, max))));
      }
      case TRACKERS -> {
        Expr[] stepped = new Expr[items.length];
        for (int i = 0; i < items.length; i++) {
          stepped[i] = need(letter, items[i], expr);
        }
        return memo.isMissing() ? expr : algebra.make(Kind.TRACKERS, stepped);
      }
      case SCOPED -> {
        Expr inner = need(letter, items[0], items[1]);
        Expr stepped = need(letter, items[1], items[1]);
        return memo.isMissing() ? expr : need(state, inner, stepped);
      }
      case SET -> {
        return need(letter, expr, trackers);
      }
      case STATE -> {
        return automata.get((int) (expr.min >>> 32)).step((int) expr.min, letter);
      }
      default -> {
        return algebra.nothing;
      }
    }
  }

  /** Returns what the text after the letter must be in, if the expression matches nothing here. */
  private Expr passing(int letter, Expr expr, Expr trackers) {
    return need(letter, need(condition, expr, trackers), trackers);
  }

  /** Concatenates option by option, so that a search can follow each alone. */
  private Expr append(Expr left, Expr right) {
    if (left.kind != Kind.OR) {
      return algebra.concat(left, right);
    }
    List<Expr> options = new ArrayList<>(left.items.length);
    for (Expr option : left.items) {
      options.add(algebra.concat(option, right));
    }
    return algebra.or(options);
  }

  /** Puts a lookahead before each option, merged with one already there so that none pile up. */
  private Expr guard(Expr rest, Expr expr) {
    if (rest == algebra.anything) {
      return expr;
    }
    List<Expr> options = new ArrayList<>();
    for (Expr option : expr.options()) {
      Expr head = option.head();
      if (head.kind == Kind.AHEAD) {
        Expr tail = option == head ? algebra.empty : option.items[1];
        options.add(algebra.concat(algebra.ahead(algebra.and(rest, head.items[0])), tail));
      } else {
        options.add(algebra.concat(algebra.ahead(rest), option));
      }
    }
    return algebra.or(options);
  }

  /** The condition, or its value at the end of the text. */
  private Expr emptySpan(int operation, Expr expr, Expr trackers) {
    return switch (expr.kind) {
      case CONCAT ->
          algebra.and(
              need(operation, expr.items[0], trackers), need(operation, expr.items[1], trackers));
      case AHEAD -> operation == condition ? expr.items[0] : need(atEnd, expr.items[0], trackers);
      case BEHIND -> {
        Expr holds = need(operation, trackers.items[(int) expr.min], trackers);
        yield expr.max == 1 ? algebra.not(holds) : holds;
      }
      default -> need(operation, expr.items[0], trackers);
    };
  }

  private Expr whole(Expr expr, Expr trackers) {
    Expr head = expr.head();
    Expr tail = need(whole, expr == head ? algebra.empty : expr.items[1], trackers);
    if (head.kind == Kind.AHEAD) {
      return algebra.and(need(whole, head.items[0], trackers), tail);
    }
    if (head.kind != Kind.OR || !head.looks || head.longest == 0 || memo.isMissing()) {
      return algebra.concat(head, tail);
    }
    List<Expr> options = new ArrayList<>();
    for (Expr option : head.items) {
      options.add(need(whole, algebra.concat(option, tail), trackers));
    }
    return algebra.or(options);
  }

  private Expr state(Expr expr, Expr trackers) {
    Expr head = expr.head();
    if (head.longest == 0) {
      return algebra.and(
          need(state, need(condition, head, trackers), trackers),
          need(state, expr == head ? algebra.empty : expr.items[1], trackers));
    }
    Expr accepts = need(atEnd, expr, trackers);
    if (memo.isMissing()) {
      return expr;
    }
    return algebra.make(Kind.SCOPED, accepts.nullable ? 1 : 0, 0, expr, needed(expr, trackers));
  }

  /** Blanks the trackers that the expression can no longer read, so that they split no states. */
  private Expr needed(Expr expr, Expr trackers) {
    if (expr.behinds == 0) {
      return noTrackers;
    }
    Expr[] kept = trackers.items.clone();
    long read = expr.behinds;
    for (int i = kept.length - 1; i >= 0; i--) {
      kept[i] = (read >>> i & 1) == 0 ? algebra.nothing : kept[i];
      read |= kept[i].behinds;
    }
    return algebra.make(Kind.TRACKERS, kept);
  }
}
