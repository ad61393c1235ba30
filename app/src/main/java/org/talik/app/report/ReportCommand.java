package org.talik.app.report;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.figure.FigureDialog;
import org.talik.app.figure.FigureSpec;
import org.talik.app.figure.Stages;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.NumberField;
import org.talik.model.project.Project;

/** The command that writes the report. */
public final class ReportCommand {
  private ReportCommand() {}

  public static UserCommand of(Services services, Stages stages) {
    return new UserCommand("export-report", "PDF report…", () -> ask(services, stages))
        .icon(MaterialDesignF.FILE_DOCUMENT_OUTLINE)
        .disabledWhen(
            services.workspace().projectProperty().map(project -> project.layers().isEmpty()));
  }

  private static void ask(Services services, Stages stages) {
    Project project = services.workspace().snapshot();
    ComboBox<String> page = Form.choice(List.of("A4", "Letter", "A3", "Tabloid"), name -> name);
    page.setValue("A4");
    NumberField dpi = new NumberField(FigureSpec.DEFAULT.dpi());
    Form form = new Form();
    form.setPrefWidth(420);
    form.row("Page", page);
    form.row("Resolution", dpi, new Label("dpi"));
    form.note(
        "A title page, a location map, "
            + (project.views().isEmpty()
                ? "the present view (there is no story yet)"
                : "a page for each view of the story")
            + ", tables of horizons and diffractors, and the sources.");
    FormDialog dialog = new FormDialog(services.window(), "PDF report", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "Save…",
        () -> FigureSpec.ofPage(page.getValue()).withDpi(dpi.required("the resolution")),
        spec ->
            FigureDialog.export(
                services,
                "Writing the report",
                project.name(),
                ".pdf",
                (file, progress) -> PdfReport.write(project, spec, stages, file, progress)));
    dialog.show();
  }
}
