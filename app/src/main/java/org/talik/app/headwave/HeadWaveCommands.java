package org.talik.app.headwave;

import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.Traces;
import org.talik.model.headwave.HeadWaveStudy;
import org.talik.model.project.Layer;

/** Puts head-wave imaging in the workbench. */
public final class HeadWaveCommands {
  private HeadWaveCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "head-waves",
            "Head waves",
            MaterialDesignW.WAVES,
            true,
            layer -> layer.data() instanceof HeadWaveStudy,
            id -> new HeadWaveView(services, id));
    services.tools().register(kind);
    menus.addGroup(
        "Process",
        new UserCommand("head-waves", "Head-wave imaging", () -> open(services, kind))
            .icon(kind.icon()));
  }

  /** Opens on the selected shot records, or else the newest. */
  private static void open(Services services, ToolKind kind) {
    List<Layer> layers = services.workspace().project().layers();
    Optional<Layer> records =
        services
            .workspace()
            .selectedLayer()
            .filter(HeadWaveCommands::isRecords)
            .or(
                () ->
                    layers.stream()
                        .filter(HeadWaveCommands::isRecords)
                        .reduce((older, newer) -> newer));
    if (records.isEmpty()) {
      services
          .messages()
          .warn(
              "Head-wave imaging needs shot records. Import some, or make them with Acquire > Record survey.");
      return;
    }
    Layer source = records.get();
    Layer study =
        layers.stream()
            .filter(
                layer ->
                    layer.data() instanceof HeadWaveStudy found
                        && found.records().equals(source.id()))
            .findFirst()
            .orElse(null);
    if (study == null) {
      Layer made =
          Layer.stored("Head waves: " + source.name(), new HeadWaveStudy(source.id(), List.of()))
              .withSynthetic(source.synthetic())
              .withPositioned(source.positioned());
      services.workspace().edit("Head-wave imaging", project -> project.adding(made));
      study = made;
    }
    services.tools().open(kind, study.id());
  }

  private static boolean isRecords(Layer layer) {
    return layer.data() instanceof Traces traces && traces.prestack();
  }
}
