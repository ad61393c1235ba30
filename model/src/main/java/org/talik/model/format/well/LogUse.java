package org.talik.model.format.well;

import static org.talik.model.format.well.WellRoles.MEASURED_DEPTH;
import static org.talik.model.format.well.WellRoles.WELL;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.Confidence;
import org.talik.model.table.Numbers;
import org.talik.model.table.Proposal;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** Log curves as a table: a depth, and a curve in every other numeric column. */
final class LogUse extends WellUse {
  private static final Pattern MNEMONIC =
      Pattern.compile(
          "(?i)[sc]?gr|gamma.*|rhob|den|.*density|dtc?o?|dts|sonic|nphi|neu|cali?|sp|il[dm]|ll[ds]|rdep|rmed|pef?|phi[et]|vp|vs|qc|fs");

  LogUse() {
    super("curves", "Log curves", WELL, MEASURED_DEPTH);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
    // With a place on the map or along a line, depth belongs to a section or a grid.
    boolean placed =
        table.columns().stream()
            .anyMatch(column -> Stream.of("x", "easting", "distance").anyMatch(column::isCalled));
    if (!mapping.has(MEASURED_DEPTH)
        || curvesOf(table, mapping).isEmpty()
        || (placed && !mapping.has(WELL))) {
      return Optional.empty();
    }
    boolean logs =
        isCalled(table, "logs?")
            || table.columns().stream()
                .anyMatch(column -> MNEMONIC.matcher(column.name()).matches());
    return proposal(mapping, logs ? Confidence.LIKELY : Confidence.GUESS);
  }

  @Override
  WellFile read(WellTable table, Progress progress) throws IOException {
    List<WellTable.Hole> holes = table.holes(progress);
    List<Column> columns = curvesOf(table.table(), table.mapping());
    for (WellTable.Hole hole : holes) {
      double[] depths = new double[hole.entries().size()];
      for (int i = 0; i < depths.length; i++) {
        depths[i] = hole.entries().get(i).value(MEASURED_DEPTH);
      }
      hole.well()
          .curves
          .addAll(
              Curves.of(
                  depths,
                  columns.stream()
                      .map(
                          column ->
                              new Curves.Samples(
                                  column.name().isEmpty() ? column.label() : column.name(),
                                  column.unit(),
                                  hole.entries().stream()
                                      .mapToDouble(entry -> entry.measurement(column.index()))
                                      .toArray()))
                      .toList()));
    }
    return table.toFile(
        Remarks.count(columns.size(), "log curve") + "…",
        holes.stream().filter(hole -> !hole.well().curves.isEmpty()).toList(),
        false);
  }

  /** A column that is empty in the sampled rows may be a curve that starts deeper. */
  private static List<Column> curvesOf(Table table, ColumnMapping mapping) {
    List<Row> sample = table.sample();
    return table.columns().stream()
        .limit(WellTable.period(table))
        .filter(column -> !mapping.columns().containsValue(column.index()))
        .filter(
            column ->
                column.numeric()
                    || sample.stream().allMatch(row -> Numbers.isMissing(row.text(column.index()))))
        .toList();
  }
}
