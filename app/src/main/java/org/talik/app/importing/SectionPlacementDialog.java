package org.talik.app.importing;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.stage.Window;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.model.format.section.SectionPlacement;
import org.talik.model.format.section.SectionPlacer;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ProjectMerge;

/** Moves or drapes a section that is already in the project. */
public final class SectionPlacementDialog {
  private SectionPlacementDialog() {}

  /**
   * Opens the dialog for a layer that holds a {@link CellSection}.
   *
   * @param onPlace given the changed project and any warnings, on the JavaFX thread
   */
  public static void show(
      Window owner,
      Project project,
      Layer section,
      Executor background,
      Consumer<Imported> onPlace) {
    Form form = new Form();
    SectionChoices choices = new SectionChoices("Where it is now", background);
    choices.suggestLineFor(section.name());
    SectionTrial trial =
        new SectionTrial(
            form,
            choices,
            background,
            () -> {
              SectionPlacement placement = choices.placement();
              return () -> SectionPlacer.place(project, section.id(), placement);
            });
    trial.refresh();
    FormDialog dialog = new FormDialog(owner, "Place " + section.name(), trial.node());
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "Place",
        () ->
            trial
                .result()
                .orElseGet(() -> SectionPlacer.place(project, section.id(), choices.placement())),
        onPlace);
    dialog.show();
  }

  /** Opens the dialog, and makes its answer one undoable edit. */
  public static void edit(Services services, Layer section) {
    Project base = services.workspace().snapshot();
    show(
        services.window(),
        base,
        section,
        services.tasks().executor(),
        placed -> {
          services
              .workspace()
              .edit(
                  "Place " + section.name(),
                  current -> ProjectMerge.merge(base, placed.project(), current));
          placed.warnings().forEach(services.messages()::warn);
        });
  }
}
