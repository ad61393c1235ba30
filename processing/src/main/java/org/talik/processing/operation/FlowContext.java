package org.talik.processing.operation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Dataset;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** What the steps of a flow can refer to, and where their notes go. */
public final class FlowContext {
  private final Project project;
  private final Path folder;
  private final Consumer<Note> notes;
  private final Map<Path, Layer> opened;
  private final Findings findings;
  private final int step;
  private final String operation;

  /**
   * Makes a context for one run.
   *
   * @param folder what the names of files are relative to
   * @param notes called from any thread, also later on, as a lazy result is read
   */
  public FlowContext(Project project, Path folder, Consumer<Note> notes) {
    this(project, folder, notes, new ConcurrentHashMap<>(), new Findings(), 0, "");
  }

  private FlowContext(
      Project project,
      Path folder,
      Consumer<Note> notes,
      Map<Path, Layer> opened,
      Findings findings,
      int step,
      String operation) {
    this.project = project;
    this.folder = folder;
    this.notes = notes;
    this.opened = opened;
    this.findings = findings;
    this.step = step;
    this.operation = operation;
  }

  /** No project, the working directory, and nobody listening. */
  public static FlowContext none() {
    return new FlowContext(Project.empty(""), Path.of(""), note -> {});
  }

  /** The same, for the step at this place in a flow. Each of its notes is passed on once. */
  public FlowContext at(int index, Step current) {
    Set<Note> told = ConcurrentHashMap.newKeySet();
    Consumer<Note> once =
        note -> {
          if (told.add(note)) {
            notes.accept(note);
          }
        };
    return new FlowContext(
        project, folder, once, opened, findings, index, current.operation().name());
  }

  /** The same, going on from what other steps have found. */
  public FlowContext with(Findings known) {
    return new FlowContext(project, folder, notes, opened, known, step, operation);
  }

  /** What the steps have found, such as their velocities and how their result hangs. */
  public Findings findings() {
    return findings;
  }

  int step() {
    return step;
  }

  FlowContext silent() {
    return new FlowContext(project, folder, note -> {}, opened, findings, step, operation);
  }

  Project project() {
    return project;
  }

  void tell(boolean warning, String text) {
    notes.accept(new Note(step, operation, warning, text));
  }

  Path file(Reference reference) {
    if (reference.isEmpty()) {
      throw new IllegalArgumentException("it needs a layer or a file, and none is named");
    }
    Path file = folder.resolve(reference.name());
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          "there is no layer '%s' and no file %s"
              .formatted(reference.name(), file.toAbsolutePath()));
    }
    return file;
  }

  Layer layer(Reference reference, Class<? extends Dataset> kind) {
    String name = reference.name();
    List<Layer> named =
        project.layers().stream()
            .filter(layer -> layer.id().equals(name) || layer.name().equals(name))
            .toList();
    List<Layer> found =
        named.isEmpty() ? List.of(opened.computeIfAbsent(file(reference), this::open)) : named;
    List<Layer> fitting = found.stream().filter(layer -> kind.isInstance(layer.data())).toList();
    if (fitting.size() > 1) {
      throw new IllegalArgumentException("several layers are called '" + name + "'; rename one");
    }
    if (fitting.isEmpty()) {
      throw new IllegalArgumentException(
          "'%s' holds %s, which is not the kind of data that this step needs"
              .formatted(name, found.get(0).data().kind()));
    }
    return fitting.get(0);
  }

  private Layer open(Path file) {
    try {
      Draft draft = Formats.propose(file, Progress.NONE);
      Imported imported =
          Formats.explained(
              file, () -> draft.addTo(Project.empty("").withCrs(project.crs()), Progress.NONE));
      imported.warnings().forEach(warning -> tell(true, file.getFileName() + ": " + warning));
      return imported.project().layer(imported.layerId()).orElseThrow();
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
