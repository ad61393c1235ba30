package org.talik.processing.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.data.Fault;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.FaultStick;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** Changes to a fault's sticks. */
public final class Sticks {
  private Sticks() {}

  public static FaultStick startingAt(Carrier carrier, Point2 position, double level) {
    return new FaultStick(
        carrier, new double[] {position.x()}, new double[] {position.y()}, new double[] {level});
  }

  /** Adds a point where it lengthens the stick least, so that points may come in any order. */
  public static FaultStick adding(FaultStick stick, Point2 position, double level) {
    Point3 point = position.at(stick.carrier().elevationOf(level));
    int best = stick.size();
    for (int place = stick.size() - 1; place >= 0; place--) {
      best = detour(stick, place, point) < detour(stick, best, point) ? place : best;
    }
    return new FaultStick(
        stick.carrier(),
        inserting(stick.x(), best, position.x()),
        inserting(stick.y(), best, position.y()),
        inserting(stick.levels(), best, level));
  }

  public static Fault removing(Fault fault, int index) {
    List<FaultStick> sticks = new ArrayList<>(fault.sticks());
    sticks.remove(index);
    return new Fault(sticks);
  }

  /** The distance from a point to the nearest part of a stick. */
  public static double distance(FaultStick stick, Point3 point) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < stick.size(); i++) {
      Vector3D from = offset(stick.pointAt(Math.max(0, i - 1)), point);
      Vector3D leg = offset(stick.pointAt(i), point).subtract(from);
      double along = -from.dotProduct(leg) / Math.max(leg.getNormSq(), Double.MIN_NORMAL);
      nearest = Math.min(nearest, from.add(Math.max(0, Math.min(1, along)), leg).getNorm());
    }
    return nearest;
  }

  /** A point with no elevation, as on the map, is level with everything. */
  private static Vector3D offset(Point3 to, Point3 from) {
    double rise = Double.isNaN(from.z()) ? 0 : to.z() - from.z();
    return new Vector3D(to.x() - from.x(), to.y() - from.y(), rise);
  }

  private static double detour(FaultStick stick, int place, Point3 point) {
    if (place == 0 || place == stick.size()) {
      return point.distanceTo(stick.pointAt(Math.max(0, place - 1)));
    }
    Point3 before = stick.pointAt(place - 1);
    Point3 after = stick.pointAt(place);
    return before.distanceTo(point) + point.distanceTo(after) - before.distanceTo(after);
  }

  private static double[] inserting(double[] values, int place, double value) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    System.arraycopy(values, place, longer, place + 1, values.length - place);
    longer[place] = value;
    return longer;
  }
}
