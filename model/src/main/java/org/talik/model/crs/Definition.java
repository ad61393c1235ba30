package org.talik.model.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.talik.model.space.LengthUnit;

/** A PROJ string taken apart, so that two spellings of one system can be compared. */
final class Definition {
  private static final List<String> ANGLES =
      List.of("lat_0", "lon_0", "lat_ts", "lonc", "alpha", "gamma");
  private static final Set<String> DATUM_KEYS =
      Set.of("datum", "ellps", "a", "b", "rf", "f", "R", "towgs84", "nadgrids", "pm");
  private static final Set<String> UNIT_KEYS = Set.of("units", "to_meter");
  private static final Set<String> IGNORED_KEYS =
      Set.of("no_defs", "wktext", "type", "geoidgrids", "vunits", "vto_meter");

  private final Map<String, String> terms = new LinkedHashMap<>();

  Definition(String text) {
    for (String term : text.strip().split("\\s*\\+(?=[A-Za-z])", -1)) {
      String[] pair = term.split("=", 2);
      if (!term.isEmpty() && !IGNORED_KEYS.contains(pair[0])) {
        terms.put(pair[0].equals("k_0") ? "k" : pair[0], pair.length > 1 ? pair[1] : "");
      }
    }
  }

  String text(String key) {
    return terms.getOrDefault(key, "");
  }

  boolean has(String key) {
    return terms.containsKey(key);
  }

  double number(String key, double absent) {
    return has(key) ? Double.parseDouble(text(key)) : absent;
  }

  boolean isGeographic() {
    return text("proj").matches("longlat|latlong");
  }

  /** The length of one unit of the coordinates. */
  double metresPerUnit() {
    return switch (text("units")) {
      case "" -> number("to_meter", 1);
      case "m" -> 1;
      case "km" -> 1000;
      case "ft" -> LengthUnit.FOOT.metres();
      case "us-ft" -> LengthUnit.US_SURVEY_FOOT.metres();
      case "link" -> 0.201168;
      default ->
          throw new IllegalArgumentException("the unit '" + text("units") + "' is not known");
    };
  }

  String datumTerms() {
    return join(DATUM_KEYS::contains);
  }

  /** The method and its parameters, without datum or unit. */
  String projectionTerms() {
    return join(key -> !DATUM_KEYS.contains(key) && !UNIT_KEYS.contains(key));
  }

  String inMetres() {
    return join(key -> !UNIT_KEYS.contains(key)) + " +units=m";
  }

  /** Whether both put a latitude and longitude at the same place, unit apart, to a millimetre. */
  boolean sameProjectionAs(Definition other) {
    Definition one = spelledOut();
    Definition two = other.spelledOut();
    return Stream.of("proj", "axis", "pm").allMatch(key -> one.text(key).equals(two.text(key)))
        && one.has("no_uoff") == two.has("no_uoff")
        && ANGLES.stream().allMatch(key -> near(one.number(key, 0), two.number(key, 0), 1e-8))
        && near(one.parallel(Math::min), two.parallel(Math::min), 1e-8)
        && near(one.parallel(Math::max), two.parallel(Math::max), 1e-8)
        && near(one.number("k", 1), two.number("k", 1), 1e-10)
        && near(one.number("x_0", 0), two.number("x_0", 0), 1e-3)
        && near(one.number("y_0", 0), two.number("y_0", 0), 1e-3)
        && Spheroid.of(this).sameAs(Spheroid.of(other));
  }

  boolean sameUnitAs(Definition other) {
    return near(metresPerUnit() / other.metresPerUnit(), 1, 1e-9);
  }

  /** The projection alone, in metres. Datums and units are not left to proj4j. */
  Projection projection() {
    Spheroid spheroid = Spheroid.of(this);
    Definition plain = new Definition(projectionTerms());
    if (text("proj").equals("merc") && has("lat_ts")) {
      // proj4j passes over the latitude of true scale of a Mercator.
      double latitude = Math.toRadians(number("lat_ts", 0));
      double scale = Math.cos(latitude) * spheroid.normalRadius(latitude) / spheroid.major();
      plain.terms.put("k", String.valueOf(scale * number("k", 1)));
    }
    String earth = " " + spheroid.terms() + (has("pm") ? " +pm=" + text("pm") : "");
    if (text("proj").equals("omerc") && !has("no_uoff")) {
      // proj4j misplaces this form by kilometres, so the false origin is moved to the natural one.
      plain.terms.put("no_uoff", "");
      ProjCoordinate centre =
          build(plain.projectionTerms() + earth)
              .project(
                  new ProjCoordinate(number("lonc", 0), number("lat_0", 0)), new ProjCoordinate());
      plain.terms.put("x_0", String.valueOf(2 * number("x_0", 0) - centre.x));
      plain.terms.put("y_0", String.valueOf(2 * number("y_0", 0) - centre.y));
    }
    Projection projection = build(plain.projectionTerms() + earth);
    return text("proj").equals("poly") ? new Polyconic(projection) : projection;
  }

  private static Projection build(String parameters) {
    try {
      return new CRSFactory().createFromParameters(null, parameters).getProjection();
    } catch (Proj4jException e) {
      throw new IllegalArgumentException("its projection is not usable: " + e.getMessage(), e);
    }
  }

  private Definition spelledOut() {
    if (!text("proj").equals("utm")) {
      return this;
    }
    return new Definition(
        "+proj=tmerc +k=0.9996 +x_0=500000 +lon_0="
            + (6 * number("zone", 0) - 183)
            + (has("south") ? " +y_0=10000000 " : " ")
            + datumTerms());
  }

  private double parallel(DoubleBinaryOperator choice) {
    double first = number("lat_1", 0);
    return choice.applyAsDouble(first, number("lat_2", first));
  }

  private static boolean near(double one, double other, double tolerance) {
    return Math.abs(one - other) <= tolerance;
  }

  private String join(Predicate<String> wanted) {
    return terms.keySet().stream()
        .filter(wanted)
        .map(key -> "+" + key + (text(key).isEmpty() ? "" : "=" + text(key)))
        .collect(Collectors.joining(" "));
  }
}
