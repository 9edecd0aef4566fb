/** The notations of courses: infix, postfix and automata. */
@NullMarked
package dev.kleene.syntax.course;

import org.jspecify.annotations.NullMarked;
