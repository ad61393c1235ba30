package org.talik.model.format.section;

import java.util.Comparator;
import java.util.List;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;

/** A project's positioned terrains, the finest first. */
public record Terrains(List<Surface> surfaces) {
  public static Terrains of(Project project) {
    return new Terrains(
        project.layers().stream()
            .filter(Layer::positioned)
            .map(Layer::data)
            .filter(Surface.class::isInstance)
            .map(Surface.class::cast)
            .sorted(Comparator.comparingDouble(surface -> surface.lattice().stepI()))
            .toList());
  }

  /** From the finest terrain there; NaN if there is none. */
  public double groundAt(Point2 point) {
    return surfaces.stream()
        .mapToDouble(terrain -> terrain.elevationAt(point.x(), point.y()))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }
}
