package org.talik.app.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Transform;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.talik.app.command.CommandMenus;
import org.talik.app.document.Services;
import org.talik.app.document.SystemFilePrompts;
import org.talik.app.document.UserFolder;
import org.talik.app.form.Theme;
import org.talik.app.story.Theatre;
import org.talik.app.task.BackgroundTasks;
import org.talik.app.task.Messages;
import org.talik.app.tool.Tools;
import org.talik.model.project.Project;
import org.talik.model.symbol.Symbol;
import org.talik.render.map.MapView;
import org.talik.render.scene.SceneView;
import org.talik.render.section.SectionView;
import org.talik.render.workspace.Workspace;

/** The workbench's views and tools without its bars and panels, on a workspace of their own. */
public final class Showroom implements Theatre {
  /**
   * Work that ends often starts more, so the picture counts as done only after some quiet looks.
   */
  private static final int QUIET_LOOKS = 4;

  private static final Duration BETWEEN_LOOKS = Duration.millis(40);

  private final Workspace workspace = new Workspace(Project.empty(""));
  private final SceneView scene = new SceneView(workspace);
  private final SectionView section = new SectionView(workspace);
  private final MapView map = new MapView(workspace);
  private final Services services;
  private final ToolTabs tabs;
  private final StackPane node;

  /** It shares only the window, the folders and the theme with a workbench. */
  public Showroom(Services of) {
    this(of.window(), of.user(), of.projectFolder().get(), of.workspace().darkProperty().get());
  }

  private Showroom(Window window, UserFolder user, Path folder, boolean dark) {
    Messages messages = new Messages();
    services =
        new Services(
            window,
            workspace,
            new BackgroundTasks(messages::error),
            messages,
            new SystemFilePrompts(window),
            user,
            new Tools(workspace),
            new SimpleObjectProperty<>(folder));
    workspace.darkProperty().set(dark);
    workspace.setOnProblem(messages::error);
    CommandMenus menus = Workbench.newMenus();
    Features.install(services, menus);
    tabs =
        new ToolTabs(
            services, menus, new ViewArea(workspace, menus, scene, section, map), new Group());
    tabs.hideStrip();
    node = new StackPane(tabs, messages.node());
    node.setMinSize(0, 0);
    StackPane.setAlignment(messages.node(), Pos.BOTTOM_CENTER);
  }

  /** One that is in no window, for pictures. Call it on the JavaFX thread. */
  public static Showroom offScreen(double width, double height, boolean dark) {
    Showroom room = new Showroom(new Stage(), UserFolder.standard(), Path.of(""), dark);
    Group root = new Group(room.node);
    room.node.setManaged(false);
    room.node.resize(width, height);
    room.node.setStyle("-fx-background-color: -color-bg-default;");
    Theme.sceneOf(root).setUserAgentStylesheet(Theme.baseStylesheet(dark));
    return room;
  }

  /** ARGB pixels of a project in its layout, row after row. Any thread may ask once JavaFX runs. */
  public static CompletableFuture<int[]> picture(
      Project project, int width, int height, boolean dark) {
    // Lettering grows with a large picture, to stay readable when that is shown smaller.
    double scale = Math.max(1, Math.min(width / 1600.0, height / 1000.0));
    return CompletableFuture.supplyAsync(
            () -> offScreen(width / scale, height / scale, dark), Platform::runLater)
        .thenComposeAsync(
            room ->
                room.settled(project)
                    .thenApply(done -> room.pixels(width, height))
                    .whenComplete((pixels, failure) -> room.dispose()),
            Platform::runLater);
  }

  @Override
  public CompletableFuture<Showroom> settled(Project project) {
    CompletableFuture<Showroom> done = new CompletableFuture<>();
    workspace.setOnProblem(
        problem -> done.completeExceptionally(new IllegalStateException(problem)));
    show(project);
    look(done, 0);
    return done;
  }

  @Override
  public int[] pixels(int width, int height) {
    SnapshotParameters parameters = new SnapshotParameters();
    parameters.setTransform(Transform.scale(width / node.getWidth(), width / node.getWidth()));
    parameters.setViewport(new Rectangle2D(0, 0, width, height));
    int[] pixels = new int[width * height];
    node.snapshot(parameters, null)
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return pixels;
  }

  @Override
  public Region node() {
    return node;
  }

  @Override
  public void show(Project project) {
    workspace.open(project);
  }

  @Override
  public Project shown() {
    return workspace.snapshot();
  }

  @Override
  public void present() {
    Optional.ofNullable(tabs.frontProperty().getValue()).ifPresent(front -> front.view().present());
  }

  @Override
  public boolean isBusy() {
    return !services.tasks().isQuiet()
        || scene.busyProperty().get()
        || (section.getScene() != null && section.busyProperty().get())
        || map.busyProperty().get();
  }

  @Override
  public void dispose() {
    tabs.dispose();
    services.tasks().cancelAll();
    scene.dispose();
    map.dispose();
  }

  private void look(CompletableFuture<Showroom> done, int quiet) {
    try {
      // No pulse reaches a scene without a window.
      node.applyCss();
      node.layout();
    } catch (RuntimeException failure) {
      done.completeExceptionally(failure);
    }
    int calm = isBusy() ? 0 : quiet + 1;
    if (calm >= QUIET_LOOKS) {
      done.complete(this);
    } else if (!done.isDone()) {
      PauseTransition pause = new PauseTransition(BETWEEN_LOOKS);
      pause.setOnFinished(event -> look(done, calm));
      pause.play();
    }
  }

  @Override
  public List<Symbol> symbols() {
    return workspace.symbolsProperty().get();
  }
}
