/**
 * Small questions about a long expression. They are answered from its packed symbols, mostly by one
 * pass that keeps a small table for each part, with neither a tree nor an automaton.
 */
@NullMarked
package dev.kleene.fold;

import org.jspecify.annotations.NullMarked;
