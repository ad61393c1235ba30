package org.talik.app.velocity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.Dataset;
import org.talik.model.data.Study;
import org.talik.model.data.Traces;
import org.talik.model.editing.TraceLimits;
import org.talik.model.flow.SavedFlow;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.velocity.Analysis;
import org.talik.model.velocity.StackingVelocities;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Step;
import org.talik.processing.reflection.TraceStatistics;
import org.talik.processing.velocity.AutomaticVelocities;
import org.talik.processing.velocity.VelocityOperations;

/** Puts the velocity analysis and the trace statistics in the workbench. */
public final class VelocityCommands {
  static final String NOTHING_FOUND =
      "No reflection stands out. Widen the supergather or the range of velocities, filter the records in a flow, or pick by hand.";

  private VelocityCommands() {}

  public static void install(Services services, CommandMenus menus) {
    // Gathers that were prepared for the first picks wait here for their view.
    Map<String, Midpoints> ready = new HashMap<>();
    ToolKind analysis =
        new ToolKind(
            "velocity-analysis",
            "Velocity analysis",
            MaterialDesignS.SPEEDOMETER,
            false,
            layer -> layer.data() instanceof StackingVelocities,
            id -> new VelocityView(services, id, ready.remove(id)));
    ToolKind statistics =
        new ToolKind(
            "trace-statistics",
            "Trace statistics",
            MaterialDesignC.CHART_SCATTER_PLOT,
            false,
            layer -> layer.data() instanceof TraceLimits,
            id -> new StatisticsView(services, id));
    services.tools().register(analysis);
    services.tools().register(statistics);
    menus.addGroup(
        "Process",
        new UserCommand(
                "trace-statistics",
                "Trace statistics",
                () ->
                    source(services)
                        .ifPresent(source -> openStatistics(services, statistics, source)))
            .icon(statistics.icon()),
        new UserCommand(
                "velocity-analysis",
                "Velocity analysis",
                () ->
                    source(services)
                        .ifPresent(source -> openAnalysis(services, analysis, source, ready)))
            .icon(analysis.icon()));
  }

  /** The selected records or flow, those of the tool in front, or else the newest records. */
  private static Optional<Layer> source(Services services) {
    Project project = services.workspace().project();
    ViewLayout layout = services.workspace().layoutProperty().get();
    Predicate<Layer> records = layer -> layer.data() instanceof Traces traces && traces.prestack();
    Optional<Layer> found =
        Stream.concat(
                services.workspace().selectedLayer().stream(),
                layout.tabs().stream()
                    .filter(tab -> tab.key().equals(layout.frontTab()))
                    .flatMap(tab -> project.layer(tab.layerId()).stream()))
            .filter(
                records.or(
                    layer ->
                        layer.data() instanceof SavedFlow flow
                            && project.layer(flow.input()).filter(records).isPresent()))
            .findFirst()
            .or(() -> project.layers().stream().filter(records).reduce((first, second) -> second));
    if (found.isEmpty()) {
      services
          .messages()
          .inform("This works on shot records. Import some, or record a survey, first.");
    }
    return found;
  }

  private static Layer recordsOf(Project project, Layer source) {
    return source.data() instanceof SavedFlow flow
        ? project.layer(flow.input()).orElseThrow()
        : source;
  }

  /** Opens a study that is there already, and tells whether one is. */
  private static boolean reopened(Services services, ToolKind kind, Predicate<Dataset> same) {
    Optional<Layer> existing =
        services.workspace().project().layers().stream()
            .filter(layer -> same.test(layer.data()))
            .findFirst();
    existing.ifPresent(layer -> services.tools().open(kind, layer.id()));
    return existing.isPresent();
  }

  private static Layer layerOf(String name, Study study, Layer records) {
    return Layer.stored(name + " of " + records.name(), study)
        .withSynthetic(records.synthetic())
        .withPositioned(records.positioned());
  }

  private static void add(Services services, ToolKind kind, Layer layer) {
    services.workspace().edit(kind.title(), project -> project.adding(layer));
    services.tools().open(kind, layer.id());
  }

  private static void openStatistics(Services services, ToolKind kind, Layer source) {
    Layer records = recordsOf(services.workspace().project(), source);
    if (!reopened(
        services,
        kind,
        data -> data instanceof TraceLimits limits && limits.layer().equals(records.id()))) {
      Traces traces = (Traces) records.data();
      services
          .tasks()
          .run(
              "Measuring the traces",
              progress ->
                  IntStream.range(0, traces.geometry().gatherCount())
                      .mapToDouble(
                          k ->
                              Arrays.stream(
                                      TraceStatistics.of(Gathers.read(traces, k, progress))
                                          .frequencies())
                                  .filter(Double::isFinite)
                                  .max()
                                  .orElse(0))
                      .max()
                      .orElse(0),
              highest ->
                  add(
                      services,
                      kind,
                      layerOf(
                          "Trace limits",
                          new TraceLimits(records.id(), -20, 20, 0, Math.ceil(1.1 * highest) + 1),
                          records)));
    }
  }

  private static void openAnalysis(
      Services services, ToolKind kind, Layer source, Map<String, Midpoints> ready) {
    Project project = services.workspace().snapshot();
    Layer records = recordsOf(project, source);
    services
        .tasks()
        .<Runnable>run(
            "Picking first velocities",
            progress -> {
              String steps =
                  source.data() instanceof SavedFlow flow && !flow.yaml().isBlank()
                      ? preparation(Flow.parse(flow.yaml(), source.name()).steps())
                      : "";
              Predicate<Dataset> same =
                  data ->
                      data instanceof StackingVelocities field
                          && field.analysis().layer().equals(records.id())
                          && field.analysis().steps().equals(steps);
              if (project.layers().stream().map(Layer::data).anyMatch(same)) {
                return () -> reopened(services, kind, same);
              }
              Analysis analysis = Analysis.NONE.on(records.id(), steps).withRange(150, 8000);
              Midpoints survey = Midpoints.of(project, analysis, progress.stage(0, 0.5));
              StackingVelocities field =
                  survey
                      .picked(
                          new StackingVelocities(
                              List.of(),
                              survey.areal(),
                              analysis.withSupergather(
                                  AutomaticVelocities.supergatherFor(survey.bins()))),
                          progress.stage(0.5, 1))
                      .framed();
              return () -> {
                Layer layer = layerOf("Velocities", field, records);
                ready.put(layer.id(), survey);
                add(services, kind, layer);
                if (field.functions().isEmpty()) {
                  services.messages().inform(NOTHING_FOUND);
                }
              };
            },
            Runnable::run);
  }

  /** The steps of a flow up to where it takes off moveout, without a last picking. */
  private static String preparation(List<Step> steps) {
    List<Step> before =
        new ArrayList<>(
            steps.stream()
                .filter(Step::enabled)
                .takeWhile(step -> !Set.of("nmo", "stack").contains(step.operation().name()))
                .toList());
    if (!before.isEmpty()
        && before.get(before.size() - 1).operation().equals(VelocityOperations.PICK)) {
      before.remove(before.size() - 1);
    }
    return before.isEmpty() ? "" : new Flow(before).yaml();
  }
}
