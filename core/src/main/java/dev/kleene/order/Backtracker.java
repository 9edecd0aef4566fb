package dev.kleene.order;

import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.limit.LongIndex;
import dev.kleene.term.CodePointSet;
import dev.kleene.written.WrittenPattern;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first match in one text. It tries as an engine does, but remembers the outcome of each
 * choice at each place, so its work is at most the size of the program times that of the text. With
 * each outcome it remembers the steps that it took, which an engine would take again.
 */
public final class Backtracker {
  /**
   * Where each group is, in letters: the start and the end of group g are at 2g and 2g + 1.
   *
   * @param places -1 for a group that is unset
   * @param splitsLetter whether a group starts or ends inside a surrogate pair; its places are then
   *     those of the whole letters in it
   */
  public record Found(int[] places, boolean splitsLetter) {}

  /** A count of steps that stands for itself and every higher one. */
  public static final long COUNTLESS = 2_000_000_000_000_000_000L;

  // What a frame on the stack waits for.
  private static final int FRESH = 0;
  private static final int AFTER_FIRST = 1;
  private static final int AFTER_LAST = 2;

  private final Program program;
  private final IntList text;
  private final Budget budget;
  private final LongIndex choices;
  private final IntList outcomes;

  /** Triples of state, place and what is awaited. A negative state is read to the left. */
  private final IntList stack;

  /** Null unless steps are counted. */
  private @Nullable StepTally tally;

  private Backtracker(Program program, IntList text, Budget budget) {
    this.program = program;
    this.text = text;
    this.budget = budget;
    this.choices = new LongIndex(budget);
    this.outcomes = new IntList(budget);
    this.stack = new IntList(budget);
  }

  /** Returns null if there is no match. Without {@code withGroups}, only group 0 is found. */
  public static @Nullable Found match(
      Agreement.Use use, int[] letters, boolean withGroups, Budget budget) {
    WrittenPattern pattern = use.pattern();
    if (withGroups) {
      StaleGroups.refuse(pattern, budget);
    }
    boolean inHalves = needsHalves(pattern, letters, budget);
    IntList text = symbols(letters, inHalves, budget);
    Compiler compiler = new Compiler(CodePointSet.ALL, inHalves, budget);
    int[] start = {compiler.add(pattern, use.search(), withGroups)};
    Backtracker matcher = new Backtracker(compiler.finish(start), text, budget);
    return matcher.outcome(start[0], 0) == 0
        ? null
        : matcher.inLetters(matcher.tags(start[0], withGroups ? 2 * pattern.groups() + 2 : 2));
  }

  /**
   * Returns the steps of a matcher with no memory, up to {@link #COUNTLESS}. A step is one test of
   * a letter, an anchor or a lookaround, or the move of a search to its next start.
   */
  public static long steps(Agreement.Use use, String text, Budget budget) {
    long mark = budget.mark();
    int[] letters = text.codePoints().toArray();
    boolean inHalves = needsHalves(use.pattern(), letters, budget);
    IntList symbols = symbols(letters, inHalves, budget);
    Compiler compiler =
        new Compiler(
            CodePointSet.ALL,
            inHalves,
            Sketch.ofStepsWithin(symbols.size(), Sketch.Doubted.NONE),
            null,
            budget);
    int[] start = {compiler.add(use.pattern(), use.search(), false)};
    Backtracker matcher = new Backtracker(compiler.finish(start), symbols, budget);
    StepTally steps = new StepTally(budget);
    matcher.tally = steps;
    matcher.outcome(start[0], 0);
    budget.releaseTo(mark);
    return steps.total();
  }

  private static boolean needsHalves(WrittenPattern pattern, int[] letters, Budget budget) {
    return Arrays.stream(letters).anyMatch(Character::isSupplementaryCodePoint)
        && Compiler.seesHalves(pattern, budget);
  }

  private static IntList symbols(int[] letters, boolean inHalves, Budget budget) {
    IntList text = new IntList(budget);
    for (int letter : letters) {
      Symbols.spell(letter, inHalves, text);
    }
    return text;
  }

