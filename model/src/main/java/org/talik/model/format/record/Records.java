package org.talik.model.format.record;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.Traces;
import org.talik.model.format.seismic.HeaderLayouts;

/**
 * Record files read as one set of traces.
 *
 * @param fileStarts the first trace of each file
 * @param crs of the positions; null if the files name none
 * @param positioned whether the positions are on a map, and not missing or distances along a line
 * @param assumptions what had to be assumed, each once
 * @param warnings what is wrong or doubtful, each once and naming its files where they differ
 */
public record Records(
    Traces traces,
    List<Path> files,
    int[] fileStarts,
    @Nullable Crs crs,
    boolean positioned,
    boolean synthetic,
    List<String> assumptions,
    List<String> warnings) {
  /** The place in {@link #files} of the file that holds a trace. */
  public int fileOf(int trace) {
    int found = Arrays.binarySearch(fileStarts, trace);
    return found >= 0 ? found : -found - 2;
  }

  /** For writing what is made from these records. */
  public WriteOptions writeOptions() {
    return new WriteOptions(List.of(), crs, synthetic, positioned, HeaderLayouts.standard());
  }
}
