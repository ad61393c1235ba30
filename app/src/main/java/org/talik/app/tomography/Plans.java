package org.talik.app.tomography;

import java.util.Optional;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.tomography.TomographyPlan;
import org.talik.processing.tomography.PlannedInversion;

/** Keeps the plan for a layer of travel times in the project, from its first change on. */
final class Plans {
  private Plans() {}

  static TomographyPlan of(Project project, String timesId) {
    return layerOf(project, timesId)
        .map(layer -> (TomographyPlan) layer.data())
        .orElse(TomographyPlan.of(timesId));
  }

  /**
   * The project with a changed plan.
   *
   * @throws IllegalArgumentException naming a setting that is out of range
   */
  static Project with(Project project, TomographyPlan plan) {
    PlannedInversion.check(plan);
    String name =
        project.layer(plan.timesId()).map(Layer::name).orElse("") + " tomography settings";
    return layerOf(project, plan.timesId())
        .map(layer -> project.changing(layer.id(), old -> old.withData(plan)))
        .orElseGet(() -> project.adding(Layer.stored(name, plan)));
  }

  private static Optional<Layer> layerOf(Project project, String timesId) {
    return project.layers().stream()
        .filter(
            layer -> layer.data() instanceof TomographyPlan plan && plan.timesId().equals(timesId))
        .findFirst();
  }
}
