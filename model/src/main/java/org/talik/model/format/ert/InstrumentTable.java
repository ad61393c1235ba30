package org.talik.model.format.ert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.table.Numbers;
import org.talik.model.table.TextFields;

/** Exports with a row for each reading under a line of headings, in any order and selection. */
enum InstrumentTable {
  /** Prosys II and III. Voltage and current are in mV and mA. */
  SYSCAL(1e-3) {
    @Override
    List<String> coordinate(int electrode, int axis) {
      return List.of(
          "spa." + (4 * axis + electrode + 1), "" + "xyz".charAt(axis) + "abmn".charAt(electrode));
    }
  },

  /** Terrameter LS Toolbox. Each task has its settings before it and a log after. */
  TERRAMETER(1) {
    @Override
    List<String> coordinate(int electrode, int axis) {
      return List.of("abmn".charAt(electrode) + "(" + "xyz".charAt(axis) + ")");
    }
  };

  private static final Pattern UNIT = Pattern.compile("\\s*\\((?![xyz]\\))([^)]*)\\)");

  private final double usualVolts;

  InstrumentTable(double usualVolts) {
    this.usualVolts = usualVolts;
  }

  /** The headings that one coordinate of A, B, M or N goes by. */
  abstract List<String> coordinate(int electrode, int axis);

  /** A line of headings, in lower case and parted from their units. */
  private record Headings(char separator, List<String> names, List<String> units) {
    static Headings of(String line) {
      char separator = TextFields.separatorOf(line);
      List<String> cells =
          TextFields.cells(line.toLowerCase(Locale.ROOT).replace(" (", "("), separator);
      return new Headings(
          separator,
          cells.stream()
              .map(
                  cell ->
                      UNIT.matcher(cell).replaceAll("").replace(" ", "").replace("spa,", "spa."))
              .toList(),
          cells.stream().map(UNIT::matcher).map(unit -> unit.find() ? unit.group(1) : "").toList());
    }

    int find(List<String> wanted) {
      return wanted.stream()
          .mapToInt(names::indexOf)
          .filter(column -> column >= 0)
          .findFirst()
          .orElse(-1);
    }

    /** Where blanks part the columns, the words of the array's name are joined again. */
    List<String> cells(String line) {
      List<String> cells = new ArrayList<>(TextFields.cells(line, separator));
      int array = names.indexOf("el-array");
      while (separator == ' '
          && array >= 0
          && array + 1 < cells.size()
          && cells.get(array + 1).matches("[^-+.\\d].*|\\d+[a-zA-Z]{1,9}")) {
        cells.remove(array + 1);
      }
      return cells;
    }
  }

  private Optional<Headings> headings(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    if (coordinate(0, 0).stream().noneMatch(lower::contains)) {
      return Optional.empty();
    }
    Headings headings = Headings.of(line);
    return IntStream.range(0, 4).allMatch(e -> headings.find(coordinate(e, 0)) >= 0)
        ? Optional.of(headings)
        : Optional.empty();
  }

  boolean recognises(FileHead head) {
    return head.isText()
        && (head.text().lines().anyMatch(line -> headings(line).isPresent())
            || (this == TERRAMETER
                && head.text().contains("ProtocolFile:")
                && head.text().contains("SpreadFile:")));
  }

  FileRows read(Path file) throws IOException {
    List<String> lines = TextFile.lines(file);
    FileRows found = new FileRows();
    Headings headings = null;
    for (int line = 0; line < lines.size(); line++) {
      String text = lines.get(line);
      Optional<Headings> fresh = headings(text);
      if (fresh.isPresent()) {
        headings = fresh.get();
        String unit = headings.units.get(headings.find(coordinate(0, 0)));
        found.unit = unit.startsWith("f") ? LengthUnit.FOOT : LengthUnit.METRE;
      } else if (this == TERRAMETER
          && text.matches("(?i)\\W*(-{5}|measurement\\Wlog|filename:|task\\Wname:).*")) {
        headings = null;
      } else if (headings != null && !text.matches("[\\s,;]*|#.*")) {
        add(found, TextFields.place(line), headings, headings.cells(text));
      }
    }
    return found;
  }

  private void add(FileRows found, String place, Headings headings, List<String> cells) {
    ToDoubleFunction<List<String>> value =
        names -> {
          int column = headings.find(names);
          String cell = column < 0 || column >= cells.size() ? "" : cells.get(column);
          return cell.matches("(?i).*inf.*")
              ? Double.POSITIVE_INFINITY
              : Numbers.parse(cell, cell.contains(","));
        };
    List<String> volts = List.of("vp", "vmn", "u");
    List<String> amps = List.of("in", "iab", "i");
    List<String> apparent = List.of("rho", "rho-a", "rhoa");
    int last =
        Stream.of(volts, amps, apparent, coordinate(3, 0), coordinate(3, 2))
            .mapToInt(headings::find)
            .max()
            .orElseThrow();
    // The last cell of a row that was cut short may be a part of a number.
    if (cells.size() <= Math.min(last + 1, headings.names.size() - 1)
        && !(cells.size() == last + 1 && headings.names.get(last + 1).isEmpty())) {
      found.reject(
          place, "it has only " + cells.size() + " of the " + headings.names.size() + " columns");
      return;
    }
    ToDoubleFunction<List<String>> optional =
        names -> headings.find(names) < 0 ? 0 : value.applyAsDouble(names);
    FileRow row =
        FileRow.at(
            place,
            e -> {
              double x = value.applyAsDouble(coordinate(e, 0));
              // A Terrameter leaves out the position of a remote B or N.
              int column = headings.find(coordinate(e, 0));
              return Double.isInfinite(x)
                      || (this == TERRAMETER && e % 2 == 1 && Numbers.isMissing(cells.get(column)))
                  ? FileRow.NOWHERE
                  : new Point3(
                      x,
                      optional.applyAsDouble(coordinate(e, 1)),
                      optional.applyAsDouble(coordinate(e, 2)));
            });
    row.current = value.applyAsDouble(amps) * scale(headings, amps, 1e-3);
    double resistance = value.applyAsDouble(List.of("r"));
    row.resistance =
        Double.isFinite(resistance)
            ? resistance
            : value.applyAsDouble(volts) * scale(headings, volts, usualVolts) / row.current;
    row.apparentResistivity = value.applyAsDouble(apparent);
    row.deviation = value.applyAsDouble(List.of("dev.rho", "dev.", "dev", "var")) / 100;
    row.chargeability = value.applyAsDouble(List.of("m"));
    found.rows.add(row);
  }

  private static double scale(Headings headings, List<String> names, double usual) {
    int column = headings.find(names);
    String unit = column < 0 ? "" : headings.units.get(column);
    return unit.isEmpty() ? usual : unit.startsWith("m") ? 1e-3 : 1;
  }
}
