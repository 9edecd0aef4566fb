package dev.kleene.repair;

import dev.kleene.convert.Respelling;
import dev.kleene.cost.Rivals;
import dev.kleene.order.Sites;
import dev.kleene.term.CodePointSet;
import dev.kleene.written.Outline.Place;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses at how to end one rivalry. Each guess settles beforehand which of the rivals reads the
 * letters that both can. Most are wrong for any one pattern, and the proof drops those.
 */
final class Edits {
  private static final int MOST_LOOPS = 6;
  private static final int MOST_LETTERS = 4;

  private final Draft draft;
  private final Respelling respelling;
  private final Rules rules;
  private final List<Edit> edits = new ArrayList<>();
  private Place reach = new Place(0, 0);

  private Edits(Draft draft, Respelling respelling) {
    this.draft = draft;
    this.respelling = respelling;
    this.rules = draft.subject().use().pattern().rules();
  }

  static List<Edit> against(Rivals rivals, Draft draft, Respelling respelling) {
    Edits guesses = new Edits(draft, respelling);
    guesses.reach = reachOf(rivals, draft);
    Written loop = rivals.loop();
    Written one = rivals.one();
    if (one == null) {
      guesses.afterSearch(Loop.of(rivals.other(), draft), rivals);
    } else if (loop == null) {
      guesses.handOver(Loop.of(one, draft), Loop.of(rivals.other(), draft), rivals);
    } else {
      guesses.inOneLoop(loop, one, rivals);
    }
    return guesses.edits;
  }

  /** Returns guesses at how to keep a repeat off the JDK's stack. */
  static List<Edit> flattening(Written repeat, Draft draft, Respelling respelling) {
    Edits guesses = new Edits(draft, respelling);
    guesses.flatten(Loop.of(repeat, draft));
    return guesses.edits;
  }

  /** Returns the stretch from the one rival to the other. */
  static Place reachOf(Rivals rivals, Draft draft) {
    Written first = rivals.loop() != null ? rivals.loop() : rivals.one();
    Place one = draft.place(first == null ? draft.subject().root() : first);
    Place other = draft.place(rivals.other());
    return new Place(Math.min(one.start(), other.start()), Math.max(one.end(), other.end()));
  }

  private void add(Place place, String replacement) {
    edits.add(new Edit(place, replacement, reach, false));
  }

  private void addAwkward(Place place, String replacement) {
    edits.add(new Edit(place, replacement, reach, true));
  }

  private void insert(int at, String text) {
    add(new Place(at, at), text);
  }

  private void handOver(Loop first, Loop second, Rivals rivals) {
    Written shared =
        draft.outline().around(first.part(), part -> draft.outline().holds(part, second.part()));
    List<Written> between = draft.after(first.part(), null);
    if (shared != null
        && shared.kind() == Written.Kind.SEQUENCE
        && first.place().end() <= second.place().start()) {
      Written from = last(draft.upTo(first.part(), shared));
      Written to = last(draft.upTo(second.part(), shared));
      List<Written> row = shared.children();
      between = new ArrayList<>(draft.after(first.part(), from));
      between.addAll(row.subList(row.indexOf(from) + 1, row.indexOf(to)));
      between.addAll(draft.before(second.part(), to));
      commit(first, new Place(draft.place(from).start(), draft.place(to).start()));
    }
    Set<CodePointSet> sets = separators(between, rivals);
    stopEarly(first, between, with(sets, second.letters()));
    startLate(second, between, with(sets, first.letters()));
    keepFromRun(second, first.copy(), first.letters());
    keepToRunStart(second);
  }

  /** Once the stretch up to the second rival has matched, no other way through it is tried. */
  private void commit(Loop loop, Place stretch) {
    if (respelling.hasAtomicGroups()) {
      String head = draft.typed(new Place(stretch.start(), loop.place().start()));
      String tail = draft.typed(new Place(loop.place().end(), stretch.end()));
      add(stretch, "(?>" + draft.typed(stretch) + ")");
      add(stretch, "(?>" + head + loop.marked("?").over(loop.body()) + tail + ")");
    }
  }

  /**
   * The first rival takes all that it can, or nothing, or stops where what follows it can start.
   */
  private void stopEarly(Loop loop, List<Written> next, Set<CodePointSet> sets) {
    takeAll(loop);
    add(loop.place(), loop.least(loop.body()));
    for (String rest : without(loop, sets)) {
      add(loop.place(), loop.over(rest));
      add(loop.place(), loop.least(loop.copy()) + loop.rest(rest, loop.min()));
    }
    if (!next.isEmpty()) {
      Loop flat = rules == Rules.JAVA ? loop.marked("+") : loop;
      String round = loop.roundUnless(draft.copy(next));
      addAwkward(loop.place(), flat.over(round));
      addAwkward(loop.place(), loop.least(loop.copy()) + flat.rest(round, loop.min()));
    }
  }

