package org.talik.app.gather;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.seismic.Gather;
import org.talik.processing.operation.Gathers;
import org.talik.processing.signal.Fft;
import org.talik.render.gather.AxisUnit;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/**
 * The mean amplitude spectrum of a gather's live traces.
 *
 * @param frequencies in the frequency unit that goes with its axis
 */
public record Spectrum(String name, double[] frequencies, double[] decibels, AxisUnit unit) {
  private static final int MOST_TRACES = 200;
  private static final int MOST_POINTS = 2048;
  private static final double RANGE = 70;

  /** Takes up to a few hundred traces from all over the gather. */
  public static Spectrum of(String name, ShownGather shown) {
    Gather gather = shown.gather();
    int[] live = IntStream.range(0, gather.count()).filter(gather::isLive).toArray();
    int taken = Math.min(live.length, MOST_TRACES);
    Fft fft = Fft.atLeast(gather.sampling().count());
    int pooled = Math.max(1, fft.length() / 2 / MOST_POINTS);
    double[] power = new double[(fft.bins() - 1) / pooled + 1];
    for (float[] trace :
        Gathers.finite(
                gather.select(
                    IntStream.range(0, taken)
                        .map(n -> live[(int) ((long) n * live.length / taken)])
                        .toArray()))
            .traces()) {
      float[] amplitudes = Fft.amplitudes(fft.forward(trace));
      for (int bin = 0; bin < amplitudes.length; bin++) {
        power[bin / pooled] += (double) amplitudes[bin] * amplitudes[bin];
      }
    }
    double step = gather.sampling().step();
    // A density, so that resampling leaves the level where it was.
    double scale = step / gather.sampling().count() / pooled / Math.max(1, taken);
    return new Spectrum(
        name,
        IntStream.range(0, power.length)
            .mapToDouble(k -> fft.frequency(k * pooled) / step * shown.unit().perCycle())
            .toArray(),
        Arrays.stream(power).map(sum -> 10 * Math.log10(Math.max(1e-300, sum * scale))).toArray(),
        shown.unit());
  }

  /** From zero to well past the frequencies that hold nearly all the energy. */
  public Scale band() {
    double peak = peak();
    double[] sums =
        Arrays.stream(decibels).skip(1).map(level -> Math.pow(10, (level - peak) / 20)).toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    int most =
        IntStream.range(0, sums.length)
            .filter(k -> sums[k] >= 0.8 * sums[sums.length - 1])
            .findFirst()
            .orElse(0);
    double nyquist = frequencies[frequencies.length - 1];
    return Scale.linear(
        unit.frequencyLabel(),
        0,
        Math.min(nyquist, Math.max(nyquist / 50, 2 * frequencies[most + 1])));
  }

  /** Several spectra in decibels below the peak of the first. */
  public static Plot plot(List<Spectrum> spectra) {
    double reference = spectra.get(0).peak();
    List<double[]> levels =
        spectra.stream()
            .map(
                one ->
                    Arrays.stream(one.decibels)
                        .map(level -> Math.max(-400, level - reference))
                        .toArray())
            .toList();
    DoubleSummaryStatistics peaks =
        spectra.stream()
            .mapToDouble(one -> one.peak() - reference)
            .filter(peak -> Math.abs(peak) < 400)
            .summaryStatistics();
    return Plot.of(
            spectra.get(0).band(),
            Scale.linear("Amplitude (dB)", peaks.getMin() - RANGE, peaks.getMax() + 4),
            (ink, frame, theme) -> {
              for (int n = 0; n < spectra.size(); n++) {
                frame.curve(
                    ink,
                    spectra.get(n).frequencies,
                    levels.get(n),
                    Nib.solid(Key.series(n, theme), 1.2));
              }
            })
        .withKeys(
            theme ->
                spectra.size() < 2
                    ? List.of()
                    : IntStream.range(0, spectra.size())
                        .mapToObj(n -> new Key(spectra.get(n).name, Key.series(n, theme)))
                        .toList());
  }

  private double peak() {
    return Arrays.stream(decibels).max().orElse(0);
  }
}
