/** The pattern of a programming dialect as it was written, and how its term follows from that. */
@NullMarked
package dev.kleene.written;

import org.jspecify.annotations.NullMarked;
