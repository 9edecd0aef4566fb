package dev.kleene.fold;

import dev.kleene.Part;
import dev.kleene.Span;
import dev.kleene.limit.Budget;
import dev.kleene.limit.IntList;
import dev.kleene.term.Postfix;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Thompson's simulation with the symbols of an expression for states. What follows a part is worked
 * out when the part is entered, so those that the text never reaches cost next to nothing. A suffix
 * is read from the end of the text, through each concatenation from the right.
 */
public final class TextWalk {
  /** A text that is this much longer than the expression pays for a scanner. */
  private static final int SHORT_TEXT = 256;

  /** The visit of a part that has no word, which is thus never entered. */
  private static final int NEVER = Integer.MAX_VALUE;

  private static final int FEW_LETTERS = 4;
  private static final int ANY_LETTER = -1;
  private static final int NO_LETTER = -2;

  private final Postfix expression;
  private final Part part;
  private final boolean partial;
  private final int[] text;
  private final Allowance allowance;

  /** The state after the whole expression. */
  private final int accept;

  /** For a binary operator, where its left operand ends. The right one ends just before it. */
  private final int[] lefts;

  private final int[] follows;

  /** The last tick of the clock at which each state was entered. */
  private final int[] visits;

  private final IntList pending;

  /** Pairs of a state and where its match started, the earliest start first. */
  private IntList threads;

  private IntList nextThreads;
  private int clock;
  private int bestStart;
  private int bestLength = -1;

  private TextWalk(
      Postfix expression, Part part, boolean partial, int[] text, Allowance allowance) {
    Budget budget = allowance.budget();
    this.expression = expression;
    this.part = part;
    this.partial = partial;
    this.text = text;
    this.allowance = allowance;
    this.accept = expression.size();
    this.lefts = budget.ints(accept);
    this.follows = budget.ints(accept);
    this.visits = budget.ints(accept + 1L);
    this.pending = new IntList(budget);
    this.threads = new IntList(budget);
    this.nextThreads = new IntList(budget);
  }

  /**
   * Seeks the longest such part of a text that is a word or, if partial, such a part of one.
   * Returns null where a scanner is quicker.
   */
  public static @Nullable TextWalk through(
      Postfix expression, Part part, boolean partial, Text text, Budget budget) {
    int[] letters =
        text.size() > SHORT_TEXT + (long) expression.size() ? null : letters(text, budget);
    if (letters == null) {
      return null;
    }
    try {
      TextWalk walk =
          new TextWalk(
              expression, part, partial, letters, new Allowance(expression.size(), budget));
      walk.findOperands();
      walk.readAll();
      return walk;
    } catch (Allowance.Exceeded tooSlow) {
      return null;
    }
  }

  /** Leaves a string with surrogates to the scanner, which has the rule for half a pair. */
  private static int @Nullable [] letters(Text text, Budget budget) {
    String string = text.string();
    if (string == null) {
      text.length(budget);
      return text.toArray(budget);
    }
    int[] letters = budget.ints(string.length());
    for (int place = 0; place < letters.length; place++) {
      letters[place] = string.charAt(place);
      if (Character.isSurrogate(string.charAt(place))) {
        return null;
      }
    }
    return letters;
  }

  private void readAll() {
    if (visits[accept - 1] == NEVER) {
      return;
    }
    follows[accept - 1] = accept;
    if (part == Part.SUBSTRING && partial) {
      // From the start of the text, a few letters often match so much that no other need be tried.
      int[] letters = reachableLetters();
      bestLength = 0;
      for (long some = FEW_LETTERS; some < letters.length && bestLength < text.length; some *= 16) {
        read(Arrays.copyOf(letters, (int) some), 1);
      }
      read(letters, text.length - bestLength);
    } else {
      read(new int[] {accept - 1}, part == Part.SUBSTRING ? text.length + 1 : 1);
    }
  }

  /** Returns the longest part of the text that qualifies, and of those the leftmost. */
  public Optional<Span> longest() {
    int start = part == Part.SUFFIX ? text.length - bestLength : bestStart;
    return bestLength < 0
        ? Optional.empty()
        : Optional.of(new Span(BigInteger.valueOf(start), BigInteger.valueOf(start + bestLength)));
  }

