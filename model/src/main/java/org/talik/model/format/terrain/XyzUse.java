package org.talik.model.format.terrain;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Proposal;
import org.talik.model.table.Table;
import org.talik.model.table.TableUse;
import org.talik.model.task.Progress;

/** A table of ground elevations: a regular grid, or scattered points. */
final class XyzUse implements TableUse {
  static final ColumnRole X =
      ColumnRole.required(
          "x",
          "Easting",
          Measure.POSITION,
          "easting",
          "east",
          "x",
          "xutm",
          "utmx",
          "longitude",
          "lon",
          "long",
          "e");
  static final ColumnRole Y =
      ColumnRole.required(
          "y",
          "Northing",
          Measure.POSITION,
          "northing",
          "north",
          "y",
          "yutm",
          "utmy",
          "latitude",
          "lat",
          "n");
  static final ColumnRole Z =
      ColumnRole.required(
          "z",
          "Elevation",
          Measure.LENGTH,
          "elevation",
          "elev",
          "height",
          "altitude",
          "alt",
          "topo",
          "dem",
          "dtm",
          "z",
          "h");

  private static final Pattern NOT_TERRAIN =
      Pattern.compile(
          "(?i)(?<![a-z])(twt|two.?way|ms|msec|milliseconds|in.?line|x.?line|cross.?line|horizon)(?![a-z])");
  private static final double SMALLEST_MAP_COORDINATE = 10_000;

  @Override
  public String name() {
    return "terrain";
  }

  @Override
  public String label() {
    return "Terrain (XYZ)";
  }

  @Override
  public List<ColumnRole> roles() {
    return List.of(X, Y, Z);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    ColumnMapping mapping =
        table.hasHeadings()
            ? ColumnMapping.byHeadings(table, roles())
            : ColumnMapping.inOrder(table, X, Y, Z);
    if (!mapping.missing(roles()).isEmpty()
        || speaksOfSeismic(table)
        || !roles().stream()
            .allMatch(role -> table.columns().get(mapping.column(role)).numeric())) {
      return Optional.empty();
    }
    double[] x = table.sampleOf(mapping.column(X));
    double[] y = table.sampleOf(mapping.column(Y));
    boolean onMap = Math.min(Math.abs(x[0]), Math.abs(y[0])) > SMALLEST_MAP_COORDINATE;
    boolean named = String.valueOf(table.file().getFileName()).matches("(?i).*\\.xyz");
    if (!table.hasHeadings() && !(table.isPlain() && (onMap || named))) {
      return Optional.empty();
    }
    Confidence confidence = table.hasHeadings() ? Confidence.CERTAIN : Confidence.LIKELY;
    if (table.columns().size() > 3 || isShortLine(x, y)) {
      confidence = Confidence.GUESS;
    }
    return Optional.of(new Proposal(mapping, confidence));
  }

  @Override
  public Draft draft(Table table, ColumnMapping mapping, Progress progress) throws IOException {
    XyzSource source = XyzSource.of(table, mapping);
    return TerrainDraft.of(table.file(), source, source.reading(table, progress));
  }

  @Override
  public FileSummary summarise(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    return XyzSource.of(table, mapping).summarise(table, progress);
  }

  /** An interpreted horizon is X, Y and Z too, but its Z is a time. */
  static boolean speaksOfSeismic(Table table) {
    return Stream.concat(table.preamble().stream(), table.columns().stream().map(Column::heading))
        .anyMatch(text -> NOT_TERRAIN.matcher(text).find());
  }

  /** A few points along one path are more likely electrodes, or a well, than terrain. */
  private static boolean isShortLine(double[] x, double[] y) {
    double length = 0;
    for (int i = 1; i < x.length; i++) {
      length += Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]);
    }
    return x.length < 400
        && length <= 1.5 * Math.hypot(x[x.length - 1] - x[0], y[y.length - 1] - y[0]);
  }
}
