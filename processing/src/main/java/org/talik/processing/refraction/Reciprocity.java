package org.talik.processing.refraction;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.traveltime.TravelTimes;

/**
 * The times both ways between two shot points, which should be equal.
 *
 * @param first the sensor of the shot that comes first along the line
 * @param forward seconds from the first to the second
 * @param interpolated whether a time was read between the two geophones beside a shot point
 */
public record Reciprocity(
    int first, int second, double forward, double reverse, boolean interpolated) {
  /** The usual limit on {@link #percent}. */
  public static final double LIMIT_PERCENT = 5;

  public double difference() {
    return forward - reverse;
  }

  /** The difference as a percentage of the mean. */
  public double percent() {
    return 200 * difference() / (forward + reverse);
  }

  public boolean exceedsLimit() {
    return Math.abs(percent()) > LIMIT_PERCENT;
  }

  /** Every pair of shots with first breaks both ways. */
  public static List<Reciprocity> of(TravelTimes times) {
    List<ShotCurve> curves = ShotCurve.all(times);
    List<Reciprocity> pairs = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      for (int j = i + 1; j < curves.size(); j++) {
        ShotCurve one = curves.get(i);
        ShotCurve other = curves.get(j);
        double forward = one.timeAt(other.position());
        double reverse = other.timeAt(one.position());
        if (Double.isFinite(forward + reverse) && one.position() != other.position()) {
          pairs.add(
              new Reciprocity(
                  one.shot(),
                  other.shot(),
                  forward,
                  reverse,
                  !one.recordedAt(other.position()) || !other.recordedAt(one.position())));
        }
      }
    }
    return pairs;
  }
}
