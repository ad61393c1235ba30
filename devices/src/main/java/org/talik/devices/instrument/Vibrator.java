package org.talik.devices.instrument;

import org.talik.model.survey.RecorderSettings.Sweep;

/** The signals of a vibrator, which peak at about 1. */
public final class Vibrator {
  private Vibrator() {}

  /** The sweep that it is told to make. */
  public static float[] pilot(Sweep sweep, double interval) {
    return force(sweep, 0, interval);
  }

  /** What it puts into the ground: the pilot and, where it can be sampled, a second harmonic. */
  public static float[] force(Sweep sweep, double harmonic, double interval) {
    float[] signal = new float[(int) Math.round(sweep.length() / interval) + 1];
    double rate = (sweep.toHz() - sweep.fromHz()) / sweep.length();
    for (int i = 0; i < signal.length; i++) {
      double time = i * interval;
      double phase = 2 * Math.PI * time * (sweep.fromHz() + rate * time / 2);
      double edge = Math.max(0, Math.min(time, sweep.length() - time));
      double taper = edge < sweep.taper() ? (1 - Math.cos(Math.PI * edge / sweep.taper())) / 2 : 1;
      double overtone = harmonic * Recorder.antiAlias(2 * (sweep.fromHz() + rate * time), interval);
      signal[i] = (float) (taper * (Math.sin(phase) + overtone * Math.sin(2 * phase)));
    }
    return signal;
  }
}
