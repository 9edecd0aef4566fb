package dev.kleene.scan;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Span;
import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.automaton.Nfa;
import dev.kleene.automaton.SubsetDfa;
import dev.kleene.derivative.LongestMatch;
import dev.kleene.limit.Budget;
import dev.kleene.scan.Plan.Source;
import dev.kleene.term.Regular;
import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import dev.kleene.text.Text;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts one language to written-out texts: it runs the engines that the {@link Plan} names, and gets
 * them from the {@link Pool}. It is safe between threads.
 */
public final class Scanner {
  /** The letters of a chunk for the lazy scans. */
  static final int CHUNK = 1 << 16;

  private final Regular language;
  private final Limits limits;
  private final Pool pool = new Pool();

  public Scanner(Regular language, Limits limits) {
    this.language = language;
    this.limits = limits;
  }

  public Regular language() {
    return language;
  }

  public boolean matches(CharSequence text) {
    CharScan chars = text.length() <= Plan.SHORT_STRING ? pool.chars(false) : null;
    Boolean known = chars == null ? null : chars.matches(text);
    return known != null ? known : matchesByPrefix(text);
  }

  private boolean matchesByPrefix(CharSequence text) {
    Match match = inPlace(Part.PREFIX, text);
    match = match != null ? match : find(Part.PREFIX, false, Text.unchecked(text.toString()));
    long length = match.length();
    return length == text.length()
        || (2 * length >= text.length()
            && length == text.toString().codePointCount(0, text.length()));
  }

  public boolean matches(Text text) {
    String string = text.string();
    return string != null
        ? matches(string)
        : find(Part.PREFIX, false, text).length() == text.length(new Budget(limits));
  }

  /** Returns the longest such part of the text, or null if not even the empty one qualifies. */
  public @Nullable Span longest(Part part, boolean partial, Text text) {
    String string = text.string();
    Match match =
        part != Part.SUBSTRING && string != null && !partial ? inPlace(part, string) : null;
    match = match != null ? match : find(part, partial, text);
    long start = match.start() + (string == null ? 0 : string.codePointCount(0, match.chars()));
    boolean suffix = part == Part.SUFFIX && match.exists();
    if (suffix || text.awaitsCheck()) {
      // This also checks the bytes that the scan did not need to read.
      long total = text.length(new Budget(limits));
      start = suffix ? total - match.length() : start;
    }
    return match.exists()
        ? new Span(BigInteger.valueOf(start), BigInteger.valueOf(start + match.length()))
        : null;
  }

  /** Counts the substrings, by position, that are in the language and not empty. */
  public BigInteger count(Text text, Budget question) {
    return ask(question, budget -> count(Plan.toCount(language.term(), text), budget));
  }

  /** After a refusal, nothing is kept. */
  private <T extends @Nullable Object> T ask(Budget budget, Function<Budget, T> question) {
    try {
      budget.poll();
      return question.apply(budget);
    } catch (KleeneException refusal) {
      pool.clear();
      throw refusal;
    }
  }

  /** Returns the longest prefix or suffix, or null if that is left to the engines. */
  private @Nullable Match inPlace(Part part, CharSequence text) {
    CharScan chars = pool.chars(part == Part.SUFFIX);
    Match match = chars == null ? null : chars.longest(text, null);
    Source source = match == null ? Plan.inPlace(language.term(), part) : null;
    if (source != null) {
      match = ask(new Budget(limits), budget -> learnInPlace(source, text, budget));
    }
    return match == null || match.isCutShort() ? null : match;
  }

  private @Nullable Match learnInPlace(Source source, CharSequence text, Budget budget) {
    return pool.lend(
        CharScan.class,
        source,
        Plan.MODEST_BYTES,
        budget,
        own -> {
          Nfa nfa = nfa(source, own);
          boolean dispensable = nfa != null && Positions.isSureToFit(nfa, own);
          if (dispensable) {
            own.waiveWork();
          }
          return new CharScan(dfa(source, nfa, own), source.part() == Part.SUFFIX, dispensable);
        },
        (scan, allowance) -> scan.longest(text, allowance));
  }

  private Match find(Part part, boolean partial, Text text) {
    Plan plan = Plan.toFind(language.term(), part, partial, text);
    return ask(new Budget(limits), budget -> follow(plan, budget));
  }

