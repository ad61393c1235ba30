package org.talik.model.format.well;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.log.Log;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Standing;
import org.talik.model.well.Well;

/** Writes a well's curves as LAS 2.0, unwrapped and in metres. */
public final class LasWriter {
  private static final double TICKS_PER_METRE = 1e5;
  private static final int COLUMN_WIDTH = 13;
  private static final int MOST_ROWS_PER_SAMPLE = 20;

  private final Well well;
  private final List<Log> logs;
  private final long[] rows;
  private final String nullValue;
  private final List<String> mnemonics = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private LasWriter(Well well) {
    this.well = well;
    logs = well.curves().stream().map(Log::of).toList();
    rows = rowsOf(logs);
    nullValue =
        DoubleStream.iterate(-999.25, value -> value * 10 - 6.75)
            .filter(
                value ->
                    well.curves().stream()
                        .flatMapToDouble(LogCurve::finiteValues)
                        .noneMatch(other -> other == value))
            .mapToObj(value -> BigDecimal.valueOf(value).toPlainString())
            .findFirst()
            .orElseThrow();
    logs.forEach(this::name);
    for (Log log : logs) {
      long filled =
          Arrays.stream(rows).filter(row -> Double.isFinite(log.at(row / TICKS_PER_METRE))).count();
      if (filled > log.count()) {
        remarks.add(
            log.name() + " keeps its own samples and is interpolated at the other curves' depths.");
      } else if (filled < log.count()) {
        remarks.add(log.name() + " has several values at one depth; the first is written.");
      }
    }
  }

