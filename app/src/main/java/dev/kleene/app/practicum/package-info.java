/** The twenty practicum tasks and the forms in which their input is typed. */
@NullMarked
package dev.kleene.app.practicum;

import org.jspecify.annotations.NullMarked;
