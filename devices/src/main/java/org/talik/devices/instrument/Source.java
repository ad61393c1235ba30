package org.talik.devices.instrument;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.survey.RecorderSettings.Sweep;
import org.talik.model.survey.Require;
import org.talik.processing.response.PoleZero;

/**
 * A seismic source: a vibrator if it has a sweep, otherwise impulsive.
 *
 * @param strength the peak ground velocity of its P wave times the distance
 * @param chargeKg the charge that the strength and frequency are for
 * @param air the air wave's strength as a fraction of the P wave's
 * @param harmonic a vibrator's second harmonic as a fraction of the sweep
 * @param pilotClip the fraction of its peak at which the recorded pilot is clipped
 */
public record Source(
    String name,
    @Omissible String about,
    @Shown("Action") Action action,
    @Shown(value = "Strength at 1 m", unit = "m/s") double strength,
    @Omissible @Shown(value = "Dominant frequency", unit = "Hz") double dominantHz,
    @Omissible @Shown(value = "For a charge of", unit = "kg") double chargeKg,
    @Omissible @Shown("Sweep") @Nullable Sweep sweep,
    @Omissible @Shown("Second harmonic") double harmonic,
    @Omissible @Shown("Pilot clipped at") double pilotClip,
    @Omissible @Shown("Air wave") double air,
    @Omissible @Shown(value = "Fires late by", unit = "ms") double delayMs,
    @Omissible List<String> assumed)
    implements Instrument {
  private static final double DAMPING = 0.45;

  /** Where the pulse's spectrum peaks, as a fraction of its poles' frequency. */
  private static final double PEAK_FREQUENCY = 0.8993;

  /** The peak of the pulse whose poles lie at one radian a second. */
  private static final double PEAK_VALUE = peakValue();

  public Source {
    Require.positive("the strength", strength);
    Require.that(
        sweep != null || (dominantHz > 0 && dominantHz < 1e6),
        "a source needs a dominant frequency or a sweep");
    Require.notNegative("the charge", chargeKg);
    Require.within("the harmonic", harmonic, 0, 1);
    Require.within("the pilot's clip level", pilotClip, 0, 1);
    Require.notNegative("the air wave", air);
    Require.within("the delay in ms", delayMs, -1000, 1000);
  }

  /** How it moves the ground. */
  public enum Action {
    EXPLOSION,
    VERTICAL_FORCE,
    HORIZONTAL_FORCE
  }

  /** It grows with the square root of the charge. A charge of zero is the usual one. */
  public double strengthOf(double charge) {
    return strength * Math.sqrt(relative(charge));
  }

  /** It falls with the cube root of the charge, as the cavity grows. */
  public double dominantHzOf(double charge) {
    return dominantHz / Math.cbrt(relative(charge));
  }

  /**
   * The spectrum of an impulsive source's ground velocity, s / (s^2 + 2 h w s + w^2)^2. The pulse
   * starts at time zero, outward, and its first peak is 1.
   */
  public PoleZero pulse(double charge) {
    double hz = dominantHzOf(charge) / PEAK_FREQUENCY;
    PoleZero twice = PoleZero.geophone(hz, DAMPING, 1).then(PoleZero.geophone(hz, DAMPING, 1));
    return new PoleZero(
        Math.pow(2 * Math.PI * hz, 2) / PEAK_VALUE, twice.zeros().subList(0, 1), twice.poles());
  }

  private double relative(double charge) {
    return charge > 0 && chargeKg > 0 ? charge / chargeKg : 1;
  }

  private static double peakValue() {
    double b = Math.sqrt(1 - DAMPING * DAMPING);
    return IntStream.range(0, 8000)
            .mapToDouble(i -> i * b / 1000)
            .map(
                bt ->
                    Math.exp(-DAMPING * bt / b)
                        * (b * bt * Math.sin(bt) - DAMPING * (Math.sin(bt) - bt * Math.cos(bt))))
            .max()
            .orElseThrow()
        / (2 * b * b * b);
  }
}
