package dev.kleene.convert;

import dev.kleene.Sameness;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of one conversion so far, in the order in which they were made. */
final class Results {
  private final Map<String, Optional<Verdict>> verdicts = new LinkedHashMap<>();

  /** Simpler results, with whether each is exact. Only the shortest need be examined. */
  private final Map<String, Boolean> unexamined = new LinkedHashMap<>();

  /** Whether some result has every part of the source in its place, so that none can be nearer. */
  boolean transcribed;

  /** Returns null if the text is dropped; with {@code exact}, it is not for want of a proof. */
  @Nullable Verdict offer(String text, boolean exact, Examiner examiner) {
    if (exact) {
      verdicts.remove(text, Optional.empty());
    }
    return verdicts
        .computeIfAbsent(text, unseen -> Optional.ofNullable(examiner.examine(unseen, exact)))
        .orElse(null);
  }

  void offerForLater(String text, boolean exact) {
    unexamined.merge(text, exact, Boolean::logicalOr);
  }

  /** Returns null if a text that has been offered, for now or for later, is dropped. */
  @Nullable Verdict verdict(String text, Examiner examiner) {
    return offer(text, unexamined.getOrDefault(text, false), examiner);
  }

  /** Adds a text whose words are right by construction. */
  void accept(String text) {
    verdicts.put(text, Optional.of(Verdict.onWords(text)));
  }

  List<String> shortestFirst() {
    return Stream.concat(verdicts.keySet().stream(), unexamined.keySet().stream())
        .sorted(Comparator.comparingInt(String::length))
        .toList();
  }

  Stream<Verdict> examined() {
    return verdicts.values().stream().flatMap(Optional::stream);
  }

  boolean reach(Sameness level) {
    return examined().anyMatch(verdict -> verdict.level().compareTo(level) >= 0);
  }
}
