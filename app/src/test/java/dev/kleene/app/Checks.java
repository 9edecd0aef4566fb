package dev.kleene.app;

/** Tells a plain build from the full checks, which set {@code kleene.rounds} to 10. */
public final class Checks {
  /** The condition of a test that only the full checks run. */
  public static final String FULL = "dev.kleene.app.Checks#areFull";

  private Checks() {}

  public static boolean areFull() {
    return Integer.getInteger("kleene.rounds", 1) >= 10;
  }
}
