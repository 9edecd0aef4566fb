/** The table of questions, each a few library calls. */
@NullMarked
package dev.kleene.app.question;

import org.jspecify.annotations.NullMarked;