  private void takeAll(Loop loop) {
    add(
        loop.place(),
        respelling.hasAtomicGroups()
            ? loop.marked("+").over(loop.body())
            : loop.over(loop.body()) + "(?!" + loop.copy() + ")");
  }

  /** The second rival takes nothing, or starts after the last place at which it could. */
  private void startLate(Loop loop, List<Written> previous, Set<CodePointSet> sets) {
    add(loop.place(), loop.least(loop.body()));
    // A greedy group of one letter can deepen the JDK's stack, where a lazy one does not.
    for (Loop marked : rules == Rules.JAVA ? List.of(loop, loop.marked("?")) : List.of(loop)) {
      for (String round : without(loop, sets)) {
        add(loop.place(), marked.over(round));
        add(loop.place(), marked.rest(round, loop.min()) + loop.least(loop.copy()));
      }
      if (!previous.isEmpty()) {
        String round = loop.roundUnless(draft.copy(previous));
        addAwkward(loop.place(), marked.over(round));
        addAwkward(loop.place(), marked.rest(round, loop.min()) + loop.least(loop.copy()));
      }
    }
  }

  /**
   * The second rival starts with a letter that the first cannot read, or takes as little as it may.
   */
  private void keepFromRun(Loop loop, String rival, @Nullable CodePointSet letters) {
    String otherwise =
        loop.min() == 0 ? ")?" + loop.mark().replace("+", "") : "|" + loop.least(loop.copy()) + ")";
    addAwkward(loop.place(), "(?:(?!" + rival + ")" + loop.atLeastOnce() + otherwise);
    for (String first : without(loop, with(Set.of(), letters))) {
      add(loop.place(), "(?:" + first + loop.rest(loop.body(), 1) + otherwise);
    }
  }

  /** The second rival reads a run only from its start. */
  private void keepToRunStart(Loop loop) {
    if (loop.letters() != null) {
      String guard = "(?<!" + loop.copy() + ")";
      add(
          loop.place(),
          "(?:"
              + guard
              + loop.atLeastOnce()
              + (loop.min() == 0 ? ")?" : "|" + loop.least(loop.copy()) + ")"));
    }
  }

  private void afterSearch(Loop loop, Rivals rivals) {
    List<Written> lead = draft.before(loop.part(), null);
    List<Written> path = draft.upTo(loop.part(), null);
    Written whole = last(path);
    Written option = whole.kind() == Written.Kind.OPTIONS ? path.get(path.size() - 2) : whole;
    int start = draft.place(option).start();
    startLate(loop, lead, separators(lead, rivals));
    CodePointSet letters = loop.letters();
    if (letters == null) {
      insert(start, "(?<!" + loop.copy() + ")");
      return;
    }
    String guard = "(?<!" + loop.copy() + ")";
    keepToRunStart(loop);
    // Before a repeat that may be empty, a guard would spoil a match that starts where another
    // ended. That is rare after one that reads nearly any letter, since it leaves none behind.
    if (loop.min() > 0 || letters.contains(Character.MAX_VALUE)) {
      insert(start, guard);
      insert(loop.place().start(), guard);
    }
    if (lead.isEmpty()) {
      return;
    }
    // Of the starts within one run, only the first is tried.
    String first = draft.copy(lead);
    if (rules == Rules.JAVASCRIPT) {
      insert(loop.place().start(), "(?<!" + first + loop.copy() + "*?" + first + ")");
    } else {
      String skip = guard + "(?>" + loop.copy() + "*?" + (rules == Rules.PCRE ? "\\K" : "");
      insert(start, skip + "(?=" + first + "))");
      Place typed = new Place(start, loop.place().start());
      add(typed, skip + draft.typed(typed) + ")");
    }
  }

  private void inOneLoop(Written outer, Written one, Rivals rivals) {
    Loop loop = Loop.of(outer, draft);
    takeAll(loop);
    add(loop.place(), loop.counted(loop.body(), loop.min(), Math.max(1, loop.min())));
    if (respelling.hasAtomicGroups()) {
      add(loop.place(), loop.over("(?>" + loop.body() + ")"));
    }
    List<Written> letters = lettersOf(rivals.contest().one());
    List<Written> others = lettersOf(rivals.contest().other());
    Stream.concat(letters.stream(), others.stream())
        .flatMap(letter -> draft.upTo(letter, outer).stream())
        .filter(part -> part.kind() == Written.Kind.REPEAT)
        .distinct()
        .limit(MOST_LOOPS)
        .forEach(repeat -> withinRound(Loop.of(repeat, draft), outer, rivals));
    Written parent = draft.outline().parent(one);
    if (parent != null
        && parent.kind() == Written.Kind.OPTIONS
        && parent == draft.outline().parent(rivals.other())) {
      yieldTo(one, rivals.other(), parent);
      yieldTo(rivals.other(), one, parent);
    }
    for (int i = 0; i < Math.min(MOST_LETTERS, Math.min(letters.size(), others.size())); i++) {
      narrow(letters.get(i), others.get(i));
      narrow(others.get(i), letters.get(i));
    }
  }

