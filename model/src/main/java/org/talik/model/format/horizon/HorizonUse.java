package org.talik.model.format.horizon;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Proposal;
import org.talik.model.table.Table;
import org.talik.model.table.TableUse;
import org.talik.model.task.Progress;

/** A table of a horizon's picks, placed by map position or by inline and crossline. */
final class HorizonUse implements TableUse {
  static final ColumnRole X =
      ColumnRole.optional(
          "x",
          "Easting",
          Measure.POSITION,
          "easting",
          "east",
          "x",
          "xutm",
          "utmx",
          "cdpx",
          "xcoord",
          "longitude",
          "lon");
  static final ColumnRole Y =
      ColumnRole.optional(
          "y",
          "Northing",
          Measure.POSITION,
          "northing",
          "north",
          "y",
          "yutm",
          "utmy",
          "cdpy",
          "ycoord",
          "latitude",
          "lat");
  static final ColumnRole INLINE =
      ColumnRole.optional("inline", "Inline", Measure.NUMBER, "inline", "iline", "inl", "il");
  static final ColumnRole CROSSLINE =
      ColumnRole.optional(
          "crossline", "Crossline", Measure.NUMBER, "crossline", "xline", "crl", "xl");
  static final ColumnRole TIME =
      ColumnRole.optional(
          "time", "Two-way time", Measure.TIME, "twt", "twtt", "twowaytime", "time", "t");
  static final ColumnRole ELEVATION =
      ColumnRole.optional("elevation", "Elevation", Measure.LENGTH, "elevation", "elev");
  static final ColumnRole DEPTH =
      ColumnRole.optional("depth", "Depth", Measure.LENGTH, "depth", "tvdss", "tvd");
  static final ColumnRole Z = ColumnRole.optional("z", "Time or depth", Measure.NUMBER, "z");
  static final ColumnRole CONFIDENCE =
      ColumnRole.optional("confidence", "Confidence", Measure.NUMBER, "confidence");
  static final ColumnRole NAME =
      ColumnRole.optional(
          "name", "Horizon name", Measure.TEXT, "horizon", "horizonname", "surface");
  static final ColumnRole LINE =
      ColumnRole.optional("line", "2D line", Measure.TEXT, "line", "linename");

  /** Of several, the first gives the level. */
  static final List<ColumnRole> LEVELS = List.of(TIME, ELEVATION, DEPTH, Z);

  private static final Pattern SEISMIC =
      Pattern.compile("(?i)(?<![a-z])(twt|two.?way|horizon)(?![a-z])");
  private static final List<String> OF_WELLS =
      List.of("well", "wellname", "uwi", "hole", "holeid", "bhid", "md", "measureddepth");
  private static final double LARGEST_LINE_NUMBER = 100_000;

  /** What {@code talik info} says of a horizon table. */
  record Summary(String kind, long picks, double min, double max, List<String> warnings)
      implements FileSummary {}

  @Override
  public String name() {
    return "horizon";
  }

  @Override
  public String label() {
    return "Horizon";
  }

  @Override
  public List<ColumnRole> roles() {
    return List.of(X, Y, INLINE, CROSSLINE, TIME, ELEVATION, DEPTH, Z, CONFIDENCE, NAME, LINE);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    return table.hasHeadings() ? byHeadings(table) : byValues(table);
  }

  @Override
  public Draft draft(Table table, ColumnMapping mapping, Progress progress) throws IOException {
    HorizonRows rows = HorizonRows.read(table, mapping, progress);
    boolean belowSeaLevel =
        mapping.has(DEPTH) && table.columns().get(mapping.column(DEPTH)).isCalled("tvdss");
    return new HorizonDraft(
        table.file(),
        rows,
        rows.statedFrame(),
        belowSeaLevel
            ? new HorizonChoices(null, null, null, null, 0.0, null)
            : HorizonChoices.NONE);
  }

  @Override
  public FileSummary summarise(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    DoubleSummaryStatistics values = HorizonRows.read(table, mapping, progress).values();
    return new Summary(
        "horizon", values.getCount(), values.getMin(), values.getMax(), table.warnings());
  }

  private Optional<Proposal> byHeadings(Table table) {
    ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
    boolean numbered = mapping.has(INLINE) && mapping.has(CROSSLINE);
    long levels = LEVELS.stream().filter(mapping::has).count();
    if (levels == 0
        || !(numbered || (mapping.has(X) && mapping.has(Y)))
        || table.columns().stream()
            .anyMatch(column -> OF_WELLS.stream().anyMatch(column::isCalled))) {
      return Optional.empty();
    }
    boolean seismic =
        Stream.concat(table.preamble().stream(), table.columns().stream().map(Column::heading))
            .anyMatch(text -> SEISMIC.matcher(text).find());
    boolean timeInZ =
        mapping.has(Z)
            && ColumnUnit.parse(table.columns().get(mapping.column(Z)).unit())
                .filter(Measure.TIME.units()::contains)
                .isPresent();
    boolean nothingElse = levels == 1 && mapping.columns().size() == table.columns().size();
    Confidence confidence = Confidence.GUESS;
    if (numbered || (seismic && levels == 1)) {
      confidence = Confidence.CERTAIN;
    } else if (nothingElse && (mapping.has(TIME) || mapping.has(DEPTH) || timeInZ)) {
      confidence = Confidence.LIKELY;
    }
    return Optional.of(new Proposal(mapping, confidence));
  }

  /** Columns of words are passed over, as in {@code INLINE : 100 XLINE : 300 x y z}. */
  private static Optional<Proposal> byValues(Table table) {
    List<Column> numeric = table.columns().stream().filter(Column::numeric).toList();
    if (numeric.size() == 3 && table.columns().size() == 3) {
      List<ColumnRole> order =
          areLineNumbers(table, numeric.subList(0, 2))
              ? List.of(INLINE, CROSSLINE, Z)
              : List.of(X, Y, Z);
      boolean titled = table.preamble().stream().anyMatch(text -> SEISMIC.matcher(text).find());
      return Optional.of(
          new Proposal(mapped(order, numeric), titled ? Confidence.LIKELY : Confidence.GUESS));
    }
    if (numeric.size() != 5) {
      return Optional.empty();
    }
    return Stream.of(List.of(INLINE, CROSSLINE, X, Y, Z), List.of(X, Y, INLINE, CROSSLINE, Z))
        .filter(
            order ->
                areLineNumbers(
                    table, numeric.subList(order.indexOf(INLINE), order.indexOf(INLINE) + 2)))
        .filter(
            order ->
                Math.abs(table.sampleOf(numeric.get(order.indexOf(Y)).index())[0])
                    > LARGEST_LINE_NUMBER)
        .findFirst()
        .map(order -> new Proposal(mapped(order, numeric), Confidence.LIKELY));
  }

  private static boolean areLineNumbers(Table table, List<Column> columns) {
    return columns.stream()
        .flatMapToDouble(column -> Arrays.stream(table.sampleOf(column.index())))
        .allMatch(value -> value == Math.rint(value) && value >= 0 && value < LARGEST_LINE_NUMBER);
  }

  private static ColumnMapping mapped(List<ColumnRole> roles, List<Column> columns) {
    ColumnMapping mapping = ColumnMapping.EMPTY;
    for (int i = 0; i < roles.size(); i++) {
      mapping = mapping.with(roles.get(i), columns.get(i));
    }
    return mapping;
  }
}
