package dev.kleene.word.match;

import static java.math.BigInteger.ZERO;

import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.number.Counts;
import dev.kleene.number.Numbers;
import dev.kleene.number.Progression;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Partition;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.word.Node;
import dev.kleene.word.Nodes;
import dev.kleene.word.family.Slices;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Matches a term whose counters are too large to step through. Each subterm takes the set of
 * positions where it may start to the set where it may end, and the sets are a few progressions.
 * Where they are not, the work ends in a refusal.
 *
 * <p>Example: in b a^N b, the term {@code .*a{N}} takes {0} to {0..N+2}, and that to {N+1}.
 */
final class Reach {
  /** Terms are followed by recursion, so one that is nested deeper is refused. */
  private static final int DEEPEST = 48;

  private static final CodePointSet TWO_UNITS =
      CodePointSet.range(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT);

  /** So few positions are taken one at a time. */
  private static final int FEW = 12;

  private final Counts counts;
  private final LetterPositions letterPositions;

  /** The end of the letters that the results so far depend on. */
  private BigInteger horizon = ZERO;

  private final Regular language;
  private final Node word;
  private final Predicate<Term> huge;
  private final Budget budget;
  private final Map<Term, Measures> automata = new IdentityHashMap<>();
  private final Map<Term, Term> stars = new IdentityHashMap<>();
  private @Nullable Reach mirror;
  private int depth;

  /** Takes a word that is not open. A subterm that is not {@code huge} may be run as a DFA. */
  Reach(Regular language, Node word, Predicate<Term> huge, Budget budget) {
    this.language = language;
    this.word = word;
    this.huge = huge;
    this.budget = budget;
    this.counts = Counts.exact(budget);
    this.letterPositions = new LetterPositions(word, counts, budget);
  }

  /** Returns the same for the reversed language and word. */
  Reach mirror() {
    if (mirror == null) {
      mirror = new Reach(language.reverse(budget), Nodes.reverse(word, budget), huge, budget);
      mirror.mirror = this;
    }
    return mirror;
  }

  boolean matches() {
    return Terms.<Boolean>fold(
        language.term(),
        budget,
        term -> isBoolean(term) ? term.children() : List.of(),
        (term, parts) -> {
          if (!isBoolean(term)) {
            return spans(term);
          }
          return switch (term.kind()) {
            case UNION -> parts.contains(true);
            case INTERSECTION -> !parts.contains(false);
            default -> !parts.get(0) && spans(Term.ANY_TEXT);
          };
        });
  }

  private boolean isBoolean(Term term) {
    return huge.test(term) && term.isSetOperation();
  }

  /** Only the end of the word matters, so a last stretch without huge counters is run as a DFA. */
  private boolean spans(Term term) {
    if (!huge.test(term)) {
      return spansRest(term, ZERO);
    }
    List<Term> row = term.kind() == Term.Kind.CONCAT ? Terms.operands(term) : List.of(term);
    int cut = row.size();
    while (cut > 0 && isSmall(row.get(cut - 1))) {
      cut--;
    }
    Term tail = Term.concat(row.subList(cut, row.size()));
    List<Progression> starts = ends(Term.concat(row.subList(0, cut)), Counts.JUST_ZERO);
    List<BigInteger> few = ifFew(starts);
    return few != null
        ? few.stream().anyMatch(start -> spansRest(tail, start))
        : ends(tail, starts).stream().anyMatch(piece -> piece.contains(letterPositions.length()));
  }

  private boolean spansRest(Term term, BigInteger start) {
    return automaton(term).dfa().accepts(run(term, start).exit());
  }

  /** Returns the length of the longest prefix in a language without lookarounds. */
  Optional<BigInteger> longestPrefix() {
    List<Progression> ends = ends(language.term(), Counts.JUST_ZERO);
    return ends.isEmpty() ? Optional.empty() : Optional.of(Counts.greatest(ends));
  }

  private boolean isSmall(Term term) {
    return !huge.test(term) && !term.looks();
  }

  private Measures automaton(Term term) {
    return automata.computeIfAbsent(
        term,
        key ->
            Measures.of(
                new DerivativeDfa(language.with(key), budget), false, Numbers.exact(budget)));
  }

  private Trace.Passage run(Term term, BigInteger start) {
    Measures measures = automaton(term);
    return measures.trace().run(Slices.drop(word, start, budget), measures.dfa().start());
  }

  private static @Nullable List<BigInteger> ifFew(List<Progression> positions) {
    List<BigInteger> all = new ArrayList<>();
    for (Progression piece : positions) {
      for (BigInteger at = piece.first();
          piece.contains(at) && all.size() <= FEW;
          at = at.add(piece.step())) {
        all.add(at);
      }
    }
    return all.size() <= FEW ? all : null;
  }

  private static List<Progression> only(BigInteger position) {
    return List.of(Counts.single(position));
  }

