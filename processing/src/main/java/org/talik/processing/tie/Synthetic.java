package org.talik.processing.tie;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.talik.model.tie.Adjustment;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.well.LogCurve;
import org.talik.model.well.TimeDepth;
import org.talik.processing.wavelet.Wavelet;
import org.talik.processing.wavelet.Wavelets;

/**
 * A tie's synthetic seismogram of primaries at normal incidence, and how it matches. Reflections
 * come from the logs as measured, so that neither a knee nor a pin makes one.
 *
 * @param spikes the reflectivity on the ground's grid
 * @param trace the synthetic on that grid
 * @param span the samples that are compared
 * @param correlation Pearson's, with the seismic; NaN if the window has left it
 */
public record Synthetic(
    TieGround ground,
    Adjustment adjustment,
    Warp warp,
    Wavelet wavelet,
    double[] spikes,
    double[] trace,
    TieGround.Span span,
    double correlation) {
  public static Synthetic of(TieGround ground, Adjustment adjustment) {
    return against(ground.trace(), ground, adjustment);
  }

  /** The synthetic for another trace in the seismic's place. */
  static Synthetic against(double[] seismic, TieGround ground, Adjustment adjustment) {
    Warp warp = new Warp(ground, adjustment);
    double[] spikes = ground.spikes(warp::tied);
    TieGround.Span span = ground.span(warp::tied);
    WaveletChoice choice = ground.settings().wavelet();
    Wavelet wavelet =
        choice.kind() == WaveletChoice.Kind.EXTRACTED
            ? Wavelets.extracted(
                seismic,
                spikes,
                span.first(),
                span.end(),
                TieGround.FINER,
                choice.length(),
                ground.grid().step())
            : ground.wavelet().rotated(adjustment.phase());
    double[] trace = wavelet.convolve(spikes);
    return new Synthetic(
        ground,
        adjustment,
        warp,
        wavelet,
        spikes,
        trace,
        span,
        correlation(span.of(trace), span.of(seismic)));
  }

  /** The tied time at a measured depth on the logs. */
  public double timeAt(double depth) {
    return warp.tied(ground.timeAt(depth));
  }

  /** The tied time at every depth of the logs. */
  public TimeDepth alongLogs() {
    return new TimeDepth(
        ground.logs().depths(),
        Arrays.stream(ground.calibration().times()).map(warp::tied).toArray());
  }

  /** The correlation if the synthetic were moved down by some samples of the grid more. */
  public double correlationAt(int lag) {
    int first = Math.max(span.first(), -lag);
    int end = Math.min(span.end(), trace.length - lag);
    return end <= first
        ? Double.NaN
        : correlation(
            Arrays.copyOfRange(trace, first, end),
            Arrays.copyOfRange(ground.trace(), first + lag, end + lag));
  }

  /** The velocity that the tied times imply, with its estimates marked. */
  public LogCurve tiedVelocity() {
    LogCurve logged = ground.logs().velocity();
    double[] sonic = ground.calibration().sonic();
    double[] tied = alongLogs().twoWaySeconds();
    float[] values = new float[tied.length];
    for (int i = 0; i < values.length; i++) {
      int below = Math.max(1, i);
      values[i] =
          (float)
              (logged.values()[i]
                  * (sonic[below] - sonic[below - 1])
                  / (tied[below] - tied[below - 1]));
    }
    return new LogCurve("Tied Vp", "m/s", logged.measuredDepth(), values)
        .filledBy(
            logged.derivation() + "; calibrated and stretched by the well tie",
            logged.unmeasured());
  }

  /**
   * The relation for the whole well: the logs' times, about once a seismic sample, and beyond the
   * logs the checkshots, moved so as to join them.
   */
  public TimeDepth timeDepth() {
    TimeDepth logs = alongLogs();
    double[] depths = logs.measuredDepth();
    int last = depths.length - 1;
    NavigableMap<Double, Double> points = new TreeMap<>();
    double kept = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= last; i++) {
      if (i == last || logs.twoWaySeconds()[i] - kept >= ground.seismic().sampling().step() / 2) {
        kept = logs.twoWaySeconds()[i];
        points.put(depths[i], kept);
      }
    }
    ground
        .well()
        .checkshotTimes()
        .ifPresent(shots -> addBeyond(shots, depths[0], depths[last], points));
    return new TimeDepth(
        points.keySet().stream().mapToDouble(depth -> depth).toArray(),
        points.values().stream().mapToDouble(time -> time).toArray());
  }

  private void addBeyond(
      TimeDepth shots, double top, double base, NavigableMap<Double, Double> points) {
    double[] depths = shots.measuredDepth();
    double[] times = shots.twoWaySeconds();
    double atTop = shots.timeAt(top);
    double atBase = shots.timeAt(base);
    double scale = atTop > 0 && ground.timeAt(top) > 0 ? ground.timeAt(top) / atTop : 1;
    double move = Double.isNaN(atBase) ? 0 : ground.timeAt(base) - atBase;
    for (int k = 0; k < depths.length; k++) {
      if (depths[k] < top && scale * times[k] < ground.timeAt(top)) {
        points.put(depths[k], warp.tied(scale * times[k]));
      } else if (depths[k] > base && times[k] + move > ground.timeAt(base)) {
        points.put(depths[k], warp.tied(times[k] + move));
      }
    }
  }

  private static double correlation(double[] synthetic, double[] seismic) {
    return synthetic.length < TieGround.FEWEST_SAMPLES
        ? Double.NaN
        : new PearsonsCorrelation().correlation(synthetic, seismic);
  }
}
