package org.talik.model.tie;

import java.util.Comparator;
import java.util.List;

/**
 * What a tie changes after the checkshots.
 *
 * @param shift in seconds, positive down
 * @param phase added to the wavelet, in degrees
 * @param pins from the top down; between two, the synthetic is stretched evenly
 */
public record Adjustment(double shift, double phase, List<Pin> pins) {
  public static final Adjustment NONE = new Adjustment(0, 0, List.of());

  /** A measured depth in metres that is moved down by some seconds more than the shift. */
  public record Pin(double measuredDepth, double delay) {}

  public Adjustment {
    Limits.require("The shift", 1000 * shift, -10_000, 10_000, "ms");
    Limits.require("The phase", phase, -180, 180, "degrees");
    pins = pins.stream().sorted(Comparator.comparingDouble(Pin::measuredDepth)).toList();
  }

  public Adjustment withShift(double changed) {
    return new Adjustment(changed, phase, pins);
  }

  public Adjustment withPhase(double changed) {
    return new Adjustment(shift, changed, pins);
  }

  public Adjustment withPins(List<Pin> changed) {
    return new Adjustment(shift, phase, changed);
  }
}
