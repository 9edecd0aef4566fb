/**
 * Symbolic derivatives: the states of an automaton as expressions, made only when they are reached.
 * They handle intersection, complement, lookarounds and counted repeats without expanding any.
 *
 * <p>The method is Brzozowski's ("Derivatives of regular expressions", 1964), over classes of
 * letters. A union outside a complement is split into separate states, as in Antimirov's partial
 * derivatives (1996).
 *
 * <p>A step is worked out once for each subexpression and class, and is a table look-up after that.
 * Without complement and intersection there are no more split states than letters in the expression
 * with its counters written out; with them there can be exponentially many.
 *
 * <p>Example: by {@code a}, the state {@code (ab){2}} becomes {@code b(ab)}, which becomes {@code
 * ab} by {@code b} and nothing by {@code a}. A word is accepted if its last state matches the empty
 * word.
 */
@NullMarked
package dev.kleene.derivative;

import org.jspecify.annotations.NullMarked;
