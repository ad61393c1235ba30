package org.talik.model.headwave;

import java.util.stream.DoubleStream;

/**
 * What a person has fixed of a head wave's analysis. Each number is NaN where it is to be found.
 *
 * @param velocity of the refractor, in m/s
 * @param intercept a time in seconds from the shot that lies within the head wave's first swing at
 *     zero offset
 * @param topVelocity of the layer above the refractor, in m/s
 * @param delay the time of the shot on the records, in seconds
 */
public record HeadWaveChoice(
    Wave wave, double velocity, double intercept, double topVelocity, double delay) {
  /** Which head wave is followed. */
  public enum Wave {
    /** The first arrival on the vertical, or on the only component. */
    P,
    /** The shear wave that follows it on the radial component. */
    S,
    /** The first arrival on the transverse, or on the only component, from a shear source. */
    SH
  }

  public HeadWaveChoice {
    if (velocity < 1
        || topVelocity < 1
        || DoubleStream.of(velocity, intercept, topVelocity, delay).anyMatch(Double::isInfinite)) {
      throw new IllegalArgumentException("A velocity must be at least 1 m/s.");
    }
    if (velocity <= topVelocity) {
      throw new IllegalArgumentException("The refractor must be faster than the layer above it.");
    }
    if (intercept <= 0) {
      throw new IllegalArgumentException("The intercept must come after the shot.");
    }
  }

  /** With everything to be found. */
  public static HeadWaveChoice of(Wave wave) {
    return new HeadWaveChoice(wave, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  public HeadWaveChoice withPick(double refractor, double time) {
    return new HeadWaveChoice(wave, refractor, time, topVelocity, delay);
  }

  public HeadWaveChoice withDirect(double top, double shotTime) {
    return new HeadWaveChoice(wave, velocity, intercept, top, shotTime);
  }
}
