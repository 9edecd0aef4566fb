/** The notations for paths: routes, globs and ignore files. */
@NullMarked
package dev.kleene.syntax.path;

import org.jspecify.annotations.NullMarked;
