package org.talik.processing.velocity;

import org.talik.model.space.Sampling;
import org.talik.model.velocity.VelocityFunction;
import org.talik.processing.signal.SincInterpolation;

/**
 * Hyperbolic normal moveout with a stretch mute. Samples are sinc-interpolated; see {@link
 * SincInterpolation}.
 */
public final class Moveout {
  private static final int TAPER_SAMPLES = 4;

  /**
   * A rise of velocity starts at a pick and stretches too. Its mute waits for this part of the
   * time, to spare the picked wavelet.
   */
  private static final double WAVELET = 0.04;

  /** Where a sample comes from hardly later than the one before, hyperbolas are about to cross. */
  private static final double CROSSING = 0.1;

  private final Sampling time;
  private final double[] velocities;
  private final double stretch;

  /** The stretch limit is t / t0 - 1, in percent. */
  public Moveout(Sampling time, VelocityFunction function, double stretch) {
    this.time = time;
    this.velocities = function.on(time);
    this.stretch = 1 + stretch / 100;
  }

  /** The index at which the event of a zero-offset sample arrives; NaN where it is muted. */
  private double[] sources(double offset) {
    double[] arrivals = new double[time.count()];
    for (int k = 0; k < arrivals.length; k++) {
      double zero = time.valueAt(k);
      double run = offset / velocities[k];
      arrivals[k] = time.indexOf(Math.sqrt(zero * zero + run * run));
    }
    double[] sources = new double[arrivals.length];
    for (int k = 0; k < sources.length; k++) {
      double zero = time.valueAt(k);
      double advance = advanceAt(arrivals, k);
      boolean stretched =
          time.valueAt(arrivals[k]) > stretch * zero * (1 + 1e-12)
              || advance < CROSSING
              || (advance * stretch < 1
                  && advanceAt(arrivals, time.nearestIndex(zero * (1 - WAVELET))) * stretch < 1);
      sources[k] =
          zero < 0 || stretched || arrivals[k] > sources.length - 1 + 1e-6
              ? Double.NaN
              : arrivals[k];
    }
    return sources;
  }

  private static double advanceAt(double[] arrivals, int k) {
    return k == 0 ? 1 : arrivals[k] - arrivals[k - 1];
  }

  /** The trace as if at zero offset. What was muted before stays exactly zero. */
  public float[] corrected(float[] trace, double offset) {
    double[] sources = sources(offset);
    float[] out = new float[sources.length];
    int run = offset > 0 ? 0 : TAPER_SAMPLES;
    for (int k = 0; k < out.length; k++) {
      if (Double.isNaN(sources[k])) {
        run = 0;
      } else {
        run = Math.min(TAPER_SAMPLES, run + 1);
        int below = (int) sources[k];
        if (trace[below] != 0 || trace[Math.min(below + 1, out.length - 1)] != 0) {
          out[k] = SincInterpolation.at(trace, sources[k]) * run / TAPER_SAMPLES;
        }
      }
    }
    return out;
  }

  /** Undoes {@link #corrected}, but for the mute. */
  public float[] restored(float[] trace, double offset) {
    double[] sources = sources(offset);
    float[] out = new float[sources.length];
    for (int k = 1; k < out.length; k++) {
      if (sources[k] > sources[k - 1]) {
        for (int j = (int) Math.ceil(sources[k - 1]); j <= sources[k] && j < out.length; j++) {
          out[j] =
              SincInterpolation.at(
                  trace, k - 1 + (j - sources[k - 1]) / (sources[k] - sources[k - 1]));
        }
      }
    }
    return out;
  }
}
