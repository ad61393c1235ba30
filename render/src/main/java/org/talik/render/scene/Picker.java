package org.talik.render.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import javafx.geometry.Point2D;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.camera.Ray;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Geometry;
import org.talik.render.workspace.Spot;

/** Finds what is drawn at a pixel. JavaFX's own picking is too slow, and blind to holes. */
record Picker(Projection view, List<DrawnLayer> layers) {
  /** A layer fainter than this is picked only where nothing solid lies behind it. */
  private static final double SOLID = 0.75;

  /** A line lies on a section if that is no more pixels than this behind it. */
  private static final double ON_SECTION = 8;

  Optional<Hit> at(Point2D pixel) {
    return nearest(pixel, Double.POSITIVE_INFINITY, Picker::isSolid)
        .or(
            () ->
                nearest(pixel, Double.POSITIVE_INFINITY, (layer, piece) -> !isSolid(layer, piece)));
  }

  /**
   * What a picking tool is told of a pixel. It sees through a line to the section that bears it.
   */
  Optional<Spot> spotAt(Point2D pixel) {
    return at(pixel)
        .map(
            hit -> {
              double depth = view.toView(hit.point()).getZ();
              double pixelSize = view.pixelSizeAt(depth);
              Dataset data = hit.layer().data();
              Piece.Reading reading =
                  data instanceof Horizon || data instanceof Fault || data instanceof MapLine
                      ? nearest(
                              pixel,
                              depth + ON_SECTION * pixelSize,
                              (layer, piece) -> Carriers.of(layer).isPresent())
                          .map(Hit::reading)
                          .filter(behind -> behind.onSection() != null)
                          .orElse(hit.reading())
                      : hit.reading();
              return new Spot(reading.position(), pixelSize, hit.layer().id(), reading.onSection());
            });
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
                    (layer, piece) -> isSolid(layer, piece) && !layer.id().equals(ownLayerId)))
        .isPresent();
  }

  private static boolean isSolid(Layer layer, Piece piece) {
    return layer.opacity() >= SOLID && !piece.seeThrough();
  }

  private Optional<Hit> nearest(Point2D pixel, double limit, BiPredicate<Layer, Piece> wanted) {
    Ray ray = view.rayThrough(pixel);
    Optional<Hit> best = Optional.empty();
    double least = limit;
    for (DrawnLayer drawn : layers) {

      // A later layer wins a tie, as it does on the screen.
      double allowance = Stage3D.DEPTH_BIAS * view.viewpoint().distance();
      for (Piece piece : drawn.drawing().pieces()) {
        if (piece.detail() == Piece.Detail.COARSE
            || !wanted.test(drawn.layer(), piece)
            || !piece.facing().test(view)) {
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
