package org.talik.model.crs;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.LengthUnit;

/** Reads WKT 1, its ESRI dialect and WKT 2, including compound and bound systems. */
final class WktReader {
  private static final String PROJECTED = "PROJCS|PROJCRS|PROJECTEDCRS";
  private static final String GEOGRAPHIC = "GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS";
  private static final String LOCAL = "LOCAL_CS|ENGCRS|ENGINEERINGCRS";
  private static final String VERTICAL = "VERT_?CS|VERTCRS|VERTICALCRS";
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*("
              + String.join("|", PROJECTED, GEOGRAPHIC, LOCAL, VERTICAL)
              + "|COMPD_CS|COMPOUNDCRS|BOUNDCRS|GEOCCS)\\s*[\\[(]");
  private static final double DEGREE = Math.PI / 180;
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "lat_0", "latitudeof(natural|false|projection)?(origin|center|centre)",
          "lon_0", "centralmeridian|longitudeof(natural|false|projection)?(origin|center|centre)",
          "lat_1", "standardparallel1|latitudeof(1st)?standardparallel",
          "lat_2", "standardparallel2|latitudeof2ndstandardparallel",
          "k", "scalefactor.*",
          "x_0", "falseeasting|eastingat.*",
          "y_0", "falsenorthing|northingat.*",
          "alpha", "azimuth.*",
          "gamma", "rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation");

  private WktReader() {}

  static boolean isWkt(String text) {
    return START.matcher(text).lookingAt();
  }

  /** Anything that cannot be used is an {@link IllegalArgumentException} with the cause. */
  static SourceFrame read(String text) {
    WktNode root = WktNode.parse(text);
    LengthUnit vertical =
        root.find(VERTICAL).flatMap(WktNode::unit).flatMap(LengthUnit::ofMetres).orElse(null);
    WktNode system = root.find(String.join("|", PROJECTED, GEOGRAPHIC, LOCAL)).orElse(null);
    if (root.find("GEOCCS").isPresent()) {
      throw new IllegalArgumentException("it is earth-centred, not a map coordinate system");
    }
    if (system == null) {
      return new SourceFrame(null, null, vertical);
    }
    boolean geographic = system.keyword().matches(GEOGRAPHIC);
    LengthUnit horizontal =
        geographic ? null : system.unit().flatMap(LengthUnit::ofMetres).orElse(null);
    if (system.keyword().matches(LOCAL)) {
      return new SourceFrame(null, horizontal, vertical);
    }
    if (geographic && Math.abs(system.unit().orElse(DEGREE) / DEGREE - 1) > 1e-6) {
      throw new IllegalArgumentException("its coordinates are neither projected nor in degrees");
    }
    Crs crs =
        system
            .epsg()
            .flatMap(EpsgRegistry::system)
            .filter(coded -> coded.isGeographic() == geographic)
            .orElseGet(() -> spelledOut(system, geographic));
    return new SourceFrame(crs, horizontal, vertical);
  }

  private static Crs spelledOut(WktNode system, boolean geographic) {
    WktNode globe = geographic ? system : required(system, GEOGRAPHIC);
    WktNode datum = required(globe, "DATUM|GEODETICDATUM|TRF|ENSEMBLE");
    Crs base =
        globe
            .epsg()
            .flatMap(EpsgRegistry::system)
            .or(() -> datum.epsg().flatMap(EpsgRegistry::onDatum))
            .or(() -> EpsgRegistry.onDatum(datum.name()))
            .orElse(null);
    String datumTerms = datumTerms(globe, datum, base);
    if (geographic) {
      return Crs.described(system.name(), "+proj=longlat " + datumTerms, base);
    }
    String method = required(system, "PROJECTION|METHOD").name();
    if (EpsgRegistry.plain(method + system.name())
        .matches(".*(pseudomercator|auxiliarysphere|webmercator).*")) {
      return Crs.ofEpsg(3857);
    }
    double metres = system.unit().orElse(1.0);
    Map<String, Double> values = new HashMap<>();
    for (WktNode parameter : system.child("CONVERSION").orElse(system).all("PARAMETER").toList()) {
      PARAMETERS.forEach(
          (key, names) -> {
            if (EpsgRegistry.plain(parameter.name()).matches(names)) {
              double unit =
                  switch (key) {
                    case "k" -> 1;
                    case "x_0", "y_0" -> parameter.unit().orElse(metres);
                    default -> inDegrees(parameter.unit().or(globe::unit).orElse(DEGREE));
                  };
              values.put(key, parameter.number(1) * unit);
            }
          });
    }
    String projection = ProjectionMethod.named(method).spell(values);
    if (projection.startsWith("+proj=tmerc") && values.getOrDefault("k", 1.0) < 0) {
      // ESRI's way to write a south-oriented grid.
      values.computeIfPresent("k", (key, scale) -> -scale);
      projection = ProjectionMethod.SOUTH_ORIENTED.spell(values);
    }
    return Crs.described(
        system.name(), projection + " " + datumTerms + " +to_meter=" + metres, base);
  }

  /** A registered datum is spelled as registered, so that its files agree with each other. */
  private static String datumTerms(WktNode globe, WktNode datum, @Nullable Crs base) {
    WktNode ellipsoid = required(datum, "SPHEROID|ELLIPSOID");
    Spheroid spheroid =
        Spheroid.flattened(ellipsoid.number(1) * ellipsoid.unit().orElse(1.0), ellipsoid.number(2));
    double meridian =
        globe
            .child("PRIMEM|PRIMEMERIDIAN")
            .map(prime -> prime.number(1) * inDegrees(prime.unit().orElse(DEGREE)))
            .orElse(0.0);
    if (base != null && base.terms().has("pm") == (meridian != 0)) {
      boolean shiftStated = datum.child("TOWGS84").isPresent();
      if (!shiftStated || Datum.of(base.terms()).hasShift()) {
        return base.terms().datumTerms();
      }
    }
    return spheroid.terms()
        + datum.child("TOWGS84").map(to -> " +towgs84=" + String.join(",", to.values())).orElse("")
        + (meridian == 0 ? "" : " +pm=" + meridian);
  }

  /** Files round the size of a degree, which must not leak into every angle. */
  private static double inDegrees(double radians) {
    return Math.abs(radians / DEGREE - 1) < 1e-6 ? 1 : radians / DEGREE;
  }

  private static WktNode required(WktNode parent, String keywords) {
    return parent
        .find(keywords)
        .orElseThrow(
            () -> new IllegalArgumentException("its WKT has no " + keywords.split("\\|", 2)[0]));
  }
}
