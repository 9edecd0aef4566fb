/** Terms and automata written back as text, as short as several routes can make it. */
@NullMarked
package dev.kleene.convert;

import org.jspecify.annotations.NullMarked;
