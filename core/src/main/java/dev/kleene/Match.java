package dev.kleene;

import dev.kleene.order.Backtracker;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Where the engine of a dialect finds a pattern, and each of its groups. */
public final class Match {
  private final List<Optional<Span>> groups;
  private final boolean splitsLetter;

  Match(Backtracker.Found found) {
    int[] places = found.places();
    List<Optional<Span>> spans = new ArrayList<>();
    for (int tag = 0; tag < places.length; tag += 2) {
      spans.add(
          places[tag] < 0
              ? Optional.empty()
              : Optional.of(
                  new Span(BigInteger.valueOf(places[tag]), BigInteger.valueOf(places[tag + 1]))));
    }
    this.groups = List.copyOf(spans);
    this.splitsLetter = found.splitsLetter();
  }

  /** Returns each group by its number, empty if it is unset. Group 0 is the whole match. */
  public List<Optional<Span>> groups() {
    return groups;
  }

  /**
   * Tells whether JavaScript starts or ends a group between the two halves of a letter, such as an
   * emoji. The span of that group has only the whole letters in it.
   */
  public boolean splitsLetter() {
    return splitsLetter;
  }

  @Override
  public String toString() {
    return groups.stream()
        .map(group -> group.map(span -> span.start() + ".." + span.end()).orElse("unset"))
        .collect(Collectors.joining(" "));
  }
}
