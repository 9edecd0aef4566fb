/** Counting, listing and sampling distinct words, on the minimal DFA. */
@NullMarked
package dev.kleene.enumeration;

import org.jspecify.annotations.NullMarked;
