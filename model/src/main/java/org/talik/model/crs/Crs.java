package org.talik.model.crs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.talik.model.space.LengthUnit;

/**
 * A coordinate reference system.
 *
 * @param epsg its code, where it has one
 * @param definition its PROJ string
 */
public record Crs(String name, @Nullable Integer epsg, String definition) {
  private static final CRSFactory FACTORY = new CRSFactory();

  /** Looks a code up; one that is not known is an {@link IllegalArgumentException}. */
  public static Crs ofEpsg(int code) {
    try {
      return new Crs(
          "EPSG:" + code,
          code,
          FACTORY.createFromName("EPSG:" + code).getParameterString().strip());
    } catch (Proj4jException e) {
      throw new IllegalArgumentException(
          "EPSG:" + code + " is not a coordinate system that Talik knows", e);
    }
  }

  /** Reads what a person types, such as {@code EPSG:32633} or {@code 32633}. */
  public static Crs parse(String text) {
    Matcher code = Pattern.compile("(?i)(?:EPSG\\s*:?\\s*)?(\\d{4,6})").matcher(text.strip());
    if (!code.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not an EPSG code such as EPSG:32633");
    }
    return ofEpsg(Integer.parseInt(code.group(1)));
  }

  /** The WGS 84 UTM zone that holds a position given in degrees. */
  public static Crs utmAt(double longitude, double latitude) {
    return ofEpsg(
        (latitude < 0 ? 32700 : 32600)
            + Math.floorMod((int) Math.floor((longitude + 180) / 6), 60)
            + 1);
  }

  /** Whether coordinates are longitude (x) and latitude (y) in degrees. */
  public boolean isGeographic() {
    return definition.contains("+proj=longlat");
  }

  /** The unit of a projected system's coordinates. */
  public LengthUnit unit() {
    return isGeographic()
        ? LengthUnit.METRE
        : LengthUnit.ofMetres(1 / system().getProjection().getFromMetres())
            .orElse(LengthUnit.METRE);
  }

  /** The same projection with coordinates in metres. */
  public Crs inMetres() {
    return unit() == LengthUnit.METRE
        ? this
        : new Crs(
            name + " in metres",
            null,
            definition.replaceAll("\\+(units|to_meter)=\\S+", "+units=m"));
  }

  CoordinateReferenceSystem system() {
    return FACTORY.createFromParameters(name, definition);
  }
}