  /** Follows the path that is known to succeed. */
  private int[] tags(int start, int count) {
    int[] tags = budget.ints(count);
    Arrays.fill(tags, -1);
    IntList suspended = new IntList(budget);
    suspended.add(start);
    suspended.add(0);
    while (!suspended.isEmpty()) {
      budget.work(10);
      int place = suspended.pop();
      int state = suspended.pop();
      Op op = program.op(state);
      int next = program.next(state);
      if (op != Op.MATCH) {
        suspended.add(op == Op.SPLIT && outcome(next, place) == 0 ? program.other(state) : next);
        suspended.add(op == Op.LETTER ? place + 1 : place);
      }
      if (op == Op.AHEAD && program.argument(state) == 1) {
        suspended.add(program.other(state));
        suspended.add(place);
      } else if (op == Op.TAG || op == Op.UNTAG) {
        tags[program.argument(state)] = op == Op.TAG ? place - program.other(state) : -1;
      }
    }
    return tags;
  }

  private Found inLetters(int[] tags) {
    int[] lettersBefore = budget.ints(text.size() + 1L);
    for (int i = 0; i < text.size(); i++) {
      lettersBefore[i + 1] =
          lettersBefore[i] + (Symbols.is(text.get(i), Symbols.Piece.FIRST_HALF) ? 0 : 1);
    }
    boolean splits = false;
    for (int tag = 0; tag < tags.length; tag++) {
      int place = tags[tag];
      if (place >= 0) {
        boolean inside =
            place < text.size() && Symbols.is(text.get(place), Symbols.Piece.SECOND_HALF);
        splits |= inside;
        tags[tag] =
            tag % 2 == 0
                ? lettersBefore[place] + (inside ? 1 : 0)
                : Math.max(tags[tag - 1], lettersBefore[place]);
      }
    }
    return new Found(tags, splits);
  }

  private int outcome(int start, int from) {
    int result = 0;
    push(start, from, FRESH);
    while (!stack.isEmpty()) {
      budget.work(10);
      int phase = stack.pop();
      int place = stack.pop();
      int signed = stack.pop();
      result = phase == FRESH ? enter(signed, place) : resume(signed, place, phase, result);
    }
    return result;
  }

  /**
   * Returns the outcome if it is known at once; otherwise the frames that it pushes will find it.
   */
  private int enter(int signed, int place) {
    boolean backward = signed < 0;
    int state = backward ? ~signed : signed;
    int next = backward ? ~program.next(state) : program.next(state);
    Op op = program.op(state);
    if (tally != null && (op == Op.LETTER || op.isLook())) {
      tally.add(1);
    }
    if (op.isFinal()) {
      return op == Op.MATCH ? 1 : 0;
    } else if (op == Op.LETTER) {
      int at = backward ? place - 1 : place;
      if (at >= 0 && at < text.size() && program.takes(state, text.get(at))) {
        push(next, backward ? at : at + 1, FRESH);
      }
      return 0;
    }
    int known = op == Op.SPLIT ? choices.find(LongIndex.pair(state, place)) : -1;
    if (known >= 0) {
      if (tally != null) {
        tally.repeat(known);
      }
      return outcomes.get(known);
    } else if (tally != null && (op == Op.SPLIT || program.isAnchor(state))) {
      tally.open();
    }
    if (op != Op.TAG && op != Op.UNTAG) {
      push(signed, place, op.forks() ? AFTER_FIRST : AFTER_LAST);
    }
    push(
        !op.isLook() ? next : op.looksBack() ? ~program.other(state) : program.other(state),
        place,
        FRESH);
    return 0;
  }

  private int resume(int signed, int place, int phase, int result) {
    boolean backward = signed < 0;
    int state = backward ? ~signed : signed;
    Op op = program.op(state);
    if (op.isLook()) {
      if (tally != null && program.isAnchor(state)) {
        tally.discard();
      }
      if (op.isNegative() != result > 0) {
        push(backward ? ~program.next(state) : program.next(state), place, FRESH);
      }
      return 0;
    } else if (op != Op.SPLIT) {
      return program.passed(state, result);
    } else if (phase == AFTER_FIRST && result == 0) {
      push(signed, place, AFTER_LAST);
      push(backward ? ~program.other(state) : program.other(state), place, FRESH);
      return 0;
    }
    choices.add(LongIndex.pair(state, place));
    outcomes.add(result);
    if (tally != null) {
      tally.remember();
    }
    return result;
  }

  private void push(int state, int place, int phase) {
    stack.add(state);
    stack.add(place);
    stack.add(phase);
  }
}
