package org.talik.app.importing;

import org.talik.model.data.CellModel;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TraceField;
import org.talik.model.style.TerrainStyle;

/** Keeps an import from vanishing under the ground. */
final class Uncovering {
  private static final double SEE_THROUGH = 0.4;

  private Uncovering() {}

  /** Makes a terrain translucent when it first comes to hide a section or seismic data. */
  static Project apply(Project before, Project after) {
    return after.withLayers(
        after.layers().stream()
            .map(
                layer ->
                    hides(layer, after)
                            && before.layer(layer.id()).filter(old -> hides(old, before)).isEmpty()
                        ? layer.withOpacity(SEE_THROUGH)
                        : layer)
            .toList());
  }

  private static boolean hides(Layer layer, Project project) {
    return layer.opacity() == 1
        && layer.data() instanceof Surface terrain
        && layer.style() instanceof TerrainStyle style
        && style.cutAway() == null
        && project.layers().stream()
            .filter(Uncovering::isUnderground)
            .map(other -> other.extent().centre())
            .anyMatch(middle -> middle.z() < terrain.elevationAt(middle.x(), middle.y()));
  }

  private static boolean isUnderground(Layer layer) {
    return layer.visible()
        && (layer.data() instanceof CellModel
            || layer.data() instanceof Volume
            || (layer.data() instanceof Traces traces
                && (!traces.prestack() || traces.headers().has(TraceField.MEASURED_DEPTH))));
  }
}
