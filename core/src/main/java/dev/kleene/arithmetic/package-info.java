/** Lengths, letter counts and runs, solved by arithmetic so that their size does not matter. */
@NullMarked
package dev.kleene.arithmetic;

import org.jspecify.annotations.NullMarked;
