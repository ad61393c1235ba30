package org.talik.app.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.talik.app.document.Services;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.LogSource;
import org.talik.model.panel.PanelLog;
import org.talik.model.panel.UsualTracks;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.ColouredValues;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;
import org.talik.processing.correlation.LayerSampler;

/** Offers the wells' own logs and every layer that can be sampled along them. */
final class LogChoice {
  private static final double USUAL_REACH = 100;

  private LogChoice() {}

  /** Calls back with the chosen logs, each on a scale that fits its values. */
  static void ask(
      Services services, LogPanel panel, String title, Consumer<List<PanelLog>> action) {
    Project project = services.workspace().project();
    List<LogSource> sources =
        Stream.concat(
                UsualTracks.sourcesIn(panel.wellsIn(project)).stream(),
                project.layers().stream()
                    .flatMap(
                        layer ->
                            LayerSampler.quantities(layer).stream()
                                .map(
                                    quantity ->
                                        LogSource.sampling(layer.id(), quantity, USUAL_REACH))))
            .toList();
    ListChoice.show(
        services,
        title,
        "The panel's wells have no logs, and there is no volume or section to sample.",
        sources,
        source -> labelOf(project, source),
        chosen ->
            services
                .tasks()
                .run(
                    "Read the logs",
                    progress ->
                        chosen.stream()
                            .map(
                                source ->
                                    fitted(
                                        project,
                                        panel,
                                        UsualTracks.logOf(source, panel.wellsIn(project)),
                                        progress))
                            .toList(),
                    action));
  }

  static String labelOf(Project project, LogSource source) {
    return source.label()
        + project
            .layer(source.layerId())
            .map(layer -> "  ·  sampled from " + layer.name())
            .orElse("");
  }

  /** Fits a log's scale to its values in a panel's wells. It may read the disk. */
  static PanelLog fitted(Project project, LogPanel panel, PanelLog log, Progress progress) {
    List<Well> wells = panel.wellsIn(project);
    Optional<Layer> layer = project.layer(log.source().layerId());
    if (layer.isEmpty()) {
      return UsualTracks.fitted(log, wells);
    }
    double[] values =
        wells.stream()
            .flatMapToDouble(
                well -> {
                  try {
                    return LayerSampler.along(
                            well, layer.get(), log.source().name(), log.source().reach(), progress)
                        .finiteValues();
                  } catch (IllegalArgumentException missed) {
                    // The panel's notes say why.
                    return DoubleStream.empty();
                  }
                })
            .toArray();
    return log.fittedTo(
        Arrays.stream(
            values.length > 0
                ? values
                : ColouredValues.of(layer.get().data(), layer.get().style())
                    .map(ColouredValues::sorted)
                    .orElse(values)));
  }
}
