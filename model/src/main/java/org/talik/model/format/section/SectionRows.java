package org.talik.model.format.section;

import static org.talik.model.format.section.MapColumns.DISTANCE;
import static org.talik.model.format.section.MapColumns.ELEVATION;
import static org.talik.model.format.section.MapColumns.X;
import static org.talik.model.format.section.MapColumns.Y;
import static org.talik.model.format.section.SectionTable.DEPTH;
import static org.talik.model.format.section.SectionTable.GROUND;
import static org.talik.model.format.section.SectionTable.LOG_VALUE;
import static org.talik.model.format.section.SectionTable.VALUE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Interpolation;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.MapPath;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** Makes a section from the mapped columns of a table. */
final class SectionRows {
  private final Table table;
  private final ColumnMapping mapping;
  private final List<Row> rows;
  private final List<String> assumptions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  SectionRows(Table table, ColumnMapping mapping, Progress progress) throws IOException {
    this.table = table;
    this.mapping = mapping;
    if (!(mapping.has(DISTANCE) || isMapped())
        || !(mapping.has(DEPTH) || mapping.has(ELEVATION))
        || !(mapping.has(VALUE) || mapping.has(LOG_VALUE))) {
      throw new BadFileException(
          table.file(),
          "a section needs columns for distance (or x and y), for depth or elevation, and for value or log-value");
    }
    rows = table.rows(progress);
  }

  SourceFrame frame() {
    return MapColumns.frame(table, mapping, verticalUnit());
  }

