package org.talik.model.data;

import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;

/** One of the few kinds of data. All are immutable, in project coordinates and metres. */
public sealed interface Dataset
    permits Volume,
        Traces,
        CellSection,
        CellBlock,
        Surface,
        PointCloud,
        Orthophoto,
        WellSet,
        Horizon,
        Fault,
        MapLine,
        Study,
        Unavailable {
  /** The name of the kind in manifests and in {@code talik info}. */
  String kind();

  /** The box around the data. Only traces and volumes use the hanging. */
  Extent extent(Hanging hanging);
}
