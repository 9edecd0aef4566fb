package dev.kleene.arithmetic;

import dev.kleene.Part;
import dev.kleene.graph.Components;
import dev.kleene.graph.Graph;
import dev.kleene.graph.Paths;
import dev.kleene.limit.Budget;
import dev.kleene.text.Letters;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * The longest run of one letter at the start, at the end or anywhere in a word. In a trimmed graph
 * that is the longest path of that letter and empty moves, found in one pass over its components.
 */
public final class LongestRun {
  private static final int ENDLESS = Integer.MAX_VALUE;

  private final Graph graph;
  private final boolean backward;
  private final int letter;
  private final IntPredicate inRun;
  private final Budget budget;
  private final int from;
  private final int length;

  /** The state where the run ends or, if it is endless, an edge on a cycle of the letter. */
  private final int end;

  /** Takes a trimmed graph of letters that has some word. */
  public LongestRun(Graph words, Part part, int letter, Budget budget) {
    this.backward = part == Part.SUFFIX;
    this.graph = backward ? words.reverse(budget) : words;
    this.letter = letter;
    this.inRun = label -> label == letter || label == Graph.EPSILON;
    this.budget = budget;
    long mark = budget.mark();
    Components components = Components.find(graph, inRun, budget);
    int[] component = components.of();
    int[] longest = budget.ints(components.count());
    int[] ends = budget.ints(components.count());
    Arrays.fill(longest, -1);
    for (int state : components.order()) {
      int own = component[state];
      if (longest[own] < 0) {
        longest[own] = 0;
        ends[own] = state;
      }
      for (int edge = graph.first(state); edge < graph.first(state + 1); edge++) {
        int next = component[graph.target(edge)];
        int gain = graph.label(edge) == letter ? 1 : 0;
        if (next == own && gain > 0) {
          longest[own] = ENDLESS;
          ends[own] = edge;
        } else if (inRun.test(graph.label(edge)) && (long) longest[next] + gain > longest[own]) {
          longest[own] = (int) Math.min(ENDLESS, (long) longest[next] + gain);
          ends[own] = ends[next];
        }
      }
    }
    int best = Graph.START;
    for (int state = 0; part == Part.SUBSTRING && state < graph.states(); state++) {
      best = longest[component[state]] > longest[component[best]] ? state : best;
    }
    this.from = best;
    this.length = longest[component[best]];
    this.end = ends[component[best]];
    budget.releaseTo(mark);
  }

  public boolean isEndless() {
    return length == ENDLESS;
  }

  /** Returns the length of a run that is not endless. */
  public int length() {
    return length;
  }

  public boolean reaches(BigInteger wanted) {
    return isEndless() || wanted.compareTo(BigInteger.valueOf(length)) <= 0;
  }

  /** Returns a word with the longest run or, if it is endless, with at least {@code wanted}. */
  public Node witness(BigInteger wanted) {
    BigInteger run = BigInteger.valueOf(length);
    int last = end;
    if (isEndless()) {
      last = graph.source(end);
      BigInteger reached = BigInteger.valueOf(path(from, last, inRun).length);
      BigInteger cycle = BigInteger.valueOf(path(graph.target(end), last, inRun).length + 1L);
      run = wanted.compareTo(reached) <= 0 ? reached : wanted;
      run = run.add(reached.subtract(run).mod(cycle));
    }
    int[] before = path(Graph.START, from, label -> true);
    int[] after = path(last, Graph.ACCEPT, label -> true);
    if (backward) {
      Letters.reverse(before, before.length);
      Letters.reverse(after, after.length);
    }
    return Node.concat(
        Node.of(backward ? after : before),
        Node.power(Node.of(letter), run),
        Node.of(backward ? before : after));
  }

  private int[] path(int source, int target, IntPredicate usable) {
    int[] edges = Paths.shortest(graph, source, target, usable, budget);
    return Paths.labels(graph, Objects.requireNonNull(edges));
  }
}
