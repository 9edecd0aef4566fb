package dev.kleene.order;

import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.limit.LongIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a backtracking matcher tries, as an automaton: each path on a prefix of a text is one
 * try. A node is a state of the program and a {@linkplain Futures future}, which tells the choices
 * that are never reached because an earlier one succeeds.
 *
 * <p>A lookbehind reads the wrong way for that. So a node may also hold a <em>trail</em>: a try
 * inside a lookbehind, guessed at its far end and traced to the right. The path counts only if it
 * meets the main run where that asks the lookbehind; it is then <em>spent</em>, and follows the
 * rest of the text.
 */
public final class Tries {
  /**
   * The label of an edge. Edges can be taken on one text if they have the same move and share a
   * symbol; those of a node are sorted by move.
   *
   * @param site null on a spent path
   * @param ways how many tries the edge stands for
   * @param once whether the edge is known to be on the one path that matches
   */
  public record Step(
      int move, BitSet symbols, Sites.@Nullable Site site, double ways, boolean once) {}

  /**
   * The most steps that a try takes at a node before it reads on, and how often it there asks a
   * lookbehind or, with a trail, meets one.
   */
  public record Tests(double all, double lookbehinds) {}

  private static final int NO_TRAIL = -1;
  private static final int SPENT = -2;
  private static final int FIRST_NODE = Graph.ACCEPT + 1;

  private final StepModel model;
  private final Program program;
  private final Futures futures;
  private final Budget budget;
  private final Closures closures;
  private final Closures closuresBehind;
  private final Graph.Builder builder;

  /** A run is a state and a trail, and a node a future and a run. */
  private final LongIndex runs;

  private final LongIndex nodes;
  private final Map<Step, Integer> labels = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Tests> tests = new ArrayList<>();
  private final Graph graph;

  Tries(StepModel model, Budget budget) {
    this.model = model;
    this.program = model.program;
    this.futures = model.futures;
    this.budget = budget;
    this.closures = new Closures(program, model.doubts, budget);
    this.closuresBehind =
        model.farLetters.length == 0 ? closures : new Closures(program, model.doubts, budget);
    this.builder = new Graph.Builder(FIRST_NODE, budget);
    this.runs = new LongIndex(budget);
    this.nodes = new LongIndex(budget);
    for (int future = 0; future < futures.size(); future++) {
      if (futures.canStart(future)) {
        builder.edge(Graph.START, Graph.EPSILON, node(future, model.start, NO_TRAIL));
      }
    }
    for (int node = FIRST_NODE; node < FIRST_NODE + nodes.size(); node++) {
      expand(node);
    }
    this.graph = builder.build();
  }

  /** Returns the automaton. An edge with no label leaves the start, or ends a try that counts. */
  public Graph graph() {
    return graph;
  }

  public Step step(int label) {
    return steps.get(label);
  }

  public Tests tests(int node) {
    return tests.get(node - FIRST_NODE);
  }

  public int future(int node) {
    return (int) (nodes.key(node - FIRST_NODE) >>> 32);
  }

  /**
   * Tells whether every path to the node is a try as it stands, and a further one if it goes on.
   */
  public boolean isPlain(int node) {
    return (int) run(node) == NO_TRAIL;
  }

  public boolean isSpent(int node) {
    return (int) run(node) == SPENT;
  }

  /** Returns the text of some symbols, each the most readable of its set. */
  public String spelled(List<BitSet> word) {
    return model.spelled(word);
  }

  /** Returns a text with which a whole text can end after that node. */
  public String rest(int node) {
    List<BitSet> word = new ArrayList<>();
    for (Futures.Move move = futures.moves(future(node)).get(0);
        move.target() != Futures.END;
        move = futures.moves(move.target()).get(0)) {
      word.add(move.symbols());
    }
    return spelled(word);
  }

  private long run(int node) {
    return runs.key((int) nodes.key(node - FIRST_NODE));
  }

  private int node(int future, int state, int trail) {
    int known = nodes.size();
    int number = nodes.add(LongIndex.pair(future, runs.add(LongIndex.pair(state, trail))));
    return number == known ? builder.state() : FIRST_NODE + number;
  }

  private void expand(int node) {
    int state = (int) (run(node) >>> 32);
    int trail = (int) run(node);
    if (trail < 0) {
      builder.edge(node, Graph.EPSILON, Graph.ACCEPT);
    }
    double most = 0;
    double mostBehind = 0;
    for (Futures.Move move : futures.moves(future(node))) {
      budget.work(20);
      if (trail == SPENT) {
        spend(node, move, 1);
        continue;
      }
      double all = 0;
      double behind = 0;
      for (int tried : closures.of(state, move.committed())) {
        double ways = closures.ways(tried);
        all += trail == NO_TRAIL ? ways : 0;
        behind += trail == NO_TRAIL && program.op(tried).looksBack() ? ways : 0;
        if (program.op(tried) == Op.LETTER) {
          read(node, move, tried, ways, trail);
        } else if (trail >= 0 && model.readsFarBehind(tried)) {
          double met = ways * waysBehind(program.other(tried), trail, move);
          behind += met;
          spend(node, move, met);
        }
      }
      most = Math.max(most, all);
      mostBehind = Math.max(mostBehind, behind);
    }
    budget.allocate(40);
    tests.add(new Tests(most, mostBehind));
  }

  private void spend(int node, Futures.Move move, double ways) {
    if (ways > 0) {
      int target = move.target() == Futures.END ? Graph.ACCEPT : node(move.target(), 0, SPENT);
      builder.edge(node, label(new Step(move.number(), move.symbols(), null, ways, false)), target);
    }
  }

  private void read(int node, Futures.Move move, int letter, double ways, int trail) {
    budget.work(5);
    if (!move.symbols().intersects(model.symbolsOf(letter))) {
      return;
    }
    int next = program.next(letter);
    BitSet symbols = both(move.symbols(), model.symbolsOf(letter));
    if (trail == NO_TRAIL) {
      Sites.Site site = model.siteOf(letter);
      boolean once =
          site.decisive()
              && !model.doubts.isFromBelow()
              && futures.moves(move.target()).get(0).committed().get(next);
      builder.edge(
          node,
          label(new Step(move.number(), symbols, site, ways, once)),
          node(move.target(), next, NO_TRAIL));
    }
    for (int behind : model.farLetters) {
      BitSet shared = both(symbols, model.symbolsOf(behind));
      double all = trail == NO_TRAIL ? ways : ways * waysBehind(program.next(behind), trail, move);
      if (!shared.isEmpty() && all > 0) {
        builder.edge(
            node,
            label(new Step(move.number(), shared, model.siteOf(behind), all, false)),
            node(move.target(), next, behind));
      }
    }
  }

  /** Returns in how many ways a state in a lookbehind comes to try that letter. */
  private double waysBehind(int from, int letter, Futures.Move move) {
    closuresBehind.of(from, move.committed());
    return closuresBehind.ways(letter);
  }

  private BitSet both(BitSet one, BitSet other) {
    budget.work(15);
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both;
  }

  private int label(Step step) {
    budget.work(30);
    return labels.computeIfAbsent(
        step,
        unseen -> {
          budget.allocate(160);
          steps.add(unseen);
          return steps.size() - 1;
        });
  }
}
