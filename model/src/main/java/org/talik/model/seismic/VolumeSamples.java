package org.talik.model.seismic;

import java.io.IOException;
import java.nio.file.Path;
import org.talik.model.task.Progress;

/**
 * The samples of a volume, wherever they are kept. Calls may read the disk, are safe from any
 * thread, and fail with an {@link UncheckedIOException} that names the file.
 */
public interface VolumeSamples {
  Panel slice(SliceDirection direction, int index);

  /** One trace by inline and crossline index; all NaN in an empty bin. */
  float[] trace(int inline, int crossline);

  /** Some tens of thousands of values from all over the volume, for ranges and histograms. */
  float[] typicalValues();

  /** Whether {@link #buildCache} would make slices faster. */
  default boolean needsCache() {
    return false;
  }

  /** Builds a cache, or takes up one already in the folder. Slices can be read meanwhile. */
  default void buildCache(Path cacheFolder, Progress progress) throws IOException {}
}
