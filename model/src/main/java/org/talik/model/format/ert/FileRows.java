package org.talik.model.format.ert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.ert.Reading;
import org.talik.model.ert.UnusableRow;
import org.talik.model.file.BadFileException;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** Gathers what a reader finds, and turns it into readings on numbered electrodes. */
final class FileRows {
  /** A position this many half-lengths from the middle of a layout may stand for a remote one. */
  private static final double FAR = 5;

  final List<Point3> listed = new ArrayList<>();
  final List<FileRow> rows = new ArrayList<>();
  final List<String> assumptions = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final List<UnusableRow> unusable = new ArrayList<>();
  @Nullable LengthUnit unit;

  void reject(String place, String cause) {
    unusable.add(new UnusableRow(place, cause));
  }

  int count() {
    return rows.size() + unusable.size();
  }

  /** Holds the count in a header against the rows found. */
  void expect(double stated) {
    if (stated != count()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Its header promises %.0f readings, but it has %d%s.",
              stated,
              count(),
              count() < stated ? "; it may have been cut short" : ""));
    }
  }

  /** Takes back the last row of a file that ends early, since its last number may be cut. */
  void distrustLast(String place) {
    if (rows.removeIf(row -> row.place.equals(place))) {
      reject(place, "the file ends here, perhaps within the row");
    }
  }

  ErtFile finish(Path file) throws BadFileException {
    int total = count();
    Map<Point3, Integer> uses = new LinkedHashMap<>();
    listed.forEach(point -> uses.put(key(point), 0));
    rows.stream()
        .filter(FileRows::isPlaced)
        .flatMap(row -> row.positions.stream())
        .forEach(point -> uses.merge(key(point), 1, Integer::sum));
    Set<Point3> remote = remote(uses);
    List<Point3> electrodes = new ArrayList<>(uses.keySet());
    electrodes.removeAll(remote);
    if (listed.isEmpty()) {
      electrodes.sort(
          Comparator.comparingDouble(Point3::x)
              .thenComparingDouble(Point3::y)
              .thenComparingDouble(point -> -point.z()));
    }
    boolean farGiven = remote.stream().anyMatch(point -> !point.equals(FileRow.NOWHERE));
    if (farGiven) {
      assumptions.add("Electrodes far from all the others are taken as infinitely remote.");
    }
    ErtReadings layout = ErtReadings.of(electrodes, List.of());
    Map<Point3, Integer> numbers = new HashMap<>();
    electrodes.forEach(point -> numbers.put(point, numbers.size()));
    List<Reading> readings = new ArrayList<>();
    DoubleStream.Builder stored = DoubleStream.builder();
    int disagreeing = 0;
    for (FileRow row : rows) {
      int[] e =
          row.positions.stream()
              .mapToInt(point -> numbers.getOrDefault(key(point), Quadrupole.REMOTE))
              .toArray();
      Quadrupole quadrupole = new Quadrupole(e[0], e[1], e[2], e[3]);
      double factor = quadrupole.geometricFactor(layout::separation);
      double resistance = row.resistance(factor, !farGiven);
      String fault = fault(row, quadrupole, factor, resistance);
      stored.add(
          FileRow.isGiven(row.apparentResistivity) ? row.apparentResistivity : resistance * factor);
      if (!fault.isEmpty()) {
        reject(row.place, fault);
        continue;
      }
      if (FileRow.isGiven(row.apparentResistivity)
          && Math.abs(resistance * factor / row.apparentResistivity - 1) > 0.25) {
        disagreeing++;
      }
      readings.add(
          reading(row, quadrupole, resistance, layout.isLine() && !(resistance * factor > 0)));
    }
    unusable.sort(
        Comparator.comparingInt((UnusableRow row) -> row.place().length())
            .thenComparing(UnusableRow::place));
    if (readings.isEmpty()) {
      throw new BadFileException(
          file,
          unusable.isEmpty()
              ? "it has no readings; it may have been cut short"
              : "none of its " + total + " readings can be used (" + listing() + ")");
    }
    if (disagreeing > readings.size() / 4) {
      warnings.add(
          "In "
              + disagreeing
              + " readings the stored apparent resistivity is not what the resistance and the positions give. The resistance is used; check the electrode spacing.");
    }
    if (!unusable.isEmpty()) {
      warnings.add(
          unusable.size() + " of its " + total + " readings cannot be used: " + listing() + ".");
    }
    return new ErtFile(
        new ErtReadings(electrodes, layout.distance(), readings, unusable),
        listed.isEmpty()
            ? electrodes.size()
            : (int) listed.stream().filter(point -> !remote.contains(key(point))).count(),
        stored.build().filter(Double::isFinite).sorted().toArray(),
        rows.stream().anyMatch(row -> FileRow.isGiven(row.resistance)),
        unit,
        assumptions,
        warnings);
  }

  private static Reading reading(
      FileRow row, Quadrupole quadrupole, double resistance, boolean negative) {
    double error = row.error > 0 ? row.error : Math.abs(row.errorInOhms / resistance);
    return new Reading(
        quadrupole,
        resistance,
        FileRow.isGiven(error) ? error : Double.NaN,
        row.deviation,
        FileRow.isGiven(row.current) ? Math.abs(row.current) : Double.NaN,
        row.chargeability,
        !row.valid
            ? "marked invalid in the file"
            : negative ? "apparent resistivity not above zero" : "");
  }

  private static boolean isPlaced(FileRow row) {
    return row.positions.stream()
        .noneMatch(point -> Double.isNaN(point.x() + point.y() + point.z()));
  }

  private static String fault(
      FileRow row, Quadrupole quadrupole, double factor, double resistance) {
    if (!isPlaced(row)) {
      return "a position is not a number";
    }
    if (quadrupole.electrodes().distinct().count() < quadrupole.electrodes().count()) {
      return "an electrode is used twice";
    }
    if (!Double.isFinite(factor)) {
      return "its electrodes would read no voltage on uniform ground";
    }
    return Double.isFinite(resistance) ? "" : "it has no value";
  }

  private String listing() {
    return unusable.stream()
            .limit(5)
            .map(row -> row.place() + ", " + row.cause())
            .collect(Collectors.joining("; "))
        + (unusable.size() > 5 ? "; and " + (unusable.size() - 5) + " more" : "");
  }

  /** To a tenth of a millimetre, so that rounding does not split an electrode in two. */
  private static Point3 key(Point3 point) {
    return Math.abs(point.x()) + Math.abs(point.y()) + Math.abs(point.z()) > 1e9
        ? FileRow.NOWHERE
        : new Point3(rounded(point.x()), rounded(point.y()), rounded(point.z()));
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4 + 0.0;
  }

  /** A remote electrode is far off and much used; a merely distant one is part of a sounding. */
  private Set<Point3> remote(Map<Point3, Integer> uses) {
    Set<Point3> remote = new HashSet<>(Set.of(FileRow.NOWHERE));
    List<Point3> points = uses.keySet().stream().filter(point -> !remote.contains(point)).toList();
    if (points.size() < 4) {
      return remote;
    }
    Point2 middle = new Point2(median(points, Point3::x), median(points, Point3::y));
    double[] away =
        points.stream().mapToDouble(point -> point.onMap().distanceTo(middle)).sorted().toArray();
    double half =
        Math.max(
            away[Math.max(2, away.length - 5)],
            Math.abs(median(points, Point3::z) - points.get(0).z()));
    uses.forEach(
        (point, count) -> {
          double distance = point.onMap().distanceTo(middle);
          if (half > 0
              && (distance > 200 * half || (distance > FAR * half && count > rows.size() / 4))) {
            remote.add(point);
          }
        });
    return remote;
  }

  private static double median(List<Point3> points, ToDoubleFunction<Point3> coordinate) {
    return points.stream().mapToDouble(coordinate).sorted().toArray()[points.size() / 2];
  }
}
