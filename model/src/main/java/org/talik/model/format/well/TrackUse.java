package org.talik.model.format.well;

import static org.talik.model.format.well.WellRoles.MEASURED_DEPTH;
import static org.talik.model.format.well.WellRoles.WELL;
import static org.talik.model.format.well.WellRoles.X;
import static org.talik.model.format.well.WellRoles.Y;

import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Point3;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Proposal;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.well.Standing;
import org.talik.model.well.Trajectory;

/** A well's path as map positions with elevation or depth below sea level, as OpendTect has it. */
final class TrackUse extends WellUse {
  private static final ColumnRole Z =
      ColumnRole.required(
          "z",
          "Elevation or depth below sea level",
          Measure.LENGTH,
          "z",
          "tvdss",
          "tvd msl",
          "elevation",
          "elev",
          "rl");
  private static final ColumnRole DEPTH = MEASURED_DEPTH.withRequired(false);

  TrackUse() {
    super("track", "Well track (X, Y, Z, MD)", WELL, X, Y, Z, DEPTH);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    if (table.hasHeadings()) {
      ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
      boolean other = ColumnMapping.byHeadings(table, List.of(TopsUse.NAME)).has(TopsUse.NAME);
      return mapping.missing(roles()).isEmpty() && !other && followsAHole(table, mapping)
          ? proposal(mapping, Confidence.CERTAIN)
          : Optional.empty();
    }
    return Stream.of(
            ColumnMapping.inOrder(table, X, Y, Z, DEPTH),
            ColumnMapping.inOrder(table, DEPTH, X, Y, Z))
        .filter(mapping -> isShaped(table, "nnnn") && followsAHole(table, mapping))
        .findFirst()
        .map(mapping -> new Proposal(mapping, Confidence.LIKELY));
  }

  /** Whether measured depth grows as the distance between points does, along a steep line. */
  private static boolean followsAHole(Table table, ColumnMapping mapping) {
    List<Row> rows = table.sample();
    int well = mapping.column(WELL);
    double length = 0;
    double drop = 0;
    for (int i = 1; i < rows.size(); i++) {
      Row from = rows.get(i - 1);
      Row to = rows.get(i);
      if (from.text(well).equals(to.text(well))) {
        ToDoubleFunction<ColumnRole> step =
            role -> to.numberOrNaN(mapping.column(role)) - from.numberOrNaN(mapping.column(role));
        double chord =
            Math.hypot(
                Math.hypot(step.applyAsDouble(X), step.applyAsDouble(Y)), step.applyAsDouble(Z));
        double along = step.applyAsDouble(DEPTH);
        if (!(along >= 0.98 * chord - 0.2 && along <= 1.15 * chord + 0.2)) {
          return false;
        }
        length += along;
        drop += step.applyAsDouble(Z);
      }
    }
    boolean called = table.hasHeadings() || isCalled(table, "track|path|trace|trajectory");
    return length > 0 && Math.abs(drop) > (called ? 0.1 : 0.7) * length;
  }

  @Override
  WellFile read(WellTable table, Progress progress) throws IOException {
    if (table.isInDegrees()) {
      throw new BadFileException(
          table.table().file(),
          "a track must be in map coordinates, not degrees; import its deviation survey instead");
    }
    List<WellTable.Hole> holes = table.holes(progress);
    for (WellTable.Hole hole : holes) {
      follow(table, hole);
    }
    return table.toFile("Well track…", holes, false);
  }

  private static void follow(WellTable table, WellTable.Hole hole) throws BadFileException {
    double factor = table.mapFactor();
    NavigableMap<Double, Point3> points = new TreeMap<>();
    for (WellTable.Entry entry : hole.entries()) {
      Point3 point = new Point3(entry.value(X) * factor, entry.value(Y) * factor, entry.value(Z));
      double depth =
          table.mapping().has(DEPTH)
              ? entry.value(DEPTH)
              : points.isEmpty()
                  ? 0
                  : points.lastKey() + points.lastEntry().getValue().distanceTo(point);
      if (Double.isNaN(point.x() + point.y() + point.z() + depth) || depth < 0) {
        throw entry.fault("a point of a track needs x, y, z and a measured depth of zero or more");
      }
      points.put(depth + 0.0, point);
    }
    if (points.size() < 2) {
      throw hole.entries().get(0).fault("a track needs two points or more");
    }
    Point3 first = points.firstEntry().getValue();
    double down = points.lastEntry().getValue().z() > first.z() ? 1 : -1;
    table.remarks.assume(
        down > 0
            ? "Z grows down the hole, so it is taken as depth below sea level."
            : "Z is taken as elevation.");
    Point3 head = new Point3(first.x(), first.y(), first.z() - down * points.firstKey());
    if (points.putIfAbsent(0.0, head) == null) {
      table.remarks.assume("The hole is taken to be vertical above the first point.");
    }
    WellBuilder well = hole.well();
    well.placeAt(head.x() / factor, head.y() / factor, Standing.SURVEYED);
    well.raiseTo(-down * head.z(), Standing.SURVEYED);
    well.surveyedDepth = points.lastKey();
    well.trajectory =
        new Trajectory(
            points.keySet().stream().mapToDouble(depth -> depth).toArray(),
            points.values().stream().mapToDouble(point -> point.x() - head.x()).toArray(),
            points.values().stream().mapToDouble(point -> point.y() - head.y()).toArray(),
            points.values().stream().mapToDouble(point -> down * (point.z() - head.z())).toArray());
  }
}
