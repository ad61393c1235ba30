package org.talik.app.attribute;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.flow.FlowCommands;
import org.talik.model.project.Layer;
import org.talik.processing.attribute.Attributes;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.TraceInput;
import org.talik.render.workspace.Workspace;

/** The commands that compute attributes. */
public final class AttributeCommands {
  private static final String MENU = "Attributes";

  private final Services services;
  private @Nullable AttributeWindow open;

  private AttributeCommands(Services services) {
    this.services = services;
  }

  /** Adds the commands to the menus. */
  public static void install(Services services, CommandMenus menus) {
    AttributeCommands commands = new AttributeCommands(services);
    menus.addGroup(
        MENU,
        Attributes.ALL.stream()
            .map(
                operation ->
                    new UserCommand(
                        "attribute-" + operation.name(),
                        operation.title() + "…",
                        () -> commands.choose(operation)))
            .toArray(UserCommand[]::new));
    menus.addGroup(MENU, new UserCommand("run-flow", "Run a flow file…", commands::runFlow));
  }

  private void choose(Operation<?> operation) {
    source().ifPresent(layer -> show(() -> AttributeWindow.choosing(services, layer, operation)));
  }

  private void runFlow() {
    source()
        .ifPresent(
            layer ->
                services
                    .prompts()
                    .existingFile("Choose a flow file")
                    .ifPresent(file -> runFlow(layer, file)));
  }

  private void runFlow(Layer layer, Path file) {
    services
        .tasks()
        .run(
            "Reading " + file.getFileName(),
            progress -> Flow.read(file),
            flow -> {
              if (flow.steps().stream()
                  .allMatch(step -> Attributes.ALL.contains(step.operation()))) {
                show(() -> AttributeWindow.running(services, layer, file, flow));
              } else {
                FlowCommands.edit(
                    services,
                    layer,
                    String.valueOf(file.getFileName()),
                    flow.withFilesFrom(file).steps());
              }
            });
  }

  private void show(Supplier<AttributeWindow> window) {
    if (open != null) {
      open.close();
    }
    open = window.get();
  }

  /** The selected volume or line, or else the only one in sight. */
  private Optional<Layer> source() {
    Workspace workspace = services.workspace();
    List<Layer> seismic =
        workspace.snapshot().layers().stream()
            .filter(layer -> TraceInput.accepts(layer.data()))
            .toList();
    List<Layer> visible = seismic.stream().filter(Layer::visible).toList();
    String selected = workspace.selectedLayer().map(Layer::id).orElse("");
    Optional<Layer> source =
        seismic.stream()
            .filter(layer -> layer.id().equals(selected))
            .findFirst()
            .or(() -> visible.size() == 1 ? Optional.of(visible.get(0)) : Optional.empty());
    if (source.isEmpty()) {
      services
          .messages()
          .inform(
              seismic.isEmpty()
                  ? "Attributes are computed from a volume or a 2D line. Import one first."
                  : "Select a volume or a 2D line in the data tree first.");
    }
    return source;
  }
}
