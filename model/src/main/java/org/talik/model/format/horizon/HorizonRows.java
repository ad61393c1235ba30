package org.talik.model.format.horizon;

import static org.talik.model.format.horizon.HorizonUse.CONFIDENCE;
import static org.talik.model.format.horizon.HorizonUse.CROSSLINE;
import static org.talik.model.format.horizon.HorizonUse.DEPTH;
import static org.talik.model.format.horizon.HorizonUse.ELEVATION;
import static org.talik.model.format.horizon.HorizonUse.INLINE;
import static org.talik.model.format.horizon.HorizonUse.LINE;
import static org.talik.model.format.horizon.HorizonUse.NAME;
import static org.talik.model.format.horizon.HorizonUse.TIME;
import static org.talik.model.format.horizon.HorizonUse.X;
import static org.talik.model.format.horizon.HorizonUse.Y;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.crs.StatedFrame;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.horizon.GridStations;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** The picks of a horizon table, in the file's own coordinates and values. */
final class HorizonRows implements HorizonSource {
  /** What interpretation programs write where there is no pick, besides huge numbers. */
  private static final Set<Double> MARKERS =
      Set.of(-999.25, -999.99, -9999.0, -9999.25, -9999.99, -99999.0, 99999.0, -32767.0, -32768.0);

  private static final double LARGEST_LEVEL = 900_000;
  private static final int MOST_HORIZONS = 200;

  private final Table table;
  private final ColumnMapping mapping;
  private final ColumnRole level;
  private final List<Column> extras;
  private final Map<String, List<Pick>> byName = new LinkedHashMap<>();
  private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
  private int unpicked;

  private HorizonRows(Table table, ColumnMapping mapping, ColumnRole level) {
    this.table = table;
    this.mapping = mapping;
    this.level = level;
    extras =
        table.columns().stream()
            .filter(column -> column.numeric() && !column.heading().isEmpty())
            .filter(column -> !mapping.columns().containsValue(column.index()))
            .toList();
  }

  static HorizonRows read(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    Optional<ColumnRole> level = HorizonUse.LEVELS.stream().filter(mapping::has).findFirst();
    if (level.isEmpty()) {
      throw new BadFileException(
          table.file(),
          "a horizon needs a column for one of time, depth, elevation or z; choose one");
    }
    HorizonRows rows = new HorizonRows(table, mapping, level.get());
    if (!rows.hasPositions() && !rows.hasLineNumbers()) {
      throw new BadFileException(
          table.file(),
          "a horizon needs columns for x and y, or for inline and crossline; choose them");
    }
    table.forEachRow(progress, rows::take);
    if (rows.byName.isEmpty()) {
      throw new BadFileException(
          table.file(), "no row has a pick in " + rows.levelColumn().label());
    }
    return rows;
  }

  private void take(Row row) throws BadFileException {
    double value = row.number(mapping.column(level));
    if (!(Math.abs(value) < LARGEST_LEVEL) || MARKERS.contains(value)) {
      unpicked++;
      return;
    }
    float[] more = new float[extras.size()];
    for (int i = 0; i < more.length; i++) {
      double extra = row.numberOrNaN(extras.get(i).index());
      more[i] = Math.abs(extra) < 1e29 ? (float) extra : Float.NaN;
    }
    double confidence = row.number(mapping.column(CONFIDENCE));
    Pick pick =
        new Pick(
            coordinate(row, X),
            coordinate(row, Y),
            lineNumber(row, INLINE),
            lineNumber(row, CROSSLINE),
            row.text(mapping.column(LINE)),
            value,
            Double.isNaN(confidence) ? 1 : (float) Math.max(0, Math.min(1, confidence)),
            more);
    byName.computeIfAbsent(row.text(mapping.column(NAME)), name -> new ArrayList<>()).add(pick);
    if (byName.size() > MOST_HORIZONS) {
      throw row.fault(
          "the table names over " + MOST_HORIZONS + " horizons; check which column holds the name");
    }
    values.accept(value);
  }

  private double coordinate(Row row, ColumnRole role) throws BadFileException {
    double value = hasPositions() ? row.requiredNumber(mapping.column(role)) : Double.NaN;
    if (Math.abs(value) > 1e9) {
      throw row.fault(
          row.text(mapping.column(role)) + " is not a map coordinate; correct or remove the row");
    }
    return value;
  }

  private int lineNumber(Row row, ColumnRole role) throws BadFileException {
    double number = hasLineNumbers() ? row.requiredNumber(mapping.column(role)) : 0;
    if (Math.abs(number - Math.rint(number)) > 0.01 || Math.abs(number) > 1e9) {
      throw row.fault(
          "the "
              + role.name()
              + " "
              + row.text(mapping.column(role))
              + " is not a whole line number; check the columns");
    }
    return (int) Math.rint(number);
  }

