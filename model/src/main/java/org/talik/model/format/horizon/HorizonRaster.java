package org.talik.model.format.horizon;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Surface;
import org.talik.model.format.terrain.TerrainDraft;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.PickSet;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.LengthUnit;
import org.talik.model.task.Progress;

/** A GeoTIFF or ASCII grid whose cells are a horizon's times, depths or elevations. */
record HorizonRaster(TerrainDraft grid, Surface cells, @Nullable LevelKind stated)
    implements HorizonSource {
  @Override
  public String description() {
    return "Horizon, " + cells.columns() + " by " + cells.rows() + " cells";
  }

  @Override
  public DoubleSummaryStatistics values() {
    float[] values = cells.elevations();
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[i])
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  @Override
  public Optional<LevelKind> statedKind() {
    return Optional.ofNullable(stated);
  }

  @Override
  public boolean saysTime() {
    return false;
  }

  @Override
  public boolean hasPositions() {
    return true;
  }

  @Override
  public boolean hasLineNumbers() {
    return false;
  }

  @Override
  public Placed place(
      Project project,
      SourceFrame frame,
      @Nullable Layer numbering,
      List<Layer> carriers,
      Progress progress)
      throws IOException {
    // As metres, the values come through reprojection unscaled.
    Imported terrain =
        grid.withFrame(frame.withUnits(frame.horizontalUnit(), LengthUnit.METRE))
            .addTo(project, progress);
    Layer layer = terrain.project().layer(terrain.layerId()).orElseThrow();
    Surface placed = (Surface) layer.data();
    GridStations stations =
        GridValues.ofRows(placed.columns(), placed.rows(), placed.lattice(), placed.elevations())
            .stations();
    PickSet picks = PickSet.empty(new Carrier("", Domain.DEPTH, Hanging.DEFAULT), stations);
    System.arraycopy(placed.elevations(), 0, picks.levels(), 0, stations.count());
    Arrays.fill(picks.confidence(), 1);
    boolean alsoTerrain = project.layer(layer.id()).isPresent();
    return new Placed(
        project.withCrs(terrain.project().crs()),
        List.of(new Part("", List.of(picks))),
        layer.positioned(),
        layer.assumptions(),
        alsoTerrain ? List.of() : terrain.warnings());
  }
}
