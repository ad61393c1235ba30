package org.talik.app.hodogram;

import java.util.stream.IntStream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TraceField;

/** Puts the hodogram tool in the workbench. */
public final class HodogramCommands {
  private HodogramCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "hodograms",
            "Hodogram tool",
            MaterialDesignC.COMPASS_OUTLINE,
            false,
            HodogramCommands::suits,
            id -> new HodogramView(services));
    services.tools().register(kind);
    menus.addGroup(
        "VSP",
        new UserCommand("hodograms", "Hodogram tool", () -> open(services, kind))
            .icon(kind.icon()));
  }

  /** Two components will do to open it: the tool then says which one is missing. */
  private static boolean suits(Layer layer) {
    return layer.data() instanceof Traces traces
        && traces.axis().domain() == Domain.TIME
        && traces.headers().has(TraceField.COMPONENT)
        && IntStream.range(0, traces.headers().count())
                .mapToObj(traces.headers()::component)
                .filter(part -> !part.isAuxiliary())
                .distinct()
                .limit(2)
                .count()
            == 2;
  }

  private static void open(Services services, ToolKind kind) {
    services
        .tools()
        .subjectOf(kind)
        .ifPresentOrElse(
            layer -> services.tools().open(kind, layer.id()),
            () ->
                services
                    .messages()
                    .warn(
                        "The hodogram tool needs three-component records in time. Import some whose traces are marked as Z, H1 and H2 (in SEG-Y, trace identification 12, 14 and 13)."));
  }
}
