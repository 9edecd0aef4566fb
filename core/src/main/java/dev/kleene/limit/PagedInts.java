package dev.kleene.limit;

import java.util.Arrays;

/** A list of ints that grows a page at a time, so that a long one is never copied. */
public final class PagedInts {
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;

  private final Budget budget;
  private int[][] pages = {new int[0]};
  private int size;

  public PagedInts(Budget budget) {
    this.budget = budget;
  }

  public void add(int value) {
    int page = size >>> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (page == 0 && size == pages[0].length) {
      budget.allocate(4L * Math.max(16, size));
      pages[0] = Arrays.copyOf(pages[0], Math.max(16, 2 * size));
    } else if (pages[page] == null) {
      pages[page] = budget.ints(size > Integer.MAX_VALUE - 2 * PAGE ? -1 : PAGE);
    }
    set(size++, value);
  }

  public int get(int index) {
    return pages[index >>> PAGE_BITS][index & (PAGE - 1)];
  }

  public void set(int index, int value) {
    pages[index >>> PAGE_BITS][index & (PAGE - 1)] = value;
  }

  public int pop() {
    return get(--size);
  }

  public int size() {
    return size;
  }
}
