/**
 * Small questions about a long expression. One pass keeps a small table for each part, and builds
 * neither a tree nor an automaton.
 */
@NullMarked
package dev.kleene.fold;

import org.jspecify.annotations.NullMarked;
