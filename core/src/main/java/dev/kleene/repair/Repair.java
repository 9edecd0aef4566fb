package dev.kleene.repair;

import dev.kleene.Sameness;
import dev.kleene.order.Agreement;

/** A linear pattern, and the level at which it is proved the same as the one that it replaces. */
public record Repair(String text, Agreement.Use use, Sameness level) {}
