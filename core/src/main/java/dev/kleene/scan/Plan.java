package dev.kleene.scan;

import dev.kleene.Part;
import dev.kleene.automaton.Nfa;
import dev.kleene.term.Term;
import dev.kleene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The choice of engine, from the language and the kind and size of the text, and from nothing that
 * ran before. These are tried in turn; one whose table outgrows the limits gives way to the next.
 *
 * <ol>
 *   <li>{@link CharScan}, for a short string and for the start of a long one;
 *   <li>{@link dev.kleene.derivative.LongestMatch}, for a substring under large counters;
 *   <li>{@link TableScan}, a whole DFA over bytes, for the ends of a long text;
 *   <li>a {@link LazyScan}, on derivatives if there is no automaton;
 *   <li>{@link BitScan}, if the automaton is small.
 * </ol>
 */
record Plan(Source source, Text text) {
  /** A table scan has buffers to make, which fewer chars than this do not pay for. */
  static final int SHORT_STRING = 1024;

  /** The capacities of lazy tables. */
  static final long MODEST_BYTES = 4 << 20;

  static final long AMPLE_BYTES = 64 << 20;

  /** A long string gets this many chars to die in before anything else is made. */
  private static final int HEAD = 64;

  /** For a text up to this size, taking derivatives beats building a large automaton. */
  private static final int SHORT_TEXT = 4096;

  /** A larger term is not worth a second lazy table, to read strings in place. */
  private static final int LARGEST_IN_PLACE = 200_000;

  /** When an automaton is built. Derivatives do without one, and do not spell counters out. */
  enum Build {
    ALWAYS,
    IF_SMALL,
    NEVER
  }

  /** What an engine is made from: the words of the language or, if partial, such parts of them. */
  record Source(Part part, boolean partial, Build build) {}

  /** Returns what the first engine is made from, or null if there is to be none. */
  static @Nullable Source inPlace(Term term, Part part) {
    return term.size() > LARGEST_IN_PLACE ? null : new Source(part, false, build(term, 0));
  }

  static int charsInPlace(int length) {
    return length <= SHORT_STRING ? length : HEAD;
  }

  static Plan toFind(Term term, Part part, boolean partial, Text text) {
    Text read = part == Part.SUBSTRING ? text : text.forTable();
    Build build = partial || part == Part.SUBSTRING ? Build.ALWAYS : build(term, read.size());
    return new Plan(new Source(part, partial, build), read);
  }

  static Plan toCount(Term term, Text text) {
    return new Plan(new Source(Part.SUBSTRING, false, build(term, text.size())), text);
  }

  private static Build build(Term term, long size) {
    boolean derive = term.repeatsMuch() || (!term.isPlain() && size <= SHORT_TEXT);
    return derive ? Build.NEVER : term.isPlain() ? Build.ALWAYS : Build.IF_SMALL;
  }

  boolean triesStarts() {
    return source.part == Part.SUBSTRING && !source.partial;
  }

  boolean triesTable(Nfa nfa) {
    return source.part != Part.SUBSTRING
        && text.size() > (text.string() != null ? SHORT_STRING : Kernel.CHUNK)
        && nfa.graph().edges() < tableSteps();
  }

  /** A table serves again, so a modest text gets more than its share. Like sizes get the same. */
  long tableSteps() {
    long size = Long.highestOneBit(text.size());
    return Math.max(32 * Math.min(size, 1 << 13), size / 16);
  }

  /** One long is stepped as fast as a table is read, and a short string has tried one already. */
  boolean triesLazyTable(Nfa nfa) {
    boolean tried = text.string() != null && text.size() <= SHORT_STRING && !source.partial;
    return source.part == Part.SUBSTRING
        || !Positions.fits(nfa)
        || !(tried || Positions.fitsOneLong(nfa));
  }

  /** Filling a lazy table once should cost less than reading the text, if there is another way. */
  long capacity(boolean mayGiveWay) {
    return mayGiveWay ? Math.min(16 << 20, Math.max(1 << 20, text.size() / 16)) : AMPLE_BYTES;
  }

  /** A count without its table costs more, the more edges there are. */
  long capacityToCount(@Nullable Nfa nfa) {
    return nfa == null
        ? Math.max(MODEST_BYTES, capacity(true))
        : capacity(nfa.graph().edges() <= Positions.MOST_EDGES / 8);
  }
}
