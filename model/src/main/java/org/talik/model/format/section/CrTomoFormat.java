package org.talik.model.format.section;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/**
 * A CRTomo model: the cell count and the misfit, then x, z and log10 resistivity at each centre.
 */
final class CrTomoFormat implements Format {
  @Override
  public String name() {
    return "CRTomo model";
  }

  @Override
  public boolean recognises(FileHead head) {
    List<double[]> rows =
        head.text()
            .lines()
            .filter(line -> !line.isBlank())
            .limit(5)
            .map(line -> Decimals.row(line).orElse(new double[0]))
            .toList();
    if (rows.size() < 5 || rows.get(0).length < 1 || rows.get(0).length > 2) {
      return false;
    }
    double count = rows.get(0)[0];
    // Other lists start with a count too, but have no misfit beside it and another extension.
    boolean marked =
        String.valueOf(head.file()).toLowerCase(Locale.ROOT).endsWith(".mag")
            || (rows.get(0).length == 2 && rows.get(0)[1] != Math.rint(rows.get(0)[1]));
    return marked
        && count >= 4
        && count == Math.rint(count)
        && rows.stream().skip(1).allMatch(row -> row.length == 3 && !(Math.abs(row[2]) > 12));
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    return CellSummary.of(resistivity(read(file)), List.of());
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    List<double[]> rows = read(file);
    double[] height = rows.stream().mapToDouble(row -> row[1]).toArray();
    Mesh mesh =
        Centres.mesh(
            rows.stream().mapToDouble(row -> row[0]).toArray(),
            height,
            Arrays.stream(height).allMatch(z -> z < 0));
    List<String> assumptions =
        List.of(
            "The file gives cell centres and log10 resistivity; the edges are worked out, and any padding cells are kept.");
    return SectionDraft.of(
        file,
        new FileSection(
            mesh.section(Mesh.EASTWARD, resistivity(rows)), false, assumptions, List.of()),
        SourceFrame.UNSTATED);
  }

  private static List<CellProperty> resistivity(List<double[]> rows) {
    return List.of(
        new CellProperty(
            Quantity.RESISTIVITY,
            rows.stream().mapToDouble(row -> Math.pow(10, row[2])).toArray()));
  }

  private static List<double[]> read(Path file) throws IOException {
    List<String> lines = TextFile.lines(file);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Optional<double[]> parsed = Decimals.row(lines.get(i));
      if (parsed.isPresent() && parsed.get().length == 0) {
        continue;
      }
      double[] row = parsed.orElse(new double[0]);
      if (rows.isEmpty()
          ? row.length == 0
          : (row.length != 3 || !Double.isFinite(row[0] + row[1]))) {
        throw BadFileException.atLine(
            file, i + 1, "a cell needs x, z and log10 resistivity; the file may be damaged");
      }
      rows.add(row);
    }
    long declared = (long) rows.remove(0)[0];
    if (declared != rows.size()) {
      throw new BadFileException(
          file,
          "its first line declares "
              + declared
              + " cells but it lists "
              + rows.size()
              + "; it may have been cut short");
    }
    return rows;
  }
}
