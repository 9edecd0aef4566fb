package dev.kleene.convert;

import dev.kleene.Sameness;
import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Regular;
import dev.kleene.term.Term;
import dev.kleene.written.Parts;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a pattern of one engine is written for another. It tries the source itself, then its
 * transcripts, then rewrites of its stretches, and last the routes through automata, which keep
 * only the words. Each result is examined, and the nearest to the source wins.
 */
final class Porter {
  private static final long STEPS_PER_STRETCH = 400_000_000;

  /** Past this many, stretches are simplified all together or not at all. */
  private static final int MOST_STRETCHES = 16;

  private final Regular language;
  private final Provenance provenance;
  private final WrittenPattern source;
  private final OutputForm form;
  private final Budget budget;
  private final Parts parts;
  private final Printers printers;
  private final Examiner examiner;
  private final Habits habits;
  private final List<Style> styles;
  private final boolean simplify;
  private final int anchors;
  private final Map<String, Optional<Verdict>> verdicts = new LinkedHashMap<>();

  /** Simpler results, with whether each is exact. Only the shortest need be examined. */
  private final Map<String, Boolean> unexamined = new LinkedHashMap<>();

  /** Whether some result has every part of the source in its place, so that none can be nearer. */
  private boolean transcribed;

  Porter(
      Regular language,
      Provenance provenance,
      WrittenPattern source,
      OutputForm form,
      Budget budget) {
    this.language = language;
    this.provenance = provenance;
    this.source = source;
    this.form = form;
    this.budget = budget;
    this.parts = new Parts(source.rules(), budget);
    this.printers = new Printers(budget);
    this.examiner = new Examiner(language, source, provenance.readers().search(), form, budget);
    this.habits = new Habits(source, budget);
    this.styles = Style.plain(form, habits).near(source.flags());
    this.anchors = Anchoring.anchoredEnds(source.root());
    this.simplify = form.has(OutputForm.Option.SIMPLIFY);
  }

  /** Returns the best result, which may be below the level that was asked for. */
  Verdict port() {
    if (provenance.combined() || !source.root().isOrdered()) {
      String anchored = anchoredRoute();
      return Verdict.onWords(
          anchored != null && examiner.hasRightWords(anchored) ? anchored : route(form));
    }
    if (!provenance.readers().search() || form.has(OutputForm.Option.FOR_SEARCH)) {
      Written tree = framed(inLetters());
      transcribed = transcribe(tree, true);
      if (simplify || !transcribed) {
        rewriteStretches(tree);
      }
      if (!transcribed && !reaches(Sameness.SPAN) && provenance.readers().search()) {
        Regular assumed =
            new Regular(language.term(), language.alphabet().intersect(form.assumed()));
        Written consumed =
            new Edges(assumed, parts, printers.of(Style.plain(form, habits))).consumed(tree);
        if (consumed != tree) {
          rewriteStretches(consumed);
        }
      }
    }
    if (simplify || (!transcribed && !reaches(Sameness.GROUPS))) {
      throughAutomata();
    }
    return simplify ? shortest() : results().min(nearestFirst()).orElseThrow();
  }

  /**
   * Examines the results from the shortest up, until one reaches its level and keeps its anchors.
   */
  private Verdict shortest() {
    boolean anchored =
        !source.root().outermost(part -> part.kind() == Written.Kind.ANCHOR, budget).isEmpty();
    // To be found where the source is, a result may grow, but not past all use.
    long longest = 2L * provenance.text().length() + 10;
    List<String> texts = new ArrayList<>(unexamined.keySet());
    texts.addAll(verdicts.keySet());
    texts.sort(Comparator.comparingInt(String::length));
    Predicate<Verdict> reaches = verdict -> verdict.level().compareTo(form.least()) >= 0;
    for (String text : texts) {
      if (text.length() > longest
          && results().anyMatch(reaches.and(verdict -> verdict.text().length() <= text.length()))) {
        break;
      }
      Verdict verdict = offer(text, unexamined.getOrDefault(text, false));
      if (verdict != null
          && reaches.test(verdict)
          && !(anchored && verdict.foundElsewhere() != null)) {
        return verdict;
      }
    }
    return results()
        .min(
            Comparator.<Verdict, Boolean>comparing(verdict -> !reaches.test(verdict))
                .thenComparing(verdict -> verdict.anchors() < anchors)
                .thenComparingInt(verdict -> verdict.text().length()))
        .orElseThrow();
  }

  private Stream<Verdict> results() {
    return verdicts.values().stream().flatMap(Optional::stream);
  }

  private boolean reaches(Sameness level) {
    return results().anyMatch(verdict -> verdict.level().compareTo(level) >= 0);
  }

