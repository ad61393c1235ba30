package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/**
 * What a GPS log or a table says of where a line lies.
 *
 * @param mapped false if it gives only elevations along the line
 * @param degrees whether x and y are longitude and latitude on WGS 84
 * @param how the rows were matched to traces
 */
record Positions(Track track, boolean mapped, boolean degrees, String how) {
  private static final String[] TABLES = {"txt", "csv", "xyz", "tsv"};
  private static final String UNIT = "([ _(].*)?";

  /** The log or table named after a line, beside it or in a folder of coordinates. */
  static Optional<Path> find(Path line) throws IOException {
    Optional<Path> found = named(line, "gps", "dzg", "cor");
    Optional<Path> table = named(line, TABLES);
    List<Path> siblings;
    try (Stream<Path> listing = Files.list(line.toAbsolutePath().resolveSibling(""))) {
      siblings = listing.sorted().toList();
    }
    boolean alone =
        siblings.stream().filter(path -> path.toString().matches(RadarFile.DATA_NAME)).count() == 1;
    for (Path sibling : siblings) {
      String name = String.valueOf(sibling.getFileName());
      if (table.isEmpty()
          && name.matches("(?i)topo|gps|coord(s|inates)?")
          && Files.isDirectory(sibling)) {
        table = in(sibling, line);
      } else if (table.isEmpty() && alone && name.matches("(?i)(gps|topo)\\.(xyz|txt|csv)")) {
        table = Optional.of(sibling);
      }
    }
    // A surveyed table is made because the instrument's own log was not good enough.
    return table.isPresent() ? table : found;
  }

  /** The log or table in a folder that is named after a line. */
  static Optional<Path> in(Path folder, Path line) throws IOException {
    Path namesake = folder.resolve(String.valueOf(line.getFileName()));
    Optional<Path> table = named(namesake, TABLES);
    return table.isPresent() ? table : named(namesake, "gps", "dzg", "cor");
  }

  private static Optional<Path> named(Path line, String... extensions) throws IOException {
    return FileNames.companion(line, extensions);
  }

  static Positions read(Path file, RadarFile line, List<String> warnings) throws IOException {
    if (!file.toString().matches(GpsLog.NAME)) {
      return ofTable(Table.read(file), line, warnings);
    }
    Track track = Track.of(GpsLog.read(file, warnings));
    if (track.traces().length < 2) {
      throw new BadFileException(file, "it holds fewer than two GPS fixes");
    }
    return new Positions(track, true, true, track.traces().length + " GPS fixes, by trace number");
  }

  private static int column(Table table, String names) {
    return table.columns().stream()
        .filter(
            column ->
                table.hasHeadings()
                    && column.heading().strip().matches("(?i)#?\\s*(" + names + ")" + UNIT))
        .mapToInt(column -> column.index())
        .findFirst()
        .orElse(-1);
  }

  private static Positions ofTable(Table table, RadarFile line, List<String> warnings)
      throws IOException {
    int longitude = column(table, "lon|long|longitude");
    int x = longitude >= 0 ? longitude : column(table, "x|e|east|easting");
    int y = column(table, longitude >= 0 ? "lat|latitude" : "y|n|north|northing");
    int z = column(table, "z|h|elev|elevation|height|alt|altitude");
    int trace = column(table, "trace|scan");
    int distance = column(table, "distance|dist|position|pos|chainage");
    int width = table.columns().size();
    if (!table.hasHeadings() && width == 3) {
      x = 0;
      y = 1;
      z = 2;
    } else if (!table.hasHeadings() && width == 2) {
      // No line is ten kilometres along at its first row, and no ground is that high.
      boolean onMap = Arrays.stream(table.sampleOf(0)).allMatch(value -> Math.abs(value) > 1e4);
      x = 0;
      y = onMap ? 1 : -1;
      z = onMap ? -1 : 1;
    }
    boolean mapped = x >= 0 && y >= 0;
    if (!mapped && distance < 0) {
      distance = x;
    }
    if (!mapped && (z < 0 || (distance < 0 && trace < 0))) {
      throw new BadFileException(
          table.file(),
          "head its columns easting, northing and elevation (or longitude and latitude), with trace or distance if you have them; or distance and elevation alone");
    }
    warnings.addAll(table.warnings());
    List<Track.Fix> rows = new ArrayList<>();
    for (Row row : table.rows(Progress.NONE)) {
      rows.add(
          new Track.Fix(
              trace >= 0
                  ? row.requiredNumber(trace)
                  : distance >= 0 ? row.requiredNumber(distance) : rows.size(),
              mapped ? row.requiredNumber(x) : 0,
              mapped ? row.requiredNumber(y) : 0,
              z < 0 ? Double.NaN : row.number(z)));
    }
    if (rows.stream().mapToDouble(Track.Fix::trace).distinct().count() < 2) {
      throw new BadFileException(table.file(), "it needs rows for at least two places on the line");
    }
    int last = line.count() - 1;
    double[] keys = rows.stream().mapToDouble(Track.Fix::trace).toArray();
    String how;
    if (trace >= 0) {
      double base = Arrays.stream(keys).min().orElseThrow() == 0 ? 0 : 1;
      keys = Arrays.stream(keys).map(key -> key - base).toArray();
      how = "by trace number";
    } else if (distance >= 0) {
      if (line.along().length < 2) {
        throw new BadFileException(
            table.file(),
            "it goes by distance, but the line was recorded without an odometer; give a trace column");
      }
      keys = Arrays.stream(keys).map(key -> traceAt(line.along(), key)).toArray();
      how = "by distance";
    } else if (rows.size() == line.count()) {
      how = "one for each trace";
    } else {
      keys[0] = 0;
      for (int k = 1; k < keys.length; k++) {
        double east =
            (rows.get(k).x() - rows.get(k - 1).x())
                * (longitude >= 0 ? Math.cos(Math.toRadians(rows.get(k).y())) : 1);
        keys[k] = keys[k - 1] + Math.hypot(east, rows.get(k).y() - rows.get(k - 1).y());
      }
      double length = Math.max(keys[keys.length - 1], Double.MIN_NORMAL);
      keys = Arrays.stream(keys).map(key -> key / length * last).toArray();
      how = "with the traces spread evenly from the first to the last";
    }
    double[] at = keys;
    Track track =
        Track.of(
            IntStream.range(0, at.length)
                .mapToObj(
                    k -> new Track.Fix(at[k], rows.get(k).x(), rows.get(k).y(), rows.get(k).z()))
                .toList());
    return new Positions(track, mapped, longitude >= 0, rows.size() + " rows, " + how);
  }

  private static double traceAt(double[] along, double distance) {
    int last = along.length - 1;
    double sign = Math.signum(along[last] - along[0]);
    for (int k = 1; k <= last; k++) {
      if (along[k] != along[k - 1]
          && sign * distance >= sign * along[k - 1]
          && sign * distance <= sign * along[k]) {
        return k - 1 + (distance - along[k - 1]) / (along[k] - along[k - 1]);
      }
    }
    return last * (distance - along[0]) / (along[last] - along[0]);
  }
}
