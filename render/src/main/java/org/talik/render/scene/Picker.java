package org.talik.render.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.camera.Ray;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Geometry;

/** Finds what is drawn at a pixel. JavaFX's own picking is too slow, and blind to holes. */
record Picker(Projection view, List<DrawnLayer> layers) {
  /** A layer fainter than this is picked only where nothing solid lies behind it. */
  private static final double SOLID = 0.75;

  Optional<Hit> at(Point2D pixel) {
    return nearest(pixel, Double.POSITIVE_INFINITY, layer -> layer.opacity() >= SOLID)
        .or(() -> nearest(pixel, Double.POSITIVE_INFINITY, layer -> layer.opacity() < SOLID));
  }

  /** The point that the camera should move about: on the data, or else at the target's depth. */
  Point3 pivotAt(Point2D pixel) {
    return at(pixel)
        .map(Hit::point)
        .orElseGet(() -> view.rayThrough(pixel).at(view.viewpoint().distance()));
  }

  /** Whether a solid layer other than its own lies in front of a point of a symbol. */
  boolean hides(Point3 point, String ownLayerId) {
    double depth = view.toView(point).getZ();
    return view.toScreen(point)
        .flatMap(
            pixel ->
                nearest(
                    pixel,
                    depth - 10 * view.pixelSizeAt(depth),
                    layer -> layer.opacity() >= SOLID && !layer.id().equals(ownLayerId)))
        .isPresent();
  }

  private Optional<Hit> nearest(Point2D pixel, double limit, Predicate<Layer> wanted) {
    Ray ray = view.rayThrough(pixel);
    Optional<Hit> best = Optional.empty();
    double least = limit;
    for (DrawnLayer drawn : layers) {
      if (!wanted.test(drawn.layer())) {
        continue;
      }
      // A later layer wins a tie, as it does on the screen.
      double allowance = Stage3D.DEPTH_BIAS * view.viewpoint().distance();
      for (Piece piece : drawn.drawing().pieces()) {
        if (piece.detail() == Piece.Detail.COARSE) {
          continue;
        }
        for (Geometry.Crossing crossing : piece.geometry().crossings(ray)) {
          if (crossing.steps() >= view.nearestDepth() && crossing.steps() < least + allowance) {
            Point3 point = ray.at(crossing.steps());
            Optional<Piece.Reading> reading = piece.reader().read(point, crossing.tag());
            if (reading.isPresent()) {
              best = Optional.of(new Hit(drawn.layer(), point, reading.get()));
              least = crossing.steps();
              allowance = 0;
            }
          }
        }
      }
    }
    return best;
  }
}
