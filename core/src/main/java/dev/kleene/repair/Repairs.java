package dev.kleene.repair;

import dev.kleene.Sameness;
import dev.kleene.Syntax;
import dev.kleene.convert.Provenance;
import dev.kleene.convert.Respelling;
import dev.kleene.cost.Cost;
import dev.kleene.cost.JdkStack;
import dev.kleene.cost.Rivals;
import dev.kleene.cost.Subject;
import dev.kleene.limit.Budget;
import dev.kleene.order.Agreement;
import dev.kleene.written.Outline.Place;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Seeks a repair, one edit after another. An edit is kept if it takes the sting out of the slow
 * text and is proved to keep the level; the shortest is tried first. The levels are tried from the
 * highest down.
 */
public final class Repairs {
  private static final long STEPS_PER_LEVEL = 40_000_000;
  private static final long MORE_STEPS_PER_LETTER = 200_000;
  private static final long STEPS_THROUGH_AUTOMATA = 20_000_000;

  /** If this many right edits of a draft lead nowhere, the fault is in an earlier one. */
  private static final int MOST_FOLLOWED = 3;

  /** A repair is close to its source if it is at most this many times as long. */
  private static final int CLOSE = 3;

  private static final int SLACK_FOR_A_FAR_ONE = 60;

  /** A draft with what is wrong with it, and the guesses at that. */
  private final class Node {
    final Draft draft;
    final Cost cost;
    final List<Written> growers;
    final List<Guess> guesses = new ArrayList<>();
    private boolean hasAsked;

    Node(Draft draft, Cost cost) {
      this.draft = draft;
      this.cost = cost;
      this.growers =
          isJava && cost.isLinear() ? JdkStack.suspects(draft.subject(), budget) : List.of();
      if (!growers.isEmpty()) {
        add(Edits.flattening(growers.get(0), draft, respelling), null);
      }
      List<Rivals> all = Rivals.of(cost, draft.subject());
      for (int i = 0; i < all.size(); i = Math.max(i + 1, all.size() - 1)) {
        add(
            Edits.against(all.get(i), draft, respelling),
            new Sting(cost, all.get(i), draft, budget));
      }
    }

    boolean isRepair() {
      return cost.isLinear() && growers.isEmpty();
    }

    private void add(List<Edit> edits, @Nullable Sting sting) {
      edits.stream()
          .distinct()
          .sorted(Comparator.comparingInt(Edit::price))
          .forEach(edit -> guesses.add(new Guess(edit, sting)));
    }

    /** Returns null past the last. What the automata give is slow to get, so it comes last. */
    @Nullable Guess guess(int number, Sameness level) {
      if (number == guesses.size() && level == Sameness.WORDS && !cost.isLinear() && !hasAsked) {
        hasAsked = true;
        Rivals rivals = Rivals.of(cost, draft.subject()).get(0);
        add(
            throughAutomata(Edits.reachOf(rivals, draft), draft),
            new Sting(cost, rivals, draft, budget));
      }
      return number < guesses.size() ? guesses.get(number) : null;
    }
  }

  /** An edit, and the slow text that it must make quick; null if it is about the stack. */
  private record Guess(Edit edit, @Nullable Sting sting) {}

  /** A node on the way, and the number of its next guess. */
  private static final class Step {
    final Node node;
    int next;
    int followed;

    Step(Node node) {
      this.node = node;
    }
  }

  private final Provenance provenance;
  private final Subject source;
  private final boolean isJava;
  private final Respelling respelling;
  private final Proof proof;
  private final Budget budget;
  private final Map<String, Node> nodes = new HashMap<>();

  /** Texts that cannot be read or analysed, or that did not help. */
  private final Set<String> useless = new HashSet<>();

  /** Whether some guess was passed over for its length. */
  private boolean wasCramped;

  private Repairs(Provenance provenance, Subject source, Budget budget) {
    this.provenance = provenance;
    this.source = source;
    this.isJava = provenance.readers().syntax() == Syntax.JAVA;
    this.respelling = new Respelling(provenance, source.use().pattern(), budget);
    this.proof = new Proof(budget);
    this.budget = budget;
  }

  /** Returns null if none is found within a share of the work. */
  public static @Nullable Repair find(Provenance provenance, Subject source, Budget budget) {
    return new Repairs(provenance, source, budget).find();
  }

  private @Nullable Repair find() {
    Node root = new Node(new Draft(provenance.text(), source), Cost.of(source, budget));
    WrittenPattern pattern = source.use().pattern();
    List<Sameness> levels = new ArrayList<>();
    if (Agreement.hasKnownGroups(pattern, budget)) {
      levels.add(Sameness.GROUPS);
    }
    if (pattern.groups() > 0) {
      levels.add(Sameness.SPAN);
    }
    levels.add(Sameness.WORDS);
    int close = CLOSE * provenance.text().length();
    for (Sameness level : levels) {
      Repair repair = repair(root, level, close);
      if (repair != null) {
        return repair;
      }
    }
    return wasCramped ? repair(root, Sameness.WORDS, 2 * close + SLACK_FOR_A_FAR_ONE) : null;
  }

