package org.talik.app.importing;

import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.model.crs.SourceFrame;
import org.talik.model.importing.Draft;
import org.talik.model.project.Project;
import org.talik.model.table.TableDraft;

/** Shows what Talik proposes for one file, and lets the person change it. */
final class ImportDialog {
  private final FormDialog dialog;
  private final FrameFields frame;
  private final Optional<ImportPage> page;
  private final Draft proposed;

  ImportDialog(Window owner, Draft proposed, Project project, Executor background) {
    this.proposed = proposed;
    frame = new FrameFields(proposed.frame(), project);
    page = pageFor(proposed, new PageContext(project, background, frame.latest()));
    Label name = new Label(ImportWarnings.titleOf(proposed));
    name.getStyleClass().add("heading");
    Label description = Form.wrapped(proposed.description());
    description.getStyleClass().add("muted");
    description.setPrefWidth(600);
    description.setMaxWidth(Double.MAX_VALUE);
    VBox content = new VBox(10, new VBox(2, name, description));
    page.map(ImportPage::node)
        .ifPresent(
            node -> {
              VBox.setVgrow(node, Priority.ALWAYS);
              content.getChildren().add(node);
            });
    // A table has units per column, and its use asks for the rest afterwards.
    if (!(proposed instanceof TableDraft)) {
      content.getChildren().add(frame.node());
    }
    dialog = new FormDialog(owner, "Import " + name.getText(), content);
  }

  /** The dialog, for the caller to give its buttons and show. */
  FormDialog dialog() {
    return dialog;
  }

  /** The draft as now chosen, or an {@link IllegalArgumentException} that says what is missing. */
  Draft draft() {
    Draft chosen = page.map(ImportPage::draft).orElse(proposed);
    SourceFrame entered = frame.frame();
    // A page may set units of its own, which untouched fields must not undo.
    return entered.equals(proposed.frame()) ? chosen : chosen.withFrame(entered);
  }

  private static Optional<ImportPage> pageFor(Draft draft, PageContext context) {
    return SeismicPages.of(draft, context)
        .or(() -> TablePages.of(draft, context))
        .or(() -> WellPages.of(draft, context))
        .or(() -> TerrainPages.of(draft, context))
        .or(() -> HorizonPage.of(draft, context))
        .or(() -> ReadingsPage.of(draft, context))
        .or(() -> TimesPage.of(draft, context))
        .or(() -> RadarPage.of(draft, context))
        .or(() -> ProfilePage.of(draft, context))
        .or(() -> SectionPages.of(draft, context));
  }
}
