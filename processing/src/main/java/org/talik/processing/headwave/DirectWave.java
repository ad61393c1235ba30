package org.talik.processing.headwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.processing.signal.SincInterpolation;
import org.talik.processing.signal.ZeroPhaseFilter;

/**
 * The line of the wave through the top layer, on the records' own clock.
 *
 * @param velocity in m/s
 * @param delay its time at zero offset, in seconds
 */
public record DirectWave(double velocity, double delay) {
  static final double AIR = 340;

  /** The share of a muted wave's travel time that the mute and its taper leave alone. */
  static final double UNTOUCHED = 0.88;

  private static final int FEWEST = 4;
  private static final double STRONG = 0.1;

  /**
   * Absorption rounds the direct wave, whose very start is so a little ahead of the fitted line.
   */
  private static final double EARLY = 0.96;

  /**
   * Fits what is not given to the onsets of the first strong arrival at the nearer offsets, by the
   * median of the slopes between them (Theil and Sen).
   */
  static DirectWave fit(List<Sum> byOffset, Sampling time, double velocity, double delay) {
    if (Double.isFinite(velocity + delay)) {
      return new DirectWave(velocity, delay);
    }
    List<Point2> onsets = new ArrayList<>();
    for (Sum bin :
        byOffset.subList(0, Math.min(byOffset.size(), Math.max(FEWEST, byOffset.size() / 4)))) {
      Lobe.first(bin.mean(), 0, STRONG)
          .ifPresent(lobe -> onsets.add(new Point2(bin.offset(), time.valueAt(lobe.onset()))));
    }
    double slowness =
        Double.isFinite(velocity)
            ? 1 / velocity
            : StatUtils.percentile(
                onsets.stream()
                    .flatMapToDouble(
                        near ->
                            onsets.stream()
                                .filter(far -> far.x() > near.x())
                                .mapToDouble(far -> (far.y() - near.y()) / (far.x() - near.x())))
                    .toArray(),
                50);
    if (onsets.size() < FEWEST || !(slowness > 1e-4)) {
      throw new IllegalArgumentException(
          "it needs the direct wave, which is not clear at the near offsets; give the top layer's velocity and the shot's delay");
    }
    return new DirectWave(
        1 / slowness,
        Double.isFinite(delay)
            ? delay
            : StatUtils.percentile(
                onsets.stream().mapToDouble(onset -> onset.y() - slowness * onset.x()).toArray(),
                50));
  }

  /**
   * A trace from the shot on, muted from the arrival of a wave of this slowness, which is infinite
   * for no mute.
   */
  float[] ahead(float[] trace, Sampling time, double offset, Sampling result, double slowness) {
    boolean muted = Double.isFinite(slowness);
    double arrival = result.indexOf(EARLY * offset * slowness);
    double taper = Math.max(2, 0.06 * arrival);
    float[] cut = trace.clone();
    double start = time.indexOf(delay + result.first());
    // Before the shift, which would spread the far stronger wave ahead of itself.
    for (int k = 0; muted && k < cut.length; k++) {
      cut[k] *= (float) ZeroPhaseFilter.ramp(arrival + start - k, 0.3 * taper, 1.3 * taper);
    }
    float[] moved = SincInterpolation.window(cut, start, result.count());
    if (muted) {
      Arrays.fill(moved, (int) Math.max(0, Math.min(moved.length, arrival)), moved.length, 0);
    }
    return moved;
  }
}
