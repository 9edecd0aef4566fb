/**
 * Symbolic derivatives: the states of an automaton as expressions, made only when they are reached.
 * They handle intersection, complement, lookarounds and counted repeats without expanding any.
 */
@NullMarked
package dev.kleene.derivative;

import org.jspecify.annotations.NullMarked;
