package org.talik.model.diffractor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.space.Point3;

/** Writes diffractors as CSV. */
public final class DiffractorTable {
  private static final List<String> HEADER =
      List.of(
          "name",
          "x",
          "y",
          "z",
          "status",
          "sigma_x_m",
          "sigma_y_m",
          "sigma_z_m",
          "rms_ms",
          "picks",
          "gathers",
          "synthetic",
          "notes");

  private DiffractorTable() {}

  public static void write(Path file, List<Diffractor> diffractors, boolean synthetic)
      throws BadFileException {
    CsvFile.write(file, HEADER, diffractors.stream().map(diffractor -> row(diffractor, synthetic)));
  }

  private static List<String> row(Diffractor diffractor, boolean synthetic) {
    List<String> cells = new ArrayList<>(List.of(CsvFile.text(diffractor.name())));
    addMetres(cells, diffractor.position());
    Location location = diffractor.location();
    if (location == null) {
      cells.addAll(List.of("not solved", "", "", "", "", "", ""));
    } else {
      cells.add(location.ambiguous() ? "ambiguous" : "located");
      addMetres(cells, location.sigma());
      cells.add(CsvFile.number(1000 * location.rms(), 2));
      cells.add(Integer.toString(location.residuals().length - location.rejected().size()));
      cells.add(Integer.toString(location.supportingGathers()));
    }
    cells.add(synthetic ? "yes" : "no");
    cells.add(CsvFile.text(diffractor.notes()));
    return cells;
  }

  private static void addMetres(List<String> cells, Point3 point) {
    DoubleStream.of(point.x(), point.y(), point.z())
        .forEach(metres -> cells.add(CsvFile.number(metres, 1)));
  }
}
