package org.talik.model.traveltime;

import java.util.List;
import java.util.stream.Stream;

/**
 * How travel times are read as layers.
 *
 * @param layers 2 or 3
 * @param smoothing of time-term refractors; 1 is usual
 * @param forwardShot the sensor of the first shot of a reversed pair, or -1 for the best
 * @param reverseShot likewise, of the second
 * @param xy the generalised reciprocal method's distance in metres; NaN for the best
 * @param drawn the branches that were moved by hand
 */
public record LayerSettings(
    Method method,
    int layers,
    double smoothing,
    int forwardShot,
    int reverseShot,
    double xy,
    List<Branch> drawn) {
  public static final LayerSettings DEFAULT =
      new LayerSettings(Method.TIME_TERM, 2, 1, -1, -1, Double.NaN, List.of());

  /** The ways to find layers. */
  public enum Method {
    TIME_TERM("Time-term"),
    SLOPE_INTERCEPT("Slope-intercept"),
    PLUS_MINUS("Plus-minus"),
    GRM("Generalised reciprocal");
    private final String label;

    Method(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public LayerSettings {
    drawn = List.copyOf(drawn);
    if (layers < 2 || layers > 3) {
      throw new IllegalArgumentException("The number of layers must be 2 or 3.");
    }
    if (!(smoothing >= 0.01 && smoothing <= 100)) {
      throw new IllegalArgumentException("The smoothing must be from 0.01 to 100.");
    }
    if (xy < 0) {
      throw new IllegalArgumentException("XY cannot be negative.");
    }
  }

  public LayerSettings withMethod(Method changed) {
    return new LayerSettings(changed, layers, smoothing, forwardShot, reverseShot, xy, drawn);
  }

  public LayerSettings withLayers(int changed) {
    return new LayerSettings(method, changed, smoothing, forwardShot, reverseShot, xy, drawn);
  }

  public LayerSettings withSmoothing(double changed) {
    return new LayerSettings(method, layers, changed, forwardShot, reverseShot, xy, drawn);
  }

  public LayerSettings withShots(int forward, int reverse) {
    return new LayerSettings(method, layers, smoothing, forward, reverse, xy, drawn);
  }

  public LayerSettings withXy(double changed) {
    return new LayerSettings(method, layers, smoothing, forwardShot, reverseShot, changed, drawn);
  }

  public LayerSettings withDrawn(List<Branch> changed) {
    return new LayerSettings(method, layers, smoothing, forwardShot, reverseShot, xy, changed);
  }

  /** With a branch in place of any that was drawn on that side of its shot. */
  public LayerSettings drawing(Branch branch) {
    return withDrawn(
        Stream.concat(
                drawn.stream()
                    .filter(
                        old -> old.shot() != branch.shot() || old.forward() != branch.forward()),
                Stream.of(branch))
            .toList());
  }
}
