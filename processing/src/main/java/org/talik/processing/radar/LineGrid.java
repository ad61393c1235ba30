package org.talik.processing.radar;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.file.CsvFile;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;

/**
 * Grids profiles into a volume. The lines of each direction are interpolated across, and the two
 * results averaged, the nearer counting more. Bins out of reach of every line stay empty.
 */
public final class LineGrid {
  private static final double MOST_BINS = 2e6;

  private final List<GridLine> lines;
  private final double reach;
  private final double cell;
  private final double heading;
  private final BinGrid grid;

  private record Near(float[] trace, double east, double north) {
    double distance() {
      return Math.hypot(east, north);
    }
  }

  /**
   * Lays square bins along the lines.
   *
   * @param cell the side of a bin, in metres
   * @param reach how far from a line a bin is still filled
   */
  public LineGrid(List<GridLine> lines, double cell, double reach) {
    if (!(cell > 0 && reach >= cell / 2)) {
      throw new IllegalArgumentException(
          "The bin size must be above zero, and the reach at least half of it.");
    }
    this.lines = List.copyOf(lines);
    this.cell = cell;
    this.reach = reach;
    heading = headingOf(lines);
    double cos = cell * Math.cos(heading);
    double sin = cell * Math.sin(heading);
    Lattice turned = new Lattice(lines.get(0).x()[0], lines.get(0).y()[0], -sin, cos, cos, sin);
    Extent box =
        lines.stream()
            .flatMap(
                line ->
                    IntStream.range(0, line.x().length)
                        .mapToObj(k -> turned.toIndices(line.x()[k], line.y()[k]).at(0)))
            .reduce(Extent.EMPTY, Extent::including, Extent::union);
    double inlines = Math.max(2, Math.rint(box.maxX() - box.minX()) + 1);
    double crosslines = Math.max(2, Math.rint(box.maxY() - box.minY()) + 1);
    if (inlines * crosslines > MOST_BINS) {
      throw new IllegalArgumentException(
          "That makes over two million bins. Choose larger bins, or lines that lie together.");
    }
    Point2 corner = turned.toMap(box.minX(), box.minY());
    grid =
        new BinGrid(
            new LineRange(1, 1, (int) inlines),
            new LineRange(1, 1, (int) crosslines),
            new Lattice(corner.x(), corner.y(), -sin, cos, cos, sin));
  }

  /** The mean direction of the lines, in which right angles count alike. */
  private static double headingOf(List<GridLine> lines) {
    return Math.atan2(
            lines.stream().mapToDouble(line -> line.length() * Math.sin(4 * line.heading())).sum(),
            lines.stream().mapToDouble(line -> line.length() * Math.cos(4 * line.heading())).sum())
        / 4;
  }

  private static boolean runsAlong(GridLine line, double heading) {
    return Math.cos(2 * (line.heading() - heading)) > 0;
  }

  /** Twice the trace spacing, to two figures. */
  public static double usualCell(List<GridLine> lines) {
    return Double.parseDouble(
        CsvFile.significant(2 * Pulse.median(lines.stream().mapToDouble(GridLine::spacing)), 2));
  }

  /**
   * Enough to close the gaps of a regular grid, but at most ten bins: lines further apart share
   * nothing.
   */
  public static double usualReach(List<GridLine> lines, double cell) {
    double heading = headingOf(lines);
    double apart =
        Pulse.median(
            lines.stream()
                .mapToDouble(
                    line -> {
                      Point2 middle = line.at(line.x().length / 2);
                      return IntStream.range(0, lines.size())
                          .mapToObj(lines::get)
                          .filter(other -> runsAlong(other, heading) == runsAlong(line, heading))
                          .mapToDouble(other -> middle.distanceTo(other.at(other.nearest(middle))))
                          .filter(gap -> gap > 0)
                          .min()
                          .orElse(Double.NaN);
                    }));
    return Double.parseDouble(
        CsvFile.significant(
            Double.isNaN(apart) ? 10 * cell : Math.max(cell, Math.min(10 * cell, 0.75 * apart)),
            2));
  }

  public BinGrid grid() {
    return grid;
  }

  /** The volume, whose traces are computed when asked for. */
  public Volume volume() {
    Sampling time = lines.get(0).time();
    int inlines = grid.inlines().count();
    int crosslines = grid.crosslines().count();
    return new Volume(
        grid,
        new VerticalAxis(Domain.TIME, time),
        Quantity.AMPLITUDE,
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int index) {
            if (direction == SliceDirection.HORIZONTAL) {
              float[] values = new float[inlines * crosslines];
              IntStream.range(0, values.length)
                  .forEach(k -> values[k] = trace(k / crosslines, k % crosslines)[index]);
              return new Panel(inlines, crosslines, values);
            }
            boolean inline = direction == SliceDirection.INLINE;
            int columns = inline ? crosslines : inlines;
            float[] values = new float[columns * time.count()];
            IntStream.range(0, columns)
                .parallel()
                .forEach(
                    k ->
                        System.arraycopy(
                            inline ? trace(index, k) : trace(k, index),
                            0,
                            values,
                            k * time.count(),
                            time.count()));
            return new Panel(columns, time.count(), values);
          }

          @Override
          public float[] trace(int inline, int crossline) {
            return traceAt(grid.lattice().toMap(inline, crossline));
          }

          @Override
          public float[] typicalValues() {
            return SpreadSample.of(lines.get(0).traces().length, k -> lines.get(0).traces()[k]);
          }
        });
  }

  private float[] traceAt(Point2 bin) {
    float[] sum = new float[lines.get(0).time().count()];
    double total = 0;
    for (boolean along : new boolean[] {true, false}) {
      List<Near> near =
          lines.stream()
              .filter(line -> runsAlong(line, heading) == along)
              .filter(line -> !line.endsShortOf(bin, Math.max(cell, line.spacing())))
              .map(
                  line -> {
                    int k = line.nearest(bin);
                    return new Near(line.traces()[k], line.x()[k] - bin.x(), line.y()[k] - bin.y());
                  })
              .sorted(Comparator.comparingDouble(Near::distance))
              .toList();
      if (near.isEmpty() || near.get(0).distance() > reach) {
        continue;
      }
      Near one = near.get(0);
      Near other =
          near.stream()
              .filter(
                  next ->
                      next.distance() <= 2 * reach
                          && next.east() * one.east() + next.north() * one.north() < 0)
              .findFirst()
              .orElse(one);
      double share = one.distance() == 0 ? 0 : one.distance() / (one.distance() + other.distance());
      double weight = 1 / (one.distance() + cell / 2);
      for (int k = 0; k < sum.length; k++) {
        sum[k] += (float) (weight * ((1 - share) * one.trace()[k] + share * other.trace()[k]));
      }
      total += weight;
    }
    for (int k = 0; k < sum.length; k++) {
      sum[k] = total == 0 ? Float.NaN : (float) (sum[k] / total);
    }
    return sum;
  }
}
