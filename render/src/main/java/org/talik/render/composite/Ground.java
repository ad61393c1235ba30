package org.talik.render.composite;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Sampling;
import org.talik.render.section.ProjectedCells;
import org.talik.render.section.SectionLine;

/**
 * The topography along a line.
 *
 * @param source what it was taken from
 * @param terrain null if it is only the top of a section of cells
 */
record Ground(String source, @Nullable Surface terrain, double[] distances, double[] elevations) {
  private static final int STEPS = 2000;

  /** Empty if the line misses the terrain. */
  static Optional<Ground> of(Layer terrain, SectionLine line) {
    if (!(terrain.data() instanceof Surface surface)
        || !terrain.positioned()
        || !line.layer().positioned()) {
      return Optional.empty();
    }
    double[] distances = distances(along(line));
    double[] elevations =
        Arrays.stream(distances)
            .mapToObj(line::pointAt)
            .mapToDouble(point -> surface.elevationAt(point.x(), point.y()))
            .toArray();
    return Optional.of(new Ground(terrain.name(), surface, distances, elevations))
        .filter(ground -> ground.range().getCount() > 0);
  }

  static Ground onTopOf(Layer layer, ProjectedCells cells, SectionLine line) {
    return new Ground(
        "top of " + layer.name(), null, distances(along(line)), cells.tops(along(line)));
  }

  DoubleSummaryStatistics range() {
    return Arrays.stream(elevations).filter(Double::isFinite).summaryStatistics();
  }

  double elevationAt(double distance) {
    return Interpolation.clamped(distances, elevations, distance);
  }

  private static Sampling along(SectionLine line) {
    return new Sampling(STEPS + 1, line.from(), (line.to() - line.from()) / STEPS);
  }

  private static double[] distances(Sampling along) {
    return IntStream.range(0, along.count()).mapToDouble(along::valueAt).toArray();
  }
}
