package org.talik.model.data;

import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Extent;

/** A 3D cube of samples on a bin grid. */
public record Volume(BinGrid grid, VerticalAxis axis, Quantity quantity, VolumeSamples samples)
    implements Dataset {
  @Override
  public String kind() {
    return "volume";
  }

  @Override
  public Extent extent(Hanging hanging) {
    return grid.lattice()
        .extent(
            grid.inlines().count(),
            grid.crosslines().count(),
            hanging.elevationAt(axis, axis.sampling().count() - 1),
            hanging.elevationAt(axis, 0));
  }

  /** How many slices there are in a direction. */
  public int sliceCount(SliceDirection direction) {
    return switch (direction) {
      case INLINE -> grid.inlines().count();
      case CROSSLINE -> grid.crosslines().count();
      case HORIZONTAL -> axis.sampling().count();
    };
  }
}
