package org.talik.model.data;

import java.util.List;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;

/**
 * A 3D mesh of cells.
 *
 * @param cells the nodes of each cell in VTK's order: four of a tetrahedron, five of a pyramid, six
 *     of a wedge or eight of a hexahedron
 */
public record CellBlock(
    double[] x, double[] y, double[] z, int[][] cells, List<CellProperty> properties)
    implements Dataset, CellModel {
  @Override
  public String kind() {
    return "ert-model";
  }

  @Override
  public Extent extent(Hanging hanging) {
    Extent extent = Extent.EMPTY;
    for (int node = 0; node < x.length; node++) {
      extent = extent.including(x[node], y[node], z[node]);
    }
    return extent;
  }
}
