/**
 * The one way in for files and standard input: encodings, line ends and texts larger than the heap.
 */
@NullMarked
package dev.kleene.app.input;

import org.jspecify.annotations.NullMarked;
