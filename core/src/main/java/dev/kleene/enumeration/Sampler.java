package dev.kleene.enumeration;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Draws words independently and uniformly, from all that qualify or from one length at a time. */
public final class Sampler {
  /** Of infinitely many words, those of this many least lengths are drawn from. */
  private static final int LENGTHS_IF_INFINITE = 16;

  private final Population population;
  private final Layers layers;
  private final Budget budget;
  private final BitSet lengths = new BitSet();

  public Sampler(Regular language, Demands demands, Budget budget) {
    this.population = Population.of(language, demands, true, budget).unlessEmpty(budget);
    this.layers = new Layers(population.dfa(), budget);
    this.budget = budget;
    if (!population.isInfinite() && !population.lengths().isEmpty()) {
      layers.requireRoom(population.lengths().last());
    }
    int length = -1;
    for (int count = 0; count < LENGTHS_IF_INFINITE || !population.isInfinite(); count++) {
      length = layers.nextLength(population.lengths(), length);
      if (length < 0) {
        break;
      }
      lengths.set(length);
    }
  }

  /** Returns the least length drawn from, or -1 if no word qualifies. */
  public int shortest() {
    return lengths.nextSetBit(0);
  }

  public int longest() {
    return lengths.length() - 1;
  }

  /** With {@code spread}, each length that has a word is equally likely. */
  public List<String> draw(int count, long seed, boolean spread) {
    return draw(count, seed, spread, UniformWalk.PRECISION);
  }

  List<String> draw(int count, long seed, boolean spread, int precision) {
    if (lengths.isEmpty()) {
      return List.of();
    }
    SplitMix64 random = new SplitMix64(seed);
    budget.allocate(count * (spread ? 80L : 52L));
    budget.expectMemory(2.0 * count * shortest());
    budget.expectWork((5.0 + shortest()) * count);
    String[] words = new String[count];
    char[] buffer = new char[2 * longest()];
    if (!spread) {
      UniformWalk walk =
          new UniformWalk(population, UnrolledDfa.of(layers, lengths, budget), precision, budget);
      for (int i = 0; i < count; i++) {
        words[i] = word(walk, random, buffer);
      }
      return Arrays.asList(words);
    }
    // The words of one length are drawn together, so that one walk is in memory at a time.
    int[] choices = lengths.stream().toArray();
    Map<Integer, List<Integer>> places = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      places
          .computeIfAbsent(choices[random.below(choices.length)], key -> new ArrayList<>())
          .add(i);
    }
    for (var entry : places.entrySet()) {
      BitSet only = new BitSet();
      only.set(entry.getKey());
      long before = budget.mark();
      UniformWalk walk =
          new UniformWalk(population, UnrolledDfa.of(layers, only, budget), precision, budget);
      long walkBytes = budget.mark() - before;
      for (int place : entry.getValue()) {
        words[place] = word(walk, random, buffer);
      }
      budget.release(walkBytes);
    }
    return Arrays.asList(words);
  }

  /**
   * Draws words of which none comes twice, or all if there are fewer. A word that has been drawn is
   * drawn again, which leaves every other equally likely.
   */
  public List<String> drawDistinct(int count, long seed, boolean spread) {
    SplitMix64 random = new SplitMix64(seed);
    char[] buffer = new char[2 * Math.max(0, longest())];
    List<UniformWalk> open = new ArrayList<>();
    List<Integer> left = new ArrayList<>();
    long all = 0;
    for (int length = shortest();
        length >= 0;
        length = spread ? lengths.nextSetBit(length + 1) : -1) {
      BitSet only = new BitSet();
      only.set(length);
      open.add(
          new UniformWalk(
              population,
              UnrolledDfa.of(layers, spread ? only : lengths, budget),
              UniformWalk.PRECISION,
              budget));
      left.add(open.get(open.size() - 1).words());
      all += left.get(left.size() - 1);
    }
    budget.expectMemory(Math.min(count, all) * (100 + 2.0 * shortest()));
    Set<String> words = new LinkedHashSet<>();
    while (words.size() < count && !open.isEmpty()) {
      int place = random.below(open.size());
      long mark = budget.mark();
      while (!words.add(word(open.get(place), random, buffer))) {
        budget.releaseTo(mark);
      }
      budget.work(30);
      budget.allocate(100);
      left.set(place, left.get(place) - 1);
      if (left.get(place) == 0) {
        open.remove(place);
        left.remove(place);
      }
    }
    return List.copyOf(words);
  }

  private String word(UniformWalk walk, SplitMix64 random, char[] buffer) {
    int length = walk.draw(random, buffer);
    budget.work(5L + length);
    budget.allocate(2L * length);
    String word = new String(buffer, 0, length);
    return population.reversed() ? new StringBuilder(word).reverse().toString() : word;
  }
}
