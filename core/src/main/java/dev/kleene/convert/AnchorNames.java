package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.search.Proofs;
import dev.kleene.syntax.pattern.Anchors;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.term.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds what says the same as an anchor in a style. */
final class AnchorNames {
  private static final long STEPS_PER_NAME = 20_000_000;

  private final Style style;
  private final Budget budget;
  private final Simplifier shapes;
  private final Map<Term, String> byAnchor = new HashMap<>();
  private final Map<List<Object>, String> byShape = new HashMap<>();

  AnchorNames(Style style, Budget budget) {
    this.style = style;
    this.budget = budget;
    this.shapes = new Simplifier(set -> 1, budget);
  }

  /** Returns the name that the anchor has, or another with its meaning, or "" if there is none. */
  String of(Term anchor) {
    String name = byAnchor.get(anchor);
    if (name == null) {
      budget.allocate(Term.BYTES);
      Term shape = shapes.simplified(anchor.body());
      name = byShape.computeIfAbsent(List.of(anchor.name(), shape), unseen -> find(anchor, shape));
      byAnchor.put(anchor, name);
    }
    return name;
  }

  /** Returns the anchor of this dialect that a person would take for it, or "" if there is none. */
  String lookalike(Term anchor) {
    List<String> names = names(anchor);
    String name = List.of("\\Z", "\\z").contains(anchor.name()) ? "$" : anchor.name();
    return names.contains(name) ? name : isEdge(name) && names.contains("\\b") ? "\\b" : "";
  }

  /** Tells whether an anchor is the start of a word, or its end. */
  private static boolean isEdge(String name) {
    return name.contains("\\<")
        || name.contains("\\>")
        || name.startsWith("[[:")
        || name.startsWith("\\b{");
  }

  private String find(Term anchor, Term shape) {
    List<String> names = names(anchor);
    names.sort(Comparator.comparing(name -> !name.equals(anchor.name())));
    for (String name : names) {
      Term meaning = style.meaning(name, budget);
      Term own = meaning == null || meaning.kind() != Term.Kind.ANCHOR ? meaning : meaning.body();
      if (own != null
          && (shapes.simplified(own) == shape
              || Boolean.TRUE.equals(
                  budget.attempted(
                      STEPS_PER_NAME,
                      share ->
                          Proofs.holdAlike(anchor.body(), own, style.form().assumed(), share))))) {
        return name;
      }
    }
    return "";
  }

  /** A boundary takes time to spell out, so it is tried only for one. */
  private List<String> names(Term anchor) {
    boolean boundary = anchor.name().equalsIgnoreCase("\\b") || isEdge(anchor.name());
    List<String> names = new ArrayList<>();
    for (String name : style.target().anchors.split(" ", -1)) {
      boolean looks = name.contains("(?=") || name.contains("(?<=");
      boolean ofWords = name.toLowerCase(Locale.ROOT).contains("\\b") || isEdge(name);
      if (ofWords ? boundary && style.shorthands() : !boundary && (!looks || style.lookarounds())) {
        names.add(name);
      }
    }
    if (isEdge(anchor.name()) && style.shorthands() && style.lookarounds()) {
      names.addAll(List.of("\\b(?=\\w)", "\\b(?!\\w)"));
    }
    return names;
  }

  /**
   * Returns a part of a row, or less: beside a letter of a word, only one half of a boundary that
   * has to be spelled out can hold.
   */
  Term between(List<Term> row, int index) {
    Term part = row.get(index);
    if (part.kind() != Term.Kind.ANCHOR || !part.name().equals("\\b") || !of(part).isEmpty()) {
      return part;
    }
    CodePointSet word = Anchors.wordLetters(part.body());
    if (index + 1 < row.size() && hasEdgeIn(word, row.get(index + 1), false)) {
      return Anchors.halfOfBoundary(part.body(), true);
    }
    return index > 0 && hasEdgeIn(word, row.get(index - 1), true)
        ? Anchors.halfOfBoundary(part.body(), false)
        : part;
  }

  /** Tells whether the form of the term shows that its words start, or end, with such a letter. */
  private boolean hasEdgeIn(CodePointSet word, Term root, boolean atEnd) {
    return Terms.<Boolean>fold(
        root,
        budget,
        term ->
            switch (term.kind()) {
              case CONCAT ->
                  term.children().isEmpty()
                      ? List.of()
                      : List.of(term.children().get(atEnd ? term.children().size() - 1 : 0));
              case UNION -> term.children();
              case REPEAT -> term.min() > 0 ? term.children() : List.of();
              default -> List.of();
            },
        (term, parts) ->
            term.kind() == Term.Kind.LETTERS
                ? term.letters().intersect(style.form().assumed()).minus(word).isEmpty()
                : !parts.isEmpty() && !parts.contains(false));
  }
}
