package org.talik.app.tie;

import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.tie.WellTie;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.processing.tie.Ties;
import org.talik.processing.tie.WellSeismic;

/** The command that ties a well. */
public final class TieCommands {
  private TieCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "well-tie",
            "Well tie",
            MaterialDesignW.WAVEFORM,
            false,
            layer -> layer.data() instanceof WellTie,
            id -> new TieView(services, id));
    services.tools().register(kind);
    menus.addGroup(
        "Wells",
        new UserCommand(
                "tie-well",
                "Tie a well to seismic…",
                () ->
                    WellPrompt.withWell(
                        services, "Tie a well", (ref, well) -> start(services, kind, ref, well)))
            .icon(kind.icon()));
  }

  private static void start(Services services, ToolKind kind, WellRef ref, Well well) {
    Project project = services.workspace().project();
    Optional<Layer> begun =
        project.layers().stream()
            .filter(layer -> layer.data() instanceof WellTie tie && tie.well().equals(ref))
            .findFirst();
    if (begun.isPresent()) {
      services.tools().open(kind, begun.get().id());
      return;
    }
    Optional<Layer> seismic = services.workspace().selectedLayer().filter(WellSeismic::accepts);
    services
        .tasks()
        .run(
            "Starting the tie",
            progress ->
                Ties.start(
                    project, ref, seismic.orElseGet(() -> Ties.nearestSeismic(project, well))),
            tie ->
                WellPrompt.open(
                    services,
                    kind,
                    "Tie of " + well.name(),
                    tie,
                    List.of(ref.layerId(), tie.seismic().layerId())));
  }
}
