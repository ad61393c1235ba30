package org.talik.processing.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.talik.model.data.Quantity;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.Fft;

/** Zero-phase spectral balancing. */
final class Whitening {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "whiten",
          "Spectral whitening",
          "Evens out the amplitude spectrum within a band and leaves the phase alone. With a window, each of several narrow bands gets its own AGC, so the balance follows the loss of high frequencies with time.",
          Parameters.class,
          Whitening::work);

  record Parameters(
      @Param(about = BandPass.CORNERS, usual = "10, 20, 80, 120", unit = Unit.FREQUENCY, min = 0)
          List<Double> corners,
      @Param(
              about = "How many parts of the band are balanced against each other.",
              usual = "10",
              min = 2,
              max = 100)
          int bands,
      @Param(
              about = "The window of each band's AGC; 0 balances the trace as a whole.",
              usual = "0",
              unit = Unit.VERTICAL,
              min = 0)
          double window,
      @Param(
              about = "The most that a weak band is raised against the strongest.",
              usual = "40",
              unit = Unit.DECIBELS,
              min = 0,
              max = 120)
          double limit,
      @Param(about = Filters.TOGETHER, usual = "true") boolean together) {}

  private final Fft fft;
  private final float[] band;

  /** Triangles that sum to one at every frequency of the band. */
  private final float[][] parts;

  private final double floor;

  private Whitening(GatherInput in, Parameters given) {
    DoubleUnaryOperator pass = BandPass.band(in, given.corners());
    fft = Fft.atLeast(in.sampling().count() * 3 / 2);
    band = new float[fft.bins()];
    parts = new float[given.bands()][band.length];
    floor = Math.pow(10, -given.limit() / 20);
    double low = in.cycles(given.corners().get(0));
    double high = Math.min(0.5, in.cycles(given.corners().get(3)));
    for (int bin = 0; bin < band.length; bin++) {
      band[bin] = (float) pass.applyAsDouble(fft.frequency(bin));
      double place = (fft.frequency(bin) - low) / (high - low) * (parts.length - 1);
      for (int b = 0; b < parts.length; b++) {
        parts[b][bin] = (float) Math.max(0, 1 - Math.abs(place - b));
      }
    }
  }

  private static GatherWork work(GatherInput in, Parameters given) {
    Whitening whitening = new Whitening(in, given);
    int half = (int) Math.min(in.sampling().count(), Math.round(in.samples(given.window()) / 2));
    return Gains.bySensor(
            in,
            given.together(),
            live -> half == 0 ? whitening.whole(live) : whitening.windowed(live, half))
        .withQuantity(Quantity.AMPLITUDE);
  }

  private UnaryOperator<float[]> whole(float[][] live) {
    double[] levels = new double[parts.length];
    for (float[] trace : live) {
      float[] amplitudes = Fft.amplitudes(fft.forward(trace));
      for (int b = 0; b < parts.length; b++) {
        double sum = 0;
        double weight = 0;
        for (int bin = 0; bin < band.length; bin++) {
          sum += (double) parts[b][bin] * amplitudes[bin] * amplitudes[bin];
          weight += parts[b][bin];
        }
        levels[b] += weight > 0 ? sum / weight / trace.length : 0;
      }
    }
    double least = floor * Math.sqrt(Arrays.stream(levels).max().orElse(0));
    float[] gains = new float[band.length];
    for (int b = 0; least > 0 && b < parts.length; b++) {
      double gain = 1 / Math.max(least, Math.sqrt(levels[b]));
      for (int bin = 0; bin < band.length; bin++) {
        gains[bin] += (float) (gain * parts[b][bin] * band[bin]);
      }
    }
    return trace -> fft.inverse(Fft.scaled(fft.forward(trace), gains), trace.length);
  }

  private UnaryOperator<float[]> windowed(float[][] live, int half) {
    int count = live[0].length;
    float[][] spectra = Filters.each(live, fft::forward);
    float[][] gains = new float[parts.length][];
    float[] smallest = new float[count];
    Arrays.fill(smallest, Float.MAX_VALUE);
    for (int b = 0; b < parts.length; b++) {
      float[] part = parts[b];
      gains[b] =
          AutomaticGain.gains(
              Filters.each(spectra, spectrum -> fft.inverse(Fft.scaled(spectrum, part), count)),
              half,
              AutomaticGain.Level.RMS);
      for (int k = 0; k < count; k++) {
        smallest[k] = gains[b][k] > 0 ? Math.min(smallest[k], gains[b][k]) : smallest[k];
      }
    }
    return trace -> {
      float[] spectrum = Fft.scaled(fft.forward(trace), band);
      float[] out = new float[count];
      for (int b = 0; b < parts.length; b++) {
        float[] part = fft.inverse(Fft.scaled(spectrum, parts[b]), count);
        for (int k = 0; k < count; k++) {
          // A mute would otherwise fill with the filter's tails, at full strength.
          out[k] +=
              trace[k] == 0 ? 0 : part[k] * (float) Math.min(gains[b][k], smallest[k] / floor);
        }
      }
      return out;
    };
  }
}
