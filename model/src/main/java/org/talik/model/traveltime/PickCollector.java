package org.talik.model.traveltime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talik.model.ert.UnusableRow;
import org.talik.model.space.Point3;

/** Gathers picks that are given by position, and makes one sensor of each place. */
public final class PickCollector {
  private static final double MILLIMETRES = 1000;
  private final Map<Point3, Integer> numbers = new HashMap<>();
  private final List<Point3> sensors = new ArrayList<>();
  private final List<TimePick> picks = new ArrayList<>();
  private final List<UnusableRow> unusable = new ArrayList<>();

  /** The number of the sensor at a place, to the millimetre. */
  public int sensorAt(Point3 place) {
    return numbers.computeIfAbsent(
        new Point3(rounded(place.x()), rounded(place.y()), rounded(place.z())),
        unused -> list(place));
  }

  private static double rounded(double metres) {
    return Math.rint(metres * MILLIMETRES) + 0.0;
  }

  /** Adds a sensor even if another stands there. */
  public int list(Point3 place) {
    sensors.add(place);
    return sensors.size() - 1;
  }

  public void add(TimePick pick) {
    picks.add(pick);
  }

  public void reject(String place, String cause) {
    unusable.add(new UnusableRow(place, cause));
  }

  /** How many rows were added or rejected. */
  public int count() {
    return picks.size() + unusable.size();
  }

  public TravelTimes times() {
    return new TravelTimes(sensors, SensorLine.distances(sensors, picks), picks, unusable);
  }
}