  /**
   * Writes every curve at every depth that any of them has, whole or not at all.
   *
   * @param crs the system of the well's head; null for a local grid
   * @param notes lines for the ~Other section, such as that the data is synthetic
   * @return what had to be changed to fit the format, in sentences
   */
  public static List<String> write(Path file, Well well, @Nullable Crs crs, List<String> notes)
      throws BadFileException {
    LasWriter writer = new LasWriter(well);
    if (writer.rows.length == 0) {
      throw new BadFileException(file, well.name() + " has no curves to write");
    }
    try {
      AtomicFile.write(
          file,
          temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
              for (String line : writer.header(crs, notes)) {
                out.write(line + "\r\n");
              }
              writer.writeRows(out);
            }
          });
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
    return List.copyOf(writer.remarks);
  }

  /** All the curves' depths, with the rows of any gaps put back if they lie on one even step. */
  private static long[] rowsOf(List<Log> logs) {
    long[] used =
        logs.stream()
            .flatMapToLong(
                log ->
                    IntStream.range(0, log.count())
                        .mapToLong(i -> Math.round(log.depth(i) * TICKS_PER_METRE)))
            .sorted()
            .distinct()
            .toArray();
    if (used.length < 2) {
      return used;
    }
    long step =
        IntStream.range(1, used.length).mapToLong(i -> used[i] - used[i - 1]).min().orElseThrow();
    long count = (used[used.length - 1] - used[0]) / step + 1;
    if (count <= (long) MOST_ROWS_PER_SAMPLE * used.length
        && Arrays.stream(used).allMatch(row -> (row - used[0]) % step == 0)) {
      return LongStream.range(0, count).map(i -> used[0] + i * step).toArray();
    }
    // A gap that no other curve crosses needs a row of nulls, or a reader would draw across it.
    LongStream inGaps =
        logs.stream()
            .filter(log -> log.kind() == Log.Kind.CONTINUOUS)
            .flatMapToLong(
                log ->
                    IntStream.range(1, log.count())
                        .filter(i -> !log.joinsNext(i - 1))
                        .filter(
                            i ->
                                Arrays.binarySearch(
                                        used, Math.round(log.depth(i) * TICKS_PER_METRE))
                                    == Arrays.binarySearch(
                                            used, Math.round(log.depth(i - 1) * TICKS_PER_METRE))
                                        + 1)
                        .mapToLong(
                            i ->
                                Math.round(
                                    (log.depth(i - 1) + log.depth(i)) / 2 * TICKS_PER_METRE)));
    return LongStream.concat(Arrays.stream(used), inGaps).sorted().distinct().toArray();
  }

  /** A mnemonic may hold no blank, dot or colon, and may not start a comment or a section. */
  private void name(Log log) {
    String plain = log.name().strip().replaceAll("[\\s\\p{Z}\\p{Cc}.:{}|]+|^[#~]", "_");
    String stem = plain.isEmpty() ? "CURVE" : plain;
    String free = stem;
    for (int number = 2;
        free.equalsIgnoreCase("DEPT") || mnemonics.stream().anyMatch(free::equalsIgnoreCase);
        number++) {
      free = stem + "_" + number;
    }
    mnemonics.add(free);
    if (!free.equals(log.name())) {
      remarks.add(log.name() + " is written as " + free + ".");
    }
  }

  private List<String> header(@Nullable Crs crs, List<String> notes) {
    long step = rows.length > 1 ? rows[1] - rows[0] : 0;
    boolean even = IntStream.range(1, rows.length).allMatch(i -> rows[i] - rows[i - 1] == step);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "~Version",
                item("VERS", "", "2.0", "CWLS log ASCII standard"),
                item("WRAP", "", "NO", "One line per depth step"),
                "~Well",
                item("STRT", "M", depth(rows[0]), "Start depth"),
                item("STOP", "M", depth(rows[rows.length - 1]), "Stop depth"),
                item("STEP", "M", depth(even ? step : 0), "Step"),
                item("NULL", "", nullValue, "Null value"),
                item("COMP", "", "", "Company"),
                item("WELL", "", well.name(), "Well"),
                item("FLD", "", "", "Field"),
                item("LOC", "", "", "Location"),
                item("CTRY", "", "", "Country"),
                item("SRVC", "", "", "Service company"),
                item("DATE", "", "", "Log date"),
                item("UWI", "", "", "Unique well id")));
    if (well.positioned()) {
      lines.add(item("X", "M", CsvFile.number(well.head().x(), 3), "Easting of the head"));
      lines.add(item("Y", "M", CsvFile.number(well.head().y(), 3), "Northing of the head"));
      if (crs != null) {
        lines.add(
            crs.epsg() == null
                ? item("HZCS", "", crs.name(), "Coordinate system")
                : item("EPSG", "", crs.epsg().toString(), crs.name()));
      }
    }
    lines.add("~Curve");
    lines.add(item("DEPT", "M", "", "Measured depth"));
    for (int k = 0; k < logs.size(); k++) {
      LogCurve curve = well.curves().get(k);
      lines.add(
          item(
              mnemonics.get(k),
              curve.unit(),
              "",
              curve.name() + (curve.isDerived() ? ". " + curve.derivation() : "")));
    }
    if (well.evidence().elevation() != Standing.UNKNOWN) {
      lines.add("~Parameter");
      lines.add(item("EREF", "M", CsvFile.number(well.head().z(), 3), "Elevation of depth zero"));
    }
    lines.add("~Other");
    Stream<String> estimates =
        well.curves().stream()
            .flatMap(
                curve ->
                    curve.unmeasured().stream()
                        .map(
                            range ->
                                String.format(
                                    Locale.ROOT,
                                    "%s is estimated, not measured, from %.2f to %.2f m.",
                                    curve.name(),
                                    range.top(),
                                    range.base())));
    Stream.of(notes.stream(), remarks.stream(), estimates)
        .flatMap(some -> some)
        .forEach(note -> lines.add("Note: " + oneLine(note)));
    lines.add(
        "~A"
            + padded("DEPT").substring(2)
            + mnemonics.stream().map(LasWriter::padded).collect(Collectors.joining()));
    return lines;
  }

  private void writeRows(Writer out) throws IOException {
    for (long row : rows) {
      out.write(padded(depth(row)));
      for (Log log : logs) {
        float value = (float) log.at(row / TICKS_PER_METRE);
        out.write(
            padded(
                Float.isFinite(value)
                    ? new BigDecimal(Float.toString(value)).toPlainString()
                    : nullValue));
      }
      out.write("\r\n");
    }
  }

  private static String item(String mnemonic, String unit, String value, String description) {
    String spelled =
        unit.replace("Ω", "ohm")
            .replace('·', '.')
            .replaceAll("[µμ]", "u")
            .replace('³', '3')
            .strip()
            .replaceAll("[\\s:]+", "_");
    // The last colon ends the value, and a brace would open a LAS 3.0 format.
    return String.format(
        Locale.ROOT,
        "%-8s.%-10s %-24s : %s",
        mnemonic,
        spelled,
        oneLine(value).replace('{', '(').replace('}', ')'),
        oneLine(description).replace(':', ' '));
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\v]+", " ");
  }

  private static String depth(long ticks) {
    return BigDecimal.valueOf(ticks, 5).toPlainString();
  }

  private static String padded(String cell) {
    return " ".repeat(Math.max(1, COLUMN_WIDTH - cell.length())) + cell;
  }
}
