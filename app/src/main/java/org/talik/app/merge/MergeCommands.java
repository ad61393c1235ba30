package org.talik.app.merge;

import java.util.Comparator;
import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.Traces;
import org.talik.model.merge.MergePlan;
import org.talik.model.project.Layer;
import org.talik.processing.merge.RecorderMerge;

/** The command that merges the records of different recorders. */
public final class MergeCommands {
  private MergeCommands() {}

  /** Registers the tool, and adds its command to the menus. */
  public static void install(Services services, CommandMenus menus) {
    ToolKind merge =
        new ToolKind(
            "merge",
            "Merge",
            MaterialDesignC.CALL_MERGE,
            false,
            layer -> layer.data() instanceof MergePlan,
            id -> new MergeView(services, id));
    services.tools().register(merge);
    menus.addGroup(
        "Process",
        new UserCommand("merge-recorders", "Merge recorders", () -> merge(services, merge)));
  }

  /** Starts with the field records in sight, the selected ones as the reference. */
  private static void merge(Services services, ToolKind tool) {
    String selected = services.workspace().selectedLayer().map(Layer::id).orElse("");
    List<Layer> records =
        services.workspace().project().layers().stream()
            .filter(
                layer ->
                    layer.visible() && layer.data() instanceof Traces traces && traces.prestack())
            .sorted(Comparator.comparing(layer -> !layer.id().equals(selected)))
            .toList();
    if (records.isEmpty()) {
      services
          .messages()
          .inform(
              "There are no shot records in sight to merge. Import each recorder's files first.");
      return;
    }
    Layer plan =
        Layer.stored(
            "Recorder merge",
            MergePlan.of(
                records.stream().map(Layer::id).toList(),
                RecorderMerge.likelyKey(
                    records.stream().map(layer -> (Traces) layer.data()).toList())));
    services.workspace().edit("Start a merge", project -> project.adding(plan));
    services.tools().open(tool, plan.id());
  }
}
