package org.talik.model.format.traveltime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.table.TextFields;
import org.talik.model.traveltime.PickCollector;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/** The unified data format of pyGIMLi and BERT, often named .sgt: sensors, then picks. */
final class UnifiedTimes {
  private static final Pattern WORDS = Pattern.compile("[\\s#,;\"]+");
  private static final Pattern HEADINGS = Pattern.compile("(?im)^\\W*#\\W*(s\\W+g|g\\W+s)\\b");
  private static final long LARGEST_SEARCHED = 64 << 20;
  private final Path file;
  private final TextFields fields;
  private final PickCollector found = new PickCollector();
  private final List<String> assumptions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private List<String> columns = List.of();
  private int sensors;

  private UnifiedTimes(Path file, TextFields fields) {
    this.file = file;
    this.fields = fields;
  }

  static boolean recognises(FileHead head) {
    if (!head.isText()) {
      return false;
    }
    TextFields fields = TextFields.of(head);
    int line = fields.next(0);
    double count = fields.single(line);
    int width = fields.numbers(fields.next(line + 1)).length;
    if (!TextFields.isCount(count) || count < 2 || width > 4) {
      return false;
    }
    if (HEADINGS.matcher(head.text()).find() || fields.text(line).contains("geophone")) {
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
    for (int i = 0; i <= count && line < fields.count(); i++) {
      line = fields.next(line + 1);
    }
    if (!TextFields.isCount(fields.single(line))) {
      return false;
    }
    double[] row = fields.numbers(fields.next(line + 1));
    return !headings(fields, line, "g").isEmpty()
        || ((row.length == 3 || row.length == 4)
            && TextFields.isCount(row[0])
            && TextFields.isCount(row[1])
            && Math.max(row[0], row[1]) <= count
            && (!TextFields.isCount(row[2]) || row[2] == 0));
  }

  /** The words of the last comment between a count and its rows that names a column. */
  private static List<String> headings(TextFields fields, int countLine, String column) {
    return IntStream.range(countLine + 1, fields.next(countLine + 1))
        .mapToObj(
            line -> WORDS.splitAsStream(fields.text(line)).filter(word -> !word.isEmpty()).toList())
        .filter(words -> indexOf(words, column) >= 0)
        .reduce((earlier, later) -> later)
        .orElse(List.of());
  }

  private static int indexOf(List<String> headings, String name) {
    return IntStream.range(0, headings.size())
        .filter(i -> headings.get(i).equals(name) || headings.get(i).startsWith(name + "/"))
        .findFirst()
        .orElse(-1);
  }

  static TimesFile read(Path file) throws IOException {
    UnifiedTimes reader = new UnifiedTimes(file, new TextFields(TextFile.lines(file)));
    int line = reader.fields.next(0);
    List<String> axes = headings(reader.fields, line, "x");
    reader.readPicks(reader.readSensors(line, axes));
    TravelTimes times = reader.found.times();
    return TimesFile.of(
        file,
        reader.columns.contains("t") ? TimesFile.inLikelyUnit(times, reader.assumptions) : times,
        axes.contains("x/ft") ? LengthUnit.FOOT : axes.contains("x/m") ? LengthUnit.METRE : null,
        reader.assumptions,
        reader.warnings);
  }

  private int readSensors(int countLine, List<String> axes) throws BadFileException {
    sensors = (int) fields.single(countLine);
    int line = fields.next(countLine + 1);
    int width = fields.numbers(line).length;
    int y = axes.isEmpty() ? 1 : indexOf(axes, "y");
    int z = axes.isEmpty() ? 2 : indexOf(axes, "z");
    List<Point3> points = new ArrayList<>();
    for (int i = 0; i < sensors; i++, line = fields.next(line + 1)) {
      double[] at = fields.numbers(line);
      if (at.length == 0 || at.length != width || !Arrays.stream(at).allMatch(Double::isFinite)) {
        throw BadFileException.atLine(
            file,
            line + 1L,
            "the position of sensor " + (i + 1) + " of " + sensors + " should be here");
      }
      points.add(
          new Point3(
              at[Math.max(0, Math.min(width - 1, indexOf(axes, "x")))],
              cell(at, y, 0),
              cell(at, z, 0)));
    }
    if (hasHeightInY(points, z < 0 || z >= width)) {
      points.replaceAll(point -> new Point3(point.x(), 0, point.y()));
      assumptions.add("Its sensors have no z, so their y is taken as height.");
    }
    points.forEach(found::list);
    return line;
  }

  /** A 2D mesh has its height in y, and its data often do too. Map coordinates are larger. */
  private static boolean hasHeightInY(List<Point3> points, boolean twoColumns) {
    List<Point3> distinct = points.stream().distinct().toList();
    return points.stream().allMatch(point -> point.z() == 0 && Math.abs(point.y()) < 9000)
        && points.stream().anyMatch(point -> point.y() != 0)
        && distinct.stream().mapToDouble(Point3::x).distinct().count()
            >= (twoColumns ? 0.5 : 0.9) * distinct.size();
  }

  private static double cell(double[] row, int index, double ifMissing) {
    return index < 0 || index >= row.length ? ifMissing : row[index];
  }

  private void readPicks(int countLine) throws BadFileException {
    double count = fields.single(countLine);
    if (!TextFields.isCount(count)) {
      throw BadFileException.atLine(
          file, countLine + 1L, "the number of picks should be here, after the sensors");
    }
    columns = headings(fields, countLine, "g");
    int line = fields.next(countLine + 1);
    if (columns.isEmpty()) {
      columns = List.of("s", "g", "t", "err");
    } else if (indexOf(columns, "t") < 0 || indexOf(columns, "s") < 0) {
      throw BadFileException.atLine(file, line, "the picks need the columns s, g and t");
    }
    int width = Math.max(3, Math.min(columns.size(), fields.numbers(line).length));
    for (;
        line < fields.count()
            && !(TextFields.isCount(fields.single(line))
                && (found.count() >= count || fields.single(line) == 0));
        line = fields.next(line + 1)) {
      double[] row = fields.numbers(line);
      if (row.length < width) {
        found.reject(
            TextFields.place(line), "it has only " + row.length + " of the " + width + " columns");
      } else if (found.count() + 1 < count && fields.next(line + 1) == fields.count()) {
        found.reject(TextFields.place(line), "the file ends here, perhaps within a number");
      } else {
        add(TextFields.place(line), row);
      }
    }
    if (found.count() != count) {
      warnings.add("It announces " + (int) count + " picks and holds " + found.count() + ".");
    }
    if (fields.single(line) > 0) {
      warnings.add(
          "The topography after its picks is not used; the ground runs through the sensors.");
    }
  }

  private void add(String place, double[] row) {
    double shot = value(row, "s");
    double receiver = value(row, "g");
    double time = value(row, "t");
    if (!DoubleStream.of(shot, receiver)
        .allMatch(number -> TextFields.isCount(number) && number >= 1 && number <= sensors)) {
      found.reject(place, "it names a sensor that is not among 1 to " + sensors);
    } else if (!Double.isFinite(time)) {
      found.reject(place, "its time is not a number");
    } else {
      double error = value(row, "err") * (columns.contains("err/%") ? Math.abs(time) / 100 : 1);
      double layer = value(row, "layer");
      found.add(
          new TimePick(
              (int) shot - 1,
              (int) receiver - 1,
              time,
              error > 0 ? error : Double.NaN,
              value(row, "valid") == 0 ? TimesFormats.MARKED_OFF : "",
              TextFields.isCount(layer) ? (int) layer : 0,
              value(row, "reflection") > 0 ? TimePick.Wave.REFLECTION : TimePick.Wave.FIRST_BREAK));
    }
  }

  private double value(double[] row, String name) {
    return cell(row, indexOf(columns, name), Double.NaN)
        * (columns.contains(name + "/ms") ? 1e-3 : 1);
  }
}
