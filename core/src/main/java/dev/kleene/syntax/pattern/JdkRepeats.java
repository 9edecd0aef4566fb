package dev.kleene.syntax.pattern;

import dev.kleene.limit.Budget;
import dev.kleene.term.Terms;
import dev.kleene.written.Written;
import java.util.List;

/** The JDK runs a repeat by another method if it sees no choice in the body. */
public final class JdkRepeats {
  private JdkRepeats() {}

  /** It looks into atomic groups and not into lookarounds, and {@code \R} is no choice to it. */
  public static boolean seemsRigid(Written body, Budget budget) {
    return Terms.<Written, Boolean>foldTree(
        body,
        budget,
        part -> part.kind() == Written.Kind.LOOK ? List.of() : part.children(),
        (part, below) ->
            part.term() == Anchors.LINE_BREAK || !(below.contains(false) || part.isChoice()));
  }
}
