package org.talik.app.tie;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.Study;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.render.workspace.Selection;

/** Finds the well that a command is meant for. */
public final class WellPrompt {
  private WellPrompt() {}

  /** The selected well or the only one; of several, the person is asked. */
  public static void withWell(Services services, String title, BiConsumer<WellRef, Well> action) {
    Project project = services.workspace().project();
    Selection selection = services.workspace().selectionProperty().get();
    List<WellRef> wells = Wells.all(project);
    Consumer<WellRef> go =
        ref -> Wells.find(project, ref).ifPresent(well -> action.accept(ref, well));
    if (wells.isEmpty()) {
      services.messages().inform("This needs a well with logs. Import one first.");
    } else if (selection != null
        && wells.contains(new WellRef(selection.layerId(), selection.part()))) {
      go.accept(new WellRef(selection.layerId(), selection.part()));
    } else if (wells.size() == 1) {
      go.accept(wells.get(0));
    } else {
      ComboBox<WellRef> choice = Form.choice(wells, WellRef::name);
      choice.setId("which-well");
      choice.setValue(
          wells.stream()
              .filter(
                  ref ->
                      Wells.find(project, ref)
                          .flatMap(well -> LogUnits.find(well, LogUnits.Kind.SONIC))
                          .isPresent())
              .findFirst()
              .orElse(wells.get(0)));
      Form form = new Form();
      form.row("Well", choice);
      FormDialog dialog = new FormDialog(services.window(), title, form);
      dialog.addCancel("Cancel", () -> {});
      dialog.addAccept("Continue", choice::getValue, go);
      dialog.show();
    }
  }

  /** Adds a study as a layer, and opens its tool. It is synthetic if any layer it uses is. */
  public static void open(
      Services services, ToolKind kind, String name, Study study, List<String> sources) {
    boolean synthetic =
        sources.stream()
            .flatMap(id -> services.workspace().project().layer(id).stream())
            .anyMatch(Layer::synthetic);
    Layer layer = Layer.stored(name, study).withSynthetic(synthetic);
    services.workspace().edit("Add " + name, project -> project.adding(layer));
    services.tools().open(kind, layer.id());
  }
}
