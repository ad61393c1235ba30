package org.talik.model.format.ert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.TextFile;
import org.talik.model.space.Point3;
import org.talik.model.table.TextFields;

/** The data file of Res2DInv: the indexed arrays, the general array, and topography. */
final class Res2DInvReadings {
  private static final int WENNER = 1;
  private static final int POLE_POLE = 2;
  private static final int DIPOLE_DIPOLE = 3;
  private static final int WENNER_BETA = 4;
  private static final int WENNER_GAMMA = 5;
  private static final int POLE_DIPOLE = 6;
  private static final double REMOTE = Double.POSITIVE_INFINITY;

  private final Res2DInvHeader header;
  private final TextFields fields;
  private final FileRows found = new FileRows();
  private final NavigableMap<Double, Point3> electrodes = new TreeMap<>();

  /** How much of the potential dipole counts in the length whose middle a pole-dipole's x is. */
  private final double dipoleShare;

  private final int end;

  private Res2DInvReadings(Path file, TextFields fields, double dipoleShare)
      throws BadFileException {
    this.fields = fields;
    this.dipoleShare = dipoleShare;
    header = Res2DInvHeader.read(file, fields, found);
    int line = header.firstRow();
    int last = line;
    for (; isReading(line); line = fields.next(line + 1)) {
      add(TextFields.place(line), fields.numbers(line));
      last = line;
    }
    if (found.count() < header.readings() && line == fields.count()) {
      found.distrustLast(TextFields.place(last));
    }
    found.expect(header.readings());
    end = line;
  }

  static FileRows read(Path file) throws IOException {
    TextFields fields = new TextFields(TextFile.lines(file));
    Res2DInvReadings best = new Res2DInvReadings(file, fields, 1);
    // Programs differ on where a pole-dipole's middle is; a wrong guess falls between electrodes.
    if (best.header.array() == POLE_DIPOLE && best.header.positionFlag() == 1) {
      for (double share : new double[] {0.5, 0}) {
        Res2DInvReadings other = new Res2DInvReadings(file, fields, share);
        best = other.electrodes.size() < best.electrodes.size() - 1 ? other : best;
      }
    }
    best.readTopography(file);
    return best.found;
  }

  private boolean isReading(int line) {
    if (line == fields.count() || fields.text(line).contains("topo")) {
      return false;
    }
    return Res2DInvHeader.isRow(fields.numbers(line))
        || (found.count() < header.readings() && !TextFields.isCount(fields.single(line)));
  }

  private void add(String place, double[] numbers) {
    boolean general = header.array() == Res2DInvHeader.GENERAL;
    if (general && numbers[0] != 2 && numbers[0] != 3 && numbers[0] != 4) {
      found.reject(place, "it does not start with 2, 3 or 4 electrodes");
      return;
    }
    boolean withFactor = header.array() == DIPOLE_DIPOLE || header.array() >= POLE_DIPOLE;
    int valueAt = general ? 1 + 2 * (int) numbers[0] : withFactor ? 3 : 2;
    if (numbers.length <= valueAt
        || !Arrays.stream(numbers, 0, valueAt).allMatch(Double::isFinite)) {
      found.reject(place, "it should have " + (valueAt + 1) + " numbers");
      return;
    }
    FileRow row = general ? general(place, numbers) : indexed(place, numbers);
    if (header.resistances()) {
      // The indexed arrays are laid out here so that uniform ground reads above zero.
      row.resistance = numbers[valueAt];
    } else {
      row.apparentResistivity = numbers[valueAt];
    }
    if (header.horizontalFactors()) {
      row.geometricFactor =
          FileRow.factor(
              row.positions,
              (a, m) -> Math.abs(row.positions.get(a).x() - row.positions.get(m).x()));
    }
    int errorAt = valueAt + header.ipValues() + 1;
    row.chargeability =
        header.ipValues() == 1 && numbers.length > valueAt + 1 ? numbers[valueAt + 1] : Double.NaN;
    row.error =
        header.errors() && numbers.length > errorAt
            ? Math.abs(numbers[errorAt] / numbers[valueAt])
            : Double.NaN;
    found.rows.add(row);
  }

