package dev.kleene.fold;

import dev.kleene.arithmetic.Tally;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * For each count of some letters, the fewest other letters that a word has beside them. Words with
 * more than a few others are left out. Then the costs repeat, and one table answers for every k.
 */
final class CountCosts implements Tables<Periodic> {
  private static final Periodic OTHER_LETTER = Periodic.single(0, 1);

  private final Tally tally;
  private final int mostOthers;
  private final LetterCounts tables;

  CountCosts(Tally tally, int mostOthers, Allowance allowance) {
    this.tally = tally;
    this.mostOthers = mostOthers;
    this.tables = new LetterCounts(tally, false, allowance);
  }

  @Override
  public Periodic nothing() {
    return tables.nothing();
  }

  @Override
  public Periodic emptyWord() {
    return tables.emptyWord();
  }

  @Override
  public Periodic letter(int letter) {
    return tally.counts(letter) ? tables.letter(letter) : OTHER_LETTER;
  }

  @Override
  public Periodic union(Periodic left, Periodic right) {
    return tables.union(left, right);
  }

  @Override
  public Periodic concat(Periodic left, Periodic right) {
    return tables.concat(left, right).upTo(mostOthers);
  }

  /** Any number of rounds are free. Each of the others costs a letter, so there are few of them. */
  @Override
  public Periodic star(Periodic body) {
    Periodic free = body.upTo(0);
    Periodic rounds = tables.star(free);
    if (free.equals(body)) {
      return rounds;
    }
    Periodic oneMore = union(emptyWord(), body);
    for (int paid = 0; paid < mostOthers; paid++) {
      Periodic fewer = rounds;
      rounds = concat(rounds, oneMore);
      if (rounds.equals(fewer)) {
        break;
      }
    }
    return rounds;
  }

  /** A word that was left out has the least allowed count at best, and too many others. */
  @Override
  public boolean settles(Periodic table) {
    BigInteger least = leastLength(table);
    BigInteger leftOut = tally.allowed().first().add(BigInteger.valueOf(mostOthers + 1L));
    return least != null && least.compareTo(leftOut) <= 0;
  }

  @Override
  public @Nullable BigInteger leastLength(Periodic table) {
    return tables.leastLength(table);
  }

  @Override
  public long bytes(Periodic table) {
    return tables.bytes(table);
  }
}
