package org.talik.model.format.section;

import static org.talik.model.format.section.MapColumns.DISTANCE;
import static org.talik.model.format.section.MapColumns.ELEVATION;
import static org.talik.model.format.section.MapColumns.X;
import static org.talik.model.format.section.MapColumns.Y;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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

/** A table with a row for each cell centre of a section. */
final class SectionTable implements TableUse {
  static final ColumnRole DEPTH =
      ColumnRole.optional("depth", "Depth", Measure.LENGTH, "depth", "tiefe", "zdepth");
  static final ColumnRole GROUND =
      ColumnRole.optional(
          "ground",
          "Ground elevation",
          Measure.LENGTH,
          "ground",
          "surface",
          "topo",
          "topography",
          "surface elevation",
          "dem");
  static final ColumnRole VALUE =
      ColumnRole.optional(
          "value",
          "Value",
          Measure.NUMBER,
          "value",
          "val",
          "conductivity",
          "chargeability",
          "sigma",
          "ip");
  static final ColumnRole LOG_VALUE =
      ColumnRole.optional("log-value", "Log10 of the value", Measure.NUMBER);

  @Override
  public String name() {
    return "section";
  }

  @Override
  public String label() {
    return "Inverted section";
  }

  @Override
  public List<ColumnRole> roles() {
    return List.of(DISTANCE, DEPTH, ELEVATION, VALUE, LOG_VALUE, GROUND, X, Y);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    if (!table.hasHeadings()) {
      return byValues(table);
    }
    List<Column> columns = table.columns();
    ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
    Optional<Column> named =
        valueColumn(table, CellArrays::isResistivity)
            .or(() -> valueColumn(table, CellArrays::isVelocity));
    if (named.isPresent()) {
      mapping = mapping.with(VALUE, named.get());
    }
    // Without a third coordinate, x runs along the line and y is up.
    if (mapping.has(Y)
        && !mapping.has(DEPTH)
        && !mapping.has(ELEVATION)
        && columns.get(mapping.column(Y)).isCalled("y")) {
      mapping = mapping.with(ELEVATION, columns.get(mapping.column(Y)));
    }
    if (mapping.has(X)
        && !mapping.has(DISTANCE)
        && (!mapping.has(Y) || isZero(table.sampleOf(mapping.column(Y))))) {
      mapping =
          (mapping.has(Y) ? mapping.without(columns.get(mapping.column(Y))) : mapping)
              .with(DISTANCE, columns.get(mapping.column(X)));
    }
    if (!(mapping.has(DISTANCE) || mapping.has(X))
        || !(mapping.has(DEPTH) || mapping.has(ELEVATION))
        || !(mapping.has(VALUE) || mapping.has(LOG_VALUE))) {
      return Optional.empty();
    }
    boolean yIsNorthing =
        mapping.has(ELEVATION)
            && Math.abs(table.sampleOf(mapping.column(ELEVATION))[0]) > Curtain.MAP_COORDINATE;
    boolean gridOfValues =
        named.isEmpty()
            && mapping.has(ELEVATION)
            && columns.get(mapping.column(ELEVATION)).isCalled("y");
    return Optional.of(
        new Proposal(
            mapping,
            MapColumns.isOfHoles(table)
                    || MapColumns.isOfReadings(table)
                    || yIsNorthing
                    || gridOfValues
                ? Confidence.GUESS
                : Confidence.CERTAIN));
  }

  private static boolean isZero(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 0);
  }

  private static Optional<Column> valueColumn(Table table, Predicate<String> named) {
    return table.columns().stream()
        .filter(column -> column.numeric() && named.test(column.heading() + " " + column.unit()))
        .min(Comparator.comparing(column -> CellArrays.isLogarithm(column.heading())));
  }

  /** Layers that thicken away from zero are a model's; a terrain's rows are evenly spaced. */
  private static Optional<Proposal> byValues(Table table) {
    if (table.columns().size() < 3
        || !table.columns().stream().limit(3).allMatch(Column::numeric)) {
      return Optional.empty();
    }
    double[] vertical = table.sampleOf(1);
    double[] levels = Arrays.stream(vertical).map(Math::abs).sorted().distinct().toArray();
    boolean layered =
        levels.length >= 3
            && 3 * levels.length <= vertical.length
            && levels[0] <= levels[1] - levels[0]
            && levels[levels.length - 1] - levels[levels.length - 2]
                > 1.04 * (levels[1] - levels[0])
            && IntStream.range(2, levels.length)
                .allMatch(i -> levels[i] - levels[i - 1] > 0.98 * (levels[i - 1] - levels[i - 2]));
    return Optional.of(
        new Proposal(
            ColumnMapping.inOrder(table, DISTANCE, layered ? DEPTH : ELEVATION, VALUE),
            layered && table.columns().size() == 3 ? Confidence.LIKELY : Confidence.GUESS));
  }

  @Override
  public Draft draft(Table table, ColumnMapping mapping, Progress progress) throws IOException {
    SectionRows rows = new SectionRows(table, mapping, progress);
    return SectionDraft.of(table.file(), rows.section(), rows.frame());
  }

  @Override
  public FileSummary summarise(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    return CellSummary.of(new SectionRows(table, mapping, progress).stored(), table.warnings());
  }
}
