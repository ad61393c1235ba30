package org.talik.devices.instrument;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Require;
import org.talik.processing.response.PoleZero;

/**
 * A seismograph.
 *
 * @param channels of one unit, without its auxiliary ones
 * @param gains those that can be set, the usual one first
 * @param ranges further gains that it chooses among by itself, ascending from 1
 * @param delayMs how late its filters make everything
 * @param dailyDriftMs the most that its clock drifts, if it runs on its own rather than on a
 *     trigger
 */
public record Recorder(
    String name,
    @Omissible String about,
    @Shown("Channels") int channels,
    @Omissible @Shown("Auxiliary channels") int auxiliary,
    @Shown("Units that work together") int mostUnits,
    @Shown(value = "Sample rates", unit = "a second") List<Double> rates,
    @Omissible @Shown(value = "Longest record", unit = "samples") int mostSamples,
    @Shown("Bits") int bits,
    @Shown(value = "Full scale", unit = "V") double fullScale,
    @Shown("Gains") List<Double> gains,
    @Omissible @Shown("Gain ranges") List<Double> ranges,
    @Omissible @Shown("One range for a whole trace") boolean parallel,
    @Omissible @Shown("Low cut") @Nullable Cut lowCut,
    @Omissible @Shown("High cut") @Nullable Cut highCut,
    @Omissible @Shown(value = "Notch", unit = "Hz") double notchHz,
    @Omissible @Shown(value = "Noise at the input", unit = "\u00b5V") double noiseMicrovolts,
    @Omissible @Shown(value = "Delay", unit = "ms") double delayMs,
    @Omissible @Shown(value = "Clock drift", unit = "ms a day at most") double dailyDriftMs,
    @Omissible List<String> assumed)
    implements Instrument {
  private static final double NOTCH_QUALITY = 8;
  private static final int SWITCHED_POLES = 4;

  public Recorder {
    Require.within("the number of channels", channels, 1, 100_000);
    Require.within("the number of units", mostUnits, 1, 100_000);
    Require.within("the number of bits", bits, 2, 32);
    Require.positive("the full scale", fullScale);
    Require.that(
        !rates.isEmpty() && !gains.isEmpty(),
        "a recorder needs at least one sample rate and one gain");
    Stream.of(rates, gains, ranges)
        .flatMap(List::stream)
        .forEach(value -> Require.positive("every rate, gain and range", value));
    Require.that(
        ranges.isEmpty()
            || (ranges.get(0) == 1 && ranges.equals(ranges.stream().sorted().toList())),
        "the ranges must ascend from 1");
    Require.notNegative("the notch", notchHz);
    Require.notNegative("the noise", noiseMicrovolts);
    Require.within("the delay in ms", delayMs, -1000, 1000);
    Require.within("the drift in ms a day", dailyDriftMs, 0, 1000);
  }

  /** A Butterworth filter that cannot be switched off. */
  public record Cut(double hz, int poles) {
    public Cut {
      Require.positive("a filter's frequency", hz);
      Require.within("a filter's number of poles", poles, 1, 12);
    }
  }

  /** Its fixed analogue filters, which pass 1 between them. */
  public PoleZero response() {
    return PoleZero.FLAT
        .then(lowCut == null ? PoleZero.FLAT : PoleZero.lowCut(lowCut.hz(), lowCut.poles()))
        .then(highCut == null ? PoleZero.FLAT : PoleZero.highCut(highCut.hz(), highCut.poles()))
        .then(notch(notchHz));
  }

  /** The same, followed by the filters that the observer switched in. */
  public PoleZero response(RecorderSettings settings) {
    return response()
        .then(
            settings.lowCutHz() == 0
                ? PoleZero.FLAT
                : PoleZero.lowCut(settings.lowCutHz(), SWITCHED_POLES))
        .then(
            settings.highCutHz() == 0
                ? PoleZero.FLAT
                : PoleZero.highCut(settings.highCutHz(), SWITCHED_POLES))
        .then(notch(settings.notchHz()));
  }

  private static PoleZero notch(double hz) {
    return hz == 0 ? PoleZero.FLAT : PoleZero.notch(hz, NOTCH_QUALITY);
  }

  /**
   * What the zero-phase anti-alias filter passes: all up to 70 % of Nyquist, and nothing from
   * there.
   */
  public static double antiAlias(double hz, double interval) {
    double through = (2 * hz * interval - 0.7) / 0.3;
    return through <= 0 ? 1 : through >= 1 ? 0 : (1 + Math.cos(Math.PI * through)) / 2;
  }

  /** A gain of zero is its usual one. */
  public double countsPerVolt(double gain) {
    return (gain == 0 ? gains.get(0) : gain) * Math.scalb(1.0, bits - 1) / fullScale;
  }

  /**
   * Turns volts into counts at the gain that was set, so that a ranged sample is a fraction of a
   * count. Each of a stack's blows clips alone, and they are summed.
   *
   * @param volts the mean of the blows
   */
  public float[] digitise(float[] volts, double gain, int blows) {
    double scale = countsPerVolt(gain);
    double limit = Math.scalb(1.0, bits - 1);
    double peak = 0;
    for (int i = 0; parallel && i < volts.length; i++) {
      peak = Math.max(peak, Math.abs(volts[i] * scale));
    }
    double[] steps =
        ranges.isEmpty() ? new double[] {1} : ranges.stream().mapToDouble(step -> step).toArray();
    float[] counts = new float[volts.length];
    int range = 0;
    for (int i = 0; i < volts.length; i++) {
      double value = Math.max(-limit, Math.min(limit - 1, volts[i] * scale));
      double size = parallel ? peak : Math.abs(value);
      while (range < steps.length - 1 && size * steps[range + 1] <= limit - 1) {
        range++;
      }
      while (range > 0 && size * steps[range] > limit - 1) {
        range--;
      }
      counts[i] = (float) (Math.rint(value * steps[range] * blows) / steps[range]);
    }
    return counts;
  }
}
