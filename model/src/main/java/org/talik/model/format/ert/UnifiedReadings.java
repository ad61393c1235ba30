package org.talik.model.format.ert;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.talik.model.ert.ErtReadings;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.table.TextFields;

/** The unified data format of BERT and pyGIMLi: electrodes, readings, and perhaps topography. */
final class UnifiedReadings {
  private static final List<List<String>> ELECTRODES =
      List.of(List.of("a", "c1"), List.of("b", "c2"), List.of("m", "p1"), List.of("n", "p2"));
  private static final List<String> USUAL_COLUMNS = List.of("a", "b", "m", "n", "rhoa", "err");
  private static final Pattern WORDS = Pattern.compile("[\\s#,;\"]+");
  private static final Pattern HEADINGS =
      Pattern.compile("(?im)^\\W*(a|c1)\\W+(b|c2)\\W+(m|p1)\\W+(n|p2)\\b");
  private static final long LARGEST_SEARCHED = 64 << 20;

  private final TextFields fields;
  private final FileRows found = new FileRows();
  private List<String> columns = USUAL_COLUMNS;

  private UnifiedReadings(TextFields fields) {
    this.fields = fields;
  }

  /** Travel times share the layout, and differ in their columns. */
  static boolean recognises(FileHead head) {
    TextFields fields = TextFields.of(head);
    int line = head.isText() ? fields.next(0) : fields.count();
    double count = fields.single(line);
    if (!TextFields.isCount(count)
        || count < 2
        || fields.numbers(fields.next(line + 1)).length > 4) {
      return false;
    }
    if (HEADINGS.matcher(head.text()).find()) {
      return true;
    }
    if (count > fields.count() - 8
        && head.size() > head.bytes().length
        && head.size() < LARGEST_SEARCHED) {
      try {
        fields = new TextFields(TextFile.lines(head.file()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    boolean named = fields.text(line).contains("electrode");
    for (int i = 0; i <= count && line < fields.count(); i++) {
      line = fields.next(line + 1);
    }
    if (line == fields.count()) {
      return named;
    }
    List<String> headings =
        headings(
            fields,
            line,
            words -> words.contains("a") || words.contains("c1") || words.contains("s"));
    double[] row = fields.numbers(fields.next(line + 1));
    return TextFields.isCount(fields.single(line))
        && (headings.isEmpty()
            ? row.length >= 5
                && Arrays.stream(row, 0, 4)
                    .allMatch(number -> TextFields.isCount(number) && number <= count)
            : headings.contains("m") || headings.contains("p1"));
  }

  /** The words of the last fitting comment between a count and its rows. */
  private static List<String> headings(
      TextFields fields, int countLine, Predicate<List<String>> fits) {
    return IntStream.range(countLine + 1, fields.next(countLine + 1))
        .mapToObj(
            line -> WORDS.splitAsStream(fields.text(line)).filter(word -> !word.isEmpty()).toList())
        .filter(words -> !words.isEmpty() && fits.test(words))
        .reduce((earlier, later) -> later)
        .orElse(List.of());
  }

  static FileRows read(Path file) throws IOException {
    UnifiedReadings reader = new UnifiedReadings(new TextFields(TextFile.lines(file)));
    int line = reader.fields.next(0);
    List<String> axes = headings(reader.fields, line, words -> words.get(0).matches("x(/\\w+)?"));
    int end = reader.readRows(file, reader.readElectrodes(file, line, axes));
    if (axes.contains("h")) {
      Ground.through(reader.found.listed).carry(reader.found);
    } else if (reader.fields.single(end) >= 2
        && reader.found.listed.stream().allMatch(point -> point.y() == 0 && point.z() == 0)) {
      boolean overGround = !headings(reader.fields, end, words -> words.contains("h")).isEmpty();
      Ground.read(file, reader.fields, end, overGround).carry(reader.found);
    }
    return reader.found;
  }

  private int readElectrodes(Path file, int countLine, List<String> axes) throws BadFileException {
    int count = (int) fields.single(countLine);
    List<String> names = axes.stream().map(axis -> axis.replaceFirst("/.*", "")).toList();
    found.unit =
        axes.contains("x/ft") ? LengthUnit.FOOT : axes.contains("x/m") ? LengthUnit.METRE : null;
    int line = fields.next(countLine + 1);
    int width = fields.numbers(line).length;
    for (int i = 0; i < count; i++, line = fields.next(line + 1)) {
      double[] at = fields.numbers(line);
      if (at.length == 0 || at.length != width || !Arrays.stream(at).allMatch(Double::isFinite)) {
        throw BadFileException.atLine(
            file,
            line + 1L,
            "the position of electrode " + (i + 1) + " of " + count + " should be here");
      }
      int y = names.isEmpty() ? (width > 2 ? 1 : -1) : names.indexOf("y");
      int z =
          names.isEmpty()
              ? Math.min(2, Math.max(1, width - 1))
              : Math.max(names.indexOf("z"), names.indexOf("h"));
      found.listed.add(
          new Point3(at[0], orZero(at, y), orZero(at, z) - orZero(at, names.indexOf("d"))));
    }
    if (hasHeightInY()) {
      found.listed.replaceAll(point -> new Point3(point.x(), 0, point.y()));
      found.assumptions.add("Its electrodes have no z, so their y is taken as height.");
    }
    return line;
  }

  private static double orZero(double[] numbers, int index) {
    return index < 0 || index >= numbers.length ? 0 : numbers[index];
  }

  /** A 2D mesh has its height in y, and its data often do too. Map coordinates are larger. */
  private boolean hasHeightInY() {
    List<Point3> points = found.listed;
    return points.stream().allMatch(point -> point.z() == 0 && Math.abs(point.y()) < 9000)
        && points.stream().anyMatch(point -> point.y() != 0)
        && ErtReadings.of(
                points.stream()
                    .map(point -> new Point3(point.x(), 0, point.y()))
                    .distinct()
                    .toList(),
                List.of())
            .isLine()
        && ErtReadings.of(points.stream().distinct().toList(), List.of()).isLine();
  }

  private int readRows(Path file, int countLine) throws BadFileException {
    double count = fields.single(countLine);
    if (!TextFields.isCount(count)) {
      throw BadFileException.atLine(
          file, countLine + 1L, "the number of readings should be here, after the electrodes");
    }
    List<String> headings =
        headings(
            fields,
            countLine,
            words -> (words.contains("a") && words.contains("m")) || words.contains("c1"));
    columns = headings.isEmpty() ? USUAL_COLUMNS : headings;
    int line = fields.next(countLine + 1);
    int width = Math.min(columns.size(), fields.numbers(line).length);
    int last = line;
    for (;
        line < fields.count()
            && !(TextFields.isCount(fields.single(line))
                && (found.count() >= count || fields.single(line) == 0));
        line = fields.next(line + 1)) {
      double[] numbers = fields.numbers(line);
      if (numbers.length < Math.max(3, width)) {
        found.reject(
            TextFields.place(line),
            "it has only " + numbers.length + " of the " + width + " columns");
      } else {
        add(TextFields.place(line), numbers);
      }
      last = line;
    }
    if (found.count() < count && line == fields.count()) {
      found.distrustLast(TextFields.place(last));
    }
    found.expect(count);
    return line;
  }

  private void add(String place, double[] numbers) {
    double[] electrodes =
        ELECTRODES.stream()
            .mapToDouble(names -> column(names) < 0 ? 0 : value(numbers, names))
            .toArray();
    if (!Arrays.stream(electrodes)
        .allMatch(number -> TextFields.isCount(number) && number <= found.listed.size())) {
      found.reject(place, "it names an electrode that is not among the " + found.listed.size());
      return;
    }
    FileRow row =
        FileRow.at(
            place,
            e -> electrodes[e] == 0 ? FileRow.NOWHERE : found.listed.get((int) electrodes[e] - 1));
    row.apparentResistivity = value(numbers, List.of("rhoa", "rho_a", "ra"));
    row.geometricFactor = value(numbers, List.of("k"));
    row.current = value(numbers, List.of("i"));
    row.resistance = value(numbers, List.of("r", "rho", "z"));
    double measured = value(numbers, List.of("u", "v")) / row.current;
    double factor =
        FileRow.isGiven(row.geometricFactor) ? row.geometricFactor : row.halfSpaceFactor();
    // Millivolts are sometimes written without their unit, which the resistivity gives away.
    boolean credible =
        !FileRow.isGiven(row.apparentResistivity)
            || Math.abs(Math.log(Math.abs(measured * factor / row.apparentResistivity))) < 1;
    if (!FileRow.isGiven(row.resistance) && Double.isFinite(measured) && credible) {
      row.resistance = measured;
    }
    List<String> error = List.of("err", "error", "std");
    if (column(error) >= 0 && columns.get(column(error)).endsWith("/ohm")) {
      row.errorInOhms = value(numbers, error);
    } else {
      row.error = value(numbers, error);
    }
    row.valid = value(numbers, List.of("valid")) != 0;
    found.rows.add(row);
  }

  private int column(List<String> names) {
    for (int i = 0; i < columns.size(); i++) {
      int slash = columns.get(i).indexOf('/');
      if (names.contains(slash < 0 ? columns.get(i) : columns.get(i).substring(0, slash))) {
        return i;
      }
    }
    return -1;
  }

  /** In volts, amperes and fractions; NaN if there is no such column. */
  private double value(double[] numbers, List<String> names) {
    int column = column(names);
    if (column < 0 || column >= numbers.length) {
      return Double.NaN;
    }
    String heading = columns.get(column);
    return numbers[column]
        * switch (heading.substring(heading.indexOf('/') + 1)) {
          case "ma", "mv" -> 1e-3;
          case "ua", "uv", "µa", "µv" -> 1e-6;
          case "%" -> 1e-2;
          default -> 1;
        };
  }
}
