package dev.kleene.convert;

import dev.kleene.term.Term;
import java.util.List;
import java.util.stream.Stream;

/**
 * How an elimination puts terms together. As it stands, it leaves out nothing but the empty word.
 */
interface Combiner {
  default Term concat(Term... parts) {
    return Term.concat(Stream.of(parts).filter(part -> part != Term.EMPTY_WORD).toList());
  }

  default Term union(List<Term> options) {
    return Term.union(options.stream().distinct().toList());
  }

  default Term repeat(Term body, long min, long max) {
    return body == Term.EMPTY_WORD ? body : Term.repeat(body, min, max);
  }

  /** Estimates how long the term is when it is written. */
  default double length(Term term) {
    return term.size();
  }
}
