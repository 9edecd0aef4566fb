package dev.kleene.enumeration;

import dev.kleene.arithmetic.Demands;
import dev.kleene.limit.Budget;
import dev.kleene.term.Regular;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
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
    this.population = Population.of(language, demands, true, budget);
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

  private String word(UniformWalk walk, SplitMix64 random, char[] buffer) {
    int length = walk.draw(random, buffer);
    budget.work(5L + length);
    budget.allocate(2L * length);
    String word = new String(buffer, 0, length);
    return population.reversed() ? new StringBuilder(word).reverse().toString() : word;
  }
}
