package dev.kleene.arithmetic;

import dev.kleene.Part;
import dev.kleene.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lists orders that together cover every word with the demanded runs. Runs of different letters
 * cannot overlap, and overlapping runs of one letter are a single longer run.
 */
final class RunOrders {
  private RunOrders() {}

  static List<RunOrder> of(List<Run> demanded, Budget budget) {
    List<Run> prefix = longestByLetter(demanded, Part.PREFIX);
    List<Run> suffix = longestByLetter(demanded, Part.SUFFIX);
    List<Run> inner = longestByLetter(demanded, Part.SUBSTRING);
    if (prefix.size() > 1 || suffix.size() > 1) {
      return List.of();
    }
    List<Run> ends = new ArrayList<>(prefix);
    ends.addAll(suffix);
    List<List<Run>> orders = List.of(ends);
    for (Run run : inner) {
      List<List<Run>> extended = new ArrayList<>();
      for (List<Run> order : orders) {
        budget.allocate((order.size() + 3L) * (64 + 4L * order.size()));
        place(run, order, prefix.size(), suffix.size(), extended);
      }
      orders = extended;
    }
    List<RunOrder> all = new ArrayList<>();
    for (List<Run> order : orders) {
      all.add(new RunOrder(order, RunOrder.ANY));
    }
    if (ends.size() == 2) {
      int letter = ends.get(0).letter();
      BigInteger longest = BigInteger.ZERO;
      boolean oneLetter = true;
      for (Run run : demanded) {
        oneLetter &= run.letter() == letter;
        longest = longest.max(run.length());
      }
      if (oneLetter) {
        all.add(new RunOrder(List.of(new Run(Part.PREFIX, letter, longest)), letter));
      }
    }
    return all;
  }

  /** Adds the order with the run in each gap, and merged into each end of the same letter. */
  private static void place(
      Run run, List<Run> order, int prefixes, int suffixes, List<List<Run>> into) {
    for (int gap = prefixes; gap <= order.size() - suffixes; gap++) {
      List<Run> inserted = new ArrayList<>(order);
      inserted.add(gap, run);
      into.add(inserted);
    }
    for (int i = 0; i < order.size(); i++) {
      Run end = order.get(i);
      if (end.letter() == run.letter()) {
        List<Run> merged = new ArrayList<>(order);
        merged.set(i, new Run(end.part(), end.letter(), end.length().max(run.length())));
        into.add(merged);
      }
    }
  }

  private static List<Run> longestByLetter(List<Run> runs, Part part) {
    Map<Integer, Run> longest = new LinkedHashMap<>();
    for (Run run : runs) {
      Run known = longest.get(run.letter());
      if (run.part() == part && (known == null || known.length().compareTo(run.length()) < 0)) {
        longest.put(run.letter(), run);
      }
    }
    return new ArrayList<>(longest.values());
  }
}
