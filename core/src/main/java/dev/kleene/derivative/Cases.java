package dev.kleene.derivative;

import dev.kleene.derivative.Expr.Kind;
import dev.kleene.limit.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes a state apart into a bounded number of cases, each as near to a bare intersection as it can
 * be brought. Every word of a case is a word of the state, and some case has a shortest one.
 *
 * <p>A case is put in {@link NormalForm} and dropped if {@link Inclusion} rules it out. Else the
 * first of these that applies is done to it: a union is split, plain parts around an intersection
 * are set aside, letters that its words start or end with are peeled off, a choice among
 * intersections is made, or De Morgan's law splits an excluded intersection.
 *
 * <p>Example: {@code Ab&Bb&~((A&C)b)} loses its {@code b}, and then has the cases {@code A&B&~A},
 * which is ruled out, and {@code A&B&~C}.
 */
public final class Cases {
  private static final int MOST_CASES = 300;
  private static final int MOST_SPLITS = 8;
  private static final int MOST_PEELS = 40;

  /** An end that can leave more states than this is no affix. */
  private static final int FEW_ENDINGS = 3;

  /** A case may grow for so many forced letters before it shrinks. */
  private static final int PATIENCE = 24;

  /** The words of {@code state} between a word of one plain expression and a word of another. */
  public record Case(Expr before, Expr state, Expr after) {}

  private final Derivatives derivatives;
  private final Algebra algebra;
  private final Conjuncts formulas;
  private final Rows rows;
  private final NormalForm normalForm;
  private final Inclusion inclusion;
  private final ExprFold<Long> sizes;
  private final Budget budget;
  private final List<Case> pending = new ArrayList<>();
  private int splits;
  private int peels;
  private int forks;

  private Cases(Derivatives derivatives, Budget budget) {
    this.derivatives = derivatives;
    this.algebra = derivatives.algebra();
    this.formulas = new Conjuncts(derivatives);
    this.rows = new Rows(algebra, budget);
    this.normalForm = new NormalForm(algebra, rows, budget);
    this.inclusion = new Inclusion(algebra, rows, budget);
    this.sizes = new ExprFold<>(Cases::size, 16, budget);
    this.budget = budget;
  }

  /** Returns the cases of the start. */
  public static List<Case> of(Derivatives derivatives, Budget budget) {
    return new Cases(derivatives, budget).all();
  }

