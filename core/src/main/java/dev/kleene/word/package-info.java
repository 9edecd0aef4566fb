/** Words given by a short description, and folds over that description. */
@NullMarked
package dev.kleene.word;

import org.jspecify.annotations.NullMarked;
