package org.talik.processing.elastic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.tie.Registration;
import org.talik.processing.wavelet.Hilbert;

/**
 * How well a squeezed PS section matches a PP section at each Vp/Vs. Waveforms are compared at any
 * one phase and polarity; envelopes also bear reflections whose signs differ one by one.
 *
 * @param matches the mean correlation of the trace pairs at each ratio
 */
public record VpVsScan(double[] ratios, double[] matches) {
  private static final double STEP = 0.005;
  private static final int MOST_TRACES = 64;
  private static final int FEWEST_SAMPLES = 16;
  private static final double RIVAL_SHARE = 0.8;

  /** A signal in two parts: a waveform and its quadrature, or an envelope and nothing. */
  private record Signal(double[] real, double[] imaginary) {}

  /** Scans two sections whose traces are paired, over the registration's window and range. */
  public static VpVsScan of(Gather pp, Gather ps, Registration settings, Progress progress) {
    Sampling time = pp.sampling();
    int first = time.nearestIndex(settings.start());
    int end = time.nearestIndex(settings.end()) + 1;
    if (end - first < FEWEST_SAMPLES) {
      throw new IllegalArgumentException(
          "The window holds under " + FEWEST_SAMPLES + " samples of the PP section. Widen it.");
    }
    int[] live =
        IntStream.range(0, pp.count())
            .filter(trace -> pp.isLive(trace) && ps.isLive(trace))
            .toArray();
    double[] ratios =
        IntStream.rangeClosed(
                0, (int) Math.round((settings.scanEnd() - Registration.LEAST_VP_VS) / STEP))
            .mapToDouble(k -> Math.min(settings.scanEnd(), Registration.LEAST_VP_VS + k * STEP))
            .toArray();
    double[] real = new double[ratios.length];
    double[] imaginary = new double[ratios.length];
    int used = Math.min(MOST_TRACES, live.length);
    double trend = (end - first) * time.step() / 8;
    for (int k = 0; k < used; k++) {
      progress.report((double) k / used);
      int trace = live[k * live.length / used];
      Signal fixed = signal(pp.traces()[trace], settings.envelopes(), trend / time.step());
      Signal moving =
          signal(
              ps.traces()[trace],
              settings.envelopes(),
              Squeeze.factor(2) * trend / ps.sampling().step());
      for (int r = 0; r < ratios.length; r++) {
        double[] sums = new double[4];
        for (int i = first; i < end; i++) {
          double at = ps.sampling().indexOf(time.valueAt(i) * Squeeze.factor(ratios[r]));
          double a = between(moving.real(), at);
          double b = between(moving.imaginary(), at);
          sums[0] += fixed.real()[i] * a + fixed.imaginary()[i] * b;
          sums[1] += fixed.real()[i] * b - fixed.imaginary()[i] * a;
          sums[2] +=
              fixed.real()[i] * fixed.real()[i] + fixed.imaginary()[i] * fixed.imaginary()[i];
          sums[3] += a * a + b * b;
        }
        double norm = Math.sqrt(sums[2] * sums[3]) * used;
        real[r] += norm > 0 ? sums[0] / norm : 0;
        imaginary[r] += norm > 0 ? sums[1] / norm : 0;
      }
    }
    if (Arrays.stream(real).allMatch(sum -> sum == 0)) {
      throw new IllegalArgumentException("The two sections share no live samples in the window.");
    }
    return new VpVsScan(
        ratios,
        IntStream.range(0, ratios.length)
            .mapToDouble(r -> settings.envelopes() ? real[r] : Math.hypot(real[r], imaginary[r]))
            .toArray());
  }

  /** The ratio that matches best. */
  public double best() {
    return ratios[bestIndex()];
  }

  /** The match at a ratio; NaN beyond the scan. */
  public double matchAt(double vpVs) {
    return vpVs > ratios[ratios.length - 1] + STEP
        ? Double.NaN
        : Interpolation.clamped(ratios, matches, vpVs);
  }

  /** Why the best ratio should not be trusted, if there is a reason. */
  public Optional<String> doubt() {
    int best = bestIndex();
    if (best == 0 || best == ratios.length - 1) {
      return Optional.of(
          "The best match is at the end of the scan, so it is no peak. Check which section is PS, or scan further.");
    }
    double high = RIVAL_SHARE * matches[best];
    return IntStream.range(0, ratios.length)
        .filter(
            r ->
                matches[r] >= high
                    && IntStream.range(Math.min(r, best), Math.max(r, best))
                        .anyMatch(k -> matches[k] < 0.6 * matches[best]))
        .boxed()
        .max(Comparator.comparingDouble(r -> matches[r]))
        .map(
            r ->
                String.format(
                    Locale.ROOT,
                    "Vp/Vs %.2f matches nearly as well, so the scan does not settle it. Try another window.",
                    ratios[r]));
  }

  private int bestIndex() {
    return IntStream.range(0, ratios.length)
        .boxed()
        .max(Comparator.comparingDouble(r -> matches[r]))
        .orElseThrow();
  }

  private static double between(double[] series, double at) {
    int above = (int) at;
    return at < 0 || at >= series.length - 1
        ? 0
        : series[above] + (at - above) * (series[above + 1] - series[above]);
  }

  /**
   * An envelope is taken against its running mean, for any two traces that fade with time would
   * match, and as a logarithm, lest one strong event decide.
   */
  private static Signal signal(float[] trace, boolean envelope, double halfTrend) {
    double[] real =
        IntStream.range(0, trace.length)
            .mapToDouble(i -> Float.isFinite(trace[i]) ? trace[i] : 0)
            .toArray();
    double mean = Arrays.stream(real).average().orElse(0);
    Arrays.setAll(real, i -> real[i] - mean);
    double[] imaginary = Hilbert.of(real);
    if (!envelope) {
      return new Signal(real, imaginary);
    }
    double[] total = new double[real.length + 1];
    for (int i = 0; i < real.length; i++) {
      real[i] = Math.hypot(real[i], imaginary[i]);
      total[i + 1] = total[i] + real[i];
    }
    double floor = 0.2 * total[real.length] / real.length + Double.MIN_NORMAL;
    int half = (int) Math.max(1, Math.min(real.length, halfTrend));
    for (int i = 0; i < real.length; i++) {
      int from = Math.max(0, i - half);
      int to = Math.min(real.length, i + half + 1);
      double usual = (total[to] - total[from]) / (to - from);
      real[i] = Math.log((real[i] + usual + floor) / (2 * usual + floor));
    }
    return new Signal(real, new double[real.length]);
  }
}
