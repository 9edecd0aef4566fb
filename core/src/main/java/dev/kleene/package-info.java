/**
 * The library. Start at {@link dev.kleene.Language} for regular expressions and at {@link
 * dev.kleene.Word} for words of any length. Every value is immutable and safe to share between
 * threads; every refusal is a {@link dev.kleene.KleeneException}.
 */
@NullMarked
package dev.kleene;

import org.jspecify.annotations.NullMarked;
