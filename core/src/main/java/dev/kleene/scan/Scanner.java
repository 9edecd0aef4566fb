package dev.kleene.scan;

import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Span;
import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.limit.Budget;
import dev.kleene.scan.Compiled.Loan;
import dev.kleene.scan.Compiled.Machine;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The one place that chooses how a written-out text is scanned. It belongs to one language, keeps
 * what it has compiled, and is safe between threads. For a prefix or a suffix, in order of
 * preference:
 *
 * <ol>
 *   <li>{@link CharDfa}, for a short string and for the start of a long one;
 *   <li>{@link TableScan}, a whole DFA over bytes, once enough text has come to pay for it;
 *   <li>{@link PrefixScan} on a lazy DFA with a bounded cache;
 *   <li>{@link BitScan}, if that cache thrashes;
 *   <li>{@link PrefixScan} on derivatives, where an automaton would be large.
 * </ol>
 *
 * <p>Substrings are found by {@link SubstringScan}, else {@link BitScan}, and counted by {@link
 * SubstringCounter}. All of them give the same answers, so those do not depend on what ran before.
 */
public final class Scanner {
  /** The letters of a chunk for the lazy scans. */
  static final int CHUNK = 1 << 16;

  /** For a text up to this size, taking derivatives beats building a large automaton. */
  private static final int SHORT_TEXT = 4096;

  /** A table scan has buffers to make, which fewer chars than this do not pay for. */
  private static final int SHORT_STRING = 1024;

  /** A long string gets this many chars to die in before anything else is made. */
  private static final int HEAD = 64;

  /** A larger term is not worth keeping a shared automaton for. */
  private static final int LARGEST_SHARED = 200_000;

  /** What is kept for reading strings from one end. */
  private static final class End {
    volatile @Nullable CharDfa chars;
    volatile @Nullable TableScan table;

    /** The chars of the long strings so far, which pay for a table together. */
    final AtomicLong offered = new AtomicLong();

    volatile long tableTriedAt;
  }

  private final Compiled compiled;
  private final Limits limits;
  private final End front = new End();
  private final End back = new End();

  public Scanner(Regular language, Limits limits) {
    this.compiled = new Compiled(language);
    this.limits = limits;
  }

  public Regular language() {
    return compiled.language;
  }

  public boolean matches(CharSequence text) {
    CharDfa chars = front.chars;
    int quick = chars == null || text.length() > SHORT_STRING ? -1 : chars.quickMatch(text);
    if (quick >= 0) {
      return quick == 1;
    }
    int read = byChars(text, false);
    if (read >= -1) {
      return read == text.length();
    }
    return matchesByScan(Text.unchecked(text.toString()));
  }

  public boolean matches(Text text) {
    String string = text.string();
    return string != null ? matches(string) : matchesByScan(text);
  }

  private boolean matchesByScan(Text text) {
    Budget budget = new Budget(limits);
    long length = longestEnd(false, false, text, budget);
    return (length * 2 >= text.size() || text.string() == null) && length == text.length(budget);
  }

  /** Returns the longest such part of the text, or null if not even the empty one qualifies. */
  public @Nullable Span longest(Part part, boolean partial, Text text) {
    String string = text.string();
    if (part == Part.SUBSTRING) {
      Match match = substring(partial, text, new Budget(limits));
      long before = string == null ? 0 : string.codePointCount(0, match.chars());
      return match.exists() ? span(before + match.start(), match.length()) : null;
    }
    boolean backward = part == Part.SUFFIX;
    int read = string == null || partial ? CharDfa.UNFINISHED : byChars(string, backward);
    long length = read;
    if (read < -1) {
      length = longestEnd(backward, partial, text.forTable(), new Budget(limits));
    } else if (read > 0 && string != null) {
      length =
          backward
              ? string.codePointCount(string.length() - read, string.length())
              : string.codePointCount(0, read);
    }
    // This also checks the bytes that the scan did not need to read.
    long total =
        (backward && length >= 0) || text.awaitsCheck() ? text.length(new Budget(limits)) : 0;
    return length == PrefixScan.NONE ? null : span(backward ? total - length : 0, length);
  }

  /** Counts the substrings, by position, that are in the language and not empty. */
  public BigInteger count(Text text, Budget budget) {
    Machine machine =
        isWorthAnAutomaton(text) ? compiled.machine(Part.SUBSTRING, false, false, budget) : null;
    budget.waiveWork();
    return Counting.inHalves(
        text,
        budget,
        (part, following, share) -> {
          Loan<SubstringCounter> loan =
              Compiled.borrow(compiled.counter, own -> counter(machine, own), share);
          boolean large = machine != null && machine.nfa.graph().edges() > Positions.MOST_EDGES / 8;
          BigInteger[] count =
              loan.scan().count(part, following, new Cache(part, !large, share), share);
          Compiled.giveBack(compiled.counter, loan);
          return count;
        })[0];
  }

  private SubstringCounter counter(@Nullable Machine machine, Budget own) {
    if (machine != null) {
      return new SubstringCounter(
          new SubsetDfa(machine.nfa, own),
          machine.code,
          Prefilter.Probes.of(machine.nfa, machine.code, own),
          own);
    }
    LazyDfa dfa = new DerivativeDfa(language(), own);
    SymbolCode code = SymbolCode.ofLetters(dfa.partition());
    return new SubstringCounter(dfa, code, Prefilter.Probes.of(List.of(), code), own);
  }