  private FileRow general(String place, double[] numbers) {
    int[] slots =
        numbers[0] == 4
            ? new int[] {1, 3, 5, 7}
            : numbers[0] == 3 ? new int[] {1, 0, 3, 5} : new int[] {1, 0, 3, 0};
    return FileRow.at(
        place,
        e -> slots[e] == 0 ? FileRow.NOWHERE : electrode(numbers[slots[e]], numbers[slots[e] + 1]));
  }

  private FileRow indexed(String place, double[] numbers) {
    double a = numbers[1];
    double n = Math.abs(numbers[2]);
    boolean reversed = header.array() == POLE_DIPOLE && numbers[2] < 0;
    double[] steps =
        switch (header.array()) {
          case WENNER -> new double[] {0, 3, 1, 2};
          case POLE_POLE -> new double[] {0, REMOTE, 1, REMOTE};
          case DIPOLE_DIPOLE -> new double[] {1, 0, n + 1, n + 2};
          case WENNER_BETA -> new double[] {1, 0, 2, 3};
          case WENNER_GAMMA -> new double[] {0, 2, 1, 3};
          case POLE_DIPOLE ->
              reversed ? new double[] {n + 1, REMOTE, 1, 0} : new double[] {0, REMOTE, n, n + 1};
          default -> new double[] {0, 2 * n + 1, n, n + 1};
        };
    double length = Arrays.stream(steps).filter(Double::isFinite).max().orElseThrow();
    double middle =
        header.array() != POLE_DIPOLE
            ? length / 2
            : reversed ? length - (n + dipoleShare) / 2 : (n + dipoleShare) / 2;
    double first = numbers[0] - (header.positionFlag() == 1 ? a * middle : 0);
    return FileRow.at(
        place, e -> steps[e] == REMOTE ? FileRow.NOWHERE : electrode(first + a * steps[e], 0));
  }

  /** A rounded n such as 1.33 must still land on an electrode. */
  private Point3 electrode(double x, double z) {
    double slack = (header.array() == Res2DInvHeader.GENERAL ? 0.01 : 0.06) * header.spacing();
    for (Point3 near : electrodes.subMap(x - slack, x + slack).values()) {
      if (Math.abs(near.z() - z) < 0.1 * header.spacing()) {
        return near;
      }
    }
    Point3 fresh = new Point3(x, 0, z);
    electrodes.putIfAbsent(x, fresh);
    return fresh;
  }

  private void readTopography(Path file) throws BadFileException {
    int line = fields.text(end).contains("topo") ? fields.next(end + 1) : end;
    double flag = fields.single(line);
    List<Point3> placed = Ground.electrodes(found);
    if (placed.isEmpty()) {
      return;
    }
    if ((flag == 1 || flag == 2) && fields.single(fields.next(line + 1)) != 0) {
      line = fields.next(line + 1);
      Ground ground = Ground.read(file, fields, line, flag == 2);
      for (int point = (int) fields.single(line); point >= 0; point--) {
        line = fields.next(line + 1);
      }
      double first = fields.single(line);
      if (TextFields.isCount(first) && first >= 1 && first <= ground.x().length) {
        ground = aligned(ground, (int) first);
        line++;
      }
      ground.carry(found);
    } else if (header.array() == Res2DInvHeader.GENERAL
        && header.positionFlag() == 2
        && placed.stream().distinct().count() == electrodes.size()) {
      Ground.through(placed).carry(found);
    }
    IntStream.range(line, fields.count())
        .filter(rest -> Arrays.stream(fields.numbers(rest)).anyMatch(number -> number != 0))
        .findFirst()
        .ifPresent(
            rest ->
                found.warnings.add(
                    "What follows from "
                        + TextFields.place(rest)
                        + ", such as map coordinates, fixed regions or a water layer, is not read."));
  }

  /** The point of the first electrode is often a careless 1, so it counts only where it must. */
  private Ground aligned(Ground ground, int firstElectrode) {
    boolean covers =
        ground.x()[0] <= electrodes.firstKey() + header.spacing()
            && ground.x()[ground.x().length - 1] > electrodes.firstKey();
    return covers && firstElectrode == 1
        ? ground
        : ground.withPointAt(firstElectrode, electrodes.firstKey());
  }
}