  private @Nullable Repair repair(Node root, Sameness level, int longest) {
    proof.startLevel();
    Node found = search(root, level, longest);
    if (found == null) {
      return null;
    }
    // Edits may make up for one another, so the whole may reach a higher level than each.
    Sameness reached = level;
    for (Sameness higher : List.of(Sameness.SPAN, Sameness.GROUPS)) {
      if (higher.compareTo(level) > 0) {
        if (!Boolean.TRUE.equals(proof.whole(root.draft, found.draft, higher))) {
          break;
        }
        reached = higher;
      }
    }
    return new Repair(found.draft.text(), found.draft.subject().use(), reached);
  }

  private @Nullable Node search(Node root, Sameness level, int longest) {
    long end =
        budget.spent()
            + Math.min(stepsPerLevel(), (budget.limits().maxWork() - budget.spent()) / 3);
    Set<String> visited = new HashSet<>(List.of(root.draft.text()));
    Deque<Step> path = new ArrayDeque<>(List.of(new Step(root)));
    while (!path.isEmpty() && budget.spent() < end) {
      Step step = path.element();
      Guess guess = step.followed == MOST_FOLLOWED ? null : step.node.guess(step.next++, level);
      if (guess == null) {
        path.pop();
        continue;
      }
      String text = guess.edit.appliedTo(step.node.draft.text());
      budget.work(100L + text.length());
      wasCramped |= text.length() > longest;
      Node node =
          text.length() > longest || visited.contains(text) || useless.contains(text)
              ? null
              : follow(step.node, guess, text, level);
      if (node != null && node.isRepair()) {
        return node;
      } else if (node != null) {
        visited.add(text);
        step.followed++;
        path.push(new Step(node));
      }
    }
    return null;
  }

  private long stepsPerLevel() {
    return STEPS_PER_LEVEL + MORE_STEPS_PER_LETTER * provenance.text().length();
  }

  /** Returns null unless the guess helps and keeps the level. */
  private @Nullable Node follow(Node from, Guess guess, String text, Sameness level) {
    long mark = budget.mark();
    Node node = nodes.get(text);
    Draft draft = node != null ? node.draft : read(text);
    boolean helps =
        draft != null
            && (guess.sting != null
                ? Boolean.TRUE.equals(
                    budget.attemptedUnlessRefused(
                        Long.MAX_VALUE, share -> guess.sting.isDrawnBy(draft, share)))
                : JdkStack.suspects(draft.subject(), budget).size() < from.growers.size());
    if (draft != null && helps && proof.holds(from.draft, guess.edit, draft, level)) {
      Cost cost =
          node != null
              ? node.cost
              : budget.attemptedUnlessRefused(
                  2 * stepsPerLevel(), share -> Cost.of(draft.subject(), share));
      if (cost != null && !cost.isWorseThan(from.cost)) {
        return nodes.computeIfAbsent(text, unseen -> new Node(draft, cost));
      }
      helps = false;
    }
    budget.releaseTo(mark);
    if (!helps) {
      budget.allocate(60 + 2L * text.length());
      useless.add(text);
    }
    return null;
  }

  private @Nullable Draft read(String text) {
    return budget.attemptedUnlessRefused(
        Long.MAX_VALUE,
        share -> {
          WrittenPattern pattern =
              Objects.requireNonNull(provenance.readers().written(text, share));
          budget.allocate(share.mark());
          Agreement.Use use = new Agreement.Use(pattern, source.use().search());
          return pattern.root().isOrdered()
              ? new Draft(text, Subject.of(use, source.alphabet(), budget))
              : null;
        });
  }

  /** Guesses that the rivals, or all between the outer anchors, can be written anew. */
  private List<Edit> throughAutomata(Place reach, Draft draft) {
    List<Window> windows = new ArrayList<>();
    List<Written> row =
        draft.subject().root().kind() == Written.Kind.SEQUENCE
            ? draft.subject().root().children()
            : List.of(draft.subject().root());
    List<Written> inner = row.stream().filter(part -> part.kind() != Written.Kind.ANCHOR).toList();
    Window near = Window.over(reach, draft);
    if (near != null) {
      windows.add(near);
    }
    if (!inner.isEmpty()) {
      windows.add(
          new Window(
              inner,
              new Place(
                  draft.place(inner.get(0)).start(),
                  draft.place(inner.get(inner.size() - 1)).end())));
    }
    List<Edit> edits = new ArrayList<>();
    for (Window window : windows.stream().distinct().toList()) {
      List<String> texts =
          budget.attemptedUnlessRefused(
              STEPS_THROUGH_AUTOMATA,
              share -> respelling.throughAutomata(window.tree().term(), share));
      for (String text : Objects.requireNonNullElse(texts, List.<String>of())) {
        edits.add(new Edit(window.place(), text, window.place(), false));
      }
    }
    return edits;
  }
}
