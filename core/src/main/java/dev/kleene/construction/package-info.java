/** The constructions of a course, kept step by step for people to follow. */
@NullMarked
package dev.kleene.construction;

import org.jspecify.annotations.NullMarked;
