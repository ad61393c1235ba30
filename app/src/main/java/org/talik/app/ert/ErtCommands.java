package org.talik.app.ert;

import java.util.List;
import java.util.function.Consumer;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.ert.ErtJob;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.ErtTrial;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;

/** The resistivity tools, and the commands that open them. */
public final class ErtCommands {
  static final String READINGS = "ert-readings";
  static final String INVERSION = "ert-inversion";

  private ErtCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind readings =
        new ToolKind(
            READINGS,
            "Readings",
            MaterialDesignO.OMEGA,
            false,
            layer -> layer.data() instanceof ErtReadings,
            id -> new ReadingsView(services, id));
    ToolKind inversion =
        new ToolKind(
            INVERSION,
            "Resistivity inversion",
            MaterialDesignL.LAYERS_TRIPLE_OUTLINE,
            false,
            layer -> layer.data() instanceof ErtJob,
            id -> new InversionView(services, id));
    ToolKind trial =
        new ToolKind(
            "ert-trial",
            "Resolution test",
            MaterialDesignV.VECTOR_POLYGON,
            false,
            layer -> layer.data() instanceof ErtTrial,
            id -> new TrialView(services, id));
    List.of(readings, inversion, trial).forEach(services.tools()::register);
    Consumer<Consumer<String>> onReadings =
        action ->
            services
                .tools()
                .subjectOf(readings)
                .map(Layer::id)
                .ifPresentOrElse(
                    action,
                    () ->
                        services
                            .messages()
                            .warn(
                                "There are no resistivity readings. Import a Res2DInv, unified, SuperSting, Syscal or Terrameter LS file first."));
    menus.addGroup(
        "Invert",
        new UserCommand(
            "ert-readings",
            "Resistivity readings",
            () -> onReadings.accept(id -> services.tools().open(readings, id))),
        new UserCommand(
            "ert-invert",
            "Invert resistivity",
            () -> onReadings.accept(id -> new ReadingsActions(services, id).invert())),
        new UserCommand(
            "ert-trial",
            "New resistivity model",
            () -> {
              Layer layer =
                  Layer.stored("Resistivity model", ErtTrial.FIVE_LAYERS).withSynthetic(true);
              services.workspace().edit("New resistivity model", project -> project.adding(layer));
              services.tools().open(trial, layer.id());
            }));
  }

  /** The layers of readings that were taken along a line. */
  static List<Layer> lines(Project project) {
    return project.layers().stream()
        .filter(layer -> layer.data() instanceof ErtReadings survey && survey.isLine())
        .toList();
  }

  /** What a plot's title must add of its layer. */
  static String caveat(Layer layer) {
    return (layer.synthetic() ? " (synthetic)" : "")
        + (layer.positioned() ? "" : " (not positioned)");
  }
}
