package dev.kleene.scan;

import dev.kleene.text.Letters;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link Prefilter} in tune with a text whose letters may change their frequencies. */
final class Skipping {
  private static final int LETTERS_PER_TUNING = 1 << 25;

  private final Prefilter.Probes probes;
  private @Nullable Prefilter filter;
  private long read;
  private long nextTuning;

  Skipping(Prefilter.Probes probes) {
    this.probes = probes;
  }

  /** Returns the filter for the chunk at hand, or null if it is better read letter by letter. */
  @Nullable Prefilter forChunk(Letters letters) {
    if (read >= nextTuning && letters.to() - letters.from() >= Prefilter.SAMPLE / 2) {
      filter = Prefilter.tuned(probes, letters);
      nextTuning = read + LETTERS_PER_TUNING;
    }
    read += letters.to() - letters.from();
    if (filter != null) {
      filter.enter();
    }
    return filter;
  }
}
