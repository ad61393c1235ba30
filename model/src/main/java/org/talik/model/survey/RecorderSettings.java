package org.talik.model.survey;

import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.space.Sampling;

/**
 * What the observer sets. Times are seconds, and a zero frequency switches its filter off.
 *
 * @param delay the time of the first sample; negative to record before the shot
 * @param stacks how many blows or sweeps are summed; zero counts as one
 * @param gain zero for the recorder's usual one
 * @param sweep for a vibrator; its own if null
 */
public record RecorderSettings(
    double interval,
    double length,
    @Omissible double delay,
    @Omissible int stacks,
    @Omissible double gain,
    @Omissible double lowCutHz,
    @Omissible double highCutHz,
    @Omissible double notchHz,
    @Omissible @Nullable Sweep sweep) {
  public RecorderSettings {
    Require.positive("the sample interval", interval);
    Require.within("the number of samples (length over interval)", length / interval, 2, 1 << 20);
    Require.within("the delay", delay, -length, 4 * length);
    Require.within("the number of stacks", stacks, 0, 10_000);
    Require.notNegative("the gain", gain);
    Require.within("the low cut in Hz", lowCutHz, 0, 0.5 / interval);
    Require.within("the high cut in Hz", highCutHz, 0, 0.5 / interval);
    Require.within("the notch in Hz", notchHz, 0, 0.5 / interval);
    Require.that(highCutHz == 0 || highCutHz > lowCutHz, "the high cut must lie above the low cut");
  }

  public static RecorderSettings of(double interval, double length) {
    return new RecorderSettings(interval, length, 0, 0, 0, 0, 0, 0, null);
  }

  public Sampling sampling() {
    return new Sampling((int) Math.round(length / interval), delay, interval);
  }

  /** A linear sweep, with cosine tapers of some seconds at both ends. */
  public record Sweep(double fromHz, double toHz, double length, double taper) {
    public Sweep {
      Require.positive("the sweep's first frequency", fromHz);
      Require.positive("the sweep's last frequency", toHz);
      Require.that(fromHz != toHz, "a sweep needs two different frequencies");
      Require.within("the sweep's length in seconds", length, 0.1, 64);
      Require.within("the sweep's taper in seconds", taper, 0, length / 2);
    }
  }
}
