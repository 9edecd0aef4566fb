/** The command-line door. */
@NullMarked
package dev.kleene.app.cli;

import org.jspecify.annotations.NullMarked;
