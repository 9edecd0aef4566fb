/** Directed graphs in packed arrays, and the linear-time algorithms on them. */
@NullMarked
package dev.kleene.graph;

import org.jspecify.annotations.NullMarked;
