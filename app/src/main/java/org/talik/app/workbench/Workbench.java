package org.talik.app.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.CommandPalette;
import org.talik.app.command.UserCommand;
import org.talik.app.document.FilePrompts;
import org.talik.app.document.ProjectDocument;
import org.talik.app.document.Services;
import org.talik.app.document.UserFolder;
import org.talik.app.form.Theme;
import org.talik.app.horizon.PickingTools;
import org.talik.app.importing.ImportFlow;
import org.talik.app.inspector.Inspector;
import org.talik.app.picture.ViewPicture;
import org.talik.app.section.SectionPane;
import org.talik.app.story.StoryCommands;
import org.talik.app.task.BackgroundTasks;
import org.talik.app.task.Messages;
import org.talik.app.tool.ToolKind;
import org.talik.app.tool.Tools;
import org.talik.app.tree.DataTree;
import org.talik.devices.demo.DemoSite;
import org.talik.model.data.Study;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.store.ProjectFolder;
import org.talik.model.store.ProjectZip;
import org.talik.render.map.MapView;
import org.talik.render.scene.SceneView;
import org.talik.render.section.SectionView;
import org.talik.render.workspace.Workspace;

/** The main window: data tree, scene and inspector, or the start page while no project is open. */
public final class Workbench {
  private final Services services;
  private final Workspace workspace = new Workspace(Project.empty("Untitled"));
  private final ProjectDocument document;
  private final ImportFlow imports;
  private final SceneView scene = new SceneView(workspace);
  private final MapView map = new MapView(workspace);
  private final CommandMenus menus = newMenus();
  private final CommandPalette palette = new CommandPalette(menus::all);

