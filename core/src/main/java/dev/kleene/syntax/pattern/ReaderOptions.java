package dev.kleene.syntax.pattern;

/**
 * How a pattern is read, whatever its dialect.
 *
 * @param extended whether {@code &} and {@code ~} are operators
 * @param keepsText whether each part gets its place and its text; if not, equal classes share a
 *     part
 */
public record ReaderOptions(boolean extended, boolean keepsText) {
  public static final ReaderOptions PLAIN = new ReaderOptions(false, false);
}
