package dev.kleene.syntax.pattern;

import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import java.util.function.Supplier;

/** What an anchor other than {@code ^} and {@code $} can mean. A {@link Family} spells each. */
enum Anchor {
  START,
  END,
  END_BEFORE_NEWLINE,
  BOUNDARY,
  NO_BOUNDARY,
  /** The same, but not in the empty text. */
  NO_BOUNDARY_IN_TEXT,
  WORD_START,
  WORD_END,
  NO_WORD_BEFORE,
  NO_WORD_AFTER;

  /** Tells whether it holds between two bytes of a letter, where the words are those of ASCII. */
  boolean holdsInsideLetters() {
    return this == NO_BOUNDARY || this == NO_WORD_BEFORE || this == NO_WORD_AFTER;
  }

  /** The word letters may take time to find, so only an anchor that needs them asks. */
  Term meaning(Supplier<CodePointSet> word) {
    return switch (this) {
      case START -> Anchors.START;
      case END -> Anchors.END;
      case END_BEFORE_NEWLINE -> Anchors.endBeforeNewline();
      case BOUNDARY, NO_BOUNDARY -> Anchors.wordBoundary(word.get(), this == BOUNDARY);
      case NO_BOUNDARY_IN_TEXT ->
          Term.concat(Anchors.wordBoundary(word.get(), false), Anchors.inSomeText());
      case WORD_START, WORD_END -> Anchors.wordEdge(word.get(), this == WORD_START);
      case NO_WORD_BEFORE -> Anchors.lineStart(word.get().complement());
      case NO_WORD_AFTER -> Anchors.lineEnd(word.get().complement());
    };
  }
}
