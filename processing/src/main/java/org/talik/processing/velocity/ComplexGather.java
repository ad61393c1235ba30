package org.talik.processing.velocity;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.space.Sampling;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.signal.Fft;
import org.talik.processing.signal.WindowSums;

/**
 * A supergather as complex traces, whose sum along a curve measures an event whatever its phase.
 * Frequencies that hold only white noise are weighted down first.
 */
final class ComplexGather {
  private static final int SAMPLES_A_PERIOD = 12;

  private final double[] offsets;
  private final Sampling time;
  private final double period;

  /** Real and imaginary parts in turn; both are zero where the trace is muted. */
  private final float[][] traces;

  /**
   * The sum along a curve.
   *
   * @param power the squared size of the sum, over the number of live traces
   * @param energy the sum of the squared sizes
   */
  record Sum(double power, double energy, int live) {
    double semblance() {
      return energy > 0 ? power / energy : 0;
    }

    /** Minus the logarithm of the chance that random noise gives this semblance. */
    double significance() {
      return -(live - 1) * Math.log(1 - Math.min(0.999, semblance()));
    }
  }

  ComplexGather(Supergather source) {
    offsets = source.offsets();
    Sampling given = source.gather().sampling();
    Fft fft = Fft.atLeast(given.count() + given.count() / 8 + 8);
    float[][] spectra =
        Arrays.stream(source.gather().traces()).map(fft::forward).toArray(float[][]::new);
    double[] power = smoothPower(spectra, fft.bins());
    double noise = 1.1 * Arrays.stream(power).sorted().toArray()[power.length * 3 / 10];
    double[] weights =
        Arrays.stream(power).map(level -> level > noise ? 1 - noise / level : 1e-3).toArray();
    double total = IntStream.range(1, power.length).mapToDouble(k -> weights[k] * power[k]).sum();
    double cycles =
        total > 0
            ? IntStream.range(1, power.length)
                    .mapToDouble(k -> weights[k] * power[k] * fft.frequency(k))
                    .sum()
                / total
            : 0.1;
    cycles = Math.max(4.0 / given.count(), Math.abs(cycles));
    period = given.step() / cycles;
    Fft fine =
        Fft.atLeast(
            (int) Math.ceil(fft.length() * Math.max(1, Math.min(4, SAMPLES_A_PERIOD * cycles))));
    int factor = fine.length() / fft.length();
    time = new Sampling((given.count() - 1) * factor + 1, given.first(), given.step() / factor);
    traces = new float[offsets.length][];
    for (int i = 0; i < traces.length; i++) {
      float[] values = new float[2 * fine.length()];
      for (int j = 2; j < spectra[i].length - 2; j++) {
        values[j] = (float) (spectra[i][j] * weights[j / 2]);
      }
      fine.inverseComplex(values);
      float[] raw = source.gather().traces()[i];
      for (int j = 0; j < 2 * time.count(); j++) {
        values[j] = raw[j / 2 / factor] == 0 ? 0 : values[j];
      }
      traces[i] = Arrays.copyOf(values, 2 * time.count());
    }
  }

  private static double[] smoothPower(float[][] spectra, int bins) {
    double[] power = new double[bins];
    for (float[] spectrum : spectra) {
      Arrays.setAll(
          power,
          k ->
              power[k]
                  + spectrum[2 * k] * spectrum[2 * k]
                  + spectrum[2 * k + 1] * spectrum[2 * k + 1]);
    }
    return WindowSums.centred(power, Math.max(2, bins / 100));
  }

  double[] offsets() {
    return offsets;
  }

  Sampling time() {
    return time;
  }

  /** Of the mean frequency, in seconds. */
  double period() {
    return period;
  }

  /** How many traces, from the nearest, a hyperbola has within a stretch limit in percent. */
  int reach(double zeroTime, double velocity, double stretch) {
    int found =
        Arrays.binarySearch(
            offsets, zeroTime * velocity * Math.sqrt(Math.pow(1 + stretch / 100, 2) - 1));
    return found >= 0 ? found + 1 : -found - 1;
  }

  Sum alongHyperbola(double zeroTime, double velocity, int count) {
    double slowness = 1 / (velocity * velocity);
    return along(offset -> Math.sqrt(zeroTime * zeroTime + offset * offset * slowness), count);
  }

  /** Over the nearest {@code count} traces, at a time for each offset. */
  Sum along(DoubleUnaryOperator arrival, int count) {
    double real = 0;
    double imaginary = 0;
    double energy = 0;
    int live = 0;
    double rate = 1 / time.step();
    for (int i = 0; i < count; i++) {
      double index = (arrival.applyAsDouble(offsets[i]) - time.first()) * rate;
      if (index >= 0 && index < time.count() - 1) {
        int at = 2 * (int) index;
        double part = index - (int) index;
        float[] trace = traces[i];
        if (trace[at] != 0) {
          double re = trace[at] + part * (trace[at + 2] - trace[at]);
          double im = trace[at + 1] + part * (trace[at + 3] - trace[at + 1]);
          real += re;
          imaginary += im;
          energy += re * re + im * im;
          live++;
        }
      }
    }
    return new Sum(live == 0 ? 0 : (real * real + imaginary * imaginary) / live, energy, live);
  }

  /** Mutes an event, so that curves which only touch it find nothing more. */
  void erase(VelocityPick event) {
    for (int i = 0; i < offsets.length; i++) {
      double arrival = Math.hypot(event.time(), offsets[i] / event.velocity());
      Arrays.fill(
          traces[i],
          2 * time.nearestIndex(arrival - period),
          2 * time.nearestIndex(arrival + period) + 2,
          0);
    }
  }
}
