package org.talik.model.crs;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

/**
 * A coordinate reference system. Whatever order of axes its authority gives, x is the easting or
 * longitude and y the northing or latitude.
 *
 * @param epsg its code, where it has one
 * @param definition its PROJ string
 */
public record Crs(String name, @Nullable Integer epsg, String definition) {
  private static final Pattern CODE =
      Pattern.compile("(?i)(?:EPSG\\s*:*\\s*)?(\\d{4,6})(?:\\s*\\+\\s*(?:EPSG:)?\\d{4,5})?");
  private static final double MAX_SCALE_ERROR = 0.04;
  static final String IN_METRES = " in metres";

  /** Looks a code up; one that is not known is an {@link IllegalArgumentException}. */
  public static Crs ofEpsg(int code) {
    return EpsgRegistry.system(code)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "EPSG:" + code + " is not a map coordinate system that Talik knows"));
  }

  /** Reads what a person types or pastes: {@code EPSG:32633}, {@code 32633}, WKT or PROJ. */
  public static Crs parse(String text) {
    String given = text.strip();
    Matcher code = CODE.matcher(given);
    if (code.matches()) {
      return ofEpsg(Integer.parseInt(code.group(1)));
    }
    if (given.contains("+proj=") && !given.contains("[")) {
      return new Crs("Custom system", null, given).checked();
    }
    Crs described = WktReader.isWkt(given) ? WktReader.read(given).crs() : null;
    if (described == null) {
      throw new IllegalArgumentException("'" + text + "' is not an EPSG code such as EPSG:32633");
    }
    return described;
  }

  /** The WGS 84 UTM zone that holds a position given in degrees. */
  public static Crs utmAt(double longitude, double latitude) {
    int zone = Math.floorMod((int) Math.floor((longitude + 180) / 6), 60) + 1;
    return ofEpsg((latitude < 0 ? 32700 : 32600) + zone);
  }

  /** The name with the code, such as "WGS 84 / UTM zone 33N (EPSG:32633)". */
  public String label() {
    return epsg == null ? name : name + " (EPSG:" + epsg + ")";
  }

  /** Whether coordinates are longitude (x) and latitude (y) in degrees. */
  @JsonIgnore
  public boolean isGeographic() {
    return terms().isGeographic();
  }

  /** The unit of a projected system's coordinates; the metre unless it is one of the two feet. */
  public LengthUnit unit() {
    return LengthUnit.ofMetres(terms().metresPerUnit()).orElse(LengthUnit.METRE);
  }

  /** The same projection with coordinates in metres. */
  public Crs inMetres() {
    if (terms().metresPerUnit() == 1) {
      return this;
    }
    String plainName = name.replaceFirst("\\s*\\(ft(US)?\\)$", "");
    return new Crs(plainName + IN_METRES, null, terms().inMetres());
  }

  /** The foot in which this projection is also in official use, if there is one. */
  public Optional<LengthUnit> customaryFoot() {
    return EpsgRegistry.alike(terms())
        .map(Crs::unit)
        .filter(unit -> unit != LengthUnit.METRE)
        .findFirst();
  }

  /**
   * The system for a project that starts with data at this position (in metres or degrees): this
   * one in metres if it keeps lengths and compass directions there, and otherwise the UTM zone.
   */
  public Crs forProjectAt(Point2 position) {
    Definition metric = inMetres().terms();
    Projector projector = new Projector(metric);
    Point2 angles = projector.toAngles(position);
    if (!metric.isGeographic() && !metric.has("axis")) {
      Spheroid earth = Datum.of(metric).spheroid();
      Point2 eastward = projector.toAngles(new Point2(position.x() + 1, position.y()));
      double ground = earth.toCartesian(angles).distanceTo(earth.toCartesian(eastward));
      if (!(Math.abs(ground - 1) > MAX_SCALE_ERROR)) {
        return inMetres();
      }
    }
    return utmAt(Math.toDegrees(angles.x()), Math.toDegrees(angles.y()));
  }

  /** A system spelled out in a file, under its registered name and code if it has them. */
  static Crs described(String name, String definition, @Nullable Crs base) {
    String readable =
        name.replace('_', ' ').strip().replaceFirst("(?i)^(unknown|unnamed)?$", "Custom system");
    Crs custom = new Crs(readable, null, definition).checked();
    if (base == null) {
      return custom;
    }
    Definition terms = custom.terms();
    return EpsgRegistry.alike(terms)
        .filter(crs -> crs.datumName().equals(base.name) && crs.terms().sameUnitAs(terms))
        // Variants such as "(N-E)" differ only in the order of their axes.
        .min(Comparator.comparing(crs -> crs.name.length()))
        .orElse(custom);
  }

  /** Registered names start with the name of the datum. */
  String datumName() {
    return name.split(" / ", 2)[0];
  }

  Definition terms() {
    return new Definition(definition);
  }

  private Crs checked() {
    Definition terms = terms();
    if (!(terms.projection().getEllipsoid().getB() > 0 && terms.metresPerUnit() > 0)) {
      throw new IllegalArgumentException("'" + definition + "' is not a usable coordinate system");
    }
    return this;
  }
}
