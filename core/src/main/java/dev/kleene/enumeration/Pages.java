package dev.kleene.enumeration;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A list of any length as a stream, made a page at a time. Pages grow, since each starts afresh.
 */
public final class Pages {
  private static final int LARGEST_PAGE = 1 << 16;

  private Pages() {}

  /** Takes what gives at most so many words after skipping some. */
  public static Stream<String> of(BiFunction<BigInteger, Integer, List<String>> list) {
    record Page(BigInteger start, int size, List<String> words) {}
    Page none = new Page(BigInteger.ZERO, 0, List.of());
    UnaryOperator<Page> next =
        last -> {
          BigInteger start = last.start.add(BigInteger.valueOf(last.size));
          int size = Math.min(LARGEST_PAGE, 4 * last.size + 16);
          return new Page(
              start, size, last.words.size() < last.size ? List.of() : list.apply(start, size));
        };
    return Stream.iterate(none, page -> page == none || !page.words.isEmpty(), next)
        .flatMap(page -> page.words.stream());
  }
}
