package dev.kleene.written;

import dev.kleene.limit.Budget;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A part of a pattern with all that was typed: groups, order, laziness, flags and its place. Its
 * {@link #term()} has its words and forgets the rest. Parts compare by identity; {@link Parts}
 * makes those whose term depends on the engine.
 */
public final class Written {
  /** The operator at the top of a part. */
  public enum Kind {
    /** One letter of a set; see {@link #typed()}. */
    LETTERS,
    ANCHOR,
    SEQUENCE,
    /** The children, in the order in which they are tried. */
    OPTIONS,
    /** See {@link #counts()}. */
    REPEAT,
    /** See {@link #header()}. */
    GROUP,
    /** The first match of its body; see {@link #atomicity()}. */
    ATOMIC,
    /** A lookaround, of the kind of its term. */
    LOOK,
    /** The empty word, after which the flags of {@link #header()} hold. */
    FLAGS,
    /** PCRE's {@code \K}: the empty word, where the reported match starts. */
    KEEP,
    /** A term that says nothing of an order of trying, such as an intersection. */
    UNORDERED
  }

  /** The least and most rounds of a repeat, and whether it tries the fewest first. */
  public record Counts(long min, long max, boolean lazy) {}

  /**
   * What follows a parenthesis.
   *
   * @param number 0 if the group does not capture
   * @param name empty if it has none
   * @param flags those of i, m and s that hold from here on, or null if they stay as they are
   */
  public record Header(int number, String name, @Nullable String flags) {
    public static final Header PLAIN = new Header(0, "", null);
  }

  /** How a part came to be atomic. */
  public enum Atomicity {
    BRACKETED,
    /** Its body is a repeat that was followed by a plus. */
    POSSESSIVE,
    /** The engine treats it so unasked. */
    IMPLIED
  }

  /** Roughly what one part takes beside its term, for a reader to charge. */
  public static final int BYTES = 64;

  public static final Written EMPTY = sequence(List.of());

  private final Kind kind;
  private final List<Written> children;
  private final Term term;
  private final Object detail;
  private final int start;
  private final int end;
  private final boolean hasChoice;
  private final boolean hasGroups;
  private final boolean ordered;

  Written(Kind kind, List<Written> children, Term term, Object detail) {
    this(kind, children, term, detail, 0, 0);
  }

  private Written(Kind kind, List<Written> children, Term term, Object detail, int start, int end) {
    this.kind = kind;
    this.children = children;
    this.term = term;
    this.detail = detail;
    this.start = start;
    this.end = end;
    boolean choice = isChoice();
    boolean groups = kind == Kind.KEEP || (detail instanceof Header header && header.number > 0);
    boolean allOrdered = kind != Kind.UNORDERED;
    for (int i = 0; i < children.size(); i++) {
      Written child = children.get(i);
      choice |= child.hasChoice;
      groups |= child.hasGroups;
      allOrdered &= child.ordered;
    }
    this.hasChoice = choice && kind != Kind.ATOMIC && kind != Kind.LOOK;
    this.hasGroups = groups;
    this.ordered = allOrdered;
  }

  /** Returns a part with no children: a class or an anchor, or else an unordered term. */
  public static Written leaf(Term term, String typed) {
    Kind kind =
        switch (term.kind()) {
          case LETTERS -> Kind.LETTERS;
          case ANCHOR -> Kind.ANCHOR;
          default -> Kind.UNORDERED;
        };
    return new Written(kind, List.of(), term, typed);
  }

  /** Returns an intersection or a complement of the operands. */
  public static Written unordered(Term term, List<Written> operands) {
    return new Written(Kind.UNORDERED, List.copyOf(operands), term, "");
  }

  public static Written sequence(List<Written> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Term[] terms = new Term[parts.size()];
    int count = 0;
    for (int i = 0; i < terms.length; i++) {
      if (parts.get(i).kind != Kind.FLAGS) {
        terms[count++] = parts.get(i).term;
      }
    }
    Term term = Term.concat(count == terms.length ? terms : Arrays.copyOf(terms, count));
    return new Written(Kind.SEQUENCE, List.copyOf(parts), term, "");
  }

  public static Written options(List<Written> options) {
    return options.size() == 1
        ? options.get(0)
        : new Written(Kind.OPTIONS, List.copyOf(options), Term.union(termsOf(options)), "");
  }

  public static Written group(Written body, Header header) {
    return new Written(Kind.GROUP, List.of(body), body.term, header);
  }

  public static Written look(Term.Kind look, Written body) {
    return new Written(Kind.LOOK, List.of(body), Term.wrap(look, body.term), "");
  }

  public static Written flags(String flags) {
    return new Written(Kind.FLAGS, List.of(), Term.EMPTY_WORD, new Header(0, "", flags));
  }

  public static Written keep() {
    return new Written(Kind.KEEP, List.of(), Term.EMPTY_WORD, "");
  }

  /** Returns the tree of a term: its options in their order, and its repeats greedy. */
  public static Written of(Term root, Budget budget) {
    return Terms.fold(
        root,
        budget,
        term -> kindOf(term) == null ? List.of() : term.children(),
        (term, parts) -> {
          budget.allocate(BYTES);
          Kind kind = kindOf(term);
          Object detail = kind == Kind.REPEAT ? new Counts(term.min(), term.max(), false) : "";
          return kind == null
              ? leaf(term, "")
              : new Written(kind, List.copyOf(parts), term, detail);
        });
  }

  /** Returns null for a term that becomes a leaf. */
  private static @Nullable Kind kindOf(Term term) {
    return switch (term.kind()) {
      case CONCAT -> Kind.SEQUENCE;
      case UNION -> Kind.OPTIONS;
      case REPEAT -> Kind.REPEAT;
      default -> term.isLookaround() ? Kind.LOOK : null;
    };
  }

  public static List<Term> termsOf(List<Written> parts) {
    List<Term> terms = new ArrayList<>(parts.size());
    for (Written part : parts) {
      terms.add(part.term);
    }
    return terms;
  }

  /** Returns this part as typed between those places, which count chars. */
  public Written at(int first, int after) {
    return new Written(kind, children, term, detail, first, after);
  }

  /** Applies the fold to every part, children first and from left to right. */
  public <T> T fold(Budget budget, Terms.Fold<Written, T> fold) {
    return Terms.foldTree(this, budget, Written::children, fold);
  }

  /** Returns the parts that pass the test and are not inside another that does, in their order. */
  public List<Written> outermost(Predicate<Written> test, Budget budget) {
    List<Written> found = new ArrayList<>();
    Terms.<Written, Boolean>foldTree(
        this,
        budget,
        part -> test.test(part) ? List.of() : part.children,
        (part, below) -> below.isEmpty() && test.test(part) && found.add(part));
    return found;
  }

  public Kind kind() {
    return kind;
  }

  public List<Written> children() {
    return children;
  }

  public Written body() {
    return children.get(0);
  }

  public Term term() {
    return term;
  }

  /** Returns the text of a class or an anchor; empty unless the reader was asked to keep it. */
  public String typed() {
    return (String) detail;
  }

  public Counts counts() {
    return (Counts) detail;
  }

  public Header header() {
    return (Header) detail;
  }

  public Atomicity atomicity() {
    return (Atomicity) detail;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Tells whether this is the atomic part around a repeat that was followed by a plus. */
  public boolean isPossessive() {
    return detail == Atomicity.POSSESSIVE;
  }

  public boolean captures() {
    return kind == Kind.GROUP && header().number > 0;
  }

  /** Returns what stands in the groups around this part, whether they capture or not. */
  public Written ungrouped() {
    Written inner = this;
    while (inner.kind == Kind.GROUP) {
      inner = inner.body();
    }
    return inner;
  }

  /** Tells whether the operator at the top can match in several ways. */
  public boolean isChoice() {
    return kind == Kind.OPTIONS
        || kind == Kind.UNORDERED
        || (detail instanceof Counts counts && counts.min != counts.max);
  }

  /** Tells whether a matcher that has passed this part may come back to try another way. */
  public boolean hasChoice() {
    return hasChoice;
  }

  /** Tells whether something in this part notes a place: a group that captures, or {@code \K}. */
  public boolean hasGroups() {
    return hasGroups;
  }

  /** Tells whether every choice in this part has an order. */
  public boolean isOrdered() {
    return ordered;
  }
}
