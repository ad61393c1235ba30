package org.talik.model.radar;

import java.util.List;
import org.talik.model.space.Point2;

/**
 * A travel-time curve laid on a section or a gather, in metres and seconds.
 *
 * @param gather of the layer that it lies on
 * @param position of a diffraction's apex along the line
 * @param time from time zero: vertical two-way time, or a direct wave's intercept
 * @param picks that it was fitted to, as distance and time on the layer's own axis; none if set by
 *     eye
 */
public record Curve(
    Kind kind, int gather, double position, double time, double velocity, List<Point2> picks) {
  /** What made the event. */
  public enum Kind {
    /** A point under a profile. */
    DIFFRACTION,
    /** An air or ground wave on a gather. */
    DIRECT,
    /** A level interface under a gather. */
    REFLECTION
  }

  public Curve {
    picks = List.copyOf(picks);
    if (!(velocity > 0) || !Double.isFinite(position + time + velocity)) {
      throw new IllegalArgumentException(
          "A curve needs a place, a time and a velocity above zero.");
    }
  }

  /**
   * The time from time zero. A diffraction's is the double square root: down from the transmitter
   * and up to the receiver, which stand to either side of the trace.
   *
   * @param at the distance along a profile, or the offset in a gather
   */
  public double timeAt(double at, double separation) {
    return switch (kind) {
      case DIFFRACTION ->
          (Math.hypot(at - position - separation / 2, depth())
                  + Math.hypot(at - position + separation / 2, depth()))
              / velocity;
      case DIRECT -> time + at / velocity;
      case REFLECTION -> Math.hypot(time, at / velocity);
    };
  }

  public double depth() {
    return kind == Kind.DIRECT ? 0 : velocity * Math.abs(time) / 2;
  }

  /** Moved by hand, and so no longer a fit. */
  public Curve moved(double toPosition, double toTime, double toVelocity) {
    return new Curve(kind, gather, toPosition, toTime, toVelocity, List.of());
  }

  public Curve withPicks(List<Point2> changed) {
    return new Curve(kind, gather, position, time, velocity, changed);
  }
}
