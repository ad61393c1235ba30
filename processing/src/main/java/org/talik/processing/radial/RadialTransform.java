package org.talik.processing.radial;

import java.util.Arrays;
import org.talik.model.space.Sampling;
import org.talik.processing.signal.SincInterpolation;

/**
 * The radial-trace transform (Claerbout 1975; Henley 2003, Geophysics 68, 1399) of traces on one
 * side of a source. A radial trace follows a line of constant apparent velocity from the origin. It
 * is sampled where it crosses the traces, and never between them, so steep events need not be free
 * of spatial aliasing.
 */
final class RadialTransform {
  private final double[] offsets;
  private final Sampling time;
  private final double origin;
  private final double span;
  private final double corner;
  private final int count;

  /**
   * Prepares for traces at these rising, positive offsets.
   *
   * @param origin the time in seconds from which the lines fan out, before the traces' end
   */
  RadialTransform(double[] offsets, Sampling time, double origin) {
    this.offsets = offsets;
    this.time = time;
    this.origin = origin;
    double length = time.valueAt(time.count() - 1) - origin;
    span = length / time.step();
    corner = length / offsets[offsets.length - 1];
    count = (int) Math.ceil(indexOf(length / offsets[0])) + 1;
  }

  /** How many radial traces there are. */
  int count() {
    return count;
  }

  /**
   * In s/m. Slownesses are even until the lines leave through the bottom of the gather, and
   * geometric from there, which keeps neighbours within a sample of each other everywhere.
   */
  double slowness(int radial) {
    return corner * (radial <= span ? radial / span : Math.exp(radial / span - 1));
  }

  private double indexOf(double slowness) {
    return span * (slowness <= corner ? slowness / corner : 1 + Math.log(slowness / corner));
  }

  /** How many traces a radial trace crosses before it leaves the gather. */
  int crossings(int radial) {
    double reach = span * time.step() / slowness(radial);
    int found = Arrays.binarySearch(offsets, reach * (1 + 1e-9));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** One trace's value on each radial trace. */
  float[] forward(float[] samples, int trace) {
    float[] values = new float[count];
    for (int radial = 0; radial < count; radial++) {
      values[radial] =
          SincInterpolation.at(samples, time.indexOf(origin + slowness(radial) * offsets[trace]));
    }
    return values;
  }

  /** Undoes {@link #forward}. Samples before the origin are zero. */
  float[] inverse(float[] values, int trace) {
    float[] samples = new float[time.count()];
    for (int k = 0; k < samples.length; k++) {
      double since = time.valueAt(k) - origin;
      samples[k] = since < 0 ? 0 : SincInterpolation.at(values, indexOf(since / offsets[trace]));
    }
    return samples;
  }
}
