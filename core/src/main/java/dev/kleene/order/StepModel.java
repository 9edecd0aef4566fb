package dev.kleene.order;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import java.util.BitSet;
import java.util.List;

/**
 * A sketch of a pattern, with as many of its futures as have been asked for. From below, the {@link
 * Tries} on any of those are real ones; from above, they bound the real ones once all are there.
 */
public final class StepModel {
  final Program program;
  final int start;
  final Doubts doubts;
  final Futures futures;

  /** The states that read in the lookbehinds whose steps are counted. */
  final int[] farLetters;

  private final Sites sites;
  private final Budget budget;
  private final Spelling spelling;
  private final BitSet[] symbolsOfSets;
  private final BitSet farLookbehinds = new BitSet();

  public StepModel(
      Agreement.Use use,
      Sites sites,
      CodePointSet alphabet,
      Sketch sketch,
      boolean fromBelow,
      Budget budget) {
    this.sites = sites;
    this.budget = budget;
    boolean inHalves =
        !alphabet.intersect(CodeUnits.PAIRS).isEmpty()
            && Compiler.seesHalves(use.pattern(), budget);
    Compiler compiler = new Compiler(alphabet, inHalves, sketch, sites, budget);
    int[] starts = {compiler.add(use.pattern(), use.search(), false)};
    this.program = compiler.finish(starts);
    this.start = starts[0];
    this.doubts = new Doubts(program, fromBelow, budget);
    this.spelling = new Spelling(program.sets(), alphabet, inHalves, budget);
    this.symbolsOfSets = program.sets().stream().map(spelling::numbersOf).toArray(BitSet[]::new);
    BitSet choices = new BitSet();
    this.farLetters = findFarLetters(choices);
    this.futures = new Futures(program, starts, spelling.symbols(), doubts, choices, budget);
  }

  /** Also notes the first way of each choice among them, since the other depends on its outcome. */
  private int[] findFarLetters(BitSet choices) {
    BitSet letters = new BitSet();
    for (int look = 0; look < program.size(); look++) {
      if (program.op(look).looksBack() && !(doubts.isOpen(look) && doubts.isFromBelow())) {
        BitSet inside = inside(look);
        if (inside.stream().anyMatch(state -> isLetter(state) && siteOf(state).farBehind())) {
          farLookbehinds.set(look);
          boolean isKnown = !doubts.isOpen(look);
          inside.stream().filter(this::isLetter).forEach(letters::set);
          inside.stream()
              .filter(state -> isKnown && program.op(state) == Op.SPLIT)
              .forEach(split -> choices.set(program.next(split)));
        }
      }
    }
    return letters.stream().toArray();
  }

  private boolean isLetter(int state) {
    return program.op(state) == Op.LETTER;
  }

  private BitSet inside(int look) {
    BitSet states = new BitSet();
    IntList pending = new IntList(budget);
    pending.add(program.other(look));
    while (!pending.isEmpty()) {
      budget.work(10 + program.size() / 640);
      int state = pending.pop();
      if (!states.get(state) && !program.op(state).isFinal()) {
        states.set(state);
        pending.add(program.next(state));
        pending.add(program.op(state) == Op.SPLIT ? program.other(state) : state);
      }
    }
    pending.free();
    return states;
  }

  public boolean isComplete() {
    return futures.isComplete();
  }

  /**
   * Goes on until that many futures, the shortest rests first, have the moves that lead to them.
   */
  public void expandTo(int count) {
    futures.expandTo(count);
  }

  /**
   * Adds the futures of the texts of a pump, whose odd parts are repeated any number of times,
   * before each of the first few rests.
   */
  public void follow(List<String> pump, int rests) {
    BitSet here = new BitSet();
    here.set(0, Math.min(rests, futures.size()));
    BitSet bare = (BitSet) here.clone();
    for (int part = pump.size() - 1; part >= 0; part--) {
      int[] word = spelling.numbersOf(pump.get(part));
      if (part % 2 == 0) {
        here = before(word, here);
        // The pump's own end is only a guess.
        here.or(part == pump.size() - 1 ? bare : here);
        continue;
      }
      for (BitSet fresh = here; !fresh.isEmpty(); here.or(fresh)) {
        fresh = before(word, fresh);
        fresh.andNot(here);
      }
    }
  }

  private BitSet before(int[] word, BitSet targets) {
    BitSet here = targets;
    for (int i = word.length - 1; i >= 0; i--) {
      BitSet sources = new BitSet();
      for (int target : here.stream().toArray()) {
        futures.addSources(word[i], target, sources);
      }
      here = sources;
    }
    return (BitSet) here.clone();
  }

  public Tries tries(Budget payer) {
    return new Tries(this, payer);
  }

  BitSet symbolsOf(int letter) {
    return symbolsOfSets[program.argument(letter)];
  }

  Sites.Site siteOf(int letter) {
    return sites.get(program.other(letter));
  }

  boolean readsFarBehind(int look) {
    return farLookbehinds.get(look);
  }

  String spelled(List<BitSet> word) {
    return spelling.text(
        word.stream()
            .mapToInt(symbols -> symbols.nextSetBit(0))
            .filter(number -> number >= 0)
            .toArray());
  }
}
