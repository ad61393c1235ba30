package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.document.FilePrompts;
import org.talik.app.document.UserFolder;
import org.talik.app.form.Notice;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.render.section.SectionView;
import org.talik.render.workspace.Workspace;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real workbench, with scripted answers in place of the system's file dialogs. */
abstract class WindowTest extends ApplicationTest {
  @TempDir Path folder;
  Workbench workbench;
  Stage stage;
  private volatile List<Path> chosenFiles = List.of();

  @Override
  public void start(Stage primary) {
    stage = new Stage();
    workbench = new Workbench(stage, new ScriptedPrompts(), new UserFolder(folder.resolve("home")));
    stage.setX(0);
    stage.setY(0);
    stage.setWidth(1400);
    stage.setHeight(860);
    stage.show();
  }

  @Override
  public void stop() {
    List.copyOf(Window.getWindows()).forEach(Window::hide);
  }

  /** Sets what the next file dialog answers. */
  void choose(Path... files) {
    chosenFiles = List.of(files);
  }

  void menu(String menu, String id) {
    clickOn(menu);
    clickOn("#menu-" + id);
    settle();
  }

  void importFiles(Path... files) {
    choose(files);
    menu("File", "import");
  }

  /** Takes Talik's proposal in each import dialog that opens. */
  void acceptDialogs() {
    for (int asked = 0; dialogIsOpen(); asked++) {
      assertTrue(asked < 30, "A dialog does not close");
      clickOn("#accept");
      settle();
    }
  }

  void dragInScene(Point3 from, Point3 to) {
    Point2D start = onScreen(from);
    Point2D end = onScreen(to);
    drag(start).moveTo(start.midpoint(end)).moveTo(end).drop();
    settle();
  }

  void enter(String id, String text) {
    clickOn(id);
    interact(() -> lookup(id).queryTextInputControl().selectAll());
    write(text, 1);
  }

  <T> T onFx(Callable<T> query) {
    return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
  }

  Project project() {
    return onFx(() -> workspace().project());
  }

  Workspace workspace() {
    return workbench.services().workspace();
  }

  Layer layer(String kind) {
    return project().layers().stream()
        .filter(layer -> layer.data().kind().equals(kind))
        .findFirst()
        .orElseThrow();
  }

  boolean dialogIsOpen() {
    return onFx(
        () ->
            Window.getWindows().stream()
                .anyMatch(window -> window instanceof Stage other && other.getOwner() != null));
  }

  List<String> messages() {
    return onFx(
        () ->
            stage.getScene().getRoot().lookupAll("#messages .notice").stream()
                .map(node -> ((Notice) node).getText())
                .toList());
  }

  Point2D onScreen(Point3 point) {
    return onFx(() -> workbench.scene().screenPointOf(point).orElseThrow());
  }

  /** Waits until no task runs and the scene is built. */
  void settle() {
    for (int quiet = 0; quiet < 2; quiet++) {
      WaitForAsyncUtils.waitForFxEvents();
      await(
          () ->
              workbench.services().tasks().isIdle()
                  && !workbench.scene().busyProperty().get()
                  && stage.getScene().getRoot().lookupAll("#section-view").stream()
                      .noneMatch(view -> ((SectionView) view).busyProperty().get()));
    }
  }

  void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(120, TimeUnit.SECONDS, () -> onFx(condition));
    } catch (TimeoutException e) {
      throw new AssertionError("The window did not get there; it says " + messages(), e);
    }
  }

  private final class ScriptedPrompts implements FilePrompts {
    @Override
    public List<Path> filesToImport() {
      return chosenFiles;
    }

    @Override
    public Optional<Path> existingFile(String title) {
      return chosenFiles.stream().findFirst();
    }

    @Override
    public Optional<Path> projectToOpen() {
      return existingFile("");
    }

    @Override
    public Optional<Path> placeToSave(String title, String suggestedName) {
      return existingFile(title);
    }
  }
}
