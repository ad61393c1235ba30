package org.talik.render.layer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.horizon.Stations;
import org.talik.model.space.Point3;

/**
 * A set of picks with the links between neighbours that lie on one unbroken surface. A line is a
 * net of one row. Indices i and j are those of a grid's lattice.
 */
final class PickNet {
  static final int ALONG_J = 1;
  static final int ALONG_I = 2;

  /** A step departs from the dip around it by at least this much of the distance between picks. */
  private static final double LEAST_STEP = 0.25;

  /** It is also this many times the roughness that three picks in four stay under. */
  private static final double ROUGHNESSES = 7;

  /** Stations of a line this many usual distances apart have a gap between them. */
  private static final double GAP = 12;

  private static final int ROUGHNESS_SAMPLES = 20_000;

  private final PickSet picks;
  private final int countI;
  private final int countJ;
  private final float[] elevations;
  private final byte[] links;

  PickNet(PickSet picks) {
    this.picks = picks;
    elevations = new float[picks.levels().length];
    links = new byte[elevations.length];
    for (int station = 0; station < elevations.length; station++) {
      elevations[station] =
          picks.isPicked(station)
              ? (float) picks.carrier().elevationOf(picks.levels()[station])
              : Float.NaN;
    }
    if (picks.stations() instanceof GridStations stations) {
      countI = stations.grid().inlines().count();
      countJ = stations.grid().crosslines().count();
      link(ALONG_I, stations.grid().lattice().stepI());
      link(ALONG_J, stations.grid().lattice().stepJ());
    } else {
      countI = 1;
      countJ = elevations.length;
      linkLine();
    }
  }

  PickSet picks() {
    return picks;
  }

  int countI() {
    return countI;
  }

  int countJ() {
    return countJ;
  }

  int station(int i, int j) {
    return i * countJ + j;
  }

  /** NaN where there is no pick, and outside the net. */
  float elevation(int i, int j) {
    return holds(i, j) ? elevations[station(i, j)] : Float.NaN;
  }

  Point3 point(int i, int j) {
    return picks.stations().positionOf(station(i, j)).at(elevation(i, j));
  }

  /** The sum of the ways in which a node is linked to the next. */
  int links(int i, int j) {
    return holds(i, j) ? links[station(i, j)] : 0;
  }

  boolean isLinked(int i, int j, int way) {
    return (links(i, j) & way) != 0;
  }

  /** Whether the cell from a node to the next in both ways is linked all round. */
  boolean isWhole(int i, int j) {
    return links(i, j) == ALONG_I + ALONG_J
        && isLinked(i + 1, j, ALONG_J)
        && isLinked(i, j + 1, ALONG_I);
  }

  /**
   * The elevation between nodes, or NaN unless all the nodes that bear on it are linked. On a row
   * or a column, only that bears on it.
   */
  double elevationAt(double i, double j) {
    int lowI = (int) Math.floor(i + 1e-4);
    int lowJ = (int) Math.floor(j + 1e-4);
    double u = i - lowI;
    double v = j - lowJ;
    double corner = elevation(lowI, lowJ);
    if (u < 1e-4) {
      return v < 1e-4
          ? corner
          : isLinked(lowI, lowJ, ALONG_J)
              ? corner + v * (elevation(lowI, lowJ + 1) - corner)
              : Double.NaN;
    }
    if (v < 1e-4) {
      return isLinked(lowI, lowJ, ALONG_I)
          ? corner + u * (elevation(lowI + 1, lowJ) - corner)
          : Double.NaN;
    }
    return isWhole(lowI, lowJ)
        ? (1 - u) * elevationAt(lowI, j) + u * elevationAt(lowI + 1, j)
        : Double.NaN;
  }

  private boolean holds(int i, int j) {
    return i >= 0 && j >= 0 && i < countI && j < countJ;
  }

  private void linkLine() {
    Stations stations = picks.stations();
    double[] steps =
        IntStream.range(1, countJ)
            .mapToDouble(j -> stations.positionOf(j - 1).distanceTo(stations.positionOf(j)))
            .toArray();
    double[] apart = Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
    double usual = apart.length == 0 ? 0 : apart[(apart.length - 1) / 2];
    // Traces of a line can be far closer together than its samples.
    link(ALONG_J, Math.max(usual, usual * countJ / 200));
    for (int j = 0; j < steps.length; j++) {
      if (steps[j] > GAP * usual) {
        links[j] = 0;
      }
    }
  }

  private void link(int way, double spacing) {
    double limit = Math.max(LEAST_STEP * spacing, ROUGHNESSES * roughness(way));
    for (int i = 0; i < countI; i++) {
      for (int j = 0; j < countJ; j++) {
        float rise = rise(i, j, way, 0);
        if (!Float.isNaN(rise)
            && (Math.abs(rise) <= limit || Math.abs(rise - dip(i, j, way)) <= limit)) {
          links[station(i, j)] |= (byte) way;
        }
      }
    }
  }

  /** The rise to the next node, from the node some steps on. */
  private float rise(int i, int j, int way, int steps) {
    return way == ALONG_I
        ? elevation(i + steps + 1, j) - elevation(i + steps, j)
        : elevation(i, j + steps + 1) - elevation(i, j + steps);
  }

  /** The median of five rises, which a step over one or two of them does not move. */
  private double dip(int i, int j, int way) {
    double[] rises =
        IntStream.rangeClosed(-2, 2)
            .mapToDouble(steps -> rise(i, j, way, steps))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double low = rises[(rises.length - 1) / 2];
    double high = rises[rises.length / 2];
    return rises.length == 1 ? 0 : Math.abs(low) < Math.abs(high) ? low : high;
  }

  private double roughness(int way) {
    int stride = elevations.length / ROUGHNESS_SAMPLES + 1;
    double[] bends =
        IntStream.iterate(0, station -> station < elevations.length, station -> station + stride)
            .mapToDouble(
                station ->
                    Math.abs(
                        rise(station / countJ, station % countJ, way, 0)
                            - rise(station / countJ, station % countJ, way, -1)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    // In a short run, a step's own two bends would be more than a quarter of all.
    return bends.length < 5 ? 0 : bends[Math.min(bends.length * 3 / 4, bends.length - 5)];
  }
}