  private void findOperands() {
    int[] ends = allowance.budget().ints(expression.depth() + 1L);
    for (int place = 0, top = 0; place < accept; ) {
      int end = place + Math.min(Fold.BLOCK, accept - place);
      allowance.advance(end - place);
      top = findOperands(place, end, ends, top);
      place = end;
    }
  }

  private int findOperands(int from, int to, int[] ends, int depth) {
    int top = depth;
    for (int place = from; place < to; place++) {
      int symbol = expression.symbol(place);
      top += 1 - Postfix.arity(symbol);
      int left = ends[top];
      lefts[place] = left;
      ends[top] = place;
      if (partial && (symbol == Postfix.NOTHING || (symbol < Postfix.STAR && isEmpty(place)))) {
        visits[place] = NEVER;
      }
    }
    return top;
  }

  private boolean isEmpty(int operator) {
    int left = visits[lefts[operator]];
    int right = visits[operator - 1];
    return (expression.symbol(operator) == Postfix.UNION ? left & right : left | right) == NEVER;
  }

  /** Returns the letters that are in some word, and so finds what follows each. */
  private int[] reachableLetters() {
    clock++;
    enter(accept - 1, 0, ANY_LETTER);
    int[] letters = nextThreads.toArray();
    nextThreads.clear();
    return letters;
  }

  /** Starts a match in the given states at each of the first so many places. */
  private void read(int[] firstStates, int starts) {
    for (int place = 0; place <= text.length && (place < starts || !threads.isEmpty()); place++) {
      int letter =
          place == text.length
              ? NO_LETTER
              : Postfix.LETTERS + text[part == Part.SUFFIX ? text.length - 1 - place : place];
      clock++;
      for (int i = 0; i < threads.size(); i += 2) {
        enter(threads.get(i), threads.get(i + 1), letter);
        noteMatch(threads.get(i + 1), place);
      }
      if (place < starts) {
        for (int state : firstStates) {
          enter(state, place, letter);
        }
        noteMatch(place, place);
      }
      IntList spent = threads;
      threads = nextThreads;
      nextThreads = spent;
      spent.clear();
    }
  }

  /** A thread that comes after one that matched here started no earlier, and changes nothing. */
  private void noteMatch(int start, int place) {
    if ((partial || visits[accept] == clock) && place - start > bestLength) {
      bestStart = start;
      bestLength = place - start;
    }
  }

  /** Follows all empty moves from a state, and makes a thread of each move on the letter. */
  private void enter(int first, int start, int letter) {
    int steps = 0;
    for (int state = first; ; steps++) {
      int next = -1;
      if (visits[state] < clock) {
        visits[state] = clock;
        next = state == accept ? -1 : pass(state, start, letter);
      }
      if (next < 0 && pending.isEmpty()) {
        allowance.spend(2L * steps + 2);
        return;
      }
      state = next < 0 ? pending.pop() : next;
    }
  }

  /**
   * Returns one of the states that come next without a letter, or -1; any other is left pending.
   */
  private int pass(int state, int start, int letter) {
    int symbol = expression.symbol(state);
    int follow = follows[state];
    int right = state - 1;
    switch (symbol) {
      case Postfix.UNION -> {
        follows[right] = follow;
        follows[lefts[state]] = follow;
        pending.add(lefts[state]);
        return right;
      }
      case Postfix.CONCAT -> {
        int first = part == Part.SUFFIX ? right : lefts[state];
        int second = part == Part.SUFFIX ? lefts[state] : right;
        follows[first] = second;
        follows[second] = follow;
        return first;
      }
      case Postfix.STAR -> {
        follows[right] = state;
        pending.add(follow);
        return right;
      }
      case Postfix.EMPTY_WORD -> {
        return follow;
      }
      default -> {
        if (letter == ANY_LETTER) {
          nextThreads.add(state);
          return follow;
        } else if (symbol == letter) {
          nextThreads.add(follow);
          nextThreads.add(start);
        }
        return -1;
      }
    }
  }
}
