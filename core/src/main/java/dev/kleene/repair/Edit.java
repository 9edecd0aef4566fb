package dev.kleene.repair;

import dev.kleene.written.Outline.Place;

/**
 * A guess: another text for one stretch of a pattern.
 *
 * @param reach a stretch around it, within which the guess is meant to be right whatever else there
 *     is
 * @param awkward whether it looks ahead before each round
 */
record Edit(Place place, String replacement, Place reach, boolean awkward) {
  /** How many letters an edit is worth that is easier to read. */
  private static final int AWKWARDNESS = 12;

  String appliedTo(String text) {
    String edited = text.substring(0, place.start()) + replacement + text.substring(place.end());
    return edited.isEmpty() ? "(?:)" : edited;
  }

  int price() {
    return growth() + (awkward ? AWKWARDNESS : 0);
  }

  /** Returns how much longer it makes the pattern. */
  int growth() {
    return replacement.length() - (place.end() - place.start());
  }
}
