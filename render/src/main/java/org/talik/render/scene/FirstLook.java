package org.talik.render.scene;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.render.drawing.DrawnLayer;

/** Chooses how a project is first seen. */
final class FirstLook {
  private static final double[] EXAGGERATIONS = {1, 2, 3, 5, 10, 20, 50};

  /** A scene is stretched until it is at most this fraction as high as its diagonal is long. */
  private static final double HEIGHT = 0.36;

  /** Terrain alone looks absurd long before that. */
  private static final double RELIEF = 0.06;

  private FirstLook() {}

  static double exaggeration(Project project) {
    List<Layer> layers = project.layers().stream().filter(Layer::visible).toList();
    Extent extent =
        layers.stream()
            .filter(layer -> !(layer.data() instanceof Orthophoto))
            .map(Layer::extent)
            .reduce(Extent.EMPTY, Extent::union);
    double height = extent.maxZ() - extent.minZ();
    if (!(height > 0)) {
      return 1;
    }
    boolean below =
        layers.stream()
            .map(Layer::data)
            .anyMatch(
                data ->
                    !(data instanceof Surface
                        || data instanceof PointCloud
                        || data instanceof Orthophoto));
    double wanted = (below ? HEIGHT : RELIEF) * extent.mapDiagonal() / height;
    return Arrays.stream(EXAGGERATIONS).filter(factor -> factor <= wanted).max().orElse(1);
  }

  /** The oblique view's azimuth, unless that would show the first curtain nearly edge on. */
  static double azimuth(List<DrawnLayer> layers) {
    double usual = StandardView.OBLIQUE.azimuth();
    if (layers.stream().anyMatch(drawn -> drawn.layer().data() instanceof Volume)) {
      return usual;
    }
    double strike =
        layers.stream()
            .flatMapToDouble(drawn -> strike(drawn.layer().data()).stream())
            .findFirst()
            .orElse(usual + 90);
    return DoubleStream.of(usual, 30, 300, 60)
        .filter(azimuth -> Math.abs(Math.sin(Math.toRadians(azimuth - strike))) > 0.8)
        .findFirst()
        .orElse(usual);
  }

  private static OptionalDouble strike(Dataset data) {
    if (data instanceof CellSection section) {
      return strike(section.path().x(), section.path().y());
    }
    return data instanceof Traces traces
        ? strike(traces.geometry().x(), traces.geometry().y())
        : OptionalDouble.empty();
  }

  private static OptionalDouble strike(double[] x, double[] y) {
    int last = x.length - 1;
    return last < 1 || (x[0] == x[last] && y[0] == y[last])
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.toDegrees(Math.atan2(x[last] - x[0], y[last] - y[0])));
  }
}
