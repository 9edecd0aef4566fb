/** Exact and modular numbers, progressions and matrix powers. */
@NullMarked
package dev.kleene.number;

import org.jspecify.annotations.NullMarked;
