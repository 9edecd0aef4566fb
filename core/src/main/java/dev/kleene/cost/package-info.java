/**
 * How the steps of a backtracking matcher grow with the text, which text shows it, and what the JDK
 * makes of that text.
 */
@NullMarked
package dev.kleene.cost;

import org.jspecify.annotations.NullMarked;
