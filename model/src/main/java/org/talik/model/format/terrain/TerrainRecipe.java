package org.talik.model.format.terrain;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Conversion;
import org.talik.model.data.Dataset;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.project.Recipe;
import org.talik.model.space.Lattice;
import org.talik.model.task.Progress;

/**
 * How a linked point cloud, grid or picture gets from its file into the project.
 *
 * @param source gives the data in the file's own coordinates
 * @param lattice of a raster that does not carry its own, so that a lost world file moves nothing
 * @param placement from the file's coordinates to the project's, where a person placed the data; it
 *     replaces the horizontal part of the conversion
 * @param elevation where a picture lies
 */
@JsonTypeName("terrain")
record TerrainRecipe(
    Recipe source,
    @Nullable Lattice lattice,
    Conversion conversion,
    @Nullable Lattice placement,
    double elevation)
    implements Recipe {
  static Optional<TerrainRecipe> of(Layer layer) {
    return layer.origin().recipe() instanceof TerrainRecipe recipe
        ? Optional.of(recipe)
        : Optional.empty();
  }

  @Override
  public Dataset read(Path file, Progress progress) throws IOException {
    return apply(source.read(file, progress.stage(0, 0.8)), progress.stage(0.8, 1));
  }

  /** Brings data in the file's coordinates into the project's. */
  Dataset apply(Dataset data, Progress progress) {
    if (data instanceof Surface grid) {
      return warp()
          .apply(
              lattice == null
                  ? grid
                  : new Surface(grid.columns(), grid.rows(), lattice, grid.elevations()),
              progress);
    }
    if (data instanceof Orthophoto photo) {
      Lattice known = lattice == null ? photo.lattice() : lattice;
      return warp()
          .apply(
              new Orthophoto(photo.columns(), photo.rows(), known, photo.pixels(), elevation),
              progress);
    }
    return warp().apply((PointCloud) data, progress);
  }

  Warp warp() {
    double heightScale = conversion.verticalUnit().metres();
    Lattice placed = placement;
    return placed == null
        ? new Warp(conversion.mapper(), conversion.inverseMapper(), heightScale)
        : new Warp(
            point -> placed.toMap(point.x(), point.y()),
            point -> placed.toIndices(point.x(), point.y()),
            heightScale);
  }

  TerrainRecipe withConversion(Conversion changed) {
    return new TerrainRecipe(source, lattice, changed, placement, elevation);
  }

  TerrainRecipe withElevation(double changed) {
    return new TerrainRecipe(source, lattice, conversion, placement, changed);
  }
}
