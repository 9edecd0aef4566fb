package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Group;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads Rust's classes. They nest; members side by side are a union, and unions are joined from
 * left to right by {@code &&}, {@code --} and {@code ~~}.
 */
final class ChainedClasses {
  private static final int LONGEST_POSIX = "[:^xdigit:]".length();

  /** An open bracket: what stands before its last operator, and the union after it. */
  private static final class Bracket {
    final int place;
    final boolean negated;
    CodePointSet left = CodePointSet.NONE;
    int operator = '|';
    CodePointSet.Builder union = new CodePointSet.Builder();

    Bracket(int place, boolean negated) {
      this.place = place;
      this.negated = negated;
    }
  }

  private final Source source;
  private final Escapes escapes;
  private final NamedSets names;
  private final Runnable skipIgnored;
  private final Budget budget;
  private final Deque<Bracket> open = new ArrayDeque<>();

  ChainedClasses(
      Source source, Escapes escapes, NamedSets names, Runnable skipIgnored, Budget budget) {
    this.source = source;
    this.escapes = escapes;
    this.names = names;
    this.skipIgnored = skipIgnored;
    this.budget = budget;
  }

  /** At a bracket, reads to the end of its class. */
  CodePointSet read() {
    open();
    while (true) {
      budget.work(20);
      skipIgnored.run();
      Bracket bracket = open.element();
      if (source.take(']')) {
        CodePointSet set = joined(open.pop());
        set = bracket.negated ? set.complement() : set;
        if (open.isEmpty()) {
          return set;
        }
        add(names.requireWholeLetters(set, bracket.place));
      } else if (source.sees("&&") || source.sees("--") || source.sees("~~")) {
        bracket.left = joined(bracket);
        bracket.union = new CodePointSet.Builder();
        source.next();
        bracket.operator = source.next();
      } else if (source.peek() != '[') {
        member();
      } else if (!posixClass()) {
        open();
      }
    }
  }

  /** Dashes at the start are letters, and without them so is a closing bracket. */
  private void open() {
    budget.allocate(Group.BYTES);
    int place = source.place();
    take('[');
    open.push(new Bracket(place, take('^')));
    if (source.peek() == '-') {
      while (take('-')) {
        add(CodePointSet.of('-'));
      }
    } else if (take(']')) {
      add(CodePointSet.of(']'));
    }
  }

  private boolean take(char symbol) {
    boolean taken = source.take(symbol);
    skipIgnored.run();
    return taken;
  }

  private void add(CodePointSet set) {
    budget.allocate(8L * set.rangeCount());
    open.element().union.add(set);
  }

  private CodePointSet joined(Bracket bracket) {
    CodePointSet left = bracket.left;
    CodePointSet right = bracket.union.build();
    budget.work((long) left.rangeCount() + right.rangeCount());
    return switch (bracket.operator) {
      case '&' -> left.intersect(right);
      case '-' -> left.minus(right);
      case '~' -> left.minus(right).union(right.minus(left));
      default -> right;
    };
  }

  /** With a name that is not known, the same marks are a nested class. */
  private boolean posixClass() {
    int place = source.place();
    String ahead =
        source.text().substring(place, Math.min(source.text().length(), place + LONGEST_POSIX));
    int end = ahead.indexOf(":]", 2);
    if (!ahead.startsWith("[:") || end < 0 || !NamedSets.isPosix(ahead.substring(2, end))) {
      return false;
    }
    add(names.requireWholeLetters(names.posix(ahead.substring(2, end), place), place));
    source.moveTo(place + end + 2);
    return true;
  }

  private void member() {
    int place = source.place();
    CodePointSet set = named();
    int first = set == null ? escapes.letter(true) : -1;
    int last = first;
    skipIgnored.run();
    int dash = source.place();
    if (take('-') && source.peek() != ']' && source.peek() != '-') {
      if (set != null || named() != null) {
        throw source.error(place, "a range needs a letter at each end; \\- is the dash");
      }
      last = escapes.letter(true);
    } else {
      source.moveTo(dash);
    }
    if (last < first) {
      throw source.error(place, "a range needs a last letter that is not below its first");
    }
    add(
        names.requireWholeLetters(
            set != null ? set : names.cased(CodePointSet.range(first, last)), place));
  }

  private @Nullable CodePointSet named() {
    if (source.atEnd()) {
      throw source.error(open.element().place, "this '[' is never closed");
    }
    return names.escaped();
  }
}
