package dev.kleene;

import static dev.kleene.Refused.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.KleeneException.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstraintsTest {
  private static final Constraints NONE = Constraints.none();
  private static final List<String> WORDS = Samples.words("ab", 5);

  private static void assertKeeps(Constraints constraints, String regex) {
    List<String> expected = WORDS.stream().filter(word -> word.matches(regex)).toList();
    Language all = Language.parse("[ab]{0,5}");
    assertThat(all.list(constraints, 100)).as(regex).isEqualTo(expected);
    assertThat(all.count(constraints)).as(regex).isEqualTo(Amount.of(expected.size()));
  }

  @Test
  void lengthsIncludeBothEnds() {
    assertKeeps(NONE, ".*");
    assertKeeps(NONE.length(0), "");
    assertKeeps(NONE.length(3), "...");
    assertKeeps(NONE.lengthBetween(2, 4), ".{2,4}");
    assertKeeps(NONE.lengthAtLeast(4), ".{4,}");
    assertKeeps(NONE.lengthMod(2, 3), "..(...)*");
    assertKeeps(NONE.lengthMod(0, 1), ".*");
  }

  @Test
  void countsConcernTheirLetter() {
    assertKeeps(NONE.count('a', 0), "b*");
    assertKeeps(NONE.count('b', 2), "a*ba*ba*");
    assertKeeps(NONE.countMod('a', 1, 3), "b*ab*((ab*){3})*");
  }

  @Test
  void runsStandInTheirPart() {
    assertKeeps(NONE.run(Part.PREFIX, 'a', 2), "aa.*");
    assertKeeps(NONE.run(Part.SUFFIX, 'a', 2), ".*aa");
    assertKeeps(NONE.run(Part.SUBSTRING, 'a', 2), ".*aa.*");
    assertKeeps(NONE.run(Part.PREFIX, 'a', 0), ".*");
  }

  @Test
  void constraintsAddUpAndLeaveTheirOriginAlone() {
    Constraints three = NONE.length(3);
    assertKeeps(three.count('a', 1).run(Part.SUFFIX, 'b', 1), "abb|bab");
    assertKeeps(three.length(4), "(?!)");
    assertKeeps(three, "...");
  }

  @Test
  void badNumbersAreRefused() {
    assertRefused(Kind.ARGUMENT, () -> NONE.length(-1));
    assertRefused(Kind.ARGUMENT, () -> NONE.lengthBetween(3, 2));
    assertRefused(Kind.ARGUMENT, () -> NONE.lengthAtLeast(-1));
    assertRefused(Kind.ARGUMENT, () -> NONE.lengthMod(-1, 3));
    assertRefused(Kind.ARGUMENT, () -> NONE.lengthMod(3, 3));
    assertRefused(Kind.ARGUMENT, () -> NONE.count('a', -1));
    assertRefused(Kind.ARGUMENT, () -> NONE.countMod('a', 2, 2));
    assertRefused(Kind.ARGUMENT, () -> NONE.run(Part.PREFIX, 'a', -1));
    assertThat(assertRefused(Kind.ARGUMENT, () -> NONE.lengthMod(0, 0)))
        .hasMessageContaining("at least 1");
  }

  @Test
  void aLetterMustBeACharacter() {
    for (int letter : new int[] {-1, 0xD800, 0xDFFF, 0x110000}) {
      assertRefused(Kind.ARGUMENT, () -> NONE.count(letter, 1));
      assertRefused(Kind.ARGUMENT, () -> NONE.countMod(letter, 0, 2));
      assertRefused(Kind.ARGUMENT, () -> NONE.run(Part.SUFFIX, letter, 1));
      assertRefused(Kind.ARGUMENT, () -> Language.parse("a").maxRun(Part.SUFFIX, letter));
    }
    assertThat(Language.parse(".").findAny(NONE.count(0x10FFFF, 1)).map(Word::text))
        .hasValue(Character.toString(0x10FFFF));
  }
}
