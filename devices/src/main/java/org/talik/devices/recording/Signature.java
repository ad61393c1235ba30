package org.talik.devices.recording;

import java.util.Arrays;
import org.talik.devices.instrument.Recorder;
import org.talik.devices.instrument.Source;
import org.talik.devices.instrument.Vibrator;
import org.talik.model.survey.RecorderSettings.Sweep;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.Fft;

/**
 * A source's wavelet on a grid.
 *
 * @param bins how many frequencies hold anything
 * @param noiseGain what correlation does to noise at each frequency
 * @param causal whether nothing comes before its time; a correlated sweep peaks at its time instead
 */
record Signature(float[] spectrum, int bins, float[] noiseGain, boolean causal) {
  /** So many times its dominant frequency, a pulse has fallen by 60 dB. */
  private static final double BAND = 16;

  static Signature pulse(Source source, double charge, Grid grid) {
    double top = BAND * source.dominantHzOf(charge);
    int bins = grid.binsBelow(top);
    return new Signature(
        grid.spectrum(
            source.pulse(charge),
            bins,
            hz -> Recorder.antiAlias(hz, 0.5 / top) / grid.sampling().step()),
        bins,
        unity(grid),
        true);
  }

  static Signature uncorrelated(Source source, Sweep sweep, Grid grid) {
    return new Signature(
        grid.fft().forward(Vibrator.force(sweep, source.harmonic(), grid.sampling().step())),
        grid.binsBelow(2.2 * top(sweep)),
        unity(grid),
        false);
  }

  /**
   * The ground force correlated with the pilot, over the pilot's energy. Correlation is linear, so
   * doing it to the wavelet gives what doing it to each long trace would.
   */
  static Signature correlated(Source source, Sweep sweep, Grid grid) {
    double interval = grid.sampling().step();
    float[] pilot = Vibrator.pilot(sweep, interval);
    double energy = Correlation.dot(pilot, pilot, 0);
    int reach = Math.min(grid.fft().length() / 2 - 1, (int) (grid.margin() / interval));
    float[] lags =
        Correlation.of(pilot, Vibrator.force(sweep, source.harmonic(), interval), -reach, reach);
    float[] wavelet = new float[grid.fft().length()];
    for (int lag = -reach; lag <= reach; lag++) {
      wavelet[Math.floorMod(lag, wavelet.length)] =
          (float) (lags[lag + reach] / energy * Recorder.antiAlias(Math.abs(lag), 0.5 / reach));
    }
    float[] spectrum = grid.fft().forward(wavelet);
    float[] noiseGain = Fft.amplitudes(spectrum);
    for (int bin = 0; bin < noiseGain.length; bin++) {
      noiseGain[bin] = (float) Math.sqrt(noiseGain[bin] / energy);
    }
    return new Signature(spectrum, grid.binsBelow(1.2 * top(sweep)), noiseGain, false);
  }

  private static double top(Sweep sweep) {
    return Math.max(sweep.fromHz(), sweep.toHz());
  }

  private static float[] unity(Grid grid) {
    float[] gains = new float[grid.fft().bins()];
    Arrays.fill(gains, 1);
    return gains;
  }

  /** What correlation leaves of white noise. */
  double noiseShare() {
    double sum = 0;
    for (float gain : noiseGain) {
      sum += gain * gain;
    }
    return Math.sqrt(sum / noiseGain.length);
  }
}
