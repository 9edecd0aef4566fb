package dev.kleene.scan;

import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.LazyTable;
import dev.kleene.term.Partition;
import dev.kleene.text.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a lazy DFA over the chars of a string where they lie. Any thread may follow the transitions
 * that are known, without a lock; only the one that has it on loan adds more.
 */
final class CharScan {
  /** So many texts pay for filling a table anew. */
  private static final int PAUSE = 1 << 18;

  final boolean backward;
  private final LazyDfa dfa;
  private final Partition partition;
  private final int start;

  /** The classes of the first chars; the others below {@link #alikeUpTo} are of one class. */
  private final char[] classes;

  private final int alikeUpTo;
  private final int classOfAlike;

  /** The cells of the DFA, one step nearer. */
  private int[] known;

  private boolean mayPause;

  /** How many more unknown texts are passed on. Threads may miscount them. */
  private int paused;

  /**
   * If it is {@code dispensable}, no engine after it can be refused. Then a table that has grown
   * large stops learning for a while, since a new state costs more than those engines do.
   */
  CharScan(LazyDfa dfa, boolean backward, boolean dispensable) {
    this.mayPause = dispensable;
    this.backward = backward;
    this.dfa = dfa;
    this.partition = dfa.partition();
    this.start = dfa.row(dfa.start());
    this.alikeUpTo = partition.size() < Character.MAX_VALUE ? Character.MIN_SURROGATE : 0;
    char[] all = partition.classesOfChars();
    this.classes = all.length <= alikeUpTo ? all : Arrays.copyOf(all, alikeUpTo);
    this.classOfAlike = partition.classOf(Character.MIN_SURROGATE - 1);
    this.known = dfa.cells();
  }

  /** Tells whether the text is accepted; null if a transition is not known. It makes no object. */
  @Nullable Boolean matches(CharSequence text) {
    int[] cells = known;
    char[] direct = classes;
    int row = start;
    for (int at = 0, length = row == LazyDfa.DEAD_ROW ? 0 : text.length(); at < length; at++) {
      int letter = peek(text, at);
      if (letter >= Character.MIN_SURROGATE) {
        letter = Text.scalarAt(text, at);
        at += Character.charCount(letter) - 1;
      }
      int cell = row + (letter < direct.length ? direct[letter] : classOf(letter));
      row = cells[cell & (cells.length - 1)]; // The mask only spares a range check.
      if (row <= LazyDfa.DEAD_ROW) {
        return row == LazyDfa.DEAD_ROW ? Boolean.FALSE : null;
      }
    }
    int payload = LazyTable.payload(cells, row, 0);
    return payload == LazyTable.UNKNOWN ? null : Boolean.valueOf(payload == LazyDfa.ACCEPTS);
  }

  /**
   * Returns the longest accepted prefix or suffix, which is {@link Match#isCutShort} if that is
   * left to the next engine; or null if there is no allowance left for a transition.
   */
  @Nullable Match longest(CharSequence text, @Nullable Allowance allowance) {
    int[] cells = known;
    int row = start;
    int most = Plan.charsInPlace(text.length());
    int best = Match.NO_LENGTH;
    for (int read = 0, letters = 0, length = text.length(); ; letters++) {
      int payload = LazyTable.payload(cells, row, 0);
      best = payload == LazyDfa.ACCEPTS ? letters : best;
      if (payload == LazyTable.UNKNOWN) {
        return null;
      } else if (row == LazyDfa.DEAD_ROW || read == length) {
        return Match.ofLength(best);
      } else if (read >= most) {
        return Match.cutShort();
      }
      int at = backward ? length - 1 - read : read;
      int letter = peek(text, at);
      if (letter >= Character.MIN_SURROGATE) {
        letter = backward ? Text.scalarBefore(text, at + 1) : Text.scalarAt(text, at);
      }
      read += Character.charCount(letter);
      int letterClass = classOf(letter);
      int target = cells[row + letterClass];
      if (target == LazyTable.UNKNOWN) {
        if (paused > 0) {
          paused--;
          return Match.cutShort();
        } else if (allowance == null || allowance.isFull()) {
          return null;
        } else if (mayPause && allowance.isHalfFull()) {
          mayPause = false;
          paused = PAUSE;
        }
        target = dfa.learn(row, letterClass);
        cells = dfa.cells();
        known = cells;
      }
      row = target;
    }
  }

  /**
   * Returns the char, if it is below the surrogates. All code shares the JIT's profile of {@code
   * String.charAt}, which often leaves a call in a loop.
   */
  private static int peek(CharSequence text, int at) {
    return text instanceof String string ? string.codePointAt(at) : text.charAt(at);
  }

  private int classOf(int letter) {
    return letter < classes.length
        ? classes[letter]
        : letter < alikeUpTo ? classOfAlike : partition.classOf(letter);
  }
}
