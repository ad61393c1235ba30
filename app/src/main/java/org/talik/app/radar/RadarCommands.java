package org.talik.app.radar;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.flow.FlowCommands;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.Traces;
import org.talik.model.file.CsvFile;
import org.talik.model.project.Layer;
import org.talik.model.radar.CurveStudy;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TimeScale;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Presets;
import org.talik.processing.radar.Profile;
import org.talik.render.workspace.Workspace;

/** Puts the radar tools in the workbench. */
public final class RadarCommands {
  private static final String TOOL = "velocity-curves";

  private RadarCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            TOOL,
            "Hyperbolas and velocities",
            MaterialDesignC.CHART_BELL_CURVE,
            false,
            layer -> layer.data() instanceof CurveStudy,
            id -> new CurveView(services, id));
    services.tools().register(kind);
    menus.addGroup(
        "Process",
        new UserCommand(
            "radar-flow",
            "Process radar line",
            () ->
                subject(services, RadarCommands::isRadar, "Import or select a radar line first.")
                    .ifPresent(layer -> process(services, layer, velocityOf(layer)))),
        new UserCommand("velocity-curves", kind.title(), () -> openCurves(services))
            .icon(kind.icon()),
        new UserCommand("radar-grid", "Grid radar lines…", () -> GridLinesDialog.open(services)));
  }

  static boolean isRadar(Layer layer) {
    return layer.data() instanceof Traces traces && TimeScale.of(traces.axis()) == TimeScale.RADAR;
  }

  /** Whether a layer is radar, or a stacked section in time. */
  public static boolean takesCurves(Layer layer) {
    return isRadar(layer)
        || (layer.data() instanceof Traces traces
            && traces.axis().domain() == Domain.TIME
            && !traces.prestack());
  }

  /** The velocity that a layer hangs by at its top, in m/s. */
  static double velocityOf(Layer layer) {
    return layer.hanging().velocity().surfaceVelocity();
  }

  static Flow preset(double velocity) {
    Flow preset = Presets.named("radar").orElseThrow();
    int migration =
        preset.steps().stream()
            .map(step -> step.operation().name())
            .toList()
            .indexOf("radar-migration");
    return preset.with(
        (migration + 1) + ".velocity",
        CsvFile.significant(Math.max(0.01, Math.min(0.3, velocity / 1e9)), 3));
  }

  static void process(Services services, Layer line, double velocity) {
    FlowCommands.edit(services, line, line.name() + " processed", preset(velocity).steps());
  }

  /** The selected layer if it suits, or else the last that does. */
  private static Optional<Layer> subject(
      Services services, Predicate<Layer> suits, String otherwise) {
    Workspace workspace = services.workspace();
    Optional<Layer> found =
        workspace
            .selectedLayer()
            .flatMap(
                layer ->
                    layer.data() instanceof CurveStudy study
                        ? workspace.project().layer(study.traceLayer())
                        : Optional.of(layer))
            .filter(suits)
            .or(
                () ->
                    workspace.project().layers().stream()
                        .filter(suits)
                        .reduce((first, second) -> second));
    if (found.isEmpty()) {
      services.messages().warn(otherwise);
    }
    return found;
  }

  /** Opens the curves of the selected section, starting them if it has none. */
  public static void openCurves(Services services) {
    ToolKind kind = services.tools().named(TOOL).orElseThrow();
    subject(
            services,
            RadarCommands::takesCurves,
            "Import or select a radar line, a radar gather or a stacked section in time first.")
        .ifPresent(
            line ->
                services.workspace().project().layers().stream()
                    .filter(
                        layer ->
                            layer.data() instanceof CurveStudy study
                                && study.traceLayer().equals(line.id()))
                    .findFirst()
                    .ifPresentOrElse(
                        existing -> services.tools().open(kind, existing.id()),
                        () ->
                            services
                                .tasks()
                                .run(
                                    "Reading " + line.name(),
                                    progress ->
                                        Layer.stored(
                                                line.name() + " velocities",
                                                new CurveStudy(
                                                    line.id(),
                                                    new Profile((Traces) line.data(), 0, progress)
                                                        .usualSetup(),
                                                    List.of(),
                                                    List.of(),
                                                    0))
                                            .withSynthetic(line.synthetic())
                                            .withPositioned(line.positioned()),
                                    made -> {
                                      services
                                          .workspace()
                                          .edit(kind.title(), project -> project.adding(made));
                                      services.tools().open(kind, made.id());
                                    })));
  }
}
