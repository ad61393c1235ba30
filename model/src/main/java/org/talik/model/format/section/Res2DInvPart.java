package org.talik.model.format.section;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.talik.model.file.BadFileException;
import org.talik.model.file.TextFile;

/**
 * One table of a Res2DInv XYZ file.
 *
 * @param comment the lines above it that start with a slash, in lower case
 * @param heading the last of those lines
 */
record Res2DInvPart(String comment, String heading, List<double[]> rows) {

  /** Splits a file into its tables. A damaged line ends its table, except in the first. */
  static List<Res2DInvPart> split(Path file, List<String> warnings) throws IOException {
    List<Res2DInvPart> parts = new ArrayList<>();
    StringBuilder comment = new StringBuilder();
    String heading = "";
    List<double[]> rows = new ArrayList<>();
    boolean damaged = false;
    List<String> lines = TextFile.lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("^[\\s\";,]+", "");
      if (line.startsWith("/")) {
        comment.append(line.toLowerCase(Locale.ROOT)).append(' ');
        heading = line.matches("/[\\s\";,]*") ? heading : line.toLowerCase(Locale.ROOT);
        damaged = false;
        rows = new ArrayList<>();
      } else if (!line.isEmpty() && !damaged && !(parts.isEmpty() && comment.isEmpty())) {
        if (rows.isEmpty()) {
          parts.add(new Res2DInvPart(comment.toString(), heading, rows));
          comment.setLength(0);
        }
        double[] row = Decimals.row(line).orElse(new double[0]);
        damaged = row.length < (rows.isEmpty() ? 1 : rows.get(0).length);
        if (parts.size() == 1 && (damaged || row.length < 3 || !Double.isFinite(row[0] + row[1]))) {
          throw BadFileException.atLine(
              file,
              i + 1,
              "a block needs a distance, a depth and a resistivity, like the rows above; export the model again");
        }
        if (damaged) {
          warnings.add("Line " + (i + 1) + " is damaged, so the table that it is in was left out.");
          rows.clear();
        } else {
          rows.add(row);
        }
      }
    }
    parts.removeIf(part -> part.rows.isEmpty());
    return parts;
  }

  int width() {
    return rows.get(0).length;
  }

  double[] column(int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  boolean givesCorners() {
    return comment.contains("corner") && width() >= 10 && isFinite(9);
  }

  boolean givesCentres() {
    return comment.contains("cent")
        && comment.contains("block")
        && !comment.contains("corner")
        && width() >= 3
        && isFinite(2);
  }

  boolean hasTopography() {
    return heading.contains("elevation")
        || (comment.contains("topograph") && !comment.contains("no topograph"));
  }

  boolean isOnMap() {
    return comment.contains("gps")
        || comment.contains("x, y and z")
        || heading.matches("/\\W*x\\W+y\\W+(z|depth|elev).*");
  }

  private boolean isFinite(int columns) {
    return rows.stream().allMatch(row -> Arrays.stream(row, 0, columns).allMatch(Double::isFinite));
  }
}
