package dev.kleene.word.match;

import dev.kleene.number.Numbers;
import dev.kleene.word.Node;
import dev.kleene.word.family.Orbits;
import dev.kleene.word.family.Quantity;
import dev.kleene.word.family.TopLevels;
import dev.kleene.word.match.LongestSubstring.Best;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The regex questions on a word with far members, each as what it asks a {@link FarRun} to follow.
 */
final class FarQuestions {
  private static final int[] NO_STATES = {};

  private FarQuestions() {}

  /** Follows nothing but states. */
  private static class States implements FarRun.Question {
    final FarRun run;

    States(FarRun run) {
      this.run = run;
    }

    @Override
    public int[] carried(Node word) {
      return NO_STATES;
    }

    @Override
    public boolean alike(Node lower, Node upper) {
      return true;
    }

    @Override
    public List<BigInteger> coordinates(Node word) {
      return new ArrayList<>();
    }

    final boolean hitAlike(Node lower, Node upper) {
      Trace trace = run.low.trace();
      return run.states.stream()
          .allMatch(state -> trace.run(lower, state).hasHit() == trace.run(upper, state).hasHit());
    }
  }

  /** Follows lengths, and where the last hit ends. */
  private static class LastHit extends States {
    LastHit(FarRun run) {
      super(run);
    }

    @Override
    public boolean alike(Node lower, Node upper) {
      return hitAlike(lower, upper);
    }

    @Override
    public List<BigInteger> coordinates(Node word) {
      List<BigInteger> coordinates = new ArrayList<>(List.of(run.low.lengths().of(word)));
      run.states.forEach(state -> coordinates.add(run.low.lastHit(word, state)));
      return coordinates;
    }
  }

  /**
   * Follows also the longest suffix that leads to each state. Words are alike only if no number
   * falls from the lower to the upper; by Dickson's lemma that happens, and then it goes on.
   */
  private static final class Longest extends LastHit {
    final LongestSubstring fold;

    Longest(FarRun run) {
      super(run);
      this.fold = new LongestSubstring(run.low);
    }

    @Override
    public int[] carried(Node word) {
      return fold.summary(word).states();
    }

    @Override
    public boolean alike(Node lower, Node upper) {
      if (!super.alike(lower, upper) || !Arrays.equals(carried(lower), carried(upper))) {
        return false;
      }
      List<BigInteger> below = coordinates(lower);
      List<BigInteger> above = coordinates(upper);
      return fold.summary(lower).inside().length().compareTo(fold.summary(upper).inside().length())
              <= 0
          && IntStream.range(0, below.size())
              .allMatch(i -> below.get(i).compareTo(above.get(i)) <= 0);
    }

    @Override
    public List<BigInteger> coordinates(Node word) {
      List<BigInteger> coordinates = super.coordinates(word);
      Collections.addAll(coordinates, fold.summary(word).weights());
      return coordinates;
    }
  }

  /** Follows the hits from each state, and the suffixes that lead to each. */
  static final class Count extends States {
    final CountingFold fold;

    Count(FarRun run) {
      super(run);
      this.fold = new CountingFold(run.low);
    }

    @Override
    public int[] carried(Node word) {
      return fold.summary(word).states();
    }

    @Override
    public boolean alike(Node lower, Node upper) {
      return hitAlike(lower, upper) && Arrays.equals(carried(lower), carried(upper));
    }

    @Override
    public List<BigInteger> coordinates(Node word) {
      List<BigInteger> coordinates = new ArrayList<>(List.of(fold.summary(word).weights()));
      run.states.forEach(state -> coordinates.add(run.low.hits(word, state)));
      return coordinates;
    }

    /** A count is those of the parts, and products of two coordinates for what crosses a joint. */
    static long order(Node member, FarRun.Members members) {
      long rank = members.rank(member);
      return Orbits.window(member) + rank * (rank + 1) / 2;
    }
  }

  static int exit(Node word, FarRun run) {
    return run.low.exit(
        run.members(word, new States(run)).orbits.close(word), run.low.dfa().start());
  }

  /** Returns measures that know lengths and last hits. */
  static Measures ends(Node word, FarRun run, Numbers numbers) {
    return run.members(word, new LastHit(run)).measures(numbers);
  }

  static BigInteger count(Node word, FarRun run, Numbers numbers) {
    Count question = new Count(run);
    FarRun.Members members = run.members(word, question);
    return new CountingFold(members.measures(numbers))
        .over(
            word,
            member -> {
              BigInteger inside =
                  members.value(
                      member,
                      Quantity.OfWord.SUBSTRINGS,
                      Count.order(member, members),
                      low -> question.fold.summary(low).inside(),
                      numbers);
              return member == word
                  ? new Substrings.Summary<>(inside, NO_STATES, new BigInteger[0])
                  : members.summary(member, inside, question.fold, numbers);
            });
  }

  static Best longest(Node word, FarRun run, Numbers numbers) {
    Longest question = new Longest(run);
    FarRun.Members members = run.members(word, question);
    Function<Node, Best> bestOf = low -> question.fold.summary(low).inside();
    Best best =
        new LongestSubstring(members.measures(numbers))
            .over(
                TopLevels.open(word, members.orbits, members::rank, numbers.budget()),
                member -> {
                  BigInteger length = bestOf.apply(members.orbits.standIn(member)).length();
                  return members.summary(
                      member, new Best(length, BigInteger.ZERO, member), question.fold, numbers);
                });
    Node member = best.member();
    if (member == null) {
      return best;
    }
    // The winner has the same length in every period, so its start is a sum of lengths.
    long order = Orbits.window(member) + members.rank(member);
    BigInteger start =
        members.value(
            member,
            Quantity.OfWord.START_OF_LONGEST,
            order,
            low -> bestOf.apply(low).start(),
            numbers);
    return new Best(best.length(), numbers.add(best.start(), start), null);
  }
}
