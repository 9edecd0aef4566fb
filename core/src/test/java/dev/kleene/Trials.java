package dev.kleene;

/**
 * How long seeded tests run. The property {@code kleene.rounds} is 1 in a plain build and 10 in the
 * full checks; a longer run starts with the cases of a shorter one.
 */
public final class Trials {
  /** The condition of a test that only the full checks run. */
  public static final String FULL = "dev.kleene.Trials#areFull";

  private static final int IN_FULL = 10;
  private static final int ASKED = Integer.getInteger("kleene.rounds", 1);

  private Trials() {}

  /** Returns this run's share of a number that holds for the full checks. */
  public static int of(int full) {
    return (int) Math.ceil((double) full * ASKED / IN_FULL);
  }

  /** Tells whether the tests that cannot be cut short are to run. */
  public static boolean areFull() {
    return ASKED >= IN_FULL;
  }
}
