package org.talik.render.ink;

import java.util.Optional;
import javafx.geometry.Rectangle2D;

/**
 * How a plot measures the ground, from which a figure takes its scale.
 *
 * @param across metres to a pixel; NaN unless that axis is an even measure of length
 * @param down likewise
 * @param plan whether it is seen from above
 */
public record Ruling(Rectangle2D plot, double across, double down, boolean plan) {
  /** Metres to a pixel across, or else down. */
  public double leading() {
    return Double.isNaN(across) ? down : across;
  }

  /** Empty if neither axis is a length. */
  public static Optional<Ruling> of(Rectangle2D plot, double across, double down, boolean plan) {
    return Optional.of(new Ruling(plot, across, down, plan))
        .filter(ruling -> ruling.leading() > 0 && Double.isFinite(ruling.leading()));
  }
}
