package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes new parts for a pattern in its own dialect. They take no account of the flags where they
 * will stand, so whoever puts them there must prove the result.
 */
public final class Respelling {
  private static final double LARGEST = 2000;

  private final Style style;
  private final boolean inUnits;
  private final PatternPrinter printer;
  private final Budget budget;

  public Respelling(Provenance provenance, WrittenPattern source, Budget budget) {
    Habits habits = new Habits(provenance, source, budget);
    this.style = Style.plain(OutputForm.of(provenance.readers().syntax()), habits);
    this.inUnits = source.stepping() == WrittenPattern.Stepping.UNITS;
    this.printer = new PatternPrinter(style, budget);
    this.budget = budget;
  }

  public boolean hasAtomicGroups() {
    return style.target().atomicGroups;
  }

  /** Returns the atom of a set of the pattern; null if it has none. */
  public @Nullable String of(CodePointSet set) {
    return printer.classes().spelled(inUnits ? CodeUnits.byFirstUnit(set) : set);
  }

  /** Returns counts as they are typed. */
  public static String of(long min, long max) {
    return PatternPrinter.bounds(min, max);
  }

  /** Returns the words of a term as its automata give them. From a DFA, no word has two ways. */
  public List<String> throughAutomata(Term term, Budget share) {
    Term letters = inUnits ? CodeUnits.decode(term, false, share) : term;
    List<String> texts = new ArrayList<>();
    for (Term plain :
        new Routes(printer::classLength, share)
            .plainTerms(new Regular(letters, CodePointSet.ALL), false)) {
      if (plain.size() <= LARGEST && printer.canWrite(plain)) {
        budget.work((long) (50 * plain.size()));
        texts.add(printer.part(plain, Printer.SEQUENCE));
      }
    }
    return texts;
  }
}
