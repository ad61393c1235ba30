package org.talik.model.diffractor;

import java.util.List;

/** Level layers from the top down. The first reaches up, and the last down, without end. */
public record WaveSpeeds(List<Stratum> strata) {
  /**
   * One layer, with its velocities in m/s.
   *
   * @param top an elevation; that of the first layer is not used
   */
  public record Stratum(double top, double vp, double vs) {
    public Stratum {
      if (!(vs > 0 && vp > vs && Double.isFinite(vp + top))) {
        throw new IllegalArgumentException(
            "The S velocity must be above zero and below the P velocity.");
      }
    }

    public double velocity(boolean shear) {
      return shear ? vs : vp;
    }
  }

  public WaveSpeeds {
    strata = List.copyOf(strata);
    if (strata.isEmpty()) {
      throw new IllegalArgumentException("At least one layer is needed.");
    }
    for (int k = 2; k < strata.size(); k++) {
      if (strata.get(k).top() >= strata.get(k - 1).top()) {
        throw new IllegalArgumentException(
            "Each layer's top must lie below that of the layer before.");
      }
    }
  }

  public static WaveSpeeds constant(double vp, double vs) {
    return new WaveSpeeds(List.of(new Stratum(0, vp, vs)));
  }

  /** The layer at an elevation. */
  public Stratum at(double elevation) {
    int index = 0;
    while (index + 1 < strata.size() && strata.get(index + 1).top() > elevation) {
      index++;
    }
    return strata.get(index);
  }

  /** With all P velocities multiplied by one factor and all S velocities by another. */
  public WaveSpeeds scaled(double p, double s) {
    return new WaveSpeeds(
        strata.stream()
            .map(layer -> new Stratum(layer.top(), layer.vp() * p, layer.vs() * s))
            .toList());
  }
}
