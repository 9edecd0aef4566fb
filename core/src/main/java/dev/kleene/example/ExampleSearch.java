package dev.kleene.example;

import dev.kleene.arithmetic.Demands;
import dev.kleene.automaton.DerivativeDfa;
import dev.kleene.automaton.LazyDfa;
import dev.kleene.convert.Converter;
import dev.kleene.limit.Budget;
import dev.kleene.search.Effort;
import dev.kleene.search.Finder;
import dev.kleene.search.Found;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.word.syntax.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds a few words that tell a language from the {@link Mutation}s of its term, as in mutation
 * testing. A mutant that some word so far tells apart needs no other; else it gets a seed, the
 * shortest word through its place, or the witness of a search. Every word is put to the language
 * itself.
 *
 * <p>For {@code a{2,3}} the mutants are {@code a{1,3}}, {@code a{3}}, {@code a{2}} and {@code
 * a{2,4}}, which give {@code aa} and {@code aaa}, and the near misses {@code a} and {@code aaaa}.
 */
public final class ExampleSearch {
  private static final long STEPS_PER_MUTANT = 1_500_000;
  private static final long STEPS_IN_ALL = 40_000_000;
  private static final int LONGEST_WORD = 10_000;

  private final Regular language;
  private final int limit;
  private final Budget budget;
  private final LazyDfa matcher;
  private final List<String> accepted = new ArrayList<>();
  private final List<String> rejected = new ArrayList<>();
  private final List<String> seeds = new ArrayList<>();
  private boolean complete = true;

  public ExampleSearch(Regular given, int limit, Budget budget) {
    Term term =
        Terms.fold(
            given.term(),
            budget,
            (part, children) ->
                part.kind() == Term.Kind.AUTOMATON
                    ? Converter.plain(given.with(part), budget)
                    : children.isEmpty() ? part : part.with(children));
    this.language = given.with(term);
    this.limit = limit;
    this.budget = budget;
    this.matcher = new DerivativeDfa(language, budget);
    search();
  }

  public List<String> accepted() {
    return accepted;
  }

  public List<String> rejected() {
    return rejected;
  }

  /** Tells whether every mutant was told apart or shown to have the same words. */
  public boolean isComplete() {
    return complete;
  }

  private void search() {
    Found first = Finder.find(language, Demands.NONE, Effort.SHORT, budget);
    if (first != null && first.word().size() <= LONGEST_WORD) {
      add(Spelling.text(first.word(), budget));
    }
    complete = first == null || !accepted.isEmpty();
    for (String seed : Seeds.of(language.term(), budget)) {
      if (accepts(matcher, seed, budget)) {
        seeds.add(seed);
      }
    }
    long stopAt = budget.spent() + STEPS_IN_ALL;
    for (Mutation mutation : Mutation.of(language.term(), budget)) {
      if (accepted.size() + rejected.size() >= limit || budget.spent() > stopAt) {
        complete = false;
        break;
      }
      List<String> found = new ArrayList<>();
      // The try may clear the flag itself, so it must end before the flag is read.
      boolean tried =
          budget.attempt(
              STEPS_PER_MUTANT, share -> tellApart(mutation, share).ifPresent(found::add));
      complete &= tried;
      found.forEach(this::add);
    }
    if (rejected.isEmpty() && !accepted.isEmpty()) {
      // A literal has no mutants, and still has near misses.
      String word = accepted.get(0);
      List<String> near =
          List.of(
              word.isEmpty() ? word : word.substring(0, word.offsetByCodePoints(word.length(), -1)),
              word
                  + (word.isEmpty()
                      ? "a"
                      : word.substring(word.offsetByCodePoints(word.length(), -1))));
      near.stream().filter(miss -> !accepts(matcher, miss, budget)).forEach(this::add);
    }
  }

  /** Returns a word that is needed to tell the mutant apart. */
  private Optional<String> tellApart(Mutation mutation, Budget share) {
    Term mutant = mutation.place().with(mutation.replacement(), false, share);
    LazyDfa other = new DerivativeDfa(language.with(mutant), share);
    boolean positive = mutation.place().isPositive();
    boolean mayGain = !positive || mutation.widens();
    boolean mayLose = !positive || !mutation.widens();
    if ((mayLose && accepted.stream().anyMatch(word -> !accepts(other, word, share)))
        || (mayGain && rejected.stream().anyMatch(word -> accepts(other, word, share)))) {
      return Optional.empty();
    }
    Optional<String> word =
        mayLose
            ? seeds.stream().filter(seed -> !accepts(other, seed, share)).findFirst()
            : Optional.empty();
    Term through = positive ? mutation.place().with(mutation.telling(), true, share) : Term.NOTHING;
    if (word.isEmpty() && positive && through.isPlain()) {
      LazyDfa own = new DerivativeDfa(language, share);
      word =
          find(through, share)
              .filter(
                  text ->
                      accepts(other, text, share) == mayGain
                          && accepts(own, text, share) == mayLose);
    }
    if (word.isEmpty() && mayGain) {
      word = find(difference(positive ? through : mutant, language.term()), share);
    }
    if (word.isEmpty() && mayLose) {
      word = find(difference(positive ? through : language.term(), mutant), share);
    }
    if (word.isEmpty() && positive && mutation.place().isRepeated()) {
      // Only the first copy was pinned, and the slip may show in a later one.
      word =
          find(
              mayGain ? difference(mutant, language.term()) : difference(language.term(), mutant),
              share);
    }
    return word;
  }

  private static Term difference(Term one, Term other) {
    return Term.intersection(one, Term.wrap(Term.Kind.COMPLEMENT, other));
  }

  private Optional<String> find(Term term, Budget share) {
    Found found = Finder.find(language.with(term), Demands.NONE, Effort.ANY, share);
    complete &= found == null || found.word().size() <= LONGEST_WORD;
    return found == null || found.word().size() > LONGEST_WORD
        ? Optional.empty()
        : Optional.of(Spelling.text(found.word(), share));
  }

  private void add(String word) {
    List<String> list = accepts(matcher, word, budget) ? accepted : rejected;
    if (accepted.size() + rejected.size() < limit && !list.contains(word)) {
      budget.allocate(50 + 2L * word.length());
      list.add(word);
    }
  }

  private static boolean accepts(LazyDfa dfa, String word, Budget budget) {
    budget.work(2L * word.length());
    int state = dfa.start();
    for (int at = 0;
        at < word.length() && state != LazyDfa.DEAD;
        at = word.offsetByCodePoints(at, 1)) {
      state = dfa.next(state, dfa.partition().classOf(word.codePointAt(at)));
    }
    return dfa.accepts(state);
  }
}