  private Column levelColumn() {
    return table.columns().get(mapping.column(level));
  }

  private Optional<ColumnUnit> levelUnit() {
    return mapping.unit(level).or(() -> ColumnUnit.parse(levelColumn().unit()));
  }

  SourceFrame statedFrame() throws IOException {
    SourceFrame units =
        new SourceFrame(
            null, mapping.lengthUnit(X), levelUnit().flatMap(ColumnUnit::length).orElse(null));
    SourceFrame frame =
        StatedFrame.beside(table.file()).or(new StatedFrame(units, null, List.of())).frame();
    return frame.crs() == null && isInDegrees() ? frame.withCrs(Crs.ofEpsg(4326)) : frame;
  }

  private boolean isInDegrees() {
    return hasPositions()
        && (mapping.unit(X).filter(ColumnUnit.DEGREE::equals).isPresent()
            || Stream.of("longitude", "lon")
                .anyMatch(table.columns().get(mapping.column(X))::isCalled));
  }

  @Override
  public String description() {
    return (byName.size() == 1 ? "Horizon, " : byName.size() + " horizons, ")
        + values.getCount()
        + " picks";
  }

  @Override
  public DoubleSummaryStatistics values() {
    return values;
  }

  @Override
  public Optional<LevelKind> statedKind() {
    if (level.equals(ELEVATION) || level.equals(DEPTH)) {
      return Optional.of(level.equals(DEPTH) ? LevelKind.DEPTH : LevelKind.ELEVATION);
    }
    return levelUnit()
        .map(
            unit ->
                switch (unit) {
                  case SECOND -> LevelKind.SECONDS;
                  case NANOSECOND -> LevelKind.NANOSECONDS;
                  case MILLISECOND -> LevelKind.MILLISECONDS;
                  default -> values.getAverage() < 0 ? LevelKind.ELEVATION : LevelKind.DEPTH;
                });
  }

  @Override
  public boolean saysTime() {
    return level.equals(TIME)
        || table.preamble().stream().anyMatch(line -> line.matches("(?i).*\\b(twt|two.?way)\\b.*"));
  }

  @Override
  public boolean hasPositions() {
    return mapping.has(X) && mapping.has(Y);
  }

  @Override
  public boolean hasLineNumbers() {
    return mapping.has(INLINE) && mapping.has(CROSSLINE);
  }

  @Override
  public Placed place(
      Project project,
      SourceFrame frame,
      @Nullable Layer numbering,
      List<Layer> carriers,
      Progress progress) {
    List<String> assumptions = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Project target = project;
    Function<Pick, Point2> position;
    if (numbering != null && numbering.data() instanceof Volume volume) {
      position = pick -> volume.grid().positionOf(pick.inline(), pick.crossline());
      assumptions.add("Placed by the inline and crossline numbers of " + numbering.name() + ".");
      if (byName.values().stream()
          .flatMap(List::stream)
          .noneMatch(
              pick -> new GridStations(volume.grid()).nearest(position.apply(pick)).isPresent())) {
        warnings.add(
            "None of its line numbers lies in "
                + numbering.name()
                + "; check that it is of the same survey, and the order of the columns.");
      }
    } else {
      Extent box =
          byName.values().stream()
              .flatMap(List::stream)
              .map(pick -> pick.position().at(0))
              .reduce(Extent.EMPTY, Extent::including, Extent::union);
      Placing placing = Placing.of(project, frame, box);
      UnaryOperator<Point2> mapper = placing.conversion().mapper();
      position = pick -> mapper.apply(pick.position());
      target = placing.project();
      placing.assumptions().stream()
          .filter(note -> !note.startsWith("Heights"))
          .forEach(assumptions::add);
      warnings.addAll(placing.warnings());
      if (isInDegrees() && Crs.ofEpsg(4326).equals(frame.crs())) {
        assumptions.add("Its degrees are taken to be WGS 84.");
      }
    }
    if (unpicked > 0) {
      assumptions.add(
          "Rows with no value, or with a marker such as -999.25 or 1e30, are left out: "
              + unpicked
              + ".");
    }
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<String, List<Pick>> named : byName.entrySet()) {
      progress.report((double) parts.size() / byName.size());
      List<Pick> picks =
          named.getValue().stream().map(pick -> pick.at(position.apply(pick))).toList();
      PickLayout layout = new PickLayout(picks, extras, warnings);
      parts.add(new Part(named.getKey(), layout.arrange(hasLineNumbers(), carriers)));
    }
    return new Placed(
        target,
        parts,
        numbering == null || numbering.positioned(),
        assumptions,
        warnings.stream().distinct().toList());
  }
}
