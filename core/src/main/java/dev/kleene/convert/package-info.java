/** Terms and automata written back as text, in any of the four syntaxes. */
@NullMarked
package dev.kleene.convert;

import org.jspecify.annotations.NullMarked;
