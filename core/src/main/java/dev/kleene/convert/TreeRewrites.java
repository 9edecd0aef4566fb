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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The results that keep the tree of their source: the source itself, its transcripts, and those
 * with some stretches rewritten.
 */
final class TreeRewrites {
  private static final long STEPS_PER_STRETCH = 400_000_000;

  /** Past this many, stretches are simplified all together or not at all. */
  private static final int MOST_STRETCHES = 16;

  private final Regular language;
  private final Provenance provenance;
  private final WrittenPattern source;
  private final OutputForm form;
  private final Results results;
  private final Budget budget;
  private final Parts parts;
  private final Printers printers;
  private final Examiner examiner;
  private final Style plain;
  private final List<Style> styles;
  private final boolean simplify;

  TreeRewrites(
      Regular language,
      Provenance provenance,
      WrittenPattern source,
      Style plain,
      Results results,
      Budget budget) {
    this.language = language;
    this.provenance = provenance;
    this.source = source;
    this.form = plain.form();
    this.results = results;
    this.budget = budget;
    this.parts = new Parts(source.rules(), budget);
    this.printers = new Printers(budget);
    this.examiner = new Examiner(language, source, provenance.readers().search(), form, budget);
    this.plain = plain;
    this.styles = plain.near(source.flags());
    this.simplify = form.has(OutputForm.Option.SIMPLIFY);
  }

  /** Offers its results, the nearest to the source first, until no other could be better. */
  void offerAll() {
    Written tree = framed(inLetters());
    results.transcribed = transcribe(tree, true);
    if (simplify || !results.transcribed) {
      rewriteStretches(tree);
    }
    if (!results.transcribed && !results.reach(Sameness.SPAN) && provenance.readers().search()) {
      Regular assumed = form.within(language);
      Written consumed = new Edges(assumed, parts, printers.of(plain)).consumed(tree);
      if (consumed != tree) {
        rewriteStretches(consumed);
      }
    }
  }

  private @Nullable Verdict offer(String text, boolean exact) {
    return results.offer(text, exact, examiner);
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
            && (source.stepping() != WrittenPattern.Stepping.UNITS || !form.allowsPairs());
    if (original && canStand(transcripts)) {
      return offer(provenance.text(), true) != null;
    }
    if (simplify && !original && results.transcribed) {
      transcripts.forEach(transcript -> results.offerForLater(transcript.text(), false));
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
    boolean looksBack =
        !source.root().outermost(part -> part.term().isLookbehind(), budget).isEmpty();
    return provenance.canStand(form)
        && !form.has(OutputForm.Option.NO_SHORTHANDS)
        && (!form.has(OutputForm.Option.NO_LOOKAROUNDS)
            || source.root().outermost(part -> part.kind() == Written.Kind.LOOK, budget).isEmpty())
        && (form.syntax() != Syntax.ECMA || (simplify && !transcripts.isEmpty()))
        && (form.syntax() != Syntax.JAVA || !looksBack);
  }

  private List<Transcriber.Transcript> transcripts(Written tree) {
    return transcripts(tree, styles);
  }

  private List<Transcriber.Transcript> transcripts(Written tree, List<Style> choices) {
    List<Transcriber.Transcript> all = new ArrayList<>();
    for (Style style : choices) {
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
    return Transcriber.write(source.with(part), plain, false, printers, budget) == null;
  }

  private void rewriteStretches(Written tree) {
    Map<Term, Optional<Written>> rewrites = new HashMap<>();
    UnaryOperator<Written> rewrite =
        stretch ->
            rewrites.computeIfAbsent(stretch.term(), unseen -> rewritten(stretch)).orElse(stretch);
    transcribe(
        new Segments(parts, Segments.Kept.BRACKETS, this::isTrouble).rewritten(tree, rewrite),
        false);
    Segments aroundGroups = new Segments(parts, Segments.Kept.GROUPS, this::isTrouble);
    transcribe(aroundGroups.rewritten(tree, rewrite), false);
    int stretches = rewrites.size();
    if (simplify && form.least() != Sameness.WORDS && stretches <= MOST_STRETCHES) {
      simplifyOneByOne(tree, aroundGroups, rewrite, stretches);
    }
    if (tree.hasGroups() && (simplify || !results.reach(Sameness.GROUPS))) {
      transcribe(
          new Segments(parts, Segments.Kept.NOTHING, this::isTrouble).rewritten(tree, rewrite),
          false);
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
    Style style = Style.plain(whole, plain.habits());
    Term made =
        budget.attempted(
            STEPS_PER_STRETCH,
            share -> new Converter(language.with(stretch.term()), style, share).term());
    Optional<Written> part = Optional.ofNullable(made).map(term -> Written.leaf(term, ""));
    return trouble ? part : part.filter(shorter -> length(shorter) < length(stretch));
  }

  /** A part may stand under flag i, wherever that was set. */
  private int length(Written part) {
    return transcripts(part, plain.near("i" + source.flags().replace("i", ""))).stream()
        .mapToInt(transcript -> transcript.text().length())
        .min()
        .orElse(Integer.MAX_VALUE);
  }
}
