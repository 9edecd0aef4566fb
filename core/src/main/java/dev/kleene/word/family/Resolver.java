package dev.kleene.word.family;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the node of an expression, each defined word once, and leaves far members unbuilt. */
public final class Resolver {
  /** A member this close above the base cases is simply built. */
  private static final BigInteger NEAR = BigInteger.valueOf(4);

  private static final int ENTRY_BYTES = 200;
  private static final int FURTHEST_BACK = 100_000;

  private record Key(Symbol symbol, @Nullable BigInteger index) {
    // Written out because the generated methods cost tens of milliseconds at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && symbol == key.symbol && Objects.equals(index, key.index);
    }

    @Override
    public int hashCode() {
      return symbol.hashCode() + Objects.hashCode(index);
    }

    @Override
    public String toString() {
      return symbol.name() + (index == null ? "" : "(" + index + ")");
    }
  }

  private record Frame(@Nullable Key key, Iterator<Step> steps) {}

  private final Budget budget;

  /** A key without a value is being built. */
  private final Map<Key, @Nullable Node> built = new HashMap<>();

  private final Map<Symbol, Families> systems = new HashMap<>();

  /** Builds what {@link Families} start from; it has none itself, and leaves nothing unbuilt. */
  private final @Nullable Resolver thorough;

  private Resolver(@Nullable Resolver thorough, Budget budget) {
    this.thorough = thorough;
    this.budget = budget;
  }

  /** Returns a resolver that leaves nothing unbuilt. */
  static Resolver thorough(Budget budget) {
    return new Resolver(null, budget);
  }

  public static Node resolve(List<Step> expression, Budget budget) {
    Node word = new Resolver(thorough(budget), budget).evaluate(expression);
    KleeneException error = word.error();
    if (error != null) {
      throw error;
    }
    return word;
  }

  /** Returns the word, which is undefined if a base case is missing. */
  Node evaluate(List<Step> expression) {
    List<Node> stack = new ArrayList<>();
    Deque<Frame> frames = new ArrayDeque<>();
    frames.push(new Frame(null, expression.iterator()));
    while (!frames.isEmpty()) {
      budget.work(20);
      Frame frame = frames.element();
      Step step = frame.steps.hasNext() ? frame.steps.next() : null;
      if (step instanceof Step.Operation operation) {
        operation.apply(stack, budget);
      } else if (step instanceof Reference reference) {
        follow(reference, frames, stack);
      } else if (frames.pop().key != null) {
        built.put(frame.key, stack.get(stack.size() - 1));
      }
    }
    return stack.get(0);
  }

  private void follow(Reference reference, Deque<Frame> frames, List<Node> stack) {
    Symbol symbol = reference.symbol();
    BigInteger index = reference.index();
    Key caller = frames.element().key;
    if (reference.relative() && caller != null && caller.index != null) {
      index = caller.index.subtract(index);
    }
    Key key = new Key(symbol, index);
    Node known = built.get(key);
    List<Step> rule = symbol.rule(index);
    if (known != null) {
      stack.add(known);
    } else if (built.containsKey(key)) {
      throw reference.error("the definitions form a cycle: " + key + " needs itself");
    } else if (rule == null) {
      String needer = caller == null ? "" : caller + " needs " + key + ", but ";
      String message = "a base case is missing: " + needer + key + " has no rule";
      budget.allocate(1000);
      budget.work(reference.place()); // The message counts the lines up to there.
      stack.add(Node.undefined(reference.error(message)));
    } else {
      budget.allocate(ENTRY_BYTES);
      Node far = index == null || reference.relative() ? null : far(symbol, index);
      built.put(key, far);
      if (far == null) {
        frames.push(new Frame(key, rule.iterator()));
      } else {
        stack.add(far);
      }
    }
  }

  private @Nullable Node far(Symbol symbol, BigInteger index) {
    BigInteger height = index.subtract(symbol.lastBase());
    if (height.compareTo(NEAR) <= 0) {
      return null;
    }
    if (thorough == null) {
      Orbit.expectClimb(height, 1, budget);
      return null;
    }
    Families families = systems.get(symbol);
    if (families == null) {
      families = thorough.familiesOf(symbol);
      systems.put(symbol, families);
    }
    return member(families, index);
  }

  /** Returns family 0 at the index, or null if building it outright is cheaper than a matrix. */
  private @Nullable Node member(Families families, BigInteger index) {
    Node powers = SlowGrowth.of(families, index, budget);
    double matrix = Math.pow(families.count(), 2) * Math.pow(families.depth(), 3);
    if (powers != null || index.subtract(families.seedIndex()).doubleValue() <= matrix) {
      return powers;
    }
    long mark = budget.mark();
    Member member = new Member(families, 0, index);
    Node standIn = new Orbit(families, (left, right) -> true, budget).standIn(member);
    budget.releaseTo(mark);
    return standIn.error() != null ? standIn : Node.deferred(member);
  }

  /** Collects the families that one draws on, and builds the levels that they start from. */
  Families familiesOf(Symbol main) {
    List<Symbol> symbols = new ArrayList<>(List.of(main));
    Map<Symbol, Integer> numbers = new HashMap<>(Map.of(main, 0));
    List<List<Step>> rules = new ArrayList<>();
    BigInteger lastBase = BigInteger.ZERO;
    int depth = 1;
    for (int family = 0; family < symbols.size(); family++) {
      Symbol symbol = symbols.get(family);
      lastBase = lastBase.max(symbol.lastBase());
      List<Step> general = symbol.generalRule();
      List<Step> rule = new ArrayList<>();
      if (general == null) {
        general = List.of(Reference.at(symbol, symbol.lastBase().add(BigInteger.ONE)));
      }
      for (Step step : general) {
        budget.allocate(40);
        if (!(step instanceof Reference reference)) {
          rule.add(step);
        } else if (reference.relative()) {
          if (numbers.putIfAbsent(reference.symbol(), symbols.size()) == null) {
            symbols.add(reference.symbol());
          }
          int back = back(reference);
          depth = Math.max(depth, back);
          rule.add(new Step.Slot(Objects.requireNonNull(numbers.get(reference.symbol())), back));
        } else {
          rule.add(new Step.Constant(evaluate(List.of(step))));
        }
      }
      rules.add(rule);
    }
    List<Node[]> seed = new ArrayList<>();
    for (int offset = 0; offset < depth; offset++) {
      Node[] level = new Node[symbols.size()];
      BigInteger index = lastBase.add(BigInteger.valueOf(offset));
      for (int family = 0; family < level.length; family++) {
        level[family] = evaluate(List.of(Reference.at(symbols.get(family), index)));
      }
      seed.add(level);
    }
    BigInteger seedIndex = lastBase.add(BigInteger.valueOf(depth - 1L));
    for (Symbol symbol : symbols) {
      // One level up only general rules apply, so this reports any cycle among them.
      evaluate(List.of(Reference.at(symbol, seedIndex.add(BigInteger.ONE))));
    }
    return new Families(rules, Families.components(rules, true, budget).order(), seed, seedIndex);
  }

  private static int back(Reference reference) {
    BigInteger back = Objects.requireNonNull(reference.index());
    if (back.compareTo(BigInteger.valueOf(FURTHEST_BACK)) > 0) {
      throw Refusals.limit("a rule may look back at most " + FURTHEST_BACK + " indexes");
    }
    return back.intValue();
  }
}
