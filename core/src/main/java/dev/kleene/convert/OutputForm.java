package dev.kleene.convert;

import dev.kleene.Syntax;

/**
 * What a conversion is to give.
 *
 * @param forSearch whether the result is to be searched for, and not matched whole
 */
public record OutputForm(Syntax syntax, boolean simplify, boolean lookarounds, boolean forSearch) {}
