package org.talik.app.surface;

import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import org.talik.app.document.Services;
import org.talik.app.form.Numbers;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.HorizonProperties;
import org.talik.model.style.HorizonStyle;
import org.talik.processing.surface.DerivedHorizon;
import org.talik.render.text.Ticks;
import org.talik.render.workspace.Selection;

/** Puts what the dialogs make into the project. */
final class Results {
  private static final int CONTOURS = 15;

  private Results() {}

  /** Adds a layer or replaces its older self, and selects it. */
  static void put(Services services, String label, Layer layer, UnaryOperator<Project> alongside) {
    services
        .workspace()
        .edit(
            label,
            project ->
                alongside.apply(
                    project.layer(layer.id()).isPresent()
                        ? project.changing(layer.id(), old -> layer)
                        : project.adding(layer)));
    services.workspace().selectionProperty().set(Selection.of(layer));
  }

  static Layer contoured(Layer layer) {
    return layer.style() instanceof HorizonStyle style
        ? layer.withStyle(
            style.withContourInterval(
                Ticks.stepAtLeast((style.scale().max() - style.scale().min()) / CONTOURS)))
        : layer;
  }

  /** The range and the mean of what a horizon is coloured by. It reads every pick. */
  static String summaryOf(Layer layer) {
    Horizon horizon = (Horizon) layer.data();
    String property = ((HorizonStyle) layer.style()).property();
    DoubleSummaryStatistics values = DerivedHorizon.statistics(horizon, property);
    return "%s: %s to %s, mean %s, at %d of %d picks."
        .formatted(
            HorizonProperties.quantityOf(horizon, property).label(),
            Numbers.format(values.getMin(), 4),
            Numbers.format(values.getMax(), 4),
            Numbers.format(values.getAverage(), 4),
            values.getCount(),
            horizon.pickSets().stream().mapToLong(PickSet::pickCount).sum());
  }
}
