/**
 * The grading of a class's files against one reference. It walks folders, so only the command line
 * uses it.
 */
@NullMarked
package dev.kleene.app.grade;

import org.jspecify.annotations.NullMarked;
