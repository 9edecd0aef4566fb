package dev.kleene.scan;

import dev.kleene.Part;
import dev.kleene.automaton.Nfa;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import dev.kleene.text.SymbolCode;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The automata of one language, each made when it is first needed and kept if it is small. It is
 * safe between threads: two that race build the same twice, and a scan with a state of its own is
 * lent to one thread at a time.
 */
final class Compiled {
  /** An automaton with more edges, or a scan with more bytes, is not kept. */
  private static final int MOST_EDGES = 1 << 18;

  private static final long MOST_BYTES = 48 << 20;

  /**
   * With more edges, the states of a scan are far smaller if the automaton is determinised first.
   */
  private static final int MANY_EDGES = 256;

  /** An automaton in reading order, and what is derived from it alone. */
  static final class Machine {
    final Nfa nfa;
    final SymbolCode code;
    private volatile @Nullable Positions bits;

    Machine(Nfa nfa) {
      this.nfa = nfa;
      this.code = SymbolCode.ofLetters(nfa.partition());
    }

    Positions bits(Budget budget) {
      Positions known = bits;
      if (known == null) {
        known = new Positions(nfa, budget);
        bits = known;
      }
      return known;
    }

    /** Tells whether some scan has had to fall back on bit-parallel steps. */
    boolean hasThrashed() {
      return bits != null;
    }
  }

  /** A scan, with the budget that its memory is charged to. */
  record Loan<T>(T scan, Budget own) {}

  final Regular language;
  final AtomicReference<@Nullable Loan<SubstringScan>> substrings = new AtomicReference<>();
  final AtomicReference<@Nullable Loan<SubstringCounter>> counter = new AtomicReference<>();

  /** By part, for whole parts and then for partial ones. */
  private final AtomicReferenceArray<@Nullable Machine> machines = new AtomicReferenceArray<>(6);

  Compiled(Regular language) {
    this.language = language;
  }

  Machine machine(Part part, boolean partial, Budget budget) {
    return Objects.requireNonNull(machine(part, partial, true, budget));
  }

  /** Returns null unless the automaton is {@code needed} or about as small as its term. */
  @Nullable Machine machine(Part part, boolean partial, boolean needed, Budget budget) {
    int place = (part == Part.PREFIX ? 0 : part == Part.SUFFIX ? 1 : 2) + (partial ? 3 : 0);
    Machine machine = machines.get(place);
    if (machine == null) {
      Nfa nfa =
          needed
              ? Nfa.ofParts(language, part, partial, budget)
              : Nfa.ifSmall(language, List.of(), budget);
      if (nfa == null) {
        return null;
      }
      boolean wide =
          part == Part.SUBSTRING
              && nfa.graph().edges() > MANY_EDGES
              && nfa.graph().edges() <= MOST_EDGES
              && !partial;
      machine =
          new Machine(
              part == Part.SUFFIX
                  ? nfa.reverse(budget)
                  : wide ? nfa.determinisedIfSmall(budget) : nfa);
      machines.set(place, machine.nfa.graph().edges() <= MOST_EDGES ? machine : null);
    }
    return machine;
  }

  /** Takes the scan that is kept, or makes one. Its work goes to the question. */
  static <T> Loan<T> borrow(
      AtomicReference<@Nullable Loan<T>> place, Function<Budget, T> maker, Budget question) {
    Loan<T> loan = place.getAndSet(null);
    Budget own = loan == null ? Budget.forCache(question.freeBytes()) : loan.own;
    own.chargeWorkTo(question);
    return loan != null ? loan : new Loan<>(maker.apply(own), own);
  }

  /** Keeps a scan that has ended in good order. */
  static <T> void giveBack(AtomicReference<@Nullable Loan<T>> place, Loan<T> loan) {
    place.set(loan.own.mark() <= MOST_BYTES ? loan : null);
  }
}
