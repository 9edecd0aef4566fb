package dev.kleene.search;

import dev.kleene.word.Node;
import dev.kleene.word.Promise;

/** A word of a language, and whether it is proved that none is shorter. */
public record Found(Promise promise, boolean shortest) {
  Found(Node word, boolean shortest) {
    this(Promise.kept(word), shortest);
  }

  public Node word() {
    return promise.node();
  }
}
