package org.talik.model.format.section;

import static org.talik.model.format.section.MapColumns.DISTANCE;
import static org.talik.model.format.section.MapColumns.ELEVATION;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Proposal;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.table.TableUse;
import org.talik.model.task.Progress;

/** A table of electrode or geophone coordinates, of one line or of several. */
public final class ElectrodeTable implements TableUse {
  private static final ColumnRole X = MapColumns.X.withRequired(true);
  private static final ColumnRole Y = MapColumns.Y.withRequired(true);
  private static final ColumnRole NUMBER =
      ColumnRole.optional(
          "number",
          "Electrode number",
          Measure.NUMBER,
          "electrode",
          "number",
          "no",
          "nr",
          "id",
          "point",
          "station",
          "label");
  private static final ColumnRole LINE =
      ColumnRole.optional(
          "line", "Line name", Measure.TEXT, "line", "line name", "line id", "profile", "transect");
  private static final Pattern SENSOR =
      Pattern.compile("(?i).*(electrod|elektrod|geophon).*|(elc|elec|el)\\b.*");

  private record Summary(String kind, int electrodes, List<String> lines, List<String> warnings)
      implements FileSummary {}

  ElectrodeTable() {}

  /** The lines of a file that is known to hold electrodes, with the columns as proposed. */
  public static List<SurveyLine> read(Path file, Progress progress) throws IOException {
    try {
      Table table = Table.read(file);
      ElectrodeTable use = new ElectrodeTable();
      Proposal proposal =
          use.propose(table)
              .orElseThrow(
                  () ->
                      new BadFileException(
                          file,
                          "no columns of map coordinates were found; head them x and y, or easting and northing, or longitude and latitude"));
      return lines(table, proposal.mapping(), progress);
    } catch (IOException | IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  @Override
  public String name() {
    return "electrodes";
  }

  @Override
  public String label() {
    return "Electrode positions of a section";
  }

  @Override
  public List<ColumnRole> roles() {
    return List.of(X, Y, ELEVATION, DISTANCE, NUMBER, LINE);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    return table.hasHeadings() ? byHeadings(table) : byValues(table);
  }

  private Optional<Proposal> byHeadings(Table table) {
    ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
    if (!mapping.missing(roles()).isEmpty() || MapColumns.isOfReadings(table)) {
      return Optional.empty();
    }
    boolean named = false;
    for (Column column : table.columns()) {
      if (SENSOR.matcher(column.heading()).matches() && !column.heading().matches("(?i).*spac.*")) {
        named = true;
        mapping =
            mapping.columns().containsValue(column.index())
                ? mapping
                : mapping.with(NUMBER, column);
      } else if (column.heading().matches("(?i).*\\bline\\b.*") && !column.numeric()) {
        mapping = mapping.with(LINE, column);
      }
    }
    if (mapping.has(DISTANCE)) {
      Column distance = table.columns().get(mapping.column(DISTANCE));
      // A "profile" column that does not change from row to row names the line.
      double[] values = table.sampleOf(distance.index());
      if (!distance.numeric()
          || (values.length > 1 && values[0] == values[1] && distance.isCalled("profile"))) {
        mapping = mapping.with(LINE, distance);
      }
    }
    List<Point2> points = points(table, mapping.column(X), mapping.column(Y));
    boolean other =
        MapColumns.isOfHoles(table)
            || MapColumns.hasColumn(table, "depth", "water depth", "trace", "cdp");
    boolean distinct = points.stream().distinct().count() > 0.7 * points.size();
    boolean sure =
        !other
            && distinct
            && (named || (isLine(points) && (mapping.has(DISTANCE) || isEvenLine(table, points))));
    return Optional.of(new Proposal(mapping, sure ? Confidence.CERTAIN : Confidence.GUESS));
  }

  private static Optional<Proposal> byValues(Table table) {
    List<Column> numeric =
        new ArrayList<>(table.columns().stream().filter(Column::numeric).toList());
    ColumnMapping mapping = ColumnMapping.EMPTY;
    if (numeric.size() > 2 && counts(table.sampleOf(numeric.get(0).index()))) {
      mapping = mapping.with(NUMBER, numeric.remove(0));
    }
    if (numeric.size() < 2 || numeric.size() > 4) {
      return Optional.empty();
    }
    int first =
        IntStream.range(0, numeric.size() - 1)
            .filter(i -> isOnMap(table, numeric.get(i)) && isOnMap(table, numeric.get(i + 1)))
            .findFirst()
            .orElse(0);
    Column x = numeric.remove(first);
    Column y = numeric.remove(first);
    mapping = mapping.with(X, x).with(Y, y);
    List<Point2> points = points(table, x.index(), y.index());
    if (points.size() < 2) {
      return Optional.empty();
    }
    double[] along = MapPath.through(points, 0).distance();
    for (Column column : numeric) {
      double[] values = table.sampleOf(column.index());
      boolean measures =
          values.length == along.length
              && IntStream.range(1, along.length)
                  .allMatch(i -> Math.abs((values[i] - values[0]) / along[i] - 1) < 0.2);
      mapping = mapping.with(measures && !mapping.has(DISTANCE) ? DISTANCE : ELEVATION, column);
    }
    boolean likely =
        isOnMap(table, x)
            && isOnMap(table, y)
            && isLine(points)
            && (mapping.has(DISTANCE) || isEvenLine(table, points));
    return Optional.of(new Proposal(mapping, likely ? Confidence.LIKELY : Confidence.GUESS));
  }

  private static boolean counts(double[] values) {
    return values.length > 1
        && values[0] == 1
        && IntStream.range(1, values.length).allMatch(i -> values[i] == i + 1);
  }

  private static boolean isOnMap(Table table, Column column) {
    return Math.abs(table.sampleOf(column.index())[0]) > Curtain.MAP_COORDINATE;
  }

  private static List<Point2> points(Table table, int x, int y) {
    return table.sample().stream()
        .map(row -> new Point2(row.numberOrNaN(x), row.numberOrNaN(y)))
        .filter(point -> Double.isFinite(point.x() + point.y()))
        .toList();
  }

  private static boolean isLine(List<Point2> points) {
    int last = points.size() - 1;
    return last > 0
        && MapPath.through(points, 0).distance()[last]
            < 1.5 * points.get(0).distanceTo(points.get(last));
  }

  /** The first row of a large grid is an even line too, so a long table does not count. */
  private static boolean isEvenLine(Table table, List<Point2> points) {
    double[] steps =
        IntStream.range(1, points.size())
            .mapToDouble(i -> points.get(i).distanceTo(points.get(i - 1)))
            .sorted()
            .toArray();
    return steps[steps.length * 9 / 10] < 2 * steps[steps.length / 10]
        && table.file().toFile().length() < 100_000;
  }

  @Override
  public Draft draft(Table table, ColumnMapping mapping, Progress progress) throws IOException {
    return ElectrodeDraft.of(table.file(), lines(table, mapping, progress));
  }

  @Override
  public FileSummary summarise(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    List<SurveyLine> lines = lines(table, mapping, progress);
    return new Summary(
        "electrodes",
        lines.stream().mapToInt(line -> line.stations().size()).sum(),
        lines.stream().map(SurveyLine::name).filter(name -> !name.isEmpty()).toList(),
        table.warnings());
  }

  private static List<SurveyLine> lines(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    SourceFrame frame = MapColumns.frame(table, mapping, mapping.lengthUnit(ELEVATION));
    boolean degrees = MapColumns.inDegrees(table, mapping);
    Map<String, List<Station>> stations = new LinkedHashMap<>();
    for (Row row : table.rows(progress)) {
      // An electrode that was not surveyed lies between its neighbours.
      if (Double.isNaN(row.number(mapping.column(X)))
          && Double.isNaN(row.number(mapping.column(Y)))) {
        continue;
      }
      Station station =
          new Station(
              row.requiredNumber(mapping.column(X)),
              row.requiredNumber(mapping.column(Y)),
              row.number(mapping.column(ELEVATION)),
              row.number(mapping.column(DISTANCE)) * MapColumns.distanceScale(mapping),
              row.numberOrNaN(mapping.column(NUMBER)));
      if (degrees && (Math.abs(station.y()) > 90 || Math.abs(station.x()) > 360)) {
        throw row.fault(
            "these are not decimal degrees of longitude and latitude; check the columns");
      }
      stations
          .computeIfAbsent(row.text(mapping.column(LINE)), name -> new ArrayList<>())
          .add(station);
    }
    List<SurveyLine> lines =
        stations.entrySet().stream()
            .filter(line -> line.getValue().stream().map(Station::onMap).distinct().count() > 1)
            .map(line -> new SurveyLine(line.getKey(), line.getValue(), frame, table.file()))
            .toList();
    if (lines.isEmpty()) {
      throw new BadFileException(
          table.file(), "a line needs two or more electrodes at different places");
    }
    return lines;
  }
}
