package org.talik.model.format.well;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.space.LengthUnit;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Confidence;
import org.talik.model.table.Proposal;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.table.TableUse;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;

/** A kind of table that describes wells. */
abstract class WellUse implements TableUse {
  private final String name;
  private final String label;
  private final List<ColumnRole> roles;

  /** {@code depthLast} is the greatest depth of any hole, in the file's unit. */
  public record Summary(
      String kind,
      String description,
      int wells,
      int positioned,
      double depthLast,
      @Nullable String depthUnit,
      List<String> warnings)
      implements FileSummary {}

  WellUse(String name, String label, ColumnRole... roles) {
    this.name = name;
    this.label = label;
    this.roles = List.of(roles);
  }

  abstract WellFile read(WellTable table, Progress progress) throws IOException;

  @Override
  public String name() {
    return name;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public List<ColumnRole> roles() {
    return roles;
  }

  @Override
  public Draft draft(Table table, ColumnMapping mapping, Progress progress) throws IOException {
    return new WellDraft(read(new WellTable(table, mapping, roles), progress));
  }

  @Override
  public FileSummary summarise(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    WellFile file = read(new WellTable(table, mapping, roles), progress);
    LengthUnit unit = file.frame().verticalUnit();
    return new Summary(
        "well-" + name,
        file.description(),
        file.wells().size(),
        (int) file.wells().stream().filter(Well::positioned).count(),
        file.wells().stream().mapToDouble(Well::totalDepth).max().orElse(0),
        unit == null ? null : unit.symbol(),
        Stream.concat(table.warnings().stream(), file.remarks().warnings().stream()).toList());
  }

  /** Whether the file's name, or its sheet's, has a word that matches a pattern. */
  static boolean isCalled(Table table, String words) {
    String sheet = table.sheets().isEmpty() ? "" : table.sheets().get(table.layout().sheet());
    return Pattern.compile("(?i)(?<![a-z])(?:well)?(?:" + words + ")(?![a-z])")
        .matcher(table.file().getFileName() + " " + sheet)
        .find();
  }

  /** Whether its columns are numbers and text as in a pattern of {@code n} and {@code t}. */
  static boolean isShaped(Table table, String pattern) {
    return table.columns().stream()
        .map(column -> column.numeric() ? "n" : "t")
        .collect(Collectors.joining())
        .matches(pattern);
  }

  /** Gives a role that found no synonym the first free column whose heading matches a pattern. */
  static ColumnMapping orMatching(
      ColumnMapping mapping, Table table, ColumnRole role, String pattern) {
    return table.columns().stream()
        .filter(column -> !mapping.has(role) && !mapping.columns().containsValue(column.index()))
        .filter(column -> column.name().matches("(?i)" + pattern))
        .findFirst()
        .map(column -> mapping.with(role, column))
        .orElse(mapping);
  }

  /** The share of the sampled rows that name a hole not named before. */
  static double shareOfNewNames(Table table, ColumnMapping mapping) {
    List<Row> rows = table.sample();
    return rows.stream().map(row -> row.text(mapping.column(WellRoles.WELL))).distinct().count()
        / (double) rows.size();
  }

  static Optional<Proposal> proposal(ColumnMapping mapping, Confidence confidence) {
    return Optional.of(new Proposal(mapping, confidence));
  }
}
