package org.talik.render.cut;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.data.MapLine;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.horizon.GridStations;
import org.talik.model.seismic.Panel;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;

/** A volume along a map line: columns about a bin apart, each interpolated from four traces. */
public final class LineCut {
  private static final int MOST_COLUMNS = 50_000;

  private final Volume volume;
  private final GridStations bins;
  private final double[] distances;
  private final List<Point2> positions;

  /** Reads nothing yet. */
  public LineCut(Volume volume, MapLine line) {
    this(volume, MapPath.through(line.points(), 0));
  }

  /** With a column at each of some distances along any course. */
  public LineCut(Volume volume, double[] distances, DoubleFunction<Point2> course) {
    this.volume = volume;
    bins = new GridStations(volume.grid());
    this.distances = distances.clone();
    positions = Arrays.stream(distances).mapToObj(course).toList();
  }

  private LineCut(Volume volume, MapPath path) {
    this(volume, aBinApart(volume, path), path::pointAt);
  }

  private static double[] aBinApart(Volume volume, MapPath path) {
    double length = path.distance()[path.distance().length - 1];
    double bin = Math.min(volume.grid().lattice().stepI(), volume.grid().lattice().stepJ());
    int steps = (int) Math.max(1, Math.min(MOST_COLUMNS, Math.round(length / bin)));
    return IntStream.rangeClosed(0, steps).mapToDouble(k -> length * k / steps).toArray();
  }

  /** Whether a quantity is an angle that wraps, so that a mean could be far from all its terms. */
  public static boolean wraps(Quantity quantity) {
    String name = quantity.name().toLowerCase(Locale.ROOT);
    return (name.contains("phase") && !name.contains("cos")) || name.contains("azimuth");
  }

  public List<Point2> positions() {
    return positions;
  }

  /** Of each column from the start of the line, in metres. */
  public double[] distances() {
    return distances.clone();
  }

  /** The nearest bin to each column, or -1 off the grid. */
  public int[] stations() {
    return positions.stream().mapToInt(point -> bins.nearest(point).orElse(-1)).toArray();
  }

  /** Reads one column, which is all NaN off the grid and where the nearest bin is empty. */
  public float[] trace(int column) {
    float[] trace = new float[volume.axis().sampling().count()];
    Bilinear around = Bilinear.at(bins, positions.get(column)).orElse(null);
    if (around == null) {
      Arrays.fill(trace, Float.NaN);
      return trace;
    }
    if (wraps(volume.quantity())) {
      return traceOf(around.nearest());
    }
    float[][] corners =
        Arrays.stream(around.stations()).mapToObj(this::traceOf).toArray(float[][]::new);
    for (int k = 0; k < trace.length; k++) {
      int sample = k;
      trace[k] = (float) around.mean(corner -> corners[corner][sample]);
    }
    return trace;
  }

  /** Reads every column. */
  public Panel panel() {
    int rows = volume.axis().sampling().count();
    float[] values = new float[positions.size() * rows];
    for (int column = 0; column < positions.size(); column++) {
      System.arraycopy(trace(column), 0, values, column * rows, rows);
    }
    return new Panel(positions.size(), rows, values);
  }

  private float[] traceOf(int station) {
    return volume.samples().trace(bins.inlineOf(station), bins.crosslineOf(station));
  }
}
