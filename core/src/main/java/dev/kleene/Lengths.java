package dev.kleene;

/**
 * The lengths {@code first}, {@code first + step} and so on.
 *
 * @param first the least of them
 * @param step the gap between neighbours; 1 if there is only one
 * @param last the greatest of them, or infinite
 */
public record Lengths(long first, long step, Amount last) {}
