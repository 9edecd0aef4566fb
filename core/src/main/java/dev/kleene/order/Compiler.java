package dev.kleene.order;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns patterns into one {@link Program}, with counted repeats written out as far as a {@link
 * Sketch} says. Each task fills in a state that is already linked to, so no order of tasks is
 * needed and nothing recurses.
 */
final class Compiler {
  /**
   * The pattern that a part belongs to, and how the part is read.
   *
   * @param tagged whether its groups are noted, as they are not in a negative lookaround
   * @param nested whether it is inside an anchor or a lookaround
   * @param once whether each choice in it may be passed only once without a letter in between
   */
  private record Context(
      Rules rules,
      boolean inUnits,
      boolean anchorsInUnits,
      boolean backward,
      boolean tagged,
      boolean once,
      boolean nested) {
    Context looking(boolean back, boolean withTags) {
      return new Context(rules, inUnits, anchorsInUnits, back, withTags, false, true);
    }

    Context onlyOnce() {
      return new Context(rules, inUnits, anchorsInUnits, backward, tagged, true, nested);
    }

    /**
     * An anchor is spelled out in letters, and holds inside a pair as it does between two units.
     */
    Context inAnchor() {
      return new Context(rules, anchorsInUnits, anchorsInUnits, backward, false, false, true);
    }
  }

  private record Task(Written part, int entry, int next, Context context) {}

  /** A lookaround's body; an Integer numbers a term's shape, and a part stands for itself. */
  private record Look(Object body, Context context) {}

  private static final int MATCH = 0;
  static final int FAIL = 1;

  private final Program draft;
  private final CodePointSet alphabet;
  private final boolean inHalves;
  private final Budget budget;
  private final Deque<Task> tasks = new ArrayDeque<>();
  private final Map<Look, Integer> looks = new HashMap<>();
  private final Conditions conditions;
  private final Map<Term, Written> spelledOut = new HashMap<>();
  private final GroupPlaces places;
  private final Sketch sketch;
  private final @Nullable Sites sites;

  /** With {@code inHalves}, a letter beyond the basic plane is two symbols. */
  Compiler(CodePointSet alphabet, boolean inHalves, Budget budget) {
    this(alphabet, inHalves, Sketch.OF_MATCHES, null, budget);
  }

  Compiler(
      CodePointSet alphabet,
      boolean inHalves,
      Sketch sketch,
      @Nullable Sites sites,
      Budget budget) {
    this.sketch = sketch;
    this.sites = sites;
    this.draft = new Program(budget);
    this.alphabet = alphabet;
    this.inHalves = inHalves;
    this.budget = budget;
    this.conditions = new Conditions(alphabet, budget);
    this.places = new GroupPlaces(budget);
    draft.add(Op.MATCH, 0, 0, 0);
    draft.reserve();
  }

  /** Tells whether the engine can start, stop or choose inside a surrogate pair. */
  static boolean seesHalves(WrittenPattern pattern, Budget budget) {
    Term term = pattern.term();
    return switch (pattern.stepping()) {
      case LETTERS -> false;
      case LETTERS_FROM_ANY_UNIT -> term.mayBeEmpty() && term.looks();
      case UNITS ->
          term.mayBeEmpty()
              || Terms.writtenSets(term, budget).stream().anyMatch(CodeUnits::hasHalves);
    };
  }

  /** Adds a pattern, with or without the tags of its groups from 1 up, and returns its start. */
  int add(WrittenPattern pattern, boolean search, boolean withGroups) {
    return add(pattern, search, withGroups, false);
  }

  /** With {@code asPart}, it starts and ends only where the rest of some pattern allows that. */
  int add(WrittenPattern pattern, boolean search, boolean withGroups, boolean asPart) {
    conditions.startPattern();
    boolean halves = inHalves && seesHalves(pattern, budget);
    boolean inUnits = pattern.stepping() == WrittenPattern.Stepping.UNITS && halves;
    Context context =
        new Context(pattern.rules(), inUnits, halves, false, withGroups, false, false);
    int end = draft.add(Op.TAG, MATCH, 0, 1);
    if (asPart) {
      end = draft.add(Op.ALLOWED, end, 0, 0);
    } else if (!search) {
      end = entry(Written.leaf(Term.anchor("$", Anchors.END), ""), end, context);
    }
    int start = draft.add(Op.TAG, entry(pattern.root(), end, context), 0, 0);
    if (search && (asPart || !pattern.sticky())) {
      start = asPart ? draft.add(Op.ALLOWED, start, 0, 1) : start;
      int loop = draft.reserve();
      draft.set(
          loop,
          Op.SPLIT,
          start,
          letters(
              CodePointSet.ALL,
              sites == null ? Sites.UNTYPED : Sites.SEARCH,
              loop,
              context.inAnchor()),
          0);
      start = loop;
    }
    while (!tasks.isEmpty()) {
      run(tasks.pop());
    }
    return start;
  }

