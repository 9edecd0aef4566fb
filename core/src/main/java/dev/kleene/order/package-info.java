/**
 * Which match an engine finds: ordered automata with tags at the ends of groups, run on one text or
 * compared on all.
 */
@NullMarked
package dev.kleene.order;

import org.jspecify.annotations.NullMarked;
