package dev.kleene.word.match;

import dev.kleene.limit.Budget;
import dev.kleene.limit.PagedInts;
import dev.kleene.number.Matrices;
import dev.kleene.number.Numbers;
import dev.kleene.number.Sums;
import dev.kleene.text.Letters;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A machine run through words, once for each pair of node and entry state. Such a passage is a row
 * of ints, since a large grammar has millions. Passages are numbered so that each comes after its
 * parts.
 */
final class Trace {
  private static final int[] NO_HITS = {};
  private static final int UNKNOWN = -1;
  private static final int LONGEST_MEMORY = 64;

  /** The columns of a row. The outcome is twice the exit, plus 1 if there is a hit. */
  private static final int ENTRY = 0;

  private static final int END_OF_PARTS = 1;
  private static final int OUTCOME = 2;

  /**
   * With {@link #memory}: the passage, from state 0, of the least node that starts with as much.
   */
  private static final int HEAD = 3;

  private static final int COLUMNS = 4;

  /** The hits within a block, as pairs of slot and count, and where the last one ends. */
  private record BlockHits(int[] pairs, int lastEnd) {}

  /** The run through one node from one state. A block has hits; any other node has parts. */
  final class Passage {
    final int number;

    private Passage(int number) {
      this.number = number;
    }

    Node node() {
      return nodes.get(number);
    }

    int entry() {
      return rows.get(COLUMNS * number + ENTRY);
    }

    int exit() {
      return outcome(number) >> 1;
    }

    boolean hasHit() {
      return (outcome(number) & 1) != 0;
    }

    int parts() {
      return firstPart(number + 1) - firstPart(number);
    }

    Passage part(int place) {
      return new Passage(parts.get(firstPart(number) + place));
    }

    int[] hits() {
      BlockHits own = parts() == 0 ? blockHits.get(number) : null;
      return own == null ? NO_HITS : own.pairs;
    }

    int lastHitEnd() {
      BlockHits own = blockHits.get(number);
      return own == null ? 0 : own.lastEnd;
    }
  }

  private final Machine machine;
  private final boolean backward;
  private final Blocks blocks;
  private final Budget budget;
  private final Hits hits;
  private final List<Node> nodes = new ArrayList<>();
  private final PagedInts rows;
  private final PagedInts parts;
  private final Map<Integer, BlockHits> blockHits = new HashMap<>();

  /** Open addressing; a slot holds the number of a passage plus one, or 0. */
  private int[] slots;

  /**
   * The passages that are not finished: their nodes; their entry, first done part, state and next
   * part.
   */
  private final List<Node> openNodes = new ArrayList<>();

  private final PagedInts open;
  private final PagedInts doneParts;

  /** If not 0, the letters after which the machine has forgotten its entry state. */
  private int memory;

  /** Runs the stand-in of a deferred word. */
  private @Nullable BiFunction<Node, Integer, Passage> standIn;

  /** Going backward, the parts of a passage and the ends of its hits are in reading order. */
  Trace(Machine machine, boolean backward, Blocks blocks, Budget budget) {
    this.machine = machine;
    this.backward = backward;
    this.blocks = blocks;
    this.budget = budget;
    this.hits = new Hits(machine.slots(), budget);
    this.rows = new PagedInts(budget);
    this.parts = new PagedInts(budget);
    this.open = new PagedInts(budget);
    this.doneParts = new PagedInts(budget);
    this.slots = budget.ints(64);
  }

  /** Returns a trace of the same machine for open words; their stand-ins go through this one. */
  Trace above(UnaryOperator<Node> standIns) {
    Trace above = new Trace(machine, backward, blocks, budget);
    above.standIn = (member, state) -> run(standIns.apply(member), state);
    return above;
  }

  Passage passage(int number) {
    return new Passage(number);
  }

  private int outcome(int number) {
    return rows.get(COLUMNS * number + OUTCOME);
  }

  private int firstPart(int number) {
    return number == 0 ? 0 : rows.get(COLUMNS * (number - 1) + END_OF_PARTS);
  }

  /**
   * Makes this a trace for {@link #hitsBySlot} alone, of a machine that finds patterns of at most
   * that length. A long part is then run from state 0 only, beside the few hits that straddle its
   * start.
   */
  Trace forCounting(int longestPattern) {
    memory = longestPattern <= LONGEST_MEMORY ? longestPattern : 0;
    return this;
  }

  Passage run(Node word, int state) {
    openNodes.clear(); // A run that was refused may have left some.
    int done = enter(word, state);
    while (!openNodes.isEmpty()) {
      Node[] own = openNodes.get(openNodes.size() - 1).parts();
      int next = open.pop();
      int reached = open.pop();
      if (done != UNKNOWN) {
        if (reached != rows.get(COLUMNS * done + ENTRY)) {
          addStraddlers(done, reached);
        }
        doneParts.add(done);
        reached = outcome(done) >> 1;
        next++;
      }
      if (next == own.length) {
        int firstDone = open.pop();
        done = finish(openNodes.remove(openNodes.size() - 1), open.pop(), firstDone);
      } else {
        open.add(reached);
        open.add(next);
        Node part = own[backward ? own.length - 1 - next : next];
        done = enter(part, memory > 0 && part.size() >= memory ? 0 : reached);
      }
    }
    return new Passage(done);
  }

