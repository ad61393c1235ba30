package org.talik.app.vsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.flow.FlowCommands;
import org.talik.app.tool.ToolKind;
import org.talik.model.cdp.CdpSettings;
import org.talik.model.cdp.CdpStudy;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Prestack;
import org.talik.model.seismic.TraceField;
import org.talik.processing.diffractor.DirectVelocity;
import org.talik.processing.flow.Presets;
import org.talik.processing.operation.Abscissa;
import org.talik.render.text.Ticks;

/** Puts the VSP flows, the interval velocities and the CDP transform in the workbench. */
public final class VspCommands {
  private VspCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind cdp =
        new ToolKind(
            "cdp-transform",
            "CDP transform",
            MaterialDesignL.LAYERS_TRIPLE_OUTLINE,
            true,
            layer -> layer.data() instanceof CdpStudy,
            id -> new CdpView(services, id));
    services.tools().register(cdp);
    menus.addGroup(
        "VSP",
        flow(services, "vsp", "Hard-rock flow"),
        flow(services, "shear-vsp", "Shear-wave flow to a corridor stack"),
        new UserCommand(
            "interval-velocities", "Interval velocities…", () -> VelocityDialog.show(services)),
        new UserCommand("cdp-transform", "CDP transform", () -> openTransform(services, cdp))
            .icon(cdp.icon()));
  }

  /** The layers of borehole records: the selected one first, and then the newest. */
  static List<Layer> records(Services services) {
    List<Layer> all = new ArrayList<>(services.workspace().project().layers());
    Collections.reverse(all);
    all.removeIf(
        layer ->
            !(layer.data() instanceof Traces traces
                    && traces.axis().domain() == Domain.TIME
                    && Abscissa.AUTO.resolved(traces.headers()) == Abscissa.DEPTH)
                && !inSeveralHoles(layer));
    Optional<String> selected = services.workspace().selectedLayer().map(Layer::id);
    all.sort(Comparator.comparing(layer -> !selected.equals(Optional.of(layer.id()))));
    return all;
  }

  private static boolean inSeveralHoles(Layer layer) {
    return layer.data() instanceof Traces traces
        && traces.geometry().traceCount() > 0
        && Prestack.of(traces.geometry(), traces.headers(), 0) == Prestack.BOREHOLE;
  }

  private static Optional<Layer> firstRecords(Services services) {
    Optional<Layer> first = records(services).stream().findFirst();
    if (first.isEmpty()) {
      services
          .messages()
          .warn(
              "This needs records from a hole. Import some, or give yours their depths with the step 'hole-geometry' of a flow.");
    }
    return first;
  }

  private static UserCommand flow(Services services, String preset, String title) {
    return new UserCommand(
        preset + "-flow",
        title,
        () ->
            services
                .workspace()
                .selectedLayer()
                .filter(layer -> layer.data() instanceof Traces)
                .or(() -> firstRecords(services))
                .ifPresent(
                    layer ->
                        FlowCommands.edit(
                            services,
                            layer,
                            "Flow (" + preset + ")",
                            Presets.named(preset).orElseThrow().steps())));
  }

  private static void openTransform(Services services, ToolKind kind) {
    firstRecords(services)
        .ifPresent(
            gathers -> {
              List<Layer> layers = services.workspace().project().layers();
              Optional<Layer> existing =
                  layers.stream()
                      .filter(
                          layer ->
                              layer.data() instanceof CdpStudy study
                                  && study.gatherLayer().equals(gathers.id()))
                      .findFirst();
              if (existing.isPresent()) {
                services.tools().open(kind, existing.get().id());
                return;
              }
              services
                  .tasks()
                  .run(
                      "Measuring the velocity",
                      progress -> studyOf(gathers),
                      layer -> {
                        services
                            .workspace()
                            .edit(
                                "CDP transform",
                                project ->
                                    project
                                        .changing(gathers.id(), old -> old.withVisible(false))
                                        .adding(layer));
                        services.tools().open(kind, layer.id());
                        services.messages().inform(layer.assumptions().get(0));
                      });
            });
  }

  private static Layer studyOf(Layer gathers) {
    Traces traces = (Traces) gathers.data();
    OptionalDouble measured = DirectVelocity.of(traces);
    double vp = 10 * Math.max(2, Math.rint(measured.orElse(6000) / 10));
    DoubleSummaryStatistics levels =
        Arrays.stream(traces.headers().column(TraceField.RECEIVER_Z))
            .filter(Double::isFinite)
            .summaryStatistics();
    double bin = Ticks.stepAtLeast(Math.max(0.1, (levels.getMax() - levels.getMin()) / 100));
    return Layer.stored(
            "CDP transform",
            new CdpStudy(
                gathers.id(),
                new CdpSettings(0, 0, vp, 10 * Math.rint(vp / 17.5), false, bin),
                List.of()))
        .withSynthetic(gathers.synthetic())
        .withPositioned(gathers.positioned())
        .withAssumptions(
            List.of(
                "The P velocity starts from "
                    + (measured.isPresent() ? "the direct wave" : "a guess")
                    + ", and S from an assumed Vp/Vs of 1.75."));
  }
}