  /** Returns what {@link CharDfa#longest} does. */
  private int byChars(CharSequence text, boolean backward) {
    End end = backward ? back : front;
    CharDfa chars = end.chars;
    if (chars == null) {
      chars = sharedDfa(backward);
      end.chars = chars;
    }
    if (chars == null) {
      return CharDfa.FULL;
    }
    int length = text.length();
    boolean table =
        length > SHORT_STRING
            && (end.table != null
                || length >= Kernel.CHUNK
                || isTableDue(end, end.offered.get() + length));
    int read = chars.longest(text, backward, table ? HEAD : length, limits);
    if (length > SHORT_STRING && !table) {
      end.offered.addAndGet(Math.max(0, read));
    }
    return read;
  }

  private @Nullable CharDfa sharedDfa(boolean backward) {
    Term term = language().term();
    if (term.size() > LARGEST_SHARED) {
      return null;
    }
    Budget question = new Budget(limits);
    Budget own = Budget.forCache(limits.maxMemory());
    own.chargeWorkTo(question);
    LazyDfa dfa =
        term.isPlain() && !term.repeatsMuch()
            ? new SubsetDfa(
                compiled.machine(backward ? Part.SUFFIX : Part.PREFIX, false, question).nfa, own)
            : derivatives(backward, own);
    return CharDfa.fits(dfa.partition()) ? new CharDfa(dfa, own) : null;
  }

  private LazyDfa derivatives(boolean backward, Budget budget) {
    return new DerivativeDfa(backward ? language().reverse(budget) : language(), budget);
  }

  /** Derivatives keep large counted repeats as counters, where an automaton spells them out. */
  private boolean isWorthAnAutomaton(Text text) {
    Term term = language().term();
    return !term.repeatsMuch() && (term.isPlain() || text.size() > SHORT_TEXT);
  }

  private long longestEnd(boolean backward, boolean partial, Text text, Budget budget) {
    Part part = backward ? Part.SUFFIX : Part.PREFIX;
    End end = backward ? back : front;
    boolean kept = text.string() != null && !partial;
    Machine machine =
        partial || isWorthAnAutomaton(text) || (kept && end.table != null)
            ? compiled.machine(part, partial, partial, budget)
            : null;
    if (machine == null) {
      LazyDfa dfa = derivatives(backward, budget);
      try (Letters letters =
          text.letters(backward, SymbolCode.ofLetters(dfa.partition()), CHUNK, budget)) {
        return PrefixScan.lazily(dfa, letters, new Cache(text, false, budget), false);
      }
    }
    TableScan table =
        kept
            ? keptTable(end, machine, backward, text.size(), budget)
            : text.size() < Kernel.CHUNK
                ? null
                : TableScan.of(
                    backward ? machine.nfa.reverse(budget) : machine.nfa,
                    text.string() == null,
                    text.size(),
                    backward,
                    budget);
    if (table != null) {
      return table.longest(text, budget);
    }
    budget.waiveWork();
    boolean mayGiveUp = Positions.fits(machine.nfa);
    // A short string comes here only when the shared DFA is full, which is thrashing too.
    if (!(mayGiveUp && (machine.hasThrashed() || (kept && text.size() <= SHORT_STRING)))) {
      try (Letters letters = text.letters(backward, machine.code, CHUNK, budget)) {
        long length =
            PrefixScan.lazily(
                new SubsetDfa(machine.nfa, budget),
                letters,
                new Cache(text, mayGiveUp, budget),
                mayGiveUp);
        if (length != PrefixScan.THRASHED) {
          return length;
        }
      }
    }
    try (Letters letters = text.letters(backward, machine.code, CHUNK, budget)) {
      return BitScan.longestPrefix(machine.bits(budget), letters, budget);
    }
  }

  /**
   * More text pays for a larger table, so one is tried again whenever there has been eight times
   * more.
   */
  private static boolean isTableDue(End end, long offered) {
    return offered >= Kernel.CHUNK
        && offered / 8 > end.tableTriedAt
        && end.tableTriedAt < 16L * TableScan.MOST_ENTRIES;
  }

  private static @Nullable TableScan keptTable(
      End end, Machine machine, boolean backward, long size, Budget budget) {
    long offered = size > SHORT_STRING ? end.offered.addAndGet(size) : 0;
    if (isTableDue(end, offered)) {
      end.tableTriedAt = offered;
      end.table =
          TableScan.of(
              backward ? machine.nfa.reverse(budget) : machine.nfa,
              false,
              offered,
              backward,
              budget);
    }
    return end.table;
  }

  private Match substring(boolean partial, Text text, Budget budget) {
    Machine machine = compiled.machine(Part.SUBSTRING, partial, budget);
    budget.waiveWork();
    boolean mayGiveUp = Positions.fits(machine.nfa);
    if (!machine.hasThrashed()) {
      var place =
          partial ? new AtomicReference<@Nullable Loan<SubstringScan>>() : compiled.substrings;
      Loan<SubstringScan> loan =
          Compiled.borrow(place, own -> new SubstringScan(machine.nfa, machine.code, own), budget);
      try (Letters letters = text.letters(false, machine.code, CHUNK, budget)) {
        Match match = loan.scan().longest(letters, new Cache(text, mayGiveUp, budget), mayGiveUp);
        if (match != null) {
          Compiled.giveBack(place, loan);
          return match;
        }
      }
    }
    try (Letters letters = text.letters(false, machine.code, CHUNK, budget)) {
      return BitScan.longestSubstring(machine.bits(budget), letters, budget);
    }
  }

  private static Span span(long start, long length) {
    return new Span(BigInteger.valueOf(start), BigInteger.valueOf(start + length));
  }
}
