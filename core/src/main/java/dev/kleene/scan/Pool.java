package dev.kleene.scan;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Budget.Balance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a language keeps between questions; it is safe between threads. It saves time and
 * changes no outcome, by three rules:
 *
 * <ol>
 *   <li>A thing is found only by a question with the same limits as its maker, which has spent the
 *       same so far. That question would have made the same thing, and pays the same for it.
 *   <li>A scan that has served other texts holds all the transitions that a new one would make, and
 *       more. So its result stands if all of them together are within the {@link Allowance}.
 *   <li>If they are not, a new scan decides.
 * </ol>
 */
final class Pool {
  private static final long MOST_BYTES = 96 << 20;

  /** This also bounds the tables of a fixed size, which no budget counts. */
  private static final int MOST_ENTRIES = 32;

  /** What is made, of what, and by a budget in which state. */
  private record Key(Class<?> type, Record recipe, Balance before) {}

  /** A thing, the balance just after it was made, and the budget that a scan goes on charging. */
  private record Entry(Key key, @Nullable Object thing, Balance made, @Nullable Budget own) {
    long bytes() {
      return (own != null ? own.mark() : made.bytes()) - key.before.bytes();
    }
  }

  /** The one that was used last is last. */
  private final List<Entry> entries = new ArrayList<>();

  /** The two entries that may be read without a loan. */
  private volatile @Nullable CharScan front;

  private volatile @Nullable CharScan back;

  /** Returns a scan to look up known transitions in, unless the question is to be refused. */
  @Nullable CharScan chars(boolean backward) {
    return Thread.currentThread().isInterrupted() ? null : backward ? back : front;
  }

  /** Returns a thing that never changes, and charges the question as if it were made now. */
  <T> @Nullable T share(
      Class<T> type, Record recipe, Budget question, Supplier<@Nullable T> maker) {
    Key key = new Key(type, recipe, question.balance());
    Entry entry = find(key);
    if (entry == null) {
      entry = new Entry(key, maker.get(), question.balance(), null);
      keep(entry, question);
    }
    question.restore(entry.made);
    return type.cast(entry.thing);
  }

  /**
   * Runs a scan whose tables grow, and which one thread has at a time. It is charged to a copy of
   * the question's budget, so what follows a scan that gives up does not depend on its cost.
   */
  <S, R> @Nullable R lend(
      Class<S> type,
      Record recipe,
      long capacity,
      Budget question,
      Function<Budget, S> maker,
      BiFunction<S, Allowance, @Nullable R> use) {
    Key key = new Key(type, recipe, question.balance());
    for (Entry kept = find(key); ; kept = null) {
      Budget own = kept == null ? question.copy() : Objects.requireNonNull(kept.own);
      own.keepTimeWith(question);
      Entry entry = kept != null ? kept : new Entry(key, maker.apply(own), own.balance(), own);
      Allowance allowance = new Allowance(own, entry.made, capacity, kept != null);
      try {
        R result = use.apply(type.cast(Objects.requireNonNull(entry.thing)), allowance);
        if (allowance.hasHeld()) {
          keep(entry, question);
        }
        return result;
      } catch (KleeneException refusal) {
        withdraw(entry);
        if (kept == null || refusal.kind() != KleeneException.Kind.LIMIT) {
          throw refusal;
        }
        question.poll();
      }
    }
  }

  synchronized void clear() {
    entries.clear();
    front = null;
    back = null;
  }

  /** A scan is taken out, until it has ended in good order. */
  private synchronized @Nullable Entry find(Key key) {
    int at = indexOf(key);
    Entry entry = at < 0 ? null : entries.remove(at);
    if (entry != null && entry.own == null) {
      entries.add(entry);
    }
    return entry;
  }

  private int indexOf(Key key) {
    int at = entries.size() - 1;
    while (at >= 0 && !(entries.get(at).key.type == key.type && entries.get(at).key.equals(key))) {
      at--;
    }
    return at;
  }

  /** Of two that threads made at once, the one that has learnt more stays. */
  private synchronized void keep(Entry offered, Budget question) {
    long most = Math.min(MOST_BYTES, question.limits().maxMemory());
    int at = indexOf(offered.key);
    Entry rival = at < 0 ? offered : entries.remove(at);
    Entry entry = rival.bytes() > offered.bytes() ? rival : offered;
    if (entry.bytes() > most / 2) {
      withdraw(entry);
      return;
    }
    entries.add(entry);
    // A reader without a loan has no budget, and so would miss that a stopwatch has run out.
    if (entry.thing instanceof CharScan chars && question.limits().stopwatch().isEmpty()) {
      front = chars.backward ? front : chars;
      back = chars.backward ? chars : back;
    }
    long bytes = 0;
    for (Entry each : entries) {
      bytes += each.bytes();
    }
    while (bytes > most || entries.size() > MOST_ENTRIES) {
      bytes -= entries.get(0).bytes();
      withdraw(entries.remove(0));
    }
  }

  private synchronized void withdraw(Entry entry) {
    front = front == entry.thing ? null : front;
    back = back == entry.thing ? null : back;
  }
}