  /** Returns the program, and changes the given states of the draft into its own. */
  Program finish(int[] starts) {
    return new EmptyRounds(draft, budget).removed(starts);
  }

  private int entry(Written part, int next, Context context) {
    budget.allocate(40);
    int entry = draft.reserve();
    tasks.push(new Task(part, entry, next, context));
    return entry;
  }

  private void run(Task task) {
    budget.release(40);
    Context context = task.context;
    Written part = task.part;
    boolean isCondition = part.kind() == Written.Kind.ANCHOR || part.kind() == Written.Kind.LOOK;
    if (isCondition && !inHalves && !context.nested && !sketch.forSteps()) {
      part = conditions.respelled(part);
    }
    int next = task.next;
    int first =
        switch (part.kind()) {
          case LETTERS -> letters(part, next, context);
          case ANCHOR -> anchor(part, next, context);
          case SEQUENCE -> sequence(part.children(), next, context);
          case OPTIONS -> options(part.children(), next, context);
          case REPEAT ->
              context.backward && part.term().kind() != Term.Kind.REPEAT
                  ? entry(spelledOut(part.term()), next, context)
                  : context.rules == Rules.RE2 && !context.once && mayLoopOnNothing(part)
                      ? repeat(part, draft.add(Op.FORGET, next, 0, 0), context.onlyOnce())
                      : repeat(part, next, context);
          case GROUP -> group(part, next, context);
          case ATOMIC ->
              context.backward
                  ? entry(spelledOut(part.term()), next, context)
                  : draft.add(
                      Op.ENTER, entry(part.body(), draft.add(Op.LEAVE, next, 0, 0), context), 0, 0);
          case LOOK -> look(part, next, context);
          case KEEP -> draft.add(Op.TAG, next, 0, 0);
          case FLAGS -> next;
          case UNORDERED ->
              throw Refusals.unsupported(
                  "in a lookbehind, an atomic or counted part that can match nothing is not followed");
        };
    draft.set(task.entry, Op.JUMP, first, 0, 0);
  }

  private Written spelledOut(Term term) {
    return spelledOut.computeIfAbsent(term, unseen -> Written.of(unseen, budget));
  }

  private int anchor(Written anchor, int next, Context context) {
    Written meaning = spelledOut(anchor.term().body());
    if (!sketch.forSteps()) {
      return entry(meaning, next, context.inAnchor());
    }
    Context inner = context.inAnchor().looking(false, false);
    boolean isOpen =
        sketch.doubted() == Sketch.Doubted.ALL_AND_BOUNDARIES
            && meaning.term() != Anchors.START
            && Terms.looksBehind(meaning.term(), budget);
    int body = isOpen ? maybe(MATCH) : body(conditions.shape(meaning.term()), meaning, inner);
    return draft.add(Op.AHEAD, next, body, Program.ANCHOR);
  }

  private int letters(Written part, int next, Context context) {
    int site = sites == null ? Sites.UNTYPED : sites.numberOf(part);
    int first = letters(part.term().letters(), site, next, context);
    return sites != null && sketch.doubts(sites.get(site)) ? maybe(first) : first;
  }

  private int maybe(int next) {
    return draft.add(Op.MAYBE, next, 0, 0);
  }

  private int letters(CodePointSet set, int site, int next, Context context) {
    if (context.inUnits && CodeUnits.hasHalves(set)) {
      return letter(set, Symbols.Piece.UNIT, site, next);
    }
    CodePointSet letters = set.intersect(alphabet);
    CodePointSet pairs = inHalves ? letters.intersect(CodeUnits.PAIRS) : CodePointSet.NONE;
    if (pairs.isEmpty()) {
      return letter(letters, Symbols.Piece.WHOLE, site, next);
    }
    Symbols.Piece earlier = context.backward ? Symbols.Piece.SECOND_HALF : Symbols.Piece.FIRST_HALF;
    Symbols.Piece later = context.backward ? Symbols.Piece.FIRST_HALF : Symbols.Piece.SECOND_HALF;
    int pair = letter(pairs, earlier, site, letter(pairs, later, site, next));
    return draft.add(
        Op.SPLIT, letter(letters.minus(pairs), Symbols.Piece.WHOLE, site, next), pair, 0);
  }

  private int letter(CodePointSet set, Symbols.Piece piece, int site, int next) {
    return draft.add(Op.LETTER, next, site, draft.numberOf(new Symbols(set, piece)));
  }

  private int sequence(List<Written> row, int next, Context context) {
    int first = next;
    for (int i = 0; i < row.size(); i++) {
      first = entry(row.get(context.backward ? i : row.size() - 1 - i), first, context);
    }
    return first;
  }