  private Match follow(Plan plan, Budget budget) {
    LongestMatch.Outcome early =
        plan.triesStarts() ? LongestMatch.attempt(language, plan.text(), budget) : null;
    if (early != null) {
      return Match.of(early.span());
    }
    Nfa nfa = nfa(plan.source(), budget);
    if (nfa == null) {
      return Objects.requireNonNull(byLazyTable(plan, null, budget));
    }
    Match match = plan.triesTable(nfa) ? byTable(plan, nfa, budget) : null;
    budget.waiveWork();
    match = match == null && plan.triesLazyTable(nfa) ? byLazyTable(plan, nfa, budget) : match;
    return match == null ? byBits(plan, nfa, budget) : match;
  }

  private @Nullable Match byTable(Plan plan, Nfa nfa, Budget budget) {
    var recipe =
        new TableScan.Recipe(plan.source(), plan.text().string() == null, plan.tableSteps());
    TableScan table = pool.share(TableScan.class, recipe, budget, () -> recipe.build(nfa, budget));
    return table == null ? null : table.longest(plan.text(), budget);
  }

  private @Nullable Match byLazyTable(Plan plan, @Nullable Nfa nfa, Budget budget) {
    boolean mayGiveWay = nfa != null && Positions.fits(nfa);
    return pool.lend(
        LazyScan.class,
        plan.source(),
        plan.capacity(mayGiveWay),
        budget,
        own ->
            nfa != null && plan.source().part() == Part.SUBSTRING
                ? new SubstringScan(nfa, own)
                : new PrefixScan(dfa(plan.source(), nfa, own)),
        (scan, allowance) -> {
          try (Letters letters = letters(plan, scan.code(), budget)) {
            return scan.longest(letters, allowance, mayGiveWay);
          }
        });
  }

  private Match byBits(Plan plan, Nfa nfa, Budget budget) {
    Positions bits =
        pool.share(Positions.class, plan.source(), budget, () -> new Positions(nfa, budget));
    try (Letters letters = letters(plan, Objects.requireNonNull(bits).code, budget)) {
      return plan.source().part() == Part.SUBSTRING
          ? BitScan.longestSubstring(bits, letters, budget)
          : Match.ofLength(BitScan.longestPrefix(bits, letters, budget));
    }
  }

  private static Letters letters(Plan plan, SymbolCode code, Budget budget) {
    return plan.text().letters(plan.source().part() == Part.SUFFIX, code, CHUNK, budget);
  }

  private BigInteger count(Plan plan, Budget budget) {
    Nfa nfa = nfa(plan.source(), budget);
    return Counting.inHalves(
        plan.text(),
        budget,
        (half, following, share) ->
            Objects.requireNonNull(
                pool.lend(
                    SubstringCounter.class,
                    plan.source(),
                    plan.capacityToCount(nfa),
                    share,
                    own -> new SubstringCounter(dfa(plan.source(), nfa, own), nfa, own),
                    (scan, allowance) -> scan.count(half, following, allowance, share))))[0];
  }

  /** Returns the automaton in reading order, or null where derivatives are to be taken. */
  private @Nullable Nfa nfa(Source source, Budget budget) {
    return source.build() == Plan.Build.NEVER
        ? null
        : pool.share(Nfa.class, source, budget, () -> build(source, budget));
  }

  private @Nullable Nfa build(Source source, Budget budget) {
    Nfa nfa =
        source.build() == Plan.Build.ALWAYS
            ? Nfa.ofParts(language, source.part(), source.partial(), budget)
            : Nfa.ifSmall(language, List.of(), budget);
    if (nfa == null || source.part() != Part.SUBSTRING) {
      return nfa != null && source.part() == Part.SUFFIX ? nfa.reverse(budget) : nfa;
    }
    // With many edges, the states of a search are far smaller if it is determinised first.
    boolean wide = !source.partial() && nfa.graph().edges() > 256 && nfa.graph().edges() <= 1 << 18;
    return wide ? nfa.determinisedIfSmall(budget) : nfa;
  }

  private LazyDfa dfa(Source source, @Nullable Nfa nfa, Budget budget) {
    boolean backward = source.part() == Part.SUFFIX;
    return nfa != null
        ? new SubsetDfa(nfa, budget)
        : new DerivativeDfa(backward ? language.reverse(budget) : language, budget);
  }
}
