package dev.kleene.syntax;

import dev.kleene.Fix;
import java.util.List;

/**
 * Something that was read as its syntax defines it, but that its writer hardly meant.
 *
 * @param fixes the slip once for each way to mend it, the likeliest first, or once with no remedy
 * @param position in code points from 0
 */
public record Slip(List<Fix> fixes, int position) {}
