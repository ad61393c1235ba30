package org.talik.model.crs;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * A geodetic datum, as far as a Helmert shift to WGS 84 describes it.
 *
 * @param shift metres, arc seconds (position vector convention) and parts per million; empty where
 *     none is known
 */
record Datum(Spheroid spheroid, double[] shift) {
  private static final double ARC_SECOND = Math.toRadians(1.0 / 3600);

  // NAD27 is defined by correction grids that are not at hand, and left to itself proj4j is out by
  // up to 100 m. The mean shift for the conterminous United States (EPSG:1173) stands in for them.
  private static final Map<String, String> NAMED =
      Map.of(
          "WGS84", "+ellps=WGS84",
          "NAD83", "+ellps=GRS80",
          "NAD27", "+ellps=clrk66 +towgs84=-8,160,176",
          "GGRS87", "+ellps=GRS80 +towgs84=-199.87,74.79,246.62",
          "OSGB36", "+ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489",
          "potsdam", "+ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
          "carthage", "+a=6378249.2 +b=6356515 +towgs84=-263,6,431",
          "hermannskogel", "+ellps=bessel +towgs84=577.326,90.129,463.919,5.137,1.474,5.297,2.4232",
          "ire65", "+ellps=mod_airy +towgs84=482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15",
          "nzgd49", "+ellps=intl +towgs84=59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993");

  /** Replaces a datum's name by its ellipsoid and shift. */
  static Definition expand(Definition definition) {
    String terms = NAMED.get(definition.text("datum"));
    return terms == null ? definition : new Definition(terms + " " + definition.datumTerms());
  }

  static Datum of(Definition definition) {
    if (definition.text("nadgrids").equals("@null")) {
      // Web Mercator projects WGS 84 angles as if they were on a sphere.
      return new Datum(Spheroid.WGS84, new double[7]);
    }
    Spheroid spheroid = Spheroid.of(definition);
    String stated = expand(definition).text("towgs84");
    if (stated.isEmpty()) {
      // Datums on GRS 80 are, with few exceptions, earth-centred.
      return new Datum(spheroid, new double[spheroid.sameAs(Spheroid.WGS84) ? 7 : 0]);
    }
    double[] shift = Arrays.stream(stated.split(",")).mapToDouble(Double::parseDouble).toArray();
    return new Datum(spheroid, Arrays.copyOf(shift, 7));
  }

  boolean hasShift() {
    return shift.length > 0;
  }

  boolean isEarthCentred() {
    return hasShift()
        && spheroid.sameAs(Spheroid.WGS84)
        && Arrays.stream(shift).allMatch(term -> Math.abs(term) < 3);
  }

  /** Whether going to the other datum moves anything. */
  boolean shiftsTo(Datum other) {
    return hasShift()
        && other.hasShift()
        && (!spheroid.sameAs(other.spheroid)
            || IntStream.range(0, 7).anyMatch(i -> Math.abs(shift[i] - other.shift[i]) > 1e-3));
  }

  /** How far a position shifted to or from WGS 84 is likely to be out, in metres. */
  int likelyError() {
    if (isEarthCentred()) {
      return 2;
    }
    boolean rotates = shift[3] != 0 || shift[4] != 0 || shift[5] != 0;
    return rotates ? 5 : spheroid.sameAs(Spheroid.of(new Definition("+datum=NAD27"))) ? 20 : 10;
  }

  /** Moves a longitude (x) and latitude (y), in radians, to another datum. */
  Point2 shifted(Point2 angles, Datum target) {
    return target.spheroid.toAngles(target.helmert(helmert(spheroid.toCartesian(angles), 1), -1));
  }

  private Point3 helmert(Point3 point, int direction) {
    double before = Math.min(direction, 0);
    double after = Math.max(direction, 0);
    double x = point.x() + before * shift[0];
    double y = point.y() + before * shift[1];
    double z = point.z() + before * shift[2];
    double aboutX = direction * shift[3] * ARC_SECOND;
    double aboutY = direction * shift[4] * ARC_SECOND;
    double aboutZ = direction * shift[5] * ARC_SECOND;
    double scale = 1 + direction * shift[6] * 1e-6;
    return new Point3(
        after * shift[0] + scale * (x - aboutZ * y + aboutY * z),
        after * shift[1] + scale * (aboutZ * x + y - aboutX * z),
        after * shift[2] + scale * (-aboutY * x + aboutX * y + z));
  }
}
