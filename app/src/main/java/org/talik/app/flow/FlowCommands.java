package org.talik.app.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.flow.SavedFlow;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Presets;
import org.talik.processing.operation.Step;
import org.talik.processing.operation.TraceInput;
import org.talik.render.workspace.Workspace;

/** The commands that start, open and save flows. */
public final class FlowCommands {
  private static final String MENU = "Process";
  private static final String TOOL = "flow";

  private FlowCommands() {}

  /** Registers the flow editor, and adds its commands to the menus. */
  public static void install(Services services, CommandMenus menus) {
    services
        .tools()
        .register(
            new ToolKind(
                TOOL,
                "Flow",
                MaterialDesignF.FORMAT_LIST_NUMBERED,
                false,
                layer -> layer.data() instanceof SavedFlow,
                id -> new FlowEditor(services, id)));
    List<UserCommand> commands = new ArrayList<>();
    commands.add(
        new UserCommand(
            "new-flow",
            "New flow",
            () -> source(services).ifPresent(layer -> edit(services, layer, "Flow", List.of()))));
    commands.add(
        new UserCommand(
            "open-flow",
            "Open a flow file…",
            () ->
                source(services)
                    .ifPresent(
                        layer ->
                            read(
                                services,
                                (file, flow) ->
                                    edit(
                                        services,
                                        layer,
                                        String.valueOf(file.getFileName()),
                                        flow.steps())))));
    for (String name : Presets.names()) {
      commands.add(
          new UserCommand(
              "preset-" + name,
              "New flow from the " + name + " preset",
              () ->
                  source(services)
                      .ifPresent(
                          layer ->
                              edit(
                                  services,
                                  layer,
                                  "Flow (" + name + ")",
                                  Presets.named(name).orElseThrow().steps()))));
    }
    menus.addGroup(MENU, commands.toArray(UserCommand[]::new));
  }

  /** Adds a flow on a layer of traces or a volume to the project, and opens the editor on it. */
  public static void edit(Services services, Layer source, String name, List<Step> steps) {
    Layer flow =
        Layer.stored(
            freshName(services.workspace().project(), name),
            new SavedFlow(source.id(), steps.isEmpty() ? "" : new Flow(steps).yaml()));
    services.workspace().edit("New flow", project -> project.adding(flow));
    services.tools().open(services.tools().named(TOOL).orElseThrow(), flow.id());
  }

  static boolean canProcess(Layer layer) {
    return TraceInput.accepts(layer.data());
  }

  static void read(Services services, BiConsumer<Path, Flow> done) {
    services
        .prompts()
        .existingFile("Choose a flow file")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Reading " + file.getFileName(),
                        progress -> Flow.read(file).withFilesFrom(file),
                        flow -> done.accept(file, flow)));
  }

  static void save(Services services, Flow flow, String name) {
    String stem =
        name.replaceFirst("(?i)\\.ya?ml$", "")
            .replaceAll("[^\\p{L}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    services
        .prompts()
        .placeToSave("Save the flow", stem + ".yaml")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Saving " + file.getFileName(),
                        progress -> {
                          flow.write(file);
                          return file;
                        },
                        saved ->
                            services
                                .messages()
                                .inform("Saved " + saved + ". 'talik run' takes it too.")));
  }

  static String freshName(Project project, String wanted) {
    Set<String> taken = project.layers().stream().map(Layer::name).collect(Collectors.toSet());
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? wanted : wanted + " " + n)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  /** The selected layer, the one in the tool in front, or else the last that has traces. */
  private static Optional<Layer> source(Services services) {
    Workspace workspace = services.workspace();
    ViewLayout layout = workspace.layoutProperty().get();
    Optional<Layer> source =
        Stream.of(
                workspace.selectedLayer().stream(),
                layout.tabs().stream()
                    .filter(tab -> tab.key().equals(layout.frontTab()))
                    .flatMap(tab -> workspace.project().layer(tab.layerId()).stream()),
                workspace.project().layers().stream()
                    .filter(FlowCommands::canProcess)
                    .reduce((first, second) -> second)
                    .stream())
            .flatMap(Function.identity())
            .filter(FlowCommands::canProcess)
            .findFirst();
    if (source.isEmpty()) {
      services.messages().inform("A flow works on records, a line or a volume. Import one first.");
    }
    return source;
  }
}
