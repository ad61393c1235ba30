package org.talik.model.crs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The projection methods that files spell out, by their names in WKT and codes in GeoTIFF. */
enum ProjectionMethod {
  TRANSVERSE_MERCATOR("tmerc", "transversemercator|gausskruger", 1),
  SOUTH_ORIENTED("tmerc +axis=wsu", "transversemercatorsouthorient.*", 27),
  LAMBERT_CONIC("lcc", "lambert(conformalconic|conicconformal)([12]sp)?", 8, 9),
  ALBERS("aea", "albers.*", 11),
  LAMBERT_AZIMUTHAL("laea", "lambertazimuthalequalarea", 10),
  MERCATOR("merc", "mercator([12]sp|variant[ab])?", 7),
  POLAR_STEREOGRAPHIC("stere", "polarstereographic(variant[ab])?|stereographic.*pole", 15),
  OBLIQUE_STEREOGRAPHIC("sterea", "(oblique|double)stereographic", 16),
  CASSINI("cass", "cassini(soldner)?", 18),
  POLYCONIC("poly", "(american)?polyconic", 22),
  KROVAK("krovak", "krovak(northorientated)?", -1),
  NEW_ZEALAND("nzmg", "newzealandmapgrid", 26),
  HOTINE_NATURAL(
      "omerc +no_uoff",
      "hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskew.*origin",
      3),
  HOTINE_CENTRE(
      "omerc",
      "hotineobliquemercator(variantb|azimuthcenter)|obliquemercator|rectifiedskew.*center",
      9815);

  private final String terms;
  private final String names;
  private final int firstCode;
  private final int lastCode;

  ProjectionMethod(String terms, String names, int... codes) {
    this.terms = terms;
    this.names = names;
    this.firstCode = codes[0];
    this.lastCode = codes[codes.length - 1];
  }

  static ProjectionMethod named(String name) {
    return Arrays.stream(values())
        .filter(method -> EpsgRegistry.plain(name).matches(method.names))
        .findFirst()
        .orElseThrow(() -> unsupported("'" + name + "'"));
  }

  static ProjectionMethod ofGeoTiff(int code) {
    return Arrays.stream(values())
        .filter(method -> code >= method.firstCode && code <= method.lastCode)
        .findFirst()
        .orElseThrow(() -> unsupported("with GeoTIFF code " + code));
  }

  /** The PROJ terms for parameters in degrees and metres, keyed by their PROJ names. */
  String spell(Map<String, Double> given) {
    Map<String, Double> values = new TreeMap<>(given);
    double origin = values.getOrDefault("lat_0", 0.0);
    String method = terms;
    switch (this) {
      case LAMBERT_CONIC -> values.putIfAbsent("lat_1", origin);
      case MERCATOR -> rename(values, "lat_1", "lat_ts");
      case POLAR_STEREOGRAPHIC -> {
        double trueScale = Objects.requireNonNullElse(values.remove("lat_1"), origin);
        values.put("lat_0", Math.copySign(90, trueScale));
        values.put("lat_ts", trueScale);
      }
      case HOTINE_NATURAL, HOTINE_CENTRE -> {
        double azimuth = values.getOrDefault("alpha", 0.0);
        if (this == HOTINE_CENTRE && Math.abs(azimuth - 90) < 1e-9) {
          // The Swiss and Hungarian grids, which the general formulas cannot take.
          method = "somerc";
          values.keySet().removeAll(Set.of("alpha", "gamma"));
        } else {
          rename(values, "lon_0", "lonc");
          values.putIfAbsent("gamma", azimuth);
        }
      }
      default -> {}
    }
    return values.entrySet().stream()
        .map(
            term ->
                " +" + term.getKey() + "=" + BigDecimal.valueOf(term.getValue()).toPlainString())
        .collect(Collectors.joining("", "+proj=" + method, ""));
  }

  private static void rename(Map<String, Double> values, String from, String to) {
    Double value = values.remove(from);
    if (value != null) {
      values.put(to, value);
    }
  }

  private static IllegalArgumentException unsupported(String method) {
    return new IllegalArgumentException("the projection " + method + " is not supported");
  }
}
