package dev.kleene.word.family;

import dev.kleene.RandomFamily;
import dev.kleene.limit.Budget;
import dev.kleene.word.Node;
import dev.kleene.word.syntax.DefinitionReader;
import java.math.BigInteger;

/** Words whose members are all left unbuilt, however near they are. */
public final class FarFamilies {
  private FarFamilies() {}

  /** Returns a member of a family as a deferred word. */
  public static Node member(RandomFamily family, int index, Budget budget) {
    Symbol symbol = DefinitionReader.family(family.name() + "(n)", family.definitions(), budget);
    return Node.deferred(
        new Member(Resolver.thorough(budget).familiesOf(symbol), 0, BigInteger.valueOf(index)));
  }
}
