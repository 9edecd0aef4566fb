/**
 * Runs a student's program on generated inputs. It starts programs, so only the command line has
 * it.
 */
@NullMarked
package dev.kleene.app.judge;

import org.jspecify.annotations.NullMarked;