  /** Among results at the top level, the first that was made is the nearest. */
  private Comparator<Verdict> nearestFirst() {
    return Comparator.comparing(Verdict::level, Comparator.reverseOrder())
        .thenComparing(verdict -> verdict.foundElsewhere() != null)
        .thenComparing(verdict -> verdict.groups() != source.groups())
        .thenComparing(verdict -> verdict.anchors() < anchors)
        .thenComparingInt(verdict -> transcribed ? 0 : verdict.text().length());
  }

  private @Nullable Verdict offer(String text, boolean exact) {
    if (exact) {
      // As a guess, the same text may have been dropped for want of a proof.
      verdicts.remove(text, Optional.empty());
    }
    return verdicts
        .computeIfAbsent(text, unseen -> Optional.ofNullable(examiner.examine(unseen, exact)))
        .orElse(null);
  }

  /** Returns the tree over the letters that its words can have; halves stand for their letters. */
  private Written inLetters() {
    boolean inUnits = source.stepping() == WrittenPattern.Stepping.UNITS;
    if (!inUnits && language.alphabet().equals(CodePointSet.ALL)) {
      return source.root();
    }
    return source
        .root()
        .fold(
            budget,
            (part, below) -> {
              if (part.kind() == Written.Kind.SEQUENCE && inUnits) {
                return Written.sequence(withPairsJoined(part.children(), below));
              } else if (part.kind() != Written.Kind.LETTERS) {
                return parts.with(part, List.copyOf(below));
              }
              CodePointSet set =
                  inUnits ? CodeUnits.byFirstUnit(part.term().letters()) : part.term().letters();
              return Written.leaf(Term.letters(set.intersect(language.alphabet())), part.typed());
            });
  }

  /** Returns a row in letters, where each that was typed as two units is one part again. */
  private static List<Written> withPairsJoined(List<Written> inUnits, List<Written> inLetters) {
    List<Written> row = new ArrayList<>();
    for (int i = 0; i < inUnits.size(); i++) {
      int pair = i == 0 ? -1 : CodeUnits.pair(inUnits.get(i - 1).term(), inUnits.get(i).term());
      if (pair >= 0) {
        row.remove(row.size() - 1);
      }
      row.add(pair < 0 ? inLetters.get(i) : Written.leaf(Term.letter(pair), ""));
    }
    return row;
  }

  /** Adds the anchors that make a search of the result do what the source does. */
  private Written framed(Written tree) {
    boolean whole = !provenance.readers().search() && form.has(OutputForm.Option.FOR_SEARCH);
    return whole || (source.sticky() && provenance.readers().search())
        ? Anchoring.framed(tree, whole)
        : tree;
  }

  /**
   * Offers the ways to write a tree, and tells whether one of them is as good as any can be.
   *
   * @param original whether the tree has all the parts of the source
   */
  private boolean transcribe(Written tree, boolean original) {
    List<Transcriber.Transcript> transcripts = transcripts(tree);
    boolean exactWords =
        original
            && language.alphabet().equals(CodePointSet.ALL)
            && (source.stepping() != WrittenPattern.Stepping.UNITS
                || form.assumed().intersect(CodeUnits.PAIRS).isEmpty());
    if (original && canStand(transcripts)) {
      return offer(provenance.text(), true) != null;
    }
    if (simplify && !original && transcribed) {
      transcripts.forEach(transcript -> unexamined.putIfAbsent(transcript.text(), false));
      return false;
    }
    boolean done = false;
    for (Transcriber.Transcript transcript : transcripts) {
      Verdict verdict = offer(transcript.text(), exactWords && transcript.exact());
      if (verdict != null && (verdict.level() == Sameness.GROUPS || transcript.exact())) {
        done = true;
        if (verdict.level() != Sameness.WORDS || verdict.difference() == null) {
          break;
        }
      }
    }
    return done;
  }

  /** The readers of ecma and of Java take more than their engines do, or read it better. */
  private boolean canStand(List<Transcriber.Transcript> transcripts) {
    boolean looksBack = !source.root().outermost(Porter::looksBack, budget).isEmpty();
    return provenance.canStand(form)
        && !form.has(OutputForm.Option.NO_SHORTHANDS)
        && (!form.has(OutputForm.Option.NO_LOOKAROUNDS)
            || source.root().outermost(part -> part.kind() == Written.Kind.LOOK, budget).isEmpty())
        && (form.syntax() != Syntax.ECMA || (simplify && !transcripts.isEmpty()))
        && (form.syntax() != Syntax.JAVA || !looksBack);
  }

  private static boolean looksBack(Written part) {
    return part.term().kind() == Term.Kind.BEHIND || part.term().kind() == Term.Kind.NOT_BEHIND;
  }

  private List<Transcriber.Transcript> transcripts(Written tree) {
    List<Transcriber.Transcript> all = new ArrayList<>();
    for (Style style : styles) {
      for (boolean naive : new boolean[] {false, true}) {
        Transcriber.Transcript transcript =
            Transcriber.write(source.with(tree), style, naive, printers, budget);
        if (transcript != null) {
          all.add(transcript);
        }
      }
    }
    all.sort(
        Comparator.comparingInt(Transcriber.Transcript::respelled)
            .thenComparingInt(transcript -> transcript.text().length()));
    return all;
  }

