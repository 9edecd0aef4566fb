package dev.kleene.cost;

import dev.kleene.limit.Budget;
import dev.kleene.order.Agreement;
import dev.kleene.order.Sites;
import dev.kleene.order.Sketch;
import dev.kleene.order.StepModel;
import dev.kleene.term.CodePointSet;
import dev.kleene.written.Outline;
import dev.kleene.written.Written;

/** A pattern in use, and the letters that its texts can have. */
public record Subject(Agreement.Use use, CodePointSet alphabet, Outline outline, Sites sites) {
  public static Subject of(Agreement.Use use, CodePointSet alphabet, Budget budget) {
    Outline outline = new Outline(use.pattern().root(), budget);
    return new Subject(use, alphabet, outline, new Sites(use.pattern(), outline, budget));
  }

  public Written root() {
    return use.pattern().root();
  }

  Subject with(Written other, Budget budget) {
    return of(new Agreement.Use(use.pattern().with(other), use.search()), alphabet, budget);
  }

  StepModel model(Sketch sketch, boolean fromBelow, Budget budget) {
    return new StepModel(use, sites, alphabet, sketch, fromBelow, budget);
  }
}