  /**
   * Adds, as a passage of their own, how the hits of a part from a state differ from those from 0.
   */
  private void addStraddlers(int part, int state) {
    Node head = nodes.get(rows.get(COLUMNS * part + HEAD));
    int known = slots[slot(head, -state)] - 1;
    if (known == UNKNOWN) {
      int[] letters = blocks.firstLetters(head, memory - 1);
      budget.work(100L + 4L * memory);
      machine.read(letters, 0, hits);
      int[] inside = hits.drain();
      machine.read(letters, state, hits);
      known = addBlock(head, -state, 0, hits.drainLess(inside), 0);
    }
    if ((outcome(known) & 1) != 0) {
      doneParts.add(known);
    }
  }

  /** Returns the passage if it is known or has no parts; otherwise opens it. */
  private int enter(Node node, int state) {
    budget.work(12);
    int known = slots[slot(node, state)] - 1;
    if (known != UNKNOWN) {
      return known;
    } else if (node.asDeferred() != null) {
      Passage alike = Objects.requireNonNull(standIn).apply(node, state);
      return add(node, state, alike.exit(), alike.hasHit());
    } else if (node.isOpen() || !blocks.isBlock(node)) {
      openNodes.add(node);
      open.add(state);
      open.add(doneParts.size());
      open.add(state);
      open.add(0);
      return UNKNOWN;
    }
    int[] letters = blocks.letters(node);
    budget.work(20 + letters.length / 8);
    int exit = machine.read(backward ? reversed(letters) : letters, state, hits);
    int lastEnd = hits.lastEnd();
    return addBlock(node, state, exit, hits.drain(), lastEnd);
  }

  private int addBlock(Node node, int state, int exit, int[] pairs, int lastEnd) {
    if (pairs.length > 0) {
      budget.allocate(100 + 4L * pairs.length);
      blockHits.put(nodes.size(), new BlockHits(pairs, lastEnd));
    }
    return add(node, state, exit, pairs.length > 0);
  }

  private static int[] reversed(int[] letters) {
    int[] reversed = letters.clone();
    Letters.reverse(reversed, reversed.length);
    return reversed;
  }

  private int finish(Node node, int entry, int firstDone) {
    int first = doneParts.get(firstDone);
    int any = 0;
    for (int i = firstDone; i < doneParts.size(); i++) {
      parts.add(doneParts.get(i));
      any |= outcome(doneParts.get(i));
    }
    while (doneParts.size() > firstDone) {
      doneParts.pop();
    }
    int number = add(node, entry, outcome(parts.get(parts.size() - 1)) >> 1, (any & 1) != 0);
    if (entry == 0 && nodes.get(first).size() >= memory) {
      rows.set(COLUMNS * number + HEAD, rows.get(COLUMNS * first + HEAD));
    }
    return number;
  }

  private int add(Node node, int entry, int exit, boolean hasHit) {
    budget.allocate(8);
    rows.add(entry);
    rows.add(parts.size());
    rows.add(exit << 1 | (hasHit ? 1 : 0));
    rows.add(nodes.size());
    nodes.add(node);
    if (4L * nodes.size() > 3L * slots.length) {
      budget.release(4L * slots.length);
      slots = budget.ints(2L * slots.length);
      for (int number = 0; number < nodes.size() - 1; number++) {
        slots[freeSlot(nodes.get(number), rows.get(COLUMNS * number + ENTRY))] = number + 1;
      }
    }
    slots[freeSlot(node, entry)] = nodes.size();
    return nodes.size() - 1;
  }

  private int home(Node node, int state) {
    return ((node.hashCode() + state) * 0x9E3779B9)
        >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private int freeSlot(Node node, int state) {
    int slot = home(node, state);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int slot(Node node, int state) {
    int slot = home(node, state);
    while (slots[slot] != 0
        && (nodes.get(slots[slot] - 1) != node
            || rows.get(COLUMNS * (slots[slot] - 1) + ENTRY) != state)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Returns the hits of each slot, by handing down how often each passage is taken. */
  BigInteger[] hitsBySlot(Passage root, Numbers numbers) {
    BigInteger[] totals = Matrices.zeros(1, machine.slots(), budget)[0];
    long mark = budget.mark();
    budget.work(root.number);
    Sums times = new Sums(root.number + 1, numbers);
    times.set(root.number, BigInteger.ONE);
    for (int number = root.number; number >= 0; number--) {
      if (!times.isZero(number)) {
        for (int at = firstPart(number); at < firstPart(number + 1); at++) {
          times.add(parts.get(at), number);
        }
        int[] pairs = passage(number).hits();
        for (int i = 0; i < pairs.length; i += 2) {
          BigInteger found = numbers.multiply(times.get(number), BigInteger.valueOf(pairs[i + 1]));
          totals[pairs[i]] = numbers.add(totals[pairs[i]], found);
        }
        times.drop(number);
      }
    }
    budget.releaseTo(mark);
    return totals;
  }
}
