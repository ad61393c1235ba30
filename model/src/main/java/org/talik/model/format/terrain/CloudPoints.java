package org.talik.model.format.terrain;

import java.io.IOException;
import java.util.function.IntPredicate;
import org.talik.model.data.PointCloud;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

/** Every point of a point cloud layer, including those that were thinned out on import. */
public final class CloudPoints {
  private CloudPoints() {}

  /** Takes points in project coordinates. */
  @FunctionalInterface
  public interface Sink {
    void accept(double x, double y, double z);
  }

  /**
   * Visits the points of the wanted ASPRS classes, reading the file again if the layer holds only a
   * sample. Withheld points and noise are never visited.
   */
  public static void forEach(Layer layer, IntPredicate classes, Sink sink, Progress progress)
      throws IOException {
    PointCloud cloud = (PointCloud) layer.data();
    TerrainRecipe recipe = TerrainRecipe.of(layer).orElse(null);
    if (recipe != null
        && recipe.source() instanceof TerrainSource source
        && cloud.pointsInFile() > source.cap()) {
      Warp warp = recipe.warp();
      LasPoints.read(
          LasHeader.read(layer.origin().files().get(0)),
          point -> {
            if (point.isSound() && classes.test(point.classification)) {
              Point2 placed = warp.forward().apply(new Point2(point.x, point.y));
              sink.accept(placed.x(), placed.y(), point.z * warp.heightScale());
            }
          },
          progress);
      return;
    }
    for (int i = 0; i < cloud.size(); i++) {
      if (i % 65_536 == 0) {
        progress.report((double) i / cloud.size());
      }
      if (classes.test(Byte.toUnsignedInt(cloud.classes()[i]))) {
        Point3 point = cloud.pointAt(i);
        sink.accept(point.x(), point.y(), point.z());
      }
    }
  }
}
