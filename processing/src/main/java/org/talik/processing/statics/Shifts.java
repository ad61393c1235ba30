package org.talik.processing.statics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.signal.SincInterpolation;

/** Applies a static to each trace. */
final class Shifts {
  private Shifts() {}

  /**
   * Makes each trace later by some seconds, keeps its mutes exact, and records that in its headers.
   */
  static GatherWork applied(Sampling time, TraceTable headers, double[] shifts) {
    return GatherWork.eachTrace((trace, index) -> moved(trace, shifts[index] / time.step()))
        .withHeaders(
            headers
                .with(TraceField.STATIC, i -> headers.get(TraceField.STATIC, i, 0) + shifts[i])
                .with(
                    TraceField.FIRST_BREAK,
                    i -> headers.get(TraceField.FIRST_BREAK, i) + shifts[i]));
  }

  static float[] moved(float[] trace, double samples) {
    float[] out = SincInterpolation.shifted(trace, samples);
    for (int k = 0; k < out.length; k++) {
      int below = (int) Math.floor(k - samples);
      if (below < 0
          || below >= out.length
          || (trace[below] == 0 && trace[Math.min(below + 1, out.length - 1)] == 0)) {
        out[k] = 0;
      }
    }
    return out;
  }

  /** Such as "-3.1 to 4.0 ms". */
  static String range(double[] seconds) {
    DoubleSummaryStatistics all = Arrays.stream(seconds).summaryStatistics();
    return String.format(Locale.ROOT, "%.1f to %.1f ms", 1000 * all.getMin(), 1000 * all.getMax());
  }
}
