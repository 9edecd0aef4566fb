/** The HTTP door, which also serves the playground. */
@NullMarked
package dev.kleene.app.web;

import org.jspecify.annotations.NullMarked;
