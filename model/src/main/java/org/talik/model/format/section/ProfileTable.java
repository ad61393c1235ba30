package org.talik.model.format.section;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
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

/** A table by distance along a line: a borehole's resistivity log, a boundary, or the ground. */
final class ProfileTable implements TableUse {
  private static final ColumnRole ALONG =
      ColumnRole.required("distance", "Distance along the line", Measure.LENGTH, "distance", "x");
  private static final ColumnRole HEIGHT =
      ColumnRole.required("z", "Height, positive up", Measure.LENGTH, "z", "elevation", "height");
  private static final ColumnRole VALUE =
      ColumnRole.required("resistivity", "Resistivity (Ω·m)", Measure.NUMBER, "rho", "res");

  private record Summary(String kind, int points, List<String> warnings) implements FileSummary {}

  private final ProfileDraft.Kind kind;

  ProfileTable(ProfileDraft.Kind kind) {
    this.kind = kind;
  }

  @Override
  public String name() {
    return "line-" + kind.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String label() {
    return kind.label();
  }

  @Override
  public List<ColumnRole> roles() {
    return kind == ProfileDraft.Kind.LOG ? List.of(ALONG, HEIGHT, VALUE) : List.of(ALONG, HEIGHT);
  }

  /** Such tables look like many others, so only the plainest cases are claimed. */
  @Override
  public Optional<Proposal> propose(Table table) {
    String name = table.file().getFileName().toString().toLowerCase(Locale.ROOT);
    boolean bare =
        !table.hasHeadings()
            && table.columns().size() == roles().size()
            && table.columns().stream().allMatch(Column::numeric);
    ColumnMapping inOrder = ColumnMapping.inOrder(table, roles().toArray(ColumnRole[]::new));
    return switch (kind) {
      case LOG ->
          Optional.of(new Proposal(inOrder, Confidence.CERTAIN))
              .filter(
                  any ->
                      bare
                          && name.endsWith(".xzr")
                          && Arrays.stream(table.sampleOf(0)).distinct().count()
                              <= 1 + table.sample().size() / 20);
      case BOUNDARY ->
          Optional.of(new Proposal(inOrder, Confidence.LIKELY))
              .filter(
                  any ->
                      bare
                          && name.matches(".*\\.x[yz]")
                          && Arrays.stream(table.sampleOf(1)).allMatch(z -> z < 0 && z > -5000));
      case GROUND ->
          Proposal.byHeadings(table, roles())
              .filter(
                  any ->
                      name.contains("topo")
                          && table.columns().size() <= 3
                          && !MapColumns.hasColumn(table, "y", "northing"));
    };
  }

  @Override
  public Draft draft(Table table, ColumnMapping mapping, Progress progress) throws IOException {
    double[][] columns =
        table.numbers(progress, roles().stream().mapToInt(mapping::column).toArray());
    List<ProfileDraft.Row> rows =
        IntStream.range(0, columns[0].length)
            .filter(i -> Arrays.stream(columns).allMatch(column -> Double.isFinite(column[i])))
            .mapToObj(
                i ->
                    new ProfileDraft.Row(
                        columns[0][i],
                        columns[1][i],
                        kind == ProfileDraft.Kind.LOG ? columns[2][i] : Double.NaN))
            .toList();
    if (rows.size() < 2) {
      throw new BadFileException(
          table.file(), "it has fewer than two rows of numbers; check the columns");
    }
    List<String> warnings = new ArrayList<>(table.warnings());
    if (rows.size() < columns[0].length) {
      warnings.add(
          (columns[0].length - rows.size()) + " of its rows lack a number and were left out.");
    }
    return new ProfileDraft(
        table.file(),
        kind,
        rows,
        warnings,
        SourceFrame.UNSTATED.withUnits(mapping.lengthUnit(ALONG), mapping.lengthUnit(HEIGHT)),
        null,
        kind != ProfileDraft.Kind.GROUND && rows.stream().allMatch(row -> row.height() <= 0));
  }

  @Override
  public FileSummary summarise(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    ProfileDraft draft = (ProfileDraft) draft(table, mapping, progress);
    return new Summary(name(), draft.rows().size(), draft.warnings());
  }
}
