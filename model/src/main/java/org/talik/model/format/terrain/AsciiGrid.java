package org.talik.model.format.terrain;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Lattice;
import org.talik.model.task.Progress;

/** One pass over an ESRI ASCII grid: its header, then its values in whatever lines they come. */
final class AsciiGrid {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)[\\s\"]*(ncols|nrows|[xy]ll(?:corner|cent(?:er|re))|cellsize|d[xy]|nodata(?:_value)?)"
              + "[\\s\"=:;,]+([^\\s\";]*?)[\\s\";,]*");
  private static final Pattern EMPTY_CELL = Pattern.compile("(?i)[-+]?(nan|inf)|null|na|\\*");
  private static final Pattern DATA_START =
      Pattern.compile("(?i)[\\s\"]*([-+.,*]*\\d|-?nan|null|na\\b|\\*)");
  private static final Pattern COMMAS_SEPARATE = Pattern.compile(",\\s|,[-+\\d]*[,.]|\\.\\d*,");

  private final Path file;
  private final BufferedReader lines;
  private final Map<String, Double> header = new HashMap<>();
  private final Raster raster;
  private @Nullable String line;
  private long lineNumber;
  private boolean commasSeparate;

  AsciiGrid(Path file, BufferedReader lines) throws IOException {
    this.file = file;
    this.lines = lines;
    for (advance(); line != null; advance()) {
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        String key = entry.group(1).toLowerCase(Locale.ROOT).replace("centre", "center");
        commasSeparate |= line.matches("(?i)\\W*ncols\"?\\s*,.*");
        header.put(key.replace("_value", ""), number(entry.group(2)));
      } else if (!header.isEmpty() && DATA_START.matcher(line).lookingAt()) {
        commasSeparate |= COMMAS_SEPARATE.matcher(line).find();
        break;
      }
    }
    double across = header.containsKey("dx") ? required("dx") : required("cellsize");
    double up = header.containsKey("dy") ? required("dy") : across;
    int columns = count("ncols");
    int rows = count("nrows");
    Lattice lattice =
        new Lattice(
            firstCentre("x", across), firstCentre("y", up) + (rows - 1) * up, across, 0, 0, -up);
    raster = new Raster(columns, rows, lattice);
    if (across <= 0 || up <= 0 || !Raster.isUsable(lattice)) {
      throw new BadFileException(file, "the cell size or corner in its header is not usable");
    }
    if (raster.cells() > Files.size(file)) {
      throw new BadFileException(
          file, "it is too short for " + raster.size("cells") + "; it may have been cut short");
    }
  }

  Raster raster() {
    return raster;
  }

  /** Gives the cells at multiples of a stride, numbered in strides. */
  void read(int stride, CellSink sink, Progress progress) throws IOException {
    float empty = header.getOrDefault("nodata", Double.NaN).floatValue();
    long done = 0;
    for (; line != null; advance()) {
      progress.report((double) done / raster.cells());
      StringTokenizer tokens =
          new StringTokenizer(line, " \t;\"\u00A0\u001A" + (commasSeparate ? "," : ""));
      for (; tokens.hasMoreTokens(); done++) {
        String token = tokens.nextToken();
        if (done == raster.cells()) {
          throw BadFileException.atLine(
              file,
              lineNumber,
              "there are more values than " + raster.size("cells") + "; check ncols and nrows");
        }
        int row = (int) (done / raster.columns());
        int column = (int) (done % raster.columns());
        if (row % stride == 0 && column % stride == 0) {
          double value = number(token);
          if (Double.isFinite(value) && (float) value != empty) {
            sink.accept(column / stride, row / stride, value);
          }
        }
      }
    }
    if (done < raster.cells()) {
      throw BadFileException.atLine(
          file,
          lineNumber - 1,
          "it ends after "
              + done
              + " of "
              + raster.cells()
              + " values; it may have been cut short");
    }
  }

  private void advance() throws IOException {
    line = lines.readLine();
    lineNumber++;
  }

  private double number(String token) throws BadFileException {
    char last = token.isEmpty() ? '?' : token.charAt(token.length() - 1);
    if (Character.isDigit(last) || last == '.' || last == ',') {
      try {
        return Double.parseDouble(token.replace(',', '.').replace('−', '-').replace('D', 'E'));
      } catch (NumberFormatException e) {
        throw notANumber(token);
      }
    }
    if (EMPTY_CELL.matcher(token).matches()) {
      return Double.NaN;
    }
    throw notANumber(token);
  }

  private BadFileException notANumber(String token) {
    return BadFileException.atLine(
        file,
        lineNumber,
        "'" + token.substring(0, Math.min(30, token.length())) + "' is not a number");
  }

  private double firstCentre(String axis, double cell) throws BadFileException {
    return header.containsKey(axis + "llcenter")
        ? required(axis + "llcenter")
        : required(axis + "llcorner") + cell / 2;
  }

  private int count(String key) throws BadFileException {
    double count = required(key);
    if (count < 1 || count > 1e9 || count != Math.rint(count)) {
      throw new BadFileException(file, key + " in its header must be a whole number from 1 up");
    }
    return (int) count;
  }

  private double required(String key) throws BadFileException {
    double value = header.getOrDefault(key, Double.NaN);
    if (!Double.isFinite(value)) {
      throw new BadFileException(file, "its header gives no " + key + "; add that line");
    }
    return value;
  }
}
