package org.talik.app.diffractor;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.radar.RadarCommands;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.radar.CurveStudy;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Point3;
import org.talik.processing.diffractor.DirectVelocity;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Workspace;

/** Puts the diffractor tool in the workbench. */
public final class DiffractorCommands {
  /** The ratio of P to S velocity in most hard rock. */
  private static final double VP_OVER_VS = 1.75;

  private static final double HARD_ROCK = 6000;

  private DiffractorCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "diffractors",
            "Diffractor tool",
            MaterialDesignC.CROSSHAIRS,
            true,
            layer -> layer.data() instanceof DiffractorStudy,
            id -> new DiffractorView(services, id));
    services.tools().register(kind);
    menus.addGroup(
        "VSP",
        new UserCommand("diffractors", "Diffractor tool", () -> open(services, kind))
            .icon(kind.icon()));
  }

  static boolean holdsBoreholeGathers(Layer layer) {
    return layer.data() instanceof Traces traces
        && traces.axis().domain() == Domain.TIME
        && TimeScale.of(traces.axis()) == TimeScale.SEISMIC
        && (traces.headers().has(TraceField.MEASURED_DEPTH)
            || (traces.headers().has(TraceField.SOURCE_X)
                && traces.headers().has(TraceField.RECEIVER_Z)));
  }

  /** Opens the study of the selected gathers, or else the last study, or makes one. */
  private static void open(Services services, ToolKind kind) {
    Workspace workspace = services.workspace();
    if (workspace
        .selectedLayer()
        .filter(layer -> RadarCommands.takesCurves(layer) || layer.data() instanceof CurveStudy)
        .isPresent()) {
      RadarCommands.openCurves(services);
      return;
    }
    Optional<Layer> selected =
        workspace.selectedLayer().filter(DiffractorCommands::holdsBoreholeGathers);
    Optional<Layer> existing =
        selected.isEmpty()
            ? services.tools().subjectOf(kind)
            : workspace.project().layers().stream()
                .filter(
                    layer ->
                        layer.data() instanceof DiffractorStudy study
                            && study.gatherLayers().contains(selected.get().id()))
                .findFirst();
    if (existing.isPresent()) {
      services.tools().open(kind, existing.get().id());
      return;
    }
    Optional<Layer> gathers =
        selected.or(
            () ->
                workspace.project().layers().stream()
                    .filter(DiffractorCommands::holdsBoreholeGathers)
                    .reduce((first, second) -> second));
    if (gathers.isEmpty()) {
      services
          .messages()
          .warn(
              "The diffractor tool needs borehole gathers with the positions of their sources and receivers. Import some, or assign geometry to those you have. To fit a hyperbola, select a radar or stacked section.");
      return;
    }
    List<Layer> all = withSiblings(workspace.project(), gathers.get());
    services
        .tasks()
        .run(
            "Measuring the velocity",
            progress -> studyOf(gathers.get(), all),
            layer -> {
              // The study draws their shots and holes; their traces would hide what lies between.
              workspace.edit(
                  "Diffractor tool",
                  project ->
                      project
                          .withLayers(
                              project.layers().stream()
                                  .map(
                                      other ->
                                          other.withVisible(
                                              other.visible()
                                                  && all.stream()
                                                      .noneMatch(
                                                          used -> used.id().equals(other.id()))))
                                  .toList())
                          .adding(layer));
              services.tools().open(kind, layer.id());
              services
                  .messages()
                  .inform(layer.assumptions().get(0) + " Change them under Velocities.");
            });
  }

  /** A survey that came as a file for each shot is as many layers of one gather. */
  private static List<Layer> withSiblings(Project project, Layer chosen) {
    Predicate<Layer> oneShot =
        layer ->
            holdsBoreholeGathers(layer) && ((Traces) layer.data()).geometry().gatherCount() == 1;
    Set<List<Optional<Point3>>> taken = new HashSet<>();
    return Stream.concat(
            Stream.of(chosen),
            oneShot.test(chosen) ? project.layers().stream().filter(oneShot) : Stream.empty())
        .filter(
            layer ->
                taken.add(
                    List.of(
                        ((Traces) layer.data()).headers().source(0),
                        ((Traces) layer.data()).headers().receiver(0))))
        .sorted(Comparator.comparingInt(project.layers()::indexOf))
        .toList();
  }

  private static Layer studyOf(Layer gathers, List<Layer> all) {
    OptionalDouble measured = DirectVelocity.of((Traces) gathers.data());
    double vp = 10 * Math.max(2, Math.rint(measured.orElse(HARD_ROCK) / 10));
    WaveSpeeds speeds = WaveSpeeds.constant(vp, 10 * Math.rint(vp / VP_OVER_VS / 10));
    String origin =
        "The velocities started at "
            + Figures.brief(vp)
            + " m/s for P, "
            + (measured.isPresent() ? "from the direct wave" : "a guess")
            + ", and an assumed Vp/Vs of "
            + VP_OVER_VS
            + ".";
    return Layer.stored("Diffractors", DiffractorStudy.on(all, speeds))
        .withSynthetic(gathers.synthetic())
        .withPositioned(gathers.positioned())
        .withAssumptions(List.of(origin));
  }
}