  private void withinRound(Loop inner, Written outer, Rivals rivals) {
    List<Written> next = draft.after(inner.part(), outer);
    List<Written> previous = draft.before(inner.part(), outer);
    add(inner.place(), inner.counted(inner.body(), inner.min(), Math.max(1, inner.min())));
    add(inner.place(), inner.body());
    stopEarly(inner, next, separators(next, rivals));
    startLate(inner, previous, separators(previous, rivals));
    keepToRunStart(inner);
    // The next stretch up to a further repeat may be what tells the rounds apart.
    for (int end = 1; end < next.size(); end++) {
      if (next.get(end).hasChoice()) {
        stopEarly(inner, next.subList(0, end), Set.of());
        break;
      }
    }
  }

  /** One option is left out, or gives way wherever the other can start. */
  private void yieldTo(Written option, Written other, Written options) {
    Place place = draft.place(option);
    boolean isFirst = options.children().get(0) == option;
    int end = Math.min(draft.text().length(), place.end() + (isFirst ? 1 : 0));
    add(new Place(Math.max(0, place.start() - (isFirst ? 0 : 1)), end), "");
    insert(place.start(), "(?!" + draft.copy(List.of(other)) + ")");
  }

  private void narrow(Written letter, Written other) {
    CodePointSet rest = letter.term().letters().minus(other.term().letters());
    String atom = rest.isEmpty() ? null : respelling.of(rest);
    if (atom != null) {
      add(draft.place(letter), atom);
    }
  }

  private void flatten(Loop loop) {
    List<Written> next = draft.after(loop.part(), null);
    reach =
        new Place(
            loop.place().start(),
            next.isEmpty() ? loop.place().end() : draft.place(next.get(0)).end());
    Loop flat = loop.marked("+");
    add(loop.place(), flat.over(loop.body()));
    add(loop.place(), loop.marked("?").over(loop.body()));
    CodePointSet letters = loop.letters();
    String atom = letters == null ? null : respelling.of(letters);
    if (atom != null) {
      add(loop.place(), loop.over(atom));
      add(loop.place(), loop.over("(" + atom + ")"));
      add(
          loop.place(),
          "(?:" + loop.rest(atom, 1) + "(" + atom + "))" + (loop.min() == 0 ? "?" : ""));
    }
    if (!next.isEmpty()) {
      String rest = draft.copy(next);
      add(loop.place(), flat.over(loop.roundUnless(rest)));
      add(loop.place(), flat.over(loop.roundUnless(rest + "\\z")));
      add(loop.place(), flat.over("(?:" + loop.body() + "(?=" + loop.copy() + "|" + rest + "))"));
    }
  }

  /** Returns the atoms of the round of a repeat, less each of the sets. */
  private List<String> without(Loop loop, Set<CodePointSet> sets) {
    CodePointSet letters = loop.letters();
    List<String> atoms = new ArrayList<>();
    for (CodePointSet set : letters == null ? Set.<CodePointSet>of() : sets) {
      CodePointSet rest = Objects.requireNonNull(letters).minus(set);
      String atom = rest.isEmpty() || rest.equals(letters) ? null : respelling.of(rest);
      if (atom != null) {
        atoms.add(loop.part().hasGroups() ? "(" + atom + ")" : atom);
      }
    }
    return atoms;
  }

  /**
   * Returns the classes at the two ends of what stands between rivals, and the letter they share.
   */
  private Set<CodePointSet> separators(List<Written> between, Rivals rivals) {
    Set<CodePointSet> sets = new LinkedHashSet<>();
    for (Written part : between.isEmpty() ? between : List.of(between.get(0), last(between))) {
      if (part.ungrouped().kind() == Written.Kind.LETTERS) {
        sets.add(part.term().letters());
      }
    }
    rivals
        .contest()
        .word()
        .codePoints()
        .distinct()
        .limit(MOST_LETTERS)
        .forEach(letter -> sets.add(CodePointSet.of(letter)));
    return sets;
  }

  private static Set<CodePointSet> with(Set<CodePointSet> sets, @Nullable CodePointSet more) {
    Set<CodePointSet> all = new LinkedHashSet<>(sets);
    if (more != null) {
      all.add(more);
    }
    return all;
  }

  private static List<Written> lettersOf(List<Sites.Site> sites) {
    return sites.stream()
        .map(Sites.Site::part)
        .filter(part -> part != null && part.kind() == Written.Kind.LETTERS)
        .toList();
  }

  private static Written last(List<Written> parts) {
    return parts.get(parts.size() - 1);
  }
}
