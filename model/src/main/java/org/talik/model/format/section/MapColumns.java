package org.talik.model.format.section;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.space.LengthUnit;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Measure;
import org.talik.model.table.Table;

/** The columns that say where a row is, which section and electrode tables share. */
final class MapColumns {
  static final ColumnRole X =
      ColumnRole.optional(
          "x",
          "Easting or longitude",
          Measure.POSITION,
          "easting",
          "east",
          "utmx",
          "xutm",
          "utme",
          "utmeasting",
          "rechtswert",
          "e",
          "x",
          "xcoord",
          "longitude",
          "long",
          "lon",
          "lng");
  static final ColumnRole Y =
      ColumnRole.optional(
          "y",
          "Northing or latitude",
          Measure.POSITION,
          "northing",
          "north",
          "utmy",
          "yutm",
          "utmn",
          "utmnorthing",
          "hochwert",
          "n",
          "y",
          "ycoord",
          "latitude",
          "lat");
  static final ColumnRole DISTANCE =
      ColumnRole.optional(
          "distance",
          "Distance along the line",
          Measure.LENGTH,
          "distance",
          "dist",
          "chainage",
          "profile",
          "profiledistance",
          "along",
          "position",
          "xlocation",
          "xdistance");
  static final ColumnRole ELEVATION =
      ColumnRole.optional(
          "elevation",
          "Elevation",
          Measure.LENGTH,
          "elevation",
          "elev",
          "z",
          "height",
          "altitude",
          "alt",
          "rl",
          "zcoord",
          "h");

  private MapColumns() {}

  /** Degrees are taken as WGS 84, which is what a GPS receiver gives. */
  static SourceFrame frame(Table table, ColumnMapping mapping, @Nullable LengthUnit vertical) {
    boolean degrees = inDegrees(table, mapping);
    LengthUnit horizontal = mapping.lengthUnit(X);
    return new SourceFrame(
        degrees ? Crs.ofEpsg(4326) : null,
        horizontal == null ? mapping.lengthUnit(DISTANCE) : horizontal,
        vertical);
  }

  static boolean inDegrees(Table table, ColumnMapping mapping) {
    return mapping.has(X)
        && (mapping.unit(X).equals(Optional.of(ColumnUnit.DEGREE))
            || table.columns().get(mapping.column(X)).name().matches("(?i)l(on|ng).*"));
  }

  /** What turns the distance column into the unit of the frame's positions. */
  static double distanceScale(ColumnMapping mapping) {
    LengthUnit own = mapping.lengthUnit(DISTANCE);
    LengthUnit map = mapping.lengthUnit(X);
    return own == null || map == null ? 1 : own.metres() / map.metres();
  }

  /** Whether the headings are those of a borehole's table, which also has positions and depths. */
  static boolean isOfHoles(Table table) {
    return hasColumn(
        table,
        "md",
        "measured depth",
        "well",
        "hole",
        "hole id",
        "bhid",
        "well name",
        "borehole",
        "azimuth",
        "kb",
        "rkb",
        "td",
        "total depth",
        "eoh");
  }

  /** Whether the rows are an instrument's readings, which have electrodes and resistivities too. */
  static boolean isOfReadings(Table table) {
    return hasColumn(
            table, "Spa.1", "Spa.2", "El-array", "rhoa", "current", "voltage", "resistance")
        || Stream.of("a", "b", "m", "n").allMatch(name -> hasColumn(table, name))
        || (hasColumn(table, "Vp") && hasColumn(table, "In"));
  }

  static boolean hasColumn(Table table, String... names) {
    return table.columns().stream()
        .anyMatch(column -> Arrays.stream(names).anyMatch(column::isCalled));
  }
}
