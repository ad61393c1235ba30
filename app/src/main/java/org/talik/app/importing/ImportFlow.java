package org.talik.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.talik.app.document.Services;
import org.talik.app.form.FormDialog;
import org.talik.app.form.Numbers;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.format.record.RecordDraft;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.project.ProjectMerge;
import org.talik.model.table.TableDraft;
import org.talik.model.task.Progress;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/**
 * Takes files into the open project one by one, asking where there is doubt. One batch is one undo.
 */
public final class ImportFlow {
  private final Services services;
  private final Deque<List<Path>> batches = new ArrayDeque<>();
  private final Deque<Draft> queue = new ArrayDeque<>();
  private final ReadOnlyBooleanWrapper active = new ReadOnlyBooleanWrapper();
  private final ImportWarnings warnings = new ImportWarnings();
  private boolean reviewEverything;
  private boolean edited;
  private String label = "";

  private record Proposals(List<Draft> drafts, List<String> errors) {}

  public ImportFlow(Services services) {
    this.services = services;
  }

  public ReadOnlyBooleanProperty activeProperty() {
    return active.getReadOnlyProperty();
  }

  /** Imports files, and the files in folders; with {@code review}, each shows its dialog. */
  public void start(List<Path> paths, boolean review) {
    if (paths.isEmpty()) {
      return;
    }
    batches.add(paths);
    if (!active.get()) {
      reviewEverything = review;
      active.set(true);
      nextBatch();
    }
  }

  /** Imports one draft that is already made, showing its dialog first. */
  void review(Draft draft) {
    label = "Import " + draft.file().getFileName();
    reviewEverything = true;
    ask(draft.leadsTo().orElse(draft), draft, "");
  }

  private void nextBatch() {
    showWarnings();
    List<Path> paths = batches.poll();
    if (paths == null) {
      active.set(false);
      return;
    }
    edited = false;
    label =
        "Import "
            + (paths.size() == 1
                ? paths.get(0).getFileName()
                : Numbers.count(paths.size(), "file"));
    services
        .tasks()
        .run(
            "Reading files",
            progress -> propose(paths, progress),
            proposals -> {
              proposals.errors().forEach(services.messages()::error);
              queue.addAll(proposals.drafts());
              nextFile();
            },
            cause -> {
              services.messages().error(cause);
              nextBatch();
            },
            this::stop);
  }

  private static Proposals propose(List<Path> paths, Progress progress) throws IOException {
    List<Draft> drafts = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    List<Path> files = ImportStep.filesIn(paths);
    for (int i = 0; i < files.size(); i++) {
      Progress stage = progress.stage((double) i / files.size(), (i + 1.0) / files.size());
      stage.report(0);
      try {
        drafts.addAll(Formats.proposeParts(files.get(i), stage));
      } catch (BadFileException e) {
        errors.add(String.valueOf(e.getMessage()));
      }
    }
    drafts.sort(Comparator.comparing(Draft::order));
    return new Proposals(RecordDraft.together(drafts), errors);
  }

  private void nextFile() {
    Draft draft = queue.poll();
    if (draft == null) {
      nextBatch();
    } else {
      consider(draft, reviewEverything);
    }
  }

  private void consider(Draft draft, boolean review) {
    Project project = services.workspace().snapshot();
    services
        .tasks()
        .run(
            titleFor("Reading", draft),
            progress -> Formats.explained(draft.file(), () -> review || draft.needsReview(project)),
            doubtful -> {
              if (!doubtful) {
                add(draft, false);
              } else if (draft instanceof TableDraft table
                  && !review
                  && table.table().warnings().isEmpty()) {
                ask(table.leadsTo().orElse(table), table, "");
              } else {
                ask(draft, draft, "");
              }
            },
            this::skipAfter,
            this::stop);
  }

  /** Shows a draft, with a way back to the table that it came from, if it came from one. */
  private void ask(Draft draft, Draft source, String problem) {
    ImportDialog view =
        new ImportDialog(
            services.window(), draft, services.workspace().snapshot(), services.tasks().executor());
    FormDialog dialog = view.dialog();
    if (source instanceof TableDraft && !(draft instanceof TableDraft)) {
      dialog.addButton("Columns…", () -> ask(source, source, ""));
    }
    if (draft instanceof RecordDraft records && records.files().size() > 1) {
      dialog.addButton("A layer for each file", () -> separate(records));
    }
    if (queue.isEmpty()) {
      dialog.addCancel("Cancel", this::nextFile);
    } else {
      dialog.addButton("Cancel all", this::stop);
      dialog.addCancel("Skip this file", this::nextFile);
    }
    dialog.addAccept("Import", view::draft, this::accept);
    dialog.showProblem(problem);
    dialog.show();
  }

  private void separate(RecordDraft records) {
    records.apart().stream()
        .sorted(Comparator.comparing(Draft::file).reversed())
        .forEach(queue::addFirst);
    nextFile();
  }

  /** A table's columns may lead on to more questions, such as where its well stands. */
  private void accept(Draft chosen) {
    Project project = services.workspace().snapshot();
    services
        .tasks()
        .run(
            "Reading " + chosen.file().getFileName(),
            progress ->
                Formats.explained(
                    chosen.file(),
                    () ->
                        chosen
                            .leadsTo()
                            .filter(next -> reviewEverything || next.needsReview(project))),
            onward ->
                onward.ifPresentOrElse(next -> ask(next, chosen, ""), () -> add(chosen, true)),
            cause -> ask(chosen, chosen, cause),
            this::stop);
  }

  private void add(Draft draft, boolean reviewed) {
    Project base = services.workspace().snapshot();
    services
        .tasks()
        .run(
            titleFor("Importing", draft),
            progress -> ImportStep.add(draft, base, progress),
            imported -> {
              commit(base, imported);
              warnings.add(draft, imported);
              nextFile();
            },
            cause -> {
              // The person's answers are kept, so that one can be put right without starting over.
              if (reviewed) {
                ask(draft, draft, cause);
              } else {
                skipAfter(cause);
              }
            },
            this::stop);
  }

  private void commit(Project base, Imported imported) {
    Workspace workspace = services.workspace();
    UnaryOperator<Project> change =
        current -> {
          Project merged = ProjectMerge.merge(base, imported.project(), current);
          return current.scene().exaggeration() == base.scene().exaggeration()
              ? merged.withScene(
                  merged.scene().withExaggeration(imported.project().scene().exaggeration()))
              : merged;
        };
    if (edited) {
      workspace.extendEdit(label, change);
    } else {
      workspace.edit(label, change);
    }
    edited = true;
    workspace.viewpointProperty().set(null);
    workspace
        .project()
        .layer(imported.layerId())
        .ifPresent(layer -> workspace.selectionProperty().set(Selection.of(layer)));
  }

  private void skipAfter(String cause) {
    services.messages().error(cause);
    nextFile();
  }

  private String titleFor(String verb, Draft draft) {
    return verb
        + " "
        + draft.file().getFileName()
        + (queue.isEmpty() ? "" : " (" + queue.size() + " to go)");
  }

  private void showWarnings() {
    warnings.drain(services.workspace().project()).forEach(services.messages()::warn);
  }

  private void stop() {
    showWarnings();
    queue.clear();
    batches.clear();
    active.set(false);
  }
}
