package org.talik.model.format.terrain;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.importing.FileSummary;

/** What {@code talik info} says of a picture. The bounds are null if it has no position. */
record PictureSummary(
    int columns,
    int rows,
    @Nullable List<Double> bounds,
    @Nullable Integer epsg,
    @Nullable String crs,
    List<String> warnings)
    implements FileSummary {
  static PictureSummary of(Georeference place) {
    GridSummary grid =
        GridSummary.of(
            place.raster(), new DoubleSummaryStatistics(), place.stated(), place.warnings());
    return new PictureSummary(
        grid.columns(),
        grid.rows(),
        place.located() == Reading.Located.NOWHERE ? null : grid.bounds(),
        grid.epsg(),
        grid.crs(),
        grid.warnings());
  }

  @Override
  public String kind() {
    return "image";
  }
}
