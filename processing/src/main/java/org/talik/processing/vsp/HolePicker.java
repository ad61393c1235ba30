package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.polarization.DirectArrival;
import org.talik.processing.polarization.Envelope;

/** Picks the direct wave down a hole. */
final class HolePicker {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "vsp-first-breaks",
          "First breaks in a hole",
          "Picks the first strong wave on the energy of all of a level's components, so the tool's turn does not matter. A pick that strays from its neighbours is sought again near them. Picks made by hand stay.",
          Parameters.class,
          HolePicker::work);

  private static final int NEIGHBOURS = 6;

  enum Feature {
    ONSET,
    PEAK
  }

  record Parameters(
      @Param(
              about =
                  "The onset suits an explosive or a hammer. The envelope's peak suits correlated sweeps, and is the time that the diffractor tool works with.",
              usual = "onset")
          Feature at) {}

  private HolePicker() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireTime();
    return GatherWork.measuring(
        List.of(TraceField.FIRST_BREAK),
        gather -> {
          TraceTable headers = gather.headers();
          double[] picks =
              IntStream.range(0, gather.count())
                  .mapToDouble(
                      trace ->
                          headers.get(TraceField.FIRST_BREAK_BY_HAND, trace) == 1
                              ? headers.get(TraceField.FIRST_BREAK, trace)
                              : Double.NaN)
                  .toArray();
          double[] errors =
              IntStream.range(0, gather.count())
                  .mapToDouble(
                      trace ->
                          Double.isNaN(picks[trace])
                              ? Double.NaN
                              : headers.get(TraceField.FIRST_BREAK_ERROR, trace))
                  .toArray();
          int missed = 0;
          for (Levels levels : Levels.of(gather)) {
            double[] times = times(levels, given.at());
            for (int level = 0; level < times.length; level++) {
              int[] sensor = levels.sensors().get(level);
              double time =
                  Arrays.stream(sensor)
                      .mapToDouble(trace -> picks[trace])
                      .filter(Double::isFinite)
                      .findFirst()
                      .orElse(times[level]);
              Arrays.stream(sensor)
                  .filter(trace -> Double.isNaN(picks[trace]))
                  .forEach(trace -> picks[trace] = time);
              missed += Double.isNaN(time) ? 1 : 0;
            }
          }
          if (missed > 0) {
            in.warn(gather.name() + " shows no direct wave at " + missed + " levels");
          }
          return headers
              .with(TraceField.FIRST_BREAK, picks)
              .with(TraceField.FIRST_BREAK_ERROR, errors);
        });
  }

  private static double[] times(Levels levels, Feature feature) {
    Sampling sampling = levels.gather().sampling();
    List<Optional<DirectArrival>> found =
        IntStream.range(0, levels.count())
            .parallel()
            .mapToObj(level -> DirectArrival.of(levels.traces(level), sampling, Double.NaN))
            .toList();
    double period =
        Lines.median(found.stream().flatMap(Optional::stream).mapToDouble(DirectArrival::period))
            / sampling.step();
    double[] peaks =
        found.stream()
            .mapToDouble(
                arrival -> arrival.map(wave -> sampling.indexOf(wave.time())).orElse(Double.NaN))
            .toArray();
    if (feature == Feature.PEAK) {
      // On clean data the first thing to stand out of the noise is a zero-phase wavelet's side
      // lobe.
      Arrays.parallelSetAll(
          peaks,
          level ->
              Double.isNaN(peaks[level])
                  ? Double.NaN
                  : peakNear(levels.traces(level), peaks[level] + period, 1.25 * period));
    }
    return IntStream.range(0, peaks.length)
        .parallel()
        .mapToDouble(
            level -> {
              double expected =
                  peaks.length > NEIGHBOURS
                      ? Lines.predicted(levels.depths(), peaks, level, NEIGHBOURS)
                      : Double.NaN;
              boolean astray =
                  Double.isFinite(expected) && !(Math.abs(peaks[level] - expected) < 0.75 * period);
              double peak =
                  astray ? peakNear(levels.traces(level), expected, period / 2) : peaks[level];
              return sampling.valueAt(
                  feature == Feature.PEAK || Double.isNaN(peak)
                      ? peak
                      : onset(levels.traces(level), peak, period));
            })
        .toArray();
  }

  private static double peakNear(float[][] traces, double expected, double reach) {
    double[] energy = Envelope.energy(traces);
    return IntStream.rangeClosed(
            (int) Math.max(0, expected - reach),
            (int) Math.min(energy.length - 1, expected + reach))
        .boxed()
        .max(Comparator.comparingDouble(k -> energy[k]))
        .map(k -> Envelope.centreOf(energy, k))
        .orElse(Double.NaN);
  }

  /** The least of Akaike's criterion (Maeda, 1985) before the peak: where the variance changes. */
  private static double onset(float[][] traces, double peak, double period) {
    int first = (int) Math.max(0, peak - 5 * period);
    int count = (int) Math.min(traces[0].length, peak + period / 4 + 1) - first;
    double[] sums = new double[count + 1];
    for (int k = 0; k < count; k++) {
      sums[k + 1] = sums[k];
      for (float[] trace : traces) {
        sums[k + 1] += (double) trace[first + k] * trace[first + k];
      }
    }
    // Without a floor, the faint precursor that any filter leaves would count on clean data.
    double floor = 1e-3 * sums[count] / count;
    return IntStream.range(1, count)
        .boxed()
        .min(
            Comparator.comparingDouble(
                k ->
                    k * Math.log(sums[k] / k + floor)
                        + (count - k) * Math.log((sums[count] - sums[k]) / (count - k) + floor)))
        .map(k -> first + k - 0.5)
        .orElse(peak);
  }
}
