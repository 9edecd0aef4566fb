package dev.kleene.search;

import dev.kleene.derivative.Derivatives;
import dev.kleene.derivative.Expr;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.term.Partition;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest word of a plain term with huge counters that a small automaton accepts too. Each
 * subterm gets a sparse matrix: its shortest word from each state to each. A row is a product, and
 * a counter a power by squaring.
 *
 * <p>Example: {@code (ab){500000}} takes the start of {@code ~((abab)*)} only to itself, which does
 * not accept.
 */
final class Transfer {
  private static final int MOST_STATES = 2000;
  private static final long STEPS_FOR_STATES = 1_000_000;
  private static final long STEPS_FOR_MATRICES = 15_000_000;

  /** A shortest word of both, or null if they have none in common. */
  record Outcome(@Nullable Node word) {}

  /** For each state, the states that some word leads to, each with a shortest such word. */
  private record Matrix(List<Map<Integer, Node>> rows) {}

  private final Partition partition;

  /** For each state and class, the next state; negative where none is. */
  private final List<int[]> moves;

  private final Budget budget;

  private Transfer(Partition partition, List<int[]> moves, Budget budget) {
    this.partition = partition;
    this.moves = moves;
    this.budget = budget;
  }

  /** Returns null if that is too much work. */
  static @Nullable Outcome shortest(Term term, Expr other, Derivatives derivatives, Budget budget) {
    long stopAt = budget.steps() + STEPS_FOR_STATES;
    Partition partition = derivatives.partition();
    List<Expr> states = new ArrayList<>(List.of(other));
    Map<Expr, Integer> numbers = new HashMap<>(Map.of(other, 0));
    List<int[]> moves = new ArrayList<>();
    while (moves.size() < states.size()) {
      if (states.size() > MOST_STATES || budget.steps() > stopAt) {
        return null;
      }
      int[] targets = budget.ints(partition.size());
      for (int c = 0; c < targets.length; c++) {
        budget.work(6);
        Expr next = derivatives.step(states.get(moves.size()), c);
        if (!next.isNothing() && numbers.putIfAbsent(next, states.size()) == null) {
          states.add(next);
        }
        targets[c] = numbers.getOrDefault(next, -1);
      }
      moves.add(targets);
    }
    return budget.attempted(
        STEPS_FOR_MATRICES,
        share -> {
          Transfer transfer = new Transfer(partition, moves, share);
          Node best = null;
          for (var way : Terms.fold(term, share, transfer::matrix).rows.get(0).entrySet()) {
            if (states.get(way.getKey()).accepts()) {
              best = best == null ? way.getValue() : shorter(best, way.getValue());
            }
          }
          return new Outcome(best);
        });
  }

  private static Node shorter(Node one, Node other) {
    return other.size() < one.size() ? other : one;
  }

  private Matrix matrix(Term term, List<Matrix> parts) {
    return switch (term.kind()) {
      case LETTERS -> letters(partition.classesOf(term.letters(), budget));
      case CONCAT -> parts.stream().reduce(this::product).orElseGet(this::identity);
      case UNION -> parts.stream().reduce(this::sum).orElseThrow();
      case REPEAT -> {
        // A shortest way through rounds that may be left out meets no state twice.
        long optional = Math.min(term.max() - term.min(), moves.size());
        yield product(
            power(parts.get(0), term.min()), power(sum(identity(), parts.get(0)), optional));
      }
      default -> throw new IllegalArgumentException("not plain: " + term.kind());
    };
  }

  private Matrix zero() {
    budget.work(10L * moves.size());
    budget.allocate(56L * moves.size());
    List<Map<Integer, Node>> rows = new ArrayList<>();
    moves.forEach(state -> rows.add(new TreeMap<>()));
    return new Matrix(rows);
  }

  private Matrix identity() {
    Matrix identity = zero();
    for (int state = 0; state < moves.size(); state++) {
      identity.rows.get(state).put(state, Node.EMPTY);
    }
    return identity;
  }

  private Matrix letters(BitSet classes) {
    Matrix matrix = zero();
    for (int c = classes.nextSetBit(0); c >= 0; c = classes.nextSetBit(c + 1)) {
      budget.work(10L * moves.size());
      Node letter = Node.of(partition.letter(c));
      for (int state = 0; state < moves.size(); state++) {
        if (moves.get(state)[c] >= 0) {
          matrix.rows.get(state).putIfAbsent(moves.get(state)[c], letter);
        }
      }
    }
    return matrix;
  }

  private Matrix sum(Matrix left, Matrix right) {
    Matrix sum = zero();
    for (int state = 0; state < moves.size(); state++) {
      Map<Integer, Node> row = sum.rows.get(state);
      row.putAll(left.rows.get(state));
      right.rows.get(state).forEach((target, word) -> row.merge(target, word, Transfer::shorter));
      budget.work(20L * row.size());
      budget.allocate(56L * row.size());
    }
    return sum;
  }

  private Matrix product(Matrix left, Matrix right) {
    Matrix product = zero();
    for (int state = 0; state < moves.size(); state++) {
      Map<Integer, Node> row = product.rows.get(state);
      for (var first : left.rows.get(state).entrySet()) {
        for (var second : right.rows.get(first.getKey()).entrySet()) {
          budget.work(10);
          Node known = row.get(second.getKey());
          long size = first.getValue().size() + second.getValue().size();
          if (size >= Node.HUGE) {
            throw Refusals.limit("these words are too long to compare by length");
          } else if (known == null || size < known.size()) {
            row.put(second.getKey(), joined(first.getValue(), second.getValue()));
          }
        }
      }
    }
    return product;
  }

  private Node joined(Node left, Node right) {
    budget.work(30);
    budget.allocate(56 + Node.BYTES);
    return left == right ? Node.power(left, BigInteger.TWO) : Node.concat(left, right);
  }

  private Matrix power(Matrix base, long exponent) {
    Matrix power = identity();
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = product(power, power);
      power = (exponent & bit) == 0 ? power : product(power, base);
    }
    return power;
  }
}
