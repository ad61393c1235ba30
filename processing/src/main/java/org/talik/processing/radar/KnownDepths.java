package org.talik.processing.radar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.radar.Target;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** Velocities from the echoes of targets at known depths. */
public final class KnownDepths {
  /**
   * The ground down to one target, in metres, seconds and m/s.
   *
   * @param time vertical and two-way
   * @param interval the velocity since the target above
   */
  public record Level(double depth, double time, double interval, double rms) {}

  private KnownDepths() {}

  /**
   * A level for each target, from the top down.
   *
   * @param separation of the antennas, taken off along straight rays; 0 takes the times as vertical
   * @param surfaceVelocity stands for the interval velocity of a target at depth zero, which has
   *     none
   * @throws IllegalArgumentException unless deeper targets come later
   */
  public static List<Level> of(List<Target> targets, double separation, double surfaceVelocity) {
    List<Level> levels = new ArrayList<>();
    Level above = new Level(0, 0, 0, 0);
    for (Target target :
        targets.stream().sorted(Comparator.comparingDouble(Target::depth)).toList()) {
      boolean atSurface = target.depth() == 0 && levels.isEmpty();
      if (atSurface && !(surfaceVelocity > 0)) {
        throw new IllegalArgumentException(
            "A target at depth zero has no velocity of its own. Give the surface velocity.");
      }
      // The echo from the surface itself is a delay that all the others share, so none is slanted.
      boolean vertical = atSurface || (!levels.isEmpty() && levels.get(0).depth() == 0);
      double time =
          vertical
              ? target.time()
              : target.time() * target.depth() / Math.hypot(target.depth(), separation / 2);
      if (!atSurface && !(time > above.time() && target.depth() > above.depth())) {
        throw new IllegalArgumentException(
            "The target at "
                + CsvFile.significant(target.depth(), 4)
                + " m must be both deeper and later than the one above it.");
      }
      double interval =
          atSurface
              ? surfaceVelocity
              : 2 * (target.depth() - above.depth()) / (time - above.time());
      above =
          new Level(
              target.depth(),
              time,
              interval,
              Math.sqrt(
                  (above.rms() * above.rms() * above.time()
                          + interval * interval * (time - above.time()))
                      / time));
      levels.add(above);
    }
    return levels;
  }

  /** Reads a table with a depth column in metres and a time column in the scale's unit. */
  public static List<Target> read(Path file, TimeScale scale) throws IOException {
    Table table = Table.read(file);
    int depth = column(table, "depth", 0);
    int time = column(table, "time|twt", 1);
    String heading = table.columns().get(depth).heading();
    double metres =
        heading.matches("(?i).*[^a-z]cm\\W*")
            ? 0.01
            : heading.matches("(?i).*[^a-z](ft|feet)\\W*") ? 0.3048 : 1;
    List<Target> targets = new ArrayList<>();
    for (Row row : table.rows(Progress.NONE)) {
      try {
        targets.add(
            new Target(
                metres * row.requiredNumber(depth), row.requiredNumber(time) / scale.perSecond()));
      } catch (IllegalArgumentException e) {
        throw row.fault(String.valueOf(e.getMessage()));
      }
    }
    return targets;
  }

  private static int column(Table table, String words, int unheaded) throws BadFileException {
    return table.columns().stream()
        .filter(
            column ->
                table.hasHeadings()
                    ? column.heading().matches("(?i).*(" + words + ").*")
                    : column.index() == unheaded)
        .findFirst()
        .orElseThrow(
            () ->
                new BadFileException(
                    table.file(), "it needs a column headed depth and one headed time"))
        .index();
  }

  /** The times and depths, to hang a layer by. */
  public static VelocityModel model(List<Level> levels) {
    List<Level> all =
        levels.get(0).depth() == 0
            ? levels
            : Stream.concat(Stream.of(new Level(0, 0, 0, 0)), levels.stream()).toList();
    return new VelocityModel(
        "from targets at known depths",
        all.stream().mapToDouble(Level::time).toArray(),
        all.stream().mapToDouble(Level::depth).toArray());
  }
}
