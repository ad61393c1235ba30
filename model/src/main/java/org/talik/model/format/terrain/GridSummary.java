package org.talik.model.format.terrain;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.StatedFrame;
import org.talik.model.importing.FileSummary;
import org.talik.model.space.Extent;

/** What {@code talik info} says of a grid. The bounds are west, south, east and north edges. */
record GridSummary(
    int columns,
    int rows,
    long valid,
    @Nullable Double min,
    @Nullable Double max,
    List<Double> bounds,
    @Nullable Integer epsg,
    @Nullable String crs,
    List<String> warnings)
    implements FileSummary {
  static GridSummary of(
      Raster raster, DoubleSummaryStatistics values, StatedFrame stated, List<String> warnings) {
    Extent box = raster.bounds();
    Crs crs = stated.frame().crs();
    return new GridSummary(
        raster.columns(),
        raster.rows(),
        values.getCount(),
        values.getCount() == 0 ? null : values.getMin(),
        values.getCount() == 0 ? null : values.getMax(),
        List.of(box.minX(), box.minY(), box.maxX(), box.maxY()),
        stated.epsg(),
        crs == null ? null : crs.name(),
        Stream.concat(warnings.stream(), stated.warnings().stream()).toList());
  }

  @Override
  public String kind() {
    return "grid";
  }
}