  private int options(List<Written> options, int next, Context context) {
    int first = entry(options.get(options.size() - 1), next, context);
    for (int i = options.size() - 2; i >= 0; i--) {
      first = split(entry(options.get(i), next, context), first, false, context.once);
    }
    return first;
  }

  private int split(int more, int less, boolean lazy, boolean once) {
    int split = draft.add(Op.SPLIT, lazy ? less : more, lazy ? more : less, 0);
    return once ? draft.add(Op.ONCE, split, 0, 0) : split;
  }

  private int group(Written group, int next, Context context) {
    int tag = 2 * group.header().number();
    return tag == 0 || !context.tagged
        ? entry(group.body(), next, context)
        : draft.add(
            Op.TAG, entry(group.body(), draft.add(Op.TAG, next, 0, tag + 1), context), 0, tag);
  }

  private static boolean mayLoopOnNothing(Written repeat) {
    return repeat.counts().max() == Term.UNBOUNDED && repeat.body().term().mayBeEmpty();
  }

  private int repeat(Written repeat, int next, Context context) {
    if (sketch.cutsCounts() && Sketch.isLarge(repeat)) {
      return cut(repeat, next, context);
    }
    Written.Counts counts = sketch.countsOf(repeat);
    Written body = repeat.body();
    boolean endless = counts.max() == Term.UNBOUNDED;
    budget.expectMemory(60.0 * (endless ? counts.min() : counts.max()));
    Loop loop = Loop.of(context.rules, repeat, budget);
    int onEmpty = loop.emptyRoundFails() ? FAIL : next;
    boolean once = context.once;
    long required = counts.min();
    int first = next;
    if (endless) {
      int again = draft.reserve();
      int round = round(body, again, loop.checksFurtherRounds(), onEmpty, context);
      draft.set(again, Op.JUMP, split(round, next, counts.lazy(), once), 0, 0);
      first = again;
      if (loop.reusesLastRound() && required > 0) {
        first = round;
        required--;
      } else if (once && body.term().mayBeEmpty()) {
        first = split(round, next, counts.lazy(), once);
      }
    }
    for (long left = endless ? 0 : counts.max() - required; left > 0; left--) {
      first =
          split(
              round(body, first, loop.checksFurtherRounds(), onEmpty, context),
              next,
              counts.lazy(),
              once);
    }
    for (; required > 0; required--) {
      first = round(body, first, loop.checksRequiredRounds(), next, context);
    }
    return first;
  }

  /** Writes out the first rounds of a large count, and leaves open how many more there are. */
  private int cut(Written repeat, int next, Context context) {
    Written.Counts counts = repeat.counts();
    Written body = repeat.body();
    boolean early = Sketch.requiresMany(counts);
    int again = draft.reserve();
    int round = maybe(entry(body, again, context));
    draft.set(again, Op.JUMP, split(round, early ? maybe(next) : next, counts.lazy(), false), 0, 0);
    int first = early ? round : again;
    for (int kept = early ? 0 : Sketch.KEPT; kept > 0; kept--) {
      first = split(entry(body, first, context), next, counts.lazy(), false);
    }
    for (long required = early ? Sketch.KEPT : counts.min(); required > 0; required--) {
      first = entry(body, first, context);
    }
    return first;
  }

  private int round(Written body, int next, boolean checked, int onEmpty, Context context) {
    int first = entry(body, checked ? draft.add(Op.END_ROUND, next, onEmpty, 0) : next, context);
    if (context.rules == Rules.JAVASCRIPT && context.tagged) {
      for (int group : places.mayBeSkipped(body)) {
        first = draft.add(Op.UNTAG, draft.add(Op.UNTAG, first, 0, 2 * group + 1), 0, 2 * group);
      }
    }
    return checked ? draft.add(Op.ROUND, first, 0, 0) : first;
  }

  private int look(Written look, int next, Context context) {
    Op op = Op.of(look);
    boolean tagged = context.tagged && !op.isNegative() && look.hasGroups();
    int after = next;
    if (tagged && op.looksBack()) {
      for (GroupPlaces.Offset offset :
          places.fromTheEnd(look.body(), inHalves && !context.inUnits)) {
        after = draft.add(Op.TAG, after, offset.letters(), offset.tag());
      }
    }
    Context inner = context.looking(op.looksBack(), tagged && !op.looksBack());
    // The steps of a lookaround that was typed depend on more than its words.
    boolean isOwn = inner.tagged || (sketch.forSteps() && look.end() > 0);
    int body = body(isOwn ? look : conditions.shape(look.body().term()), look.body(), inner);
    return draft.add(op, after, body, inner.tagged ? 1 : 0);
  }

  private int body(Object key, Written body, Context context) {
    return looks.computeIfAbsent(new Look(key, context), unseen -> entry(body, MATCH, context));
  }
}
