package org.talik.model.horizon;

import java.util.OptionalInt;
import org.talik.model.seismic.BinGrid;
import org.talik.model.space.Point2;

/** The bins of a grid, inline after inline. */
public record GridStations(BinGrid grid) implements Stations {
  @Override
  public int count() {
    return grid.inlines().count() * grid.crosslines().count();
  }

  @Override
  public Point2 positionOf(int station) {
    return grid.lattice().toMap(inlineOf(station), crosslineOf(station));
  }

  @Override
  public OptionalInt nearest(Point2 position) {
    Point2 index = grid.lattice().toIndices(position.x(), position.y());
    long inline = Math.round(index.x());
    long crossline = Math.round(index.y());
    return inline < 0
            || inline >= grid.inlines().count()
            || crossline < 0
            || crossline >= grid.crosslines().count()
        ? OptionalInt.empty()
        : OptionalInt.of(stationAt((int) inline, (int) crossline));
  }

  /** The station of an inline index and a crossline index. */
  public int stationAt(int inline, int crossline) {
    return inline * grid.crosslines().count() + crossline;
  }

  public int inlineOf(int station) {
    return station / grid.crosslines().count();
  }

  public int crosslineOf(int station) {
    return station % grid.crosslines().count();
  }
}
