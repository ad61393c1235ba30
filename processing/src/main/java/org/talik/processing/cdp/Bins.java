package org.talik.processing.cdp;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.VolumeSamples;

/** Mean amplitudes in columns of depth samples, of which only those that are hit take room. */
final class Bins {
  private static final long MOST_SAMPLES = 20_000_000;

  /** A column's place along strike and down dip, in bins. */
  record Cell(int along, int across) {}

  private final int samples;
  private final Map<Cell, float[]> columns = new HashMap<>();

  Bins(int samples) {
    this.samples = samples;
  }

  void add(Cell cell, int sample, float value) {
    float[] column =
        columns.computeIfAbsent(
            cell,
            first -> {
              if ((columns.size() + 1L) * samples > MOST_SAMPLES) {
                throw new IllegalArgumentException(
                    "There would be too many bins. Make them wider.");
              }
              return new float[2 * samples];
            });
    column[2 * sample] += value;
    column[2 * sample + 1]++;
  }

  IntSummaryStatistics range(ToIntFunction<Cell> index) {
    return columns.keySet().stream().mapToInt(index).summaryStatistics();
  }

  /** NaN where nothing fell. */
  float[] trace(Cell cell) {
    float[] column = columns.get(cell);
    float[] means = new float[samples];
    for (int k = 0; k < samples; k++) {
      means[k] = column == null ? Float.NaN : column[2 * k] / column[2 * k + 1];
    }
    return means;
  }

  /** As a volume whose inlines run down dip, from its first cell. */
  VolumeSamples volume(Cell first, int inlines, int crosslines) {
    List<Cell> filled = List.copyOf(columns.keySet());
    return new VolumeSamples() {
      @Override
      public float[] trace(int inline, int crossline) {
        return Bins.this.trace(new Cell(first.along() + inline, first.across() + crossline));
      }

      @Override
      public float[] typicalValues() {
        return SpreadSample.of(filled.size(), k -> Bins.this.trace(filled.get(k)));
      }

      @Override
      public Panel slice(SliceDirection direction, int index) {
        if (direction == SliceDirection.HORIZONTAL) {
          float[] level = new float[inlines * crosslines];
          for (int k = 0; k < level.length; k++) {
            level[k] = trace(k / crosslines, k % crosslines)[index];
          }
          return new Panel(inlines, crosslines, level);
        }
        int count = direction == SliceDirection.INLINE ? crosslines : inlines;
        float[] values = new float[count * samples];
        for (int k = 0; k < count; k++) {
          System.arraycopy(
              direction == SliceDirection.INLINE ? trace(index, k) : trace(k, index),
              0,
              values,
              k * samples,
              samples);
        }
        return new Panel(count, samples, values);
      }
    };
  }
}
