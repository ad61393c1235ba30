package org.talik.model.horizon;

import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/** A value at each station of a grid, NaN where there is none, that can be read between them. */
public record GridValues(GridStations stations, float[] values) {
  /**
   * The bilinear value at a map position. Each station covers its own bin, so the result is NaN
   * just where the nearest station has no value.
   */
  public double at(Point2 position) {
    BinGrid grid = stations.grid();
    Point2 index = grid.lattice().toIndices(position.x(), position.y());
    if (!Double.isFinite(index.x() + index.y())
        || Double.isNaN(node(Math.round(index.x()), Math.round(index.y())))) {
      return Double.NaN;
    }
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      long inline = (long) Math.floor(index.x()) + corner % 2;
      long crossline = (long) Math.floor(index.y()) + corner / 2;
      double value = node(inline, crossline);
      if (!Double.isNaN(value)) {
        double weight = (1 - Math.abs(index.x() - inline)) * (1 - Math.abs(index.y() - crossline));
        sum += weight * value;
        weights += weight;
      }
    }
    return sum / weights;
  }

  /** The values at the stations of another grid. */
  public GridValues on(GridStations other) {
    float[] sampled = new float[other.count()];
    for (int station = 0; station < sampled.length; station++) {
      sampled[station] = (float) at(other.positionOf(station));
    }
    return new GridValues(other, sampled);
  }

  /** A terrain's elevations, with its rows as inlines. */
  public static GridValues ofRows(int columns, int rows, Lattice lattice, float[] values) {
    Lattice byRow =
        new Lattice(
            lattice.x0(),
            lattice.y0(),
            lattice.xPerJ(),
            lattice.yPerJ(),
            lattice.xPerI(),
            lattice.yPerI());
    return new GridValues(
        new GridStations(
            new BinGrid(new LineRange(1, 1, rows), new LineRange(1, 1, columns), byRow)),
        values);
  }

  private double node(long inline, long crossline) {
    BinGrid grid = stations.grid();
    return inline < 0
            || crossline < 0
            || inline >= grid.inlines().count()
            || crossline >= grid.crosslines().count()
        ? Double.NaN
        : values[stations.stationAt((int) inline, (int) crossline)];
  }
}
