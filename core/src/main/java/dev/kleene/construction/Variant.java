package dev.kleene.construction;

import java.util.List;

/**
 * The choices on which courses differ.
 *
 * @param dead whether a dead state is shown
 * @param merged whether Thompson's construction makes one state of an end and the next start
 * @param order the states to eliminate first
 */
public record Variant(boolean dead, boolean merged, List<String> order) {
  public static final Variant USUAL = new Variant(false, false, List.of());
}
