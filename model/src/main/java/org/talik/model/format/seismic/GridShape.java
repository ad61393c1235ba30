package org.talik.model.format.seismic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * How two header words lay traces out.
 *
 * @param covers whether they cover an area, as a survey does and counters along a line do not
 * @param repeats whether bins hold several traces
 */
record GridShape(boolean covers, boolean repeats) {
  /** The most bins for each trace that a cube may have. */
  static final int SPARSEST = 100;

  static GridShape of(HeaderSample sample, LineBytes bytes) {
    long[] all = sample.headers().stream().mapToLong(bytes::keyOf).filter(k -> k != 0).toArray();
    long[] keys = Arrays.stream(all).sorted().distinct().toArray();
    LineNumbers inlines = new LineNumbers();
    LineNumbers crosslines = new LineNumbers();
    for (long key : keys) {
      inlines.add((int) (key >> 32));
      crosslines.add((int) key);
    }
    double filled = (double) sample.traceCount() * keys.length / Math.max(1, all.length);
    double bins = inlines.count() * crosslines.count();
    boolean covers =
        inlines.count() > 1
            && crosslines.count() > 1
            && bins <= SPARSEST * filled
            && (filled > 0.7 * bins
                || (sample.whole()
                    ? mostlyInCells(keys)
                    : filled > 8 * (inlines.count() + crosslines.count())));
    return new GridShape(covers, keys.length < 0.95 * all.length);
  }

  /** Whether most bins are a corner of four filled ones, which no winding line manages. */
  private static boolean mostlyInCells(long[] keys) {
    int[] inlines = Arrays.stream(keys).mapToInt(key -> (int) (key >> 32)).distinct().toArray();
    int[] crosslines = Arrays.stream(keys).mapToInt(key -> (int) key).sorted().distinct().toArray();
    BitSet corners = new BitSet();
    for (long key : keys) {
      int i = Arrays.binarySearch(inlines, (int) (key >> 32));
      int j = Arrays.binarySearch(crosslines, (int) key);
      if (i + 1 < inlines.length && j + 1 < crosslines.length) {
        int[] cell =
            IntStream.range(0, 4)
                .map(
                    corner ->
                        Arrays.binarySearch(
                            keys,
                            LineBytes.key(inlines[i + corner / 2], crosslines[j + corner % 2])))
                .toArray();
        if (Arrays.stream(cell).allMatch(found -> found >= 0)) {
          Arrays.stream(cell).forEach(corners::set);
        }
      }
    }
    return corners.cardinality() > 0.5 * keys.length;
  }
}
