/** The running account of one question against its limits. */
@NullMarked
package dev.kleene.limit;

import org.jspecify.annotations.NullMarked;
