/** What all readers share: a place in a text, its errors and slips, numbers and open groups. */
@NullMarked
package dev.kleene.syntax;

import org.jspecify.annotations.NullMarked;
