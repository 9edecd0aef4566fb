package dev.kleene.scan;

import dev.kleene.text.Letters;
import dev.kleene.text.SymbolCode;
import org.jspecify.annotations.Nullable;

/** A search for the longest match by a lazy table, which serves one text after another. */
sealed interface LazyScan permits PrefixScan, SubstringScan {
  SymbolCode code();

  /** Returns null if it may give up, and its states did not serve enough letters each. */
  @Nullable Match longest(Letters letters, Allowance allowance, boolean mayGiveUp);
}
