package org.talik.model.seismic;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Draws typical values from traces that are costly to read in full. */
public final class SpreadSample {
  private static final int TRACES = 120;
  private static final int SAMPLES = 400;

  private SpreadSample() {}

  /** Values from all over the traces; see {@link TraceSamples#typicalValues}. */
  public static float[] of(int traceCount, IntFunction<float[]> trace) {
    int taken = Math.min(traceCount, TRACES);
    FloatBuffer values = FloatBuffer.allocate(taken * SAMPLES);
    for (int k = 0; k < taken; k++) {
      float[] samples = trace.apply((int) ((long) k * traceCount / taken));
      int stride = (samples.length + SAMPLES - 1) / SAMPLES;
      for (int sample = k % stride; sample < samples.length; sample += stride) {
        values.put(samples[sample]);
      }
    }
    return Arrays.copyOf(values.array(), values.position());
  }

  /** The samples of traces that are fetched one by one. */
  public static TraceSamples samples(int traceCount, IntFunction<float[]> fetch) {
    return new TraceSamples() {
      private volatile float @Nullable [] typical;

      @Override
      public float[] trace(int index) {
        return fetch.apply(index);
      }

      @Override
      public float[] typicalValues() {
        float[] known = typical;
        if (known == null) {
          known = of(traceCount, fetch);
          typical = known;
        }
        return known;
      }
    };
  }
}
