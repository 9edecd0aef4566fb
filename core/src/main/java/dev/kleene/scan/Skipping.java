package dev.kleene.scan;

import dev.kleene.text.Letters;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link Prefilter} in tune with a text whose letters may change their frequencies. */
final class Skipping {
  private static final int CHUNKS_PER_TUNING = 64;

  private final Prefilter.Probes probes;
  private @Nullable Prefilter filter;
  private int chunks;

  Skipping(Prefilter.Probes probes) {
    this.probes = probes;
  }

  /** Returns the filter for the chunk at hand, or null if it is better read letter by letter. */
  @Nullable Prefilter forChunk(Letters letters) {
    if (chunks++ % CHUNKS_PER_TUNING == 0) {
      filter = Prefilter.tuned(probes, letters);
    }
    return filter;
  }
}
