package dev.kleene.example;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Readability;
import dev.kleene.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A slip at one place of a term.
 *
 * @param replacement what stands there in the mutant
 * @param telling what the place matches in a word that is likely to tell the two apart
 * @param widens whether the mutant has more words there, and not fewer
 * @param rank smaller for the slips that matter more
 */
record Mutation(Place place, Term replacement, Term telling, boolean widens, int rank) {
  private static final int LONGEST_TRIED = 2000;
  private static final int MOST_RANGES = 16;

  /** A term, and the way to it from the root. */
  record Place(Term term, @Nullable Place parent, int index) {
    /**
     * Returns the root with another term here; if {@code pinned}, only its words that pass this
     * place.
     */
    Term with(Term other, boolean pinned, Budget budget) {
      Term term = other;
      for (Place at = this; at.parent != null; at = at.parent) {
        Term above = at.parent.term;
        budget.work(20L + above.children().size());
        if (pinned && above.kind() == Term.Kind.REPEAT) {
          long rest = above.max() == Term.UNBOUNDED ? above.max() : Math.max(0, above.max() - 1);
          term = Term.concat(term, Term.repeat(above.body(), Math.max(0, above.min() - 1), rest));
        } else if (!pinned || above.kind() != Term.Kind.UNION) {
          List<Term> children = new ArrayList<>(above.children());
          children.set(at.index, term);
          term = above.with(children);
        }
      }
      return term;
    }

    boolean isRepeated() {
      for (Place at = parent; at != null; at = at.parent) {
        if (at.term.kind() == Term.Kind.REPEAT && at.term.max() > 1) {
          return true;
        }
      }
      return false;
    }

    /** Tells whether more words here can only mean more words of the root. */
    boolean isPositive() {
      for (Place at = parent; at != null; at = at.parent) {
        if (at.term.isLookaround()
            || at.term.kind() == Term.Kind.COMPLEMENT
            || at.term.kind() == Term.Kind.UNITS) {
          return false;
        }
      }
      return true;
    }
  }

  /** Returns the slips of a term, those that matter more first. */
  static List<Mutation> of(Term root, Budget budget) {
    List<Mutation> all = new ArrayList<>();
    Deque<Place> pending = new ArrayDeque<>(List.of(new Place(root, null, 0)));
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      Term term = place.term;
      int before = all.size();
      if (term == Term.ANY_TEXT) {
        continue; // The surroundings of a search were not written by anyone.
      } else if (term.kind() == Term.Kind.LETTERS) {
        ofClass(place, all);
      } else if (term.kind() == Term.Kind.REPEAT) {
        ofRepeat(place, all);
      } else if (term.kind() == Term.Kind.ANCHOR || term.isLookaround()) {
        all.add(new Mutation(place, Term.EMPTY_WORD, Term.EMPTY_WORD, true, 1));
      }
      for (int i = term.kind() == Term.Kind.ANCHOR ? -1 : term.children().size() - 1; i >= 0; i--) {
        pending.push(new Place(term.children().get(i), place, i));
      }
      if (place.parent != null && place.parent.term.kind() == Term.Kind.UNION) {
        all.add(new Mutation(place, Term.NOTHING, term, false, 0));
      } else if (place.parent != null && place.parent.term.kind() == Term.Kind.INTERSECTION) {
        all.add(new Mutation(place, Term.ANY_TEXT, Term.ANY_TEXT, true, 0));
      }
      budget.work(30L * (1 + all.size() - before));
      budget.allocate(50 + 300L * (all.size() - before));
    }
    all.sort(Comparator.comparingInt(Mutation::rank));
    return all;
  }

  private static void ofRepeat(Place place, List<Mutation> all) {
    Term body = place.term.body();
    long min = place.term.min();
    long max = place.term.max();
    if (min > LONGEST_TRIED) {
      return;
    } else if (min > 0) {
      all.add(new Mutation(place, Term.repeat(body, min - 1, max), copies(body, min - 1), true, 1));
    }
    all.add(
        new Mutation(
            place,
            min == max ? Term.NOTHING : Term.repeat(body, min + 1, max),
            copies(body, min),
            false,
            1));
    long most = max == Term.UNBOUNDED ? Math.max(2, min + 1) : max;
    if (most > min && most <= LONGEST_TRIED) {
      all.add(
          new Mutation(
              place,
              Term.repeat(body, min, most - 1),
              copies(body, most),
              false,
              max == Term.UNBOUNDED || max == 1 ? 3 : 1));
    }
    if (max < LONGEST_TRIED) {
      all.add(
          new Mutation(
              place,
              Term.repeat(body, min, max + 1),
              copies(body, max + 1),
              true,
              max == 1 ? 3 : 1));
    }
  }

  private static Term copies(Term body, long count) {
    return Term.repeat(body, count, count);
  }

  private static void ofClass(Place place, List<Mutation> all) {
    CodePointSet set = place.term.letters();
    Set<Integer> outside = new LinkedHashSet<>();
    if (set.equals(CodePointSet.of('.')) || (set.contains('0') && set.contains('9'))) {
      outside.add((int) 'x');
    }
    for (int letter : set.size() > 1 ? edges(set) : List.<Integer>of()) {
      all.add(
          new Mutation(
              place,
              Term.letters(set.minus(CodePointSet.of(letter))),
              Term.letter(letter),
              false,
              2));
      outside.addAll(List.of(letter - 1, letter + 1));
    }
    // A wide class may leave out letters that have no readable neighbour, as the dot does.
    outside.add(set.contains(Character.MAX_CODE_POINT) ? (int) '\n' : -1);
    for (int letter : outside) {
      if (!set.contains(letter) && (letter == '\n' || isReadable(letter))) {
        all.add(
            new Mutation(
                place,
                Term.letters(set.union(CodePointSet.of(letter))),
                Term.letter(letter),
                true,
                letter == 'x' ? 1 : 2));
      }
    }
  }

  /** Returns the readable letters at the ends of ranges; of a property, only those of ASCII. */
  static List<Integer> edges(CodePointSet set) {
    Set<Integer> edges = new LinkedHashSet<>();
    for (int range = 0; range < set.rangeCount(); range++) {
      for (int letter : new int[] {set.first(range), set.last(range)}) {
        boolean named =
            letter < 0x80
                || (set.rangeCount() <= MOST_RANGES && !set.contains(Character.MAX_CODE_POINT));
        if (named && (isReadable(letter) || (letter == '\t' && set.size() < 0x80))) {
          edges.add(letter);
        }
      }
    }
    // A written range may have merged with its neighbour, as 0-9 does with a slash. A wide class
    // that leaves out the digits may have been meant to leave out all of a word's letters.
    String likely = set.size() < 0x80 ? "09AZaz" : set.contains('0') ? "" : "x";
    likely.chars().filter(set::contains).forEach(edges::add);
    return edges.isEmpty() && !set.isEmpty()
        ? List.of(Readability.letter(set))
        : List.copyOf(edges);
  }

  private static boolean isReadable(int letter) {
    return letter == ' ' || (CodePointSet.ALL.contains(letter) && !Source.isHidden(letter));
  }
}
