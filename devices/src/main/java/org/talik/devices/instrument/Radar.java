package org.talik.devices.instrument;

import java.util.List;
import org.talik.model.file.Omissible;
import org.talik.model.survey.Require;

/**
 * A ground-penetrating radar, whose pulse is a Ricker wavelet.
 *
 * @param wow the slow swell that follows the direct wave, as a fraction of full scale
 */
public record Radar(
    String name,
    @Omissible String about,
    @Shown(value = "Centre frequency", unit = "MHz") double centreMhz,
    @Shown(value = "Antenna separation", unit = "m") double separation,
    @Shown(value = "Sample interval", unit = "ns") double intervalNs,
    @Shown(value = "Time window", unit = "ns") double windowNs,
    @Shown("Bits") int bits,
    @Omissible @Shown(value = "Noise", unit = "of full scale") double noise,
    @Omissible @Shown(value = "Wow", unit = "of full scale") double wow,
    @Omissible List<String> assumed)
    implements Instrument {
  public Radar {
    Require.positive("the centre frequency", centreMhz);
    Require.positive("the antenna separation", separation);
    Require.positive("the sample interval", intervalNs);
    Require.within(
        "the number of samples (window over interval)", windowNs / intervalNs, 2, 100_000);
    Require.within("the number of bits", bits, 2, 32);
    Require.within("the noise", noise, 0, 1);
    Require.within("the wow", wow, 0, 1);
  }

  /** The pulse some seconds from its peak of 1. */
  public double pulse(double time) {
    double square = Math.pow(Math.PI * centreMhz * 1e6 * time, 2);
    return (1 - 2 * square) * Math.exp(-square);
  }
}
