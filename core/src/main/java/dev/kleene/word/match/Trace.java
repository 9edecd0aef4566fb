package dev.kleene.word.match;

import dev.kleene.limit.Budget;
import dev.kleene.number.Matrices;
import dev.kleene.number.Numbers;
import dev.kleene.text.Letters;
import dev.kleene.word.Blocks;
import dev.kleene.word.Node;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A machine run through words, once for each pair of node and entry state. */
final class Trace {
  private static final int PASSAGE_BYTES = 128;

  /** The run through one node from one state. A block has hits; any other node has parts. */
  static final class Passage {
    private static final Passage[] NO_PARTS = {};
    private static final int[] NO_HITS = {};

    final Node node;
    final int entry;
    int exit;

    /** The place in {@link Trace#passages()}; before that, how many parts are done. */
    int number;

    Passage[] parts = NO_PARTS;
    int[] hits = NO_HITS;
    int lastHitEnd;
    boolean hasHit;

    private Passage(Node node, int entry) {
      this.node = node;
      this.entry = entry;
      this.exit = entry;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Passage passage && node == passage.node && entry == passage.entry;
    }

    @Override
    public int hashCode() {
      return node.hashCode() + entry;
    }
  }

  private final Machine machine;
  private final boolean backward;
  private final Blocks blocks;
  private final Budget budget;
  private final Hits hits;

  /** Runs the stand-in of a deferred word. */
  private @Nullable BiFunction<Node, Integer, Passage> standIn;

  private final Map<Passage, Passage> known = new HashMap<>();
  private final List<Passage> passages = new ArrayList<>();

  /** Going backward, the parts of a passage and the ends of its hits are in reading order. */
  Trace(Machine machine, boolean backward, Blocks blocks, Budget budget) {
    this.machine = machine;
    this.backward = backward;
    this.blocks = blocks;
    this.budget = budget;
    this.hits = new Hits(machine.slots(), budget);
  }

  /** Returns a trace of the same machine for open words; their stand-ins go through this one. */
  Trace above(UnaryOperator<Node> standIns) {
    Trace open = new Trace(machine, backward, blocks, budget);
    open.standIn = (member, state) -> run(standIns.apply(member), state);
    return open;
  }

  /** Returns all passages so far, each after its parts. */
  List<Passage> passages() {
    return passages;
  }

  Passage run(Node word, int state) {
    Deque<Passage> open = new ArrayDeque<>();
    Passage done = enter(word, state, open);
    while (done == null || !open.isEmpty()) {
      Passage top = open.element();
      if (done != null) {
        top.parts[top.number++] = done;
        top.exit = done.exit;
      }
      int left = top.parts.length - top.number;
      done =
          left == 0
              ? finish(open.pop())
              : enter(top.node.parts()[backward ? left - 1 : top.number], top.exit, open);
    }
    return done;
  }

  /** Returns the passage if it is known or a block; otherwise opens it. */
  private @Nullable Passage enter(Node node, int state, Deque<Passage> open) {
    budget.work(12);
    Passage passage = new Passage(node, state);
    Passage earlier = known.putIfAbsent(passage, passage);
    if (earlier != null) {
      return earlier;
    }
    if (node.asDeferred() != null) {
      budget.allocate(PASSAGE_BYTES);
      Passage alike = Objects.requireNonNull(standIn).apply(node, state);
      passage.exit = alike.exit;
      passage.hasHit = alike.hasHit;
      return finish(passage);
    }
    if (node.isOpen() || !blocks.isBlock(node)) {
      budget.allocate(PASSAGE_BYTES + 4L * node.parts().length);
      passage.parts = new Passage[node.parts().length];
      open.push(passage);
      return null;
    }
    int[] letters = blocks.letters(node);
    budget.work(20 + letters.length / 8);
    passage.exit = machine.read(backward ? reversed(letters) : letters, state, hits);
    passage.lastHitEnd = hits.lastEnd();
    passage.hits = hits.drain();
    budget.allocate(PASSAGE_BYTES + 4L * passage.hits.length);
    return finish(passage);
  }

  private static int[] reversed(int[] letters) {
    int[] reversed = letters.clone();
    Letters.reverse(reversed, reversed.length);
    return reversed;
  }

  private Passage finish(Passage passage) {
    passage.hasHit |= passage.hits.length > 0;
    for (Passage part : passage.parts) {
      passage.hasHit |= part.hasHit;
    }
    passage.number = passages.size();
    passages.add(passage);
    return passage;
  }

  /** Returns the hits of each slot, by handing down how often each passage is taken. */
  BigInteger[] hitsBySlot(Passage root, Numbers numbers) {
    BigInteger[] totals = Matrices.zeros(1, machine.slots(), budget)[0];
    long mark = budget.mark();
    budget.allocate(4L * root.number);
    budget.work(root.number);
    @Nullable BigInteger[] times = new BigInteger[root.number + 1];
    times[root.number] = numbers.accumulate(null, BigInteger.ONE);
    for (int number = root.number; number >= 0; number--) {
      BigInteger taken = times[number];
      if (taken != null) {
        Passage passage = passages.get(number);
        for (Passage part : passage.parts) {
          times[part.number] = numbers.accumulate(times[part.number], taken);
        }
        for (int i = 0; i < passage.hits.length; i += 2) {
          BigInteger found = numbers.multiply(taken, BigInteger.valueOf(passage.hits[i + 1]));
          totals[passage.hits[i]] = numbers.add(totals[passage.hits[i]], found);
        }
        times[number] = null;
        budget.release(Numbers.bytes(taken));
      }
    }
    budget.releaseTo(mark);
    return totals;
  }
}