  private List<Case> all() {
    pending.add(new Case(algebra.empty, derivatives.start(), algebra.empty));
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < pending.size(); i++) {
      Case next = pending.get(i);
      // The normal form would join the options of a union that are to become cases.
      if (next.state.kind == Kind.OR && replace(next, List.of(next.state.items))) {
        continue;
      }
      Case normal = new Case(next.before, normalForm.of(next.state), next.after);
      if (isRuledOut(next.state) || isRuledOut(normal.state)) {
        continue;
      }
      if (normal.state.accepts()) {
        cases.add(new Case(next.before, algebra.empty, next.after));
      } else if (!(strip(normal) || peel(normal, false) || peel(normal, true) || split(normal))) {
        cases.add(normal);
      }
    }
    return cases;
  }

  /** Puts those states in place of that of a case, if there is room for them. */
  private boolean replace(Case whole, List<Expr> states) {
    if (pending.size() + states.size() > MOST_CASES) {
      return false;
    }
    states.forEach(state -> pending.add(new Case(whole.before, state, whole.after)));
    return true;
  }

  private boolean isRuledOut(Expr state) {
    for (Expr side : state.sides()) {
      if (side.kind == Kind.NOT && inclusion.holds(side.items[0], state)) {
        return true;
      }
    }
    return state.isNothing();
  }

  /** The parts of a row are independent, so each takes its shortest word. */
  private boolean strip(Case whole) {
    Expr state = whole.state;
    if (state.plain || pending.size() >= MOST_CASES) {
      return false;
    } else if (state.kind == Kind.SCOPED) {
      return state.items[0].head() == algebra.anything && stripAnyText(whole);
    } else if (state.kind == Kind.LOOP) {
      return state.min == 1 && replace(whole, List.of(state.items[0]));
    }
    List<Expr> parts = rows.parts(state);
    int all = parts.size();
    parts.removeIf(Expr::accepts);
    int from = 0;
    int to = parts.size();
    while (from < to && parts.get(from).plain) {
      from++;
    }
    while (from < to && parts.get(to - 1).plain) {
      to--;
    }
    if (to - from == all) {
      return false;
    }
    pending.add(
        new Case(
            algebra.concat(whole.before, rows.row(parts.subList(0, from))),
            rows.row(parts.subList(from, to)),
            algebra.concat(rows.row(parts.subList(to, parts.size())), whole.after)));
    return true;
  }

  /** Any text before a lookbehind matters only by the trackers that it leaves, if those are few. */
  private boolean stripAnyText(Case whole) {
    List<Expr> trackers = new ArrayList<>(List.of(whole.state.items[1]));
    List<Expr> texts = new ArrayList<>(List.of(whole.before));
    for (int i = 0; i < trackers.size(); i++) {
      for (int c = 0; c < derivatives.partition().size(); c++) {
        budget.work(trackers.size());
        Expr next = derivatives.stepTrackers(trackers.get(i), c);
        if (!trackers.contains(next)) {
          trackers.add(next);
          texts.add(algebra.concat(texts.get(i), letter(c)));
        }
        if (trackers.size() > MOST_SPLITS) {
          return false;
        }
      }
    }
    Expr rest = algebra.tail(whole.state.items[0]);
    for (int i = 0; i < trackers.size(); i++) {
      pending.add(new Case(texts.get(i), derivatives.stateOf(rest, trackers.get(i)), whole.after));
    }
    return true;
  }

  private Expr letter(int letterClass) {
    BitSet letter = new BitSet();
    letter.set(letterClass);
    return algebra.set(letter);
  }

  /** Takes letters off one end, if few states can be left and each is smaller. */
  private boolean peel(Case whole, boolean fromEnd) {
    Expr start = peels == MOST_PEELS ? null : fromEnd ? rows.reverse(whole.state) : whole.state;
    if (start == null) {
      return false;
    }
    Map<Expr, Expr> endings = endings(start);
    if (endings == null || (endings.size() > 1 && forks == MOST_SPLITS)) {
      return false;
    }
    List<Case> peeled = new ArrayList<>();
    for (var ending : endings.entrySet()) {
      List<Expr> letters = new ArrayList<>(List.of(ending.getValue()));
      Expr rest = smallestAfterForced(ending.getKey(), letters);
      if (sizes.of(rest) >= sizes.of(start)) {
        return false;
      }
      Expr affix = rows.row(letters);
      peeled.add(
          fromEnd
              ? new Case(whole.before, mirror(rest), algebra.concat(mirror(affix), whole.after))
              : new Case(algebra.concat(whole.before, affix), rest, whole.after));
    }
    peels++;
    forks += peeled.size() > 1 ? 1 : 0;
    pending.addAll(peeled);
    return true;
  }

  private Expr mirror(Expr state) {
    return Objects.requireNonNull(rows.reverse(state));
  }

  /** Returns the states after one letter, each with a letter that leads there; null if many. */
  private @Nullable Map<Expr, Expr> endings(Expr state) {
    Map<Expr, Expr> endings = new LinkedHashMap<>();
    for (int c = 0; c < derivatives.partition().size(); c++) {
      budget.work(2);
      Expr next = derivatives.step(state, c);
      if (!next.isNothing() && !endings.containsKey(next)) {
        if (endings.size() == FEW_ENDINGS) {
          return null;
        }
        endings.put(next, letter(c));
      }
    }
    return endings;
  }

  /** Follows the letters that leave no choice, and adds those that lead to the smallest state. */
  private Expr smallestAfterForced(Expr start, List<Expr> letters) {
    Expr smallest = start;
    List<Expr> since = new ArrayList<>();
    for (Expr state = start; since.size() < PATIENCE && !state.accepts(); ) {
      Map<Expr, Expr> endings = endings(state);
      if (endings == null || endings.size() != 1) {
        break;
      }
      state = endings.keySet().iterator().next();
      since.addAll(endings.values());
      if (sizes.of(state) < sizes.of(smallest)) {
        smallest = state;
        letters.addAll(since);
        since.clear();
      }
    }
    return smallest;
  }

  /** A loop that must still go round counts for more than one that need not. */
  private static long size(Expr expr, List<Long> items) {
    if (expr.kind == Kind.SCOPED) {
      return items.get(0);
    }
    long size = expr.kind == Kind.LOOP && expr.min > 0 ? 2 : 1;
    for (long item : items) {
      size = Facts.sum(size, item);
    }
    return size;
  }

  /** Splits at the first conjunct that is a choice among intersections, or an excluded one. */
  private boolean split(Case whole) {
    List<Expr> conjuncts = formulas.of(whole.state);
    for (int i = 0; i < conjuncts.size() && splits < MOST_SPLITS; i++) {
      List<Expr> choices = choices(conjuncts.get(i));
      if (choices.size() > 1 && pending.size() + choices.size() <= MOST_CASES) {
        conjuncts.remove(i);
        Expr rest = formulas.join(conjuncts);
        splits++;
        return replace(whole, choices.stream().map(choice -> algebra.and(rest, choice)).toList());
      }
    }
    return false;
  }

  private List<Expr> choices(Expr conjunct) {
    if (conjunct.kind == Kind.NOT && conjunct.items[0].kind == Kind.AND) {
      return formulas.of(conjunct.items[0]).stream().map(algebra::not).toList();
    }
    return conjunct.plain
        ? List.of()
        : conjunct.kind == Kind.OR ? List.of(conjunct.items) : rows.spread(conjunct, true);
  }
}
