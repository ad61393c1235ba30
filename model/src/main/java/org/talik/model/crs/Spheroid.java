package org.talik.model.crs;

import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** An ellipsoid of revolution, by its semi-axes in metres. */
record Spheroid(double major, double minor) {
  static final Spheroid WGS84 = flattened(6378137, 298.257223563);
  private static final Registry REGISTRY = new Registry();

  /** An inverse flattening of zero means a sphere. */
  static Spheroid flattened(double major, double inverseFlattening) {
    return new Spheroid(
        major, inverseFlattening == 0 ? major : major * (1 - 1 / inverseFlattening));
  }

  static Spheroid of(Definition definition) {
    Definition terms = Datum.expand(definition);
    if (terms.has("a") || terms.has("R")) {
      double major = terms.number("a", terms.number("R", 0));
      return terms.has("rf")
          ? flattened(major, terms.number("rf", 0))
          : new Spheroid(major, terms.number("b", major * (1 - terms.number("f", 0))));
    }
    Ellipsoid named = REGISTRY.getEllipsoid(terms.text("ellps"));
    if (named == null) {
      throw new IllegalArgumentException("it names no ellipsoid that Talik knows");
    }
    return new Spheroid(named.getA(), named.getB());
  }

  /** GRS 80 and WGS 84, which differ by 0.1 mm, count as one. */
  boolean sameAs(Spheroid other) {
    return Math.abs(major - other.major) < 0.01 && Math.abs(minor - other.minor) < 0.01;
  }

  double eccentricitySquared() {
    return 1 - (minor * minor) / (major * major);
  }

  /** The radius of curvature across the meridian at a latitude in radians. */
  double normalRadius(double latitude) {
    double sine = Math.sin(latitude);
    return major / Math.sqrt(1 - eccentricitySquared() * sine * sine);
  }

  /** The earth-centred position of a longitude (x) and latitude (y) in radians. */
  Point3 toCartesian(Point2 angles) {
    double radius = normalRadius(angles.y());
    double fromAxis = radius * Math.cos(angles.y());
    return new Point3(
        fromAxis * Math.cos(angles.x()),
        fromAxis * Math.sin(angles.x()),
        radius * (1 - eccentricitySquared()) * Math.sin(angles.y()));
  }

  /** Bowring's formula, good to well under a millimetre near the ground. */
  Point2 toAngles(Point3 point) {
    double fromAxis = Math.hypot(point.x(), point.y());
    double reduced = Math.atan2(point.z() * major, fromAxis * minor);
    double focal = major * major - minor * minor;
    return new Point2(
        Math.atan2(point.y(), point.x()),
        Math.atan2(
            point.z() + focal / minor * Math.pow(Math.sin(reduced), 3),
            fromAxis - focal / major * Math.pow(Math.cos(reduced), 3)));
  }

  String terms() {
    return "+a=" + major + " +b=" + minor;
  }
}
