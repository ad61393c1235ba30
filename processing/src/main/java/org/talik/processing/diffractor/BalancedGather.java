package org.talik.processing.diffractor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.processing.polarization.Envelope;
import org.talik.processing.ray.Leg;

/**
 * The analytic signal of a gather, with strong events turned down so that no single one outweighs
 * the agreement of many levels. One gain serves the three components.
 */
final class BalancedGather {
  private final GroundMotion motion;
  private final WaveSpeeds speeds;
  private final float[][] signals;

  BalancedGather(GroundMotion motion, WaveSpeeds speeds) {
    this.motion = motion;
    this.speeds = speeds;
    signals =
        IntStream.range(0, motion.levels())
            .parallel()
            .mapToObj(this::balanced)
            .toArray(float[][]::new);
  }

  GroundMotion motion() {
    return motion;
  }

  /** Laid out as {@link PointStack} reads it. */
  float[] signal(int level) {
    return signals[level];
  }

  /** The stack at a point, level by level. */
  double amplitudeAt(Point3 point) {
    Leg down = Leg.between(speeds, false, motion.source(), point);
    PointStack stack =
        new PointStack(down.arriving().getX(), down.arriving().getY(), down.arriving().getZ());
    for (int level = 0; level < signals.length; level++) {
      Leg p = Leg.between(speeds, false, point, motion.receivers().get(level));
      Leg s = Leg.between(speeds, true, point, motion.receivers().get(level));
      stack.addP(
          signals[level],
          motion.sampling().indexOf(down.time() + p.time()),
          1,
          p.arriving().getX(),
          p.arriving().getY(),
          p.arriving().getZ());
      stack.addS(
          signals[level],
          motion.sampling().indexOf(down.time() + s.time()),
          1,
          s.arriving().getX(),
          s.arriving().getY(),
          s.arriving().getZ());
    }
    return stack.amplitude();
  }

  /** Blanks every wave from a point, so that no other place gets the credit for them. */
  void erase(Point3 point) {
    for (int level = 0; level < signals.length; level++) {
      for (WaveMode mode : WaveMode.values()) {
        double time =
            Leg.scatteredTime(speeds, mode, motion.source(), point, motion.receivers().get(level));
        blank(signals[level], time - motion.period(), time + motion.period());
      }
    }
  }

  private float[] balanced(int level) {
    int count = motion.sampling().count();
    float[] signal = new float[count * PointStack.STRIDE];
    double[] energy = new double[count + 1];
    for (int part = 0; part < 3; part++) {
      float[] trace = motion.traces()[level][part];
      float[] quadrature = Envelope.quadrature(trace);
      for (int k = 0; k < count; k++) {
        signal[k * PointStack.STRIDE + part] = trace[k];
        signal[k * PointStack.STRIDE + 3 + part] = quadrature[k];
        energy[k + 1] += (double) trace[k] * trace[k] + (double) quadrature[k] * quadrature[k];
      }
    }
    Arrays.parallelPrefix(energy, Double::sum);
    int reach = (int) Math.ceil(motion.period() / motion.sampling().step());
    double[] local =
        IntStream.range(0, count)
            .mapToDouble(
                k -> energy[Math.min(count, k + reach + 1)] - energy[Math.max(0, k - reach)])
            .toArray();
    double floor =
        2 * Arrays.stream(local).sorted().toArray()[count / 2]
            + 1e-6 * energy[count] * reach / count
            + Double.MIN_NORMAL;
    for (int k = 0; k < signal.length; k++) {
      signal[k] = (float) (signal[k] / Math.sqrt(local[k / PointStack.STRIDE] + floor));
    }
    double direct =
        Leg.between(speeds, false, motion.source(), motion.receivers().get(level)).time();
    blank(signal, motion.sampling().first(), direct + 1.5 * motion.period());
    return signal;
  }

  private void blank(float[] signal, double from, double to) {
    Sampling time = motion.sampling();
    Arrays.fill(
        signal,
        time.nearestIndex(from) * PointStack.STRIDE,
        (time.nearestIndex(Math.max(from, to)) + 1) * PointStack.STRIDE,
        0);
  }
}
