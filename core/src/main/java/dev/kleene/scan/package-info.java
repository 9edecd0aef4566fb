/** Automata run over texts that are written out. */
@NullMarked
package dev.kleene.scan;

import org.jspecify.annotations.NullMarked;
