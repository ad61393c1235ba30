package org.talik.model.tie;

import java.util.stream.IntStream;

/**
 * The traces of an offset synthetic.
 *
 * @param farthest offset, in metres
 * @param step between offsets, in metres
 * @param muteDegrees reflections at a wider angle of incidence are left out
 * @param flattened whether moveout is removed
 */
public record Spread(double farthest, double step, double muteDegrees, boolean flattened) {
  public Spread {
    Limits.require("The farthest offset", farthest, 0.01, 50_000, "m");
    Limits.require("The step", step, 0.001, 50_000, "m");
    Limits.require("The mute", muteDegrees, 1, 89, "degrees");
  }

  /** The offsets from zero, in metres. */
  public double[] offsets() {
    double steps = Math.floor(farthest / step + 1e-9);
    Limits.require("The farthest offset", steps, 1, 200, "steps away");
    return IntStream.rangeClosed(0, (int) steps).mapToDouble(k -> k * step).toArray();
  }

  public Spread withFarthest(double changed) {
    return new Spread(changed, step, muteDegrees, flattened);
  }

  public Spread withStep(double changed) {
    return new Spread(farthest, changed, muteDegrees, flattened);
  }

  public Spread withMuteDegrees(double changed) {
    return new Spread(farthest, step, changed, flattened);
  }

  public Spread withFlattened(boolean changed) {
    return new Spread(farthest, step, muteDegrees, changed);
  }
}
