/** Test data for a regex: words that tell it from its likely slips. */
@NullMarked
package dev.kleene.example;

import org.jspecify.annotations.NullMarked;
