package org.talik.model.data;

import java.util.List;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.MapPath;

/**
 * A vertical section of cells, such as an inverted resistivity or velocity model.
 *
 * @param distance of each node along the path
 * @param elevation of each node
 * @param cells the nodes of each cell, in order around a convex polygon
 */
public record CellSection(
    MapPath path,
    double[] distance,
    double[] elevation,
    int[][] cells,
    List<CellProperty> properties)
    implements Dataset, CellModel {
  @Override
  public String kind() {
    return "ert-model";
  }

  @Override
  public Extent extent(Hanging hanging) {
    Extent extent = Extent.EMPTY;
    for (int node = 0; node < distance.length; node++) {
      extent = extent.including(path.pointAt(distance[node]).at(elevation[node]));
    }
    return extent;
  }
}