  /** Fills a stage, which the caller shows. */
  public Workbench(Stage stage, FilePrompts prompts, UserFolder user) {
    Messages messages = new Messages();
    services =
        new Services(
            stage,
            workspace,
            new BackgroundTasks(messages::error),
            messages,
            prompts,
            user,
            new Tools(workspace),
            new SimpleObjectProperty<>(Path.of("")));
    document = new ProjectDocument(services);
    imports = new ImportFlow(services);
    workspace.setOnProblem(messages::error);
    workspace.darkProperty().set(user.dark());
    workspace
        .darkProperty()
        .addListener(
            (property, before, dark) -> {
              Theme.use(dark);
              user.setDark(dark);
            });
    Theme.use(user.dark());
    addCommands();
    stage.setScene(Theme.sceneOf(layOut()));
    stage.titleProperty().bind(document.titleProperty());
    stage.getIcons().add(AppIcon.image());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          document.whenSafeToLeave(stage::hide);
        });
    stage.setOnHidden(
        event -> {
          services.tasks().cancelAll();
          scene.dispose();
          map.dispose();
        });
  }

  /** Opens the project among these paths, if there is one, and imports the rest. */
  public void open(List<Path> paths) {
    List<Path> files = paths.stream().filter(path -> !isProject(path)).toList();
    paths.stream()
        .filter(Workbench::isProject)
        .findFirst()
        .ifPresentOrElse(
            project -> document.open(project, () -> importFiles(files, false)),
            () -> importFiles(files, false));
  }

  public void openDemo(DemoSite site) {
    menus.command("demo-" + site.name()).run();
  }

  static CommandMenus newMenus() {
    return new CommandMenus(
        "File",
        "Edit",
        "View",
        "Section",
        "Interpret",
        "Surfaces",
        "Attributes",
        "Wells",
        "Acquire",
        "Process",
        "VSP",
        "Invert",
        "Present",
        "Help");
  }

  Services services() {
    return services;
  }

  SceneView scene() {
    return scene;
  }

  private boolean isDrawing() {
    return (services.window().getScene().lookup("#section-view") instanceof SectionView section
            && section.busyProperty().get())
        || scene.busyProperty().get()
        || map.busyProperty().get()
        || !services.tasks().isQuiet();
  }

  private void importFiles(List<Path> files, boolean review) {
    if (!files.isEmpty()) {
      document.ensureOpen();
      imports.start(files, review);
    }
  }

  private void addCommands() {
    ProjectCommands.addFileMenu(menus, services, document, this::importFiles);
    ProjectCommands.addEditMenu(menus, workspace);
    ViewCommands.add(menus, workspace, scene, map);
    menus.addGroup(
        "View",
        new UserCommand(
                "map-picture",
                "Save a picture of the map…",
                () -> ViewPicture.save(services, map, "Map"))
            .disabledWhen(map.sceneProperty().isNull()));
    menus.addGroup(
        "Help",
        new UserCommand("palette", "Find a command…", palette::open)
            .keys("Shortcut+K")
            .icon(MaterialDesignM.MAGNIFY),
        new UserCommand("help", "Mouse and keys", () -> HelpDialog.show(services.window(), menus))
            .keys("F1"));
  }

  private Parent layOut() {
    BorderPane frame = new BorderPane();
    frame.setTop(SceneToolBar.withMenus(menus));
    frame.setBottom(StatusLine.create(workspace, services.tasks()));
    Node workArea = workArea();
    Runnable choosePage =
        () ->
            frame.setCenter(
                document.openProperty().get()
                    ? workArea
                    : StartPage.create(menus, services.user().recentProjects(), document::open));
    document.openProperty().addListener((property, before, open) -> choosePage.run());
    choosePage.run();
    Region highlight = new Region();
    highlight.getStyleClass().add("drop-highlight");
    highlight.setMouseTransparent(true);
    highlight.setVisible(false);
    Node messages = services.messages().node();
    StackPane root = new StackPane(frame, messages, palette, highlight);
    StackPane.setAlignment(messages, Pos.BOTTOM_CENTER);
    StackPane.setMargin(messages, new Insets(0, 70, 40, 0));
    StackPane.setAlignment(palette, Pos.TOP_CENTER);
    StackPane.setMargin(palette, new Insets(60, 0, 0, 0));
    acceptDrops(root, highlight);
    return root;
  }

  private Node workArea() {
    DataTree tree = new DataTree(workspace, this::openSelection);
    tree.setContextMenu(
        new ContextMenu(
            Stream.of("frame-selection", "solo", "show-all", "remove")
                .map(id -> menus.command(id).contextItem())
                .toArray(MenuItem[]::new)));
    tree.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.DELETE) {
            menus.command("remove").run();
          }
        });
    StackPane invitation = new StackPane(StartPage.dropZone(menus));
    invitation.getStyleClass().add("start-page");
    invitation
        .visibleProperty()
        .bind(workspace.projectProperty().map(project -> project.layers().isEmpty()));
    Node tools = PickingTools.install(services, menus);
    Features.install(services, menus);
    ViewArea area =
        new ViewArea(
            workspace,
            menus,
            new StackPane(scene, busySign()),
            new SectionPane(services, menus),
            map);
    ToolTabs tabs = new ToolTabs(services, menus, area, tools);
    services.window().addEventHandler(WindowEvent.WINDOW_HIDING, event -> tabs.dispose());
    StackPane views = new StackPane(tabs, invitation);
    views.setMinSize(0, 0);
    BorderPane middle = new BorderPane(views);

    Node story =
        StoryCommands.install(
            services, menus, tabs.picture(), this::isDrawing, () -> new Showroom(services));
    Features.installExports(services, menus, tabs.figureCommand());
    middle.setTop(SceneToolBar.create(menus, workspace));
    middle.setMinWidth(200);
    Node data = sidePanel(new Label("DATA"), tree, 270);
    SplitPane split = new SplitPane(data, middle, settings(tabs));
    split.setDividerPositions(0, 1);
    tabs.dataInSightProperty()
        .addListener(
            (property, before, inSight) -> {
              if (inSight) {
                split.getItems().add(0, data);
                split.setDividerPositions(0, 1);
              } else {
                split.getItems().remove(data);
                split.setDividerPositions(1);
              }
            });
    return new BorderPane(split, null, null, story, null);
  }

  /**
   * Says that the picture is not yet that of the project, once that has lasted long enough to
   * matter.
   */
  private Node busySign() {
    Label sign = new Label("Drawing…");
    sign.getStyleClass().add("badge");
    sign.setMouseTransparent(true);
    sign.setVisible(false);
    StackPane.setAlignment(sign, Pos.TOP_LEFT);
    StackPane.setMargin(sign, new Insets(10));
    PauseTransition wait = new PauseTransition(Duration.millis(400));
    wait.setOnFinished(event -> sign.setVisible(scene.busyProperty().get()));
    scene
        .busyProperty()
        .addListener(
            (property, before, busy) -> {
              sign.setVisible(false);
              wait.playFromStart();
            });
    return sign;
  }

  /** A study or a set of gathers opens in its tool; anything else is brought into view. */
  private void openSelection() {
    Layer layer = workspace.selectedLayer().orElseThrow();
    List<ToolKind> suiting = services.tools().suiting(layer);
    if (!suiting.isEmpty()
        && (layer.data() instanceof Study
            || (layer.data() instanceof Traces traces && traces.prestack()))) {
      services.tools().open(suiting.get(0), layer.id());
    } else {
      scene.frameSelection();
    }
  }

  /** The inspector, or in its place the controls of the tool in front. */
  private Node settings(ToolTabs tabs) {
    Inspector inspector = new Inspector(services);
    StackPane body = new StackPane();
    body.getStyleClass().add("inspector-body");
    ScrollPane controls = new ScrollPane(body);
    controls.setId("tool-controls");
    controls.getStyleClass().add("bare");
    controls.setFitToWidth(true);
    controls.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    BorderPane holder = new BorderPane(inspector);
    Label heading = new Label("INSPECTOR");
    tabs.frontProperty()
        .addListener(
            (property, before, front) -> {
              body.getChildren()
                  .setAll(front == null ? List.of() : List.of(front.view().controls()));
              holder.setCenter(front == null ? inspector : controls);
              heading.setText(
                  front == null ? "INSPECTOR" : front.kind().title().toUpperCase(Locale.ROOT));
            });
    return sidePanel(heading, holder, 320);
  }

  private static Node sidePanel(Label heading, Node content, double width) {
    heading.getStyleClass().add("panel-title");
    VBox panel = new VBox(heading, content);
    VBox.setVgrow(content, Priority.ALWAYS);
    panel.getStyleClass().add("side-panel");
    panel.setMinWidth(width);
    SplitPane.setResizableWithParent(panel, false);
    return panel;
  }

  private void acceptDrops(Node root, Node highlight) {
    root.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
            highlight.setVisible(true);
          }
        });
    root.setOnDragExited(event -> highlight.setVisible(false));
    root.setOnDragDropped(
        event -> {
          List<Path> paths = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          event.setDropCompleted(!paths.isEmpty());
          highlight.setVisible(false);
          // A dialog opened inside the drop would freeze the program that the files came from.
          Platform.runLater(() -> open(paths));
        });
  }

  private static boolean isProject(Path path) {
    return ProjectFolder.holdsProject(path) || ProjectZip.holdsProject(path);
  }
}
