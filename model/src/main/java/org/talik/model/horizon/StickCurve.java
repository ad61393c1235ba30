package org.talik.model.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.space.Point3;

/**
 * A stick in project coordinates, with points added along its longer legs.
 *
 * @param fractions how far along the stick each point lies, from 0 to 1
 */
record StickCurve(List<Point3> points, double[] fractions) {
  private static final double COSINE_OF_CROSSING = Math.cos(Math.toRadians(45));

  static StickCurve of(FaultStick stick, int pieces) {
    double length =
        IntStream.range(1, stick.size())
            .mapToDouble(i -> stick.pointAt(i).distanceTo(stick.pointAt(i - 1)))
            .sum();
    List<Point3> points = new ArrayList<>(List.of(stick.pointAt(0)));
    for (int i = 1; i < stick.size() && length > 0; i++) {
      Point3 from = stick.pointAt(i - 1);
      Point3 to = stick.pointAt(i);
      int parts = (int) Math.ceil(pieces * from.distanceTo(to) / length);
      for (int part = 1; part <= parts; part++) {
        double along = part / (double) parts;
        points.add(
            new Point3(
                from.x() + along * (to.x() - from.x()),
                from.y() + along * (to.y() - from.y()),
                from.z() + along * (to.z() - from.z())));
      }
    }
    return along(points);
  }

  private static StickCurve along(List<Point3> points) {
    double[] run = new double[points.size()];
    for (int i = 1; i < run.length; i++) {
      run[i] = run[i - 1] + points.get(i).distanceTo(points.get(i - 1));
    }
    double length = Math.max(run[run.length - 1], Double.MIN_NORMAL);
    return new StickCurve(points, Arrays.stream(run).map(part -> part / length).toArray());
  }

  static Vector3D vectorOf(Point3 point) {
    return new Vector3D(point.x(), point.y(), point.z());
  }

  boolean runsAcross(StickCurve other) {
    return Math.abs(chord().dotProduct(other.chord()))
        < COSINE_OF_CROSSING * chord().getNorm() * other.chord().getNorm();
  }

  StickCurve pointingLike(StickCurve other) {
    if (chord().dotProduct(other.chord()) >= 0) {
      return this;
    }
    List<Point3> reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    return along(reversed);
  }

  /** The distance across the sticks, so that a short or high stick keeps its place in the row. */
  double gapTo(StickCurve other) {
    Vector3D apart = middle().subtract(other.middle());
    Vector3D way = chord().add(chord().dotProduct(other.chord()) < 0 ? -1 : 1, other.chord());
    return way.getNorm() == 0 ? apart.getNorm() : apart.crossProduct(way.normalize()).getNorm();
  }

  private Vector3D chord() {
    return vectorOf(points.get(points.size() - 1)).subtract(vectorOf(points.get(0)));
  }

  private Vector3D middle() {
    return vectorOf(points.get(0)).add(0.5, chord());
  }
}
