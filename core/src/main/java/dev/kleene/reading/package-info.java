/** The table of syntaxes, and what is said when a text seems meant for another. */
@NullMarked
package dev.kleene.reading;

import org.jspecify.annotations.NullMarked;