  private boolean isTrouble(Written part) {
    return Transcriber.write(source.with(part), Style.plain(form, habits), false, printers, budget)
        == null;
  }

  private void rewriteStretches(Written tree) {
    Map<Term, Optional<Written>> rewrites = new HashMap<>();
    UnaryOperator<Written> rewrite =
        stretch ->
            rewrites.computeIfAbsent(stretch.term(), unseen -> rewritten(stretch)).orElse(stretch);
    Segments aroundGroups = new Segments(parts, true, this::isTrouble);
    transcribe(aroundGroups.rewritten(tree, rewrite), false);
    int stretches = rewrites.size();
    if (simplify && form.least() != Sameness.WORDS && stretches <= MOST_STRETCHES) {
      simplifyOneByOne(tree, aroundGroups, rewrite, stretches);
    }
    if (tree.hasGroups() && (simplify || !reaches(Sameness.GROUPS))) {
      transcribe(new Segments(parts, false, this::isTrouble).rewritten(tree, rewrite), false);
    }
  }

  /** Keeps each simpler stretch with which the result still reaches its level. */
  private void simplifyOneByOne(
      Written tree, Segments segments, UnaryOperator<Written> rewrite, int stretches) {
    BitSet chosen = new BitSet();
    for (int next = 0; next < stretches; next++) {
      chosen.set(next);
      PrimitiveIterator.OfInt numbers = IntStream.iterate(0, number -> number + 1).iterator();
      Written some =
          segments.rewritten(
              tree,
              stretch ->
                  chosen.get(numbers.nextInt()) || isTrouble(stretch)
                      ? rewrite.apply(stretch)
                      : stretch);
      chosen.set(
          next,
          transcripts(some).stream()
              .map(transcript -> offer(transcript.text(), false))
              .anyMatch(
                  verdict -> verdict != null && verdict.level().compareTo(form.least()) >= 0));
    }
  }

  /** Returns a stretch as a plain term, if it cannot stay or, to simplify, if that is shorter. */
  private Optional<Written> rewritten(Written stretch) {
    OutputForm whole = form.with(OutputForm.Option.FOR_SEARCH, false);
    boolean trouble = isTrouble(stretch);
    if (!trouble && !simplify) {
      return Optional.empty();
    }
    Style style = Style.plain(whole, habits);
    Term plain =
        budget.attempted(
            STEPS_PER_STRETCH,
            share -> new Converter(language.with(stretch.term()), style, share).term());
    Optional<Written> part = Optional.ofNullable(plain).map(term -> Written.leaf(term, ""));
    return trouble ? part : part.filter(shorter -> length(shorter) < length(stretch));
  }

  private int length(Written part) {
    return transcripts(part).stream()
        .mapToInt(transcript -> transcript.text().length())
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private void throughAutomata() {
    String anchored = anchoredRoute();
    if (anchored != null && transcribed) {
      unexamined.putIfAbsent(anchored, false);
    } else if (anchored != null) {
      offer(anchored, false);
    }
    String plain = results().findAny().isEmpty() ? route(form) : optionalRoute(form);
    if (plain != null && transcribed) {
      unexamined.put(plain, true);
    } else if (plain != null && offer(plain, true) == null && !examiner.canRead(plain)) {
      // It is right by construction, and only too large to be read back.
      verdicts.put(plain, Optional.of(Verdict.onWords(plain)));
    }
  }

  /** A whole match needs no anchors, but a source that has them is most likely searched for. */
  private @Nullable String anchoredRoute() {
    boolean whole = !provenance.readers().search() && !form.has(OutputForm.Option.FOR_SEARCH);
    return whole && anchors == 2
        ? optionalRoute(form.with(OutputForm.Option.FOR_SEARCH, true))
        : null;
  }

  private @Nullable String optionalRoute(OutputForm output) {
    return budget.attempted(Long.MAX_VALUE, share -> route(output, share));
  }

  private String route(OutputForm output) {
    return route(output, budget);
  }

  /** Under flag i a result may be much shorter, if its classes allow that. */
  private String route(OutputForm output, Budget share) {
    String shortest = new Converter(language, Style.plain(output, habits), share).text();
    for (Style style : Style.plain(output, habits).near(source.flags().replace("m", ""))) {
      String text =
          style.has('i')
              ? share.attempted(
                  STEPS_PER_STRETCH, part -> new Converter(language, style, part).textIfAny())
              : null;
      if (text != null
          && text.length() < shortest.length()
          && (!style.splitsLetters() || examiner.hasRightWords(text))) {
        shortest = text;
      }
    }
    return shortest;
  }
}
