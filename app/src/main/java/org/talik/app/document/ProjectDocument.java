package org.talik.app.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.task.BackgroundTasks;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.store.ProjectFolder;
import org.talik.model.store.ProjectZip;
import org.talik.model.task.Progress;
import org.talik.render.workspace.Workspace;

/** The open project as a thing on disk: opening it, saving it, and never dropping unsaved work. */
public final class ProjectDocument {
  /** Makes a project, writing any files it needs into a folder. */
  @FunctionalInterface
  public interface Generator {
    Project generate(Path folder, Progress progress) throws IOException;
  }

  private static final String UNTITLED = "Untitled";

  private final Services services;
  private final Workspace workspace;
  private final ReadOnlyBooleanWrapper open = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Talik");
  private ProjectFolder folder;
  private boolean onDisk;
  private Project saved;

  public ProjectDocument(Services services) {
    this.services = services;
    workspace = services.workspace();
    folder = new ProjectFolder(services.user().newScratch());
    services.projectFolder().set(folder.path());
    saved = workspace.project();
    VolumeCaches caches = new VolumeCaches(services, () -> folder.cacheFolder());
    workspace
        .revisionProperty()
        .addListener(
            (property, before, after) -> {
              caches.follow(workspace.snapshot());
              // A command on the start page may make the first layer of a new project.
              if (workspace.undoLabel().isPresent() && !workspace.project().layers().isEmpty()) {
                open.set(true);
              }
              retitle();
            });
  }

  /** False while the start page shows. */
  public ReadOnlyBooleanProperty openProperty() {
    return open.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty titleProperty() {
    return title.getReadOnlyProperty();
  }

  /** Whether there are unsaved edits. Moving the camera is none. */
  public boolean isModified() {
    return !withoutCamera(workspace.snapshot()).equals(withoutCamera(saved));
  }

  public void createNew() {
    whenSafeToLeave(() -> showEmpty(true));
  }

  /** Starts an empty project if none is open. */
  public void ensureOpen() {
    if (!open.get()) {
      showEmpty(true);
    }
  }

  public void close() {
    whenSafeToLeave(() -> showEmpty(false));
  }

  public void chooseAndOpen() {
    services.prompts().projectToOpen().ifPresent(this::open);
  }

  public void chooseAndOpenZip() {
    services.prompts().existingFile("Open a project zip").ifPresent(this::open);
  }

  public void open(Path location) {
    open(location, () -> {});
  }

  /** Opens a project and then carries on. If it cannot be read, the present one stays. */
  public void open(Path location, Runnable then) {
    if (ProjectZip.isZip(location)) {
      services
          .tasks()
          .run(
              "Unpacking " + location.getFileName(),
              progress -> ProjectZip.unpack(location, progress),
              unpacked ->
                  open(
                      unpacked,
                      () -> {
                        services.messages().inform("Unpacked into " + unpacked);
                        then.run();
                      }));
      return;
    }
    ProjectFolder chosen = new ProjectFolder(location);
    whenSafeToLeave(
        () ->
            load(
                "Opening " + chosen.path().getFileName(),
                chosen::open,
                opened -> {
                  show(opened.project(), chosen, true, true);
                  opened.warnings().forEach(services.messages()::warn);
                  services.user().remember(chosen.path());
                  then.run();
                }));
  }

  /** Opens a generated project, which has no folder of its own until it is saved. */
  public void openGenerated(String task, Generator generator) {
    ProjectFolder scratch = new ProjectFolder(services.user().newScratch());
    whenSafeToLeave(
        () ->
            load(
                task,
                progress -> generator.generate(scratch.path(), progress),
                project -> show(project, scratch, false, true)));
  }

  public void save(Runnable then) {
    if (onDisk) {
      write(folder, then);
    } else {
      saveAs(then);
    }
  }

  public void saveAs(Runnable then) {
    Optional<Path> place =
        services
            .prompts()
            .placeToSave("Save the project as a new folder", workspace.project().name());
    if (place.isEmpty()) {
      return;
    }
    try {
      ProjectFolder target = folder.movedTo(place.get());
      if (ProjectFolder.holdsProject(target.path()) && !target.path().equals(folder.path())) {
        services
            .messages()
            .error(target.path() + " already holds another project. Choose a new name.");
        return;
      }
      if (!onDisk && workspace.project().name().equals(UNTITLED)) {
        workspace.edit(
            "Name the project",
            project -> project.withName(String.valueOf(target.path().getFileName())));
      }
      write(target, then);
    } catch (IOException e) {
      services
          .messages()
          .error(String.valueOf(BadFileException.explaining(place.get(), e).getMessage()));
    }
  }

  /** Acts at once if all is saved, and otherwise after asking. */
  public void whenSafeToLeave(Runnable action) {
    if (!isModified()) {
      action.run();
      return;
    }
    Label question =
        Form.wrapped("'" + workspace.project().name() + "' has changes that are not saved.");
    question.setPrefWidth(380);
    FormDialog dialog = new FormDialog(services.window(), "Save changes?", question);
    dialog.addButton("Discard", action);
    dialog.addCancel("Cancel", () -> {});
    dialog.addButton("Save", () -> save(action)).setDefaultButton(true);
    dialog.show();
  }

  private <T> void load(String task, BackgroundTasks.Work<T> work, Consumer<T> then) {
    int revision = workspace.revisionProperty().get();
    services
        .tasks()
        .run(
            task,
            work,
            result -> {
              // The old project may have been edited while the new one was being read.
              if (workspace.revisionProperty().get() == revision) {
                then.accept(result);
              } else {
                whenSafeToLeave(() -> then.accept(result));
              }
            });
  }

  private void write(ProjectFolder target, Runnable then) {
    Project project = workspace.snapshot();
    services
        .tasks()
        .run(
            "Saving",
            progress -> {
              target.save(project);
              return project;
            },
            written -> {
              folder = target;
              services.projectFolder().set(target.path());
              onDisk = true;
              saved = written;
              retitle();
              services.user().remember(target.path());
              services.messages().inform("Saved in " + target.path());
              then.run();
            },
            cause ->
                services
                    .messages()
                    .error("The project was not saved. " + cause + ". Try File > Save as."),
            () -> {});
  }

  private void showEmpty(boolean opened) {
    show(Project.empty(UNTITLED), new ProjectFolder(services.user().newScratch()), false, opened);
  }

  private void show(Project project, ProjectFolder home, boolean savedThere, boolean opened) {
    // Work begun on the old project must not land in this one.
    services.tasks().cancelAll();
    services.messages().clear();
    folder = home;
    services.projectFolder().set(home.path());
    onDisk = savedThere;
    saved = project;
    open.set(opened);
    workspace.open(project);
  }

  private void retitle() {
    title.set(
        open.get()
            ? (isModified() ? "• " : "") + workspace.project().name() + " – Talik"
            : "Talik");
  }

  private static Project withoutCamera(Project project) {
    return project.withScene(project.scene().withViewpoint(null)).withLayout(ViewLayout.DEFAULT);
  }
}
