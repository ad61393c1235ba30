package org.talik.processing.firstbreak;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Sampling;

/**
 * The start of some neighbouring traces, cleaned for picking. Times are samples from {@code first}.
 *
 * @param first the sample of the record at which these start
 * @param raw with only the zero level and any trigger pulse taken out
 * @param clean without spikes too
 * @param period of the arrivals, by which every window is scaled
 * @param earliest at which each trace can break
 * @param crosstalk whether the trigger leaked into the traces, so that weak signals mean little
 */
record Arrivals(
    int first,
    double[][] raw,
    double[][] clean,
    double period,
    int[] earliest,
    int latest,
    boolean crosstalk) {
  private static final int NOISE_SAMPLES = 200;
  private static final int SHORTEST = 16;
  private static final double SHORTEST_PERIOD = 8;

  /** How far a trigger pulse reaches either side of time zero, in samples. */
  private static final int PULSE = 6;

  /** Empty if the record holds too little of the time that is to be searched. */
  static Optional<Arrivals> of(Gather gather, PickerSettings settings) {
    Sampling sampling = gather.sampling();
    int start = sampling.nearestIndex(settings.earliest().orElse(0) / 1000);
    int end =
        settings.latest().isPresent()
            ? sampling.nearestIndex(settings.latest().getAsDouble() / 1000)
            : sampling.count() - 1;
    if (sampling.count() - start < SHORTEST || end <= start) {
      return Optional.empty();
    }
    int first = Math.max(0, start - NOISE_SAMPLES);
    int from = start - first;
    double[][] raw =
        Arrays.stream(gather.traces())
            .map(trace -> IntStream.range(first, trace.length).mapToDouble(i -> trace[i]).toArray())
            .toArray(double[][]::new);
    int zero = sampling.nearestIndex(0) - first;
    boolean crosstalk =
        zero >= 3 * PULSE
            && Arrays.stream(raw).filter(trace -> hasPulse(trace, zero)).count()
                > Math.max(3, 0.25 * raw.length);
    for (double[] trace : raw) {
      if (crosstalk) {
        bridge(trace, zero);
      }
      double level = Signals.median(Signals.cut(trace, 0, Math.max(from, SHORTEST)));
      Arrays.setAll(trace, i -> trace[i] - level);
    }
    int[] peaks =
        Arrays.stream(raw)
            .mapToInt(
                trace ->
                    from
                        + Signals.indexOfLargest(
                            Arrays.stream(trace, from, trace.length).map(Math::abs).toArray()))
            .toArray();
    // Crosstalk scatters the measured periods; an upper one, scaled back, is steadier.
    double found =
        settings.frequency().isPresent()
            ? 1 / (settings.frequency().getAsDouble() * sampling.step())
            : StatUtils.percentile(
                    IntStream.range(0, raw.length)
                        .mapToDouble(i -> periodOf(raw[i], from, peaks[i]))
                        .toArray(),
                    crosstalk ? 75 : 50)
                * (crosstalk ? 0.75 : 1);
    double period = Math.max(SHORTEST_PERIOD, Math.min(found, raw[0].length / 2.0));
    // Nothing breaks after its own strongest swing.
    int length =
        Math.min(
            raw[0].length,
            Math.min(end - first, Arrays.stream(peaks).max().orElseThrow()) + (int) (3 * period));
    Arrays.setAll(raw, i -> Arrays.copyOf(raw[i], length));
    double[][] clean =
        Arrays.stream(raw)
            .map(
                trace ->
                    Signals.despiked(trace, (int) Math.round((crosstalk ? 0.01 : 0.03) * period)))
            .toArray(double[][]::new);
    int nearest =
        Signals.indexOfLargest(
            Arrays.stream(clean)
                .mapToDouble(
                    trace ->
                        Signals.deviation(
                            Signals.cut(
                                trace, from + (int) (period / 3), from + (int) (3 * period))))
                .toArray());
    // Crosstalk rings on after its pulse, on every trace at once, as no wave in the ground does.
    int[] earliest =
        IntStream.range(0, raw.length)
            .map(
                i ->
                    Math.min(
                        end - first,
                        crosstalk
                            ? from
                                + (int)
                                    (period
                                        * Math.min(
                                            0.5, 0.1 * Math.max(0, Math.abs(i - nearest) - 1)))
                            : Math.max(0, from - 4)))
            .toArray();
    for (int i = 0; i < raw.length && settings.fastest().isPresent(); i++) {
      double soonest = gather.headers().offset(i) / settings.fastest().getAsDouble();
      if (Double.isFinite(soonest)) {
        earliest[i] =
            Math.max(
                earliest[i],
                Math.min(
                    Math.min(length - 1, end - first), sampling.nearestIndex(soonest) - first));
      }
    }
    return Optional.of(new Arrivals(first, raw, clean, period, earliest, end - first, crosstalk));
  }

  /** A pulse bends the trace more sharply than anything just before or after it. */
  private static boolean hasPulse(double[] trace, int zero) {
    double pulse = sharpestBend(trace, zero - 3, zero + 5);
    return pulse > 3 * sharpestBend(trace, zero - 4 * PULSE, zero - PULSE - 1)
        && pulse > 1.5 * sharpestBend(trace, zero + 2 * PULSE, zero + 4 * PULSE);
  }

  private static double sharpestBend(double[] trace, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(
            i ->
                Math.abs(
                    Signals.at(trace, i - 1) - 2 * Signals.at(trace, i) + Signals.at(trace, i + 1)))
        .max()
        .orElseThrow();
  }

  private static void bridge(double[] trace, int zero) {
    double before = Signals.mean(Signals.cut(trace, zero - PULSE - 3, zero - PULSE));
    double after = Signals.mean(Signals.cut(trace, zero + PULSE, zero + PULSE + 3));
    for (int i = 0; i <= 2 * PULSE && zero - PULSE + i < trace.length; i++) {
      trace[zero - PULSE + i] = before + (after - before) * i / (2 * PULSE);
    }
  }

  private static double periodOf(double[] trace, int from, int peak) {
    int lead = Math.max(0, from - 40);
    int onset = lead + Signals.changePoint(Signals.cut(trace, lead, peak + 8));
    return Signals.period(
        Signals.cut(
            trace, onset, Math.min(trace.length, onset + 2 * Math.max(0, peak - onset) + 60)));
  }

  int count() {
    return raw.length;
  }

  int length() {
    return raw[0].length;
  }

  /** A share of the period in whole samples, at least one. */
  int samples(double periods) {
    return Math.max(1, (int) (periods * period));
  }
}
