package org.talik.app.log;

import java.util.List;
import javafx.scene.control.ComboBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.Numbers;
import org.talik.model.format.well.LasWriter;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.render.workspace.Selection;

/** Saves a well's curves as a LAS file. */
final class LasExport {
  private LasExport() {}

  /** Asks which well, unless only one has curves. */
  static void ask(Services services) {
    Project project = services.workspace().project();
    List<WellRef> logged =
        Wells.all(project).stream()
            .filter(
                ref ->
                    Wells.find(project, ref).filter(well -> !well.curves().isEmpty()).isPresent())
            .toList();
    if (logged.isEmpty()) {
      services.messages().warn("No well has curves to export. Import a log first.");
    } else if (logged.size() == 1) {
      save(services, logged.get(0));
    } else {
      Selection selection = services.workspace().selectionProperty().get();
      ComboBox<WellRef> choice = Form.choice(logged, WellRef::name);
      choice.setValue(
          logged.stream()
              .filter(ref -> selection != null && ref.name().equals(selection.part()))
              .findFirst()
              .orElse(logged.get(0)));
      Form form = new Form();
      form.setPrefWidth(340);
      form.row("Well", choice);
      form.note("All its curves are written, as LAS 2.0 in metres.");
      FormDialog dialog = new FormDialog(services.window(), "Export logs as LAS", form);
      dialog.addCancel("Cancel", () -> {});
      dialog.addAccept("Export…", choice::getValue, ref -> save(services, ref));
      dialog.show();
    }
  }

  static void save(Services services, WellRef ref) {
    Project project = services.workspace().project();
    Well well = Wells.find(project, ref).orElseThrow();
    if (well.curves().isEmpty()) {
      services.messages().warn(well.name() + " has no curves, and LAS 2.0 holds no intervals.");
      return;
    }
    List<String> notes =
        project.layer(ref.layerId()).orElseThrow().synthetic()
            ? List.of("These logs are synthetic, not measured.")
            : List.of();
    services
        .prompts()
        .placeToSave("Export logs as LAS", fileNameOf(well.name()) + ".las")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Export " + well.name(),
                        progress -> LasWriter.write(file, well, project.crs(), notes),
                        remarks ->
                            services
                                .messages()
                                .inform(
                                    "Wrote "
                                        + Numbers.count(well.curves().size(), "curve")
                                        + " to "
                                        + file.getFileName()
                                        + ". "
                                        + (remarks.size() > 3
                                            ? "Its ~Other section lists what was changed to fit the format."
                                            : String.join(" ", remarks)))));
  }

  static String fileNameOf(String wellName) {
    return wellName.replaceAll("[^\\p{L}\\d_-]+", "_");
  }
}