  /** The mapped value as the file has it, then every other column of numbers that has a name. */
  List<CellProperty> stored() throws BadFileException {
    Column main = table.columns().get(mapping.column(mapping.has(LOG_VALUE) ? LOG_VALUE : VALUE));
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = unlessBlanked(rows.get(i).number(main.index()));
    }
    List<CellProperty> stored =
        new ArrayList<>(List.of(new CellProperty(quantityOf(main), values)));
    for (Column column : table.columns()) {
      if (column.numeric()
          && !column.heading().isEmpty()
          && !mapping.columns().containsValue(column.index())) {
        stored.add(
            new CellProperty(
                quantityOf(column),
                rows.stream()
                    .mapToDouble(row -> unlessBlanked(row.numberOrNaN(column.index())))
                    .toArray()));
      }
    }
    return stored;
  }

  FileSection section() throws BadFileException {
    double[] distance;
    MapPath path = Mesh.EASTWARD;
    if (mapping.has(DISTANCE)) {
      distance =
          Arrays.stream(column(DISTANCE))
              .map(value -> value * MapColumns.distanceScale(mapping))
              .toArray();
    } else {
      Curtain curtain = curtain();
      distance = curtain.distance();
      path = curtain.path();
    }
    assumptions.add("The rows are taken as cell centres; the edges are worked out from them.");
    Mesh mesh = mapping.has(DEPTH) ? byDepth(distance) : byElevation(distance);
    if (mapping.has(DISTANCE) && isMapped()) {
      path = Curtain.through(distance, column(X), column(Y));
    }
    return new FileSection(mesh.section(path, properties()), isMapped(), assumptions, warnings);
  }

  private List<CellProperty> properties() throws BadFileException {
    List<CellProperty> stored = stored();
    CellProperty main = stored.get(0);
    String name = main.quantity().name();
    boolean known = CellArrays.isResistivity(name) || CellArrays.isVelocity(name);
    if (CellArrays.isLogarithm(name) ? !known : mapping.has(LOG_VALUE)) {
      assumptions.add("The values are taken as base-10 logarithms and converted.");
      main =
          new CellProperty(
              new Quantity(CellArrays.isLogarithm(name) ? "Value" : name, ""),
              Arrays.stream(main.values()).map(value -> Math.pow(10, value)).toArray());
    }
    // The mapped column stays first, whatever the others are called.
    List<CellProperty> shown = new ArrayList<>(CellArrays.forDisplay(List.of(main), assumptions));
    String first = shown.get(0).quantity().name();
    for (CellProperty other : stored.subList(1, stored.size())) {
      CellProperty plain = CellArrays.forDisplay(List.of(other), new ArrayList<>()).get(0);
      boolean taken =
          plain.quantity().name().equals(first)
              || shown.stream().anyMatch(p -> p.quantity().equals(plain.quantity()));
      if (!taken) {
        shown.add(plain);
      }
    }
    return shown;
  }

  private Mesh byDepth(double[] distance) throws BadFileException {
    double[] depth = column(DEPTH);
    if (Arrays.stream(depth).anyMatch(value -> value < 0)
        && Arrays.stream(depth).anyMatch(value -> value > 0)) {
      throw new BadFileException(
          table.file(),
          "its depths are of both signs; if they are heights, map that column as elevation");
    }
    double[] height = Arrays.stream(depth).map(value -> -Math.abs(value)).toArray();
    Mesh level = Centres.mesh(distance, height, true);
    if (!mapping.has(GROUND) && !mapping.has(ELEVATION)) {
      return level;
    }
    double[] given = column(mapping.has(GROUND) ? GROUND : ELEVATION);
    double[] above = new double[given.length];
    Arrays.setAll(above, i -> given[i] - height[i]);
    // An elevation beside a depth is either the ground's or the cell's own. The ground is the one
    // that stays the same down a column.
    double[] ground =
        mapping.has(GROUND) || scatter(distance, given) <= scatter(distance, above) ? given : above;
    MapPath profile = Curtain.through(distance, ground, ground);
    return level.raised(
        (along, up) -> Interpolation.clamped(profile.distance(), profile.x(), along));
  }

  private Mesh byElevation(double[] distance) throws BadFileException {
    double[] height = column(ELEVATION);
    double lowest = Arrays.stream(height).min().orElseThrow();
    if (lowest >= 0 && lowest < 0.1 * Centres.span(height)) {
      warnings.add(
          "Its elevations rise from about zero; if they are depths, it is upside down: map that column as depth.");
    }
    if (!mapping.has(GROUND)) {
      double highest = lowest + Centres.span(height);
      return Centres.mesh(distance, height, highest <= 0 && -highest < 0.25 * Centres.span(height));
    }
    // Level layers under a slope keep their shape, and are only kept out of the air.
    double[] ground = column(GROUND);
    MapPath profile = Curtain.through(distance, ground, ground);
    return Centres.mesh(distance, height, false)
        .raised(
            (along, up) ->
                Math.min(0, Interpolation.extended(profile.distance(), profile.x(), along) - up));
  }

  private static double scatter(double[] distance, double[] values) {
    Map<Double, Double> first = new HashMap<>();
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      first.putIfAbsent(distance[i], values[i]);
      sum += Math.abs(values[i] - first.getOrDefault(distance[i], values[i]));
    }
    return sum;
  }

  private Curtain curtain() throws BadFileException {
    double[] x = column(X);
    double[] y = column(Y);
    if (!MapColumns.inDegrees(table, mapping)) {
      return Curtain.under(x, y);
    }
    // Metres in a degree on the WGS 84 ellipsoid, which suffice to measure along a line.
    double latitude = Math.toRadians(y[0]);
    double east = 111_412.84 * Math.cos(latitude) - 93.5 * Math.cos(3 * latitude);
    double north = 111_132.92 - 559.82 * Math.cos(2 * latitude);
    Curtain metric = Curtain.under(times(x, east), times(y, north));
    MapPath path = metric.path();
    return new Curtain(
        new MapPath(path.distance(), times(path.x(), 1 / east), times(path.y(), 1 / north)),
        metric.distance());
  }

  private boolean isMapped() {
    return mapping.has(X) && mapping.has(Y);
  }

  private @Nullable LengthUnit verticalUnit() {
    return Stream.of(DEPTH, ELEVATION, GROUND)
        .map(mapping::lengthUnit)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Heights come in the frame's one vertical unit. */
  private double[] column(ColumnRole role) throws BadFileException {
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = rows.get(i).requiredNumber(mapping.column(role));
    }
    LengthUnit own = mapping.lengthUnit(role);
    LengthUnit common = verticalUnit();
    return own != null && common != null && List.of(ELEVATION, GROUND).contains(role)
        ? times(values, own.metres() / common.metres())
        : values;
  }

  private static double[] times(double[] values, double scale) {
    return Arrays.stream(values).map(value -> value * scale).toArray();
  }

  private static Quantity quantityOf(Column column) {
    return new Quantity(
        column.heading().isEmpty()
            ? "Value"
            : column.name() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")"),
        "");
  }

  /** Gridding programs mark blanks by -999, -9999 or a huge number. */
  private static double unlessBlanked(double value) {
    return Math.abs(value) > 1e30
            || value == -999
            || value == -999.25
            || value == -9999
            || value == -99999
        ? Double.NaN
        : value;
  }
}
