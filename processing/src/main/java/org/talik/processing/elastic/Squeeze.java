package org.talik.processing.elastic;

import java.util.function.DoubleUnaryOperator;
import org.talik.model.space.Sampling;
import org.talik.processing.surface.Sinc;

/** Moves PS traces to PP time. */
public final class Squeeze {
  private Squeeze() {}

  /** PS time over PP time: the wave comes up slower by Vp/Vs. */
  public static double factor(double vpVs) {
    return (1 + vpVs) / 2;
  }

  /** A trace on PP times, without the frequencies that they could not hold; zero past its ends. */
  public static float[] trace(float[] ps, Sampling psTimes, Sampling ppTimes, double vpVs) {
    return resampled(ps, psTimes, ppTimes, time -> time * factor(vpVs), factor(vpVs));
  }

  static float[] resampled(
      float[] trace, Sampling from, Sampling to, DoubleUnaryOperator sourceTime, double factor) {
    float[] moved = new float[to.count()];
    for (int i = 0; i < moved.length; i++) {
      float value =
          Sinc.valueAt(
              trace,
              from.indexOf(sourceTime.applyAsDouble(to.valueAt(i))),
              factor * to.step() / from.step());
      moved[i] = Float.isFinite(value) ? value : 0;
    }
    return moved;
  }
}
