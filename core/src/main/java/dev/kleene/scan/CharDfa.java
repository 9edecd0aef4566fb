package dev.kleene.scan;

import dev.kleene.Limits;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.limit.Budget;
import dev.kleene.term.Partition;
import dev.kleene.text.Text;
import java.util.Arrays;

/**
 * A lazy DFA that reads the chars of a string where they lie, and that all threads share. Reading
 * takes no lock and makes no object: a transition is one int, which says all that a reader needs of
 * its target, and a reader who sees 0 takes the lock. Once the table is full it stays as it is.
 *
 * <p>A state is the offset of its row, which is odd just if it accepts.
 */
final class CharDfa {
  /** The scan needs a transition that there is no room for. */
  static final int FULL = -2;

  /** The scan has read as many chars as it was allowed, and is not at its end. */
  static final int UNFINISHED = -3;

  private static final int UNKNOWN = 0;
  private static final int DEAD = -2;
  private static final long MOST_BYTES = 4 << 20;

  private final LazyDfa dfa;
  private final Partition partition;
  private final Budget own;
  private final long mostBytes;
  private final int width;
  private final char[] columns;
  private final int columnBeyond;

  /** The column of a surrogate, whose transitions are never known. */
  private final int surrogates;

  private final int start;
  private volatile int[] table = {};
  private boolean full;

  /** Takes an automaton that is charged to {@code own}. */
  CharDfa(LazyDfa dfa, Budget own) {
    this.dfa = dfa;
    this.partition = dfa.partition();
    this.own = own;
    this.surrogates = partition.size() + 1;
    this.width = (surrogates + 3) & ~1;
    this.columns = partition.classesOfChars();
    Arrays.fill(
        columns,
        Math.min(columns.length, Character.MIN_SURROGATE),
        Math.min(columns.length, Character.MAX_SURROGATE + 1),
        (char) surrogates);
    this.columnBeyond = partition.classOf(Character.MAX_VALUE);
    this.start = row(dfa.start());
    this.mostBytes = own.mark() + Math.min(MOST_BYTES, own.freeBytes() / 4);
  }

  /** A column is a char, so that is how many classes there may be. */
  static boolean fits(Partition partition) {
    return partition.size() < Character.MAX_VALUE;
  }

  /** Returns 1 if the text is accepted, 0 if not, and -1 if that takes {@link #longest}. */
  int quickMatch(CharSequence text) {
    int[] moves = table;
    int state = start;
    int length = text.length();
    for (int at = 0; at < length && state > 0; at++) {
      state = moves[state + column(text.charAt(at))];
    }
    return state == UNKNOWN ? -1 : state & 1;
  }

  private int column(char unit) {
    return unit < columns.length
        ? columns[unit]
        : Character.isSurrogate(unit) ? surrogates : columnBeyond;
  }

  /** Returns the chars of the longest accepted prefix or suffix, or -1, or one of the constants. */
  int longest(CharSequence text, boolean backward, int most, Limits limits) {
    Budget question = null;
    int[] moves = table;
    int length = text.length();
    int state = start;
    int best = (state & 1) - 1;
    for (int read = 0; state != DEAD && read < length; ) {
      if (read >= most) {
        return UNFINISHED;
      }
      int at = backward ? length - 1 - read : read;
      int column = column(text.charAt(at));
      read++;
      if (column == surrogates) {
        boolean endsPair =
            backward && at > 0 && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
        column = partition.classOf(Text.scalarAt(text, endsPair ? at - 1 : at));
        read++;
      }
      int target = moves[state + column];
      if (target == UNKNOWN) {
        question = question == null ? new Budget(limits) : question;
        target = learn(state, column, question);
        moves = table;
        if (target == UNKNOWN) {
          return FULL;
        }
      }
      state = target;
      best = (state & 1) != 0 ? read : best;
    }
    return best;
  }

  private synchronized int learn(int state, int column, Budget question) {
    if (table[state + column] == UNKNOWN && !full) {
      // A refusal may leave the automaton in the middle of a step, so then it is never used again.
      full = true;
      own.chargeWorkTo(question);
      int target = row(dfa.next(state / width, column));
      table[state + column] = target;
      full = own.mark() > mostBytes;
    }
    return table[state + column];
  }

  /** A row exists in an array before any transition of that array leads to it. */
  private int row(int state) {
    if (state == LazyDfa.DEAD) {
      return DEAD;
    }
    table = own.grow(table, (state + 1L) * width);
    return state * width + (dfa.accepts(state) ? 1 : 0);
  }
}
