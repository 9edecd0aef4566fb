package dev.kleene.derivative;

/** An automaton of its own inside an expression, whose states are expressions of kind STATE. */
interface Embedded {
  Expr start();

  /** Returns the derivative of one of its states. */
  Expr step(int state, int letterClass);
}
