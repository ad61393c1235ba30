package org.talik.model.velocity;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point2;
import org.talik.model.space.Scatter;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** Stacking velocities as a table with a row for each pick. */
public final class VelocityTable {
  private static final List<String> COLUMNS =
      List.of("x", "y", "datum", "time_ms", "velocity_m_s", "interval_m_s", "depth_m");

  private VelocityTable() {}

  public static void write(Path file, StackingVelocities velocities) throws IOException {
    CsvFile.write(file, COLUMNS, velocities.functions().stream().flatMap(VelocityTable::rows));
  }

  private static Stream<List<String>> rows(VelocityFunction function) {
    double[] intervals = function.intervals();
    VelocityModel model = function.model("");
    return IntStream.range(0, intervals.length)
        .mapToObj(
            k -> {
              VelocityPick pick = function.picks().get(k);
              return List.of(
                  CsvFile.number(function.place().x(), 3),
                  CsvFile.number(function.place().y(), 3),
                  CsvFile.number(function.datum(), 3),
                  CsvFile.significant(1000 * pick.time(), 7),
                  CsvFile.significant(pick.velocity(), 6),
                  CsvFile.significant(intervals[k], 6),
                  CsvFile.number(model.depthAt(pick.time()), 2));
            });
  }

  /** Reads the columns time_ms and velocity_m_s, and x, y and datum where there are any. */
  public static StackingVelocities read(Path file) throws IOException {
    Table table = Table.read(file);
    List<String> names =
        table.columns().stream()
            .map(
                column ->
                    column
                        .heading()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z]+", " ")
                        .strip()
                        .replace(' ', '_'))
            .toList();
    int[] at = COLUMNS.stream().mapToInt(names::indexOf).toArray();
    if (at[3] < 0 || at[4] < 0) {
      throw new BadFileException(
          file,
          "a table of velocities needs the columns time_ms and velocity_m_s, and x and y if it holds several functions");
    }
    Map<Point2, VelocityFunction> functions = new LinkedHashMap<>();
    for (Row row : table.rows(Progress.NONE)) {
      Point2 place =
          new Point2(
              at[0] < 0 ? 0 : row.requiredNumber(at[0]), at[1] < 0 ? 0 : row.requiredNumber(at[1]));
      VelocityFunction known = functions.get(place);
      List<VelocityPick> picks = new ArrayList<>(known == null ? List.of() : known.picks());
      try {
        picks.add(new VelocityPick(row.requiredNumber(at[3]) / 1000, row.requiredNumber(at[4])));
        functions.put(place, new VelocityFunction(place, row.number(at[2]), picks, false));
      } catch (IllegalArgumentException e) {
        throw row.fault(String.valueOf(e.getMessage()));
      }
    }
    if (functions.isEmpty()) {
      throw new BadFileException(file, "it has no rows of velocities");
    }
    return new StackingVelocities(
        List.copyOf(functions.values()),
        Scatter.of(List.copyOf(functions.keySet())).aspect() > 0.25,
        Analysis.NONE);
  }
}
