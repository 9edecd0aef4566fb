package dev.kleene.syntax.path;

import dev.kleene.KleeneException;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.LocaleClasses;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The letters, stars and brackets of a glob between two slashes, as bash reads them. */
final class GlobSegment {
  /** Makes the error for a place in the segment. */
  interface Refusal {
    KleeneException at(int place, String message);
  }

  private final Source text;
  private final boolean mayClose;
  private final Refusal refusal;
  private final Budget budget;
  private final List<Term> parts = new ArrayList<>();
  private boolean wild;

  private GlobSegment(String text, boolean mayClose, Refusal refusal, Budget budget) {
    this.text = new Source(text);
    this.mayClose = mayClose;
    this.refusal = refusal;
    this.budget = budget;
  }

  /** If text may follow that closes a bracket, the reading stops before one that is still open. */
  static GlobSegment read(String text, boolean mayClose, Refusal refusal, Budget budget) {
    GlobSegment segment = new GlobSegment(text, mayClose, refusal, budget);
    segment.read();
    return segment;
  }

  private void read() {
    while (!text.atEnd()) {
      int place = text.place();
      int symbol = text.next();
      if ("?*+@!".indexOf(symbol) >= 0 && text.peek() == '(') {
        throw refusal.at(
            place,
            "the forms of extglob are not read; write {a,b} for a choice, or \\( for a plain (");
      } else if (symbol == '*' || symbol == '?') {
        addWildcard(symbol == '*' ? PathTerms.STAR : PathTerms.LETTER);
      } else if (symbol != '[') {
        parts.add(Term.letter(symbol == '\\' && !text.atEnd() ? text.next() : symbol));
      } else {
        CodePointSet letters = bracket();
        if (letters != null) {
          budget.allocate(8L * letters.rangeCount());
          addWildcard(Term.letters(letters.intersect(PathTerms.IN_NAME)));
        } else if (mayClose) {
          text.moveTo(place);
          return;
        } else {
          text.moveTo(place + 1);
          parts.add(Term.letter('['));
        }
      }
    }
  }

  private void addWildcard(Term term) {
    wild = true;
    if (parts.isEmpty()
        || !(term.equals(PathTerms.STAR) && parts.get(parts.size() - 1).equals(term))) {
      parts.add(term);
    }
  }

  /** Returns null if the bracket is not closed. */
  private @Nullable CodePointSet bracket() {
    boolean negated = text.take('!') || text.take('^');
    CodePointSet.Builder letters = new CodePointSet.Builder();
    do {
      budget.work(10);
      int place = text.place();
      if (seesInnerBracket()) {
        CodePointSet named = named();
        if (named == null) {
          return null;
        }
        budget.work(10L * named.rangeCount());
        letters.add(named);
        continue;
      }
      int first = member();
      int last = first;
      if (text.peek() == '-' && text.peek(1) != ']') {
        text.next();
        if (seesInnerBracket() || text.sees("\\[.")) {
          throw refusal.at(place, "a range must end in a plain letter");
        } else if (text.atEnd() && !mayClose) {
          throw refusal.at(place, "this range has no end; write \\[ for a plain [");
        }
        last = member();
      }
      if (last == Source.END) {
        return null;
      }
      letters.add(first, last);
    } while (!text.take(']'));
    return negated ? letters.build().complement() : letters.build();
  }

  private int member() {
    text.take('\\');
    return text.next();
  }

  private boolean seesInnerBracket() {
    return text.sees("[:") || text.sees("[.") || text.sees("[=");
  }

  /** Returns null if the name may still be completed. */
  private @Nullable CodePointSet named() {
    int place = text.place();
    int close = text.text().indexOf(']', place);
    budget.work((close < 0 ? text.text().length() : close) - place);
    if (close < 0) {
      return null;
    }
    String form = text.text().substring(place, close + 1);
    CodePointSet named =
        form.length() > 4 && form.startsWith("[:") && form.endsWith(":]")
            ? LocaleClasses.named(form.substring(2, form.length() - 2))
            : null;
    if (named == null) {
      throw refusal.at(
          place,
          "inside brackets, only the classes of POSIX such as [:alpha:] are read;"
              + " write \\[ for a plain [");
    }
    text.moveTo(close + 1);
    return named;
  }

  List<Term> parts() {
    return parts;
  }

  /** Returns how many chars were read. */
  int length() {
    return text.place();
  }

  /** Returns the parts for a whole segment, in which a wildcard only finds proper names. */
  List<Term> asWholeName() {
    return wild ? PathTerms.names(parts) : parts;
  }
}
