package dev.kleene.cost;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.pattern.JdkRepeats;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.CodeUnits;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import dev.kleene.written.Outline;
import dev.kleene.written.Parts;
import dev.kleene.written.Rules;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the repeats for which the JDK's stack grows with the text. It calls itself for each round
 * of a group with a choice in it. For any other greedy repeat but that of a bare class, it does so
 * whenever a round has another number of chars than the one before. Such a repeat may still never
 * get far, so the JDK is watched on texts that are made to drive it.
 */
public final class JdkStack {
  /** A way that may deepen the stack: what holds before a repeat, and two of its rounds. */
  private record Drive(Term lead, Term two) {}

  /** A stack of the usual size holds this many rounds. */
  private static final int HARMLESS_ROUNDS = 1000;

  private static final int ROUNDS = 16;
  private static final long MOST_READS = 200_000;

  private static final int MOST_AVOIDED = 4;
  private static final String FAILING_END = "\n\0";

  private JdkStack() {}

  /** Returns the repeats that the JDK may run on its stack, for all that their shape tells. */
  public static List<Written> suspects(Subject subject, Budget budget) {
    List<Written> suspects = new ArrayList<>();
    for (Written part : subject.outline().parts()) {
      if (part.kind() == Written.Kind.REPEAT
          && part.counts().max() > 1
          && (recurses(part, subject.outline(), budget) || varies(part, subject, budget))
          && rounds(part, subject.outline(), budget) > HARMLESS_ROUNDS) {
        suspects.add(part);
      }
    }
    return suspects;
  }

  /** Returns those on which the stack was seen to grow. */
  public static List<Written> growers(String regex, Subject subject, Budget budget) {
    List<Written> suspects = suspects(subject, budget);
    if (suspects.isEmpty()) {
      return suspects;
    }
    JdkRun jdk = new JdkRun(regex, subject, budget);
    return suspects.stream().filter(repeat -> grows(repeat, subject, jdk, budget)).toList();
  }

  private static boolean recurses(Written repeat, Outline outline, Budget budget) {
    return repeat.body().kind() == Written.Kind.GROUP
        && !outline.isPossessive(repeat)
        && !JdkRepeats.seemsRigid(repeat.body(), budget);
  }

  private static boolean varies(Written repeat, Subject subject, Budget budget) {
    Written.Counts counts = repeat.counts();
    boolean isBareLoop =
        repeat.body().kind() == Written.Kind.LETTERS
            && Outline.isEndless(repeat)
            && counts.min() < 2;
    if (counts.lazy()
        || counts.min() == counts.max()
        || isBareLoop
        || subject.outline().isPossessive(repeat)) {
      return false;
    }
    return Terms.<Written, Boolean>foldTree(
        repeat.body(),
        budget,
        part -> part.kind() == Written.Kind.LOOK ? List.of() : part.children(),
        (part, below) ->
            below.contains(true)
                || part.isChoice()
                || (part.kind() == Written.Kind.LETTERS
                    && hasBothWidths(part.term().letters().intersect(subject.alphabet()))));
  }

  private static boolean hasBothWidths(CodePointSet set) {
    return !set.intersect(CodeUnits.PAIRS).isEmpty() && !set.minus(CodeUnits.PAIRS).isEmpty();
  }

  /** The rounds of a counted repeat around it stay on the stack too. */
  private static double rounds(Written repeat, Outline outline, Budget budget) {
    double rounds = (double) repeat.counts().max();
    for (Written outer = outline.parent(repeat);
        outer != null && outer.kind() != Written.Kind.ATOMIC && outer.kind() != Written.Kind.LOOK;
        outer = outline.parent(outer)) {
      budget.work(5);
      boolean isCounted = outer.kind() == Written.Kind.REPEAT && !Outline.isEndless(outer);
      rounds *= isCounted ? (double) outer.counts().max() : 1;
    }
    return rounds;
  }

  private static boolean grows(Written repeat, Subject subject, JdkRun jdk, Budget budget) {
    Approaches approaches = new Approaches(subject, budget);
    long least = repeat.counts().min() < repeat.counts().max() ? repeat.counts().min() : 0;
    long few = Math.max(1, Math.min(ROUNDS, (repeat.counts().max() - least) / 2) / 2);
    for (Drive drive : drives(repeat, approaches)) {
      for (boolean finished : new boolean[] {true, false}) {
        List<String> texts = new ArrayList<>();
        for (long pairs : new long[] {(least + 1) / 2 + few, (least + 1) / 2 + 2 * few}) {
          String text =
              approaches.word(
                  approaches.around(
                      repeat,
                      Term.concat(drive.lead, Term.repeat(drive.two, pairs, pairs)),
                      finished));
          if (text == null) {
            break;
          }
          texts.add(text);
        }
        // A failure makes the JDK come back to a repeat that an earlier one had left no letters.
        for (String end :
            texts.size() < 2
                ? List.<String>of()
                : finished ? List.of("") : List.of("", FAILING_END)) {
          JdkRun.Watch longer = jdk.on(texts.get(1) + end, MOST_READS, true);
          if (longer.overflowed()
              || longer.depth() - jdk.on(texts.get(0) + end, MOST_READS, true).depth() >= few) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static List<Drive> drives(Written repeat, Approaches approaches) {
    Budget budget = approaches.budget();
    Outline outline = approaches.subject().outline();
    Written first =
        new Parts(Rules.JAVA, budget).atomic(repeat.body(), Written.Atomicity.BRACKETED);
    // Rounds that are first matches cannot run together, as those of (a+b?)* would.
    Term round = Term.intersection(Objects.requireNonNull(first).term(), Approaches.SOME_TEXT);
    List<Term> pairs = new ArrayList<>();
    if (recurses(repeat, outline, budget)) {
      pairs.add(Term.concat(round, round));
      pairs.add(Term.repeat(Term.intersection(repeat.body().term(), Approaches.SOME_TEXT), 2, 2));
    } else {
      String shortest = Objects.requireNonNullElse(approaches.word(round), "");
      int letters = shortest.codePointCount(0, shortest.length());
      Term narrow = Term.star(Term.letters(CodeUnits.PAIRS.complement()));
      for (Term kind : List.of(Term.repeat(Term.ANY_LETTER, letters, letters), narrow)) {
        Term other = Term.intersection(round, Term.wrap(Term.Kind.COMPLEMENT, kind));
        pairs.add(Term.concat(Term.intersection(round, kind), other));
      }
    }
    // The plainest rounds may be taken by another part, so each class of the pattern is avoided
    // once.
    Set<CodePointSet> avoided = new LinkedHashSet<>();
    for (Written part : outline.parts()) {
      if (part.kind() == Written.Kind.LETTERS && outline.around(part, Outline::isEndless) != null) {
        avoided.add(part.term().letters());
      }
    }
    List<Drive> drives = new ArrayList<>();
    pairs.forEach(two -> drives.add(new Drive(Term.EMPTY_WORD, two)));
    for (CodePointSet set : avoided.stream().limit(MOST_AVOIDED).toList()) {
      Term stranger = Term.letters(set.complement());
      for (Term two : pairs) {
        drives.add(new Drive(Term.EMPTY_WORD, Term.intersection(two, Term.found(stranger))));
        drives.add(new Drive(Term.wrap(Term.Kind.BEHIND, stranger), two));
      }
    }
    return drives;
  }
}