  /** Returns where a match of the term can end if it starts at one of the positions. */
  private List<Progression> ends(Term term, List<Progression> starts) {
    budget.work(500);
    if (starts.isEmpty()) {
      return starts;
    } else if (++depth > DEEPEST) {
      throw Refusals.limit("huge counters are nested too deep");
    }
    List<Progression> ends =
        switch (term.kind()) {
          case LETTERS -> {
            horizon = horizon.max(Counts.greatest(starts).add(BigInteger.ONE));
            yield counts.shift(
                letterPositions.select(starts, term.letters().intersect(language.alphabet())),
                BigInteger.ONE);
          }
          case CONCAT, ANCHOR -> {
            List<Progression> reached = starts;
            for (Term part : Terms.operands(term)) {
              reached = ends(part, reached);
            }
            yield reached;
          }
          case UNION ->
              Terms.operands(term).stream()
                  .map(option -> ends(option, starts))
                  .reduce(List.of(), counts::union);
          case REPEAT -> repeat(term, starts);
          case INTERSECTION ->
              fromEach(
                  starts,
                  start ->
                      term.children().stream()
                          .map(side -> ends(side, only(start)))
                          .reduce(Counts.ALL, counts::intersection));
          case COMPLEMENT ->
              fromEach(
                  starts,
                  start ->
                      counts.minus(
                          ends(Term.ANY_TEXT, only(start)), ends(term.body(), only(start))));
          case AHEAD -> ahead(term.body(), starts);
          case NOT_AHEAD -> counts.minus(starts, ahead(term.body(), starts));
          case BEHIND -> behind(term.body(), starts);
          case NOT_BEHIND -> counts.minus(starts, behind(term.body(), starts));
          case UNITS -> {
            if (!letterPositions.select(Counts.ALL, TWO_UNITS).isEmpty()) {
              throw Refusals.limit(
                  "huge counters of UTF-16 units are not followed through letters of two");
            }
            yield ends(term.body(), starts);
          }
          case AUTOMATON ->
              throw Refusals.limit("a given automaton is not followed inside huge counters");
        };
    depth--;
    return ends;
  }

  private List<Progression> fromEach(
      List<Progression> starts, Function<BigInteger, List<Progression>> ends) {
    List<BigInteger> few = ifFew(starts);
    if (few == null) {
      throw Refusals.limit("an intersection or a complement here can start in too many places");
    }
    return few.stream().map(ends).reduce(List.of(), counts::union);
  }

  /** Returns those of the positions at which a match of the term starts. */
  private List<Progression> ahead(Term term, List<Progression> positions) {
    if (ifFew(positions) == null) {
      List<Progression> all = List.of(Progression.range(ZERO, letterPositions.length()));
      return counts.intersection(
          positions, flipped(mirror().ends(Terms.reverse(term, budget), all)));
    }
    return fromEach(
        positions,
        start -> {
          boolean holds =
              isSmall(term)
                  ? run(term, start).hasHit()
                      || automaton(term).dfa().accepts(automaton(term).dfa().start())
                  : !ends(term, only(start)).isEmpty();
          return holds ? only(start) : List.of();
        });
  }

  private List<Progression> behind(Term term, List<Progression> positions) {
    return flipped(mirror().ahead(Terms.reverse(term, budget), flipped(positions)));
  }

  private List<Progression> flipped(List<Progression> positions) {
    BigInteger length = letterPositions.length();
    return counts.union(
        positions.stream()
            .map(
                piece ->
                    new Progression(
                        length.subtract(piece.last()),
                        piece.step(),
                        length.subtract(piece.first())))
            .toList(),
        List.of());
  }

  private List<Progression> repeat(Term term, List<Progression> starts) {
    Term body = term.body();
    BigInteger size = Terms.onlyLength(body, budget);
    boolean few = ifFew(starts) != null;
    if (size == null || size.signum() == 0 || (few && !isSmall(body))) {
      Partition partition = body.looks() ? null : language.with(body).partition(budget);
      Rounds.Outcome outcome =
          new Rounds(term, partition, letterPositions, counts, this::round).from(starts);
      horizon = horizon.max(outcome.horizon());
      return outcome.ends();
    }
    BigInteger most =
        term.max() == Term.UNBOUNDED ? letterPositions.length() : BigInteger.valueOf(term.max());
    BigInteger least = BigInteger.valueOf(term.min());
    if (!few) {
      Progression later = new Progression(ZERO, size, most.subtract(BigInteger.ONE).multiply(size));
      List<Progression> places =
          counts.upTo(
              counts.sum(starts, counts.union(List.of(later), List.of())),
              letterPositions.length());
      return new Copies(counts.shift(ends(body, places), size.negate()), size, counts)
          .after(starts, least, most.max(least));
    }
    Term star = stars.computeIfAbsent(body, Term::star);
    return fromEach(
        starts,
        start -> {
          BigInteger longest = automaton(star).lastHits().end(run(star, start));
          horizon = horizon.max(start.add(longest.add(size).min(most.multiply(size))));
          return counts.upTo(
              List.of(new Progression(start.add(least.multiply(size)), size, null)),
              start.add(longest.min(most.multiply(size))));
        });
  }

  private Rounds.Outcome round(Term body, List<Progression> starts) {
    BigInteger before = horizon;
    horizon = ZERO;
    Rounds.Outcome outcome = new Rounds.Outcome(ends(body, starts), horizon);
    horizon = horizon.max(before);
    return outcome;
  }
}
