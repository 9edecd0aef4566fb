package dev.kleene.syntax.pattern;

import dev.kleene.term.CodePointSet;
import dev.kleene.written.Rules;
import java.util.List;

/** What the modes of one engine share. */
@SuppressWarnings("ImmutableEnumChecker") // The list and the set are immutable.
enum Family {
  JAVASCRIPT(
      Rules.JAVASCRIPT,
      "fnrtv",
      "dsw",
      "bB",
      "?: ?= ?! ?<= ?<! ?<",
      1_000_000_000_000_000_000L,
      "\t\r  \u00A0\u00A0\u1680\u1680\u2000\u200A\u2028\u2029\u202F\u202F\u205F\u205F\u3000\u3000\uFEFF\uFEFF"),
  PYTHON(
      Rules.PYTHON,
      "afnrtv",
      "dsw",
      "bBAZ",
      "?: ?= ?! ?<= ?<! ?P< ?>",
      4_294_967_294L,
      "\t\r\u001C \u0085\u0085\u00A0\u00A0\u1680\u1680\u2000\u200A\u2028\u2029\u202F\u202F\u205F\u205F\u3000\u3000"),
  PCRE(
      Rules.PCRE,
      "aefnrt",
      "dswhv",
      "bBAZzG",
      "?: ?| ?= ?! ?<= ?<! ?< ?P< ?' ?> *atomic: *pla: *nla: *plb: *nlb:",
      65_535,
      "\t\r  "),
  RE2(Rules.RE2, "afnrtv", "dsw", "bBAz", "?: ?P< ?<", 1000, "\t\n\f\r  ");

  final Rules rules;

  /** The letters that stand for a control character, a set and an anchor after a backslash. */
  final String controls;

  final String sets;
  final String anchors;

  /** What may follow a parenthesis; a longer one stands before its prefix. */
  final List<String> groups;

  final long mostCopies;
  final CodePointSet space;

  Family(
      Rules rules,
      String controls,
      String sets,
      String anchors,
      String groups,
      long mostCopies,
      String space) {
    this.rules = rules;
    this.controls = controls;
    this.sets = sets;
    this.anchors = anchors;
    this.groups = List.of(groups.split(" "));
    this.mostCopies = mostCopies;
    this.space = CodePointSet.ranges(space);
  }
}
