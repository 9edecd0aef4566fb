package dev.kleene.convert;

import dev.kleene.Syntax;
import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.JsLiteral;
import dev.kleene.term.CodePointSet;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How the author of a pattern writes classes, so that a part that is made anew looks like the rest.
 */
final class Habits {
  private final Map<CodePointSet, String> typed = new HashMap<>();
  private final boolean usesNames;
  private final boolean javaScript;
  private final String flagsOfUse;

  Habits(Provenance provenance, WrittenPattern source, Budget budget) {
    boolean names = false;
    for (Written part :
        source.root().outermost(each -> each.kind() == Written.Kind.LETTERS, budget)) {
      budget.work(20L + part.term().letters().rangeCount());
      if (typed.putIfAbsent(part.term().letters(), part.typed()) == null) {
        budget.allocate(50);
        names |=
            Stream.of("\\d", "\\w", "\\s")
                .anyMatch(part.typed().toLowerCase(Locale.ROOT)::contains);
      }
    }
    int slash =
        provenance.readers().syntax() == Syntax.JS ? JsLiteral.closingSlash(provenance.text()) : -1;
    this.flagsOfUse = slash < 0 ? "" : provenance.text().substring(slash).replaceAll("[^dg]", "");
    this.usesNames = names;
    this.javaScript = source.rules() == Rules.JAVASCRIPT;
  }

  /** Returns how the set was first typed; "" if it was not. */
  String of(CodePointSet set) {
    return typed.getOrDefault(set, "");
  }

  /** Returns the flags of a JavaScript literal that say how it is used, and not what it matches. */
  String flagsOfUse() {
    return flagsOfUse;
  }

  boolean isJavaScript() {
    return javaScript;
  }

  /** Tells whether the pattern has {@code \d} or the like. */
  boolean usesNames() {
    return usesNames;
  }
}
