/** kleene and its peers on the same inputs in one run. Start at {@link dev.kleene.bench.Report}. */
@NullMarked
package dev.kleene.bench;

import org.jspecify.annotations.NullMarked;
